from django.urls import path

from catalog.records import views

urlpatterns = [
    path("", views.home, name="home"),
    path("records/<int:pk>/", views.detail, name="record"),
    path("records/<int:pk>/edit/", views.edit, name="edit"),
    path("records/<int:pk>/derive/", views.derive, name="derive"),
    path("records/<int:pk>/delete/", views.delete, name="delete"),
    path("records/<int:pk>/restore/", views.restore, name="restore"),
    path("records/delete/", views.delete_ticked, name="delete_ticked"),
    path("bin/", views.bin_contents, name="bin"),
]

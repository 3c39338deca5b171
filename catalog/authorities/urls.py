from django.urls import path

from catalog.authorities import editing, views

urlpatterns = [
    path("authorities/", views.search, name="authorities"),
    path("authorities/download/", views.download, name="download_authorities"),
    path("authorities/new/<slug:kind>/", editing.create, name="new_authority"),
    path("authorities/<int:pk>/", views.detail, name="authority"),
    path("authorities/<int:pk>/edit/", editing.edit, name="edit_authority"),
    path("authorities/<int:pk>/merge/", editing.merge, name="merge_authority"),
    path("authorities/<int:pk>/delete/", editing.delete, name="delete_authority"),
    path("authorities/<int:pk>/catalogue/", views.catalogue, name="catalogue_work"),
]

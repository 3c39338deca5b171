from django.urls import path

from catalog.history import views

app_name = "history"
urlpatterns = [
    path("records/<int:pk>/history/", views.compare, name="compare"),
    path("records/<int:pk>/history/<int:number>/restore/", views.restore, name="restore"),
]

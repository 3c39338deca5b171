from django.urls import path

from catalog.jobs import views

urlpatterns = [path("jobs/<int:pk>/", views.progress, name="job")]

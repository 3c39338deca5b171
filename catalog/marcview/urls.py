from django.urls import path

from catalog.marcview import views
from catalog.reviews.queue import unless_waiting

app_name = "marcview"
urlpatterns = [
    path("drafts/<int:pk>/marc/", unless_waiting(views.edit), name="edit"),
    path("drafts/<int:pk>/marc/findings/", views.all_findings, name="findings"),
    path("records/<int:pk>/marc/", views.edit_record, name="edit_record"),
    path("marc-help/", views.tag_help, name="help"),
]

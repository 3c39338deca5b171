from django.urls import path

from catalog.exchange import batch_views, copy_views, destination_views

_ONE = "sending/<int:pk>/"

app_name = "sending"
urlpatterns = [
    path("sending/", batch_views.destinations, name="destinations"),
    path(_ONE, batch_views.destination, name="destination"),
    path(f"{_ONE}waiting/", batch_views.send_waiting, name="send_waiting"),
    path(f"{_ONE}selected/", batch_views.send_selected, name="send_selected"),
    path(f"{_ONE}batches/<int:number>/", batch_views.batch_file, name="batch"),
    path("sending/new/", destination_views.create, name="create"),
    path(f"{_ONE}settings/", destination_views.edit, name="edit"),
    path(f"{_ONE}everything/", destination_views.await_everything, name="await_everything"),
    path(f"{_ONE}delete/", destination_views.delete, name="delete"),
    path("records/<int:pk>/copies/", copy_views.edit, name="copies"),
]

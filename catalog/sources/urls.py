from django.urls import path

from catalog.sources import managing, views

app_name = "sources"
urlpatterns = [
    path("start/copies/", views.search, name="search"),
    path("start/copies/open/", views.open_copy, name="open"),
    path("sources/", managing.index, name="index"),
    path("sources/new/<slug:kind>/", managing.add, name="add"),
    path("sources/<int:pk>/", managing.edit, name="edit"),
    path("sources/<int:pk>/try/", managing.try_out, name="try"),
    path("sources/<int:pk>/switch/", managing.switch, name="switch"),
    path("sources/<int:pk>/remove/", managing.remove, name="remove"),
]

from django.urls import path

from catalog.accounts import users

app_name = "users"
urlpatterns = [
    path("users/", users.index, name="index"),
    path("users/new/", users.create, name="create"),
    path("users/<int:pk>/", users.edit, name="edit"),
    path("users/<int:pk>/password/", users.set_password, name="password"),
    path("users/<int:pk>/unlock/", users.unlock, name="unlock"),
]

from django.urls import path

from catalog.reviews import views

app_name = "reviews"
urlpatterns = [
    path("reviews/", views.waiting, name="queue"),
    path("reviews/<int:pk>/", views.show, name="review"),
    path("reviews/<int:pk>/decide/", views.decide, name="decide"),
    path("reviews/<int:pk>/withdraw/", views.withdraw, name="withdraw"),
]

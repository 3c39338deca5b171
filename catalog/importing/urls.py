from django.urls import path

from catalog.importing import views

urlpatterns = [
    path("import/", views.upload, name="import"),
    path("import/<int:pk>/", views.detail, name="import_file"),
    *(
        path(f"import/<int:pk>/{action}/", views.act, {"action": action}, name=f"{action}_import")
        for action in ("cancel", "resume", "undo", "discard")
    ),
]

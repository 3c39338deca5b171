from django.urls import path

from catalog.quality import file_views, on_record, views

app_name = "quality"
urlpatterns = [
    path("records/<int:pk>/findings/", on_record.act, name="act"),
    path("quality/", views.overview, name="overview"),
    path("quality/check/", views.check, name="check"),
    path("quality/stop/", views.stop, name="stop"),
    path("quality/rule/", views.rule, name="rule"),
    path("quality/fix/", views.rule, {"to_fix": True}, name="fix"),
    path("quality/undo/<int:pk>/", views.undo, name="undo"),
    path("quality/findings.csv", views.download_findings, name="csv"),
    path("quality/file/", file_views.upload, name="upload"),
    path("quality/file/download/", file_views.download, name="download"),
    path("quality/file/discard/", file_views.discard, name="discard"),
]

from django.urls import path

from catalog.editor import (
    elements,
    layout,
    lists,
    local_fields,
    profiles,
    publishing,
    style,
    subfields,
    templates,
    trials,
    versions,
)
from catalog.site.requests import View
from catalog.upgrades import views as upgrades

_PROFILE = "profiles/<slug:profile_id>/"
_TEMPLATE = f"{_PROFILE}templates/<slug:template_id>/"
_VERSION = f"{_PROFILE}versions/<int:number>/"

_ROUTES: list[tuple[str, View, str]] = [
    ("profiles/", profiles.index, "profiles"),
    ("new-profile/", profiles.create, "new_profile"),
    ("upload-profile/", profiles.upload, "upload"),
    (_PROFILE, templates.index, "templates"),
    (f"{_PROFILE}names/", templates.names, "names"),
    (f"{_PROFILE}new-template/", templates.create, "new_template"),
    (f"{_TEMPLATE}retire/", templates.retire, "retire_template"),
    (f"{_TEMPLATE}try/", trials.try_wizard, "try"),
    (f"{_TEMPLATE}sample/", trials.sample, "sample"),
    (f"{_TEMPLATE}defaults/", trials.open_defaults, "defaults"),
    (f"{_TEMPLATE}defaults/<int:pk>/", trials.save_defaults, "save_defaults"),
    *(
        (scope + route, view, name)
        for scope in (_PROFILE, _TEMPLATE)
        for route, view, name in [
            ("elements/", elements.edit, "elements"),
            ("elements/<str:path>/", elements.edit, "elements"),
            ("elements/<slug:name>/subfield/", subfields.add, "subfield"),
            ("new-field/", local_fields.edit, "field"),
            ("punctuation/", style.punctuation, "punctuation"),
            ("phrases/", style.phrases, "phrases"),
            ("checks/", style.checks, "checks"),
        ]
    ),
    (f"{_PROFILE}elements/<slug:name>/field/", local_fields.edit, "field"),
    (f"{_PROFILE}elements/<slug:name>/remove/", elements.remove, "remove_element"),
    (f"{_PROFILE}lists/", lists.index, "lists"),
    (f"{_PROFILE}lists/<slug:name>/", lists.terms, "list"),
    (f"{_PROFILE}lists/<slug:name>/term/", lists.term, "term"),
    (f"{_PROFILE}layout/", layout.edit, "layout"),
    (f"{_PROFILE}changes/", publishing.changes, "changes"),
    (f"{_PROFILE}parent/", publishing.newer_parent, "parent"),
    (f"{_PROFILE}publish/", publishing.publish, "publish"),
    (f"{_PROFILE}discard/", publishing.discard, "discard"),
    (f"{_PROFILE}versions/", versions.history, "history"),
    (f"{_PROFILE}compare/", versions.compare, "compare"),
    (f"{_PROFILE}download/", versions.download, "download"),
    (f"{_PROFILE}retire/", versions.retire, "retire"),
    (f"{_VERSION}download/", versions.download, "download"),
    (f"{_VERSION}restore/", versions.restore, "restore"),
    (f"{_PROFILE}records/", upgrades.many, "upgrade"),
    ("records/<int:pk>/move/", upgrades.one, "move"),
    ("records/<int:pk>/template/", templates.from_record, "from_record"),
]


app_name = "editor"
urlpatterns = [path(route, view, name=name) for route, view, name in _ROUTES]

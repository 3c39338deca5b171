"""How the elements, and the inputs of each, are shown and worded: in a whole profile or in one template."""

from functools import partial

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.editor import settings
from catalog.editor.desk import Desk, at_desk
from catalog.editor.naming import default_words, list_name
from catalog.editor.sheets import Row, Setting, Sheet, Table, fields
from catalog.site.language import say
from profiles.answers.document import child_path
from profiles.document.questions import Element, Question
from profiles.document.schema import Profile
from profiles.editor.changes import Changes, question_place
from profiles.editor.defaults import drop_defaults, own_defaults, set_defaults
from profiles.editor.local_fields import is_local
from profiles.editor.soundness import OUT_OF_REACH
from profiles.messages import Problem

_SHOWS = ("always", "button", "menu", "never", "fixed")


@at_desk
def edit(desk: Desk, path: str = "") -> HttpResponse:
    along = _along(desk.profile, path)
    if path and not along:
        raise Http404
    sheet = Sheet(desk, partial(_question_tables, desk, path) if path else partial(_step_tables, desk))
    if desk.request.method == "POST" and sheet.apply():
        if path and desk.template_id and desk.inherited and _out_of_reach(desk):
            # An input that is now fixed or hidden takes its default from the list that it is in.
            set_defaults(desk.changes, desk.inherited, own_defaults(desk.changes, desk.inherited.item))
        if desk.save():
            return desk.saved()
    names = path.split(".")
    element, template = names[0], desk.profile.templates.get(desk.template_id)
    list_used = along[-1].choices if along else None
    context = {
        "template": template,
        "base": desk.profile.templates.get(template.extends or "") if template else None,
        "question": along[-1] if along else None,
        "element": element if len(along) == 1 else "",
        "is_local": is_local(Changes(desk.changes.document), element),
        "subfield_url": desk.scoped_url("subfield", name=element) if path else "",
        "root_url": desk.scoped_url("elements"),
        "field_url": desk.scoped_url("field"),
        "trail": [
            (say(question.label), desk.scoped_url("elements", path=".".join(names[:depth])))
            for depth, question in enumerate(along[:-1], 1)
        ],
        "list": (list_name(desk.profile, list_used), desk.url("list", list_used)) if list_used else None,
    }
    return sheet.show("elements", "templates" if template else "elements", context, "wizard", element)


def _out_of_reach(desk: Desk) -> bool:
    return any(name.endswith("/show") and show in OUT_OF_REACH for name, show in desk.request.POST.items())


def _along(profile: Profile, path: str) -> list[Question]:
    try:
        return [] if any(name.isdecimal() for name in path.split(".")) else profile.questions_along(path)
    except KeyError:
        return []


def _step_tables(desk: Desk, profile: Profile) -> list[Table]:
    return [
        _members(desk, profile, "", say(step.label), [key for key, e in profile.elements.items() if e.step == name])
        for name, step in profile.steps.items()
    ]


def _question_tables(desk: Desk, path: str, profile: Profile) -> list[Table]:
    if not (along := _along(profile, path)):
        return []
    question, place = along[-1], question_place(path)
    wording = [
        settings.both_languages((*place, "label"), question.label, required=True),
        settings.both_languages((*place, "hint"), question.hint),
    ]
    if question.inputs:
        wording.append(settings.both_languages((*place, "help"), question.help, widget="long-pair"))
    if isinstance(question, Element):
        steps = [(name, say(step.label)) for name, step in profile.steps.items()]
        wording += [
            settings.one_of((*place, "step"), question.step, steps),
            settings.flag((*place, "copied"), question.copied),
        ]
    if not question.inputs:
        return [fields("", place, wording)]
    inputs = _members(desk, profile, path, _("Its inputs"), list(question.inputs))
    if not question.required:
        inputs.note = _("A required input is asked for only when another one beside it has been answered.")
    return [fields("", place, wording), inputs]


def _members(desk: Desk, profile: Profile, path: str, title: str, names: list[str]) -> Table:
    group = profile.questions_along(path)[-1] if path else profile.item
    rows = [_row(desk, profile, child_path(path, name), group.inputs[name]) for name in names]
    place = (*question_place(path), "inputs") if path else question_place("")
    return Table(
        place,
        title,
        rows,
        [settings.label_at((key,)) for key in ("show", "required", "default")],
        order=list(group.inputs),
    )


def _row(desk: Desk, profile: Profile, path: str, question: Question) -> Row:
    place = question_place(path)
    words, undo = (
        default_words(profile, question, path, desk.changes),
        partial(drop_defaults, question=question, path=path),
    )
    default = Setting((*place, "default"), settings.label_at(("default",)), "summary", [words], list, undo=undo)
    return Row(
        place,
        say(question.label),
        [
            settings.keyword((*place, "show"), question.show, _SHOWS),
            settings.flag((*place, "required"), question.required),
            default,
        ],
        tags=question.tags if isinstance(question, Element) else question.marc,
        url=desk.scoped_url("elements", path=path),
    )


@require_POST
@at_desk
def remove(desk: Desk, name: str) -> HttpResponse:
    if name not in desk.profile.elements:
        raise Http404
    label = say(desk.profile.elements[name].label)
    desk.changes.remove(("elements", name), desk.inherited is not None and name in desk.inherited.elements)
    try:
        desk.workspace.replace(desk.changes.document, desk.workspace.parent)
    except Problem as problem:
        refusal = _("“%(name)s” cannot be removed, because another rule uses it. You can hide it instead. (%(cause)s)")
        messages.error(desk.request, refusal % {"name": label, "cause": say(problem.message)})
        return redirect(desk.scoped_url("elements", path=name))
    return desk.saved(desk.url("elements"))

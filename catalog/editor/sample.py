"""Records seen under a draft: one beside the editor, and several of the library's own before publishing."""

from dataclasses import dataclass
from functools import cache

from catalog.models import Library
from catalog.upgrades.moves import Move, Stored
from catalog.upgrades.selection import answered_under
from profiles.answers.document import AnswersDocument
from profiles.document.fixtures import example_files
from profiles.editor.workspace import Workspace
from profiles.engine.analytic import split
from profiles.engine.compose import compose

SAMPLE_SIZE = 20


def sample_under(workspace: Workspace, template_id: str) -> Move | None:
    """The library's latest record of the nearest template, or else a shipped example, as if made with this one."""
    policy, records = workspace.policy, answered_under(workspace.policy).order_by("-updated_at")
    templates = policy.profile.templates
    nearest = [template_id]
    while (base := templates[nearest[-1]].extends) and base not in nearest:
        nearest.append(base)
    for name in dict.fromkeys([*nearest, *templates]):
        record = records.filter(revision__document__template=name).first()
        if stored := Stored.of(record) if record else _example(workspace, name):
            return Move(stored, policy, template_id, new_defaults=True)
    return None


def _example(workspace: Workspace, template_id: str) -> Stored | None:
    origin = workspace.parent.policy if workspace.parent else workspace.policy
    example = _examples().get(template_id)
    if example is None or template_id not in origin.profile.templates or not workspace.parent:
        return None
    profile = origin.template(template_id).profile
    document = split(profile, example.model_copy(update={"library": Library.objects.get().facts}))[0]
    return Stored(profile, document, compose(profile, document).record())


@cache
def _examples() -> dict[str, AnswersDocument]:
    documents = (AnswersDocument.model_validate_json(path.read_bytes()) for path in reversed(example_files()))
    return {document.template: document for document in documents}


@dataclass(frozen=True)
class Impact:
    looked_at: int
    changed: list[Move]


def impact_of(workspace: Workspace) -> Impact:
    """Half the sample is the latest records, and half is spread over the rest of the catalogue."""
    records = answered_under(workspace.policy).filter(
        revision__document__template__in=list(workspace.policy.profile.templates)
    )
    pks = list(records.order_by("-updated_at").values_list("pk", flat=True))
    half = SAMPLE_SIZE // 2
    chosen = pks[:half] + pks[half :: max(len(pks[half:]) // half, 1)][:half]
    moves = [
        Move.upgrading(record, workspace.policy) for record in records.filter(pk__in=chosen).order_by("-updated_at")
    ]
    return Impact(len(moves), [move for move in moves if move.shows_a_change])

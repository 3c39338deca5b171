"""The answers that a search ends with, as a cataloguer would have left them."""

import json

from profiles.answers.document import AnswersDocument
from profiles.answers.editing import Editor
from profiles.elements import KINDS
from profiles.engine.reading.trial import Trial, entries_of

_UNNOTICED = 0.1


def tidied(trial: Trial, start: AnswersDocument) -> AnswersDocument:
    """What the profile would propose anyway is left unanswered, so that it goes on following the other answers."""
    reader, answers = trial.subject.reader, json.loads(json.dumps(_as_proposed(trial).answers))
    item = Trial(trial.subject, answers).item
    needless = [
        (entry.answers, name, bool(place.parent and place.parent.is_list))
        for place in reader.proposed
        if place.names[0] in answers
        for entry in entries_of(item, place.parent)
        if (name := place.names[-1]) in entry.answers
        if [value.key for value in entry.proposed(name)] == [value.key for value in entry.get(name)]
    ]
    for entry, name, listed in needless:
        # An entry with no answers would be no entry.
        if len(entry) > 1 or not listed:
            del entry[name]
    document = start.model_copy(update={"answers": answers, "known": None})
    Editor(reader.profile, document).tidy()
    return document


def _as_proposed(trial: Trial) -> Trial:
    """An entry takes what it lacks from its proposal, as a name its role in the credits, where no field objects."""
    reader = trial.subject.reader
    for name, element in reader.profile.elements.items():
        kind, place = KINDS[element.kind], reader.item.inner(name)
        proposals = kind.proposals(element, trial.item) if name in trial.answers else []
        proposed = {kind.identity(entry): entry for entry in proposals}
        for at, entry in enumerate(trial.answers[name] if proposed else ()):
            own = proposed.get(kind.identity(entry), {})
            if lacking := {key: own[key] for key in kind.borrowed if own.get(key) and not entry.get(key)}:
                entries = [*trial.answers[name][:at], entry | lacking, *trial.answers[name][at + 1 :]]
                fuller = trial.after(trial.answers | {name: entries}, {place, *place.below()})
                trial = fuller if fuller.cost < trial.cost + _UNNOTICED else trial
    return trial

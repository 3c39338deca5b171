"""The answers that a search ends with, as a cataloguer would have left them."""

import json

from profiles.answers.document import AnswersDocument
from profiles.answers.editing import Editor
from profiles.engine.reading.trial import Trial, entries_of


def tidied(trial: Trial, start: AnswersDocument) -> AnswersDocument:
    """What the profile would propose anyway is left unanswered, so that it goes on following the other answers."""
    reader, answers = trial.subject.reader, json.loads(json.dumps(trial.answers))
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

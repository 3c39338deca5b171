"""Facts from elsewhere, such as a video file or an authority record, as answers."""

from typing import Any

from profiles.answers.document import is_blank
from profiles.answers.editing import Editor
from profiles.document.headings import Destination
from profiles.document.questions import Question
from profiles.document.schema import Profile
from profiles.values.typed import choice


def as_answer(profile: Profile, question: Question, fact: Any) -> Any:
    """The fact in the question's shape. What the question cannot take is left out."""
    if isinstance(fact, list):
        answers = [answer for item in fact if (answer := as_answer(profile, question, item))]
        return answers if question.repeat else next(iter(answers), "")
    if isinstance(fact, dict):
        return {name: as_answer(profile, question.inputs[name], fact[name]) for name in fact if name in question.inputs}
    if question.type != "choice" or not fact:
        return fact
    terms = profile.vocabulary(question.choices or "").terms.values()
    term = choice(profile, question, fact) or next((term for term in terms if term.code == fact), None)
    return term.key if term else ""


def offer(editor: Editor, target: Destination, facts: list[str]) -> bool:
    """Answer what is still blank, and say whether anything was."""
    question = editor.profile.questions_along(target.into)[-1]
    asked = question.inputs[target.answers] if target.answers else question
    values = list(dict.fromkeys(filter(None, (as_answer(editor.profile, asked, fact) for fact in facts))))
    if not values:
        return False
    current = editor.reveal(target.into)
    if not (target.answers and target.ticks):
        proposed: Any = [{target.answers: value} for value in values] if target.answers else values
        if untouched := is_untouched(question, current):
            editor.put(target.into, proposed if question.repeat else proposed[0])
        return untouched
    rows = [row for row in current if not is_blank(question, row)]
    for value in values:
        if not any(row.get(target.answers) == value for row in rows):
            rows.append({target.answers: value})
        next(row for row in rows if row.get(target.answers) == value)[target.ticks] = True
    editor.put(target.into, rows)
    return True


def is_untouched(question: Question, answer: Any) -> bool:
    """A form posts a default back with blanks beside it."""
    if is_blank(question, answer):
        return True
    if question.repeat and question.inputs:
        answer = [{name: value for name, value in entry.items() if value} for entry in answer]
    return bool(answer == question.default)

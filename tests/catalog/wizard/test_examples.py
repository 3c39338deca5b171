"""An example can hold nothing that the forms cannot enter."""

import pytest

from catalog.wizard import page, views
from profiles.answers.document import AnswersDocument
from profiles.document.fixtures import example_files
from profiles.engine.analytic import split
from profiles.engine.compose import compose
from tests.catalog.support import book, lines, marc_of, notes
from tests.catalog.wizard.driver import enter


@pytest.fixture
def live_record_only_at_review(monkeypatch):
    """Drawing the whole record after each of hundreds of posts would take most of this test's time."""
    real, first = page.compositions, []

    def compositions(draft, *others):
        if draft.step == page.REVIEW:
            return real(draft, *others)
        if not first:
            first.extend(real(draft, *others))
        return first

    monkeypatch.setattr(page, "compositions", compositions)
    monkeypatch.setattr(views, "compositions", compositions)


@pytest.fixture
def entered(ana, library, monkeypatch):
    """Enter a document in its own library, on its own day."""

    def entered(document):
        for fact, value in document.library.model_dump(exclude_none=True).items():
            setattr(library, fact, value)
        library.save()
        monkeypatch.setattr("django.utils.timezone.localdate", lambda: document.entered)
        return enter(ana, document)

    return entered


@pytest.mark.parametrize("path", example_files(), ids=lambda path: path.stem)
def test_the_forms_store_exactly_the_example(entered, path, live_record_only_at_review):
    example = AnswersDocument.model_validate_json(path.read_bytes())

    records = entered(example)

    profile = records[0].current.profile
    expected = split(profile, example, [record.control_number for record in records])
    for record, document in zip(records, expected, strict=True):
        assert record.current.document == document.as_json()
        marc, composed = marc_of(record), compose(profile, document).record()
        marc.remove_fields("001", "003", "005")
        assert lines(marc) == lines(composed)
        assert str(marc.leader) == str(composed.leader)


def test_overrides_and_refused_proposals_can_be_entered_too(entered):
    document = book("El Salvador", statements=notes("Ana Ruiz y Luis Gil"), notes=notes("Primera", "Segunda"))
    document.overrides = {"title:title:ind2": "0", "coded/22": "j", "coded/18-21": "ab", "notes.1:note": False}

    [record] = entered(document)

    assert record.current.document == document.as_json()

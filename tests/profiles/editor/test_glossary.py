import pytest

from profiles.document.fixtures import profile_files
from profiles.editor.glossary import term_for
from profiles.editor.wordings import phrases_of, question_behind
from profiles.store import shipped_policies


@pytest.mark.parametrize("profile_id", [path.stem for path in profile_files()])
def test_what_a_shipped_phrase_refers_to_has_a_name_in_both_languages(profile_id):
    profile = shipped_policies()[profile_id].profile
    facts = {
        reference.names[-1]
        for element in profile.elements
        for worded in phrases_of(profile, element)
        for reference in worded.phrase.references()
        if not question_behind(reference, worded.context)
    }
    assert [name for name in facts if not (term_for("names", name) or term_for("columns", name))] == []

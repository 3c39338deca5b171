"""A book and a DVD under `rda-en`, entered through the wizard's forms."""

import pytest

from profiles.answers.document import AnswersDocument
from profiles.engine.compose import compose
from tests.catalog.support import lines, marc_of
from tests.catalog.wizard.driver import enter

BOOK = {
    "isbn": [{"number": "978-0-521-11359-5", "qualifier": "hardcover"}],
    "title": {"proper": "The keeper of the weir", "subtitles": ["a novel"]},
    "statements": [{"text": "Claire Aubin"}, {"text": "translated by Tom Hay"}],
    "publication": [{"place": "Boston, MA", "publisher": "Harbor Books"}],
    "date": {"copyright": "2019"},
    "extent": [{"pages": "212", "height": "21"}],
    "work": {"title": "L'éclusière"},
    "genres": [{"term": "Novels"}],
    "languages": {"original": ["fre"]},
    "agents": [
        {"surname": "Aubin", "forename": "Claire", "dates": "1967-"},
        {"surname": "Hay", "forename": "Tom", "roles": ["translator"]},
    ],
}
DVD = {
    "barcodes": [{"number": "036000291452"}],
    "title": {"proper": "The keeper of the weir", "source": "container"},
    "statements": [{"text": "directed by Ann Lee"}],
    "publication": [{"place": "New York", "publisher": "Harbor Video"}],
    "date": {"copyright": "2022"},
    "discs": {"minutes": "101"},
    "playback": {"regions": ["1"], "audio": ["Dolby Digital 5.1"]},
    "work": {"released": "2021", "countries": ["xxk"], "qualifier": "film"},
    "audience": {"rating": "pg"},
    "cast": [{"names": "Ida Moss"}],
    "agents": [
        {"surname": "Lee", "forename": "Ann", "roles": ["director"]},
        {"surname": "Moss", "forename": "Ida", "roles": ["actor"]},
    ],
}


@pytest.mark.parametrize(
    ("template", "answers", "heading"),
    [
        ("rda-en-book", BOOK, "=240  10$aÉclusière.$lEnglish"),
        ("rda-en-dvd", DVD, r"=130  0\$aKeeper of the weir (Motion picture)"),
    ],
    ids=["book", "dvd"],
)
def test_the_forms_give_the_record_that_the_answers_do(ana, library, template, answers, heading):
    document = AnswersDocument(template=template, answers=answers, library={"agency": library.agency})

    [record] = enter(ana, document)

    marc, composed = marc_of(record), compose(record.current.profile, document).record()
    marc.remove_fields("001", "003", "005")
    assert lines(marc) == lines(composed)
    assert heading in lines(marc)

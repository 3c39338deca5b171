"""The demonstration catalogue."""

from catalog.accounts.library import templates_in_use
from catalog.models import Record, User
from catalog.records.storing import store_records
from profiles.answers.document import AnswersDocument
from profiles.document.fixtures import example_files


def load_samples(author: User) -> None:
    """Only those of the policies that the library uses."""
    versions = templates_in_use()
    for path in example_files():
        document = AnswersDocument.model_validate_json(path.read_bytes())
        if document.template in versions:
            store_records(versions[document.template], document, author)
    # They are to be looked at, not loaded into the library's system.
    Record.objects.update(due=False)

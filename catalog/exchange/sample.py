"""One record as it would leave for a destination."""

from contextlib import suppress
from dataclasses import dataclass

import pymarc

from catalog.accounts.library import templates_in_use
from catalog.exchange.shaping import Shaper
from catalog.models import Copy, Destination, Library, Record
from catalog.records.revisions import set_control
from catalog.serializers.formats import FORMATS
from profiles.answers.document import AnswersDocument
from profiles.document.fixtures import example_files
from profiles.engine.compose import compose
from profiles.marc21.leader import LEADER_LENGTH
from profiles.messages import Problem

_MADE_UP_COPY = {"call_number": "82-3 EJE", "barcode": "0012345"}


@dataclass(frozen=True)
class Sample:
    marc: pymarc.Record
    #: None for an example that is not in the catalogue.
    record: Record | None
    has_made_up_copy: bool


def sample_for(destination: Destination) -> Sample | None:
    """The record that changed last or, in an empty catalogue, an example."""
    record = Record.objects.live().select_related("revision").order_by("-updated_at").first()
    if not (marc := record.current.marc_record() if record else _example()):
        return None
    copies = list(record.copies.all()) if record else []
    own_items = not record or destination.repeats_items or not record.source
    marc = Shaper(destination).shape(marc, copies or [Copy(**_MADE_UP_COPY)], own_items)
    if destination.format == Destination.Format.MRC:
        # Only the file knows its lengths and its encoding.
        with suppress(Problem):
            marc.leader = pymarc.Leader(FORMATS[destination.format_name].encode(marc)[:LEADER_LENGTH].decode())
    return Sample(marc, record, has_made_up_copy=bool(destination.item_tag and not copies))


def _example() -> pymarc.Record | None:
    library, versions = Library.objects.get(), templates_in_use()
    for path in reversed(list(example_files())):
        document = AnswersDocument.model_validate_json(path.read_bytes())
        if version := versions.get(document.template):
            document.library = library.facts
            marc = compose(version.policy.template(document.template).profile, document).record()
            set_control(marc, "001", f"{library.number_prefix}{1:06d}")
            set_control(marc, "003", library.agency)
            return marc
    return None

"""Telling a set of answers what the catalogue holds today."""

from catalog.authorities.finding import by_key
from catalog.authorities.homonyms import Identified, identify_works
from catalog.links.stating import links_in, reciprocal_lines
from catalog.models import Record
from profiles.answers.document import AnswersDocument, answer_at, child_path
from profiles.answers.editing import Editor
from profiles.document.schema import Profile
from profiles.elements import Workbook
from profiles.headings.slots import Slot, slots_in


class Consultation:
    """Sets the document's `known` and `linked`, and the title and format of the records that it names.

    `record` is the one that the answers belong to, if it is stored already.
    """

    def __init__(
        self, profile: Profile, document: AnswersDocument, record: Record | None, workbook: Workbook | None = None
    ) -> None:
        self.profile, self.document, self.record, self.workbook = profile, document, record, workbook
        document.known = None
        self.slots = slots_in(profile, document, workbook)
        self.works: list[Identified] = []
        numbers = {slot.answer("number") for slot in self.record_links}
        #: By control number. Those of a pack that is being stored have no title yet.
        self.linked_records: dict[str, Record] = (
            Record.objects.exclude(revision=None).with_revision().in_bulk(numbers, field_name="control_number")
            if numbers
            else {}
        )

    @property
    def record_links(self) -> list[Slot]:
        return [slot for slot in self.slots if slot.links_to == "record"]

    def tell_works_apart(self, for_good: bool = False) -> None:
        """A finished record keeps the qualifiers that it was given, whatever becomes of their cause."""
        self.works = identify_works(self.profile, self.document, self.slots, self.record)
        answers = {path: answer for work in self.works for path, answer in work.answers.items()}
        for path, answer in answers.items():
            self._know(path, answer)
        if answers and for_good:
            self.document.answers, self.document.known = self.document.informed().answers, None
        if answers:
            self.slots = slots_in(self.profile, self.document, self.workbook)

    def follow_relations(self) -> None:
        self._say_what_is_held()
        for slot in self.record_links:
            if other := self.linked_records.get(slot.answer("number")):
                self._cite(slot, other)
        if self.record:
            own = list(self.record.links.all() if self.record.is_unread else links_in(self.slots, [], {}))
            self.document.linked = reciprocal_lines(self.record, own) or None

    def _say_what_is_held(self) -> None:
        asking = [
            (child_path(slot.path, slot.question.link.held), slot.heading)
            for slot in self.slots
            if slot.question.link and slot.question.link.held and slot.heading
        ]
        if not asking:
            return
        keys = {link.key for _, heading in asking for link in heading.chain}
        # What this record establishes counts too, and so does a work that a record names by its title.
        held = {slot.heading.key for slot in self.slots if slot.heading and not slot.question.link}
        titled = Record.objects.live().filter(work_key__in=keys).values_list("work_key", flat=True)
        held.update(by_key(keys), filter(None, titled))
        for path, heading in asking:
            if not answer_at(self.document.answers, path):
                author_held = heading.creator is not None and heading.creator.key in held
                self._know(path, "work" if heading.key in held else "author" if author_held else "neither")

    def _cite(self, slot: Slot, other: Record) -> None:
        for name, text in (("title", other.cited_title), ("format", other.carrier)):
            if text and name in slot.question.inputs:
                Editor(self.profile, self.document).put(child_path(slot.path, name), text)
        if other.deleted_at:
            self._know(child_path(slot.path, "number"), "")

    def _know(self, path: str, answer: str | bool) -> None:
        Editor(self.profile, self.document).reveal(path.rpartition(".")[0])
        self.document.known = (self.document.known or {}) | {path: answer}

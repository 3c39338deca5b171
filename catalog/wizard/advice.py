"""What the authority file and the other records have to say about a draft, each with what can be done about it."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from catalog.authorities import finding
from catalog.authorities.homonyms import Identified
from catalog.links.consulting import Consultation
from catalog.models import Authority, Record, Use
from catalog.records.storing import rivals_renamed
from catalog.wizard.known_works import other_editions
from catalog.wizard.picking import ALL, pick_action
from profiles.answers.document import child_path
from profiles.checks.answers import Finding
from profiles.document.questions import Severity
from profiles.engine.trace import Composition
from profiles.headings.filling import can_hold
from profiles.headings.slots import Slot
from profiles.marc21.access_points import main_work
from profiles.marc21.headings import Heading
from profiles.messages import Message

SHOWN = 4
EQUIVALENT = "776"


@dataclass(frozen=True)
class Action:
    """A button that the wizard acts on, or a link."""

    label: Message
    do: str = ""
    url: str = ""


@dataclass(frozen=True)
class Notice(Finding):
    actions: tuple[Action, ...] = ()


class Advice:
    def __init__(self, consultation: Consultation) -> None:
        self.consultation = consultation
        self.profile = consultation.profile
        self.named = [(slot, slot.heading) for slot in consultation.slots if slot.heading]
        self.held = finding.by_key(link.key for _, heading in self.named for link in heading.chain)

    def notices(self, compositions: list[Composition]) -> Iterator[Notice]:
        works = {work.slot.path: work for work in self.consultation.works}
        for slot, heading in self.named:
            work = works.get(slot.path)
            if work and (work.rivals or work.candidates):
                yield self._homonym(slot, heading, work)
            elif heading.key in self.held:
                yield self._established(slot, self.held[heading.key])
            elif alike := self.look_alikes.get(slot.path):
                message = Message("The authority file has a heading like this one. If it is the same, use it.")
                yield _notice("look_alike", "warning", slot, message, *(_use(slot, other) for other in alike[:SHOWN]))
            if slot.question.link and slot.question.link.held:
                yield from self._source(slot, heading, self._held(slot, slot.question.link.held))
        yield from self._all_at_once()
        yield from filter(None, map(self._linked_record, self.consultation.record_links))
        yield from self._editions(compositions)
        yield from self._other_works(compositions)

    @cached_property
    def look_alikes(self) -> dict[str, list[Authority]]:
        """By path, for each stretch of a heading that is not established. An embodied work's author is asked apart."""
        new = {
            slot.path: [
                link for link in ([heading] if slot.rule.embodied else heading.chain) if link.key not in self.held
            ]
            for slot, heading in self.named
            if heading.key not in self.held
        }
        found = finding.look_alikes([link for links in new.values() for link in links])
        headings = {slot.path: heading for slot, heading in self.named}
        return {
            path: [
                other
                for link in reversed(links)
                for other in found[link.key]
                if can_hold(self.profile, path, headings[path].rebased(link, other.heading))
            ]
            for path, links in new.items()
        }

    def sure_picks(self, element: str) -> dict[str, Authority]:
        """The entries of an element that look like one established heading and no other."""
        entries = {path: alike for path, alike in self.look_alikes.items() if path.rpartition(".")[0] == element}
        return {path: alike[0] for path, alike in entries.items() if len(alike) == 1}

    @cached_property
    def _in_record(self) -> set[int]:
        """The authorities that the record being edited has already."""
        record = self.consultation.record
        return set(record.uses.values_list("authority", flat=True)) if record else set()

    @cached_property
    def _renamed(self) -> dict[Authority, tuple[Heading, int]]:
        """The works that finishing will qualify, each with its new heading and its number of records."""
        renamed = dict(rivals_renamed(self.profile, self.consultation.works))
        counts = Counter(Use.objects.filter(authority__in=renamed).values_list("authority", flat=True))
        return {rival: (heading, counts[rival.pk]) for rival, heading in renamed.items()}

    def _established(self, slot: Slot, authority: Authority) -> Notice:
        see = Action(Message("See it"), url=authority.get_absolute_url())
        picked = authority.key in (self.consultation.document.picked or ())
        if picked or not slot.rule.embodied or authority.pk in self._in_record:
            return _notice("established", "note", slot, Message("Established: %(heading)s", heading=authority), see)
        actions = [Action(Message("Fill in its details"), pick_action(slot.path, authority)), see]
        for way in list(slot.rule.told_apart.values())[:1]:
            actions.append(Action(Message("Mine is another work"), f"add:{child_path(slot.path, way.ticks)}"))
        message = Message("A work that the catalogue knows: %(work)s.", work=authority.described)
        return _notice("known_work", "note", slot, message, *actions)

    def _homonym(self, slot: Slot, heading: Heading, work: Identified) -> Notice:
        picks = [
            Action(Message("It is %(work)s", work=other.described), pick_action(slot.path, other))
            for other in (work.candidates or work.rivals)[:SHOWN]
        ]
        if work.candidates:
            message = Message("Several works have this title. Choose yours, or give its year.")
            return _notice("homonym", "error", slot, message, *picks)
        if self.held.get(heading.key) in work.rivals:
            message = Message("Another work has this very access point. Give what tells them apart.")
            return _notice("homonym", "error", slot, message, *picks)
        message = Message("Another work has this title, so this one is “%(heading)s”.", heading=heading)
        for renamed, count in filter(None, map(self._renamed.get, work.rivals)):
            message = Message(
                "%(before)s On finishing, the other becomes “%(heading)s” in its records (%(count)s).",
                before=message,
                heading=renamed,
                count=count,
            )
        return _notice("homonym", "warning", slot, message, *picks)

    def _held(self, slot: Slot, name: str) -> str:
        return str((self.consultation.document.known or {}).get(child_path(slot.path, name)) or slot.answer(name))

    def _source(self, slot: Slot, heading: Heading, held: str) -> Iterator[Notice]:
        if heading.key in self.held or self.look_alikes.get(slot.path):
            return
        messages = {
            "work": Message("This work has no authority record yet. It gets one when you finish."),
            "author": Message("Only its author is established, so the title goes in a note."),
        }
        otherwise = Message("It is not in the authority file, so it goes in a note.")
        yield _notice("source", "note", slot, messages.get(held, otherwise))

    def _all_at_once(self) -> Iterator[Notice]:
        for name in dict.fromkeys(path.partition(".")[0] for path in self.look_alikes):
            if len(sure := self.sure_picks(name)) > 1:
                headings = "; ".join(authority.label for authority in sure.values())
                message = Message("Several of these look like established headings: %(headings)s.", headings=headings)
                use_all = Action(Message("Use them all"), f"pick:{name}.{ALL}")
                yield Notice("look_alike", "note", name, message, actions=(use_all,))

    def _linked_record(self, slot: Slot) -> Notice | None:
        if not (number := slot.answer("number")):
            return None
        other, record = self.consultation.linked_records.get(number), self.consultation.record
        if other is None:
            message = Message("No record here has this number, so none will link back.")
        elif other == record:
            return Notice("link", "error", slot.path, Message("This is the number of this very record."))
        elif other.deleted_at:
            message = Message("That record is in the bin, so it is named in a note until it is restored.")
        else:
            see = Action(Message("See it"), url=other.get_absolute_url())
            return Notice(
                "established",
                "note",
                slot.path,
                Message("Both records show this link. Its title and format come from the other."),
                actions=(see,),
            )
        return Notice("link", "note", slot.path, message)

    def _editions(self, compositions: list[Composition]) -> Iterator[Notice]:
        if editions := other_editions(self.consultation, compositions)[:SHOWN]:
            actions = tuple(Action(_link_to(other), pick_action(name, other)) for name, other in editions)
            message = Message("The catalogue has this work in another format.")
            yield Notice("editions", "note", editions[0][0], message, actions=actions)

    def _other_works(self, compositions: list[Composition]) -> Iterator[Notice]:
        """An equivalent of another work is most likely left over from a change of mind."""
        for slot in self.consultation.record_links:
            other, rule = self.consultation.linked_records.get(slot.answer("number")), slot.question.link
            if other and rule and rule.editions and slot.text(rule.tag) == EQUIVALENT and not other.is_unread:
                records = (composition.marc for composition in compositions)
                linking = (
                    r for r in records if any(f.get("w") == other.control_number for f in r.get_fields(EQUIVALENT))
                )
                if any(work and work.key != other.work_key for work in map(main_work, linking)):
                    message = Message("That record is of another work: %(title)s.", title=other.title)
                    yield Notice("link", "warning", slot.path, message)


def _link_to(record: Record) -> Message:
    return Message("Link to %(title)s (%(format)s)", title=record.cited_title, format=record.carrier)


def _use(slot: Slot, authority: Authority) -> Action:
    return Action(Message("Use “%(heading)s”", heading=authority.described), pick_action(slot.path, authority))


def _notice(rule: str, severity: Severity, slot: Slot, message: Message, *actions: Action) -> Notice:
    """A work's group is long, so what is said of it goes by its title."""
    path = child_path(slot.path, slot.rule.typed_in[0]) if slot.rule.embodied and slot.rule.typed_in else slot.path
    return Notice(rule, severity, path, message, actions=actions)

"""Making a document give a record exactly: what its answers do not account for is overruled, reworded or kept."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from pymarc import Field, Record

from profiles.answers.document import AnswersDocument, Received
from profiles.document.patterns import BLANK
from profiles.document.schema import Profile
from profiles.engine.comparing.pairing import aligned, coded, paired
from profiles.engine.comparing.seen import seen
from profiles.engine.compose import compose
from profiles.engine.overrides import objection, overrule
from profiles.engine.received import line_of, words_in
from profiles.engine.trace import Traced, TracedField
from profiles.marc21.leader import LEADER
from profiles.marc21.mnemonic import escape_coded, field_to_line

#: They belong to the catalogue that holds the record, not to its description.
OWN_TAGS = ("001", "003", "005")


def fitted(profile: Profile, document: AnswersDocument, record: Record) -> AnswersDocument:
    """What the cataloguer overruled on purpose stays so, where the record still has it."""
    chosen = document.chosen_overrides()
    document = document.model_copy(update={"overrides": {}, "kept": [], "received": None})
    fields = [field for field in record.fields if field.tag not in OWN_TAGS]
    composed, received = compose(profile, document).fields, defaultdict[str, Received](Received)
    partners = _partners(profile, composed, fields)
    keys = {at: key for key, at in partners.items()}
    for at, field in enumerate(fields):
        if at not in keys:
            keys[at] = f"kept.{len(document.kept)}"
            document.kept.append(field_to_line(field))
    for traced in composed:
        if traced.key not in partners and traced.tag != LEADER and not traced.key.startswith("linked."):
            document.overrides[traced.key] = False
            received[traced.key].proposed = words_in(traced)
    if document.kept or document.overrides:
        # They may have changed the main entry, and the numbers of the 880s.
        composed = compose(profile, document.model_copy(update={"received": received})).fields
    for traced in composed:
        if traced.tag == LEADER:
            _fit(traced, f"={LEADER}  {escape_coded(_without_lengths(str(record.leader)))}", None, document, received)
        elif (index := partners.get(traced.key)) is not None:
            _fit(traced, field_to_line(fields[index]), fields[index], document, received)
    for key in (key for key, text in chosen.items() if document.overrides.get(key) == text):
        received.pop(key)
    rank = {traced.key: at for at, traced in enumerate(composed)}
    for at in _out_of_order(fields, [rank.get(keys[at], len(rank) + at) for at in range(len(fields))]):
        received[keys[at]].at = at
    document.received = dict(received)
    return document


def without_linked(profile: Profile, document: AnswersDocument, record: Record) -> Record:
    """The other sides of relations that other records state are no answers of this one."""
    if not document.linked:
        return record
    written = compose(profile, AnswersDocument(template="", linked=document.linked)).written
    linked = Counter(line_of(field) for field in written if field.key.startswith("linked."))
    own = Record(fields=[field for field in record.fields if not linked[field_to_line(field)]])
    own.leader = record.leader
    return own


def _without_lengths(leader: str) -> str:
    return f"00000{leader[5:12]}00000{leader[17:]}"


def _partners(profile: Profile, composed: tuple[TracedField, ...], fields: list[Field]) -> dict[str, int]:
    """By the key of each composed field that has one, the index of the record's."""
    held, ours = defaultdict(list), defaultdict(list)
    partners: dict[str, int] = {}
    for at, field in enumerate(fields):
        words = None if field.control_field else seen(field, profile.reading)
        held[words.tag if words else _kind(field.tag, field.data or "")].append((at, words))
    for traced in composed:
        ours[_kind(traced.tag, traced.data) if traced.positions else traced.tag].append(traced)
    for tag, written in ours.items():
        if written[0].positions:
            pairs = {at: at for at in range(min(len(written), len(held[tag])))}
        else:
            theirs = [words for _, words in held[tag] if words]
            pairs = paired(theirs, [seen(traced.as_field()) for traced in written])
        partners |= {written[other].key: held[tag][one][0] for one, other in pairs.items()}
    return partners


def _kind(tag: str, data: str) -> str:
    return tag if tag == "008" else tag + data[:1]


def _fit(
    traced: TracedField, line: str, field: Field | None, document: AnswersDocument, received: dict[str, Received]
) -> None:
    if line_of(traced) == line:
        return
    for part, text in _other_values(traced, line, field):
        if part.key and part.derived and text != part.text and _can_overrule(traced, part, text):
            is_code = traced.positions or not text.strip()
            document.overrides[part.key] = text.replace(" ", BLANK) if is_code else text
            received[part.key].proposed = part.proposed
    if (nearest := line_of(overrule(traced, document.overrides))) != line:
        received[traced.key].proposed, received[traced.key].line = nearest, line


def _can_overrule(traced: TracedField, part: Traced, text: str) -> bool:
    if objection(part, text):
        return False
    return any(now.key == part.key and now.text == text for now in overrule(traced, {part.key: text}).parts)


def _other_values(traced: TracedField, line: str, field: Field | None) -> Iterator[tuple[Traced, str]]:
    if traced.positions or not field:
        data = (field.data or "") if field else line[6:].replace("\\", " ")
        whole = len(data) == len(traced.data)
        yield from ((position, coded(data, position)) for position in traced.positions if position.name and whole)
    elif field.tag == traced.tag:
        yield from zip(traced.indicators, field.indicators or "  ", strict=True)
        found = aligned(seen(field), seen(traced.as_field()))
        for held, ours in (*found.same, *found.other):
            subfield, text = traced.subfields[ours.at], field.subfields[held.at].value
            mark = subfield.value[len(subfield.text) :]
            # Punctuation alone is no override, or it would lapse with the words.
            if text.endswith(mark) and held.text.rstrip(".") != ours.text.rstrip("."):
                yield subfield, text.removesuffix(mark)


def _out_of_order(fields: list[Field], ranks: list[int]) -> list[int]:
    """The fields that need their place noted: all if the tags are out of order, or else those of some tags."""
    tags = [field.tag for field in fields]
    if tags != sorted(tags):
        return list(range(len(fields)))
    disturbed = {tags[at] for at in range(1, len(tags)) if tags[at] == tags[at - 1] and ranks[at] < ranks[at - 1]}
    return [at for at, tag in enumerate(tags) if tag in disturbed]

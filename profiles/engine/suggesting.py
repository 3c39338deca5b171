"""The template that suits a record."""

from collections.abc import Sequence

from pymarc import Record

from profiles.answers.document import AnswersDocument
from profiles.document.schema import Template
from profiles.engine.comparing.pairing import aligned
from profiles.engine.comparing.seen import seen
from profiles.engine.reading.reader import Reader
from profiles.engine.reading.search import search
from profiles.engine.reading.trial import Subject, Trial

# What tells a carrier, and the rules and the language that a record was made in.
_TELLING = ("007", "017", "040", "080", "260", "264", "300", "336", "337", "338", "344", "346", "347", "504", "650")
_TYPE_AT, _TEXT = 6, "a"
_LANGUAGE_AT = slice(35, 38)
_USUAL_LANGUAGE, _ANOTHER_LANGUAGE = "eng", 1.5


def suggest_template(templates: Sequence[Template], record: Record) -> Template:
    """Of those for its type of material, the one that reads it with the fewest departures. The first wins a tie."""
    telling = Record(fields=[field for tag in _TELLING for field in record.get_fields(tag)[:2]])
    telling.leader = record.leader
    blanks = [
        (Trial.of(Subject(Reader.of(found.profile), telling, AnswersDocument(template=found.id)), {}), found)
        for found in _for_its_type(templates, record)
    ]
    # Within a profile the templates differ in their defaults, which are seen with no answers at all.
    by_profile: dict[str, Template] = {}
    for _, found in sorted(blanks, key=lambda blank: round(blank[0].cost, 1)):
        by_profile.setdefault(found.profile.id, found)
    rivals = [found for found in templates if found is by_profile.get(found.profile.id)]
    if len(rivals) == 1:
        return rivals[0]

    def writing_in(codes: set[str]) -> list[Template]:
        languages = {found.profile.grammar.language for blank, found in blanks if codes & _writes_in(blank)}
        return [found for found in rivals if found.profile.grammar.language in languages]

    rivals = writing_in(_catalogued_in(record)) or rivals
    if len(rivals) == 1:
        return rivals[0]
    likely = {found.id for found in next(filter(None, (writing_in({code}) for code in likely_languages(record))), [])}
    return min(rivals, key=lambda found: _departures(found, telling) + _ANOTHER_LANGUAGE * (found.id not in likely))


def likely_languages(record: Record) -> tuple[str, ...]:
    """Of cataloguing, the likeliest first: the one that it states, that of its item, and English."""
    of_item = ((field.data or "")[_LANGUAGE_AT] for field in record.get_fields("008"))
    return (*sorted(_catalogued_in(record)), *of_item, _USUAL_LANGUAGE) if record.get_fields("008", "040") else ()


def _for_its_type(templates: Sequence[Template], record: Record) -> list[Template]:
    for wanted in (str(record.leader)[_TYPE_AT], _TEXT):
        if suited := [found for found in templates if _type_of(found) == wanted]:
            return suited
    return list(templates)


def _type_of(template: Template) -> str:
    leaders = (control.start for control in template.profile.controls.values() if control.tag == "LDR")
    return next(leaders, "")[_TYPE_AT : _TYPE_AT + 1]


def _catalogued_in(record: Record) -> set[str]:
    return {code.strip().lower() for field in record.get_fields("040") for code in field.get_subfields("b")}


def _writes_in(blank: Trial) -> set[str]:
    written = blank.tags["040"].written if "040" in blank.tags else []
    return _catalogued_in(Record(fields=[found.traced.as_field() for found in written]))


def _departures(template: Template, record: Record) -> float:
    """A subfield that it cannot read counts most; then an indicator, a tag or a word that it would write otherwise."""
    reader = Reader.of(template.profile)
    with reader.lock:
        trial = search(Trial.of(Subject(reader, record, AnswersDocument(template=template.id)), {}))
    total = 0.0
    for tag, tagged in trial.tags.items():
        for at, held in enumerate(tagged.held):
            partner, written = tagged.partner(at), seen(record.fields[trial.subject.indexes[tag][at]])
            total += len(aligned(held, partner.seen).unexplained if partner else held.pieces)
            total += 2 * bool(partner and partner.seen.indicators != held.indicators)
            total += 0.3 * (written.tag != held.tag) + 0.3 * (written.keys != held.keys)
    return total

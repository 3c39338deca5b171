"""The changes to the answers that might account for one thing that the record says."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice, pairwise
from typing import NamedTuple

from profiles.answers.document import Entry, answer_at, copied
from profiles.document.patterns import NONFILING
from profiles.engine.comparing.pairing import FILL, aligned, coded
from profiles.engine.comparing.seen import Seen
from profiles.engine.reading.claims import NOTHING, Claim, Reading, Token, Which, together
from profiles.engine.reading.phrases import CODE, KEY
from profiles.engine.reading.places import Place
from profiles.engine.reading.placing import Guess, Placing, fitting, presets
from profiles.engine.reading.sources import Source
from profiles.engine.reading.trial import Coded, Tagged, Trial, Written, entries_of
from profiles.engine.trace import filed_under
from profiles.values.value import Origin
from profiles.values.words import nonfiling_count

_MOST_ENTRIES_TRIED, _MOST_SWITCHES, _MOST_RETRACTIONS = 8, 8, 3


class Move(NamedTuple):
    answers: Entry
    changed: set[Place]
    #: How many of the field's subfields it does not claim to account for.
    unread: int = 0


def reading_field(trial: Trial, field: Seen, may_add: bool = True) -> Iterator[Move]:
    """Take the field as news, about an entry that is there or a new one."""
    for source, reading in trial.subject.reader.readings(field):
        for entries in _entries(trial, source, reading):
            if not may_add and max(entries, default=-1) >= len(_answers(trial, source.element)):
                continue
            bound = _bound(reading, source, entries)
            yield from _moves(trial, bound)
            # A note that names its entries holds against one that names none, and so seemed to be about them all.
            if source.pattern.alike and any(map(_only_names, _listed(reading))):
                yield from _moves(trial, bound, overwrite=True)


def naming_others(trial: Trial, field: Seen, but_by: Source) -> Iterator[Move]:
    """Take the field for a list of another element's entries."""
    for source, reading in trial.subject.reader.readings(field):
        named = {
            claim.entries[0]
            for claim in reading.claims.values()
            if claim.entries and claim.place.lists[0].names[0] != source.element.names[0]
        }
        if source is not but_by and len(named) > 1:
            yield from _moves(trial, reading)


def mending_field(trial: Trial, field: Seen, partner: Written) -> Iterator[Move]:
    """Believe the record against the answers that gave its nearest field."""
    source, found = partner.source, aligned(field, partner.seen)
    doubted = [*found.unread, *(held for held, _ in found.other), *found.reworded]
    codes = list(dict.fromkeys(piece.code for piece in (*doubted, *found.lacking)))
    parts = [[piece for piece in field.pieces if piece.code == code] for code in codes]
    parts = [pieces for pieces in parts if pieces and len(pieces) < len(field.pieces)]
    parts += [[]] if field.indicators != partner.seen.indicators else []
    reader = trial.subject.reader
    for reading in reader.read(source, field.only(sorted(doubted, key=lambda piece: piece.at)))[:2] if doubted else ():
        yield from _in_place_of(trial, partner, source, reading, overwrite=False)
    for reading in (reading for pieces in parts for reading in reader.read(source, field.only(pieces))[:2]):
        yield from _in_place_of(trial, partner, source, reading, overwrite=True)
    yield from _filing(trial, field, partner)
    kin = [(other, reading) for other, reading in reader.readings(field) if other.element is source.element]
    for other, reading in kin[:3] or [(source, reading) for reading in reader.read(source, field)[:3]]:
        yield from _in_place_of(trial, partner, other, reading, overwrite=True)
    beside = [piece for piece in partner.seen.pieces if piece.code in {other.code for other in found.lacking}]
    for piece in [*found.lacking, *(ours for _, ours in found.other), *beside][:_MOST_RETRACTIONS]:
        yield from retracting(trial, partner.traced.subfields[piece.at].origin)


def _filing(trial: Trial, field: Seen, partner: Written) -> Iterator[Move]:
    """A count of characters to skip tells the language of a title."""
    reader, source, title = trial.subject.reader, partner.source, filed_under(partner.traced.subfields).text
    profile, pairs = reader.profile, zip(field.indicators, partner.traced.indicators, strict=True)
    phrase = source.pattern.filing_language or profile.grammar.filing_language
    for count in (text for text, ours in pairs if ours.rule == NONFILING and text not in (ours.text, "0")):
        known = profile.vocabulary(profile.grammar.articles).terms
        language = next((code for code in known if str(nonfiling_count(title, [code], profile)) == count), None)
        for reading in reader.inverter.phrase(phrase, language, source.place, KEY) if phrase and language else ():
            if all(claim.place.is_rare for claim in reading.claims.values() if claim.says_something):
                yield from _moves(trial, _at(reading, source, partner.traced.key))


def switching(trial: Trial, partner: Written) -> Iterator[Move]:
    """What only a flag explains, such as the order of some credits, cannot be read from the words."""
    source = partner.source
    groups = {source.element, source.place}
    flags = (need for need in source.needs if isinstance(need, Place) and need.question.type == "flag")
    own = sorted((flag for flag in flags if flag.parent in groups), key=lambda flag: flag.names)
    for flag in islice(own, _MOST_SWITCHES):
        yield from _moves(trial, _at(Reading.of(flag, True), source, partner.traced.key))


def sharing_backwards(trial: Trial, source: Source) -> Iterator[Move]:
    """What a field says once, after several entries, may be said of each: "A ; B / directed by C"."""
    inner = (need for need in source.needs if isinstance(need, Place) and need.is_list and len(need.names) == 2)
    for place in sorted(
        (need for need in inner if len(need.lists) == 2 and need.lists[0] is not source.place), key=repr
    ):
        group, name = place.names
        entries = copied(trial.answers.get(group, []))
        for earlier, later in reversed([*pairwise(entries)]):
            if later.get(name) and not earlier.get(name):
                earlier[name] = copied(later[name])
        if entries and entries != trial.answers[group]:
            yield Move(trial.answers | {group: entries}, {place, *place.lists, *place.below()})


def sharing_field(trial: Trial, tagged: Tagged, lacking: Written) -> Iterator[Move]:
    """Where entries share a field, one that gives a field of its own may be meant to share one of the record's."""
    for field in tagged.held[:_MOST_ENTRIES_TRIED] if lacking.source.pattern.alike else ():
        for reading in trial.subject.reader.read(lacking.source, field)[:2]:
            yield from _moves(trial, _at(reading, lacking.source, lacking.traced.key))


def taking_twin(trial: Trial, tagged: Tagged, lacking: Written) -> Iterator[Move]:
    """A note that was read as free words may be the lacking one, saying something else."""
    at = tagged.twin_of(lacking)
    if at is None or not (partner := tagged.partner(at)):
        return
    for freed in islice(retracting(trial, partner.traced.origin), 1):
        without = trial.after(freed.answers, freed.changed)
        for reading in trial.subject.reader.read(lacking.source, tagged.held[at])[:2]:
            for move in _in_place_of(without, lacking, lacking.source, reading, overwrite=True):
                yield move._replace(changed=move.changed | freed.changed)
        yield freed


def retracting(trial: Trial, origin: Origin) -> Iterator[Move]:
    """Take back an answer behind something that the record lacks."""
    item = trial.subject.reader.item
    for path in [path for path in origin.paths if answer_at(trial.answers, path)][:_MOST_RETRACTIONS]:
        placing = Placing()
        yield Move(placing.without(trial.answers, item, path), placing.changed)


def reading_code(trial: Trial, found: Coded) -> Iterator[Move]:
    reader, pattern, held = trial.subject.reader, found.position.pattern, coded(found.data, found.position)
    assert pattern
    # A number that is coded as it was typed, such as a year, may be mistyped in that very input.
    for path in found.position.origin.paths if held.isdecimal() else ():
        if answer_at(trial.answers, path) == found.position.text:
            placing = Placing()
            yield Move(placing.without(trial.answers, reader.item, path, instead=held), placing.changed)
    readings, place = [NOTHING], found.source.place
    for at, code in enumerate(held.replace(" ", "").replace(FILL, "") if pattern.several else [held.rstrip() or " "]):
        said = reader.inverter.phrase(pattern.text, code, place, CODE)
        readings = together(readings, [reading.numbered(at) for reading in said])
    for overwrite, spread in ((False, False), (True, True)):
        for reading in readings:
            yield from _moves(trial, reading, overwrite, spread)
    yield from second_guesses(trial, place.needs(pattern.text))
    yield from _only_coded(trial, place.needs(pattern.text), held)


def _only_coded(trial: Trial, needs: Iterable[Place | str], code: str) -> Iterator[Move]:
    """Answers that no field words: that a book is a meeting's proceedings, or the year of a reprint's original."""
    for place in sorted((need for need in needs if isinstance(need, Place) and not need.lists), key=repr):
        asked, group = place.question, next(entries_of(trial.item, place.parent), None)
        if asked.type == "flag":
            yield from _moves(trial, Reading.of(place, True))
        elif asked.type in ("year", "number") and code.isdecimal() and asked.when and group and group.holds(asked.when):
            yield from _moves(trial, Reading.of(place, code))


def second_guesses(trial: Trial, needs: Iterable[Place | str]) -> Iterator[Move]:
    """A silent film with music and one without are worded alike, and only a code tells them apart."""
    for place in sorted((need for need in needs if isinstance(need, Place) and need.question.choices), key=repr):
        held = (entry.answers.get(place.names[-1]) for entry in entries_of(trial.item, place.parent))
        guess = next((answer for answer in held if isinstance(answer, Guess)), None)
        for key in guess.among[1:_MOST_SWITCHES] if guess else ():
            reading = Reading.of(place, (key,))
            for group in place.lists:
                reading = reading.about(group, Token(place))
            yield from _moves(trial, reading, spread=True)


def _in_place_of(trial: Trial, partner: Written, source: Source, reading: Reading, overwrite: bool) -> Iterator[Move]:
    if source.pattern.alike and source.element.is_list and len(sharers := _sharers(trial, partner)) > 1:
        yield from _moves(trial, _bound(reading, source, sharers), overwrite)
    yield from _moves(trial, _at(reading, source, partner.traced.key), overwrite)
    if source.pattern.alike and source.element.is_list and len(entries := _answers(trial, source.element)) > 1:
        yield from _moves(trial, _bound(reading, source, list(range(len(entries)))), overwrite)
    elif any(claim.place.lists and claim.place.lists[0] is not source.element for claim in reading.claims.values()):
        yield from _moves(trial, reading, overwrite, spread=True) if not source.place.lists else ()


def _sharers(trial: Trial, field: Written) -> list[int]:
    """The entries that were gathered into it: those that it names, and those that answer as its first does."""
    element = field.source.element
    paths = (path.split(".") for path in field.traced.sources)
    named = {int(path[1]) for path in paths if len(path) == 2 and path[0] == element.names[0]}
    said: defaultdict[int, list[object]] = defaultdict(list)
    for place in (place for place in field.source.inputs if place.lists[:1] == (element,)):
        for (at, *inner), answer in trial.held[place]:
            said[at].append((place, inner, answer))
    return sorted(named | {at for at in said if named and said[at] == said.get(min(named))})


def _moves(trial: Trial, reading: Reading, overwrite: bool = False, spread: bool = False) -> Iterator[Move]:
    """First without what the profile might conclude by itself, so that it goes on following the other answers."""
    claims = list(reading.claims.values())
    firm = [claim for claim in claims if not claim.weak]
    for chosen in [firm, claims] if len(firm) < len(claims) else [claims]:
        placing = Placing(overwrite, spread)
        if (answers := placing.applied(trial.answers, trial.subject.reader.item, chosen)) is not None:
            yield Move(answers, placing.changed, reading.unread)


def _answers(trial: Trial, element: Place) -> list[Entry]:
    entries: list[Entry] = trial.answers.get(element.names[0]) or presets(element)
    return entries


def _at(reading: Reading, source: Source, key: str) -> Reading:
    """About the entries that wrote the field with this key."""
    path = key.partition(":")[0].split(".")
    for group in source.place.lists:
        names = "".join(rf"{name}\.(?:\d+\.)?" for name in group.names[:-1])
        if found := re.match(rf"{names}{group.names[-1]}\.(\d+)", ".".join(path)):
            outermost = len(group.lists) == 1
            reading = _bound(reading, source, [int(found[1])]) if outermost else reading.about(group, int(found[1]))
    return reading


def _listed(reading: Reading) -> list[Claim]:
    """What a shared field says of its entries one by one."""
    first = ((claim, claim.entries[0] if claim.entries else None) for claim in reading.claims.values())
    return [claim for claim, which in first if isinstance(which, Token) and which.says]


def _gathered(reading: Reading, source: Source) -> dict[Which, list[Token]]:
    """For each of those entries, all in its list. Entries that are alike may be listed twice, as by year and title."""
    series: dict[object, list[Token]] = {}
    found: dict[Which, list[Token]] = {}
    for token in dict.fromkeys(claim.entries[0] for claim in _listed(reading)):
        assert isinstance(token, Token)
        found[token] = series.setdefault(token.series if source.pattern.alike else None, [])
        found[token].append(token)
    return found


def _entries(trial: Trial, source: Source, reading: Reading) -> Iterator[list[int]]:
    """The entries of the pattern's element that the field may be about."""
    if not source.place.lists or source.place.lists[0] is not source.element:
        yield []
        return
    entries, series = _answers(trial, source.element), _gathered(reading, source).values()
    for tokens in series:
        if named := _named(trial, source, tokens):
            yield named
            return
    if source.pattern.alike and any(map(_only_names, _listed(reading))):
        return
    own = [claim for claim in reading.claims.values() if claim.place.lists[:1] == (source.element,)]
    fits = fitting(entries, source.element, [claim for claim in own if claim.entries[0] is None])
    if source.pattern.each is None:
        spoken_for = _spoken_for(trial, source)
        fits = [at for at in fits if at not in spoken_for]
    count = max(map(len, series), default=1)
    if count > 1:
        yield from [fits[:count]] if len(fits) >= count else []
    else:
        yield from [sorted(fits)] if source.pattern.alike and len(fits) > 1 else []
        yield from ([at] for at in fits[:_MOST_ENTRIES_TRIED])
    yield list(range(len(entries), len(entries) + count))


def _spoken_for(trial: Trial, source: Source) -> set[int]:
    """The entries whose field by this pattern is already one of the record's."""
    tags = (trial.tags[tag] for tag in {found.traced.tag for found in trial.written[source]})
    partners = ((tagged.held[at], tagged.written[other]) for tagged in tags for at, other in tagged.pairs.items())
    matched = (found for held, found in partners if found.source is source and held.keys[0] == found.seen.keys[0])
    return {int(found.traced.key.partition(":")[0].split(".")[1]) for found in matched}


def _named(trial: Trial, source: Source, tokens: Iterable[Token]) -> list[int]:
    """The entries that these words name, if each names one."""
    entries = list(entries_of(trial.item, source.element))
    found = []
    for name, text in (token.says for token in tokens if token.says):
        defined = entries if source.element.defines(name) else []
        called = [entry for entry in defined if text in [value.text for value in entry.get(name)]]
        if not called:
            return []
        found.append(int(called[0].path.rpartition(".")[2]))
    return found


def _bound(reading: Reading, source: Source, entries: list[int]) -> Reading:
    """What is said of the field's entry is said of each of these, and a list of values is dealt out among them."""
    if not entries:
        return reading
    group, series = source.place.lists[0], _gathered(reading, source)
    claims: list[Claim] = []
    for claim in reading.claims.values():
        which = claim.entries[0] if claim.place.lists[:1] == (group,) else 0
        if isinstance(which, Token) and which.says:
            tokens = series[which]
            chosen = entries if len(tokens) == 1 else entries[tokens.index(which) :][:1]
            claims += (claim._replace(entries=(at, *claim.entries[1:])) for at in chosen if not _only_names(claim))
        elif which is None:
            claims += (claim._replace(entries=(at, *claim.entries[1:])) for at in entries)
        else:
            claims.append(claim)
    return Reading(reading.cost, {claim.key: claim for claim in claims}, reading.unread)


def _only_names(claim: Claim) -> bool:
    """The words by which a note names its entry come from answers that other fields give."""
    return not claim.place.is_list and claim.place.parent is not claim.place.lists[0]

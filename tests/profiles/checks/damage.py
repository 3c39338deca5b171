"""Each derived value of each example, damaged in turn.

`python -m tests.profiles.checks.damage [PEER...]` tries them all, beside commands such as marclint.
"""

import argparse
import json
import re
import subprocess
from collections import defaultdict
from dataclasses import dataclass, replace
from functools import cache
from random import Random
from tempfile import NamedTemporaryFile

from pymarc import Record

from profiles.answers.document import AnswersDocument
from profiles.checks.record import check_record
from profiles.document.fixtures import example_files
from profiles.document.schema import Template
from profiles.engine.analytic import compose_each
from profiles.engine.decompose import decompose
from profiles.engine.trace import Composition, TracedIndicator, TracedPosition
from profiles.marc21.mnemonic import field_to_line
from tests.profiles.support import record_of, shipped_templates

SEED, BETWEEN = 7, "Between two records"
RESTORED, FOUND, MISSED, CORRECT = "found and restored", "found", "missed", "another correct record"


@dataclass(frozen=True)
class Damage:
    case: str
    template: Template
    whole: Composition
    key: str
    text: str

    def __str__(self):
        field, part = self.whole.find(self.key)
        return f"{self.case} {field.tag} {self.key}: {part.text!r} to {self.text!r}"

    @property
    def tag(self):
        return self.whole.find(self.key)[0].tag

    @property
    def record(self):
        def changed(parts):
            return tuple(replace(part, override=self.text) if part.key == self.key else part for part in parts)

        fields = (
            replace(f, indicators=changed(f.indicators), subfields=changed(f.subfields), positions=changed(f.positions))
            for f in self.whole.fields
        )
        return Composition(tuple(fields)).record()


@cache
def damages(seed=SEED):
    """All but the date entered, the library's code and what an example overrules."""
    cases, chance = [], Random(seed)
    for path in example_files():
        document = AnswersDocument.parse(json.loads(path.read_bytes()))
        profile = shipped_templates()[document.template]
        template = Template(document.template, profile.name, profile)
        cases += ((path.stem, template, whole) for whole in compose_each(profile, document))
    values = [
        (case, template, whole, field, part)
        for case, template, whole in cases
        for field in whole.fields
        for part in field.parts
        if not field.declined and part.key and part.derived and part.override is None and not part.key.endswith("00-05")
        if not (field.tag == "040" and part.key[-1] in "ac")
    ]
    elsewhere = defaultdict(set)
    for _, template, _, field, part in values:
        elsewhere[_slot(template, field, part)].add(part.text)
    return [
        Damage(case, template, whole, part.key, _other(template, part, elsewhere[_slot(template, field, part)], chance))
        for case, template, whole, field, part in values
    ]


def _slot(template, field, part):
    return template.profile.id, field.tag, part.key.rpartition(".")[2].partition(":")[2].rstrip("23456789") or part.key


def _other(template, part, elsewhere, chance):
    """As a cataloguer might slip: another code of the list, what another record has there, a figure or a letter."""
    text = part.text
    if isinstance(part, TracedIndicator):
        return chance.choice(sorted(set("01234") - {text}))
    if isinstance(part, TracedPosition) and part.pattern.choices:
        codes = {
            term.code.ljust(len(text)) for term in template.profile.vocabulary(part.pattern.choices).terms.values()
        }
        return chance.choice(sorted(code for code in codes - {text} if code.strip("|") and len(code) == len(text)))
    if figures := list(re.finditer(r"\d", text)):
        at = figures[-1].start()
        return f"{text[:at]}{(int(text[at]) + 1) % 10}{text[at + 1 :]}"
    if others := sorted(other for other in elsewhere - {text} if len(other) == len(text) or not hasattr(part, "name")):
        return chance.choice(others)
    letters = [found.start() for found in re.finditer(r"\w", text)] or [0]
    at = chance.choice(letters)
    return f"{text[:at]}{'x' if text[at] != 'x' else 'z'}{text[at + 1 :]}"


def lines(record: Record):
    return [str(record.leader)[5:12], str(record.leader)[17:], *map(field_to_line, record.fields)]


_wholes = {}


def _whole(damage):
    """What is said of the undamaged record, and how far it departs from its answers, does not count."""
    if id(damage.whole) not in _wholes:
        record = damage.whole.record()
        document = decompose(damage.template, record)
        said = {(found.rule, found.field) for found in check_record(record, damage.template, document)}
        _wholes[id(damage.whole)] = said, _departures(document)
    return _wholes[id(damage.whole)]


def outcome(damage):
    """Where the damage is to a fact's only trace, the result is a faultless record of another item."""
    record, original = damage.record, lines(damage.whole.record())
    document = decompose(damage.template, record)
    index = next((at for at, (one, other) in enumerate(zip(original, lines(record), strict=True)) if one != other)) - 2
    findings = check_record(record, damage.template, document)
    news = [found for found in findings if (found.rule, found.field) not in _whole(damage)[0]]
    placed = [found for found in news if found.tag == damage.tag and found.field == (index if index >= 0 else None)]
    fixed = (found.fix.applied(record) for found in placed if found.fix)
    if any(result and lines(result) == original for result in fixed):
        return RESTORED
    if placed:
        return FOUND
    return MISSED if news or _departures(document) > _whole(damage)[1] else CORRECT


def _departures(document):
    return len(document.kept) + sum(found.proposed is not None for found in document.received.values())


def _peer_says(command, records):
    """Its lines on each record. One run reads them all, with a record between them that it must name."""
    between = record_of(f"=001  {BETWEEN}", f"=245  0x$a{BETWEEN}.").as_marc()
    with NamedTemporaryFile(suffix=".mrc") as file:
        file.write(b"".join(between + record.as_marc() for record in records))
        file.flush()
        run = subprocess.run([command, file.name], capture_output=True, text=True, errors="replace", check=False)
    said = [set(lines.splitlines()) for lines in re.split(rf"(?m)^.*{BETWEEN}.*$", run.stdout)[1:]]
    assert len(said) == len(records)
    return said


def found_by(command, chosen):
    """How many of them it says something new about, on the damaged tag."""
    before = _peer_says(command, [damage.whole.record() for damage in chosen])
    after = _peer_says(command, [damage.record for damage in chosen])
    return sum(
        any(re.search(rf"(^|\t){damage.tag}\b", line) for line in new - old)
        for damage, old, new in zip(chosen, before, after, strict=True)
    )


def main(seed, every, peers):
    outcomes = defaultdict(list)
    for damage in damages(seed)[::every]:
        outcomes[result := outcome(damage)].append(damage)
        if result != RESTORED:
            print(f"{result}: {damage}", flush=True)
    for result, chosen in outcomes.items():
        print(f"{result}: {len(chosen)}", {peer: found_by(peer, chosen) for peer in peers})


if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("peers", nargs="*", metavar="PEER")
    parser.add_argument("--seed", type=int, default=SEED)
    parser.add_argument("--every", type=int, default=1, metavar="N", help="try only every nth")
    main(**vars(parser.parse_args()))

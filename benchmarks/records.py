"""Any number of varied records, modelled on a few real ones: python -m benchmarks.records COUNT FILE

Each takes the fields of a real record, with numbers of its own and with its title, names and subjects drawn afresh.
A draw is either new or repeats an earlier draw, so a few words and headings are very common and most are rare.
"""

import argparse
import re
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import count, islice
from pathlib import Path
from random import Random

from pymarc import Record
from stdnum import ean

from catalog.serializers import iso2709
from catalog.serializers.formats import Reading, read_file
from catalog.serializers.unparsed import Texts, UnparsedRecord
from profiles.messages import Problem

MODELS = Path(__file__).resolve().parents[2] / "shared" / "corpus" / "ordinary"
#: How often a draw is new.
NOVELTY = {"word": 0.05, "surname": 0.2, "forename": 0.02, "person": 0.35, "body": 0.15, "topic": 0.05, "series": 0.15}
#: What a short record keeps: the first field of each of these groups, and the second of the last two.
SHORT = ("008", "020", "1..", "245", "26[04]", "300", "65[01]", "7[01]0")
_NUMBERS = ("001", "003", "010", "015", "016", "017", "019", "024", "035")
_BIBLIOGRAPHIC = "acdefgijkmoprt"
_LONGEST_MODEL = 50_000
_FIRST_TEXT = re.compile("(?<=\x1fa)[^\x1f]*?(?=[ /:;=,.]*(?:\x1f|$))")
_WORD = re.compile(r"[^\W\d_]+")

Fields = list[tuple[str, str]]


class Skewed:
    """Simon's process, which gives the frequencies of Zipf's law."""

    def __init__(self, random: Random, novelty: float, new: Callable[[], str], earlier: list[str]) -> None:
        self._random, self._novelty, self._new, self._drawn = random, novelty, new, list(earlier)

    def __call__(self) -> str:
        is_new = len(self._drawn) < 100 or self._random.random() < self._novelty
        self._drawn.append(self._new() if is_new else self._random.choice(self._drawn))
        return self._drawn[-1]


class Generator:
    def __init__(self, source: Path, seed: int, short: bool) -> None:
        self._random = Random(seed)
        models = list(_models(source))
        if not models:
            sys.exit(f"There are no bibliographic records in {source}. Name a file or a folder with --models.")
        self._models = [(leader, _shortened(fields) if short else fields) for leader, fields in models]
        firsts = [(tag, text[0]) for _, fields in models for tag, data in fields if (text := _FIRST_TEXT.search(data))]
        words = [word for tag, text in firsts if tag == "245" for word in _WORD.findall(text.lower())]
        names = [text.partition(", ") for tag, text in firsts if tag in ("100", "700")]
        self._stems = [word for word in dict.fromkeys(words) if len(word) > 4] or ["record"]
        self.word = self._skewed("word", self._coined, words)
        surname = self._skewed("surname", lambda: self._coined().title(), [name[0] for name in names])
        forename = self._skewed("forename", lambda: self._coined().title(), [name[2] for name in names if name[2]])
        person = self._skewed("person", lambda: f"{surname()}, {forename()}", [])
        body = self._skewed("body", lambda: f"{self._phrase(1, 2)} {surname()}", [])
        topic = self._skewed("topic", lambda: self._phrase(1, 3), [text for tag, text in firsts if tag == "650"])
        series = self._skewed("series", lambda: self._phrase(2, 4), [])
        self._drawn_for: dict[str, Callable[[], str]] = {
            **dict.fromkeys(("100", "600", "700", "800"), person),
            **dict.fromkeys(("110", "111", "610", "710", "711"), body),
            **dict.fromkeys(("130", "240", "245", "246", "730", "740"), lambda: self._phrase(2, 7)),
            **dict.fromkeys(("440", "490", "830"), series),
            "650": topic,
        }

    def __iter__(self) -> Iterator[bytes]:
        """In ISO 2709 and UTF-8. The same seed gives the same records."""
        isbns = (f"978{number * 7_654_321 % 10**9:09}" for number in count(1))
        for number in count(1):
            leader, fields = self._random.choice(self._models)
            control, data = [f"\x1e001g{number:08}\x1e003XX-G"], list[str]()
            for tag, text in fields:
                if tag == "020":
                    text = f"  \x1fa{(isbn := next(isbns))}{ean.calc_check_digit(isbn)}"
                elif tag == "035":
                    text = f"  \x1fa(XX-{len(data)}){number}"
                elif tag in _NUMBERS:
                    continue
                elif (draw := self._drawn_for.get(tag)) and (first := _FIRST_TEXT.search(text)):
                    text = text[: first.start()] + draw() + _after_name(tag, text[first.end() :])
                    text = f"{text[0]}0{text[2:]}" if tag == "245" else text
                (control if tag < "010" else data).append(f"\x1e{tag}{text}")
            yield iso2709.encode(UnparsedRecord(leader, Texts("".join(control), "".join(data))))

    def _skewed(self, name: str, new: Callable[[], str], earlier: list[str]) -> Skewed:
        return Skewed(self._random, NOVELTY[name], new, earlier)

    def _coined(self) -> str:
        start, end = self._random.choices(self._stems, k=2)
        return f"{start[: self._random.randint(2, 5)]}{end[-self._random.randint(3, 5) :]}"

    def _phrase(self, fewest: int, most: int) -> str:
        return " ".join([self.word() for _ in range(self._random.randint(fewest, most))]).capitalize()


def _after_name(tag: str, rest: str) -> str:
    """Without the model's dates and the like, which would make each use of a drawn name another heading."""
    return re.sub("\x1f[bcdq0][^\x1f]*", "", rest) if tag[1:] in ("00", "10") else rest


def _models(source: Path) -> Iterator[tuple[str, Fields]]:
    seen = set()
    for record in _records_in(source):
        if str(record.leader)[6] in _BIBLIOGRAPHIC and "245" in record:
            try:
                data = iso2709.encode(record)
            except Problem:
                continue
            head, *texts, _ = data.decode().split("\x1e")
            # A folder may hold one record in several formats.
            if len(data) < _LONGEST_MODEL and (title := str(record["245"])) not in seen:
                seen.add(title)
                yield head[:24], list(zip(re.findall("(...).{9}", head[24:]), texts, strict=True))


def _records_in(source: Path) -> Iterator[Record]:
    for path in sorted(source.iterdir()) if source.is_dir() else [source] * source.exists():
        with path.open("rb") as file:
            try:
                yield from (item.record for item in read_file(file) if isinstance(item, Reading))
            except Problem as problem:
                print(f"{path}: {problem}", file=sys.stderr)


def _shortened(fields: Fields) -> Fields:
    kept, times = [], Counter[str]()
    for tag, text in fields:
        if group := next((group for group in SHORT if re.fullmatch(group, tag)), None):
            times[group] += 1
            kept += [(tag, text)] * (times[group] <= 1 + (group in SHORT[-2:]))
    return kept


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--models", type=Path, default=MODELS, help="a file or folder of real records (%(default)s)")
    parser.add_argument("--seed", type=int, default=1, metavar="N", help="of the variations (%(default)s)")
    parser.add_argument("--short", action="store_true", help="keep only a record's main fields and five headings")


def generated(given: argparse.Namespace) -> Iterator[bytes]:
    return iter(Generator(given.models, given.seed, given.short))


def write(records: Iterator[bytes], how_many: int, path: Path) -> Path:
    with path.open("wb") as file:
        file.writelines(islice(records, how_many))
    return path


if __name__ == "__main__":
    options = argparse.ArgumentParser(description="Write varied records in ISO 2709.")
    options.add_argument("count", type=int)
    options.add_argument("file", type=Path)
    add_arguments(options)
    arguments = options.parse_args()
    write(generated(arguments), arguments.count, arguments.file)

"""The items to be catalogued, the records that they must give, and how records are compared."""

import json
import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Self

from profiles.answers.document import AnswersDocument, Entry, answer_at
from profiles.document.fixtures import example_files
from profiles.document.schema import Profile
from profiles.engine.analytic import compose_each

SECOND_EDITIONS = Path(__file__).with_name("second_editions.json")
#: Stands for the first edition's control number, which is not known until it is finished.
FIRST_EDITION = "FIRST_EDITION"
OWN_TAGS = ("001", "003", "005")


@dataclass(frozen=True)
class Case:
    name: str
    document: AnswersDocument
    #: The case of which it is a second edition.
    edition_of: str = ""
    #: Whether it begins with “Derive” and not with a template.
    is_derived: bool = False

    @property
    def answers(self) -> Entry:
        return self.document.answers

    @property
    def template(self) -> str:
        return self.document.template

    @property
    def is_ordered(self) -> bool:
        """The video cases lay down no order for the repeats of one tag."""
        return "works" not in self.answers

    def linked_to(self, number: str) -> Self:
        text = self.document.model_dump_json().replace(FIRST_EDITION, number)
        return replace(self, document=AnswersDocument.model_validate_json(text))

    def expected(self, profile: Profile, folder: Path) -> list[str]:
        """Its records as MARC text: those in the folder or, if it has none, those that its answers give."""
        if (file := folder / f"{self.name}.mrk").exists():
            return re.split(r"\n\n+", file.read_text(encoding="utf-8").strip())
        return [str(composition.record()) for composition in compose_each(profile, self.document)]

    def differences(self, found: list[str], expected: list[str]) -> list[str]:
        made, wanted = (_comparable(records, self.is_ordered) for records in (found, expected))
        lines = [f"- {line}" for line in wanted if line not in made] + [
            f"+ {line}" for line in made if line not in wanted
        ]
        return lines or ([] if made == wanted else ["The fields differ in their order or number."])


def all_cases() -> dict[str, Case]:
    files = sorted(example_files(), key=lambda file: [part.zfill(2) for part in file.stem.split("-")])
    cases = {file.stem: Case(file.stem, AnswersDocument.model_validate_json(file.read_bytes())) for file in files}
    for name, edition in json.loads(SECOND_EDITIONS.read_bytes()).items():
        document = cases[edition["of"]].document.model_copy(deep=True)
        document.template = edition.get("template", document.template)
        for path, answer in edition["changes"].items():
            holder, _, key = path.rpartition(".")
            entry = answer_at(document.answers, holder) if holder else document.answers
            entry.pop(key, None)
            entry.update({} if answer is None else {key: answer})
        cases[name] = Case(name, document, edition["of"], edition.get("derived", False))
    return cases


def as_typed(record: str) -> str:
    """The baseline: a record's text without the fields that any editor fills in."""
    return "".join(f"{line}\n" for line in record.splitlines() if line[1:4] not in OWN_TAGS)


def _comparable(records: list[str], is_ordered: bool) -> list[str]:
    """Without the lengths and the day of cataloguing. A link to a fellow record gives its place among them."""
    numbers = [match[1] if (match := re.search(r"^=001  (.+)", record, re.M)) else None for record in records]
    lines = []
    for at, record in enumerate(records, 1):
        fields = []
        for line in as_typed(record).splitlines():
            tag, data = line[1:4], line[6:]
            data = {"LDR": (data[5:12] + data[17:]).replace("\\", " "), "008": data[6:]}.get(tag, data)
            before, mark, number = data.rpartition("$w")
            fields.append(f"{tag} {before}{mark}{numbers.index(number) + 1 if number in numbers else number}")
        repeats_sorted = [
            field for tag in dict.fromkeys(f[:3] for f in fields) for field in sorted(fields) if field[:3] == tag
        ]
        lines += [f"{at}: {field}" for field in (fields if is_ordered else repeats_sorted)]
    return lines

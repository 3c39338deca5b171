"""Catalogue each case in turn in one library, and print what it cost."""

from collections import Counter
from collections.abc import Iterable
from pathlib import Path

from playwright.sync_api import Page

from benchmarks.keystrokes.cases import Case, as_typed
from benchmarks.keystrokes.cataloguer import Cataloguer
from benchmarks.keystrokes.keyboard import Keyboard, fingers
from catalog.accounts.library import templates_in_use
from catalog.models import Library, Record

BAR, SECOND_EDITION_BAR = 0.60, 0.20
HEADINGS = ("text", "navigation", "keys", "MARC", "ratio", "strictly")


def count(page: Page, cases: Iterable[Case], folder: Path, is_whole: bool) -> bool:
    """Whether every record is right and every bar is met. The overall one is for the whole set of cases."""
    total: Counter[str] = Counter()
    purposes: Counter[str] = Counter()
    numbers: dict[str, str] = {}
    passed = True
    _print("", *HEADINGS)
    for case in cases:
        keys = Keyboard(page)
        records, differences = catalogue(keys, case.linked_to(numbers.get(case.edition_of, "")), folder)
        numbers[case.name] = records[0].control_number
        text = "".join(as_typed(str(record.current.marc_record())) for record in records)
        counted = keys.presses + Counter(baseline=len(text), baseline_fingers=fingers(text))
        passed &= _report(case.name, counted, SECOND_EDITION_BAR if case.edition_of else None) and not differences
        print("".join(f"    {line}\n" for line in differences), end="")
        if not case.edition_of:
            total += counted
            purposes += keys.purposes
    passed &= _report("The reference cases", total, BAR if is_whole else None)
    print("Their navigation:", ", ".join(f"{purpose} {presses}" for purpose, presses in purposes.most_common()))
    return passed


def catalogue(keys: Keyboard, case: Case, folder: Path) -> tuple[list[Record], list[str]]:
    """The records that it gave, and how they differ from the case's."""
    if library := case.document.library:
        Library.objects.update(agency=library.agency, national=bool(library.national))
    profile = templates_in_use()[case.template].policy.template(case.template).profile
    earlier = list(Record.objects.values_list("pk", flat=True))
    Cataloguer(keys, profile, case).catalogue()
    records = list(Record.objects.exclude(pk__in=earlier).order_by("pk"))
    found = [str(record.current.marc_record()) for record in records]
    return records, case.differences(found, case.expected(profile, folder))


def _report(name: str, counted: Counter[str], bar: float | None) -> bool:
    keys = counted["text"] + counted["navigation"]
    ratio, strictly = keys / counted["baseline"], counted["fingers"] / counted["baseline_fingers"]
    is_met = bar is None or ratio <= bar
    verdict = [] if bar is None else [f"bar {bar:.2f}", "met" if is_met else "MISSED"]
    _print(
        name,
        counted["text"],
        counted["navigation"],
        keys,
        counted["baseline"],
        f"{ratio:.3f}",
        f"{strictly:.3f}",
        *verdict,
    )
    return is_met


def _print(name: str, *cells: object) -> None:
    print(f"{name:<24}", *(f"{cell!s:>10}" for cell in cells), flush=True)

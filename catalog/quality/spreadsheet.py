"""The findings as CSV, to be opened in a spreadsheet."""

import csv
import io
import unicodedata
from collections.abc import Iterable, Iterator

from django.db.models import QuerySet
from django.utils import translation
from django.utils.translation import gettext as _

from catalog.jobs.batching import in_key_order
from catalog.models import StoredFinding
from catalog.quality.showing import place_of
from profiles.marc21.text import clean

# Excel takes a file for UTF-8 only if it begins so.
BYTE_ORDER_MARK = "\ufeff"
ROWS = 2000


def spreadsheet(findings: QuerySet[StoredFinding], titles: dict[str, str], language: str) -> Iterator[bytes]:
    # Where the comma is the decimal mark, Excel expects semicolons.
    delimiter = "," if language == "en" else ";"
    with translation.override(language):
        columns = [_("Record"), _("Title"), _("Severity"), _("Rule"), _("Field"), _("Message")]
        columns += [_("Section of the policy"), _("Before"), _("After")]
        severities = {"error": _("Error"), "warning": _("Warning")}
    yield (BYTE_ORDER_MARK + _lines([columns], delimiter)).encode()
    for batch in in_key_order(findings.select_related("examination__record").defer("examination__marc"), ROWS):
        rows = (
            _row(finding, severities[finding.severity], titles.get(finding.rule, ""), language) for finding in batch
        )
        yield _lines(rows, delimiter).encode(errors="replace")


def _row(finding: StoredFinding, severity: str, rule: str, language: str) -> list[str]:
    examination, record, fix = finding.examination, finding.examination.record, finding.fix or {}
    return [
        record.control_number if record else str(examination.position),
        record.title if record else examination.title,
        severity,
        rule,
        # By itself, 008 would be read as a number and 008/07-10 as a date.
        f"MARC {place_of(finding.tag, finding.part)}" if finding.tag else "",
        finding.message[language],
        finding.section,
        " | ".join(line.removeprefix("=") for line in fix.get("removed", ())),
        " | ".join(filter(None, [fix.get("leader"), *(line.removeprefix("=") for line in fix.get("added", ()))])),
    ]


def _lines(rows: Iterable[list[str]], delimiter: str) -> str:
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, quoting=csv.QUOTE_ALL).writerows(map(harmless, row) for row in rows)
    return text.getvalue()


def harmless(cell: str) -> str:
    """Text that a spreadsheet would run as a formula gets an apostrophe before it."""
    cell = clean(cell)
    return f"'{cell}" if unicodedata.normalize("NFKC", cell[:1]) in ("=", "+", "-", "@") else cell

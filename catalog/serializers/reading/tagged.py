"""Reading what a catalogue's MARC view gives when it is copied from a browser.

No two systems agree on it, so the layout is worked out from each record's own lines.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from catalog.serializers import limits
from catalog.serializers.reading import lines, mending, tagged_codes
from catalog.serializers.reading.repairs import Found, Repairs
from catalog.serializers.reading.tagged_layout import GAP, OPENING, Layout
from profiles.messages import Message, Problem

_LEADER_WORDS = "(?i:LDR|LEADER|Cabecera|L[ií ]der|Cap[cç ]alera|Guide|Label)"
_BLANK = r"[ #^_\\*.\-]"
_LEADER = rf"[a-z]{{2}}(?:[a-z]|{_BLANK}){{1,3}}22.{{1,8}}45\S{{2}}"
_LEADER_LINE = re.compile(
    rf"""\s*(?:\d{{9}}[ ])?\.?(?:
        (?=(?:\d{{5}})?{_LEADER}\s*$)
        | {_LEADER_WORDS}\b[.:]?(?=.*[a-z]{{2}})
        | 000[.:]?(?=.{{0,16}}{_LEADER} | [\s:]+(?:\|a)?[acdefgijkmoprtz][abcdims ]\s.{{0,5}}$)
    )(?P<rest>.*)""",
    re.VERBOSE,
)
_FIELD_LINE = re.compile(
    r"(?P<indent>\s*)(?:\d{9} (?=\w{3}.{0,2} L ))?"
    r"(?:\.(?=\w{3}\.))?(?P<tag>\d{3}|[A-Z]{3}(?![A-Za-z]))[.:]?(?P<rest>.*)"
)
_BOUNDARY = re.compile(r"\*\*\* DOCUMENT BOUNDARY|(?:\d{9} )?FMT\s+(?:L )?[A-Z]{2}\s*$")
_FURNITURE = re.compile(rf"\s*(?:FORM=\w+|(?:{_LEADER_WORDS}|000):?|[-=_*]{{3,}})\s*$")
_ONLY_GAP = re.compile(f"{GAP}$")
_LABELLED = re.compile(r"\s*\d{3} (?:\S{1,2} )?- ?[A-ZÁÉÍÓÚ]{4}")
_CODE_FIRST = re.compile(r"(?<!\S)([a-z0-9])\|(?=\s|$)")
_SPACES = re.compile("[\xa0\u2002-\u200a\u202f]")


class _Line(NamedTuple):
    text: str
    tag: str = ""
    rest: str = ""
    indent: int = 0


def read(chunks: Iterable[bytes], encoding: str | None) -> Iterator[Found | Problem]:
    return lines.read(chunks, encoding, _tag_of, _parse)


def is_tagged(text: str) -> bool:
    """Lines that start with three digits are common. Something more must say MARC."""
    found = [line for line in _lines(_plain(text.splitlines()[:500])) if line.tag]
    return any(
        (line.tag == lines.LEADER and len(found) > 1)
        or (line.tag.isdigit() and (opening := OPENING.match(line.rest)) and opening["code"].isalpha())
        or (line.tag == "245" and re.match(r"[\s:]*[01]\s?\d[\s:]*[^\W\d_]", line.rest))
        or (line.tag == "008" and re.match(r"[\s:]*\d{6}[a-z|]", line.rest))
        or (line.tag.isdigit() and re.search(r"[‡ǂ][a-z]|[:/;,] ?[|$][bcd]", line.rest))
        or (line.tag == "245" and _LABELLED.match(line.text))
        for line in found
    )


def _tag_of(text: str) -> str | None:
    if _BOUNDARY.match(text):
        return lines.BOUNDARY
    line = _line(text)
    # An indented line that starts with a number is more likely the rest of a field.
    return line.tag if line.tag == lines.LEADER or (line.tag.isdigit() and line.indent < 5) else None


def _line(text: str) -> _Line:
    if match := _LEADER_LINE.match(text):
        return _Line(text, lines.LEADER, match["rest"])
    match = _FIELD_LINE.match(text)
    if match and (match["tag"].isdigit() or OPENING.match(match["rest"]) or match["rest"].lstrip(" ")[:1] == "\t"):
        return _Line(text, match["tag"], match["rest"], len(match["indent"]))
    return _Line(text)


def _plain(texts: list[str]) -> list[str]:
    text = _SPACES.sub(" ", "\n".join(texts))
    if len(_CODE_FIRST.findall(text)) > len(re.findall(r"\s\|[a-z]", text)):
        text = _CODE_FIRST.sub(r"|\1", text)
    return [line for line in text.split("\n") if not (_BOUNDARY.match(line) or _FURNITURE.match(line))]


def _lines(texts: list[str]) -> list[_Line]:
    """Some tables are copied with a line for each cell: the tag, each indicator, the text."""
    found: list[_Line] = []
    for line in map(_line, texts):
        last = found[-1] if found else _Line("")
        is_control = last.tag.startswith("00")
        waiting = last.tag.isdigit() and (not last.rest.strip() if is_control else _ONLY_GAP.match(last.rest))
        starts_anew = line.tag.isdigit() and (not line.rest.strip() or line.rest[0].isspace())
        if not waiting or starts_anew:
            found.append(line)
        elif line.text.strip():
            found[-1] = last._replace(rest=f"{last.rest.rstrip()}\t{line.text.strip()}")
    return found


def _parse(texts: list[str], encoding: str, repairs: Repairs) -> Found:
    if sum(bool(_LABELLED.match(text)) for text in texts) > 1:
        raise Problem(Message("This view names the subfields instead of giving their codes. Copy the plain MARC view."))
    found = _lines(_plain(texts))
    limits.check_fields(sum(bool(line.tag) for line in found) - 1)
    layout = Layout([(line.tag, line.rest) for line in found if line.tag >= "010" and line.tag != lines.LEADER])
    leader, raw, dashed = None, list[mending.RawField](), False
    for tag, rest in _fields(found, layout, repairs):
        if tag == lines.LEADER:
            leader, dashed = tagged_codes.leader_of(rest, repairs), "-" in rest
        elif tag < "010":
            raw.append((tag, tagged_codes.control_data(tag, rest, repairs, dashed=dashed), []))
        else:
            raw.append((tag, *layout.parse(tag, rest)))
    return mending.found(leader, raw, encoding, repairs)


def _fields(found: list[_Line], layout: Layout, repairs: Repairs) -> Iterator[tuple[str, str]]:
    indents = Counter(line.indent for line in found if line.tag.isdigit())
    margin = indents.most_common(1)[0][0] + 2 if indents else 0
    fields: list[tuple[str, list[str]]] = []
    after_blank = False
    for line in found:
        last = fields[-1][0] if fields else ""
        in_data = last >= "010" and last != lines.LEADER
        if not line.text.strip():
            after_blank = True
            continue
        if line.tag == lines.LEADER or (line.tag and line.indent <= margin and layout.opens(line.tag, line.rest, last)):
            fields.append((line.tag, [line.rest]))
        elif in_data and layout.starts_subfield(line.text):
            fields[-1][1].append(line.text)
        elif in_data and not after_blank:
            # Only an indented line is surely wrapped. Any other may be the foot of the page.
            if not line.text[0].isspace():
                lines.note_joined(line.text, last, repairs)
            fields[-1][1].append(line.text)
        else:
            lines.note_left_out(line.text, repairs)
        after_blank = False
    return ((tag, "\n".join(parts)) for tag, parts in fields)

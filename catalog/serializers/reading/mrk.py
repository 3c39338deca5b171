"""Reading MARCMaker text, also as people leave it after editing it or sending it by mail."""

import re
from collections.abc import Iterable, Iterator

from pymarc import Subfield

from catalog.serializers import limits
from catalog.serializers.reading import lines, mending
from catalog.serializers.reading.repairs import Found, Repairs
from profiles.marc21 import mnemonic
from profiles.messages import Message, Problem

# Text copied from a web page has no-break spaces after the tag.
_LINE = re.compile(r"[ \t\xa0]*=([0-9A-Za-z]{3})(?:\t|[ \xa0]{1,2}|$)(.*)", re.DOTALL)
_PADDED_LEADER = re.compile(r"=LDR  .{23}\S([ \t]+)$")
_DELIMITER = re.compile(r"\$(?=[!-#%-~])")


def read(chunks: Iterable[bytes], encoding: str | None) -> Iterator[Found | Problem]:
    return lines.read(chunks, encoding, _tag_of, _parse)


def _tag_of(line: str) -> str | None:
    if not (match := _LINE.match(line)):
        return None
    return lines.LEADER if match[1].upper() in (lines.LEADER, "000") else match[1]


def _parse(texts: list[str], encoding: str, repairs: Repairs) -> Found:
    limits.check_fields(sum(text.startswith("=") for text in texts) - 1)
    leader, raw = None, []
    for tag, content in _fields(_unpadded(texts), repairs):
        if tag == lines.LEADER:
            leader = mnemonic.unescape_coded(content)
        elif tag.startswith("00") and tag.isdigit():
            raw.append((tag, mnemonic.unescape_coded(content), list[Subfield]()))
        else:
            raw.append(_data_field(tag, content, repairs))
    # MarcEdit shows a record in MARC-8 as ASCII, with mnemonics and references.
    is_marc8 = (leader or "")[9:10] == " " and all(map(str.isascii, texts))
    return mending.found(leader, raw, encoding, repairs, references=is_marc8 or encoding == "marc-8")


def _unpadded(texts: list[str]) -> list[str]:
    """Spaces at the end of a line are text, unless the leader has them too."""
    padding = next(filter(None, map(_PADDED_LEADER.match, texts[:3])), None)
    return [text.removesuffix(padding[1]) for text in texts] if padding else texts


def _fields(texts: list[str], repairs: Repairs) -> Iterator[tuple[str, str]]:
    fields: list[tuple[str, list[str]]] = []
    continues = False
    for text in texts:
        if match := _LINE.match(text):
            tag = _tag_of(text) or ""
            fields.append((tag, [match[2]]))
            continues = tag != lines.LEADER and tag >= "010"
        elif not text.strip():
            continues = False
        elif continues:
            lines.note_joined(text, fields[-1][0], repairs)
            parts = fields[-1][1]
            parts[-1] = parts[-1].rstrip()
            parts.append(text.lstrip() if _DELIMITER.match(text.lstrip()) else f" {text.lstrip()}")
        else:
            lines.note_left_out(text, repairs)
    return ((tag, "".join(parts)) for tag, parts in fields)


def _data_field(tag: str, content: str, repairs: Repairs) -> mending.RawField:
    head, *parts = _DELIMITER.split(content)
    if content.count("$") > len(parts):
        repairs.note(Message("A “$” that opens no subfield was kept as text."), tag)
    subfields = [Subfield(part[0], _unescape(part[1:])) for part in parts]
    return tag, head[:2].replace("\\", " ") + _unescape(head[2:]), subfields


def _unescape(text: str) -> str:
    """After {esc} come letters of another MARC-8 alphabet, which are decoded when the record is mended."""
    return mnemonic.unescape(text.replace("{esc}", "\x1b")) if "{" in text else text

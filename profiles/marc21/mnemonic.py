"""One field as one line of MARCMaker (mrk) text, and back."""

import re
import unicodedata
from html.entities import html5

from pymarc import Field, Indicators, Subfield

from profiles.messages import Message, Problem

_RESERVED = {"dollar": "$", "bsol": "\\", "lcub": "{", "rcub": "}"}
# As in MARC-8, an accent's mnemonic stands before its letter.
_ACCENTS = {
    "grave": "\u0300", "acute": "\u0301", "circ": "\u0302", "tilde": "\u0303", "macr": "\u0304",
    "breve": "\u0306", "dot": "\u0307", "uml": "\u0308", "diaer": "\u0308", "hooka": "\u0309",
    "ring": "\u030a", "dblac": "\u030b", "caron": "\u030c", "candra": "\u0310", "commaa": "\u0313",
    "rcommaa": "\u0315", "rcedil": "\u031c", "dotb": "\u0323", "dbldotb": "\u0324", "ringb": "\u0325",
    "commab": "\u0326", "cedil": "\u0327", "ogon": "\u0328", "breveb": "\u032e", "under": "\u0332",
    "dblunder": "\u0333", "llig": "\ufe20", "rlig": "\ufe21", "ldbltil": "\ufe22", "rdbltil": "\ufe23",
}  # fmt: skip
_CHARACTERS = {
    # Most letters and signs are named as in HTML: {eacute}, {AElig}, {iquest}.
    **{name[:-1]: text for name, text in html5.items() if name.endswith(";") and " " < text < "\u0500"},
    "Ostrok": "Ø", "ostrok": "ø", "Ohorn": "Ơ", "ohorn": "ơ", "Uhorn": "Ư", "uhorn": "ư",
    "softsign": "ʹ", "hardsign": "ʺ", "mlrhring": "ʼ", "mllhring": "ʻ", "scriptl": "ℓ",
    "flat": "♭", "sharp": "♯", "phono": "℗", "euro": "€", "ndash": "–", "mdash": "—",
    "joiner": "\u200d", "nonjoin": "\u200c",
    **_RESERVED,
}  # fmt: skip
_ESCAPES = str.maketrans(
    {sign: f"{{{name}}}" for name, sign in _RESERVED.items()}
    | {chr(control): f"{{U+{control:04X}}}" for control in range(0x20)}
)
_MNEMONIC_OR_CHARACTER = re.compile(r"\{U\+(?!D[89A-F])([0-9A-F]{4})\}|\{(\w+)\}|.", re.DOTALL)
# Text copied from a web page has no-break spaces after the tag.
_CONTROL_LINE = re.compile(r"=(00[0-9])(?:[ \xa0]{2}(.*))?")
_DATA_LINE = re.compile(r"=(?!00[0-9]|LDR)([0-9A-Za-z]{3})[ \xa0]{2}([ -#%-~]{2})((?:\$[!-#%-~][^$\n]*)*)")


def field_to_line(field: Field) -> str:
    if field.control_field:
        return f"={field.tag}  {escape_coded(field.data or '')}"
    indicators = (field.indicator1 + field.indicator2).replace(" ", "\\")
    subfields = "".join(f"${code}{value.translate(_ESCAPES)}" for code, value in field.subfields)
    return f"={field.tag}  {indicators}{subfields}"


def line_to_field(line: str) -> Field:
    line = line.rstrip("\r\n")
    # After {esc} come letters of another MARC-8 alphabet, which would pass for Latin ones.
    if "{esc}" in line:
        raise Problem(Message("The mnemonic {esc} cannot be read. Save the file as UTF-8."))
    if match := _CONTROL_LINE.fullmatch(line):
        return Field(match[1], data=unescape_coded(match[2] or ""))
    if match := _DATA_LINE.fullmatch(line):
        subfields = [Subfield(part[0], unescape(part[1:])) for part in match[3].split("$")[1:]]
        return Field(match[1], Indicators(*match[2].replace("\\", " ")), subfields)
    raise Problem(Message("“%(line)s” is not a field written like “=245  10$aTitle”.", line=line[:40]))


def escape_coded(data: str) -> str:
    """Write a leader or a control field, with a backslash for each blank."""
    return data.translate(_ESCAPES).replace(" ", "\\")


def unescape_coded(text: str) -> str:
    return unescape(text.replace("\\", " "))


def unescape(text: str) -> str:
    if "{" in text:
        letters, accents = [], ""
        for match in _MNEMONIC_OR_CHARACTER.finditer(text):
            code_point, name = match.groups()
            if name in _ACCENTS:
                accents += _ACCENTS[name]
                continue
            # Braces around any other word are the cataloguer's own text.
            letter = chr(int(code_point, 16)) if code_point else _CHARACTERS.get(name, match[0])
            letters.append(letter + accents)
            accents = ""
        text = "".join(letters) + accents
    return unicodedata.normalize("NFC", text)

"""The encodings that records come in, by name."""

import codecs
import re

from profiles.messages import Message, Problem

UTF8, MARC8, UTF8_TWICE = "utf-8", "marc-8", "utf-8-twice"


class _Labels(dict[str, Message]):
    def __missing__(self, name: str) -> Message:
        """An XML file may declare any other."""
        return Message("%(name)s", name=name.upper())


#: Those that a user may force, each with its label.
ENCODINGS = _Labels(
    {
        UTF8: Message("UTF-8"),
        MARC8: Message("MARC-8"),
        "utf-16": Message("UTF-16"),
        "latin-1": Message("Latin-1 (ISO 8859-1)"),
        "cp1252": Message("Windows-1252 (Western European)"),
        "cp1250": Message("Windows-1250 (Central European)"),
        "cp1251": Message("Windows-1251 (Cyrillic)"),
        "cp1253": Message("Windows-1253 (Greek)"),
        "cp1254": Message("Windows-1254 (Turkish)"),
        "cp1255": Message("Windows-1255 (Hebrew)"),
        "cp1256": Message("Windows-1256 (Arabic)"),
        "cp1257": Message("Windows-1257 (Baltic)"),
        "cp850": Message("DOS 850 (Western European)"),
        UTF8_TWICE: Message("UTF-8 encoded twice"),
    }
)
_ALIASES = {"marc8": MARC8, "ansel": MARC8, "utf8twice": UTF8_TWICE, "ansi": "cp1252"}
_SAME_AS = {"iso8859-1": "latin-1", "utf-8-sig": UTF8}
_ASCII = bytes(range(0x1D, 0x7F))


def named(name: str) -> str:
    """Our name for an encoding, however it is spelt. Any of Python's will do, if it leaves ASCII alone."""
    if alias := _ALIASES.get(re.sub(r"[\W_]", "", name.lower())):
        return alias
    try:
        codec = codecs.lookup(name).name
        if codec.startswith(("utf-16", "utf-32")):
            return codec[:6]
        if "escape" not in codec and _ASCII.decode(codec, "replace") == _ASCII.decode():
            return _SAME_AS.get(codec, codec)
    except (LookupError, ValueError):
        pass
    raise Problem(
        Message("There is no encoding “%(name)s”. Choose one of: %(names)s.", name=name, names=", ".join(ENCODINGS))
    )

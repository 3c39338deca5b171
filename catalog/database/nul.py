"""PostgreSQL cannot hold the character NUL. Text is cleaned on entry; any that gets this far becomes a space."""

import re

_ESCAPE = re.compile(r"\\(?:u0000|\\)")


def out_of_text(text: str) -> str:
    return text.replace("\0", " ")


def out_of_json(encoded: str) -> str:
    if r"\u0000" not in encoded:
        return encoded
    return _ESCAPE.sub(lambda escape: " " if escape[0] == r"\u0000" else escape[0], encoded)

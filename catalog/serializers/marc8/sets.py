"""The character sets of MARC-8, each named by the last byte of the escape sequence that calls it."""

import re

ASCII, ANSEL, EAST_ASIAN = b"BE1"
CYRILLIC, EXTENDED_CYRILLIC, GREEK, HEBREW, ARABIC, EXTENDED_ARABIC = b"NQS234"
SUBSCRIPTS, SUPERSCRIPTS = b"bp"

#: How a character that MARC-8 lacks travels.
REFERENCE = re.compile("&#x((?:10|[0-9A-F])?[0-9A-F]{4});", re.IGNORECASE)
ESCAPE = re.compile(rb"\x1b(?:(?:\$?[(,]|\$)(?P<lower>[1-Z])|\$?[)-]!?(?P<upper>[1-Z])|(?P<shift>[bgps]))")

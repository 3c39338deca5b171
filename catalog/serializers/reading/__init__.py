"""One reader for each format, and what they share: cutting a file, decoding it and mending what is found.

A reader has `read(chunks, encoding)`, which gives a `Found` or a `Problem` for each record.
"""

from collections.abc import Iterable, Iterator
from importlib import import_module

from pymarc import Record

from profiles.messages import Problem


def records_in(reader: str, chunks: Iterable[bytes]) -> Iterator[Record | Problem]:
    """What one of these modules reads, without the account of its repairs."""
    for item in import_module(f"{__name__}.{reader}").read(chunks, None):
        yield item if isinstance(item, Problem) else item.record

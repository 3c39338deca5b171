"""The numbers by which two records are known to be copies of one."""

import re
from enum import IntEnum
from functools import lru_cache
from zlib import crc32

from pymarc import Field, Record
from stdnum import ean

from catalog.records.summary import title_of
from profiles.marc21.identifiers import search_keys
from profiles.marc21.text import fold

_LONGEST = 200
_SYSTEM_NUMBER = re.compile(r"\s*\(([^()]+)\)(.*)", re.DOTALL)
# OCLC's numbers are written with and without these, and with leading noughts.
_OCLC_PADDING = re.compile(r"^(?:ocm|ocn|on|ocl7)?0*")
_NOT_A_WORD = re.compile(r"[\W_]+")
_BARCODES = ("1", "3")


class Ground(IntEnum):
    """Why two records are taken for one, the surest first."""

    NUMBER = 0
    SYSTEM_NUMBER = 1
    ISBN = 2
    BARCODE = 3
    DEPOSIT = 4


def keys_of(record: Record) -> dict[str, Ground]:
    """A 001 with its 003 has the same key as a 035 that quotes them, and an ISBN the same as its barcode."""
    found: list[tuple[Ground, str]] = []
    if number := control(record, "001"):
        found.append((Ground.NUMBER, _number_key(record, control(record, "003"), number)))
    for field in record.get_fields("017", "020", "024", "035"):
        found += (key for text in field.get_subfields("a") if (key := _key(record, field, text)))
    return {key[:_LONGEST]: ground for ground, key in sorted(found, reverse=True)}


def key_rows(pk: int, record: Record) -> list[dict[str, object]]:
    """The fields of its RecordKeys."""
    agency = control(record, "003")
    return [{"record_id": pk, "key": key, "agency": agency} for key in keys_of(record)]


def control(record: Record, tag: str) -> str:
    field = record.get(tag)
    return (field.data or "").strip() if field else ""


def title_mark(title: str) -> int:
    """Equal for titles that differ only in case, accents and punctuation."""
    return crc32(_NOT_A_WORD.sub("", fold(title)).encode())


@lru_cache(maxsize=5000)
def searched_as(number: str) -> list[str]:
    """Checking a number is slow, and the keys and the index both need it."""
    return search_keys(number)


def _key(record: Record, field: Field, text: str) -> tuple[Ground, str] | None:
    if field.tag == "035":
        agency, number = quoted.groups() if (quoted := _SYSTEM_NUMBER.match(text)) else ("", text)
        return (Ground.SYSTEM_NUMBER, _number_key(record, agency, number)) if re.search("[1-9]", number) else None
    if field.tag == "017":
        key = searched_as(text)[0]
        return (Ground.DEPOSIT, f"deposit {key}") if re.fullmatch(r"[A-Z]{1,2}\d{5,}", key) else None
    if (field.tag == "020" or field.indicator1 in _BARCODES) and _is_barcode(key := searched_as(text)[0]):
        return Ground.ISBN if field.tag == "020" else Ground.BARCODE, f"ean {key}"
    return None


@lru_cache(maxsize=5000)
def _is_barcode(key: str) -> bool:
    return bool(re.fullmatch(r"[0-9]{8}|[0-9]{13}", key) and int(key) and ean.calc_check_digit(key[:-1]) == key[-1])


def _number_key(record: Record, agency: str, number: str) -> str:
    agency, number = agency.strip().casefold(), "".join(number.split()).casefold()
    if not agency:
        # Every system has a record 1, so a number that names no agency counts only along with the title.
        return f"{title_mark(title_of(record))} {number}"
    return f"({agency}){_OCLC_PADDING.sub('', number) if agency == 'ocolc' else number}"

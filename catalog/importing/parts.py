"""Keeping a file's bytes in the database, and reading them as a stream."""

import io
import zlib
from hashlib import sha256
from itertools import count
from typing import IO, Any

from catalog.models import ImportFile, ImportPart
from profiles.messages import Message, Problem

PART_BYTES = 1_000_000


def receive(file: ImportFile, stream: IO[bytes]) -> None:
    """Each part is a transaction of its own, so that others can save meanwhile."""
    file.save()
    digest = sha256()
    for number, data in zip(count(), iter(lambda: stream.read(PART_BYTES), b"")):
        ImportPart.objects.create(file=file, number=number, data=zlib.compress(data, 1))
        digest.update(data)
        file.size += len(data)
    file.digest = digest.hexdigest()
    file.save()


class PartReader(io.RawIOBase):
    def __init__(self, file: ImportFile) -> None:
        self._file, self._number, self._part = file, 0, io.BytesIO()
        self.offset = 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        while not (length := self._part.readinto(buffer)) and self.offset < self._file.size:
            data = self._file.parts.filter(number=self._number).values_list("data", flat=True).first()
            if data is None:
                raise Problem(Message("The file is no longer kept. Send it again."))
            self._part, self._number = io.BytesIO(zlib.decompress(data)), self._number + 1
        self.offset += length
        return length

"""What a source answers, whichever its protocol."""

import io
from dataclasses import dataclass, field

from pymarc import Record

from catalog.serializers.formats import read_file
from profiles.messages import Message, Problem

PAGE = 10
MAX_REPLY_BYTES = 5_000_000


@dataclass
class Reply:
    total: int = 0
    records: list[Record] = field(default_factory=list)
    #: Why the search failed, or why some of its records are missing.
    troubles: list[Message] = field(default_factory=list)

    @property
    def failed(self) -> bool:
        return bool(self.troubles) and not self.records

    def read(self, data: bytes) -> None:
        """Add the records that these bytes hold, in whatever format and encoding."""
        try:
            for item in read_file(io.BytesIO(data)):
                if isinstance(item, Problem):
                    self._left_out(item.cause)
                elif len(self.records) < PAGE:
                    self.records.append(item.record)
                else:
                    break
        except Problem as problem:
            self._left_out(problem.message)

    def note(self, trouble: Message) -> None:
        if len(self.troubles) < PAGE and str(trouble) not in map(str, self.troubles):
            self.troubles.append(trouble)

    def _left_out(self, cause: Message) -> None:
        self.note(Message("It sent a record that cannot be used. %(cause)s", cause=cause))


def too_large() -> Problem:
    return Problem(Message("Its reply is larger than the limit of %(size)s MB.", size=MAX_REPLY_BYTES // 1_000_000))

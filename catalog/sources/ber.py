"""Reading one BER value from a connection. Z39.50 has no other framing, and a value need not state its length."""

from asyncio import StreamReader

from catalog.sources.reply import MAX_REPLY_BYTES, too_large

MAX_DEPTH = 40
_CONSTRUCTED, _LONG_TAG, _MORE = 0x20, 0x1F, 0x80
_END_OF_CONTENTS = b"\0\0"


class NotBer(ValueError):
    pass


class BerReader:
    """Gives each value with every length stated, and refuses more than the limit from one connection."""

    def __init__(self, stream: StreamReader) -> None:
        self.stream = stream
        self.taken = 0

    async def message(self) -> bytes:
        first = await self._take(1)
        # Every message has a constructed context tag. This tells a web server's reply by its first byte.
        if first[0] & 0xE0 != 0xA0:
            raise NotBer
        return await self._value(first, 0)

    async def _value(self, tag: bytes, depth: int) -> bytes:
        if depth > MAX_DEPTH:
            raise NotBer
        if tag[0] & _LONG_TAG == _LONG_TAG:
            while (tag := tag + await self._take(1))[-1] & _MORE:
                if len(tag) > 4:
                    raise NotBer
        length = await self._length()
        if tag[0] & _CONSTRUCTED:
            content = await self._members(length, depth + 1)
        elif length is None:
            raise NotBer
        else:
            content = await self._take(length)
        size = len(content)
        return tag + (bytes([size]) if size < _MORE else b"\x84" + size.to_bytes(4)) + content

    async def _members(self, length: int | None, depth: int) -> bytes:
        start, members = self.taken, bytearray()
        while length is None or self.taken - start < length:
            member = await self._value(await self._take(1), depth)
            if length is None and member == _END_OF_CONTENTS:
                return bytes(members)
            members += member
        if self.taken - start > length:
            raise NotBer
        return bytes(members)

    async def _length(self) -> int | None:
        (first,) = await self._take(1)
        if first == _MORE:
            return None
        length = first if first < _MORE else int.from_bytes(await self._take(first - _MORE))
        if length > MAX_REPLY_BYTES:
            raise too_large()
        return length

    async def _take(self, count: int) -> bytes:
        self.taken += count
        if self.taken > MAX_REPLY_BYTES:
            raise too_large()
        return await self.stream.readexactly(count)

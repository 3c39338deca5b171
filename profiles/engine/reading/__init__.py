"""The way back: fields to answers, from the same patterns that write them.

`layout` cuts a field into a pattern's parts and `phrases` finds the answers behind each part. Both only suggest:
`search` keeps a reading when composing it brings the answers nearer to the record.
"""

from profiles.engine.reading.record import read_fields

__all__ = ["read_fields"]

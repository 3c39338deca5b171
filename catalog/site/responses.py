"""Responses that several views give."""

from collections.abc import Iterable

from django.http import StreamingHttpResponse
from django.utils.http import content_disposition_header


def streamed_file(chunks: Iterable[bytes], name: str, media_type: str) -> StreamingHttpResponse:
    """A download that begins before it is all made."""
    disposition = content_disposition_header(True, name) or ""
    return StreamingHttpResponse(chunks, media_type, headers={"Content-Disposition": disposition})

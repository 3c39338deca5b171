"""Plain downloads, which no destination counts as sent, and cards."""

from collections.abc import Iterable
from tempfile import SpooledTemporaryFile

from django.core.paginator import Paginator
from django.http import FileResponse, Http404, HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.text import slugify

from catalog.exchange.formats import FORMAT_LABELS, Outgoing, file_format, stored, write
from catalog.exchange.outgoing import outgoing, records_in_order
from catalog.exchange.selecting import nothing_selected, selected
from catalog.importing.forms import UploadForm as ImportForm
from catalog.importing.views import upload
from catalog.models import Destination, Record
from catalog.search.views import PAGE_SIZE
from catalog.serializers.formats import FORMATS
from catalog.serializers.isbd import isbd_lines
from catalog.site.requests import row_number, signed_in
from profiles.messages import Message

__all__ = ["BATCH", "IN_MEMORY_BYTES", "ImportForm", "cards", "download", "file_response", "selection", "upload"]
BATCH = 500
IN_MEMORY_BYTES = 5_000_000
#: In a list of formats, a destination is this and its number.
_FOR = "for-"


def download(request: HttpRequest) -> HttpResponseBase:
    format_name, destination = request.GET.get("format", ""), None
    if format_name.startswith(_FOR):
        chosen = _destination(format_name.removeprefix(_FOR))
        return redirect(reverse("sending:send_selected", args=[chosen.pk], query=request.GET))
    if "destination" in request.GET:
        destination = _destination(request.GET["destination"])
    format_name = format_name or (destination.format_name if destination else "mrc")
    if format_name not in (*FORMATS, *FORMAT_LABELS):
        raise Http404
    started = timezone.now()
    if not (pks := selected(request)):
        return nothing_selected(request)
    response = file_response(request, outgoing(pks, format_name, destination), len(pks), format_name, _file_name(pks))
    is_whole = isinstance(response, FileResponse) and not request.GET.get("partial")
    if format_name in FORMATS and is_whole and not destination and not signed_in(request).needs_approval:
        # One that changed while the file was made is still due.
        downloaded = Record.objects.filter(due=True, updated_at__lte=started)
        for start in range(0, len(pks), BATCH):
            downloaded.filter(pk__in=pks[start : start + BATCH]).update(due=False)
    return response


def file_response(
    request: HttpRequest, records: Iterable[Outgoing], count: int, format_name: str, name: str
) -> HttpResponseBase:
    """The file is made before it is sent, so that a record left out is reported instead of missed."""
    left_out: list[Message] = []
    file = SpooledTemporaryFile(IN_MEMORY_BYTES)  # noqa: SIM115 (the response closes it)
    # One at a time: `writelines` moves to disk only when it has all of them.
    for chunk in write(records, format_name, left_out.append):
        file.write(chunk)
    others = count - len(left_out)
    if left_out and not (others and request.GET.get("partial")):
        file.close()
        return render(request, "records/left_out.html", {"left_out": left_out, "others": others}, status=422)
    file.seek(0)
    format = file_format(format_name)
    return FileResponse(file, as_attachment=True, filename=f"{name}.{format.extension}", content_type=format.media_type)


def cards(request: HttpRequest) -> HttpResponseBase:
    if not (pks := selected(request)):
        return nothing_selected(request)
    pages = [isbd_lines(record.marc, record.display) for record in stored(records_in_order(pks))]
    return render(request, "records/cards.html", {"cards": pages})


def selection(request: HttpRequest) -> HttpResponseBase:
    """Records that were finished together, or those that are due, ready to download together."""
    pks, due = selected(request), bool(request.GET.get("due"))
    page = Paginator(pks, PAGE_SIZE if due else len(pks) or 1).get_page(request.GET.get("page"))
    context = {"page": page, "records": list(records_in_order(page)), "due": due, "formats": FORMAT_LABELS}
    return render(request, "records/selection.html", context)


def _destination(number: str) -> Destination:
    return get_object_or_404(Destination, pk=row_number(number))


def _file_name(pks: list[int]) -> str:
    if len(pks) > 1:
        return f"ficha-{timezone.localtime():%Y%m%d-%H%M}"
    record = Record.objects.get(pk=pks[0])
    return slugify(f"{record.control_number} {record.title[:50]}")

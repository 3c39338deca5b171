import re
from collections.abc import Iterable, Iterator
from tempfile import SpooledTemporaryFile

from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import FileResponse, Http404, HttpRequest, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog.exchange.formats import FORMAT_LABELS, Outgoing, file_format, stored, write
from catalog.exchange.importing import Import
from catalog.models import Record
from catalog.search.query import Search
from catalog.search.views import PAGE_SIZE
from catalog.serializers.formats import FORMATS, read_records
from catalog.serializers.isbd import isbd_lines
from catalog.site.language import say
from catalog.site.requests import signed_in
from profiles.messages import Message, Problem

BATCH = 500
IN_MEMORY_BYTES = 5_000_000


class ImportForm(forms.Form):
    file = forms.FileField(
        label=gettext_lazy("File"), help_text=gettext_lazy("ISO 2709 (.mrc), MARCXML, MARC-in-JSON or mrk.")
    )


def download(request: HttpRequest) -> HttpResponseBase:
    format_name = request.GET.get("format", "mrc")
    if format_name not in FORMAT_LABELS:
        raise Http404
    if not (pks := _selection(request)):
        return _nothing_selected(request)
    response = file_response(request, stored(_records(pks)), len(pks), format_name, _file_name(pks))
    if format_name in FORMATS and isinstance(response, FileResponse) and not request.GET.get("partial"):
        for start in range(0, len(pks), BATCH):
            Record.objects.filter(pk__in=pks[start : start + BATCH], due=True).update(due=False)
    return response


def file_response(
    request: HttpRequest, records: Iterable[Outgoing], count: int, format_name: str, name: str
) -> HttpResponseBase:
    """The file is made before it is sent, so that a record left out is reported instead of missed."""
    left_out: list[Message] = []
    file = SpooledTemporaryFile(IN_MEMORY_BYTES)  # noqa: SIM115 (the response closes it)
    file.writelines(write(records, format_name, left_out.append))
    others = count - len(left_out)
    if left_out and not (others and request.GET.get("partial")):
        file.close()
        return render(request, "records/left_out.html", {"left_out": left_out, "others": others}, status=422)
    file.seek(0)
    format = file_format(format_name)
    return FileResponse(file, as_attachment=True, filename=f"{name}.{format.extension}", content_type=format.media_type)


def upload(request: HttpRequest) -> HttpResponseBase:
    form = ImportForm(request.POST, request.FILES) if request.method == "POST" else ImportForm()
    context: dict[str, object] = {"form": form}
    if form.is_valid():
        skipped: list[Message] = []
        job = Import(signed_in(request), skipped.append)
        try:
            job.run(read_records(form.cleaned_data["file"]))
            context = {"form": ImportForm(), "summary": job.summary, "skipped": skipped[:BATCH]}
        except Problem as problem:
            form.add_error("file", say(problem.message))
    return render(request, "records/import.html", context)


def cards(request: HttpRequest) -> HttpResponseBase:
    if not (pks := _selection(request)):
        return _nothing_selected(request)
    pages = [isbd_lines(record.marc, record.display) for record in stored(_records(pks))]
    return render(request, "records/cards.html", {"cards": pages})


def selection(request: HttpRequest) -> HttpResponseBase:
    """Records that were finished together, or those that are due, ready to download together."""
    pks, due = _selection(request), bool(request.GET.get("due"))
    page = Paginator(pks, PAGE_SIZE if due else len(pks) or 1).get_page(request.GET.get("page"))
    context = {"page": page, "records": list(_records(list(page))), "due": due, "formats": FORMAT_LABELS}
    return render(request, "records/selection.html", context)


def _selection(request: HttpRequest) -> list[int]:
    """The records ticked, with `all` every result of the search, or with `due` those changed since their download."""
    if request.GET.get("due"):
        return list(Record.objects.due().order_by("pk").values_list("pk", flat=True))
    if request.GET.get("all"):
        return Search(request.GET.get("q", ""), request.GET.get("in", "")).pks()
    ticked = dict.fromkeys(int(pk) for pk in request.GET.getlist("record") if re.fullmatch(r"[0-9]{1,18}", pk))
    live = set(Record.objects.live().filter(pk__in=ticked).values_list("pk", flat=True))
    return [pk for pk in ticked if pk in live]


def _records(pks: list[int]) -> Iterator[Record]:
    for start in range(0, len(pks), BATCH):
        batch = pks[start : start + BATCH]
        records = Record.objects.with_revision().in_bulk(batch)
        yield from (records[pk] for pk in batch)


def _file_name(pks: list[int]) -> str:
    if len(pks) > 1:
        return f"ficha-{timezone.localtime():%Y%m%d-%H%M}"
    record = Record.objects.get(pk=pks[0])
    return slugify(f"{record.control_number} {record.title[:50]}")


def _nothing_selected(request: HttpRequest) -> HttpResponseBase:
    messages.warning(request, _("Tick at least one record first."))
    return redirect(reverse("search", query={key: request.GET.get(key, "") for key in ("q", "in")}))

import io

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.importing import files, parts, report
from catalog.importing.forms import ChoicesForm, UploadForm
from catalog.importing.intake import Duplicates
from catalog.jobs import running
from catalog.jobs.stored_messages import from_json
from catalog.models import ImportFile
from catalog.search.views import PAGE_SIZE
from catalog.site.language import say
from catalog.site.requests import signed_in
from catalog.wizard.opening import draft_from_copy
from profiles.marc21.text import clean
from profiles.messages import Problem

#: A file up to this size is dealt with while its user waits.
SMALL_BYTES = 200_000


def upload(request: HttpRequest) -> HttpResponse:
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    if form.is_valid():
        files.discard_forgotten()
        sent = form.cleaned_data["file"]
        file = ImportFile(name=clean(sent.name) if sent else "", owner=signed_in(request))
        parts.receive(file, sent or io.BytesIO(form.cleaned_data["text"].encode()))
        if "preview" in request.POST:
            files.begin_analysis(file, "", "")
            return _go_on(file)
        # A bare post of a file, as a script sends it, is stored with no preview.
        if not (problem := report.Preview(file).problem):
            files.begin_storing(file, file.owner, "", "")
            _go_on(file)
            summary = files.summary(file.storing.memo.get("counts", {}) if file.storing else {})[0]
            return render(request, "importing/report.html", {"summary": summary} | _listing(request, file))
        files.discard(file)
        form.add_error("file", say(problem))
    history = _files().select_related("owner", "analysis", "storing", "undoing").order_by("-pk")
    page = Paginator(history, PAGE_SIZE).get_page(request.GET.get("page"))
    return render(request, "importing/upload.html", {"form": form, "page": page})


def detail(request: HttpRequest, pk: int) -> HttpResponse:
    file = get_object_or_404(_files(), pk=pk)
    if file.storing:
        is_late = request.method == "POST"
        return redirect(file) if is_late else render(request, "importing/report.html", _listing(request, file))
    chosen = {name: getattr(file, name) for name in ("format", "encoding", "template")}
    form = ChoicesForm(request.POST or None, initial=chosen | {"duplicates": file.duplicates or Duplicates.SKIP})
    if form.is_valid():
        return _choose(request, file, **form.cleaned_data)
    context = {"form": form, "preview": report.Preview(file)}
    return render(request, "importing/preview.html", context | _listing(request, file))


@require_POST
def act(request: HttpRequest, pk: int, action: str) -> HttpResponse:
    file = get_object_or_404(_files(), pk=pk)
    if action == "discard":
        files.discard(file)
        return redirect("import")
    if action == "undo":
        files.begin_undoing(file, signed_in(request))
    elif action == "resume":
        files.resume(file)
    elif file.job:
        running.cancel(file.job)
    return _go_on(file)


def _choose(
    request: HttpRequest, file: ImportFile, format: str, encoding: str, template: str, duplicates: str
) -> HttpResponse:
    """Nothing is stored in a format or an encoding that the user has not seen it in."""
    user, action = signed_in(request), request.POST.get("action")
    ImportFile.objects.filter(pk=file.pk, storing=None).update(template=template, duplicates=duplicates)
    has_failed = not (file.analysis and (file.analysis.is_active or file.analysis.is_done))
    if (format, encoding) != (file.format, file.encoding) or (action == "read" and has_failed):
        files.begin_analysis(file, format, encoding)
        if action != "read":
            messages.info(request, _("The file has been read again as you chose. Check it before you go on."))
    elif action == "open" and (marc := report.Preview(file).single):
        try:
            draft = draft_from_copy(user, marc, template or None)
        except Problem as problem:
            messages.error(request, say(problem.message))
            return redirect(file)
        files.discard(file)
        return redirect(draft)
    elif action == "store" and file.analysis and not file.analysis.is_active:
        files.begin_storing(file, user, template, duplicates or Duplicates.SKIP)
    return _go_on(file)


def _go_on(file: ImportFile) -> HttpResponse:
    if file.job and file.size <= SMALL_BYTES:
        running.finish(file.job)
    return redirect(file)


def _listing(request: HttpRequest, file: ImportFile) -> dict[str, object]:
    if not (job := file.job):
        return {"file": file}
    counted, shown = file.storing or job, request.GET.get("show", "")
    page, lines = report.lines(counted if shown else job, shown, request.GET.get("page"))
    tallies = report.tallies(counted, is_stored=file.storing is not None)
    return {
        "file": file,
        "job": job,
        "error": job.error and from_json(job.error),
        "counts": counted.memo.get("counts", {}),
        "findings": file.analysis and file.analysis.memo.get("findings"),
        "tallies": tallies,
        "shown": next((tally for tally in tallies if tally.name == shown), None),
        "page": page,
        "lines": lines,
    }


def _files() -> QuerySet[ImportFile]:
    """Without those that are still arriving or have been given up."""
    return ImportFile.objects.exclude(digest="", storing=None)

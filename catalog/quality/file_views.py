"""Sending a file to be checked, and taking it back with its fixes."""

import io
from pathlib import PurePath
from tempfile import SpooledTemporaryFile
from typing import Any

from django import forms
from django.contrib import messages
from django.http import FileResponse, Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_POST

from catalog.importing.forms import UploadForm
from catalog.jobs import running
from catalog.jobs.stored_messages import from_json
from catalog.models import CheckedFile
from catalog.quality import files
from catalog.quality.examining import FORMAT_ALONE
from catalog.quality.surveys import policy_choices
from catalog.quality.views import survey_asked_for
from catalog.records.summary import title_of
from catalog.serializers.formats import FORMATS, write_records
from catalog.site.language import say
from catalog.site.requests import signed_in
from profiles.marc21.text import clean

#: A file up to this size is checked while its user waits; with the format alone, one fifty times as large.
SMALL_BYTES = 10_000
IN_MEMORY_BYTES = 5_000_000


class FileForm(UploadForm):
    against = forms.ChoiceField(label=gettext_lazy("Check against"))

    def __init__(self, *args: Any) -> None:
        super().__init__(*args)
        against = self.fields["against"]
        assert isinstance(against, forms.ChoiceField)
        against.choices = policy_choices(own=False)


def upload(request: HttpRequest) -> HttpResponse:
    form = FileForm(request.POST, request.FILES) if request.method == "POST" else FileForm()
    if form.is_valid():
        sent, against = form.cleaned_data["file"], form.cleaned_data["against"]
        stream, name = (sent, clean(sent.name)) if sent else (io.BytesIO(form.cleaned_data["text"].encode()), "")
        survey, job = files.receive(stream, name, against, signed_in(request))
        if job.total <= SMALL_BYTES * (50 if against == FORMAT_ALONE else 1):
            running.finish(job)
        if not (job.error and survey.file):
            return redirect(survey)
        files.discard(survey.file)
        form.add_error("file" if sent else "text", say(from_json(job.error)))
    return render(request, "quality/upload.html", {"form": form})


def download(request: HttpRequest) -> HttpResponseBase:
    """In the format that it came in, unless another is asked for. It is refused rather than given incomplete."""
    survey = survey_asked_for(request)
    file = _file(survey.file)
    if not survey.jobs.filter(memo__is_read=True).exists():
        messages.error(request, _("The file has not been read to its end."))
        return redirect(survey)
    format, unfit = FORMATS.get(request.GET.get("format") or file.format, FORMATS["mrk"]), []
    output = SpooledTemporaryFile(IN_MEMORY_BYTES)  # noqa: SIM115 (the response closes it)
    output.writelines(write_records(files.records_of(file), format, lambda *left_out: unfit.append(left_out[1:])))
    if unfit:
        output.close()
        marc, problem = unfit[0]
        refusal = _("“%(title)s” does not fit in that format: %(cause)s Download the file as MARCXML.")
        messages.error(request, refusal % {"title": title_of(marc), "cause": say(problem.message)})
        return redirect(survey)
    output.seek(0)
    name = "-".join(filter(None, [PurePath(file.name).stem, _("fixed")])) + f".{format.extension}"
    return FileResponse(output, as_attachment=True, filename=name, content_type=format.media_type)


@require_POST
def discard(request: HttpRequest) -> HttpResponse:
    files.discard(_file(survey_asked_for(request).file))
    return redirect("quality:overview")


def _file(file: CheckedFile | None) -> CheckedFile:
    if file is None:
        raise Http404
    return file

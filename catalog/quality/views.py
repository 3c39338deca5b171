"""The quality page: findings by rule, each rule's records, and fixing them all."""

from collections.abc import Callable
from typing import Any

from django.db import transaction
from django.db.models import Count, Max, Prefetch
from django.http import Http404, HttpRequest, HttpResponse, StreamingHttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.jobs import running
from catalog.jobs.stored_messages import from_json
from catalog.models import CheckedFile, Examination, Job, Library, Mending
from catalog.quality import checking, mending
from catalog.quality.chart import bars, title_of_rule
from catalog.quality.examining import FORMAT_ALONE
from catalog.quality.showing import Shown, quoting, shown
from catalog.quality.spreadsheet import spreadsheet
from catalog.quality.surveys import Survey, number, policy_choices
from catalog.site.language import say
from catalog.site.requests import page_of, signed_in
from catalog.site.responses import streamed_file
from profiles.document.base import Text
from profiles.marc21.text import clean

RECENT = 10
#: So many records are checked or fixed while their user waits; with the format alone, a hundred times as many.
FEW = 5


def survey_asked_for(request: HttpRequest) -> Survey:
    survey = Survey.parse(request.GET.urlencode())
    if survey.file and survey.file.owner != request.user:
        raise Http404
    return survey


def overview(request: HttpRequest) -> HttpResponse:
    survey = survey_asked_for(request)
    job = survey.jobs.filter(state=Job.State.ACTIVE).first() or survey.jobs.first()
    mendings = Mending.objects.filter(survey=survey.query).select_related("job__owner", "undoing").order_by("-pk")
    checked = (survey.examinations.exclude(stamp="") if survey.file else survey.examinations).count()
    faulty = survey.findings.values("examination").distinct()
    with_any, with_errors = faulty.count(), faulty.filter(severity="error").count()
    context = {
        "survey": survey,
        "choices": policy_choices(own=not survey.file),
        "job": job if job and job.is_active else None,
        "failure": job and job.error and from_json(job.error),
        "unchecked": survey.unchecked.count(),
        "checked": checked,
        "faulty": {"errors": with_errors, "warnings": with_any - with_errors, "none": checked - with_any},
        "bars": bars(survey),
        "mendings": [(done, Text(**done.title)) for done in mendings[:RECENT]],
        "unreadable": survey.file and survey.examinations.filter(marc__isnull=True).count(),
        "files": CheckedFile.objects.filter(owner=signed_in(request), is_discarded=False).order_by("-pk")[:RECENT],
    }
    return render(request, "quality/overview.html", context)


@require_POST
def check(request: HttpRequest) -> HttpResponse:
    survey = survey_asked_for(request)
    if survey.file and (against := request.POST.get("against")) in dict(policy_choices(own=False)):
        CheckedFile.objects.filter(pk=survey.file.pk).update(against=against)
        survey = survey_asked_for(request)
    if "all" in request.POST and not survey.file:
        survey.examinations.update(stamp="")
    total = survey.unchecked.count()
    few = FEW * 100 if survey.against == FORMAT_ALONE else FEW
    return _begin(survey, lambda: running.start(checking.check, signed_in(request), total, survey=survey.query), few)


@require_POST
def stop(request: HttpRequest) -> HttpResponse:
    survey = survey_asked_for(request)
    for job in survey.jobs.filter(state=Job.State.ACTIVE):
        running.cancel(job)
    return redirect(survey)


def rule(request: HttpRequest, to_fix: bool = False) -> HttpResponse:
    """With `to_fix` it is the preview of fixing them all."""
    survey, name = survey_asked_for(request), clean(request.GET.get("rule", ""))
    fixable = mending.fixable(survey, name)
    findings = fixable if to_fix else survey.findings.filter(rule=name)
    if not (sample := findings.order_by("pk").first()):
        return redirect(survey)
    title = title_of_rule(sample, survey)
    if to_fix and request.method == "POST":
        return _fix_all(request, survey, name, checking.in_each_language(lambda: say(title)))
    examinations = Examination.objects.filter(pk__in=findings.values("examination")).select_related("record__revision")
    listed = examinations.prefetch_related(Prefetch("findings", findings.order_by("pk"), "of_rule")).order_by("pk")
    page = page_of(request, listed)
    context = {
        "survey": survey,
        "title": title,
        "page": page,
        "rows": [(examination, _shown(examination)) for examination in page],
        "to_fix": to_fix,
        "fixable": fixable.aggregate(records=Count("examination", distinct=True), last=Max("pk")),
    }
    return render(request, "quality/rule.html", context)


def _shown(examination: Any) -> list[Shown]:
    marc = checking.marc_in(examination)
    return [quoting(finding, marc, always=True) for finding in shown(map(checking.restored, examination.of_rule), marc)]


def _fix_all(request: HttpRequest, survey: Survey, name: str, title: dict[str, str]) -> HttpResponse:
    last = number(request.POST.get("last"))
    total = mending.fixable(survey, name).filter(pk__lte=last).values("examination").distinct().count()

    def start() -> Job:
        job = running.start(mending.mend, signed_in(request), total, survey=survey.query, last=last)
        Mending.objects.create(survey=survey.query, file=survey.file, rule=name, title=title, job=job)
        return job

    return _begin(survey, start)


@require_POST
def undo(request: HttpRequest, pk: int) -> HttpResponse:
    survey = survey_asked_for(request)

    def start() -> Job:
        done = get_object_or_404(Mending, pk=pk, survey=survey.query)
        if done.undoing:
            running.resume(done.undoing)
        else:
            done.undoing = running.start(mending.undo, signed_in(request), done.records.count(), survey=survey.query)
            done.save()
        return done.undoing

    return _begin(survey, start)


def download_findings(request: HttpRequest) -> StreamingHttpResponse:
    survey, name = survey_asked_for(request), clean(request.GET.get("rule", ""))
    findings = survey.findings.filter(rule=name) if name else survey.findings
    rows = spreadsheet(
        findings, {bar.rule: bar.title for bar in bars(survey)}, "en" if get_language() == "en" else "es"
    )
    return streamed_file(rows, _("findings") + ".csv", "text/csv; charset=utf-8")


def _begin(survey: Survey, start: Callable[[], Job], few: int = FEW) -> HttpResponse:
    """One job at a time for the same records, so a double click starts nothing twice."""
    with transaction.atomic():
        Library.objects.select_for_update().first()
        job = None if survey.jobs.filter(state=Job.State.ACTIVE).exists() else start()
    if job and job.total <= few:
        running.finish(job)
    return redirect(survey)

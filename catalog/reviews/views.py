from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.html import format_html
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from catalog.accounts.access import may
from catalog.models import Draft, Review
from catalog.reviews import queue
from catalog.reviews.submission import Submission
from catalog.site.requests import page_of, signed_in
from catalog.wizard import drafts
from profiles.marc21.text import clean


def waiting(request: HttpRequest) -> HttpResponse:
    reviews = queue.waiting_for(signed_in(request)).select_related("draft__owner").order_by("asked_at")
    page = page_of(request, reviews)
    return render(request, "reviews/queue.html", {"page": page})


@never_cache
def show(request: HttpRequest, pk: int) -> HttpResponse:
    """To a reviewer, and to its owner while it waits."""
    user, draft = signed_in(request), Draft.objects.filter(pk=pk).first()
    is_own, reviews = draft is not None and draft.owner == user, may(user, "reviews:decide")
    if draft and not (is_own or reviews):
        raise Http404
    if draft and Review.objects.waiting().filter(draft=draft).exists():
        return _page(request, Submission(draft))
    if draft and is_own:
        return redirect(draft)
    return _no_longer_waiting(request)


@require_POST
@transaction.atomic
def decide(request: HttpRequest, pk: int) -> HttpResponse:
    """Transactions take turns, so of two decisions the second finds nothing waiting."""
    draft = Draft.objects.filter(pk=pk).first()
    if draft is None or not queue.waiting_for(signed_in(request)).filter(draft=draft).exists():
        return _no_longer_waiting(request)
    submission = Submission(draft)
    if request.POST.get("seen") != submission.digest:
        return _page(request, submission, _("It has changed since you opened it. Look at it again."), 409)
    comments, note = submission.comments_in(request.POST), clean(request.POST.get("note", ""))
    if "approve" not in request.POST:
        return _give_back(request, submission, comments, note)
    if comments or note:
        complaint = _("Nobody would read your comments. Return it with them, or delete them to approve it.")
        return _page(request, submission, complaint)
    if not submission.can_be_approved:
        return _page(request, submission, _("It has errors, so it can only be returned."))
    record = drafts.finish(draft, approved_by=signed_in(request))[0]
    link = format_html('<a href="{}">{}</a>', record.get_absolute_url(), record.title)
    messages.success(request, format_html(_("Approved: {title}"), title=link))
    return redirect("reviews:queue")


@require_POST
@transaction.atomic
def withdraw(request: HttpRequest, pk: int) -> HttpResponse:
    if not Draft.objects.filter(pk=pk).exists():
        return _no_longer_waiting(request)
    draft = get_object_or_404(signed_in(request).drafts, pk=pk)
    queue.withdraw(Review.objects.filter(draft=draft))
    return redirect(draft)


def _give_back(request: HttpRequest, submission: Submission, comments: list[dict[str, str]], note: str) -> HttpResponse:
    if not (comments or note):
        return _page(request, submission, _("Say what should change: comment on a field, or write a note."))
    Review.objects.filter(draft=submission.draft).update(
        is_waiting=False, returned_by=signed_in(request), comments=comments, note=note
    )
    messages.success(request, _("Returned to %(name)s.") % {"name": submission.draft.owner})
    return redirect("reviews:queue")


def _page(request: HttpRequest, submission: Submission, complaint: str = "", status: int = 200) -> HttpResponse:
    context = submission.context(request.POST) | {
        "complaint": complaint,
        "is_own": submission.draft.owner == signed_in(request),
        "base_has_changed": drafts.base_has_changed(submission.draft),
    }
    return render(request, "reviews/review.html", context, status=status)


def _no_longer_waiting(request: HttpRequest) -> HttpResponse:
    messages.info(request, _("That draft is no longer waiting: it was approved, returned or taken back."))
    return redirect("reviews:queue" if may(request.user, "reviews:queue") else "home")

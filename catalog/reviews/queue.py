"""Going into the queue and out of it."""

from functools import wraps
from typing import Any

from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect
from django.utils import timezone

from catalog.models import Draft, Review, Role, User
from catalog.site.requests import View, signed_in

LOCKED = 423


def ask(draft: Draft) -> None:
    """Asked twice, it keeps its place."""
    if not Review.objects.waiting().filter(draft=draft).exists():
        Review.objects.update_or_create(draft=draft, defaults={"is_waiting": True, "asked_at": timezone.now()})


def withdraw(reviews: QuerySet[Review]) -> None:
    reviews.filter(returned_by=None).delete()
    reviews.update(is_waiting=False)


def waiting_for(reviewer: User) -> QuerySet[Review]:
    """Nobody reviews their own work."""
    return Review.objects.waiting().exclude(draft__owner=reviewer)


def has_reviewers(owner: User) -> bool:
    return User.objects.filter(role__in=[Role.REVIEWER, Role.ADMIN], is_active=True).exclude(pk=owner.pk).exists()


def unless_waiting(view: View) -> View:
    """A draft stays as it is while it waits. A page left open on it can take it back by insisting."""

    @wraps(view)
    def guarded(request: HttpRequest, pk: int, **arguments: Any) -> HttpResponseBase:
        if signed_in(request).drafts.filter(pk=pk, review__is_waiting=True).exists():
            if request.method != "POST":
                return redirect("reviews:review", pk)
            if "withdraw" not in request.POST:
                return HttpResponse(status=LOCKED)
            withdraw(Review.objects.filter(draft=pk))
        return view(request, pk=pk, **arguments)

    return guarded

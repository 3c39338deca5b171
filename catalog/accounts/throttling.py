"""What django-axes, which counts failed sign-ins in the database, needs of Ficha."""

from collections.abc import Mapping
from datetime import timedelta

from axes.models import AccessAttempt
from django.conf import settings
from django.contrib.auth.forms import AuthenticationForm
from django.db.models import Sum
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone

_LONGEST_NAME = 150


def name_tried(request: HttpRequest, credentials: Mapping[str, str] | None = None) -> str:
    return (credentials or request.POST).get("username", "")[:_LONGEST_NAME]


def locked_out(request: HttpRequest, *_: object) -> HttpResponse:
    """The same whether or not the name is anybody's."""
    context = {
        "form": AuthenticationForm(request, initial={"username": name_tried(request)}),
        "next": request.POST.get("next", ""),
        "locked_minutes": settings.AXES_COOLOFF_TIME // timedelta(minutes=1),
    }
    return render(request, "accounts/login.html", context, status=429)


def locked_names() -> set[str]:
    recent = AccessAttempt.objects.filter(attempt_time__gte=timezone.now() - settings.AXES_COOLOFF_TIME)
    counted = recent.values("username", "ip_address").annotate(failures=Sum("failures_since_start"))
    return {str(row["username"]) for row in counted if row["failures"] >= settings.AXES_FAILURE_LIMIT}


def unlock(username: str) -> None:
    AccessAttempt.objects.filter(username=username).delete()

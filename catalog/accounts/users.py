"""The admin's pages on users. Nobody is deleted, since history names them."""

from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.db import IntegrityError, transaction
from django.db.models.functions import Lower
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.accounts import throttling
from catalog.accounts.forms import GivenPasswordForm, NewUserForm, UserForm
from catalog.models import Role, User
from catalog.site.requests import atomic_when_posted, signed_in


def index(request: HttpRequest) -> HttpResponse:
    users = User.objects.order_by("-is_active", Lower("username"))
    return render(request, "accounts/users.html", {"people": users, "locked": throttling.locked_names()})


def create(request: HttpRequest) -> HttpResponse:
    form = NewUserForm(request.POST or None)
    if form.is_valid():
        person = form.save(commit=False)
        try:
            with transaction.atomic():
                person.save()
        except IntegrityError:
            # The same form, sent twice at once.
            form.add_error("username", person.unique_error_message(User, ("username",)))
        else:
            messages.success(request, _("%(name)s can now sign in.") % {"name": person})
            return redirect("users:index")
    return render(request, "accounts/user.html", {"form": form, "heading": _("New user")})


@atomic_when_posted
def edit(request: HttpRequest, pk: int) -> HttpResponse:
    admins = User.objects.filter(role=Role.ADMIN, is_active=True)
    person = get_object_or_404(User, pk=pk)
    form = UserForm(request.POST or None, instance=person, is_last_admin=list(admins) == [person])
    if form.is_valid():
        person.save(update_fields=["role", "is_superuser", "is_active"])
        messages.success(request, _("The changes to %(name)s have been saved.") % {"name": person})
        return redirect("home" if person == signed_in(request) and person.role != Role.ADMIN else "users:index")
    return render(request, "accounts/user.html", {"form": form, "heading": person.username})


def set_password(request: HttpRequest, pk: int) -> HttpResponse:
    person = get_object_or_404(User, pk=pk)
    form = GivenPasswordForm(person, request.POST or None)
    if form.is_valid():
        form.save(commit=False).save(update_fields=["password"])
        throttling.unlock(person.username)
        if person == signed_in(request):
            update_session_auth_hash(request, person)
        messages.success(request, _("%(name)s has a new password.") % {"name": person})
        return redirect("users:index")
    heading = _("New password for %(name)s") % {"name": person}
    return render(request, "accounts/user.html", {"form": form, "heading": heading})


@require_POST
def unlock(request: HttpRequest, pk: int) -> HttpResponse:
    person = get_object_or_404(User, pk=pk)
    throttling.unlock(person.username)
    messages.success(request, _("%(name)s can now sign in.") % {"name": person})
    return redirect("users:index")

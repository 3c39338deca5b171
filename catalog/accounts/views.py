"""First run, signing in, and the library's settings."""

from typing import Any

from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import LoginView, PasswordChangeView
from django.contrib.messages.views import SuccessMessageMixin
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse_lazy
from django.utils.translation import gettext, gettext_lazy

from catalog.accounts import first_run
from catalog.accounts.forms import FirstAdminForm, LibraryForm, NewLibraryForm, NewPasswordForm
from catalog.models import Library
from catalog.records.samples import load_samples


@login_not_required
@transaction.atomic
def setup(request: HttpRequest, token: str) -> HttpResponse:
    if not first_run.is_pending():
        return redirect("home")
    if not first_run.accepts(token):
        raise Http404
    library_form, admin_form = NewLibraryForm(request.POST or None), FirstAdminForm(request.POST or None)
    if all([library_form.is_valid(), admin_form.is_valid()]):
        library_form.save()
        admin = admin_form.save()
        if library_form.cleaned_data["samples"]:
            load_samples(admin)
        transaction.on_commit(first_run.close)
        login(request, admin, "django.contrib.auth.backends.ModelBackend")
        return redirect("home")
    return render(request, "accounts/setup.html", {"library_form": library_form, "admin_form": admin_form})


class SignIn(LoginView):
    template_name = "accounts/login.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(setup_pending=first_run.is_pending(), **kwargs)


class ChangePassword(SuccessMessageMixin[Any], PasswordChangeView):
    form_class = NewPasswordForm
    template_name = "accounts/password.html"
    success_url = reverse_lazy("home")
    success_message = gettext_lazy("Your password has been changed.")


def library_settings(request: HttpRequest) -> HttpResponse:
    form = LibraryForm(request.POST or None, instance=get_object_or_404(Library))
    if form.is_valid():
        form.save()
        messages.success(request, gettext("The library's settings have been saved."))
        return redirect("home")
    return render(request, "accounts/library.html", {"form": form})

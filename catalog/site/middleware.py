"""What every request goes through: its language, the content security policy, and who may make it."""

from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.contrib.auth.middleware import LoginRequiredMiddleware
from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.utils import translation

from catalog.accounts.access import may

_OWN_FILES_ONLY = "default-src 'self'; base-uri 'none'; object-src 'none'; form-action 'self'"


def chosen_language(get_response: Callable[[HttpRequest], HttpResponse]) -> Callable[[HttpRequest], HttpResponse]:
    """Spanish unless the user chose otherwise. The browser's language is often not its user's."""

    def middleware(request: HttpRequest) -> HttpResponse:
        chosen = request.COOKIES.get(settings.LANGUAGE_COOKIE_NAME)
        with translation.override(chosen if chosen in dict(settings.LANGUAGES) else settings.LANGUAGE_CODE):
            return get_response(request)

    return middleware


def content_security(get_response: Callable[[HttpRequest], HttpResponse]) -> Callable[[HttpRequest], HttpResponse]:
    """No inline script or style runs, and nothing loads from another host."""

    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        framed_by = "'self'" if response.get("X-Frame-Options") == "SAMEORIGIN" else "'none'"
        # Django's debugging pages are styled inline.
        if not (settings.DEBUG and response.status_code >= 400):
            response["Content-Security-Policy"] = f"{_OWN_FILES_ONLY}; frame-ancestors {framed_by}"
        return response

    return middleware


class SignInRequired(LoginRequiredMiddleware):
    """And in a role that may use the route."""

    def process_view(
        self, request: HttpRequest, view_func: Callable[..., Any], view_args: Any, view_kwargs: Any
    ) -> HttpResponseBase | None:
        if not getattr(view_func, "login_required", True):
            return None
        assert request.resolver_match
        if request.user.is_authenticated and not may(request.user, request.resolver_match.view_name):
            raise PermissionDenied
        return super().process_view(request, view_func, view_args, view_kwargs)

    def handle_no_permission(self, request: HttpRequest, view_func: Callable[..., Any]) -> Any:
        # A redirect would put the sign-in page inside a form that holds unsaved text.
        if request.headers.get("HX-Request"):
            return HttpResponse(status=401)
        # A post cannot be sent again after signing in, so that leads back to the page that sent it.
        if request.method == "POST" and (page := request.headers.get("Referer")):
            return redirect_to_login(page)
        return super().handle_no_permission(request, view_func)

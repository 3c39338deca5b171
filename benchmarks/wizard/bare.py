"""The baseline: a signed-in page with nothing but a Django form, drawn by its default widgets."""

from collections.abc import Iterator

from django import forms
from django.http import HttpRequest, HttpResponse
from django.template import engines
from django.urls import path
from lxml.html import FormElement, HtmlElement

from catalog.site import urls

_PAGE = engines["django"].from_string("<!doctype html><form method=post>{% csrf_token %}{{ form }}</form>")
_forms: list[type[forms.Form]] = []


def controls(form: FormElement) -> Iterator[HtmlElement]:
    return (control for control in form.inputs if control.name and control.get("type") != "hidden")


def page_like(form: FormElement) -> str:
    """The address of a page with the same kinds of control, the same options and the same values."""
    _forms.append(type("Bare", (forms.Form,), {control.name: _field(control) for control in controls(form)}))
    return f"/bare/{len(_forms) - 1}/"


def _field(control: HtmlElement) -> forms.Field:
    if control.tag == "select":
        options = [(option.get("value"), option.text) for option in control]
        return forms.ChoiceField(choices=options, initial=control.value)
    if control.get("type") == "checkbox":
        return forms.BooleanField(initial=control.checked)
    return forms.CharField(initial=control.value, widget=forms.Textarea if control.tag == "textarea" else None)


def _bare(request: HttpRequest, number: int) -> HttpResponse:
    return HttpResponse(_PAGE.render({"form": _forms[number]()}, request))


urlpatterns = [path("bare/<int:number>/", _bare, name="bare"), *urls.urlpatterns]

"""The settings of a source. Each protocol asks only for its own."""

import re
from typing import Any
from urllib.parse import parse_qsl, urlencode, urlsplit

from django import forms
from django.core.validators import RegexValidator
from django.utils.translation import gettext_lazy as _

from catalog.models import CopySource
from catalog.models.sources import SRU
from catalog.sources import query

_KINDS = {
    query.ISBN: _("ISBN"),
    query.BARCODE: _("Barcode"),
    query.DEPOSIT: _("Legal deposit number"),
    query.TITLE: _("Title"),
    query.YEAR: _("Year"),
}
_LABELS = {
    "name": _("Name"),
    "enabled": _("Search it from “New record”"),
    "user": _("User name, if it needs one"),
    "password": _("Password"),
    "seconds": _("Seconds to wait"),
}
# Changing these says nothing about whether the source answers.
_LOCAL = {"name", "enabled"}
_HOST = r"(?:[^\W_][\w-]{0,62}\.)*[^\W_][\w-]{0,62}\.?|\[?[0-9a-f]*:[0-9a-f]*:[0-9a-f:]*\]?"
_Z3950_ADDRESS = re.compile(
    rf"(?:tcp:|z39\.?50[rs]?://)?(?P<address>{_HOST})(?::(?P<port>\d{{1,5}}))?(?:/(?P<database>\S*))?", re.IGNORECASE
)
_SET_BY_EACH_SEARCH = {"operation", "version", "query", "startrecord", "maximumrecords", "recordschema"}


class SourceForm(forms.ModelForm[CopySource]):
    #: The inputs that are always shown. The rest are folded away.
    usual: tuple[str, ...]
    index_validator: RegexValidator
    index_hint: Any

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.kept_password = self.instance.password
        self.initial["password"] = ""
        if self.instance.seconds % 1 == 0:
            self.initial["seconds"] = int(self.instance.seconds)
        self.fields["password"].widget = forms.PasswordInput({"autocomplete": "new-password"})
        if self.kept_password:
            self.fields["password"].help_text = _("Leave it empty to keep the one that is stored.")
        for kind, label in _KINDS.items():
            self.fields[kind] = forms.CharField(
                label=label,
                required=False,
                max_length=100,
                initial=self.instance.indexes.get(kind, ""),
                validators=[self.index_validator],
            )

    def groups(self) -> dict[str, list[forms.BoundField]]:
        return {
            "usual": [self[name] for name in self.usual],
            "rare": [field for field in self if field.name not in (*self.usual, *_KINDS)],
            "indexes": [self[kind] for kind in _KINDS],
        }

    def has_folded_errors(self) -> bool:
        return any(name not in self.usual for name in self.errors)

    def save(self, commit: bool = True) -> CopySource:
        source = self.instance
        source.indexes = {kind: " ".join(self.cleaned_data[kind].split()) for kind in _KINDS}
        source.password = (source.password or self.kept_password) if source.user else ""
        if set(self.changed_data) - _LOCAL:
            source.tried_at, source.answered = None, False
        return super().save(commit)


class SruForm(SourceForm):
    usual = ("name", "address", "enabled")
    index_validator = RegexValidator(
        r"\A[A-Za-z][\w.-]*( +(==?|[A-Za-z]+))?\Z", _("Write the name of an index, such as dc.title or dc.title all.")
    )
    index_hint = _("CQL indexes, as the library publishes them. A relation may follow, as in dc.title all.")

    class Meta:
        model = CopySource
        fields = ["name", "address", "enabled", "user", "password", "version", "schema", "seconds"]
        labels = _LABELS | {"address": _("Address"), "version": _("SRU version"), "schema": _("Record schema")}
        help_texts = {
            "address": _("The base URL of its SRU service, beginning with https:// or http://."),
            "schema": _("What it calls MARCXML."),
        }

    def clean_address(self) -> str:
        """Libraries often publish a whole example search, of which only the base is wanted."""
        try:
            url = urlsplit(self.cleaned_data["address"])
            is_valid = url.scheme in ("http", "https") and re.fullmatch(_HOST, url.hostname or "") and url.port != 0
        except ValueError:
            is_valid = False
        if not is_valid:
            raise forms.ValidationError(_("Write a whole address, beginning with https:// or http://."))
        if url.username is not None:
            raise forms.ValidationError(_("Give the user name and the password under “More settings”."))
        own = [(key, value) for key, value in parse_qsl(url.query) if key.lower() not in _SET_BY_EACH_SEARCH]
        return str(url._replace(query=urlencode(own), fragment="").geturl())


class Z3950Form(SourceForm):
    usual = ("name", "address", "port", "database", "enabled")
    index_validator = RegexValidator(
        r"\A([0-9]{1,2}=)?[0-9]{1,6}( +[0-9]{1,2}=[0-9]{1,6})*\Z", _("Write Bib-1 attributes, such as 4 or 1=4 4=6.")
    )
    index_hint = _("Bib-1 use attributes, as the library publishes them. Others may follow, as in 1=4 4=6.")

    class Meta:
        model = CopySource
        fields = ["name", "address", "port", "database", "enabled", "user", "password", "query_encoding", "seconds"]
        labels = _LABELS | {
            "address": _("Server"),
            "port": _("Port"),
            "database": _("Database"),
            "query_encoding": _("Encoding of searches"),
        }
        help_texts = {
            "address": _("Its name alone, or all three as server:port/database."),
            "query_encoding": _("Try another if words with accents find nothing."),
        }

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        if match := _Z3950_ADDRESS.fullmatch(data.get("address", "")):
            data |= {name: part for name, part in match.groupdict().items() if part}
            data["address"] = data["address"].strip("[]")
        elif "address" in data:
            self.add_error("address", _("Write the name of a server, such as z3950.example.org, without http://."))
        if data.get("database") == "":
            self.add_error("database", forms.Field.default_error_messages["required"])
        return data


def form_for(source: CopySource, data: Any) -> SourceForm:
    return (SruForm if source.protocol == SRU else Z3950Form)(data, instance=source)

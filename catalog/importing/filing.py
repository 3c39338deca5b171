"""Choosing the template that an imported record is stored under."""

from functools import cached_property, lru_cache

import pymarc
from django.conf import settings

from catalog.accounts.library import templates_in_use, version_in_use
from catalog.importing.arrivals import TYPE_AT
from catalog.records.received import Filing
from profiles.engine.compose import compose
from profiles.engine.suggesting import likely_languages
from profiles.store import current_templates


class Filer:
    def __init__(self, template: str | None = None) -> None:
        """Raises Problem if there is no such template."""
        self._chosen = Filing(template, version_in_use(template), is_chosen=True) if template else None
        self._best = lru_cache(maxsize=100)(self._best_for)

    def filing_for(self, marc: pymarc.Record) -> Filing:
        """The first that makes its type of record, in its likely language of cataloguing or else the site's."""
        if self._chosen:
            return self._chosen
        return self._best(likely_languages(marc), str(marc.leader)[TYPE_AT])

    def _best_for(self, likely: tuple[str, ...], kind: str) -> Filing:
        written = {code: found.profile.grammar.language for found, _, code in self._candidates if code}
        language = next((written[code] for code in likely if code in written), settings.LANGUAGE_CODE)
        return min(
            self._candidates,
            key=lambda found: (found[1] != kind, found[1] != "a", found[0].profile.grammar.language != language),
        )[0]

    @cached_property
    def _candidates(self) -> list[tuple[Filing, str, str]]:
        """Each with the type of record and the language of cataloguing that it writes with no answers."""
        filings = [Filing(*offer) for offer in (templates_in_use() or dict(current_templates())).items()]
        blanks = (compose(filing.profile, filing.document).record() for filing in filings)
        return [
            (filing, str(blank.leader)[TYPE_AT], _catalogued_in(blank))
            for filing, blank in zip(filings, blanks, strict=True)
        ]


def _catalogued_in(marc: pymarc.Record) -> str:
    return next((code.strip().lower() for field in marc.get_fields("040") for code in field.get_subfields("b")), "")

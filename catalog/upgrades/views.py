"""Nothing here happens by itself: the admin sees each difference, and then asks for it."""

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from catalog.accounts.library import offered_templates, templates_in_use
from catalog.editor.versions import render_for
from catalog.models import Record, User
from catalog.records.storing import revise_record
from catalog.site.requests import atomic_when_posted, page_of, row_number, signed_in
from catalog.upgrades.moves import Move, Stored
from catalog.upgrades.selection import answered_under, under
from catalog.wizard import drafts
from profiles.models import ProfileVersion
from profiles.store import current_versions

PAGE_SIZE = 50


def many(request: HttpRequest, profile_id: str) -> HttpResponse:
    version = current_versions().filter(profile=profile_id).first()
    if version is None:
        return render_for(request, profile_id, "upgrades/many.html", "records", {})
    if request.method == "POST":
        _upgrade_ticked(request, version)
        return redirect(request.get_full_path())
    policy = version.policy
    behind = answered_under(policy).exclude(revision__profile_version=version)
    page = page_of(request, behind.order_by("pk"), PAGE_SIZE)
    context = {
        "version": version,
        "page": page,
        "rows": [(record, _upgrade_of(record, version)) for record in page],
        "imported": under(policy).count() - answered_under(policy).count(),
    }
    return render_for(request, profile_id, "upgrades/many.html", "records", context)


def _upgrade_of(record: Record, version: ProfileVersion) -> Move | None:
    """None if the version no longer has the record's template."""
    has_template = record.current.document["template"] in version.policy.profile.templates
    return Move.upgrading(record, version.policy) if has_template else None


def _upgrade_ticked(request: HttpRequest, version: ProfileVersion) -> None:
    """Each tick names the revision that was shown, so that a record edited since is left alone."""
    ticked = set(filter(None, map(row_number, request.POST.getlist("revision")[:PAGE_SIZE])))
    if not ticked:
        messages.warning(request, _("Tick at least one record first."))
        return
    shown = ticked if request.POST.get("version") == str(version.pk) else set()
    done = sum(_upgrade(revision, version, signed_in(request)) for revision in sorted(shown))
    if done:
        upgraded = ngettext("%(count)s record has been upgraded.", "%(count)s records have been upgraded.", done)
        messages.success(request, upgraded % {"count": done})
    if done < len(ticked):
        _warn_of_a_stale_page(request)


def _warn_of_a_stale_page(request: HttpRequest) -> None:
    messages.warning(request, _("Some records, or the profile, changed after the page was opened. Look at them again."))


@transaction.atomic
def _upgrade(revision: int, version: ProfileVersion, author: User) -> bool:
    record = answered_under(version.policy).filter(revision=revision).first()
    move = _upgrade_of(record, version) if record else None
    return bool(record and move and move.is_clean and revise_record(record, move.document, author, version=version))


@atomic_when_posted
def one(request: HttpRequest, pk: int) -> HttpResponse:
    record = get_object_or_404(Record.objects.live(), pk=pk)
    revision = record.current
    if record.is_unread:
        messages.warning(request, _("This record was imported, so it has no answers to carry to another template."))
        return redirect(record)
    offered = {f"{version.profile}/{name}": (name, version) for name, version in offered_templates()}
    chosen = request.GET.get("to", "")
    if chosen not in offered:
        heir = templates_in_use(revision.profile_version.profile).get(revision.template.id)
        chosen = f"{heir.profile}/{revision.template.id}" if heir else ""
    new_defaults, drop_fields = "defaults" in request.GET, "drop" in request.GET
    context = {
        "record": record,
        "chosen": chosen,
        "targets": [(key, version, version.policy.profile.templates[name]) for key, (name, version) in offered.items()],
        "new_defaults": new_defaults,
        "drop_fields": drop_fields,
    }
    if chosen:
        template_id, version = offered[chosen]
        move = Move(Stored.of(record), version.policy, template_id, new_defaults, not drop_fields)
        seen = f"{revision.pk}/{version.pk}"
        is_there = (version, template_id) == (revision.profile_version, revision.template.id)
        if request.method == "POST" and not is_there:
            if request.POST.get("seen") == seen:
                return _store(request, record, move, version)
            _warn_of_a_stale_page(request)
        context |= {"move": move, "seen": seen, "is_there": is_there}
    return render(request, "upgrades/one.html", context)


def _store(request: HttpRequest, record: Record, move: Move, version: ProfileVersion) -> HttpResponse:
    """A record that would lack something is not changed until the wizard finishes it."""
    admin = signed_in(request)
    if not move.errors:
        revise_record(record, move.document, admin, version=version)
        messages.success(request, _("The record has been moved."))
        return redirect(record)
    if admin.drafts.filter(base__record=record).exists():
        messages.warning(request, _("You have a draft of this record open. Finish or discard it first."))
        return redirect("home")
    return redirect("step", drafts.create(admin, version, move.document, record.current).pk, "review")

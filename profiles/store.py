"""Publishing profile versions, and finding the current ones."""

import json
from collections.abc import Iterator
from functools import reduce
from hashlib import sha256

from django.db import transaction
from django.db.models import Exists, OuterRef, QuerySet
from pydantic import TypeAdapter

from profiles.document.fixtures import profile_files
from profiles.document.inheritance import merge
from profiles.document.loading import Policy
from profiles.document.vocabulary import unknown_name
from profiles.messages import Message, Problem
from profiles.models import ProfileDraft, ProfileVersion
from profiles.shipped import shipped_policies

_FLAG = TypeAdapter(bool)


def published_versions() -> QuerySet[ProfileVersion]:
    return ProfileVersion.objects.exclude(number=None).defer("document")


def current_versions() -> QuerySet[ProfileVersion]:
    newer = ProfileVersion.objects.filter(profile=OuterRef("profile"), number__gt=OuterRef("number"))
    return published_versions().exclude(Exists(newer)).order_by("profile")


def current_version(profile_id: str) -> ProfileVersion:
    versions = {version.profile: version for version in current_versions()}
    if profile_id not in versions:
        raise Problem(Message("Profile: %(cause)s", cause=unknown_name(profile_id, versions)))
    return versions[profile_id]


def templates_of(version: ProfileVersion) -> list[str]:
    """The templates that a new record may begin with, inherited ones included. The profile need not be built."""
    documents = [{"templates": source.data.get("templates", {})} for source in version.policy.lineage]
    entries = reduce(merge, documents)["templates"]
    if version.retired or not isinstance(entries, dict):
        return []
    return [
        template_id
        for template_id, entry in entries.items()
        if isinstance(entry, dict) and not _FLAG.validate_python(entry.get("retired", False))
    ]


def declares(version: ProfileVersion, template_id: str) -> bool:
    return template_id in version.policy.lineage[-1].data.get("templates", {})


def current_templates() -> Iterator[tuple[str, ProfileVersion]]:
    """Each template's id, with the current version of each profile that declares or adjusts it: the library's last."""
    for version in sorted(current_versions(), key=lambda version: not version.is_shipped):
        yield from ((template_id, version) for template_id in templates_of(version) if declares(version, template_id))


def version_for_template(template_id: str) -> ProfileVersion:
    versions = dict(current_templates())
    if template_id not in versions:
        raise Problem(Message("Template: %(cause)s", cause=unknown_name(template_id, versions)))
    return versions[template_id]


def digest_of(parent: ProfileVersion | None, document: str) -> str:
    return sha256(f"{parent.digest if parent else ''}{document}".encode()).hexdigest()


def publish(policy: Policy, parent: ProfileVersion | None = None, author: str = "", note: str = "") -> ProfileVersion:
    """Store a verified policy as the next version of its profile, unless it is the current one already.

    `parent` is the version that it was verified against, by default the current one of what it extends.
    """
    current = {version.profile: version for version in current_versions()}
    profile = policy.profile
    parent = parent or (current[profile.extends] if profile.extends else None)
    document = json.dumps(policy.lineage[-1].data, ensure_ascii=False)
    digest = digest_of(parent, document)
    latest = current.get(profile.id)
    if latest and latest.digest == digest:
        return latest
    number = (latest.number or 0) + 1 if latest else 1
    return ProfileVersion.objects.create(
        profile=profile.id, number=number, document=document, parent=parent, digest=digest, author=author, note=note
    )


@transaction.atomic
def install_shipped() -> None:
    """Publish the shipped profiles that have changed. Their files are parsed only when one has."""
    files = profile_files()
    shipment = sha256(b"".join(path.read_bytes() for path in files)).hexdigest()
    if current_versions().filter(shipment=shipment).count() < len(files):
        # The library keeps an id that it took before Ficha came to ship a profile so called.
        own = {
            *current_versions().filter(shipment="").values_list("profile", flat=True),
            *ProfileDraft.objects.values_list("profile", flat=True),
        }
        for policy in shipped_policies().values():
            if own.isdisjoint(source.data["id"] for source in policy.lineage):
                ProfileVersion.objects.filter(pk=publish(policy).pk).update(shipment=shipment)

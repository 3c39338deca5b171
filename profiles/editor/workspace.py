"""A library profile as it is being edited: its draft if it has one, and otherwise its current version."""

import json
from dataclasses import dataclass
from typing import Self

from django.db import transaction

from profiles import store
from profiles.document.loading import Policy
from profiles.document.schema import Profile
from profiles.document.yaml_reader import MAX_BYTES
from profiles.editor.changes import Changes, Document, new_name
from profiles.editor.soundness import ensure_sound
from profiles.messages import Message, Problem
from profiles.models import ProfileDraft, ProfileVersion, policy_from


@dataclass
class Workspace:
    id: str
    text: str
    #: A new release of Ficha does not change it: the admin moves to a newer parent.
    parent: ProfileVersion | None
    published: ProfileVersion | None

    @classmethod
    def find(cls, profile_id: str) -> Self | None:
        """A shipped profile has none."""
        published = store.current_versions().filter(profile=profile_id).first()
        stored = ProfileDraft.objects.filter(profile=profile_id).first() or published
        if stored is None or (published and published.is_shipped):
            return None
        return cls(profile_id, stored.document, stored.parent, published)

    @classmethod
    def all(cls) -> list[Self]:
        return [workspace for profile_id in sorted(profile_ids()) if (workspace := cls.find(profile_id))]

    @classmethod
    def extending(cls, parent: ProfileVersion, name: dict[str, str], description: dict[str, str]) -> Self:
        workspace = cls(new_name(name["es"], profile_ids(), "-"), "", parent, None)
        workspace.save(
            {"format": "1", "id": workspace.id, "extends": parent.profile, "name": name, "description": description}
        )
        return workspace

    def document(self) -> Document:
        """A copy, which the caller may change and save."""
        return dict(json.loads(self.text))

    @property
    def digest(self) -> str:
        return store.digest_of(self.parent, self.text)

    @property
    def has_draft(self) -> bool:
        return self.published is None or self.published.digest != self.digest

    @property
    def policy(self) -> Policy:
        return self.published.policy if self.published and not self.has_draft else self.policy_of(self.document())

    @property
    def newer_parent(self) -> ProfileVersion | None:
        current = store.current_version(self.parent.profile) if self.parent else None
        return None if current == self.parent else current

    def policy_of(self, document: Document) -> Policy:
        return policy_from(self.parent.policy if self.parent else None, self.id, _text(document))

    def effective(self, template_id: str = "") -> Profile:
        return self.policy.template(template_id).profile if template_id else self.policy.profile

    def inherited(self, template_id: str = "") -> Profile | None:
        """The profile, or one template, as it would be without the changes made to it here."""
        if not template_id:
            return self.parent.policy.profile if self.parent else None
        document = self.document()
        Changes.of(document, template_id).reset(("elements",))
        return self.policy_of(document).template(template_id).profile

    def save(self, document: Document, template_id: str = "") -> None:
        """Refuse what could not be opened again. What merely cannot work is kept, to be mended before publishing."""
        text = _text(document)
        if len(text.encode()) > MAX_BYTES:
            raise Problem(Message("%(name)s is larger than the limit of 1 MB", name=self.id))
        policy = self.policy_of(document)
        if template_id in policy.profile.templates:
            policy.template(template_id)
        self.text = text
        if self.has_draft:
            ProfileDraft.objects.update_or_create(profile=self.id, defaults={"document": text, "parent": self.parent})
        else:
            self.discard()

    def replace(self, document: Document, parent: ProfileVersion | None) -> None:
        """Take a whole document, or another parent, provided that the two work together."""
        candidate = Workspace(self.id, "", parent, self.published)
        ensure_sound(candidate.policy_of(document))
        self.parent = parent
        self.save(document)

    def discard(self) -> None:
        ProfileDraft.objects.filter(profile=self.id).delete()

    @transaction.atomic
    def publish(self, author: str, note: str) -> ProfileVersion:
        ensure_sound(self.policy)
        self.published = store.publish(self.policy, self.parent, author, note)
        self.discard()
        return self.published

    def snapshot(self, document: Document) -> ProfileVersion:
        """An unpublished version, for the wizard to run under."""
        text = _text(document)
        digest = store.digest_of(self.parent, text)
        return ProfileVersion.objects.get_or_create(
            profile=self.id, number=None, digest=digest, defaults={"document": text, "parent": self.parent}
        )[0]


def profile_ids() -> set[str]:
    stored = (store.published_versions(), ProfileDraft.objects.all())
    return {profile_id for rows in stored for profile_id in rows.values_list("profile", flat=True)}


def _text(document: Document) -> str:
    return json.dumps(document, ensure_ascii=False)

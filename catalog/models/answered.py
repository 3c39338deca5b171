"""What drafts and revisions have in common: answers, and the profile version that they were given to."""

from django.db import models

from profiles.answers.document import AnswersDocument, check_shape, copied
from profiles.document.schema import Profile, Template
from profiles.messages import Problem
from profiles.models import ProfileVersion
from profiles.store import current_versions


class Answered(models.Model):
    profile_version = models.ForeignKey(ProfileVersion, on_delete=models.PROTECT, related_name="+")
    document = models.JSONField()

    class Meta:
        abstract = True

    @property
    def template(self) -> Template:
        return self.profile_version.policy.template(self.document["template"])

    @property
    def profile(self) -> Profile:
        return self.template.profile

    @property
    def has_answers(self) -> bool:
        """An imported record has none until it is changed in the wizard."""
        return bool(self.document.get("answers")) or "received" in self.document

    @property
    def linking_version(self) -> ProfileVersion:
        """A version that says nothing of headings and links borrows that from the current one, which only adds."""
        if self.profile.item.draws_on_catalogue:
            return self.profile_version
        current = current_versions().filter(profile=self.profile_version.profile).first()
        has_template = current and self.template.id in current.policy.profile.templates
        return (
            current
            if current and has_template and self.fits(self.answers_document(), current)
            else self.profile_version
        )

    @property
    def linking_profile(self) -> Profile:
        return self.linking_version.policy.template(self.template.id).profile

    def fits(self, document: AnswersDocument, version: ProfileVersion | None = None) -> bool:
        try:
            check_shape(
                (version or self.profile_version).policy.template(document.template).profile.item, document.answers
            )
        except Problem:
            return False
        return True

    def answers_document(self) -> AnswersDocument:
        """A copy, which the caller may change."""
        return AnswersDocument.parse(copied(self.document))

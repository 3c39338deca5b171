"""A double click begins one draft."""

from hashlib import sha256

from django.db import transaction
from django.http import HttpRequest

from catalog.models import Draft


@transaction.atomic
def begun_once(request: HttpRequest, draft: Draft) -> Draft:
    """The draft that a form has just begun; or, of a double click, the one that the first click began."""
    # Each drawing of a form has its own CSRF token, so only the very same form gives the same digest.
    digest = sha256(f"{request.get_full_path()} {request.POST.urlencode()}".encode()).hexdigest()
    if first := draft.owner.drafts.filter(begun_by=digest).first():
        draft.delete()
        return first
    Draft.objects.filter(pk=draft.pk).update(begun_by=digest)
    return draft

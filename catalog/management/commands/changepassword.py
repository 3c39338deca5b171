from typing import Any

from django.contrib.auth.management.commands import changepassword

from catalog.accounts.throttling import unlock
from catalog.site.installation import prepare


class Command(changepassword.Command):
    help = "Set a user's password, and let them sign in at once even if they were locked out."

    def handle(self, *args: Any, **options: Any) -> str:
        prepare()
        said = super().handle(*args, **options)
        unlock(options["username"] or "")
        return str(said)

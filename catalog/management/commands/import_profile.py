from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser
from django.db import transaction

from catalog.accounts.library import use_profile
from catalog.management.base import FichaCommand, opened
from profiles import store
from profiles.document.yaml_reader import MAX_BYTES
from profiles.editor.transfer import imported
from profiles.messages import Message


class Command(FichaCommand):
    help = "Check a profile's YAML document, and publish it as a new version."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", metavar="FILE", help="a YAML file, or - for standard input")

    def run(self, options: dict[str, Any]) -> None:
        with opened(options["file"]) as file:
            policy, parent = imported(file.read(MAX_BYTES + 1), Path(options["file"]).name)
        with transaction.atomic():
            before = store.current_versions().filter(profile=policy.profile.id).first()
            version = store.publish(policy, parent)
            if before is None:
                use_profile(version.profile)
        which = {"name": version.profile, "number": version.number}
        if version == before:
            self.warn(Message("%(name)s is the same as version %(number)s; nothing was published.", **which))
        else:
            self.warn(Message("%(name)s has been published as version %(number)s.", **which))

"""The `ficha` command, which is `manage.py` under an installed name. It imports only what the command given needs."""

import atexit
import gc
import sys
from importlib import import_module

from catalog.management.console import NOTHING_DONE

__all__ = ["NOTHING_DONE", "STANDALONE", "main"]

#: The commands that extend `StandaloneCommand`.
STANDALONE = ("convert", "validate")


def main() -> None:
    # Records and profiles make few cycles, and looking for them often is a good part of any run.
    gc.set_threshold(100_000)
    argv = ["ficha", *sys.argv[1:]]
    if argv[1:] in (["--version"], ["version"]):
        from importlib.metadata import version

        print(f"Ficha {version('ficha')}")
    elif argv[1:] and argv[1] in STANDALONE:
        atexit.register(gc.freeze)
        import_module(f"catalog.management.commands.{argv[1]}").Command().run_from_argv(argv)
    else:
        from catalog.site.starting import run_command

        run_command(argv)

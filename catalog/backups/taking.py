"""Taking a backup, of one moment, while others go on working."""

import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from tempfile import mkstemp

from django.conf import settings
from django.utils import timezone

from catalog.backups import archive
from catalog.backups.tables import LEFT_OUT, applied_migrations, tables
from catalog.database.locks import snapshot


def backup() -> Iterator[bytes]:
    with snapshot():
        yield from archive.packed({"made": timezone.now(), "migrations": applied_migrations()}, _lines())


def write(path: Path) -> None:
    """The file appears once it is whole and on the disk, and only its owner can read it."""
    try:
        descriptor, unfinished = mkstemp(prefix=f"{path.name}.", suffix=".part", dir=path.parent)
        try:
            with os.fdopen(descriptor, "wb") as file:
                file.writelines(backup())
                file.flush()
                os.fsync(descriptor)
            Path(unfinished).replace(path)
        finally:
            Path(unfinished).unlink(missing_ok=True)
    except OSError as error:
        error.filename = str(path)
        raise
    # Windows cannot open a folder.
    with suppress(OSError):
        folder = os.open(path.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def keep(occasion: str) -> Path:
    """A backup that Ficha takes by itself."""
    folder = Path(settings.DATA_DIR, "backups")
    folder.mkdir(mode=0o700, exist_ok=True)
    path = folder / f"{occasion}-{timezone.localtime():%Y%m%d-%H%M%S-%f}.{archive.EXTENSION}"
    write(path)
    return path


def _lines() -> Iterator[object]:
    for name, table in tables().items():
        if name != LEFT_OUT:
            yield {"table": name, "columns": table.columns, "counter": table.counter()}
            yield from table.rows()

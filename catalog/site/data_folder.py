"""The folder that holds an installation's data, and the secrets kept in it."""

import os
import secrets
from contextlib import suppress
from pathlib import Path

from filelock import FileLock
from platformdirs import user_data_path

SECRET_BYTES = 40


def data_folder() -> Path:
    folder = Path(os.environ.get("FICHA_DATA_DIR") or user_data_path("ficha", appauthor=False)).expanduser()
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return folder.resolve()


def lock(folder: Path) -> FileLock:
    """Two commands in one pipeline may both find the folder unprepared."""
    return FileLock(folder / "lock", is_singleton=True)


def secret(path: Path) -> str:
    """A random text that is made once and that only its owner can read."""
    with lock(path.parent):
        if not (path.exists() and path.stat().st_size):
            path.touch(mode=0o600)
            path.write_text(secrets.token_urlsafe(SECRET_BYTES), encoding="ascii")
        # A copy of the folder may have lost its permissions.
        if path.stat().st_mode & 0o077:
            with suppress(OSError):
                path.chmod(0o600)
        return path.read_text(encoding="ascii").strip()

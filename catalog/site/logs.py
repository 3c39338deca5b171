"""The server's log. It never holds what was posted, a query string, a cookie or the link that sets Ficha up."""

import logging
import re
from logging.handlers import RotatingFileHandler
from pathlib import Path
from typing import Any

MOST_BYTES, FILES_KEPT = 5_000_000, 5
_SETUP_TOKEN = re.compile(r"(?<=/setup/)[\w-]+")

logger = logging.getLogger(__name__)


def name_our_setting(record: logging.LogRecord) -> bool:
    """A request for an unknown host name is no fault in the code: say what to set, with no traceback."""
    record.msg, record.args = record.getMessage().replace("ALLOWED_HOSTS", "FICHA_ALLOWED_HOSTS"), ()
    record.exc_info = None
    return True


class Formatter(logging.Formatter):
    def __init__(self) -> None:
        super().__init__("%(asctime)s %(levelname)s %(message)s")

    def formatMessage(self, record: logging.LogRecord) -> str:
        line = super().formatMessage(record)
        if hasattr(request := getattr(record, "request", None), "META"):
            line += f" ({_described(request, getattr(record, 'status_code', ''))})"
        return _SETUP_TOKEN.sub("…", line)


def log_to(folder: Path) -> logging.Handler:
    """Only the server does, since processes cannot share the rotating of a file."""
    from django.contrib.auth import signals

    folder.mkdir(mode=0o700, exist_ok=True)
    handler = RotatingFileHandler(folder / "ficha.log", maxBytes=MOST_BYTES, backupCount=FILES_KEPT, encoding="utf-8")
    handler.setFormatter(Formatter())
    logging.getLogger().addHandler(handler)
    signals.user_logged_in.connect(_signed_in)
    signals.user_login_failed.connect(_refused)
    return handler


def _described(request: Any, status: object) -> str:
    # Asking for a user who was not loaded yet would need the database, which may be what failed.
    user = getattr(request, "_cached_user", None)
    name = user.get_username() if user else ""
    return " ".join(filter(None, (request.method, str(status), name, f"from {_address(request)}")))


def _address(request: Any) -> str:
    return str(request.META.get("REMOTE_ADDR", "?")) if request else "?"


def _signed_in(request: Any, user: Any, **others: Any) -> None:
    logger.info("%s signed in from %s", user.get_username(), _address(request))


def _refused(credentials: dict[str, Any], request: Any = None, **others: Any) -> None:
    """A name that nobody has may be a password typed in the wrong box."""
    from catalog.models import User

    name = credentials.get("username")
    known = User.objects.filter(username=name).exists()
    logger.warning("Sign-in refused to %s from %s", name if known else "an unknown name", _address(request))

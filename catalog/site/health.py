"""Whether this process can do its work, for a monitor or a load balancer. It tells a stranger nothing else."""

import logging
from functools import cache

from django.contrib.auth.decorators import login_not_required
from django.db import Error, connection
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from catalog.jobs import worker

logger = logging.getLogger(__name__)


@login_not_required
@never_cache
@require_safe
def health(request: HttpRequest) -> JsonResponse:
    checks = {"database": True, "migrations": False, "worker": worker.is_running()}
    try:
        # More are as bad as fewer: a later release has upgraded the database under this process.
        checks["migrations"] = MigrationRecorder(connection).applied_migrations().keys() == _migrations()
    except Error as error:
        logger.error("The database cannot be used: %s", error)
        checks["database"] = False
    is_well = all(checks.values())
    return JsonResponse({"ok": is_well, **checks}, status=200 if is_well else 503)


@cache
def _migrations() -> set[tuple[str, str]]:
    return set(MigrationLoader(None).disk_migrations)

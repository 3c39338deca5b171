import logging

from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from catalog.backups import archive, taking
from catalog.site.requests import signed_in
from catalog.site.responses import streamed_file

logger = logging.getLogger(__name__)


@never_cache
@require_http_methods(["GET", "POST"])
def backup(request: HttpRequest) -> HttpResponseBase:
    if request.method == "GET":
        return render(request, "backups/backup.html")
    logger.info("%s downloads a backup", signed_in(request).get_username())
    name = f"ficha-{timezone.localtime():%Y%m%d-%H%M}.{archive.EXTENSION}"
    return streamed_file(taking.backup(), name, "application/octet-stream")

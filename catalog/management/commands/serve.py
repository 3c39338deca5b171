import logging
import os
import threading
import webbrowser
from typing import Any

from django.conf import settings
from django.core.management.base import CommandParser
from django.core.wsgi import get_wsgi_application
from django.urls import reverse
from django.utils.translation import gettext as _
from waitress.server import create_server

from catalog.accounts import first_run
from catalog.jobs.worker import start_workers
from catalog.management.base import FichaCommand
from catalog.media.probe import MAX_HEADER_BYTES
from catalog.site import logs, proxy
from profiles.messages import Message, Problem

# So that the header of a video file never touches the disk.
IN_MEMORY = MAX_HEADER_BYTES + 1
# A search of other libraries holds one while it waits, and saving a draft must not wait behind it.
THREADS = 16
EVERY_ADDRESS = ("0.0.0.0", "::")

logger = logging.getLogger(__name__)


class Command(FichaCommand):
    help = "Prepare the data and serve Ficha."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="the address to listen on (default: %(default)s)")
        parser.add_argument("--port", type=int, default=8000, help="0 picks a free one (default: %(default)s)")
        parser.add_argument("--no-browser", action="store_true", help="do not open the browser")

    def run(self, options: dict[str, Any]) -> None:
        host, port = options["host"], options["port"]
        name = "127.0.0.1" if host in EVERY_ADDRESS else f"[{host}]" if ":" in host else host
        # On every address, colleagues reach this machine by names that it cannot know.
        named = "FICHA_ALLOWED_HOSTS" in os.environ or proxy.public_address()
        settings.ALLOWED_HOSTS.append("*" if host in EVERY_ADDRESS and not named else name)
        # Making the application sets up logging anew, so the file comes after it.
        application = get_wsgi_application()
        logs.log_to(settings.DATA_DIR / "logs")
        try:
            if not 0 <= port <= 65535:
                raise ValueError(port)
            server: Any = create_server(
                application,
                host=host,
                port=port,
                ident="Ficha",
                inbuf_overflow=IN_MEMORY,
                max_request_body_size=settings.MAX_UPLOAD_BYTES + IN_MEMORY,
                threads=THREADS,
                **proxy.trust(),
            )
        except (OSError, ValueError):
            raise Problem(
                Message(
                    "Ficha cannot listen on %(host)s, port %(port)s. "
                    "It may be running already; if not, choose another with --port.",
                    host=host,
                    port=port,
                )
            ) from None
        # A host name may stand for several addresses, each with its own listener.
        port = server.effective_listen[0][1] if hasattr(server, "effective_listen") else server.effective_port
        logger.info("Listening on %s, port %s", host, port)
        url = self.announce(f"http://{name}:{port}")
        if not options["no_browser"]:
            threading.Thread(target=webbrowser.open, args=[url], daemon=True).start()
        start_workers()
        server.run()

    def announce(self, site: str) -> str:
        self.stdout.write(_("Ficha is running at %(url)s (Ctrl+C stops it).") % {"url": f"{site}/"})
        site = address.origin if (address := proxy.public_address()) else site
        url = f"{site}/"
        self.stdout.write(_("Its data is in %(folder)s") % {"folder": settings.DATA_DIR})
        if first_run.is_pending():
            url = site + reverse("setup", args=[first_run.token()])
            invitation = _("Open this link to create your library and its administrator. It works once:")
            self.stdout.write(f"\n{invitation}\n{url}")
        self.stdout.flush()
        return url

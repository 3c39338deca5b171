"""What follows from the address at which users reach Ficha, FICHA_URL, and from the proxy in front, FICHA_PROXY."""

import os
import re
from dataclasses import dataclass
from ipaddress import ip_address
from typing import Any

_URL = re.compile(r"(https?)://([a-z0-9.-]+|\[[0-9a-f:]+\])(:\d{1,5})?/?")
_USUAL_PORTS = {"http": ":80", "https": ":443"}


@dataclass(frozen=True)
class Address:
    scheme: str
    host: str
    #: With its colon, and empty for the usual one, as browsers give it.
    port: str

    @property
    def origin(self) -> str:
        return f"{self.scheme}://{self.host}{self.port}"


def public_address() -> Address | None:
    """Raises ValueError for anything but a scheme, a host and a port."""
    if not (url := os.environ.get("FICHA_URL", "").strip().lower()):
        return None
    if not (parts := _URL.fullmatch(url)):
        raise ValueError(url)
    scheme, host, port = parts.groups("")
    return Address(scheme, host, "" if port == _USUAL_PORTS[scheme] else port)


def is_secure() -> bool:
    address = public_address()
    return address is not None and address.scheme == "https"


def trust() -> dict[str, Any]:
    """Waitress's options. It takes the client's address and scheme from this proxy's headers, and from nobody else's.

    Raises ValueError if the proxy is named by anything but its address.
    """
    if not (proxy := os.environ.get("FICHA_PROXY", "").strip() or "127.0.0.1" * is_secure()):
        return {}
    return {
        "trusted_proxy": proxy if proxy == "*" else str(ip_address(proxy)),
        "trusted_proxy_headers": {"x-forwarded-for", "x-forwarded-proto"},
    }

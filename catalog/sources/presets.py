"""Sources that come ready to add, and the indexes that most servers have."""

from functools import cache
from typing import Any

from catalog.models import CopySource
from profiles.document.fixtures import FIXTURES
from profiles.document.yaml_reader import read_yaml


@cache
def _shipped() -> dict[str, Any]:
    path = FIXTURES / "sources.yaml"
    return read_yaml(path.read_bytes(), path.name).data


def blank_source(protocol: str) -> CopySource:
    return CopySource(protocol=protocol, indexes=dict(_shipped()["indexes"][protocol]))


def presets() -> dict[str, CopySource]:
    """Unsaved, and so switched off and untried."""
    return {
        key: CopySource(
            **settings | {"indexes": _shipped()["indexes"][settings["protocol"]] | settings.get("indexes", {})}
        )
        for key, settings in _shipped()["presets"].items()
    }

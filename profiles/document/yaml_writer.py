"""A document as YAML that any reader takes for the same text: `041` and `no` are quoted."""

import re
from io import StringIO
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.scalarstring import DoubleQuotedScalarString

_PLAIN = re.compile(r"(?!(y|n|yes|no|on|off|true|false|null)$)[^\W\d_]([\w .()'/-]*[\w.)])?", re.IGNORECASE)
_ONE_LINE = 90


def write_yaml(data: dict[str, Any]) -> str:
    yaml, text = YAML(), StringIO()
    yaml.width = 1 << 30
    yaml.dump(_styled(data, top=True), text)
    return text.getvalue()


def _styled(node: Any, top: bool = False) -> Any:
    styled: CommentedMap | CommentedSeq
    if isinstance(node, dict):
        styled = CommentedMap((_styled(key), _styled(value)) for key, value in node.items())
    elif isinstance(node, list):
        styled = CommentedSeq(map(_styled, node))
    else:
        return node if _PLAIN.fullmatch(node) else DoubleQuotedScalarString(node)
    members = node.values() if isinstance(node, dict) else node
    if not top and all(isinstance(member, str) for member in members) and len(str(node)) < _ONE_LINE:
        styled.fa.set_flow_style()
    return styled

"""A built profile written out again as plain mappings, lists and text, with everything inherited filled in."""

from typing import Any

from pydantic import BaseModel

from profiles.document.expressions import Clause, Condition, Phrase, Reference, Wording

_NEGATED = {"is": "is not", "equals": "differs from"}


def plain(node: Any) -> Any:
    match node:
        case str() | None:
            return node
        case bool():
            return str(node).lower()
        case dict():
            return {key: plain(member) for key, member in node.items()}
        case list() | tuple():
            return [plain(member) for member in node]
        case Reference():
            return reference_text(node)
        case Phrase():
            return [wording_text(wording) for wording in node.wordings]
        case Condition():
            return " or ".join(" and ".join(map(_clause_text, clauses)) for clauses in node.alternatives)
        case BaseModel():
            members = {name: getattr(node, name) for name in type(node).model_fields} | (node.model_extra or {})
            return {name: plain(member) for name, member in members.items() if member is not None}
    return str(node)


def reference_text(reference: Reference) -> str:
    filters = (f"|{name}:{argument}" if argument else f"|{name}" for name, argument in reference.filters)
    return ".".join(reference.names) + "".join(filters)


def wording_text(wording: Wording) -> str:
    return "".join(piece if isinstance(piece, str) else f"{{{reference_text(piece)}}}" for piece in wording)


def _clause_text(clause: Clause) -> str:
    text = reference_text(clause.subject)
    if clause.test != "given":
        test = _NEGATED.get(clause.test, clause.test) if clause.negated else clause.test
        text += f" {test} {reference_text(clause.other) if clause.other else ', '.join(clause.words)}"
    return f"no {text}" if clause.negated and clause.test not in _NEGATED else text

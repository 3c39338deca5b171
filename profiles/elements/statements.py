"""Finding names and roles in a statement of responsibility. Every word that it knows comes from the profile.

A role's `cues` are the words that announce it (`traduc-` is any word that begins so, and `+` joins
the words of a longer cue). In `name_words` a word's `use` is `particle` (de, van), `conjunction`, `skip`
(por, Dr.), `break` (no name runs over it), or the kind of agent that it marks: `body` or `meeting`.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby

from profiles.answers.document import Entry
from profiles.document.vocabulary import Vocabulary
from profiles.marc21.text import fold

# A particle that has lost its vowel, as in `d'Ors`.
_ELIDED = re.compile(r"\b[a-z]['’]")
_TOKEN = re.compile(rf"{_ELIDED.pattern}|\w[\w.'’·-]*|[^\s\w]")
_QUOTED_TITLE = re.compile(r'«[^«»]*»|“[^“”]*”|"[^"]*"')
_ROMAN = re.compile(r"[IVXLC]+")
_INITIALS = re.compile(r"(?:[^\W\d_]{1,2}[.ª]-?)+|[A-Z]{1,2}")
_CORPORATE = ("body", "meeting")
USUAL_SURNAMES = 2


@dataclass(frozen=True)
class StatementReader:
    roles: Vocabulary
    forenames: Vocabulary
    name_words: Vocabulary
    surnames: int = USUAL_SURNAMES

    def read(self, statement: str) -> Iterator[tuple[Entry, list[str]]]:
        """Each name, with the keys of the roles that the statement gives it."""
        for clause in _QUOTED_TITLE.sub(" ", statement).split(";"):
            found = list(self._scan(_TOKEN.findall(clause)))
            # `Ana Gil, editora` says its roles after the names; `edición de Ana Gil`, before.
            roles_follow = bool(found) and isinstance(found[0], dict) and isinstance(found[-1], str)
            blocks = [list(block) for _, block in groupby(found, key=type)]
            for at, block in enumerate(blocks):
                beside = blocks[at + 1 : at + 2] if roles_follow else blocks[max(at - 1, 0) : at]
                roles = [role for near in beside for role in near if isinstance(role, str)]
                yield from ((name, roles) for name in block if isinstance(name, dict))

    def _scan(self, tokens: list[str]) -> Iterator[Entry | str]:
        at = 0
        while at < len(tokens):
            end = at + 1
            if longer := self._longer_cue(tokens, at):
                end = at + longer[1]
                yield longer[0]
            elif role := self._role(tokens[at]):
                yield role
            elif self._starts_name(tokens[at]):
                end = self._end_of_person(tokens, at)
                kinds = [use for token in tokens[at:end] if (use := self._use(token)) in _CORPORATE]
                if kinds:
                    end = self._end_of_body(tokens, end)
                    # A meeting's number is no part of its name.
                    numbered = kinds[0] == "meeting" and bool(_ROMAN.fullmatch(tokens[at]))
                    yield {"kind": kinds[0], "name": _joined(_unstopped(tokens[at + numbered : end]))}
                elif end - at > 1 or not self._runs_on(tokens[end:]):
                    yield self._person(_unstopped(tokens[at:end]))
            at = end

    def _use(self, token: str) -> str:
        if _ELIDED.fullmatch(token):
            return "particle"
        term = self.name_words.named(token) or self.name_words.named(token.rstrip("."))
        return term.attribute("use") if term else ""

    def _role(self, token: str) -> str | None:
        word = fold(token).replace("·", "")
        return next(
            (role for role, cue in _cues(self.roles, word[:1]) if len(cue) == 1 and _is_cue(word, cue[0])), None
        )

    def _longer_cue(self, tokens: list[str], at: int) -> tuple[str, int] | None:
        """A role and its number of words. It is tried first, since a director of photography is no director."""
        for role, cue in _cues(self.roles, fold(tokens[at])[:1]):
            words = tokens[at : at + len(cue)]
            if len(words) == len(cue) > 1 and all(map(_is_cue, map(fold, words), cue)):
                return role, len(cue)
        return None

    def _starts_name(self, token: str) -> bool:
        initial = bool(_INITIALS.fullmatch(token)) and token.endswith(".") and token.isupper()
        return initial or (token[0].isupper() and self._use(token) not in ("skip", "break", "conjunction"))

    def _runs_on(self, rest: list[str]) -> bool:
        """A lone capitalised word is no name when a sentence goes on after it."""
        if not rest or not rest[0][0].islower() or self._use(rest[0]) == "conjunction":
            return False
        # `Quino ilustrador` names someone; `Nueva traducción de…` does not.
        return not self._role(rest[0]) or any(self._use(token) in ("particle", "skip") for token in rest[1:2])

    def _end_of_person(self, tokens: list[str], start: int) -> int:
        end = at = start + 1
        while at < len(tokens):
            token = tokens[at]
            if self._starts_name(token) and not self._role(token):
                end = at + 1
            elif self._use(token) == "conjunction":
                # `José Ortega y Gasset` is one person; `Ana Gil y Luis Paz`, two.
                following = tokens[at + 1 : at + 2]
                lone = following and self._starts_name(following[0]) and self._end_of_word_run(tokens, at + 1) == at + 2
                return at + 2 if lone and at == end and end - start > 1 and token.isalpha() and len(token) == 1 else end
            elif self._use(token) != "particle" and not self._numbers_a_body(tokens[at : at + 2]):
                break
            at += 1
        return end

    def _numbers_a_body(self, tokens: list[str]) -> bool:
        """As the figure in `Antena 3 Televisión`."""
        return tokens[0].isdecimal() and self._use(tokens[-1]) == "body"

    def _end_of_word_run(self, tokens: list[str], start: int) -> int:
        at = start
        while at < len(tokens) and (self._starts_name(tokens[at]) or self._use(tokens[at]) == "particle"):
            at += 1
        return at

    def _end_of_body(self, tokens: list[str], end: int) -> int:
        """A body's name runs to the next mark, or to the next body."""
        for at in range(end, len(tokens)):
            upcoming = [self._use(token) for token in tokens[at + 1 : at + 3]]
            next_body = self._use(tokens[at]) == "conjunction" and any(use in _CORPORATE for use in upcoming)
            # `Ministerio de Educación, Cultura y Deporte` goes on past its comma.
            if tokens[at] == "," and upcoming == ["", "conjunction"] and self._starts_name(tokens[at + 1]):
                continue
            if not tokens[at][0].isalnum() or next_body or self._use(tokens[at]) == "break":
                break
            if not tokens[at][0].islower():
                end = at + 1
        return end

    def _person(self, words: list[str]) -> Entry:
        # A particle belongs with the word after it, so only the other words can end a forename.
        ends = [at + 1 for at, word in enumerate(words) if not self._links(word)] or [len(words)]
        if len(ends) == 1:
            return {"forename": _joined(words)}
        # In `Ramón y Cajal` the word before the conjunction is a surname, whatever else it might be.
        most = len(ends) - 1 - (self._use(words[-2]) == "conjunction" and self._links(words[-2]))
        count = 1
        while count < most and (
            _INITIALS.fullmatch(word := words[ends[count] - 1])
            or self.forenames.named(word)
            or len(ends) - count > self.surnames
        ):
            count += 1
        split = ends[count - 1]
        while words[split].islower() and split < len(words) - 1:
            split += 1
        return {"surname": _joined(words[split:]), "forename": _joined(words[:split])}

    def _links(self, word: str) -> bool:
        return not word.endswith(".") and self._use(word) in ("particle", "conjunction")


@lru_cache(maxsize=1000)
def _cues(roles: Vocabulary, initial: str) -> list[tuple[str, list[str]]]:
    """The cues that a word with this initial may begin, each with its role's key."""
    cues = ((role.key, cue) for role in roles.terms.values() for cue in fold(role.attribute("cues")).split())
    return [(role, cue.split("+")) for role, cue in cues if cue.startswith((initial, "-"))]


def _is_cue(word: str, cue: str) -> bool:
    return word.startswith(cue[:-1]) if cue.endswith("-") else cue in (word, word.rstrip("."))


def _joined(words: list[str]) -> str:
    return "".join(word if _ELIDED.fullmatch(word) else f"{word} " for word in words).replace(" ,", ",").strip()


def _unstopped(words: list[str]) -> list[str]:
    """Without the full stop that ends the sentence."""
    return [*words[:-1], words[-1] if _INITIALS.fullmatch(words[-1]) else words[-1].rstrip(".")]

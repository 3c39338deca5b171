"""Ticks of a grid that no field states outright."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import permutations

from profiles.answers.document import Entry, copied
from profiles.engine.reading.moves import Move
from profiles.engine.reading.places import Place
from profiles.engine.reading.sources import Needs
from profiles.engine.reading.trial import Trial


def shifting(trial: Trial) -> Iterator[Move]:
    """Each tick that only one row has, in each of the other rows, since a mistyped code may have named its row."""
    for grid in (place for place in trial.subject.reader.item.below() if place.question.layout == "grid"):
        [name, *_], rows = grid.question.inputs, next(_grids(trial.answers, grid), [])
        for flag in _flags(grid):
            ticked = [row for row in rows if row.get(flag)]
            for other in (row for row in rows if not row.get(flag)) if len(ticked) == 1 else ():
                yield _in_each(trial, grid, partial(_shift, flag, name, ticked[0].get(name), other.get(name)))


def ticking_along(trial: Trial, needs: Needs) -> Iterator[Move]:
    """A tick that some rows have, in those with another too: the original languages are heard, as the dubbing is."""
    for grid in sorted(
        (need for need in needs if isinstance(need, Place) and need.question.layout == "grid"), key=repr
    ):
        rows = next(_grids(trial.answers, grid), [])
        for flag, other in permutations([flag for flag in _flags(grid) if any(row.get(flag) for row in rows)], 2):
            if not any(row.get(flag) and row.get(other) for row in rows):
                yield _in_each(trial, grid, partial(_tick, flag, other))


def _flags(grid: Place) -> list[str]:
    return [name for name, asked in grid.question.inputs.items() if asked.type == "flag"]


def _in_each(trial: Trial, grid: Place, change: Callable[[list[Entry]], None]) -> Move:
    """Entries whose grids are alike change together."""
    answers = trial.answers | {grid.names[0]: copied(trial.answers[grid.names[0]])}
    for rows in _grids(answers, grid):
        change(rows)
    return Move(answers, {grid, *grid.lists, *grid.below()})


def _tick(flag: str, beside: str, rows: list[Entry]) -> None:
    for row in rows:
        if row.get(beside):
            row[flag] = True


def _shift(flag: str, name: str, old: object, new: object, rows: list[Entry]) -> None:
    named = {row.get(name): row for row in rows}
    if old in named and new in named and named[old].pop(flag, None):
        named[new][flag] = True
        if not any(answer for key, answer in named[old].items() if key != name):
            rows.remove(named[old])


def _grids(answers: Entry, grid: Place, depth: int = 0) -> Iterator[list[Entry]]:
    held = answers.get(grid.names[depth])
    if held and depth + 1 == len(grid.names):
        yield held
    elif held:
        for entry in held if isinstance(held, list) else [held]:
            yield from _grids(entry, grid, depth + 1)

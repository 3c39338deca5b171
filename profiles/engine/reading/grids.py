"""A tick that was read into the wrong row of a grid, as when a mistyped code names the original language."""

from collections.abc import Iterator

from profiles.answers.document import Entry, copied
from profiles.engine.reading.moves import Move
from profiles.engine.reading.places import Place
from profiles.engine.reading.trial import Trial


def shifting(trial: Trial) -> Iterator[Move]:
    """Each tick that only one row has, in each of the other rows. Entries whose grids are alike change together."""
    for grid in (place for place in trial.subject.reader.item.below() if place.question.layout == "grid"):
        [name, *_], rows = grid.question.inputs, next(_grids(trial.answers, grid), [])
        for flag in (flag for flag, asked in grid.question.inputs.items() if asked.type == "flag"):
            ticked = [row for row in rows if row.get(flag)]
            for other in (row for row in rows if not row.get(flag)) if len(ticked) == 1 else ():
                answers = trial.answers | {grid.names[0]: copied(trial.answers[grid.names[0]])}
                for own in _grids(answers, grid):
                    _shift(own, flag, name, ticked[0].get(name), other.get(name))
                yield Move(answers, {grid, *grid.lists, *grid.below()})


def _shift(rows: list[Entry], flag: str, name: str, old: object, new: object) -> None:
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

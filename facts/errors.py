"""The one error that a user's input can cause."""

from collections.abc import Iterable
from difflib import get_close_matches

_MOST_LISTED = 12
_TOO_MANY_TO_SAMPLE = 50


class InputError(ValueError):
    """An input that cannot be used. Its message names the file, the place, the problem and the remedy."""

    def __init__(self, file: str | None, place: str | None, problem: str, remedy: str) -> None:
        super().__init__(file, place, problem, remedy)
        self.file = file
        self.place = place
        self.problem = problem
        self.remedy = remedy

    def __str__(self) -> str:
        where = ", ".join(part for part in (self.file, self.place) if part)
        what = f"{self.problem.rstrip('.')}. {self.remedy.rstrip('.')}."
        return f"{where}: {what}" if where else what[0].upper() + what[1:]


def did_you_mean(given: str, known: Iterable[str], otherwise: str = "Check its spelling") -> str:
    """A remedy for an unknown name: the nearest known one, those that hold it, or else the list if it is short."""
    names = {name.casefold(): name for name in known}
    if close := get_close_matches(given.casefold(), names, n=1, cutoff=0.75):
        return f"Perhaps you meant {names[close[0]]!r}"
    holding = sorted((name for key, name in names.items() if given.casefold() in key), key=len)
    if holding and len(given) > 1:
        return (
            f"Perhaps you meant {holding[0]!r}" if len(holding) == 1 else f"Perhaps you meant one of: {listed(holding)}"
        )
    return f"Use one of: {listed(names.values())}" if len(names) < _TOO_MANY_TO_SAMPLE else otherwise


def listed(names: Iterable[str], most: int = _MOST_LISTED) -> str:
    items = [" ".join(name[:120].split()) for name in names]
    return ", ".join(items[:most]) + (f" and {len(items) - most} more" if len(items) > most else "")

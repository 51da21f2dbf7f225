"""The one error that a user's input can cause."""

from collections.abc import Iterable
from difflib import get_close_matches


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


def did_you_mean(given: str, known: Iterable[str]) -> str:
    """A remedy for an unknown name: the nearest known one, or else the list."""
    names = {name.casefold(): name for name in known}
    if close := get_close_matches(given.casefold(), names, n=1, cutoff=0.75):
        return f"Perhaps you meant {names[close[0]]!r}"
    return f"Use one of: {listed(names.values(), 40)}"


def listed(names: Iterable[str], most: int = 12) -> str:
    items = [" ".join(name[:120].split()) for name in names]
    return ", ".join(items[:most]) + (f" and {len(items) - most} more" if len(items) > most else "")

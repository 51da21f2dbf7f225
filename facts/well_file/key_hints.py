"""Where a key or a word that the well file cannot take may have been meant to go."""

from collections.abc import Mapping, Sequence
from difflib import get_close_matches
from typing import Any

from ..errors import Both, did_you_mean
from .settings import Setting, fold

_MOST_HINTS = 3


def for_key(key: str, value: Any, siblings: Sequence[str], known: Mapping[str, Setting]) -> Both:
    """The remedy for an unknown key: the same key elsewhere, a near one, or one that takes this word."""
    name = key.rpartition(".")[2]
    keys_by_spelling: dict[str, list[str]] = {}
    for other in known:
        for spelling in dict.fromkeys((other.rpartition(".")[2], other.replace(".", ""))):
            keys_by_spelling.setdefault(fold(spelling), []).append(other)
    meant = keys_by_spelling.get(fold(name), [])
    if not meant and not get_close_matches(name, siblings, cutoff=0.75):
        typed = fold(key.replace(".", ""))
        close = get_close_matches(typed, keys_by_spelling, n=1, cutoff=0.8)
        begun = [spelling for spelling in keys_by_spelling if len(name) > 3 and spelling.startswith(fold(name))]
        meant = [other for spelling in begun or close for other in keys_by_spelling[spelling]]
        meant = meant or _taking(value, known)
    if not meant:
        return did_you_mean(name, siblings)
    return Both("Perhaps you meant ", "Возможно, имелось в виду ") + _written(meant, value)


def for_word(value: Any, known: Mapping[str, Setting]) -> Both:
    """What to add to the remedy for a value, if it is a word of another key."""
    keys = _taking(value, known)
    return Both(". Or perhaps you meant ", ". Или имелось в виду ") + _written(keys, value) if keys else Both("", "")


def _taking(value: Any, known: Mapping[str, Setting]) -> list[str]:
    keys = (key for key, setting in known.items() if setting.word_for(value) not in (None, "yes", "no"))
    return sorted(keys, key=lambda key: (key.count("."), key))


def _written(keys: Sequence[str], value: Any) -> Both:
    """Each key as it is nested in the file: `pores: {fluid: gas}`."""
    shown = str(value)[:40] if isinstance(value, str | int | float) else "…"
    nested = (f"`{key.replace('.', ': {')}: {shown}{'}' * key.count('.')}`" for key in dict.fromkeys(keys))
    hints = [*nested][:_MOST_HINTS]
    return Both(" or ".join(hints), " или ".join(hints))

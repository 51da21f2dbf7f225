"""Cells that are more than a number: "<0.01", "12.5%", "3.4*", "3820 m" and "4166.3-66.9"."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from ..formats.cells import is_number
from ..vocabulary import vocabulary

_DRESSED = re.compile(
    r"([<>≤≥]=?|менее|более)?[*+~( ]*(-?[0-9.,]*[0-9](?:[eE][+-]?[0-9]+)?) *(?:[%*+)°º?†‡]+|\(\w\)|([^\W\d]{1,6}|'))?",
    re.IGNORECASE,
)
_RANGE = re.compile(r"([0-9]{1,6})([.,][0-9]+)?\s*(?:[-–—]|to)\s*([0-9]{1,6})([.,][0-9]+)?")
_LONGEST = 40


class Dressed(NamedTuple):
    number: str
    is_bound: bool
    """The truth lies beyond it, where it could not be measured."""
    unit: str | None


def undressed(text: str) -> Dressed | None:
    """A number with a sign of a bound, a footnote's mark, a percent sign or a unit of depth."""
    found = _DRESSED.fullmatch(text) if len(text) <= _LONGEST else None
    if not found or not is_number(found[2]):
        return None
    unit = found[3] and ("ft" if found[3] == "'" else vocabulary({}).unit("depth", found[3]))
    return Dressed(found[2], bool(found[1]), unit) if unit or not found[3] else None


@lru_cache(maxsize=4096)
def has_number(text: str) -> bool:
    return any(map(str.isdigit, text[:_LONGEST])) and (is_number(text) or undressed(text) is not None)


def any_number(cells: Iterable[str]) -> bool:
    return any(map(has_number, filter(None, cells)))


def is_depth(text: str) -> bool:
    return has_number(text) or depth_range(text) is not None


def depth_range(text: str) -> tuple[float, float] | None:
    """The top and base of an interval. The base may leave out the first digits, as in 4199.5-00.2."""
    found = _RANGE.fullmatch(text[:_LONGEST])
    if not found:
        return None
    top, base = (float(found[at] + (found[at + 1] or "").replace(",", ".")) for at in (1, 3))
    if len(found[3]) < len(found[1]):
        dropped = 10 ** len(found[3])
        base += top // dropped * dropped
        base += dropped * (base < top)
    return top, round(base, 6)

"""A resistivity or a conductivity that a file holds as its logarithm, as tables made for statistics often do."""

import math
import re

import numpy as np

from ..errors import Both
from ..formats.table import Column, Floats
from .units import readings_of

_IN_UNIT = re.compile(r"(log_?10|lg|ln|log)(?![a-z])[\s_(]*(.*?)\)?", re.IGNORECASE)
# Each is the base, or None where the word may only mean a well log or the long normal.
_IN_NAME = ((r"log[ _]?10|(?<![a-z])lg", 10.0), (r"(?<![a-z])ln\(", math.e), (r"log(?!g)|(?<![a-z])ln(?![a-z])", None))
_IN_WORDS = (
    (r"\b(log ?10|lg)\b|\bbase.10\b|(common|decimal) log|десятичн\w+ логарифм", 10.0),
    (r"natural log|натуральн\w+ логарифм|\bln ?\(", math.e),
    (r"logarithm\b|логарифм\b|\blog( of\b|\(|.transform)", None),
)
_BASES = {"log10": 10.0, "log_10": 10.0, "lg": 10.0, "ln": math.e}
_LOWEST, _HIGHEST = -7.0, {"ln": 14.0, "log": 6.0}
"""The logarithms of possible readings lie between these."""
_MANY_NEGATIVE = 0.05


def split_unit(written: str) -> tuple[float | None, str]:
    """The base and the unit in "log10(ohm.m)". A bare "log" is decimal, as it is on a log sheet."""
    marked = _IN_UNIT.fullmatch(written.strip())
    return (_BASES.get(marked[1].lower(), 10.0), marked[2]) if marked else (None, written)


def named_base(column: Column) -> float | None:
    """The base that a column's name or description states."""
    return next(filter(None, _marks(column).values()), None)


def doubt(column: Column, values: Floats, is_long_normal: bool) -> Both | None:
    """Why a column that states no base may still be a logarithm."""
    readings = readings_of(values)
    marks = [mark for mark in _marks(column) if not (is_long_normal and mark == "ln")]
    if not len(readings):
        return None
    low, high = np.percentile(readings, [1, 99])
    if low < _LOWEST or high > _HIGHEST["ln" if "ln" in marks else "log"]:
        return None
    if marks:
        return Both("by its name and its values", "судя по названию и значениям")
    negative = readings[readings < 0]
    if len(negative) >= _MANY_NEGATIVE * len(readings) and len(np.unique(negative)) > 1:
        return Both("since many of its values are negative", "так как среди значений много отрицательных")
    return None


def antilog(values: Floats, base: float) -> Floats:
    with np.errstate(over="ignore"):
        return np.asarray(np.power(base, values), dtype=float).round(10)


def _marks(column: Column) -> dict[str, float | None]:
    texts = (column.name, _IN_NAME), (column.description, _IN_WORDS)
    return {
        found[0]: base for text, signs in texts for sign, base in signs if (found := re.search(sign, text.casefold()))
    }

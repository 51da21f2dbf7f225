"""Columns in the compact form that `assets/columns.js` unpacks.

A packed column is a text of tokens: 0 is a gap, 1 says that the next token counts further copies of the value before,
and the rest are the numbers 0, −1, 1, −2 and so on. The last value repeats to the end.
A token is written in base 45 from its highest digit, with its last digit taken from the second half of the alphabet.
"""

import re
from functools import lru_cache
from typing import Any

import numpy as np

from ...engine.columns import Column

Packed = str

ALPHABET = "".join(sign for sign in map(chr, range(35, 127)) if sign not in "<\\")
"""Signs that need no escape in JSON or in a script element."""
_BASE = len(ALPHABET) // 2
_DEPTH_DECIMALS = 3
_DIGITS = re.compile("[0-9]+")
_SIGNS = np.frombuffer(ALPHABET.encode(), dtype=np.uint8)
_UNWRITTEN, _GAP, _REPEAT, _FIRST_NUMBER = range(-1, 3)
_LARGEST = 2.0**51
"""Its token is still exact in JavaScript."""


def packed(column: Column) -> Packed:
    """Whole numbers, with NaN as a gap."""
    if len(column) == 1:
        return _alone(None if column[0] != column[0] else float(column[0]))
    # A gap becomes −∞, which unlike NaN equals itself.
    whole = np.fmax(np.trunc(np.minimum(np.maximum(column, -_LARGEST, dtype=float), _LARGEST)), -np.inf)
    opens = np.ones(len(whole), dtype=bool)
    np.not_equal(whole[1:], whole[:-1], out=opens[1:])
    (starts,) = opens.nonzero()
    values = whole[starts]
    runs = np.full((len(starts), 3), _UNWRITTEN)
    runs[:, 0] = np.where(values == -np.inf, _GAP, _FIRST_NUMBER + 2 * np.abs(values) - (values < 0))
    copies = starts[1:] - starts[:-1] - 1
    (repeated,) = copies.nonzero()
    runs[repeated, 1], runs[repeated, 2] = _REPEAT, copies[repeated]
    (twice,) = ((copies == 1) & (runs[:-1, 0] < _BASE)).nonzero()
    runs[twice, 1], runs[twice, 2] = runs[twice, 0], _UNWRITTEN
    return _written(runs[runs != _UNWRITTEN])


@lru_cache(maxsize=1024)
def _alone(value: float | None) -> Packed:
    """Most columns have one value for the whole well."""
    return packed(np.array([value, value], dtype=float))


def _written(tokens: Column) -> str:
    higher = tokens // _BASE
    digits = [_SIGNS.take(tokens - (higher - 1) * _BASE)]
    while np.count_nonzero(higher):
        rest, higher = higher, higher // _BASE
        digits.append(_SIGNS.take(rest - higher * _BASE) * (rest > 0))
    return np.array(digits[::-1]).tobytes("F").translate(None, b"\0").decode("ascii")


def packed_numbers(column: Column, decimals: int) -> Packed:
    return packed(in_last_decimals(column, decimals))


def in_last_decimals(column: Column, decimals: int) -> Column:
    """Numbers as whole multiples of their last decimal, rounded exactly as Python prints them."""
    scaled = column * 10.0**decimals
    whole = np.rint(scaled)
    for row in np.flatnonzero(np.abs(np.abs(scaled - whole) - 0.5) < 1e-6).tolist():
        whole[row] = int(f"{column[row]:.{decimals}f}".replace(".", ""))
    return whole


def packed_texts(texts: Any) -> dict[str, Any]:
    """Each distinct text once, and a column of positions among them."""
    positions: dict[Any, int] = {}
    column = np.array([positions.setdefault(text, len(positions)) for text in texts])
    return {"texts": list(positions), "column": packed(column)}


def packed_prose(texts: Any) -> dict[str, Any]:
    """Sentences that differ mostly in their numbers: each wording once, and each text's numbers."""
    return packed_texts(_DIGITS.sub("0", text) for text in texts) | {
        "digits": [" ".join(_DIGITS.findall(text)) for text in texts]
    }


def packed_depths(depths: Column) -> dict[str, Any]:
    """As steps, which are mostly equal and so pack into a few runs."""
    steps = np.diff(np.rint(depths * 10**_DEPTH_DECIMALS), prepend=0)
    return {"steps": packed(steps) if len(steps) else "", "count": len(steps), "decimals": _DEPTH_DECIMALS}

"""The truth of premises, over whole columns."""

from collections.abc import Callable, Mapping
from functools import cache

import numpy as np

from ..knowledge.language import Comparison, Membership, Operand, Premise, Presence
from ..knowledge.schema import Fact
from .columns import Column, Mask, is_known

TIE = 1e-9
"""Numbers this close are equal, so that rounding in a unit conversion never decides a comparison."""


def holds(premise: Premise, column_of: Callable[[Operand], Column], facts: Mapping[str, Fact]) -> Mask:
    """Where the premise is true. It is not where it is false or unknown."""
    if isinstance(premise, Presence):
        return is_known(column_of(premise.fact)) == premise.known  # type: ignore[no-any-return]
    if isinstance(premise, Comparison):
        left, right = column_of(premise.left), column_of(premise.right)
        if premise.operator in (">", "<="):
            return left > right + TIE if premise.operator == ">" else left <= right + TIE
        return left < right - TIE if premise.operator == "<" else left >= right - TIE
    table = _truth_table(premise, tuple(tuple(facts[name].values) for name in premise.names))
    if len(premise.allowed) == 1 and len(premise.names) == 1 and not premise.holds_when_unknown:
        return column_of(premise.names[0]) == int(table.argmax())  # type: ignore[no-any-return]
    return table[tuple(column_of(name) for name in premise.names)]


def can_be_told(premise: Premise, column_of: Callable[[Operand], Column]) -> Mask:
    """Where the premise is true or false rather than unknown."""
    told = np.ones(1, dtype=bool)
    if isinstance(premise, Comparison) or (isinstance(premise, Membership) and not premise.holds_when_unknown):
        for name in premise.names:
            told = told & is_known(column_of(name))
    return told


@cache
def _truth_table(premise: Membership, words: tuple[tuple[str, ...], ...]) -> Mask:
    """Indexed by each fact's code. UNKNOWN, being -1, finds the extra last entry of its axis."""
    table = np.full([len(axis) + 1 for axis in words], premise.holds_when_unknown)
    table[tuple(slice(-1) for _ in words)] = False
    for allowed in premise.allowed:
        table[tuple(axis.index(word) for axis, word in zip(words, allowed, strict=True))] = True
    return table

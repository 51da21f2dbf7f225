"""Rows sorted into cases, such as the rule that won in each, and one column put together from the cases' results."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from .columns import UNKNOWN, Column, Rows
from .contest import Firings, Outcome

_MOST_IN_A_BYTE = 126
_FIRST_RULE_OR_NONE = {0: (), 1: (0,)}
"""By far the commonest firings, which need no look-up."""
_ONE = np.int8(1)


@dataclass(frozen=True)
class Cases:
    winners: Column
    """Each row's case, or UNKNOWN. It is of length 1 where all rows agree."""
    present: list[int]
    ties: list[Outcome] = field(default_factory=list)
    """The outcomes in which several rules fired."""
    _rows: dict[int, Rows] = field(default_factory=dict)

    @staticmethod
    def of(column: Column) -> "Cases":
        if len(column) == 1:
            return NO_CASE if column[0] == UNKNOWN else Cases(column, [int(column[0])])
        present = (np.bincount(column + 1).nonzero()[0] - 1).tolist()
        return Cases.of(column[:1].copy()) if len(present) == 1 else Cases(column, present[present[0] == UNKNOWN :])

    @staticmethod
    def fired(firings: Firings) -> "Cases":
        groups, outcomes = firings
        if groups is None and not outcomes[0]:
            return NO_CASE
        if groups is not None and outcomes == _FIRST_RULE_OR_NONE:
            return Cases(groups.astype(np.int8) - _ONE, [0], [], {0: groups.astype(bool).nonzero()[0]})
        winners = {group: outcome[0] if outcome else UNKNOWN for group, outcome in outcomes.items()}
        distinct = sorted(set(winners.values()))
        if distinct == [UNKNOWN]:
            return NO_CASE
        ties = [outcome for outcome in outcomes.values() if len(outcome) > 1]
        kind = np.int8 if distinct[-1] < _MOST_IN_A_BYTE else np.int16
        if groups is None or len(distinct) == 1:
            return Cases(np.array(distinct, dtype=kind), distinct, ties)
        if winners.keys() == {0, 1}:
            # A look-up would first widen every index, which takes ten times as long.
            column = np.multiply(groups, winners[1] - winners[0], dtype=kind, casting="unsafe") + winners[0]
        else:
            winner_of_group = np.zeros(max(winners) + 1, dtype=kind)
            winner_of_group[list(winners)] = list(winners.values())
            column = winner_of_group.take(groups)
        return Cases(column, distinct[distinct[0] == UNKNOWN :], ties)

    def rows(self, case: int) -> Rows:
        if case not in self._rows:
            self._rows[case] = (self.winners == case).nonzero()[0]
        return self._rows[case]


NO_CASE = Cases(np.array([UNKNOWN], dtype=np.int8), [])


def by_case(blank: Column, cases: Cases, compute: Callable[[int, Rows | None], Column]) -> Column:
    """Each case's result is computed on its own rows alone. The other rows get `blank`."""
    if len(cases.winners) == 1:
        return compute(cases.present[0], None) if cases.present else blank
    result = blank
    for case in cases.present:
        rows = cases.rows(case)
        part = compute(case, rows)
        if part is not blank:
            if result is blank or part.ndim > result.ndim:
                result = np.empty((len(cases.winners), *part.shape[1:]), blank.dtype)
                result.fill(blank[0])
            result[rows] = part
    return result

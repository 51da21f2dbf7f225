"""Which of the rules for one fact fire in each row. experta is asked once for each distinct group of rows."""

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, lru_cache

import numpy as np

from ..knowledge.base import Rule
from .columns import Mask, Rows, spread_to
from .experta_shell import Production, Shell

Outcome = tuple[str, ...]
"""The ids of the rules that fired."""
Firings = tuple[Rows, list[Outcome]]
"""Each row's group, and each group's outcome."""
Referee = Callable[["Contest", Mapping[str, Mask], int], Firings]


class Contest:
    """The rules that compete for a fact, with every outcome that experta has found for them so far."""

    def __init__(self, productions: tuple[Production, ...]) -> None:
        self.productions = productions
        self._outcomes: dict[frozenset[str], Outcome] = {}

    @cached_property
    def shell(self) -> Shell:
        return Shell(self.productions)

    def outcome(self, true_premises: frozenset[str]) -> Outcome:
        memory = self._reached(true_premises)
        if memory not in self._outcomes:
            idle = not memory and all(production.premises for production in self.productions)
            self._outcomes[memory] = () if idle else self.shell.fire(sorted(memory))
        return self._outcomes[memory]

    def _reached(self, true_premises: frozenset[str]) -> frozenset[str]:
        """The true premises that some rule gets as far as testing. Groups that differ only in others are one."""
        reached = set()
        for production in self.productions:
            for premise in production.premises:
                if premise not in true_premises:
                    break
                reached.add(premise)
        return frozenset(reached)


@lru_cache(maxsize=4096)
def _contest(productions: tuple[Production, ...]) -> Contest:
    return Contest(productions)


def contest_of(rules: Sequence[Rule]) -> Contest:
    return _contest(tuple(Production(r.id, tuple(p.text for p in r.premises), r.priority) for r in rules))


def by_group(contest: Contest, truths: Mapping[str, Mask], size: int) -> Firings:
    always = [premise for premise, truth in truths.items() if truth.all()]
    varying = [premise for premise, truth in truths.items() if premise not in always and truth.any()]
    groups, patterns = _group([truths[premise] for premise in varying])
    true_premises = ([p for bit, p in enumerate(varying) if pattern >> bit & 1] for pattern in patterns)
    return groups, [contest.outcome(frozenset(always + premises)) for premises in true_premises]


def by_row(contest: Contest, truths: Mapping[str, Mask], size: int) -> Firings:
    """The plain way, with nothing grouped or remembered: the reference that `by_group` must equal."""
    full = {premise: spread_to(truth, size) for premise, truth in truths.items()}
    return np.arange(size), [contest.shell.fire(p for p in full if full[p][row]) for row in range(size)]


def _group(masks: Sequence[Mask]) -> tuple[Rows, list[int]]:
    """Number the distinct combinations of the masks, and give each one's pattern of bits.

    It takes eight masks at a time and renumbers by a look-up table, which needs no sort.
    """
    groups = np.zeros(1, dtype=np.intp)
    patterns = [0]
    for first in range(0, len(masks), 8):
        byte = masks[first].astype(np.uint8)
        for bit, mask in enumerate(masks[first + 1 : first + 8], start=1):
            byte += mask.view(np.uint8) * np.uint8(1 << bit)
        keys = groups * 256 + byte
        present = np.zeros(len(patterns) * 256, dtype=bool)
        present[keys] = True
        groups = (np.cumsum(present) - 1)[keys]
        patterns = [patterns[key >> 8] | (key & 255) << first for key in np.flatnonzero(present).tolist()]
    return groups, patterns

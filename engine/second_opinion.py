"""A row of the array engine, reasoned again by the chain, and where the two part."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..knowledge.base import Rule
from ..knowledge.language.syntax import Call
from .chain import Chain, run_chain
from .columns import TOLERANCE, Column
from .inference import Inference, Value


@dataclass(frozen=True)
class Disagreement:
    fact: str
    rules: tuple[Rule | None, Rule | None]
    values: tuple[Value, Value]
    """Of each pair, the array engine's comes first."""


def chain_of(inference: Inference, row: int) -> Chain:
    """The chain takes the row's given facts and the results of well formulas, and nothing that was concluded."""

    def well_result(call: Call) -> Value:
        return inference.cell_value(inference.wide_result(call), row)

    given = {name: inference.cell_value(column, row, name) for name, column in inference.given.items()}
    return run_chain(inference.knowledge, given, well_result)


def first_disagreement(
    inference: Inference, row: int, chain: Chain, facts: Sequence[str] | None = None
) -> Disagreement | None:
    """The first fact, in the order of reasoning, with another rule or another value. `facts` limits the search."""
    for name in inference.knowledge.order if facts is None else facts:
        rules, values = (inference.rule(name, row), chain.rule(name)), (inference.value(name, row), chain.value(name))
        if rules[0] is not rules[1] or not _alike(*values):
            return Disagreement(name, rules, values)
    return None


def sampled_rows(size: int, most: int, seed: int, kinds: Sequence[Column] = ()) -> list[int]:
    """All the rows, or `most` of them. Rows that differ in the columns `kinds` are drawn by turns, however few."""
    shuffled = np.random.default_rng(seed).permutation(size)
    kind = np.zeros(size, dtype=np.intp)
    for column in kinds:
        distinct, places = np.unique(column[shuffled], return_inverse=True)
        kind = kind * len(distinct) + places
    by_kind = np.argsort(kind, kind="stable")
    turn = np.arange(size) - np.searchsorted(kind[by_kind], kind[by_kind])
    return sorted(shuffled[by_kind[np.lexsort((by_kind, turn))[:most]]].tolist())


def _alike(one: Value, other: Value) -> bool:
    if one is None or other is None or isinstance(one, str) or isinstance(other, str):
        return type(one) is type(other) and one == other
    if isinstance(one, Mapping) or isinstance(other, Mapping):
        return one is other or (
            isinstance(one, Mapping)
            and isinstance(other, Mapping)
            and one.keys() == other.keys()
            and all(_alike(one[column], other[column]) for column in one)
        )
    if isinstance(one, float) and isinstance(other, float):
        return abs(one - other) <= TOLERANCE * (1 + abs(other))
    return np.shape(one) == np.shape(other) and np.allclose(one, other, TOLERANCE, TOLERANCE, equal_nan=True)

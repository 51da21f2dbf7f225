"""Some rows of a run reasoned again by the chain, with a count of what that proved."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..engine.columns import UNKNOWN
from ..engine.inference import Inference, Value
from ..engine.second_opinion import chain_of, first_disagreement, sampled_rows
from ..engine.well_run import Sheet, WellRun
from ..explain.provenance.overrules import following, overrule_of_rows
from ..facts.errors import Both
from ..knowledge.base import READING, Rule
from .replay import UNTOLD, row_name
from .trace import sheets_of

_KIND_OF_ROW = (READING, "reservoir", "pay")


@dataclass
class Rechaining:
    rows: dict[str, tuple[int, int]] = field(default_factory=dict)
    """Of the layers and of the samples: how many were chained, and how many there are."""
    agreed: int = 0
    trusted: int = 0
    """Facts are counted in each row anew."""

    def differences(self, run: WellRun, most: int, seed: int) -> Iterator[Both]:
        for title, sheet in sheets_of(run).items():
            own, overrules = sheet.inference, overrule_of_rows(run, sheet)
            kinds = [overrules, *(own.numbers(name) for name in _KIND_OF_ROW if name in run.knowledge.facts)]
            rows = sampled_rows(own.size, most, seed, kinds)
            self.rows[title] = len(rows), own.size
            for row in rows:
                partings = [self._parting(own, row, run.knowledge.order)]
                if overrules[row] != UNKNOWN:
                    partings.append(self._parting(following(run, sheet, np.array([row])), 0, run.knowledge.reworked))
                yield from (_at(sheet, row, parting) for parting in partings if parting)

    def _parting(self, inference: Inference, row: int, facts: Sequence[str]) -> Both | None:
        chain = chain_of(inference, row)
        concluded = [firing for name in facts if (firing := chain.firings.get(name)) and firing.rule]
        trusted = sum(firing.is_on_trust for firing in concluded)
        self.trusted += trusted
        self.agreed += len(concluded) - trusted
        if not (parting := first_disagreement(inference, row, chain, facts)):
            return None
        in_arrays, in_chain = map(_told, parting.rules, parting.values)
        return Both(
            f"{parting.fact} is {in_arrays} in the array engine and {in_chain} in the chain",
            f"{parting.fact} — {in_arrays.ru} в векторной машине и {in_chain.ru} в прямом выводе",
        )


def _at(sheet: Sheet, row: int, parting: Both) -> Both:
    place = row_name(sheet, row)
    return Both(
        f"the two engines disagree, which is a fault in Paletka: at {place}, {parting}",
        f"две машины вывода расходятся, и это ошибка в Paletka: {place.ru}, {parting.ru}",
    )


def _told(rule: Rule | None, value: Value) -> Both:
    other = UNTOLD if value is None else value if isinstance(value, str) else Both("a table", "таблица")
    spoken = f"{value:.7g}" if isinstance(value, float) else other
    source = Both(f" by {rule.id}", f" по правилу {rule.id}") if rule else Both(" by no rule", " без правила")
    return spoken + source

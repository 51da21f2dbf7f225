"""The balance that proves a solution: each part's volume and end points, their sums, and the logs as measured."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...base import KnowledgeBase
from ...language.formulas import Array
from ...language.schema import Text, VectorEntry
from ..carbonate.grids import Settled
from ..section import response
from ..section.clouds import SOLVED, VOLUMES
from ..section.solving import balance_spreads


class Side(NamedTuple):
    """The facts of one solution."""

    volumes: str
    logs: str
    misfits: str
    rocks: tuple[str, ...]
    """The first that is known names it."""


SOLUTION = "solution"
"""A fact that rests on this one is proved by the balance."""
VERDICT = Side("volumes", "modelled_logs", "misfits", ("lithology",))
RIVAL = Side("rival_volumes", "rival_logs", "rival_misfits", ("rival_grade", "rival_rock"))

COLUMNS = {
    "volume": VectorEntry(en="Volume", ru="Объём", unit="%", decimals=2),
    "density": VectorEntry(en="Density", ru="ГГКП", unit="g/cm³", decimals=3),
    "neutron": VectorEntry(en="Neutron", ru="НК", unit="%", decimals=1),
    "sonic": VectorEntry(en="Sonic", ru="АК", unit="µs/m", decimals=1),
    "pe": VectorEntry(en="PE×ρ", ru="Pe×ρ", unit="", decimals=2),
}
PARTS = (*response.SOLIDS, "clay", "water", "oil", "gas", "sonic_excess")
MISFIT = "misfit"
LINES = (*PARTS, "sum", "pe", "measured", "spread", MISFIT)
_LABELS = {
    "water": Text(en="water", ru="вода"),
    "sonic_excess": Text(en="sonic's excess", ru="избыток по АК"),
    "sum": Text(en="predicted", ru="расчёт"),
    "pe": Text(en="÷ density = PE", ru="÷ плотность = Pe"),
    "measured": Text(en="measured", ru="измерено"),
    "spread": Text(en="spread", ru="разброс"),
    MISFIT: Text(en="misfit", ru="невязка"),
}
NOTE = Text(
    en="A log is predicted as the sum of volume × end point. Its misfit is the distance to the measured one, in "
    "spreads. The sonic's excess is no volume, but porosity that it adds, as in soft rock, or misses, as in vugs.",
    ru="Расчётное показание — сумма произведений объёма на показание компонента. Невязка — расстояние до измеренного, "
    "в разбросах. Избыток по АК — не объём, а пористость, которую метод добавляет (рыхлая порода) или не видит "
    "(каверны).",
)

_TABLES = ("solved_end_points", "neutron_response")
_FLUIDS = ("fluid_density", "fluid_slowness", "gas_density")
_MEASURED = ("bulk_density", "solved_neutron", "weighed_slowness", "weighed_pe")
_SPREADS = "balance_spreads"
_LEAST_VOLUME = 0.005


def has_balance(knowledge: KnowledgeBase) -> bool:
    """The rule bases of editions 1 and 2 have none."""
    needed = {*VERDICT[:3], *RIVAL[:3], *_TABLES, *_FLUIDS, *_MEASURED}
    return needed <= knowledge.facts.keys() and _SPREADS in knowledge.tables


def line_labels(knowledge: KnowledgeBase) -> Mapping[str, Text]:
    return {line: _LABELS.get(line) or knowledge.facts[VERDICT.volumes].entries[line] for line in LINES}


def porosity_of(facts: Settled, side: Side, rows: NDArray[np.intp]) -> Array:
    """NaN in a row that has no such solution, or no log to hold it against."""
    volumes = facts.numbers(side.volumes)[rows]
    logged = np.isfinite([facts.numbers(log)[rows] for log in _MEASURED]).any(axis=0)
    return np.where(logged, volumes[:, SOLVED.index("porosity")] if volumes.ndim > 1 else volumes, np.nan)


def balance_cells(facts: Settled, side: Side, rows: NDArray[np.intp]) -> Array:
    """By line, column and row. A part that is absent, a log that was not run, and a row with no solution are NaN."""
    cells = np.full((len(LINES), len(COLUMNS), len(rows)), np.nan)
    tables = np.array([facts.numbers(name)[rows] for name in _TABLES])
    solved = ~np.isnan(porosity_of(facts, side, rows))
    for pair in np.unique(tables[:, solved], axis=1).T:
        alike = solved & (pair == tables.T).all(axis=1)
        cells[:, :, alike] = _with_same_tables(facts, side, rows[alike])
    return cells


def _with_same_tables(facts: Settled, side: Side, rows: NDArray[np.intp]) -> Array:
    volumes = dict(zip(SOLVED, facts.numbers(side.volumes)[rows].T, strict=True))
    tables = (facts.value(name, int(rows[0])) for name in _TABLES)
    given = response.Conditions(*tables, *(facts.numbers(name)[rows] for name in _FLUIDS))
    parts = response.balance({name: volumes[name] / 100 for name in VOLUMES}, given)
    predicted, measured = facts.numbers(side.logs)[rows].T, np.array([facts.numbers(log)[rows] for log in _MEASURED])
    logs = len(measured)

    cells = np.full((len(LINES), len(COLUMNS), len(rows)), np.nan)
    line = dict(zip(LINES, cells, strict=True))
    for name, (volume, ends) in parts.items():
        line[name][:] = np.where(abs(100 * volume) < _LEAST_VOLUME, np.nan, np.broadcast_arrays(100 * volume, *ends))
    line["sum"][0] = sum(100 * volume for name, (volume, _) in parts.items() if name != "sonic_excess")
    line["sum"][1:] = predicted[:logs]
    line["measured"][1:] = measured
    line["spread"][1:] = balance_spreads(predicted, volumes["clay"], facts.knowledge.tables[_SPREADS])[:logs]
    line[MISFIT][1:] = facts.numbers(side.misfits)[rows].T[:logs]

    _, density, neutron, sonic, pe = range(len(COLUMNS))
    line["pe"][pe] = line["sum"][pe]
    line["sum"][pe] *= line["sum"][density]
    line["sonic_excess"][[density, neutron, pe]] = np.nan
    lacking = np.isnan(line["measured"])
    line["sonic_excess"][:, lacking[sonic]] = line["spread"][lacking] = line[MISFIT][lacking] = np.nan
    lacking[0], lacking[density] = False, lacking[density] & lacking[pe]
    return np.where(lacking, np.nan, cells)

"""The three carbonate charts as plain data: grids drawn from the rule base's own numbers, and the layers' points.

The axes rise to the right and upwards, so that "above the grid" and "below the grid" mean what the rules say.
"""

from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np

from ...base import KnowledgeBase
from ...language.formulas import Array, Table
from ...language.schema import Text
from .charts import matrix_effect, mix

NEUTRON, DENSITY, SLOWNESS = "neutron_porosity", "bulk_density", "slowness"
_AS_WET = {NEUTRON: "chart_neutron", DENSITY: "chart_density"}
"""The charts are entered with the oil and gas taken out of the logs, except in the runs of editions 1 and 2."""
BANDS = ("limestone", "calcareous_dolomite", "dolomite")
POROSITY_STEP = 5
LEAST_TOP_POROSITY, MOST_TOP_POROSITY = 30, 45
FLUID, TOOL = "fluid_density", "neutron_tool"
"""The facts that a grid is drawn for."""

Line = list[tuple[float, float]]

AXES = {
    NEUTRON: Text(en="Neutron porosity (limestone)", ru="Кп по НК (известняк)"),
    DENSITY: Text(en="Bulk density", ru="Плотность"),
    SLOWNESS: Text(en="Slowness Δt", ru="Интервальное время Δt"),
}


class Settled(Protocol):
    """The facts of a well's rows, as the engine gives them."""

    @property
    def knowledge(self) -> KnowledgeBase: ...
    def value(self, name: str, row: int) -> Any: ...
    def numbers(self, name: str) -> Array: ...
    def words(self, name: str) -> Any: ...


@dataclass(frozen=True)
class Chart:
    number: int
    title: Text
    x: str
    y: str
    """The facts on its axes."""

    @property
    def call(self) -> str:
        """The fact that says in which band a point fell."""
        return f"lith{self.number}"

    @property
    def porosity(self) -> str:
        return f"kp{self.number}"

    @property
    def side(self) -> str:
        """The fact that holds the chart's letter of a signature."""
        return f"side{self.number}"


CHARTS = (
    Chart(1, Text(en="Density–neutron", ru="ГГКП–НК"), NEUTRON, DENSITY),
    Chart(2, Text(en="Neutron–sonic", ru="НК–АК"), NEUTRON, SLOWNESS),
    Chart(3, Text(en="Density–sonic", ru="ГГКП–АК"), SLOWNESS, DENSITY),
)


@dataclass(frozen=True)
class Grid:
    chart: Chart
    bands: dict[str, Line]
    """The outline of each lithology's band. Together they cover the grid."""
    matrix_lines: dict[str, Line]
    """Pure limestone and pure dolomite, by rising porosity. The first is drawn solid and the second dashed."""
    porosity_lines: dict[int, Line]
    """For each porosity in percent, from the limestone edge to the dolomite edge."""


@dataclass(frozen=True)
class Points:
    """One entry a row, NaN for a row that is not on the chart."""

    x: Array
    y: Array
    placed: bool
    """Some rows came as chart results with no readings, and stand in the middle of their band."""


class ChartModel:
    """What the logs read in clean carbonate, with the fluid and the neutron tool of one row."""

    def __init__(self, inference: Settled, row: int) -> None:
        self._inference = inference
        self.row = row

    def reading(self, fact: str, porosity: Any, share: Any) -> Array:
        """An axis's value at a porosity in percent and a dolomite share of the matrix."""
        porosity, share = np.broadcast_arrays(np.asarray(porosity, dtype=float), np.asarray(share, dtype=float))
        if fact == NEUTRON:
            return np.asarray(porosity + share * matrix_effect(porosity, self._dolomite_response()))
        quantity = "density" if fact == DENSITY else "slowness"
        limestone, dolomite, fluid = (self._number(f"{end}_{quantity}") for end in ("limestone", "dolomite", "fluid"))
        return np.asarray(mix(mix(limestone, dolomite, share), fluid, porosity / 100))

    def grid(self, chart: Chart, top_porosity: int = LEAST_TOP_POROSITY) -> Grid:
        porosities = np.arange(top_porosity + 1.0)
        edges = self._edges()

        def line(porosity: Any, share: Any) -> Line:
            x, y = (self.reading(fact, porosity, share).round(4).tolist() for fact in (chart.x, chart.y))
            return list(zip(x, y, strict=True))

        return Grid(
            chart,
            bands={
                band: line(porosities, edges[at]) + line(porosities[::-1], edges[at + 1])
                for at, band in enumerate(BANDS)
            },
            matrix_lines={"limestone": line(porosities, 0), "dolomite": line(porosities, 1)},
            porosity_lines={
                porosity: line(porosity, [edges[0], edges[-1]])
                for porosity in range(0, top_porosity + 1, POROSITY_STEP)
            },
        )

    def points(self, chart: Chart) -> Points:
        inference, edges = self._inference, self._edges()
        solved = ~np.isnan(inference.numbers(f"share{chart.number}"))
        x, y = (np.where(solved, self._entered(fact), np.nan) for fact in (chart.x, chart.y))
        porosity, calls = inference.numbers(chart.porosity), inference.words(chart.call)
        for band, share in zip(BANDS, (0, (edges[1] + edges[2]) / 2, 1), strict=True):
            rows = ~solved & (calls == band)
            x[rows], y[rows] = (self.reading(fact, porosity[rows], share) for fact in (chart.x, chart.y))
        return Points(x, y, placed=bool((~np.isnan(x) & ~solved).any()))

    def _entered(self, fact: str) -> Array:
        wet = _AS_WET.get(fact, fact)
        return self._inference.numbers(wet if wet in self._inference.knowledge.facts else fact)

    def _edges(self) -> list[Array]:
        names = ("limestone_edge", "limestone_band_top", "dolomite_band_bottom", "dolomite_edge")
        return [self._number(name) for name in names]

    def _number(self, name: str) -> Array:
        return np.asarray(self._inference.value(name, self.row), dtype=float)

    def _dolomite_response(self) -> Table:
        # Chart results with no neutron log name no tool, so they are drawn on the manual's own chart.
        response = self._inference.value("dolomite_response", self.row)
        return response if isinstance(response, dict) else self._inference.knowledge.tables["ngk60_dolomite"]


def top_porosity(porosities: Array) -> int:
    """How far a grid is drawn, to hold these points."""
    steps = np.ceil(np.nan_to_num(porosities).max() / POROSITY_STEP)
    return int(np.clip(steps * POROSITY_STEP, LEAST_TOP_POROSITY, MOST_TOP_POROSITY))


def typical_row(inference: Settled, rows: Any) -> int:
    """Among the rows with the commonest neutron response, the one with the median fluid."""
    responses = inference.numbers("dolomite_response")[rows]
    kinds, counts = np.unique(responses, return_counts=True)
    alike = rows[responses == kinds[counts.argmax()]]
    return int(alike[np.argsort(inference.numbers(FLUID)[alike], kind="stable")[len(alike) // 2]])

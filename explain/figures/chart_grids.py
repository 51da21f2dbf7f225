"""The charts as plain data: a method's grids with the layers' points, their frames and their captions."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...engine.columns import is_known
from ...engine.inference import Inference
from ...knowledge.language.formulas import Array
from ...knowledge.language.schema import Text
from ...knowledge.methods.carbonate import grids
from ..tables import Columns
from ..wording import Wording
from ..wording.phrases import phrases

_DRAWN_FOR = Text(en="The grids are drawn for a pore fluid of {fluid}", ru="Сетки построены для флюида {fluid}")
_PLACED = Text(
    en=" Chart results given without readings stand at their porosity within their band; those off the grid are "
    "not drawn.",
    ru=" Результаты, заданные без показаний, нанесены по своей пористости в поле своей литологии; точки вне сетки "
    "не показаны.",
)


@dataclass(frozen=True)
class Crossplot:
    grid: grids.Grid
    points: grids.Points
    x_range: tuple[float, float]
    y_range: tuple[float, float]
    typical_row: int
    """The row whose fluid and tool the grid is drawn for."""


def crossplots(inference: Inference, among: Any = True) -> list[Crossplot]:
    """Each chart on which some row stands, or some of the rows marked in `among`."""
    plots = []
    for chart in grids.CHARTS:
        rows = np.flatnonzero(is_known(inference.numbers(chart.call)) & among)
        if not rows.size:
            continue
        model = grids.ChartModel(inference, grids.typical_row(inference, rows))
        everywhere = model.points(chart)
        points = replace(everywhere, x=np.where(among, everywhere.x, np.nan), y=np.where(among, everywhere.y, np.nan))
        if is_known(points.x).any():
            grid = model.grid(chart, grids.top_porosity(inference.numbers(chart.porosity)[rows]))
            x, y = np.concatenate(list(grid.bands.values())).T
            plots.append(Crossplot(grid, points, _extent(x, points.x), _extent(y, points.y), model.row))
    return plots


def on_charts(layers: Columns) -> Any:
    """By the table, in which a layer that was overruled to another rock has left them."""
    return np.any([layers[chart.call] != "" for chart in grids.CHARTS], axis=0)


def axis_label(fact: str, wording: Wording) -> str:
    return f"{wording(grids.AXES[fact])}, {wording.unit(wording.knowledge.facts[fact].unit)}"


def grid_note(inference: Inference, plot: Crossplot, wording: Wording) -> str:
    """What a chart was drawn for."""
    fluid, tool = (inference.value(name, plot.typical_row) for name in (grids.FLUID, grids.TOOL))
    note = wording(_DRAWN_FOR, fluid=wording.value(grids.FLUID, fluid))
    note += phrases(wording.language)["chart_tool"].format(tool=wording.value(grids.TOOL, tool)) if tool else ""
    return f"{note}.{wording(_PLACED) if plot.points.placed else ''}"


def band_labels(wording: Wording) -> dict[str, str]:
    return {band: wording.value(grids.CHARTS[0].call, band) for band in grids.BANDS}


def _extent(grid: Array, points: Array) -> tuple[float, float]:
    """The grid with a margin, widened for the points but not so far that a wild one shrinks it."""
    span = np.ptp(grid)
    low = max(min(grid.min(), np.nanmin(points)), grid.min() - span / 4)
    high = min(max(grid.max(), np.nanmax(points)), grid.max() + span / 4)
    return round(float(low - span / 14), 4), round(float(high + span / 14), 4)

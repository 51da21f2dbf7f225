"""The charts on paper, side by side."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ....engine.well_run import WellRun
from ....facts.errors import Both, InputError
from ....knowledge.language.formulas import Array
from ...tables import Columns
from ...wording import Wording, capitalised
from ...wording.phrases import phrases, well_name
from ..chart_grids import Crossplot, axis_label, band_labels, crossplots, grid_note, on_charts
from ..symbols import BLACK, GREY, STATUSES, Rock, rock
from .page import MARGIN, Key, Page, key_lines, wrapped

_A4_LANDSCAPE = (297.0, 210.0)
_TOP, _HEIGHT, _AXIS_ROOM, _WIDEST = 34.0, 135.0, 14.0, 170.0


def charts_figure(run: WellRun, layers: Columns, wording: Wording, interval: tuple[float, float]) -> Figure:
    t, inference = phrases(wording.language), run.layers.inference
    plots = crossplots(inference, on_charts(layers) & (layers["base"] > interval[0]) & (layers["top"] < interval[1]))
    if not plots:
        remedy = Both(
            f"{phrases('en')['chart_needs']}. Leave out --charts",
            f"{phrases('ru')['chart_needs']}. Уберите ключ --charts",
        )
        raise InputError(
            None, None, Both("no layer here stands on a chart", "ни один пласт интервала не нанесён на палетки"), remedy
        )
    page, unit = Page(*_A4_LANDSCAPE), wording.unit(run.logs.depth_unit)
    extent = f"{wording.depth(interval[0])}–{wording.depth(interval[1])} {unit}"
    page.heading(well_name(run, wording.language), f"{t['charts']} · {extent}")
    pitch = min((page.width - 2 * MARGIN + 3) / len(plots), _WIDEST)
    for at, plot in enumerate(plots):
        left, bottom = MARGIN + at * pitch + _AXIS_ROOM, page.height - _TOP - _HEIGHT
        box = left / page.width, bottom / page.height, (pitch - _AXIS_ROOM - 3) / page.width, _HEIGHT / page.height
        axes = page.figure.add_axes(box, xlim=plot.x_range, ylim=plot.y_range)
        _draw_grid(axes, plot, wording)
        _draw_points(axes, plot, layers, wording)

    drawn = {word for plot in plots for word in layers["status"][~np.isnan(plot.points.x)].tolist()}
    keys: list[Key] = [(Rock(rock(band).colour), label) for band, label in band_labels(wording).items()]
    keys += [(status, wording.value("status", word)) for word, status in STATUSES.items() if word in drawn]
    below = page.key(_TOP + _HEIGHT + 14, key_lines(keys, page.width))
    note = wrapped(f"{t['chart_help']} {grid_note(inference, plots[0], wording)}", page.width - 2 * MARGIN, 7, 3)
    page.text(MARGIN, below + 1.5, "\n".join(note), 7, va="top", color=GREY)
    return page.figure


def _draw_grid(axes: Axes, plot: Crossplot, wording: Wording) -> None:
    grid, chart = plot.grid, plot.grid.chart
    axes.set_title(f"{chart.number}. {wording(chart.title)}", loc="left", fontsize=9, weight="bold")
    axes.set(xlabel=axis_label(chart.x, wording), ylabel=axis_label(chart.y, wording), axisbelow=True)
    axes.grid(color="#e4e7eb", linewidth=0.4)
    for axis in (axes.xaxis, axes.yaxis):
        ticks = [tick for tick in axis.get_majorticklocs() if tick == np.clip(tick, *axis.get_view_interval())]
        decimals = int(not all(tick.is_integer() for tick in ticks))
        axis.set_ticks(ticks, [wording.number(tick, decimals) for tick in ticks])
    for band, outline in grid.bands.items():
        axes.fill(*np.transpose(outline), facecolor=rock(band).colour, edgecolor="white", linewidth=0.5, alpha=0.7)
    for at, line in enumerate(grid.matrix_lines.values()):
        axes.plot(*np.transpose(line), "--" if at else "-", color=BLACK, linewidth=0.7)
    for porosity, (edge, other) in grid.porosity_lines.items():
        axes.plot(*np.transpose([edge, other]), color=GREY, linewidth=0.4)
        outwards = np.subtract(*axes.transData.transform([edge, other]))
        offset = tuple(9 * outwards / np.hypot(*outwards))
        axes.annotate(
            wording.number(porosity, 0, "%"),
            edge,
            offset,
            textcoords="offset points",
            ha="center",
            va="center",
            color=GREY,
            size=6,
        )


def _draw_points(axes: Axes, plot: Crossplot, layers: Columns, wording: Wording) -> None:
    x, y = np.clip(plot.points.x, *plot.x_range), np.clip(plot.points.y, *plot.y_range)
    rows = np.flatnonzero(~np.isnan(x))
    few = len(rows) <= 40
    for word, status in STATUSES.items():
        own = rows[layers["status"][rows] == word]
        style = {"markersize": 5 if few else 3, "markeredgecolor": "white", "markeredgewidth": 0.3, "clip_on": False}
        axes.plot(x[own], y[own], status.marker, color=status.colour, **style)  # type: ignore[arg-type]
    if beyond := int(((x != plot.points.x) | (y != plot.points.y))[rows].sum()):
        note = capitalised(phrases(wording.language)["beyond_frame"].format(count=beyond))
        axes.annotate(note, (0, 0), (0, -34), xycoords="axes fraction", textcoords="offset points", color=GREY, size=6)
    if few:
        _name_points(axes, np.stack([x[rows], y[rows]], axis=1), layers["layer"][rows].tolist())


def _name_points(axes: Axes, points: Array, names: list[str]) -> None:
    """Each name goes on the side of its point that is clearest of the others."""
    sides = np.array([(6, 5), (-6, -5), (7, -4), (-7, 4), (0, 8), (0, -8)])
    taken = axes.transData.transform(points) * 72 / axes.figure.dpi
    style: dict[str, Any] = {"ha": "center", "va": "center", "size": 6.5, "weight": "bold"}
    for at, name in enumerate(names):
        others = np.delete(taken, at, axis=0)
        clearance = np.linalg.norm(taken[at] + sides[:, None] - others, axis=2).min(axis=1, initial=9)
        side = sides[clearance.argmax()]
        taken = np.vstack([taken, taken[at] + side])
        axes.annotate(name[:6], tuple(points[at]), tuple(side), textcoords="offset points", **style)

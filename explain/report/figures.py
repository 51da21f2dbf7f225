"""The layer table and the charts, as the data that the report's scripts draw."""

from typing import Any

import numpy as np

from ...engine.well_run import WellRun
from ...knowledge.language.schema import Fact
from ..figures.chart_grids import Crossplot, axis_label, crossplots, grid_note, on_charts
from ..tables import Columns
from ..tables.totals import heading, headlines, main_outputs, own_outputs, rock_names
from ..wording import BASIS, Wording, capitalised, to_figures
from .overview import flags
from .packing import packed, packed_numbers, packed_prose, packed_texts

Data = dict[str, Any]

_TEXTS = (
    "layer",
    "zone_name",
    "limits",
    "overruled_by",
    "overrule_reason",
    "overrule_rock_name",
    "system_verdict",
)


def numbers(column: Any, decimals: int) -> Data:
    return {"values": packed_numbers(column, decimals), "decimals": decimals}


def as_told(column: Any, fact: Fact) -> Any:
    """The page drops the decimals that are not significant, but does no rounding of its own."""
    return np.array([to_figures(cell, fact.significant) for cell in column.tolist()]) if fact.significant else column


def layer_data(run: WellRun, layers: Columns, wording: Wording) -> Data:
    facts, outputs, main = run.knowledge.facts, own_outputs(layers, wording), main_outputs(layers, wording)
    columns: dict[str, Data] = {name: packed_texts(layers[name]) for name in (*_TEXTS, "basis") if name in layers}
    columns["summary"] = packed_prose(layers["summary"])
    columns["basis"]["words"] = {basis: wording(label) for basis, label in BASIS.items()}
    columns["limits"]["words"] = {name: wording(label) for name, label in run.knowledge.document.limits.items()}
    for edge in ("top", "base"):
        columns[edge] = numbers(layers[edge], 1 if np.allclose(layers[edge], layers[edge].round(1), 0, 1e-6) else 2)
    columns["confidence"] = numbers(layers["confidence"], 2)
    for name in outputs:
        fact = facts[name]
        if fact.values:
            columns[name] = packed_texts(layers[name]) | {"words": wording.words(name)}
        else:
            columns[name] = numbers(as_told(layers[name], fact), fact.decimals)
            columns[name] |= {"significant": fact.significant} if fact.significant else {}
        columns[name] |= {"label": capitalised(wording(fact)), "unit": wording.unit(fact.unit)}
        if fact.is_depth:
            columns[name]["unit"] = wording.unit(run.logs.depth_unit)
        if fact.headline:
            columns[name]["heading"] = heading(name, wording)
    columns["lithology"]["words"] = rock_names(layers, wording)
    leading = headlines(layers, wording)
    return {
        "size": len(run.layers.logs),
        "unit": wording.unit(run.logs.depth_unit),
        "outputs": [*main, *(name for name in outputs if name not in main)],
        "mainOutputs": main,
        "headlines": [
            *leading.verdicts,
            *(name for own in leading.numbers for name in (own, f"{own}_error") if name in outputs),
        ],
        "columns": columns,
        "flags": {flag: packed(rows) for flag, rows in flags(layers).items()},
    }


def chart_data(run: WellRun, layers: Columns, wording: Wording) -> list[Data]:
    return [_chart(run, plot, wording) for plot in crossplots(run.layers.inference, on_charts(layers))]


def _chart(run: WellRun, plot: Crossplot, wording: Wording) -> Data:
    grid, chart = plot.grid, plot.grid.chart
    return {
        "number": chart.number,
        "title": wording(chart.title),
        "call": chart.call,
        "porosity": chart.porosity,
        "note": grid_note(run.layers.inference, plot, wording),
        "x": {"label": axis_label(chart.x, wording), "range": plot.x_range, **numbers(plot.points.x, 3)},
        "y": {"label": axis_label(chart.y, wording), "range": plot.y_range, **numbers(plot.points.y, 3)},
        "bands": grid.bands,
        "matrixLines": list(grid.matrix_lines.values()),
        "porosityLines": grid.porosity_lines,
    }

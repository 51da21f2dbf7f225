"""Each plug beside what the logs gave at its depth: what `core.csv` holds."""

from dataclasses import dataclass

import numpy as np

from ...engine.core_plugs import run_labels
from ...engine.inference import Inference
from ...engine.well_run import WellRun, once_per_run
from ...facts.core import MEASURES
from ...facts.logs import METRES_PER
from ...facts.zoning.placing import zone_numbers
from ...knowledge.language.formulas import Table
from ...knowledge.language.style import load_style
from ...knowledge.methods.core.plugs import at_plugs, middles
from . import Columns, verdict_columns
from .span import WHOLE, Span

_LEAST_PERMEABILITY = 0.001


@once_per_run
def core_columns(run: WellRun) -> Columns | None:
    """A row for each plug, in the order of the file; None without core.

    `core_depth` is as given. `depth`, `top`, `base` and `shift` are at log depth, in the well's unit. The laboratory's
    values are named `core_…`, and the product's follow any overrule.
    """
    core, sheet = run.well.core, run.samples or run.layers
    plugs = table_fact(sheet.inference, "placed_plugs") if core else None
    if core is None or plugs is None:
        return None
    verdicts, metres = verdict_columns(run, sheet), METRES_PER[run.logs.depth_unit]
    labels = run_labels(core)
    table: Columns = {
        "core_depth": ((np.array(core.top) + np.array(core.base)) / 2).round(4),
        "depth": (middles(plugs) / metres).round(4),
        "shift": (plugs["shift"] / metres).round(4) + 0.0,
        "core_run": np.array([labels[at - 1] if labels else str(at) for at in plugs["run"].astype(int)], dtype=object),
    }
    blank = np.full(len(sheet.logs), np.nan)
    for name in MEASURES:
        table[f"core_{name}"] = plugs[name].round(6)
        if name in run.knowledge.outputs:
            table[name] = at_plugs(plugs, verdicts.get(name, blank)).round(run.knowledge.facts[name].decimals + 1)
    rows = plugs["row"].astype(np.intp)
    table["lithology"] = np.append(verdicts["lithology"], "")[rows]
    if zones := run.well.named_zones:
        names = np.array(["", *(zone.name for zone in zones)], dtype=object)
        table["zone_name"] = names[np.append(zone_numbers(zones, sheet.logs), 0)[rows]]
    table |= {edge: (plugs[edge] / metres).round(4) for edge in ("top", "base")}
    table["file_row"] = np.array([*map(str, core.lines)], dtype=object)
    return dict(sorted(table.items(), key=lambda column: column[0] in load_style().last_core_columns))


@dataclass(frozen=True)
class Agreement:
    """The mean of the product's value less the core's, and the standard deviation about it."""

    zone: str | None
    quantity: str
    plugs: int
    bias: float
    scatter: float | None
    """None for a single plug."""
    as_factors: bool
    """They were taken in logarithms."""


def agreements(run: WellRun, span: Span = WHOLE) -> list[Agreement]:
    """For all the core, and then for each named zone."""
    if not (plugs := core_columns(run)):
        return []
    inside = span.meets(plugs["depth"], plugs["depth"])
    table = {name: column[inside] for name, column in plugs.items()}
    zones = [zone for zone in dict.fromkeys(table.get("zone_name", ())) if zone]
    found = []
    for zone in (None, *zones):
        for name in filter(table.__contains__, MEASURES):
            ours, core = (
                table[key][table["zone_name"] == zone] if zone else table[key] for key in (name, f"core_{name}")
            )
            as_factors = name == "permeability"
            with np.errstate(all="ignore"):
                # A permeability that rounds to nothing must still count as a miss.
                misses = np.log10(np.maximum(ours, _LEAST_PERMEABILITY) / core) if as_factors else ours - core
            if (misses := misses[np.isfinite(misses)]).size:
                bias, scatter = (float(10**one if as_factors else one) for one in (misses.mean(), misses.std()))
                found.append(Agreement(zone, name, misses.size, bias, scatter if misses.size > 1 else None, as_factors))
    return found


def table_fact(inference: Inference, name: str) -> Table | None:
    """A table that the whole well shares, unless an overlay took its rule away."""
    place = int(inference.column(name).max()) if name in inference.knowledge.facts else -1
    return inference.tables[place] if place >= 0 else None

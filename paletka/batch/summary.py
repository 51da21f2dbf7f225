"""`summary.csv`, by well, zone and lithology, with each failure's cause; and the wells' zone tables as one."""

import csv
import io
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, NamedTuple

import numpy as np

from ..engine.columns import UNKNOWN
from ..engine.givens import within
from ..engine.statement_effects import statement_effects
from ..engine.well_run import WellRun
from ..explain.provenance.overrules import overrule_of_rows
from ..explain.tables import Columns, zone_names
from ..explain.tables.totals import share
from ..explain.tables.zones import net_and_pay_of_layers
from ..explain.wording import OVERRULED
from ..facts.errors import Both
from ..facts.formats.sources import base_name
from ..facts.well_file import Entry, WellFile
from ..knowledge.language.formulas import Array
from ..run_folder.cells import Cells, as_cells
from ..run_folder.csv_table import csv_field, excel_field
from ..run_folder.layout import ZONES
from ..run_folder.staging import writing
from .field import EXCEL_ZONES, Well


class Total(NamedTuple):
    zone: str = ""
    lithology: str = ""
    thickness: float | None = None
    depth_unit: str = ""
    mean_porosity: float | None = None
    overruled_thickness: float | None = None
    net: float | None = None
    pay: float | None = None


@dataclass(frozen=True)
class Outcome:
    well: Well
    state: Literal["interpreted", "unchanged", "failed"]
    totals: Sequence[Total] = ()
    cause: str = ""
    unused: Sequence[str] = ()
    """The statements of the field's well file that changed nothing in it."""
    sketch: dict[str, Any] | None = None
    """What it gives to the field's page."""


def totals_of(run: WellRun, layers: Columns) -> list[Total]:
    """Porosity is weighted by thickness, over the layers that have one."""
    logs = run.layers.logs
    zones = zone_names(run, logs)
    unnamed = zones == ""
    # A zone that only carries a setting does not take layers from a named one.
    for zone in (zone for zone in run.well.zones if zone.name is None):
        zones[within(zone, logs) & unnamed] = f"{zone.top:g}–{zone.base:g}"
    groups: dict[str, dict[str, list[int]]] = {}
    for row, (name, lithology) in enumerate(zip(zones, layers["lithology"], strict=True)):
        groups.setdefault(name, {}).setdefault(lithology, []).append(row)
    overruled = overrule_of_rows(run, run.layers) != UNKNOWN
    net_and_pay = net_and_pay_of_layers(run)
    totals = []
    for name, by_rock in groups.items():
        for lithology, rows in sorted(by_rock.items()):
            own = {column: layers[column][rows] for column in ("top", "base", "porosity")}
            part, by_person = (
                share(own, lithology, np.ones(len(rows), bool), ["porosity"]),
                share(own, lithology, overruled[rows]),
            )
            mean = part.means["porosity"]
            rounded = None if mean is None else round(mean, 2)
            thickness, overruled_thickness = round(part.thickness, 3), round(by_person.thickness, 3)
            net, pay = (_sum_of_known(sums[rows]) for sums in net_and_pay)
            totals.append(Total(name, lithology, thickness, logs.depth_unit, rounded, overruled_thickness, net, pay))
    return totals


def _sum_of_known(values: Array) -> float | None:
    return None if np.isnan(values).all() else round(float(np.nansum(values)), 3)


def unused_in(run: WellRun, field: WellFile) -> list[str]:
    """The statements of the field's well file that changed nothing in this well, or that its own file replaced."""
    used = {
        _named(effect.statement.key, effect.statement.entry) for effect in statement_effects(run) if not effect.cause
    }
    stated = (_named(*item) for item in field.entries())
    return [name for name in dict.fromkeys(stated) if name not in used]


def _named(key: str, entry: Entry) -> str:
    return f"{key} ({', '.join(filter(None, (entry.file, entry.place)))})"


def unused_by_all(outcomes: Sequence[Outcome]) -> list[str]:
    done = [outcome.unused for outcome in outcomes if outcome.state != "failed"]
    everywhere = set(done[0]).intersection(*done) if done else set()
    return [name for name in done[0] if name in everywhere] if done else []


def lack_of_verdict(layers: Columns) -> str:
    """The cause to give for a well that was read and gave nothing; empty for any other."""
    has_verdict = np.isin(layers["status"], ("firm", "ambiguous", OVERRULED)) | ~np.isnan(layers["porosity"])
    if has_verdict.any() or set(layers["lithology"]) - {"", "undetermined"}:
        return ""
    return Both(
        "No layer has a verdict. `paletka explain` on its run says why.",
        "Ни по одному пласту нет заключения. Причину покажет `paletka explain` для этого расчёта.",
    )


def summary_cells(outcomes: Sequence[Outcome]) -> Cells:
    rows = [
        {
            "well": outcome.well.name,
            "source": base_name(outcome.well.source),
            "status": "failed" if outcome.state == "failed" else "ok",
            **total._asdict(),
            "cause": outcome.cause,
        }
        for outcome in outcomes
        for total in outcome.totals or [Total()]
    ]
    numeric = ("thickness", "mean_porosity", "overruled_thickness", "net", "pay")
    columns = {name: np.array([row[name] for row in rows], float if name in numeric else object) for name in rows[0]}
    columns |= {name: columns.pop(name) for name in numeric[2:]}  # Last, so that released columns stay put.
    return as_cells(columns)


def zones_bytes(out: Path, outcomes: Sequence[Outcome]) -> bytes:
    return _joined(out, outcomes, ZONES, ",", csv_field).encode()


def excel_zones_bytes(out: Path, outcomes: Sequence[Outcome]) -> bytes:
    return _joined(out, outcomes, EXCEL_ZONES, ";", excel_field).encode("utf-8-sig")


def _joined(out: Path, outcomes: Sequence[Outcome], table: str, separator: str, field: Callable[[str], str]) -> str:
    """The rows of each run's table as they were written, after the well's name."""
    rows = []
    for name in (outcome.well.name for outcome in outcomes if outcome.state != "failed"):
        with writing(out / table), (out / name / table).open(encoding="utf-8-sig", newline="") as file:
            (well,) = next(csv.reader([field(name)], delimiter=separator))
            rows += [{"well": well} | row for row in csv.DictReader(file, delimiter=separator)]
    text, headings = io.StringIO(), dict.fromkeys(["well", *(name for row in rows for name in row)])
    writer = csv.DictWriter(text, headings, delimiter=separator, lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()

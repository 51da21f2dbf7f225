"""The layers, the zones, and what was assumed and repaired, as an Excel workbook."""

import re

import numpy as np

from ..engine.well_run import WellRun
from ..explain.tables import Columns
from ..explain.tables.core import core_columns
from ..explain.tables.zones import WAYS, trial_column, zone_columns
from ..explain.wording import Wording, capitalised
from ..explain.wording.assumptions import assumptions, notes
from ..explain.wording.statements import STATED, accounts
from ..knowledge.language.schema import Language, Text
from ..knowledge.language.style import load_style
from .xlsx import xlsx_bytes

_LAYERS = Text(en="Layers", ru="Пласты")
_CORE = Text(en="Core", ru="Керн")
_ZONES = Text(en="Zones", ru="Зоны")
_CAVEATS = Text(en="Assumptions and repairs", ru="Допущения и исправления")
_ASSUMED = Text(en="assumed", ru="принято")
_NOTED = {"repair": Text(en="repaired", ru="исправлено"), "remark": Text(en="noted", ru="замечание")}
_QUANTITY = re.compile(r"(−?\d+(?:[.,]\d+)?(?:e[−+]\d+)?)(?: ?(%)| (\D*))?")
_TRIAL = Text(en="Pay with the {cutoff} moved by {step}.", ru="Нпрод, если изменить на {step}: {cutoff}.")
_HEADING_NOTES = {
    "probability": Text(
        en="The probability that the rock's family is right.", ru="Вероятность верного определения группы пород."
    ),
    "confidence": Text(
        en="Stability: the share of draws within the measurement errors that keep the verdict. It is no probability.",
        ru="Устойчивость: доля испытаний в пределах погрешностей, сохраняющих заключение. Это не вероятность.",
    ),
}


def workbook_bytes(run: WellRun, layer_columns: Columns, language: Language, with_statements: bool = True) -> bytes:
    wording = Wording.of(run, language)
    sheets = [
        (_LAYERS, layer_columns),
        (_CAVEATS, _caveats(run, wording)),
        (STATED, _statements(run, wording) if with_statements else None),
        (_CORE, core_columns(run)),
        (_ZONES, zone_columns(run)),
    ]
    tables = {wording(title): table for title, table in sheets if table}
    explained = {
        wording(_LAYERS): {name: wording(note) for name, note in _HEADING_NOTES.items()},
        wording(_ZONES): _zone_notes(wording),
    }
    return xlsx_bytes(run.name or "", tables, explained, with_bars=("probability", "net_to_gross"))


def _zone_notes(wording: Wording) -> dict[str, str]:
    facts, cutoff_steps = wording.knowledge.facts, wording.knowledge.cutoff_steps
    explained = {name: wording(note) for name, note in load_style().zone_notes.items()}
    for name in filter(facts.__contains__, cutoff_steps):
        unit = facts[name].unit
        explained[name] = f"{capitalised(wording.label(name))}, {wording.unit(wording.converted(0, 0, unit)[2])}."
        for way, steps in WAYS.items():
            step = f"{'+' * (steps > 0)}{wording.quantity(steps * cutoff_steps[name], unit, 2)}"
            explained[trial_column(name, way)] = wording(_TRIAL, cutoff=wording.label(name), step=step)
    return explained


def _statements(run: WellRun, wording: Wording) -> Columns:
    stated = ((one, *_number_and_unit(one.value)) for one in accounts(run, wording))
    rows = [(one.key, value, one.where, one.thickness, one.effect, unit) for one, value, unit in stated]
    names = ("setting", "value", "where", "thickness", "effect", "value_unit")
    cells = zip(names, zip(*rows, strict=True), strict=False)
    return {name: np.array(column, float if name == "thickness" else object) for name, column in cells}


def _number_and_unit(value: str) -> tuple[float | str, str]:
    if not (quantity := _QUANTITY.fullmatch(value)):
        return value, ""
    return float(quantity[1].replace("−", "-").replace(",", ".")), quantity[2] or quantity[3] or ""


def _caveats(run: WellRun, wording: Wording) -> Columns:
    rows = [(wording(_ASSUMED), text) for text in assumptions(run, wording)]
    rows += [(wording(label), text) for kind, label in _NOTED.items() for text in notes(run, wording, kind)]
    return dict(zip(("kind", "text"), np.array(rows, dtype=object).reshape(-1, 2).T, strict=True))

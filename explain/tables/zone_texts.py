"""The zone table in words, as the terminal and the report show it."""

from dataclasses import dataclass

import numpy as np

from ...engine.columns import Mask
from ...engine.well_run import WellRun
from ...facts.errors import in_language, listed
from ...knowledge.language.formulas import Array
from ...knowledge.language.schema import Text
from ...knowledge.language.style import load_style
from ..questions.conditions import rows_where
from ..wording import Wording, capitalised
from . import Columns
from .slices import PART_OF_WELL, WHOLE_WELL
from .span import WHOLE, Span
from .zones import PERCENTS, WAYS, pay_outside_zones, scale_of, trial_column, zone_columns_within

_SLIGHT = 0.05
"""A thickness that is shown as 0."""
_DOUBTFUL_SHARE = 0.02
"""Of a zone. Most wells have a few samples with no verdict."""
_MOST_NAMED = 6

_UNNAMED = {
    WHOLE_WELL: Text(en="Whole well", ru="Вся скважина"),
    PART_OF_WELL: Text(en="This interval", ru="Этот интервал"),
}
_TITLE = Text(en="Zones, {unit}", ru="Зоны, {unit}")
_NET_UNKNOWN = Text(
    en="Rock with no verdict on reservoir, which is in the gross alone: {zones}.",
    ru="Не установлено, коллектор ли это; учтено лишь в общей толщине: {zones}.",
)
_OUTSIDE = Text(en="Another {pay} of pay lies in no zone.", ru="Ещё {pay} продуктивных пород лежат вне зон.")
_CUTOFFS = Text(en="Pay at other cut-offs, {unit}", ru="Нпрод при других граничных значениях, {unit}")
_AS_SET = Text(en="as set", ru="задано")


@dataclass(frozen=True)
class Trial:
    """One cut-off of one zone: a step lower, as set, and a step higher."""

    label: str
    values: list[str]
    pay: list[str]


@dataclass(frozen=True)
class ZoneView:
    title: str
    headings: list[str]
    rows: list[list[str]]
    has_pay: list[bool]
    remarks: list[str]
    legend: str
    trials_title: str
    trials: list[tuple[str, list[Trial]]]
    """For each zone that has pay at any of the cut-offs tried."""


def zone_view(run: WellRun, wording: Wording, span: Span = WHOLE) -> ZoneView | None:
    """None where it would say nothing: a well with no named zone and no verdict on reservoir."""
    table, unit = zone_columns_within(run, span), wording.unit(run.logs.depth_unit)
    if not run.well.named_zones and np.isnan(table["net"]).all():
        return None
    names = [
        name
        for name in load_style().zone_table.headings
        if name in table and (name in ("zone_name", "pay") or _has_any(table[name]))
    ]
    if _has_any(table["pay"]):
        names.insert(names.index("pay") + 1, "pay_range")
    rows = range(len(table["top"]))
    return ZoneView(
        wording(_TITLE, unit=unit),
        [capitalised(heading(name, wording)) + ", %" * (name in PERCENTS) for name in names],
        [[_shown(table, name, row, wording) for name in names] for row in rows],
        (table["pay"] > 0).tolist(),
        _remarks(run, table, wording, span),
        wording(load_style().zone_table.legend),
        wording(_CUTOFFS, unit=unit),
        [
            (zone_title(table["zone_name"][row], wording), found)
            for row in rows
            if (found := _trials(table, row, wording))
        ],
    )


def heading(name: str, wording: Wording) -> str:
    return wording(load_style().zone_table.headings[name])


def zone_title(name: str, wording: Wording) -> str:
    return wording(_UNNAMED[name]) if name in _UNNAMED else name


def cell(name: str, value: float, wording: Wording, finer: int = 0) -> str:
    if np.isnan(value):
        return "—"
    return (
        wording.depth(value)
        if name in ("top", "base")
        else wording.number(value, load_style().zone_table.decimals.get(name, 1) + finer)
    )


def _has_any(column: Array) -> bool:
    return not np.isnan(column).all()


def _shown(table: Columns, name: str, row: int, wording: Wording) -> str:
    if name == "zone_name":
        return zone_title(table[name][row], wording)
    if name == "pay_range":
        low, high = (cell("pay", table[end][row], wording) for end in ("pay_low", "pay_high"))
        return f"{low}–{high}" if table["pay_high"][row] >= _SLIGHT else ""
    text = cell(name, table[name][row], wording)
    of_net = name in PERCENTS and table["means_over"][row] == "net" and not np.isnan(table[name][row])
    return f"({text})" if of_net else text


def _remarks(run: WellRun, table: Columns, wording: Wording, span: Span) -> list[str]:
    def told(text: Text, thickness: Array, rows: Mask) -> list[str]:
        parts = [
            f"{zone_title(table['zone_name'][row], wording)} {wording.number(thickness[row], 1, run.logs.depth_unit)}"
            for row in sorted(np.flatnonzero(rows).tolist(), key=lambda row: -thickness[row])
        ]
        return [wording(text, zones=in_language(wording.language, listed(parts, _MOST_NAMED)))] if parts else []

    warnings = load_style().zone_table.warnings.items()
    inference, inside = run.layers.inference, span.rows(run.layers.logs)
    remarks = [
        wording(text) for limit, text in warnings if rows_where(inference, [f"limit.{limit} == yes"])[inside].any()
    ]
    if _has_any(table["pay"]):
        unsure = (table["pay"] >= _SLIGHT) & (2 * table["pay_low"] < table["pay"])
        remarks[:0] = told(load_style().zone_table.pay_unsure, table["pay"], unsure)
        remarks += told(load_style().zone_table.pay_unknown, table["pay_unknown"], table["pay_unknown"] >= _SLIGHT)
    elif _has_any(table["net"]) and not remarks:
        remarks.append(wording(load_style().zone_table.no_pay))
    if _has_any(table["net"]):
        remarks += told(_NET_UNKNOWN, table["net_unknown"], table["net_unknown"] > _DOUBTFUL_SHARE * table["gross"])
    if (outside := pay_outside_zones(run, span)) >= _SLIGHT:
        remarks.append(wording(_OUTSIDE, pay=wording.number(outside, 1, run.logs.depth_unit)))
    return remarks


def _trials(table: Columns, row: int, wording: Wording) -> list[Trial]:
    trials, most = [], 0.0
    for name, step in wording.knowledge.cutoff_steps.items():
        lower, higher = (table[trial_column(name, way)][row] for way in WAYS)
        if not np.isnan(lower):
            fact, most = wording.knowledge.facts[name], max(most, lower, higher)
            value = table[name][row] * scale_of(fact, table["depth_unit"][row])
            tried = np.clip([value - step, value, value + step], *(fact.range or (-np.inf, np.inf))).tolist()
            values = [wording.quantity(round(one, 2), fact.unit, 2) for one in tried]
            if np.isnan(value):
                down, up = (wording.quantity(way * step, fact.unit, 2) for way in WAYS.values())
                values = [down, wording(_AS_SET), f"+{up}"]
            pay = [cell("pay", one, wording) for one in (lower, table["pay"][row], higher)]
            trials.append(Trial(capitalised(wording(fact)), values, pay))
    return trials if most >= _SLIGHT else []

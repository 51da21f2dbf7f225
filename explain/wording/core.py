"""What was done with the core, and how the logs agree with it. The reasons are the rules' own sentences."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from ...engine.columns import Mask
from ...engine.core_plugs import run_labels
from ...engine.well_run import WellRun
from ...facts.logs import METRES_PER
from ...knowledge.language.schema import Text
from ...knowledge.language.style import load_style
from ..tables.core import Agreement, agreements, table_fact
from ..tables.span import WHOLE, Span
from . import Wording, capitalised, entry_formats

SHIFT = "core_shift"
CORE = Text(en="Core", ru="Керн")
_MOST_LINES = 20

_RUN = Text(en="Core run {first}, {span}", ru="Долбление {first}, {span}")
_RUNS = Text(en="Core runs {first}–{last}, {span}", ru="Долбления {first}–{last}, {span}")
_MOVED = Text(en="{runs}: moved by {shift} (core.shift). {why}", ru="{runs}: сдвиг {shift} (core.shift). {why}")
_LEFT = Text(en="{runs}: not moved (core.shift). {why}", ru="{runs}: без сдвига (core.shift). {why}")
_NO_ROW = Text(en="The logs are too coarse to match so short a run.", ru="Долбление слишком коротко для увязки.")
_MORE = Text(en="And {count} more of the kind; see core.csv.", ru="И ещё подобных: {count}; см. core.csv.")
_AGREES = Text(
    en="{quantity}, logs against {plugs} plugs: bias {bias}, scatter {scatter}.",
    ru="{quantity}, каротаж против керна (образцов: {plugs}): смещение {bias}, разброс {scatter}.",
)
_AGREES_ONCE = Text(
    en="{quantity}, logs against one plug: off by {bias}.", ru="{quantity}, каротаж против одного образца: {bias}."
)
_APART = Text(
    en="No plug lies where the logs give a result to compare it with.",
    ru="На глубинах образцов у каротажа нет результатов для сопоставления.",
)
_ONLY_COMPARED = Text(
    en="Porosity is not calibrated to the core. `core: {calibrate: yes}` in the well file would try that.",
    ru="Пористость по керну не калибрована. Для калибровки укажите в файле скважины `core: {calibrate: yes}`.",
)
_NOTHING_TO_FIT = Text(
    en="No calibration is applied: where it was asked for, no plug gives a porosity in a rock that the logs read.",
    ru="Калибровка не применена: там, где она задана, нет образцов с пористостью в породах с заключением.",
)
_LINE = Text(
    en="{where}: lg k = {intercept} + {slope} × porosity, within a factor of {factor}. {why}",
    ru="{where}: lg Кпр = {intercept} + {slope} × Кп, с точностью до множителя {factor}. {why}",
)
_NEAR_CORE = Text(en="near the core", ru="вблизи керна")
_WHOLE = Text(en="All the core", ru="Весь керн")
_IN_SPAN = Text(en="All the core here", ru="Весь керн интервала")
_HEADS = Text(en="Zone|Quantity|Plugs|Bias|Scatter", ru="Зона|Величина|Образцов|Смещение|Разброс")
_HELP = Text(
    en="Bias is the mean of the logs' value less the core's, and scatter the standard deviation about it. "
    "For permeability both are factors. Where a value was fitted to these plugs, they flatter it.",
    ru="Смещение — средняя разность каротажа и керна, разброс — её стандартное отклонение. Для проницаемости это "
    "множители. Если величина подобрана по этим же образцам, оценка оптимистична.",
)
_PARTS = {
    "shifts": Text(en="Depth shift", ru="Увязка по глубине"),
    "calibration": Text(en="Calibration", ru="Калибровка"),
    "permeability": Text(en="Permeability", ru="Проницаемость"),
}


@dataclass(frozen=True)
class CoreSection:
    """The report's section."""

    title: str
    heads: list[str]
    rows: list[tuple[str, ...]]
    help: str
    parts: dict[str, list[str]]


def core_section(run: WellRun, wording: Wording, span: Span = WHOLE) -> CoreSection | None:
    if run.well.core is None:
        return None
    found = agreements(run, span)
    if span != WHOLE and not found:
        return None
    rows = [
        (one.zone or wording(_WHOLE if span == WHOLE else _IN_SPAN), *_figures(one, wording).values()) for one in found
    ]
    told = (lines(run, wording, span) for lines in (shift_lines, _calibration_lines, _permeability_lines))
    parts = dict(zip(map(wording, _PARTS.values()), told, strict=True))
    said = " ".join((wording(_HELP if rows else _APART), *_caveats(found, wording)))
    return CoreSection(wording(CORE), wording(_HEADS).split("|"), rows, said, parts)


def core_lines(run: WellRun, wording: Wording) -> list[str]:
    """For the terminal, where the shifts stand among the assumptions."""
    if run.well.core is None:
        return []
    whole = [one for one in agreements(run) if not one.zone]
    agreeing = [
        wording(_AGREES if one.plugs > 1 else _AGREES_ONCE, **_figures(one, wording)).rstrip(".") + "." for one in whole
    ]
    agreeing += _caveats(whole, wording)
    return [*(agreeing or [wording(_APART)]), *_calibration_lines(run, wording), *_permeability_lines(run, wording)]


def shift_lines(run: WellRun, wording: Wording, span: Span = WHOLE) -> list[str]:
    """Each run of core with its shift and the reason. Neighbours that share both share a line."""
    inference = (run.samples or run.layers).inference
    matches, plugs = table_fact(inference, "core_matches"), table_fact(inference, "placed_plugs")
    if run.well.core is None or matches is None or plugs is None:
        return []
    unit, count = run.logs.depth_unit, len(matches["row"])
    labels, shifts = run_labels(run.well.core) or range(1, count + 1), np.zeros(count)
    shifts[plugs["run"].astype(int) - 1] = plugs["shift"] / METRES_PER[unit]
    top, base = (matches[edge] / METRES_PER[unit] for edge in ("top", "base"))

    def outcome(at: int) -> tuple[float, str]:
        row = int(matches["row"][at])
        if rule := inference.rule(SHIFT, row) if row >= 0 else None:
            return shifts[at], wording.sentence(rule.text.because, inference, row)
        return shifts[at], "" if shifts[at] else wording(_NO_ROW)

    lines = []
    for (shift, why), alike in groupby(np.flatnonzero(span.meets(top + shifts, base + shifts)).tolist(), outcome):
        own = list(alike)
        depths = f"{wording.depth(top[own].min())}–{wording.depth(base[own].max())} {wording.unit(unit)}"
        runs = wording(_RUNS if own[1:] else _RUN, first=labels[own[0]], last=labels[own[-1]], span=depths)
        lines.append(wording(_MOVED if shift else _LEFT, runs=runs, shift=_signed(wording, shift, 2, unit), why=why))
    return _shortened(lines, wording)


def _figures(one: Agreement, wording: Wording) -> dict[str, str]:
    fact = wording.knowledge.facts[one.quantity]
    form = (1, "p.u.") if fact.unit == "%" else (fact.decimals + 1, fact.unit)

    def size(value: float) -> str:
        return f"×{wording.number(value, 2 if value < 1 else 1)}" if one.as_factors else wording.number(value, *form)

    return {
        "quantity": capitalised(wording.label(one.quantity)),
        "plugs": str(one.plugs),
        "bias": size(one.bias) if one.as_factors else _signed(wording, one.bias, *form),
        "scatter": "—" if one.scatter is None else size(one.scatter),
    }


def _caveats(found: list[Agreement], wording: Wording) -> list[str]:
    return [
        wording(caveat)
        for name, caveat in load_style().core_caveats.items()
        if any(one.quantity == name and abs(one.bias) >= caveat.bias for one in found)
    ]


def _calibration_lines(run: WellRun, wording: Wording, span: Span = WHOLE) -> list[str]:
    inference = (run.samples or run.layers).inference
    if not (inference.words("calibrate_to_core") == "yes").any():
        return [wording(_ONLY_COMPARED)] if run.well.core and "porosity" in run.well.core.values else []
    lines = [
        f"{where}. {wording.sentence(rule.text.because, inference, row)}"
        for where, row in _groups(run, wording, "core_calibration", span)
        if (rule := inference.rule("core_calibration", row))
    ]
    return _shortened(list(dict.fromkeys(lines)), wording) or [wording(_NOTHING_TO_FIT)]


def _permeability_lines(run: WellRun, wording: Wording, span: Span = WHOLE) -> list[str]:
    inference, fact, lines = (run.samples or run.layers).inference, run.knowledge.facts["core_line"], []
    # A few stray samples do not make a zone's relation worth a line.
    layers = run.layers.inference
    zones = layers.numbers("named_zone")[~np.isnan(layers.numbers("permeability"))]
    used = ~np.isnan(inference.numbers("permeability")) & np.isin(inference.numbers("named_zone"), zones)
    for where, row in _groups(run, wording, "core_line", span, used):
        line, rule = inference.value("core_line", row), inference.rule("core_line", row)
        if isinstance(line, np.ndarray) and rule:
            entries = zip(fact.entries, entry_formats(fact), line.tolist(), strict=True)
            figures = {name: wording.number(value, entry.decimals) for name, entry, value in entries}
            why = wording.sentence(rule.text.because, inference, row)
            lines.append(wording(_LINE, where=where, why=why, **figures))
    return _shortened(list(dict.fromkeys(lines)), wording)


def _groups(
    run: WellRun, wording: Wording, fact: str, span: Span, among: Mask | bool = True
) -> Iterator[tuple[str, int]]:
    """For each group of rows and each rule that concluded the fact in it, the group's name and its first row."""
    inference = (run.samples or run.layers).inference
    group, winners = inference.numbers("core_group"), np.broadcast_to(inference.winners[fact], inference.size)
    rows = np.flatnonzero((winners >= 0) & ~np.isnan(group) & among & span.rows((run.samples or run.layers).logs))
    _, firsts = np.unique(group[rows] + 1j * winners[rows], return_index=True)
    for row in rows[firsts].tolist():
        zone = int(inference.numbers("named_zone")[row])
        rock = capitalised(wording.value("family", inference.value("family", row)))
        yield f"{rock}, {run.well.named_zones[zone - 1].name if zone else wording(_NEAR_CORE)}", row


def _signed(wording: Wording, value: float, decimals: int, unit: str) -> str:
    return "+" * bool(round(value, decimals) > 0) + wording.number(value, decimals, unit)


def _shortened(lines: list[str], wording: Wording) -> list[str]:
    more = len(lines) - _MOST_LINES
    return [*lines[:_MOST_LINES], wording(_MORE, count=more)] if more > 1 else lines

"""The verdicts as columns: what `layers.csv` and `samples.csv` hold."""

from collections.abc import Collection
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...engine.columns import UNKNOWN, Mask, is_known, spread_to
from ...engine.inference import Inference
from ...engine.overlay_effects import overlay_effects
from ...engine.well_run import Sheet, WellRun
from ...facts.logs import METRES_PER, Logs
from ...facts.zoning.placing import zone_numbers
from ...knowledge.base import LIMIT_PREFIX, READING
from ...knowledge.language.schema import BASES, Language
from ...knowledge.language.style import load_style
from ..provenance.overrules import (
    Overruled,
    enters_solution,
    in_place_of_system,
    overrule_of_rows,
    overruled_rows,
    overruled_summary,
    stated,
)
from ..questions.confidence import confidence
from ..wording import Wording, capitalised

Columns = dict[str, NDArray[Any]]
"""Floats with NaN for a gap, or text with "" for a gap."""

RIVAL = "rival"


def layer_columns(run: WellRun, language: Language = "en", stability: bool = True) -> Columns:
    """Without `stability`, the slow column `confidence` is left empty."""
    logs, inference = run.layers.logs, run.layers.inference
    wording = Wording(run.knowledge, language)
    rows = range(len(logs))
    own = {
        "layer": np.array(logs.labels, dtype=object),
        "top": logs.top.round(6),
        "base": logs.base.round(6),
        "alternative": np.array([rival_summary(wording, inference, row) for row in rows], dtype=object),
        "summary": np.array([summary(wording, inference, row) for row in rows], dtype=object),
        "confidence": confidence(inference, run.draws).round(2) if stability else np.full(len(logs), np.nan),
    }
    overruled = overruled_rows(run, run.layers)
    table = _overruled(run, run.layers, overruled, own | _verdict_columns(run, run.layers, overruled), wording)
    return _ordered(table | _places(run, logs))


def sample_columns(run: WellRun) -> Columns | None:
    if run.samples is None:
        return None
    logs = run.samples.logs
    return _ordered({"depth": logs.depth.round(6)} | verdict_columns(run, run.samples) | _places(run, logs))


def verdict_columns(run: WellRun, sheet: Sheet, only: Collection[str] = ()) -> Columns:
    """What the rules concluded of each row, or a person in their place. With `only`, other columns may be left out."""
    overruled = overruled_rows(run, sheet)
    if not only:
        return _overruled(run, sheet, overruled, _verdict_columns(run, sheet, overruled))
    names = (*only, "status") if run.well.overrules else only
    return _overruled(run, sheet, overruled, _fact_columns(run, sheet, overruled, names))


def summary(wording: Wording, inference: Inference, row: int) -> str:
    """The verdict in one sentence. Where there is none, the limits say why."""
    knowledge = inference.knowledge
    reading = knowledge.readings[str(inference.value(READING, row))]
    sentence = capitalised(wording.sentence(reading.summary, inference, row))
    if inference.value("status", row) in ("no_data", "out_of_range"):
        limits = [
            wording(label)
            for name, label in knowledge.document.limits.items()
            if inference.settled.held(LIMIT_PREFIX + name) and inference.value(LIMIT_PREFIX + name, row)
        ]
        sentence += f" ({'; '.join(limits)})" if limits else ""
    return sentence.removesuffix(".") + "."


def beside_summary(wording: Wording, inference: Inference, row: int) -> list[str]:
    """The results that follow from the verdict and matter as much, each with its name."""
    names = [name for name in load_style().beside_verdict if name in inference.knowledge.facts]
    known = {name: value for name in names if (value := inference.value(name, row)) is not None}
    sign = load_style().beside_verdict_of
    matters = sign in inference.knowledge.facts and inference.value(sign, row) == "yes"
    told = known if matters or load_style().beside_verdict[0] in known else {}
    return [f"{wording.label(name)}: {wording.value(name, value)}" for name, value in told.items()]


def rival_summary(wording: Wording, inference: Inference, row: int) -> str:
    rival = inference.value(RIVAL, row)
    if not isinstance(rival, str):
        return ""
    return wording.sentence(inference.knowledge.readings[rival].summary, inference, row, reading=rival)


def basis_column(inference: Inference) -> NDArray[Any]:
    """The weakest basis among the rules that named the group and gave the chosen reading its rock and porosity."""
    knowledge, settled = inference.knowledge, inference.settled
    chosen = {reading: settled.held(READING).get(code, 0) for code, reading in enumerate(knowledge.readings)}
    resting_on = dict.fromkeys(BASES, 0)
    for name, won in settled.won.items():
        if won and knowledge.facts[name].sets_basis:
            reading, dotted, _ = name.partition(".")
            for place, rows in won.items():
                resting_on[knowledge.rules_for[name][place].text.basis] |= rows & chosen[reading] if dotted else rows
    weakest = np.zeros(inference.size, dtype=np.intp)
    for rank, basis in enumerate(BASES):
        np.copyto(weakest, rank, where=settled.sets.mask(resting_on[basis]))
    return np.array(BASES, dtype=object)[weakest]


def _verdict_columns(run: WellRun, sheet: Sheet, overruled: Overruled) -> Columns:
    inference = sheet.inference
    table: Columns = {"basis": basis_column(inference), "limits": _limits_column(inference)}
    if run.knowledge.overlay:
        table["overlay"] = _names_column(dict(sorted(overlay_effects(run, sheet).items())), inference.size)
    return table | _fact_columns(run, sheet, overruled, run.knowledge.facts)


def _fact_columns(run: WellRun, sheet: Sheet, overruled: Overruled, names: Collection[str]) -> Columns:
    inference, table = sheet.inference, Columns()
    sources = (inference, overruled[1]) if overruled and run.knowledge.overrule_inlets else (inference,)
    for name, fact in ((name, run.knowledge.facts[name]) for name in names if name in run.knowledge.facts):
        signs = (source.column(sign) for sign in (name, fact.output_with) if sign for source in sources)
        if fact.output == "always" or (fact.output and any(is_known(sign).any() for sign in signs)):
            table[name] = _column(inference, name, sheet.logs)
    return table


def _column(inference: Inference, name: str, logs: Logs) -> NDArray[Any]:
    fact = inference.knowledge.facts[name]
    if fact.values:
        return inference.words(name)
    scale = METRES_PER[logs.depth_unit] if fact.is_depth else 1.0
    # Adding zero turns a rounded −0 into 0.
    return (inference.numbers(name) / scale).round(fact.decimals + 1) + 0.0


def zone_names(run: WellRun, logs: Logs) -> NDArray[Any]:
    """For each row, the named zone that its middle lies in; empty outside any."""
    zones = run.well.named_zones
    return np.array(["", *(zone.name for zone in zones)], dtype=object)[zone_numbers(zones, logs)]


def _places(run: WellRun, logs: Logs) -> Columns:
    """The zone and the vertical depth of each row's middle, in a well that has them."""
    table: Columns = {}
    if run.well.named_zones:
        table["zone_name"] = zone_names(run, logs)
    if run.well.survey:
        table["tvd"] = run.well.survey.tvd_at(logs.depth).round(3) + 0.0
    return table


def _overruled(
    run: WellRun, sheet: Sheet, overruled: Overruled, table: Columns, wording: Wording | None = None
) -> Columns:
    """The table with each person's values in place of the system's. With `wording`, it keeps both verdicts in words."""
    if not run.well.overrules:
        return table
    size, places = len(sheet.logs), overrule_of_rows(run, sheet)

    def put(name: str, rows: Mask, value: Any) -> None:
        blank = np.full(size, np.nan) if isinstance(value, float) else np.full(size, "", dtype=object)
        table[name] = np.where(rows, value, table.get(name, blank))

    if wording:
        put("system_verdict", places != UNKNOWN, table["summary"])
    if run.marks_overrules:
        put("system_status", places != UNKNOWN, table["status"])
    if overruled:
        for name, column in _reworked(overruled[1], sheet.logs, table, wording).items():
            table[name] = table[name].copy()
            table[name][overruled[0]] = column
    for place, overrule in enumerate(run.well.overrules):
        values = {**in_place_of_system(run, overrule), "overruled_by": overrule.author}
        if overrule.rock_name:
            values["overrule_rock_name"] = overrule.rock_name
        if wording:
            said: Any = overruled_summary(wording, overrule)
            if stated(overrule).keys() <= {*run.knowledge.consequences}:
                # The rock and its porosity stand, so they are still told.
                said = table["system_verdict"] + f" {said}"
            elif overruled and enters_solution(run.knowledge, overrule) and "porosity" not in overrule.verdict:
                said = np.full(size, said, dtype=object)
                said[overruled[0]] += [_porosity_told(wording, value) for value in overruled[1].numbers("porosity")]
            values |= {"overrule_reason": overrule.reason, "summary": said}
        for name, value in values.items():
            if value is not None or name in table:
                put(name, places == place, np.nan if value is None else value)
    return table


def _reworked(after: Inference, logs: Logs, table: Columns, wording: Wording | None) -> Columns:
    """Those of the table's columns that follow an overrule, for the overruled rows."""
    knowledge = after.knowledge
    columns = {name: _column(after, name, logs) for name in knowledge.reworked if name in table}
    if knowledge.overrule_inlets and "limits" in table:
        columns |= {"basis": basis_column(after), "limits": _limits_column(after)}
    if knowledge.overrule_inlets and wording:
        columns["alternative"] = np.array([rival_summary(wording, after, row) for row in range(after.size)], object)
    return columns


def _porosity_told(wording: Wording, porosity: float) -> str:
    told = f" {capitalised(wording.label('porosity'))}: {wording.value('porosity', float(porosity))}."
    return "" if np.isnan(porosity) else told


def _limits_column(inference: Inference) -> NDArray[Any]:
    settled, limits = inference.settled, inference.knowledge.document.limits
    known = ((name, settled.sets.known(settled.held(LIMIT_PREFIX + name))) for name in limits)
    return _names_column({name: settled.sets.mask(rows) for name, rows in known if rows}, inference.size)


def _names_column(rows_of: dict[str, Mask], size: int) -> NDArray[Any]:
    """For each row, the names that apply to it, parted by semicolons."""
    ids = np.zeros(size, dtype=np.intp)
    texts = [""]
    for name, applies in rows_of.items():
        if applies.any():
            rows = spread_to(applies, size)
            before = np.flatnonzero(np.bincount(ids[rows]))
            ids[rows] = len(texts) + np.searchsorted(before, ids[rows])
            texts += [f"{texts[old]};{name}".lstrip(";") for old in before.tolist()]
    return np.array(texts, dtype=object)[ids]


def _ordered(table: Columns) -> Columns:
    style = load_style()
    first, last = style.columns, [*style.last_columns]
    for name, before in style.column_after.items():
        if before in table:
            last.insert(last.index(before) + 1, name)
    return {name: table[name] for name in (*first, *(n for n in table if n not in last), *last) if name in table}

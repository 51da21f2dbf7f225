"""A person's verdict for an interval, kept beside the system's."""

import math
from collections.abc import Mapping

import numpy as np

from ...engine import columns
from ...engine.columns import UNKNOWN, Column, Mask, Rows
from ...engine.givens import within
from ...engine.inference import Inference
from ...engine.well_run import Sheet, WellRun, once_per_run
from ...facts.well_file import Overrule
from ...knowledge.base import KnowledgeBase
from ...knowledge.language.schema import Text
from ..wording import OVERRULED, Wording, capitalised

Overruled = tuple[Rows, Inference] | None
"""A sheet's overruled rows, and what follows in them."""

_SUMMARY = Text(en="{verdict} (overruled by {author}).", ru="{verdict} (решение: {author}).")
_ODDS = ("probability", "confidence")


def overrule_of_rows(run: WellRun, sheet: Sheet) -> Rows:
    """For each row, its overrule's place in the well file, or UNKNOWN. Where they overlap, the later one wins."""
    places = np.full(len(sheet.logs), UNKNOWN)
    for place, overrule in enumerate(run.well.overrules):
        places[within(overrule, sheet.logs)] = place
    return places


def overrule_at(run: WellRun, sheet: Sheet, row: int) -> Overrule | None:
    place = overrule_of_rows(run, sheet)[row] if run.well.overrules else UNKNOWN
    return None if place == UNKNOWN else run.well.overrules[place]


def stated(overrule: Overrule) -> Mapping[str, float | str]:
    return {name: entry.value for name, entry in overrule.verdict.items() if not isinstance(entry.value, dict)}


def in_place_of_system(run: WellRun, overrule: Overrule) -> dict[str, float | str | None]:
    """What the person stated, under a status of its own, and None for the system's odds and errors that it voids."""
    values: dict[str, float | str | None] = {**stated(overrule)}
    if not run.marks_overrules:
        return values
    voided = dict.fromkeys((*_ODDS, *(f"{name}_error" for name in values)))
    known = {name: None for name in voided if name == "confidence" or name in run.knowledge.outputs}
    return {**known, "status": OVERRULED, **values}


def following(run: WellRun, sheet: Sheet, rows: Rows) -> Inference:
    """These overruled rows reasoned again with the persons' verdicts given. The rest of the well stays the system's."""
    places, knowledge, given = overrule_of_rows(run, sheet)[rows], run.knowledge, sheet.inference.given
    changes: dict[str, Column] = {}
    for place in np.unique(places).tolist():
        for name, value in _entering(knowledge, run.well.overrules[place]).items():
            fact = knowledge.facts[name]
            beneath = changes.get(name, columns.take(given.get(name, columns.unknown_column(fact)), rows))
            cell = columns.encode(fact, [value]) if isinstance(value, str) else np.array([value])
            changes[name] = columns.fill(beneath, cell, places == place)
    return sheet.inference.probe(rows, changes, None if knowledge.overrule_inlets else knowledge.consequences)


def _entering(knowledge: KnowledgeBase, overrule: Overrule) -> dict[str, float | str]:
    own = stated(overrule)
    implied = {inlet: own[name] for name, inlet in knowledge.overrule_inlets.items() if name in own}
    for name, by_word in knowledge.overrule_implies.items():
        implied |= by_word.get(str(own.get(name)), {})
    return {name: value for name, value in implied.items() if name in knowledge.facts} | dict(own)


def overruled_rows(run: WellRun, sheet: Sheet) -> Overruled:
    if not run.well.overrules:
        return None
    return _overruled_samples(run) if sheet is run.samples else _overruled_rows(run, sheet)


def _overruled_rows(run: WellRun, sheet: Sheet) -> Overruled:
    rows = np.flatnonzero(overrule_of_rows(run, sheet) != UNKNOWN)
    return (rows, following(run, sheet, rows)) if rows.size else None


@once_per_run
def _overruled_samples(run: WellRun) -> Overruled:
    """The sheet, the zones' sums and the effect of a change each ask for it."""
    return _overruled_rows(run, run.samples) if run.samples else None


def enters_solution(knowledge: KnowledgeBase, overrule: Overrule) -> bool:
    return not knowledge.overrule_inlets.keys().isdisjoint(overrule.verdict)


def consequences_at(run: WellRun, sheet: Sheet, row: int, after: Inference) -> dict[str, float | str | None]:
    """The outputs of an overruled row that differ from the system's. `after` is `following` for that row alone."""
    own = stated(run.well.overrules[overrule_of_rows(run, sheet)[row]])
    values = ((name, after.value(name, 0), sheet.inference.value(name, row)) for name in run.knowledge.reworked)
    return {
        name: new
        for name, new, old in values
        if name not in own and isinstance(new, float | str | None) and not _same(new, old)
    }


def _same(one: object, other: object) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, abs_tol=columns.TOLERANCE)
    return one == other


def spoken(wording: Wording, name: str, value: float | str, rock_name: str | None) -> str:
    return rock_name if name == "lithology" and rock_name else wording.value(name, value)


def overrule_lines(run: WellRun, wording: Wording, layers: Mask | slice = slice(None)) -> list[str]:
    """Each overrule that stands in one of these layers."""
    places = np.unique(overrule_of_rows(run, run.layers)[layers])
    standing = (run.well.overrules[place] for place in places[places != UNKNOWN])
    unit = wording.unit(run.logs.depth_unit)
    return [
        f"{wording.depth(one.top)}–{wording.depth(one.base)} {unit}: {overruled_summary(wording, one)} {one.reason}"
        for one in standing
    ]


def overruled_summary(wording: Wording, overrule: Overrule) -> str:
    parts = (
        ("" if name == "lithology" else f"{wording.label(name)}: ") + spoken(wording, name, value, overrule.rock_name)
        for name, value in sorted(stated(overrule).items(), key=lambda item: item[0] != "lithology")
    )
    return wording(_SUMMARY, verdict=capitalised(", ".join(parts)), author=overrule.author)

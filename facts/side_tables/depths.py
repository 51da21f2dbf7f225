"""A table's depths: which columns hold them, in which unit and from which datum, as depths along the hole."""

import re
from typing import NamedTuple

import numpy as np

from ..errors import Both
from ..formats.table import Floats
from ..logs import METRES_PER, DepthUnit
from ..vocabulary import term, vocabulary
from .cells import depth_range, undressed
from .headings import DEPTHS, Frame, frame_in, says, spoken, unit_in
from .table import SideTable
from .wells import Well

_DEEPEST = 100_000
_OF_DEPTHS = r"(?<!total )(?<!water )\b(?:depths?|md|tops|survey|глубин\w*|отбивки)(?:(?: \D+?)? (?:in|в|units?|uom))?"
_OF_UNITS = r"^(?:no )?(?:length |distance )?(?:units?|единиц\w*)(?: in| are| измерения| в)?"
_UNIT_SAID = re.compile(rf"(?:{_OF_DEPTHS}|{_OF_UNITS}) (?:(m|met(?:er|re)s|м|метр\w+)|(?:us)?ft|feet|фут\w*)\b")
_LEAD = r"(?:(?:no|notes?|nb|all|the|formation|примечание|все) )*"
_FRAME_SAID = re.compile(rf"{_LEAD}(?:(tvd|vertical) (?:ref\w*|datum)|depths?|tops|глубин\w*)\b(\D*)")
_ROUNDING = 0.51
"""A thickness that ends this near the next top ends there."""


class Intervals(NamedTuple):
    top: Floats
    base: Floats
    """NaN where the table gives none."""
    unit: DepthUnit | None
    """None where nothing states it."""


def frame_of(table: SideTable, at: int) -> Frame:
    """By the heading, or else by a line such as "Depths are TVDSS" or "TVD reference: mean sea level"."""
    text = table.headings[at].text
    own = frame_in(text)
    if any(role in DEPTHS and at in table.named(chosen) for role, chosen in table.kind.chosen):
        return Frame()
    if own.datum or says(text, "along_hole") or says(text, "from_rig"):
        return own
    kinds = (table.texts(other)[0] for other, one in enumerate(table.headings) if says(one.text, "kind_of_depth"))
    lines = [*_remarks(table), *(f"depth {spoken(kind)}" for kind in kinds if says(kind, "vertical"))]
    # Beside a column that is said to be vertical, one that is not is measured.
    may_be_vertical = own.is_vertical or not any(
        frame_in(one.text).is_vertical for one in table.headings if one.role in DEPTHS
    )
    for found in filter(None, map(_FRAME_SAID.fullmatch, lines if may_be_vertical else ())):
        if not says(found[2], "along_hole") and any(said := frame_in(found[2])) and (own.is_vertical or not found[1]):
            return Frame(said.datum, own.is_vertical or said.is_vertical)
    return own


def depth_columns(table: SideTable) -> dict[str, list[int]]:
    """By role, the columns that are counted most nearly as the logs are."""
    found = [(role, at, frame_of(table, at)) for role in DEPTHS for at in table.headed(role) if table.is_numeric(at)]
    best = min((frame for *_, frame in found), key=lambda frame: (frame.datum == "sea", *frame[::-1]), default=None)
    columns: dict[str, list[int]] = {}
    for role, at, _ in (one for one in found if one[2] == best):
        columns.setdefault(role, []).append(at)
    return columns


def depths_in(table: SideTable, at: int, usual: str | None = None) -> tuple[Floats, Floats, str | None]:
    """A column's depths in one unit, the far ends of any ranges among them, and that unit.

    It is the well file's, or else the cell's, the row's, the heading's, the `usual` one, or that of a remark.
    """
    values, ends = table.numbers(at), np.full(len(table.rows), np.nan)
    words, heading = vocabulary({}), table.headings[at].text
    of_rows = (table.texts(other) for other, one in enumerate(table.headings) if says(one.text, "unit"))
    units = next((cells for cells in of_rows if all(words.unit("depth", cell) for cell in {*cells} - {""})), [])
    stated = {row: words.unit("depth", cell) for row, cell in enumerate(units) if cell}
    for row, text in table.columns[at].texts.items():
        values[row], ends[row] = depth_range(text) or (values[row], np.nan)
        stated |= {row: dressed.unit} if (dressed := undressed(text)) and dressed.unit else {}
    unit = unit_in(heading) or usual or next(iter(stated.values()), table.chosen_unit) or _unit_of_remarks(table)
    if table.chosen_unit and not (usual or (frame_in(heading).is_vertical and unit_in(heading))):
        unit, stated = table.chosen_unit, {}
    scales = np.array([metres_per(stated.get(row, unit)) for row in range(len(values))]) / metres_per(unit)
    problem = Both("no well is that deep", "таких глубоких скважин не бывает")
    table.fault(too_deep := abs(values) * metres_per(unit) > _DEEPEST, lambda row: problem)
    return np.where(too_deep, np.nan, values) * scales, ends * scales, unit


def depths_like(table: SideTable, at: int, unit: str | None, well: Well) -> Floats:
    """A column in the unit of another, which is the logs' if that states none."""
    values, _, own = depths_in(table, at, unit)
    return values * (metres_per(own or well.unit) / metres_per(unit or well.unit))


def metres_per(unit: str | None) -> float:
    return vocabulary({}).measures["depth"][unit or "m"].scale


def in_metres_or_feet(unit: str | None) -> tuple[DepthUnit | None, float]:
    """The unit to keep depths in, and the factor to it."""
    kept: DepthUnit = "ft" if unit in ("ft", "in", "0.1in") else "m"
    return kept if unit else None, metres_per(unit) / METRES_PER[kept]


def intervals(
    table: SideTable, well: Well, top_at: int | None, base_at: int | None, is_point: bool = False
) -> Intervals:
    """From a top, a base or both. A thickness gives the one that is lacking; else a top is the base above it."""
    at = next(at for at in (top_at, base_at) if at is not None)
    top, base, unit = depths_in(table, at)
    if top_at is not None and base_at is not None:
        unit = unit or unit_in(table.headings[base_at].text)
        base = depths_like(table, base_at, unit, well)
    # Programs write a base that was not picked as 0.
    base[base == 0] = np.nan
    top, base = (np.full_like(top, np.nan), top) if top_at is None else (top, base)
    kept, scale = in_metres_or_feet(unit)
    ends = np.array([top, base]) * scale
    if any(frame := frame_of(table, at)):
        ends, kept = _along_hole(table, at, frame, ends, kept, well)
    thickness_at = next(iter(table.headed("thickness")), None)
    if thickness_at is not None and not is_point and None in (top_at, base_at) and not frame.is_vertical:
        _by_thickness(table, ends, depths_like(table, thickness_at, unit, well) * scale, thickness_at)
    elif top_at is None:
        bases = np.unique(np.append(0, ends[1][ends[1] > 0]))
        ends[0] = np.where(ends[1] > 0, bases[np.searchsorted(bases, ends[1]).clip(1, len(bases)) - 1], ends[1])
        en = "The table has only bases. Each interval was taken from the base above it, and the first from the surface."
        ru = "В таблице только подошвы. Каждый интервал начат от предыдущей подошвы, а первый — от устья."
        table.note("bases_only", "assumption", en, ru)
    top, base = ends.round(9)
    table.fault(
        abs(base) < abs(top),
        lambda row: Both(
            f"the base ({base[row]:g}) is above the top ({top[row]:g})",
            f"подошва ({base[row]:g}) выше кровли ({top[row]:g})",
        ),
    )
    return Intervals(top, base, kept)


def _by_thickness(table: SideTable, ends: Floats, thickness: Floats, at: int) -> None:
    way = -1 if np.isnan(ends[0]).all() else 1
    given, lacking = ends[::way]
    others = np.unique(np.append(given[~np.isnan(given)], np.inf))
    reached = given + way * thickness
    nearest = others[np.searchsorted(others, reached - _ROUNDING).clip(max=len(others) - 1)]
    is_near = (abs(nearest - reached) < np.minimum(_ROUNDING, thickness / 10)) & ("name" in table.kind.roles)
    lacking[:] = np.where(is_near, nearest, reached)
    en, ru = "The thicknesses were taken as measured along the hole.", "Принято, что толщины измерены по стволу."
    table.note("thickness", "assumption", en, ru, at=at)


def _along_hole(
    table: SideTable, at: int, frame: Frame, ends: Floats, unit: DepthUnit | None, well: Well
) -> tuple[Floats, DepthUnit | None]:
    name = table.headings[at].text
    if frame == Frame("ground"):
        en = f"“{name}” is counted from the ground or the sea bed. The logs' depths were taken to be so too."
        ru = f"«{name}» отсчитана от земли или дна моря. Принято, что так же отсчитаны и глубины кривых."
        table.note("depth_datum", "assumption", en, ru)
        return ends, unit
    level = well.sea_level if frame.datum == "sea" else None if frame.datum else 0.0
    if not frame.is_vertical or well.survey is None or level is None:
        what = (
            Both("a vertical depth", "глубина по вертикали")
            if frame.is_vertical
            else Both("from sea level", "глубина от уровня моря")
        )
        problem = Both(
            f"“{name}” is {what}, and the logs are by depth along the hole, from the rig",
            f"«{name}» — {what.ru}, а кривые даны по стволу, от стола ротора",
        )
        remedy = Both(
            "Export the table with measured depth, MD. Vertical tops and core need a survey, with TVDSS for the datum",
            "Выгрузите таблицу с глубиной по стволу (MD). Для отбивок и керна годится и инклинометрия с абс. отметками",
        )
        raise table.refusal(problem, remedy)
    # An elevation is counted upward.
    sign = -1 if frame.datum and np.nansum(ends) < 0 else 1
    measured = well.survey.md_at(sign * ends * METRES_PER[unit or well.unit] / METRES_PER[well.unit] + level)
    problem = Both(
        "the survey does not pass this vertical depth just once", "ствол не проходит эту отметку ровно один раз"
    )
    table.fault(np.logical_or(*(np.isnan(measured) & ~np.isnan(ends))), lambda row: problem)
    en = f"“{name}” is a vertical depth in {unit or well.unit}. The survey turned it into depth along the hole."
    ru = f"«{name}» — глубина по вертикали ({term(unit or well.unit)}); по инклинометрии найдена глубина по стволу."
    table.note("vertical_depths", "repair", en, ru)
    return measured, well.unit


def _remarks(table: SideTable) -> list[str]:
    # A setting such as "Depth unit, feet" may have passed for the headings of a table of its own.
    above = (row for row in table.sheet.rows[:50] if row[0] < (table.line or 0) and sum(map(bool, row[1])) == 2)
    return [
        spoken(line) for _, cells in (*above, *table.remarks[:200]) for line in " ".join(cells).strip().splitlines()
    ]


def _unit_of_remarks(table: SideTable) -> str | None:
    said = {"m" if found[1] else "ft" for line in _remarks(table) if (found := _UNIT_SAID.search(line))}
    if len(said) > 1:
        problem = Both(
            "its remarks give the depths both in metres and in feet",
            "в примечаниях глубины названы и в метрах, и в футах",
        )
        raise table.refusal(problem, Both("State the unit in the heading", "Укажите единицу в заголовке столбца"))
    return next(iter(said), None)

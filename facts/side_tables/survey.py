"""A deviation survey's stations, and the path through them."""

import re
from dataclasses import replace
from itertools import pairwise

import numpy as np

from ..errors import Both
from ..formats.table import Floats
from ..limits import MAX_STATIONS
from ..logs import Note
from ..vocabulary import term, vocabulary
from ..zoning.survey import Survey
from .depths import depths_in, frame_of, in_metres_or_feet, metres_per
from .headings import Heading, Kind, says, spoken
from .opening import SideFile
from .table import SideTable
from .wells import Well, own_tables, the_best

SURVEY = Kind("survey", ("azimuth", "inclination", "depth", "well"), (("depth",), ("inclination", "tvd")), ("tvd",))
_BEARING = re.compile(r"([NS]) ?(\d{1,2}(?:\.\d+)?)°? ?([EW])")
_SHARPEST_TURN = 170.0
"""In degrees between two stations. No one arc joins opposite directions."""
_TVD_SLACK = 1.0
"""How far, in the file's unit, its own vertical depths may lie from ours before that is remarked on."""
_NEAR_SURFACE = 150.0
"""In the file's unit. No hole has turned much by this depth."""
_STEEPEST_RIG, _LEVEL = 50.0, 80.0
"""In degrees from the vertical."""


def read_survey(opened: SideFile, well: Well) -> tuple[Survey | None, float | None, list[Note]]:
    """This well's, and the vertical depth of sea level. A field's table may have none, and then the notes say so."""
    tables, notes = own_tables(opened, well)
    if not tables:
        return None, None, notes
    table = the_best([table for table in tables if table.headed("inclination")] or tables)
    columns = _columns(table)
    md, _, unit = depths_in(table, columns["md"])
    values: dict[str, Floats] = {
        role: _in_degrees(table, columns[role]) for role in ("inclination", "azimuth") if role in columns
    }
    for role in (role for role in ("tvd", "tvdss") if role in columns):
        depths, _, own = depths_in(table, columns[role], unit)
        unit = unit or (_unit_beside(table, md, depths, own) if role == "tvd" and own else None)
        values[role] = depths * metres_per(own) / metres_per(unit or (own and well.unit))
    kept, scale = in_metres_or_feet(unit)
    values = {role: one * scale if "tvd" in role else one for role, one in values.items()} | {"md": md * scale}
    if "tvdss" in values:
        # An elevation is counted upward.
        known = values["tvdss"][np.argsort(md)][~np.isnan(values["tvdss"][np.argsort(md)])]
        values["tvdss"] *= -1 if known[-1] < known[0] else 1
    rows = _stations(table, values, columns)
    values = {role: column[rows] for role, column in values.items()}
    survey = _by_angles(table, values, rows) if "inclination" in values else _by_depths(table, values, rows)
    levels = survey.tvd_at(values["md"]) - values.get("tvdss", np.nan)
    level = None if np.isnan(levels).all() else float(np.nanmedian(levels))
    level = level and level * metres_per(kept or well.unit) / metres_per(well.unit)
    return replace(survey, unit=kept, notes=(*notes, *table.notes)), level, []


def _columns(table: SideTable) -> dict[str, int]:
    if len(table.rows) > MAX_STATIONS:
        problem = Both(
            f"there are {len(table.rows):,} stations, and the limit is {MAX_STATIONS:,}",
            f"замеров: {len(table.rows)} при пределе {MAX_STATIONS}",
        )
        raise table.refusal(
            problem,
            Both("Export the stations, or every tenth row", "Выгрузите только точки замеров или каждую десятую строку"),
        )
    if table.headings == [Heading()] * 3:
        en = "The survey has no headings. Its columns were taken as depth, inclination and azimuth."
        ru = "В инклинометрии нет заголовков. Столбцы приняты за глубину, зенитный угол и азимут."
        table.note("survey_columns", "assumption", en, ru)
        return {"md": 0, "inclination": 1, "azimuth": 2}
    roles = {(False, False): "md", (False, True): "tvd", (True, True): "tvdss"}
    found: dict[str, int] = {}
    # Depths from the ground serve where there are no others, as in a water well.
    for at in sorted(table.headed("depth"), key=lambda at: frame_of(table, at).datum):
        datum, is_vertical = frame_of(table, at)
        if role := roles.get((datum == "sea", is_vertical)):
            found.setdefault(role, at)
    found |= {role: at for role in ("inclination", "azimuth") for at in table.headed(role)[:1]}
    if "md" not in found or not found.keys() & {"inclination", "tvd", "tvdss"}:
        problem = Both("there are no columns of depth and inclination", "нет столбцов глубины и зенитного угла")
        remedy = Both(
            "Head them MD, INC and AZI, or else MD and TVD, counted from the rig as the logs are",
            "Озаглавьте их «глубина», «зенитный угол» и «азимут» либо MD и TVD, с отсчётом от стола ротора",
        )
        raise table.refusal(problem + table.among, remedy)
    return found


def _unit_beside(table: SideTable, md: Floats, tvd: Floats, tvd_unit: str) -> str:
    """That of measured depths which state none, beside vertical ones that do. Somewhere a hole is steep."""
    steepest = np.fmax.reduce(tvd[md > 0] / md[md > 0], initial=0)
    unit = "m" if tvd_unit == "ft" and steepest > 1.1 else "ft" if tvd_unit == "m" and steepest < 0.32 else tvd_unit
    en = f"The measured depths state no unit. The vertical ones fit them in {unit}."
    ru = f"Единица глубин по стволу не указана. С вертикальными они согласуются, если это {term(unit)}."
    table.note("survey_unit", "assumption", en, ru)
    return unit


def _in_degrees(table: SideTable, at: int) -> Floats:
    words, values = vocabulary({}), table.numbers(at)
    for row, text in table.columns[at].texts.items():
        if found := _BEARING.fullmatch(text):
            angle = float(found[2]) * (-1 if found[1] + found[3] in ("NW", "SE") else 1)
            values[row] = (angle + 180 * (found[1] == "S")) % 360
    unit = next(filter(None, (words.unit("angle", word) for word in spoken(table.headings[at].text).split())), "deg")
    return values * words.measures["angle"][unit].scale


def _stations(table: SideTable, values: dict[str, Floats], columns: dict[str, int]) -> list[int]:
    """The rows to use, from the top down. A station that is merely written twice counts once."""
    needed = next(role for role in ("inclination", "tvd", "tvdss") if role in values)
    md, other = values["md"], values[needed]

    def lacking(row: int) -> Both:
        name = table.headings[columns["md" if np.isnan(md[row]) else needed]].text or needed
        return Both(f"the station has no {name}", f"у замера не заполнен столбец «{name}»")

    table.fault(np.isnan(md) != np.isnan(other), lacking)
    table.fault(
        md < 0,
        lambda row: Both(f"{md[row]:g} is no depth along a hole", f"{md[row]:g} не может быть глубиной по стволу"),
    )
    if needed == "inclination":
        _from_the_vertical(table, md, other, table.headings[columns["inclination"]].text)
        azimuth = values.setdefault("azimuth", np.full(len(md), np.nan))
        table.fault(
            (other < 0) | (other >= 180),
            lambda row: Both(f"the inclination is {other[row]:g}", f"зенитный угол равен {other[row]:g}"),
        )
        table.fault(
            abs(azimuth) > 360, lambda row: Both(f"the azimuth is {azimuth[row]:g}", f"азимут равен {azimuth[row]:g}")
        )
    rows = [row for row in np.flatnonzero(~np.isnan(md)).tolist() if row not in table.faults]
    rows = [
        row for at, row in enumerate(rows) if not at or (md[row], other[row]) != (md[rows[at - 1]], other[rows[at - 1]])
    ]
    if len(rows) > 1 and (np.diff(md[rows]) < 0).all():
        rows.reverse()
        table.note(
            "upward",
            "repair",
            "The depths run upward; the rows were reversed.",
            "Глубины убывают; порядок строк обращён.",
        )
    strays = np.zeros(len(md), dtype=bool)
    for above, row, below in zip(rows, rows[1:], rows[2:], strict=False) if len(rows) > 4 else ():
        # A return to the first depth is another run or another hole.
        strays[row] = md[above] < md[below] and md[row] != md[rows[0]] and not md[above] < md[row] <= md[below]
    table.fault(
        strays, lambda row: Both(f"the depth {md[row]:g} is out of step", f"глубина {md[row]:g} выпадает из ряда")
    )
    kept = table.sound(np.isin(np.arange(len(md)), rows))
    rows = [row for row in rows if kept[row]]
    for above, row in ((above, row) for above, row in pairwise(rows) if md[row] <= md[above]):
        problem = Both(
            f"the survey doubles back: {md[row]:g} comes after {md[above]:g}",
            f"глубины идут вспять: {md[row]:g} после {md[above]:g}",
        )
        remedy = Both(
            "Depths along the hole must increase. Correct it, or keep only one run or sidetrack",
            "Глубина по стволу должна расти. Исправьте её или оставьте один замер одного ствола",
        )
        raise table.refusal(problem, remedy, row)
    if not rows or md[rows[-1]] == 0 or (needed != "inclination" and len(rows) < 2):
        raise table.refusal(
            Both("there are too few stations", "слишком мало замеров"),
            Both("Give two or more", "Задайте не меньше двух"),
        )
    return rows


def _from_the_vertical(table: SideTable, md: Floats, angles: Floats, heading: str) -> None:
    """Mends angles that are counted from the horizontal, as a mine's are. A hole is not level at the surface."""
    rows = np.flatnonzero(~np.isnan(md + angles))
    if not len(rows):
        return
    first = int(rows[md[rows].argmin()])
    start, is_shallow = angles[first], md[first] <= _NEAR_SURFACE
    is_said = start < 0 or says(heading, "from_level")
    if abs(start) <= 90 and abs(start) > (_STEEPEST_RIG if is_said else _LEVEL if is_shallow else 90):
        angles[:] = 90 - np.sign(start) * angles
        en = f"The survey starts at {start:g}°, so its angles were taken as counted from the horizontal."
        ru = f"Инклинометрия начинается с угла {start:g}°, поэтому принято, что углы отсчитаны от горизонтали."
        table.note("survey_from_horizontal", "repair", en, ru, first)
    elif is_shallow and _STEEPEST_RIG < start < 180:
        problem = Both(
            f"the hole leaves the surface at {start:g}° from the vertical",
            f"ствол у устья отклонён от вертикали на {start:g}°",
        )
        remedy = Both(
            "Count the angles from the vertical, not the horizontal",
            "Отсчитайте углы от вертикали, а не от горизонтали",
        )
        raise table.refusal(problem, remedy, first)


def _is_off_datum(md: Floats, tvd: Floats, inclination: float) -> bool:
    """Whether a hole that is still steep near the surface is said to have lost more depth than it can have."""
    return bool(md[0] <= 4 * _NEAR_SURFACE and inclination < 10 and md[0] - tvd[0] > _TVD_SLACK + 0.015 * md[0])


def _by_depths(table: SideTable, values: dict[str, Floats], rows: list[int]) -> Survey:
    md = values["md"]
    tvd = values["tvd"] if "tvd" in values else values["tvdss"] - values["tvdss"][0] * (md[0] == 0)
    remedy = Both(
        "Give both in one unit, counted downward from the rig, or add the station at 0",
        "Задайте обе в одних единицах, с отсчётом вниз от стола ротора, или добавьте замер на глубине 0",
    )
    if "tvd" not in values and md[0]:
        problem = Both(
            "the vertical depths are from sea level, and nothing gives the rig's height",
            "вертикальные глубины даны от уровня моря, а альтитуда неизвестна",
        )
        raise table.refusal(problem, remedy)
    wrong = (tvd < 0) | (tvd > md + _TVD_SLACK) | np.append(False, abs(np.diff(tvd)) > np.diff(md) * 1.01 + 0.1)
    wrong[0] |= _is_off_datum(md, tvd, np.degrees(np.arccos(np.clip((tvd[1] - tvd[0]) / (md[1] - md[0]), -1, 1))))
    for at in np.flatnonzero(wrong)[:1].tolist():
        problem = Both(
            f"no hole reaches a vertical depth of {tvd[at]:g} at {md[at]:g} along it",
            f"глубина по вертикали {tvd[at]:g} невозможна при глубине по стволу {md[at]:g}",
        )
        raise table.refusal(problem, remedy, rows[at])
    en = "The survey has no angles, so the hole was taken as straight between its vertical depths."
    ru = "В инклинометрии нет углов, поэтому между заданными глубинами ствол принят прямым."
    table.note("survey_straight", "assumption", en, ru)
    return Survey(table.sheet.file, None, tuple(md.tolist()), tuple(tvd.tolist()))


def _by_angles(table: SideTable, values: dict[str, Floats], rows: list[int]) -> Survey:
    from wellpathpy.mincurve import minimum_curvature

    md, inclination = values["md"], values["inclination"]
    stated = values.get("tvd", np.full(len(md), np.nan))
    azimuth = _with_gaps_held(table, values["azimuth"], inclination)
    is_tied = len(md) > 1 and 0 < stated[0] <= md[0] + _TVD_SLACK and not _is_off_datum(md, stated, inclination[0])
    tie_in = min(stated[0], md[0]) if is_tied else 0.0
    if added := int(md[0] > 0 and not tie_in):
        if inclination[0] > 0:
            en = f"The survey starts at {md[0]:g}. Above, the hole was taken to build evenly from the vertical."
            ru = f"Инклинометрия начинается с {md[0]:g}. Выше принят равномерный набор угла от вертикали."
            table.note("survey_start", "assumption", en, ru)
        md, inclination, azimuth = np.append(0, md), np.append(0, inclination), np.append(azimuth[0], azimuth)
    elif md[0] - tie_in > _TVD_SLACK:
        en = f"The survey is tied in by its first TVD, {tie_in:g}, which was taken as counted from the rig."
        ru = f"Инклинометрия привязана по первой вертикальной глубине, {tie_in:g}; она принята от стола ротора."
        table.note("survey_start", "assumption", en, ru)
    tvd, _, _, severity = minimum_curvature(md, inclination, azimuth, course_length=1)
    tvd, turn = tvd + tie_in, severity[1:] * np.diff(md)
    for at in np.flatnonzero(turn > _SHARPEST_TURN)[:1].tolist():
        problem = Both(
            f"the survey doubles back: the hole turns by {turn[at]:.0f}° from the station before",
            f"ствол идёт вспять: он поворачивает на {turn[at]:.0f}° от предыдущего замера",
        )
        remedy = Both("Correct the inclination or the azimuth", "Исправьте зенитный угол или азимут")
        raise table.refusal(problem, remedy, rows[at + 1 - added])
    if (off := float(np.fmax(abs(stated - tvd[added:]), 0).max())) > _TVD_SLACK:
        en = f"The survey's own TVD differs from that of its angles by up to {off:.1f}. The angles were used."
        ru = f"Вертикальная глубина в файле отличается от расчётной на величину до {off:.1f}. Принята расчётная."
        table.note("survey_tvd_differs", "remark", en, ru)
    en = f"Vertical depths follow an arc of minimum curvature between the survey's stations ({len(rows)})."
    ru = f"Глубины по вертикали рассчитаны по дугам наименьшей кривизны между замерами ({len(rows)})."
    table.note("survey_arcs", "assumption", en, ru)
    return Survey(table.sheet.file, None, *(tuple(part.tolist()) for part in (md, tvd, inclination, azimuth, turn)))


def _with_gaps_held(table: SideTable, azimuth: Floats, inclination: Floats) -> Floats:
    """A tool gives no azimuth in a nearly vertical hole, nor inside casing."""
    known = ~np.isnan(azimuth)
    if (inclination[~known] > 0).any():
        en = "Where the survey has no azimuth, the hole was taken to keep its bearing."
        ru = "Там, где азимут не указан, принято, что ствол не меняет направления."
        table.note("survey_azimuth", "assumption", en, ru)
    if not known.any():
        return np.zeros(len(azimuth))
    return np.asarray(azimuth[known][(np.cumsum(known) - 1).clip(0)].round(9) % 360)

"""A laboratory's table, as it was delivered, to its plugs."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, compress

import numpy as np

from ..choices import ReadingChoices
from ..core import MEASURES, Core, CoreChoices
from ..errors import Both, InputError, did_you_mean, listed
from ..formats.sources import Source, choice_for
from ..formats.table import Floats
from ..limits import MAX_PLUGS
from ..logs import METRES_PER, DepthUnit, Note, SourceFile
from .depths import depth_columns, depths_like, intervals
from .headings import DEPTHS, NO_COLUMN, Kind, roles
from .measures import UNITS, measure
from .opening import SideFile, name_of, open_tables
from .table import SideTable
from .wells import Well, left_out_note, own_tables, the_best, well_key

_ROLES = (*MEASURES, "offset", "thickness", *DEPTHS, "run", "well")
CORE = Kind("core", _ROLES, (DEPTHS, MEASURES), has_readings=True)
_HOW_TO_CHOOSE = Both(
    "Say in the well file which column is which, as in `core: {columns: {depth: MD, porosity: PHI}}`",
    "Укажите столбцы в файле скважины, например `core: {columns: {depth: MD, porosity: PHI}}`",
)
_USE = Both("Use one of: ", "Возможные варианты: ")


@dataclass(frozen=True)
class _Part:
    """The plugs of one table."""

    depth_unit: DepthUnit | None
    top: Floats
    base: Floats
    runs: list[str]
    values: dict[str, Floats]
    lines: list[int]
    headings: list[str]
    notes: list[Note]


def open_core(source: Source, choices: CoreChoices, reading: ReadingChoices) -> SideFile:
    _check_keys(choices)
    name = name_of(source)
    of_file = choice_for(name, reading)
    choice = of_file.model_copy(update=choices.model_dump(include={"sheet", "depth_unit"}, exclude_none=True))
    chosen = tuple((role, NO_COLUMN if one.casefold() == NO_COLUMN else one) for role, one in choices.columns.items())
    opened = open_tables(source, replace(CORE, chosen=chosen), choice)
    for role, heading in chosen:
        table, key = max(opened.tables, key=lambda table: len(table.named(heading))), f"core.columns.{role}"
        if not (found := table.named(heading)) and heading != NO_COLUMN:
            problem = Both(
                f"there is no column {heading!r}, which {key} names", f"нет столбца «{heading}», названного в {key}"
            )
            raise table.refusal(problem, did_you_mean(heading, (one.text for one in table.headings)))
        if len(found) > 1:
            problem = Both(
                f"several columns answer to {heading!r} in {key}",
                f"имени «{heading}» в {key} отвечают несколько столбцов",
            )
            raise table.refusal(problem, _USE + listed(table.headings[at].text for at in found))
    en, ru = (
        "A shift under `files` moves no core; core.shift does.",
        "Сдвиг в `files` керна не касается; есть core.shift.",
    )
    idle = [Note("idle_choice", "remark", en, ru, name)] if of_file.shift else []
    return replace(opened, notes=(*opened.notes, *idle), choices=choices)


def read_core(opened: SideFile, well: Well) -> tuple[Core | None, list[Note]]:
    """This well's plugs on every sheet. A field's table may have none, and then only the notes say so."""
    choices = opened.choices
    if choices.well:
        wells = {
            well_key(one): one for table in opened.tables for at in table.headed("well") for one in table.texts(at)
        }
        if well_key(choices.well) not in wells:
            problem = Both(f"no column of wells has {choices.well!r}", f"в столбце скважин нет «{choices.well}»")
            remedy = (
                did_you_mean(choices.well, filter(None, wells.values()))
                if wells
                else Both("Remove core.well", "Уберите core.well")
            )
            raise InputError(opened.file.name, None, problem, remedy)
    tables, notes = own_tables(opened, replace(well, names=[choices.well]) if choices.well else well)
    if not tables:
        return None, notes
    picked = {table: _columns(table) for table in tables}
    if not (cored := [table for table in tables if picked[table].keys() & MEASURES and picked[table].keys() & DEPTHS]):
        table = the_best(tables)
        measures = Both(
            "porosity, grain density, permeability or saturation", "пористости, плотности зёрен, проницаемости или Кв"
        )
        lacking = measures if picked[table].keys() & DEPTHS else Both("depths", "глубин")
        raise table.refusal(
            Both(f"found no column of {lacking}", f"нет столбца {lacking.ru}") + table.among, _HOW_TO_CHOOSE
        )
    # On a sheet of plugs, a table with other columns is a summary or another analysis.
    fullest = {id(table.sheet): table for table in sorted(cored, key=lambda table: len(table.rows), reverse=True)[::-1]}
    cored = [table for table in cored if picked[table].keys() == picked[fullest[id(table.sheet)]].keys()]
    parts = [_read_part(table, picked[table], choices, well) for table in cored]
    return _joined(
        opened.file, parts, choices, [*notes, *left_out_note([one for one in tables if one not in cored])]
    ), []


def _check_keys(choices: CoreChoices) -> None:
    def refuse(key: str, given: str, known: Sequence[str]) -> None:
        if given not in known:
            problem = Both(f"core.{key} does not take {given!r}", f"в core.{key} не может стоять «{given}»")
            raise InputError(None, "well file", problem, did_you_mean(given, known))

    for quantity in choices.columns:
        refuse("columns", quantity, _ROLES)
    for quantity, unit in choices.units.items():
        refuse("units", quantity, MEASURES)
        refuse(f"units.{quantity}", unit, [*UNITS[quantity]])


def _columns(table: SideTable) -> dict[str, list[int]]:
    """For each role, the column that is taken, and then those that could have served."""
    found = {role: table.headed(role) for role in _ROLES if role not in DEPTHS} | depth_columns(table)
    found = {role: columns for role, columns in found.items() if columns}
    # Beside a plug's own depth, a top and a base are those of its core.
    parted = {role: len({*table.texts(found[role][0])}) if role in found else 0 for role in ("depth", "top")}
    by_interval = "top" in found and ("top" in dict(table.kind.chosen) or parted["depth"] < parted["top"])
    idle = {"depth"} if by_interval else {"top", "base", "offset", "thickness"}
    idle |= {"base", "thickness"} if "offset" in found else {"thickness"} if "base" in found else set()
    return {role: columns for role, columns in found.items() if role not in idle}


def _read_part(table: SideTable, columns: dict[str, list[int]], choices: CoreChoices, well: Well) -> _Part:
    taken = {role: found[0] for role, found in columns.items()}
    top, base, unit = intervals(
        table, well, taken.get("depth", taken.get("top")), taken.get("base"), "thickness" not in taken
    )
    if "offset" in taken:
        top = top[np.maximum.accumulate(np.where(np.isnan(top), 0, np.arange(len(top))))]
        top = base = top + depths_like(table, taken["offset"], unit, well)
    placed = table.sound(~np.isnan(top))
    measured = {q: measure(table, taken[q], q, choices.units.get(q), placed) for q in MEASURES if q in taken}
    kept = np.any([~np.isnan(values) for values, _ in measured.values()], axis=0)
    has_values = np.any([~np.isnan(table.numbers(taken[q], are_readings=True)) for q in measured], axis=0)
    if lost := [row for row in np.flatnonzero(~placed & has_values).tolist() if row not in table.faults]:
        where = table.lines_of(lost)
        en, ru = (
            f"Rows with no depth were left out (rows {where}).",
            f"Строки без глубины исключены (строки {where.ru}).",
        )
        table.note("core_no_depth", "repair", en, ru, lost[0])
    # A core's number may be written once.
    labels = table.texts(taken["run"]) if "run" in taken else [""] * len(top)
    runs: Iterator[str] = accumulate(labels, lambda last, one: one or last)
    return _Part(
        unit,
        top[kept],
        np.where(np.isnan(base), top, base)[kept],
        [re.sub(r"^(\d+)\.0*$", r"\1", run) for run in compress(runs, kept)],
        {quantity: values[kept] for quantity, (values, _) in measured.items()},
        [line for line, _ in compress(table.rows, kept)],
        [table.headings[at].text for at in taken.values()],
        [_columns_note(table, columns, {quantity: unit for quantity, (_, unit) in measured.items()}), *table.notes],
    )


def _columns_note(table: SideTable, columns: dict[str, list[int]], units: dict[str, str]) -> Note:
    def told(language: str, rather: str) -> Iterator[str]:
        for role in sorted(columns, key=lambda role: (role in MEASURES, [*roles()].index(role))):
            unit = units.get(role)
            unit = unit and (UNITS[role][unit].ru if language == "ru" else unit)
            name, *passed = (f"“{table.headings[at].text}”" for at in columns[role])
            others = listed(passed, 4)
            remarks = "; ".join(
                filter(None, (unit, others and f"{rather} {others.ru if language == 'ru' else others}"))
            )
            yield f"{getattr(roles()[role], language)} — {name}" + f" ({remarks})" * bool(remarks)

    en = f"Columns taken: {', '.join(told('en', 'rather than'))}. core.columns and core.units choose otherwise."
    ru = f"Взяты столбцы: {', '.join(told('ru', 'а не'))}. Иной выбор задают core.columns и core.units."
    return Note(
        "core_columns", "assumption", en, ru.replace("“", "«").replace("”", "»"), table.sheet.file, table.place()
    )


def _joined(file: SourceFile, parts: Sequence[_Part], choices: CoreChoices, notes: Sequence[Note]) -> Core:
    count = sum(len(part.top) for part in parts)
    if not count:
        problem = Both("no row holds both a depth and a measurement", "нет строки, где есть и глубина, и измерение")
        raise InputError(file.name, None, problem, _HOW_TO_CHOOSE)
    if count > MAX_PLUGS:
        problem = Both(
            f"there are {count:,} plugs, and the limit is {MAX_PLUGS:,}", f"образцов — {count}, а допустимо {MAX_PLUGS}"
        )
        remedy = Both(
            "Give one well's core, and average any continuous scan",
            "Оставьте керн одной скважины, а профильные замеры осредните",
        )
        raise InputError(file.name, None, problem, remedy)
    unit = next((part.depth_unit for part in parts if part.depth_unit), None)
    scales = [METRES_PER[part.depth_unit] / METRES_PER[unit] if part.depth_unit and unit else 1 for part in parts]
    runs = [run for part in parts for run in part.runs]
    # A column that numbers every plug is no core number, whatever its heading.
    numbered = all(runs) and (2 * len({*runs}) <= count or "run" in choices.columns)
    for run in choices.shift:
        if not numbered or run not in runs:
            problem = Both(
                f"there is no core number {run}, which core.shift names",
                f"нет долбления {run}, названного в core.shift",
            )
            remedy = Both("Give one shift for all the core", "Задайте один сдвиг для всего керна")
            raise InputError(file.name, None, problem, _USE + listed(dict.fromkeys(runs)) if numbered else remedy)

    def cells(quantity: str) -> tuple[float | None, ...]:
        values = np.concatenate([part.values.get(quantity, np.full(len(part.top), np.nan)) for part in parts])
        return tuple(value if value == value else None for value in values.tolist())

    return Core(
        file=file,
        depth_unit=unit,
        top=np.concatenate([part.top * scale for part, scale in zip(parts, scales, strict=True)]).tolist(),
        base=np.concatenate([part.base * scale for part, scale in zip(parts, scales, strict=True)]).tolist(),
        runs=tuple(runs) if numbered else None,
        choices=choices,
        values={quantity: cells(quantity) for quantity in MEASURES if any(quantity in part.values for part in parts)},
        lines=[line for part in parts for line in part.lines],
        headings=tuple(dict.fromkeys(heading for part in parts for heading in part.headings)),
        notes=(*(note for part in parts for note in part.notes), *notes),
    )

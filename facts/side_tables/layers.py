"""The user's layers beside logs by depth. Their readings are left to the reader of logs."""

from dataclasses import replace

import numpy as np

from ..assembly.depths import Rows
from ..assembly.layer_tables import impossible_reading
from ..assembly.runs import Run, read_run
from ..choices import ReadingChoices
from ..errors import Both, listed
from ..formats.table import Column, Floats, Table, tidy_columns
from ..logs import METRES_PER, Note
from ..vocabulary import Vocabulary, term, vocabulary
from .cells import has_number
from .depths import depth_columns, intervals
from .headings import DEPTHS, Kind
from .opening import SideFile
from .table import Mask, SideTable, not_a_number
from .tops import ended_by, with_roles
from .wells import Well, own_tables, the_best

LAYERS = Kind("layers", ("thickness", *DEPTHS, "well", "name"), (DEPTHS, ("top", "base", "name")), has_readings=True)
_NAME_THEM = Both(
    "Add them, or give their names under `names` in the well file",
    "Добавьте их или укажите их названия в разделе `names` файла скважины",
)


def layer_runs(
    opened: SideFile, well: Well, end: float | None, choices: ReadingChoices
) -> tuple[list[Run], list[Note]]:
    """One for each sheet. Given the `end` of the logs, tops alone will do."""
    tables, notes = own_tables(opened, well)
    sheets = {id(table.sheet): [one for one in tables if one.sheet is table.sheet] for table in tables}
    return [_run(the_best(own), well, end, choices) for own in sheets.values()], notes


def _run(table: SideTable, well: Well, end: float | None, choices: ReadingChoices) -> Run:
    words, found = vocabulary(choices.names), {role: columns[0] for role, columns in depth_columns(table).items()}
    others = {
        at: Column(*_name_and_unit(heading.cells, words), *table.columns[at])
        for at, heading in enumerate(table.headings)
        if any(table.texts(at)) and not (heading.role in (*DEPTHS, "thickness") and table.is_numeric(at))
    }
    meant = {at: match for at, column in others.items() for match in words.matches(column.name)[:1]}
    labelling = sorted((at for at in meant if meant[at].name == "layer"), key=lambda at: meant[at].rank)
    named = (table if "base" in found else with_roles(table)).headed("name")
    labelling = named if "name" in dict(table.kind.chosen) and named else labelling or named
    logs = [at for at in meant if meant[at].name in words.curves]
    # Depths beside readings are samples, not tops.
    top_at = found.get("top", found.get("depth") if labelling and not logs else None)
    if top_at is None and "base" not in found:
        problem = Both("there is no column for top and base", "нет столбцов «кровля» и «подошва»") + table.among
        raise table.refusal(problem, _NAME_THEM)
    top, base, unit = intervals(table, well, top_at, found.get("base"))
    labels = table.texts(labelling[0]) if labelling else [""] * len(top)
    table.fault(np.isnan(top), lambda row: Both("the layer has no top", "у пласта не указана кровля"))
    for at in (at for at in logs if not words.curves[meant[at].name].words):
        for row, text in table.columns[at].texts.items():
            if not has_number(text):
                table.faults.setdefault(row, not_a_number(text))
    if end is not None and np.isnan(base).all():
        end *= METRES_PER[well.unit] / METRES_PER[unit or well.unit]
        base, rows = _down_to_next_top(table, top, labels, end, unit or well.unit)
    else:
        rows, problem = ~np.isnan(top), Both("the layer has no base below its top", "у пласта нет подошвы ниже кровли")
        table.fault(~(abs(base) > abs(top)), lambda row: problem)
    columns = [Column("top", unit or "", top), Column("base", unit or "", base)]
    columns += [Column("layer", "", np.full(len(top), np.nan), {row: one for row, one in enumerate(labels) if one})]
    columns += [column for at, column in others.items() if at in logs or at not in meant]
    # Which readings are impossible is known only once their units are.
    tried = np.array([row for row in np.flatnonzero(rows).tolist() if row not in table.faults], dtype=int)
    for one in read_run(_of_rows(table, columns, tried), choices, words).candidates if len(tried) else ():
        if not (spec := words.curves[one.name]).words and not spec.array:
            for at in np.flatnonzero((one.values < spec.possible[0]) | (one.values > spec.possible[1])).tolist():
                table.faults.setdefault(int(tried[at]), impossible_reading(one, at, words))
    return read_run(_of_rows(table, columns, np.flatnonzero(table.sound(rows))), choices, words)


def _of_rows(table: SideTable, columns: list[Column], rows: Rows) -> Table:
    sheet, lines = table.sheet, np.array([line for line, _ in table.rows], dtype=np.int32)[rows]
    columns = [
        replace(
            one,
            values=one.values[rows],
            texts={at: one.texts[row] for at, row in enumerate(rows.tolist()) if row in one.texts},
        )
        for one in columns
    ]
    return Table(
        sheet.file, tidy_columns(columns), lines, "row", sheet.place(table.line), sheet.place(), notes=table.notes
    )


def _name_and_unit(cells: tuple[str, ...], words: Vocabulary) -> tuple[str, str]:
    """A unit stands in the heading, or in a row above or below it."""
    parts = [words.split_heading(cell) for cell in cells] or [("", "")]
    name, unit = next((part for part in parts if words.matches(part[0])), parts[0])
    return name, unit or next((cell.strip("()[] ") for cell in cells[::-1] if not cell.startswith(name)), "")


def _down_to_next_top(table: SideTable, top: Floats, labels: list[str], end: float, unit: str) -> tuple[Floats, Mask]:
    order = np.argsort(top, kind="stable")[: np.count_nonzero(~np.isnan(top))]
    base = np.full(len(top), np.nan)
    base[order] = np.minimum(np.append(top[order][1:], end), end)
    if not (kept := base > top).any() and len(order):
        problem = Both(
            f"every top lies below the end of the logs, {end:g} {unit}",
            f"все кровли лежат ниже конца записи, {end:g} {term(unit)}",
        )
        remedy = Both(
            "Check the depths, and give their unit in the heading: `top (ft)`",
            "Проверьте глубины и укажите их единицу в заголовке: `Кровля, фут`",
        )
        raise table.refusal(problem, remedy)
    en = "The table has only tops. Each layer was taken down to the next top, and the last to the end of the logs."
    ru = "В таблице только кровли. Каждый пласт продлён до следующей кровли, а последний — до конца кривых."
    table.note("tops_only", "assumption", en, ru)
    # Such a row only ends the layer above it.
    kept[order[[*ended_by([labels[row] for row in order.tolist()])]]] = False
    if names := listed((labels[row] or f"{top[row]:g}" for row in order.tolist() if not kept[row]), 5):
        en = f"Bases, and tops that coincide with the next one or lie below the logs, make no layer: {names}."
        ru = f"Подошвы и кровли, совпадающие со следующей или лежащие ниже кривых, не образуют пластов: {names.ru}."
        table.note("tops_left_out", "remark", en, ru)
    return base, kept

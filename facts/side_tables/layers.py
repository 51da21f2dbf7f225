"""The user's layers beside logs by depth. Their readings are left to the reader of logs."""

from dataclasses import replace

import numpy as np

from ..errors import Both, listed
from ..formats.table import Column, Floats, Table, tidy_columns
from ..logs import METRES_PER, Note
from ..vocabulary import Vocabulary, term
from .depths import depth_columns, intervals
from .headings import DEPTHS, Kind
from .opening import SideFile
from .table import Mask, SideTable
from .tops import ended_by, with_roles
from .wells import Well, own_tables, the_best

LAYERS = Kind("layers", ("thickness", *DEPTHS, "well", "name"), (DEPTHS, ("top", "base", "name")), has_readings=True)


def layer_tables(opened: SideFile, well: Well, end: float | None, words: Vocabulary) -> tuple[list[Table], list[Note]]:
    """A table a sheet, with the columns `top` and `base`. Given the `end` of the logs, tops alone will do."""
    tables, notes = own_tables(opened, well)
    sheets = {id(table.sheet): [one for one in tables if one.sheet is table.sheet] for table in tables}
    return [_table(the_best(own), well, end, words) for own in sheets.values()], notes


def _table(table: SideTable, well: Well, end: float | None, words: Vocabulary) -> Table:
    found = {role: columns[0] for role, columns in depth_columns(table).items()}
    thickness_at = next(iter(table.headed("thickness")), None)
    others = [
        Column(*_name_and_unit(heading.cells, words), *table.columns[at])
        for at, heading in enumerate(table.headings)
        if heading.role not in (*DEPTHS, "well", "thickness") and any(table.texts(at))
    ]
    ranks = {
        at: match.rank
        for at, heading in enumerate(table.headings)
        for match in words.matches(heading.text)
        if match.name == "layer" and at not in found.values() and "name" not in dict(table.kind.chosen)
    }
    label_at = next(
        iter(sorted(ranks, key=ranks.__getitem__) or (table if "base" in found else with_roles(table)).headed("name")),
        None,
    )
    # Depths beside readings are samples, not tops.
    has_logs = any(match.name in words.curves for column in others for match in words.matches(column.name))
    top_at = found.get("top", found.get("depth") if label_at is not None and not has_logs else None)
    if top_at is None and "base" not in found:
        problem = Both("there is no column for top and base", "нет столбцов «кровля» и «подошва»") + table.among
        raise table.error(
            problem,
            Both(
                "Add them, or give their names under `names` in the well file",
                "Добавьте их или укажите их названия в разделе `names` файла скважины",
            ),
        )
    top, base, unit = intervals(table, well, top_at, found.get("base"), thickness_at)
    labels = table.texts(label_at) if label_at is not None else [""] * len(top)
    table.fault(np.isnan(top), lambda row: Both("the layer has no top", "у пласта не указана кровля"))
    if end is not None and np.isnan(base).all():
        end *= METRES_PER[well.unit] / METRES_PER[unit or well.unit]
        base, kept = _down_to_next_top(table, top, table.sound(~np.isnan(top)), labels, end, unit or well.unit)
    else:
        table.fault(
            ~(abs(base) > abs(top)),
            lambda row: Both("the layer has no base below its top", "у пласта нет подошвы ниже кровли"),
        )
        kept = table.sound(~np.isnan(top))
    columns = [Column("top", unit or "", top), Column("base", unit or "", base)]
    columns += [Column("layer", "", np.full(len(top), np.nan), {row: one for row, one in enumerate(labels) if one})]
    columns += [one for one in others if all(match.name in words.curves for match in words.matches(one.name))]
    places = dict(zip(np.flatnonzero(kept).tolist(), range(len(top)), strict=False))
    columns = [
        replace(
            one, values=one.values[kept], texts={places[row]: text for row, text in one.texts.items() if row in places}
        )
        for one in columns
    ]
    lines = np.array([line for line, _ in table.rows], dtype=np.int32)[kept]
    sheet = table.sheet
    return Table(
        sheet.file, tidy_columns(columns), lines, "row", sheet.place(table.line), sheet.place(), notes=table.notes
    )


def _name_and_unit(cells: tuple[str, ...], words: Vocabulary) -> tuple[str, str]:
    """A unit stands in the heading, or in a row above or below it."""
    parts = [words.split_heading(cell) for cell in cells] or [("", "")]
    name, unit = next((part for part in parts if words.matches(part[0])), parts[0])
    return name, unit or next((cell.strip("()[] ") for cell in cells[::-1] if not cell.startswith(name)), "")


def _down_to_next_top(
    table: SideTable, top: Floats, rows: Mask, labels: list[str], end: float, unit: str
) -> tuple[Floats, Mask]:
    order = np.flatnonzero(rows)[np.argsort(top[rows], kind="stable")]
    base = np.full(len(top), np.nan)
    base[order] = np.minimum(np.append(top[order][1:], end), end)
    if not (kept := base > top).any():
        problem = Both(
            f"every top lies below the end of the logs, {end:g} {unit}",
            f"все кровли лежат ниже конца записи, {end:g} {term(unit)}",
        )
        remedy = Both(
            "Check the depths, and give their unit in the heading: `top (ft)`",
            "Проверьте глубины и укажите их единицу в заголовке: `Кровля, фут`",
        )
        raise table.error(problem, remedy)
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

"""Whose rows these are. A well is named in a column, in a caption above its rows, or by the title of its sheet."""

import re
from bisect import bisect
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import inf
from pathlib import PurePath
from typing import TYPE_CHECKING, Self

from ..errors import Both, InputError, listed
from ..formats.grid import Row
from ..logs import DepthUnit, Logs, Note
from ..places import place_in
from ..zoning.survey import Survey
from .cells import any_number, has_number
from .headings import DEPTHS, meaning, roles_in, says
from .table import SideTable

if TYPE_CHECKING:
    from .opening import SideFile

_SAID_OF_ANY_WELL = re.compile(r"^(?:(?:well|скважина|скв|no)\b\W*|[№#]\s*)+")
_WELL = r"(?:well(?:bore)?(?: name| no| id)?|скважина|скв)\.?"
_SETTING = re.compile(rf"(?:^|\t|# |  ){_WELL} *[:=]\s*(.+?)(?=\t|  |,|;|$)", re.IGNORECASE)
_CAPTION = re.compile(rf"(?:# )?{_WELL}[\s№#]+([^\t,;]*\d[^\t,;]*)", re.IGNORECASE)


@dataclass(frozen=True)
class Well:
    """What is known of the well whose tables are read."""

    names: Sequence[str] = ()
    """The surest first."""
    unit: DepthUnit = "m"
    in_field: bool = False
    """There a table need not hold every well."""
    survey: Survey | None = None
    sea_level: float | None = None
    """Its vertical depth. Both this and the survey are in `unit`."""

    @classmethod
    def of(cls, logs: Logs, name: str | None, name_in_field: str | None = None) -> Self:
        identifiers = (value for file in logs.files for key, value in file.identity if key in ("UWI", "API"))
        stems = (PurePath(file.name).stem for file in logs.files if file.format != "DataFrame")
        names = dict.fromkeys(filter(None, (name, *identifiers, logs.name, name_in_field, *stems)))
        return cls([*names], logs.depth_unit, name_in_field is not None)


def well_key(name: str) -> str:
    """15/9-F-4, 15_9_F_4 and NO 15/9-F4 agree, and so do API numbers of 10 and 14 digits. 1-11 and 11-1 do not."""
    name = _SAID_OF_ANY_WELL.sub("", name[:200].casefold().strip())
    digits = re.sub(r"[\s-]", "", name)
    if digits.isdecimal() and len(digits) in (10, 12, 14):
        return digits.ljust(14, "0")
    return " ".join(part.lstrip("0") or "0" for part in re.findall(r"\d+|[^\W\d_]", name))


def well_in_caption(cells: Sequence[str]) -> str | None:
    """From a row such as "Well: A-1   Field: North" or "Well 15/9-19"."""
    filled = [cell[:200] for cell in cells if cell]
    text = "\t".join(filled[:20])
    is_caption = len(filled) == 1 or (len(filled) == 2 and re.fullmatch(_WELL, filled[0], re.IGNORECASE))
    found = _SETTING.search(text) or (is_caption and _CAPTION.fullmatch(text))
    return found[1] if found and not found[1].endswith(":") and not meaning(found[1], (*DEPTHS, "name")) else None


def own_tables(opened: "SideFile", well: Well, one_a_sheet: bool = False) -> tuple[list[SideTable], list[Note]]:
    """This well's part of each table, and notes on the file. `one_a_sheet` says that no well has two such sheets."""
    tables, name, kind = opened.tables, opened.file.name, opened.tables[0].kind
    titles = {table.sheet.title or "" for table in tables}
    by_sheet = len(titles) > 1 and (one_a_sheet or any(_is_like(title, well.names) for title in titles))
    labelled = [(table, [*_labels(table, well.names, by_sheet)]) for table in tables]
    wells = dict.fromkeys(label for _, columns in labelled for column in columns[:1] for label in column if label)
    keys = {label: well_key(label) for _, columns in labelled for column in columns for label in {*column}}
    ours = next((key for key in map(well_key, well.names) if key and key in keys.values()), None)
    notes = [*opened.notes]
    if wells and not ours:
        is_one = len({keys[label] for label in wells}) == 1
        names, theirs = listed(well.names, 4) or Both("unnamed", "без названия"), listed(wells, 6)
        if well.in_field and (not is_one or (kind.name == "tops" and tables[0].headed("well"))):
            en = f"The table has no rows for this well ({names}), and was not used."
            ru = f"В таблице нет этой скважины ({names.ru}), поэтому она не использована."
            return [], [Note(f"{kind.name}_lacking", "remark", en, ru, name, None, kind.bears_on)]
        if not is_one:
            problem = Both(
                f"there are rows for several wells ({theirs}), but none for this well ({names})",
                f"есть строки нескольких скважин ({theirs.ru}), но не этой ({names.ru})",
            )
            remedy = Both(
                "Give the well file a `name` as the table spells it, or name the `sheet` under `files`",
                "Укажите в файле скважины `name` так, как оно записано в таблице, или лист (`sheet`) в `files`",
            )
            raise InputError(name, None, problem, remedy)
        if well.names:
            en = f"The table is of the well {theirs}, which was taken to be this one ({names})."
            ru = f"Таблица относится к скважине {theirs.ru}; принято, что это данная скважина ({names.ru})."
            notes.append(Note(f"{kind.name}_other_name", "assumption", en, ru, name, None, kind.bears_on))
    own = []
    for table, columns in labelled:
        # Of a well and a wellbore that both bear the name, the narrower is meant.
        matches = [
            [row for row, label in zip(table.rows, column, strict=True) if keys[label] == ours] for column in columns
        ]
        if rows := min(filter(None, matches), key=len, default=[]) if ours and columns else table.rows:
            own.append(copy_with(table, rows))
    left_out = [
        *opened.others,
        *(table for table in tables if by_sheet and all(table.sheet is not one.sheet for one in own)),
    ]
    return own, [*notes, *left_out_note(left_out)]


def left_out_note(tables: Sequence[SideTable]) -> Iterator[Note]:
    if tables:
        places = [table.sheet.place(table.line or table.rows[0][0]) or "" for table in tables]
        where = listed((Both(f"“{place}”", f"«{place_in('ru', place)}»") for place in places), 6)
        en = f"The file's other tables, or hidden ones, were left out: {where}. `sheet` in the well file picks a sheet."
        ru = f"Прочие и скрытые таблицы файла не использованы: {where.ru}. Лист выбирает `sheet` в файле скважины."
        yield Note("other_tables", "remark", en, ru, tables[0].sheet.file, None, tables[0].kind.bears_on)


def _is_like(text: str, names: Sequence[str]) -> bool:
    """Whether it is one of these names, or one with other numbers."""
    key = well_key(text)
    form = re.sub(r"\d+", "0", key)
    return bool(key) and any(key == one or form == re.sub(r"\d+", "0", one) != "0" for one in map(well_key, names))


def _labels(table: SideTable, names: Sequence[str], by_sheet: bool) -> Iterator[list[str]]:
    """Each row's well, in each way that the table names it. A name that is written once holds for the rows below."""
    columns = table.headed("well") or [at for at in range(len(table.headings)) if _holds_wells(table, at, names)]
    for at in columns:
        others = [
            (line, "".join(cells[at : at + 1])) for line, cells in table.remarks if _may_name_a_well(cells, names)
        ]
        yield _held_down(
            table.rows, [*zip((line for line, _ in table.rows), table.texts(at), strict=True), *others], table.line
        )
    captions, row_lines, said = [], iter([line for line, _ in table.rows]), 0
    for line, cells in table.remarks if not columns else ():
        text = " ".join(filter(None, cells))
        # Only the first counts: a report names the wellbore below the well.
        if line > said and (caption := well_in_caption(cells) or (text if _is_like(text, names) else "")):
            captions.append((line, caption))
            said = next((below for below in row_lines if below > line), line)
    if captions and any(labels := _held_down(table.rows, captions)):
        yield labels
    if by_sheet:
        yield [table.sheet.title or ""] * len(table.rows)


def _may_name_a_well(cells: list[str], names: Sequence[str]) -> bool:
    """A well's first row may have no depth, but a note or a total in the column of wells is no well."""
    first, *rest = filter(None, cells)
    return _is_like(first, names) or (bool(rest) and not any_number(rest))


def _held_down(rows: Sequence[Row], labels: list[tuple[int, str]], below: int | None = None) -> list[str]:
    given = sorted((line, label) for line, label in labels if label and line > (below or 0))
    lines, texts = [line for line, _ in given], ["", *(label for _, label in given)]
    return [texts[bisect(lines, line)] for line, _ in rows]


def _holds_wells(table: SideTable, at: int, names: Sequence[str]) -> bool:
    """Under an unknown heading or none: this well's name, again and again."""
    if table.headings[at].role not in (None, "other") or len(table.headings) < 3:
        return False
    keys = {*map(well_key, names)} - {""}
    return any(
        count > 1 and not has_number(text) and well_key(text) in keys
        for text, count in Counter(table.texts(at)).items()
    )


def copy_with(table: SideTable, rows: list[Row] | None = None) -> SideTable:
    """A copy with these rows, their faults of form, and a note of the other rows among them."""
    rows = rows or table.rows
    own, first = replace(table, rows=rows), rows[0][0]
    width = len(table.headings)
    named = max((at for at, heading in enumerate(table.headings, 1) if heading.text), default=0)
    for row, (_, cells) in enumerate(rows):
        # Between spaces, the words of a comment may follow.
        is_long = any_number(cells[width : width + 1]) if table.sheet.delimiter is None else any(cells[width:])
        if is_long or (len(cells) < named and table.kind.has_readings):
            problem = Both(
                f"the row has {len(cells)} cells under {width} headings",
                f"ячеек в строке: {len(cells)}, а заголовков: {width}",
            )
            remedy = Both(
                "Keep the separator of every empty cell, and quote any cell that holds one",
                "Оставляйте разделитель для пустых ячеек, а ячейки с разделителем берите в кавычки",
            )
            own.faults[row] = problem, remedy
    end = next((line for line, _ in table.rows if line > rows[-1][0]), inf)
    start = (table.line or 0) if first == table.rows[0][0] else first
    passed = [
        (line, next(filter(None, cells)))
        for line, cells in table.remarks
        if start < line < end and not well_in_caption(cells)
    ]
    if where := listed((f"{line} “{text[:30]}”" for line, text in passed if not text.startswith("# ")), 6):
        en = f"Rows with a remark, a total or no depth were passed over (rows {where})."
        own.note("remark_rows", "repair", en, f"Строки с примечаниями, итогами или без глубины пропущены ({where.ru}).")
    return own


def the_best(tables: Sequence[SideTable]) -> SideTable:
    """Of a well's tables, the one with most roles: on the first such sheet the longest. It notes the others."""
    best = max(tables, key=lambda table: (not says(table.sheet.title or "", "draft"), roles_in(table.headings)))
    rivals = (
        table for table in tables if table.sheet is best.sheet and roles_in(table.headings) == roles_in(best.headings)
    )
    best = max(rivals, key=lambda table: len(table.rows))
    best.notes += left_out_note([table for table in tables if table is not best])
    return best

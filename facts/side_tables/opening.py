"""A file or a DataFrame to the tables in it that are of one kind."""

import hashlib
import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import islice

from ..choices import FileChoice
from ..core import CoreChoices
from ..errors import Both, InputError, did_you_mean
from ..formats.las import looks_like_las
from ..formats.lines import split_lines
from ..formats.sheet_texts import cell_text
from ..formats.sources import Named, Source, base_name, is_tape, open_source, refuse_other_formats
from ..formats.table import Table
from ..formats.text import decode, encoding_notes, read_bytes
from ..formats.workbook import OLE_MARK, ZIP_MARK, load_sheets, refuse_sheet
from ..limits import MAX_SHEET_CELLS, MAX_SIDE_BYTES, MAX_SIDE_ROWS, check_size
from ..logs import Note, SourceFile
from ..vocabulary import vocabulary
from .cells import any_number, is_depth
from .finding import tables_in
from .headings import DEPTHS, Kind, frame_in, roles_in
from .table import Sheet, SideTable
from .text_rows import ways_to_part

_LINES_TRIED = 2000


@dataclass(frozen=True, eq=False)
class SideFile:
    """Whose rows are wanted is known only once the logs are read, so a well file holds its tables in this form."""

    file: SourceFile
    tables: list[SideTable]
    others: list[SideTable]
    """Those that are hidden, or are less like the kind."""
    notes: tuple[Note, ...] = ()
    choices: CoreChoices = field(default_factory=CoreChoices)
    """Those that core was opened with."""


def name_of(source: Source) -> str:
    return base_name(source) if isinstance(source, str | os.PathLike) else "DataFrame"


def open_tables(source: Source, kind: Kind, choice: FileChoice) -> SideFile:
    if isinstance(source, str | os.PathLike):
        return _of_bytes(read_bytes(source, MAX_SIDE_BYTES), os.fspath(source), kind, choice)
    _check_size("DataFrame", *source.shape)
    index = [name for name in source.index.names if name is not None and name not in source.columns]
    frame = source.reset_index(level=index) if index else source
    rows = [(0, [*map(str, frame.columns.get_level_values(level))]) for level in range(frame.columns.nlevels)]
    cells = frame.astype(object).where(frame.notna(), "").to_numpy().tolist()
    rows = [row for row in rows if not all(map(str.isdigit, row[1]))]
    rows += [(number, [*map(cell_text, row)]) for number, row in enumerate(cells, 1)]
    file = SourceFile("DataFrame", hashlib.sha256(repr(rows).encode(errors="replace")).hexdigest(), kind.name)
    return _fittest(file, tables_in(Sheet(file.name, rows), kind), choice)


@lru_cache(maxsize=4)  # The workbench reads the well file at every change.
def _of_bytes(data: bytes, path: str, kind: Kind, choice: FileChoice) -> SideFile:
    name, words = base_name(path), vocabulary({})
    file, notes = SourceFile(name, hashlib.sha256(data).hexdigest(), kind.name), tuple[Note, ...]()
    if data.startswith((ZIP_MARK, OLE_MARK)):
        grids, hidden = load_sheets(data, name, choice.sheet)
        for grid in grids.values():
            _check_size(name, len(grid), len(grid[0]) if grid else 0)
        titled = len(grids) > 1
        sheets = [Sheet(name, [*enumerate(grids[one], 1)], one if titled else None, one in hidden) for one in grids]
        return _fittest(file, [table for sheet in sheets for table in tables_in(sheet, kind)], choice)
    refuse_sheet(name, choice.sheet)
    refuse_other_formats(data, name)
    if not is_tape(data, path):
        decoded = decode(data, name, choice.encoding, lambda word: bool(kind.role_of(word)) or words.is_familiar(word))
        file, notes = replace(file, encoding=decoded.encoding), encoding_notes(decoded, name)
        if not looks_like_las(decoded.text):
            return _fittest(file, tables_of_lines(split_lines(decoded.text, name), name, kind), choice, notes)
    sheets = [_sheet_of(table, kind) for table in open_source(Named(path, name), choice, words).tables]
    return _fittest(file, [table for sheet in sheets for table in tables_in(sheet, kind)], choice, notes)


def tables_of_lines(lines: Sequence[str], file: str, kind: Kind, headings: Sequence[str] = ()) -> list[SideTable]:
    """By the way of parting them that finds most roles, and then most rows that are whole and have their depths."""

    def merit(table: SideTable) -> tuple[int, int, bool]:
        width = len(table.headings)
        depths = [at for at, heading in enumerate(table.headings) if heading.role in DEPTHS and table.is_numeric(at)]
        rows = [cells for _, cells in table.rows if len(cells) == width > 1]
        whole = sum(any(is_depth(cells[at]) for at in depths) if depths else any_number(cells) for cells in rows)
        return roles_in(table.headings), whole, table.line is not None

    def ways(lines: Sequence[str]) -> Iterator[list[SideTable]]:
        for delimiter, rows in ways_to_part(lines, file, kind, headings):
            _check_size(file, len(lines), max((len(cells) for _, cells in rows), default=0))
            yield tables_in(Sheet(file, rows, delimiter=delimiter), kind)

    _check_size(file, len(lines), 1)
    tried = [*ways(lines[:_LINES_TRIED])]
    best = max(tried, key=lambda tables: max(map(merit, tables), default=()))
    return best if len(lines) <= _LINES_TRIED else next(islice(ways(lines), tried.index(best), None), [])


def _sheet_of(table: Table, kind: Kind) -> Sheet:
    """The curves of a LAS, DLIS or LIS file. One that is not known by its name may be by its description."""
    _check_size(table.file, len(table.lines), 1)
    columns = []
    for one in (column for column in table.columns if column.width == 1):
        is_known = kind.role_of(one.name) or vocabulary({}).matches(one.name)
        if is_known or kind.role_of(one.description):
            cells = ("" if value == table.null else cell_text(value) for value in one.values.tolist())
            cells = (one.texts.get(row, cell) for row, cell in enumerate(cells))
            columns.append([one.name if is_known else f"{one.name} {one.description}", one.unit, *cells])
    rows = zip([0, 0, *table.lines.tolist()], map(list, zip(*columns, strict=True)), strict=False)
    return Sheet(table.file, [*rows], row_word=table.row_word)


def _fittest(file: SourceFile, tables: list[SideTable], choice: FileChoice, notes: tuple[Note, ...] = ()) -> SideFile:
    """Those that have most of the roles that their kind needs. A hidden sheet serves only if no other does."""
    if not tables:
        problem = Both("there is no row with a depth in it", "нет ни одной строки с глубиной")
        raise InputError(
            file.name, None, problem, Both("Check that this is the right file", "Проверьте, тот ли это файл")
        )
    unit = choice.depth_unit and vocabulary({}).unit("depth", choice.depth_unit)
    if choice.depth_unit and not unit:
        problem = Both(f"{choice.depth_unit!r} is not a unit of depth", f"«{choice.depth_unit}» — не единица глубины")
        raise InputError(None, "well file", problem, did_you_mean(choice.depth_unit, ["m", "ft"]))

    def fitness(table: SideTable) -> tuple[bool, int, bool]:
        found = {heading.role for heading in table.headings}
        found |= {"tvd" for one in table.headings if one.role == "depth" and frame_in(one.text).is_vertical}
        count, is_shown = sum(not found.isdisjoint(roles) for roles in table.kind.needs), not table.sheet.is_hidden
        return is_shown and count > 0, count, is_shown

    best = max(map(fitness, tables))
    fit = [replace(table, chosen_unit=unit) for table in tables if fitness(table) == best]
    if fit[0].sheet.is_hidden and not choice.sheet:
        en, ru = "No visible sheet has the table, so a hidden one was read.", "Таблица взята со скрытого листа."
        notes += (Note("hidden_sheet", "assumption", en, ru, file.name, fit[0].place(), fit[0].kind.bears_on),)
    return SideFile(file, fit, [table for table in tables if fitness(table) != best], notes)


def _check_size(file: str, rows: int, columns: int) -> None:
    if rows > MAX_SIDE_ROWS:
        problem = Both(
            f"there are {rows:,} rows, and the limit for such a table is {MAX_SIDE_ROWS:,}",
            f"строк: {rows}, а предел для такой таблицы — {MAX_SIDE_ROWS}",
        )
        raise InputError(
            file, None, problem, Both("Export only the wells that you need", "Выгрузите только нужные скважины")
        )
    check_size(file, rows, columns, MAX_SHEET_CELLS)

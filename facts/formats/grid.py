"""A grid of cells, as in a spreadsheet: find its headings, its units and its data."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice

import numpy as np

from ..errors import Both, InputError, listed
from ..limits import check_size
from ..logs import Note, line_spans
from ..vocabulary import Vocabulary
from .cells import is_null_word, is_number, parse_rows
from .table import Cells, Column, NotATableError, Table, tidy_columns

Row = tuple[int, list[str]]
PROBE_ROWS = 100
_COMMENT_OR_TOTAL = re.compile(
    r"#(?![0-9]+$|[A-ZА-Я/0]+[!?]$)"
    r"|(?:total|mean|average|median|count|min|max|minimum|maximum|std|итого|всего|среднее|мин|макс)\.?:?$",
    re.IGNORECASE,
)
_NUMBERS = re.compile(r"[0-9][0-9.]*")
FastPath = Callable[[int, int], tuple[list[Cells], Sequence[int]] | None]
"""Given the last line of the headings and the number of columns: the columns and their lines, if clean."""


@dataclass(frozen=True)
class _Headings:
    line: int
    last_line: int
    cells: list[str]
    names: list[str]
    units: list[str]


def known_names(cells: Iterable[str], words: Vocabulary) -> int:
    """How many different curves and columns a row names."""
    names = (words.split_heading(cell.lstrip("#"))[0] for cell in islice(cells, 400) if cell and not is_number(cell))
    return len({found[0].name for name in names if (found := words.matches(name))})


def read_grid(
    rows: Iterable[Row],
    file: str,
    words: Vocabulary,
    part: str | None = None,
    decimal: str | None = None,
    fast: FastPath | None = None,
) -> Table:
    """Read numbered rows of stripped cells, passing over titles and empty rows."""
    filled = (row for row in rows if any(row[1]))
    probe = list(islice(filled, PROBE_ROWS))
    headings = _headings(probe, file, part, words)
    width = len(headings.names)
    check_size(file, 1, width)
    labels = [
        at
        for at, name in enumerate(headings.names)
        if any(match.name in ("layer", "well") for match in words.matches(name))
    ]
    notes: list[Note] = []
    if fast and not labels and (clean := fast(headings.last_line, width)):
        cells, lines = clean
    else:
        kept: list[int] = []
        lines = kept
        below = (row for row in chain(probe, filled) if row[0] > headings.last_line)
        try:
            cells = parse_rows(_data_rows(below, headings, file, part, kept, notes), width, labels, decimal)
        except InputError as error:
            if known_names(headings.cells, words) > 1:
                raise
            raise NotATableError(*error.args) from None
    place = _place(part, headings.line)
    if not len(lines):
        raise NotATableError(
            file,
            place,
            Both("there are headings but no rows below them", "под заголовками нет ни одной строки"),
            Both("Add the readings", "Добавьте показания"),
        )
    columns = [
        Column(name, unit, values, texts)
        for name, unit, (values, texts) in zip(headings.names, headings.units, cells, strict=True)
        if name or texts or not np.isnan(values).all()
    ]
    return Table(file, tidy_columns(columns), np.array(lines, dtype=np.int32), "row", place, part, notes=notes)


def _place(part: str | None, line: int) -> str:
    return f"{part}, row {line}" if part else f"row {line}"


def _is_data(cells: list[str]) -> bool:
    filled = [cell for cell in cells[:400] if cell and not is_null_word(cell)]
    return 3 * sum(map(is_number, filled)) >= max(len(filled), 1)


def _headings(probe: list[Row], file: str, part: str | None, words: Vocabulary) -> _Headings:
    if not probe:
        raise NotATableError(
            file,
            part,
            Both("there is nothing in it", "данных нет"),
            Both("Check that it was saved whole", "Проверьте, полностью ли сохранён файл"),
        )
    texts = [at for at, (_, cells) in enumerate(probe) if not _is_data(cells)]
    scores = {at: known_names(probe[at][1], words) for at in texts}
    at = max(texts, key=scores.__getitem__, default=0)
    if scores.get(at, 0) < 2:
        above_data = [at for at in texts if at + 1 < len(probe) and at + 1 not in scores]
        if not above_data:
            raise NotATableError(
                file,
                _place(part, probe[0][0]),
                Both(
                    "found no row of column names with numbers below it",
                    "не найдена строка с названиями столбцов и числами под ней",
                ),
                Both(
                    "Give a LAS, DLIS or LIS file, or a table with headings such as depth, density, neutron, dt",
                    "Нужен файл LAS, DLIS или LIS либо таблица с заголовками вроде «Глубина», «ГГКП», «НК», «АК»",
                ),
            )
        widest = max(above_data, key=lambda at: sum(map(bool, probe[at][1])))
        at = widest - 1 if widest - 1 in scores and _is_units(probe[widest][1], words) else widest
    else:
        at = _last_above_data(probe, at, scores)
    line, cells = probe[at]
    split = [words.split_heading(cell.lstrip("# ") or cell) for cell in cells]
    names, units = [name for name, _ in split], [unit for _, unit in split]
    last_line = line
    for other in (at + 1, at - 1):
        is_title = other < at and probe[other][1][0] and not words.is_unit(probe[other][1][0])
        if other in scores and not is_title and _is_units(probe[other][1], words):
            given = chain(probe[other][1], [""] * len(names))
            units = [own or unit.strip("()[] ") for own, unit in zip(units, given, strict=False)]
            last_line = max(line, probe[other][0])
            break
    return _Headings(line, last_line, cells, names, units)


def _last_above_data(probe: list[Row], at: int, scores: dict[int, int]) -> int:
    """A block of summaries or settings may have the same headings as the data below it."""
    first = next(position for position, cell in enumerate(probe[at][1]) if cell)
    best = scores[at]
    for below in range(at + 1, len(probe)):
        if any(map(is_number, probe[below][1][first : first + 1])):
            break
        if scores.get(below) == best and probe[below][1] != probe[at][1]:
            return below
    return at


def _is_units(cells: list[str], words: Vocabulary) -> bool:
    """Whether a row is mostly units, or holds nothing but dashes in their place."""
    stated = [cell for cell in cells[:400] if not words.is_blank_unit(cell)]
    return 3 * sum(map(words.is_unit, stated)) >= len(stated) and not any(map(is_number, stated))


def _data_rows(
    rows: Iterable[Row], headings: _Headings, file: str, part: str | None, lines: list[int], notes: list[Note]
) -> Iterator[list[str]]:
    width = len(headings.names)
    named = max(at for at, cell in enumerate(headings.cells, 1) if cell)
    passed: list[int] = []
    for number, cells in rows:
        if cells == headings.cells or _is_remark(cells, named):
            passed.append(number)
            continue
        if len(cells) != width:
            if len(cells) < named or any(cells[width:]):
                remedy = (
                    Both("Keep the separator of every empty cell", "Оставляйте разделитель и для пустых ячеек")
                    if len(cells) < named
                    else Both(
                        "Quote any cell that holds the separator, such as a number with a decimal comma",
                        "Возьмите в кавычки ячейки, в которых есть разделитель, например числа с десятичной запятой",
                    )
                )
                problem = Both(
                    f"the row has {len(cells)} cells under {named} headings",
                    f"ячеек в строке: {len(cells)}, а заголовков: {named}",
                )
                raise InputError(file, _place(part, number), problem, remedy)
            cells = (cells + [""] * width)[:width]
        lines.append(number)
        if len(lines) % 1000 == 1:
            check_size(file, len(lines), width)
        yield cells
    if passed:
        where = listed(map(str, passed), 5)
        en = f"Rows that hold a remark or a total, or repeat the headings, were passed over (rows {where})."
        ru = f"Строки с примечаниями, итогами или повтором заголовка пропущены (строки {where.ru})."
        notes.append(Note("remark_rows", "repair", en, ru, file, _place(part, passed[0]), lines=line_spans(passed)))


def _is_remark(cells: list[str], named: int) -> bool:
    """A comment, a line of totals, or a sentence alone in its row."""
    first = cells[0]
    if first[:1].isdigit() or is_null_word(first):
        return False
    if _COMMENT_OR_TOTAL.match(first):
        return True
    return named > 1 and not any(cells[1:]) and not is_number(first) and len(_NUMBERS.findall(first)) < 3

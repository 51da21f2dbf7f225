"""Text cells to numbers: a C parser for clean data, and a careful path for the rest."""

import re
from collections.abc import Collection, Iterable, Sequence
from itertools import islice

import numpy as np

from .table import Cells, Floats

_BLOCK_CELLS, _BLOCK_LINES = 400_000, 2048
_EXACT_DIGITS = 15
_POWERS_OF_TEN = np.array([float(10**power) for power in range(_EXACT_DIGITS + 1)])
_AS_ASCII = str.maketrans("−–－＋．０１２３４５６７８９", "---+.0123456789")
_PLAIN = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e[+-]?[0-9]+)?", re.IGNORECASE)
_NOT_PLAIN = re.compile(r"[^0-9eE+\-. \n]")
_SPACED = re.compile(r"[+-]?[0-9]{1,3}(?:[ '’\xa0\u202f\u2009][0-9]{3})+(?:[.,][0-9]*)?")
_GROUPED = {
    mark: re.compile(rf"[+-]?[1-9][0-9]{{0,2}}(?:\{mark}[0-9]{{3}})+(?:\{other}[0-9]*)?")
    for mark, other in (",.", ".,")
}
# A mark is surely decimal unless it has one to three digits before it and exactly three after.
_SURELY_DECIMAL = {
    mark: re.compile(
        rf"^[+-]?(?:(?:[0-9][0-9 \xa0\u202f]*(?:\{other}[0-9]{{3}})*)?\{mark}(?:[0-9]{{1,2}}|[0-9]{{4,}})"
        rf"|(?:0|[0-9]{{4,}}|[0-9]{{1,3}}(?:[\{other} \xa0\u202f][0-9]{{3}})+)\{mark}[0-9]{{3}})$",
        re.MULTILINE,
    )
    for mark, other in (",.", ".,")
}
_NULL_WORDS = re.compile(
    r"[(<]?(?:[-–—*?.]+|[+-]?(?:nan|inf|infinity)|null|none|nil|na|n/a|n\.a\.|n/d|nd|no data|missing"
    r"|#n/a|#н/д|нет|нет данных|н/д|[+-]?1\.#[a-z]+0*)[)>]?",
    re.IGNORECASE,
)


def is_null_word(text: str) -> bool:
    return _NULL_WORDS.fullmatch(text) is not None


def is_number(text: str) -> bool:
    """Whether a cell is a number under either decimal mark."""
    return any(to_number(text, mark) is not None for mark in ".,")


def to_number(text: str, decimal: str | None = ".") -> float | None:
    """A cell's value. Where `decimal` is unknown, a cell such as 1,234 has none."""
    if len(text) > 60:
        return None
    text = text.translate(_AS_ASCII).removeprefix("'")
    if _SPACED.fullmatch(text):
        text = re.sub(r"[^0-9.,+-]", "", text)
    for mark in ",.":
        if _GROUPED[mark].fullmatch(text):
            if decimal is None and sum(map(text.count, ",.")) == 1:
                return None
            if decimal != mark or sum(map(text.count, ",.")) > 1:
                text = text.replace(mark, "")
            break
    text = text.replace(",", ".").replace("D", "e")
    return float(text) if _PLAIN.fullmatch(text) else None


def parse_clean(lines: Sequence[str], delimiter: str | None, width: int, with_gaps: bool = False) -> list[Cells] | None:
    """The columns of rows that all hold `width` plain numbers; None if any row does not."""
    if not lines:
        return None
    try:
        parts = (lines[start : start + _BLOCK_LINES] for start in range(0, len(lines), _BLOCK_LINES))
        grid = np.concatenate([_grid(part, delimiter) for part in parts])
    except ValueError:
        return None
    if grid.shape != (len(lines), width) or (np.isinf(grid) if with_gaps else ~np.isfinite(grid)).any():
        return None
    return [Cells(column, {}) for column in np.ascontiguousarray(grid.T)]


def _grid(lines: Sequence[str], delimiter: str | None) -> Floats:
    grid = None if delimiter else _short_decimals("\n".join(lines).encode(errors="replace"))
    return np.loadtxt(lines, delimiter=delimiter, comments=None, ndmin=2) if grid is None else grid


def _short_decimals(data: bytes) -> Floats | None:
    """Lines of numbers such as -999.25 between spaces; None if they hold anything else.

    Whole numbers are read five times as fast as fractions, and up to 15 digits over a power of ten is just as exact.
    """
    if data.translate(None, b"0123456789-. \t\n"):
        return None
    signs = np.frombuffer(b" " + data + b" ", np.uint8)
    filled = signs > ord(" ")
    starts, ends = (np.flatnonzero(filled[1:] != filled[:-1]) + 1).reshape(-1, 2).T
    points, negative = np.flatnonzero(signs == ord(".")), signs[starts] == ord("-")
    each_has_one = len(points) == len(ends) and ((starts <= points) & (points < ends)).all()
    pointed = np.arange(len(points)) if each_has_one else np.searchsorted(ends, points)
    decimals = np.zeros(len(ends), np.intp)
    decimals[pointed] = ends[pointed] - points - 1
    digits = ends - starts - negative - (decimals > 0)
    if not len(ends) or digits.max() > _EXACT_DIGITS or (signs[points + 1] < ord("0")).any() or 0 in np.diff(pointed):
        return None
    whole = np.loadtxt(data.replace(b".", b"").decode().split("\n"), np.int64, comments=None, ndmin=2)
    return np.reshape(np.copysign(whole.ravel() / _POWERS_OF_TEN[decimals], 0.5 - negative), whole.shape)


def parse_rows(
    rows: Iterable[Sequence[str]], width: int, verbatim: Collection[int] = (), decimal: str | None = None
) -> list[Cells]:
    """The columns of rows of `width` stripped cells. The `verbatim` columns keep the text of numbers too.

    `decimal` is the mark to assume where no cell settles it.
    """
    blocks: list[list[Cells]] = [[] for _ in range(width)]
    start = 0
    remaining = iter(rows)
    while block := list(islice(remaining, max(_BLOCK_CELLS // width, 1))):
        columns = list(zip(*block, strict=True))
        joined = ["\n".join(cells) for cells in columns]
        shown = [_decimal_marks(text) if at not in verbatim else set() for at, text in enumerate(joined)]
        in_table = set().union(*shown)
        for at, cells in enumerate(columns):
            mark = _decimal_of(joined[at], shown[at], in_table, decimal)
            values, texts = _parse_column(cells, joined[at], mark)
            if at in verbatim:
                texts = {row: cell for row, cell in enumerate(cells) if cell}
            blocks[at].append(Cells(values, {start + row: text for row, text in texts.items()}))
        start += len(block)
    return [
        Cells(
            np.concatenate([part.values for part in parts] or [np.empty(0)]),
            {row: text for part in parts for row, text in part.texts.items()},
        )
        for parts in blocks
    ]


def _decimal_marks(joined: str) -> set[str]:
    return {mark for mark in ".," if mark in joined and _SURELY_DECIMAL[mark].search(joined)}


def _decimal_of(joined: str, in_column: set[str], in_table: set[str], usual: str | None) -> str | None:
    """The column's decimal mark; None where 1,234 or 1.234 could be read either way."""
    if len(in_column) == 1:
        (mark,) = in_column
        other = "," if mark == "." else "."
        # One 2,450 among 2.45 and 2.51 is a slip of the finger, and 1,200 beside 1,200.5 is a thousand.
        is_grouped = re.search(rf"[0-9]\{other}[0-9]{{3}}\{mark}|^[0-9]{{3}}\{mark}", joined, re.MULTILINE)
        return mark if other not in joined or is_grouped else None
    if "," not in joined:
        return None if in_table == {","} else "."
    if "." not in joined and ("," in in_table or (not in_table and usual == ",")):
        return ","
    return None


def _parse_column(cells: Sequence[str], joined: str, decimal: str | None) -> Cells:
    if decimal == "," and "." not in joined:
        joined = joined.replace(",", ".")
    elif decimal != "." and "." in joined:
        joined = "?"
    if not _NOT_PLAIN.search(joined) and len(plain := joined.split("\n")) == len(cells):
        try:
            values = np.array([float(cell) if cell else np.nan for cell in plain])
            if not np.isinf(values).any():
                return Cells(values, {})
        except ValueError:
            pass
    numbers = {cell: to_number(cell, decimal) for cell in set(cells)}
    values = np.array([numbers[cell] for cell in cells], dtype=np.float64)
    values[np.isinf(values)] = np.nan
    return Cells(values, {row: cells[row] for row in np.flatnonzero(np.isnan(values)).tolist() if cells[row]})

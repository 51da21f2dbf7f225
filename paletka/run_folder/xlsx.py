"""Tables as the sheets of an Excel workbook.

XlsxWriter makes the workbook with its headings and notes. The rows are set into it here, a column at a time, since
it takes five times as long over them a cell at a time.
"""

import io
import re
import zipfile
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from datetime import datetime
from itertools import count
from typing import Any

import numpy as np
import xlsxwriter
from numpy.typing import NDArray
from xlsxwriter.utility import xl_col_to_name, xl_range

from ..explain.tables import Columns
from .cells import WHOLE_NUMBER, printable

_WIDEST_COLUMN = 100
_LONGEST_TEXT = 32_767
# The format demands a date. A fixed one lets the same run give the same bytes.
_CREATED = datetime(2000, 1, 1)
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "_x000D_"})
_LIKE_AN_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")
_DIMENSION = re.compile(r'(?<=<dimension ref=")[^"]*')
_TEXTS = "xl/sharedStrings.xml"
_COUNTS = re.compile(r' count="\d+" uniqueCount="\d+"')
"""Of the texts. The format does without them."""


def xlsx_bytes(
    title: str, tables: Mapping[str, Columns], notes: Mapping[str, Mapping[str, str]], with_bars: Collection[str]
) -> bytes:
    """`notes` explain headings, table by table. The columns `with_bars` show shares from 0 to 1."""
    frame = io.BytesIO()
    with xlsxwriter.Workbook(frame, {"in_memory": True}) as book:
        book.set_properties({"title": printable(title), "created": _CREATED})
        for label, table in tables.items():
            sheet = _add_headings(book, label, table)
            for at, (name, column) in enumerate(table.items()):
                if note := notes.get(label, {}).get(name):
                    sheet.write_comment(0, at, note, {"x_scale": 2})
                if name in with_bars:
                    ends = {"min_type": "num", "min_value": 0, "max_type": "num", "max_value": 1}
                    sheet.conditional_format(1, at, len(column), at, {"type": "data_bar", **ends})
    return _filled(frame, tables.values())


def _filled(frame: io.BytesIO, tables: Iterable[Columns]) -> bytes:
    with zipfile.ZipFile(frame) as headed:
        entries = headed.infolist()
        parts = {entry.filename: headed.read(entry).decode() for entry in entries}
    texts: defaultdict[str, int] = defaultdict(count(parts[_TEXTS].count("<si>")).__next__)
    for number, table in enumerate(tables, start=1):
        sheet = f"xl/worksheets/sheet{number}.xml"
        extent = xl_range(0, 0, _length(table), len(table) - 1)
        parts[sheet] = _DIMENSION.sub(extent, parts[sheet]).replace(
            "</sheetData>", f"{_rows(table, texts)}</sheetData>"
        )
    parts[_TEXTS] = _COUNTS.sub("", parts[_TEXTS], count=1).replace("</sst>", f"{''.join(map(_text, texts))}</sst>")
    filled = io.BytesIO()
    with zipfile.ZipFile(filled, "w") as whole:
        for entry in entries:
            whole.writestr(entry, parts[entry.filename], compresslevel=2)
    return filled.getvalue()


def _add_headings(book: Any, name: str, table: Columns) -> Any:
    sheet, bold = book.add_worksheet(name), book.add_format({"bold": True, "bottom": 1})
    for at, (heading, column) in enumerate(table.items()):
        sheet.write_string(0, at, heading, bold)
        texts = () if column.dtype.kind == "f" else set(column.tolist())
        sheet.set_column(at, at, min(max(len(heading) + 4, 9, *(len(str(text)) + 1 for text in texts)), _WIDEST_COLUMN))
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, _length(table), len(table) - 1)
    return sheet


def _rows(table: Columns, texts: Mapping[str, int]) -> str:
    """`texts` gives each text its number among the workbook's."""
    numbers = [*map(str, range(2, _length(table) + 2))]
    cells = (_cells(xl_col_to_name(at), numbers, column, texts) for at, column in enumerate(table.values()))
    return "".join(f'<row r="{number}">{"".join(row)}</row>' for number, *row in zip(numbers, *cells, strict=True))


def _cells(letters: str, numbers: list[str], column: NDArray[Any], texts: Mapping[str, int]) -> list[str]:
    """A column of labels that only count, as 1, 2, 10, is written as numbers, so that it sorts and looks up as such."""
    values = (np.where(np.isfinite(column), column, None) if column.dtype.kind == "f" else column).tolist()  # type: ignore[call-overload]
    distinct = [value for value in dict.fromkeys(values) if value not in ("", None)]
    counts = all(isinstance(value, str) and WHOLE_NUMBER.fullmatch(value) for value in distinct)
    ends = {
        value: f'"><v>{float(value):.16G}</v></c>'
        if counts or not isinstance(value, str)
        else f'" t="s"><v>{texts[value]}</v></c>'
        for value in distinct
    }
    return [f'<c r="{letters}{at}{end}' if end else "" for at, end in zip(numbers, map(ends.get, values), strict=True)]


def _text(text: str) -> str:
    plain = _LIKE_AN_ESCAPE.sub("_x005F_", printable(text[:_LONGEST_TEXT]))
    spaces = ' xml:space="preserve"' if plain != plain.strip() else ""
    return f"<si><t{spaces}>{plain.translate(_ESCAPES)}</t></si>"


def _length(table: Columns) -> int:
    return len(next(iter(table.values())))

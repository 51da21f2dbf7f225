"""A table as CSV in UTF-8: for programs, and for Excel under Russian settings. No text can pass for a formula."""

import codecs
import re
from collections.abc import Callable, Iterator

import numpy as np

from .cells import WHOLE_NUMBER, Block, Cells, Numbers, Spelt, lines

_FORMULA = re.compile(r"'*\s*[=+\-@]|'*[\t\r]")
_NUMBER = re.compile(r"[+-]?[0-9]+(\.[0-9]+)?")
_AFTER_SEPARATOR = re.compile(r"(?<=[;\t])(?='*[=+\-@])")
# Excel makes a date, a time or a number of 1-2, 3.1, 15/9, 1:30, 007, 1E5, 5% and "май 3", and a value of the rest.
_CONVERTIBLE = re.compile(r"(?=.*\d).{,40}|\s*(#.*|true|false|истина|ложь)\s*", re.IGNORECASE)
_LONGEST_IN_FORMULA = 255


def csv_chunks(cells: Cells) -> Iterator[bytes]:
    return _chunks(cells, ",", csv_field, lambda digits: digits)


def excel_chunks(cells: Cells) -> Iterator[bytes]:
    """Russian Excel needs the mark to see UTF-8, parts cells at semicolons, and takes 12.5 for the twelfth of May."""
    yield codecs.BOM_UTF8
    yield from _chunks(cells, ";", excel_field, lambda digits: np.where(digits == ord("."), np.uint8(ord(",")), digits))


def _chunks(
    cells: Cells, separator: str, field: Callable[[str], str], marked: Callable[[Block], Block]
) -> Iterator[bytes]:
    yield (separator.join(_quoted(_inert(heading), separator) for heading in cells) + "\n").encode()
    columns = [
        Spelt(marked(column.digits)) if isinstance(column, Numbers) else column.spelt([*map(field, column.distinct)])
        for column in cells.values()
    ]
    for chunk in lines(columns, separator):
        yield chunk.translate(None, b"\0")


def csv_field(text: str) -> str:
    return _quoted(_inert(text), ",")


def excel_field(text: str) -> str:
    """Quotes do not keep a cell as text. A formula that is only a quoted text does."""
    is_at_risk = not WHOLE_NUMBER.fullmatch(text) and (_CONVERTIBLE.fullmatch(text) or _FORMULA.match(text))
    literal = text.replace('"', '""')
    fits = len(literal) <= _LONGEST_IN_FORMULA and text.isprintable() and not _AFTER_SEPARATOR.search(text)
    return _quoted(f'="{literal}"' if is_at_risk and fits else _inert(text), ";")


def _inert(text: str) -> str:
    if _FORMULA.match(text) and not _NUMBER.fullmatch(text):
        text = "'" + text
    # Excel in Russian parts cells at semicolons, whatever the file meant.
    return _AFTER_SEPARATOR.sub("'", text)


def _quoted(text: str, separator: str) -> str:
    return '"' + text.replace('"', '""') + '"' if any(sign in text for sign in f'"{separator}\r\n') else text

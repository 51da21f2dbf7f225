"""A table as CSV in UTF-8, in which no text can pass for a spreadsheet's formula."""

import re
from collections.abc import Iterator

from .cells import Cells, Numbers, Spelt, lines

_FORMULA = re.compile(r"'*\s*[=+\-@]|'*[\t\r]")
_NUMBER = re.compile(r"[+-]?[0-9]+(\.[0-9]+)?")
_NEEDS_QUOTES = re.compile(r'[",\r\n]')
_AFTER_SEPARATOR = re.compile(r"(?<=[;\t])(?='*[=+\-@])")


def csv_chunks(cells: Cells) -> Iterator[bytes]:
    yield (",".join(map(csv_field, cells)) + "\n").encode()
    columns = [
        Spelt(column.digits) if isinstance(column, Numbers) else column.spelt([*map(csv_field, column.distinct)])
        for column in cells.values()
    ]
    for chunk in lines(columns, ","):
        yield chunk.translate(None, b"\0")


def csv_field(text: str) -> str:
    if _FORMULA.match(text) and not _NUMBER.fullmatch(text):
        text = "'" + text
    # Excel in Russian parts cells at semicolons, whatever the file meant.
    text = _AFTER_SEPARATOR.sub("'", text)
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text

"""Excel workbooks, through calamine."""

import io
import re
import zipfile

from ..errors import InputError, did_you_mean
from ..limits import MAX_SHEET_CELLS, MAX_UNPACKED_BYTES, check_size, check_table_count
from ..names import Vocabulary
from .grid import read_grid
from .table import NotATableError, Table

ZIP_MARK = b"PK\x03\x04"
OLE_MARK = b"\xd0\xcf\x11\xe0"
_CELL_COLUMN = re.compile(rb"""\br\s*=\s*["']([A-Za-z]+)[0-9]""")
_CELL_ROW = re.compile(rb"""\br\s*=\s*["'][A-Za-z]*([0-9]{1,18})""")


def read_workbook(data: bytes, file: str, words: Vocabulary, sheet: str | None) -> tuple[str, list[Table]]:
    """One table for each sheet that holds one."""
    sheets = _load(data, file, sheet)
    tables, refusals = [], []
    for name, grid in sheets.items():
        rows = ((number, [_text(cell) for cell in row]) for number, row in enumerate(grid, 1))
        try:
            tables.append(read_grid(rows, file, words, f"sheet {name}" if len(sheets) > 1 else None))
        except NotATableError as refusal:
            refusals.append(refusal)
    if not tables:
        raise refusals[0] if refusals else NotATableError(file, None, "there are no sheets", "Add the table")
    return "xlsx" if data.startswith(ZIP_MARK) else "xls", tables


def _load(data: bytes, file: str, only: str | None) -> dict[str, list[list[object]]]:
    from python_calamine import CalamineWorkbook

    try:
        if data.startswith(ZIP_MARK):
            _check_unpacked_size(data, file)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        check_table_count(file, len(book.sheet_names))
        if only is not None and only not in book.sheet_names:
            raise InputError(file, None, f"there is no sheet {only!r}", did_you_mean(only, book.sheet_names))
        return {
            name: [list(row) for row in book.get_sheet_by_name(name).to_python(skip_empty_area=False)]
            for name in ([only] if only else book.sheet_names)
        }
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A panic in calamine is not an Exception.
        raise InputError(
            file,
            None,
            f"the workbook cannot be opened ({error})",
            "Remove any password and save it again, or save the sheet as CSV",
        ) from None


def _check_unpacked_size(data: bytes, file: str) -> None:
    """Refuse a workbook that would swell in memory: by compression, or by one cell in a far corner."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if "xl/workbook.xml" not in archive.namelist():
            raise NotATableError(
                file,
                None,
                "this is an archive, but not an xlsx workbook",
                "Unpack it, or save it as xlsx or CSV",
            )
        if (size := sum(member.file_size for member in archive.infolist())) > MAX_UNPACKED_BYTES:
            raise InputError(
                file,
                None,
                f"the workbook unpacks to {size:,} bytes, and the limit is {MAX_UNPACKED_BYTES:,}",
                "Save the sheet as CSV",
            )
        cells = 0
        for member in archive.infolist():
            # Reading stops at the declared size and checks the checksum, so a false size is caught here.
            with archive.open(member) as stream:
                content = stream.read(member.file_size + 1)
            if b"sheetData" in content:
                rows = max((int(cell[1]) for cell in _CELL_ROW.finditer(content)), default=0)
                letters = {cell[1].upper() for cell in _CELL_COLUMN.finditer(content)}
                columns = max(map(_column_number, letters), default=0)
                check_size(file, rows, columns, MAX_SHEET_CELLS)
                cells += rows * columns
                check_size(file, cells // 1000, 1000, MAX_SHEET_CELLS)


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters[:8])))


def _text(cell: object) -> str:
    if isinstance(cell, float):
        text = repr(cell).removesuffix(".0")
        # A fourth decimal keeps a true number such as 2.455 from looking like grouped thousands.
        return text + "0" if text[-4:-3] == "." and "e" not in text else text
    return str(cell).strip()

"""Excel workbooks, through calamine."""

import io
import json
import re
import subprocess
import sys
import zipfile

from ..errors import Both, InputError, did_you_mean
from ..limits import MAX_SHEET_CELLS, MAX_UNPACKED_BYTES, check_size, check_table_count
from ..logs import Note
from ..vocabulary import Vocabulary
from . import sheet_texts
from .grid import read_grid
from .table import NotATableError, Table

ZIP_MARK = b"PK\x03\x04"
OLE_MARK = b"\xd0\xcf\x11\xe0"
_XLS_SECONDS = 60
_CELL_COLUMN = re.compile(rb"""\br\s*=\s*["']([A-Za-z]+)[0-9]""")
_CELL_ROW = re.compile(rb"""\br\s*=\s*["'][A-Za-z]*([0-9]{1,18})""")


def read_workbook(
    data: bytes, file: str, words: Vocabulary, sheet: str | None
) -> tuple[str, list[Table], tuple[Note, ...]]:
    """One table for each sheet that holds one. A hidden sheet serves only if no other holds logs."""
    sheets, hidden = load_sheets(data, file, sheet)
    tables, refusals, notes = list[Table](), [], []
    for name in sorted(sheets, key=hidden.__contains__):
        names = (column.name for table in tables for column in table.columns)
        if name in hidden and any(match.name in words.curves for one in names for match in words.matches(one)):
            en, ru = f"The hidden sheet “{name}” was left out.", f"Скрытый лист «{name}» не использован."
            notes.append(Note("hidden_sheet", "remark", en, ru, file))
            continue
        rows = enumerate(sheets[name], 1)
        try:
            tables.append(read_grid(rows, file, words, f"sheet {name}" if len(sheets) > 1 else None))
        except NotATableError as refusal:
            refusals.append(refusal)
    if not tables:
        raise (
            refusals[0]
            if refusals
            else NotATableError(
                file, None, Both("there are no sheets", "в книге нет листов"), Both("Add the table", "Добавьте таблицу")
            )
        )
    return "xlsx" if data.startswith(ZIP_MARK) else "xls", tables, tuple(notes)


def load_sheets(data: bytes, file: str, sheet: str | None) -> tuple[dict[str, list[list[str]]], list[str]]:
    """The cells of every sheet, or of the one chosen, and the names of those that are hidden."""
    sheets, hidden = _load(data, file)
    check_table_count(file, len(sheets))
    if sheet is not None:
        if sheet not in sheets:
            raise InputError(
                file, None, Both(f"there is no sheet {sheet!r}", f"нет листа «{sheet}»"), did_you_mean(sheet, sheets)
            )
        sheets = {sheet: sheets[sheet]}
    return sheets, hidden


def refuse_sheet(file: str, sheet: str | None) -> None:
    """For a file that is no workbook."""
    if sheet is not None:
        raise InputError(
            file,
            None,
            Both(
                "the well file names a sheet, but this is no workbook",
                "в файле скважины указан лист, но это не книга Excel",
            ),
            Both("Remove `sheet`", "Удалите ключ `sheet`"),
        )


def _load(data: bytes, file: str) -> tuple[dict[str, list[list[str]]], list[str]]:
    try:
        if data.startswith(ZIP_MARK):
            _check_unpacked_size(data, file)
            return sheet_texts.sheet_texts(data)
        # One wrong byte in an xls file can make calamine take all memory and abort, so it works apart.
        command = [sys.executable, "-P", sheet_texts.__file__]
        done = subprocess.run(command, input=data, capture_output=True, check=True, timeout=_XLS_SECONDS)
        sheets, hidden = json.loads(done.stdout)
        return sheets, hidden
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # A panic in calamine is not an Exception.
        raise InputError(
            file,
            None,
            Both(
                "the workbook cannot be opened: it is damaged, locked by a password, or too large",
                "книга не открывается: она повреждена, защищена паролем или слишком велика",
            ),
            Both(
                "Save it again without a password, or save the sheet as CSV",
                "Сохраните её без пароля или сохраните лист как CSV",
            ),
        ) from None


def _check_unpacked_size(data: bytes, file: str) -> None:
    """Refuse a workbook that would swell in memory: by compression, or by one cell in a far corner."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if "xl/workbook.xml" not in archive.namelist():
            raise NotATableError(
                file,
                None,
                Both("this is an archive, but not an xlsx workbook", "это архив, а не книга xlsx"),
                Both("Unpack it, or save it as xlsx or CSV", "Распакуйте его или сохраните данные как xlsx или CSV"),
            )
        if (size := sum(member.file_size for member in archive.infolist())) > MAX_UNPACKED_BYTES:
            raise InputError(
                file,
                None,
                Both(
                    f"the workbook unpacks to {size:,} bytes, and the limit is {MAX_UNPACKED_BYTES:,}",
                    f"книга слишком велика: после распаковки {size} байт при пределе {MAX_UNPACKED_BYTES}",
                ),
                Both("Save the sheet as CSV", "Сохраните лист как CSV"),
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

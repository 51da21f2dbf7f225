"""A workbook's cells as text.

Run as a script, it reads a workbook from standard input under a memory cap and writes JSON. It therefore
imports nothing of ours.
"""

import io
import json
import sys
from contextlib import suppress

_MEMORY_CAP = 2**30


def sheet_texts(data: bytes) -> tuple[dict[str, list[list[str]]], list[str]]:
    """Each sheet's cells, and the names of those that are hidden."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    grids = {sheet.name: book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False) for sheet in sheets}
    texts = {name: [list(map(cell_text, row)) for row in grid] for name, grid in grids.items()}
    return texts, [sheet.name for sheet in sheets if sheet.visible != SheetVisibleEnum.Visible]


def cell_text(cell: object) -> str:
    if isinstance(cell, float):
        text = repr(cell).removesuffix(".0")
        # A fourth decimal keeps a true number such as 2.455 from looking like grouped thousands.
        return text + "0" if text[-4:-3] == "." and "e" not in text else text
    return str(cell).strip()


if __name__ == "__main__":
    with suppress(ImportError, ValueError, OSError):  # Windows has no caps, and macOS may refuse one.
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_DATA, (_MEMORY_CAP, _MEMORY_CAP))
    sys.stdout.write(json.dumps(sheet_texts(sys.stdin.buffer.read())))

"""Whether a run folder still is what its record gives."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path

from ..engine.well_run import WellRun
from ..explain.tables import Columns, layer_columns, sample_columns
from .cells import as_cells
from .csv_table import csv_chunks
from .las import las_chunks
from .layout import ALL_FILES, LAYERS, SAMPLES, SAMPLES_LAS
from .manifest import DamagedRecordError, file_digest
from .record import Record, read_record
from .replay import first_departure, replay

_NUMBER = re.compile(r"([-−]?\d+(?:[.,]\d+)?)")
_COUNTED = ("layer", "variant", "limits", "overlay")
"""Columns whose digits are not rounded from a float."""


def first_difference(folder: Path) -> str | None:
    """The record is checked first, then the replay against it, then each file. None means that all agree."""
    try:
        record = read_record(folder)
        run = replay(record)
        if departure := first_departure(record, run):
            return f"the replay differs from the record: {departure}"
    except DamagedRecordError as damage:
        return f"{damage.place}: {damage.problem}"
    return next(_file_differences(record, run), None)


def _file_differences(record: Record, run: WellRun) -> Iterator[str]:
    tables = {LAYERS: layer_columns(run, record.manifest.language), SAMPLES: sample_columns(run)}
    for name in filter(record.manifest.files.__contains__, ALL_FILES):
        path, digest = record.folder / name, file_digest(record.folder / name)
        if digest is None:
            yield f"{name} is missing or cannot be read"
        edited = digest != record.manifest.files[name]
        if columns := tables.get(name):
            yield from (f"{name}, {place}" for place in _cell_differences(path, columns, run, exactly=edited))
        if edited and name == SAMPLES_LAS and (samples := tables[SAMPLES]):
            replayed = b"".join(las_chunks(run, as_cells(samples, run.knowledge))).splitlines()
            for line, pair in enumerate(zip_longest(path.read_bytes().splitlines(), replayed), start=1):
                if pair[0] != pair[1]:
                    yield f"{name}, line {line}: it was changed after it was written"
        if edited:
            yield f"{name} was changed after it was written: its digest does not match the record's"


def _cell_differences(path: Path, columns: Columns, run: WellRun, exactly: bool) -> Iterator[str]:
    """A file that nobody edited may differ from the replay by the rounding of a last digit."""
    written, replayed = path.read_bytes(), b"".join(csv_chunks(as_cells(columns, run.knowledge)))
    if written == replayed:
        return
    rows, due_rows = (csv.reader(io.StringIO(data.decode("utf-8-sig", "replace"), "")) for data in (written, replayed))
    try:
        headings, due_headings = next(rows, []), next(due_rows)
        for heading in headings:
            if heading not in due_headings:
                yield f"line 1: the replay has no column {heading!r}"
        # A later release may add columns, and an earlier run is none the worse for lacking them.
        for heading in due_headings if exactly else ():
            if heading not in headings:
                yield f"line 1: the column {heading} is missing"
        places = [due_headings.index(heading) for heading in headings]
        for row, due_row in zip_longest(rows, due_rows):
            if due_row is None:
                yield f"line {rows.line_num}: the replay has no such row"
            label = f"{due_headings[0]} {due_row[0]}"
            if row is None:
                yield f"{label}: the row is missing"
            if len(row) != len(headings):
                yield f"line {rows.line_num} ({label}): it has {len(row)} cells, not {len(headings)}"
            for heading, cell, due in zip(headings, row, (due_row[at] for at in places), strict=True):
                if cell != due and not _alike(cell, due, 0 if exactly or heading in _COUNTED else 1):
                    yield f"line {rows.line_num} ({label}): {heading} is {cell!r}, and the replay gives {due!r}"
    except csv.Error as error:
        yield f"line {rows.line_num}: it is not CSV ({error})"


def _alike(cell: str, due: str, last_digits: int) -> bool:
    """Whether two cells have the same words, and numbers no further apart than so many of their last digit."""
    parts, due_parts = _NUMBER.split(cell), _NUMBER.split(due)
    if parts[::2] != due_parts[::2]:
        return False
    for pair in zip(parts[1::2], due_parts[1::2], strict=True):
        number, due_number = (text.replace(",", ".").replace("−", "-") for text in pair)
        unit = 10.0 ** -len(due_number.partition(".")[2])
        if abs(float(number) - float(due_number)) > unit * (last_digits + 1e-6):
            return False
    return True

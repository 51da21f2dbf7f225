"""Whether a run folder still is what its record gives."""

import csv
import io
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import chain, zip_longest
from pathlib import Path

from ..engine.well_run import WellRun
from ..explain.tables import Columns, layer_columns, sample_columns
from ..explain.tables.core import core_columns
from ..explain.tables.zones import zone_columns
from ..facts.errors import Both, in_language
from ..facts.vocabulary import term
from .cells import Cells, as_cells
from .code_digest import code_digest
from .csv_table import csv_chunks
from .las import las_chunks
from .layout import ALL_FILES, CORE, LAYERS, SAMPLES, SAMPLES_LAS, ZONES
from .manifest import DamagedRecordError, file_digest
from .rechain import Rechaining
from .record import Record, read_record
from .recount import miscounts
from .replay import first_departure, first_drift, replay

MOST_CHAINED = 40
"""The layers, and the samples, that the chain reasons again. Of more, it takes a draw that the seal seeds."""

_MISCOUNTED = Both(
    "the zone table does not add up, which is a fault in Paletka: ", "таблица зон не сходится, и это ошибка в Paletka: "
)
_NUMBER = re.compile(r"([-−]?\d+(?:[.,]\d+)?)")
_COUNTED = ("layer", "variant", "limits", "overlay", "zone_name")
"""Columns whose digits are not rounded from a float."""
_PROSE = ("summary", "alternative", "system_verdict")
"""Columns that only put the others into words, which a later program may choose better."""


@dataclass(frozen=True)
class Verified:
    record: Record
    chained: Rechaining


def verify_run(folder: Path) -> Verified | Both:
    """The record is checked, then the replay against it, each file, the zones' sums, and last the chain.

    A text is the first difference.
    """
    try:
        record = read_record(folder)
        run = replay(record)
        if departure := first_departure(record, run) or first_drift(record, run):
            return Both(
                f"the replay differs from the record: {departure}", f"пересчёт расходится с протоколом: {departure.ru}"
            )
    except DamagedRecordError as damage:
        return Both(f"{damage.place}: {damage.problem}", f"{damage.place}: {in_language('ru', damage.problem)}")
    tables = {LAYERS: layer_columns(run, record.manifest.language), SAMPLES: sample_columns(run)}
    tables |= {CORE: core_columns(run), ZONES: zone_columns(run)}
    summed = miscounts(run, tables[SAMPLES] or tables[LAYERS] or {}, zone_columns(run))
    chained = Rechaining()
    differences = chain(
        _file_differences(record, run, tables),
        (_MISCOUNTED + miscount for miscount in summed),
        chained.differences(run, MOST_CHAINED, seed=int(record.manifest.seal, 16)),
    )
    return next(differences, None) or Verified(record, chained)


def _file_differences(record: Record, run: WellRun, tables: Mapping[str, Columns | None]) -> Iterator[Both]:
    """Digests tell whether a file was edited. The replay tells where, and whether its values are the record's.

    Only the code that wrote a file can be held to its very words and its set of columns.
    """
    same_code = record.manifest.code == code_digest()
    for name in filter(record.manifest.files.__contains__, ALL_FILES):
        path, digest = record.folder / name, file_digest(record.folder / name)
        if digest is None:
            yield Both(f"{name} is missing or cannot be read", f"{name} отсутствует или не читается")
        edited = digest != record.manifest.files[name]
        if columns := tables.get(name):
            yield from (
                Both(f"{name}, {place}", f"{name}, {place.ru}")
                for place in _cell_differences(
                    path, as_cells(columns, None if name == ZONES else run.knowledge), edited, same_code
                )
            )
        if edited and same_code and name == SAMPLES_LAS and (samples := tables[SAMPLES]):
            replayed = b"".join(las_chunks(run, as_cells(samples, run.knowledge))).splitlines()
            for line, pair in enumerate(zip_longest(path.read_bytes().splitlines(), replayed), start=1):
                if pair[0] != pair[1]:
                    yield Both(
                        f"{name}, line {line}: it was changed after it was written",
                        f"{name}, строка {line}: изменена после записи",
                    )
        if edited:
            yield Both(
                f"{name} was changed after it was written: its digest does not match the record's",
                f"{name} изменён после записи: контрольная сумма не совпадает с протоколом",
            )


def _cell_differences(path: Path, cells: Cells, exactly: bool, same_code: bool) -> Iterator[Both]:
    """A file that nobody edited may differ from the replay by the rounding of a last digit."""
    written, replayed = path.read_bytes(), b"".join(csv_chunks(cells))
    if written == replayed:
        return
    rows, due_rows = (csv.reader(io.StringIO(data.decode("utf-8-sig", "replace"), "")) for data in (written, replayed))
    try:
        headings, due_headings = next(rows, []), next(due_rows)
        for heading in headings:
            if heading not in due_headings:
                yield Both(
                    f"line 1: the replay has no column {heading!r}", f"строка 1: при пересчёте нет столбца «{heading}»"
                )
        for heading in due_headings if same_code else ():
            if heading not in headings:
                yield Both(f"line 1: the column {heading} is missing", f"строка 1: не хватает столбца {heading}")
        places = [due_headings.index(heading) for heading in headings]
        for row, due_row in zip_longest(rows, due_rows):
            if due_row is None:
                yield Both(
                    f"line {rows.line_num}: the replay has no such row",
                    f"строка {rows.line_num}: при пересчёте такой строки нет",
                )
            label = Both(f"{due_headings[0]} {due_row[0]}", f"{term(due_headings[0])} {due_row[0]}")
            if row is None:
                yield Both(f"{label}: the row is missing", f"{label.ru}: строка отсутствует")
            if len(row) != len(headings):
                yield Both(
                    f"line {rows.line_num} ({label}): it has {len(row)} cells, not {len(headings)}",
                    f"строка {rows.line_num} ({label.ru}): ячеек {len(row)} вместо {len(headings)}",
                )
            for heading, cell, due in zip(headings, row, (due_row[at] for at in places), strict=True):
                compared = cell != due and (same_code or heading not in _PROSE)
                if compared and not _alike(cell, due, 0 if exactly or heading in _COUNTED else 1):
                    yield Both(
                        f"line {rows.line_num} ({label}): {heading} is {cell!r}, and the replay gives {due!r}",
                        f"строка {rows.line_num} ({label.ru}): {heading} — «{cell}», а пересчёт даёт «{due}»",
                    )
    except csv.Error as error:
        yield Both(f"line {rows.line_num}: it is not CSV ({error})", f"строка {rows.line_num}: это не CSV ({error})")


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

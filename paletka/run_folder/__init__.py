"""The run folder: a well's tables, its report, and the record that replays them. See `docs/interpreter/outputs.md`."""

from pathlib import Path

from ..engine.well_run import WellRun
from ..explain.tables import Columns, sample_columns
from ..explain.tables.core import core_columns
from ..explain.tables.zones import zone_columns
from ..knowledge.language.schema import Language
from .cells import Cells, as_cells
from .csv_table import csv_chunks, excel_chunks
from .las import las_chunks
from .layout import CORE, FOR_EXCEL, LAYERS, REPORT, SAMPLES, SAMPLES_LAS, WORKBOOK, ZONES
from .record import write_record
from .staging import staged
from .workbook import workbook_bytes


def write_run(run: WellRun, layer_columns: Columns, folder: Path, language: Language, report: bool = True) -> Path:
    """Write the run folder, whole or not at all."""
    with staged(folder) as stage:

        def write_table(name: str, cells: Cells) -> None:
            stage.write(name, csv_chunks(cells))
            if language == "ru":
                stage.write(FOR_EXCEL[name], excel_chunks(cells))

        write_table(LAYERS, as_cells(layer_columns, run.knowledge))
        if (columns := sample_columns(run)) is not None:
            samples = as_cells(columns, run.knowledge)
            write_table(SAMPLES, samples)
            stage.write(SAMPLES_LAS, las_chunks(run, samples))
        if core := core_columns(run):
            write_table(CORE, as_cells(core, run.knowledge))
        write_table(ZONES, as_cells(zone_columns(run)))
        stage.write(WORKBOOK, [workbook_bytes(run, layer_columns, language, with_statements=report)])
        if report:
            from ..explain.report import render_report

            stage.write(REPORT, [render_report(run, layer_columns, language).encode(errors="replace")])
        write_record(stage, run, language)
    return folder

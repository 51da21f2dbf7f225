"""`paletka check`: what was read from each file, as what, and what was repaired."""

import textwrap
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Annotated

import typer

from ..facts.errors import InputError, listed
from .options import WellOption
from .printing import say

if TYPE_CHECKING:
    from ..facts.assembly import FileRuns
    from ..facts.choices import ReadingChoices
    from ..facts.logs import Curve, Logs, Note
    from ..facts.names import Vocabulary
    from ..facts.runs import Run

_WIDTH = 110
_NOTE_WORDS = {"repair": "repaired", "assumption": "assumed", "remark": "note"}


def check(
    files: Annotated[list[str], typer.Argument(metavar="FILE...", help="Logs, tables or folders of them.")],
    well: WellOption = None,
) -> None:
    """Show what is read from each file, as what, in which units, and what is repaired."""
    from ..facts.assembly import assemble, runs_with_logs
    from ..facts.names import vocabulary
    from ..facts.reading import join_files, read_file
    from ..facts.sources import name_sources

    try:
        choices = _choices(well)
        words = vocabulary(choices.names)
        sources = name_sources(files)
    except InputError as error:
        say([str(error)], err=True)
        raise typer.Exit(2) from None
    read: list[FileRuns] = []
    shown: set[Note] = set()
    for source in sources:
        try:
            file = read_file(source, choices, words)
            runs = runs_with_logs([file])
            logs = assemble([file], runs, choices, words) if runs else None
        except InputError as error:
            say([f"Refused: {error}", ""], err=True)
            continue
        notes = logs.notes if logs is not None else _notes_without_logs(file, choices, words)
        say([*_file_report(file, logs), *_note_lines(notes), ""])
        read.append(file)
        shown.update(notes)
    failed = len(read) < len(sources)
    if not failed and (well or (len(read) > 1 and runs_with_logs(read))):
        try:
            logs = join_files(read, choices, words)
        except InputError as error:
            # Without a well file, the files may be a sample of several wells.
            failed = well is not None
            say([f"These do not make one well: {error}"], err=failed)
        else:
            if len(read) > 1:
                say(_well_report(logs, shown))
    if len(sources) > 1:
        say([f"Read {len(read)} of {len(sources)} files."])
    if failed:
        raise typer.Exit(2)


def _choices(well: str | None) -> "ReadingChoices":
    from ..facts.choices import ReadingChoices

    if well is None:
        return ReadingChoices()
    from ..api import load_rules, read_well

    return read_well(load_rules(None), well).reading


def _notes_without_logs(file: "FileRuns", choices: "ReadingChoices", words: "Vocabulary") -> "Sequence[Note]":
    """What would be said of the file's depths, if the well file picked a curve from it."""
    from ..facts.assembly import assemble
    from ..facts.logs import Note

    notes = [*file.notes, *(note for run in file.runs for note in run.notes)]
    if len(file.runs) == 1 and "depth" in file.runs[0].placing:
        try:
            return assemble([file], file.runs, choices, words).notes
        except InputError as error:
            en, ru = f"Its depths cannot be used: {error.problem}.", "Глубины этого файла непригодны."
            notes.append(Note("unusable_depths", "remark", en, ru, error.file, error.place))
    return notes


def _entry(label: str, text: str) -> str:
    opening = f"  {label + ':':<10}"
    return textwrap.fill(
        text, _WIDTH, initial_indent=opening, subsequent_indent=" " * len(opening), break_on_hyphens=False
    )


def _file_report(file: "FileRuns", logs: "Logs | None") -> Iterator[str]:
    source = file.file
    kind = ", ".join(filter(None, (source.format, source.encoding)))
    if len(file.runs) == 1:
        yield f"{source.name}: read as {kind}, {_shape(file.runs[0])}"
    else:
        yield f"{source.name}: read as {kind}, {len(file.runs)} tables"
        yield from (_entry("table", f"{run.table.part}: {_shape(run)}") for run in file.runs)
    if name := next((run.well for run in file.runs if run.well), None):
        yield _entry("well", name)
    curves = logs.curves.values() if logs is not None else ()
    if logs is not None and curves:
        yield from _logs_report(logs, with_files=False)
    else:
        yield _entry("logs", "none that an interpretation uses")
    used = {mnemonic for curve in curves for _, mnemonic in _origins(curve)}
    used |= {column.name for run in file.runs for column in run.placing.values()}
    unused = dict.fromkeys(column.name for run in file.runs for column in run.table.columns if column.name not in used)
    if unused:
        yield _entry("not used", listed(unused, 60))


def _well_report(logs: "Logs", shown: "set[Note]") -> Iterator[str]:
    yield "As one well:"
    yield from _logs_report(logs, with_files=True)
    yield from _note_lines([note for note in logs.notes if note not in shown], with_files=True)
    yield ""


def _shape(run: "Run") -> str:
    return f"{len(run.table.lines):,} rows x {sum(column.width for column in run.table.columns):,} curves"


def _logs_report(logs: "Logs", with_files: bool) -> Iterator[str]:
    span = f"{logs.top.min():.10g} to {logs.base.max():.10g} {logs.depth_unit}"
    yield _entry("depths", f"{span}, {len(logs):,} {'layers' if logs.are_layers else 'samples'}")
    rows = [("curve", "from", "unit", "readings", "range")]
    rows += [(name, *_curve_cells(curve, with_files)) for name, curve in logs.curves.items()]
    widths = [max(map(len, cells)) for cells in zip(*rows, strict=True)]
    for row in rows:
        yield "    " + "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip()
    if logs.hints:
        yield _entry("settings", ", ".join(f"{key} = {hint.value}" for key, hint in logs.hints.items()))


def _origins(curve: "Curve") -> list[tuple[str, str]]:
    return [*dict.fromkeys([(curve.file, curve.mnemonic), *((part.file, part.mnemonic) for part in curve.splices)])]


def _curve_cells(curve: "Curve", with_files: bool) -> tuple[str, str, str, str]:
    import numpy as np

    from ..facts.columns import filled

    origin = " + ".join(f"{name} in {file}" if with_files else name for file, name in _origins(curve))
    unit = curve.unit if curve.file_unit == curve.unit else f"{curve.file_unit} -> {curve.unit}"
    values = curve.values[filled(curve.values)]
    if values.dtype.kind != "f":
        span = ", ".join(np.unique(values))
    else:
        span = f"{np.nanmin(values):.4g} to {np.nanmax(values):.4g}" if len(values) else ""
    return (
        origin,
        unit or "-",
        f"{len(values):,}" + (f" x {values.shape[1]}" if values.ndim > 1 else ""),
        span,
    )


def _note_lines(notes: "Sequence[Note]", with_files: bool = False) -> Iterator[str]:
    for note in notes:
        where = ", ".join(filter(None, (note.file if with_files else None, note.place)))
        yield _entry(_NOTE_WORDS[note.kind], note.en + (f" [{where}]" if where else ""))

"""`paletka check`: what was read from each file, as what, and what was repaired."""

import textwrap
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Annotated

import typer

from ..facts.errors import InputError, in_language, listed
from ..facts.places import place_beside, place_in
from .options import Lang, LangOption, WellOption
from .printing import say
from .unused_well_file import point_out_well_file

if TYPE_CHECKING:
    from ..facts.assembly.runs import Run
    from ..facts.assembly.well import FileRuns
    from ..facts.choices import ReadingChoices
    from ..facts.formats.sources import Named
    from ..facts.logs import Curve, Logs, Note
    from ..facts.vocabulary import Vocabulary
    from ..facts.well_file import WellFile

_WIDTH = 110
_NOTE_WORDS = {"repair": "repaired", "assumption": "assumed", "remark": "note"}
_IN_RUSSIAN = {
    "repaired": "исправлено",
    "assumed": "принято",
    "note": "замечено",
    "table": "таблица",
    "well": "скважина",
    "logs": "кривые",
    "tops": "отбивки",
    "not used": "не взяты",
    "depths": "глубины",
    "settings": "настройки",
    "curve|from|unit|readings|range": "кривая|откуда|единица|отсчётов|диапазон",
    "none that an interpretation uses": "нет нужных для интерпретации",
    "Refused: {}": "Не прочитан: {}",
    "These do not make one well: {}": "Файлы не составляют одну скважину: {}",
    "As one well:": "Как одна скважина:",
    "Read {} of {} files.": "Прочитано файлов: {} из {}.",
    "{}: read as {}, {}": "{}: прочитан как {}, {}",
    "{} tables": "таблиц: {}",
    "{:,} rows x {:,} curves": "строк: {}, кривых: {}",
    "{}, {:,} layers": "{}, пластов: {}",
    "{}, {:,} samples": "{}, отсчётов: {}",
    "{} to {}": "от {} до {}",
    "{} in {}": "{} в {}",
    "{:,}": "{}",
}
_LABEL_WIDTH = {Lang.en: 10, Lang.ru: 12}


def check(
    files: Annotated[list[str], typer.Argument(metavar="FILE...", help="Logs, tables or folders of them.")],
    well: WellOption = None,
    lang: LangOption = Lang.en,
) -> None:
    """Show what is read from each file, as what, in which units, and what is repaired."""
    from ..facts.assembly.well import assemble, runs_with_logs
    from ..facts.formats.sources import name_sources
    from ..facts.reading import join_files, read_file
    from ..facts.vocabulary import vocabulary

    try:
        stated = _well_file(well)
        choices = stated.reading
        words = vocabulary(choices.names)
        sources = name_sources(files)
    except InputError as error:
        say([error.text(lang.code)], err=True)
        raise typer.Exit(2) from None
    read: list[FileRuns] = []
    shown: set[Note] = set()
    for source in sources:
        try:
            file = read_file(source, choices, words)
            runs = runs_with_logs([file])
            logs = assemble([file], runs, choices, words) if runs else None
        except InputError as error:
            say([_said(lang, "Refused: {}", error.text(lang.code)), ""], err=True)
            continue
        notes = logs.notes if logs is not None else _as_core(source, stated, _notes_without_logs(file, choices, words))
        say([*_file_report(lang, file, logs), *_note_lines(lang, notes), ""])
        read.append(file)
        shown.update(notes)
    failed = len(read) < len(sources)
    if not failed and (well or (len(read) > 1 and runs_with_logs(read))):
        try:
            logs = join_files(read, choices, words, stated.tables_with_choices, bool(stated.name))
        except InputError as error:
            # Without a well file, the files may be a sample of several wells.
            failed = well is not None
            say([_said(lang, "These do not make one well: {}", error.text(lang.code))], err=failed)
        else:
            if len(read) > 1:
                say(_well_report(lang, logs, shown))
    point_out_well_file(files, well, lang.code)
    if len(sources) > 1:
        say([_said(lang, "Read {} of {} files.", len(read), len(sources))])
    if failed:
        raise typer.Exit(2)


def _well_file(well: str | None) -> "WellFile":
    from ..facts.well_file import WellFile

    if well is None:
        return WellFile()
    from ..api import load_rules, read_well

    return read_well(load_rules(None), well)


def _as_core(named: "Named", well: "WellFile", as_logs: "Sequence[Note]") -> "Sequence[Note]":
    """What `--core` would make of a file that has a porosity or a permeability; for any other, the notes `as_logs`."""
    from ..facts.logs import Note
    from ..facts.side_tables.core import open_core, read_core
    from ..facts.side_tables.wells import Well

    try:
        core, _ = read_core(open_core(named.source, well.core_choices, well.reading), Well())
    except InputError:
        return as_logs
    if core is None or core.values.keys().isdisjoint(("porosity", "permeability")):
        return as_logs
    en = f"It reads as core (plugs: {len(core.top)}). Give it with --core."
    ru = f"Читается как керн (образцов: {len(core.top)}). Укажите файл ключом --core."
    taken = tuple(f"column {heading}" for heading in core.headings)
    hints = (note for note in as_logs if note.code == "likely_curve" and not (note.place or "").startswith(taken))
    return [Note("core_table", "remark", en, ru, named.name), *core.notes, *hints]


def _notes_without_logs(file: "FileRuns", choices: "ReadingChoices", words: "Vocabulary") -> "Sequence[Note]":
    """What would be said of the file's depths, if the well file picked a curve from it."""
    from ..facts.assembly.well import assemble
    from ..facts.logs import Note

    notes = [*file.notes, *(note for run in file.runs for note in run.notes)]
    if len(file.runs) == 1 and "depth" in file.runs[0].placing:
        try:
            return assemble([file], file.runs, choices, words).notes
        except InputError as error:
            en = f"Its depths cannot be used: {error.problem}."
            ru = f"Глубины этого файла непригодны: {in_language('ru', error.problem)}."
            notes.append(Note("unusable_depths", "remark", en, ru, error.file, error.place))
    return notes


def _said(lang: Lang, phrase: str, *fields: object) -> str:
    return (_IN_RUSSIAN[phrase] if lang is Lang.ru else phrase).format(*fields)


def _unit(lang: Lang, unit: str) -> str:
    from ..facts.vocabulary import term

    return term(unit) if lang is Lang.ru else unit


def _entry(lang: Lang, label: str, text: str) -> str:
    opening = "  " + f"{_said(lang, label)}:".ljust(_LABEL_WIDTH[lang])
    return textwrap.fill(
        text, _WIDTH, initial_indent=opening, subsequent_indent=" " * len(opening), break_on_hyphens=False
    )


def _file_report(lang: Lang, file: "FileRuns", logs: "Logs | None") -> Iterator[str]:
    source = file.file
    kind = ", ".join(filter(None, (source.format, source.encoding)))
    if len(file.runs) == 1:
        yield _said(lang, "{}: read as {}, {}", source.name, kind, _shape(lang, file.runs[0]))
    else:
        yield _said(lang, "{}: read as {}, {}", source.name, kind, _said(lang, "{} tables", len(file.runs)))
        for run in file.runs:
            yield _entry(lang, "table", f"{place_in(lang.code, run.table.part)}: {_shape(lang, run)}")
    if name := next((run.well for run in file.runs if run.well), None):
        yield _entry(lang, "well", name)
    curves = logs.curves.values() if logs is not None else ()
    if logs is not None and curves:
        yield from _logs_report(lang, logs, with_files=False)
    else:
        yield _entry(lang, "logs", _said(lang, "none that an interpretation uses"))
    if logs is not None and logs.tops:
        tops = listed(f"{pick.name} {pick.top:g}" for pick in logs.tops if pick.top is not None)
        yield _entry(lang, "tops", in_language(lang.code, tops))
    used = {mnemonic for curve in curves for _, mnemonic in _origins(curve)}
    used |= {column.name for run in file.runs for column in run.placing.values()}
    unused = dict.fromkeys(column.name for run in file.runs for column in run.table.columns if column.name not in used)
    if unused:
        yield _entry(lang, "not used", in_language(lang.code, listed(unused, 60)))


def _well_report(lang: Lang, logs: "Logs", shown: "set[Note]") -> Iterator[str]:
    yield _said(lang, "As one well:")
    yield from _logs_report(lang, logs, with_files=True)
    yield from _note_lines(lang, [note for note in logs.notes if note not in shown], with_files=True)
    yield ""


def _shape(lang: Lang, run: "Run") -> str:
    return _said(
        lang, "{:,} rows x {:,} curves", len(run.table.lines), sum(column.width for column in run.table.columns)
    )


def _logs_report(lang: Lang, logs: "Logs", with_files: bool) -> Iterator[str]:
    span = _said(lang, "{} to {}", f"{logs.top.min():.10g}", f"{logs.base.max():.10g} {_unit(lang, logs.depth_unit)}")
    yield _entry(
        lang, "depths", _said(lang, "{}, {:,} layers" if logs.are_layers else "{}, {:,} samples", span, len(logs))
    )
    rows = [_said(lang, "curve|from|unit|readings|range").split("|")]
    rows += [[name, *_curve_cells(lang, curve, with_files)] for name, curve in logs.curves.items()]
    widths = [max(map(len, cells)) for cells in zip(*rows, strict=True)]
    for row in rows:
        yield "    " + "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip()
    settings = [f"{key} = {hint.value}" for key, hint in logs.hints.items()]
    settings += [f"{hint.key} = {hint.value} ({hint.place.removeprefix('column ')})" for hint in logs.local_hints]
    if settings:
        yield _entry(lang, "settings", ", ".join(dict.fromkeys(settings)))


def _origins(curve: "Curve") -> list[tuple[str, str]]:
    return [*dict.fromkeys([(curve.file, curve.mnemonic), *((part.file, part.mnemonic) for part in curve.splices)])]


def _curve_cells(lang: Lang, curve: "Curve", with_files: bool) -> tuple[str, str, str, str]:
    import numpy as np

    from ..facts.curves.columns import filled

    origin = " + ".join(_said(lang, "{} in {}", name, file) if with_files else name for file, name in _origins(curve))
    unit = " -> ".join(_unit(lang, unit) for unit in dict.fromkeys((curve.file_unit, curve.unit)))
    values = curve.values[filled(curve.values)]
    if values.dtype.kind != "f":
        span = ", ".join(np.unique(values))
    else:
        span = _said(lang, "{} to {}", f"{np.nanmin(values):.4g}", f"{np.nanmax(values):.4g}") if len(values) else ""
    return (
        origin,
        unit or "-",
        _said(lang, "{:,}", len(values)) + (f" x {values.shape[1]}" if values.ndim > 1 else ""),
        span,
    )


def _note_lines(lang: Lang, notes: "Sequence[Note]", with_files: bool = False) -> Iterator[str]:
    for note in notes:
        text = getattr(note, lang.code)
        place = place_beside(text, note.place)
        where = ", ".join(filter(None, (note.file if with_files else None, place_in(lang.code, place))))
        yield _entry(lang, _NOTE_WORDS[note.kind], text + (f" [{where}]" if where else ""))

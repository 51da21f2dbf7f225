"""Files to Logs. This is the way in; the modules that it calls are its steps."""

import os
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

import numpy as np

from .assembly.depths import DECIMALS, step_of
from .assembly.runs import PLACING_COLUMNS, read_run
from .assembly.well import FileRuns, assemble, runs_with_logs
from .assembly.well_names import require_one_well
from .choices import FileChoice, ReadingChoices
from .curves.columns import require_numbers
from .errors import Both, InputError, did_you_mean, in_language, listed
from .formats.sources import Named, Source, base_name, choice_for, name_sources, open_source, same_file
from .formats.table import Floats, NotATableError
from .logs import DepthUnit, Logs, Note
from .side_tables.las_tops import own_tops
from .side_tables.layers import LAYERS, layer_runs
from .side_tables.opening import name_of, open_tables
from .side_tables.wells import Well
from .vocabulary import Vocabulary, name_key, term, vocabulary

_NO_CHOICES = ReadingChoices()
_PLACING = {"layer": "name", "top": "top", "base": "base"}
"""The well file's names for the columns that place a layer, and their roles in a side table."""


def read_logs(
    sources: Sequence[Source],
    choices: ReadingChoices = _NO_CHOICES,
    other_files: Sequence[str | os.PathLike[str]] = (),
    one_well: bool = False,
    not_logs: Collection[str] = (),
) -> Logs:
    """Read one well from files, folders and DataFrames.

    `other_files` are read elsewhere, as a table of layers is, but `choices` may name them.
    `one_well` is the user's word that the files are of one well, whatever their headers call it.
    `not_logs` names the well file's own tables, which a folder of logs may hold too.
    """
    words = vocabulary(choices.names)
    files: list[FileRuns] = []
    passed: list[Note] = []
    named_sources = name_sources(sources)
    named_sources = [one for one in named_sources if not (one.in_folder and one.name in not_logs)] or named_sources
    for named in named_sources:
        try:
            files.append(read_file(named, choices, words))
        except NotATableError as refusal:
            if not named.in_folder or len(passed) == len(named_sources) - 1:
                raise
            en = f"This file was passed over: {refusal.problem}."
            ru = f"Файл пропущен: {in_language('ru', refusal.problem)}."
            passed.append(Note("file_left_out", "remark", en, ru, named.name, refusal.place))
    logs = join_files(files, choices, words, [*map(base_name, other_files)], one_well)
    return replace(logs, notes=(*logs.notes, *passed))


def read_layer_table(
    source: Source,
    depth_unit: DepthUnit,
    choices: ReadingChoices = _NO_CHOICES,
    logs: Logs | None = None,
    well_name: str | None = None,
) -> Logs:
    """Read the user's layers, with or without readings, in the depth unit of the well's logs.

    Given the `logs`, it may hold tops alone, and other wells' layers too.
    """
    words, name = vocabulary(choices.names), name_of(source)
    # Choices of curves are about the logs, unless they name this file or the columns that place a layer.
    own = {
        curve: choice
        for curve, choice in choices.curves.items()
        if (same_file(choice.file, name) if choice.file else curve in _PLACING)
    }
    chosen = [(_PLACING[key], heading) for key in _PLACING for heading in choices.names.get(key, ())]
    chosen += [(_PLACING[key], choice.mnemonic) for key, choice in own.items() if key in _PLACING and choice.mnemonic]
    opened = open_tables(source, replace(LAYERS, chosen=tuple(chosen)), choice_for(name, choices))
    well = Well.of(logs, well_name) if logs else Well(unit=depth_unit)
    # As with picked layers, the last sample stands for half a step below it.
    end = round(float(logs.base.max()) + step_of(logs.depth) / 2, DECIMALS) if logs else None
    choices = choices.model_copy(update={"curves": {key: own[key] for key in own if key not in _PLACING}})
    runs, notes = layer_runs(opened, well, end, choices)
    return assemble([FileRuns(opened.file, runs, tuple(notes))], runs, choices, words, depth_unit)


def read_numbers(path: str | os.PathLike[str], required: Sequence[str] = ()) -> dict[str, Floats]:
    """Read a small table of numbers, such as a chart, by its headings in lower case and without units.

    The `required` columns must be there and full. Any other may have gaps, and is left out if it holds text.
    """
    table = open_source(Named(path, base_name(path)), FileChoice(), vocabulary({})).tables[0]
    columns = {name_key(column.name): column for column in table.columns}
    numbers = {}
    for name in required:
        if (column := columns.pop(name_key(name), None)) is None:
            found = listed(column.name for column in table.columns)
            raise InputError(
                table.file,
                table.heading_place,
                Both(f"there is no column {name} among {found}", f"нет столбца {name}; есть только {found.ru}"),
                Both("Add it", "Добавьте его"),
            )
        require_numbers(table, column)
        if len(gaps := np.argwhere(np.isnan(column.values))):
            place = table.place(int(gaps[0, 0]), column)
            raise InputError(
                table.file,
                place,
                Both("the cell is empty", "ячейка пуста"),
                Both("Fill it in, or delete the row", "Заполните её или удалите строку"),
            )
        numbers[name] = column.values
    for column in columns.values():
        if not np.isnan(column.values).all():
            require_numbers(table, column)
            numbers[column.name.casefold()] = column.values
    return numbers


def read_file(named: Named, choices: ReadingChoices, words: Vocabulary) -> FileRuns:
    opened = open_source(named, choice_for(named.name, choices), words)
    first, *others = opened.tables
    notes = [*first.notes]
    first = replace(first, tops=own_tops(opened.sections, named.name, notes), notes=notes)
    return FileRuns(opened.file, [read_run(table, choices, words) for table in (first, *others)], opened.notes)


def join_files(
    files: Sequence[FileRuns],
    choices: ReadingChoices,
    words: Vocabulary,
    other_names: Sequence[str] = (),
    one_well: bool = False,
) -> Logs:
    """One well from files that have been read."""
    if not files:
        raise InputError(
            None,
            None,
            Both("no files were given", "не указано ни одного файла"),
            Both("Give at least one file of logs", "Укажите хотя бы один файл с кривыми ГИС"),
        )
    _check_choices(files, choices, words, other_names)
    runs = runs_with_logs(files)
    if not one_well:
        require_one_well(runs)
    if runs and (logs := assemble(files, runs, choices, words)).curves:
        return replace(logs, notes=(*logs.notes, *_idle_choices(files, choices, words)))
    tables = [run.table for file in files for run in file.runs]
    names = listed(dict.fromkeys(column.name for table in tables for column in table.columns))
    raise InputError(
        listed((file.file.name for file in files), 4),
        tables[0].heading_place if len(tables) == 1 else None,
        Both(
            f"there are no readings of density, neutron, dt, gamma or any other known log among {names}",
            f"среди столбцов {names.ru} нет показаний ГГКП, НК, АК, ГК или другого известного метода",
        ),
        Both(
            "Add them, or say in the well file which column is which, as in `curves: {density: RHO1}`",
            "Добавьте кривые или укажите в файле скважины, где какая, например `curves: {density: RHO1}`",
        ),
    )


def _idle_choices(files: Sequence[FileRuns], choices: ReadingChoices, words: Vocabulary) -> Iterator[Note]:
    """Further names and refusals that match no column. A field's well file has some, so they are no error."""
    columns = [column.name for file in files for run in file.runs for column in run.table.columns]
    matches = [match for column in columns for match in words.matches(column)]
    keys, curves = {match.key for match in matches}, {match.name for match in matches}
    idle = [
        f"names.{curve}: {name}"
        for curve, names in choices.names.items()
        for name in names
        if curve in words.curves and name_key(name) not in keys
    ]
    refused = (curve for curve, choice in choices.curves.items() if not (choice.use or choice.mnemonic))
    idle += [f"curves.{curve}.use" for curve in refused if curve not in curves]
    if idle:
        en = f"In the well file, no column of these logs answers to {listed(idle)}."
        ru = f"Ни один столбец данных не отвечает записям файла скважины: {listed(idle).ru}."
        # It bears on no curve, and a note that names none would be taken to bear on all.
        yield Note("idle_choice", "remark", en, ru, None, None, ("zone_number",))


def _check_choices(
    files: Sequence[FileRuns], choices: ReadingChoices, words: Vocabulary, other_names: Sequence[str]
) -> None:
    """A choice that matches nothing is a slip, and reading on without it would be a silent guess."""
    names = [*(file.file.name for file in files), *other_names]
    chosen_files = [(f"files.{name}", name) for name in choices.files]
    chosen_files += [(f"curves.{curve}.file", choice.file) for curve, choice in choices.curves.items() if choice.file]
    for key, chosen in chosen_files:
        if not any(same_file(chosen, name) for name in names):
            raise InputError(
                None,
                f"well file, {key}",
                Both(f"{chosen!r} is not among the files given", f"файла «{chosen}» нет среди указанных"),
                did_you_mean(chosen, names),
            )
    runs = [run for file in files for run in file.runs]
    known = [*words.curves, *PLACING_COLUMNS]
    for curve, choice in choices.curves.items():
        place = f"well file, curves.{curve}"
        if curve not in known:
            raise InputError(
                None,
                place,
                Both(f"{curve!r} is not a standard curve", f"«{curve}» — не стандартное имя кривой"),
                did_you_mean(curve, known),
            )
        if choice.matrix and not any(
            found.match.name == "density_porosity"
            for run in runs
            for found in run.candidates
            if curve in (found.name, found.match.name)
        ):
            problem = Both(
                f"{curve} is not read from a density porosity, so it has no matrix to state",
                f"кривая {term(curve)} получена не из Кп по ГГКП, поэтому плотность скелета для неё не задаётся",
            )
            raise InputError(
                None,
                f"{place}.matrix",
                problem,
                Both(
                    "Remove it; the rock's own matrix is `density.matrix`",
                    "Удалите этот ключ; плотность скелета породы задаёт `density.matrix`",
                ),
            )
        elsewhere = any(same_file(choice.file, name) if choice.file else curve in _PLACING for name in other_names)
        if elsewhere or not choice.use or (curve == "depth" and not choice.mnemonic):
            continue
        within = [run for run in runs if choice.file is None or same_file(choice.file, run.table.file)]
        if not any(run.offers(curve, choice, words) for run in within):
            columns = dict.fromkeys(column.name for run in within for column in run.table.columns)
            if choice.mnemonic:
                problem, remedy = (
                    Both(
                        f"no curve {choice.mnemonic!r} can serve as {curve}",
                        f"нет кривой «{choice.mnemonic}», которую можно взять как {term(curve)}",
                    ),
                    did_you_mean(choice.mnemonic, columns),
                )
            else:
                problem, remedy = (
                    Both(f"no curve was recognised as {curve}", f"ни одна кривая не опознана как {term(curve)}"),
                    Both(
                        f"Give its `mnemonic`, one of: {listed(columns, 40)}",
                        f"Укажите её мнемонику (`mnemonic`), одну из: {listed(columns, 40).ru}",
                    ),
                )
            raise InputError(None, place, problem, remedy)

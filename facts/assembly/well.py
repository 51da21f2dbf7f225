"""The runs of one well's files to its Logs: which runs count, in which depth unit, with which notes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..choices import ReadingChoices
from ..curves.columns import Candidate
from ..curves.hints import gather_hints, neutron_hints
from ..errors import in_language, listed
from ..formats.table import Floats
from ..logs import Curve, DepthUnit, Hint, Logs, Note, SourceFile
from ..vocabulary import Vocabulary, name_key, vocabulary
from .cement_bond import refuse_bond_log, without_cased_readings
from .depths import assumed_unit_note, stated_unit, well_unit
from .layer_tables import layer_curves, read_layers
from .logged_interval import SHOE_KEY, one_shoe, outside_run, stated_shoe
from .merging import choose, common_grid, on_grid, tracks_of
from .runs import Run, check_run
from .shifts import suggest_shifts

_TYPED_TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls")


@dataclass(frozen=True)
class FileRuns:
    file: SourceFile
    runs: list[Run]
    notes: tuple[Note, ...]


@dataclass(frozen=True)
class _Body:
    top: Floats
    base: Floats
    labels: tuple[str, ...] | None
    curves: dict[str, Curve]
    used: Mapping[str, Sequence[Candidate]]
    notes: Sequence[Note] = ()
    hints: dict[str, Hint] = field(default_factory=dict)


def runs_with_logs(files: Sequence[FileRuns]) -> list[Run]:
    """The runs that make the well: those by depth if there are any, and otherwise the tables of layers."""
    present = {found.name for file in files for run in file.runs for found in run.candidates}
    idle = {
        name
        for name, spec in vocabulary({}).curves.items()
        if (spec.only_with and present.isdisjoint(spec.only_with)) or present.intersection(spec.not_with)
    }
    runs = []
    for file in files:
        own = [run for run in (run.without(idle) for run in file.runs) if run.has_logs]
        # A frame by time, or a sheet of constants, does not spoil the logs by depth beside it.
        runs += [run for run in own if run.is_layers or "depth" in run.placing] or own
    return [run for run in runs if not run.is_layers] or runs


def assemble(
    files: Sequence[FileRuns],
    runs: Sequence[Run],
    choices: ReadingChoices,
    words: Vocabulary,
    depth_unit: DepthUnit | None = None,
) -> Logs:
    """Join `runs` into one well. The other runs of `files` are noted as left out."""
    runs = [run.copy() for run in runs]
    for run in runs:
        check_run(run, words)
    units, wanted = _depth_units(runs, choices, words, depth_unit)
    build = _layers if runs[0].is_layers else _samples
    body = build(runs, units, wanted, choices, words)
    hints = gather_hints([run.table for run in runs], {name: parts[0] for name, parts in body.used.items()}, words)
    neutrons = body.used.get("neutron", ())
    local = neutron_hints(neutrons, body.curves["neutron"], body.top, words) if len(neutrons) > 1 else []
    used = {id(run.table) for run in runs}
    notes = [note for file in files for note in file.notes]
    notes += [note for run in runs for note in run.notes]
    notes += [note for parts in body.used.values() for found in parts for note in found.notes]
    notes += [*_doubts(runs, body, words), *body.notes]
    notes += [_left_out(run) for file in files for run in file.runs if id(run.table) not in used]
    notes += [note for file in files for run in file.runs for name, note in run.likely if name not in body.curves]
    wells = {name_key(run.well): run.well for run in runs if run.well}
    if len(wells) > 1:
        names = listed(wells.values())
        en = f"The files name different wells ({names}), and were read as one."
        ru = f"В файлах указаны разные скважины ({names.ru}); они прочитаны как одна."
        notes.append(Note("different_wells", "remark", en, ru))
    return Logs(
        next(iter(wells.values()), None),
        wanted,
        body.top,
        body.base,
        body.labels,
        body.curves,
        {key: hint for key, hint in hints.items() if all(one.key != key for one in local)} | body.hints,
        tuple(dict.fromkeys(notes)),
        tuple(file.file for file in files),
        max([tuple(run.table.tops) for file in files for run in file.runs], key=len),
        tuple(local),
    )


def _depth_units(
    runs: Sequence[Run], choices: ReadingChoices, words: Vocabulary, wanted: DepthUnit | None
) -> tuple[list[str], DepthUnit]:
    """Each run's unit, and the well's: that of the run with the leading curve."""
    stated = [stated_unit(run, choices, words) for run in runs]
    order = {name: position for position, name in enumerate(words.curves)}
    leading = sorted(
        (
            min((order[found.name] for found in run.candidates), default=len(order)),
            -len(run.table.lines),
            unit,
        )
        for run, unit in zip(runs, stated, strict=True)
        if unit
    )
    borrowed = bool(wanted or leading)
    wanted = wanted or (well_unit(leading[0][2]) if leading else "m")
    for run, unit in zip(runs, stated, strict=True):
        if unit is None:
            run.notes.append(assumed_unit_note(run, wanted, borrowed))
    return [unit or wanted for unit in stated], wanted


def _layers(
    runs: Sequence[Run], units: list[str], wanted: DepthUnit, choices: ReadingChoices, words: Vocabulary
) -> _Body:
    layers = [read_layers(run, unit, wanted, choices, words) for run, unit in zip(runs, units, strict=True)]
    chosen = layer_curves(runs, layers, words)
    top, base, labels, _ = layers[0]
    curves = {name: curve for name, (_, curve) in chosen.items()}
    return _Body(top, base, labels, curves, {name: [found] for name, (found, _) in chosen.items()})


def _samples(
    runs: Sequence[Run], units: list[str], wanted: DepthUnit, choices: ReadingChoices, words: Vocabulary
) -> _Body:
    with_shoes = []
    read = [tracks_of(run, unit, wanted, choices, words) for run, unit in zip(runs, units, strict=True)]
    for run, unit, own in zip(runs, units, read, strict=True):
        of_file = [track for tracks in read for track in tracks if track.found.table.file == run.table.file]
        own = without_cased_readings(run, own, of_file, wanted, choices)
        run.notes += outside_run(run, own, unit, wanted, choices, words)
        with_shoes.append((own, stated_shoe(run, own, unit, wanted, choices, words)))
    tracks, shoe = one_shoe(with_shoes, wanted)
    chosen = choose(tracks, words)
    if not chosen:
        refuse_bond_log(runs)
    leading = {name: used for name, used in chosen.items() if words.curves[name].lends_depths} or chosen
    grid = common_grid([track for used in leading.values() for track in used]) if chosen else np.empty(0)
    curves = {name: on_grid(used, grid) for name, used in chosen.items()}
    found = {name: [track.found for track in used] for name, used in chosen.items()}
    return _Body(
        grid, grid, None, curves, found, suggest_shifts(tracks, chosen, wanted), {SHOE_KEY: shoe} if shoe else {}
    )


def _doubts(runs: Sequence[Run], body: _Body, words: Vocabulary) -> list[Note]:
    """Ask about a doubtful unit if the well needs the curve; otherwise say that it is not used."""
    notes = []
    for run in runs:
        for name, doubt in run.problems:
            if words.curves[name].essential and name not in body.curves:
                raise doubt
            en = f"Not used: {doubt.problem}. {doubt.remedy}."
            ru = f"Кривая не использована: {in_language('ru', doubt.problem)}. {in_language('ru', doubt.remedy)}."
            notes.append(Note("unit_unclear", "remark", en, ru, doubt.file, doubt.place, (name,)))
    return notes


def _left_out(run: Run) -> Note:
    table = run.table
    names = listed((column.name for column in table.columns), 8)
    if run.is_layers:
        en = "This table of layers was left out. To take the layers from it, give it with --layers."
        ru = "Таблица пластов не использована. Чтобы взять из неё пласты, укажите её в --layers."
    elif run.has_logs and "depth" not in run.placing:
        en, ru = (
            f"This table has no depths, and was left out ({names}).",
            f"Таблица без глубин не использована ({names.ru}).",
        )
    else:
        en = f"This table holds no logs that Paletka uses, and was left out ({names})."
        ru = f"В таблице нет кривых, нужных для интерпретации; она не использована ({names.ru})."
        if table.file.lower().endswith(_TYPED_TABLES):
            en += " Tops, core and a survey are given with --tops, --core and --survey."
            ru += " Отбивки, керн и инклинометрия задаются ключами --tops, --core и --survey."
    return Note("table_left_out", "remark", en, ru, table.file, table.part)

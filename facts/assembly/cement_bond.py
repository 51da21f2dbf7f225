"""A cement-bond log. Its sonic times the pipe, and its neutron reads through steel and cement."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..choices import ReadingChoices
from ..curves.dead_stretches import Mask
from ..errors import Both, InputError
from ..logs import DepthUnit, line_spans
from ..vocabulary import term
from .depths import covered
from .logged_interval import POROSITY_LOGS, is_rough
from .merging import Track
from .padding import choice_of
from .runs import Run

CASING_LOGS = ("cement_bond", "collar_locator")
_NEED_OPEN_HOLE = (
    "density",
    "resistivity",
    "shallow_resistivity",
    "flushed_resistivity",
    "unfocused_resistivity",
    "sp",
)


def without_cased_readings(
    run: Run, tracks: Sequence[Track], of_file: Sequence[Track], unit: DepthUnit, choices: ReadingChoices
) -> list[Track]:
    """`of_file` are the tracks of all the file's frames. The casing logs themselves have then served, and are dropped.

    Where the file has open-hole logs too it is a composite, whose porosity logs were run before the casing was set.
    """
    signs = [track for track in of_file if track.found.name in CASING_LOGS and _varies(track)]
    open_hole = [track for track in of_file if track.found.name in _NEED_OPEN_HOLE or is_rough(track, np.inf, unit)]
    # A collar locator rides on many tool strings, and a neutron beside it may have gone on below the shoe.
    is_sure = any(track.found.name in ("cement_bond", "dt") for track in of_file)
    kept = []
    for track in (track for track in tracks if track.found.name not in CASING_LOGS):
        if signs and track.found.name in POROSITY_LOGS and not choice_of(track.found, choices).as_recorded:
            cased = np.any([covered(track.depth, sign.logged, sign.reach) for sign in signs], axis=0)
            for other in open_hole:
                cased &= (track.depth < other.logged[0]) | (track.depth > other.logged[-1])
            if (cased := cased & ~np.isnan(track.values)).any():
                _note(track, signs[0], cased, unit, is_sure)
                track = replace(track, values=np.where(cased & is_sure, np.nan, track.values))
                if not len(track.logged):
                    run.notes.append(replace(track.found.notes[-1], curves=(), lines=()))
                    continue
        kept.append(track)
    return kept


def refuse_bond_log(runs: Sequence[Run]) -> None:
    """For a well that is left with no curves."""
    for note in (note for run in runs for note in run.notes if note.code == "cement_bond"):
        problem = Both(
            "this is only a cement-bond log, which reads the casing and not the rock",
            "здесь только АКЦ, который отражает колонну, а не породу",
        )
        line = "`curves: {dt: {as_recorded: true}}`"
        remedy = Both(
            f"Give the open-hole logs, or keep the sonic with {line} in the well file",
            f"Укажите каротаж открытого ствола или оставьте АК строкой {line} в файле скважины",
        )
        raise InputError(note.file, None, problem, remedy)


def _varies(track: Track) -> bool:
    """An idle channel holds one value."""
    return bool(np.nanmin(track.values) < np.nanmax(track.values))


def _note(track: Track, sign: Track, cased: Mask, unit: DepthUnit, is_sure: bool) -> None:
    found, beside = track.found, sign.found.column.name
    name, ends = found.column.name, f"{track.depth[cased][0]:.7g}–{track.depth[cased][-1]:.7g}"
    where, line = Both(f"{ends} {unit}", f"{ends} {term(unit)}"), f"curves.{found.name}.as_recorded"
    if is_sure:
        en = f"{name} is not used at {where}: {beside} shows a cement-bond log, run in casing ({line} keeps it)."
        ru = f"Кривая {name} ({where.ru}) не использована: судя по {beside}, это АКЦ в колонне ({line} оставляет её)."
        found.note("cement_bond", "repair", en, ru, lines=line_spans(track.lines[cased]))
    else:
        en = f"{name} lies beside a collar locator, {beside}, so it may be in casing. If so, state hole.casing_shoe."
        ru = f"Кривая {name} записана с локатором муфт {beside}, возможно, в колонне. Тогда задайте hole.casing_shoe."
        found.note("collar_locator", "assumption", en, ru)

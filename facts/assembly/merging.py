"""Runs on their own depths to one well on one grid."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..choices import CurveChoice, ReadingChoices
from ..curves.columns import Candidate, blank_impossible, filled
from ..curves.hints import counting_ratio
from ..errors import listed
from ..formats.sources import choice_for
from ..formats.table import Floats
from ..limits import check_size
from ..logs import Curve, DepthUnit, Note, Splice
from ..vocabulary import Vocabulary, term
from .depths import DECIMALS, covered, downward_rows, reach_of, read_depths, resample, step_of
from .padding import blank_dead, choice_of
from .runs import Run

# A preferred name yields to another curve that covers over twice as much of the well.
_LEAST_COVERAGE = 0.5
# Between runs of one name, as GR and GR_2, it takes less.
_LEAST_COVERAGE_OF_RUN = 0.8
# A separate run has this share of its readings where the others have none.
_LEAST_APART = 0.8


@dataclass(frozen=True)
class Track:
    """A candidate in order of depth, with the well file's shifts applied."""

    found: Candidate
    run_depth: Floats
    """The run's depths before this curve's own shift. The well's grid is made of these."""
    shift: float
    values: NDArray[Any]
    lines: NDArray[np.int32]
    reach: float

    @cached_property
    def depth(self) -> Floats:
        return np.round(self.run_depth + self.shift, DECIMALS) if self.shift else self.run_depth

    @cached_property
    def logged(self) -> Floats:
        return self.depth[filled(self.values)]

    @cached_property
    def coverage(self) -> float:
        return len(self.logged) * (min(step_of(self.depth), self.reach) or 1e-3)


def tracks_of(run: Run, unit: str, wanted: DepthUnit, choices: ReadingChoices, words: Vocabulary) -> list[Track]:
    table = run.table
    (depth,) = read_depths(run, [run.placing["depth"]], unit, wanted, words)
    rows = downward_rows(run, depth)
    depth = depth[rows]
    if shift := file_shift(run, wanted, choices):
        depth = np.round(depth + shift, DECIMALS)
    reach = reach_of(depth, wanted)
    for found in run.candidates:
        blank_impossible(found, words)
    logged = blank_dead(run, rows, depth, wanted, choices, words)
    rows, depth = rows[logged], depth[logged]
    tracks = []
    for found in run.candidates:
        if shift := choice_of(found, choices).shift or 0.0:
            found.note("depth_shift", "repair", *_shift_texts(found.column.name, shift, wanted))
        track = Track(found, depth, shift, found.values[rows], table.lines[rows], reach)
        if len(track.logged) or words.curves[found.name].needs:
            tracks.append(track)
        else:
            run.notes += [note for note in found.notes if note.code in ("impossible_values", "dead_stretch")]
    return tracks


def stated_shift(run: Run, choices: ReadingChoices) -> float:
    """What the well file adds to all the depths of a run's file."""
    general = choices.curves.get("depth", CurveChoice())
    return (choice_for(run.table.file, choices).shift or 0.0) + (general.shift or 0.0)


def file_shift(run: Run, unit: DepthUnit, choices: ReadingChoices) -> float:
    """The stated shift, with a note of it."""
    file = run.table.file
    if shift := stated_shift(run, choices):
        run.notes.append(Note("depth_shift", "repair", *_shift_texts(file, shift, unit), file))
    return shift


def _shift_texts(what: str, shift: float, unit: DepthUnit) -> tuple[str, str]:
    return (
        f"{what} was moved by {shift:+g} {unit}, as the well file asks.",
        f"{what}: глубины сдвинуты на {shift:+g} {term(unit)} по файлу скважины.",
    )


def choose(tracks: Sequence[Track], words: Vocabulary) -> dict[str, list[Track]]:
    """For each standard curve: the best track, then those that continue it."""
    chosen = {}
    for name in words.curves:
        if rivals := [track for track in tracks if track.found.name == name]:
            widest = max(track.coverage for track in rivals)
            rivals.sort(
                key=lambda track: (
                    track.coverage < _LEAST_COVERAGE * widest,
                    track.found.match.rank // 2,
                    track.coverage < _LEAST_COVERAGE_OF_RUN * widest,
                    track.found.match.rank,
                    -track.coverage,
                    track.found.table.file,
                )
            )
            repeat: str | None = name
            while repeat and (repeat := words.curves[repeat].repeat):
                taken = repeat in chosen or any(track.found.name == repeat for track in tracks)
                if not taken and (second := _second_pass(rivals)):
                    rivals = [track for track in rivals if track is not second]
                    chosen[repeat] = [_as_repeat(second, repeat, rivals[0])]
            chosen[name] = _with_continuations(rivals, words)
    return chosen


def _second_pass(rivals: list[Track]) -> Track | None:
    """The best of the other tracks that lie mostly over the first one's depths."""
    best, *others = rivals
    over = (track for track in others if _beyond(track.logged, [best]).mean() < 0.5 and not _is_copy(track, best))
    return next(over, None)


def _as_repeat(track: Track, name: str, first: Track) -> Track:
    found = replace(track.found, name=name, notes=[replace(note, curves=(name,)) for note in track.found.notes])
    en = f"{found.label} was taken as a repeat pass of {first.found.label}."
    ru = f"Кривая {found.label.ru} принята за повторный замер {first.found.label.ru}."
    found.note("repeat_pass", "assumption", en, ru)
    return replace(track, found=found)


def _with_continuations(rivals: list[Track], words: Vocabulary) -> list[Track]:
    best, *others = rivals
    used, passed = [best], []
    found = best.found
    for track in others:
        other = track.found
        comparable = (
            other.unit == found.unit
            and track.values.shape[1:] == best.values.shape[1:]
            and (words.curves[found.name].spliced or other.column.name == found.column.name)
        )
        # A few samples at either end are the same interval logged by another tool on the string.
        if comparable and _open_to(track, track.logged, used).sum() >= max(0.05 * len(track.logged), 1):
            used.append(_counted_as(track, found, words))
        elif not _is_copy(track, best):
            passed.append(other)
    if len(used) > 1:
        more = listed((track.found.label_beside(found) for track in used[1:]), 3)
        en = f"{found.column.name} was continued by {more}."
        ru = f"Кривая {found.column.name} продолжена кривой {more.ru}."
        found.note("spliced", "assumption", en, ru)
    if passed:
        found.note_chosen_over(passed)
    return used


def _counted_as(track: Track, first: Candidate, words: Vocabulary) -> Track:
    """A run in cps cannot continue one in cpm as it stands."""
    found = track.found
    if found.unit != "counts" or (ratio := counting_ratio(first, found, words)) is None:
        return track
    en = f"{found.label} was turned from {found.counted_in} to {first.counted_in}, as {first.label} is."
    ru = f"Кривая {found.label.ru} пересчитана в {term(first.counted_in or '')}, как у {first.label.ru}."
    found.note("converted", "repair", en, ru)
    return replace(track, values=track.values * ratio)


def _is_copy(track: Track, best: Track) -> bool:
    """Whether the best track holds all that this one does, so that there was nothing to choose."""
    if track.values.dtype.kind != "f" or track.values.shape[1:] != best.values.shape[1:]:
        return False
    values, _ = resample(track.logged, best.depth, best.values, best.reach)
    return bool(np.allclose(values, track.values[filled(track.values)], equal_nan=True))


def _open_to(track: Track, depth: Floats, used: Sequence[Track]) -> NDArray[np.bool_]:
    """Which depths a further track may supply. Only a separate run fills a gap: a twin would undo someone's editing."""

    def unread(wanted: Floats) -> NDArray[np.bool_]:
        return np.asarray(~np.any([covered(wanted, t.logged, t.reach) for t in used if len(t.logged)], axis=0))

    is_separate = len(track.logged) > 0 and unread(track.logged).mean() >= _LEAST_APART
    return _beyond(depth, used) | (is_separate and unread(depth))


def _beyond(depth: Floats, tracks: Sequence[Track]) -> NDArray[np.bool_]:
    """Which depths lie outside the intervals that the tracks span."""
    outside = np.ones(len(depth), dtype=bool)
    for track in tracks:
        if len(track.logged):
            outside &= (depth < track.logged[0]) | (depth > track.logged[-1])
    return outside


def common_grid(tracks: Sequence[Track]) -> Floats:
    """The depths of the first track's run, and those of later runs wherever it has none."""
    grid, reach = tracks[0].run_depth, tracks[0].reach
    for track in {id(track.run_depth): track for track in tracks[1:]}.values():
        if track.run_depth is not tracks[0].run_depth:
            grid = np.union1d(grid, track.run_depth[~covered(track.run_depth, grid, reach)])
            reach = max(reach, track.reach)
            check_size(None, len(grid), 1)
    check_size(None, len(grid), sum(track.found.column.width for track in tracks))
    return grid


def on_grid(tracks: Sequence[Track], grid: Floats) -> Curve:
    """One curve from a best track and its continuations."""
    curve = _resampled(tracks[0], grid)
    for count, track in enumerate(tracks[1:], 1):
        more = _resampled(track, grid)
        taken = _open_to(track, grid, tracks[:count]) & filled(more.values)
        mask = taken if more.values.ndim == 1 else taken[:, None]
        edges = np.flatnonzero(np.diff(taken, prepend=False, append=False)).reshape(-1, 2).tolist()
        splices = (Splice(start, stop, more.file, more.mnemonic, more.file_unit) for start, stop in edges)
        curve = replace(
            curve,
            values=np.where(mask, more.values, curve.values),
            lines=np.where(taken, more.lines, curve.lines),
            splices=(*curve.splices, *splices),
        )
    return curve


def _resampled(track: Track, grid: Floats) -> Curve:
    found = track.found
    values, nearest = resample(grid, track.depth, track.values, track.reach)
    used = nearest >= 0
    if (np.abs(track.depth[nearest[used]] - grid[used]) > 0.01 * track.reach).any():
        en = f"{found.column.name} was carried to the well's depths from its neighbouring samples."
        ru = f"Кривая {found.column.name} пересчитана на глубины скважины по соседним отсчётам."
        found.note("resampled", "repair", en, ru)
    lines = np.where(used, track.lines[nearest], 0).astype(np.int32)
    return Curve(values, found.unit, found.table.file, found.column.name, found.file_unit, lines)

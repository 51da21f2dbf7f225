"""Layers from depth samples: where the logs step, and each layer's mean readings."""

import math
from bisect import bisect_left, insort
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..logs import METRES_PER, Curve, LocalHint, Logs, Note

Rows = NDArray[np.intp]
Floats = NDArray[np.float64]

STEP_OF_RANGE = 0.1
"""A boundary needs one log to change by this share of its range in the well…"""
STEP_OF_NOISE = 5.0
"""…and by this many standard errors of its noise."""
WINDOWS = (1, 4, 16)
"""Lengths over which a step is sought, in least thicknesses. The long ones catch gradual change."""


@dataclass(frozen=True)
class Blocks:
    """Layers, each of which stands for the samples from `start` up to but not including `stop`."""

    layers: Logs
    start: Rows
    stop: Rows


def find_layers(
    samples: Logs,
    curves: Iterable[str],
    min_thickness_m: Floats,
    breaks: Sequence[float],
    lag_m: Floats | float = 0.0,
    geometric: Collection[str] = (),
) -> Logs:
    """Layers bounded by steps in these curves, by the ends of their gaps, and by the depths in `breaks`.

    `min_thickness_m` holds one value for the well or one for each sample. Only breaks make thinner layers.
    `lag_m` is how far the curves' steps lie above the boundaries, where they were recorded with a lag.
    The steps of the `geometric` curves are judged by their ratio.
    """
    depth = samples.depth
    size = len(depth)
    spacing = float(np.median(np.diff(depth))) if size > 1 else 1.0
    per_thickness = min_thickness_m / METRES_PER[samples.depth_unit] / spacing
    least = np.broadcast_to(np.maximum(np.ceil(per_thickness - 1e-6), 1).astype(np.intp), size)
    lag = np.broadcast_to(np.rint(lag_m / METRES_PER[samples.depth_unit] / spacing).astype(np.intp), size)
    present = {name: samples.curves[name].values for name in curves if name in samples.curves}
    logs = [np.log(_positive(values)) if name in geometric else values for name, values in present.items()]

    holes = np.flatnonzero(np.diff(depth) > spacing * np.maximum(least[1:], 3)) + 1
    forced = {int(np.searchsorted(depth, at)): at for at in breaks}
    changes = np.searchsorted(depth, [edge for hint in samples.local_hints for edge in (hint.top, hint.base)])
    cuts = sorted({0, size, *holes.tolist(), *forced, *changes.tolist()})
    for values in logs:
        _add_cuts(cuts, np.flatnonzero(np.diff(np.isnan(values))) + 1, least)
    steppers = [_Stepper(values) for values in logs]
    for window in np.unique(least).tolist():
        for length in WINDOWS:
            steps = _steps(steppers, window * length, size)
            steps = np.minimum(steps + lag[steps], size - 1)
            _add_cuts(cuts, steps[least[steps] == window], least * length)

    start, stop = np.array(cuts[:-1]), np.array(cuts[1:])
    edges = np.concatenate([[depth[0] - spacing / 2], (depth[1:] + depth[:-1]) / 2, [depth[-1] + spacing / 2]])
    for row, at in forced.items():
        edges[row] = at if 0 < row < size else edges[row]
    top = np.where(np.isin(start, holes), depth[start] - spacing / 2, edges[start])
    base = np.where(np.isin(stop, holes), depth[stop - 1] + spacing / 2, edges[stop])
    labels = tuple(str(number) for number in range(1, len(start) + 1))
    note = Note(
        "layers.picked",
        "assumption",
        "Layer boundaries were picked where the logs step; --layers takes your own.",
        "Границы пластов выбраны по скачкам кривых; свои границы задаёт ключ --layers.",
    )
    return Logs(samples.name, samples.depth_unit, top.round(6), base.round(6), labels, {}, notes=(note,))


def _add_cuts(cuts: list[int], candidates: Rows, clearance: Rows) -> None:
    """Take each candidate in turn if it stands clear of the cuts so far."""
    for row, clear in zip(candidates.tolist(), clearance[candidates].tolist(), strict=True):
        at = bisect_left(cuts, row)
        if row - cuts[at - 1] >= clear and cuts[at] - row >= clear:
            insort(cuts, row)


class _Stepper:
    """One log, with what every length of window needs of it worked out once."""

    def __init__(self, values: Floats) -> None:
        known = values[~np.isnan(values)]
        self._sums, self._counts = _running_totals(values)
        self._floor, self._noise = math.inf, 0.0
        if known.size >= 2:
            low, high = np.percentile(known, [5, 95])
            self._floor = max(STEP_OF_RANGE * (high - low), 1e-6 * (np.abs(known).max() or 1.0))
            self._noise = np.median(np.abs(np.diff(known))) / 0.954  # The median of |a − b| for two unit normals.

    def contrast(self, window: int) -> Floats:
        """The change of the mean from each window to the next, in units of the least step that counts."""
        sums, counts = (totals[window:] - totals[:-window] for totals in (self._sums, self._counts))
        means = np.where(window <= 2 * counts, sums / np.maximum(counts, 1), np.nan)
        least = max(self._floor, STEP_OF_NOISE * self._noise * math.sqrt(2 / window))
        return np.asarray(np.fmax(np.abs(means[window:] - means[:-window]) / least, 0))


def _steps(logs: Sequence[_Stepper], window: int, size: int) -> Rows:
    """The rows at which the logs differ most between the windows above and below, strongest first."""
    rows = np.arange(window, size - window + 1)
    if len(rows) < 1 or not logs:
        return rows[:0]
    contrasts = np.array([log.contrast(window) for log in logs])
    # Rounded, so that the last digit of a unit conversion cannot break a tie.
    strength = np.pad(np.sqrt(np.square(contrasts).sum(axis=0)).round(5), 1)
    is_peak = (strength[1:-1] > strength[:-2]) & (strength[1:-1] >= strength[2:])
    peaks = np.flatnonzero(is_peak & (contrasts.max(axis=0).round(5) > 1))
    return rows[peaks[np.argsort(-strength[1:-1][peaks], kind="stable")]]


def average(samples: Logs, layers: Logs, reciprocal: Collection[str], geometric: Collection[str] = ()) -> Blocks:
    """The layers with the mean of each curve. A curve that the layers already have stands as it is."""
    depth = samples.depth
    start, stop = (np.searchsorted(depth, edge - 1e-6) for edge in (layers.top, layers.base))
    # A layer thinner than the sampling takes the next sample.
    stop = np.where((start == stop) & (start > 0) & (stop < len(depth)), stop + 1, stop)
    curves = {
        name: _mean_curve(curve, start, stop, name in reciprocal, name in geometric)
        for name, curve in samples.curves.items()
    }
    if scales := [hint for hint in samples.local_hints if hint.key == "neutron.scale"]:
        curves["neutron"] = _mean_on_one_scale(samples, scales, layers.depth, start, stop)
    averaged = replace(
        layers,
        name=samples.name,
        curves=curves | dict(layers.curves),
        hints=samples.hints,
        local_hints=samples.local_hints,
        notes=samples.notes + layers.notes,
        files=samples.files + layers.files,
    )
    return Blocks(averaged, start, stop)


def _mean_curve(curve: Curve, start: Rows, stop: Rows, reciprocal: bool, geometric: bool) -> Curve:
    middle = np.minimum((start + stop) // 2, len(curve.values) - 1)
    values: NDArray[Any]
    if curve.values.dtype.kind != "f":
        values = np.where(stop > start, curve.values[middle], "")
    elif reciprocal:
        with np.errstate(divide="ignore"):
            values = 1 / span_means(1 / _positive(curve.values), start, stop)
    elif geometric:
        values = np.exp(span_means(np.log(_positive(curve.values)), start, stop))
    else:
        values = span_means(curve.values, start, stop)
    return replace(curve, values=values, lines=curve.lines[middle])


def _mean_on_one_scale(samples: Logs, scales: Sequence[LocalHint], middles: Floats, start: Rows, stop: Rows) -> Curve:
    """A layer across a change of the neutron's scale is read on the scale of its middle, from that part alone."""
    edges = np.unique([(hint.top, hint.base) for hint in scales])
    bounds = np.concatenate([[0], np.searchsorted(samples.depth, edges), [len(samples)]])
    part = np.searchsorted(edges, middles, side="right")
    start, stop = (np.clip(rows, bounds[part], bounds[part + 1]) for rows in (start, stop))
    return _mean_curve(samples.curves["neutron"], start, stop, reciprocal=False, geometric=False)


def _positive(values: Floats) -> Floats:
    return np.where(values > 0, values, np.nan)


def span_means(values: Floats, start: Rows, stop: Rows) -> Floats:
    """The mean of the known values in each span of rows; unknown where they are under half of it."""
    sums, counts = _running_totals(values)
    count = counts[stop] - counts[start]
    enough = (count > 0) & (stop - start <= 2 * count.T).T
    return np.where(enough, (sums[stop] - sums[start]) / np.maximum(count, 1), np.nan)


def _running_totals(values: Floats) -> tuple[Floats, NDArray[np.int32]]:
    """The sum and the count of the known values above each row, and above the end."""
    unknown = np.isnan(values.T)
    sums, counts = (np.zeros((*values.shape[1:], len(values) + 1), kind) for kind in (np.float64, np.int32))
    sums[..., 1:], counts[..., 1:] = values.T, ~unknown
    np.copyto(sums[..., 1:], 0, where=unknown)
    return np.cumsum(sums, axis=-1, out=sums).T, np.cumsum(counts, axis=-1, dtype=np.int32, out=counts).T

"""What the beds above and below say of a row."""

from typing import Annotated

import numpy as np
from numpy.typing import NDArray

from ...language.formulas import Array, Table, well_formula
from ...language.units import Alike, Metres, Percent, Plain
from .response import Kinds
from .solving import traits_of

_MARGIN = 1e-4
"""It keeps a sample that lies exactly at a reach inside it, whatever unit the depths came in."""
_SLICE = 1.0
"""The thickness, in metres, of the slices in which the rocks of the neighbours are counted."""
_STEPS_CHECKED = 4096
_FEWEST_SAMPLES = 9


def window_sums(values: Array, depth: Array, reach: float) -> Array:
    """Along the last axis, the sum within reach of each depth. The depths rise."""
    size = len(depth)
    step = (depth[-1] - depth[0]) / max(size - 1, 1)
    regular = step > 0 and np.ptp(np.diff(depth[:: size // _STEPS_CHECKED + 1])) < step / 10
    half = min(int((reach + _MARGIN) / step), size) if regular else 0
    sums = np.zeros((*values.shape[:-1], size + 2 * half + 1), np.result_type(values, np.int32))
    sums[..., half + 1 : half + 1 + size] = values
    np.cumsum(sums, axis=-1, dtype=sums.dtype, out=sums)
    if regular:
        return sums[..., 2 * half + 1 :] - sums[..., :size]
    first, last = (np.searchsorted(depth, depth + side * (reach + _MARGIN)) for side in (-1, 1))
    return np.asarray(sums.take(last, axis=-1) - sums.take(first, axis=-1))


def _downwards(depth: Array) -> NDArray[np.intp] | slice:
    return np.argsort(depth, kind="stable") if (depth[1:] < depth[:-1]).any() else slice(None)


@well_formula
def level_nearby(values: Alike[Array], depth: Metres[Array], reach: Metres[float]) -> Alike[Array]:
    """The mean of the known values within reach of each depth"""
    known = ~np.isnan(values)
    if not known.any():
        return np.array([np.nan])
    order = _downwards(depth)
    sums, counts = (window_sums(part[order], depth[order], reach) for part in (np.where(known, values, 0), known))
    level = np.divide(sums, counts, out=sums)
    return np.asarray(level if isinstance(order, slice) else level[np.argsort(order)])


@well_formula
def ripple_nearby(
    values: Alike[Array], level: Alike[Array], depth: Metres[Array], reach: Metres[float]
) -> Alike[Array]:
    """(The mean of √|value − level| within reach)², which few spikes do not move

    It is unknown where the rows are too few, or the curve does not move at all.
    """
    if len(depth) < _FEWEST_SAMPLES or np.median(np.abs(np.diff(depth[:1000]))) * _FEWEST_SAMPLES > 2 * reach:
        return np.array([np.nan])
    ripple = level_nearby(np.sqrt(np.abs(values - level)), depth, reach) ** 2
    return np.where(ripple > _MARGIN, ripple, np.nan)


@well_formula
def company_of_each_rock(
    weights: Percent[Array],
    depth: Metres[Array],
    company: Annotated[Table, "reach m, floor 1, power 1"],
    kinship: Plain[Table],
) -> Plain[Array]:
    """For each rock, the product over the reaches of (its share among the rows within reach + the floor) ^ power

    A rock's share includes that of its kin.
    """
    if weights.ndim == 1:
        return np.array([np.nan])
    order = _downwards(depth)
    slices = np.floor((depth[order] - depth.min() + _MARGIN) / _SLICE)
    starts = np.flatnonzero(np.diff(slices, prepend=-1))
    by_rock, unweighed = weights.T[:, order], np.isnan(weights[order, 0])
    shares = np.add.reduceat(np.where(unweighed, 0, by_rock) if unweighed.any() else by_rock, starts, axis=1)
    counted = np.vstack([np.array(list(kinship.values())) @ shares, shares.sum(axis=0)])
    favour = np.zeros_like(shares)
    for reach, floor, power in zip(company["reach"], company["floor"], company["power"], strict=True):
        sums = window_sums(counted, slices[starts] * _SLICE, reach)
        counted_nearby = np.maximum(sums[-1], 1)
        for of_rock, nearby in zip(favour, sums, strict=False):
            of_rock += power * np.log(np.maximum(nearby, 0) / counted_nearby + floor)
    slice_of_row = np.empty(len(depth), np.intp)
    slice_of_row[order] = np.repeat(np.arange(len(starts)), np.diff(starts, append=len(depth)))
    return np.asarray(np.exp(favour, out=favour).take(slice_of_row, axis=1).T)


@well_formula
def company_of_each_trait(
    traits: Percent[Array],
    weight: Percent[Array],
    depth: Metres[Array],
    kinds: Kinds,
    company: Annotated[Table, "reach m, floor 1, power 1"],
) -> Plain[Array]:
    """For each trait, ((its weight among the rows within reach + floor) / (its usual share + floor)) ^ power

    A row counts by the weight of the rock that the kinds are of.
    """
    if traits.ndim == 1:
        return np.array([np.nan])
    (reach,), (floor,), (power,) = company["reach"], company["floor"], company["power"]
    order, solved = _downwards(depth), ~np.isnan(traits[:, 0])
    counts = np.where(solved, weight, 0) / 100
    counted = np.vstack([np.nan_to_num(traits.T) / 100 * counts, counts, ~np.isnan(weight)])
    *found, of_rock, rows = np.maximum(window_sums(counted[:, order], depth[order], reach), 0)
    usual = traits_of(kinds) @ kinds["share"] / kinds["share"].sum()
    odds = ((np.array(found) + floor * rows) / (np.outer(usual, of_rock) + floor * rows)) ** power
    return np.asarray(odds.T if isinstance(order, slice) else odds.T[np.argsort(order)])

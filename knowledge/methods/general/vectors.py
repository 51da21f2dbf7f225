"""Vectors: several numbers to a row. A vector that is unknown comes to a formula as a plain column of NaN."""

import numpy as np

from ...language.formulas import Array, formula
from ...language.units import Alike, AnyUnit, Percent, Plain


@formula
def entry(vector: AnyUnit[Array], place: Plain[float], *more: Plain[float]) -> AnyUnit[Array]:
    """The entry at this place, counted from 1; with more places, the sum of their entries"""
    return vector if vector.ndim == 1 else sum((vector[:, int(at) - 1] for at in more), vector[:, int(place) - 1])


@formula
def side_by_side(*entries: AnyUnit[Array]) -> AnyUnit[Array]:
    """The terms as the entries of one vector"""
    return np.array(np.broadcast_arrays(*map(np.atleast_1d, entries))).T


@formula
def largest_entry(vector: Alike[Array]) -> Alike[Array]:
    """The largest of the entries that are known"""
    return vector if vector.ndim == 1 else np.fmax.reduce(vector, axis=1)


@formula
def named_by_largest(vector: AnyUnit[Array], *words: Plain[float]) -> AnyUnit[Array]:
    """The name of the largest entry"""
    if vector.ndim == 1:
        return vector
    return np.where(np.isnan(vector[:, 0]), np.nan, np.take(words, np.fmax(vector, -np.inf).argmax(axis=1)))


@formula
def only_entry(word: AnyUnit[Array], size: Plain[float], *places: Plain[float]) -> Percent[Array]:
    """100 in the entry that the word names, and 0 in the others"""
    place = np.take((*places, -1), np.nan_to_num(word, nan=-1).astype(int))[:, None]
    return np.where(place < 0, np.nan, 100.0 * (place == np.arange(size)))


@formula
def nearness(value: Alike[Array], *marks: Alike[float]) -> Alike[Array]:
    """For each mark, minus the value's distance from it"""
    return np.asarray(-np.abs(value[:, None] - np.array(marks)))


@formula
def as_multiples(vector: AnyUnit[Array], *units: AnyUnit[Array]) -> Plain[Array]:
    """Each entry over its own unit"""
    return vector if vector.ndim == 1 else vector / side_by_side(*units)


@formula
def scaled_by(vector: AnyUnit[Array], factor: Plain[float]) -> AnyUnit[Array]:
    """Each entry times the factor"""
    return vector * factor

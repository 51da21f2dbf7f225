"""The weights of the rocks: percentages that add up to 100, one for each rock in the order of `rock_kinds`."""

from functools import reduce
from typing import Annotated

import numpy as np

from ...language.formulas import Array, Table, formula
from ...language.units import AnyUnit, Percent, Plain
from ..general.vectors import side_by_side
from .response import Kinds

_ROWS_AT_ONCE = 4096


def _as_percent(odds: Array) -> Array:
    odds *= 100 / odds.sum(axis=0)
    return odds


def sign_values(signs: Array, effects: Table) -> Array:
    """Each sign within its bounds, and 0 where it is unknown. There is one row a sign."""
    bounded = np.clip(signs, effects["least"][:, None], effects["most"][:, None])
    bounded[np.isnan(bounded)] = 0
    return np.asarray(bounded)


@formula
def weighed_by_signs(
    fits: Percent[Array],
    trust: Plain[float],
    effects: Annotated[Table, "for each unit of the sign"],
    *signs: AnyUnit[Array],
) -> Percent[Array]:
    """fit ^ trust × exp(Σ effect × sign), with each sign kept within its bounds, as percentages"""
    if fits.ndim == 1:
        return fits
    of_rocks = np.array([column for name, column in effects.items() if name not in ("least", "most")])
    weights = np.empty(fits.shape[::-1])
    for start in range(0, len(fits), _ROWS_AT_ONCE):
        rows = slice(start, start + _ROWS_AT_ONCE)
        seen = sign_values(np.array([sign[rows] for sign in signs]), effects)
        weights[:, rows] = _as_percent(np.exp(trust * np.log(fits[rows].T) + of_rocks @ seen))
    return weights.T


@formula
def reweighed(weights: Percent[Array], odds: Plain[Array]) -> Percent[Array]:
    """weight × odds for each rock, as percentages; the weights themselves where the odds are unknown"""
    if weights.ndim == 1 or odds.ndim == 1:
        return weights
    unknown = np.isnan(odds[:, :1])
    return _as_percent((weights * (np.where(unknown, 1, odds) if unknown.any() else odds)).T).T


@formula
def reweighed_by_table(weights: Percent[Array], odds: Plain[Table]) -> Percent[Array]:
    """weight × the table's odds for each rock, as percentages"""
    return reweighed(weights, np.concatenate(list(odds.values()))[None])


@formula
def odds_together(*odds: Plain[Array]) -> Plain[Array]:
    """The odds as the entries of one vector, with 1 for those that are unknown"""
    return np.nan_to_num(side_by_side(*odds), nan=1)


@formula
def odds_held_to(chosen: Percent[Array], odds: Plain[float]) -> Plain[Array]:
    """These odds for the entry that is chosen, and 1 for the others"""
    return np.asarray(odds ** (chosen / 100))


@formula
def odds_multiplied(*vectors: Plain[Array]) -> Plain[Array]:
    """The product, entry by entry, of the vectors that are known"""
    return reduce(np.multiply, (np.nan_to_num(odds, nan=1) for odds in vectors if odds.ndim > 1))


@formula
def odds_of_minerals(kinds: Kinds, made_of: Kinds) -> Plain[Table]:
    """For each rock, the share of its kinds that is left when only the listed minerals are allowed"""
    left, whole = (np.bincount(kinds["rock"].astype(int), table["share"]) for table in (made_of, kinds))
    return {"odds": left / whole}


@formula
def with_kin_pooled(weights: Percent[Array], one: Plain[float], other: Plain[float]) -> Percent[Array]:
    """The weights, with those at two places both given to the heavier of the two"""
    if weights.ndim == 1:
        return weights
    pooled, (first, second) = weights.copy(), (weights[:, int(place) - 1] for place in (one, other))
    pooled[:, int(one) - 1] = (first + second) * (first >= second)
    pooled[:, int(other) - 1] = (first + second) * (first < second)
    return pooled


@formula
def other_rocks(weights: Percent[Array]) -> Percent[Array]:
    """The weights without the largest, and without the last, which stands for no known rock"""
    if weights.ndim == 1:
        return weights
    others = weights.copy()
    others[np.arange(len(weights)), weights.argmax(axis=1)] = others[:, -1] = 0
    return others


@formula
def shading_together(weights: Percent[Array], shading: Plain[Table], habits: Plain[Table]) -> Percent[Array]:
    """The weights of the rocks that shade into the heaviest; near a tie, into either"""
    if weights.ndim == 1:
        return weights
    leading = _as_percent(weights.T ** habits["sharpness"][0])
    return _as_percent(weights.T * (np.array(list(shading.values())).T @ leading)).T


@formula
def weight_of(weights: Percent[Array], chosen: Percent[Array]) -> Percent[Array]:
    """The entry that is chosen"""
    return np.asarray((weights * chosen).sum(axis=1) / 100) if weights.ndim == chosen.ndim == 2 else np.array([np.nan])

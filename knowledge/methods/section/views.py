"""The clouds as a batch of rows sees them: through the logs that it has, with its fluid, and with its logs' troubles.

A missing log is left out of the clouds, and a doubtful one has a wider spread. Nothing else differs between rows.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import product
from typing import Annotated, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ...language.formulas import Array, Table, formula
from ...language.units import Barns
from .clouds import LOGS, SEEN, Clouds, clouds_of
from .response import DENSITY, Conditions

Rows = NDArray[np.intp]
Spreads: TypeAlias = Annotated[Table, "each log's own unit"]

FLUID = 3
"""A row's evidence starts with its fluid's density and slowness and a rough porosity. LOGS and KNOWN follow."""
TROUBLES = ("bad_hole", "neutron", "slowness", "pe")
"""The columns of the table of spreads that say what a trouble adds. A row has a chance of each."""

_ORIGIN = np.array([2.4, 25, 300, 0.5, 4, 1.5, 3, 20, 20, 20, 0])
"""Near the middle of all rocks. Squares of the distance from it lose no digits."""
_FLUID_STEPS = np.array([0.02, 10.0])
"""Rows whose fluids agree this closely share their clouds, and their logs are corrected for the rest."""
_ROWS_AT_ONCE = 512
"""Few enough that the working arrays stay in the processor's cache."""


class RockModel:
    """The tables that make the clouds, as a key: a run makes them anew, and mostly as the run before did."""

    def __init__(self, kinds: Table, end_points: Table, neutron: Table, spreads: Table, habits: Table) -> None:
        self.kinds, self.end_points, self.neutron, self.spreads, self.habits = (
            kinds,
            end_points,
            neutron,
            spreads,
            habits,
        )
        tables = (kinds, end_points, neutron, spreads, habits)
        self._content = tuple((name, cells.tobytes()) for table in tables for name, cells in table.items())
        self._hash = hash(self._content)

    def __hash__(self) -> int:
        return self._hash

    def __eq__(self, other: object) -> bool:
        return isinstance(other, RockModel) and self._content == other._content

    def clouds(self, fluid_density: float, fluid_slowness: float) -> Clouds:
        gas_density = self.end_points["gas"][DENSITY]
        given = Conditions(self.end_points, self.neutron, fluid_density, fluid_slowness, gas_density)
        return clouds_of(self.kinds, given, self.spreads["sound"], self.habits)


@dataclass(frozen=True)
class View:
    clouds: Clouds
    share: Array
    seen: Rows
    freedom: float
    """Student's degrees of freedom, raised if need be so that the tail's power is whole and quick to take."""

    @cached_property
    def precision(self) -> Array:
        return np.asarray(np.linalg.inv(self.clouds.covariance[:, self.seen[:, None], self.seen]), dtype=float)

    @cached_property
    def offset(self) -> Array:
        """For each kind, the matrix that takes a batch's terms to their offset from its mean."""
        identity = np.broadcast_to(np.eye(len(self.seen)), self.precision.shape)
        return np.concatenate([identity, (_ORIGIN[self.seen] - self.clouds.mean[:, self.seen])[:, :, None]], axis=2)

    @cached_property
    def height(self) -> Array:
        return np.asarray(self.share * np.sqrt(np.linalg.det(self.precision)))[:, None]

    @cached_property
    def _form(self) -> Array:
        form = self.offset.mT @ self.precision @ self.offset / self.freedom
        form[:, -1, -1] += 1
        first, second = np.triu_indices(len(self.seen) + 1)
        return np.asarray(form[:, first, second] * np.where(first == second, 1, 2))

    def remoteness(self, terms: Array, kinds: slice = slice(None)) -> Array:
        """1 + (squared distance) / freedom, from each kind to each row."""
        products: Array = np.concatenate([term * terms[at:] for at, term in enumerate(terms)])
        return np.asarray(self._form[kinds] @ products)

    def likelihood(self, remoteness: Array, kinds: slice = slice(None)) -> Array:
        """Student's density, times the kind's share."""
        result = base = 1 / remoteness
        for bit in f"{round(self.freedom + len(self.seen)) // 2:b}"[1:]:
            result = result * result
            if bit == "1":
                result *= base
        return np.asarray(result * self.height[kinds])

    @cached_property
    def usual(self) -> tuple[Array, Array]:
        """For each kind, the mean and the spread of SOLVED before any log is seen."""
        return self.clouds.mean[:, SEEN:], np.sqrt(self.clouds.covariance.diagonal(axis1=1, axis2=2)[:, SEEN:])

    @cached_property
    def solver(self) -> tuple[Array, Array]:
        """For each kind, the matrix that takes the terms to SOLVED, and the variance that each is left with."""
        mean, covariance = self.clouds
        with_logs = covariance[:, SEEN:, self.seen]
        gain = with_logs @ self.precision
        linear = gain @ self.offset
        linear[:, :, -1] += mean[:, SEEN:]
        return linear, np.maximum(covariance.diagonal(axis1=1, axis2=2)[:, SEEN:] - (gain * with_logs).sum(axis=2), 0)


def view_of(model: RockModel, clouds: Clouds, seen: Rows, troubles: tuple[str, ...] = ()) -> View:
    mean, covariance = clouds.mean.copy(), clouds.covariance.copy()
    for name in troubles:
        mean[:, : len(LOGS)] += model.spreads[f"{name}_bias"]
        covariance[:, range(len(LOGS)), range(len(LOGS))] += model.spreads[name] ** 2
    freedom = 2 * np.ceil((model.habits["freedom"][0] + len(seen)) / 2) - len(seen)
    return View(Clouds(mean, covariance), model.kinds["share"], seen, float(freedom))


_clouds = lru_cache(maxsize=64)(RockModel.clouds)


@lru_cache(maxsize=512)
def _view(model: RockModel, fluid: tuple[float, ...], pattern: int, troubles: tuple[str, ...]) -> View:
    return view_of(model, _clouds(model, *fluid), np.flatnonzero(pattern >> np.arange(SEEN) & 1), troubles)


@formula
def with_pe_spread(spreads: Spreads, pe: Barns[float]) -> Spreads:
    """The spreads with this one for a sound PE"""
    return {**spreads, "sound": np.where(np.arange(SEEN) == LOGS.index("pe"), pe, spreads["sound"])}


def readings_of(evidence: Array) -> tuple[Array, Array]:
    """The fluid that each row's clouds are made for, and its LOGS and KNOWN as the clouds have them, one a line."""
    fluid, readings = evidence.T[:2], np.full((SEEN, len(evidence)), np.nan)
    readings[: evidence.shape[1] - FLUID] = evidence.T[FLUID:]
    nearest = np.rint(fluid / _FLUID_STEPS[:, None]) * _FLUID_STEPS[:, None]
    readings[[LOGS.index("density"), LOGS.index("slowness")]] -= (fluid - nearest) * np.nan_to_num(evidence[:, 2]) / 100
    for name, scale in (("gamma", np.log), ("resistivity", np.log10)):
        readings[LOGS.index(name)] = scale(readings[LOGS.index(name)])
    return nearest, readings


def terms_of(readings: Array, seen: Rows) -> Array:
    """The readings that are seen, from the origin, and then 1."""
    return np.vstack([readings[seen] - _ORIGIN[seen, None], np.ones(readings.shape[1])])


@dataclass(frozen=True)
class Batch:
    view: View
    troubled: Array
    """1 for each of the troubles that the view has."""
    rows: Rows
    chance: Array
    terms: Array


def batches(evidence: Array, doubts: Array, least_chance: float, model: RockModel) -> Iterator[Batch]:
    """A row stands in a batch for each set of troubles that it may have. A chance fades out below the least."""
    fluids, readings = readings_of(evidence)
    patterns = (1 << np.arange(SEEN)) @ np.isfinite(readings)
    doubts = np.nan_to_num(doubts) if doubts.ndim > 1 else np.zeros((len(evidence), len(TROUBLES)))
    states = [(0, 1) if doubt.max() > least_chance else (0,) for doubt in doubts.T]
    for troubled in map(np.array, product(*states)):
        troubles = tuple(name for name, has in zip(TROUBLES, troubled, strict=True) if has)
        chance = np.where(troubled, doubts, 1 - doubts).prod(axis=1) - least_chance
        for among in _alike(np.flatnonzero((chance > 0) & (patterns > 0)), patterns, *fluids):
            view = _view(model, tuple(fluids[:, among[0]].tolist()), int(patterns[among[0]]), troubles)
            for start in range(0, len(among), _ROWS_AT_ONCE):
                rows = among[start : start + _ROWS_AT_ONCE]
                yield Batch(view, troubled, rows, chance[rows], terms_of(readings[:, rows], view.seen))


def _alike(rows: Rows, *columns: Array) -> list[Rows]:
    """The rows of each combination of the columns' values."""
    keys = np.array([column[rows] for column in columns])
    order = np.lexsort(keys)
    return np.split(rows[order], np.flatnonzero(np.diff(keys[:, order]).any(axis=0)) + 1) if len(rows) else []

"""The weighing of rocks in edition 2."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray

from ..language.formulas import Array, Table, formula
from .response import DENSITY, Composition, Conditions, minerals_in, response

LOGS = ("density", "neutron", "slowness", "gamma_index", "gamma", "resistivity", "pe")
"""Gamma is weighed as ln(API), and resistivity as log10 of its ratio to the water's."""
_SLOWNESS, _GAMMA, _RESISTIVITY = map(LOGS.index, ("slowness", "gamma", "resistivity"))
_ORIGIN = np.array([2.4, 25, 300, 0.5, 4, 1.5, 3])
"""Near the middle of all rocks. Squares of the distance from it lose no digits."""
_FLUID_STEPS = (0.02, 10.0)
"""Rows whose fluid density and slowness agree this closely share their clouds."""
_ROWS_AT_ONCE = 2048
"""Few enough that the working arrays stay in the processor's cache."""

Rows = NDArray[np.intp]


@dataclass(frozen=True)
class Clouds:
    mean: Array
    covariance: Array
    porosity: Array
    porosity_covariance: Array
    """With each log."""
    log_share: Array

    def seen_by(self, logged: Rows, bad_hole: bool, spreads: Table) -> "Clouds":
        """The same clouds in these logs alone."""
        mean, covariance = self.mean, self.covariance
        if bad_hole:
            mean, covariance = mean + spreads["bad_hole_bias"], covariance + np.diag(spreads["bad_hole"] ** 2)
        return replace(
            self,
            mean=mean[:, logged],
            covariance=covariance[:, logged[:, None], logged],
            porosity_covariance=self.porosity_covariance[:, logged],
        )


def plain_conditions(fluid_density: float, fluid_slowness: float, tools: Sequence[Table], habits: Table) -> Conditions:
    """With an ordinary gas and clay. `tools` holds the end points and the neutron's three tables."""
    ends, dolomite, sandstone, clay = tools
    ordinary = (habits["one_plus_c"][0], ends["gas"][DENSITY], ends["clay"][DENSITY])
    return Conditions(ends, fluid_density, fluid_slowness, dolomite, sandstone, clay, *ordinary)


def clouds_of(kinds: Table, given: Conditions, spreads: Table, habits: Table) -> Clouds:
    """Variation 0 is the usual composition, and each other moves one of its parts by that part's spread."""
    habit = {name: float(value[0]) for name, value in habits.items()}
    minerals = minerals_in(kinds, given.end_points)
    moved = np.eye(6 + len(minerals))[:, :, None]
    porosity = kinds["porosity"] + moved[1] * kinds["porosity_spread"]
    more_clay = moved[2] * kinds["clay_spread"]
    more_gamma = moved[3] * kinds["gamma_index_spread"] + habit["gamma_of_clay"] * more_clay / 100
    towards = {name: moved[6 + at] * habit["mixing"] * np.sqrt(kinds[name]) for at, name in enumerate(minerals)}
    rock = Composition(
        minerals={name: kinds[name] * (1 - sum(towards.values())) + towards[name] for name in minerals},
        porosity=porosity / 100,
        clay=(kinds["clay"] + more_clay) / 100,
        softness=kinds["softness"] + moved[4] * kinds["softness_spread"],
        gas=kinds.get("gas_saturation", 0) * (1 + moved[5] * habit["gas_variation"]) / 100,
        oil=kinds.get("oil_saturation", 0) / 100,
    )
    density, neutron, slowness, pe = response(rock, given)
    gamma = np.log(kinds["api"]) + more_gamma * habit["api_contrast"] / (kinds["api"] + habit["api_floor"])
    conducting = rock.porosity + habit["clay_conduction"] * rock.clay + habit["least_conduction"]
    resistivity = kinds["resistivity"] - habit["cementation"] * np.log10(conducting)
    logs = np.stack([density, neutron, slowness, kinds["gamma_index"] + more_gamma, gamma, resistivity, pe], axis=-1)

    steps = (logs[1:] - logs[0]).transpose(1, 2, 0)
    noise = spreads["sound"] * np.where(np.arange(len(LOGS)) < 3, kinds["scatter"][:, None], 1)
    noise[:, _SLOWNESS] *= 1 - kinds.get("steadiness", 0)
    noise[:, _RESISTIVITY] = np.hypot(noise[:, _RESISTIVITY], kinds["resistivity_spread"])
    covariance = steps @ steps.mT + np.eye(len(LOGS)) * noise[:, None] ** 2
    with_porosity = steps[:, :, 0] * kinds["porosity_spread"][:, None]
    return Clouds(logs[0], covariance, kinds["porosity"], with_porosity, np.log(kinds["share"] / 100))


def tail_power(logs: int, habits: Table) -> int:
    """Half of Student's degrees of freedom and the logs together, made whole so that the power is quick to take."""
    return int(np.ceil((habits["freedom"][0] + logs) / 2))


def from_centre(clouds: Clouds, logged: Rows) -> Array:
    """For each cloud, the matrix that takes readings and 1, as `_terms` has them, to their offset from its mean."""
    identity = np.broadcast_to(np.eye(len(logged)), clouds.covariance.shape)
    return np.concatenate([identity, (_ORIGIN[logged] - clouds.mean)[:, :, None]], axis=2)


def quadratic_forms(clouds: Clouds, logged: Rows, freedom: float) -> tuple[Array, Array]:
    """For each cloud, 1 + (squared distance) / freedom as coefficients of `squares`; and its height at the centre."""
    offset = from_centre(clouds, logged)
    form = offset.mT @ np.linalg.solve(clouds.covariance, offset) / freedom
    form[:, -1, -1] += 1
    first, second = np.triu_indices(len(logged) + 1)
    height = np.exp(clouds.log_share - np.linalg.slogdet(clouds.covariance)[1] / 2)
    return form[:, first, second] * np.where(first == second, 1, 2), height


def _terms(readings: Array, logged: Rows) -> Array:
    terms = np.ones((len(logged) + 1, readings.shape[1]))
    np.subtract(readings, _ORIGIN[logged, None], out=terms[:-1])
    return terms


def squares(readings: Array, logged: Rows) -> Array:
    """The products of each pair among the readings and 1. Readings and results have one row a log or a pair."""
    terms = _terms(readings, logged)
    products, start = np.empty((len(terms) * (len(terms) + 1) // 2, terms.shape[1])), 0
    for at, term in enumerate(terms):
        np.multiply(term, terms[at:], out=products[start : (start := start + len(terms) - at)])
    return products


def on_weighing_scales(logs: Sequence[Array]) -> list[Array]:
    scales = {_GAMMA: np.log, _RESISTIVITY: np.log10}
    return [scales[place](log) if place in scales else log for place, log in enumerate(logs)]


class _Tables:
    """The kinds and the model's tables, as a key: a run makes them anew, and mostly as the run before did."""

    def __init__(self, *tables: Table) -> None:
        self.tables = tables
        self._content = tuple(
            tuple((name, cells.shape, cells.tobytes()) for name, cells in table.items()) for table in tables
        )
        self._hash = hash(self._content)

    def __hash__(self) -> int:
        return self._hash

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Tables) and self._content == other._content


@dataclass(frozen=True)
class _View:
    """The clouds as rows with the same logs, hole and fluid see them."""

    logged: Rows
    clouds: Clouds
    form: Array
    height: Array
    power: int

    def closeness(self, readings: Array) -> Array:
        """To each kind, for each row. Times the kind's height, it is the likelihood times the kind's share."""
        base = self.form @ squares(readings, self.logged)
        result = np.reciprocal(base, out=base)
        for bit in f"{self.power:b}"[1:]:
            result = np.square(result, out=None if result is base else result)
            if bit == "1":
                result *= base
        return np.asarray(result)

    @cached_property
    def trial_terms(self) -> tuple[Array, Array, Array]:
        """For each cloud: what takes readings and 1 to each log's distance from what the others predict, in spreads,
        and to the porosity; those spreads; and how far each log moves the porosity."""
        clouds = self.clouds
        precision, offset = np.linalg.inv(clouds.covariance), from_centre(clouds, self.logged)
        spread = precision.diagonal(axis1=1, axis2=2) ** -0.5
        gain = clouds.porosity_covariance[:, None] @ precision
        linear = np.concatenate([spread[:, :, None] * precision, gain], axis=1) @ offset
        linear[:, -1, -1] += clouds.porosity
        return linear, spread, gain[:, 0]


@lru_cache(maxsize=256)
def _clouds(key: _Tables, density: float, slowness: float, gas_odds: float) -> Clouds:
    kinds, *tools, spreads, habits = key.tables
    whole = clouds_of(kinds, plain_conditions(density, slowness, tools, habits), spreads, habits)
    return replace(whole, log_share=whole.log_share + np.log(gas_odds) * (kinds.get("gas_saturation", 0) > 0))


@lru_cache(maxsize=1024)
def _view(key: _Tables, fluid: tuple[float, ...], code: int) -> _View:
    """`code` has a bit for each log that is there, and a last one for a bad hole."""
    *_, spreads, habits = key.tables
    logged = np.flatnonzero(code >> np.arange(len(LOGS)) & 1)
    clouds, power = (
        _clouds(key, *fluid).seen_by(logged, code >> len(LOGS) > 0, spreads),
        tail_power(len(logged), habits),
    )
    return _View(logged, clouds, *quadratic_forms(clouds, logged, 2 * power - len(logged)), power)


def _batches(logs: Sequence[Array], state: Sequence[Array], key: _Tables) -> Iterator[tuple[_View, Rows, Array]]:
    """Each batch of rows with its view and its readings, one row a log."""
    bad_hole, *fluid, gas_odds = state
    pattern = (bad_hole > 0).view(np.uint8) * np.uint8(1 << len(LOGS))
    for place, log in enumerate(logs):
        pattern = pattern | (np.isfinite(log).view(np.uint8) * np.uint8(1 << place))
    fluids = [np.rint(_once(value) / step) * step for value, step in zip(fluid, _FLUID_STEPS, strict=True)]
    for among, conditions in _alike([*fluids, _once(gas_odds)], len(pattern)):
        own = pattern[among]
        for code in np.flatnonzero(np.bincount(own)).tolist():
            if not code % (1 << len(LOGS)):
                continue
            view, seeing = _view(key, tuple(conditions), code), among[own == code]
            for start in range(0, len(seeing), _ROWS_AT_ONCE):
                rows = seeing[start : start + _ROWS_AT_ONCE]
                yield view, rows, np.array([logs[place][rows] for place in view.logged.tolist()])


def _once(column: Array) -> Array:
    """One value, where a column only repeats it for every row."""
    return column[:1] if column.strides == (0,) else column


def _alike(columns: Sequence[Array], size: int) -> Iterator[tuple[Rows, list[float]]]:
    """Each combination of the columns' values, after the rows that have it."""
    if all(column.min() == column.max() for column in columns):
        yield np.arange(size), [float(column.flat[0]) for column in columns]
        return
    values, places = np.unique(np.column_stack(np.broadcast_arrays(*columns)), axis=0, return_inverse=True)
    for place, combination in enumerate(values):
        yield np.flatnonzero(places.ravel() == place), combination.tolist()


@formula
def fit_of_each_rock(
    density: Array,
    neutron: Array,
    slowness: Array,
    gamma_index: Array,
    gamma: Array,
    resistivity: Array,
    pe: Array,
    bad_hole: Array,
    fluid_density: Array,
    fluid_slowness: Array,
    gas_odds: Array,
    kinds: Table,
    end_points: Table,
    dolomite_response: Table,
    sandstone_response: Table,
    clay_table: Table,
    spreads: Table,
    habits: Table,
) -> Array:
    """Each rock's percentage of the sum, over all kinds, of share × Student's density at the logs that the row has"""
    logs = on_weighing_scales((density, neutron, slowness, gamma_index, gamma, resistivity, pe))
    tables = _Tables(kinds, end_points, dolomite_response, sandstone_response, clay_table, spreads, habits)
    of_rock = (np.arange(kinds["rock"][-1] + 1)[:, None] == kinds["rock"]).astype(float)
    fits = np.full((len(of_rock), len(density)), np.nan)
    for view, rows, readings in _batches(logs, (bad_hole, fluid_density, fluid_slowness, gas_odds), tables):
        sums = (of_rock * view.height) @ view.closeness(readings)
        sums *= 100 / sums.sum(axis=0)
        fits[:, rows] = sums
    return fits.T


@formula
def trial_of_rock(
    density: Array,
    neutron: Array,
    slowness: Array,
    gamma_index: Array,
    gamma: Array,
    resistivity: Array,
    pe: Array,
    bad_hole: Array,
    fluid_density: Array,
    fluid_slowness: Array,
    gas_odds: Array,
    kinds: Table,
    end_points: Table,
    dolomite_response: Table,
    sandstone_response: Table,
    clay_table: Table,
    spreads: Table,
    habits: Table,
) -> Array:
    """In the rock's likeliest kind, each log is predicted from the others, and the one that is furthest off is kept

    The entries are that log's distance in spreads, the porosity by all the logs, the porosity without that log, and
    then a place for each log's prediction, of which only that one is known.
    """
    logs = on_weighing_scales((density, neutron, slowness, gamma_index, gamma, resistivity, pe))
    tables = _Tables(kinds, end_points, dolomite_response, sandstone_response, clay_table, spreads, habits)
    trial = np.full((3 + len(LOGS), len(density)), np.nan)
    for view, rows, readings in _batches(logs, (bad_hole, fluid_density, fluid_slowness, gas_odds), tables):
        kind, each = (view.closeness(readings) * view.height[:, None]).argmax(axis=0), np.arange(readings.shape[1])
        linear, spread, gain = view.trial_terms
        found = (linear @ _terms(readings, view.logged))[kind, :, each]
        worst = np.abs(found[:, :-1]).argmax(axis=1)
        distance, porosity = found[each, worst], found[:, -1]
        surplus = distance * spread[kind, worst]
        trial[0, rows] = np.abs(distance)
        trial[1, rows] = np.maximum(porosity, 0)
        trial[2, rows] = np.maximum(porosity - gain[kind, worst] * surplus, 0)
        trial[3 + view.logged[worst], rows] = readings[worst, each] - surplus
    trial[3 + _GAMMA] = np.exp(trial[3 + _GAMMA])
    trial[3 + _RESISTIVITY] = 10 ** trial[3 + _RESISTIVITY]
    return trial.T

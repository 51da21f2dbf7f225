"""The solver: how well each rock fits a row's logs, and the volumes that the rocks together give.

Every kind is solved in closed form and has a weight. A volume is the mean over the kinds, by weight, so it has no step.
"""

import numpy as np

from ...language.formulas import Array, Table, formula
from ...language.units import AnyUnit, Barns, GramsPerCc, MicrosPerMetre, Percent, Plain
from .clouds import LOGS, SOLVED, VOLUMES
from .response import DENSITY, MINERALS, SOLIDS, Conditions, EndPoints, Kinds, NeutronResponse, response
from .views import FLUID, TROUBLES, RockModel, Rows, Spreads, batches

TRAITS = (
    *("calcitic", "dolomitic", "clean", "clayey", "siliceous", "anhydritic", "gypsiferous", "salty", "silty"),
    *("tight", "vuggy", "wet", "oily", "gassy"),
)
"""Columns of the kinds, from 0 to 1. Rules propose and strike kinds by the odds that they give to each trait."""
WITH_ERRORS = ("porosity", "clay", *MINERALS, "gas", "sonic_excess", "grain_density")

_ERRORS = [*map(SOLVED.index, WITH_ERRORS)]
_OF_MATRIX = np.isin(SOLVED, (*SOLIDS, "grain_density"))[:, None]
_MATRIX = slice(SOLVED.index(SOLIDS[0]), SOLVED.index(SOLIDS[-1]) + 1)
_LEAST_PRIOR, _LEAST_CHANCE = 1e-3, 0.02
"""Troubles and rocks with less chance than these, before the logs are seen and after, are not worked out."""


def traits_of(kinds: Table) -> Array:
    return np.array([kinds.get(name, 0 * kinds["share"]) for name in TRAITS])


def _odds_at(odds: Array, rows: Rows) -> Array:
    """Most wells give all their rows the same odds, and then one line stands for them."""
    return odds[:1] if len(odds) == 1 or odds.strides[0] == 0 else odds[rows]


def _favour(traits: Array, odds: Array, rows: Rows) -> Array:
    """Of each kind in each of these rows."""
    return np.asarray(np.exp(traits.T @ np.log(_odds_at(odds, rows)).T))


def _likelihoods(evidence: Array, doubts: Array, odds: Array, model: RockModel) -> Array:
    """A line for each rock, and then for each trouble."""
    rock, traits = model.kinds["rock"], traits_of(model.kinds)
    of_rock = (np.arange(rock[-1] + 1)[:, None] == rock).astype(float)
    sums = np.zeros((len(of_rock) + len(TROUBLES), len(evidence)))
    for batch in batches(evidence, doubts, _LEAST_PRIOR, model):
        favour = _favour(traits, odds, batch.rows)
        own = of_rock @ (batch.view.likelihood(batch.view.remoteness(batch.terms)) * favour) * batch.chance
        sums[:, batch.rows] += np.vstack([own, np.outer(batch.troubled, own.sum(axis=0))])
    return sums


@formula
def weighing_of(
    evidence: AnyUnit[Array],
    doubts: Plain[Array],
    odds: Plain[Array],
    kinds: Kinds,
    end_points: EndPoints,
    neutron: NeutronResponse,
    spreads: Spreads,
    habits: Plain[Table],
) -> Percent[Array]:
    """Each rock's percentage of Σ share × Student's density at the row's logs; then the chance of each trouble

    Where the last rock, which stands for none, begins to fit as well as the known ones, each log may be the wrong one.
    """
    model, last = RockModel(kinds, end_points, neutron, spreads, habits), -len(TROUBLES) - 1
    sums = _likelihoods(evidence, doubts, odds, model)
    strangeness = np.interp(sums[last] / sums[: last + 1].sum(axis=0), habits["strange_fit"], (0, 1))
    if len(rows := np.flatnonzero(strangeness > 0)):
        wider = np.maximum(doubts[rows], np.outer(strangeness[rows], habits["failure"]))
        sums[:, rows] = _likelihoods(evidence[rows], wider, _odds_at(odds, rows), model)
    return np.asarray(100 * sums / sums[: last + 1].sum(axis=0)).T


@formula
def fits_in(weighing: Percent[Array]) -> Percent[Array]:
    """The rocks' part of a weighing"""
    return weighing[..., : -len(TROUBLES)] if weighing.ndim > 1 else weighing


@formula
def doubts_in(weighing: Percent[Array]) -> Plain[Array]:
    """The chance of each trouble after a weighing"""
    return weighing[..., -len(TROUBLES) :] / 100 if weighing.ndim > 1 else weighing


def _shares(weights: Array) -> Array:
    kept = np.maximum(weights / weights.sum(axis=0) - _LEAST_CHANCE, 0)
    return np.asarray(kept / kept.sum(axis=0))


@formula
def solution_of(
    evidence: AnyUnit[Array],
    doubts: Plain[Array],
    odds: Plain[Array],
    weights: Percent[Array],
    gas_density: GramsPerCc[Array],
    kinds: Kinds,
    end_points: EndPoints,
    neutron: NeutronResponse,
    spreads: Spreads,
    habits: Plain[Table],
) -> AnyUnit[Array]:
    """The volumes that best fit the logs in each kind, averaged by weight; their spreads; and each trait's weight

    Pores and clay are averaged over the rocks. The minerals are those of the heaviest rock, except near a tie.
    """
    model, traits = RockModel(kinds, end_points, neutron, spreads, habits), traits_of(kinds)
    of_pores, of_matrix = _shares(weights.T), _shares(weights.T ** habits["sharpness"][0])
    starts = np.searchsorted(kinds["rock"], np.arange(len(of_pores) + 1))
    moments = np.zeros((len(SOLVED) + len(_ERRORS) + len(TRAITS), len(evidence)))
    by_matrix = np.concatenate([_OF_MATRIX, _OF_MATRIX[_ERRORS], np.ones((len(TRAITS), 1), bool)])
    chances = np.zeros(len(evidence))
    for batch in batches(evidence, doubts, _LEAST_CHANCE, model):
        view, (linear, variance) = batch.view, batch.view.solver
        chances[batch.rows] += batch.chance
        for rock in np.flatnonzero((of_pores[:, batch.rows] > 0).any(axis=1)).tolist():
            own, some = slice(*starts[rock : rock + 2]), of_pores[rock, batch.rows] > 0
            rows, terms = batch.rows[some], batch.terms[:, some]
            usual, reach = (part[own, _MATRIX, None] for part in view.usual)
            remoteness, reach = view.remoteness(terms, own), reach * habits["furthest_stray"][0]
            weight = view.likelihood(remoteness, own) * _favour(traits[:, own], odds, rows)
            weight /= weight.sum(axis=0)
            values = (linear[own].reshape(-1, len(terms)) @ terms).reshape(len(weight), len(SOLVED), -1)
            minerals = values[:, _MATRIX]
            np.minimum(np.maximum(minerals, usual - reach, out=minerals), usual + reach, out=minerals)
            sums = np.einsum("kn,kqn->qn", weight, values)
            squares = np.einsum("kn,kqn->qn", weight, np.square(values, out=values))[_ERRORS]
            # Logs that fit badly leave a wider spread, as Student's tails have it.
            squares += variance[own, _ERRORS].T @ (weight * remoteness) * view.freedom / (view.freedom + len(terms) - 1)
            found = np.vstack([sums, squares, traits[:, own] @ weight])
            moments[:, rows] += (
                found * np.where(by_matrix, of_matrix[rock, rows], of_pores[rock, rows]) * batch.chance[some]
            )
    means, squares, shown = np.split(moments / chances, [len(SOLVED), len(SOLVED) + len(_ERRORS)])
    errors = np.sqrt(np.maximum(squares - means[_ERRORS] ** 2, 0))
    _make_possible(means, evidence, gas_density, end_points)
    return np.vstack([means, errors, 100 * shown]).T


def _make_possible(means: Array, evidence: Array, gas_density: Array, end_points: Table) -> None:
    """No volume below zero, and 100% in all. What is known stands exactly, and the gas is of the row's own density."""
    solved = dict(zip(SOLVED, means, strict=True))
    pores, clay, oil, gas, excess = (solved[name] for name in ("porosity", "clay", "oil", "gas", "sonic_excess"))
    for volume, known in zip((pores, clay, excess), evidence.T[FLUID + len(LOGS) + 1 :], strict=False):
        np.copyto(volume, known, where=~np.isnan(known))
    np.clip(pores, 0, 100, out=pores)
    np.clip(clay, 0, 100 - pores, out=clay)
    np.maximum(excess, -pores, out=excess)
    fluid_density, usual_gas = evidence[:, 0], end_points["gas"][DENSITY]
    gas *= (fluid_density - usual_gas) / (fluid_density - np.where(np.isnan(gas_density), usual_gas, gas_density))
    np.clip(gas, 0, pores, out=gas)
    np.clip(oil, 0, pores - gas, out=oil)
    matrix = np.maximum(means[_MATRIX], 0)
    means[_MATRIX] = matrix * (100 - pores - clay) / np.maximum(matrix.sum(axis=0), 1e-9)
    weight = sum(solved[name] * end_points[name][DENSITY] for name in (*SOLIDS, "clay"))
    solved["grain_density"][:] = weight / (100 - pores)


def _part(solution: Array, start: int, count: int) -> Array:
    return solution[:, start : start + count] if solution.ndim > 1 else solution


@formula
def volumes_in(solution: AnyUnit[Array]) -> AnyUnit[Array]:
    """The volumes of a solution, its grain density, and what gamma and resistivity would read in it"""
    return _part(solution, 0, len(SOLVED))


@formula
def spreads_in(solution: AnyUnit[Array]) -> AnyUnit[Array]:
    """One standard deviation of each volume of a solution, and of its grain density"""
    return _part(solution, len(SOLVED), len(_ERRORS))


@formula
def traits_in(solution: AnyUnit[Array]) -> Percent[Array]:
    """The weight of the kinds that have each trait"""
    return _part(solution, len(SOLVED) + len(_ERRORS), len(TRAITS))


@formula
def volumes_beside(volumes: AnyUnit[Array], porosity: Percent[Array], clay: Percent[Array]) -> AnyUnit[Array]:
    """The volumes with this porosity and clay, the minerals scaled to fill the rest, and the sonic as it was"""
    if volumes.ndim == 1:
        return volumes
    filled = volumes.copy()
    filled[:, 0], filled[:, 1] = porosity, np.fmin(np.nan_to_num(clay), 100 - porosity)
    filled[:, SOLVED.index("sonic_excess")] -= porosity - volumes[:, 0]
    room, solved = 100 - filled[:, :2].sum(axis=1), volumes[:, _MATRIX].sum(axis=1)
    filled[:, _MATRIX] *= (room / np.maximum(solved, 1e-9))[:, None]
    return filled


@formula
def logs_of(
    volumes: AnyUnit[Array],
    fluid_density: GramsPerCc[Array],
    fluid_slowness: MicrosPerMetre[Array],
    gas_density: GramsPerCc[Array],
    end_points: EndPoints,
    neutron: NeutronResponse,
) -> AnyUnit[Array]:
    """Density, neutron, slowness and PE as Σ volume × end point; then the gamma index and the resistivity ratio"""
    if volumes.ndim == 1:
        return volumes
    solved = dict(zip(SOLVED, volumes.T, strict=True))
    given = Conditions(end_points, neutron, fluid_density, fluid_slowness, gas_density)
    logs = response({name: solved[name] / 100 for name in VOLUMES}, given)
    return np.array([*logs, solved["usual_index"], 10 ** solved["usual_resistivity"]]).T


@formula
def hydrocarbon_effects(
    volumes: AnyUnit[Array],
    fluid_density: GramsPerCc[Array],
    gas_density: GramsPerCc[Array],
    end_points: EndPoints,
    neutron: NeutronResponse,
) -> AnyUnit[Array]:
    """What density and the neutron would gain if water took the place of the oil and gas"""
    if volumes.ndim == 1:
        return volumes
    rock = {name: volumes[:, SOLVED.index(name)] / 100 for name in ("oil", "gas")}
    given = Conditions(end_points, neutron, fluid_density, 0, gas_density)
    logs = response(rock, given)
    return np.array([-logs.density, -logs.neutron]).T


@formula
def misfits_of(
    predicted: AnyUnit[Array],
    clay: Percent[Array],
    spreads: Spreads,
    density: GramsPerCc[Array],
    neutron: Percent[Array],
    slowness: MicrosPerMetre[Array],
    pe: Barns[Array],
    *others: Plain[Array],
) -> Plain[Array]:
    """Each log's distance from its prediction, in its spreads; 0 for a log that is missing

    The gamma index and the resistivity ratio may follow PE. The ratio's distance is in decades.
    """
    if predicted.ndim == 1:
        return predicted
    measured = np.array([density, neutron, slowness, pe, *others])
    expected = predicted.T[: len(measured)]
    distance = np.abs(measured - expected)
    distance[5:] = np.abs(np.log10(measured[5:] / expected[5:]))
    return np.nan_to_num(distance / balance_spreads(predicted.T, clay, spreads)[: len(measured)]).T


def balance_spreads(predicted: Array, clay: Array, spreads: Table) -> Array:
    """A line for each of the predicted logs."""
    plain, of_reading, of_clay = (spreads[name][:, None] for name in ("plain", "of_reading", "of_clay"))
    return np.asarray(plain + of_reading * predicted + of_clay * clay)

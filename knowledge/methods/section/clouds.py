"""Each kind of rock as a cloud: its usual volumes and the logs that they give, and how the two vary together.

The response is taken as linear across one kind. So a row's logs give its likelihood and its volumes in closed form.
"""

from typing import NamedTuple

import numpy as np

from ...language.formulas import Array, Table
from .response import DENSITY, SOLIDS, Conditions, response, rock_of

LOGS = ("density", "neutron", "slowness", "gamma_index", "gamma", "resistivity", "pe")
"""Gamma is taken as ln(API), and resistivity as log10 of its ratio to the water's."""
KNOWN = ("curve_clay", "known_porosity", "known_clay", "known_sonic_excess")
"""What is stated of the volumes. Each is weighed as one more log, with a narrow spread."""
VOLUMES = ("porosity", "clay", *SOLIDS, "oil", "gas", "sonic_excess")
SOLVED = (*VOLUMES, "grain_density", "usual_index", "usual_resistivity")
"""The last two are what gamma and resistivity would read at the solved volumes."""
SEEN = len(LOGS) + len(KNOWN)

_VARIED = ("porosity", "clay", "clay_type", "gamma_index", "softness", "saturation", *SOLIDS)


class Clouds(NamedTuple):
    """The first axis runs over the kinds. The others run over LOGS, KNOWN and SOLVED, with volumes in percent."""

    mean: Array
    covariance: Array


def clouds_of(kinds: Table, given: Conditions, spreads: Array, habits: Table) -> Clouds:
    """`spreads` are those of the tools and of what is known."""
    steps = np.eye(len(_VARIED)) / 2
    moves = np.concatenate([np.zeros((1, len(_VARIED))), steps, -steps]).T[:, :, None]
    values = _readings(kinds, dict(zip(_VARIED, moves, strict=True)), given, habits)
    slopes = np.subtract(*np.split(values[1:], 2)).transpose(1, 2, 0)

    noise = np.tile(spreads, (len(kinds["share"]), 1))
    slowness, resistivity = map(LOGS.index, ("slowness", "resistivity"))
    noise[:, : slowness + 1] *= kinds["scatter"][:, None]
    noise[:, slowness] *= 1 - kinds["steadiness"]
    noise[:, resistivity] = np.hypot(noise[:, resistivity], kinds["resistivity_spread"])
    covariance = slopes @ slopes.mT
    covariance[:, range(SEEN), range(SEEN)] += noise**2
    return Clouds(values[0], covariance)


def _readings(kinds: Table, moved: dict[str, Array], given: Conditions, habits: Table) -> Array:
    """LOGS, KNOWN and SOLVED in each kind, with each of its properties moved by so many of its spreads."""
    habit = {name: value[0] for name, value in habits.items()}
    pores = (kinds["porosity"] + moved["porosity"] * kinds["porosity_spread"]) / 100
    more_clay = moved["clay"] * kinds["clay_spread"] / 100
    clay = kinds["clay"] / 100 + more_clay
    saturated = pores * (1 + moved["saturation"] * kinds["saturation_spread"]) / 100
    looser = moved["softness"] * kinds["softness_spread"] * np.hypot(kinds["porosity"], kinds["porosity_spread"]) / 100
    rock = rock_of(_matrix(kinds, moved), pores, clay) | {
        "oil": saturated * kinds["oil_saturation"],
        "gas": saturated * kinds["gas_saturation"],
        "sonic_excess": (kinds["softness"] - 1) * pores + looser,
    }
    density, neutron, slowness, pe = response(rock, given)
    illite = moved["clay_type"] * clay * kinds.get("clay_variety", 1)
    by_illite = habits["illite"][:, None, None] * illite

    usual_index = kinds["gamma_index"] + habit["gamma_of_clay"] * more_clay
    index = usual_index + moved["gamma_index"] * kinds["gamma_index_spread"]
    gamma = np.log(kinds["api"]) + (index - kinds["gamma_index"]) * habit["api_contrast"] / (
        kinds["api"] + habit["api_floor"]
    )
    conducting = pores + habit["clay_conduction"] * clay + habit["least_conduction"]
    resistivity = kinds["resistivity"] - habit["cementation"] * np.log10(conducting)
    grains = sum(rock[name] * given.end_points[name][DENSITY] for name in (*SOLIDS, "clay")) + by_illite[0]
    logs = (density + by_illite[0], neutron + by_illite[1], slowness + by_illite[2], index, gamma, resistivity, pe)
    volumes = (100 * rock[name] for name in ("clay", "porosity", "clay", "sonic_excess", *VOLUMES))
    return np.stack([*logs, *volumes, grains / (1 - pores), usual_index, resistivity], axis=-1)


def _matrix(kinds: Table, moved: dict[str, Array]) -> dict[str, Array]:
    """The minerals' shares. A matrix strays towards each of its minerals by the root of that one's share."""
    towards = {name: moved[name] * kinds["mixing"] * np.sqrt(kinds[name]) for name in SOLIDS}
    shares = {name: kinds[name] * (1 - sum(towards.values())) + towards[name] for name in SOLIDS}
    if "dolomite_share" in kinds:
        carbonate = shares["calcite"] + shares["dolomite"]
        shares["dolomite"] = carbonate * kinds["dolomite_share"]
        shares["calcite"] = carbonate - shares["dolomite"]
    return shares

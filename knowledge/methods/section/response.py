"""The response model: what density, neutron, sonic and PE read in a rock of given volumes.

It is the only one. The weighing of rocks, the solution and the balance that checks it all go through it.
"""

from collections.abc import Mapping
from typing import Annotated, Any, NamedTuple, TypeAlias

import numpy as np

from ...language.formulas import Table

EndPoints: TypeAlias = Annotated[Table, "for each mineral g/cm³, µs/m, hydrogen index %, b/e"]
Kinds: TypeAlias = Annotated[Table, "volumes and shares %, minerals and softness 1"]
ClayTable: TypeAlias = Annotated[Table, "porosity %, clay %, effect %"]
NeutronResponse: TypeAlias = Annotated[Table, "porosity %, each part's effect %, gas 1"]

DENSITY, SLOWNESS, HYDROGEN, PE = range(4)
"""The places in a mineral's column of the table of end points."""
MINERALS = ("calcite", "dolomite", "quartz", "anhydrite", "gypsum", "halite")
SOLIDS = (*MINERALS, "potash", "coal", "granite", "hornblende")

Volumes = Mapping[str, Any]
"""Fractions of the rock: solids, `clay`, `porosity`, and the `oil` and `gas` within that. What is absent is 0.

`sonic_excess` is the porosity that the sonic sees beyond the true one: below 0 with vugs, and above 0 in soft rock.
"""

_TYPICAL_CLAY_HYDROGEN = 0.45
"""Only to enter the table of clay's effect, which is headed by what the neutron reads."""


class Conditions(NamedTuple):
    end_points: Table
    neutron: Table
    fluid_density: Any
    fluid_slowness: Any
    gas_density: Any


class Logs(NamedTuple):
    density: Any
    neutron: Any
    slowness: Any
    pe: Any


def rock_of(matrix: Mapping[str, Any], porosity: Any, clay: Any = 0.0) -> dict[str, Any]:
    """`matrix` has the minerals' shares of what is neither pores nor clay."""
    return {name: share * (1 - porosity - clay) for name, share in matrix.items()} | {
        "porosity": porosity,
        "clay": clay,
    }


def balance(rock: Volumes, given: Conditions) -> dict[str, tuple[Any, Logs]]:
    """Each part's volume, and what the logs would read in that part alone. PE is times density, as it mixes so."""
    ends, tool = given.end_points, given.neutron
    pores, clay, oil, gas = (rock.get(name, 0.0) for name in ("porosity", "clay", "oil", "gas"))
    solids = {name: rock[name] for name in SOLIDS if name in rock}
    matrix = np.maximum(1 - pores - clay, 1e-6)

    def pure(name: str, **own: Any) -> Logs:
        density, slowness, hydrogen, pe = ends[name]
        return Logs(density, hydrogen, slowness, pe * density)._replace(**own)

    def effect(name: str, porosity: Any) -> Any:
        return np.interp(100 * porosity, tool["porosity"], tool[name])

    parts = {name: (volume, pure(name)) for name, volume in solids.items()}
    for name in solids.keys() & tool.keys():
        parts[name] = solids[name], pure(name, neutron=ends[name][HYDROGEN] + effect(name, pores) / matrix)
    sandy, seen = solids.get("quartz", 0.0) / matrix, pores + _TYPICAL_CLAY_HYDROGEN * clay
    in_clay = sandy * effect("clay_in_sand", seen) + (1 - sandy) * effect("clay_in_carbonate", seen)
    # Gas takes C times as much from the neutron's porosity as it adds to density's (the manual's §6.5.1).
    lightness = (given.fluid_density - given.gas_density) / (ends["calcite"][DENSITY] - given.fluid_density)
    in_gas = ends["water"][HYDROGEN] * (1 - tool["gas"][0] * lightness)
    frame = sum(volume * ends[name][SLOWNESS] for name, volume in solids.items()) / matrix
    liquid = {"slowness": given.fluid_slowness}
    return parts | {
        "clay": (clay, pure("clay", neutron=in_clay)),
        "water": (pores - oil - gas, pure("water", density=given.fluid_density, **liquid)),
        "oil": (oil, pure("oil", **liquid)),
        "gas": (gas, pure("gas", density=given.gas_density, neutron=in_gas, **liquid)),
        "sonic_excess": (rock.get("sonic_excess", 0.0), Logs(0.0, 0.0, given.fluid_slowness - frame, 0.0)),
    }


def response(rock: Volumes, given: Conditions) -> Logs:
    """Each log is the sum, over the parts, of volume × end point."""
    parts = balance(rock, given).values()
    density, neutron, slowness, absorption = (sum(volume * pure[log] for volume, pure in parts) for log in range(4))
    return Logs(density, neutron, slowness, absorption / density)

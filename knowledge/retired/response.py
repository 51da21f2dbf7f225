"""The response model of edition 2, and the logs that it predicted for a verdict."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..language.formulas import Array, Table, formula
from ..methods.carbonate.charts import matrix_effect

DENSITY, SLOWNESS, HYDROGEN, PE = range(4)
"""The places in a mineral's column of the table of end points."""
_TYPICAL_CLAY_HYDROGEN = 0.45
"""Only to find the column of the clay table, which is headed by what the neutron reads."""


@dataclass(frozen=True)
class Composition:
    """Everything is a fraction: `minerals` of the solids that are not clay, and `gas` and `oil` of the pores."""

    minerals: Mapping[str, Any]
    porosity: Any
    clay: Any
    softness: Any = 1.0
    """The sonic's porosity over the true one: below 1 with vugs, and above 1 in rock that is not compacted."""
    gas: Any = 0.0
    oil: Any = 0.0


@dataclass(frozen=True)
class Conditions:
    """The end points, the pore fluid and the neutron tool."""

    end_points: Table
    fluid_density: Any
    fluid_slowness: Any
    dolomite_response: Table
    sandstone_response: Table
    clay_table: Table
    one_plus_c: Any
    gas_density: Any
    clay_density: Any


class Logs(NamedTuple):
    density: Array
    neutron: Array
    slowness: Array
    pe: Array


def minerals_in(kinds: Table, end_points: Table) -> list[str]:
    """The columns of a table of kinds that are shares of the matrix."""
    return [name for name in kinds if name in end_points and name != "clay"]


def response(rock: Composition, given: Conditions) -> Logs:
    """Density, slowness and PE × density mix by volume. The neutron reads hydrogen, plus each tool's matrix effect."""
    ends, pores, clay = given.end_points, rock.porosity, rock.clay
    solids = 1 - pores - clay

    def matrix(quantity: int) -> Any:
        return sum(share * ends[name][quantity] for name, share in rock.minerals.items())

    by_gas = pores * rock.gas * (given.fluid_density - given.gas_density)
    by_oil = pores * rock.oil * (given.fluid_density - ends["oil"][DENSITY])
    density = solids * matrix(DENSITY) + clay * given.clay_density + pores * given.fluid_density - by_gas - by_oil

    porosity = 100 * pores
    neutron = porosity + solids * matrix(HYDROGEN) + clay * _clay_hydrogen(pores, clay, given.clay_table)
    for name, curve in (("dolomite", given.dolomite_response), ("quartz", given.sandstone_response)):
        if name in rock.minerals:
            neutron = neutron + rock.minerals[name] * matrix_effect(porosity, curve)
    # Gas takes C times as much from the neutron's porosity as it adds to density's (the manual's §6.5.1).
    neutron = neutron - (given.one_plus_c - 1) * 100 * by_gas / (ends["calcite"][DENSITY] - given.fluid_density)

    frame = matrix(SLOWNESS)
    slowness = frame + rock.softness * pores * (given.fluid_slowness - frame) + clay * (ends["clay"][SLOWNESS] - frame)

    def absorption(name: str) -> Any:
        return ends[name][PE] * ends[name][DENSITY]

    in_matrix = sum(share * absorption(name) for name, share in rock.minerals.items())
    pe = (solids * in_matrix + clay * absorption("clay") + pores * absorption("water")) / density
    return Logs(density, neutron, slowness, pe)


def _clay_hydrogen(pores: Any, clay: Any, table: Table) -> Any:
    """What pure clay would add to the neutron, on the slope of the table's middle row."""
    middle = len(table["clay"]) // 2
    slopes = 100 * table["effect"][middle] / table["clay"][middle]
    return np.interp(100 * (pores + _TYPICAL_CLAY_HYDROGEN * clay), table["porosity"], slopes)


@formula
def predicted_logs(
    matrix: Table,
    dolomite_share: Array,
    grain_density: Array,
    admixture: Table,
    admixture_volume: Array,
    porosity: Array,
    vugs: Array,
    clay: Array,
    gas_saturation: Array,
    slowness: Array,
    most_softness: Array,
    fluid_density: Array,
    fluid_slowness: Array,
    gas_density: Array,
    clay_density: Array,
    one_plus_c: Array,
    end_points: Table,
    dolomite_response: Table,
    sandstone_response: Table,
    clay_table: Table,
) -> Array:
    """The density, neutron and slowness of this rock. An unknown volume is 0, and an unknown grain density the matrix's

    The sonic misses the vugs. A rock that may not be compacted is taken to be as soft as the sonic asks, from the time
    average up to the most softness. The matrix and the admixture are the minerals of their tables' first kinds.
    """
    pores, clays, added, cavities, gas = (
        np.fmax(percent, 0) / 100 for percent in (porosity, clay, admixture_volume, vugs, gas_saturation)
    )
    clays = np.minimum(clays, 1 - pores)
    added_share = np.minimum(added / np.maximum(1 - pores - clays, 1e-6), 1)
    minerals = _minerals_of(matrix, end_points)
    if "calcite" in minerals:
        calcite = minerals["calcite"]
        minerals["dolomite"] = minerals.get("dolomite", 0) + calcite * np.nan_to_num(dolomite_share)
        minerals["calcite"] = calcite * (1 - np.nan_to_num(dolomite_share))
    own_density = sum(share * end_points[name][DENSITY] for name, share in minerals.items())
    if added.any():
        minerals = {name: share * (1 - added_share) for name, share in minerals.items()}
        for name, share in _minerals_of(admixture, end_points).items():
            minerals[name] = minerals.get(name, 0) + share * added_share

    tools = (dolomite_response, sandstone_response, clay_table)
    with_gas = (np.fmax(one_plus_c, 1), np.fmax(gas_density, 0))
    given = Conditions(end_points, fluid_density, fluid_slowness, *tools, *with_gas, clay_density)
    rock = Composition(minerals, pores, clays, 1 - np.minimum(cavities / np.maximum(pores, 1e-6), 1), gas)
    logs = response(rock, given)
    heavier = np.nan_to_num(grain_density - own_density) * (1 - pores - clays - added)
    frame = sum(share * end_points[name][SLOWNESS] for name, share in minerals.items())
    slack = (most_softness - 1) * pores * (fluid_slowness - frame)
    softened = logs.slowness + np.fmin(np.fmax(slowness - logs.slowness, 0), slack)
    return np.array([logs.density + heavier, logs.neutron, softened]).T


def _minerals_of(kinds: Table, end_points: Table) -> dict[str, Array]:
    return {name: kinds[name][0] for name in minerals_in(kinds, end_points) if kinds[name][0]}

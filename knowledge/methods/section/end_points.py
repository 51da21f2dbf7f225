"""What each mineral and fluid reads: the usual end points, the well file's, and the neutron tool's own response."""

from typing import Annotated

import numpy as np

from ...language.formulas import Array, Table, formula
from ...language.units import AnyUnit, GramsPerCc, MicrosPerMetre, Percent, Plain, Response
from ..carbonate.charts import matrix_effect
from .response import DENSITY, MINERALS, SLOWNESS, ClayTable, EndPoints, NeutronResponse

_STATED = (*MINERALS, "clay")


@formula
def end_point_table(
    calcite_density: GramsPerCc[float],
    calcite_slowness: MicrosPerMetre[float],
    dolomite_density: GramsPerCc[float],
    dolomite_slowness: MicrosPerMetre[float],
    quartz_density: GramsPerCc[float],
    quartz_slowness: MicrosPerMetre[float],
    anhydrite_density: GramsPerCc[float],
    anhydrite_slowness: MicrosPerMetre[float],
    gypsum_density: GramsPerCc[float],
    gypsum_slowness: MicrosPerMetre[float],
    hydrogen_and_pe: Annotated[Table, "hydrogen index %, PE b/e"],
    others: EndPoints,
) -> EndPoints:
    """Each mineral's density, slowness, hydrogen index and PE in one table"""
    charted = {
        "calcite": (calcite_density, calcite_slowness),
        "dolomite": (dolomite_density, dolomite_slowness),
        "quartz": (quartz_density, quartz_slowness),
        "anhydrite": (anhydrite_density, anhydrite_slowness),
        "gypsum": (gypsum_density, gypsum_slowness),
    }
    return {name: np.append(pair, hydrogen_and_pe[name]) for name, pair in charted.items()} | dict(others)


def _either(stated: Array, usual: Array | float) -> Array:
    return np.where(np.isnan(stated), usual, stated)


@formula
def with_end_points(usual: EndPoints, *stated: AnyUnit[Array]) -> EndPoints:
    """The table with the values that are stated: density, slowness, hydrogen index and PE for each mineral in turn"""
    rows = np.reshape(stated, (len(_STATED), -1))
    return {**usual, **{name: _either(row, usual[name]) for name, row in zip(_STATED, rows, strict=True)}}


@formula
def with_matrix(
    ends: EndPoints,
    density: GramsPerCc[Array],
    slowness: MicrosPerMetre[Array],
    sand_density: GramsPerCc[Array],
    clay_density: GramsPerCc[Array],
) -> EndPoints:
    """The table with one density or slowness for all the minerals, and a density for quartz or clay, where known"""
    table = {name: cells.copy() for name, cells in ends.items()}
    changes = [(name, log, value) for name in MINERALS for log, value in ((DENSITY, density), (SLOWNESS, slowness))]
    for name, log, value in (*changes, ("quartz", DENSITY, sand_density), ("clay", DENSITY, clay_density)):
        table[name][log] = _either(value, table[name][log])[0]
    return table


@formula
def tool_response(
    dolomite: Response,
    sandstone: Response,
    quartz_weight: Plain[Array],
    clay_in_sand: ClayTable,
    clay_in_limestone: ClayTable,
    clay_hydrogen: Percent[Array],
    one_plus_c: Plain[Array],
) -> NeutronResponse:
    """What a matrix of dolomite or of quartz adds to the neutron at each porosity, and what pure clay would read

    Clay is taken on the slope of its table's middle row, unless its hydrogen index is stated.
    """
    porosity = np.unique(np.concatenate([table["porosity"] for table in (dolomite, sandstone, clay_in_sand)]))

    def pure(clay: Table) -> Array:
        middle = len(clay["clay"]) // 2
        tabled = np.interp(porosity, clay["porosity"], 100 * clay["effect"][middle] / clay["clay"][middle])
        return _either(clay_hydrogen, tabled)

    return {
        "porosity": porosity,
        "dolomite": matrix_effect(porosity, dolomite),
        "quartz": quartz_weight * matrix_effect(porosity, sandstone),
        "clay_in_sand": pure(clay_in_sand),
        "clay_in_carbonate": pure(clay_in_limestone),
        "gas": np.full(len(porosity), one_plus_c - 1),
    }

"""Quartz, calcite and dolomite from density, neutron and PE, as editions 1 and 2 solved them."""

import numpy as np

from ..language.formulas import Array, Table, formula
from ..methods.carbonate.charts import matrix_effect

_POROSITY_SEARCHED = (-10, 60)
_NEWTON_STEPS = 3
_STEP = 0.01


def _matrix_shares(density: Array, pe: Array, porosity: Array, fluid: Array, minerals: Table) -> tuple[Array, Array]:
    """The dolomite and quartz shares of the matrix at this porosity.

    The table's rows are calcite, dolomite, quartz and water. PE mixes by volume once multiplied by density.
    """
    rho, cross_section = minerals["density"], minerals["density"] * minerals["pe"]
    (rho_d, rho_q), (u_d, u_q) = rho[1:3] - rho[0], cross_section[1:3] - cross_section[0]
    pores = porosity / 100
    seen_rho = (density - pores * fluid) / (1 - pores) - rho[0]
    seen_u = (pe * density - pores * cross_section[3]) / (1 - pores) - cross_section[0]
    determinant = rho_d * u_q - rho_q * u_d
    return (seen_rho * u_q - rho_q * seen_u) / determinant, (rho_d * seen_u - seen_rho * u_d) / determinant


@formula
def three_mineral_porosity(
    density: Array,
    neutron: Array,
    pe: Array,
    fluid: Array,
    minerals: Table,
    dolomite: Table,
    quartz: Table,
) -> Array:
    """The porosity at which calcite, dolomite and quartz give this density, neutron and PE"""

    def misfit(porosity: Array) -> Array:
        in_dolomite, in_quartz = _matrix_shares(density, pe, porosity, fluid, minerals)
        effect = in_dolomite * matrix_effect(porosity, dolomite) + in_quartz * matrix_effect(porosity, quartz)
        return porosity + effect - neutron

    porosity = np.clip(neutron, *_POROSITY_SEARCHED)
    for _ in range(_NEWTON_STEPS):
        now = misfit(porosity)
        porosity = np.clip(porosity - now * _STEP / (misfit(porosity + _STEP) - now), *_POROSITY_SEARCHED)
    return porosity


@formula
def quartz_share(density: Array, pe: Array, porosity: Array, fluid: Array, minerals: Table) -> Array:
    """Quartz's share of the matrix, from the matrix density and PE at this porosity; between 0 and 1"""
    return np.clip(_matrix_shares(density, pe, porosity, fluid, minerals)[1], 0, 1)


@formula
def dolomite_among_carbonate(density: Array, pe: Array, porosity: Array, fluid: Array, minerals: Table) -> Array:
    """Dolomite's share of what is not quartz, from the matrix density and PE at this porosity; between 0 and 1"""
    dolomite, quartz = _matrix_shares(density, pe, porosity, fluid, minerals)
    return np.clip(dolomite / np.maximum(1 - quartz, 1e-6), 0, 1)

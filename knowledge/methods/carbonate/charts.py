"""The three carbonate charts, solved for porosity and the dolomite share of the matrix.

Density and slowness mix linearly by volume; the neutron reads porosity plus the share times a dolomite
effect. Porosities are in percent. A share of 0 is limestone and 1 is dolomite; it runs past both.
"""

import numpy as np

from ...language.formulas import Array, formula
from ...language.units import Alike, Curve, GramsPerCc, MicrosPerMetre, Percent, Plain, Response

_SHARE_SEARCHED = (-1.5, 2.5)
"""Well past both edges of a chart's grid, and near enough that the neutron still rises with the share."""
_SECANT_STEPS = 5


def mix(first: Array, second: Array, share: Array) -> Array:
    """first + share × (second − first)"""
    return first + share * (second - first)


def volume_porosity(reading: Array, matrix: Array, fluid: Array) -> Array:
    """100 × (reading − matrix) / (fluid − matrix), for a log that mixes linearly by volume

    With densities it is the density equation, and with slownesses the time average.
    """
    return 100 * (reading - matrix) / (fluid - matrix)


def chart_porosity(reading: Array, limestone: Array, dolomite: Array, fluid: Array, share: Array) -> Array:
    """Porosity from density or slowness, in a matrix with this dolomite share"""
    return volume_porosity(reading, mix(limestone, dolomite, share), fluid)


@formula
def matrix_effect(porosity: Percent[Array], response: Response) -> Percent[Array]:
    """What a matrix adds to the neutron's limestone porosity; the table's end values hold beyond it"""
    return np.asarray(np.interp(porosity, response["porosity"], response["apparent"] - response["porosity"]))


@formula
def response_between(one: Response, other: Response, share: Plain[float]) -> Response:
    """The response that lies this share of the way from one tool's to another's"""
    porosity = np.union1d(one["porosity"], other["porosity"])
    effect = (1 - share) * matrix_effect(porosity, one) + share * matrix_effect(porosity, other)
    return {"porosity": porosity, "apparent": porosity + effect}


@formula
def neutron_chart_share(
    reading: Alike[Array],
    limestone: Alike[Array],
    dolomite: Alike[Array],
    fluid: Alike[Array],
    neutron: Percent[Array],
    dolomite_response: Response,
) -> Plain[Array]:
    """The dolomite share at which the neutron agrees with density (chart 1) or with slowness (chart 2)"""

    def misfit(share: Array) -> Array:
        porosity = chart_porosity(reading, limestone, dolomite, fluid, share)
        return porosity + share * matrix_effect(porosity, dolomite_response) - neutron

    before = np.zeros_like(neutron)
    share = np.ones_like(neutron)
    misfit_before = misfit(before)
    for _ in range(_SECANT_STEPS):
        misfit_now = misfit(share)
        rise = misfit_now - misfit_before
        step = np.divide(misfit_now * (share - before), rise, out=np.zeros_like(rise), where=rise != 0)
        before, misfit_before, share = share, misfit_now, np.clip(share - step, *_SHARE_SEARCHED)
    return share


def _pores_and_mineral(
    density: Array,
    slowness: Array,
    densities: tuple[Array, Array, Array],
    slownesses: tuple[Array, Array, Array],
) -> tuple[Array, Array]:
    """The volume fractions of fluid and of a second mineral. Each tuple holds host, mineral and fluid."""
    (d_seen, d_mineral, d_fluid), (s_seen, s_mineral, s_fluid) = (
        (reading - host, mineral - host, fluid - host)
        for reading, (host, mineral, fluid) in ((density, densities), (slowness, slownesses))
    )
    determinant = d_fluid * s_mineral - d_mineral * s_fluid
    return (d_seen * s_mineral - d_mineral * s_seen) / determinant, (d_fluid * s_seen - d_seen * s_fluid) / determinant


@formula
def density_sonic_share(
    density: GramsPerCc[Array],
    host_density: GramsPerCc[Array],
    mineral_density: GramsPerCc[Array],
    fluid_density: GramsPerCc[Array],
    slowness: MicrosPerMetre[Array],
    host_slowness: MicrosPerMetre[Array],
    mineral_slowness: MicrosPerMetre[Array],
    fluid_slowness: MicrosPerMetre[Array],
) -> Plain[Array]:
    """A second mineral's share of the matrix at which density and slowness agree (chart 3, for dolomite)"""
    pores, mineral = _pores_and_mineral(
        density,
        slowness,
        (host_density, mineral_density, fluid_density),
        (host_slowness, mineral_slowness, fluid_slowness),
    )
    return mineral / (1 - pores)


@formula
def quadratic_in_reciprocal(reading: Plain[Array], curve: Curve) -> Percent[Array]:
    """c₀ + c₁x + c₂x², where x = 1 / reading"""
    constant, linear, square = curve["coefficients"]
    x = 1 / reading
    return np.asarray(constant + x * (linear + x * square))


@formula
def margin_from_edges(
    first: Plain[float], second: Plain[float], third: Plain[float], last: Plain[float], *shares: Plain[Array]
) -> Plain[Array]:
    """The least distance of any of the shares from any of the four edges"""
    return np.asarray(np.abs(np.subtract.outer(shares, (first, second, third, last))).min(axis=(0, 2)))

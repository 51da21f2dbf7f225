"""Scales, calibration and normalising of the neutron log. Porosities are in percent."""

from typing import Annotated

import numpy as np

from ...language.formulas import Array, Table, formula, well_formula
from ...language.units import Alike, AnyUnit, Curve, Metres, Percent, Plain, Response
from ..carbonate.charts import chart_porosity, matrix_effect, quadratic_in_reciprocal
from ..general.arithmetic import interpolate

NeutronChart = Annotated[Table, "reading u, porosity %"]

_RESPONSE_STEP = 2.0
"""The width, in porosity units, of the bins in which two scales are compared."""
_MOST_POROUS = 45.0
"""Above this a neutron reads shale or mud, and logging companies no longer convert between scales."""


def _paired(other: Array, limestone: Array) -> tuple[Array, Array]:
    rows = (other < _MOST_POROUS) & (limestone < _MOST_POROUS) & (other != limestone)
    return other[rows], limestone[rows]


@well_formula
def scale_span(other: Percent[Array], limestone: Percent[Array]) -> Percent[float]:
    """The range of porosity over which the neutron is given on both scales; unknown unless they move together"""
    other, limestone = _paired(other, limestone)
    if len(other) < 3 or np.corrcoef(other, limestone)[0, 1] < 0.98:
        return np.nan
    return float(np.ptp(other))


@well_formula
def response_between_scales(other: Percent[Array], limestone: Percent[Array]) -> Response:
    """The limestone-scale curve against the other, as medians in bins of 2 p.u."""
    other, limestone = _paired(other, limestone)
    bins = np.floor(other / _RESPONSE_STEP + 1e-6)
    members = [bins == value for value in np.unique(bins)]
    apparent = np.array([np.median(limestone[rows]) for rows in members])
    return {
        "porosity": np.array([np.median(other[rows]) for rows in members]),
        "apparent": np.maximum.accumulate(apparent),
    }


@formula
def chart_in_reciprocal(signal: Alike[Array], chart: NeutronChart) -> Percent[Array]:
    """The chart's porosity, read linearly in 1 / signal; unknown outside the chart"""
    return interpolate(1 / signal, 1 / chart["reading"], chart["porosity"], outside=np.nan)


def _on_line(at: Array, x: Array, y: Array) -> Array:
    """The least-squares line through the points; unknown unless it rises, as it must for beds in the right order."""
    slope = np.sum((x - x.mean()) * (y - y.mean())) / np.sum((x - x.mean()) ** 2)
    return np.asarray(y.mean() + (slope if slope > 0 else np.nan) * (at - x.mean()))


@formula
def line_through_beds(signal: Alike[Array], beds: NeutronChart) -> Percent[Array]:
    """Porosity on the straight line in 1 / signal through the reference beds"""
    return _on_line(1 / signal, 1 / beds["reading"], beds["porosity"])


@formula
def signal_on_curve(porosity: Percent[Array], curve: Curve) -> Plain[Array]:
    """The signal at which c₀ + c₁ / signal + c₂ / signal² is this porosity"""
    constant, linear, square = curve["coefficients"]
    return np.asarray(2 * square / (np.sqrt(linear**2 + 4 * square * (porosity - constant)) - linear))


@formula
def curve_through_beds(signal: Alike[Array], beds: NeutronChart, curve: Curve) -> Percent[Array]:
    """Porosity on the curve, once the signal is scaled and offset so that the reference beds lie on it"""
    rescaled = _on_line(signal, beds["reading"], signal_on_curve(beds["porosity"], curve))
    return quadratic_in_reciprocal(np.where(rescaled > 0, rescaled, np.nan), curve)


@formula
def shifts_onto_grid(
    neutron: Percent[Array],
    reading: Alike[Array],
    limestone: Alike[Array],
    dolomite: Alike[Array],
    fluid: Alike[Array],
    response: Response,
    known: Percent[Array],
) -> Percent[Array]:
    """The shifts of the neutron that put a point on a chart's limestone line and on its dolomite line

    Where the percentage of dolomite is known, both are the shift onto that line.
    """

    def shift(edge: float) -> Array:
        share = np.where(np.isnan(known), edge, known / 100)
        porosity = chart_porosity(reading, limestone, dolomite, fluid, share)
        return porosity + share * matrix_effect(porosity, response) - neutron

    return np.stack([shift(0), shift(1)], axis=1)


@well_formula
def least_shift(neutron: Percent[Array], *ranges: Percent[Array]) -> Percent[float]:
    """The smallest shift that minimises the summed distance from the grid, over the tighter half of the reference rows

    Tight rock has few vugs and little gas, which would move a point for reasons of their own. The distance from a
    range is the mean distance from its two ends less a constant, so any median of all the ends is a minimum.
    """
    usable = [pairs for pairs in ranges if pairs.ndim == 2]
    rows = np.logical_or.reduce([~np.isnan(pairs[:, 0]) for pairs in usable])
    if not np.any(rows):
        return np.nan
    tight = neutron <= np.median(neutron[rows])
    ends = np.concatenate([pairs[tight].ravel() for pairs in usable])
    ends = np.sort(ends[~np.isnan(ends)])
    middle = len(ends) // 2
    return float(np.clip(0, ends[middle - 1], ends[middle]))


@well_formula
def least_gain(neutron: Percent[Array], signal: Plain[Array], curve: Curve, *ranges: Percent[Array]) -> Plain[float]:
    """As the least shift, but for the factor on the signal that is nearest to 1"""
    apparent = quadratic_in_reciprocal(signal, curve)[:, None]
    wanted = (np.maximum(apparent + pairs, 0) for pairs in ranges if pairs.ndim == 2)
    gains = (signal_on_curve(porosity, curve) / signal[:, None] for porosity in wanted)
    return float(np.exp(least_shift(neutron, *map(np.log, gains))))


@well_formula
def mean_of_lowest(
    values: Alike[Array], rank: AnyUnit[Array], beside: AnyUnit[Array], share: Percent[float]
) -> Alike[float]:
    """The mean over this share of the rows, lowest in rank; where any have the log beside, only those count"""
    rows = ~np.isnan(rank)
    if not rows.any():
        return np.nan
    paired = rows & ~np.isnan(beside)
    rows = paired if paired.any() else rows
    return float(values[rows][rank[rows] <= np.percentile(rank[rows], share)].mean())


@well_formula
def depth_span(values: AnyUnit[Array], depth: Metres[Array]) -> Metres[float]:
    """The distance from the first known value to the last"""
    known = depth[~np.isnan(values)]
    return float(np.ptp(known)) if len(known) else np.nan

"""What any method may need and an equation cannot say: terms that may be unknown, tables, and the whole well."""

from functools import reduce

import numpy as np

from ...language.formulas import Array, formula, well_formula
from ...language.units import Alike, AnyUnit, Chart, Percent, Plain


@formula
def largest_known(*terms: Alike[Array]) -> Alike[Array]:
    """The largest of the terms that are known"""
    return reduce(np.fmax, terms)


@formula
def smallest_known(*terms: Alike[Array]) -> Alike[Array]:
    """The smallest of the terms that are known"""
    return reduce(np.fmin, terms)


@formula
def count_known(*terms: AnyUnit[Array]) -> Plain[Array]:
    """How many of the terms are known"""
    return np.asarray(np.add.reduce([~np.isnan(term) for term in terms], dtype=np.float64))


@formula
def spread(*terms: Alike[Array]) -> Alike[Array]:
    """The largest known term less the smallest"""
    return largest_known(*terms) - smallest_known(*terms)


@formula
def clamp(value: Alike[Array], low: Alike[Array], high: Alike[Array]) -> Alike[Array]:
    """The value, kept between low and high"""
    return np.clip(value, low, high)


@formula
def in_quadrature(*errors: Alike[Array]) -> Alike[Array]:
    """√(a² + b² + …): independent errors together, with an unknown one left out"""
    return np.sqrt(reduce(np.add, (np.where(np.isnan(error), 0.0, np.square(error)) for error in errors)))


@formula
def mean_above_zero(mean: Alike[Array], deviation: Alike[Array]) -> Alike[Array]:
    """s ln(1 + exp(mean / s)) with s = 0.55 deviations: the mean, if whatever is below 0 counts as 0"""
    scale = np.maximum(deviation * np.sqrt(3) / np.pi, 1e-9)
    return np.asarray(scale * np.logaddexp(0, mean / scale))


def interpolate(x: Array, nodes: Array, values: Array, outside: float | None = None) -> Array:
    """Linear between nodes in any order. Without `outside`, the end values hold beyond them."""
    order = np.argsort(nodes)
    return np.asarray(np.interp(x, nodes[order], values[order], left=outside, right=outside))


@formula
def look_up(x: Alike[Array], table: Chart) -> AnyUnit[Array]:
    """The table's second column, read linearly at x in its first; unknown outside the table"""
    nodes, values = list(table.values())[:2]
    return interpolate(x, nodes, values, outside=np.nan)


@well_formula
def well_percentile(values: Alike[Array], percent: Percent[float]) -> Alike[float]:
    """A percentile of the well's known values"""
    known = values[~np.isnan(values)]
    return float(np.percentile(known, percent)) if known.size else np.nan


@well_formula
def well_count(values: AnyUnit[Array]) -> Plain[float]:
    """How many of the well's values are known"""
    return float(np.count_nonzero(~np.isnan(values)))

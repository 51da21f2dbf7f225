"""Corrections of the neutron log."""

import numpy as np

from . import Array, Table, formula


@formula
def mudcake_effect(porosity: Array, thickness: Array, table: Table) -> Array:
    """The correction for mudcake, read linearly in apparent porosity and thickness"""
    weights = (np.interp(thickness, table["thickness"], node) for node in np.eye(len(table["thickness"])))
    rows = (np.interp(porosity, table["porosity"], row) for row in table["correction"])
    return -np.asarray(sum(weight * row for weight, row in zip(weights, rows, strict=True)))

"""Logs of modelled near-surface ground, from volumes alone. Run as a module, it rewrites the cases."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy.ndimage import uniform_filter1d

from . import FOLDER

GAMMA_CLEAN, GAMMA_SHALE = 4.0, 20.0


class Bed(NamedTuple):
    base: float
    porosity: float
    saturation: float
    gamma_index: float
    clay_density: float = 2.65
    clay_hydrogen: float = 0.3


def readings(bed: Bed) -> tuple[float, float, float]:
    """Gamma, density and neutron porosity (%). Air weighs nothing and holds no hydrogen."""
    x = bed.gamma_index
    clay = (0.74 * x**4 - 0.84 * x**3 + 0.51 * x**2 + 0.20 * x) * (1 - bed.porosity)
    water = bed.porosity * bed.saturation
    density = 2.65 * (1 - bed.porosity - clay) + bed.clay_density * clay + water
    return GAMMA_CLEAN + x * (GAMMA_SHALE - GAMMA_CLEAN), density, 100 * (water + bed.clay_hydrogen * clay)


def logs(beds: Sequence[Bed], seed: int, step: float = 0.1, noise: float = 1.0) -> pd.DataFrame:
    """The beds smoothed over 0.3 m, with noise of 5% on gamma, 0.03 g/cm³ and 1.5 p.u., each times `noise`."""
    depth = np.arange(step / 2, beds[-1].base, step)
    true = np.array([readings(bed) for bed in beds])[np.searchsorted([bed.base for bed in beds], depth)]
    gamma, density, neutron = uniform_filter1d(true, max(round(0.3 / step), 1), axis=0).T
    errors = noise * np.random.default_rng(seed).standard_normal((3, len(depth)))
    return pd.DataFrame(
        {
            "depth": depth.round(3),
            "gamma": (gamma * (1 + 0.05 * errors[0])).round(2),
            "density": (density + 0.03 * errors[1]).round(3),
            "neutron": (neutron + 1.5 * errors[2]).round(1),
        }
    )


def in_water_units(table: pd.DataFrame) -> pd.DataFrame:
    """The same logs as the paper's tools would read them."""
    return table.drop(columns=["density", "neutron"]).assign(
        density_relative=np.exp((1.11 - table["density"]) / 0.59).round(4),
        neutron_relative=((np.sqrt(36 + 4 * 73.05 * (1 + table["neutron"])) - 6) / (2 * 73.05)).round(4),
    )


PERCHED_SITE = (
    Bed(2.0, 0.40, 0.35, 0.10),
    Bed(3.0, 0.38, 1.00, 0.10),
    Bed(3.8, 0.35, 1.00, 0.90),
    Bed(7.0, 0.36, 0.40, 0.05),
    Bed(10.0, 0.36, 1.00, 0.05),
    Bed(10.8, 0.40, 0.75, 0.10),
    Bed(14.0, 0.34, 1.00, 0.60),
)
DRY_SITE = (Bed(2.0, 0.42, 0.30, 0.05), Bed(4.0, 0.38, 0.70, 0.90), Bed(6.0, 0.35, 0.45, 0.10))


def fringe(table: float, height: float) -> list[Bed]:
    """Sand whose saturation rises steadily to 1 at the water table."""
    steps = round(height / 0.1)
    return [Bed(table - height + 0.1 * i, 0.38, 0.3 + 0.7 * (i - 0.5) / steps, 0.1) for i in range(1, steps + 1)]


WATER_TABLE = 6.5
DRY, WET, DAMP_CLAY, GASSY = (0.38, 0.3, 0.1), (0.36, 1, 0.2), (0.4, 0.8, 0.9), (0.38, 0.6, 0.1)
SITES = {
    "sharp": [Bed(WATER_TABLE, *DRY), Bed(15, *WET)],
    "in clay": [Bed(3, *DRY), Bed(WATER_TABLE, *DAMP_CLAY), Bed(15, 0.4, 1, 0.9)],
    "capillary fringe": [Bed(5, *DRY), *fringe(WATER_TABLE, 1.5), Bed(15, *WET)],
    "wet bed above": [Bed(2, *DRY), Bed(4, *WET), Bed(WATER_TABLE, *DRY), Bed(15, *WET)],
    "gassy bed below": [Bed(WATER_TABLE, *DRY), Bed(8, *WET), Bed(9, *GASSY), Bed(15, *WET)],
    "gassy bed at the bottom": [Bed(WATER_TABLE, *DRY), Bed(13, *WET), Bed(15, *GASSY)],
}


if __name__ == "__main__":
    logs(PERCHED_SITE, seed=1).to_csv(FOLDER / "near-surface-perched/input.csv", index=False)
    in_water_units(logs(DRY_SITE, seed=2)).to_csv(FOLDER / "near-surface-dry/input.csv", index=False)

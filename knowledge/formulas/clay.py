"""Clay volume, in percent of rock."""

import numpy as np

from . import Array, formula


@formula
def larionov_older(index: Array) -> Array:
    """33 × (2^(2ΔJ) − 1): Larionov's curve for older rocks, with ΔJ kept between 0 and 1"""
    return 33 * (np.exp2(2 * np.clip(index, 0, 1)) - 1)

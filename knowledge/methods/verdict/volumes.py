"""A verdict as volumes of minerals and fluids, for the log sheet. Each is one of the style's `fills`."""

from collections.abc import Callable

import numpy as np

from ...language.formulas import Array

_SOLVED = {
    "quartz": "quartz_volume",
    "calcite": "calcite_volume",
    "dolomite": "dolomite_volume",
    "anhydrite": "anhydrite_volume",
    "gypsum": "gypsum_volume",
    "salt": "halite_volume",
    "other_solids": "other_volume",
}
SOURCES = ("porosity", "clay", "admixture_volume", *_SOLVED.values())
"""The outputs that the volumes stand for, which so need no track of their own."""

_MINERAL_OF_ROCK = {
    "shale": "silt",
    "siltstone": "silt",
    "sandstone": "sand",
    "chert": "silica",
    "marl": "calcite",
    "limestone": "calcite",
    "dolomite": "dolomite",
    "calcareous_dolomite": "carbonate",
    "carbonate": "carbonate",
    "anhydrite": "anhydrite",
    "gypsum": "gypsum",
    "salt": "salt",
    "coal": "coal",
}
_ADMIXTURES = ("silica", "anhydrite", "gypsum", "salt")


def volumes(number: Callable[[str], Array], holds: Callable[[str, str], Array]) -> dict[str, Array]:
    """Percentages of the bulk, from clay to the lightest fluid. They add up to 100 where porosity is known.

    `number` gives a fact's column, and `holds` is 1 in the rows where a fact is the word named and 0 elsewhere.
    """
    porosity = np.clip(number("porosity"), 0, 100)
    by_name = _solids_by_name(100 - porosity, number, holds)
    minerals = {fill: number(name) for fill, name in _SOLVED.items()}
    # The table's figures are rounded.
    scale = (100 - porosity - by_name["clay"]) / np.maximum(sum(minerals.values()), 1e-9)
    solved = {"clay": by_name["clay"]} | {fill: volume * scale for fill, volume in minerals.items()}
    unsolved = np.isnan(solved["calcite"])
    fills = dict.fromkeys(("clay", "quartz", *by_name))
    parts = {fill: np.where(unsolved, by_name.get(fill, 0), solved.get(fill, 0)) for fill in fills}
    parts |= _fluids(porosity, number, holds)
    return {name: np.nan_to_num(volume) for name, volume in parts.items()}


def _solids_by_name(
    solid: Array, number: Callable[[str], Array], holds: Callable[[str, str], Array]
) -> dict[str, Array]:
    """For a method that solves no minerals, and for the runs of editions 1 and 2."""
    clay = np.fmin(np.fmax(number("clay"), 0), solid)
    admixed = np.minimum(np.fmax(number("admixture_volume"), 0), solid - clay)
    added = {name: admixed * holds("admixture", name) for name in _ADMIXTURES}
    matrix = solid - clay - sum(added.values())

    shares = {mineral: np.zeros(len(solid)) for mineral in _MINERAL_OF_ROCK.values()}
    for rock, mineral in _MINERAL_OF_ROCK.items():
        shares[mineral] += holds("lithology", rock)
    shares["other_solids"] = 1 - np.sum([*shares.values()], axis=0)
    dolomite = number("verdict_dolomite")
    for mineral, share in (("calcite", 1 - dolomite), ("dolomite", dolomite), ("carbonate", 0)):
        shares[mineral] = np.where(np.isnan(dolomite), shares[mineral], share)
    return {"clay": clay} | {mineral: matrix * share + added.get(mineral, 0) for mineral, share in shares.items()}


def _fluids(porosity: Array, number: Callable[[str], Array], holds: Callable[[str, str], Array]) -> dict[str, Array]:
    """What is not water is named only where the rules name it: a saturation in shale or tight rock shows no oil."""
    by_carbon, effective = number("oil_saturation"), number("effective_porosity")
    saturation = np.clip(np.where(np.isnan(by_carbon), number("water_saturation"), 100 - by_carbon), 0, 100)
    named = {
        "oil": np.maximum(holds("fluid", "oil"), ~np.isnan(by_carbon)),
        "hydrocarbon": holds("fluid", "hydrocarbon") + holds("fluid", "water"),
        "gas": holds("fluid", "gas"),
        "air": holds("section", "near_surface"),
    }
    is_named = np.any([*named.values()], axis=0) & ~np.isnan(saturation)
    held = np.fmax(porosity - effective, 0)
    water = np.where(is_named, porosity * saturation / 100, np.fmax(porosity * saturation / 100, held))
    bound, rest = np.minimum(held, water), porosity - water
    parts = {"bound_water": bound, "water": water - bound, "pores": rest * ~is_named}
    return parts | {name: rest * rows * is_named for name, rows in named.items()}

"""Tables of kinds: each rock's usual compositions and spreads. `docs/developer/overlays.md` has the columns."""

from typing import Annotated

import numpy as np

from ...language.formulas import Array, Table, formula
from ...language.units import Percent, Plain
from .response import MINERALS, SOLIDS, Kinds

_LEAST_SHARE = 1e-9
"""A kind that is struck keeps this much of its share, so that an overrule can still name its rock."""


@formula
def crossed(grains: Kinds, pores: Kinds) -> Kinds:
    """A kind for each pair of grains and pores that has a share"""
    of_grains, of_pores = np.nonzero(grains["share"])
    kinds = {name: cells[of_grains] for name, cells in grains.items()}
    kinds |= {name: cells[of_pores] for name, cells in pores.items()}
    return kinds | {"share": grains["share"][of_grains, of_pores]}


@formula
def all_kinds(*rocks: Kinds) -> Kinds:
    """The kinds of every rock in one table, with each kind's rock numbered from 0"""
    sizes = [len(rock["share"]) for rock in rocks]
    names = dict.fromkeys(name for rock in rocks for name in rock)
    joined = {
        name: np.concatenate([rock.get(name, np.zeros(size)) for rock, size in zip(rocks, sizes, strict=True)])
        for name in names
    }
    return joined | {"rock": np.repeat(np.arange(len(rocks), dtype=np.float64), sizes)}


@formula
def kinds_made_of(kinds: Kinds, listed: Annotated[Table, "1 for each mineral"]) -> Kinds:
    """The kinds with the listed minerals alone; each keeps its share as far as it keeps its minerals"""
    allowed = [name for name in MINERALS if name in listed]
    kept = sum(kinds[name] for name in allowed) + _LEAST_SHARE
    shares = {name: np.zeros_like(kept) for name in SOLIDS}
    shares |= {name: (kinds[name] + _LEAST_SHARE / len(allowed)) / kept for name in allowed}
    return {**kinds, **shares, "share": kinds["share"] * np.maximum(kept**8 + _LEAST_SHARE, kinds["any_matrix"])}


@formula
def kinds_as_stated(
    kinds: Kinds,
    dolomite_share: Plain[Array],
    oil: Percent[Array],
    gas: Percent[Array],
    compaction: Plain[Array],
    clay_variety: Plain[Array],
) -> Kinds:
    """The kinds with whatever is known of the carbonate, the oil or gas near the hole, the compaction and the clay

    A stated figure takes the place of each kind's usual one, with no spread.
    """
    stated = dict(kinds) | {"clay_variety": np.full(len(kinds["share"]), clay_variety)}
    if not np.isnan(dolomite_share).any():
        stated["dolomite_share"] = np.full(len(kinds["share"]), dolomite_share)
    usual = kinds["oil_saturation"] + kinds["gas_saturation"]
    for trait, saturation in (("oily", oil), ("gassy", gas)):
        held = (kinds[trait] > 0) & ~np.isnan(saturation)
        for name in ("oil_saturation", "gas_saturation"):
            stated[name] = np.where(held, saturation * kinds[name] / np.maximum(usual, 1), stated[name])
        stated["saturation_spread"] = np.where(held, 0, stated["saturation_spread"])
    if not np.isnan(compaction).any():
        sand = kinds["quartz"] > 1 / 2
        stated["softness"] = np.where(sand, compaction, kinds["softness"])
        stated["softness_spread"] = np.where(sand, 0, kinds["softness_spread"])
    return stated

"""The depth shift, the calibration and the permeability, measured on every cored well of a folder.

    python benchmarks/cored_wells.py FOLDER [--shifts 12]

The folder is that of `known_answers.py`, whose core is already at log depth.
"""

import argparse
from pathlib import Path

import numpy as np
import pandas as pd
from known_wells import KnownWell, known_wells, nearest_rows

from paletka.api import load_rules, read_inputs, read_well
from paletka.engine.givens import gather
from paletka.engine.inference import Inference
from paletka.engine.well_run import run_well
from paletka.explain.tables.core import table_fact
from paletka.facts.logs import METRES_PER
from paletka.facts.well_file import WellFile
from paletka.facts.zoning.placing import place

WIDEST_M, TOLERANCE_M = 3, 0.3
RUN_M, MISPLACED_M = 18, (-29, -23, -17, -11, 11, 17, 23, 29)
BLOCKS = 4
LEAST_PERMEABILITY = 0.001


class CoredWell:
    def __init__(self, well):
        self.rules = load_rules()
        self.logs, _ = read_inputs(sorted(well.folder.glob("logs*")), WellFile())
        self.core = well.table("core").sort_values("depth", ignore_index=True)
        self.metres = METRES_PER[self.logs.depth_unit]

    def shifts_found(self, core):
        """In metres, for each plug."""
        givens = gather(self.rules, self.logs, place(read_well(self.rules, None, core=core), self.logs))
        inference = Inference(self.rules, len(self.logs), givens.facts, givens.tables, only=["placed_plugs"])
        return table_fact(inference, "placed_plugs")["shift"]

    def left_after(self, shift):
        """How far each plug ends from its true depth, and whether it was moved."""
        found = self.shifts_found(self.core.assign(depth=self.core.depth + shift / self.metres))
        return np.abs(found + shift), found != 0

    def at_plugs(self, fitted=None, **settings):
        """The results at every plug, from a run that was given only the `fitted` ones."""
        well = None if fitted is None else {"core": {"shift": 0, **settings}}
        run = run_well(self.rules, self.logs, read_well(self.rules, well, core=fitted))
        rows = nearest_rows(self.logs.depth, self.core.depth.to_numpy())
        names = ("porosity", "permeability", "permeability_error")
        return pd.DataFrame({name: run.samples.inference.numbers(name)[rows] for name in names})

    def left_out(self, **settings):
        """The results at each plug, from a run that never saw its quarter of the core."""
        blocks = np.array_split(np.arange(len(self.core)), BLOCKS)
        return pd.concat(self.at_plugs(self.core.drop(block), **settings).iloc[block] for block in blocks)


def misplaced_share(well):
    """Of the core cut into runs and laid far beyond the search, the plugs that are moved by a match, which is false."""
    depth = well.core.depth
    runs = np.unique((depth - depth.min()) * well.metres // RUN_M, return_inverse=True)[1] + 1
    laid = (well.core.assign(depth=depth + far / well.metres, **{"core no": runs}) for far in MISPLACED_M)
    return np.mean([well.shifts_found(core) != 0 for core in laid])


def shift_figures(well, count):
    shifts = np.random.default_rng(0).uniform(-WIDEST_M, WIDEST_M, count)
    left, moved = (np.concatenate(part) for part in zip(*map(well.left_after, shifts), strict=True))
    depth = well.core.depth
    upside_down = well.core.assign(depth=depth.min() + depth.max() - depth)
    return {
        "moved if misplaced": misplaced_share(well),
        "moved": moved.mean(),
        "put back": (left <= TOLERANCE_M).mean(),
        "worst moved, m": left[moved].max() if moved.any() else np.nan,
        "moved if upside down": (well.shifts_found(upside_down) != 0).mean(),
    }


def permeability_figures(name, results, core):
    misses = np.log10(results.permeability.clip(LEAST_PERMEABILITY) / core.permeability.where(core.permeability > 0))
    known = misses.notna()
    inside = misses[known].abs() <= np.log10(results.permeability_error[known])
    return {
        f"{name}: plugs": known.sum(),
        f"{name}: factor": 10 ** (misses**2).mean() ** 0.5,
        f"{name}: inside": inside.mean(),
    }


def figures(known: KnownWell, shifts):
    well = CoredWell(known)
    plain, calibrated = well.at_plugs(), well.left_out(calibrate="yes")
    return {
        **shift_figures(well, shifts),
        "porosity": (plain.porosity - well.core.porosity).abs().mean(),
        "calibrated, fitted": (well.at_plugs(well.core, calibrate="yes").porosity - well.core.porosity).abs().mean(),
        "calibrated, left out": (calibrated.porosity - well.core.porosity).abs().mean(),
        **permeability_figures("no core", plain, well.core),
        **permeability_figures("core left out", well.left_out(), well.core),
    }


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--shifts", type=int, default=12)
    options = parser.parse_args()
    wells = [well for well in known_wells(options.folder) if well.core is not None]
    print(pd.DataFrame({well.name: figures(well, options.shifts) for well in wells}).round(2).to_string())


if __name__ == "__main__":
    main()

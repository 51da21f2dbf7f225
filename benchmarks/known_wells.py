"""Real wells whose rocks, porosity or fluids are known. `docs/auditor/validation.md` describes the folder."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np
import pandas as pd

from paletka.api import read_well, run_files
from paletka.engine.well_run import WellRun
from paletka.knowledge.base import KnowledgeBase

PAY_POROSITY, PAY_WATER = 10, 50
_BASINS = {
    "force": "north_sea",
    "volve": "north_sea",
    "wellington": "kansas",
    "ijs": "netherlands",
    "l07": "netherlands",
}
"""A well's basin is the first word of its name, unless it stands here."""


@dataclass(frozen=True)
class KnownWell:
    folder: Path

    @property
    def name(self) -> str:
        return self.folder.name

    @property
    def basin(self) -> str:
        word = self.name.split("-")[0]
        return _BASINS.get(word, word)

    def table(self, stem: str) -> pd.DataFrame | None:
        path = self.folder / f"{stem}.csv"
        return pd.read_csv(path) if path.exists() else None

    def run(self, knowledge: KnowledgeBase, well_file: str = "well.yaml") -> WellRun:
        """With no well file, unless the folder has this one."""
        stated = self.folder / well_file
        well = read_well(knowledge, stated if stated.exists() else None)
        return run_files(knowledge, sorted(self.folder.glob("logs*")), well)

    @cached_property
    def core(self) -> pd.DataFrame | None:
        core = self.table("core")
        return None if core is None else core.dropna(subset="porosity")

    @cached_property
    def pay(self) -> np.ndarray | None:
        """The depths of the operator's oil pay."""
        curves = self.table("operator")
        if curves is None:
            return None
        return curves.depth[(curves.porosity >= PAY_POROSITY) & (curves.water_saturation < PAY_WATER)].to_numpy()

    def rocks_at(self, depths: np.ndarray, stem: str) -> np.ndarray:
        """The label of each depth in a table of beds, or an empty text."""
        labels, beds = np.full(len(depths), "", dtype=object), self.table(stem)
        for top, base, rock in () if beds is None else beds[["top", "base", "rock"]].to_numpy()[::-1]:
            labels[np.searchsorted(depths, top) : np.searchsorted(depths, base, side="right")] = rock
        return labels


def known_wells(*folders: Path) -> list[KnownWell]:
    return [KnownWell(path) for folder in folders for path in sorted(folder.iterdir()) if any(path.glob("logs*"))]


def nearest_rows(depths: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    return np.searchsorted((depths[1:] + depths[:-1]) / 2, wanted)

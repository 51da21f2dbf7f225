"""Paletka's figures on public wells, beside the textbook formulas. `accuracy.py` prints them; tests hold them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import lasio
import numpy as np
import pandas as pd
from numpy.typing import NDArray

import paletka
from paletka.cases import all_cases
from paletka.facts.reading import read_logs

Array = NDArray[np.float64]

CARBONATES = ("limestone", "calcareous_dolomite", "dolomite", "carbonate")
ROCK_CLASSES = dict.fromkeys(CARBONATES, "carbonate") | {
    "sandstone": "sandstone",
    "siltstone": "shale",
    "shale": "shale",
}
FORCE_CLASSES = {30000: "sandstone", 65000: "shale", 70000: "carbonate", 70032: "carbonate", 74000: "carbonate"}


@dataclass(frozen=True)
class Match:
    """How one porosity compares with the truth. The means are over the points that have a porosity."""

    points: int
    missing: int
    mean_difference: float
    bias: float
    inside_error: float | None
    """The share of all points, missing ones included, whose truth lies within `porosity_error`."""

    @classmethod
    def of(cls, estimate: Array, truth: Array, error: Array | None = None) -> "Match":
        difference = estimate - truth
        known = difference[~np.isnan(difference)]
        means = (float(np.abs(known).mean()), float(known.mean())) if known.size else (np.nan, np.nan)
        inside = None if error is None else float(np.mean(np.abs(difference) <= error))
        return cls(len(truth), len(truth) - len(known), *means, inside)


@dataclass(frozen=True)
class Figures:
    porosity: Mapping[str, Match]
    """By method; Paletka's own is under "Paletka"."""
    shares: Mapping[str, tuple[int, int]]
    """Counts, each with the number that it is out of."""

    def share(self, name: str) -> float:
        count, total = self.shares[name]
        return count / total


def wellington(wells: Path) -> Figures:
    folder = wells / "wellington"
    core = pd.read_csv(folder / "arbucklecoreperm.csv").dropna(subset="Poro_percent")
    files = [folder / "Wellington_KGS-1-32-wDST2_LASv2.las", folder / "log_arbuckle.csv"]
    depths = ((core["D_from_ft"] + core["D_to_ft"]) / 2).to_numpy()
    return _against_core(files, depths, core["Poro_percent"].to_numpy(), matrix=2.71)


def volve(wells: Path) -> Figures:
    core = pd.read_csv(wells / "volve/15_9-19A-CORE.csv").dropna(subset="CPOR")
    return _against_core(
        [wells / "volve/15-9-19-A.las"], core["DEPTH"].to_numpy(), core["CPOR"].to_numpy(), matrix=2.65
    )


def force_lithology(wells: Path, name: str = "16_2-6") -> Figures:
    """Samples labelled carbonate, sandstone or shale. Siltstone counts as shale, and any other verdict as wrong."""
    return Figures({}, _sorted_rightly(_force_well(wells, name)))


def force_gas(wells: Path) -> Figures:
    rows = _force_well(wells, "31_2-1")
    sand = rows[rows["label"] == "sandstone"]
    legs = {
        "gas in labelled sand at 1440-1560 m": sand["depth"].between(1440, 1560),
        "gas in labelled sand below 1600 m": sand["depth"] > 1600,
    }
    return Figures({}, {name: _count(sand["gas"][leg] == "yes") for name, leg in legs.items()} | _sorted_rightly(rows))


def williston(wells: Path) -> Figures:
    """The well has no labels. By its logs, salt and anhydrite lie at 7800-8600 ft, over thick limestone."""
    samples = _samples(sorted((wells / "williston").glob("*.las")))
    upper = samples["lithology"][samples["depth"].between(7800, 8600)]
    lower = samples["lithology"][samples["depth"].between(8800, 9900)]
    shares = {f"{rock} at 7800-8600 ft": _count(upper == rock) for rock in ("salt", "anhydrite")}
    return Figures({}, shares | {"carbonate at 8800-9900 ft": _count(lower.isin(CARBONATES))})


def well_914(wells: Path) -> Figures:
    """Against an interpreter's porosity from the same logs, on the beds with under 5% clay."""
    folder = wells / "russia/914"
    files = [folder / f"{curve}.LAS" for curve in ("NGK", "DT", "GK", "DS")]
    beds = pd.read_excel(folder / "914.xls", engine="calamine")
    beds = beds[(beds["KP"] >= 0) & (beds["KGL"] >= 0) & (beds["KGL"] < 5)]
    samples = _samples(files, {"section": "carbonate", "neutron": {"normalise": True}})
    samples["sonic"] = 100 * (_curves(files)["dt"] - 155) / (610 - 155)
    columns = samples[["porosity", "porosity_error", "sonic"]]
    spans = zip(beds["КР_СЛ"], beds["ПД_СЛ"], strict=True)
    means = pd.DataFrame([columns[samples["depth"].between(top, base)].mean() for top, base in spans])
    truth = beds["KP"].to_numpy()
    own = Match.of(means["porosity"].to_numpy(), truth, means["porosity_error"].to_numpy())
    return Figures({"Paletka": own, "Time average in limestone": Match.of(means["sonic"].to_numpy(), truth)}, {})


def table_6_2() -> Figures:
    """Against the manual's printed results."""
    case = all_cases()["table-6-2"]
    printed, readings = (pd.read_csv(case.folder / name) for name in ("expected.csv", "input.csv"))
    layers = paletka.interpret(case.files, well=case.well).layers
    truth = printed["porosity"].to_numpy()
    porosity = {
        "Paletka": Match.of(layers["porosity"].to_numpy(), truth, layers["porosity_error"].to_numpy()),
        "Density alone at 2.65": Match.of(_density_porosity(readings["density"].to_numpy(), 2.65), truth),
    }
    shares = {
        "porosity within 0.6 p.u.": _count((layers["porosity"] - truth).abs() <= 0.6),
        "clay within 5": _count((layers["clay"] - printed["clay"]).abs() <= 5),
        "lithotype": _count(layers["lithotype"] == printed["lithotype"]),
    }
    return Figures(porosity, shares)


def _samples(files: Sequence[Path], well: Mapping[str, object] | None = None) -> pd.DataFrame:
    samples = paletka.interpret(files, well).samples
    assert samples is not None
    return samples


def _curves(files: Sequence[Path]) -> dict[str, Array]:
    """The logs as read, on the rows of the samples."""
    return {name: curve.values for name, curve in read_logs(files).curves.items()}


def _count(holds: "pd.Series[bool]") -> tuple[int, int]:
    return int(holds.sum()), len(holds)


def _density_porosity(density: Array, matrix: float) -> Array:
    return 100 * (matrix - density) / (matrix - 1)


def _bateman_konen(density: Array, neutron: Array) -> Array:
    """The density-neutron crossplot porosity of Bateman and Konen, from limestone porosities in percent."""
    d, n = _density_porosity(density, 2.71) / 100, neutron / 100
    pseudo_d = np.where(n >= d, (2.71 - 4.0) / 1.71, 1.0)
    pseudo_n = np.where(n >= d, 0.7 - 10 ** (-5 * n - 0.16), -(1.17 + 2.06 * n) + 10 ** (-16 * n - 0.4))
    return np.asarray(100 * (pseudo_d * n - d * pseudo_n) / (pseudo_d - pseudo_n))


def _against_core(files: Sequence[Path], depths: Array, truth: Array, matrix: float) -> Figures:
    samples, curves = _samples(files), _curves(files)

    def at_core(values: "Array | pd.Series[float]") -> Array:
        return np.asarray(np.interp(depths, samples["depth"], values))

    density, neutron = at_core(curves["density"]), at_core(curves.get("neutron_limestone", curves.get("neutron")))
    by_density = _density_porosity(density, matrix)
    porosity = {
        "Paletka": Match.of(at_core(samples["porosity"]), truth, at_core(samples["porosity_error"])),
        f"Density alone at {matrix}": Match.of(by_density, truth),
        "Mean of density and neutron": Match.of((by_density + neutron) / 2, truth),
        "Bateman-Konen crossplot": Match.of(_bateman_konen(density, neutron), truth),
    }
    cored = samples["lithology"][samples["depth"].between(depths.min(), depths.max())]
    return Figures(
        porosity, {f"{rock} in the cored interval": _count(cored == rock) for rock in cored.value_counts().index[:4]}
    )


def _force_well(wells: Path, name: str) -> pd.DataFrame:
    """The verdicts of the samples that the FORCE 2020 interpreters put in one of the three classes."""
    path = wells / f"force/{name}.las"
    samples = _samples([path])
    logs = lasio.read(path).df().reindex(samples["depth"], method="nearest").reset_index(drop=True)
    samples["label"] = logs["FORCE_2020_LITHOFACIES_LITHOLOGY"].map(FORCE_CLASSES)
    clean, shale = logs["GR"].quantile([0.05, 0.95])
    crossover = 100 * logs["NPHI"] - _density_porosity(logs["RHOB"].to_numpy(), 2.71) < -2
    is_shale = (logs["GR"] - clean) / (shale - clean) > 0.5
    samples["cut_offs"] = np.select([is_shale, crossover], ["shale", "sandstone"], "carbonate")
    return samples.dropna(subset="label")


def _sorted_rightly(rows: pd.DataFrame) -> dict[str, tuple[int, int]]:
    right = rows["lithology"].map(ROCK_CLASSES) == rows["label"]
    return {
        "sorted rightly": _count(right),
        **{f"  of the {label}": _count(part) for label, part in right.groupby(rows["label"])},
        "undetermined": _count(rows["lithology"] == "undetermined"),
        "cut-offs (gamma index 0.5, crossover 2 p.u.)": _count(rows["cut_offs"] == rows["label"]),
    }

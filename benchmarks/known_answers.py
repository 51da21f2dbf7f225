"""How often the verdicts are right in wells whose rocks, porosity or fluids are known, and whether they know it.

usage: python benchmarks/known_answers.py KNOWN_WELLS_FOLDER... [--left-out]

With --left-out each well is read with the spreads and priors fitted to the other basins. That takes ten minutes.
"""

import argparse
from pathlib import Path

import numpy as np
import pandas as pd
from known_wells import PAY_POROSITY, KnownWell, known_wells, nearest_rows

from paletka.engine.variations import with_constants
from paletka.engine.well_run import Sheet, WellRun
from paletka.knowledge.base import KnowledgeBase, load_knowledge

FAMILIES = {
    "carbonate": ["limestone", "calcareous_dolomite", "dolomite", "carbonate", "marl"],
    "sand": ["sandstone"],
    "shale": ["shale", "siltstone"],
}
FEWEST_PLUGS = 3
GAS_LEG = {"force-31_2-1": (1440, 1560)}
"""The Troll field's gas, in metres."""
AQUIFER = {"wellington": (4166, 5128)}
"""The Arbuckle, in feet."""
RESERVOIR_TOP = {"volve-19a": 3815, "volve-f-12": 3102, "volve-f-4": 3240}
"""In metres. Above it the operator's curves pass the cut-offs in source rock."""
_NUMBERS = ("porosity", "porosity_error", "probability", "water_saturation", "water_saturation_error")


def verdicts(sheet: Sheet) -> pd.DataFrame:
    inference = sheet.inference
    table = pd.DataFrame(
        {name: inference.numbers(name) for name in _NUMBERS}
        | {name: inference.words(name) for name in ("lithology", "status", "gas", "pay")}
    )
    family_of = {rock: family for family, rocks in FAMILIES.items() for rock in rocks}
    return table.assign(family=table.lithology.replace(family_of), firm=table.status == "firm")


def well_figures(well: KnownWell, run: WellRun) -> dict[str, float]:
    samples, depths, figures = verdicts(run.samples), run.samples.logs.depth, {}
    if well.core is not None:
        figures |= _core_figures(well.core, samples.iloc[nearest_rows(depths, well.core.depth)], run.layers)
    members = well.rocks_at(depths, "members")
    figures |= {
        f"member_{rock}": (samples.family[members == rock] == rock).mean() for rock in sorted({*members} - {""})
    }
    if well.pay is not None:
        pay = samples.iloc[nearest_rows(depths, well.pay)]
        figures |= {"false_gas": (pay.gas == "yes").mean(), "pay_is_sand": (pay.family == "sand").mean()}
        figures |= _saturation_figures(well, run, "picked")
        figures |= _saturation_figures(well, well.run(run.knowledge, "stated.yaml"), "stated")
    if well.name in AQUIFER:
        top, base = AQUIFER[well.name]
        figures["aquifer_pay"] = (samples.pay[(depths >= top) & (depths <= base)] == "yes").mean()
    if (beds := well.table("beds")) is not None:
        ours = [
            samples.porosity[(depths >= top) & (depths <= base)].mean() for top, base in beds[["top", "base"]].values
        ]
        figures["interpreter"] = np.abs(np.nan_to_num(ours) - beds.porosity).mean()
    if well.name in GAS_LEG:
        top, base = GAS_LEG[well.name]
        sand = (well.rocks_at(depths, "rocks") == "sand") & (depths >= top) & (depths <= base)
        figures["gas_found"] = (samples.gas[sand] == "yes").mean()
    return figures


def _saturation_figures(well: KnownWell, run: WellRun, water: str) -> dict[str, float]:
    """Against the operator's curves in its pay, and against core. No answer counts as 100%."""
    samples, depths = verdicts(run.samples), run.samples.logs.depth
    operator, core, figures = well.table("operator"), well.table("core"), {}
    is_pay = operator.depth.isin(well.pay)
    truths = {"sw": operator[is_pay]}
    if core is not None and "water_saturation" in core:
        truths["sw_core"] = core.dropna(subset="water_saturation")
    for name, truth in truths.items():
        ours = samples.iloc[nearest_rows(depths, truth.depth)]
        miss = np.abs(ours.water_saturation.fillna(100).to_numpy() - truth.water_saturation.to_numpy())
        figures[f"{name}_{water}"] = miss.mean()
        figures[f"{name}_{water}_inside"] = (miss <= ours.water_saturation_error).mean()
    reservoir = operator.depth > RESERVOIR_TOP.get(well.name, 0)
    ours = samples.iloc[nearest_rows(depths, operator.depth[reservoir])]
    figures[f"pay_miss_{water}"] = abs((ours.pay == "yes").sum() / is_pay[reservoir].sum() - 1)
    figures["reservoir_pay_is_sand"] = (ours.family[is_pay[reservoir].to_numpy()] == "sand").mean()
    return figures


def _core_figures(core: pd.DataFrame, at_plugs: pd.DataFrame, layers: Sheet) -> dict[str, float]:
    """A plug that gets no porosity counts as if it got 0."""
    measured = core.porosity.to_numpy()
    figures = {"porosity": np.abs(at_plugs.porosity.fillna(0).to_numpy() - measured).mean()}
    layer_of_plug = np.searchsorted(layers.logs.base, core.depth).clip(max=len(layers.logs) - 1)
    plugs = pd.Series(measured).groupby(layer_of_plug).agg(["mean", "size"]).query(f"size >= {FEWEST_PLUGS}")
    cored = verdicts(layers).loc[plugs.index]
    figures["inside_error"] = ((cored.porosity - plugs["mean"]).abs() <= cored.porosity_error).mean()
    figures["error_bar"] = cored.porosity_error.median()
    if "rock" in core:
        porous = at_plugs[measured >= PAY_POROSITY]
        wrong = porous.family != core.rock.iloc[0]
        figures |= {"cored_rock": 1 - wrong.mean(), "cored_firm_wrong": (wrong & porous.firm).mean()}
    return figures


def labelled_samples(well: KnownWell, run: WellRun) -> pd.DataFrame:
    """Those with an interpreter's label and all four main logs."""
    logs = run.samples.logs
    labels = well.rocks_at(logs.depth, "rocks")
    if not (labels != "").any():
        return pd.DataFrame()
    logged = np.isfinite(sum(logs.curves[name].values for name in ("density", "neutron", "dt", "gamma")))
    return verdicts(run.samples).assign(label=labels, well=well.name)[logged & (labels != "")]


def label_figures(samples: pd.DataFrame) -> dict[str, float]:
    main = samples[samples.label.isin(list(FAMILIES))]
    right, chance = main.family == main.label, main.probability.fillna(0)
    found = right.groupby(main.label).mean()
    excess_ranks = chance.rank()[right].mean() - (right.sum() + 1) / 2
    return {
        "labels_counted": len(main) / len(samples),
        "pooled": right.mean(),
        "worst_well": right.groupby(main.well).mean().min(),
        "balanced": found.mean(),
        **{f"{family}_found": share for family, share in found.items()},
        **{f"{rock}_found": (samples.lithology[samples.label == rock] == rock).mean() for rock in ("marl", "coal")},
        "auc": excess_ranks / (~right).sum(),
        "calibration": (right - chance).groupby((chance * 10).clip(upper=9) // 1).sum().abs().sum() / len(main),
        "firm_right": right[main.firm].mean(),
        "firm_share": main.firm.mean(),
    }


def scores(runs: list[tuple[KnownWell, KnowledgeBase]]) -> tuple[pd.DataFrame, dict[str, float]]:
    """Each well's figures, and those of all: means over the wells, or shares of all the labelled samples."""
    figures, samples = {}, []
    for well, knowledge in runs:
        run = well.run(knowledge)
        figures[well.name] = well_figures(well, run)
        samples.append(labelled_samples(well, run))
    wells, labelled = pd.DataFrame(figures).T.dropna(how="all"), pd.concat(samples, ignore_index=True)
    return wells, wells.mean().to_dict() | (label_figures(labelled) if len(labelled) else {})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("--left-out", action="store_true")
    options = parser.parse_args()
    knowledge, wells = load_knowledge(), known_wells(*options.folders)
    runs = [(well, knowledge) for well in wells]
    if options.left_out:
        from fit_rocks import Fit

        fit = Fit(wells, knowledge)
        basins = {well.basin for well in wells} & {*fit.examples.basin}
        without = {basin: with_constants(knowledge, fit.constants(without=basin)) for basin in basins}
        runs = [(well, without.get(well.basin, knowledge)) for well in wells]
    by_well, overall = scores(runs)
    for name, figures in by_well.iterrows():
        print(f"{name:16}", *(f"{key} {value:.2f} " for key, value in figures.dropna().items()))
    print("\nAll wells", *(f"  {key:24}{value:.3f}" for key, value in overall.items()), sep="\n")


if __name__ == "__main__":
    main()

"""Two real carbonate wells. The bounds on the verdict's porosity guard today's figures; they are not the aims."""

import numpy as np
import pandas as pd
import real_wells

import paletka


def test_wellington_is_dolomite_and_near_its_core(wells):
    figures = real_wells.wellington(wells)
    assert figures.share("dolomite in the cored interval") > 0.75
    assert figures.porosity["Paletka"].missing == 0
    assert figures.porosity["Paletka"].mean_difference < 2.3


def test_wellingtons_first_chart_is_within_2_units_of_core(wells):
    folder = wells / "wellington"
    samples = paletka.interpret(folder / "Wellington_KGS-1-32-wDST2_LASv2.las").samples
    core = pd.read_csv(folder / "arbucklecoreperm.csv").dropna(subset="Poro_percent")
    misses = (
        np.interp((core["D_from_ft"] + core["D_to_ft"]) / 2, samples["depth"], samples["kp1"]) - core["Poro_percent"]
    )
    assert misses.count() > 0.95 * len(core)
    assert misses.abs().mean() < 2.0


def test_well_914_follows_its_interpreter_once_normalised(wells):
    match = real_wells.well_914(wells).porosity["Paletka"]
    assert match.missing < 0.05 * match.points
    assert match.mean_difference < 2.7
    assert abs(match.bias) < 1.5


def test_well_914s_filled_gap_in_the_sonic_is_left_out(wells):
    samples = paletka.interpret([wells / f"russia/914/{curve}.LAS" for curve in ("NGK", "DT", "GK")]).samples
    assert samples["kp2"][samples["depth"].between(1270, 1630)].isna().all()
    assert samples["kp2"][samples["depth"].between(1150, 1250)].notna().any()

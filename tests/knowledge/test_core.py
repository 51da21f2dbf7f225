"""The shift of core, the calibration to it and permeability, against modelled wells and separate arithmetic."""

import json
from statistics import median

import numpy as np
import pandas as pd
import pytest
from runs import command, reseal

import paletka
from paletka.cases import all_cases
from paletka.explain.tables.core import agreements
from paletka.explain.wording import Wording
from paletka.explain.wording.core import core_section, shift_lines
from paletka.knowledge.base import load_knowledge
from paletka.knowledge.methods.core.calibration import bias_trials, grain_trials
from paletka.knowledge.methods.core.matching import slide_core
from paletka.knowledge.methods.permeability.formulas import permeability_lines

ONE_SHIFT = all_cases()["modelled-core-one-shift"]
SAND = {"lithology": "sandstone", "density": {"sand": 2.65}, "porosity_from": "manual"}


def with_core(core, **keys):
    return paletka.interpret(ONE_SHIFT.files, SAND | {"core": keys}, core=core)


@pytest.fixture(scope="module")
def plugs():
    """They are all 2 m too shallow."""
    return pd.read_csv(ONE_SHIFT.folder / "core.csv")


def placed(**columns):
    """Plug i lies in row i."""
    rows = np.arange(len(columns["porosity"]), dtype=float)
    return dict.fromkeys(("top", "base", "row", "first_row", "last_row"), rows) | columns


def test_each_run_gets_its_own_shift_or_none(case_result):
    shifts = case_result("modelled-core").core.groupby("core_run")["shift"].first()
    assert shifts.tolist() == pytest.approx([1.5, -0.75, 1, 0.5, 0], abs=0.05)


def test_runs_are_told_by_gaps_and_a_featureless_one_follows_the_rest(case_result):
    core = case_result("modelled-core-one-shift").core
    assert set(core.core_run) == {"1", "2"}
    assert (core.depth - core.core_depth).tolist() == pytest.approx([2] * len(core), abs=0.05)
    assert core.porosity.tolist() == pytest.approx(core.core_porosity.tolist(), abs=0.01)


def test_core_that_matches_nowhere_stays_and_changes_no_verdict(plugs, case_result):
    result = with_core(plugs.assign(porosity=np.random.default_rng(0).permutation(plugs.porosity) + 5))
    assert not result.core["shift"].any()
    plain, own = paletka.interpret(ONE_SHIFT.files, SAND), ["permeability", "permeability_error"]
    assert plain.core is None
    for table in ("layers", "samples"):
        pd.testing.assert_frame_equal(*(getattr(one, table).drop(columns=own) for one in (plain, result)))


def test_core_that_matches_better_upside_down_stays(case_result):
    case, result = all_cases()["modelled-core-upside-down"], case_result("modelled-core-upside-down")
    assert not result.core["shift"].any()
    assert "Check the order of the plugs" in shift_lines(result._run, Wording(load_knowledge(), "en"))[0]
    plugs = pd.read_csv(case.folder / "core.csv")
    upright = paletka.interpret(case.files, SAND, core=plugs.assign(porosity=plugs.porosity.to_numpy()[::-1]))
    assert upright.core["shift"].tolist() == pytest.approx([1] * len(plugs), abs=0.1)


def slid(porosity, core, run):
    """The matches of plugs laid on every second sample from the 40th on."""
    depth = 1000 + 0.25 * np.arange(len(porosity))
    at = depth[40::2][: len(core)]
    plugs = {"top": at, "base": at, "run": run, "stated_shift": np.nan * at, "porosity": core}
    return slide_core(plugs, depth, np.nan * depth, porosity, 6, 0.6, 0.3)


def test_one_tight_plug_beside_one_tight_streak_is_no_match():
    random = np.random.default_rng(0)
    porosity, core = random.normal(25, 1, 160), random.normal(25, 1, 40)
    porosity[88:90], core[20] = 2, 2
    assert np.corrcoef(core, porosity[48:128:2])[0, 1] > 0.9
    assert slid(porosity, core, np.ones(40))["correlation"] < 0.7


def test_runs_that_differ_only_in_their_level_give_no_common_shift():
    random = np.random.default_rng(0)
    porosity = np.repeat([10, 25], [160, 160]) + random.normal(0, 2, 320)
    core = np.repeat([10, np.nan, 25], [40, 40, 40]) + random.normal(0, 2, 120)
    found = slid(porosity, core, np.repeat([1, 2], 60))
    assert found["common_correlation"][0] > 0.8
    assert found["common_sureness"][0] < 50


def test_a_stated_shift_wins_and_an_interval_takes_the_mean_of_its_samples():
    result = with_core(pd.DataFrame({"top": [1002], "base": [1006], "porosity": [15]}), shift=-1)
    inside = result.samples.query("1001 <= depth <= 1005").porosity
    assert result.core.iloc[0][["depth", "porosity"]].tolist() == pytest.approx([1003, inside.mean()], abs=0.01)


def test_depths_in_feet_are_converted_if_stated_and_refused_if_not(plugs):
    in_feet = plugs.assign(depth=plugs.depth / 0.3048)
    with pytest.raises(paletka.InputError, match=r"in feet, put `core: \{depth_unit: ft\}`"):
        with_core(in_feet)
    with pytest.raises(paletka.InputError, match=r"lies at 1500\.5–1531\.5 m, and the logs at 1000–1049\.75 m\. Check"):
        with_core(plugs.assign(depth=plugs.depth + 500))
    core = with_core(in_feet, depth_unit="ft").core
    assert core.depth.tolist() == pytest.approx((plugs.depth + 2).tolist(), abs=0.05)
    assert core.core_depth.tolist() == pytest.approx(in_feet.depth.tolist(), abs=1e-3)


def test_core_that_lies_in_the_well_in_either_unit_is_refused_if_only_the_other_matches():
    depth, random = np.arange(100.0, 500), np.random.default_rng(0)
    porosity = np.convolve(random.uniform(5, 30, len(depth)), np.ones(3) / 3, "same")
    logs = pd.DataFrame({"depth (ft)": depth, "density": 2.65 - 0.0165 * porosity})
    in_feet = pd.DataFrame({"depth": depth, "porosity": porosity})[300:360]
    with pytest.raises(paletka.InputError, match=r"0 match the logs if they are in ft, and 60 if in m.*depth_unit: m"):
        paletka.interpret(logs, SAND, core=in_feet.assign(depth=in_feet.depth * 0.3048))
    assert len(paletka.interpret(logs, SAND, core=in_feet[:25].assign(depth=depth[20:45])).core) == 25


def test_one_plug_has_no_scatter_and_a_large_bias_of_saturation_is_explained():
    bed = pd.DataFrame({"top": [2000], "base": [2010], "density": 2.32, "resistivity": 1})
    core = pd.DataFrame({"depth": [2005], "water_saturation": 40})
    run = paletka.interpret(bed, SAND | {"saturation": {"rw_ohm_m": 0.05}}, core=core)._run
    section = core_section(run, Wording(run.knowledge, "en"))
    assert section.rows == [("All the core", "Water saturation Sw", "1", "+60.0 p.u.", "—")]
    assert "loses its fluids" in section.help


@pytest.mark.parametrize(
    ("value", "told"), [(1028.12, "1000"), (99.7, "100"), (9.96, "10"), (3.14, "3.1"), (0.456, "0.46")]
)
def test_permeability_is_told_with_two_figures(value, told):
    assert Wording(load_knowledge(), "en").value("permeability", value) == f"{told} mD"


def test_bias_and_scatter(case_result):
    result = case_result("modelled-core-layers")
    logged = result.layers.porosity
    misses = np.array([logged[0] - 1, logged[0] - 3, logged[1] - 25, logged[3] - 9])
    (found,) = agreements(result._run)
    assert (found.plugs, found.bias, found.scatter) == pytest.approx((4, misses.mean(), misses.std()))


def test_a_bias_is_tried_on_blocks_that_it_was_not_fitted_to():
    fit = bias_trials(placed(porosity=np.array([11.0, 13, 14, 18])), np.ones(4), np.full(4, 10.0), 2)
    # The upper block is corrected by the lower one's 6, to 16, and the lower by 2, to 12.
    wanted = {
        "group": 1,
        "plugs": 4,
        "bias": 3.5,
        "error_before": 4,
        "error_after": (5 + 3 + 2 + 6) / 4,
        "blocks_helped": 1,
        # The blocks gain 2 − 4 and 6 − 4, and the standard error of two values is half their difference.
        "gain_error": 2,
    }
    assert {name: cells.item() for name, cells in fit.items()} == pytest.approx(wanted)


def test_the_grain_density_of_a_block_comes_from_the_others():
    core, grains, bulk = np.array([10.0, 20, 10, 20]), np.array([2.6, 2.6, 3.0, 3.0]), np.array([2.5, 2.3, 2.4, 2.2])
    fit = grain_trials(placed(porosity=core, grain_density=grains), np.ones(4), core + 1, bulk, np.ones(4), 2)
    # On 3.0 the lower plugs read 30 and 40, so the upper 25 and 35 lose 20. On 2.6 the upper read 6.25 and 18.75.
    misses = [5, 5, 12.5 + 2.5 - 10, 25 + 2.5 - 20]
    bias = median(plug - (2.8 - density) / 0.018 for plug, density in zip(core, bulk, strict=True))
    assert [fit[name].item() for name in ("grain_density", "bias", "error_after")] == pytest.approx(
        [2.8, bias, np.mean(misses)]
    )


def test_the_line_of_permeability_and_its_error():
    porosity, permeability = np.array([10.0, 14, 20, 23, 12]), np.array([1, 30, 80, 900, 0])
    logged = np.array([5.0, 15, 20, 30, 12])
    line = permeability_lines(placed(porosity=porosity, permeability=permeability), np.ones(5), logged)
    slope, intercept = np.polyfit(porosity[:4], np.log10(permeability[:4]), 1)
    misses = intercept + slope * np.array([10, 15, 20, 23]) - np.log10(permeability[:4])
    wanted = [4, slope, intercept, 10 ** np.sqrt(np.mean(misses**2))]
    assert [line[name].item() for name in ("plugs", "slope", "intercept", "factor")] == pytest.approx(wanted)


def test_timur_takes_the_saturation_only_where_oil_has_driven_the_water_out():
    beds = pd.DataFrame({"top": [2000, 2010], "base": [2010, 2020], "density": 2.32, "resistivity": [40, 1.25]})
    oil, wet = paletka.interpret(beds, SAND | {"saturation": {"rw_ohm_m": 0.05}}).layers.itertuples()
    assert oil.water_saturation < 30 < 80 < wet.water_saturation
    # The same relation as it is quoted for fractions.
    for bed, irreducible in ((oil, oil.water_saturation / 100), (wet, 0.045 / 0.2)):
        assert bed.permeability == pytest.approx(8581 * (bed.porosity / 100) ** 4.4 / irreducible**2, rel=0.005)
    assert oil.permeability_error < wet.permeability_error


def test_carbonate_has_permeability_only_by_core_and_never_if_vuggy(case_result):
    case, plain = all_cases()["modelled-groups"], case_result("modelled-groups").layers
    assert plain.permeability[plain.lithology.isin(["limestone", "dolomite"])].isna().all()
    core = pd.DataFrame({"depth": (plain.top + plain.base) / 2, "permeability": 10})
    by_pores = paletka.interpret(case.files, case.well, core=core).layers.groupby("pore_type").permeability.max()
    assert by_pores["intergranular"] == 10
    assert np.isnan(by_pores["vuggy"])


def test_a_calibrated_porosity_is_proved_from_the_core_file_and_can_be_undone(case_result):
    explanation = case_result("modelled-core").explain(depth=2025)
    proof = explanation.text(of="porosity")
    assert "read from core.csv, column" in proof
    assert "calibrate.bias" in proof
    json.loads(explanation.to_json())
    undone = explanation.what_if({"core.calibrate": "no"}).to_dict()
    assert undone["before"]["porosity"] - undone["verdict"]["porosity"] == pytest.approx(2, abs=0.01)


def test_the_run_folder_keeps_the_core_and_verify_checks_it(tmp_path):
    folder, table = tmp_path / "run", ONE_SHIFT.folder / "core.csv"
    said = " ".join(command("interpret", *ONE_SHIFT.files, "--core", table, "--out", folder).output.split())
    assert "logs against 46 plugs: bias" in said
    assert "Core run 1, 1000.5–1020.0 m: moved by +2.0" in said
    assert 'id="core-agreement"' in (folder / "report.html").read_text(encoding="utf-8")
    written = pd.read_csv(folder / "core.csv")
    assert paletka.open_run(folder).core.depth.tolist() == written.depth.tolist()
    assert pd.read_excel(folder / "layers.xlsx", "Core", engine="calamine").depth.tolist() == written.depth.tolist()
    assert "is the run's core" in command("verify", folder, table).output
    written.assign(core_porosity=written.core_porosity + 1).to_csv(folder / "core.csv", index=False)
    reseal(folder)
    assert "core.csv, line 2" in command("verify", folder).output


@pytest.mark.parametrize(("name", "shift"), [("volve-19a", -2.9), ("volve-19bt2", 3)])
def test_volve_core_is_put_back(truth, name, shift):
    core = pd.read_csv(truth / name / "core.csv").dropna(subset="porosity")
    found = paletka.interpret(truth / name / "logs.las", core=core.assign(depth=core.depth + shift)).core
    assert np.abs(found.depth - core.depth.to_numpy()).max() <= 0.3

"""The sums by zone, and where they are shown."""

import json
import re

import lasio
import numpy as np
import pandas as pd
import pytest
from runs import command, reseal

import paletka
from paletka.cases import all_cases
from paletka.explain.tables.changes import effect_of
from paletka.explain.tables.findings import findings
from paletka.explain.tables.zone_texts import zone_view
from paletka.explain.wording import Wording

CASE = all_cases()["modelled-pay-by-zone"]
NAMES = ["Cap shale", "Main sand", "Middle shale", "Lower limestone"]
STATED = {"section": "clastic", "neutron": {"tool": "tnph"}, "gamma": {"clean": 20, "shale": 120}}
STATED |= {"saturation": {"rw_ohm_m": 0.05}, "formation": {"temperature_c": 70}, "pores": {"residual_saturation": 0}}
STATED |= {"porosity_from": "manual"}
BEDS = pd.DataFrame(
    # Sand of 25%, with Sw 20, 45, 100 and unknown by Archie; a gap; and shale.
    [
        (100, 104, 2.237, 19.9, 20, 20),
        (104, 107, 2.237, 19.9, 20, 3.95),
        (107, 110, 2.237, 19.9, 20, 0.8),
        (110, 112, 2.237, 19.9, 20, np.nan),
        (113, 115, 2.52, 29, 120, 2),
    ],
    columns=["top", "base", "density", "neutron", "gamma", "resistivity"],
)


@pytest.fixture(scope="module")
def oil(case_result):
    return case_result("modelled-pay-by-zone")


@pytest.fixture(scope="module")
def folder(oil, tmp_path_factory):
    return oil.save(tmp_path_factory.mktemp("zones") / "run")


@pytest.fixture(scope="module")
def beds():
    return paletka.interpret(BEDS, STATED, tops={"A": 101, "B": 106, "C": 110})


def remarks(result):
    return " ".join(zone_view(result._run, Wording(result._run.knowledge, "en")).remarks)


def pay_line(result):
    return dict(findings(result._run, result._layer_columns, Wording(result._run.knowledge, "en")))["Pay"]


def test_the_summary_gives_all_the_pay_and_its_thickest_intervals(beds):
    assert pay_line(beds) == "7.0 m, at 100.0–107.0 m"
    streaks = BEDS.iloc[[0] * 4].assign(top=[100, 110, 120, 130], base=[102, 111, 123, 135])
    assert pay_line(paletka.interpret(streaks, STATED)) == (
        "11.0 m in 4 intervals within 100.0–135.0 m; the thickest are 100.0–102.0; 120.0–123.0; 130.0–135.0 m"
    )
    assert pay_line(paletka.interpret(BEDS[2:3], STATED)) == "none"


def test_the_sums_are_those_of_samples_csv(oil, folder):
    samples = pd.read_csv(folder / "samples.csv")
    sand = samples[samples.zone_name == "Main sand"]
    pay, found = sand[sand.pay == "yes"], oil.zones.set_index("zone_name").loc["Main sand"]
    oil_volume = (0.1 * pay.porosity * (100 - pay.water_saturation) / 1e4).sum()
    expected = {
        "net": 0.1 * (sand.reservoir == "yes").sum(),
        **{name: 0.1 * (sand[name] == "yes").sum() for name in ("pay", "pay_low", "pay_high")},
        "porosity": pay.porosity.mean(),
        "water_saturation": np.average(pay.water_saturation, weights=pay.porosity),
        "hydrocarbon_column": oil_volume,
        "hydrocarbon_column_vertical": oil_volume * np.cos(np.radians(30)),
    }
    assert found[[*expected]].to_dict() == pytest.approx(expected, abs=0.006)


def test_layers_are_cut_at_the_tops_and_unknown_pay_stays_empty(beds):
    zones = beds.zones
    expected = {
        "gross": [5, 4, 5],
        "net": [5, 4, 2],
        "pay": [5, 1, np.nan],
        "pay_unknown": [0, 0, 2],
        "net_unknown": [0, 0, 1],
        "pay_lower_cutoff_saturation": [3, 0, np.nan],
    }
    np.testing.assert_array_equal(zones[[*expected]].T, [*expected.values()])
    assert zones.hydrocarbon_column[0] == pytest.approx(0.25 * (3 * 0.8 + 2 * 0.55), abs=0.02)
    assert "may be pay too: C 2.0 m" in remarks(beds)
    assert "Another 1.0 m of pay lies in no zone" in remarks(beds)


def test_with_no_tops_the_well_is_one_zone_and_with_no_resistivity_it_has_no_pay():
    result = paletka.interpret(BEDS.drop(columns="resistivity"), STATED)
    (zone,) = result.zones.itertuples()
    assert (zone.zone_name, zone.top, zone.base, zone.net, zone.pay_unknown) == ("whole well", 100, 115, 12, 12)
    assert np.isnan([zone.pay, zone.pay_low, zone.pay_high, zone.hydrocarbon_column]).all()
    assert zone.porosity == pytest.approx(25, abs=0.5)
    assert pay_line(result) == "unknown"
    assert ("zone_name" in result.layers, "Pay is left empty" in remarks(result)) == (False, True)


def test_layers_that_overlap_count_once():
    beds = BEDS.iloc[[0, 2]].assign(top=[100, 101], base=[104, 102])
    assert paletka.interpret(beds, STATED).zones.loc[0, ["gross", "net", "pay"]].tolist() == [4, 4, 3]


def test_samples_fill_a_zone_exactly_and_a_gap_counts_as_unknown():
    depth = np.r_[100:104:0.5, 110:112:0.5]
    logs = pd.DataFrame({"depth": depth, "density": 2.237, "neutron": 19.9, "gamma": 20, "resistivity": 20})
    zones = paletka.interpret(logs, STATED, tops={"A": 100.1, "B": 101.6}).zones
    np.testing.assert_allclose(zones[["gross", "pay", "net_unknown"]], [(1.5, 1.5, 0), (10.15, 4.15, 6)])


def test_an_overrule_moves_the_pay_and_the_change_is_told(beds):
    overrule = {"top": 104, "base": 107, "lithology": "shale", "author": "A", "reason": "Core"}
    after = paletka.interpret(BEDS, STATED | {"overrules": [overrule]}, tops={"A": 101, "B": 106, "D": 110})
    assert after.zones.pay_higher_cutoff_saturation[:2].tolist() == [3, 0]
    lines = effect_of(beds._run, after._run).lines(Wording(after._run.knowledge, "en"))
    assert lines[0].startswith("A: net 5.0 → 3.0 m; pay 5.0 → 3.0 m")
    assert [line.split(";")[0] for line in lines[2:4]] == ["C: no longer a zone", "D: a new zone, with top 110.0 m"]
    assert "Lithology: changed over 3.0 m, most of all sandstone → shale" in lines
    assert effect_of(beds._run, beds._run).zones == []


def test_a_zones_name_is_in_every_output(oil, folder):
    assert oil.layers.zone_name.unique().tolist() == oil.samples.zone_name.unique().tolist() == NAMES
    las = lasio.read(folder / "samples.las")
    assert (las["ZONE_NAME"][100], "ZONE_NAME 2 = Main sand" in las.other, las.curves["TVD"].unit) == (2, True, "M")
    assert "<td>Main sand</td>" in (folder / "report.html").read_text(encoding="utf-8")
    assert str(oil.explain(depth=2009)).splitlines()[0].endswith("m · Main sand")


def test_temperature_follows_the_vertical_depth(oil):
    samples = oil._run.samples.inference
    assert samples.value("formation_temperature", 90) == pytest.approx(10 + 0.03 * 1900.534, abs=0.001)


def test_the_terminal_ends_with_the_zones():
    output = command("interpret", *CASE.files, "--tops", CASE.folder / "tops.csv").output
    assert output.index("Assumed") < output.index("Zones, m") < output.rindex("Main sand")


def test_diff_opens_with_the_zones_and_keeps_the_rest_behind_an_option(folder, tmp_path):
    well = {"tops": CASE.folder / "tops.csv", "zones": [{"name": "Main sand", "cutoffs": {"water_saturation": 0}}]}
    other = paletka.interpret(CASE.files, well | {"gamma": {"shale": 140}, "formation": {"temperature_c": 30}})
    other = other.save(tmp_path / "other", report=False)
    short, full = (command("diff", folder, other, *option).output for option in ((), ("--all",)))
    sand = next(line for line in short.split("\n\n")[0].splitlines() if "Main sand" in line)
    assert (short.splitlines()[1], "→ 0.0 m" in sand.partition("pay ")[2]) == ("By zone", True)
    assert short.count("\nLayer ") == 5 < full.count("\nLayer ")


def test_verify_checks_the_zone_table(beds, tmp_path):
    folder = beds.save(tmp_path / "run", report=False)
    path = folder / "zones.csv"
    path.write_text(path.read_text().replace("A,101.0,106.0,5.0,5.0,5.0", "A,101.0,106.0,5.0,5.0,5.4"))
    reseal(folder)
    assert (
        "zones.csv, line 2 (zone_name A): pay is '5.4', and the replay gives '5.0'" in command("verify", folder).output
    )


def test_a_batch_gives_each_well_its_tops_and_survey(tmp_path):
    field, out = tmp_path / "field", tmp_path / "out"
    (field / "c").mkdir(parents=True)
    for name in ("a-1.csv", "b.csv", "c/beds.csv", "lacking.csv"):
        BEDS.to_csv(field / name, index=False)
    (field / "tops.csv").write_text("well,name,top\nA 1,Sand,100\nA 1,Shale,113\nB,Sand,104\nc,Sand,107\n")
    (field / "b_tops.txt").write_text("Own 100\n")
    (field / "c/survey.csv").write_text("MD,TVD\n0,0\n200,100\n")
    zones = [{"name": "Sand", "cutoffs": {"water_saturation": 30}}]
    (field / "field.yaml").write_text(json.dumps(STATED | {"zones": zones}))
    assert command("batch", field, "--out", out, "--no-report", "--jobs", 1).exit_code == 0
    table = pd.read_csv(out / "zones.csv").fillna({"gross_vertical": -1})
    assert table[["well", "zone_name", "pay", "gross_vertical"]].to_numpy().tolist() == [
        ["a-1", "Sand", 4, -1],
        ["a-1", "Shale", 0, -1],
        ["b", "Own", 7, -1],
        ["c", "Sand", 0, 4],
        ["lacking", "whole well", 7, -1],
    ]
    summary = pd.read_csv(out / "summary.csv").set_index(["well", "zone", "lithology"])
    assert summary.loc["a-1", "Sand", "sandstone"][["thickness", "net", "pay"]].tolist() == [12, 12, 4]


def test_a_table_that_a_batch_took_only_by_its_name_does_not_fail_its_well(tmp_path):
    well = tmp_path / "field/101"
    well.mkdir(parents=True)
    (well / "logs.las").write_bytes(all_cases()["modelled-pay-by-zone"].files[0].read_bytes())
    (well / "core.csv").write_text("box,description\n1,grey sand\n2,shale\n")
    (well / "tops.csv").write_text("name,top\nFar below,5000\n")
    assert command("batch", well.parent, "--out", tmp_path / "runs", "--jobs", 1, "--no-report").exit_code == 0
    cause = pd.read_csv(tmp_path / "runs/summary.csv").cause[0]
    assert all(f"{name}.csv: This table was left out" in cause for name in ("core", "tops"))


def test_the_terminal_gives_each_layers_fluid_and_pay():
    done = command("interpret", *all_cases()["modelled-pay-by-zone"].files)
    assert re.search(r"2006\.0 +2012\.0 +Sandstone.* oil +2\d% +yes", done.output)


def test_the_least_thickness_is_tried_too_and_is_given_in_the_wells_unit():
    """The two beds of pay are 7 ft together, or 2.13 m, which passes 1.5 m and 0.5 m but not 2.5 m."""
    beds = BEDS.rename(columns={"top": "top (ft)", "base": "base (ft)"})
    zone = paletka.interpret(beds, STATED | {"cutoffs": {"thickness_m": 1.5}}).zones.iloc[0]
    assert zone.cutoff_thickness == pytest.approx(1.5 / 0.3048, abs=0.001)
    assert (zone.pay_lower_cutoff_thickness, zone.pay, zone.pay_higher_cutoff_thickness) == (7, 7, 0)

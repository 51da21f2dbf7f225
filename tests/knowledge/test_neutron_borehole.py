"""The neutron's corrections for mud, hole and absorbers, run whole. Expected figures come from the manual's tables."""

import numpy as np
import pandas as pd
import pytest

import paletka

RAW = {"lithology": "limestone", "neutron": {"tool": "ngk60", "corrected": False}, "hole": {"diameter_mm": 295}}
CLEAN = {"gamma": {"unit": "uR/h", "clean": 1.4, "shale": 14.4}}


def layers(well, count=1, **curves):
    tops = 2500.0 + 5 * np.arange(count)
    return paletka.interpret(pd.DataFrame({"top": tops, "base": tops + 5, "gamma": 1.4} | curves), CLEAN | well)


def corrected(result):
    return result._run.layers.inference.numbers("neutron_porosity")


def test_heavy_mud_is_corrected_on_both_sides_of_the_tables_last_column():
    result = layers(RAW | {"mud": {"density": 1.8}}, 3, neutron=[29.9, 30.1, 40]).layers
    assert list(result["manual_porosity"]) == pytest.approx([20.94, 21.1, 31], abs=0.01)
    assert list(result["status"]) == ["firm", "firm", "ambiguous"]
    assert list(result["limits"].str.contains("neutron_beyond_table")) == [False, True, True]


@pytest.mark.parametrize("tool", ["ngk60", "nnkt50", "k7"])
@pytest.mark.parametrize("mud", [{"density": 1.8}, {"density": 1.3, "salinity_g_l": 200}, {"kind": "bitumen"}])
def test_no_table_makes_a_step_along_porosity(tool, mud):
    readings = np.arange(-2, 50, 0.1)
    neutron = {"tool": tool, "corrected": False, "standoff_cm": 1}
    well = RAW | {"mud": mud, "neutron": neutron, "geology": {"pyrite": 10, "boron_mg_cm3": 0.2}}
    assert np.abs(np.diff(corrected(layers(well, len(readings), neutron=readings, mudcake=1.0)))).max() < 0.25


@pytest.mark.parametrize(
    ("group", "key", "values"),
    [
        ("mud", "density", np.arange(0.95, 2.2, 0.01)),
        ("mud", "salinity_g_l", np.arange(0, 320, 2.0)),
        ("hole", "diameter_mm", np.arange(150, 330, 1.0)),
        ("neutron", "standoff_cm", np.arange(0, 4, 0.04)),
        ("geology", "pyrite", np.arange(0, 25, 0.25)),
    ],
)
def test_no_table_makes_a_step_along_a_condition(group, key, values):
    zones = [{"top": 2500 + 5 * n, "base": 2505 + 5 * n, group: {key: float(v)}} for n, v in enumerate(values)]
    found = corrected(layers(RAW | {"mud": {"density": 1.6}, "zones": zones}, len(values), neutron=28.0))
    assert np.ptp(found) > 1
    assert np.abs(np.diff(found)).max() < 0.25


@pytest.mark.parametrize(
    ("rock", "section"), [("sandstone", "clastic"), ("siltstone", "clastic"), ("dolomite", "carbonate")]
)
@pytest.mark.parametrize(
    "condition",
    [
        {"mud": {"salinity_g_l": 250}},
        {"geology": {"pyrite": 10}},
        {"geology": {"boron_mg_cm3": 0.2}, "neutron": {"tool": "k7"}},
    ],
)
def test_a_stated_rock_picks_the_tables_of_its_section(rock, section, condition):
    well = {"neutron": RAW["neutron"]} | condition
    plain = corrected(layers({"neutron": well["neutron"], "section": section}, neutron=18.0))
    by_rock, by_section = (
        corrected(layers(well | said, neutron=18.0)) for said in ({"lithology": rock}, {"section": section})
    )
    assert by_rock == pytest.approx(by_section)
    assert by_rock != pytest.approx(plain, abs=0.05)


def test_quartz_sand_in_brine_takes_its_own_table():
    well = {"lithology": "sandstone", "matrix": "quartz", "mud": {"density": 1.2, "salinity_g_l": 250}}
    inference = layers(well, neutron_cu=2.3)._run.layers.inference
    # The reading is 16.5% on the curve, and Table 3.3(3) runs from −2.6 at 10% to −3.0 at 20%.
    assert inference.value("mud_effect", 0) == pytest.approx(-2.86, abs=0.01)


@pytest.mark.parametrize(
    ("tool", "salinity", "status"),
    [
        ("ngk60", 100, "firm"),
        ("ngk60", 140, "out_of_range"),
        ("nnkt50", 40, "firm"),
        ("nnkt50", 100, "ambiguous"),
        ("nnkt50", 250, "out_of_range"),
        ("k7", 250, "ambiguous"),
    ],
)
def test_brine_limits_each_tool_as_the_manual_says(tool, salinity, status):
    well = RAW | {"neutron": {"tool": tool, "corrected": False}, "mud": {"density": 1.2, "salinity_g_l": salinity}}
    assert layers(well, neutron=22.0).layers["status"][0] == status


def test_natural_gamma_is_said_to_be_taken_as_removed_unless_it_is_removed():
    said = "taken as already free of natural gamma"
    assert said in str(layers({"lithology": "limestone"}, neutron_cu=2.3).explain(1))
    assert said not in str(
        layers({"lithology": "limestone", "neutron": {"gamma_factor": 0.1}}, neutron_cu=2.3).explain(1)
    )

"""What the log sheet holds, before anything draws it. The figures are those of the modelled beds."""

from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from sand_wells import sand_well

import paletka
from paletka.explain.figures.log_sheet import log_sheet
from paletka.explain.figures.scales import across, round_scale, widened_by_decades
from paletka.explain.tables import layer_columns
from paletka.explain.tables.parameters import parameters
from paletka.explain.wording import Wording
from paletka.knowledge.language.style import load_style
from paletka.knowledge.methods.verdict.volumes import volumes

DEPTH = np.arange(1000, 1040, 0.25)
OIL, WATER = (DEPTH >= 1010) & (DEPTH < 1020), (DEPTH >= 1020) & (DEPTH < 1030)
STATED = {
    "section": "clastic",
    "formation": {"temperature_c": 50},
    "saturation": {"model": "archie", "rw_ohm_m": 0.05, "rw_temperature_c": 50, "a": 1, "m": 2, "n": 2},
    "pores": {"fluid_density": 1},
    "tops": {"Cap": 1000, "Sand": 1010, "Floor": 1030},
}


def logs():
    """Shale about a clean sand of 25%, whose upper half has Sw = sqrt(0.05 / (0.25² × 20)) = 20%."""
    sand = OIL | WATER
    return pd.DataFrame(
        {
            "depth": DEPTH,
            "gamma": np.where(sand, 15, 120),
            "density": np.where(sand, 2.65 - 0.25 * 1.65, 2.45),
            "neutron": np.where(sand, 20, 35),
            "dt": np.where(sand, 290, 310),
            "caliper": 215.9,
            "resistivity": np.select([OIL, WATER], [20, 0.8], 2),
        }
    )


def sheet_of(frame, well):
    run = paletka.interpret(frame, well)._run
    return log_sheet(run, layer_columns(run, stability=False), Wording(run.knowledge, "en"))


@cache
def oil_sheet():
    return sheet_of(logs(), STATED)


def find(sheet, name):
    return next(
        (track, trace) for track in (*sheet.logs, *sheet.results) for trace in track.traces if trace.name == name
    )


def test_the_volumes_are_those_of_the_rock_and_its_fluids():
    parts = oil_sheet().volumes
    # A part that nowhere reaches 0.5% is not drawn.
    assert sum(parts.values()) == pytest.approx(100, abs=0.5)
    at = np.searchsorted(DEPTH, 1015)
    fluids = sum(volume[at] for name, volume in parts.items() if name in ("oil", "hydrocarbon"))
    assert (parts["quartz"][at] + parts["clay"][at], parts["water"][at], fluids) == pytest.approx((75, 5, 20), abs=2.5)
    assert parts["clay"][at] < 4
    assert parts["water"][np.searchsorted(DEPTH, 1025)] == pytest.approx(25, abs=2.5)
    assert parts.keys().isdisjoint({"sand", "salt", "air"})
    assert sum(parts[name][at] for name in ("calcite", "dolomite") if name in parts) < 3


def test_a_run_of_an_earlier_release_draws_its_volumes_from_the_rocks_name():
    result = paletka.open_run(Path(__file__).parents[1] / "formats/v1/run")
    parts = log_sheet(result._run, result._layer_columns, Wording(result._run.knowledge, "en")).volumes
    # Limestone of 10%, then dolomite and sandstone of 20%, in eight samples each.
    assert (parts["calcite"][4], parts["dolomite"][12], parts["sand"][20]) == pytest.approx((90, 80, 80), abs=3)


def test_a_carbonate_is_split_into_its_minerals():
    numbers = {"porosity": 10, "clay": 5, "admixture_volume": 15, "verdict_dolomite": 0.8}
    words = {("lithology", "dolomite"), ("admixture", "anhydrite")}
    parts = volumes(lambda name: np.array([numbers.get(name, np.nan)]), lambda *word: np.array([float(word in words)]))
    assert parts.keys() <= load_style().fills.keys()
    held = {name: volume[0] for name, volume in parts.items() if volume[0]}
    assert held == pytest.approx({"clay": 5, "anhydrite": 15, "dolomite": 56, "calcite": 14, "pores": 10})


def test_a_saturation_in_shale_is_not_drawn_as_oil():
    numbers = {"porosity": 20, "effective_porosity": 0, "clay": 60, "water_saturation": 55}
    parts = volumes(
        lambda name: np.array([numbers.get(name, np.nan)]), lambda *word: np.array([float("shale" in word)])
    )
    assert {name: volume[0] for name, volume in parts.items() if volume[0]} == {
        "clay": 60,
        "silt": 20,
        "bound_water": 20,
    }
    (shading,) = find(oil_sheet(), "water_saturation")[0].shades
    assert np.array_equal(shading.rows, OIL)
    assert np.array_equal(~np.isnan(find(oil_sheet(), "water_saturation")[1].error), OIL | WATER)
    wet = {"top": 1010, "base": 1020, "fluid": "water", "author": "A", "reason": "Tested."}
    assert find(sheet_of(logs(), STATED | {"overrules": [wet]}), "water_saturation")[0].shades == []


def test_the_flags_and_the_zones_lie_where_the_beds_do():
    sheet = oil_sheet()
    spans = {strip.name: strip.spans for strip in sheet.strips}
    assert spans["reservoir"]["yes"].ravel() == pytest.approx([1010, 1030], abs=0.15)
    assert spans["pay"]["yes"].ravel() == pytest.approx([1010, 1020], abs=0.15)
    assert [(zone.name, zone.top) for zone in sheet.zones] == [("Cap", 1000), ("Sand", 1010), ("Floor", 1030)]


def test_results_come_by_sample_and_empty_tracks_are_left_out():
    sheet = oil_sheet()
    _, saturation = find(sheet, "water_saturation")
    assert saturation.values[OIL] == pytest.approx(20, abs=2)
    assert len(saturation.error) == len(DEPTH)
    drawn = {trace.name for track in (*sheet.logs, *sheet.results) for trace in track.traces}
    assert drawn.isdisjoint({"sp", "pe", "vug_porosity", "verdict_grains", "rw"})
    assert sheet.vertical is None


def test_an_overrule_changes_the_volumes_and_a_thin_resistive_pay_stays_on_the_scale():
    frame = logs()
    frame.loc[DEPTH == 1015, "resistivity"] = 9000
    frame = pd.concat([frame, frame.assign(depth=DEPTH + 40, resistivity=2)])
    overrule = {"top": 1020, "base": 1030, "lithology": "salt", "porosity": 1, "author": "A", "reason": "Core."}
    sheet = sheet_of(frame, STATED | {"overrules": [overrule]})
    assert find(sheet, "resistivity")[1].scale == (0.2, 20_000)
    parts = {name: volume[np.searchsorted(DEPTH, 1025)] for name, volume in sheet.volumes.items()}
    assert (parts["quartz"], max(parts, key=parts.get)) == (0, "salt")
    assert parts["salt"] + parts["clay"] + parts["other_solids"] == pytest.approx(99, abs=0.5)


def test_a_spike_outside_the_pay_does_not_widen_the_scale():
    assert widened_by_decades((0.2, 2000), np.append(np.full(500, 5.0), 1e5), np.array([5.0])) == (0.2, 2000)


@pytest.mark.parametrize(("scale", "grains"), [("limestone", 2.71), ("sandstone", 2.65), ("dolomite", 2.87)])
def test_density_and_neutron_overlie_in_the_wet_rock_of_the_neutrons_scale(scale, grains):
    beds = pd.DataFrame({"top": [0, 5], "base": [5, 10], "neutron": [5, 25]})
    sheet = sheet_of(beds.assign(density=grains - beds["neutron"] / 100 * (grains - 1)), {"neutron": {"scale": scale}})
    (track, density), (_, neutron) = find(sheet, "density"), find(sheet, "neutron")
    assert across(density.values, density.scale) == pytest.approx(across(neutron.values, neutron.scale), abs=0.035)
    assert ("crossover", "density", "neutron") in [(shade.fill, shade.left, shade.right) for shade in track.shades]


def test_a_neutron_in_counts_gets_no_crossover():
    beds = pd.DataFrame({"top": [0, 5], "base": [5, 10], "density": [2.3, 2.6], "neutron_cu": [2, 4]})
    assert find(sheet_of(beds, {}), "density")[0].shades == []


def test_a_well_in_feet_gets_its_own_units_and_so_does_a_curve_that_came_in_them():
    in_feet = sheet_of(logs().rename(columns={"depth": "depth (ft)", "dt": "dt (us/m)", "caliper": "caliper (mm)"}), {})
    (_, sonic), (_, caliper) = find(in_feet, "dt"), find(in_feet, "caliper")
    assert (sonic.unit, sonic.scale, sonic.values[0]) == ("µs/ft", (140, 40), pytest.approx(94.488))
    assert (caliper.unit, caliper.scale, caliper.values[0]) == ("in", (6, 16), pytest.approx(8.5))
    mixed = sheet_of(logs().assign(dt=90).rename(columns={"dt": "dt (us/ft)"}), {})
    assert [find(mixed, name)[1].unit for name in ("dt", "caliper")] == ["µs/ft", "mm"]


def test_a_parameter_is_listed_with_its_origin_and_by_zone_where_zones_differ():
    run = paletka.interpret(logs(), STATED | {"zones": [{"name": "Sand", "saturation": {"n": 2.4}}]})._run
    listed = {one.label: one for one in parameters(run, layer_columns(run, stability=False), Wording.of(run, "en"))}
    assert listed["Saturation exponent n"].by_zone["Sand"] == "2.40"
    assert [(listed[label].value, listed[label].origin) for label in ("Cementation exponent m", "Cut-off of clay")] == [
        ("2.00", "stated"),
        ("40%", "assumed"),
    ]
    assert listed["Water resistivity Rw at the formation's temperature"].origin == "well file"


def test_a_parameter_is_listed_for_a_zone_that_states_it_though_nothing_there_rests_on_it():
    well = {"tops": {"Cap": 1000, "Sand": 1010}, "zones": [{"name": "Cap", "cutoffs": {"thickness_m": 3}}]}
    run = paletka.interpret(sand_well(), well)._run
    listed = {one.label: one for one in parameters(run, layer_columns(run, stability=False), Wording.of(run, "en"))}
    assert listed["Least thickness of pay"].by_zone == {"Cap": "3.0 m", "Sand": "1.0 m"}


@pytest.mark.parametrize(("usual", "hot", "end"), [(60, 900, 200), (5, 9.5, 10), (3000, 4900, 5000)])
def test_a_hot_bed_runs_off_the_scale_but_a_log_in_other_units_keeps_its_own(usual, hot, end):
    assert round_scale(np.repeat([usual, hot], [950, 50]).astype(float), from_zero=True, widest=200) == (0, end)

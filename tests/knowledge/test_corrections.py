"""Gamma levels, the neutron's response and shift, and bad hole, on modelled wells."""

import numpy as np
import pandas as pd
import pytest

import paletka

SIZE = 1000
DEPTH = 1000 + 0.2 * np.arange(SIZE)
CARBONATE = {"section": "carbonate"}


def noise(scale, seed=0):
    return np.random.default_rng(seed).normal(0, scale, SIZE)


def between(top, base):
    return (top <= DEPTH) & (base > DEPTH)


def limestone(porosity=10.0, **more):
    porosity = porosity + noise(0.1, seed=1)
    curves = {"density": 2.71 - 0.0171 * porosity, "dt": 155 + 4.55 * porosity, "neutron": porosity}
    return pd.DataFrame({"depth": DEPTH, **curves, **more})


def facts(frame, well=CARBONATE, **more):
    return paletka.interpret(frame, well, **more)._run.samples.inference


@pytest.mark.parametrize(("unit", "level"), [("api", 15), ("uR/h", 1.5), ("counts", 900), (None, 25)])
def test_a_well_with_no_shale_is_clean_throughout(unit, level):
    gamma = level * (1 + 0.15 * np.sin(DEPTH / 7) + noise(0.05))
    well = CARBONATE | ({"gamma": {"unit": unit}} if unit else {})
    assert np.percentile(facts(limestone(gamma=gamma), well).numbers("gamma_index"), 99) < 0.2


def test_levels_are_those_of_the_beds_despite_hot_streaks_and_a_dead_tool():
    gamma = np.where(between(1100, 1150), 120, 15) + noise(2)
    gamma[between(1020, 1026)] = 900
    gamma[between(1190, 1200)] = 0
    found = facts(limestone(gamma=gamma))
    assert found.value("gamma_clean", 0) == pytest.approx(15, abs=2)
    assert found.value("gamma_shale", 0) == pytest.approx(120, abs=3)


def test_a_thick_hot_shale_does_not_make_ordinary_shale_look_clean():
    gamma = np.select([between(1100, 1150), between(1150, 1200)], [110, 500], 15) + noise(2)
    assert facts(limestone(gamma=gamma)).numbers("gamma_index")[between(1100, 1150)].min() > 0.6


def test_a_well_of_shale_alone_has_no_clean_rock():
    assert facts(limestone(gamma=125 + noise(5))).numbers("gamma_index").min() > 0.6


def test_a_weak_shale_counts_when_density_and_neutron_confirm_it():
    shale = between(1100, 1150)
    frame = limestone(gamma=np.where(shale, 65, 20) + noise(1))
    assert facts(frame).value("gamma_shale", 0) > 85
    frame.loc[shale, "neutron"] = 35
    assert facts(frame).value("gamma_shale", 0) == pytest.approx(65, abs=2)


def test_one_gamma_curve_serves_the_whole_well():
    frame = limestone(gamma=60 + noise(1), gamma_uranium_free=np.where(between(1000, 1005), np.nan, 10 + noise(1)))
    levels = facts(frame).numbers("gamma_level")
    assert np.isnan(levels[0])
    assert np.nanmax(levels) < 20
    assert facts(frame, CARBONATE | {"gamma": {"shale": 150}}).numbers("gamma_level").min() > 50
    frame.loc[between(1000, 1100), "gamma_uranium_free"] = np.nan
    assert facts(frame).numbers("gamma_level").min() > 50


def test_curves_on_two_scales_give_the_tools_own_response():
    porosity = np.linspace(2, 25, SIZE)
    apparent = 2 + 1.3 * porosity
    frame = pd.DataFrame({"depth": DEPTH, "density": 2.87 - 0.0187 * porosity, "NPHL": apparent, "NPHD": porosity})
    np.testing.assert_allclose(paletka.interpret(frame, {"lithology": "dolomite"}).samples["kp1"], porosity, atol=0.25)


@pytest.mark.parametrize(("error", "shift"), [(-3, 3), (0, 0), (4, -4)])
def test_normalising_finds_the_error_in_beds_of_known_lithology(error, shift):
    frame = limestone(np.where(between(1000, 1120), 3, 18), gamma=15 + noise(1)).drop(columns="density")
    frame["neutron"] += error
    well = CARBONATE | {"neutron": {"normalise": True, "reference_dolomite": 0}}
    assert facts(frame, well).value("neutron_shift", 0) == pytest.approx(shift, abs=0.1)


def test_normalising_is_not_misled_by_vugs_or_clay():
    frame = limestone(3, gamma=np.where(between(1120, 1200), 100, 15) + noise(1))
    frame.loc[between(1080, 1120), ["density", "neutron"]] = 2.71 - 0.0171 * 15, 15
    frame.loc[between(1120, 1200), "neutron"] += 12
    found = facts(frame, CARBONATE | {"neutron": {"normalise": True}})
    assert found.value("neutron_shift", 0) == pytest.approx(0, abs=0.1)


@pytest.mark.parametrize(("caliper", "limited"), [(192, False), (245, True)])
def test_the_ngk60_curve_is_limited_in_a_hole_that_only_the_caliper_shows(caliper, limited):
    frame = limestone(neutron_cu=3.09, caliper=caliper + noise(1), gamma=25 + noise(1)).drop(columns="neutron")
    layer = paletka.interpret(frame, CARBONATE).layers.iloc[0]
    assert ("neutron_other_hole" in layer["limits"]) == limited
    assert layer["status"] == ("ambiguous" if limited else "firm")


@pytest.mark.parametrize("hole", [{}, {"diameter_mm": 216}, {"diameter_mm": 311}])
def test_a_change_of_bit_is_neither_washout_nor_mudcake(hole):
    washout = between(1150, 1154)
    caliper = np.where(between(1000, 1100), 311, 216) + 100 * washout + noise(1)
    found = facts(limestone(caliper=caliper), CARBONATE | ({"hole": hole} if hole else {}))
    assert np.array_equal(np.isnan(found.numbers("bulk_density")), washout)


def test_a_thin_bed_that_other_logs_see_is_no_cycle_skip():
    bed, skip = between(1050, 1050.5), between(1150, 1150.5)
    frame = limestone(np.where(bed, 35, 10))
    frame.loc[skip, "dt"] += 120
    assert np.array_equal(np.isnan(facts(frame).numbers("slowness")), skip)


def test_a_layer_is_read_without_its_spoiled_samples():
    frame = limestone(density_correction=np.where(between(1050, 1051), 0.3, 0.01))
    frame.loc[between(1050, 1051), "density"] = 1.9
    frame.loc[between(1052, 1052.5), "dt"] += 120
    result = paletka.interpret(frame, CARBONATE, layers=pd.DataFrame({"layer": [1], "top": [1049], "base": [1054]}))
    assert result.layers.loc[0, ["kp1", "kp2", "kp3"]].tolist() == pytest.approx([10, 10, 10], abs=0.2)


def test_gas_properties_are_known_at_every_depth():
    frame = limestone().assign(depth=np.linspace(0, 7000, SIZE))
    density = facts(frame).numbers("gas_density")
    assert np.all(np.diff(density) > 0)
    assert 0 < density[0] < 0.001
    assert 0.2 < density[-1] < 0.26


def ngk60_signal(porosity):
    return 2 * 41.76 / (np.sqrt(26.76**2 + 4 * 41.76 * (porosity + 3.02)) - 26.76)


def conventional(porosity, unit, without=("density",)):
    frame = limestone(porosity, gamma=25 + noise(1))
    return frame.assign(neutron_cu=unit * ngk60_signal(frame["neutron"])).drop(columns=["neutron", *without])


GRADED = np.select([between(1000, 1030), between(1030, 1100)], [2.0, 12.0], 30.0)


@pytest.mark.parametrize("unit", [0.4, 1, 2.5])
@pytest.mark.parametrize("without", [(), ("density",), ("density", "dt")])
def test_a_unit_is_mended_however_far_out_and_whatever_shows_the_tight_beds(unit, without):
    well = CARBONATE | {"neutron": {"normalise": True, "reference_dolomite": 0}}
    found = facts(conventional(GRADED, unit, without), well)
    assert found.value("unit_gain", 0) == pytest.approx(1 / unit, rel=0.03)


@pytest.mark.parametrize(
    ("unit", "neutron", "moved"),
    [(1, {}, False), (0.4, {}, True), (0.4, {"normalise": False}, False), (0.4, {"shift": 0}, False)],
)
def test_only_a_unit_that_is_plainly_wrong_is_mended_unasked(unit, neutron, moved):
    found = facts(conventional(GRADED, unit), CARBONATE | ({"neutron": neutron} if neutron else {}))
    assert np.allclose(found.numbers("neutron_porosity"), found.numbers("neutron_unshifted")) != moved


def test_a_short_vuggy_interval_is_not_normalised_unasked():
    frame = conventional(10.0, 1).assign(dt=160 + noise(1))[:300]
    assert np.isnan(facts(frame).numbers("neutron_shift")).all()


@pytest.mark.parametrize("without", [("density",), ("density", "dt")])
def test_a_well_with_no_tight_beds_is_not_normalised(without):
    frame = conventional(np.linspace(15, 25, SIZE), 1, without)
    result = paletka.interpret(frame, CARBONATE | {"neutron": {"normalise": True}})
    assert np.isnan(result._run.samples.inference.numbers("neutron_shift")).all()
    assert "neutron_not_normalised" in result.layers["limits"].iloc[0]


def test_the_correction_for_heat_has_no_step_and_needs_a_measured_temperature():
    frame = conventional(15.0, 1).assign(depth=np.linspace(100, 4000, SIZE))
    heated = facts(frame, CARBONATE | {"formation": {"bottom_temperature_c": 130}})
    correction = np.nan_to_num(heated.numbers("heat_correction"))
    assert (correction[0], correction[-1]) == pytest.approx((0, 2), abs=0.05)
    assert np.abs(np.diff(correction)).max() < 0.1
    assert np.isnan(facts(frame).numbers("heat_correction")).all()
    assert "neutron_hot" in paletka.interpret(frame[-100:], CARBONATE).layers["limits"].iloc[-1]

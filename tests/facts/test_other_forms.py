"""Logs that are not what their names suggest: on several scales, as logarithms, per other times, or in casing."""

import numpy as np
import pandas as pd
import pytest
from log_files import codes, read

import paletka

DEPTH = 2000 + 0.5 * np.arange(60)
WAVE = np.sin(DEPTH)
UPPER, MIDDLE = DEPTH < 2020, (DEPTH >= 2010) & (DEPTH < 2020)
OHMS = 10 ** (0.6 + 0.5 * WAVE)
SONIC = {"DT.US/M :": 230 + 20 * WAVE, "GR.GAPI :": 20 + WAVE}
BOND = {"CBL.MV :": 20 + 15 * WAVE}


def las(curves):
    grid = np.nan_to_num(np.column_stack([DEPTH, *curves.values()]), nan=-999.25)
    rows = (" ".join(f"{value:.6f}" for value in row) for row in grid)
    return "\n".join(["~V", "VERS. 2.0 :", "~W", "NULL. -999.25 :", "~C", "DEPT.M :", *curves, "~A", *rows])


def only(rows, values):
    return np.where(rows, values, np.nan)


def interpreted(tmp_path, curves, well=None, **options):
    (tmp_path / "w.las").write_text(las(curves), encoding="utf-8")
    return paletka.interpret(tmp_path / "w.las", well, **options)


@pytest.mark.parametrize("is_sand", [UPPER, ~UPPER, MIDDLE, ~MIDDLE])
@pytest.mark.parametrize("lime", ["NPHILS.% :", "NPHI.% :"])
def test_neutrons_that_do_not_overlap_are_both_read_each_on_its_scale(tmp_path, is_sand, lime):
    curves = {"NPHISS.% :": only(is_sand, 24 + WAVE / 9), lime: only(~is_sand, 20 + WAVE / 9)}
    run = interpreted(tmp_path, curves)._run
    np.testing.assert_allclose(run.samples.inference.numbers("neutron"), np.where(is_sand, 24, 20), atol=0.2)
    assert run.samples.inference.words("neutron_scale").tolist() == np.where(is_sand, "sandstone", "limestone").tolist()
    layers = run.layers.inference
    expected = np.where(layers.words("neutron_scale") == "sandstone", 24, 20)
    np.testing.assert_allclose(layers.numbers("neutron"), expected, atol=0.2)


def test_a_layer_across_two_scales_does_not_mix_them_and_the_record_keeps_them(tmp_path):
    curves = {"NPHISS.% :": only(UPPER, 24 + WAVE / 9), "NPHILS.% :": only(~UPPER, 20 + WAVE / 9)}
    result = interpreted(tmp_path, curves, layers=pd.DataFrame({"top": [2000, 2014], "base": [2014, 2030]}))
    opened = paletka.open_run(result.save(tmp_path / "run", report=False))
    np.testing.assert_allclose(opened._run.layers.inference.numbers("neutron"), [24, 20], atol=0.2)
    assert "column NPHILS" in opened.explain(2).to_json()


def test_a_twin_does_not_fill_a_gap_that_was_edited_out(tmp_path):
    logs = read(tmp_path, las({"RHOB.G/CC :": only(~MIDDLE, 2.4 + WAVE / 9), "RHOZ.G/CC :": 2.3 + WAVE / 9}))
    assert np.isnan(logs.curves["density"].values[MIDDLE]).all()


@pytest.mark.parametrize(
    ("heading", "values"),
    [
        *((name, np.log10(OHMS)) for name in ("ILD_log10", "LOG10_RT", "log10(RT)", "lgRT", "RT [log10 ohm.m]")),
        ("ln(RT)", np.log(OHMS)),
        ("RT_LOG", 20 * OHMS),
    ],
)
def test_a_logarithm_whose_base_is_stated_is_undone(heading, values):
    logs = paletka.interpret(pd.DataFrame({"depth": DEPTH, "gamma": 20 + WAVE, heading: values}))._run.logs
    np.testing.assert_allclose(logs.curves["resistivity"].values, values if heading == "RT_LOG" else OHMS)


@pytest.mark.parametrize(
    ("line", "values"),
    [
        *((line, np.log10(OHMS)) for line in ("ILD_LOG. :", "LOGRT. :", "RT.OHMM : Logarithm of deep resistivity")),
        ("RT_LN.OHMM :", np.log(OHMS)),
        ("RT.OHMM :", np.log10(OHMS / 4)),
    ],
)
def test_what_may_be_a_logarithm_is_left_out_with_a_remark(tmp_path, line, values):
    logs = read(tmp_path, las({**SONIC, line: values}))
    assert "resistivity" not in logs.curves
    assert any("may be a logarithm" in note.en for note in logs.notes)


@pytest.mark.parametrize(("unit", "expected"), [("log10(ohm.m)", OHMS), ("ohm.m", np.log10(OHMS))])
def test_the_well_file_settles_whether_it_is_a_logarithm(tmp_path, unit, expected):
    result = interpreted(tmp_path, {**SONIC, "ILD_LOG. :": np.log10(OHMS)}, {"curves": {"resistivity": {"unit": unit}}})
    np.testing.assert_allclose(result._run.logs.curves["resistivity"].values, expected, rtol=1e-4)


@pytest.mark.parametrize("line", ["ILD.OHMM : Deep induction log", "LN.OHMM :", "RT.OHMM : logarithmic track"])
def test_a_low_resistivity_is_no_logarithm(tmp_path, line):
    curves = read(tmp_path, las({**SONIC, line: OHMS / 4})).curves
    (found,) = (curve for name, curve in curves.items() if "resistivity" in name)
    np.testing.assert_allclose(found.values, OHMS / 4, rtol=1e-4)


@pytest.mark.parametrize(("gamma", "neutron", "ratio"), [("CPS", "CPM", 60), ("имп/мин", "имп/с", 1 / 60)])
def test_unlike_counting_times_are_noticed(tmp_path, gamma, neutron, ratio):
    logs = read(tmp_path, las({f"GR.{gamma} :": 30 + WAVE, f"NGK.{neutron} :": 6000 + WAVE}))
    assert "unlike_counting" in codes(logs)
    assert logs.hints["radiometry.time_ratio"].value == pytest.approx(ratio)


def test_count_rates_are_not_spliced_or_judged_in_the_wrong_time(tmp_path):
    curves = {"GR.CPS :": only(UPPER, 30 + WAVE), "GR_2.CPM :": only(~UPPER, 60 * (30 + WAVE))}
    logs = read(tmp_path, las({**curves, "CTCR.CPM :": 60 * (20_000 + WAVE)}))
    np.testing.assert_allclose([logs.curves[name].values - WAVE for name in ("gamma", "ctcr")], [[30] * 60, [2e4] * 60])


@pytest.mark.parametrize(
    "beside",
    [
        BOND | {"CCL. :": WAVE},
        BOND | {"NPHI.% :": 15 - WAVE},
        {"CCL.V :": WAVE},
        {"A3.MV : Cement bond amplitude": 20 + WAVE},
        {"ЛМ. :": WAVE},
    ],
)
def test_a_cement_bond_log_gets_no_porosity(tmp_path, beside):
    result = interpreted(tmp_path, SONIC | beside, {"lithology": "limestone"})
    assert result.samples.porosity.isna().all()
    assert result.layers.porosity.isna().all()
    assert "cement_bond" in codes(result._run.logs)


@pytest.mark.parametrize(
    ("beside", "kept"),
    [
        ({"CBL.MV :": only(UPPER, 20 + WAVE)}, ~UPPER),
        (BOND | {"RHOB.G/CC :": only(~UPPER, 2.4 + WAVE / 9)}, ~UPPER),
        (BOND | {"ILD.OHMM :": 9 * OHMS}, DEPTH > 0),
        ({"CBL.MV :": 0 * WAVE}, DEPTH > 0),
    ],
)
def test_the_sonic_of_open_hole_is_kept_beside_a_bond_log(tmp_path, beside, kept):
    assert (~np.isnan(read(tmp_path, las(SONIC | beside)).curves["dt"].values) == kept).all()


def test_a_bond_log_with_nothing_else_is_refused_as_such(tmp_path):
    with pytest.raises(paletka.InputError, match=r"only a cement-bond log.*as_recorded"):
        read(tmp_path, las(BOND | {"DT.US/M :": 230 + 20 * WAVE}))


def test_an_open_hole_file_is_preferred_to_a_bond_log(tmp_path):
    logs = read(tmp_path, {"a.las": las(SONIC | BOND), "b.las": las({"AC.US/M :": 300 + WAVE})})
    np.testing.assert_allclose(logs.curves["dt"].values, 300 + WAVE)


def test_a_neutron_beside_a_collar_locator_alone_is_kept_with_a_doubt(tmp_path):
    logs = read(tmp_path, las({"NPHI.% :": 20 + WAVE, "CCL. :": WAVE}))
    assert ([*logs.curves], "collar_locator" in codes(logs)) == (["neutron"], True)

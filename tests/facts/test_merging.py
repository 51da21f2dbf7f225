import numpy as np
import pytest
from log_files import codes, las_text, read, readings

from paletka.facts import vocabulary as names
from paletka.facts.errors import InputError
from paletka.facts.reading import read_logs


def run(curves, *columns):
    return las_text(curves, "\n".join(" ".join(map(str, row)) for row in zip(*columns, strict=True)))


DENSITY = run("DEPT.M RHOB.G/C3", np.arange(10, 20), [2.5] * 10)


def test_readings_are_interpolated_but_never_across_a_gap(tmp_path):
    depths = [9.5, 10.5, 11.5, 12.5, 13.5, 17.5, 18.5, 19.5]
    sonic = run("DEPT.M DT.US/M", depths, [200, 210, 220, -999.25, 240, 280, 290, 300])
    logs = read(tmp_path, {"sonic.las": sonic, "density.las": DENSITY})
    assert logs.top.tolist() == [9.5, *range(10, 20), 19.5]
    assert readings(logs, "dt") == [200, 205, 215, None, None, None, None, None, None, 285, 295, 300]
    assert logs.curves["density"].lines.tolist() == [0, *range(9, 19), 0]


def test_feet_and_metres_make_one_well(tmp_path):
    sonic = run("DEPT.F DT.US/M", np.arange(10, 20) / 0.3048, range(200, 210))
    logs = read(tmp_path, {"sonic.las": sonic, "density.las": DENSITY})
    assert (logs.depth_unit, readings(logs, "dt")) == ("m", list(range(200, 210)))


def test_a_second_run_continues_the_first_and_keeps_its_own_cells(tmp_path):
    deeper = run("DEPT.M ZDEN.K/M3", np.arange(18, 23), [2600] * 5)
    curve = read(tmp_path, {"a.las": DENSITY, "b.las": deeper}).curves["density"]
    assert curve.values.tolist() == [2.5] * 10 + [2.6] * 3
    assert (curve.origin(9), curve.origin(10), curve.lines[10]) == (
        ("a.las", "RHOB", "g/cm3"),
        ("b.las", "ZDEN", "kg/m3"),
        11,
    )


@pytest.mark.parametrize(("upper", "lower"), [("GR.API", "GK.uR/h"), ("NNB.", "NNB_1.")])
def test_runs_on_different_scales_are_not_spliced(tmp_path, upper, lower):
    files = {"a.las": run(f"DEPT.M {upper}", [1, 2], [20, 20]), "b.las": run(f"DEPT.M {lower}", [3, 4], [5, 5])}
    logs = read(tmp_path, files)
    assert [curve.values.tolist() for curve in logs.curves.values()] == [[20, 20]]
    assert "curve_chosen" in codes(logs)


def test_coverage_outweighs_a_preferred_name(tmp_path):
    text = run("DEPT.M RHOB.G/C3 DEN.G/C3", range(5), [2.1, *[-999.25] * 4], [2.5] * 5)
    assert read(tmp_path, text).curves["density"].mnemonic == "DEN"


def test_a_shift_is_suggested_and_applied_only_when_asked(tmp_path):
    depth = np.arange(100, 160, 0.25)
    gamma = np.random.default_rng(1).uniform(20, 120, len(depth)).round(1)
    files = {
        "main.las": run("DEPT.M RHOB.G/C3 GR.API", depth, [2.5] * len(depth), gamma),
        "late.las": run("DEPT.M DT.US/M GR.API", depth + 0.75, gamma + 200, gamma),
    }
    unasked = read(tmp_path, files)
    (note,) = (note for note in unasked.notes if note.code == "suggested_shift")
    assert "files: {late.las: {shift: -0.75}}" in note.en
    assert readings(unasked, "dt")[:4] == [None, None, None, gamma[0] + 200]
    for choice in ({"files": {"late.las": {"shift": -0.75}}}, {"curves": {"dt": {"shift": -0.75}}}):
        asked = read(tmp_path, files, **choice)
        assert readings(asked, "dt")[: len(depth)] == list(gamma + 200)
        assert codes(asked) & {"suggested_shift", "depth_shift"} == {"depth_shift"}


def test_results_are_inputs_only_when_picked(tmp_path):
    text = run("DEPT.M RHOB.G/C3 PHIF.V/V KP.%", [1], [2.5], [0.2], [20])
    assert list(read(tmp_path, text).curves) == ["density"]
    picked = read(tmp_path, text, curves={"neutron": {"mnemonic": "phif"}, "density": {"use": False}})
    assert {name: readings(picked, name) for name in picked.curves} == {"neutron": [20]}


@pytest.mark.parametrize(
    ("choice", "message"),
    [
        ({"curves": {"densty": {"unit": "g/cm3"}}}, "Perhaps you meant 'density'"),
        ({"curves": {"density": {"mnemonic": "RHOBB"}}}, "Perhaps you meant 'RHOB'"),
        ({"curves": {"density": {"unit": "psi"}}}, "not a unit of density"),
        ({"curves": {"density": {"file": "other.las"}}}, "not among the files"),
        ({"curves": {"dt": {"shift": 1}}}, "no curve was recognised as dt"),
        ({"curves": {"depth": {"mnemonic": "MD"}}}, "can serve as depth"),
        ({"files": {"other.las": {"shift": 1}}}, "not among the files"),
        ({"files": {"well.txt": {"encoding": "klingon"}}}, "not an encoding"),
        ({"files": {"well.txt": {"depth_unit": "fathom"}}}, "not a unit of depth"),
        ({"names": {"colour": ["x"]}}, "not a standard curve"),
    ],
)
def test_a_choice_that_matches_nothing_is_an_error(tmp_path, choice, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, DENSITY, **choice)


def test_a_folder_is_its_logs(tmp_path):
    extras = {"core.csv": "depth,CPOR\n11,20", "beds.csv": "top,base,DS\n5,1,0.2", "readme.txt": "From the archive."}
    for name, text in {"a.las": DENSITY, "photo.png": "", **extras}.items():
        (tmp_path / name).write_text(text)
    logs = read_logs([tmp_path])
    assert list(logs.curves) == ["density"]
    assert {note.file for note in logs.notes if note.code.endswith("left_out")} == set(extras)
    assert str(tmp_path) not in repr(logs)


def test_numbered_columns_make_a_spectrum(tmp_path, monkeypatch):
    entries = names._entries()
    curves = entries.curves | {"echo": names.CurveSpec(array=True)}
    monkeypatch.setattr(names, "_entries", lambda: entries.model_copy(update={"curves": curves}))
    echo = run("DEPT.M NMR[2]. NMR[1]. NMR[3].", [10.2, 11.2], [2, 20], [1, 10], [3, 30])
    logs = read(tmp_path, {"a.las": DENSITY, "b.las": echo}, names={"echo": ["NMR"]})
    np.testing.assert_equal(logs.curves["echo"].values[:3], [[np.nan] * 3, [10, 20, 30], [np.nan] * 3])


def test_the_vocabulary_refers_only_to_itself():
    words = names.vocabulary({})
    for spec in (*words.curves.values(), *words.settings.values()):
        units = words.measures[spec.measure] if spec.measure else {spec.unit}
        assert {spec.unit, *spec.guessed} - {None} <= set(units)
        assert {spec.needs, *spec.otherwise, *spec.beside} - {None} <= set(words.curves)
    for measure, units in words.measures.items():
        for name, unit in units.items():
            assert {words.unit(measure, text) for text in (name, *unit.spellings)} == {name}

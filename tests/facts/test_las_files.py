import pytest
from log_files import codes, las_text, read, readings

from paletka.facts.errors import InputError

CURVES = "DEPT.M RHOB.G/C3 GR.GAPI"


@pytest.mark.parametrize(
    ("data", "depths", "densities", "code"),
    [
        ("1 2.1 10\n2 20\n3 2.3 30", [1, 3], [2.1, 2.3], "broken_rows"),
        ("1 2.1 10\n2 2.2 20\n3 2.", [1, 2], [2.1, 2.2], "broken_rows"),
        ("1  2.1  10\n2       20\n3  2.3  30", [1, 2, 3], [2.1, None, 2.3], "run_on_values"),
        ("1 2.1 10\n2-999.25 20\n3 2.3 30", [1, 2, 3], [2.1, None, 2.3], "run_on_values"),
        ("1 2.1 10\n2 -9999 20", [1, 2], [2.1, None], "undeclared_null"),
        ("1 2.1 10\n2 9999 20", [1, 2], [2.1, None], "undeclared_null"),
        ("1 2.1 10\n2 ERR 20\n3 -1.#IND00 30", [1, 2, 3], [2.1, None, None], "text_null"),
        ("1 2.1 10\n2 0.0 20\n3 25 30", [1, 2, 3], [2.1, None, None], "impossible_values"),
        ("3 2.3 30\n2 2.2 20\n1 2.1 10", [1, 2, 3], [2.1, 2.2, 2.3], "upward"),
        ("1 2.1 10\n2 2.2 20\n2 2.9 20\n3 2.3 30", [1, 2, 3], [2.1, 2.2, 2.3], "depth_steps_back"),
        ("1 2.1 10\n-999.25 2.2 20\n3 2.3 30", [1, 3], [2.1, 2.3], "no_depth"),
        ("-1 2.1 10\n-2 2.2 20", [1, 2], [2.1, 2.2], "negative_depths"),
        ("1, 2.1, 10\n2, 2.2, 20", [1, 2], [2.1, 2.2], "delimiter"),
        ("1\n2.1 10\n2\n2.2 20", [1, 2], [2.1, 2.2], "wrapped"),
    ],
)
def test_a_fault_is_repaired_and_noted(tmp_path, data, depths, densities, code):
    logs = read(tmp_path, las_text(CURVES, data))
    assert (logs.top.tolist(), readings(logs, "density"), codes(logs)) == (depths, densities, {code})
    assert all(note.en and note.ru and note.file == "well.txt" and note.place for note in logs.notes)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (las_text(CURVES, "1 2.1\n2 2.2\n3 2.3"), "line 10: the row has 2 values for 3 curves"),
        (las_text(CURVES, "1 2.1 10\n2 2.4S 20"), "line 11, column RHOB: '2.4S' is not a number"),
        (las_text(CURVES, "1\n2.1 10\n2\n20\n3\n2.3 30"), "line 12: the wrapped row"),
        (las_text(CURVES, ""), "line 9: the data section is empty"),
        (las_text(CURVES, "1 2.1 10", "STRT.FT 1 :\n"), "line 5: the depths are marked both 'M' and 'FT'"),
        (las_text("TIME.S RHOB.G/C3", "1 2.1"), "no column for depth"),
        (las_text("DEPT.M DT.", "1 160\n2 170"), "could be in us/m or us/ft"),
        (las_text("DEPT.M PHIF.V/V VSH.V/V", "1 0.2 0.1"), "no readings of density"),
    ],
)
def test_what_cannot_be_repaired_is_refused(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, text)


def test_wrapped_lines_of_equal_length(tmp_path):
    text = las_text("DEPT.M RHOB.G/C3 GR.GAPI PE.", "1 2.1\n10 3\n2 2.2\n20 4", "WRAP. YES :\n")
    logs = read(tmp_path, text)
    assert (readings(logs, "density"), readings(logs, "pe")) == ([2.1, 2.2], [3, 4])
    assert logs.curves["pe"].lines.tolist() == [12, 14]


def test_decimal_commas_are_not_taken_for_separators(tmp_path):
    assert readings(read(tmp_path, las_text("DEPT.M RHOB.G/C3", "1 2,105\n2 2,205")), "density") == [2.105, 2.205]


def test_a_repeat_pass_is_not_woven_into_the_first(tmp_path):
    first = [f"{depth} 2.2 10" for depth in range(100, 120)]
    repeat = [f"{depth + 0.5} 2.6 10" for depth in range(110, 125)]
    logs = read(tmp_path, las_text(CURVES, "\n".join(first + repeat)))
    assert readings(logs, "density") == [2.2] * 20 + [2.6] * 6


def test_repeated_mnemonics_can_be_told_apart(tmp_path):
    text = las_text("DEPT.M RHOB.G/C3 RHOB.G/C3", "1 2.1 2.5")
    first = read(tmp_path, text)
    assert (readings(first, "density"), codes(first)) == ([2.1], {"repeated_names", "curve_chosen"})
    assert readings(read(tmp_path, text, curves={"density": {"mnemonic": "RHOB:2"}}), "density") == [2.5]


@pytest.mark.parametrize(
    ("curve", "value", "name", "expected", "code"),
    [
        ("RHOB.", 2450, "density", 2.45, "unit_inferred"),
        ("RHOB.G/C3", 2450, "density", 2.45, "unit_overruled"),
        ("DT.US/M", 60.96, "dt", 200, "unit_overruled"),
        ("DT.US/F", 250, "dt", 250, "unit_overruled"),
        ("NPHI.%", 0.21, "neutron", 21, "unit_overruled"),
        ("NPHI.V/V", 21, "neutron", 21, "unit_overruled"),
        ("CALI.", 8.5, "caliper", 215.9, "unit_inferred"),
        ("CALI.M", 216, "caliper", 216, "unit_overruled"),
        ("CALI.MM", 60, "caliper", 60, None),
        ("TEMP.DEGF", 212, "temperature", 100, None),
        ("NGK.%", 12, "neutron", 12, None),
        ("NGK.", 2.4, "neutron_cu", 2.4, None),
        ("NGK.", 2400, "neutron_counts", 2400, "unit_inferred"),
        ("NEUT.CPS", 50, "neutron_counts", 50, None),
    ],
)
def test_units_are_checked_against_values(tmp_path, curve, value, name, expected, code):
    logs = read(tmp_path, las_text(f"DEPT.M {curve}", "\n".join(f"{depth} {value}" for depth in range(30))))
    assert readings(logs, name)[0] == pytest.approx(expected)
    assert codes(logs) == {code} - {None}


def test_anhydrite_in_percent_is_not_taken_for_fractions(tmp_path):
    data = "\n".join(f"{depth} {(-0.4, 0.1, 0.5)[depth % 3]}" for depth in range(30))
    assert readings(read(tmp_path, las_text("DEPT.M NPHI.%", data)), "neutron")[:3] == [-0.4, 0.1, 0.5]


def test_a_lesser_curve_of_doubtful_unit_is_left_out_until_the_well_file_speaks(tmp_path):
    text = las_text("DEPT.M RHOB.G/C3 CALI.", "1 2.1 21.6")
    logs = read(tmp_path, text)
    assert ("caliper" in logs.curves, codes(logs)) == (False, {"unit_unclear"})
    assert readings(read(tmp_path, text, curves={"caliper": {"unit": "cm"}}), "caliper") == [216]


def test_headers_and_names_give_hints(tmp_path):
    header = "BS.IN 8.5 :\nDFD.LB/G 10 :\nRM.OHMM -999.25 :\nMATR. SAND :\n"
    logs = read(tmp_path, las_text("DEPT.M TNPH.V/V GR.GAPI", "1 0.2 30", header))
    assert {key: hint.value for key, hint in logs.hints.items()} == {
        "hole.diameter_mm": 215.9,
        "mud.density": 1.1983,
        "neutron.tool": "tnph",
        "neutron.scale": "sandstone",
        "gamma.unit": "api",
    }
    assert logs.hints["mud.density"].place == "line 6"


def test_doubtful_headers_give_no_hints(tmp_path):
    header = "BS.IN 8.5 :\nBS.IN 12.25 :\nDFD.G/C3 1200 :\nMATR. 0 :\n"
    assert not read(tmp_path, las_text("DEPT.M NPHI.V/V GR.", "1 0.2 30", header)).hints


def test_neutron_scales_count_only_side_by_side(tmp_path):
    both = read(tmp_path, las_text("DEPT.M NPHI.% NPHD.% NPHL.%", "1 11 8 10"))
    assert {name: readings(both, name) for name in both.curves} == {
        "neutron": [10],
        "neutron_limestone": [10],
        "neutron_dolomite": [8],
    }
    alone = read(tmp_path, las_text("DEPT.M NPHD.%", "1 8"))
    assert (list(alone.curves), alone.hints["neutron.scale"].value) == (["neutron"], "dolomite")

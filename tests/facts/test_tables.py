import numpy as np
import pandas as pd
import pytest
from log_files import codes, read, readings, workbook

from paletka.facts.errors import InputError
from paletka.facts.formats.text import decode
from paletka.facts.reading import read_layer_table, read_logs, read_numbers

HEAD = "layer,top,base,density,dt\n1,10,12,2.5,200\n"


def test_a_layer_that_lacks_a_log_is_kept(tmp_path):
    logs = read(tmp_path, HEAD + "1.10,12,15,,210\n")
    assert (logs.labels, logs.base.tolist(), readings(logs, "density")) == (("1", "1.10"), [12, 15], [2.5, None])
    assert logs.curves["dt"].lines.tolist() == [2, 3]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HEAD + "2,12,15,dense,210", "row 3, column density: 'dense' is not a number"),
        (HEAD + "2,15,12,2.5,210", r"row 3 \(layer 2\), column base: the base, 12, is above the top, 15"),
        (HEAD + "2,12,15,25.2,210", r"row 3 \(layer 2\), column density: density cannot be 25.2"),
        (HEAD + "2,12,15,2520,210\n3,15,16,2.4,210", r"row 3 \(layer 2\), column density"),
        (HEAD + "2,12,15,-2.5,210", "row 3 .* density cannot be -2.5"),
        (HEAD + "2,,15,2.5,210", "row 3 .* has no top"),
        (HEAD + "2,12,15,210", "row 3: the row has 4 cells under 5 headings"),
        (HEAD + "2,12,15,2,5,210", "row 3: the row has 6 cells under 5 headings"),
        (HEAD + '2,12,15,"2.5,210\n3,15,16,2.4,210', "row 3: a quotation mark"),
        ("layer,top,base,density\n1,10,12,25.2", "row 2 .* density cannot be 25.2"),
        ("layer,top,density\n1,10,2.5", "row 1: there is no column for base"),
        ("top,base,kp1\n1,2,10", "no column for lith1"),
        ("top,base,kp1,lith1\n1,2,10,dolomit", "row 2, column lith1: .* Perhaps you meant 'dolomite'"),
        ("top,base,dt,dt\n1,2,200,210", "two columns are both named dt"),
        ('depth,density\n1.5,"2,450"', "decimal mark or a thousands separator"),
        ("well,depth,dt\nA,1,200\nB,1,210", "row 3: the table holds several wells"),
        ("layer,top,base,density\n", "no rows below"),
        ("", "nothing in it"),
    ],
)
def test_a_bad_table_gets_one_message(tmp_path, text, message):
    with pytest.raises(InputError, match=message) as caught:
        read(tmp_path, {"beds.csv": text})
    assert (caught.value.file, bool(caught.value.remedy)) == ("beds.csv", True)


@pytest.mark.parametrize(
    "text",
    [
        "Скв. 1\n\nКровля, м;Подошва, м;Плотность, г/см3;Кп1;Литология 1\n1 205,0;1 206,5;2,520;14,5;Известняк\n",
        'sep=,\nLAYER,Top_m,Base_m,RHOB [g/cc],KP1,Lith1\n1,"1,205.0","1,206.5",2.52,14.5,LIMESTONE\nTotal,,,2.52,,\n',
        "layer;top;base;density;kp1;lith1;\n-;m;m;kg/m3;v/v;;\n;;;;;;\n1;1.205,0;1.206,5;2520;0,145;ls;\n",
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "cp1251", "cp866", "koi8-r"])
def test_tables_as_people_save_them(tmp_path, text, encoding):
    logs = read(tmp_path, text.encode(encoding))
    assert (logs.top.tolist(), logs.base.tolist()) == ([1205], [1206.5])
    assert [readings(logs, name) for name in ("density", "kp1", "lith1")] == [[2.52], [14.5], ["limestone"]]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [("ДТ ./м", "cp866"), ("ГГКП", "cp1251"), ("глубина", "koi8-r"), ("µs/m 20°C Größe", "cp1252")],
)
def test_a_few_letters_tell_the_code_page(tmp_path, text, encoding):
    logs = read(tmp_path, f"{text}\ndepth,dt\n1,220".encode(encoding))
    assert (logs.files[0].encoding, "encoding" in codes(logs)) == (encoding, True)


def test_percent_signs_in_cells_give_the_unit(tmp_path):
    assert readings(read(tmp_path, "depth;neutron\n1;5,5%\n2;\n3;12 %"), "neutron") == [5.5, None, 12]


def test_a_misspelt_heading_is_pointed_out(tmp_path):
    logs = read(tmp_path, "Depth unit,ft\ndepth,densty,dt\n1,2.5,220")
    assert (list(logs.curves), codes(logs)) == (["dt"], {"unknown_column", "depth_unit"})


def test_one_stray_byte_does_not_spoil_utf8():
    assert decode("Глубина ".encode() + b"\xe9\r\n") == ("Глубина \ufffd\n", "utf-8", True)


def test_the_well_file_extends_the_names(tmp_path):
    names = {"density": ["dichte"], "top": ["oben"], "base": ["unten"], "limestone": ["Kalk"]}
    logs = read(tmp_path, "Oben,Unten,Dichte,kp1,lith1\n1,2,2.5,10,kalk", names=names)
    assert (readings(logs, "density"), readings(logs, "lith1")) == ([2.5], ["limestone"])


def test_a_workbook_is_read_by_sheet(tmp_path):
    head = ["top", "base", "density"]
    book = {"beds.xlsx": workbook({"Notes": [["Draft"]], "A": [head, [1, 2, 2.455]], "B": [[], head, [5, 6, "2,6"]]})}
    with pytest.raises(InputError, match="name its `sheet`"):
        read(tmp_path, book)
    logs = read(tmp_path, book, files={"beds.xlsx": {"sheet": "B"}})
    assert (readings(logs, "density"), logs.curves["density"].lines.tolist()) == ([2.6], [3])


def test_a_dataframe_is_checked_like_a_file():
    frame = pd.DataFrame({"top": [1, 2], "base": [2, 3], "dt (us/ft)": [60.96, None], "density": [2.5, "?x"]})
    with pytest.raises(InputError, match="DataFrame, row 2, column density"):
        read_logs([frame])
    assert readings(read_logs([frame.drop(columns="density")]), "dt") == [200, None]


def test_a_layer_table_takes_the_unit_of_the_logs(tmp_path):
    path = tmp_path / "beds.csv"
    path.write_text("bed,top (m),base (m)\nB,304.8,609.6\nA,30.48,304.8\n")
    layers = read_layer_table(path, "ft")
    assert (layers.labels, layers.top.tolist(), layers.curves) == (("A", "B"), [100, 1000], {})


def test_a_chart_is_read_by_its_headings(tmp_path):
    path = tmp_path / "chart.csv"
    path.write_text("Reading;Porosity (%);Source\n1,5;30;sheet\n4,25;2,5;sheet\n")
    chart = read_numbers(path, ["reading"])
    np.testing.assert_equal(chart, {"reading": np.array([1.5, 4.25]), "porosity": np.array([30, 2.5])})
    with pytest.raises(InputError, match="no column hole"):
        read_numbers(path, ["hole"])


def beds(*rows):
    return "top,base,density,dt,neutron\n" + "".join(f"{at},{at + 1},{row}\n" for at, row in enumerate(rows))


@pytest.mark.parametrize(
    ("rows", "neutron", "code"),
    [
        (["2.71,157,0.15"], [0.15], "unit_default"),
        (["2.05,220,0.5"], [0.5], "unit_default"),
        ([",,0.15"], [0.15], "unit_default"),
        (["2.71,157,0.2", "2.70,158,0.5", "2.96,165,0.7"], [0.2, 0.5, 0.7], "unit_default"),
        (["2.83,150,0.03", "2.80,160,0.05", "2.78,165,0.07"], [3, 5, 7], "unit_inferred"),
        (["2.45,223,0.15", "2.37,247,0.2", "2.1,320,0.35"], [15, 20, 35], "unit_inferred"),
    ],
)
def test_a_neutron_under_1_is_read_as_the_other_logs_suggest_and_the_choice_is_shown(tmp_path, rows, neutron, code):
    logs = read(tmp_path, beds(*rows))
    assert readings(logs, "neutron") == neutron
    assert [(note.code, note.kind) for note in logs.notes if note.curves == ("neutron",)] == [(code, "assumption")]


def test_a_neutron_under_1_in_porous_rock_is_asked_about(tmp_path):
    with pytest.raises(InputError, match=r"row 2, column neutron: .* could be in v/v or %"):
        read(tmp_path, beds("2.4535,223,0.15"))
    assert readings(read(tmp_path, beds("2.4535,223,0.15"), curves={"neutron": {"unit": "%"}}), "neutron") == [0.15]


@pytest.fixture
def with_layers(tmp_path):
    """Layers for logs from 100 to 110 m, with a sample every metre."""
    logs = read(tmp_path, "depth,density\n" + "".join(f"{depth},2.5\n" for depth in range(100, 111)))

    def layers(text):
        (tmp_path / "tops.csv").write_text(text)
        return read_layer_table(tmp_path / "tops.csv", "m", logs=logs)

    return layers


@pytest.mark.parametrize("heading", ["name,top", "Formation,MD (m)"])
def test_tops_run_down_to_the_next_and_to_the_end_of_the_logs(with_layers, heading):
    layers = with_layers(f"{heading}\nB,104\nA,101\nC,108\n")
    assert layers.labels == ("A", "B", "C")
    assert (layers.top.tolist(), layers.base.tolist()) == ([101, 104, 108], [104, 108, 110.5])
    assert "tops_only" in codes(layers)


def test_a_top_that_makes_no_layer_is_named(with_layers):
    layers = with_layers("name,top\nA,101\nPinched,104\nB,104\nDeep,300\n")
    assert (layers.labels, layers.base.tolist()) == (("A", "B"), [104, 110.5])
    assert any(note.en.endswith("make no layer: Pinched, Deep.") for note in layers.notes)
    with pytest.raises(InputError, match="every top lies below the end of the logs"):
        with_layers("name,top\nA,330\nB,340\n")
    with pytest.raises(InputError, match=r"row 3: the layer has no top"):
        with_layers("name,top,density\nA,101,2.5\nB,,2.5\n")

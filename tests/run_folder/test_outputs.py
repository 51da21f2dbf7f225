import csv
import errno
import io
import os
import subprocess
import zipfile
from pathlib import Path

import lasio
import numpy as np
import pandas as pd
import pytest
from excel import as_russian_excel_opens
from hypothesis import given, settings
from hypothesis import strategies as st
from python_calamine import CalamineWorkbook
from runs import LIMESTONE_10, PALETKA, contents, curves

import paletka
from paletka.cases import all_cases
from paletka.run_folder import staging
from paletka.run_folder.cells import Numbers, as_cells
from paletka.run_folder.csv_table import csv_chunks

TEXTS = [
    "=1+1",
    "+A1",
    "@SUM(1)",
    "a;=1",
    'say "no", twice',
    "two\nlines",
    "<r><t>x</t></r>",
    "Пласт & <b>",
    "-3",
    "_x0041_",
]


@pytest.fixture(scope="module")
def well(case_result):
    return case_result("modelled-well")


@pytest.fixture(scope="module")
def folder(well, tmp_path_factory):
    return well.save(tmp_path_factory.mktemp("outputs") / "run", report=False)


@pytest.fixture(scope="module")
def table(case_result):
    return case_result("table-6-1-readings")


def sheets(path):
    book = CalamineWorkbook.from_path(path)
    return [book.get_sheet_by_name(name).to_python() for name in book.sheet_names]


def assert_same_table(read, expected):
    assert list(read) == list(expected)
    for name in expected:
        if pd.api.types.is_numeric_dtype(expected[name]):
            np.testing.assert_allclose(pd.to_numeric(read[name]), expected[name].astype(float), rtol=1e-12)
        else:
            assert read[name].astype(object).fillna("").tolist() == expected[name].tolist(), name


def test_the_tables_hold_what_the_result_holds(well, folder):
    assert_same_table(pd.read_csv(folder / "layers.csv"), well.layers)
    assert_same_table(pd.read_csv(folder / "samples.csv"), well.samples)
    (headings, *rows), caveats, (zone_headings, *zones) = sheets(folder / "layers.xlsx")
    assert_same_table(pd.read_csv(folder / "zones.csv"), well.zones)
    assert_same_table(pd.DataFrame(zones, columns=zone_headings), well.zones)
    counted = well.layers.assign(**{name: pd.to_numeric(well.layers[name]) for name in ("layer", "variant")})
    assert_same_table(pd.DataFrame(rows, columns=headings), counted)
    assert any(kind == "assumed" and "(neutron.tool" in text for kind, text in caveats)


def test_lasio_reads_the_samples_and_the_file_explains_its_codes(well, folder):
    las = lasio.read(folder / "samples.las")
    assert [curve.descr for curve in las.curves] == list(well.samples)
    assert (las.well.STRT.value, las.well.STOP.value) == (well.samples.depth.iloc[0], well.samples.depth.iloc[-1])
    assert las.well.STEP.value == pytest.approx(well.samples.depth.diff().iloc[1])
    np.testing.assert_array_equal(las["PHIT"], well.samples.porosity)
    legend = [line.split(maxsplit=3) for line in las.other.splitlines()[1:]]
    for mnemonic, name in (("LITH", "lithology"), ("STATUS", "status"), ("LIMITS", "limits"), ("BASIS", "basis")):
        words = {int(code): word for curve, code, _, word in legend if curve == mnemonic}
        assert [words.get(code, "") for code in las[mnemonic]] == well.samples[name].tolist()


@settings(max_examples=60)
@given(st.lists(st.floats(-1e9, 1e9) | st.floats(-2, 2) | st.just(np.nan), min_size=1, max_size=8), st.integers(1, 6))
def test_numbers_are_written_as_python_writes_them(values, decimals):
    rounded = np.round(values, decimals)
    lines = b"".join(csv_chunks({"x": Numbers.of(rounded, decimals)})).decode().split("\n")[1:-1]
    assert lines == ["" if np.isnan(value) else f"{value:z.{decimals}f}" for value in rounded]


def test_a_number_too_large_for_an_integer_is_still_written():
    assert b"".join(csv_chunks(as_cells({"x": np.array([1e300, np.nan, -2.5])}))) == b"x\n1e+300\n\n-2.5\n"


def test_a_layers_name_stays_text(tmp_path):
    tops = np.arange(len(TEXTS), dtype=float)
    result = paletka.interpret(pd.DataFrame({"layer": TEXTS, "top": tops, "base": tops + 1, "density": 2.5}))
    labels = result.layers.layer.tolist()
    folder = result.save(tmp_path / "run", report=False)

    assert [row[0] for row in sheets(folder / "layers.xlsx")[0][1:]] == labels
    assert b"<f>" not in zipfile.ZipFile(folder / "layers.xlsx").read("xl/worksheets/sheet1.xml")
    written = [row["layer"] for row in csv.DictReader(io.StringIO((folder / "layers.csv").read_text("utf-8")))]
    assert written == ["'=1+1", "'+A1", "'@SUM(1)", "a;'=1", *labels[4:]]
    assert paletka.open_run(folder).layers.layer.tolist() == labels


def test_a_run_in_russian_has_twins_that_excel_opens_rightly(tmp_path):
    labels = ["1-2", "3.1", "007", "1E5", "15/9-19", "май 3", "Истина", "=1+1", '+"a"', "Ю1; верх", "Пласт"]
    tops = 1 + 1.25 * np.arange(len(labels))
    beds = pd.DataFrame({"layer": labels, "top": tops, "base": tops + 1.25, "density": 2.5})
    result = paletka.interpret(beds, lang="ru")
    folder = result.save(tmp_path / "run", report=False)

    rows = as_russian_excel_opens(folder / "layers.excel.csv")
    assert [(row["layer"], row["top"]) for row in rows] == [*zip(labels, tops, strict=True)]
    assert [row["summary"] for row in rows] == result.layers.summary.tolist()
    assert as_russian_excel_opens(folder / "zones.excel.csv")[0]["gross"] == 13.75
    assert (folder / "layers.csv").read_bytes().startswith(b"layer,top,base,")


@pytest.mark.parametrize(("lang", "unit"), [("en", "g/cm³"), ("ru", "г/см³")])
def test_the_workbook_keeps_numbers_as_numbers(tmp_path, lang, unit):
    beds = pd.DataFrame({"layer": ["2", "10"], "top": [1.5, 3], "base": [3, 4], "density": 2.5})
    result = paletka.interpret(beds, {"mud": {"density": 1.25}, "section": "carbonate"}, lang=lang)
    (_, *layers), _, (_, *stated), _ = sheets(result.save(tmp_path / "run") / "layers.xlsx")
    assert [row[:2] for row in layers] == [[2, 1.5], [10, 3]]
    assert [(row[1], row[-1]) for row in stated if row[0] == "mud.density"] == [(1.25, unit)]


@pytest.mark.parametrize("name", ["=1+1", "x\n~A\n1 2 3", "~A", "Скважина №7: куст 2", "a.b : c", "# 5"])
def test_a_wells_name_stays_in_its_line_of_the_las(tmp_path, name):
    result = paletka.interpret(pd.read_csv(io.StringIO(curves(LIMESTONE_10))), {"name": name})
    las = lasio.read(result.save(tmp_path / "run", report=False) / "samples.las")
    assert las.well.WELL.value == " ".join(name.split())
    np.testing.assert_array_equal(las.index, result.samples.depth)


def test_another_process_in_another_place_writes_the_same_bytes(well, tmp_path):
    source = all_cases()["modelled-well"].files[0]
    (tmp_path / source.name).write_bytes(source.read_bytes())
    environment = os.environ | {"PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo", "LC_ALL": "C"}
    run = [*PALETKA, "interpret", tmp_path / source.name, "--out", "there"]
    subprocess.run(run, cwd=tmp_path, env=environment, check=True, capture_output=True)
    assert contents(tmp_path / "there") == contents(well.save(tmp_path / "here"))


def test_a_run_replaces_a_run_and_keeps_the_users_files(well, table, tmp_path):
    folder = well.save(tmp_path / "run", report=False)
    (folder / "photos").mkdir()
    own = {"notes.txt": b"mine", "photos/core.jpg": b"jpg", "record/signed.asc": b"sig", "report.html": b"mine too"}
    for name, data in own.items():
        (folder / name).write_bytes(data)
    table.save(folder, report=False)
    assert contents(folder) == contents(table.save(tmp_path / "fresh", report=False)) | own
    assert sorted(path.name for path in tmp_path.iterdir()) == ["fresh", "run"]


def test_a_users_file_is_not_replaced_by_a_new_part_of_the_run(well, table, tmp_path):
    folder = table.save(tmp_path / "run", report=False)
    (folder / "samples.csv").write_text("mine")
    before = contents(tmp_path)
    with pytest.raises(paletka.InputError, match=r"samples\.csv of your own"):
        well.save(folder, report=False)
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    ("target", "problem"),
    [("mine", "not a run"), ("mine/layers.csv", "is a file"), ("mine/layers.csv/run", "cannot be written")],
)
def test_nothing_but_a_run_is_replaced(table, tmp_path, target, problem):
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine/layers.csv").write_text("mine")
    with pytest.raises(paletka.InputError, match=problem):
        table.save(tmp_path / target, report=False)
    assert contents(tmp_path) == {"mine/layers.csv": b"mine"}


def test_an_empty_folder_and_a_link_to_one_take_a_run(table, tmp_path):
    (tmp_path / "empty").mkdir()
    (tmp_path / "link").symlink_to("empty")
    table.save(tmp_path / "link", report=False)
    assert (tmp_path / "link").is_symlink()
    assert (tmp_path / "empty/layers.csv").is_file()


def test_a_disk_that_fills_leaves_the_earlier_run_whole(well, table, tmp_path):
    resource = pytest.importorskip("resource")
    folder = table.save(tmp_path / "run", report=False)
    before, limits = contents(tmp_path), resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, limits[1]))
    try:
        with pytest.raises(paletka.InputError, match="Free some space"):
            well.save(folder, report=False)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert contents(tmp_path) == before


def test_a_refused_rename_puts_the_earlier_run_back(well, table, tmp_path, monkeypatch):
    folder, rename = table.save(tmp_path / "run", report=False), Path.rename
    before = contents(tmp_path)

    def refuse(path, target):
        if path.suffix == ".new":
            raise PermissionError(errno.EACCES, "Permission denied")
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", refuse)
    with pytest.raises(paletka.InputError, match=r"cannot be written \(Permission denied\)"):
        well.save(folder, report=False)
    assert contents(tmp_path) == before


def test_a_writer_killed_between_its_two_renames_loses_nothing(table, tmp_path):
    folder = table.save(tmp_path / "run", report=False)
    (folder / "notes.txt").write_text("mine")
    before = contents(tmp_path)
    folder.rename(staging._beside(folder, "old"))
    (half := staging._beside(folder, "new")).mkdir()
    (half / "layers.csv").write_text("half")
    table.save(folder, report=False)
    assert contents(tmp_path) == before

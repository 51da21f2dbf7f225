"""The reader of core tables. Each expected value stands in its table."""

import random

import pandas as pd
import pytest
import xlsxwriter
from core_files import RUSSIAN, STACKED
from log_files import damaged

from paletka.facts.choices import ReadingChoices
from paletka.facts.core import CoreChoices
from paletka.facts.errors import InputError
from paletka.facts.side_tables import core as reading
from paletka.facts.side_tables.cells import depth_range
from paletka.facts.side_tables.wells import Well


def read_core(source, **choices):
    return reading.read_core(reading.open_core(source, CoreChoices(**choices), ReadingChoices()), Well())[0]


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8", **choices):
        (tmp_path / "core.csv").write_text(text, encoding=encoding)
        return read_core(tmp_path / "core.csv", **choices)

    return read


def codes(core):
    return {note.code for note in core.notes}


def test_titles_merged_headings_bounds_footnotes_and_totals(read):
    core = read(STACKED)
    assert (core.top, core.base, core.depth_unit, core.lines) == (
        (5000, 5001, 5002),
        (5001, 5002, 5003),
        "ft",
        (8, 9, 10),
    )
    assert core.values == {
        "porosity": (15.5, 3.1, None),
        "grain_density": (2.65, 2.71, None),
        "permeability": (10, 0.01, None),
        "water_saturation": (40, 90, 60),
    }
    assert codes(core) == {"core_columns", "core_bound", "core_text", "core_impossible", "remark_rows"}
    assert "permeability — “Klinkenberg mD” (mD; rather than “Permeability Kair mD”" in core.notes[0].en


def test_a_russian_report_in_its_own_units(read):
    core = read(RUSSIAN.replace("²", "2").replace("³", "3"), "cp1251")
    assert (core.top, core.base, core.depth_unit) == ((2400.5, 2401.25), (2400.5, 2401.25), "m")
    assert (core.values["porosity"], core.values["grain_density"]) == ((18.5, 21), (2.66, 2.65))
    assert core.values["permeability"] == pytest.approx((0.12 / 0.000986923, 0.001 / 0.000986923), rel=1e-5)


@pytest.mark.parametrize(
    ("quantity", "headings"),
    [
        ("porosity", ["CPOR", "He Por. (%)", "PHI Core", "Кп, %", "Кпо", "Kп", "Porosity at depth", "Ø"]),
        ("permeability", ["CKHL", "Kair (md)", "k_max", "Perm. MD", "Кпр, мД", "Kinf"]),
        ("grain_density", ["CGD", "Gr.dens.", "RHOG", "GrainDensity", "Плотность зёрен"]),
        ("water_saturation", ["Sw", "Water Saturation", "Кв, %"]),
        ("depth", ["MD", "OrigDepth", "Глубина отбора, м", "Sample depth (ft)"]),
        (
            None,
            ["RHOB", "Bulk density", "So", "Swirr", "Sample no.", "Krw", "Pore volume", "K2O", "K (%)"],
        ),
    ],
)
def test_what_a_heading_means(quantity, headings):
    assert [heading for heading in headings if reading.CORE.role_of(heading) != quantity] == []


@pytest.mark.parametrize(("unit", "millidarcies"), [("m D", 1), ("D", 1000), ("nD", 1e-6), ("10⁻³ µm²", 1.01325)])
def test_units_of_permeability(read, unit, millidarcies):
    assert read(f"depth,Kair ({unit})\n1,1\n").values["permeability"] == (millidarcies,)


def test_an_interval_in_one_cell(read):
    assert depth_range("4199.5-00.2") == (4199.5, 4200.2)
    core = read("Depth;Por\n1000,0–1000,4;10\n1001-02;12\n")
    assert (core.top, core.base) == ((1000, 1001), (1000.4, 1002))


def test_the_values_outrank_a_heading_and_the_well_file_outranks_both(read):
    table = "depth,porosity (%),X\n1,0.12,7\n2,0.2,8\n"
    assert read(table).values["porosity"] == (12, 20)
    assert "core_unit" in codes(read(table))
    assert read(table, units={"porosity": "%"}).values["porosity"] == (0.12, 0.2)
    assert read(table, columns={"porosity": "none", "permeability": "x"}).values == {"permeability": (7, 8)}


def test_every_sheet_with_core_is_read_unless_one_is_named(tmp_path):
    sheets = {
        "A": [["depth, m", "por"], [100, 10]],
        "Notes": [["x", "y"], [1, 2]],
        "B": [["depth, ft", "kh"], [1000, 5]],
    }
    with xlsxwriter.Workbook(path := tmp_path / "core.xlsx") as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for at, row in enumerate(rows):
                sheet.write_row(at, 0, row)
    core = read_core(path)
    assert core.top == pytest.approx((100, 304.8))
    assert core.values == {"porosity": (10, None), "permeability": (None, 5)}
    assert "left out: “sheet Notes, row 1”" in core.notes[-1].en
    assert read_core(path, sheet="B").top == (1000,)


def test_a_frame_of_several_wells_whose_core_number_is_written_once():
    frame = pd.DataFrame(
        {"Well": list("AAAB"), "Core": ["1a", None, None, "7"], "MD": [1, 2, 3, 4], "Phi": [5, 6, 7, 8]}
    )
    core = read_core(frame, well="a")
    assert (core.runs, core.values["porosity"]) == (("1a",) * 3, (5, 6, 7))


@pytest.mark.parametrize(
    ("table", "choices", "message"),
    [
        ("", {}, "no row with a depth"),
        ("sample,porosity\n1,10\n", {}, "no column of depths among sample, porosity"),
        ("depth,gamma\n1,10\n", {}, "no column of porosity"),
        ("depth,por\n12,5\n1e,5\n", {}, "row 3: '1e' is not a number"),
        ('depth,por\n1837.5,5\n"1,841",5\n2.5,5\n', {}, "row 3, column depth: '1,841' can be read as two"),
        ("top,base,por\n10,9,5\n", {}, "row 2: the base \\(9\\) is above the top"),
        ("well,depth,por\nA,1,5\nB,1,5\n", {}, r"several wells \(A, B\)"),
        ("depth,por\n1,5\n", {"columns": {"porosity": "pro"}}, "no column 'pro'"),
        ("depth,por\n1,5\n", {"columns": {"porosty": "por"}}, "Perhaps you meant 'porosity'"),
        ("depth,por\n1,5\n", {"depth_unit": "yards"}, "Use one of: m, ft"),
        ("core,depth,por\n1,1,5\n1,2,5\n", {"shift": {"2": 1}}, "no core number 2"),
        ("depth,por\n1,5\n2,5\n3,5\n4,5\n", {}, "4 plugs, and the limit is 3"),
    ],
)
def test_a_table_that_cannot_be_used_says_why(read, monkeypatch, table, choices, message):
    monkeypatch.setattr(reading, "MAX_PLUGS", 3)
    with pytest.raises(InputError, match=message):
        read(table, **choices)


def test_a_damaged_table_is_read_or_refused(tmp_path):
    chance, path, outcomes = random.Random(0), tmp_path / "core.csv", set()
    for text in (STACKED, RUSSIAN) * 25:
        path.write_bytes(damaged(text.encode(), chance))
        try:
            outcomes.add(bool(read_core(path).top))
        except InputError:
            outcomes.add("refused")
    assert outcomes == {True, "refused"}

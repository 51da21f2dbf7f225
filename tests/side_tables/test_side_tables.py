"""Each kind of fault, in each kind of table. The logs are of the well DEMO-1, from 2000 to 2042 m."""

import io
from pathlib import Path

import numpy as np
import pytest
import xlsxwriter

from paletka.facts.errors import InputError
from paletka.facts.reading import read_layer_table, read_logs
from paletka.facts.well_file import WellFileSchema, read_well_file
from paletka.facts.zoning.placing import place

INPUTS = Path(__file__).parent / "inputs"
LOGS = read_logs([INPUTS / "well.las"])
END = 2042.25
ZONES = [("Alpha", 2000, 2007), ("Beta", 2007, 2028), ("Gamma", 2028, END)]
TVD_AT_2000 = 1892.7
"""1000 m straight down, 300 m on an arc to 30°, and 700 m straight on."""
TOPS = "Alpha,2000\nBeta,2007\nGamma,2028\n"
STATIONS = "0,0,0\n1000,0,0\n1300,30,120\n2100,30,120\n"
PLUGS = "2008,21\n2009,22\n2010,23\n"


def workbook(hidden=(), **sheets):
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"strings_to_numbers": True}) as book:
        for title, text in sheets.items():
            sheet = book.add_worksheet(title)
            for number, line in enumerate(text.splitlines()):
                sheet.write_row(number, 0, line.split(","))
            (sheet.hide if title in hidden else sheet.activate)()
    return buffer.getvalue()


def each(rows, before="", after=""):
    return "".join(f"{before}{row}{after}\n" for row in rows.splitlines())


def short(value):
    return value[:40] if isinstance(value, str) else "-"


@pytest.fixture
def path_of(tmp_path):
    """For the name of an input, or for a file's content."""

    def path(table, key):
        if isinstance(table, str) and "\n" not in table:
            return INPUTS / table
        (tmp_path / key).write_bytes(table.encode() if isinstance(table, str) else table)
        return tmp_path / key

    return path


@pytest.fixture
def placed(path_of):
    def well_file(logs=LOGS, name_in_field=None, **tables):
        paths = {key: str(path_of(table, key)) for key, table in tables.items()}
        return place(read_well_file(paths, WellFileSchema({}, {})), logs, name_in_field)

    return well_file


@pytest.fixture
def depths(placed, path_of):
    """The depths that any kind of table comes to, in metres, and all that was said of it."""

    def read(kind, table):
        if kind == "layers":
            layers = read_layer_table(path_of(table, kind), "m", logs=LOGS)
            return layers.top.round(1).tolist(), said(layers.notes)
        well = placed(**{kind: table})
        if kind == "core":
            scale = 0.3048 if well.core.depth_unit == "ft" else 1
            return [round(top * scale, 1) for top in well.core.top], said(well.core.notes)
        if kind == "survey":
            return well.survey.tvd_at(np.array([2000.0])).round(1).tolist(), said(well.placement.notes)
        return [round(top, 1) for _, top, _ in zones(well)], said(well.placement.notes)

    return read


def zones(well):
    return [(zone.name, max(round(zone.top, 1), 2000), round(zone.base, 2)) for zone in well.named_zones]


def said(notes):
    return " ".join(note.en for note in notes)


KINDS = {
    "tops": ("Formation,Top", TOPS, "Alpha,2011\nBeta,2019\n", [2000, 2007, 2028]),
    "layers": ("Layer,Top,Base", "A,2000,2007\nB,2007,2028\nC,2028,2040\n", "A,2011,2019\n", [2000, 2007, 2028]),
    "survey": ("MD,Inc,Azi", STATIONS, "0,0,0\n2500,0,0\n", [TVD_AT_2000]),
    "core": ("Depth,Porosity", PLUGS, "2020,5\n2021,6\n", [2008, 2009, 2010]),
}
"""Headings, this well's rows, another's, and what this well's come to."""


def in_feet(rows):
    cells = (line.split(",") for line in rows.splitlines())
    return "".join(
        ",".join(f"{int(c) / 0.3048:.2f}" if len(c) == 4 and c.isdigit() else c for c in row) + "\n" for row in cells
    )


LAYOUTS = {
    "a column of wells": lambda head, own, other: f"Well No,{head}\n{each(other, 'DEMO-2,')}{each(own, 'DEMO-1,')}",
    "wells under an unknown heading": lambda head, own, other: (
        f"{head},Site\n{each(own, '', ',DEMO-1')}{each(other, '', ',B')}"
    ),
    "a well written once": lambda head, own, other: (
        f"UWI,{head}\n15-009-20002{each(other, ',')}1500920001{each(own, ',')}"
    ),
    "a sidetrack": lambda head, own, other: (
        f"Well,Wellbore,{head}\n{each(own, 'DEMO-1,DEMO-1,')}{each(other, 'DEMO-1,DEMO-1 A,')}"
    ),
    "a block a well": lambda head, own, other: f"Well: DEMO-2\n{head}\n{other}\nWell:,DEMO-1\n{head}\n{own}",
    "bare captions": lambda head, own, other: f"{head}\nDEMO-1\n{own}DEMO-2\n{other}",
    "a sheet a well": lambda head, own, other: workbook(**{"North 7": f"{head}\n{other}", "DEMO-1": f"{head}\n{own}"}),
    "a hidden sheet": lambda head, own, other: workbook(["v1"], v1=f"{head}\n{other}", v2=f"{head}\n{own}"),
    "the unit above": lambda head, own, other: f"Depth Units : ft\nTime Units : ms\n\n{head}\n{in_feet(own)}",
    "the unit in two cells": lambda head, own, other: f"Depth unit,feet\nKB,25 m\n{head}\n{in_feet(own)}",
    "the unit below": lambda head, own, other: f"{head}\n{in_feet(own)}\nAll depths are in feet below KB.\n",
    "notes below": lambda head, own, other: (
        f'{head}\n{own}\n"Checked in 2020,\nand again."\nKB elevation,2025\nBy,J. Doe\n'
    ),
    "another table below": lambda head, own, other: f"{head}\n{own}\nCasing,Shoe depth\nSurface,2015\n",
    "pages": lambda head, own, other: each(own, f"Report of 2020\n{head}\n"),
    "columns of fixed width": lambda head, own, other: "".join(
        "".join(f"{cell:>12}" for cell in line.split(",")) + "\n"
        for line in f"Remark,{head}\nno flow{each(own, ',')}".splitlines()
    ),
}


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_of_table_is_read_in_every_layout(depths, kind, layout):
    *parts, expected = KINDS[kind]
    assert depths(kind, LAYOUTS[layout](*parts))[0] == expected


@pytest.mark.parametrize("kind", KINDS)
def test_a_few_bad_rows_are_listed_together_and_many_refuse_the_table(depths, kind):
    head, own, _, expected = KINDS[kind]
    bad = own.splitlines()[-1].replace("20", "2O").replace("21", "2l") + "\n"
    found, notes = depths(kind, f"{head}\n{own}{bad * 2}")
    first = own.count("\n") + 2
    assert (found, f"left out (rows {first}, {first + 1})" in notes) == (expected, True)
    with pytest.raises(InputError, match=rf"row {first}: .* is not a number \(bad rows: {first}, {first + 1}, "):
        depths(kind, f"{head}\n{own}{bad * 4}")


@pytest.mark.parametrize("kind", KINDS)
def test_a_table_of_other_wells_is_refused_but_in_a_field_is_remarked_on(depths, placed, kind):
    head, own, other, _ = KINDS[kind]
    table = f"Well,{head}\n{each(own, 'DEMO-2,')}{each(other, 'DEMO-3,')}"
    with pytest.raises(InputError, match=r"several wells \(DEMO-2, DEMO-3\), but none for this well"):
        depths(kind, table)
    if kind != "layers":
        assert "no rows for this well" in said(placed(name_in_field="DEMO-1", **{kind: table}).placement.notes)


@pytest.mark.parametrize(
    ("kind", "table"),
    [
        ("tops", "tops-tvdss-only.csv"),
        ("tops", f"Depths are TVDSS\nFormation,Top\n{TOPS}"),
        ("tops", f"Formation,Top\n{TOPS}\nNote: all depths are subsea.\n"),
        ("tops", f"Formation,Depth,Depth type\n{each(TOPS, '', ',TVDSS')}"),
        ("tops", f",TVD\nFormation,Top\n{TOPS}"),
        ("tops", f"Formation,Depth (m below MSL)\n{TOPS}"),
        ("tops", f"Пласт,Абс. отметка кровли\n{TOPS}"),
        ("tops", "Well,Alpha TVDSS,Beta TVDSS\nDEMO-1,2000,2007\n"),
        ("core", f"Depth (m TVD),Porosity\n{PLUGS}"),
        ("layers", "Layer,Top TVDSS,Base TVDSS\nA,2000,2007\n"),
    ],
    ids=short,
)
def test_a_vertical_depth_is_never_taken_for_a_measured_one(depths, kind, table):
    with pytest.raises(InputError, match="is a vertical depth"):
        depths(kind, table)


def test_a_survey_places_vertical_depths(placed):
    survey = "MD,INC,AZI,Z\n0,0,0,31\n1000,0,0,-969\n1300,30,120,-1255.48\n2100,30,120,-1948.3\n"
    # Below 1300 m, TVD is 1286.48 + (MD - 1300) cos 30°.
    well = placed(survey=survey, tops="Formation,TVDSS\nBeta,-1867.76\n", core="TVD,Porosity\n1901.36,20\n")
    assert (well.named_zones[0].top, *well.core.top) == pytest.approx((2007, 2010), abs=0.02)
    with pytest.raises(InputError, match="with TVDSS for the datum"):
        placed(survey=f"MD,INC,AZI\n{STATIONS}", tops="tops-tvdss-only.csv")


@pytest.mark.parametrize(
    "table",
    [
        "tops-tvd-first.csv",
        "tops-unsorted.dat",
        "Formation,TopTVDSS,TOPMD\nAlpha,2002,2000\nBeta,2009,2007\nGamma,2030,2028\n",
        ",TVDSS,,MD,\nFormation,Top,Base,Top,Base\nAlpha,2001,2002,2000,2007\nBeta,2002,2003,2007,2028\nGamma,2003,2004,2028,\n",
        "Formation,Prognosed depth,Actual depth\nAlpha,2002,2000\nBeta,2009,2007\nGamma,2030,2028\n",
        f"Formation,Depth to top (m from KB)\n{TOPS}",
        f"Formation,Top\nMissing,absent\n{TOPS}Lost,NP\n",
        f"Tops picked by Ft Worth office\nFormation,Top\n{TOPS}",
        "Formation,Top,Comment\nAlpha,2000,\nLost Formation,,depth not picked\nBeta,2007,1\nGamma,2028,2\n",
        "Formation,Boundary,MD\nAlpha,Top,2000\nAlpha,Base,2007\nBeta,Top,2007\nGamma,Top,2028\n",
        f",m\nFormation,Top\n{TOPS}",
        "Well Surface MD Author\nDEMO-1 Alpha 2000 JD\nDEMO-1 Beta 2007 JD\nDEMO-1 Gamma 2028 JD\n",
        "Formation,Top,Thickness\nAlpha,2000,7.1\nBeta,2007,20.9\nGamma,2028,\n",
        "Formation,Top,True vertical thickness\nAlpha,2000,5\nBeta,2007,15\nGamma,2028,3\n",
        "Formation,Interval (m)\nAlpha,2000-2007\nBeta,2007-2028\nGamma,2028-2050\n",
        "Group,Formation,Top\nAlpha,,2000\nAlpha,Beta,2007\nAlpha,Gamma,2028\n",
        "Name,Level,Top\nAlpha,Formation,2000\nBeta,Formation,2007\nOmega,Group,2007\nGamma,Formation,2028\n",
        "Formation,Base,Thickness\nAlpha,2007,7\nBeta,2028,21\nGamma,2050,22\n",
        "井名,层位,顶深(m)\nDEMO-1,Alpha,2000\nDEMO-1,Beta,2007\nDEMO-1,Gamma,2028\n".encode("gbk"),
    ],
    ids=short,
)
def test_tops_as_they_are_written(placed, table):
    assert zones(placed(tops=table)) == ZONES


@pytest.mark.parametrize(
    ("table", "names", "edges"),
    [
        ("tops-bases-only.csv", "Alpha|Beta|Gamma", [2000, 2007, 2007, 2014, 2014, 2040]),
        ("tops-thickness.csv", "Alpha|Beta|Gamma", [2000, 2007, 2007, 2014, 2028, 2035]),
        ("tops-base-and-td.csv", "Alpha Fm. Top|Beta Fm. Top|Gamma Fm. Top", [2000, 2007, 2007, 2014, 2028, 2040]),
        ("name,top,thickness (ft)\nBeta,2007,25\n", "Beta", [2007, 2014.62]),
        ("tops-nested.csv", "ALPHA FM|BETA FM|GAMMA FM", [2000, 2007, 2007, 2014, 2014, 2042]),
        ("tops-two-wells.csv", "Alpha|Beta", [2000, 2007, 2007, 2042]),
        ("tops-dutch.csv", "Alpha|Beta|Gamma", [2000, 2007, 2007, 2028, 2028, 2042]),
        ("tops-gbk.csv", "沙河街组|孔店组|馆陶组", [2000, 2007, 2007, 2028, 2028, END]),
        ("tops-fixed-width.dat", "Alpha Fm. Top|Beta Fm. Top|Gamma Fm. Top", [2000, 2007, 2007, 2028, 2028, END]),
        (
            "name,top\n延安,2000\n长庆,2007\n直罗,2028\n".encode("gbk"),
            "延安|长庆|直罗",
            [2000, 2007, 2007, 2028, 2028, END],
        ),
        ("name,top\nTop Beta,2007\nBase Beta,2014\nBase Chalk,2028\n", "Top Beta|Base Chalk", [2007, 2014, 2028, END]),
    ],
    ids=short,
)
def test_where_zones_begin_and_end(placed, table, names, edges):
    found = zones(placed(tops=table))
    assert ("|".join(name for name, *_ in found), [edge for _, *ends in found for edge in ends]) == (names, edges)


def test_tops_out_of_order_are_sorted_and_named_but_two_sets_are_refused(placed):
    well = placed(tops="name,top\nAlpha,2000\nGamma,2028\nBeta,2007\n")
    assert (zones(well), "listed after a deeper one: Beta." in said(well.placement.notes)) == (ZONES, True)
    with pytest.raises(InputError, match="the same tops are listed again"):
        placed(tops=f"name,top\n{TOPS}Alpha,2001\nBeta,2009\nGamma,2030\n")


def test_a_unit_alone_under_its_column(depths):
    assert depths("tops", "Formation   Top\n            (ft)\nBeta        6584.6\n")[0] == [2007]


def test_tops_in_metres_beside_logs_in_feet(placed):
    well = placed(read_logs([INPUTS / "well-ft.las"]), tops="tops-unit-above.csv")
    assert (well.named_zones[1].name, round(well.named_zones[1].top, 1)) == ("Beta", 6584.6)


def test_a_las_files_tops_may_end_in_colons(placed):
    found = zones(placed(read_logs([INPUTS / "las-tops-with-colons.las"])))
    assert found == [("ALPHA FM", 2000, 2007), ("BETA SD", 2007, 2028), ("GAMMA MBR", 2028, END)]


REPORT = """\
                       Survey Report
Company:   Example                 TVD Reference:   KB @ 82.0usft
Well:      DEMO-1                  MD Reference:    KB @ 82.0usft
Wellbore:  OH                      System Datum:    Mean Sea Level
Ground Level:      60.0

  Measured                            Vertical               Vertical    Dogleg
   Depth     Inclination   Azimuth     Depth       +N/-S     Section      Rate
   (usft)        (°)         (°)       (usft)      (usft)     (usft)   (°/100usft)
{}
5/4/2020      Page    2
"""
PAGES = (
    "      0.00        0.00        0.00        0.00        0.0        0.0       0.00\n"
    "  3,280.84        0.00        0.00    3,280.84        0.0        0.0       0.00\n"
    "     Start Build 3.05",
    "  4,265.09       30.00      120.00    4,220.73     -125.9      251.8       3.05\n"
    "  6,889.76       30.00      120.00    6,493.77     -782.1    1,564.2       0.00\n\n"
    "  Measured    Vertical\n   Depth       Depth      Comment\n  3,280.84    3,280.84    Start Build",
)


@pytest.mark.parametrize(
    ("table", "tvd"),
    [
        ("survey-two-datums.csv", TVD_AT_2000),
        ("survey-from-horizontal.csv", TVD_AT_2000),
        ("survey-two-wells.csv", TVD_AT_2000),
        ("survey-notes-below.csv", TVD_AT_2000),
        ("survey-tvd-in-feet.csv", 1786.5),
        # An even build to 40° at 2100 m has a radius of 3008.03 m.
        ("survey-hidden-sheet.xlsx", 1855.9),
        ("".join(map(REPORT.format, PAGES)), TVD_AT_2000),
        ("MD,Dip,Azi,Comment\n500†,90,0,\n1000,90,0,\n1300,60,120,EOB\n2100,60,120,\n", TVD_AT_2000),
        (
            "MD  X  INC  AZI\n"
            + "".join(
                "{:>12}{:>12}{:>12}{:>12}\n".format(md, 5, *angles)
                for md, *angles in (row.split(",") for row in STATIONS.split())
            ),
            TVD_AT_2000,
        ),
        ("Depth,Dip,Azimuth\n0,-90,0\n1000,-90,0\n1300,-60,120\n2100,-60,120\n", TVD_AT_2000),
        ("MD,INC,AZI,TVD\n100,0,0,69\n1000,0,0,969\n1300,30,120,1255.48\n2100,30,120,1948.3\n", TVD_AT_2000),
        ("MD,INC,AZI,TVDSS,TVD\n1300,30,120,1255.48,1286.48\n2100,30,120,1948.3,1979.3\n", TVD_AT_2000),
        ("MD,Z\n0,31\n1300,-1255.48\n2100,-1948.3\n", TVD_AT_2000),
        ("MD,INC,AZI,TVD (ft)\n4265.09,30,120,4220.73\n6889.76,30,120,6493.77\n", TVD_AT_2000),
        ("MD,INC,AZI\n2100,30°,120°\n1300,30°,120°\n1000,0°,0°\n0,0°,0°\n", TVD_AT_2000),
        ("MD,INC,AZI\n0,0,0\n5000,0,0\n1000,0,0\n1300,30,120\n1700,300,120\n2100,30,120\n", TVD_AT_2000),
        ("MD,Inclination,Bearing\n0,0,N0E\n1000,0,S60E\n1300,30,S 60 E\n2100,30,S 60 E\n", TVD_AT_2000),
        (f"ft,deg,deg\nMD,INC,AZI\n{in_feet(STATIONS)}", TVD_AT_2000),
        (f"Measured Depth Inclination Azimuth\nft deg deg\n{in_feet(STATIONS).replace(',', ' ')}", TVD_AT_2000),
        (workbook(Plan="MD,INC,AZI\n0,0,0\n2100,5,0", Actual=f"MD,INC,AZI\n{STATIONS}"), TVD_AT_2000),
    ],
    ids=short,
)
def test_surveys_as_they_are_written(depths, table, tvd):
    assert depths("survey", table)[0] == [tvd]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("MD,TVDSS\n100,69\n2100,1948.3\n", "nothing gives the rig's height"),
        ("TVD reference: Mean Sea Level\nMD,TVD\n1300,1255.48\n2100,1948.3\n", "nothing gives the rig's height"),
        ("MD,TVD\n100,69\n1000,969\n2100,1948.3\n", "no hole reaches a vertical depth of 69 at 100"),
        ("MD,INC,AZI\n0,60,0\n2100,60,0\n", "leaves the surface at 60°"),
        (f"MD,INC,AZI\n{STATIONS}0,0,0\n2500,0,0\n", "doubles back: 0 comes after 2100"),
    ],
    ids=short,
)
def test_a_survey_that_cannot_settle_its_datum_or_its_hole_is_refused(depths, table, message):
    with pytest.raises(InputError, match=message):
        depths("survey", table)


def test_bad_plugs_are_listed_together(depths):
    found, notes = depths("core", "core-bad-rows.csv")
    assert (found, "left out (rows 4, 6)" in notes) == ([2008, 2009, 2011], True)


@pytest.mark.parametrize(
    ("table", "tops", "bases"),
    [
        ("Layer,Top,Thickness\nA,2000,7\nB,2010,4\n", [2000, 2010], [2007, 2014]),
        ("Top TVD,Base TVD,Top MD,Base MD\n2001,2002,2000,2007\n", [2000], [2007]),
        ("tops-base-and-td.csv", [2000, 2007, 2028], [2007, 2014, 2040]),
        ("tops-unsorted.dat", [2000, 2007, 2028], [2007, 2028, END]),
    ],
    ids=short,
)
def test_layers_are_placed_as_tops_are(path_of, table, tops, bases):
    layers = read_layer_table(path_of(table, "layers"), "m", logs=LOGS)
    assert (layers.top.tolist(), layers.base.tolist()) == (tops, bases)


def test_layers_keep_their_readings_and_the_units_of_those(path_of):
    table = "Well,No,Top,Base,Density,DT\n,,m,m,kg/m3,us/ft\nB,1,2000,2001,2000,90\nDEMO-1,1.10,2000,2007,2450,60.96\n"
    layers = read_layer_table(path_of(table, "layers"), "m", logs=LOGS)
    assert (layers.labels, *layers.curves["density"].values, *layers.curves["dt"].values) == (
        ("1.10",),
        2.45,
        pytest.approx(200),
    )


def test_a_layer_with_a_bad_reading_is_left_out(depths):
    rows = "".join(f"{2000 + at},{2001 + at},{one}\n" for at, one in enumerate([2.5, "dense", 2.4, 25.2, 2.3, 2.6]))
    found, notes = depths("layers", f"top,base,density\n{rows}")
    assert found == [2000, 2002, 2004, 2005]
    assert "(rows 3, 5): 'dense' is not a number; density cannot be 25.2" in notes


def test_a_hidden_sheet_serves_where_no_other_does_and_is_said_to(depths):
    found, notes = depths("core", workbook(["Data"], Data=f"Depth,Porosity\n{PLUGS}", Cover="Report"))
    assert (found, "a hidden one was read" in notes) == ([2008, 2009, 2010], True)


def test_a_hidden_sheet_of_logs_is_left_out_and_said_to_be(path_of):
    book = workbook(["old"], old="top,base,density\n1,2,2.1", new="top,base,density\n1,2,2.5")
    logs = read_logs([path_of(book, "beds.xlsx")])
    assert (logs.curves["density"].values.tolist(), "hidden sheet “old”" in said(logs.notes)) == ([2.5], True)

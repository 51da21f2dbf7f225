"""Reading tops and surveys, and placing them against the logs. No rule is run here."""

import math

import numpy as np
import pandas as pd
import pytest
from zoning_files import OWN_TOPS, SURVEY_FILES, TOPS, TOPS_FILES, las_with

from paletka.api import load_rules, read_inputs, read_well
from paletka.facts import limits
from paletka.facts.errors import InputError
from paletka.facts.reading import read_logs
from paletka.facts.zoning.placing import place


@pytest.fixture
def placed(tmp_path):
    def well_file(well=None, before_data="", **tables):
        (tmp_path / "A-1.las").write_text(las_with(before_data), encoding="utf-8")
        for key, table in tables.items():
            name, data = table if isinstance(table, tuple) else (f"{key}.csv", table.encode())
            tables[key] = tmp_path / name
            tables[key].write_bytes(data)
        stated = read_well(load_rules(), well, **tables)
        return place(stated, read_inputs([tmp_path / "A-1.las"], stated)[0])

    return well_file


def zones(well):
    return [(zone.name, round(zone.top, 4), round(zone.base, 4)) for zone in well.named_zones]


def codes(well):
    return {note.code for note in well.placement.notes}


@pytest.mark.parametrize("name", TOPS_FILES)
def test_tops_are_read_as_they_were_saved(placed, name):
    found = zones(placed(tops=(name, TOPS_FILES[name])))
    assert found == [(*top, base) for top, base in zip(TOPS, (1005, 1009.25, 1012), strict=True)]


@pytest.mark.parametrize(
    ("text", "expected", "note"),
    [
        ("A 1001 1003\nB 1004 1006", [("A", 1001, 1003), ("B", 1004, 1006)], "tops_unit"),
        ("Zone 1 1001\nZone 2 1004", [("Zone 1", 1001, 1004), ("Zone 2", 1004, 1012)], "tops_unit"),
        ("#1 Sand,1001\n#2 Sand,1004", [("#1 Sand", 1001, 1004), ("#2 Sand", 1004, 1012)], "tops_unit"),
        ("zone,top\n1,900\n2,1004\n3,1500", [("1", 1000, 1004), ("2", 1004, 1012)], "tops_outside"),
        ("name,top\nA,1001\nB,-999.25\nC,1004", [("A", 1001, 1004), ("C", 1004, 1012)], "tops_blank"),
        ("name,top\nGroup,1001\nA,1001", [("A", 1001, 1012)], "tops_coincide"),
        (
            "name,top,base\nG,1001,1009\nA,1003,1005",
            [("G", 1001, 1003), ("A", 1003, 1005), ("G", 1005, 1009)],
            "tops_unit",
        ),
        ("name,top,base\nB,1004,1006\nA,1001,1003", [("A", 1001, 1003), ("B", 1004, 1006)], "tops_sorted"),
        ("well,name,top\nOther,A,1001", [("A", 1001, 1012)], "tops_other_name"),
    ],
)
def test_what_is_made_of_odd_tops_is_said(placed, text, expected, note):
    well = placed(tops=text)
    assert (zones(well), note in codes(well)) == (expected, True)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name,top\nA,3285\nB,3300", "but would in feet"),
        ("name,top (m)\nA,3285\nB,3300", "all lie outside the logs (1000–1012 m)"),
        ("name,top\nA,100\nB,200", "all lie outside the logs"),
        ("name,top,base\nA,1005,1002", "the base (1002) is above the top (1005)"),
        ("name,TVDSS\nA,1005", "“TVDSS” is a vertical depth"),
        ("name,depth (TVD)\nA,1005", "“depth (TVD)” is a vertical depth"),
        ("name,top\nA,-1005", "an elevation"),
        ("name,top\nA,1001\nB,10o4", "row 3: '10o4' is not a number"),
        ("A,10o1\nB,1004", "row 1: '10o1' is not a number"),
        ('name,top\nA,"1,004"', "two different numbers"),
        ("name,top\nA,1001\n,1004", "row 3: the top at 1004 has no name"),
        ("A,1001,990\nB,1004,992", "not clear which column holds the tops' depths"),
        ("well,name,top\nA-11,X,1001\nB,X,1002", "several wells (A-11, B), but none for this well"),
        ("name,top\n", "no row with a depth"),
    ],
)
def test_bad_tops_are_refused(placed, text, message):
    with pytest.raises(InputError, match=r"^tops\.csv") as refusal:
        placed(tops=text)
    assert message in str(refusal.value)


@pytest.mark.parametrize("section", OWN_TOPS)
def test_the_files_own_tops_are_used_and_said_to_be(placed, section):
    well = placed(before_data=section)
    assert (zones(well), "tops_own" in codes(well)) == ([("Upper Sand", 1002, 1005), ("Lime", 1005, 1012)], True)
    assert zones(placed({"tops": "no"}, section)) == []
    assert zones(placed({"tops": {"Mine": 1001}}, section)) == [("Mine", 1001, 1012)]


def test_remarks_are_not_taken_for_tops_and_faulty_ones_stop_nothing(placed, tmp_path):
    assert placed(before_data="~Other\nCasing at 1002\nTop of cement 1005\n").placement.notes == ()
    well = placed(before_data="~Tops\nA 5000\nB 6000\n")
    assert (zones(well), codes(well)) == ([], {"tops_unused"})
    assert zones(placed(before_data="~Tops\nA 1001\nB -1004\n")) == []
    assert "tops_unused" in {note.code for note in read_logs([tmp_path / "A-1.las"]).notes}


@pytest.mark.parametrize("version", [2, 3])
def test_wellingtons_own_tops(wells, version):
    stated = read_well(load_rules(), None)
    logs, _ = read_inputs([wells / f"wellington/Wellington_KGS-1-32-wDST2_LASv{version}.las"], stated)
    found = zones(place(stated, logs))
    assert (len(found), found[0], found[14]) == (17, ("Heebner Shale", 2406, 2680), ("Arbuckle", 4165.8, 5128))


def test_a_zone_may_give_a_tops_name_and_keeps_its_place_among_the_others(placed):
    tops = {"B": 1005, "A": "1002,5"}
    stated = [
        {"top": 1000, "base": 1001},
        {"name": "a", "section": "clastic"},
        {"name": "Mine", "top": 1004, "base": 1006},
    ]
    well = placed({"tops": tops, "zones": stated})
    assert [(zone.top, zone.base, [*zone.settings]) for zone in well.zones] == [
        (1000, 1001, []),
        (1002.5, 1005, ["section"]),
        (1004, 1006, []),
    ]
    assert zones(well) == [("A", 1002.5, 1004), ("Mine", 1004, 1006), ("B", 1006, 1012)]
    with pytest.raises(InputError, match=r"there is no top 'Huggin'\. Perhaps you meant 'Hugin'"):
        placed({"tops": {"Hugin": 1001}, "zones": [{"name": "Huggin"}]})


def test_a_dataframe_serves_and_a_guessed_encoding_is_shown(placed):
    assert zones(placed({"tops": pd.DataFrame({"Zone": ["A"], "MD": [1002.125]})})) == [("A", 1002.125, 1012)]
    well = placed(tops=("tops.csv", "Тюменская свита;1002".encode("cp1251")))
    assert (zones(well), "encoding" in codes(well)) == ([("Тюменская свита", 1002, 1012)], True)


def test_the_well_file_may_give_a_tables_unit(placed):
    assert zones(placed({"files": {"tops.csv": {"depth_unit": "ft"}}}, tops="A,3300")) == [("A", 1005.84, 1012)]


@pytest.mark.parametrize("name", SURVEY_FILES)
def test_a_survey_gives_the_vertical_depth_of_an_arc(placed, name):
    radius = 300 / math.radians(60)
    expected = [300, 600 + radius * math.sin(math.radians(20)), 600 + radius * math.sin(math.radians(60)) + 400 / 2]
    survey = placed(survey=(name, SURVEY_FILES[name])).survey
    assert survey.tvd_at(np.array([300.0, 700, 1300])) == pytest.approx(expected, abs=1e-4)


def test_a_hole_that_turns_as_it_builds_agrees_with_small_steps(placed):
    survey = placed(survey="MD,INC,AZI,TVD\n1000,20,350,950\n1012,100,80,\n").survey
    upper, lower = (
        np.array([math.sin(inc) * math.cos(azi), math.sin(inc) * math.sin(azi), math.cos(inc)])
        for inc, azi in np.radians([(20, 350), (100, 80)])
    )
    across = lower - upper * (upper @ lower)
    turned = (np.arange(9000) + 0.5) / 12000 * math.acos(upper @ lower)
    fall = (np.cos(turned) * upper[2] + np.sin(turned) * across[2] / np.linalg.norm(across)).sum() / 1000
    assert survey.tvd_at(np.array([1009.0])) == pytest.approx([950 + fall], abs=1e-5)


def test_a_table_of_depths_alone_serves_and_a_short_one_is_remarked_on(placed):
    well = placed(survey="MD,TVD\n900,880\n1001,960.8\n")
    assert well.survey.tvd_at(np.array([1011.0])) == pytest.approx([968.8])
    assert "survey_rises" in codes(placed(survey="MD,INC,AZI\n0,0,0\n990,88,0\n1020,93,0\n"))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("MD,INC,AZI\n0,0,0\n1100,5,0\n1050,6,0", "row 4: the survey doubles back: 1050 comes after 1100"),
        ("MD,INC,AZI\n0,0,0\n1000,89,0\n1100,89,180", "row 4: the survey doubles back: the hole turns by 178°"),
        ("MD,INC,AZI\n0,0,0\n1100,250,5", "row 3: the inclination is 250"),
        ("MD,INC,AZI\n0,0,0\n500,,5", "row 3: the station has no INC"),
        ("MD,INC,AZI\n0,0,0\n330,3,5", "does not reach the logs (1000–1012 m)"),
        ("MD,INC,AZI\n0,0,0\n3400,3,5", "ends at 3400, which fits the logs (1000–1012 m) only if it is in ft"),
        ("MD,TVD\n0,0\n1100,3400", "no hole reaches a vertical depth of 3400"),
        ("X,Y\n1,2", "no columns of depth and inclination among X, Y"),
        ("well,MD,INC\nA,0,0\nB,1100,0", "several wells (A, B)"),
    ],
)
def test_a_bad_survey_is_refused(placed, text, message):
    with pytest.raises(InputError, match=r"^survey\.csv") as refusal:
        placed(survey=text)
    assert message in str(refusal.value)


def test_too_much_is_refused(placed):
    with pytest.raises(InputError, match="the limit for such a table is 100,000"):
        placed(tops="A,1\n" * (limits.MAX_SIDE_ROWS + 1))
    with pytest.raises(InputError, match="5,001 zones, and the limit is 5,000"):
        placed(tops="".join(f"Z{at},{1000 + at / 1000:.4f}\n" for at in range(limits.MAX_ZONES + 1)))

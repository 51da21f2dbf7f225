"""Why not, what if, confidence and overrules."""

import json

import numpy as np
import pandas as pd
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import paletka
from paletka.cases import all_cases
from paletka.cases.modelling import WELL, Rock

TABLE = all_cases()["table-6-1-readings"]
WANTED = [
    *(("lithology", word) for word in ("limestone", "calcareous_dolomite", "dolomite", "sandstone", "shale")),
    *(("admixture", word) for word in ("clay", "gypsum", "anhydrite")),
    *(("pore_type", word) for word in ("intergranular", "vuggy")),
    *(("group", word) for word in ("I", "III", "V", "VI", "X", "XI", "XII")),
]


def beds(*rocks):
    return pd.DataFrame(
        [{"top": 1000 + 2 * n, "base": 1002 + 2 * n, **rock.readings()} for n, rock in enumerate(rocks)]
    )


@pytest.fixture(scope="module")
def table(case_result):
    return case_result("table-6-1-readings")


@settings(max_examples=15)
@given(st.integers(1, 15), st.sampled_from(WANTED), st.sampled_from([TABLE.well, None]))
@example(9, ("lithology", "dolomite"), TABLE.well)
def test_the_change_that_why_not_suggests_gives_that_reading(layer, wanted, well):
    column, word = wanted
    readings = pd.read_csv(TABLE.files[0]).astype({"dt": float})
    answer = paletka.interpret(readings, well).explain(layer).why_not(f"{column}={word}").to_dict()
    if change := answer["change"]:
        readings.loc[layer - 1, change["reading"]] = change["to"]
    verdict = paletka.interpret(readings, well).layers.loc[layer - 1, column]
    assert (verdict == word) == bool(change or answer["holds"])


def test_why_not_gives_the_failed_premise_with_its_margin():
    answer = paletka.interpret(beds(Rock(10, 0.2)), WELL).explain(1).why_not("lith1=dolomite").to_dict()

    def checks(attempts):
        for attempt in attempts:
            for check in attempt["checks"]:
                yield check
                yield from checks(check["attempts"])

    band = next(check for check in checks(answer["rules"]) if check["premise"] == "share1 >= dolomite_band_bottom")
    assert band["state"] == "failed"
    assert band["margin"] == pytest.approx(0.2 - 2 / 3, abs=0.03)
    assert answer["change"]["reading"] in ("density", "neutron_cu")


def test_why_not_another_grade_gives_the_solved_share_of_dolomite():
    result = paletka.interpret(beds(Rock(10, 0.2)), WELL)
    calcite, dolomite = result.layers.loc[0, ["calcite_volume", "dolomite_volume"]]
    answer = result.explain(1).why_not("dolomite").to_dict()
    (obstacle,) = answer["obstacles"]
    assert f"Here it is {dolomite / (calcite + dolomite):.2f} of the carbonate" in obstacle["text"]
    assert answer["change"]["reading"] in ("density", "neutron_cu")


def test_a_premise_about_a_missing_log_is_unknown_and_not_failed():
    layers = beds(Rock(10)).drop(columns="dt")
    answer = paletka.interpret(layers, WELL).explain(1).why_not("X").to_dict()
    assert {check["state"] for attempt in answer["rules"] for check in attempt["checks"]} == {"unknown"}
    assert answer["change"] is None


@pytest.mark.parametrize(
    ("asked", "wanted"),
    [
        *((asked, {"lithology": "dolomite"}) for asked in ("Dolomite", "доломит", "доломиты")),
        *((asked, {"group": "XII"}) for asked in ("group XII", "xii", "12", "группа 12")),
        *((asked, {"pore_type": "vuggy"}) for asked in ("vuggy", "vugs", "каверны")),
        ("vuggy dolomite", {"pore_type": "vuggy", "lithology": "dolomite"}),
        ("calcareous dolomite", {"lithology": "calcareous_dolomite"}),
        ("gas", {"gas": "yes"}),
        ("chert", {"lithology": "chert"}),
        ("gypsum", {"lithology": "gypsum", "admixture": "gypsum"}),
        ("admixture=gypsum", {"admixture": "gypsum"}),
    ],
)
def test_why_not_understands_how_people_ask(table, asked, wanted):
    answer = table.explain(9).why_not(asked).to_dict()
    assert answer["wanted"] == wanted
    assert answer["obstacles"]


def test_why_not_leads_with_the_real_obstacle_and_not_with_another_method(case_result):
    shale = case_result("table-6-1-readings").explain(9).why_not("shale").to_dict()
    assert shale["rules"][0]["rule"] == "verdict.solved"
    assert [obstacle["premise"] for obstacle in shale["obstacles"]] == ["solved_rock in [shale]"]
    limestone = case_result("modelled-sands").explain(1).why_not("limestone").to_dict()
    assert any(
        obstacle["premise"].startswith(("section", "rock ", "solved_rock")) for obstacle in limestone["obstacles"]
    )


def test_why_not_refuses_what_is_no_verdict(table):
    with pytest.raises(paletka.InputError, match=r"dolamite.*dolomite"):
        table.explain(9).why_not("dolamite")


def test_what_if_a_reading_equals_a_run_with_that_reading(table):
    readings = pd.read_csv(TABLE.files[0])
    readings.loc[8, "density"] = 2.76
    rerun = paletka.interpret(readings, TABLE.well).layers.loc[8]
    answer = table.explain(9).what_if(density=2.76).to_dict()
    assert answer["verdict"]["summary"] == rerun["summary"] != answer["before"]["summary"]
    assert answer["partings"][0]["fact"] in ("lith1", "lith3", "own_rock")
    assert answer["partings"][0]["checks"]


def test_what_if_a_constant_and_a_setting(table):
    # Layer 4 is sandstone of 2.27 g/cm³, which the manual reads from density alone.
    lighter = table.explain(4).what_if(quartz_sand_density="2,60", fluid_density=1).to_dict()
    assert lighter["verdict"]["manual_porosity"] == pytest.approx(100 * (2.60 - 2.27) / 1.60)
    gypsum = table.explain(14).what_if({"geology.gypsum": "yes"}).to_dict()
    assert (gypsum["before"]["admixture"], gypsum["verdict"]["admixture"]) == (None, "gypsum")
    assert table.layers.loc[13, "admixture"] != "gypsum"


def test_what_if_the_minerals_are_listed_equals_a_run_with_that_list():
    layers = beds(Rock(10, 0.9))
    answer = paletka.interpret(layers, WELL).explain(1).what_if(minerals="calcite, anhydrite")
    rerun = paletka.interpret(layers, WELL | {"minerals": ["calcite", "anhydrite"]}).layers.loc[0]
    assert answer.to_dict()["verdict"]["summary"] == rerun["summary"]
    assert (answer.to_dict()["verdict"]["dolomite_volume"], answer.to_dict()["before"]["dolomite_volume"] > 30) == (
        0,
        True,
    )
    assert "is calcite, anhydrite instead of" in answer.text()


def test_what_if_on_a_depth_and_with_a_log_taken_away(case_result):
    answer = case_result("modelled-well").explain(depth=2015.5).what_if(dt="unknown").to_dict()
    assert "no_sonic" in answer["verdict"]["limits"]
    assert answer["before"]["vug_porosity"] > 4


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"densty": 2.5}, "Perhaps you meant 'density'"),
        ({"density": "heavy"}, "not a number"),
        ({"density": 25}, "cannot be 25"),
        ({"neutron.tool": "x"}, "Use one of"),
        ({"ngk60_curve": 1}, "is a table"),
        ({}, "Nothing is changed"),
    ],
)
def test_what_if_refuses_a_change_that_it_cannot_make(table, changes, message):
    with pytest.raises(paletka.InputError, match=message):
        table.explain(9).what_if(changes)


def test_confidence_is_the_share_of_the_error_that_keeps_the_verdict(tmp_path):
    # The draws hold the well's company fixed, in which a lone bed would count itself.
    (tmp_path / "alone.yaml").write_text("disable: [solve.company]")
    well = {"section": "carbonate", "neutron": {"scale": "limestone", "tool": "ngk60"}}

    def tight(densities):
        tops = 1000 + 200 * np.arange(len(densities))
        layers = pd.DataFrame({"top": tops, "base": tops + 1, "density": densities, "neutron": 0.0})
        return paletka.interpret(layers, well, rules=tmp_path / "alone.yaml")

    densities = np.arange(2.72, 2.80, 0.002)
    edge = densities[tight(densities).layers["lithology"].ne("limestone").argmax() - 1]
    # The error is ±0.03, so half of it below the edge leaves three quarters of the draws.
    result = tight([edge - 0.04, edge - 0.015, edge])
    assert list(result.layers["lithology"]) == ["limestone"] * 3
    assert list(result.layers["confidence"]) == pytest.approx([1, 0.75, 0.5], abs=0.11)
    assert "most sensitive to the density reading" in " ".join(result.explain(3).text().split())


def test_a_layers_confidence_does_not_depend_on_layers_beyond_its_neighbourhood(table):
    readings = pd.read_csv(TABLE.files[0])
    readings.loc[:12, ["top", "base"]] -= 1000
    together, alone = (paletka.interpret(rows, TABLE.well).layers for rows in (readings, readings.tail(2)))
    assert list(alone["confidence"]) == list(together["confidence"].tail(2))
    assert table.layers["confidence"].between(0, 1).all()


def test_an_ambiguous_layer_says_what_would_settle_it(table):
    assert "geology.gypsum" in table.explain(14).to_dict()["sensitivity"]
    assert "settle" not in table.explain(7).to_dict()["sensitivity"]


def test_an_overrule_replaces_the_verdict_and_keeps_the_systems(tmp_path):
    overrule = {
        "top": 2005,
        "base": 2008,
        "lithology": "dolomite",
        "porosity": 3,
        "author": "QC",
        "reason": "Core {1}.",
    }
    case = all_cases()["modelled-well"]
    paletka.interpret(case.files, {"overrules": [overrule]}).save(tmp_path / "run", report=False)
    result = paletka.open_run(tmp_path / "run")
    layers = result.layers[result.layers["overruled_by"] == "QC"]
    assert (layers["top"].min(), layers["base"].max()) == pytest.approx((2005, 2008), abs=0.06)
    assert set(zip(layers["lithology"], layers["porosity"], strict=True)) == {("dolomite", 3)}
    assert "limestone" in layers["system_verdict"].iloc[-1]
    assert set(result.samples.loc[result.samples["depth"].between(2005, 2007.9), "lithology"]) == {"dolomite"}

    explanation = result.explain(depth=2007)
    told = json.loads(explanation.to_json())
    assert (told["verdict"]["lithology"], told["system_verdict"]["lithology"]) == ("dolomite", "limestone")
    assert explanation.graph.nodes["overrule:"]["reason"] == "Core {1}."
    assert explanation.graph.nodes["fact:lithology"]["value"] == "limestone"
    assert "Core {1}." in explanation.text(proof=True)
    assert '/person/QC"' in explanation.to_prov()


@pytest.mark.parametrize("reading", ["gypsiferous", "anhydritic", "siliceous", "salt_plugged"])
def test_why_not_finds_a_rule_that_copies_a_word_under_another_name(reading, case_result):
    text = " ".join(str(case_result("table-6-1-readings").explain(10).why_not(reading)).split())
    assert "name.admixed" in text
    assert "No rule concludes it" not in text

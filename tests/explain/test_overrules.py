"""An overruled layer is shown as the person's, with the system's standing kept beside it."""

import numpy as np
import pandas as pd
import pytest
from runs import command

import paletka
from paletka.batch.summary import totals_of
from paletka.explain.report.overview import flags
from paletka.explain.tables.terminal import print_overview

# With one log and no stated lithology, the system leaves both beds ambiguous.
BEDS = pd.DataFrame({"top": [1000, 1004], "base": [1004, 1010], "RHOB": [2.5, 2.45]})
CORE = {"top": 1000, "base": 1004, "lithology": "limestone", "porosity": 9, "author": "QC", "reason": "Core."}


def overruled(**more):
    return paletka.interpret(BEDS, {"overrules": [CORE | more]})


def test_an_overruled_layer_has_its_own_status_and_none_of_the_systems_odds():
    system, result = paletka.interpret(BEDS).layers, overruled()
    assert list(system["status"]) == ["ambiguous", "ambiguous"]
    assert list(result.layers["status"]) == ["overruled", "ambiguous"]
    assert list(result.layers["system_status"]) == ["ambiguous", ""]
    odds = [name for name in ("probability", "confidence", "porosity_error") if name in system]
    assert system.loc[0, odds].notna().any()
    assert result.layers.loc[0, odds].isna().all()
    assert result.layers.loc[1, odds].equals(system.loc[1, odds])
    told = result.explain(1).to_dict()
    assert (told["verdict"]["status"], told["system_verdict"]["status"]) == ("overruled", "ambiguous")
    found = flags(result._layer_columns)
    assert (list(found["overruled"]), list(found["ambiguous"])) == ([True, False], [False, True])
    assert sum(total.overruled_thickness for total in totals_of(result._run, result._layer_columns)) == 4


def test_a_stated_status_stands():
    assert list(overruled(status="firm").layers.loc[0, ["status", "system_status"]]) == ["firm", "ambiguous"]


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_the_persons_name_for_the_rock_is_shown_and_stored(lang, tmp_path, capsys):
    folder = paletka.interpret(BEDS, {"overrules": [CORE | {"rock_name": "Oolite"}]}, lang=lang).save(tmp_path / "run")
    result = paletka.open_run(folder)
    assert list(result.layers.loc[0, ["lithology", "overrule_rock_name"]]) == ["limestone", "Oolite"]
    print_overview(result._run, result._layer_columns, lang, None, False)
    report = (folder / "report.html").read_text(encoding="utf-8")
    for shown in (result.layers["summary"][0], str(result.explain(1)), capsys.readouterr().out, report):
        assert "Oolite" in shown


def test_a_name_for_the_rock_needs_a_lithology():
    with pytest.raises(paletka.InputError, match="gives no lithology"):
        overruled(rock_name="Tuff", lithology=None)


MINERALS = ["calcite", "dolomite", "quartz", "anhydrite", "gypsum", "halite", "other"]
VOLUMES = ["porosity", "clay", *(f"{name}_volume" for name in MINERALS)]
# Limestone with 12% of pores, a third of them vugs. As quartz, density gives (2.65 − 2.505) / 1.65 = 8.8%.
VUGGY = {"density": 2.505, "neutron": 12.0, "dt": 191.0, "pe": 4.9, "resistivity": 10.0}
DEPTH = np.arange(1000, 1012, 0.2).round(1)
LOGS = pd.DataFrame({"depth": DEPTH} | VUGGY)
WELL = {"saturation": {"rw_ohm_m": 0.05}}


def with_overrules(*verdicts, well=WELL):
    """Each stands for 4 m, from the top."""
    said = {"author": "QC", "reason": "Core."}
    overrules = [{"top": 1000 + 4 * at, "base": 1004 + 4 * at} | said | one for at, one in enumerate(verdicts)]
    return paletka.interpret(LOGS, well | {"overrules": overrules})


def test_an_overruled_rock_is_solved_again_and_all_its_numbers_follow(tmp_path):
    result = with_overrules({"lithology": "sandstone"})
    for table in (result.layers, result.samples):
        sand, lime = table.iloc[0], table.iloc[-1]
        assert (lime["lithology"], lime["group"], lime["vug_porosity"] > 2) == ("limestone", "XI", True)
        assert sand["porosity"] == pytest.approx(8.8, abs=2.5)
        assert (sand["group"], sand["pore_type"], np.isnan(sand["vug_porosity"])) == ("", "intergranular", True)
        assert sand["quartz_volume"] > sand["calcite_volume"] > 5 > lime["quartz_volume"]
        assert list(table[VOLUMES].sum(axis=1)) == pytest.approx([100] * len(table), abs=0.1)
        assert ("log_contradicts" in sand["limits"], "log_contradicts" in lime["limits"]) == (True, False)
        assert sand["water_saturation"] != lime["water_saturation"]
    layer, told = result.layers.iloc[0], result.explain(1).to_dict()
    assert layer["summary"] == f"Sandstone (overruled by QC). Total porosity: {told['verdict']['porosity']:.1f}%."
    assert told["verdict"]["porosity"] == pytest.approx(layer["porosity"], abs=0.005)
    assert (told["verdict"]["limits"], told["system_verdict"]["group"]) == (layer["limits"].split(";"), "XI")
    assert told["balance"]["overrule"]["lines"]["quartz"]["volume"] == pytest.approx(layer["quartz_volume"], abs=0.01)
    assert command("verify", result.save(tmp_path / "run", report=False)).exit_code == 0


def test_an_overrule_to_a_carbonate_holds_its_share_of_dolomite():
    layer = with_overrules({"lithology": "dolomite"}).layers.iloc[0]
    assert (layer["calcite_volume"], layer["dolomite_volume"] > 50) == (0, True)


@pytest.mark.parametrize(("name", "value"), [("porosity", 5), ("clay", 20), ("vug_porosity", 1)])
def test_an_overruled_number_stands_and_the_other_volumes_fill_the_rest(name, value):
    result = with_overrules({name: value})
    layer, lines = result.layers.iloc[0], result.explain(1).to_dict()["balance"]["overrule"]["lines"]
    solved = {"clay": lines["clay"]["volume"], "vug_porosity": -lines["sonic_excess"]["volume"]}
    solved["porosity"] = sum(lines[fluid]["volume"] for fluid in ("water", "oil", "gas") if fluid in lines)
    assert (layer[name], solved[name], layer[VOLUMES].sum()) == pytest.approx((value, value, 100), abs=0.1)


def test_an_overrule_of_pay_leaves_the_rock_and_another_overrule_leaves_it_the_stated_lithology():
    well = WELL | {"lithology": "dolomite"}
    system, result = (
        paletka.interpret(LOGS, well).samples,
        with_overrules({"pay": "no"}, {"lithology": "sandstone"}, well=well),
    )
    kept = (DEPTH < 1004) | (DEPTH >= 1008)
    pd.testing.assert_frame_equal(result.samples.loc[kept, VOLUMES], system.loc[kept, VOLUMES], atol=0.011)

"""Each statement of the well file is shown with what it affected, or as unused with the reason."""

import io
import zipfile

import numpy as np
import pandas as pd
import pytest
import yaml
from typer.testing import CliRunner

import paletka
from paletka.cli import app
from paletka.engine.statement_effects import MOST_ALONE, statement_effects
from paletka.explain.tables.terminal import print_overview
from paletka.explain.wording import Wording
from paletka.explain.wording.statements import accounts

BEDS = pd.DataFrame({"top": [1000, 1004], "base": [1004, 1010], "RHOB": [2.5, 2.45]})
LIME = {"section": "carbonate", "lithology": "limestone"}
UPPER = {"top": 1000, "base": 1004}
BRINE = {"pores": {"fluid_density": 1.2}}
DEPTH = np.arange(1000, 1020, 0.1).round(1)
LOGS = pd.DataFrame({"depth": DEPTH, "RHOB": np.where((DEPTH >= 1008) & (DEPTH < 1010), 2.3, 2.55)})


def told(well, source=BEDS):
    run = paletka.interpret(source, LIME | well)._run
    return [one for one in accounts(run, Wording(run.knowledge, "en")) if one.key not in LIME]


def test_a_statement_is_credited_with_the_layers_that_it_governs():
    # The beds lie too far apart to bear on each other.
    beds = BEDS.assign(top=[1000, 2004], base=[1004, 2010])
    well, zone = told(BRINE | {"zones": [UPPER | {"pores": {"fluid_density": 0.8}}]}, beds)
    assert (well.thickness, zone.thickness, zone.where) == (6, 4, "1000.0–1004.0 m")
    assert "porosity" in well.effect


@pytest.mark.parametrize(
    ("well", "reason"),
    [
        ({"carbon_oxygen": {"sensitivity": 2}}, "carbon/oxygen"),
        ({"sp": {"sand": -80}}, "needs a log that is missing"),
        ({"clay": "mixed"}, "equals what would have been taken"),
        ({"pores": {"fluid_density": 1.0000001}}, "last digit"),
        ({"layers": {"min_thickness_m": 3}}, "here they are given"),
        ({"zones": [{"top": 1, "base": 2} | BRINE]}, "holds no part of this well"),
        (BRINE | {"zones": [{"top": 900, "base": 1100, "pores": {"fluid_density": 0.8}}]}, "zones state the same key"),
    ],
)
def test_an_unused_statement_has_its_reason(well, reason):
    first = told(well)[0]
    assert (first.unused, first.thickness) == (True, 0)
    assert reason in first.effect


def test_a_key_that_another_outranks_names_it_and_their_difference_is_remarked_on(tmp_path):
    def number(key, **more):
        return {"en": key, "ru": key, "setting": f"own.{key}", "range": [0, 9], **more}

    rule = {"id": "own.fallback", "when": ["own_general is known"], "then": {"own_specific": "own_general"}}
    rule |= {"because": {"en": "They are one.", "ru": "Это одно."}, "source": "paletka", "basis": "extension"}
    facts = {"own_general": number("general"), "own_specific": number("specific", output="if_known")}
    (tmp_path / "own.yaml").write_text(yaml.safe_dump({"stage": "verdict", "facts": facts, "rules": [rule]}))
    for specific, remarks in ((2, 1), (1, 0)):
        run = paletka.interpret(BEDS, {"own": {"general": 1, "specific": specific}}, rules=tmp_path / "own.yaml")._run
        assert accounts(run, Wording(run.knowledge, "en"))[0].effect == "Unused: own.specific outranks it"
        assert [note.code for note in run.layers.logs.notes].count("kindred_keys") == remarks


def test_the_two_keys_for_a_sands_grains_are_one_and_the_specific_is_taken():
    def sand(**density):
        return paletka.interpret(BEDS, {"section": "clastic", "density": density})

    # The general key also sets the few percent of other minerals. The 0.1 g/cm³ between the two is worth 5 p.u.
    specific = pytest.approx(list(sand(sand=2.7).layers["porosity"]), abs=0.5)
    assert list(sand(matrix=2.7).layers["porosity"]) == specific
    both = sand(matrix=2.6, sand=2.7)
    assert list(both.layers["porosity"]) == specific
    assert "kindred_keys" in [note.code for note in both._run.layers.logs.notes]


def test_a_statement_that_moves_the_bounds_of_layers_has_affected_them():
    (coarse,) = told({"layers": {"min_thickness_m": 15}}, LOGS)
    assert coarse.thickness == pytest.approx(20, abs=0.11)
    assert "bounds" in coarse.effect


def test_many_zones_are_measured_together_and_each_is_still_accounted_for():
    count = MOST_ALONE + 10
    beds = pd.DataFrame({"top": np.arange(count), "base": np.arange(count) + 1, "RHOB": 2.5})
    zones = [{"top": at, "base": at + 1, "pores": {"fluid_density": 1.2 if at else 1}} for at in range(count)]
    effects = statement_effects(paletka.interpret(beds, LIME | {"zones": zones})._run)[len(LIME) :]
    assert [effect.thickness for effect in effects] == [0] + [1] * (count - 1)
    assert effects[0].cause
    assert all(effect.together for effect in effects[1:])


@pytest.mark.parametrize(("lang", "heading"), [("en", "Stated but unused"), ("ru", "Задано, но не использовано")])
def test_the_terminal_names_the_unused_and_the_report_and_workbook_list_all(lang, heading, tmp_path, capsys):
    result = paletka.interpret(BEDS, LIME | BRINE | {"sp": {"sand": -80}}, lang=lang)
    folder = result.save(tmp_path / "run")
    print_overview(result._run, result._layer_columns, lang, None, False)
    unused = capsys.readouterr().out.partition(heading)[2]
    assert "sp.sand" in unused
    assert "pores.fluid_density" not in unused
    table = (
        (folder / "report.html").read_text(encoding="utf-8").partition('id="statements"')[2].partition("</table>")[0]
    )
    book = zipfile.ZipFile(io.BytesIO(next(folder.glob("*.xlsx")).read_bytes())).read("xl/sharedStrings.xml").decode()
    assert all(key in shown for key in ("sp.sand", "pores.fluid_density") for shown in (table, book))
    assert {"en": "<td>10.0</td>", "ru": "<td>10,0</td>"}[lang] in table


def test_reading_keys_that_match_no_column_are_remarked_on():
    well = {"names": {"density": ["DENS_X", "DENS_Y"]}, "curves": {"dt": {"use": False}}}
    notes = paletka.interpret(LOGS.rename(columns={"RHOB": "DENS_X"}), well)._run.layers.logs.notes
    (said,) = (note.en for note in notes if note.code == "idle_choice")
    assert ("DENS_X" in said, "DENS_Y" in said, "curves.dt.use" in said) == (False, True, True)


def test_a_batch_names_the_statements_that_no_well_used_again_when_resumed(tmp_path):
    field = tmp_path / "field"
    field.mkdir()
    BEDS.to_csv(field / "a.csv", index=False)
    BEDS.rename(columns={"RHOB": "DT"}).assign(DT=[200, 210]).to_csv(field / "b.csv", index=False)
    (field / "field.yaml").write_text("lithology: limestone\nsonic: {matrix_us_m: 165}\nsp: {sand: -80}\n")
    for _ in range(2):
        said = CliRunner().invoke(app, ["batch", str(field), "--out", str(tmp_path / "out"), "--jobs", "1"]).output
        assert "No well uses sp.sand (field.yaml, line 3)." in said
        assert "<li>sp.sand (field.yaml, line 3)</li>" in (tmp_path / "out" / "index.html").read_text("utf-8")

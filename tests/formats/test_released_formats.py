"""What users stored with each released format. These files are never regenerated.

The wells are modelled. Version 1's is limestone of 10% porosity, dolomite and sandstone of 20%, and shale that a person
overruled. Version 2's is the case `modelled-pay-by-zone`, with overrules of pay, fluid, reservoir and rock.
"""

from pathlib import Path

import pandas as pd
import pytest
from runs import command

import paletka
from paletka.cases import all_cases

V1, V2 = (Path(__file__).parent / version for version in ("v1", "v2"))
ROCKS = ["limestone", "dolomite", "sandstone", "siltstone"]


def test_a_version_1_run_opens_whole_and_verifies():
    result, stored = paletka.open_run(V1 / "run"), pd.read_csv(V1 / "run/layers.csv")
    assert list(result.layers["lithology"]) == list(stored["lithology"]) == ROCKS
    assert list(result.layers["porosity"]) == pytest.approx(list(stored["porosity"]))
    assert len(result.samples) == 32
    assert "our.tight" in result.explain(1).text()
    assert "The core is siltstone." in result.explain(4).text()
    assert command("verify", V1 / "run").exit_code == 0


def test_a_version_1_well_file_and_overlay_work_with_todays_rules():
    layers = paletka.interpret(V1 / "input.csv", V1 / "well.yaml", rules=V1 / "overlay.yaml").layers
    assert list(layers["lithology"]) == ROCKS
    assert list(layers["porosity"][:3]) == pytest.approx([10, 20, 20], abs=1)
    assert ["our_tight" in limits for limits in layers["limits"]] == [True, False, False, False]


def test_a_version_2_run_opens_whole_and_verifies_with_its_overrules_and_its_trials_of_the_cut_offs(monkeypatch):
    monkeypatch.setattr("paletka.run_folder.verify.MOST_CHAINED", 12)
    result = paletka.open_run(V2 / "run")
    for table in ("layers", "samples", "zones"):
        stored = pd.read_csv(V2 / f"run/{table}.csv").select_dtypes("float").dropna(axis=1, how="all")
        pd.testing.assert_frame_equal(getattr(result, table)[list(stored)].astype(float), stored)
    assert list(result.layers["pay_high"][[2, 4, 6]]) == ["no"] * 3
    assert "It tested water." in result.explain(3).text()
    assert command("verify", V2 / "run").exit_code == 0


def test_a_version_2_well_file_and_overlay_work_with_todays_rules():
    layers = paletka.interpret(V2 / "input.las", V2 / "well.yaml", rules=V2 / "overlay.yaml").layers
    oil_sand, tested_wet = (layers[layers["top"] == top].iloc[0] for top in (2006, 2008))
    assert (oil_sand["pay"], tested_wet["pay"], tested_wet["pay_high"]) == ("yes", "no", "no")
    assert oil_sand["our_clay"] == pytest.approx(2, abs=1.5)


def test_a_run_keeps_the_steps_of_its_cut_offs_and_what_its_overrules_imply(tmp_path):
    (tmp_path / "ours.yaml").write_text(
        "facts: {cutoff_porosity: {trial_step: 30}, fluid: {implies: {water: {pay_low: 'yes'}}}}"
    )
    paletka.interpret(V2 / "input.las", V2 / "well.yaml", rules=tmp_path / "ours.yaml").save(tmp_path / "run")
    (tmp_path / "ours.yaml").unlink()
    result = paletka.open_run(tmp_path / "run")
    assert result.zones["pay"][0] > 5
    assert result.zones["pay_higher_cutoff_porosity"][0] == 0
    assert list(result.layers.query("top == 2012")["pay_low"]) == ["yes"]


@pytest.mark.parametrize("version", [V1, V2])
def test_released_columns_keep_their_places(version):
    layers = paletka.interpret([*version.glob("input.*")], version / "well.yaml", rules=version / "overlay.yaml").layers
    released = list(pd.read_csv(version / "run/layers.csv"))
    assert list(layers)[: len(released)] == released


def test_a_version_1_overlay_that_concludes_reservoir_still_steers_the_carbon_oxygen_method(tmp_path):
    (tmp_path / "ours.yaml").write_text(
        "rules:\n  - {id: ours, when: [section == carbon_oxygen], then: {reservoir: no}, priority: 9,"
        " because: {en: So.}, source: paletka, basis: extension}"
    )
    case = all_cases()["carbon-oxygen-plain"]
    plain = paletka.interpret(case.files, case.well).layers
    steered = paletka.interpret(case.files, case.well, rules=tmp_path / "ours.yaml")
    assert plain["oil_saturation"].max() > 20
    assert steered.layers["oil_saturation"].isna().all()
    assert "survey_reservoir" in command("rules", "ours", "--rules", tmp_path / "ours.yaml").output


def test_a_version_1_overlay_may_pass_a_vector_through_a_fact_declared_as_a_number(tmp_path):
    (tmp_path / "ours.yaml").write_text(
        "facts: {ours: {en: ours}, our_counts: {en: counts, output: always}, theirs: {en: counts, output: always}}\n"
        "rules:\n  - id: ours\n    then:\n"
        "      ours: less_background(burst_spectrum, capture_spectrum, background_factor)\n"
        "      our_counts: window_counts(ours, energy_scale, carbon_window)\n"
        "      theirs: window_counts(inelastic_spectrum, energy_scale, carbon_window)\n"
        "    because: {en: So.}\n    source: paletka\n    basis: extension"
    )
    case = all_cases()["carbon-oxygen-spectra"]
    result = paletka.interpret(case.files, case.well, rules=tmp_path / "ours.yaml")
    assert list(result.samples["our_counts"]) == list(result.samples["theirs"])
    assert "window_counts" in result.explain(1).text(proof=True)
    assert command("verify", result.save(tmp_path / "run")).exit_code == 0


def test_a_key_that_an_old_overlays_edition_lacks_is_refused_with_that_reason(tmp_path):
    (tmp_path / "ours.yaml").write_text(
        "rules: [{id: ours, then: {reservoir: no}, priority: 9, because: {en: So.}, source: paletka, basis: extension}]"
    )
    with pytest.raises(paletka.InputError, match=r"'cutoffs' is an unknown key\. ours\.yaml lies on the rules of an"):
        paletka.interpret(V1 / "input.csv", {"cutoffs": {"clay": 30}}, rules=tmp_path / "ours.yaml")
    with pytest.raises(paletka.InputError, match=r"'cutofs' is an unknown key.*cutoffs"):
        paletka.interpret(V1 / "input.csv", {"cutofs": {"clay": 30}}, rules=tmp_path / "ours.yaml")

import json
import pickle

import numpy as np
import pytest

import paletka
from paletka.api import load_rules
from paletka.cases import all_cases

TABLE = all_cases()["table-6-1-readings"]
WELL = all_cases()["modelled-well"]
OURS = "source: paletka, basis: extension"
TIGHT = f"""\
constants:
  our_cutoff: {{value: 4, unit: "%", en: porosity cut-off, {OURS}}}
limits:
  our_tight: {{en: the rock is tight}}
rules:
  - id: our.tight
    when: [porosity < our_cutoff]
    then: {{limit.our_tight: yes}}
    because: {{en: "At {{porosity}} it is no reservoir."}}
    source: paletka
    basis: extension
"""


@pytest.fixture
def overlay(tmp_path):
    def write(text):
        (tmp_path / "ours.yaml").write_text(text, encoding="utf-8")
        return tmp_path / "ours.yaml"

    return write


def interpret(case, rules=None):
    return paletka.interpret(case.files, case.well, rules=rules)


def rule(when, then, more=""):
    return f"rules:\n  - {{id: our.rule, when: [{when}], then: {{{then}}}, because: {{en: So.}}, {OURS}{more}}}\n"


def proof_of(result, layer):
    graph = result.explain(layer).graph
    nodes = {node: data.get("value") for node, data in graph.nodes(data=True) if data.get("type") != "overlay"}
    # The last bits of a matrix product depend on which rows are solved together.
    nodes = json.loads(json.dumps(nodes), parse_float=lambda digits: round(float(digits), 8))
    return nodes, set(graph.subgraph(nodes).edges)


def test_an_added_rule_marks_the_verdicts_where_it_fired_and_no_others(overlay):
    result = interpret(TABLE, overlay(TIGHT))
    tight = result.layers.porosity < 4
    assert 0 < tight.sum() < len(tight)
    assert result.layers.overlay.tolist() == np.where(tight, "our.tight;our_cutoff", "").tolist()

    touched, untouched = (result.explain(result.layers.layer[rows].iloc[0]) for rows in (tight, ~tight))
    assert "ours.yaml, line 6: The overlay touched this verdict: it adds the rule our.tight." in str(touched)
    assert touched.graph.has_edge("verdict:", "note:our.tight")
    assert "overlay" not in untouched.text(proof=True) + untouched.to_json()
    assert "добавляет правило our.tight" in " ".join(str(result.explain(12, lang="ru")).split())


@pytest.mark.parametrize(
    ("text", "entry"),
    [
        ("disable: [group.X]", "group.X"),
        (f"constants: {{clay_gap: {{value: 3, {OURS}}}}}", "clay_gap"),
        (f"constants: {{clay_in_kp1: {{value: 4, {OURS}}}}}", "clay_in_kp1"),
    ],
)
def test_a_verdict_is_marked_exactly_when_its_proof_is_not_the_built_in_one(overlay, case_result, text, entry):
    plain, laid = case_result("table-6-1-readings"), interpret(TABLE, overlay(text))
    differs = [proof_of(plain, layer) != proof_of(laid, layer) for layer in plain.layers.layer]
    assert 0 < sum(differs) < len(differs)
    assert laid.layers.overlay.tolist() == np.where(differs, entry, "").tolist()


def test_a_replaced_chart_marks_every_sample_that_it_changes(overlay, case_result):
    chart = f"{{value: {{porosity: [0, 40], apparent: [4, 48]}}, {OURS}}}"
    plain = case_result("modelled-well").samples
    laid = interpret(WELL, overlay(f"constants: {{tnph_dolomite: {chart}, ngk60_dolomite: {chart}}}")).samples
    changed = ~np.isclose(plain.porosity, laid.porosity, equal_nan=True)
    assert changed.any()
    assert laid.overlay[changed].str.endswith("_dolomite").all()


def test_a_change_in_one_row_is_followed_through_a_formula_of_the_whole_well(overlay):
    from paletka.engine.overlay_effects import overlay_effects
    from paletka.engine.well_run import run_well
    from paletka.facts.reading import read_logs
    from paletka.facts.well_file import WellFile
    from paletka.knowledge.base import KnowledgeBase
    from paletka.overlays import read_overlay

    counting = f"""
facts: {{light: {{en: light}}, light_count: {{en: light samples, output: always}}}}
rules:
  - {{id: a, when: [density < 2.5], then: {{light: density}}, because: {{en: So.}}, {OURS}}}
  - {{id: b, when: [density > 2.6], then: {{light_count: well_count(light)}}, because: {{en: So.}}, {OURS}}}
"""
    base = KnowledgeBase(load_rules(overlay(counting)).document)
    run = run_well(read_overlay(overlay("disable: [a]"), base), read_logs(WELL.files), WellFile())
    for sheet in (run.samples, run.layers):
        assert np.array_equal(overlay_effects(run, sheet)["a"], sheet.logs.curves["density"].values > 2.6)


def test_layers_that_the_overlay_moved_are_marked(overlay, case_result):
    result = interpret(WELL, overlay(f"facts: {{min_thickness: {{default: {{value: 12, en: Ours., {OURS}}}}}}}"))
    plain = case_result("modelled-well").layers
    kept = set(zip(plain.top, plain.base, strict=True))
    moved = [bounds not in kept for bounds in zip(result.layers.top, result.layers.base, strict=True)]
    assert any(moved)
    assert result.layers.overlay[moved].str.contains("min_thickness").all()


def test_every_rule_can_be_disabled_at_once_or_by_family(overlay):
    assert set(interpret(TABLE, overlay("disable: ['group.*']")).layers.group) == {""}
    knowledge = load_rules(overlay("disable: ['*']"))
    assert not knowledge.rules
    assert knowledge.facts.keys() == load_rules().facts.keys()


def test_disabling_a_chart_disables_the_rules_that_use_it(overlay):
    gone = load_rules().rules.keys() - load_rules(overlay("disable: dolomite_edge")).rules.keys()
    assert {"chart1.dolomite", "chart3.past_dolomite"} <= gone
    assert "chart1.limestone" not in gone


def test_restating_a_built_in_entry_touches_nothing(overlay):
    text = "constants: {porosity_tolerance: {value: 2, source: golovatskaya1984 §6.2.2, basis: published}}"
    assert set(interpret(TABLE, overlay(text)).layers.overlay) == {""}


def test_an_overlay_can_name_a_new_rock(overlay):
    text = "facts: {lithology: {values: {chert: {en: chert}}}}\n"
    result = interpret(TABLE, overlay(text + rule("density > 2.8", "lithology: chert", ", priority: 500")))
    assert result.layers.layer[result.layers.lithology == "chert"].tolist() == [12]
    assert result.layers.layer[result.layers.overlay != ""].tolist() == [12]


def test_an_overlay_survives_the_record_and_a_worker(overlay, tmp_path):
    path = overlay(TIGHT + "disable: [group.X]\n")
    result, knowledge = interpret(TABLE, path), load_rules(path)
    folder = result.save(tmp_path / "run", report=False)
    path.unlink()
    assert paletka.open_run(folder).layers.equals(result.layers)
    assert str(paletka.open_run(folder).explain(12)) == str(result.explain(12))
    assert pickle.loads(pickle.dumps(knowledge)).beneath.digest == load_rules().digest != knowledge.digest


@pytest.mark.parametrize(
    ("text", "line", "problem"),
    [
        (rule("porosty > 4", "gas: yes"), 2, "no fact or constant 'porosty'; did you mean 'porosity'"),
        (rule("porosity > 4", "status: firm").replace("paletka", "nobody"), 2, "'nobody' is not in the bibliography"),
        (rule("porosity > 4", "status: firm").replace("source: paletka,", ""), 2, "'rules.source' is missing"),
        (rule("porosity > 9, porosity < 4", "status: firm"), 2, "can never fire"),
        (rule("charts_read == yes, kp1 > 4", "group: XII"), 2, "can both hold and then disagree on group"),
        (rule("porosity > 4", "kp1: porosity", ", priority: 77"), 2, "depends on itself"),
        (rule("", "status: firm") + rule("", "status: firm")[7:], 3, "stands twice"),
        ("\ndisable:\n  - group.X\n  - group.XIV", 4, "no rule, constant or chart 'group.XIV'"),
        ("disable: [our.rule]\n" + rule("", "status: firm"), 1, "both given and disabled"),
        ("\nconstant: {}", 2, "unknown key"),
        (f"constants:\n  limestone_band_top: {{value: 0.9, {OURS}}}", 2, "can never fire"),
        ("constants:\n  dolomite_edge: {value: 2}", 2, "source' is missing"),
        (f"constants:\n  density_error: {{value: 30, unit: kg/m3, {OURS}}}", 2, "in g/cm³"),
        (f"constants:\n  tnph_dolomite: {{value: 3, {OURS}}}", 2, "must be a table"),
        (f"constants:\n  tnph_dolomite: {{value: {{x: [1, 2]}}, {OURS}}}", 2, "columns porosity, apparent"),
        (f"constants:\n  tnph_dolomite: {{value: {{porosity: [1, 2], apparent: [1]}}, {OURS}}}", 2, "has 1 entries"),
        (f"constants:\n  tnph_dolomite: {{value: {{porosity: [2, 1], apparent: [1, 2]}}, {OURS}}}", 2, "must rise"),
        ("facts:\n  porosity: {unit: v/v}", 2, "its unit"),
        ("facts:\n  summary: {en: ours, output: always}", 2, "already have a column"),
        (
            f"constants: {{t: {{en: t, value: {{x: [1, 2]}}, {OURS}}}}}\nfacts: {{ours: {{en: ours}}}}\n"
            + rule("", "ours: 'matrix_effect(porosity, t)'"),
            4,
            "no column 'porosity'",
        ),
    ],
)
def test_a_fault_is_refused_at_its_line(overlay, text, line, problem):
    with pytest.raises(paletka.InputError) as refusal:
        load_rules(overlay(text))
    assert (refusal.value.file, refusal.value.place) == ("ours.yaml", f"line {line}")
    assert problem in refusal.value.problem


@pytest.mark.parametrize("text", ["", "- a list", "just words", "rules: 3", "disable: {a: b}", "constants: [1]"])
def test_a_file_that_is_no_overlay_is_refused(overlay, text):
    with pytest.raises(paletka.InputError, match=r"ours\.yaml"):
        load_rules(overlay(text))


@pytest.mark.parametrize("entry", ["2.85", "{value: 2.85}"])
def test_a_constant_without_its_source_is_shown_how_to_be_written(overlay, entry):
    with pytest.raises(paletka.InputError, match="line 2") as raised:
        load_rules(overlay(f"constants:\n  dolomite_density: {entry}"))
    constant, sources = str(raised.value).split("`")[1::2]
    assert load_rules(overlay(f"{sources}\nconstants:\n  {constant}")).constants["dolomite_density"].value == 2.85


@pytest.mark.parametrize(
    ("name", "declared", "message"),
    [
        ("water_saturation", '{en: mine, unit: "%", output: if_known}', "water_saturation is taken by a built-in fact"),
        ("water_saturation", "{unit: m}", "water_saturation is taken by a built-in fact"),
        ("water_saturation", None, "disagree on water_saturation"),
        ("lithology", "{en: mine}", "lithology is taken by a built-in fact"),
        ("limestone_density", "{en: mine}", "limestone_density is taken by a built-in constant"),
        ("limestone_density", None, "limestone_density is taken by a built-in constant"),
        ("summary", "{en: mine}", "already have a column of this name"),
        ("confidence", "{en: mine, output: always}", "already have a column of this name"),
    ],
)
def test_a_fact_whose_name_is_taken_is_refused(overlay, name, declared, message):
    facts = f"facts: {{{name}: {declared}}}\n" if declared else ""
    with pytest.raises(paletka.InputError, match=message):
        load_rules(overlay(facts + rule("density > 0", f"{name}: 100 / density")))


@pytest.mark.parametrize(
    ("call", "problem"),
    [
        ("reweighed(rock_fits, rock_fits)", "reweighed gives a vector or a table, and ours is declared as a number"),
        ("all_kinds(rock_kinds)", "all_kinds gives a vector or a table"),
        ("entry(rock_fits, 99)", r"entry cannot work with \(rock_fits, 99"),
        ("matrix_effect(porosity, porosity)", "matrix_effect cannot work with"),
        ("well_percentile(porosity, density)", "well_percentile cannot work with"),
    ],
)
def test_a_misused_formula_is_refused_at_its_rule_once_a_row_comes_to_it(overlay, call, problem):
    path = overlay("facts: {ours: {en: ours, output: always}}\n" + rule("", f"ours: '{call}'"))
    with pytest.raises(paletka.InputError, match=rf"ours\.yaml, line 3: our\.rule: {problem}"):
        interpret(WELL, path)

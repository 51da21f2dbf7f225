"""Overlays of edition 1 on a later rule base, which is made here from that edition by deleting and adding."""

import json
from functools import cache

import numpy as np
import pytest
from runs import LIMESTONE_10, LIMESTONE_20, command, curves

import paletka
from paletka import api, batch
from paletka.batch import task
from paletka.cases import all_cases
from paletka.knowledge.base import KnowledgeBase, load_knowledge, merge, parse_document
from paletka.knowledge.retired.editions import released, todays_edition
from paletka.overlays import read_overlay

TABLE = all_cases()["table-6-1-readings"]
OURS = "source: paletka, basis: extension"
SO = f"because: {{en: So.}}, {OURS}"
CHANGES = f"""
facts:
  probability: {{en: probability, output: always}}
  gamma_index: {{en: gamma index, unit: "%"}}
constants:
  marl_density: {{en: density of marl, value: 2.6, {OURS}}}
  tnph_dolomite: {{en: response, value: {{porosity: [0, 40], apparent: [1, 42], spread: [1, 1]}}, {OURS}}}
stage: verdict
rules:
  - {{id: weigh, when: [porosity is known], then: {{probability: 0.5}}, {SO}}}
  - {{id: new.tie, when: [density > 9], then: {{status: no_data}}, priority: 777, {SO}}}
"""
GONE = ("chalky", "section_has_chalk", "share2", "share3", "dolomite_edge", "limestone_edge")


@cache
def later():
    """Without chalk, two working facts, two constants, and every rule that names one of them."""
    old = released(1).document

    def kept(entries):
        return {name: entry for name, entry in entries.items() if name not in GONE}

    rules = [rule for rule in old.rules if not any(name in rule.model_dump_json() for name in GONE)]
    sections = {section: kept(getattr(old, section)) for section in ("facts", "constants", "readings")}
    idle = [name for name in released(1).facts if "." in name and not name.startswith("chalky.")]
    document = old.model_copy(update={**sections, "rules": rules, "idle_facts": idle})
    return KnowledgeBase(merge([document, parse_document(CHANGES)], replace=True))


@pytest.fixture
def overlay(tmp_path, monkeypatch):
    for module in (api, task):
        monkeypatch.setattr(module, "load_knowledge", later)
    # Another process would not see the later rule base.
    monkeypatch.setattr(batch, "on_cores", lambda job, wells, _: (task.do_well(job, well) for well in wells))
    task._knowledge.cache_clear()

    def write(text):
        (tmp_path / "ours.yaml").write_text(text, encoding="utf-8")
        return tmp_path / "ours.yaml"

    yield write
    task._knowledge.cache_clear()


def rule(when, then, more="", name="ours"):
    return f"rules:\n  - {{id: {name}, when: [{when}], then: {{{then}}}, {SO}{more}}}\n"


def remarks_of(knowledge):
    return [f"{remark.place}: {remark.en}" for remark in knowledge.overlay.remarks]


def layers_on(base, path=None):
    knowledge = read_overlay(path, base) if path else base
    return paletka.Result(api.run_files(knowledge, TABLE.files, api.read_well(knowledge, TABLE.well))).layers


OUR_SHARE = "facts: {our_share: {en: share, decimals: 3, output: always}}\n"
USES_RETIRED = OUR_SHARE + rule("share2 < dolomite_edge", "our_share: share2")
TAKEN = "facts: {probability: {en: of oil, output: always}}\n" + rule("", "probability: 7")


@pytest.mark.parametrize(
    ("text", "remark"),
    [
        ("disable:\n  - group.X\n  - chalky.*", "line 3: chalky.* is retired, so disabling it has no effect"),
        ("disable: dolomite_edge", "line 1: dolomite_edge is retired, so disabling it has no effect"),
        (f"constants:\n  dolomite_edge: {{value: 2, {OURS}}}", "line 2: dolomite_edge is retired and no rule uses it"),
        ("facts:\n  share2: {decimals: 4}", "line 2: share2 is retired and no rule uses it"),
        (rule("density > 9", "limit.chalk_for_sonic: yes", name="chalky.known"), "line 2: The rule chalky.known is"),
        (
            rule("density > 8", "status: firm", ", priority: 500"),
            "line 2: The rule ours ranks otherwise against new.tie",
        ),
    ],
)
def test_an_entry_that_has_lost_its_meaning_loads_on_todays_rules_with_a_remark(overlay, text, remark):
    knowledge = api.load_rules(overlay(text))
    (said,) = remarks_of(knowledge)
    assert said.startswith(remark)
    assert "weigh" in knowledge.rules
    assert ("group.X" in knowledge.rules) == ("group.X" not in text)


def test_retired_facts_and_constants_give_the_overlay_what_they_gave_and_change_no_verdict(overlay):
    path = overlay(USES_RETIRED)
    then, now, plain = layers_on(released(1), path), layers_on(later(), path), layers_on(later())
    assert 0 < then.our_share.count() < len(then)
    assert np.array_equal(now.our_share, then.our_share, equal_nan=True)
    assert now[plain.columns].equals(plain)
    assert set(now.overlay) == {"", "ours"}
    assert [said.split()[2] for said in remarks_of(api.load_rules(path))] == ["share2", "dolomite_edge"]


def test_a_retired_constant_that_the_overlay_uses_can_be_replaced(overlay):
    layers = layers_on(later(), overlay(f"constants: {{dolomite_edge: {{value: 0.9, {OURS}}}}}\n" + USES_RETIRED))
    assert layers.our_share.max() < 0.9 < layers_on(later(), overlay(USES_RETIRED)).our_share.max()


def test_a_retired_reading_that_the_overlay_chooses_comes_back_with_its_numbers(overlay):
    path = overlay(rule("chalky.standing is known", "reading: chalky", ", priority: 900"))
    assert {"chalky.porosity", "section_has_chalk"} <= api.load_rules(path).facts.keys() - later().facts.keys()
    assert api.load_rules(path).overlay.edition is None
    assert "chalky.porosity" in api.load_rules(path).grounds["read_porosity"]


def test_a_retired_fact_whose_rules_the_overlay_disables_is_merely_unknown(overlay):
    text = f"disable: [chalky.numbers]\n{OUR_SHARE}" + rule("chalky.porosity is unknown", "our_share: 1")
    assert api.load_rules(overlay(text)).overlay.edition is None
    assert set(layers_on(later(), overlay(text)).our_share) == {1}


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (TAKEN, "probability: a built-in entry now has this name"),
        (f"constants: {{marl_density: {{en: ours, value: 1, {OURS}}}}}", "marl_density: a built-in entry"),
        (OUR_SHARE + rule("", "our_share: 1", name="weigh"), "weigh: a built-in entry"),
        (rule("density > 8", "status: firm", ", priority: 777"), "can both hold and then disagree"),
        (f"constants: {{tnph_dolomite: {{value: {{porosity: [0, 9], apparent: [0, 9]}}, {OURS}}}}}", "spread"),
        (OUR_SHARE + rule("gamma_index > 0.5", "our_share: 1"), "gamma_index: its unit or its kind has changed"),
    ],
)
def test_an_overlay_that_does_not_fit_runs_on_the_newest_edition_that_it_fits(overlay, text, reason):
    knowledge = api.load_rules(overlay(text))
    (said,) = remarks_of(knowledge)
    assert reason in said
    assert f"write `edition: {todays_edition()}`" in said
    assert knowledge.beneath.digest == released(1 if text == TAKEN else 2).digest


def test_an_overlay_with_an_equation_was_not_written_for_the_first_edition(overlay):
    text = "facts: {probability: {decimals: 3, en: odds}}\n" + rule("", "probability: density / 9", ", priority: 9")
    assert api.load_rules(overlay(text)).beneath.digest != released(1).digest


def test_an_overlay_for_todays_edition_replaces_a_new_name_and_is_refused_a_retired_one(overlay):
    today = f"edition: {todays_edition()}\n"
    knowledge = api.load_rules(overlay(f"{today}constants: {{marl_density: {{en: ours, value: 1, {OURS}}}}}"))
    assert (knowledge.beneath, knowledge.constants["marl_density"].value, remarks_of(knowledge)) == (later(), 1, [])
    with pytest.raises(paletka.InputError, match=r"line 2: .* no rule, constant or chart 'chalky\.\*'"):
        api.load_rules(overlay(f"{today}disable: [chalky.*]"))


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        (rule("probabilty > 4", "gas: yes"), "did you mean 'probability'"),
        ("edition: 3\n" + rule("density > 8", "status: firm", ", priority: 777"), "both hold"),
        ("edition: 1\ndisable: [weigh]", "no rule, constant or chart 'weigh'"),
        ("edition: 99", "no such edition"),
        ("edition: [1]", "no such edition"),
    ],
)
def test_an_overlay_that_no_release_took_is_refused(overlay, text, problem):
    with pytest.raises(paletka.InputError, match=problem):
        api.load_rules(overlay(text))


def test_a_retired_formula_is_remarked_on(overlay):
    path = overlay(OUR_SHARE + rule("", "our_share: 'product(density, 2)'"))
    assert remarks_of(read_overlay(path, load_knowledge())) == [
        "line 3: The formula product is retired. It gives what it always gave."
    ]


@pytest.mark.parametrize(("text", "remark"), [(USES_RETIRED, "share2 is retired"), (TAKEN, "does not fit")])
def test_the_remark_is_shown_and_the_run_reopens_verifies_and_batches(overlay, tmp_path, text, remark):
    path, field, run = overlay(text), tmp_path / "field", tmp_path / "run"
    field.mkdir()
    (field / "one.csv").write_text(curves(LIMESTONE_10, LIMESTONE_20))
    for arguments in (
        ("interpret", field / "one.csv", "--out", run),
        ("batch", field, "--out", tmp_path / "batch", "--jobs", 1, "--no-report"),
        ("rules", "ours"),
    ):
        done = command(*arguments, "--rules", path)
        assert (done.exit_code, remark in done.output) == (0, True), done.output
    assert remark in (run / "report.html").read_text(encoding="utf-8")
    assert remark in json.loads((run / "record/overlay.json").read_bytes())["remarks"][0]["en"]
    assert (tmp_path / "batch/one/layers.csv").read_bytes() == (run / "layers.csv").read_bytes()
    path.unlink()
    assert command("verify", run).exit_code == 0
    assert "it adds the rule ours" in " ".join(str(paletka.open_run(run).explain(1)).split())

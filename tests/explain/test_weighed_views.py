"""How the weighing of rocks is told: the questions of a run, why not another rock, and named vectors."""

import re

import numpy as np
import pandas as pd
import pytest
import yaml
from runs import command

import paletka
from paletka.cases import all_cases
from paletka.explain.questions.conditions import rows_where
from paletka.explain.questions.open_questions import open_questions
from paletka.explain.wording import Wording
from paletka.explain.wording.assumptions import assumptions
from paletka.knowledge.base import load_knowledge, parse_yaml
from paletka.knowledge.language.style import load_style

TABLE = all_cases()["table-6-1-readings"]


def asked(result, language="en"):
    return open_questions(result._run, Wording(result._run.knowledge, language))


def table_well(**more):
    return yaml.safe_load(TABLE.well.read_text(encoding="utf-8")) | more


def settled_between(before, after, question, zone):
    """The thickness within a zone that the question was about, and that the second run no longer doubts."""
    first, second, declared = before._run.layers, after._run.layers, load_style().questions[question.name]
    doubted = rows_where(first.inference, declared.doubt)
    doubted &= np.any([rows_where(first.inference, premises) for premises in declared.among], axis=0)
    doubted &= (first.logs.depth > zone["top"]) & (first.logs.depth < zone["base"])
    clear = ~rows_where(second.inference, declared.doubt)
    base = np.minimum.outer(first.logs.base[doubted], second.logs.base[clear])
    return (base - np.maximum.outer(first.logs.top[doubted], second.logs.top[clear])).clip(0).sum()


def assert_answers_settle(source, well, most, within):
    before = paletka.interpret(source, well)
    questions = asked(before)[:most]
    assert questions
    for question in questions:
        for answer in question.answers:
            (zone,) = parse_yaml(answer.line)
            after = paletka.interpret(source, well | {"zones": [*well.get("zones", []), zone]})
            settled = settled_between(before, after, question, zone)
            assert settled == pytest.approx(answer.settles, rel=within, abs=0.02), (question.text, answer.line)
            assert question.text not in [again.text for again in asked(after)]


@pytest.mark.parametrize("well", [table_well(), {"neutron": table_well()["neutron"]}])
def test_an_answer_settles_the_thickness_claimed(well):
    assert_answers_settle(TABLE.files, well, most=3, within=0)


def test_an_answer_settles_the_thickness_claimed_in_a_real_well(wells):
    """A zone's edges move the picked boundaries a little."""
    assert_answers_settle(wells / "volve/15-9-19-A.las", {}, most=2, within=0.1)


def test_the_manuals_two_doubtful_layers_make_one_question(case_result):
    first, *rest = asked(case_result("table-6-1-readings"))
    assert first.text == "Is there gypsum at 1308.8–1314.2 m, or are those vugs? That decides 4.2 m."
    assert first.answers[0].line == "- {top: 1308.8, base: 1314.2, geology: {gypsum: no}}"
    assert all(round(answer.settles, 6) <= 4.2 for question in rest for answer in question.answers)
    assert "1308,8–1314,2 м есть гипс" in asked(case_result("table-6-1-readings"), "ru")[0].text


@pytest.mark.parametrize(
    "known",
    [
        {"geology": {"gypsum": "yes"}},
        {"overrules": [{"top": 1308, "base": 1315, "porosity": 9, "author": "Interpreter", "reason": "Core."}]},
    ],
)
def test_what_the_well_file_has_answered_is_not_asked(known):
    assert "gypsum_or_vugs" not in [q.name for q in asked(paletka.interpret(TABLE.files, table_well(**known)))]


def test_the_terminal_prints_the_questions_and_the_probability():
    output = command("interpret", *TABLE.files, "--well", TABLE.well).output
    assert "- {top: 1308.8, base: 1314.2, geology: {gypsum: no}}" in output
    assert "probability" in output


def test_why_not_another_family_gives_its_weight_and_the_log_that_objects():
    bed = pd.DataFrame({"top": [1000], "base": [1003], "density": [2.54], "neutron": [10]})
    why = paletka.interpret(bed, {"section": "carbonate"}).explain(1).why_not("anhydrite")
    text = " ".join(why.text().split())
    assert re.search(r"Why not anhydrite\? Weighed .* takes under 1% .* As anhydrite it would at best read", text)
    assert why.to_dict()["trial"]["objector"] in ("density", "neutron")


def test_why_not_leaves_out_premises_about_weights(case_result):
    explanation = case_result("table-6-1-readings").explain(9)
    assert not any("failed" in explanation.why_not(rock).text() for rock in ("salt", "shale", "coal"))
    assert explanation.why_not("dolomite").to_dict()["trial"] is None


def test_a_vector_is_told_by_its_entries():
    en, ru = (Wording(load_knowledge(), language) for language in ("en", "ru"))
    weights = np.array([30.2, 0.3, 61.6, 7.9, 0, 0, 0, 0, 0, 0, 0])
    assert en.value("rock_weights", weights) == "sandstone 62%, carbonate 30%, shale 8%"
    assert ru.value("modelled_logs", np.array([2.5, np.nan, 200])) == "плотность 2,50 г/см³; Δt 200 мкс/м"


def test_a_vector_has_as_many_names_as_entries(case_result):
    runs = [
        case_result(name)._run.layers.inference for name in ("table-6-1-readings", "modelled-wet-beds", "modelled-core")
    ]
    named = {name: len(fact.entries) for name, fact in load_knowledge().facts.items() if fact.entries}
    columns = [(name, run.column(name)) for name in named for run in runs]
    # The evidence of a first solution stops before the entries for what is stated.
    sizes = {name: column.shape[1] for name, column in columns if column.ndim > 1}
    assert {name for name, size in sizes.items() if size != named[name]} == {"evidence", "first_evidence"}
    assert all(size <= named[name] for name, size in sizes.items())


def test_an_assumption_is_listed_only_where_it_could_change_a_verdict():
    def listed(section, gamma):
        beds = {"top": [1000], "base": [1003], "density": [2.45], "dt": [225], "neutron": [15], "gamma": [gamma]}
        result = paletka.interpret(pd.DataFrame(beds), {"section": section, "gamma": {"clean": 10, "shale": 110}})
        return any("Type of clay" in text for text in assumptions(result._run, Wording(load_knowledge(), "en")))

    assert (listed("carbonate", 10), listed("clastic", 45)) == (False, True)


def told(**readings):
    bed = pd.DataFrame([{"layer": 1, "top": 2000, "base": 2004, **readings}])
    return " ".join(str(paletka.interpret(bed).explain(layer=1)).split())


def test_the_argument_says_what_the_rival_rock_would_read():
    halite = told(density=2.05, neutron=-1, dt=221, gamma=8)
    assert halite.startswith("Layer 1, 2000.0–2004.0 m Salt")
    assert "Density reads 2.05 g/cm³." in halite
    limestone = told(density=2.54, neutron=10, dt=200, pe=5, gamma=10)
    assert re.search(r"As [a-z]+ it would at best read: density \d\.\d\d g/cm³, .* That puts .* spreads off", limestone)


def test_no_sentence_rests_on_no_clay():
    clean_limestone = told(density=2.52, neutron=7, gamma=10, pe=5)
    assert "imestone" in clean_limestone
    assert not re.search(r"\b0% (of )?clay", clean_limestone)


def test_the_log_that_fits_least_is_named_only_where_it_is_a_spread_off():
    limestone = {"density": 2.54, "neutron": 10, "dt": 200, "pe": 5, "gamma": 10}
    assert "fits least" not in told(**limestone)
    assert "The log that fits least is PE" in told(**limestone | {"pe": 6})


def test_a_verdict_is_published_only_where_the_manuals_procedure_gives_it(case_result):
    assert set(case_result("table-6-1-readings").layers.basis) == {"extension"}
    assert "published" in set(case_result("table-6-1-pairwise").layers.basis)

"""The experta chain: what it makes of the rule language, and that the array engine equals it."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy import nan
from rule_cover import any_rule, rows_showing
from toy import rule, toy_base

import paletka
from paletka.cases import all_cases
from paletka.engine import calls, contest, experta_shell, premises
from paletka.engine.chain import _compiled, run_chain
from paletka.engine.columns import encode
from paletka.engine.inference import Context, Inference
from paletka.engine.second_opinion import chain_of, first_disagreement, sampled_rows
from paletka.knowledge.language.errors import KnowledgeError
from paletka.knowledge.language.formulas import Formula, registry

CONTEST = [
    rule("adopt", ["x is known"], {"y": "x"}),
    rule("absent", ["x is unknown"], {"y": "0"}, priority=9),
    rule("low", ["a > 0"], {"x": "1"}),
    rule("high", ["a > b", "size is not M"], {"x": "2"}, priority=1),
]


def chain(rules, **facts):
    return run_chain(toy_base(*rules), facts, well_results=None)


def disagreements(done, rows=None):
    found = (first_disagreement(done, row, chain_of(done, row)) for row in rows or range(done.size))
    return [parting for parting in found if parting]


@pytest.mark.parametrize(
    ("premise", "fires"),
    [
        ("a > ten", "..x."),
        ("a >= b", ".xx."),
        ("a < b", "x..."),
        ("a <= 10", "xx.."),
        ("a >= a", "xxx."),
        ("ten < a", "..x."),
        ("ten < twenty", "xxxx"),
        ("twenty < ten", "...."),
        ("a is known", "xxx."),
        ("a is unknown", "...x"),
        ("size != M", "x.x."),
        ("size in [S, M]", "xx.."),
        ("size is not M", "x.xx"),
        ("(size, other_size) in [SL, MM]", "x..."),
        ("(size, other_size) is not SL", ".xxx"),
    ],
)
def test_a_rule_fires_only_where_its_premise_is_true(premise, fires):
    rows = zip([9.0, 10 + 1e-12, 11.0, None], ["S", "M", "L", None], strict=True)
    chains = (chain([rule("r", [premise], {"x": "1"})], a=a, b=10.0, size=size, other_size="L") for a, size in rows)
    assert "".join("x" if done.value("x") else "." for done in chains) == fires


def test_a_conclusion_fires_further_rules_and_takes_its_rivals_off_the_agenda():
    firings = [firing for firing in chain(CONTEST, a=5.0, b=1.0).firings.values() if firing.rule]
    told = [(firing.rule.id, firing.value, [rival.id for rival in firing.rivals]) for firing in firings]
    assert told == [("high", 2, ["low"]), ("adopt", 2, [])]
    assert chain(CONTEST, a=-1.0).rule("y").id == "absent"


def test_given_beats_rule_beats_default_and_a_rule_may_conclude_unknown():
    rules = [rule("copy", ["a > 0"], {"guess": "a"}), rule("deny", ["a > 5"], {"guess": "unknown"}, priority=1)]
    rows = [{"a": 1.0, "guess": 7.0}, {"a": 2.0}, {"a": -1.0}, {"a": 6.0}]
    assert [chain(rules, **row).value("guess") for row in rows] == [7, 2, 10, None]


def test_the_chosen_readings_fact_is_adopted():
    rules = [
        rule("numbers", [], {"first.x": "a", "second.x": "b", "x": "x of reading"}),
        rule("first", ["a > b"], {"reading": "first"}),
        rule("second", ["a < b"], {"reading": "second"}),
    ]
    assert [chain(rules, a=a, b=3.0).value("x") for a in (5.0, 1.0, 3.0)] == [5, 3, None]


def test_equal_rules_that_disagree_are_an_error_which_leaves_the_engine_whole():
    base = toy_base(rule("one", ["a > 0"], {"x": "1"}), rule("two", ["b > 0"], {"x": "0"}))
    with pytest.raises(KnowledgeError, match="one: it and two both hold and disagree on x"):
        run_chain(base, {"a": 1.0, "b": 1.0}, None)
    assert run_chain(base, {"b": 1.0}, None).value("x") == 0


def test_the_indexed_network_fires_as_expertas_own_does(monkeypatch):
    rows = [{"a": a, "b": 1.0, "size": size} for a in (None, 0.5, 5.0) for size in (None, "S", "M")]

    def firings():
        chains = (chain(CONTEST, **row).firings.values() for row in rows)
        return [[(f.fact, f.value, [rival.id for rival in f.rivals]) for f in done] for done in chains]

    indexed = firings()
    monkeypatch.setattr(experta_shell.ChainShell, "__matcher__", experta_shell.KnowledgeEngine.__matcher__)
    assert firings() == indexed


def test_a_real_layer_fires_alike_on_expertas_own_matcher(case_result, monkeypatch):
    layers = case_result("modelled-pay-by-zone")._run.layers.inference
    oil = layers.words("pay").tolist().index("yes")
    indexed = chain_of(layers, oil)
    monkeypatch.setattr(experta_shell.ChainShell, "__matcher__", experta_shell.KnowledgeEngine.__matcher__)
    monkeypatch.setattr("paletka.engine.chain._compiled", _compiled.__wrapped__)
    own = chain_of(layers, oil)
    assert first_disagreement(layers, oil, own) is None
    told = [[(firing.fact, firing.rule, firing.rivals) for firing in done.firings.values()] for done in (own, indexed)]
    assert told[0] == told[1]


def test_the_rows_drawn_include_the_rarest_kind():
    kind = np.arange(10_000) == 4321
    draws = [sampled_rows(10_000, 3, seed, [kind]) for seed in range(3)]
    assert all(4321 in rows and len(set(rows)) == 3 for rows in draws)
    assert draws[0] != draws[1]


def test_tables_and_vectors_pass_through_row_and_well_formulas(monkeypatch):
    def ends(value, table):
        return value[:, None] * table["y"]

    def less_mean(vectors):
        return vectors - np.nanmean(vectors, axis=0)

    def last(vectors):
        return vectors.reshape(len(vectors), -1)[:, -1]

    for function, scope in ((ends, "row"), (less_mean, "well"), (last, "row")):
        monkeypatch.setitem(registry(), function.__name__, Formula(function, scope))
    base = toy_base(
        rule("up", ["size == S"], {"curve": "doubling"}),
        rule("down", ["size == L"], {"curve": "halving"}),
        rule("vectors", [], {"first.spectrum": "ends(a, curve)", "spectrum": "less_mean(first.spectrum)"}),
        rule("read", [], {"x": "last(spectrum)"}),
    )
    facts = {"a": np.array([1, 2, 3, nan]), "size": encode(base.facts["size"], ["S", "L", "M", "S"])}
    samples = Inference(base, 4, facts)
    assert [chain_of(samples, row).value("x") for row in range(4)] == [50, -50, None, None]
    layers = Inference(base, 2, {}, context=Context(samples, np.array([0, 2]), np.array([2, 4])))
    assert chain_of(layers, 0).value("x") == 0
    assert disagreements(samples) == disagreements(layers) == []


@pytest.mark.parametrize("name", all_cases())
def test_the_engines_agree_on_every_rule_that_fires_in_a_case(name, case_result):
    run = case_result(name)._run
    assert disagreements(run.layers.inference, rows_showing(any_rule, case_result)[name]) == []
    assert not run.samples or disagreements(run.samples.inference, sampled_rows(len(run.samples.logs), 1, 0)) == []


@settings(max_examples=25)
@given(st.sampled_from(sorted(all_cases())), st.integers(0, 2**32))
def test_the_engines_agree_on_disturbed_and_missing_readings(case_result, name, seed):
    well = case_result(name)._run.layers.inference
    random = np.random.default_rng(seed)
    rows = random.integers(well.size, size=50)
    changes = {}
    for log in ("density", "dt", "neutron", "neutron_cu", "gamma"):
        values = well.numbers(log)[rows] * random.normal(1, 0.04, len(rows))
        changes[log] = np.where(random.random(len(rows)) < 0.1, nan, values)
    assert disagreements(well.probe(rows, changes), [0]) == []


@pytest.mark.parametrize(
    "files", ["wellington/Wellington_KGS-1-32-wDST2_LASv2.las", "volve/15-9-19-A.las", "force/31_2-1.las", "williston"]
)
def test_the_engines_agree_on_seeded_rows_of_real_wells(files, wells):
    run = paletka.interpret(wells / files)._run
    for sheet in (run.samples, run.layers):
        assert disagreements(sheet.inference, sampled_rows(len(sheet.logs), 8, seed=0)) == []


def lowest_priority_wins(rules, *rest, decide=contest.decide):
    won, ties = decide(rules[::-1], *rest)
    return contest.Outcome({len(rules) - 1 - place: rows for place, rows in won.items()}, ties)


@pytest.mark.parametrize(
    ("owner", "name", "fault"),
    [
        (contest, "decide", lowest_priority_wins),
        (premises, "compared", lambda *parts: parts[-1].all),
        (calls, "finite", lambda result: 1.001 * np.atleast_1d(result)),
    ],
    ids=["conflicts", "premises", "actions"],
)
def test_a_broken_array_engine_is_caught(owner, name, fault, monkeypatch):
    base = toy_base(*CONTEST, rule("double", [], {"guess": "look_up(a, doubling)"}))
    facts = {"a": np.array([5.0, -1.0]), "b": np.array([1.0, 1.0])}
    assert disagreements(Inference(base, 2, facts)) == []
    monkeypatch.setattr(owner, name, fault)
    assert disagreements(Inference(base, 2, facts))

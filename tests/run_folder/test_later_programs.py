"""A stored run under a program that has changed since: what must pass, and what must not."""

import shutil
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from runs import command
from toy import rule, toy_base

import paletka
from paletka.cases import all_cases
from paletka.engine import contest
from paletka.engine.inference import Inference
from paletka.explain import tables
from paletka.knowledge.language.formulas import registry
from paletka.run_folder import checksums, record, verify
from paletka.run_folder.checksums import Checksums

V1 = Path(__file__).parents[1] / "formats/v1/run"


@pytest.fixture(scope="module")
def stored(case_result, tmp_path_factory):
    return case_result("table-6-1-readings").save(tmp_path_factory.mktemp("later") / "run", report=False)


@pytest.fixture
def later(monkeypatch):
    monkeypatch.setattr(verify, "code_digest", lambda: "other")
    monkeypatch.setattr(verify, "MOST_CHAINED", 2)
    return monkeypatch


@pytest.fixture
def formulas(later):
    """The registry, for a test to change. Stored rules are compiled against it anew."""
    later.setattr(record, "_compiled", cache(record._compiled.__wrapped__))
    return registry()


def verified(run):
    done = command("verify", run)
    return done.exit_code == 0 or done.output


def test_a_changed_formula_is_noticed_though_no_verdict_moves(stored, later, formulas):
    formula = formulas["neutron_chart_share"]

    def further_past_the_edge(*arguments):
        share = formula.function(*arguments)
        return np.where(share > 2, 1.001 * share, share)

    later.setitem(formulas, "neutron_chart_share", replace(formula, function=further_past_the_edge))
    assert "the working number share" in verified(stored)
    with pytest.warns(UserWarning, match=r"working number .*neutron_chart_share"):
        paletka.open_run(stored)


@pytest.mark.parametrize("size", [1, 50, 20_000])
def test_checksums_show_a_small_change_and_not_the_last_bits(size):
    random = np.random.default_rng(0)
    values = random.uniform(10, 30, size)
    vectors = random.uniform(10, 30, (size, 3))

    def sums(a=values, spectrum=vectors, table=(1.0, 2.0)):
        given = {"a": a, "spectrum": spectrum, "curve": np.zeros(1, np.int16)}
        return Checksums(Inference(toy_base(), size, given, [{"x": np.array(table), "y": np.ones(2)}]))

    def fits(name, **changes):
        return sums(**changes).fit(name, sums().of(name))

    one_row = np.arange(size) == size // 2
    assert fits("a", a=values * (1 + 1e-7))
    assert fits("a", a=values * random.uniform(1 - 1e-6, 1 + 1e-6, size))
    assert not fits("a", a=values * (1 + 1e-5))
    assert not fits("a", a=values * (1 + 0.01 * one_row))
    assert not fits("a", a=np.where(one_row, np.nan, values))
    assert size == 1 or not fits("a", a=values[::-1])
    assert not fits("spectrum", spectrum=vectors * [1, 1.001, 1])
    assert not fits("curve", table=(1.0, 2.001))


def test_checksums_do_not_depend_on_how_the_engine_holds_a_column(monkeypatch):
    base = toy_base(rule("r", [], {"x": "a"}))
    short, whole = (Checksums(Inference(base, 9, {"a": np.full(length, 2.5)})) for length in (1, 9))
    assert short.fit("x", whole.of("x"))
    monkeypatch.setattr(checksums, "_MOST_ROWS", 5)
    monkeypatch.setattr(checksums, "_ROWS_OF_MORE", 3)
    assert Checksums(Inference(base, 9, {"a": np.arange(9.0)})).of("x")[:2] == (3, 0 + 3 + 6)


def test_another_number_of_draws_leaves_stored_runs_as_they_were(stored, case_result, later, tmp_path):
    case, before = all_cases()["table-6-1-readings"], case_result("table-6-1-readings").layers["confidence"]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("paletka.engine.well_run.DRAWS", 7)
        assert verified(stored) is verified(V1) is True
        assert paletka.open_run(stored).layers["confidence"].equals(before)
        fewer = paletka.interpret(case.files, case.well).save(tmp_path / "run", report=False)
    assert not paletka.open_run(fewer).layers["confidence"].equals(before)
    assert verified(fewer) is True


@pytest.mark.parametrize("gone", [False, True])
def test_a_formula_that_a_run_never_used_may_change_or_go(stored, later, formulas, gone):
    formula = formulas["fitted_energy_scale"]
    later.setitem(formulas, "fitted_energy_scale", replace(formula, function=lambda: 0))
    if gone:
        del formulas["fitted_energy_scale"]
    assert verified(V1) is True
    assert "2.85" in paletka.open_run(stored).explain(12).what_if(dolomite_density=2.85).text()


@pytest.mark.parametrize("version", [1, 2])
def test_new_columns_and_better_words_pass_and_edits_do_not(stored, later, version, tmp_path):
    run, ordered = shutil.copytree(V1 if version == 1 else stored, tmp_path / "run"), tables._ordered
    later.setattr(tables, "summary", lambda *_: "Better said.")
    later.setattr(tables, "_ordered", lambda table: ordered(table | {"new": table["basis"]}))
    assert verified(run) is True
    written = (run / "layers.csv").read_bytes()
    (run / "layers.csv").write_bytes(written.replace(b",dolomite,", b",limestone,", 1))
    assert " is 'limestone', and the replay gives 'dolomite'" in verified(run)
    (run / "layers.csv").write_bytes(written.replace(b", porosity ", b", oil ", 1))
    assert "layers.csv was changed after it was written" in verified(run)


def test_the_chain_catches_a_run_that_a_broken_engine_both_wrote_and_replays(later, tmp_path):
    case, decide = all_cases()["table-6-1-readings"], contest.decide

    def second_best_wins(rules, *rest):
        outcome = decide(rules, *rest)
        passed = min(outcome.won, default=0) + 1
        won = {passed + place: rows for place, rows in decide(rules[passed:], *rest).won.items()}
        return contest.Outcome(won, []) if won else outcome

    later.setattr(contest, "decide", second_best_wins)
    run = paletka.interpret(case.files, case.well).save(tmp_path / "run", report=False)
    assert "the two engines disagree" in verified(run)


def test_verify_says_how_many_layers_the_chain_reasoned(stored, monkeypatch):
    monkeypatch.setattr(verify, "MOST_CHAINED", 15)
    assert "again 15 of 15 layers" in command("verify", stored).output
    monkeypatch.setattr(verify, "MOST_CHAINED", 3)
    assert "again 3 of 15 layers" in command("verify", stored).output

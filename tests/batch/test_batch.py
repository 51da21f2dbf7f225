import os
import shutil
import signal
import socket
import subprocess
import sys
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from pathlib import Path

import pandas as pd
import pytest
from dying import dies_writing, stalls
from excel import as_russian_excel_opens
from runs import LIMESTONE_10, LIMESTONE_20, PALETKA, command, contents, curves

import paletka
from paletka.batch import cluster, plan_batch, pools, run_batch, task
from paletka.batch.field import survey
from paletka.run_folder.code_digest import code_digest

FIELD = "name: The field\nsection: carbonate\nzones: [{name: '=Upper', top: 990, base: 1003.9}]\n"
GOOD = curves(LIMESTONE_10, LIMESTONE_20)


def make(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder


@pytest.fixture
def here(monkeypatch):
    """Wells run in the test's own process, which saves starting a worker."""
    monkeypatch.setattr("paletka.batch.on_cores", lambda job, wells, jobs: (task.do_well(job, w) for w in wells))


def states(field, out, scheduler=None, jobs=None, rules=None, language="en"):
    plan = plan_batch(field, out, None, rules, language, report=False)
    return {outcome.well.name: outcome.state for outcome in run_batch(plan, jobs, scheduler)}


def expected_files(field, out):
    """What an undisturbed batch in one process writes."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("paletka.batch.on_cores", lambda job, wells, jobs: (task.do_well(job, w) for w in wells))
        states(field, out)
    return contents(out)


def test_a_field_gets_runs_and_a_summary_and_a_bad_well_stops_nothing(tmp_path, here):
    files = {"field.yaml": FIELD, "a.csv": GOOD, "bad.las": "~V\nnothing", "typo.yaml": ""}
    files |= {"b/logs.csv": GOOD, "b/well.yaml": "name: ../../B\nzones: [{name: Lower, top: 1003.9, base: 1010}]"}
    files |= {"c.csv": GOOD, "c.yaml": "mud: {densty: 1}"}
    field = make(tmp_path / "field", files)
    result = command("batch", field, "--out", field / "runs", "--no-report")
    assert result.exit_code == 1
    assert "typo.yaml is named after no well" in result.output
    assert "[4/4]" in result.output
    assert "2 interpreted, 2 failed" in result.output

    summary = pd.read_csv(field / "runs/summary.csv", keep_default_na=False)
    assert summary[["well", "status", "zone", "lithology"]].to_numpy().tolist() == [
        ["a", "ok", "'=Upper", "limestone"],
        ["a", "ok", "", "limestone"],
        ["b", "ok", "'=Upper", "limestone"],
        ["b", "ok", "Lower", "limestone"],
        ["bad", "failed", "", ""],
        ["c", "failed", "", ""],
    ]
    assert summary.thickness[:4].astype(float).tolist() == pytest.approx([4] * 4, abs=0.11)
    assert summary.mean_porosity[:4].astype(float).tolist() == pytest.approx([10, 20] * 2, abs=0.5)
    assert summary.cause[5].startswith("c.yaml, line 1: 'mud.densty' is an unknown key")
    assert str(tmp_path) not in "".join(summary.cause)
    assert sorted(path.name for path in (field / "runs").iterdir()) == [
        ".paletka-batch",
        "a",
        "b",
        "index.html",
        "summary.csv",
        "zones.csv",
    ]
    assert command("verify", field / "runs/b").exit_code == 0
    assert "2 unchanged, 2 failed" in command("batch", field, "--out", field / "runs", "--no-report").output


def test_mean_porosity_is_weighted_by_thickness(tmp_path, here):
    table = "top,base,density,dt,neutron\n0,3,2.54,201,10\n3,4,2.37,247,20\n"
    states(make(tmp_path / "field", {"a.csv": table, "field.yaml": "section: carbonate"}), tmp_path / "out")
    first, second = pd.read_csv(tmp_path / "out/a/layers.csv").porosity
    summary = pd.read_csv(tmp_path / "out/summary.csv")
    assert summary.mean_porosity.tolist() == pytest.approx([(3 * first + second) / 4], abs=0.006)


def test_only_what_is_missing_or_changed_is_redone(tmp_path, here):
    field, out = make(tmp_path / "field", {f"{name}.csv": GOOD for name in "abcde"}), tmp_path / "out"
    states(field, out)
    make(field, {"b.csv": curves(LIMESTONE_20), "c.yaml": "section: carbonate"})
    shutil.rmtree(out / "d")
    (out / "e/samples.las").write_text("cut")
    assert states(field, out) == {"a": "unchanged"} | dict.fromkeys("bcde", "interpreted")
    assert contents(out) == expected_files(field, tmp_path / "fresh")


def test_other_rules_or_another_language_redo_a_well(tmp_path, here):
    field, out = make(tmp_path / "field", {"a.csv": GOOD, "ours.yaml": "disable: [group.I]"}), tmp_path / "out"
    for options in ({}, {"language": "ru"}, {"language": "ru", "rules": str(field / "ours.yaml")}):
        assert states(field, out, **options) == {"a": "interpreted"}
    assert "overlay" in pd.read_csv(out / "a/layers.csv")


def test_every_well_gets_a_plain_folder_of_its_own(tmp_path):
    names = [
        "a.las",
        "a.csv",
        "A.LAS",
        "a/x.las",
        "summary.csv/x.las",
        "x\\..\\..\\y.las",
        "con.las",
        "b..las",
        "ok.las",
    ]
    wells = survey(make(tmp_path, dict.fromkeys(names, "")), tmp_path / "out").wells
    folders = {well.source.name: well.name for well in wells}
    assert len({name.casefold() for name in folders.values()} - {"summary.csv"}) == len(wells)
    assert [folders[name] for name in ("ok.las", "a.csv", "con.las", "b..las")] == ["ok", "a.csv", "_con", "b_"]
    assert folders["x\\..\\..\\y.las"] == "x_.._.._y"


def test_a_fault_of_the_program_fails_one_well(tmp_path, here, monkeypatch):
    write_run = task.write_run
    monkeypatch.setattr(task, "write_run", lambda run, *more: 1 / 0 if len(run.logs) == 20 else write_run(run, *more))
    field = make(tmp_path / "field", {"a.csv": curves(LIMESTONE_10), "b.csv": GOOD})
    assert states(field, tmp_path / "out") == {"a": "failed", "b": "interpreted"}
    assert "ZeroDivisionError" in (tmp_path / "out/summary.csv").read_text()


def test_what_would_fail_every_well_is_refused_at_once(tmp_path):
    field = make(tmp_path / "field", {"a.csv": GOOD})
    make(tmp_path, {"mine/summary.csv": "mine", "spoilt/a.csv": GOOD, "spoilt/field.yaml": "sectoin: auto"})
    for folder, out, problem in (
        (field, field, "folder of the wells"),
        (field, tmp_path / "mine", "no batch wrote"),
        (field, field / "a.csv", "cannot be written"),
        (tmp_path / "spoilt", tmp_path / "out", "'sectoin' is an unknown key"),
        (tmp_path / "absent", tmp_path / "out", "cannot be listed"),
    ):
        with pytest.raises(paletka.InputError, match=problem):
            states(folder, out)


def test_a_well_is_redone_after_a_formula_changes(tmp_path, here, monkeypatch):
    field, methods = make(tmp_path / "field", {"a.csv": GOOD}), tmp_path / "knowledge"
    shutil.copytree(paletka.knowledge.__path__[0], methods)
    monkeypatch.setattr(paletka.knowledge, "__path__", [str(methods)])
    for module in ("paletka.batch", "paletka.batch.task"):
        monkeypatch.setattr(f"{module}.code_digest", code_digest.__wrapped__)
    assert [states(field, tmp_path / "out")["a"] for _ in range(2)] == ["interpreted", "unchanged"]
    formulas = methods / "methods/carbonate/charts.py"
    formulas.write_bytes(formulas.read_bytes().replace(b"return ", b"return 1.1 * ", 1))
    assert states(field, tmp_path / "out") == {"a": "interpreted"}


def test_a_worker_with_other_rules_refuses(tmp_path):
    plan = plan_batch(make(tmp_path / "field", {"a.csv": GOOD}), tmp_path / "out", None, None, "en")
    assert "same Paletka" in task.do_well(replace(plan.job, rules_digest="other"), plan.wells[0]).cause
    assert "same Paletka" in task.do_well(replace(plan.job, code="other"), plan.wells[0]).cause
    assert "cannot see" in task.do_well(plan.job, plan.wells[0]).cause


@pytest.mark.skipif(os.name != "posix", reason="it sends SIGKILL")
class TestDeath:
    def test_a_well_that_kills_its_process_stops_no_other(self, tmp_path, monkeypatch):
        monkeypatch.setattr("paletka.batch.on_cores", partial(pools.on_cores, task=dies_writing))
        field = make(tmp_path / "field", {"always.csv": GOOD, "b.csv": GOOD})
        assert states(field, tmp_path / "out", jobs=2) == {"always": "failed", "b": "interpreted"}
        assert "died" in (tmp_path / "out/summary.csv").read_text()
        assert not (tmp_path / "out/always").exists()

    def test_a_killed_batch_resumes_to_the_same_files(self, tmp_path, here):
        field, out = make(tmp_path / "field", {f"{n}.csv": GOOD for n in range(6)}), tmp_path / "out"
        run = [*PALETKA, "batch", field, "--out", out, "--no-report", "--jobs", "1"]
        with subprocess.Popen(run, stderr=subprocess.PIPE, text=True) as batch:
            assert batch.stderr.readline() == "[1/6] 0 interpreted\n"
            batch.kill()
            batch.stderr.read()  # It ends when the worker, which holds the same pipe, has gone too.
        resumed = states(field, out)
        assert (resumed["0"], resumed["5"]) == ("unchanged", "interpreted")
        assert contents(out) == expected_files(field, tmp_path / "fresh")

    def test_a_cluster_outlives_a_worker_killed_while_writing(self, tmp_path, monkeypatch):
        distributed = pytest.importorskip("distributed")
        monkeypatch.setattr("paletka.batch.on_cluster", partial(cluster.on_cluster, task=dies_writing))
        field = make(tmp_path / "field", {f"{name}.csv": GOOD for name in ("a", "b", "once", "y", "z")})
        with ExitStack() as stack:
            start = partial(_start_dask, stack, tmp_path)
            start("scheduler", "--port", "0")
            workers = [start("worker", "--no-nanny", "--nthreads", "2", "--local-directory", tmp_path) for _ in "ab"]
            with distributed.Client(scheduler_file=str(tmp_path / "scheduler.json"), timeout=60) as client:
                client.wait_for_workers(2, timeout=60)
                address = client.scheduler.address
            assert set(states(field, tmp_path / "out", address).values()) == {"interpreted"}
            assert [worker.pid for worker in workers if worker.poll()] == [int((tmp_path / "once.died").read_text())]
        assert contents(tmp_path / "out") == expected_files(field, tmp_path / "fresh")

    def test_a_scheduler_without_workers_says_so(self, tmp_path, monkeypatch):
        distributed = pytest.importorskip("distributed")
        monkeypatch.setattr(cluster, "_FIRST_WORKER_SECONDS", 0.2)
        field = make(tmp_path / "field", {"a.csv": GOOD})
        with ExitStack() as stack:
            _start_dask(stack, tmp_path, "scheduler", "--port", "0")
            with distributed.Client(scheduler_file=str(tmp_path / "scheduler.json"), timeout=60) as client:
                address = client.scheduler.address
            with pytest.raises(paletka.InputError, match=r"has no workers.*dask worker"):
                states(field, tmp_path / "out", address)

    @pytest.mark.parametrize(
        ("victim", "blow", "loss"),
        [
            ("worker", "SIGKILL", "has no workers"),
            ("scheduler", "SIGKILL", "was lost"),
            ("scheduler", "SIGSTOP", "was lost"),
        ],
    )
    def test_a_batch_names_the_loss_of_its_cluster_and_resumes(self, tmp_path, monkeypatch, here, victim, blow, loss):
        distributed = pytest.importorskip("distributed")
        monkeypatch.setattr("paletka.batch.on_cluster", partial(cluster.on_cluster, task=stalls))
        field, out = make(tmp_path / "field", {"a.csv": GOOD, "stalls.csv": GOOD}), tmp_path / "out"
        with ExitStack() as stack:
            start = partial(_start_dask, stack, tmp_path)
            dask = {"scheduler": start("scheduler", "--port", "0")}
            dask["worker"] = start("worker", "--no-nanny", "--nthreads", "2", "--local-directory", tmp_path)
            with distributed.Client(scheduler_file=str(tmp_path / "scheduler.json"), timeout=60) as client:
                client.wait_for_workers(1, timeout=60)
                address = client.scheduler.address
            outcomes = run_batch(plan_batch(field, out, None, None, "en", report=False), scheduler=address)
            assert next(outcomes).well.name == "a"
            monkeypatch.setattr(cluster, "_NEXT_WORKER_SECONDS", 0.2)
            monkeypatch.setattr(cluster, "_ANSWER_SECONDS", 1)
            dask[victim].send_signal(getattr(signal, blow))
            with pytest.raises(paletka.InputError, match=f"{loss}.*not done: stalls.*the batch again"):
                next(outcomes)
        assert states(field, out) == {"a": "unchanged", "stalls": "interpreted"}
        assert contents(out) == expected_files(field, tmp_path / "fresh")


def _start_dask(stack, folder, role, *options):
    """A scheduler or a worker that listens on the loopback address alone, and ends with the stack."""
    local = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    run = [sys.executable, "-m", "dask", role, *local, "--scheduler-file", folder / "scheduler.json", *options]
    environment = os.environ | {"PYTHONPATH": str(Path(__file__).parents[1])}
    process = stack.enter_context(subprocess.Popen(run, cwd=folder, env=environment, stderr=subprocess.DEVNULL))
    stack.callback(process.kill)
    return process


def test_a_scheduler_that_does_not_answer_is_named(tmp_path, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(cluster, "_ANSWER_SECONDS", 0.2)
    with socket.socket() as unanswered:
        unanswered.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{unanswered.getsockname()[1]}"
        with pytest.raises(paletka.InputError, match="no Dask scheduler answers"):
            states(make(tmp_path / "field", {"a.csv": GOOD}), tmp_path / "out", address)


def test_a_readme_is_skipped_and_a_well_without_verdicts_is_pointed_out(tmp_path, here):
    blank = "top,base,caliper\n10,12,216\n"
    field = make(tmp_path / "field", {"a.csv": GOOD, "blank.csv": blank, "README.txt": "Hello", "Notes-1.csv": GOOD})
    for state in ("interpreted", "unchanged"):
        result = command("batch", field, "--out", tmp_path / "runs", "--no-report")
        assert (result.exit_code, f"Wells: 3 {state}." in result.output) == (0, True)
        assert "README.txt is skipped" in result.output
        assert f"blank {state}: No layer has a verdict" in result.output
        summary = pd.read_csv(tmp_path / "runs/summary.csv").dropna(subset="cause")
        assert summary[["well", "status"]].to_numpy().tolist() == [["blank", "ok"]]
    make(field, {"letter.txt": "Hello"})
    assert command("batch", field, "--out", tmp_path / "runs", "--no-report").exit_code == 1


def test_a_batch_in_russian_has_tables_for_excel_and_one_in_english_leaves_none_stale(tmp_path, here):
    field, out = make(tmp_path / "field", {"12-3.csv": GOOD}), tmp_path / "out"
    states(field, out, language="ru")
    for name, thickness in (("summary", "thickness"), ("zones", "gross")):
        rows = as_russian_excel_opens(out / f"{name}.excel.csv")
        assert ({row["well"] for row in rows}, sum(row[thickness] for row in rows)) == ({"12-3"}, 8)
    states(field, out)
    assert [*out.rglob("*.excel.csv")] == []

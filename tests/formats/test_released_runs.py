"""Regression tests: a run of every worked case, as each release stored it, opens, verifies and explains."""

import tarfile
from pathlib import Path

import numpy as np
import pytest
from runs import command

import paletka

ARCHIVES = sorted(Path(__file__).parent.glob("v*/runs.tar.xz"))


def runs_in(path):
    with tarfile.open(path) as archive:
        return sorted({f"{path.parent.name}/{name.partition('/')[0]}" for name in archive.getnames()})


RUNS = [run for path in ARCHIVES for run in runs_in(path)]


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    folder = tmp_path_factory.mktemp("released")
    for path in ARCHIVES:
        with tarfile.open(path) as archive:
            archive.extractall(folder / path.parent.name, filter="data")
    return folder


@pytest.mark.parametrize("name", RUNS)
def test_a_stored_run_verifies_and_explains_with_the_same_numbers(name, stored, monkeypatch):
    monkeypatch.setattr("paletka.run_folder.verify.MOST_CHAINED", 2)
    verified = command("verify", stored / name / "run")
    assert verified.exit_code == 0, verified.output
    result = paletka.open_run(stored / name / "run")
    with np.load(stored / name / "numbers.npz") as numbers:
        assert numbers.files
        for key, then in numbers.items():
            sheet, fact = key.split("/")
            now = getattr(result._run, sheet).inference.column(fact)
            assert np.allclose(now, then, rtol=1e-5, atol=1e-6, equal_nan=True), key
    layer = result.layers.iloc[-1]
    assert " ".join(result.explain(layer["layer"]).text(proof=True).split()).count(layer["summary"])

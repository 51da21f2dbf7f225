"""A fault of the program is in the record and in the replay alike, so only a second opinion can show it."""

import re

import numpy as np
import pandas as pd
import pytest
from runs import command

import paletka
from paletka.cases import all_cases
from paletka.engine import premises
from paletka.explain.tables import layer_columns, sample_columns
from paletka.explain.tables.slices import Slices
from paletka.explain.tables.zones import zone_columns
from paletka.run_folder.recount import miscounts

OIL = all_cases()["modelled-pay-by-zone"]


@pytest.fixture
def verified(tmp_path, monkeypatch):
    monkeypatch.setattr("paletka.run_folder.verify.MOST_CHAINED", 6)

    def of_a_new_run(*options):
        return command("verify", paletka.interpret(OIL.files, OIL.well).save(tmp_path / "run", report=False), *options)

    return of_a_new_run


def test_verify_says_what_it_chained_and_what_it_took_on_trust(verified):
    result = verified()
    assert result.exit_code == 0
    told = r"6 of \d+ samples, 6 of \d+ layers, and agrees on the ([\d,]+) facts .* on trust ([\d,]+) more"
    agreed, trusted = (
        int(count.replace(",", "")) for count in re.search(told, " ".join(result.output.split())).groups()
    )
    assert 0 < trusted < agreed


def test_an_array_engine_that_is_broken_on_samples_alone_is_caught(verified, monkeypatch):
    compared = premises.compared

    def never_in_many_rows(*parts):
        return 0 if parts[-1].all.bit_length() > 100 and "cutoff_saturation" in parts[0].names else compared(*parts)

    monkeypatch.setattr(premises, "compared", never_in_many_rows)
    result = verified()
    assert result.exit_code == 1
    assert re.search("the two engines disagree.* at depth 20", " ".join(result.output.split()))


@pytest.mark.parametrize(
    ("name", "fault", "column"),
    [
        ("thickness", property(lambda slices: 0.99 * abs(slices.base - slices.top)), "net"),
        (
            "mean",
            lambda slices, values, weights, mean=Slices.mean: mean(slices, values, weights > 0),
            "water_saturation",
        ),
        ("measured", lambda slices, depth_at: slices, "net_vertical"),
    ],
)
def test_wrong_zone_sums_are_caught(verified, monkeypatch, name, fault, column):
    monkeypatch.setattr(Slices, name, fault)
    result = verified()
    assert result.exit_code == 1
    assert re.search(f"does not add up.* {column}.* is ", " ".join(result.output.split()))


@pytest.mark.parametrize("seed", range(6))
def test_sound_sums_pass_over_gaps_uneven_steps_and_overlapping_layers(seed):
    random = np.random.default_rng(seed)
    depth = (1000 + np.cumsum(random.choice([0.2, 0.2, 0.2, 0.35, 5], 60))).round(4)
    place = {"depth": depth} if seed % 2 else {"top": depth, "base": depth + random.choice([0.1, 0.2, 3], 60)}
    logs = {"density": random.uniform(2.1, 2.7, 60), "gamma": 20, "resistivity": random.choice([1, 80, np.nan], 60)}
    tops = {"A": [1003.00049, float(depth[20])], "B": float(depth[30]) + 0.03, "C": float(depth[45])}
    well = {"tops": tops, "saturation": {"rw_ohm_m": 0.05}}
    run = paletka.interpret(pd.DataFrame(place | logs), well)._run
    assert np.nansum(zone_columns(run)["net"]) > 0
    assert [*miscounts(run, sample_columns(run) or layer_columns(run, stability=False), zone_columns(run))] == []

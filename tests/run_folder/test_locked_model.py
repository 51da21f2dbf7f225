"""The keys that lock the rock model, and the solved volumes in the files of a run."""

import io
import re
import zipfile

import lasio
import numpy as np
import pandas as pd
import pytest
from runs import command

import paletka

# Half calcite and half dolomite with 10% of water: 0.9 × 2.79 + 0.1 g/cm³.
LOGS = pd.DataFrame({"depth": np.arange(1000, 1012, 0.5), "density": 2.611, "neutron": 11.3, "dt": 195.0})
WELL_FILE = """
section: carbonate
minerals: [dolomite, salt]
zones:
  - {top: 1000, base: 1004, minerals: [calcite], porosity_from: density, end_points: {calcite: {density: 2.75}}}
  - {top: 1004, base: 1008, porosity_from: manual}
"""


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    folder = tmp_path_factory.mktemp("locked")
    LOGS.to_csv(folder / "logs.csv", index=False)
    (folder / "well.yaml").write_text(WELL_FILE)
    command("interpret", folder / "logs.csv", "--well", folder / "well.yaml", "--out", folder / "run")
    return folder / "run"


def test_the_keys_hold_for_the_well_and_for_a_zone_and_the_run_verifies(run):
    upper, middle, lower = (row for _, row in paletka.open_run(run).layers.iterrows())
    assert (upper["lithology"], upper["dolomite_volume"], lower["calcite_volume"]) == ("limestone", 0, 0)
    assert upper["porosity"] == pytest.approx(100 * (2.75 - 2.611) / 1.75, abs=0.3)
    assert upper["grain_density"] == pytest.approx(2.75, abs=0.005)
    assert middle["porosity"] == middle["manual_porosity"] == pytest.approx(10, abs=0.5)
    assert command("verify", run).exit_code == 0


def test_the_volumes_go_last_in_the_tables_and_have_their_mnemonics_and_units(run):
    samples, las = pd.read_csv(run / "samples.csv"), lasio.read(run / "samples.las")
    added = list(samples)[list(samples).index("manual_porosity") :]
    assert [name for name in added if not name.endswith(("_volume", "_error"))] == ["manual_porosity", "grain_density"]
    curves = {curve.descr: curve for curve in las.curves}
    assert [
        (curves[name].mnemonic, curves[name].unit) for name in (added[0], added[1], "grain_density", added[-1])
    ] == [
        ("PHI_MAN", "%"),
        ("VCALC", "%"),
        ("RHOG", "G/C3"),
        ("RHOG_ERR", "G/C3"),
    ]
    assert all(np.array_equal(curves[name].data, samples[name], equal_nan=True) for name in added)
    words = zipfile.ZipFile(io.BytesIO((run / "layers.xlsx").read_bytes())).read("xl/sharedStrings.xml").decode()
    assert all(f">{name}<" in words for name in (*added, "dolomite, halite"))


def test_the_grain_density_is_set_against_the_cores_in_its_own_unit(tmp_path):
    LOGS.to_csv(tmp_path / "logs.csv", index=False)
    (tmp_path / "core.csv").write_text("depth,porosity,grain density\n1002,9,2.68\n1006,9,2.70\n")
    (tmp_path / "well.yaml").write_text("minerals: [calcite]\nlithology: limestone\ncore: {file: core.csv, shift: 0}")
    said = command(
        "interpret", tmp_path / "logs.csv", "--well", tmp_path / "well.yaml", "--out", tmp_path / "run"
    ).output
    # Calcite's 2.71 against a mean of 2.69.
    assert re.search(r"Grain density, logs against 2 plugs: bias \+0\.0(19|20) g/cm³, scatter 0\.010 g/cm³", said)
    assert list(pd.read_csv(tmp_path / "run/core.csv"))[-2:] == ["file_row", "grain_density"]


@pytest.mark.parametrize(
    ("well", "message"),
    [
        ({"minerals": []}, r"lists nothing\. List some of these: \[calcite, "),
        ({"minerals": {"calcite": 1}}, "lists nothing"),
        ({"zones": [{"top": 0, "base": 1, "minerals": ["calcit"]}]}, "cannot be 'calcit'. Use one of: calcite"),
        ({"porosity_from": "core"}, "Use one of: composition, manual"),
        ({"end_points": {"calcite": {"slowness_us_m": 47}}}, "from 100 to 600, in µs/m"),
        ({"end_points": {"clay": {"hydrogen_index": 0.3}}}, "looks like a fraction"),
    ],
)
def test_a_bad_value_is_refused_with_its_remedy(well, message):
    with pytest.raises(paletka.InputError, match=message):
        paletka.interpret(LOGS, well)

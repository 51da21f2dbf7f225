import re
import struct
import sys

import numpy as np
import pytest
from log_files import las_text
from typer.testing import CliRunner

from paletka.cli import app
from paletka.facts.choices import CurveChoice, ReadingChoices
from paletka.facts.reading import read_layer_table, read_logs


def check(*arguments):
    result = CliRunner().invoke(app, ["check", *map(str, arguments)], catch_exceptions=False)
    return result.exit_code, result.output


def test_check_reports_each_file_and_fails_if_one_is_refused(tmp_path):
    good = las_text("DEPT.M RHOB.K/M3 ROP.", "2 2500 1\n1 2400 1", "WELL. [bold]\x1b[2J1 :\n")
    (tmp_path / "good.las").write_text(good)
    (tmp_path / "mud.las").write_text(las_text("DEPT.M ROP.", "1 5"))
    assert check(tmp_path)[0] == 0
    (tmp_path / "bad.las").write_text(las_text("DEPT.M RHOB.K/M3", "1\n2\n3 4 5"))
    code, printed = check(tmp_path)
    assert code == 2
    for text in ("2 rows x 3 curves", "kg/m3 -> g/cm3", "not used: ROP", "run upward", "[bold]?[2J1", "mud.las: read"):
        assert text in printed
    assert "Refused: bad.las, line 9" in printed


def test_check_follows_the_well_file(tmp_path):
    (tmp_path / "a.las").write_text(las_text("DEPT.M SONIC1.", "1 160"))
    well = tmp_path / "well.yaml"
    well.write_text("curves: {dt: {mnemonic: SONIC1, unit: us/ft}}")
    code, printed = check(tmp_path / "a.las", "--well", well)
    assert (code, "us/ft -> us/m" in printed) == (0, True)
    well.write_text("curves: {dt: SONIC2}")
    code, printed = check(tmp_path / "a.las", "--well", well)
    assert (code, "Perhaps you meant 'SONIC1'" in printed) == (2, True)


@pytest.mark.parametrize("version", [2, 3])
def test_wellington(wells, version):
    code, printed = check(wells / "wellington" / f"Wellington_KGS-1-32-wDST2_LASv{version}.las")
    assert (code, "9,341 rows x 38 curves" in printed) == (0, True)


def test_wellington_sonic_run_reads_a_foot_deep(wells):
    logs = read_logs([wells / "wellington"])
    assert (logs.curves["neutron"].mnemonic, logs.curves["dt"].file_unit) == ("NPHL", "us/ft")
    assert ["by -1 ft" in note.en for note in logs.notes if note.code == "suggested_shift"] == [True]


def test_russian_wells(wells):
    logs = read_logs([wells / "russia" / "914"])
    assert {name: curve.file_unit for name, curve in logs.curves.items()} == {
        "neutron_cu": "cu",
        "dt": "us/m",
        "gamma": "uR/h",
        "caliper": "m",
        "sp": "mV",
    }
    assert len(read_layer_table(wells / "russia" / "914" / "914.xls", "m")) == 339
    assert read_logs([wells / "russia" / "скважина 1.las"]).curves["caliper"].file_unit == "mm"
    techlog = read_logs([wells / "russia" / "techlog_169.csv"])
    assert (techlog.top[0] > 0, "S- WAVE" in techlog.curves["dt"].mnemonic) == (True, True)


def test_values_agree_with_lasio_on_a_sound_file(wells):
    import lasio

    path = wells / "volve" / "15-9-19-A.las"
    logs, other = read_logs([path]), lasio.read(path)
    np.testing.assert_array_equal(logs.top, other.index)
    np.testing.assert_array_equal(logs.curves["density"].values, other["RHOB"])
    np.testing.assert_allclose(logs.curves["dt"].values, other["DT"] / 0.3048)


def test_every_real_file_is_read_or_refused_at_a_line(wells):
    paths = [path for path in wells.rglob("*") if path.is_file() and path.suffix != ".md"]
    _, printed = check(*paths)
    refusals = re.findall(r"^Refused: (.*)", printed, re.MULTILINE)
    assert len(refusals) + printed.count(": read as ") == len(paths)
    assert all(re.search(r", (line|row) \d+: ", refusal) for refusal in refusals)
    examples = {path.name for path in (wells / "formats" / "las").rglob("*")}
    assert {refusal.partition(",")[0] for refusal in refusals} <= examples


def test_lis_and_dlis_channels_keep_their_values_and_units(wells):
    from dlisio import lis

    path = wells / "formats" / "MUD_LOG_1.LIS"
    with lis.load(str(path)) as (logical, *_):
        stored = lis.curves(logical, logical.data_format_specs()[-1])
    logs = read_logs([path])
    np.testing.assert_array_equal(logs.top, stored["DEPT"])
    assert np.nanmax(logs.curves["bit_size"].values) == pytest.approx(stored["BDIA"].max() * 25.4)
    # This file has no log that we use, so the tension stands in for one.
    choices = ReadingChoices(curves={"gamma": CurveChoice(mnemonic="TENS_SL")})
    logs = read_logs([next((wells / "formats").glob("*.DLIS"))], choices)
    assert (logs.name, logs.depth_unit, logs.hints["hole.diameter_mm"].value) == ("206/05a-3", "ft", 203.2)


@pytest.mark.skipif(sys.platform != "linux", reason="the memory cap is that of Linux")
def test_an_xls_whose_sectors_form_a_loop_is_refused(wells, tmp_path):
    data = bytearray((wells / "russia" / "914" / "914.xls").read_bytes())
    (directory,), (table,) = (
        struct.unpack_from("<I", data, 48),
        struct.unpack_from("<I", data, 76 + 4 * (data[48] // 128)),
    )
    struct.pack_into("<I", data, 512 * (table + 1) + 4 * (directory % 128), directory)
    (tmp_path / "loop.xls").write_bytes(data)
    code, printed = check(tmp_path / "loop.xls")
    assert (code, "cannot be opened" in printed) == (2, True)

"""Damage files at random and read them. Each must give a well or an InputError, and soon.

    python benchmarks/fuzz_readers.py --seconds 600 [--seed 1] [--only core] [FILE...]

Without files it damages a modelled well in every text format and xlsx, a table of layers, tops,
surveys and core. A file that fails is kept, and the exit code is 1.
After a hang or a crash, the culprit is the file named `current`.
"""

import argparse
import faulthandler
import random
import shutil
import sys
import tempfile
import time
import traceback
import warnings
from collections import Counter
from pathlib import Path

import numpy as np
import pandas as pd

from paletka.api import interpret
from paletka.explain.wording import Wording
from paletka.explain.wording.core import core_section
from paletka.facts.errors import InputError
from paletka.facts.logs import Logs
from paletka.facts.reading import read_layer_table, read_logs
from paletka.facts.well_file import WellFile, WellFileSchema, read_well_file
from paletka.facts.zoning.placing import place

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from core_files import RUSSIAN, STACKED
from log_files import ENCODINGS, FORMS, Saving, damaged, modelled_well, saved, workbook
from zoning_files import OWN_TOPS, SURVEY_FILES, TOPS_FILES, las_with

HANG_SECONDS = 30
SIDE_TABLES = Path(__file__).parents[1] / "tests" / "side_tables" / "inputs"
LAYERS = b"layer,top,base,density,dt,kp1,lith1\nA,10,12,2.5,205,14,dolomite\nB,12,15,2.6,190,,above\n"
ZONED_LOGS = Logs("A-1", "m", *[np.arange(1000.25, 1012, 0.5)] * 2, None, {})
CORED_LOGS = pd.DataFrame({"depth": np.arange(1500, 2500.0), "density": 2.4 + np.sin(np.arange(1000) / 3) / 10})


def built_in_samples() -> list[tuple[str, bytes]]:
    ways = [Saving(form) for form in FORMS]
    ways += [Saving(form, encoding, russian=True) for form, encoding in zip(FORMS, ENCODINGS, strict=False)]
    samples = [(".csv", LAYERS)] * 3 + [(how.suffix, saved(modelled_well(rows=24), how)) for how in ways]
    samples += [(".las", las_with(section).encode()) for section in OWN_TOPS]
    for key, files in (("tops", TOPS_FILES), ("survey", SURVEY_FILES)):
        samples += [(f".{key}{Path(name).suffix}", data) for name, data in files.items()]
    for path in sorted(SIDE_TABLES.glob("*-*.[cd]*")):
        kinds = {"tops": ("tops", "layers")}.get(key := path.name.split("-")[0], (key,))
        samples += [
            (f".{kind}{path.suffix}", path.read_bytes().replace(b"DEMO", b"A").replace(b"20", b"10")) for kind in kinds
        ]
    samples += [(".layers.csv", LAYERS)] * 3
    plugs = "".join(f"{at // 20},{2000 + at},{15 + at % 7},2.65,{at}\n" for at in range(40))
    tables = (STACKED.encode(), RUSSIAN.encode(), f"core,depth,por,gd,kh\n{plugs}".encode())
    book = workbook({"Core": [line.split(",") for line in STACKED.splitlines()]})
    return [*samples, *((".core.csv", data) for data in tables), (".core.xlsx", book)]


def check_core(path: Path) -> None:
    result = interpret(CORED_LOGS, {"lithology": "sandstone", "core": {"calibrate": "yes"}}, core=path)
    assert np.isfinite(result.core.depth).all()
    assert core_section(result._run, Wording(result._run.knowledge, "ru"))


def check_zoning(well: WellFile, logs: Logs) -> None:
    placed = place(well, logs)
    edges = np.array([edge for zone in placed.named_zones for edge in (zone.top, zone.base)])
    assert np.isfinite(edges).all()
    assert (np.diff(edges) >= 0).all()
    assert not placed.survey or np.isfinite(placed.survey.tvd_at(logs.depth)).all()


def outcome(path: Path) -> str:
    try:
        if (key := path.suffixes[0][1:]) in ("tops", "survey"):
            check_zoning(read_well_file({key: path}, WellFileSchema({}, {})), ZONED_LOGS)
            return "read"
        if key == "core":
            check_core(path)
            return "read"
        logs = read_layer_table(path, "m", logs=ZONED_LOGS) if key == "layers" else read_logs([path])
        check_zoning(WellFile(), logs)
    except InputError:
        return "refused"
    assert np.isfinite(logs.top).all()
    assert logs.are_layers or (np.diff(logs.top) > 0).all()
    assert all(len(curve.values) == len(curve.lines) == len(logs) for curve in logs.curves.values())
    return "read"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("files", nargs="*", type=Path)
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--only", choices=("tops", "survey", "core", "layers"))
    options = parser.parse_args()
    samples = [(path.suffix, path.read_bytes()) for path in options.files] or built_in_samples()
    samples = [sample for sample in samples if sample[0].startswith(f".{options.only or ''}")]
    folder = Path(tempfile.mkdtemp(prefix="paletka-fuzz-"))
    print(f"Working in {folder}", flush=True)
    warnings.simplefilter("error", RuntimeWarning)
    faulthandler.enable()
    chance = random.Random(options.seed)
    counts: Counter[str] = Counter()
    deadline = time.monotonic() + options.seconds
    while time.monotonic() < deadline:
        suffix, data = chance.choice(samples)
        path = folder / f"current{suffix}"
        path.write_bytes(damaged(data, chance))
        faulthandler.dump_traceback_later(HANG_SECONDS, exit=True)
        try:
            counts[outcome(path)] += 1
            path.unlink()
        except Exception:
            counts["failed"] += 1
            print(path.rename(folder / f"failure-{counts['failed']}{suffix}"), traceback.format_exc(-2))
    faulthandler.cancel_dump_traceback_later()
    print(f"{counts.total():,} files:", ", ".join(f"{counts[key]:,} {key}" for key in ("read", "refused", "failed")))
    if not counts["failed"]:
        shutil.rmtree(folder)
    return int(counts["failed"] > 0)


if __name__ == "__main__":
    sys.exit(main())

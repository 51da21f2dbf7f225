"""Small wells and run folders for the tests of outputs, audits and batches."""

import json
import sys
from pathlib import Path

from typer.testing import CliRunner

from paletka.cli import app
from paletka.run_folder.manifest import Manifest, file_digest, manifest_bytes

PALETKA = [sys.executable, "-c", "from paletka.cli import main; main()"]

# Density, sonic and neutron of clean water-filled limestone at 10% and 20% porosity.
LIMESTONE_10 = (2.54, 201, 10)
LIMESTONE_20 = (2.37, 247, 20)


def curves(*beds, top=1000):
    """A CSV of curves with a sample every 0.2 m and 4 m to a bed."""
    rows = [
        f"{top + (20 * n + i) * 0.2:.1f},{d},{dt},{nphi}" for n, (d, dt, nphi) in enumerate(beds) for i in range(20)
    ]
    return "\n".join(["depth,density,dt,neutron", *rows]) + "\n"


def command(*arguments):
    return CliRunner().invoke(app, [str(argument) for argument in arguments], catch_exceptions=False)


def contents(folder):
    """Every file under a folder, hidden ones too."""
    files = (path for path in Path(folder).rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def reseal(folder, **changes):
    """Make a record agree with its edited files, as a careful forger would."""
    path = folder / "record/paletka.json"
    data = json.loads(path.read_bytes()) | changes
    data["files"] = {name: file_digest(folder / name) for name in data["files"]}
    path.write_bytes(manifest_bytes(Manifest.model_validate(data)))

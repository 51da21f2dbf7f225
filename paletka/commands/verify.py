"""`paletka verify`: replay a run from its record, and name the first difference."""

import typer

from .options import RunArgument
from .printing import say


def verify(folder: RunArgument) -> None:
    """Replay a run without its original files. Exit 1 if anything differs."""
    from ..run_folder.manifest import read_manifest
    from ..run_folder.verify import first_difference

    if difference := first_difference(folder):
        say([f"{folder} does not verify. The first difference:", f"  {difference}"])
        raise typer.Exit(1)
    manifest = read_manifest(folder)
    inputs = [file for logs in (manifest.logs, manifest.layer_table) if logs for file in logs.files]
    lines = [
        f"{folder} is verified: the replay agrees with the record, and every file is as it was written.",
        f"  written by  Paletka {manifest.program}, format {manifest.format}",
        *(f"  input       {file.sha256}  {file.name}" for file in inputs),
        f"  rule base   {manifest.rules_digest}",
        f"  seal        {manifest.seal}",
    ]
    say(lines)

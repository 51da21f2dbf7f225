"""From the command line's arguments to the wells of a workbench."""

import os
from collections.abc import Sequence
from pathlib import Path

from ..api import load_rules
from ..batch import shared_well_file
from ..facts.errors import Both, InputError
from ..facts.formats.text import read_bytes
from .bench import Options
from .places import places_of
from .workshop import Workshop


def open_workshop(
    files: Sequence[str],
    well: str | None = None,
    rules: str | None = None,
    layers: str | None = None,
    **tables: str | None,
) -> Workshop:
    """`tables` are the `tops`, `core` and `survey` to name in the well file. What would fail every page fails here."""
    for file in files:
        if not os.path.isdir(file):  # noqa: PTH112
            read_bytes(file)
    named = {option: Path(path) for option, path in tables.items() if path}
    rules_file, layer_table, well_file = (Path(path) if path else None for path in (rules, layers, well))
    options = Options(rules_file, layer_table, named)
    places = places_of([*map(Path, files)], well_file, [*filter(None, [rules_file, layer_table]), *named.values()])
    workshop = Workshop(places, options)
    if not (field := places[0].field):
        bench = workshop.bench()
        if bench.failure and not bench.document.is_recovered:
            raise bench.failure
    elif own := [option for option in (*named, *["layers"] * bool(layers)) if option != "tops"]:
        problem = Both(
            f"--{own[0]} is of one well, and this is a field",
            f"--{own[0]} относится к одной скважине, а это месторождение",
        )
        raise InputError(files[0], None, problem, Both("Open that well alone", "Откройте эту скважину отдельно"))
    else:
        shared_well_file(load_rules(rules), field, None, tables.get("tops"))
    return workshop

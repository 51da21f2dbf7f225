"""What the files hold, for choosing the column of each curve and the tables of tops, core and survey."""

from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

from ..explain.wording import Wording, capitalised
from ..facts.choices import FileChoice
from ..facts.errors import InputError
from ..facts.formats.sources import Named, choice_for, name_sources, open_source
from ..facts.vocabulary import vocabulary
from .bench import TABLE_PATHS, Bench, name_in
from .editing import stated_at

Data = dict[str, Any]


def files_part(bench: Bench, wording: Wording) -> Data:
    outcome = bench.required_result()
    logs, facts, choices = outcome.run.logs, wording.knowledge.facts, outcome.run.well.reading
    sources = [
        named for named in name_sources(bench.place.sources) if any(named.name == file.name for file in logs.files)
    ]
    digests = {file.name: file.sha256 for file in logs.files}
    columns = {
        named.name: _columns_of(named, choice_for(named.name, choices), digests[named.name]) for named in sources
    }
    several = sum(map(bool, columns.values())) > 1
    curves = []
    for name in vocabulary({}).curves:
        if name in facts and facts[name].kind == "number":
            curve, stated = logs.curves.get(name), stated_at(outcome.stated, ("curves", name)) or {}
            curves.append(
                {
                    "name": name,
                    "label": capitalised(wording(facts[name])),
                    "used": curve and {"mnemonic": curve.mnemonic, "file": curve.file, "unit": curve.file_unit},
                    "stated": {"mnemonic": stated}
                    if isinstance(stated, str)
                    else {key.strip().lower(): value for key, value in stated.items()},
                }
            )
    read_as_logs = {curve.file for curve in logs.curves.values()}
    others = [path for path in map(Path, sorted(bench.fence.files)) if path.name not in read_as_logs and path.is_file()]
    stated_tables = {key: stated_at(outcome.stated, path) for key, path in TABLE_PATHS.items()}
    return {
        "curves": curves,
        "columns": [
            {
                "mnemonic": name,
                "file": file if several else None,
                "text": " · ".join(filter(None, (name, unit, file * several))),
            }
            for file, found in columns.items()
            for name, unit in found
        ],
        "tables": [
            {"key": key, "path": TABLE_PATHS[key], "stated": stated if isinstance(stated, str) else ""}
            for key, stated in stated_tables.items()
        ],
        "files": [
            name_in(bench.place.well_file, path) for path in others if path.suffix.lower() not in (".yaml", ".yml")
        ],
    }


@lru_cache(maxsize=64)
def _columns_of(named: Named, choice: FileChoice, digest: str) -> list[tuple[str, str]]:
    """Each column's name and unit. The `digest` of the file's content keeps what is remembered from going stale."""
    with suppress(InputError):
        tables = open_source(named, choice, vocabulary({})).tables
        return [*{column.name: column.unit for table in tables for column in table.columns}.items()]
    return []

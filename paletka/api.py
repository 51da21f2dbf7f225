"""From a well's files to its result."""

import os
import threading
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias, Union

from .engine.core_unit import with_core_unit_checked
from .engine.givens import well_file_schema
from .engine.well_run import WellRun, run_well
from .facts.errors import Both, InputError
from .facts.logs import Logs
from .facts.reading import read_layer_table, read_logs
from .facts.side_tables.core import open_core
from .facts.well_file import TABLE_KEYS, WellFile, WellSource, read_well_file
from .knowledge.base import KnowledgeBase, load_knowledge
from .knowledge.language.schema import Language
from .overlays import read_overlay
from .result import Result

if TYPE_CHECKING:
    import pandas as pd

Source: TypeAlias = Union[str, os.PathLike[str], "pd.DataFrame"]

_LOADING = threading.Lock()
"""Without it, threads that start together would each load and plan a rule base of their own."""


def interpret(
    source: Source | Sequence[Source],
    well: WellSource | None = None,
    *,
    layers: Source | None = None,
    tops: Source | Mapping[str, float] | None = None,
    survey: Source | None = None,
    core: Source | None = None,
    rules: str | os.PathLike[str] | None = None,
    lang: Language = "en",
) -> Result:
    """Interpret one well.

    `source` is a file, a DataFrame, or a list of them. `well` is a well file, or a mapping with the same keys.
    `layers` is a table of beds to use in place of picked ones. `rules` is an overlay file, which adds, replaces or
    disables rules. `tops` is a table of formation tops, or a mapping of their names to depths, `survey` is a
    deviation survey, and `core` a laboratory's table of core analysis; each takes the place of the well file's.
    Bad input raises `InputError`.
    """
    knowledge = load_rules(rules)
    sources = list(source) if isinstance(source, Sequence) and not isinstance(source, str) else [source]
    stated = read_well(knowledge, well, tops=tops, survey=survey, core=core)
    return Result(run_files(knowledge, sources, stated, layers), lang)


def open_run(folder: str | os.PathLike[str]) -> Result:
    """Open a run folder from its record alone, with the rules that it was made with.

    A damaged record raises `InputError`. So does a result that this version of Paletka no longer gives.
    If only a working number differs, it warns.
    """
    from .run_folder.replay import reopen

    return Result(*reopen(Path(folder)))


def load_rules(overlay: str | os.PathLike[str] | None = None) -> KnowledgeBase:
    """The built-in rule base, under a user's overlay if one is given."""
    with _LOADING:
        built_in = load_knowledge()
    return built_in if overlay is None else read_overlay(overlay, built_in)


def read_well(knowledge: KnowledgeBase, well: WellSource | None, **keys: Any) -> WellFile:
    """A well file, and `keys` that options give in place of its own."""
    return with_keys(knowledge, WellFile() if well is None else _well_file_for(knowledge, well), **keys)


def _well_file_for(knowledge: KnowledgeBase, well: WellSource) -> WellFile:
    try:
        return read_well_file(well, well_file_schema(knowledge))
    except InputError as error:
        if not (knowledge.overlay and knowledge.overlay.edition):
            raise
        # A fault by today's rules too is the well file's own, and is raised here.
        read_well_file(well, well_file_schema(load_rules()))
        name = knowledge.overlay.name
        remedy = Both(
            f"{name} lies on the rules of an earlier release. Bring it up to date, or leave out this statement",
            f"{name} опирается на правила прежнего выпуска. Обновите дополнение или уберите эту запись",
        )
        raise InputError(error.file, error.place, error.problem, remedy) from None


def with_keys(knowledge: KnowledgeBase, well: WellFile, core: Source | None = None, **keys: Any) -> WellFile:
    if core is not None:
        opened = open_core(core, well.core_choices, well.reading)
        well = well.extended_by(WellFile(tables={"core": opened}, files=(opened.file,)))
    if not (given := {key: value for key, value in keys.items() if value is not None}):
        return well
    return well.extended_by(read_well_file(given, well_file_schema(knowledge), beneath=well.reading))


def read_inputs(sources: Sequence[Source], well: WellFile, layers: Source | None = None) -> tuple[Logs, Logs | None]:
    """The logs and the table of layers. Of the well file, only `reading` and `name` bear on them."""
    other_files = [layers] if isinstance(layers, str | os.PathLike) else []
    other_files += well.tables_with_choices
    not_logs = [file.name for file in well.files if file.format in TABLE_KEYS]
    logs = read_logs(sources, well.reading, other_files, bool(well.name), not_logs)
    return logs, None if layers is None else read_layer_table(layers, logs.depth_unit, well.reading, logs, well.name)


def run_files(
    knowledge: KnowledgeBase, sources: Sequence[Source], well: WellFile, layers: Source | None = None
) -> WellRun:
    logs, table = read_inputs(sources, well, layers)
    return with_core_unit_checked(run_well(knowledge, logs, well, table))

"""One well of a batch, as a worker does it. Doing it twice gives the same files."""

import gc
import hashlib
import json
import os
from dataclasses import dataclass, replace
from functools import lru_cache, reduce
from pathlib import Path

from .. import __version__
from ..api import read_inputs, read_well, with_keys
from ..engine.core_unit import with_core_unit_checked
from ..engine.well_run import run_well
from ..explain.field.sketch import well_sketch
from ..explain.tables import layer_columns
from ..explain.tables.zones import zone_columns
from ..facts.errors import Both, InputError, in_language
from ..facts.formats.sources import base_name, files_in, same_file
from ..facts.logs import Note
from ..facts.well_file import WellFile
from ..facts.zoning.placing import place
from ..knowledge.base import KnowledgeBase, load_knowledge
from ..knowledge.language.overlay import lay_over
from ..knowledge.language.schema import Language, Overlay
from ..knowledge.retired.editions import foundation
from ..run_folder import write_run
from ..run_folder.code_digest import code_digest
from ..run_folder.manifest import file_digest, read_manifest
from ..run_folder.staging import recover, writing
from .companions import the_one
from .field import STATE, Well
from .summary import Outcome, Total, lack_of_verdict, totals_of, unused_in


@dataclass(frozen=True)
class Job:
    """What all the wells share. Paths are absolute, and the same on every worker."""

    folder: Path
    out: Path
    well: WellFile
    overlay: Overlay | None
    rules_digest: str
    program: str
    code: str
    language: Language
    report: bool


def do_well(job: Job, well: Well) -> Outcome:
    """Whatever goes wrong comes back as the outcome."""
    try:
        return _without_unfit_tables(job, well)
    except InputError as error:
        cause = error.text(job.language)
    except Exception as error:
        cause = in_language(
            job.language,
            Both(
                f"Paletka itself failed ({error!r}). Run `paletka interpret` on this well to see where.",
                f"Сбой в самой программе ({error!r}). Где именно, покажет `paletka interpret` для этой скважины.",
            ),
        )
    finally:
        # A caught error or a template holds the whole run in a cycle, which the worker would seldom look for.
        gc.collect(1)
    for folder in sorted((job.out, job.folder), key=lambda folder: -len(folder.parts)):
        cause = cause.replace(f"{folder}{os.sep}", "")
    return Outcome(well, "failed", cause=cause)


def replace_file(job: Job, name: str, data: bytes) -> None:
    """Write a file under the batch's folder, whole or not at all."""
    draft = job.out / STATE / f"{Path(name).name}.draft"
    with writing(job.out / name):
        draft.write_bytes(data)
        draft.replace(job.out / name)


def knowledge_of(job: Job) -> KnowledgeBase:
    return _knowledge(job.overlay and job.overlay.model_dump_json())


def _without_unfit_tables(job: Job, well: Well, refusals: tuple[InputError, ...] = ()) -> Outcome:
    """A table in a well's folder was only taken by its name, so one that will not serve is left out, with a remark."""
    try:
        return _interpret(job, well, refusals)
    except InputError as error:
        named = (
            path
            for _, path in well.tables
            if path.parent == well.source and same_file(error.file or "", base_name(path))
        )
        if not (unfit := next(named, None)):
            raise
        rest = tuple(table for table in well.tables if table[1] != unfit)
        return _without_unfit_tables(job, replace(well, tables=rest), (*refusals, error))


def _left_out(refusal: InputError) -> Note:
    en, ru = (in_language(language, refusal.problem) for language in ("en", "ru"))
    texts = f"This table was left out: {en}.", f"Таблица не использована: {ru}."
    return Note("table_left_out", "remark", *texts, base_name(refusal.file or ""), refusal.place)


def _interpret(job: Job, well: Well, refusals: tuple[InputError, ...]) -> Outcome:
    knowledge = knowledge_of(job)
    if (code_digest(), knowledge.digest) != (job.code, job.rules_digest):
        problem = Both(
            f"a worker has Paletka {__version__} with other rules or code than the batch's {job.program}",
            f"на узле стоит Paletka {__version__}, чьи правила или код не те, что у запустившей пакет {job.program}",
        )
        raise InputError(
            None,
            None,
            problem,
            Both("Install the same Paletka on every worker", "Установите на все узлы одну и ту же версию Paletka"),
        )
    if not (job.out / STATE).is_dir():
        raise InputError(
            None,
            None,
            Both("a worker cannot see the --out folder", "узлу не видна папка --out"),
            Both("Mount it at the same path on each", "Подключите её на всех узлах по одному пути"),
        )
    well_file = well_file_of(knowledge, job.well, well)

    folder, memo = job.out / well.name, f"{STATE}/{well.name}.json"
    with writing(folder):
        recover(folder)
    inputs = _fingerprint(job, well, well_file)
    if kept := _kept_outcome(well, folder, job.out / memo, inputs):
        return kept

    logs, _ = read_inputs([well.source], well_file)
    notes = [*map(_left_out, refusals)]
    logs = replace(logs, notes=(*logs.notes, *notes))
    run = with_core_unit_checked(run_well(knowledge, logs, place(well_file, logs, well.name)))
    layers = layer_columns(run, job.language)
    write_run(run, layers, folder, job.language, job.report)
    totals, cause = totals_of(run, layers), in_language(job.language, lack_of_verdict(layers))
    cause = " ".join([cause, *(f"{note.file}: {getattr(note, job.language)}" for note in notes)]).strip()
    unused = unused_in(run, job.well) if job.report else []
    to_keep = {"unused": unused, "inputs": inputs, "seal": read_manifest(folder).seal, "totals": totals, "cause": cause}
    sketch = well_sketch(run, layers, zone_columns(run))
    replace_file(job, memo, json.dumps(to_keep | {"sketch": sketch}).encode())
    return Outcome(well, "interpreted", totals, cause, unused, sketch)


def well_file_of(knowledge: KnowledgeBase, shared: WellFile, well: Well, last: WellFile | None = None) -> WellFile:
    """The field's, then the tables found with the well, then the well's own well files, and `last` after them."""
    own = reduce(WellFile.extended_by, (read_well(knowledge, path) for path in well.additions), WellFile())
    own = own.extended_by(last) if last else own
    kinds = dict.fromkeys(kind for kind, _ in well.tables if not own.has(kind))
    found = {kind: the_one([path for other, path in well.tables if other == kind]) for kind in kinds}
    return with_keys(knowledge, shared.extended_by(own), **found)


@lru_cache(maxsize=2)
def _knowledge(overlay: str | None) -> KnowledgeBase:
    laid = Overlay.model_validate_json(overlay) if overlay else None
    return lay_over(foundation(load_knowledge(), laid), laid) if laid else load_knowledge()


def _fingerprint(job: Job, well: Well, well_file: WellFile) -> str:
    """A digest of everything that the run's files depend on."""
    files = [
        (path.name, file_digest(path)) for path in (files_in(well.source) if well.source.is_dir() else [well.source])
    ]
    overlay = job.overlay and (job.overlay.name, job.overlay.sha256)
    parts = (files, well_file.model_dump(mode="json"), overlay, job.rules_digest, job.code, job.language, job.report)
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()


def _kept_outcome(well: Well, folder: Path, memo: Path, inputs: str) -> Outcome | None:
    """The outcome of an earlier run from the same inputs, if every file of it is still as it was written."""
    try:
        kept, manifest = json.loads(memo.read_bytes()), read_manifest(folder)
        if (kept["inputs"], kept["seal"]) != (inputs, manifest.seal):
            return None
        whole = all(file_digest(folder / name) == digest for name, digest in manifest.files.items())
        totals = [Total(*total) for total in kept["totals"]]
        return Outcome(well, "unchanged", totals, kept["cause"], kept["unused"], kept["sketch"]) if whole else None
    except (OSError, ValueError, LookupError, TypeError):
        return None

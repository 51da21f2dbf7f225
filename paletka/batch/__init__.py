"""A field of wells, each to its own run folder. See `docs/interpreter/fields.md`."""

import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from .. import __version__
from ..api import load_rules, read_well, with_keys
from ..explain.wording import Wording
from ..explain.wording.assumptions import overlay_remarks
from ..facts.errors import Both, InputError, in_language
from ..facts.formats.sources import base_name
from ..facts.well_file import TABLE_KEYS, WellFile
from ..knowledge.base import KnowledgeBase
from ..knowledge.language.schema import Language
from ..run_folder.code_digest import code_digest
from ..run_folder.csv_table import csv_chunks, excel_chunks
from ..run_folder.layout import MANIFEST, ZONES
from ..run_folder.manifest import file_digest
from ..run_folder.staging import writing
from .cluster import on_cluster
from .companions import the_one
from .field import EXCEL_SUMMARY, EXCEL_ZONES, INDEX, STATE, SUMMARY, Field, Well, survey
from .index import index_bytes, may_write_index
from .pools import on_cores
from .summary import Outcome, excel_zones_bytes, summary_cells, zones_bytes
from .task import Job, knowledge_of, replace_file


@dataclass(frozen=True)
class Plan:
    job: Job
    wells: list[Well]
    remarks: list[str]


def plan_batch(
    folder: Path,
    out: Path,
    well: str | None,
    rules: str | None,
    language: Language,
    report: bool = True,
    tops: str | None = None,
) -> Plan:
    """Find the wells, and refuse at once whatever would fail them all."""
    target = Path(os.path.realpath(out))
    if target == Path(os.path.realpath(folder)):
        raise InputError(
            str(out),
            None,
            Both("this is the folder of the wells", "это папка с исходными данными скважин"),
            Both("Give --out a folder of its own", "Укажите в --out отдельную папку"),
        )
    tables = SUMMARY, ZONES, EXCEL_SUMMARY, EXCEL_ZONES
    theirs = [name for name in tables if os.path.lexists(target / name) and not (target / STATE).is_dir()]
    if os.path.lexists(target / MANIFEST) or theirs:
        table = next(iter(theirs), SUMMARY)
        problem = Both(
            f"this folder holds a single run or a {table} that no batch wrote",
            f"в этой папке лежит отдельный расчёт или {table}, созданный не пакетной обработкой",
        )
        raise InputError(
            str(out), None, problem, Both("Give --out a folder of its own", "Укажите в --out отдельную папку")
        )
    field = survey(folder, target, [Path(path) for path in (well, rules, tops) if path], find_well_file=well is None)
    knowledge = load_rules(rules)
    shared, found_tops = shared_well_file(knowledge, field, well, tops)
    digests = {file.name: file.sha256 for file in shared.files if file.format in TABLE_KEYS}
    wells = [
        one
        for one in field.wells
        if (name := base_name(one.source)) not in digests or file_digest(one.source) != digests[name]
    ]
    program = __version__, code_digest()
    job = Job(field.folder, target, shared, knowledge.overlay, knowledge.digest, *program, language, report)
    remarks: list[str] = (
        [
            Both(
                f"The field's well file is {field.well_file.name}.",
                f"Общий файл скважин месторождения: {field.well_file.name}.",
            )
        ]
        if field.well_file
        else []
    )
    remarks += [
        Both(
            f"{name} is named after no well, so it is not used.", f"{name} не использован: скважины с таким именем нет."
        )
        for name in field.strays
    ]
    remarks += [
        Both(f"{name} is skipped: by its name it is not a well.", f"{name} пропущен: судя по имени, это не скважина.")
        for name in field.papers
    ]
    if found_tops:
        remarks.append(Both(f"The field's tops are {found_tops.name}.", f"Общая таблица отбивок: {found_tops.name}."))
    if not report and shared.entries():
        remarks.append(
            Both(
                "Without reports, the batch does not look for statements of the well file that no well uses.",
                "Без отчётов не проверяется, какие параметры общего файла не пригодились ни одной скважине.",
            )
        )
    if not may_write_index(target):
        remarks.append(
            Both(
                f"{INDEX} in {out} was not written by a batch, so it is left alone. Move it to get the field's page.",
                f"{INDEX} в {out} создан не пакетной обработкой и не тронут. Уберите его, чтобы получить обзор.",
            )
        )
    remarks += overlay_remarks(Wording(knowledge, language))
    return Plan(job, wells, [in_language(language, remark) for remark in remarks])


def shared_well_file(
    knowledge: KnowledgeBase, field: Field, well: str | Path | None, tops: str | None = None
) -> tuple[WellFile, Path | None]:
    """What holds for every well, and the table of tops if it was found in the folder rather than given."""
    shared = read_well(knowledge, well or field.well_file, tops=tops).model_copy(update={"name": None})
    found_tops = the_one(field.tops) if field.tops and not shared.tops else None
    return with_keys(knowledge, shared, tops=found_tops), found_tops


def run_batch(plan: Plan, jobs: int | None = None, scheduler: str | None = None) -> Iterator[Outcome]:
    """Each well's outcome as it comes. The summary and the field's page are written after the last."""
    job, outcomes = plan.job, {}
    if scheduler and jobs:
        raise InputError(
            None,
            None,
            Both("--jobs counts this machine's cores", "--jobs задаёт число ядер этой машины"),
            Both("Leave it out when you give --scheduler", "Вместе с --scheduler он не нужен"),
        )
    with writing(job.out):
        (job.out / STATE).mkdir(parents=True, exist_ok=True)
    for outcome in on_cluster(job, plan.wells, scheduler) if scheduler else on_cores(job, plan.wells, jobs):
        outcomes[outcome.well.name] = outcome
        yield outcome
    in_order = [outcomes[well.name] for well in plan.wells]
    replace_file(job, ZONES, zones_bytes(job.out, in_order))
    replace_file(job, SUMMARY, b"".join(csv_chunks(summary_cells(in_order))))
    if job.language == "ru":
        replace_file(job, EXCEL_ZONES, excel_zones_bytes(job.out, in_order))
        replace_file(job, EXCEL_SUMMARY, b"".join(excel_chunks(summary_cells(in_order))))
    else:
        with writing(job.out):
            for stale in (EXCEL_ZONES, EXCEL_SUMMARY):
                (job.out / stale).unlink(missing_ok=True)
    if may_write_index(job.out):
        replace_file(job, INDEX, index_bytes(job, in_order, knowledge_of(job)))

"""What the page is sent. The state and the sheet come with every change; the rest only when it is asked for."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ..engine.columns import is_known
from ..engine.givens import setting_of
from ..engine.well_run import WellRun
from ..explain.explanation import Explanation
from ..explain.questions.conditions import rows_where
from ..explain.questions.open_questions import open_questions
from ..explain.report import Report
from ..explain.tables.changes import effect_of
from ..explain.tables.zone_texts import zone_title, zone_view
from ..explain.tables.zones import main_sums, well_total
from ..explain.wording import Wording, capitalised
from ..explain.wording.assumptions import assumptions, notes
from ..explain.wording.layout import unwrapped
from ..explain.wording.phrases import well_name
from ..facts.well_file.safe_yaml import read_yaml
from ..knowledge.language.schema import Language, Text
from ..knowledge.language.style import load_style
from . import page
from .bench import Bench, Outcome
from .curves import files_part
from .editing import stated_at
from .form import conversion_of, field_of, label_of, settings_form
from .zones import number_of, scopes_of, tops_of

Data = dict[str, Any]

_ZONE_COLUMNS = (
    "zone_name",
    "top",
    "base",
    "net",
    "pay",
    "pay_low",
    "pay_high",
    "porosity",
    "water_saturation",
    "means_over",
)
_MOST_ZONES_TOLD = 12
_PAY_MOVES = Text(en="Total pay: {was} → {now}", ru="Суммарная Нпрод: {was} → {now}")
_PAY_STAYS = Text(en="Total pay stays at {now}", ru="Суммарная Нпрод прежняя: {now}")


def shown(bench: Bench, language: Language, drawn_revision: str | None) -> Data:
    answer: Data = {"state": state(bench, language)}
    if bench.result and drawn_revision not in (None, bench.revision):
        report = Report(bench.result.run, bench.result.columns(language, stability=False), language)
        answer["sheet"] = {"data": report.sheet_data(), "markup": page.markup(report.sheet_fields(), "sheet")}
        answer["rereadEffect"] = bench.rereading and effect(bench.rereading.before, bench.result, language)
    return answer


def state(bench: Bench, language: Language) -> Data:
    document, place = bench.document, bench.place
    data = {
        "revision": bench.revision,
        "well": place.name,
        "name": place.name,
        "wellFile": str(place.well_file),
        "runFolder": str(place.run_folder),
        "command": bench.command(language),
        "text": document.text,
        "saved": document.is_saved,
        "recovered": document.is_recovered and not document.is_saved,
        "canUndo": bool(document.earlier),
        "canRedo": bool(document.later),
        "failure": bench.failure and bench.failure.text(language),
        "draftFailure": document.draft_failure and document.draft_failure.text(language),
        "otherDrafts": len(document.draft.others()),
        "reread": bench.rereading and bench.rereading.files,
        "scopes": [],
    }
    return data | _of_result(bench.result, Wording.of(bench.result.run, language)) if bench.result else data


def effect(before: Outcome | None, after: Outcome | None, language: Language) -> list[list[str]] | None:
    """What a change did to pay and the zones' other sums, and what it did to the verdicts."""
    if before is after or not (before and after):
        return None
    found, wording = effect_of(before.run, after.run), Wording.of(after.run, language)
    was, now = (_total_pay(outcome.run, wording) for outcome in (before, after))
    total = [wording(_PAY_STAYS if was == now else _PAY_MOVES, was=was or "—", now=now or "—")] if was or now else []
    zones = found.zone_lines(wording, _MOST_ZONES_TOLD, greatest_first=True)
    return [total + zones, found.verdict_lines(wording) if zones or found.verdicts else found.lines(wording)]


def _total_pay(run: WellRun, wording: Wording) -> str:
    pay = well_total(run, "pay")
    return "" if pay is None else wording.number(pay, 1, run.logs.depth_unit)


def part(bench: Bench, language: Language, name: str, scope: str) -> Data:
    outcome = bench.required_result()
    run, wording = outcome.run, Wording.of(outcome.run, language)
    match name:
        case "argument":
            report = Report(run, outcome.columns(language), language)
            return {"data": {"layers": report.sheet_data()["layers"]} | report.argument_data()}
        case "sections":
            report = Report(run, outcome.columns(language), language)
            fields = report.sheet_fields() | report.section_fields()
            return {"data": report.figure_data, "markup": page.markup(fields, "sections")}
        case "plots":
            report = Report(run, outcome.columns(language, stability=False), language)
            return {"data": report.figure_data, "markup": page.markup(report.sheet_fields(), "crossplots")}
        case "settings":
            return _settings(outcome, wording, scope, bench.place.well_file.name)
        case "zones":
            view = zone_view(run, wording)
            return {"zones": _zone_rows(run, wording), "remarks": view.remarks if view else []}
        case "questions":
            said = {"repaired": notes(run, wording, "repair"), "noticed": notes(run, wording, "remark")}
            return {"questions": [*_questions(run, wording)], "assumed": assumptions(run, wording), **said}
        case _:
            return files_part(bench, wording)


def answer(bench: Bench, language: Language, depth: float, why_not: str | None, what_if: Mapping[str, str]) -> str:
    """About the layer at a depth, since a layer's number changes as the layers do."""
    run = bench.required_result().run
    row = int(np.maximum(run.layers.logs.top - depth, depth - run.layers.logs.base).argmin())
    explanation = Explanation(run, run.layers, row, language)
    with unwrapped():
        return (explanation.what_if(what_if) if why_not is None else explanation.why_not(why_not)).text()


def _of_result(outcome: Outcome, wording: Wording) -> Data:
    run, style, facts = outcome.run, load_style().workbench, wording.knowledge.facts
    unit = run.logs.depth_unit
    return {
        "name": well_name(run, wording.language),
        "unit": wording.unit(unit),
        "firstRow": _first_row(run),
        "scopes": (scopes := scopes_of(outcome, wording)),
        "settingLabels": {key: label_of(key, wording) for key in wording.knowledge.fact_of_key},
        "conversions": {
            key: conversion
            for key, name in wording.knowledge.fact_of_key.items()
            if (conversion := conversion_of(facts[name], wording))
        },
        "hasCore": run.well.core is not None,
        "zoneCount": len(stated_at(outcome.stated, ("zones",)) or ()),
        "tops": [{"name": top.name, "depth": top.depth} for top in tops_of(run)],
        "overrules": [*_overrules(outcome)],
        "levels": [*_levels(outcome, scopes, wording)],
        "verdictFields": [field_of(name, facts[name], wording, unit) for name in style.overruled if name in facts],
        "goals": [
            {
                "fact": name,
                "word": word,
                "label": wording(facts[name] if word == "yes" else label),
                "of": wording(facts[name]),
            }
            for name in style.goals
            for word, label in (facts[name].values.items() if name in facts else ())
            if word != "no"
        ],
    }


def _first_row(run: WellRun) -> int:
    """The page opens on the thickest pay, or else on the thickest layer with a verdict."""
    logs, inference = run.layers.logs, run.layers.inference
    kinds = (rows_where(inference, [premise]) for premise in ("status != no_data", "pay == yes"))
    return int(np.lexsort((logs.base - logs.top, *kinds))[-1])


def _overrules(outcome: Outcome) -> Iterator[Data]:
    for at, entry in enumerate(stated_at(outcome.stated, ("overrules",)) or ()):
        stated = {key.strip().lower(): value for key, value in entry.items()}
        yield {"index": at, "stated": stated} | {end: number_of(stated[end]) for end in ("top", "base")}


def _levels(outcome: Outcome, scopes: list[Data], wording: Wording) -> Iterator[Data]:
    """Each setting that is dragged along a log, as stretches of one value."""
    knowledge, logs, inference = wording.knowledge, outcome.run.layers.logs, outcome.run.layers.inference
    for histogram in load_style().histograms.values():
        for level in (level for level in histogram.levels if histogram.on_sheet and level.fact in knowledge.facts):
            values = inference.numbers(level.fact)
            starts = np.flatnonzero(np.append(True, ~np.isclose(values[1:], values[:-1], equal_nan=True))).tolist()
            stretches = [
                {
                    "top": logs.top[start],
                    "base": logs.base[stop - 1],
                    "value": values[start],
                    "beside": {
                        other.key: str(inference.value(other.fact, start))
                        for other in level.beside
                        if rows_where(inference, other.when)[start]
                    },
                }
                for start, stop in zip(starts, [*starts[1:], len(values)], strict=True)
                if not np.isnan(values[start])
            ]
            path = level.key.split(".")
            yield {
                "key": level.key,
                "over": histogram.on_sheet,
                "tag": wording(level),
                "stretches": stretches,
                "statedIn": [scope["key"] for scope in scopes if stated_at(outcome.stated, (*scope["path"], *path))],
            }


def _settings(outcome: Outcome, wording: Wording, scope_key: str, own_file: str) -> Data:
    run, depth = outcome.run, outcome.run.layers.logs.depth
    whole: Data = {"top": -np.inf, "base": np.inf, "path": ()}
    scope = next((scope for scope in scopes_of(outcome, wording) if scope["key"] == scope_key), whole)
    groups = settings_form(run, wording, (depth >= scope["top"]) & (depth < scope["base"]), own_file)
    for field in (field for group in groups for field in group["fields"]):
        stated = stated_at(outcome.stated, (*scope["path"], *field["key"].split(".")))
        stated = ", ".join(stated) if field["listed"] and isinstance(stated, list) else stated
        word = field["words"] and stated and _word_for(run, field["key"], stated)
        field["stated"] = word or _as_typed(stated)
    given = run.layers.inference.given
    readings = [
        field_of(name, fact, wording, run.logs.depth_unit)
        for name, fact in run.knowledge.facts.items()
        if name in run.logs.curves and name in given and fact.kind == "number" and is_known(given[name]).any()
    ]
    return {"groups": groups, "readings": readings}


def _word_for(run: WellRun, key: str, typed: str) -> str | None:
    return setting_of(key, run.knowledge.facts[run.knowledge.fact_of_key[key]]).word_for(typed)


def _as_typed(stated: Any) -> str:
    """A table is shown as rows of numbers, whether the file has it by rows or by columns."""
    if isinstance(stated, dict):
        stated = [*zip(*stated.values(), strict=True)] if all(isinstance(v, list) for v in stated.values()) else ""
    return "\n".join("  ".join(row) for row in stated) if isinstance(stated, list) else stated or ""


def _zone_rows(run: WellRun, wording: Wording) -> list[Data]:
    table = main_sums(run)
    table = table | {"zone_name": np.array([zone_title(name, wording) for name in table["zone_name"]], dtype=object)}
    cells = zip(*(table[name].tolist() for name in _ZONE_COLUMNS), strict=True)
    return [
        {name: cell if cell == cell else None for name, cell in zip(_ZONE_COLUMNS, row, strict=True)} for row in cells
    ]


def _questions(run: WellRun, wording: Wording) -> Iterator[Data]:
    for question in open_questions(run, wording):
        zones = [read_yaml("", answer.line.encode()).data[0] for answer in question.answers]
        answers = [
            {"text": capitalised(one.text), "zone": zone} for one, zone in zip(question.answers, zones, strict=True)
        ]
        span = {end: number_of(zones[0][end]) for end in ("top", "base")}
        yield {"text": question.text, "row": question.row, "answers": answers, **span}

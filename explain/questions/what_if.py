"""A row's verdict with a reading, an assumption or a constant changed, and where the reasoning then parts."""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from ...engine import columns
from ...engine.givens import setting_of
from ...engine.inference import Inference, Value
from ...engine.variations import Variation, vary
from ...engine.well_run import Sheet, WellRun
from ...facts.errors import Both, InputError, did_you_mean
from ...facts.logs import METRES_PER
from ...facts.vocabulary import possible_range
from ...facts.well_file.settings import Setting, SettingError, SettingValue, as_typed_number, fold
from ...knowledge.base import KnowledgeBase, Rule, as_table
from ...knowledge.language.schema import Text
from ...knowledge.language.style import load_style
from ..provenance.graph import build_graph, limits_of, plain
from ..tables import beside_summary, summary
from ..wording import Wording, capitalised
from ..wording.argument import title
from ..wording.layout import paragraph, section
from ..wording.phrases import phrases
from .premise_checks import Check, checks_of

_MOST_PARTINGS = 4
_WITH_UNIT = re.compile(r"([-−]?(?![1-9]\d{0,2},\d{3}(?!\d))\d+(?:[.,]\d+)?)\s*([^\d.,\s].*)")
_QUESTION = Text(en="What if {changes}?", ru="Что, если {changes}?")
_CHANGED = Text(en="{label} is {after} instead of {before}", ru="{label} — {after} вместо {before}")
_BEFORE = Text(en="As it is: {verdict}", ru="Сейчас: {verdict}")
_AFTER = Text(en="Then: {verdict}", ru="Тогда: {verdict}")
_DIFFERENCES = Text(en="What changes", ru="Что меняется")
_PARTINGS = Text(en="Where the reasoning parts", ru="Где расходится рассуждение")
_SAME_RULES = Text(
    en="The same rules fire, so the reasoning does not part.",
    ru="Срабатывают те же правила, и рассуждение не расходится.",
)
_NO_RULE = Text(en="no rule", ru="нет правила")
_GAINED = Text(en="New limit: {limit}", ru="Новое ограничение: {limit}")
_LOST = Text(en="No longer: {limit}", ru="Снято ограничение: {limit}")


@dataclass(frozen=True)
class Parting:
    """A fact that another rule now concludes."""

    fact: str
    before: Any
    after: Any
    rule_before: str | None
    rule_after: str | None
    checks: list[Check]
    """The premises of either rule that turned, as they now stand."""


class WhatIf:
    """A row's verdict with something changed. `str()` gives the text."""

    def __init__(self, run: WellRun, sheet: Sheet, row: int, wording: Wording, changes: Mapping[str, object]) -> None:
        variation = _variation(run.knowledge, changes, METRES_PER[sheet.logs.depth_unit])
        self._names = [*variation.in_row, *variation.everywhere, *variation.constants, *variation.tables]
        self._sides = (run, sheet), vary(run, sheet, row, variation)
        self._before, self._after = (side.inference for _, side in self._sides)
        self._title = title(wording, sheet, row)
        self._row = row
        self._wording = wording

    def __repr__(self) -> str:
        return self.text()

    def text(self) -> str:
        wording, row = self._wording, self._row
        changes = map(self._change, self._names)
        verdicts = (
            paragraph(wording(text, verdict=_verdict(wording, side, row)))
            for text, side in ((_BEFORE, self._before), (_AFTER, self._after))
        )
        partings = [line for parting in self._partings[:_MOST_PARTINGS] for line in self._parting_lines(parting)]
        blocks = [
            f"{self._title}\n{paragraph(wording(_QUESTION, changes=', '.join(changes)))}",
            "\n".join(verdicts),
            section(wording(_DIFFERENCES), [f"  {line}" for line in self._difference_lines()]),
            section(wording(_PARTINGS), partings) or wording(_SAME_RULES),
        ]
        return "\n\n".join(filter(None, blocks))

    def to_dict(self) -> dict[str, Any]:
        """`verdict` is the new one and `before` the old; `partings` runs in the order of reasoning."""
        return {
            "title": self._title,
            "changes": {
                name: dict(zip(("from", "to"), map(plain, self._values(name)), strict=True)) for name in self._names
            },
            "before": self._verdict(self._before),
            "verdict": self._verdict(self._after),
            "partings": [asdict(parting) for parting in self._partings],
        }

    def to_json(self) -> str:
        return json.dumps(self.to_dict(), ensure_ascii=False, indent=2, allow_nan=False)

    def _verdict(self, inference: Inference) -> dict[str, Any]:
        outputs = {name: plain(inference.value(name, self._row)) for name in inference.knowledge.outputs}
        return outputs | {
            "limits": limits_of(inference, self._row),
            "summary": summary(self._wording, inference, self._row),
        }

    def _values(self, name: str) -> tuple[Value, Value]:
        return self._before.value(name, self._row), self._after.value(name, self._row)

    def _spoken(self, name: str, extra_decimals: int = 0) -> dict[str, str]:
        before, after = (self._wording.value(name, value, extra_decimals) for value in self._values(name))
        return {"before": before, "after": after}

    def _change(self, name: str) -> str:
        """A key that was not stated is set against the value that was in force without it."""
        wording, spoken = self._wording, self._spoken(name, 1)
        fact = wording.knowledge.facts.get(name)
        heir = load_style().workbench.in_force.get(fact.setting or "") if fact else None
        if heir and heir in wording.knowledge.facts and self._values(name)[0] is None:
            spoken["before"] = self._spoken(heir, 1)["before"]
        return wording(_CHANGED, label=wording.label(name), **spoken)

    def _arrow(self, name: str) -> str:
        return "{label}: {before} → {after}".format(label=capitalised(self._wording.label(name)), **self._spoken(name))

    def _difference_lines(self) -> Iterator[str]:
        wording, outputs, style = self._wording, self._wording.knowledge.outputs, load_style()
        told = (name for name in dict.fromkeys((*style.proof, *outputs)) if name in outputs)
        told = (name for name in told if not (name in style.workings and name.endswith("_error")))
        yield from (self._arrow(name) for name in told if len({*self._spoken(name).values()}) > 1)
        before, after = (limits_of(side, self._row) for side in (self._before, self._after))
        labels = wording.knowledge.document.limits
        yield from (wording(_GAINED, limit=wording(labels[name])) for name in after if name not in before)
        yield from (wording(_LOST, limit=wording(labels[name])) for name in before if name not in after)

    def _parting_lines(self, parting: Parting) -> Iterator[str]:
        rules = (rule or self._wording(_NO_RULE) for rule in (parting.rule_before, parting.rule_after))
        yield f"  {self._arrow(parting.fact)} ({' → '.join(rules)})"
        yield from (f"    {made.line(self._wording)}" for made in parting.checks)

    @cached_property
    def _partings(self) -> list[Parting]:
        """The facts at which the reasoning first parts: another rule wins, and not because an earlier one did."""
        knowledge, row = self._before.knowledge, self._row
        graphs = [build_graph(run, sheet, row) for run, sheet in self._sides]
        partings: list[Parting] = []
        downstream: set[str] = set()
        told: set[tuple[str | None, ...]] = set()
        for name in (name for name in knowledge.order if any(f"fact:{name}" in graph for graph in graphs)):
            rules = [side.rule(name, row) for side in (self._before, self._after)]
            ids = tuple(rule.id if rule else None for rule in rules)
            tested = {used for rule in rules if rule for premise in rule.premises for used in premise.names}
            before, after = map(plain, self._values(name))
            if ids[0] != ids[1] and before != after and name not in self._names:
                if downstream.isdisjoint(tested) and ids not in told:
                    told.add(ids)
                    partings.append(Parting(name, before, after, ids[0], ids[1], self._turned(rules)))
                downstream.add(name)
            elif (
                before != after and not isinstance(after, float) and not downstream.isdisjoint(knowledge.grounds[name])
            ):
                downstream.add(name)
        return partings

    def _turned(self, rules: list[Rule | None]) -> list[Check]:
        turned: dict[str, Check] = {}
        for rule in filter(None, rules):
            was, now = (checks_of(self._wording, side, self._row, rule) for side in (self._before, self._after))
            turned |= {new.premise: new for old, new in zip(was, now, strict=True) if old.state != new.state}
        return list(turned.values())


def _variation(knowledge: KnowledgeBase, changes: Mapping[str, object], metres: float) -> Variation:
    """A curve changes in the row alone. A setting, any other fact or a constant changes in the whole well."""
    in_row: dict[str, columns.Column] = {}
    everywhere: dict[str, columns.Column] = {}
    constants, tables = {}, {}
    for typed, value in changes.items():
        name = knowledge.fact_of_key.get(typed.lower(), typed.lower())
        fact = knowledge.facts.get(name)
        if name in knowledge.tables or (fact and fact.kind in ("table", "vector") and not fact.listed):
            raise InputError(
                None,
                None,
                Both(f"{typed} is a table", f"{typed} — таблица"),
                Both(
                    "Replace it in the well file or in an overlay",
                    "Замените её в файле скважины или в дополнении к правилам",
                ),
            )
        if name in knowledge.constants:
            constants[name] = float(str(_parsed(Setting(typed, knowledge.constants[name].unit), value)))
        elif fact is None:
            known = [*knowledge.fact_of_key, *knowledge.facts, *knowledge.constants]
            raise InputError(
                None,
                None,
                Both(
                    f"'{typed}' is no reading, setting or constant",
                    f"«{typed}» — не показание, не параметр и не константа",
                ),
                did_you_mean(typed, known),
            )
        elif fact.given and value in (None, "unknown"):
            in_row[name] = columns.unknown_column(fact)
        else:
            parsed = _parsed(replace(setting_of(typed, fact), range=fact.range or possible_range(name)), value)
            if isinstance(parsed, dict):
                tables[name] = as_table({**parsed})
                continue
            scale = metres if fact.is_depth else 1.0
            cell = columns.encode(fact, [parsed]) if isinstance(parsed, str) else np.array([parsed * scale])
            (in_row if fact.given else everywhere)[name] = cell
    if not (in_row or everywhere or constants or tables):
        raise InputError(
            None,
            None,
            Both("nothing is changed", "ничего не изменено"),
            Both(phrases("en")["what_if_example"], phrases("ru")["what_if_example"]),
        )
    return Variation(in_row, everywhere, constants, tables)


def _parsed(setting: Setting, value: object) -> SettingValue:
    try:
        return setting.parse(_in_standard_unit(value, setting.unit), Path())
    except SettingError as error:
        raise InputError(None, None, *error.args) from None


def _in_standard_unit(value: object, unit: str) -> object:
    """A bare number is in the standard unit. One followed by the customary unit is converted."""
    customary, typed = load_style().customary_units.get(unit), _WITH_UNIT.fullmatch(str(value).strip())
    if not (customary and typed):
        return value
    spellings = filter(None, (customary.en, customary.en.lstrip("°"), customary.ru, customary.file_unit))
    if fold(typed[2]) not in map(fold, spellings):
        return value
    return (float(as_typed_number(typed[1])) - customary.offset) / customary.factor


def _verdict(wording: Wording, inference: Inference, row: int) -> str:
    beside = capitalised("; ".join(beside_summary(wording, inference, row)))
    return summary(wording, inference, row) + (f" {beside}." if beside else "")

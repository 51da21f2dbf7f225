"""The settings form: each key of the rule base, with the value in force and where that came from."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..engine.columns import Mask, is_known, spread_to
from ..engine.givens import statements
from ..engine.reliance import by_default, concluding, rows_relying_on
from ..engine.well_run import WellRun, layering_facts
from ..explain.wording import Wording, capitalised, to_figures
from ..facts.logs import Hint
from ..knowledge.language.schema import Fact, Text
from ..knowledge.language.style import load_style
from ..knowledge.language.syntax import Premise

Data = dict[str, Any]

_MOST_WORDS = 3
_RANGE_FIGURES = 3
_OTHER = "other"
_FROM_FILE = Text(en="from {place}", ru="из файла {place}")
_STATED = Text(en="stated for the well", ru="задано для скважины")
_STATED_FOR_ZONE = Text(en="stated for a zone", ru="задано для зоны")
_FROM_CURVE = Text(en="from the logs", ru="из данных ГИС")
_BY_RULE = Text(en="set by a rule", ru="определено правилом")
_ASSUMED = Text(en="assumed", ru="принято по умолчанию")
_RANGE = Text(en="{low} to {high}", ru="от {low} до {high}")


def settings_form(run: WellRun, wording: Wording, rows: Mask, own_file: str) -> list[Data]:
    """The keys by group, as they stand in these layers."""
    form, style, facts = _Form(run, wording, rows, own_file), load_style().workbench, run.knowledge.facts
    labels, fact_of = style.groups, run.knowledge.fact_of_key
    groups: dict[str, list[Data]] = {group: [] for group in labels}
    keys = dict.fromkeys([*(key for key in style.leading if key in fact_of), *fact_of])
    for key in sorted(keys, key=lambda key: facts[fact_of[key]].kind == "table"):
        group = key.partition(".")[0]
        groups.setdefault(group if "." in key or group in labels else _OTHER, []).append(form.field(key, fact_of[key]))
    for fields in groups.values():
        # Rw's temperature bears on nothing until Rw is stated, but it belongs beside it.
        for field in (field for field in fields if field["key"] in style.leading):
            field["bears"] = any(other["bears"] for other in fields)
    return [
        {"name": group, "label": wording(labels[group]) if group in labels else group, "fields": fields}
        for group, fields in groups.items()
        if fields
    ]


def label_of(key: str, wording: Wording) -> str:
    knowledge = wording.knowledge
    return capitalised(wording(load_style().workbench.leading.get(key) or knowledge.facts[knowledge.fact_of_key[key]]))


def field_of(key: str, fact: Fact, wording: Wording, depth_unit: str) -> Data:
    """What an input for this fact needs."""
    conversion = conversion_of(fact, wording)
    ends = conversion["ends"] if conversion else fact.range
    low, high = (wording.number(end).replace("1e+06", "10⁶") for end in ends or (0, 0))
    listed = fact.entries.values() if fact.listed else ()
    return {
        "key": key,
        "label": capitalised(wording(fact)),
        "unit": conversion["unit"] if conversion else wording.unit(depth_unit if fact.is_depth else fact.unit),
        "conversion": conversion,
        "range": wording(_RANGE, low=low, high=high) if fact.range else ", ".join(map(wording, listed)),
        "words": {word: wording(label) for word, label in fact.values.items()},
        "columns": fact.columns,
        "listed": fact.listed,
    }


def conversion_of(fact: Fact, wording: Wording) -> Data | None:
    """Where a box takes the well's unit, while the well file keeps the key's."""
    own = wording.customary.get(fact.unit)
    if own is None or fact.is_depth or fact.kind != "number":
        return None
    ends = fact.range and [to_figures(own.of(end), _RANGE_FIGURES) for end in fact.range]
    said = {"unit": wording(own), "standard": wording.unit(fact.unit)}
    return said | {"factor": own.factor, "offset": own.offset, "ends": ends, "range": fact.range}


class _Form:
    def __init__(self, run: WellRun, wording: Wording, rows: Mask, own_file: str) -> None:
        self._run = run
        self._wording = wording
        self._rows = rows
        self._own_file = own_file
        self._knowledge = run.knowledge
        self._inference = run.layers.inference
        self._relying = rows_relying_on(self._inference)
        self._layering = layering_facts(run.knowledge) if run.samples and not run.layer_table else []
        self._bearing: dict[str, Mask] = {}

    def field(self, key: str, name: str) -> Data:
        heir = load_style().workbench.in_force.get(key, name)
        shown = heir if heir in self._knowledge.facts and not self._known(name)[self._rows].all() else name
        origins = [*self._statements(key, name), *self._inferred(shown, self._rows & ~self._given(name))]
        return field_of(key, self._knowledge.facts[name], self._wording, self._run.logs.depth_unit) | {
            "label": label_of(key, self._wording),
            "bears": bool(self._bears(name).any()),
            "applies": self._wording(applies) if (applies := load_style().when_applies(key)) else "",
            "inForce": self._values(shown),
            "inForceOf": self._wording.label(shown),
            "origins": list(dict.fromkeys(origin for origin, _ in origins)),
            "reasons": list(dict.fromkeys(reason for _, reason in origins if reason)),
        }

    def _known(self, name: str) -> Mask:
        return spread_to(is_known(self._inference.column(name)), self._inference.size)

    def _given(self, name: str) -> Mask:
        given = self._inference.given.get(name)
        return np.zeros(1, dtype=bool) if given is None else is_known(given)

    def _bears(self, name: str) -> Mask:
        """The rows whose verdict rests on it, or would: a rule is ready to conclude from it a fact that bears."""
        if name not in self._bearing:
            knowledge, found = self._knowledge, self._relying[name] | (name in self._layering)
            for user in knowledge.users[name]:
                for rule in knowledge.rules_for[user]:
                    others = [premise for premise in rule.premises if name not in premise.names]
                    if len(others) < len(rule.premises) or name in rule.actions[user].names:
                        ready = self._where(others) & ~self._known(name) & self._rows
                        found = found | (ready & self._bears(user)) if ready.any() else found
            self._bearing[name] = found & self._rows
        return self._bearing[name]

    def _where(self, premises: list[Premise]) -> Mask:
        rows = np.ones(1, dtype=bool)
        for premise in premises:
            rows = rows & self._inference.holds(premise) if rows.any() else rows
        return rows

    def _values(self, name: str) -> str:
        fact, wording = self._knowledge.facts[name], self._wording
        rows = np.flatnonzero(self._known(name) & self._rows)
        if not len(rows):
            return ""
        if fact.kind != "number":
            _, firsts = np.unique(self._inference.numbers(name)[rows], return_index=True)
            words = [*dict.fromkeys(wording.value(name, self._inference.value(name, row)) for row in rows[firsts])]
            return ", ".join(words[:_MOST_WORDS]) + "…" * (len(words) > _MOST_WORDS)
        values, decimals, unit = wording.converted(self._inference.numbers(name)[rows], fact.decimals, fact.unit)
        # Three figures, where the fact's own decimals would hide what was typed.
        ends = (max(round(end, decimals), to_figures(end, 3), key=lambda x: -abs(x - end)) for end in _ends(values))
        span = "–".join(dict.fromkeys(map(wording.number, ends)))
        return f"{span} {wording.unit(unit)}".strip()

    def _statements(self, key: str, name: str) -> Iterator[tuple[str, str]]:
        wording, well, left = self._wording, self._run.well, self._rows & self._given(name)
        for entry, rows in reversed([*statements(key, self._run.layers.logs, well)]):
            if (left & rows).any():
                if isinstance(entry, Hint) or entry.file != self._own_file:
                    yield wording(_FROM_FILE, place=wording.place(entry.file, entry.place)), ""
                else:
                    yield wording(_STATED if entry is well.settings.get(key) else _STATED_FOR_ZONE), ""
                left = left & ~rows
        if left.any():
            yield wording(_FROM_CURVE), ""

    def _inferred(self, name: str, rows: Mask) -> Iterator[tuple[str, str]]:
        wording, inference, fact = self._wording, self._inference, self._knowledge.facts[name]
        for rule, concluded in concluding(inference, name):
            if (here := concluded & rows & self._known(name)).any():
                is_fixed = rule.text.assumption and rule.text.then[name] in self._knowledge.constants
                yield (
                    wording(_ASSUMED if is_fixed else _BY_RULE),
                    wording.sentence(rule.text.because, inference, int(here.argmax())),
                )
        if fact.default and (by_default(inference, name) & rows).any():
            yield wording(_ASSUMED), wording(fact.default)


def _ends(values: Any) -> tuple[float, float]:
    return float(values.min()), float(values.max())

"""Every layer's reasoning at once: the rules that fired, each said once, and each fact's values and winning rules.

`assets/graph.js` builds one layer's provenance graph from this, as `explain.graph` does from the inference.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from ...engine.columns import Column, Mask, is_known, spread_to
from ...engine.core_plugs import PLUGS
from ...engine.givens import statements
from ...engine.overlay_effects import overlay_effects
from ...engine.row_sets import RowSet
from ...engine.well_run import WellRun
from ...knowledge.base import READING, Rule
from ...knowledge.language.checks import PLACEHOLDER
from ...knowledge.language.equations import Equation
from ...knowledge.language.schema import STAGES, Cited
from ...knowledge.language.syntax import Action, Call, Selection
from ..provenance import proof_phrases as proof
from ..provenance.notes import line_ranges, rows_touched, source_of
from ..provenance.overlay_marks import overlay_notes
from ..provenance.overrules import overrule_of_rows, spoken, stated
from ..provenance.working import rounded, template
from ..tables import RIVAL
from ..wording import BASIS, Wording, entry_formats
from ..wording import UNKNOWN as UNKNOWN_TEXT
from .figures import as_told
from .packing import Packed, in_last_decimals, packed, packed_numbers, packed_texts

Data = dict[str, Any]

_SHORT_COLUMN = 8


def reasoning(run: WellRun, wording: Wording, table: Data) -> Data:
    """`table` has the packed columns of the layers' table, which need not be sent again."""
    data = _Collector(run, wording).collect()
    tabled = {column["values"]: {"column": name} for name, column in table.items() if "values" in column}
    return data | {"shared": [tabled.get(column, column) for column in _shared(data["facts"], tabled)]}


def _shared(facts: Data, elsewhere: Iterable[Packed]) -> list[Packed]:
    """The long columns that several facts have. Each of those facts is left with the column's place among them."""
    cells = [(holder, key) for holder, key in _columns_in(facts) if len(holder[key]) > _SHORT_COLUMN]
    counts = Counter(holder[key] for holder, key in cells) + Counter([*elsewhere])
    places = {column: place for place, column in enumerate(column for column in counts if counts[column] > 1)}
    for holder, key in cells:
        holder[key] = places.get(holder[key], holder[key])
    return [*places]


def _columns_in(holder: Any, are_columns: bool = False) -> Iterator[tuple[Any, Any]]:
    for key, value in holder.items() if isinstance(holder, dict) else enumerate(holder):
        if isinstance(value, dict | list):
            yield from _columns_in(value, key == "worked")
        elif are_columns or key in ("values", "winners", "first", "last", "samples"):
            yield holder, key


class _Collector:
    def __init__(self, run: WellRun, wording: Wording) -> None:
        self._run = run
        self._wording = wording
        self._knowledge = run.knowledge
        self._inference = run.layers.inference
        self._logs = run.layers.logs
        self._facts: dict[str, Data] = {}
        self._constants: dict[str, Data] = {}
        self._rules: dict[str, Data] = {}
        self._readings: dict[str, str] = {}
        self._wanted: list[str] = []
        self._winners: dict[tuple[tuple[int, RowSet], ...], Packed] = {}
        self._worked: dict[str, RowSet] = {}
        """The rows in which a fact's number stands in the working of some step."""

    def collect(self) -> Data:
        knowledge, wording = self._knowledge, self._wording
        verdict = [name for name in knowledge.verdict_facts if is_known(self._inference.column(name)).any()]
        self._wanted += [*verdict, READING, RIVAL]
        while self._wanted:
            name = self._wanted.pop()
            if name in knowledge.constants:
                self._constants.setdefault(name, self._constant(name))
            elif name not in self._facts:
                self._facts[name] = self._fact(name)
        for name, rows in self._worked.items():
            self._facts[name]["worked"] = self._further_digits(name, rows)
        fired = sorted(
            filter(self._rules.__contains__, knowledge.rules),
            key=lambda rule: STAGES.index(knowledge.rules[rule].text.stage or STAGES[0]),
        )
        phrases = {"cell": proof.CELL, "line": proof.LINE, "lines": proof.LINES, "assumed": proof.ASSUMED}
        phrases |= {"position": proof.POSITION, "series": proof.SERIES, "unknown": UNKNOWN_TEXT}
        return {
            "verdict": verdict,
            "facts": {name: self._facts[name] for name in knowledge.facts if name in self._facts},
            "constants": self._constants,
            "rules": [self._rules[rule] for rule in fired],
            "readings": [[name, self._readings[name]] for name in knowledge.readings if name in self._readings],
            "notes": [
                {"type": note.kind, "text": wording.note(getattr(note, wording.language), note.file, note.place)}
                for note in self._logs.notes
            ],
            "gapNotes": [*self._gap_notes()],
            "overlay": self._overlay(),
            "overrules": self._overrules(),
            "phrases": {key: wording(text) for key, text in phrases.items()},
        }

    def _further_digits(self, name: str, rows: RowSet) -> list[Packed]:
        """What a working adds to the number as it is shown, and how many decimals it then has."""
        fact, column = self._knowledge.facts[name], self._inference.column(name)
        whole, decimals = rounded(np.where(self._inference.settled.sets.mask(rows), column, np.nan))
        shown, more = in_last_decimals(as_told(column, fact), fact.decimals), decimals - fact.decimals
        return [packed(whole - np.where(more < 0, 0, shown * 10**more)), packed(decimals)]

    def _cited(self, cited: Cited) -> Data:
        wording = self._wording
        how = {"how": wording(cited.how)} if cited.how else {}
        return {"source": f"{wording.citation(cited)} · {wording(BASIS[cited.basis])}", **how}

    def _constant(self, name: str) -> Data:
        wording = self._wording
        value, own = (one.value(name, self._inference.value(name, 0)) for one in (wording.standard, wording))
        told = {"value": value} | ({"own": own} if own != value else {})
        return {"label": wording.label(name), **told, **self._cited(self._knowledge.constants[name])}

    def _fact(self, name: str) -> Data:
        fact, wording, column = self._knowledge.facts[name], self._wording, self._inference.column(name)
        data: Data = {"label": wording(fact)}
        if self._inference.is_number(name):
            data |= self._numbers(as_told(column, fact), fact.decimals, fact.unit)
            data |= {"omitZero": True} if fact.omit_zero else {}
            data |= {"significant": fact.significant} if fact.significant else {}
        elif fact.entries and column.ndim == 2:
            data |= {"values": packed(np.where(is_known(column), 0, np.nan)), "shares": fact.unit == "%"}
            data["entries"] = [
                {"name": key, "label": wording(entry), **self._numbers(cells, entry.decimals or 0, entry.unit or "")}
                for key, entry, cells in zip(fact.entries, entry_formats(fact), column.T, strict=False)
            ]
        elif fact.listed:
            data["values"] = packed(np.where(is_known(column), column, np.nan))
            listed = np.unique(column[is_known(column)]).tolist()
            data["words"] = {at: ["", wording.value(name, self._inference.tables[at])] for at in listed}
        else:
            codes = column if fact.kind == "word" else np.zeros(len(column))
            codes = np.where(is_known(column), codes, np.nan)
            words = list(fact.values.items())
            data["values"] = packed(codes)
            data["words"] = {
                at: [words[at][0], wording(words[at][1])] if words else ["", wording.value(name, {})]
                for at in np.unique(codes[~np.isnan(codes)]).astype(int).tolist()
            }
        data |= self._conclusions(name)
        if name in self._inference.given and is_known(self._inference.given[name]).any():
            data["given"] = self._given(name)
        if fact.default:
            grounds = self._want(self._knowledge.defaults[name].names)
            key = f" ({fact.setting})" if fact.setting else ""
            data["default"] = {"text": wording(fact.default), "key": key, "uses": grounds, **self._cited(fact.default)}
        reading, _, field = name.partition(".")
        if field == "standing":
            self._readings[reading] = self._sentence(wording(self._knowledge.readings[reading].summary), reading)
        return data

    def _numbers(self, column: Column, decimals: int, unit: str) -> Data:
        """With `own`, the same in the well's unit."""
        suffix = self._wording.number(0, 0, unit).removeprefix("0")
        data = {"values": packed_numbers(column, decimals), "decimals": decimals, "unit": suffix}
        if unit in self._wording.customary:
            data["own"] = self._numbers(*self._wording.converted(column, decimals, unit))
        return data

    def _conclusions(self, name: str) -> Data:
        settled, rules = self._inference.settled, self._knowledge.rules_for[name]
        ways = {
            at: {"rule": self._rule(rules[at]), **self._action(name, rules[at].actions[name], rows)}
            for at, rows in settled.won[name].items()
        }
        if not ways:
            return {}
        outcome = tuple(settled.won[name].items())
        if outcome not in self._winners:
            self._winners[outcome] = packed(self._inference.winners[name])
        return {"winners": self._winners[outcome], "ways": ways}

    def _rule(self, rule: Rule) -> str:
        if rule.id not in self._rules:
            self._rules[rule.id] = {
                "id": rule.id,
                "because": self._sentence(self._wording(rule.text.because)),
                "premises": [premise.text for premise in rule.premises],
                "tests": self._want(rule.tested),
                "subjects": [name for name in rule.actions if "." in name],
                "lead": rule.text.voice == "lead",
                "assumption": rule.text.assumption,
                **self._cited(rule.text),
            }
        return rule.id

    def _action(self, name: str, action: Action, rows: RowSet) -> Data:
        if isinstance(action, Selection):
            words = list(self._knowledge.facts[action.selector].values)
            chosen = {words[code] for code in self._inference.settled.held(action.selector)}
            choices = {word: fact for word, fact in action.choices if word in chosen}
            self._want([action.selector, *choices.values()])
            return {"uses": [action.selector], "choices": choices}
        uses = self._want(action.names)
        if not isinstance(action, Call):
            return {"uses": uses}
        formula, facts = action.formula, self._knowledge.facts
        working = template(name, action, self._inference)
        for used in (name, *PLACEHOLDER.findall(working)) if working else ():
            self._worked[used] = self._worked.get(used, 0) | rows
        way: Data = {"uses": uses, "working": working}
        if spelt := formula.text if isinstance(formula, Equation) else action.spelt:
            return way | {"call": spelt, "about": "", "series": {}}
        series: Data = {}
        if formula.scope != "row":
            seen = self._inference
            while seen.context:
                seen = seen.context.inference
            suffix = "" if seen is self._inference else " (samples)"
            whole = (name for name in uses if name in facts and facts[name].kind != "table")
            series = {name: {"name": name + suffix, "size": seen.size} for name in whole}
        shown = (series.get(a, {"name": a})["name"] if isinstance(a, str) else f"{a:g}" for a in action.arguments)
        description = formula.description if self._wording.language == "en" else ""
        return way | {"call": f"{formula.name}({', '.join(shown)})", "about": description, "series": series}

    def _given(self, name: str) -> Data:
        """The rows where a fact was given, and by which setting or from which cells."""
        fact, wording, size = self._knowledge.facts[name], self._wording, len(self._logs)
        data: Data = {"rows": packed(is_known(self._inference.given[name]))}
        if fact.setting:
            texts = np.full(size, "", dtype=object)
            for entry, rows in statements(fact.setting, self._logs, self._run.well):
                where = wording.place(entry.file, entry.place)
                texts[spread_to(rows, size)] = wording(proof.SETTING, key=fact.setting, where=where)
            data["setting"] = packed_texts(texts)
        if name in self._logs.curves:
            data["cell"] = self._cells(name)
            data["touched"] = {at: packed(rows) for at, rows in self._touched(name).items()}
        elif name == PLUGS and (core := self._run.well.core):
            file = core.file.name
            data["cell"] = packed_texts([file] * size) | {
                "texts": [{"file": file, "column": "; ".join(core.headings), "notes": self._notes_on(name, file)}],
                "first": packed(np.array([min(core.lines)], dtype=float)),
                "last": packed(np.array([max(core.lines)], dtype=float)),
            }
        else:
            data["notes"] = [at for at, note in enumerate(self._logs.notes) if note.concerns_place(name)]
        return data

    def _cells(self, name: str) -> Data:
        curve, start, stop, is_mean = source_of(self._run, self._run.layers, name)
        data: Data = dict(zip(("first", "last"), map(packed, line_ranges(curve, start, stop)), strict=True))
        if is_mean:
            data["mean"] = self._wording(proof.MEAN[self._knowledge.facts[name].average])
            data["samples"] = packed(stop - start)
        data |= packed_texts(curve.origin(row)[:2] for row in ((start + stop) // 2).tolist())
        data["texts"] = [{"file": f, "column": c, "notes": self._notes_on(name, f)} for f, c in data["texts"]]
        return data

    def _touched(self, name: str) -> dict[int, Mask]:
        """For each note on part of a curve, its rows."""
        run = self._run
        local = ((at, note) for at, note in enumerate(self._logs.notes) if note.lines)
        return {
            at: rows_touched(run, run.layers, name, note) for at, note in local if note.concerns(name, note.file or "")
        }

    def _gap_notes(self) -> Iterator[tuple[int, Packed]]:
        """Each repair that left rows without a reading, and those rows."""
        for name, curve in self._logs.curves.items():
            for at, rows in self._touched(name).items() if name in self._knowledge.facts else ():
                note, given = self._logs.notes[at], self._inference.given.get(name)
                if name in note.curves and note.concerns(name, curve.file):
                    yield at, packed(rows if given is None else rows & ~is_known(given))

    def _notes_on(self, name: str, file: str) -> list[int]:
        return [at for at, note in enumerate(self._logs.notes) if note.concerns(name, file)]

    def _overlay(self) -> list[Data]:
        if not self._knowledge.overlay:
            return []
        run, wording, entries = self._run, self._wording, []
        for entry, rows in sorted(overlay_effects(run, run.layers).items()):
            if rows.any():
                note = dict(overlay_notes(run, run.layers, int(rows.argmax())))[entry]
                text = wording.note(note[wording.language] or "", note["file"], note["place"])
                entries.append({"entry": entry, "text": text, "rows": packed(rows)})
        return entries

    def _overrules(self) -> Data:
        wording, entries = self._wording, []
        for overrule in self._run.well.overrules:
            values = ", ".join(
                spoken(wording, name, value, overrule.rock_name) for name, value in stated(overrule).items()
            )
            where = next(iter(overrule.verdict.values()))
            text = wording(proof.OVERRULED, author=overrule.author, values=values)
            entries.append({"text": text, "reason": overrule.reason, "source": wording.place(where.file, where.place)})
        return {"texts": entries, "column": packed(overrule_of_rows(self._run, self._run.layers))}

    def _sentence(self, template: str, reading: str | None = None) -> str:
        """With `reading`, each name becomes that reading's own fact where it has one."""
        parts = PLACEHOLDER.split(template)
        own = [f"{reading}.{name}" if f"{reading}.{name}" in self._knowledge.facts else name for name in parts[1::2]]
        parts[1::2] = [f"{{{name}}}" for name in self._want(own)]
        return "".join(parts)

    def _want(self, names: Iterable[str]) -> list[str]:
        distinct = list(dict.fromkeys(names))
        self._wanted += distinct
        return distinct

"""The provenance graph of one row, built from the record of what fired.

Each edge runs from a conclusion to one of its grounds. A node's id is `<kind>:<name>`, and its kind is one of:

- `verdict`: the root, with an edge to each fact of the verdict and of every reading that was kept.
- `fact`: a `value`, None when unknown.
- `rule`: the rule that concluded a fact, with an edge to all that its premises test.
- `formula`: how the rule got a number, with its `arguments` in order (node ids, or plain numbers).
  Where the rule spells the arithmetic out, `formula` is "equation" and `equation` holds its text.
  A word goes in and comes out as its place, from 0, in the fact's list under `words`.
- `series`: a fact at every depth, as a formula that looks beyond one row saw it.
- `overrule`: under the verdict, a person's `verdict` with its `author` and `reason`. The facts stay the system's.
- `constant`, `cell`, `setting`, `assumption`, `position`, `note`: the leaves. A note of type `overlay`, under the
  verdict, names an entry of the user's overlay that touched it; a repair there took a reading from the row.
"""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

import networkx as nx
import numpy as np

from ...engine.core_plugs import PLUGS
from ...engine.givens import statements
from ...engine.inference import Inference, Value
from ...engine.well_run import Sheet, WellRun
from ...facts.logs import Hint, Note
from ...knowledge.base import LIMIT_PREFIX, Rule
from ...knowledge.language.equations import Equation
from ...knowledge.language.schema import Cited
from ...knowledge.language.syntax import Action, Call, Operand, Selection
from .notes import rows_touched, source_of
from .overlay_marks import overlay_notes
from .overrules import overrule_at, stated

if TYPE_CHECKING:
    Graph = nx.DiGraph[str]
else:
    Graph = nx.DiGraph

VERDICT = "verdict:"
OVERRULE = "overrule:"


def build_graph(run: WellRun, sheet: Sheet, row: int, of: str | None = None) -> Graph:
    """With `of`, that one fact or constant hangs from the root in place of the verdict's facts."""
    builder = _Builder(run, sheet, row)
    builder.graph.add_node(VERDICT, kind="verdict")
    builder.link(VERDICT, [builder.operand(name) for name in ([of] if of else verdict_facts(sheet.inference, row))])
    builder.link(VERDICT, () if of else builder.gap_notes())
    for entry, note in overlay_notes(run, sheet, row):
        builder.graph.add_node(f"note:{entry}", kind="note", name=entry, code="overlay", type="overlay", **note)
        builder.link(VERDICT, [f"note:{entry}"])
    if overrule := overrule_at(run, sheet, row):
        where = next(iter(overrule.verdict.values()))
        person = {"author": overrule.author, "reason": overrule.reason, "file": where.file, "place": where.place}
        person |= {"rock_name": overrule.rock_name} if overrule.rock_name else {}
        builder.graph.add_node(OVERRULE, kind="overrule", name="", verdict=dict(stated(overrule)), **person)
        builder.link(VERDICT, [OVERRULE])
    return builder.graph


def verdict_facts(inference: Inference, row: int) -> list[str]:
    """The row's known outputs and limits, and the facts of every reading that was kept."""
    return [name for name in inference.knowledge.verdict_facts if inference.value(name, row) is not None]


def limits_of(inference: Inference, row: int) -> list[str]:
    limits = inference.knowledge.document.limits
    return [name for name in limits if inference.value(LIMIT_PREFIX + name, row)]


def used_by(action: Action, inference: Inference, row: int) -> tuple[str, ...]:
    """The facts and constants that an action drew on in this row."""
    if isinstance(action, Selection):
        chosen = inference.value(action.selector, row)
        return (action.selector, *(fact for word, fact in action.choices if word == chosen))
    return action.names


def plain(value: Value) -> Any:
    """A value as JSON can hold it."""
    if isinstance(value, np.ndarray):
        return [None if cell != cell else cell for cell in value.tolist()] if value.ndim == 1 else [*map(plain, value)]
    if value is None or isinstance(value, float | str):
        return value
    return {column: plain(cells) for column, cells in value.items()}


def _cited(entry: Cited) -> dict[str, str]:
    return {"source": entry.source, "basis": entry.basis}


class _Builder:
    def __init__(self, run: WellRun, sheet: Sheet, row: int) -> None:
        self.graph = Graph()
        self._run = run
        self._knowledge = run.knowledge
        self._sheet = sheet
        self._logs = sheet.logs
        self._inference = sheet.inference
        self._row = row

    def link(self, node: str, grounds: Iterable[str]) -> None:
        self.graph.add_edges_from([(node, ground) for ground in grounds])

    def operand(self, name: str) -> str:
        constant = self._knowledge.constants.get(name)
        node = f"{'constant' if constant else 'fact'}:{name}"
        if node in self.graph:
            return node
        value = plain(self._inference.value(name, self._row))
        if constant:
            return self._add("constant", name, value=value, unit=constant.unit, **_cited(constant))
        self._add("fact", name, value=value, unit=self._knowledge.facts[name].unit)
        self.link(node, self._grounds(name))
        return node

    def _add(self, kind: str, name: str, **attributes: Any) -> str:
        self.graph.add_node(f"{kind}:{name}", kind=kind, name=name, **attributes)
        return f"{kind}:{name}"

    def _grounds(self, name: str) -> Iterator[str]:
        origin = self._inference.origin(name, self._row)
        default = self._knowledge.facts[name].default
        if origin == "given":
            yield self._given(name)
        elif rule := self._inference.rule(name, self._row):
            yield self._rule(rule)
            action = rule.actions[name]
            if isinstance(action, Call):
                yield self._formula(name, action)
            else:
                self.graph.nodes[f"fact:{name}"]["action"] = rule.text.then[name]
                yield from map(self.operand, used_by(action, self._inference, self._row))
        elif default:
            value = self.graph.nodes[f"fact:{name}"]["value"]
            node = self._add("assumption", name, value=value, **_cited(default))
            self.link(node, map(self.operand, self._knowledge.defaults[name].names))
            yield node

    def _rule(self, rule: Rule) -> str:
        node = f"rule:{rule.id}"
        if node not in self.graph:
            premises = [premise.text for premise in rule.premises]
            self._add("rule", rule.id, premises=premises, assumption=rule.text.assumption, **_cited(rule.text))
            self.link(node, [self.operand(name) for premise in rule.premises for name in premise.names])
        return node

    def _formula(self, name: str, call: Call) -> str:
        extent: dict[str, Any] = {}
        seen = self._inference
        if call.formula.scope != "row":
            start, stop = self._row, self._row + 1
            while seen.context:
                start, stop = int(seen.context.start[start]), int(seen.context.stop[stop - 1])
                seen = seen.context.inference
            extent = {"rows": [start, stop]}
        arguments = [self._argument(argument, seen if extent else None) for argument in call.arguments]
        if isinstance(call.formula, Equation):
            extent = {"equation": call.formula.text}
        facts = self._knowledge.facts
        words = {one: [*facts[one].values] for one in (name, *call.names) if one in facts and facts[one].values}
        extent |= {key: value for key, value in (("words", words), ("spelt", call.spelt)) if value}
        node = self._add("formula", name, formula=call.formula.name, arguments=arguments, **extent)
        self.link(node, [argument for argument in arguments if isinstance(argument, str)])
        return node

    def _argument(self, argument: Operand, whole: Inference | None) -> Operand:
        if not isinstance(argument, str):
            return argument
        fact = self._knowledge.facts.get(argument)
        if whole is None or fact is None or fact.kind == "table":
            return self.operand(argument)
        name = argument if whole is self._inference else f"{argument} (samples)"
        node = self._add("series", name, fact=argument, values=whole.numbers(argument), unit=fact.unit)
        # The row's own value shows how the series was got at every other depth.
        self.link(node, [self.operand(argument)])
        return node

    def _given(self, name: str) -> str:
        fact = self._knowledge.facts[name]
        value = self.graph.nodes[f"fact:{name}"]["value"]
        stated = statements(fact.setting, self._logs, self._run.well) if fact.setting else ()
        covering = [entry for entry, rows in stated if rows[self._row % len(rows)]]
        if covering:
            entry = covering[-1]
            where = {"file": entry.file, "place": entry.place, "from_header": isinstance(entry, Hint)}
            return self._add("setting", name, key=fact.setting, value=value, **where)
        if name in self._logs.curves:
            return self._cell(name, value)
        if name == PLUGS and (core := self._run.well.core):
            where = {"file": core.file.name, "column": "; ".join(core.headings), "file_unit": ""}
            node = self._add("cell", name, value=value, lines=[min(core.lines), max(core.lines)], **where)
            self._link_notes(node, name, core.file.name)
            return node
        node = self._add("position", name, value=value)
        bearing = ((at, note) for at, note in enumerate(self._logs.notes) if note.concerns_place(name))
        self.link(node, [self._note(at, note) for at, note in bearing])
        return node

    def _cell(self, name: str, value: Any) -> str:
        curve, start, stop, is_mean = source_of(self._run, self._sheet, name)
        span, averaged = slice(int(start[self._row]), int(stop[self._row])), dict[str, Any]()
        if is_mean:
            averaged = {"samples": span.stop - span.start, "average": self._knowledge.facts[name].average}
        file, column, file_unit = curve.origin((span.start + span.stop) // 2)
        lines = curve.lines[span][curve.lines[span] > 0]
        node = self._add(
            "cell",
            name,
            value=value,
            file=file,
            column=column,
            file_unit=file_unit,
            lines=[int(lines.min()), int(lines.max())] if lines.size else [],
            **averaged,
        )
        self._link_notes(node, name, file)
        return node

    def _link_notes(self, node: str, name: str, file: str) -> None:
        self.link(node, [self._note(at, note) for at, note in self._notes_on(name, file)])

    def gap_notes(self) -> Iterator[str]:
        """The repairs that left the row without a reading. No rule drew on it, so they hang from the verdict."""
        for name, curve in self._logs.curves.items():
            if name in self._knowledge.facts and self._inference.origin(name, self._row) != "given":
                notes = self._notes_on(name, curve.file)
                yield from (self._note(at, note) for at, note in notes if note.lines and name in note.curves)

    def _notes_on(self, name: str, file: str) -> Iterator[tuple[int, Note]]:
        own = slice(self._row, self._row + 1)
        for at, note in enumerate(self._logs.notes):
            is_local = note.lines and name in self._logs.curves
            if note.concerns(name, file) and (not is_local or rows_touched(self._run, self._sheet, name, note, own)[0]):
                yield at, note

    def _note(self, index: int, note: Note) -> str:
        text = {"en": note.en, "ru": note.ru}
        return self._add("note", str(index), code=note.code, type=note.kind, file=note.file, place=note.place, **text)

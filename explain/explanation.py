"""One row's explanation, as text or as data."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import asdict
from functools import cached_property
from typing import Any

import numpy as np

from ..engine.inference import Inference
from ..engine.well_run import Sheet, WellRun
from ..facts.errors import Both, InputError, did_you_mean
from ..knowledge.language.schema import Language, Text
from ..knowledge.language.style import load_style
from ..knowledge.methods.verdict import balance
from .provenance.balance import Balance, balance_data, balance_text, balances
from .provenance.exports import to_dot, to_prov
from .provenance.graph import VERDICT, Graph, build_graph, limits_of, plain
from .provenance.overrules import consequences_at, following, in_place_of_system, overrule_at, overruled_summary, stated
from .provenance.proof import Prover, Step
from .questions.confidence import confidence, confidence_sentence
from .questions.goals import wanted_by
from .questions.nearest_change import ChangeFinder
from .questions.steps import Steps
from .questions.what_if import WhatIf
from .questions.why_not import WhyNot
from .tables import basis_column, beside_summary, zone_names
from .wording import BASIS, Wording, capitalised
from .wording.argument import Argument, Statement, argue
from .wording.layout import paragraph, section
from .wording.phrases import phrases

_OVERRULED = Text(
    en="{verdict} The reason given: {reason}\nThe system's own verdict and reasoning follow.",
    ru="{verdict} Обоснование: {reason}\nДалее — собственное заключение системы и его обоснование.",
)
_RIVAL = Text(en="The rival reading is {rival}.", ru="Конкурирующий вариант — {rival}.")
_OTHERS = Text(en="Also kept: {readings}.", ru="Не исключены также варианты: {readings}.")
_BASIS = Text(en="basis", ru="основание")
_LIMITS = Text(en="Limits", ru="Ограничения")
_ASSUMED = Text(en="Assumed", ru="Принято")
_REPAIRED = Text(en="Repaired in the input", ru="Исправлено во входных данных")
_SOURCES = Text(en="Sources", ru="Источники")
_PROOF = Text(en="Proof", ru="Доказательство")
_SEE = {
    "above": Text(en="see above", ru="см. выше"),
    "below": Text(en="see below", ru="см. ниже"),
    "apart": Text(en="--of {name} unfolds it", ru="подробнее: --of {name}"),
}
_FOLLOWS = Text(en="From that follows: {results}.", ru="Отсюда следует: {results}.")
_ODDS = ("status", "probability")
_STANDING = ("group", "variant", "porosity_error", "status")


class Explanation:
    """Why a layer or a depth sample got its verdict. `str()` gives the text."""

    def __init__(self, run: WellRun, sheet: Sheet, row: int, language: Language = "en") -> None:
        self._run = run
        self._sheet = sheet
        self._row = row
        self._wording = Wording.of(run, language)

    @cached_property
    def graph(self) -> Graph:
        """The provenance graph, a `networkx.DiGraph` whose edges run from conclusions to their grounds."""
        return build_graph(self._run, self._sheet, self._row)

    def __str__(self) -> str:
        return self.text()

    def __repr__(self) -> str:
        return self.text()

    def text(self, proof: bool = False, *, of: str | None = None) -> str:
        """The argument in prose; with `proof`, also every step down to the readings and constants.

        With `of`, the name of a fact such as "porosity", the verdict and then the proof of that fact alone.
        A fact that rests on solved volumes is proved by their balance, and the solver's own workings stay folded.
        """
        argument, wording = self._argument, self._wording
        notes = _Footnotes(wording)
        head = [argument.title, argument.summary, self._standing()]
        if overrule := overrule_at(self._run, self._sheet, self._row):
            verdict = " ".join(filter(None, (overruled_summary(wording, overrule), self._consequences())))
            head[1:1] = wording(_OVERRULED, verdict=verdict, reason=overrule.reason).split("\n")
        blocks = ["\n".join(map(paragraph, head))]
        if of is not None:
            graph = build_graph(self._run, self._sheet, self._row, self._provable(of))
            balanced = balance_text(self._balances, wording) if f"fact:{balance.SOLUTION}" in graph else ""
            folded = {*load_style().folded} - {of} if balanced else set()
            proved = self._proof(Prover(wording, self._sheet.inference, self._row, graph, folded))
            return "\n\n".join(filter(None, (blocks[0], balanced, proved)))
        blocks.append(paragraph(" ".join(map(notes.mark, argument.reasons))))
        rivals = [wording(_RIVAL, rival=argument.rival)] if argument.rival else []
        rivals += map(notes.mark, argument.rival_reasons)
        rivals += [wording(_OTHERS, readings="; ".join(argument.other_readings))] if argument.other_readings else []
        blocks.append(paragraph(" ".join(rivals)))
        blocks += [balance_text(self._balances, wording), paragraph(self._sensitivity)]
        for heading, statements in (
            (_LIMITS, argument.limits),
            (_ASSUMED, argument.assumptions),
            (_REPAIRED, argument.repairs),
        ):
            blocks.append(section(wording(heading), [paragraph(notes.mark(s), "  - ") for s in statements]))
        blocks.append(section(wording(_SOURCES), notes.lines()))
        if proof:
            blocks.append(self._proof(self._prover))
        return "\n\n".join(block for block in blocks if block)

    def to_dict(self) -> dict[str, Any]:
        """The verdict, the argument, the balance and the graph as plain data."""
        inference, row = self._sheet.inference, self._row
        verdict = {name: plain(inference.value(name, row)) for name in self._run.knowledge.outputs}
        verdict |= {"basis": basis_column(inference)[row], "limits": limits_of(inference, row)}
        verdict["confidence"] = None if np.isnan(self._confidence) else self._confidence
        told: dict[str, Any] = {"verdict": verdict, "sensitivity": self._sensitivity}
        if overrule := overrule_at(self._run, self._sheet, row):
            after = self._following
            theirs: dict[str, Any] = {**consequences_at(self._run, self._sheet, row, after)}
            if self._run.knowledge.overrule_inlets:
                theirs |= {"basis": basis_column(after)[0], "limits": limits_of(after, 0)}
            theirs |= in_place_of_system(self._run, overrule)
            told |= {"verdict": verdict | theirs, "system_verdict": verdict}
            told["overrule"] = {"author": overrule.author, "reason": overrule.reason, "verdict": stated(overrule)}
            told["overrule"] |= {"rock_name": overrule.rock_name} if overrule.rock_name else {}
        nodes = [
            {"id": node, **data, **({"values": plain(data["values"])} if "values" in data else {})}
            for node, data in self.graph.nodes(data=True)
        ]
        edges = [{"source": source, "target": target} for source, target in self.graph.edges]
        told |= asdict(self._argument) | {"balance": balance_data(self._balances)}
        return {**told, "graph": {"nodes": nodes, "edges": edges}}

    def to_json(self) -> str:
        return json.dumps(self.to_dict(), ensure_ascii=False, indent=2, allow_nan=False)

    def to_prov(self) -> str:
        """The graph as W3C PROV-JSON."""
        return to_prov(self.graph, self._label, self._run, self._sheet, self._row)

    def to_dot(self) -> str:
        """The graph in Graphviz's DOT language."""
        return to_dot(self.graph, self._label)

    def steps(self) -> str:
        """The forward chain, firing by firing: what was known, which rule fired over which, and what it added."""
        return Steps(self._wording, self._sheet, self._row, self.graph).text()

    def why_not(self, reading: str) -> WhyNot:
        """Why the verdict is not this lithology, admixture, pore type or group, and what would make it so."""
        wanted = wanted_by(self._sheet.inference, reading)
        return WhyNot(self._run, self._sheet, self._row, self._wording, wanted, self._finder)

    def what_if(self, changes: Mapping[str, object] | None = None, /, **more: object) -> WhatIf:
        """The verdict with other readings, settings or constants: `density=2.55`, or `{"neutron.tool": "cnl"}`."""
        return WhatIf(self._run, self._sheet, self._row, self._wording, {**(changes or {}), **more})

    @cached_property
    def _balances(self) -> list[Balance]:
        return balances(self._run, self._sheet, np.array([self._row]))

    @cached_property
    def _following(self) -> Inference:
        return following(self._run, self._sheet, np.array([self._row]))

    @cached_property
    def _confidence(self) -> float:
        return float(confidence(self._sheet.inference, self._run.draws, np.array([self._row]))[0])

    @cached_property
    def _sensitivity(self) -> str:
        return confidence_sentence(self._wording, self._sheet.inference, self._row, self._confidence)

    @cached_property
    def _finder(self) -> ChangeFinder:
        return ChangeFinder(self._run, self._sheet, self._row)

    @cached_property
    def _prover(self) -> Prover:
        return Prover(self._wording, self._sheet.inference, self._row, self.graph)

    def _label(self, node: str) -> str:
        return (
            f"{self._argument.title}: {self._argument.summary}" if node == VERDICT else self._prover.describe(node).text
        )

    @cached_property
    def _argument(self) -> Argument:
        zone = zone_names(self._run, self._sheet.logs)[self._row]
        return argue(self._wording, self._sheet, self._row, self.graph, zone)

    def _consequences(self) -> str:
        wording, changed = self._wording, consequences_at(self._run, self._sheet, self._row, self._following)
        main = [name for name in load_style().proof if changed.get(name) is not None and name not in _ODDS]
        leading = [*main, *(name for name in changed if self._run.knowledge.facts[name].headline)]
        told = [f"{wording.label(name)}: {wording.value(name, changed[name])}" for name in leading]
        return wording(_FOLLOWS, results="; ".join(told)) if told else ""

    def _standing(self) -> str:
        wording, inference = self._wording, self._sheet.inference
        values = ((name, inference.value(name, self._row)) for name in _STANDING)
        parts = [f"{wording.label(name)}: {wording.value(name, value)}" for name, value in values if value is not None]
        if "probability" in inference.winners and isinstance(
            chance := inference.value("probability", self._row), float
        ):
            parts.insert(0, f"{phrases(wording.language)['probability']}: {wording.probability(chance)}")
        parts += beside_summary(wording, inference, self._row)
        parts.append(f"{wording(_BASIS)}: {wording(BASIS[basis_column(inference)[self._row]])}")
        return capitalised(" · ".join(parts))

    def _provable(self, name: str) -> str:
        knowledge = self._run.knowledge
        if name not in knowledge.facts and name not in knowledge.constants:
            remedy = did_you_mean(
                name,
                [*knowledge.facts],
                otherwise=Both(
                    "Name one that rules conclude, such as porosity",
                    "Укажите факт, который выводят правила, например porosity",
                ),
            )
            raise InputError(
                None,
                None,
                Both(f"there is no fact '{name}' to prove", f"нет факта «{name}», который можно доказать"),
                remedy,
            )
        return name

    def _proof(self, prover: Prover) -> str:
        return section(self._wording(_PROOF), [line for step in prover.proof() for line in self._lines(step, 1)])

    def _lines(self, step: Step, depth: int) -> Iterator[str]:
        text, name = step.text, step.node.partition(":")[2]
        text += "" if step.unfolded == "here" else f" ({self._wording(_SEE[step.unfolded], name=name)})"
        text += f" — {step.reason}" if step.reason else ""
        yield "  " * depth + text + (f" [{step.source}]" if step.source else "")
        if step.working:
            yield from ("  " * (depth + 1) + line for line in (f"= {step.working}", *step.cells))
        for ground in step.grounds:
            yield from self._lines(ground, depth + 1)


class _Footnotes:
    def __init__(self, wording: Wording) -> None:
        self._wording = wording
        self._notes: list[str] = []

    def mark(self, statement: Statement) -> str:
        if statement.basis is None:
            return statement.text
        name = statement.subject.partition(":")[2]
        self._notes.append(f"{statement.source} · {self._wording(BASIS[statement.basis])} · {name}")
        return f"{statement.text}\u00a0[{len(self._notes)}]"

    def lines(self) -> list[str]:
        return [f"  [{number}] {note}" for number, note in enumerate(self._notes, start=1)]

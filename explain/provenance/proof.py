"""The provenance graph as a proof that unfolds: each fact, the reason for it, and its grounds below."""

from collections import deque
from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Any, Literal

from ...engine.inference import Inference
from ...knowledge.language.formulas import registry
from ...knowledge.language.schema import Cited
from ...knowledge.language.style import load_style
from ...knowledge.language.syntax import Call
from ..wording import BASIS, UNKNOWN, Wording, capitalised
from .graph import VERDICT, Graph
from .overrules import spoken
from .proof_phrases import ASSUMED, CELL, LINE, LINES, MEAN, NO_CELL, OVERRULED, POSITION, SERIES, SETTING
from .table_cells import cells_used
from .working import Working


@dataclass
class Step:
    node: str
    text: str
    """What holds."""
    reason: str = ""
    source: str = ""
    grounds: list["Step"] = field(default_factory=list)
    working: str = ""
    """Its arithmetic, with the numbers in it."""
    cells: list[str] = field(default_factory=list)
    """The part of each table that the arithmetic drew on."""
    unfolded: Literal["here", "above", "below", "apart"] = "here"


class Prover:
    def __init__(
        self, wording: Wording, inference: Inference, row: int, graph: Graph, folded: Collection[str] = ()
    ) -> None:
        """The `folded` facts are given without their grounds."""
        self._folded = {f"fact:{name}" for name in folded}
        self._wording = wording
        self._knowledge = wording.knowledge
        self._inference = inference
        self._row = row
        self._graph = graph

    def proof(self) -> list[Step]:
        """The leading facts first. Each unfolds along what its value came from; what a rule only tests comes later."""
        roots = self._graph[VERDICT]
        waiting = deque([*(node for name in load_style().proof if (node := f"fact:{name}") in roots), *roots])
        seen: set[str] = set()
        steps = []
        while waiting:
            if (node := waiting.popleft()) not in seen:
                steps.append(self._unfold(node, seen, waiting))
        return steps

    def _unfold(self, node: str, seen: set[str], waiting: deque[str], tested: bool = False) -> Step:
        step, data = self.describe(node), self._graph.nodes[node]
        if data["kind"] == "fact" and not self._graph[node]:
            return step
        if node in self._folded:
            return Step(node, step.text, unfolded="apart")
        if node in seen:
            return Step(node, step.text, unfolded="above")
        if tested and data["kind"] == "fact":
            waiting.append(node)
            return Step(node, step.text, unfolded="below")
        seen.add(node)
        if step.working:
            working = self._working(data["name"])
            step.working = working.text(self._wording(UNKNOWN), working.digits_needed())
            step.cells = cells_used(working, self._wording(NO_CELL))
        step.grounds = [self._unfold(ground, seen, waiting, data["kind"] == "rule") for ground in self._graph[node]]
        return step

    def _working(self, name: str) -> Working:
        rule = self._inference.rule(name, self._row)
        call = rule and rule.actions[name]
        assert isinstance(call, Call)
        return Working(name, call, self._inference, self._row)

    def describe(self, node: str) -> Step:
        """One node in words, without its grounds."""
        data = self._graph.nodes[node]
        wording, name = self._wording, data["name"]
        match data["kind"]:
            case "fact":
                return Step(node, self._valued(name))
            case "constant":
                return self._cited(node, self._valued(name), "", self._knowledge.constants[name])
            case "rule":
                text = self._knowledge.rules[name].text
                return self._cited(node, name, wording.sentence(text.because, self._inference, self._row), text)
            case "assumption":
                default = self._knowledge.facts[name].default
                assert default
                return self._cited(node, wording(ASSUMED), wording(default), default)
            case "formula" if "equation" in data:
                return Step(node, data["equation"], working=self._working(name).text(wording(UNKNOWN)))
            case "formula" if "spelt" in data:
                return Step(node, data["spelt"])
            case "formula":
                names = (a.partition(":")[2] if isinstance(a, str) else f"{a:g}" for a in data["arguments"])
                description = registry()[data["formula"]].description if wording.language == "en" else ""
                working = self._working(name).text(wording(UNKNOWN))
                return Step(node, f"{data['formula']}({', '.join(names)})", description, working=working)
            case "series":
                return Step(node, wording(SERIES, label=wording.label(data["fact"]), size=len(data["values"])))
            case "cell":
                return Step(node, self._cell(data))
            case "setting":
                return Step(node, wording(SETTING, key=data["key"], where=wording.place(data["file"], data["place"])))
            case "overrule":
                rock_name = data.get("rock_name")
                values = ", ".join(spoken(wording, fact, value, rock_name) for fact, value in data["verdict"].items())
                said = wording(OVERRULED, author=data["author"], values=values)
                return Step(node, said, data["reason"], wording.place(data["file"], data["place"]))
            case "note":
                return Step(node, wording.note(data[wording.language], data["file"], data["place"]))
        return Step(node, wording(POSITION))

    def _valued(self, name: str) -> str:
        """A constant stays as its source gives it."""
        wording = self._wording if name in self._knowledge.facts else self._wording.standard
        return (
            f"{capitalised(wording.label(name))}: {wording.in_both_units(name, self._inference.value(name, self._row))}"
        )

    def _cited(self, node: str, text: str, reason: str, cited: Cited) -> Step:
        wording = self._wording
        reason = f"{reason} {wording(cited.how)}".strip() if cited.how else reason
        return Step(node, text, reason, f"{wording.citation(cited)} · {wording(BASIS[cited.basis])}")

    def _cell(self, data: dict[str, Any]) -> str:
        wording, lines = self._wording, ""
        if data["lines"]:
            first, last = data["lines"]
            lines = wording(LINE if first == last else LINES, first=first, last=last)
        mean = wording(MEAN[data["average"]], samples=data["samples"]) if "samples" in data else ""
        return wording(CELL, file=data["file"], column=data["column"], lines=lines) + mean

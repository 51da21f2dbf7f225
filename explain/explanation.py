"""One row's explanation, as text or as data."""

import json
import textwrap
from collections.abc import Iterator
from dataclasses import asdict
from functools import cached_property
from typing import Any

from ..engine.well_run import Sheet, WellRun
from ..knowledge.schema import Language, Text
from .argument import Argument, Statement, argue
from .graph import Graph, build_graph, limits_of, plain
from .proof import Prover, Step
from .tables import basis_column
from .wording import BASIS, Wording, capitalised

_WIDTH = 100
_RIVAL = Text(en="The rival reading is {rival}.", ru="Конкурирующий вариант — {rival}.")
_OTHERS = Text(en="Also kept: {readings}.", ru="Сохранены также: {readings}.")
_BASIS = Text(en="basis", ru="основание")
_LIMITS = Text(en="Limits", ru="Ограничения")
_ASSUMED = Text(en="Assumed", ru="Принято")
_REPAIRED = Text(en="Repaired in the input", ru="Исправлено во входных данных")
_SOURCES = Text(en="Sources", ru="Источники")
_PROOF = Text(en="Proof", ru="Доказательство")
_ABOVE = Text(en="see above", ru="см. выше")
_STANDING = ("group", "variant", "porosity_error", "status")


class Explanation:
    """Why a layer or a depth sample got its verdict. `str()` gives the text."""

    def __init__(self, run: WellRun, sheet: Sheet, row: int, language: Language = "en") -> None:
        self._run = run
        self._sheet = sheet
        self._row = row
        self._wording = Wording(run.knowledge, language)

    @cached_property
    def graph(self) -> Graph:
        """The provenance graph, a `networkx.DiGraph` whose edges run from conclusions to their grounds."""
        return build_graph(self._run, self._sheet, self._row)

    def __str__(self) -> str:
        return self.text()

    def __repr__(self) -> str:
        return self.text()

    def text(self, proof: bool = False) -> str:
        """The argument in prose; with `proof`, also every step down to the readings and constants."""
        argument, wording = self._argument, self._wording
        notes = _Footnotes(wording)
        blocks = [f"{argument.title}\n{_wrap(argument.summary)}\n{_wrap(self._standing())}"]
        blocks.append(_wrap(" ".join(map(notes.mark, argument.reasons))))
        rivals = [wording(_RIVAL, rival=argument.rival)] if argument.rival else []
        rivals += map(notes.mark, argument.rival_reasons)
        rivals += [wording(_OTHERS, readings="; ".join(argument.other_readings))] if argument.other_readings else []
        blocks.append(_wrap(" ".join(rivals)))
        for heading, statements in (
            (_LIMITS, argument.limits),
            (_ASSUMED, argument.assumptions),
            (_REPAIRED, argument.repairs),
        ):
            blocks.append(_section(wording(heading), [_wrap(notes.mark(s), "  - ") for s in statements]))
        blocks.append(_section(wording(_SOURCES), notes.lines()))
        if proof:
            blocks.append(_section(wording(_PROOF), [line for step in self._proof() for line in self._lines(step, 1)]))
        return "\n\n".join(block for block in blocks if block)

    def to_dict(self) -> dict[str, Any]:
        """The verdict, the argument and the graph as plain data."""
        inference, row = self._sheet.inference, self._row
        outputs = (name for name, fact in self._run.knowledge.facts.items() if fact.output)
        verdict = {name: plain(inference.value(name, row)) for name in outputs}
        verdict |= {"basis": basis_column(inference)[row], "limits": limits_of(inference, row)}
        nodes = [
            {"id": node, **data, **({"values": plain(data["values"])} if "values" in data else {})}
            for node, data in self.graph.nodes(data=True)
        ]
        edges = [{"source": source, "target": target} for source, target in self.graph.edges]
        return {"verdict": verdict, **asdict(self._argument), "graph": {"nodes": nodes, "edges": edges}}

    def to_json(self) -> str:
        return json.dumps(self.to_dict(), ensure_ascii=False, indent=2, allow_nan=False)

    @cached_property
    def _argument(self) -> Argument:
        return argue(self._wording, self._sheet, self._row, self.graph)

    def _proof(self) -> list[Step]:
        return Prover(self._wording, self._sheet.inference, self._row, self.graph).proof()

    def _standing(self) -> str:
        wording, inference = self._wording, self._sheet.inference
        values = ((name, inference.value(name, self._row)) for name in _STANDING)
        parts = [f"{wording.label(name)}: {wording.value(name, value)}" for name, value in values if value is not None]
        parts.append(f"{wording(_BASIS)}: {wording(BASIS[basis_column(inference)[self._row]])}")
        return capitalised(" · ".join(parts))

    def _lines(self, step: Step, depth: int) -> Iterator[str]:
        text = f"{step.text} ({self._wording(_ABOVE)})" if step.repeated else step.text
        text += f" — {step.reason}" if step.reason else ""
        yield "  " * depth + text + (f" [{step.source}]" if step.source else "")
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


def _wrap(text: str, bullet: str = "") -> str:
    wrapped = textwrap.fill(
        text, _WIDTH, initial_indent=bullet, subsequent_indent=" " * len(bullet), break_on_hyphens=False
    )
    return wrapped.replace("\u00a0", " ")


def _section(heading: str, lines: list[str]) -> str:
    return "\n".join([heading, *lines]) if lines else ""

"""Forward chaining: the whole rule base as one experta engine, for one row. It defines what the rules mean.

Given facts are declared, rules fire from the agenda, and their conclusions are declared and fire further rules.
A rule may ask that a fact be unknown, and a formula may take an unknown one, so salience holds a rule back until
nothing that it uses can still be concluded. Among the rules for one fact salience follows priority, and the default
comes last. The first to fire settles the fact, which takes its rivals off the agenda.

It shares the parsed rules and the formulas with the array engine, and none of its reasoning.
"""

import heapq
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from graphlib import TopologicalSorter
from typing import Any, NamedTuple

import numpy as np

from ..knowledge.base import KnowledgeBase, Rule
from ..knowledge.language.errors import KnowledgeError
from ..knowledge.language.schema import STAGES
from ..knowledge.language.syntax import Action, Call, Comparison, Copy, Operand, Premise, Presence, Word
from .experta_shell import ChainShell, Condition, Link
from .inference import Value
from .premises import TIE

WellResults = Callable[[Call], Value]
"""This row's result of a formula that sees the whole well."""

_SIGNS = {"<": (-1,), "<=": (-1, 0), ">=": (0, 1), ">": (1,)}


@dataclass(frozen=True)
class Firing:
    fact: str
    value: Value
    rule: Rule | None
    """None where the fact took its default."""
    rivals: tuple[Rule, ...]
    """The other rules for this fact that were on the agenda."""

    @property
    def is_on_trust(self) -> bool:
        """Whether its value is that of a formula over the whole well, which one row cannot check."""
        action = self.rule.actions[self.fact] if self.rule else None
        return isinstance(action, Call) and action.formula.scope != "row"


@dataclass(frozen=True)
class Chain:
    given: Mapping[str, Value]
    firings: Mapping[str, Firing]
    """By fact, in the order of firing."""

    def value(self, name: str) -> Value:
        value = self.firings[name].value if name in self.firings else self.given.get(name)
        return value if _is_known(value) else None

    def rule(self, name: str) -> Rule | None:
        return self.firings[name].rule if name in self.firings else None


def run_chain(knowledge: KnowledgeBase, given: Mapping[str, Value], well_results: WellResults) -> Chain:
    """Raises KnowledgeError where rules of equal priority both hold and disagree."""
    shell, conclusions = _compiled(knowledge)
    firings: dict[str, Firing] = {}

    def conclude(place: int, rival_places: list[int], memory: Mapping[str, Value]) -> Any:
        conclusion = conclusions[place]
        if not isinstance(conclusion, _Conclusion):
            return tuple(memory[name] for name in conclusion)
        name, rule, action = conclusion
        others = (conclusions[other] for other in rival_places)
        rivals = tuple(other.rule for other in others if isinstance(other, _Conclusion) and other.rule)
        for rival in rivals:
            if rule and rival.priority == rule.priority and rival.actions[name] != action:
                raise KnowledgeError(
                    rule.id,
                    f"it and {rival.id} both hold and disagree on {name}",
                    f"это правило и {rival.id} сработали вместе и дают разные значения {name}",
                )
        firings[name] = Firing(name, _Actor(knowledge, memory, well_results).act(name, action), rule, rivals)
        return firings[name].value

    known = {name: value for name, value in given.items() if _is_known(value)}
    with np.errstate(all="ignore"):
        shell.chain(known, conclude)
    return Chain(known, firings)


class _Conclusion(NamedTuple):
    fact: str
    rule: Rule | None
    action: Action


@lru_cache(maxsize=4)
def _compiled(knowledge: KnowledgeBase) -> tuple[ChainShell, list[_Conclusion | tuple[str, ...]]]:
    """The engine, and what each link concludes: a fact, or the values of facts that a premise reads together."""
    contenders: dict[str, list[_Conclusion]] = {name: [] for name in knowledge.facts}
    for rule in sorted(knowledge.rules.values(), key=lambda rule: (-rule.priority, rule.id)):
        for name, action in rule.actions.items():
            contenders[name].append(_Conclusion(name, rule, action))
    for name, action in knowledge.defaults.items():
        contenders[name].append(_Conclusion(name, None, action))

    premises = dict.fromkeys(premise for rule in knowledge.rules.values() for premise in rule.premises)
    conditions = {premise: _condition(premise, knowledge) for premise in premises}
    together = [*dict.fromkeys(c.subject for c in conditions.values() if isinstance(c.subject, tuple))]
    links = [Link(names, tuple(Condition(name, _is_known) for name in names), 0) for names in together]
    ranked = [conclusion for name in _strata(knowledge, contenders) for conclusion in contenders[name]]
    for rank, conclusion in enumerate(ranked, start=1):
        asked = conclusion.rule.premises if conclusion.rule else ()
        links.append(Link(conclusion.fact, tuple(conditions[premise] for premise in asked), -rank))
    return ChainShell(links), [*together, *ranked]


def _strata(knowledge: KnowledgeBase, contenders: Mapping[str, list[_Conclusion]]) -> Iterator[str]:
    """Each fact after all that its rules use; otherwise by stage, and then as the rules are written."""
    written = {rule: place for place, rule in enumerate(knowledge.rules.values())}
    sorter: TopologicalSorter[str] = TopologicalSorter()
    turn = {}
    for place, (name, conclusions) in enumerate(contenders.items()):
        rules = [conclusion.rule for conclusion in conclusions if conclusion.rule]
        parts = (part for rule in rules for part in (*rule.premises, rule.actions[name]))
        sorter.add(name, *(used for part in parts for used in part.names if used in contenders))
        earliest = min(((STAGES.index(r.text.stage or STAGES[0]), written[r]) for r in rules), default=(-1, -1))
        turn[name] = (*earliest, place, name)
    sorter.prepare()
    ready: list[tuple[int, int, int, str]] = []
    while sorter.is_active():
        for name in sorter.get_ready():
            heapq.heappush(ready, turn[name])
        name = heapq.heappop(ready)[-1]
        sorter.done(name)
        yield name


def _condition(premise: Premise, knowledge: KnowledgeBase) -> Condition:
    """A premise on several facts tests their values together, which are declared once all of them are known."""
    if isinstance(premise, Presence):
        return Condition(premise.fact, _is_known, absent=not premise.known)
    facts = tuple(name for name in premise.names if name in knowledge.facts)

    def holds(held: Any) -> bool:
        values = held if len(facts) != 1 else (held,)
        if None in values:
            return False
        if isinstance(premise, Comparison):
            memory = dict(zip(facts, values, strict=True))
            left, right = (_operand(knowledge, memory, side) for side in (premise.left, premise.right))
            return (0 if abs(left - right) <= TIE else 1 if left > right else -1) in _SIGNS[premise.operator]
        return (values in premise.allowed) != absent

    # `a is not x` holds unless a is known to be x.
    absent = not isinstance(premise, Comparison) and premise.holds_when_unknown
    return Condition(facts[0] if len(facts) == 1 else facts, holds, absent)


def _is_known(value: Value) -> bool:
    return not np.isnan(value[0]) if isinstance(value, np.ndarray) else value is not None


def _operand(knowledge: KnowledgeBase, memory: Mapping[str, Value], operand: Operand) -> Any:
    if not isinstance(operand, str):
        return operand
    if operand in knowledge.constants:
        return knowledge.tables.get(operand, knowledge.constants[operand].value)
    return memory.get(operand)


class _Actor(NamedTuple):
    knowledge: KnowledgeBase
    memory: Mapping[str, Value]
    well_results: WellResults

    def act(self, name: str, action: Action) -> Value:
        if isinstance(action, Word):
            return action.word
        if isinstance(action, Call):
            value = self._call(action) if action.formula.scope == "row" else self.well_results(action)
            words = [*self.knowledge.facts[name].values]
            return words[int(value)] if words and isinstance(value, float) else value
        if isinstance(action, Copy):
            return self._copy(name, action.operand)
        chosen = next((fact for word, fact in action.choices if word == self.memory.get(action.selector)), None)
        return None if chosen is None else self._copy(name, chosen)

    def _copy(self, name: str, operand: Operand) -> Value:
        value: Value = _operand(self.knowledge, self.memory, operand)
        return self.knowledge.facts[name].word_for(value) if isinstance(value, str) else value

    def _call(self, call: Call) -> Value:
        """A formula takes each fact as a column, here of one row, and a word as its place among the words."""
        passed: list[Any] = []
        for operand in call.arguments:
            value, fact = _operand(self.knowledge, self.memory, operand), self.knowledge.facts.get(str(operand))
            if fact and isinstance(value, str):
                passed.append(np.array([[*fact.values].index(value)], dtype=float))
            elif fact and fact.kind != "table":
                passed.append(np.array([np.nan if value is None else value]))
            elif value is None:
                return None
            else:
                passed.append(value if isinstance(value, Mapping) else np.float64(value))
        result = call.formula.function(*passed)
        if isinstance(result, Mapping):
            return result
        cell = np.atleast_1d(np.asarray(result, dtype=float))[0]
        if cell.ndim:
            return np.where(np.isinf(cell), np.nan, cell)
        return float(cell) if np.isfinite(cell) else None

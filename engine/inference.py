"""Settling every fact for every row, and the record of what settled it.

A fact is settled once, after all the facts that its rules use: by what was given, else by the rule
that fires, else by its default.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from ..facts.blocking import span_means
from ..knowledge.base import KnowledgeBase, Rule
from ..knowledge.errors import KnowledgeError
from ..knowledge.formulas import Scope, Table
from ..knowledge.language import Action, Call, Copy, Operand, Premise, Word
from . import columns
from .columns import UNKNOWN, Column, Rows
from .contest import Firings, Outcome, Referee, by_group, contest_of
from .premises import can_be_told, holds

Origin = Literal["given", "rule", "default"]
Value = float | str | Table | Column | None


@dataclass(frozen=True)
class Context:
    """The wider run that answers formulas of these scopes: row i stands for its rows start[i] to stop[i]."""

    inference: "Inference"
    start: Rows
    stop: Rows
    scopes: tuple[Scope, ...]


class Inference:
    def __init__(
        self,
        knowledge: KnowledgeBase,
        size: int,
        given: Mapping[str, Column],
        given_tables: Sequence[Table] = (),
        context: Context | None = None,
        referee: Referee = by_group,
        only: Iterable[str] | None = None,
    ) -> None:
        """Run the rule base, or with `only` as much of it as those facts need.

        A given table fact holds positions in `given_tables`.
        """
        self.knowledge = knowledge
        self.size = size
        self.given = given
        self.given_tables = given_tables
        self.context = context
        self.tables = [*given_tables, *knowledge.tables.values()]
        """Those given, then the rule base's, then those that formulas have made."""
        self.values: dict[str, Column] = {}
        self.winners: dict[str, Column] = {}
        """For each fact, the position in `knowledge.rules_for` of the rule that concluded it, or UNKNOWN."""
        self._wide_results: dict[Call, Column] = {}
        self._referee = referee
        self._last_firings: tuple[tuple[Rule, ...], Firings] | None = None
        with np.errstate(all="ignore"):
            for name in knowledge.order if only is None else knowledge.needed_for(only):
                self._settle(name)
        self._last_firings = None

    def column(self, operand: Operand) -> Column:
        """A fact, a constant or a number as a column, which is of length 1 where all rows agree."""
        if not isinstance(operand, str):
            return np.array([operand])
        if operand in self.values:
            return self.values[operand]
        if operand in self.knowledge.tables:
            return columns.codes([len(self.given_tables) + list(self.knowledge.tables).index(operand)])
        return np.array([self.knowledge.constants[operand].value])

    def numbers(self, name: str) -> Column:
        """A numeric fact for every row, NaN where unknown."""
        return columns.spread_to(self.column(name), self.size)

    def words(self, name: str) -> Column:
        """A word fact for every row, "" where unknown."""
        return np.array([*self.knowledge.facts[name].values, ""], dtype=object)[self.numbers(name)]

    def value(self, operand: Operand, row: int) -> Value:
        cell = _cell(self.column(operand), row)
        if not columns.is_known(cell)[0]:
            return None
        if cell.dtype.kind == "f":
            return cell[0] if cell.ndim == 2 else float(cell[0])
        fact = self.knowledge.facts.get(str(operand))
        position = int(cell[0])
        return list(fact.values)[position] if fact and fact.values else self.tables[position]

    def rule(self, name: str, row: int) -> Rule | None:
        """The rule that concluded a fact in a row."""
        winner = int(_cell(self.winners[name], row)[0])
        return None if winner == UNKNOWN else self.knowledge.rules_for[name][winner]

    def origin(self, name: str, row: int) -> Origin | None:
        if name in self.given and columns.is_known(_cell(self.given[name], row))[0]:
            return "given"
        if self.rule(name, row):
            return "rule"
        return "default" if name in self.knowledge.defaults else None

    def truth(self, premise: Premise, row: int) -> bool | None:
        """True, false, or None when a fact that it needs is unknown."""

        def cell_of(operand: Operand) -> Column:
            return _cell(self.column(operand), row)

        return bool(holds(premise, cell_of, self.knowledge.facts)[0]) if can_be_told(premise, cell_of)[0] else None

    def probe(self, rows: Rows, changes: Mapping[str, Column], only: Iterable[str] | None = None) -> "Inference":
        """These rows (repeats allowed) run again with some facts given anew, and the rest of the well as it was."""
        given = {name: columns.take(column, rows) for name, column in self.given.items()} | dict(changes)
        context = Context(self, rows, rows + 1, ("well", "neighbours"))
        return Inference(self.knowledge, len(rows), given, self.given_tables, context, only=only)

    def wide_result(self, call: Call) -> Column:
        """The result, for every row, of a formula that looks beyond one row."""
        if call not in self._wide_results:
            if self.context and call.formula.scope in self.context.scopes:
                whole = self.context.inference.wide_result(call)
                result = _span_means(whole, self.context.start, self.context.stop)
                if whole.dtype.kind != "f":
                    result = self._keep(self.context.inference.tables[int(whole[0])])
            else:
                result = self._call(call, None)
            self._wide_results[call] = result
        return self._wide_results[call]

    def _settle(self, name: str) -> None:
        rules = self.knowledge.rules_for[name]
        values = self.given.get(name, columns.unknown_column(self.knowledge.facts[name]))
        unsettled = ~columns.is_known(values)
        winners = columns.codes([UNKNOWN])
        if rules and unsettled.any():
            groups, outcomes = self._fire(rules)
            winner_of_group = columns.codes(_winner(name, rules, outcome) for outcome in outcomes)
            contenders = np.unique(winner_of_group)
            winners = contenders if len(contenders) == 1 else winner_of_group[groups]
            winners = columns.fill(winners, columns.codes([UNKNOWN]), ~unsettled)
            concluded = self._by_case(
                name, winners, contenders, lambda i, rows: self._act(name, rules[i].actions[name], rows)
            )
            values = columns.fill(values, concluded, unsettled)
        if name in self.knowledge.defaults:
            default = self._act(name, self.knowledge.defaults[name], None)
            values = columns.fill(values, default, unsettled & (winners == UNKNOWN))
        self.values[name] = values
        self.winners[name] = winners

    def _fire(self, rules: tuple[Rule, ...]) -> Firings:
        # Facts that the same rules conclude mostly stand side by side in the order.
        if not self._last_firings or self._last_firings[0] != rules:
            premises = {premise.text: premise for rule in rules for premise in rule.premises}
            truths = {text: holds(p, self.column, self.knowledge.facts) for text, p in premises.items()}
            self._last_firings = rules, self._referee(contest_of(rules), truths, self.size)
        return self._last_firings[1]

    def _by_case(
        self, name: str, cases: Column, wanted: Column, compute: Callable[[int, Rows | None], Column]
    ) -> Column:
        """One column from the results for each wanted case, each computed on that case's rows alone."""
        result = blank = columns.unknown_column(self.knowledge.facts[name])
        if len(cases) == 1:
            return compute(int(cases[0]), None) if cases[0] != UNKNOWN and cases[0] in wanted else blank
        for case in wanted[wanted != UNKNOWN].tolist():
            rows = np.flatnonzero(cases == case)
            if rows.size:
                part = compute(case, rows)
                if part.ndim > result.ndim or result is blank:
                    result = np.full((len(cases), *part.shape[1:]), blank[0])
                result[rows] = part
        return result

    def _act(self, name: str, action: Action, rows: Rows | None) -> Column:
        if isinstance(action, Word):
            fact = self.knowledge.facts[name]
            return columns.encode(fact, [action.word]) if action.word else columns.unknown_column(fact)
        if isinstance(action, Copy):
            return self._copy(name, action.operand, rows)
        if isinstance(action, Call):
            if action.formula.scope == "row":
                return self._call(action, rows)
            return columns.take(self.wide_result(action), rows)
        words = list(self.knowledge.facts[action.selector].values)
        fact_of = {words.index(word): fact for word, fact in action.choices}
        chosen = self._by_case(
            name,
            self.column(action.selector),
            columns.codes(fact_of),
            lambda i, at: self._copy(name, fact_of[i], at),
        )
        return columns.take(chosen, rows)

    def _copy(self, name: str, operand: Operand, rows: Rows | None) -> Column:
        facts = self.knowledge.facts
        values = columns.take(self.column(operand), rows)
        if facts[name].kind == "word" and facts[str(operand)].values is not facts[name].values:
            return columns.encode(facts[name], [*facts[str(operand)].values, None])[values]
        return values

    def _call(self, call: Call, rows: Rows | None) -> Column:
        """Apply a formula, once for each combination of the tables that its rows use."""
        arguments = [columns.take(self.column(argument), rows) for argument in call.arguments]
        size = max((len(a) for a in arguments), default=1) if call.formula.scope == "row" else self.size
        picks = [argument for argument in arguments if argument.dtype.kind != "f"]
        if all(len(pick) == 1 for pick in picks):
            return self._apply(call, arguments, size, 0)
        stacked = np.stack(np.broadcast_arrays(*picks), axis=1)
        _, examples, combination = np.unique(stacked, axis=0, return_index=True, return_inverse=True)
        result = np.array([np.nan])
        for index, example in enumerate(examples.tolist()):
            result = columns.fill(result, self._apply(call, arguments, size, example), combination == index)
        return result

    def _apply(self, call: Call, arguments: list[Column], size: int, example: int) -> Column:
        passed: list[Any] = []
        for operand, argument in zip(call.arguments, arguments, strict=True):
            if argument.dtype.kind != "f":
                position = int(_cell(argument, example)[0])
                if position == UNKNOWN:
                    return np.array([np.nan])
                passed.append(self.tables[position])
            else:
                passed.append(columns.spread_to(argument, size) if operand in self.values else argument[0])
        result = call.formula.function(*passed)
        return self._keep(result) if isinstance(result, Mapping) else finite(result)

    def _keep(self, table: Table) -> Column:
        self.tables.append(table)
        return columns.codes([len(self.tables) - 1])


def finite(result: Any) -> Column:
    """A formula's result as a column, with a division by zero counted as unknown."""
    column = np.atleast_1d(np.asarray(result, dtype=float))
    infinite = np.isinf(column)
    return np.where(infinite, np.nan, column) if infinite.any() else column


def _cell(column: Column, row: int) -> Column:
    return column if len(column) == 1 else column[row : row + 1]


def _winner(name: str, rules: tuple[Rule, ...], outcome: Outcome) -> int:
    fired = [position for position, rule in enumerate(rules) if rule.id in outcome]
    for other in fired[1:]:
        if rules[other].actions[name] != rules[fired[0]].actions[name]:
            raise KnowledgeError(rules[fired[0]].id, f"it and {rules[other].id} both hold and disagree on {name}")
    return fired[0] if fired else UNKNOWN


def _span_means(column: Column, start: Rows, stop: Rows) -> Column:
    """The mean of the known values in each span of rows."""
    if len(column) == 1:
        return column
    if np.array_equal(stop, start + 1):
        return column[start]
    return span_means(column, start, stop)

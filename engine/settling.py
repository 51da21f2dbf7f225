"""Settling facts: which rule wins each row, and what its action gives there.

A fact is settled once, after all the facts that its rules use: by what was given, else by the rule
that fires, else by its default. Numbers are held only on the rows that have any, so a method costs what its rows do.
"""

import copy
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import reduce
from operator import or_
from typing import Any, Self

import numpy as np

from ..facts.errors import InputError
from ..knowledge.language.equations import Equation
from ..knowledge.language.errors import KnowledgeError
from ..knowledge.language.formulas import Table
from ..knowledge.language.syntax import Action, Call, Comparison, Copy, Operand, Premise, Presence, Selection, Word
from . import calls, columns, contest, misuse, premises
from .columns import Column
from .plan import Plan, Step
from .row_sets import NOWHERE, Codes, Numbers, RowSet, RowSets

Held = Numbers | Codes
WiderResult = Callable[[Call], Column | Table]

_NEARLY_ALL = 0.7
"""Numbers on more than this share of the rows are held for all, which is quicker than picking those rows."""
_NUMBERING_TABLES = threading.Lock()
"""Threads that ask about one result may each make it work out a table."""


class Settled:
    """The facts that are settled so far."""

    def __init__(
        self, plan: Plan, size: int, given: Mapping[str, Column], tables: Sequence[Table], wider: WiderResult | None
    ) -> None:
        """`wider` answers the formulas that look beyond one row, where these rows are not the whole well."""
        self.sets = RowSets(size)
        self.tables = [*tables, *plan.tables]
        """Those given, then the rule base's, then those that formulas have made."""
        self.won: dict[str, Codes] = {}
        """For each fact, the rows that each rule concluded it in, by the rule's place in `knowledge.rules_for`."""
        self._plan, self._given, self._given_tables, self._wider = plan, given, len(tables), wider
        self._held: dict[str, Any] = {}
        self._wide_results: dict[Call, Column] = {}
        self._truths: dict[str, RowSet] = {}
        self._outcomes: dict[int, contest.Outcome] = {}

    def settle(self, step: Step) -> None:
        given = self._given.get(step.name)
        stated = 0 if given is None or not step.rules else self.sets.where(columns.is_known(given), self.sets.all)
        won = self._contest(step) if step.rules and stated != self.sets.all else {}
        if stated:
            won = {place: left for place, rows in won.items() if (left := rows ^ (rows & stated))}
        self.won[step.name] = won
        self._held[step.name] = self._conclude(step) if won or step.default or given is not None else step.unknown

    def let_go(self, names: Sequence[str]) -> None:
        """Their values are worked out again from their winners if they are asked for."""
        for name in names:
            self._held.pop(name, None)

    def finish(self) -> None:
        """Drop what only saves time while facts are being settled."""
        self._truths, self._outcomes = {}, {}
        self.sets.forget()

    def reopened(self, given: Mapping[str, Column], wider: WiderResult | None) -> Self:
        """A copy in which facts can be settled again, in their order."""
        new = copy.copy(self)
        new._given, new._wider, new.tables, new.won = given, wider, [*self.tables], dict(self.won)
        new._held, new._wide_results = dict(self._held), dict(self._wide_results)
        new.finish()
        return new

    def forget_results(self, step: Step, stale: set[str]) -> None:
        """Those of the step's well formulas that take a stale fact."""
        for action in step.actions:
            if isinstance(action, Call) and action.formula.scope != "row" and not stale.isdisjoint(action.names):
                self._wide_results.pop(action, None)

    def held(self, operand: Operand) -> Any:
        """The Codes of a word or a table, and the Numbers of anything else."""
        held = self._held.get(operand)  # type: ignore[arg-type]
        if held is not None:
            return held
        if not isinstance(operand, str):
            return Numbers(self.sets.all, np.array([operand]))
        if operand in self._plan.constants:
            return Numbers(self.sets.all, self._plan.constants[operand])
        if operand in self._plan.table_places:
            return {self._given_tables + self._plan.table_places[operand]: self.sets.all}
        with np.errstate(all="ignore"):
            return self._held.setdefault(operand, self._conclude(self._plan.steps[operand]))

    def column(self, operand: Operand) -> Column:
        held = self.held(operand)
        return self.sets.at(held, self.sets.all) if isinstance(held, Numbers) else self.sets.column(held)

    def rows_of(self, premise: Premise) -> RowSet:
        """Where it is true."""
        rows = self._truths.get(premise.text)
        if rows is None:
            if isinstance(premise, Presence):
                known = self.sets.known(self.held(premise.fact))
                rows = known if premise.known else known ^ self.sets.all
            elif isinstance(premise, Comparison):
                rows = premises.compared(premise, self.held(premise.left), self.held(premise.right), self.sets)
            else:
                rows = premises.among(premise, [*map(self.held, premise.names)], self._plan.words, self.sets)
            rows = self._truths[premise.text] = self.sets.all if rows == self.sets.all else rows
        return rows

    def wide_result(self, call: Call) -> Column:
        """The result, for every row, of a formula that looks beyond one row."""
        result = self._wide_results.get(call)
        if result is None:
            if self._wider:
                result = self._as_column(self._wider(call))
            else:
                result = columns.NO_NUMBER
                for rows, tables in self._by_tables(call, self.sets.all):
                    result = columns.fill(result, self._apply(call, self.sets.all, tables), self.sets.mask(rows))
            self._wide_results[call] = result
        return result

    def _contest(self, step: Step) -> Codes:
        outcome = self._outcomes.get(step.contest)
        if outcome is None:
            outcome = self._outcomes[step.contest] = contest.decide(step.rules, self.sets.all, self.rows_of)
        for first, other in outcome.ties:
            if first.actions[step.name] != other.actions[step.name]:
                raise KnowledgeError(
                    first.id,
                    f"it and {other.id} both hold and disagree on {step.name}",
                    f"это правило и {other.id} сработали вместе и дают разные значения {step.name}",
                )
        return outcome.won

    def _conclude(self, step: Step) -> Held:
        sets, given = self.sets, self._given.get(step.name)
        stated: Held = step.unknown
        if given is not None:
            stated = sets.codes(given, sets.all) if step.is_coded else Numbers(sets.all, given)
        acts = [(step.actions[place], rows) for place, rows in self.won[step.name].items()]
        if step.default and (rest := reduce(or_, (rows for _, rows in acts), sets.known(stated)) ^ sets.all):
            acts.append((step.default, rest))
        if not acts:
            return stated
        if isinstance(stated, Numbers):
            return self._numbers(step.name, acts, stated)
        codes = dict(stated)
        for action, rows in acts:
            for code, own in self._codes_by(action, rows, step.name):
                codes[code] = codes[code] | own if code in codes else own
        return codes

    def _codes_by(self, action: Action, rows: RowSet, name: str) -> Iterator[tuple[int, RowSet]]:
        words = self._plan.words.get(name)
        if isinstance(action, Word):
            if action.word and words:
                yield words.index(action.word), rows
        elif isinstance(action, Selection):
            for choice, own in self.choices(action, rows):
                yield from self._codes_by(Copy(choice), own, name)
        elif isinstance(action, Copy):
            theirs = self._plan.words.get(str(action.operand))
            for code, of_code in self.held(action.operand).items():
                if own := of_code & rows:
                    if not (words and theirs) or words == theirs:
                        yield code, own
                    elif word := self._plan.knowledge.facts[name].word_for(theirs[code]):
                        yield words.index(word), own
        elif words:
            for own, places in self._numbers_by(action, rows):
                yield from self.sets.codes(np.nan_to_num(places, nan=columns.UNKNOWN).astype(np.int16), own).items()
        elif action.formula.scope == "row":
            for own, numbers in self._by_numbers(action, rows):
                for part, tables in self._by_tables(action, own):
                    if (made := self._apply(action, part, tables | numbers)).dtype.kind != "f":
                        yield int(made[0]), part
        else:
            for own, places in self._numbers_by(action, rows):
                if places.dtype.kind != "f":
                    yield from self.sets.codes(places, own).items()

    def _numbers(self, name: str, acts: list[tuple[Action, RowSet]], stated: Numbers) -> Numbers:
        sets = self.sets
        main = next((act for act in acts if act[1] != sets.all and self._suits_all_rows(*act)), None)
        parts = [part for act in acts if act is not main for part in self._numbers_for(name, *act) if part.rows]
        if known := sets.known(stated):
            parts.append(sets.within(stated, known))
        if main:
            action, rows = main
            everywhere = next(iter(self._numbers_for(name, action, sets.all)), NOWHERE)
            if everywhere.values.shape == (sets.size,) and all(part.values.ndim == 1 for part in parts):
                return sets.patched(everywhere.values, [Numbers(rows ^ sets.all, columns.NO_NUMBER), *parts])
            if (part := sets.within(everywhere, rows)).rows:
                parts.append(part)
        if len(parts) < 2:
            return parts[0] if parts else NOWHERE
        rows = reduce(or_, (part.rows for part in parts))
        return sets.joined(parts, sets.all if self._is_nearly_all(rows) else rows)

    def _suits_all_rows(self, action: Action, rows: RowSet) -> bool:
        """Whether to apply it where its rule did not fire too. A row formula is promised that it never is."""
        if isinstance(action, Call) and action.formula.scope == "row" and not isinstance(action.formula, Equation):
            return False
        return isinstance(action, Call | Copy) and self._is_nearly_all(rows)

    def _is_nearly_all(self, rows: RowSet) -> bool:
        return rows.bit_count() > _NEARLY_ALL * self.sets.size

    def _numbers_for(self, name: str, action: Action, rows: RowSet) -> list[Numbers]:
        parts = self._numbers_by(action, rows)
        if isinstance(action, Call) and name in self._plan.single:
            for _, values in parts:
                if values.ndim > 1 or values.dtype.kind != "f":
                    raise misuse.unfit_result(self._plan.knowledge, action, name)
        return parts

    def _numbers_by(self, action: Action, rows: RowSet) -> list[Numbers]:
        if isinstance(action, Call):
            if action.formula.scope != "row":
                return [self.sets.within(Numbers(self.sets.all, self.wide_result(action)), rows)]
            groups = self._by_tables(action, rows)
            # A vector is too large to fill out where it is unknown, so those rows are taken apart.
            for name in filter(self._plan.vectors.__contains__, action.arguments):
                held = self.held(name).rows
                groups = [(own, tables) for part, tables in groups for own in (part & held, part & ~held) if own]
            results = ((own, self._apply(action, own, tables)) for own, tables in groups)
            return [Numbers(own, values) for own, values in results if values.size > 1 or columns.is_known(values)[0]]
        if isinstance(action, Copy):
            return [self.sets.within(self.held(action.operand), rows)]
        if isinstance(action, Selection):
            return [self.sets.within(self.held(choice), own) for choice, own in self.choices(action, rows)]
        return []

    def choices(self, selection: Selection, rows: RowSet) -> Iterator[tuple[str, RowSet]]:
        """The fact that a selection takes in each part of these rows."""
        words, fact_of = self._plan.words[selection.selector], dict(selection.choices)
        for code, chosen in self.held(selection.selector).items():
            if words[code] in fact_of and (own := chosen if rows is self.sets.all else chosen & rows):
                yield fact_of[words[code]], own

    def _by_tables(self, call: Call, rows: RowSet) -> list[tuple[RowSet, dict[Operand, Table]]]:
        """The rows of each combination of the call's tables. Those that lack one are left out."""
        groups: list[tuple[RowSet, dict[Operand, Table]]] = [(rows, {})]
        for name in filter(self._plan.table_names.__contains__, call.arguments):
            groups = [
                (own, {**tables, name: self.tables[code]})
                for so_far, tables in groups
                for code, of_code in self.held(name).items()
                if (own := so_far if of_code == self.sets.all else so_far & of_code)
            ]
        return groups

    def _by_numbers(self, call: Call, rows: RowSet) -> list[tuple[RowSet, dict[Operand, calls.Argument]]]:
        """The rows of each combination of the call's numbers. A table is made once for each, as zones may differ."""
        groups: list[tuple[RowSet, dict[Operand, calls.Argument]]] = [(rows, {})]
        for name in (name for name in call.names if name in self.won and name not in self._plan.table_names):
            parted = []
            for so_far, numbers in groups:
                values, places = np.unique(self.sets.at(self.held(name), so_far), return_inverse=True)
                own = self.sets.codes(places, so_far).items() if len(values) > 1 else [(0, so_far)]
                parted += [(part, {**numbers, name: values[place : place + 1]}) for place, part in own]
            groups = parted
        return groups

    def _apply(self, call: Call, rows: RowSet, passed: Mapping[Operand, calls.Argument]) -> Column:
        arguments: list[calls.Argument] = []
        for operand in call.arguments:
            if operand in passed:
                arguments.append(passed[operand])
            elif operand in self._plan.words:
                places = self.sets.column(self.held(operand))
                places = np.where(places == columns.UNKNOWN, np.nan, places)
                arguments.append(self.sets.at(Numbers(self.sets.all, places), rows))
            elif operand in self.won:
                arguments.append(self.sets.at(self.held(operand), rows))
            else:
                arguments.append(self._plan.constants[operand][0] if isinstance(operand, str) else np.float64(operand))
        try:
            return self._as_column(calls.apply(call.formula, arguments, self.sets.size))
        except InputError:
            raise
        except misuse.FORMULA_FAULTS as error:
            raise misuse.unfit_arguments(self._plan.knowledge, call, error) from error

    def _as_column(self, result: Column | Table) -> Column:
        if isinstance(result, np.ndarray):
            return result
        with _NUMBERING_TABLES:
            self.tables.append(result)
            return columns.codes([len(self.tables) - 1])

"""Premises and actions as data. They are matched against fixed forms; nothing is evaluated as code."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from difflib import get_close_matches
from itertools import product

from .equations import FUNCTIONS, LONGEST, UnknownFunctionError, parse_equation
from .errors import RuleTextError
from .formulas import Formula, registry
from .schema import Constant, Fact, FactKind

Operand = str | float
"""The name of a fact or a constant, or a plain number."""
StandIn = Callable[[str, RuleTextError], Formula]
"""Gives a formula in place of one that cannot be called as a rule calls it, from its name and the cause."""

_KINDS_IN_RUSSIAN = {"number": "число", "word": "слово", "table": "таблица", "vector": "вектор"}
_NAME = r"[a-z][\w.]*"
_NUMBER = re.compile(r"-?\d+(\.\d+)?")
_TOO_LARGE = re.compile(r"-?\d{309}")
_PRESENCE = re.compile(rf"({_NAME}) is (known|unknown)")
_COMPARISON = re.compile(rf"({_NAME}) (<=|>=|<|>) (\S+)")
_MEMBERSHIP = re.compile(rf"({_NAME}|\([^)]+\)) (==|!=|not in|in|is not) (\[[^\]]+\]|\S+)")
_CALL = re.compile(r"(\w+)\((.*)\)")
_OPERAND = re.compile(rf"{_NAME}|{_NUMBER.pattern}")
_ONLY = re.compile(rf"only ({_NAME})")
_SELECTION = re.compile(rf"({_NAME}) of ({_NAME})")


@dataclass(frozen=True)
class Presence:
    text: str
    fact: str
    known: bool

    @property
    def names(self) -> tuple[str, ...]:
        return (self.fact,)


@dataclass(frozen=True)
class Comparison:
    text: str
    left: str
    operator: str
    right: Operand

    @property
    def names(self) -> tuple[str, ...]:
        return _names([self.left, self.right])


@dataclass(frozen=True)
class Membership:
    """The words of one fact, or of several read together, are among `allowed`."""

    text: str
    names: tuple[str, ...]
    allowed: frozenset[tuple[str, ...]]
    holds_when_unknown: bool = False


Premise = Presence | Comparison | Membership


@dataclass(frozen=True)
class Word:
    """Conclude a word, or with None that the fact cannot be told."""

    word: str | None
    names: tuple[str, ...] = ()


@dataclass(frozen=True)
class Copy:
    operand: Operand

    @property
    def names(self) -> tuple[str, ...]:
        return _names([self.operand])


@dataclass(frozen=True)
class Call:
    """Apply a registered formula, or an `Equation`, to these operands."""

    formula: Formula
    arguments: tuple[Operand, ...]
    spelt: str = ""
    """As the rule has it, where that is no call: `clay of volumes`."""

    @property
    def names(self) -> tuple[str, ...]:
        return _names(self.arguments)


@dataclass(frozen=True)
class Selection:
    """Take a fact of whichever reading `selector` names. `choices` pairs each reading with its fact."""

    selector: str
    choices: tuple[tuple[str, str], ...]

    @property
    def names(self) -> tuple[str, ...]:
        return (self.selector, *(fact for _, fact in self.choices))


Action = Word | Copy | Call | Selection


def _names(operands: Iterable[Operand]) -> tuple[str, ...]:
    return tuple(operand for operand in operands if isinstance(operand, str))


def _items(text: str) -> list[str]:
    return [item.strip() for item in text.strip("()[]").split(",") if item.strip()]


def no_such(kind: str, kind_ru: str, name: str, known: Iterable[str]) -> RuleTextError:
    """`kind_ru` is in the genitive."""
    en, ru = f"there is no {kind} '{name}'", f"нет {kind_ru} «{name}»"
    for close in get_close_matches(name, list(known), n=1):
        en, ru = f"{en}; did you mean '{close}'?", f"{ru}; возможно, имелось в виду «{close}»"
    return RuleTextError(en, ru)


def _no_formula(name: str) -> RuleTextError:
    if name in registry():
        return RuleTextError(
            f"the formula {name} stands alone and takes only names and numbers; give each step a fact of its own, "
            f"or write an equation with {', '.join(FUNCTIONS)}",
            f"формула {name} записывается отдельно и принимает только имена и числа; заведите факт для "
            f"каждого шага или напишите уравнение с {', '.join(FUNCTIONS)}",
        )
    current = (other for other, formula in registry().items() if not formula.retired)
    return no_such("formula", "формулы", name, [*FUNCTIONS, *current])


class Parser:
    """Reads premises and actions against a glossary. Raises RuleTextError with the cause."""

    def __init__(
        self, facts: Mapping[str, Fact], constants: Mapping[str, Constant], stand_in: StandIn | None = None
    ) -> None:
        self._stand_in = stand_in
        self._facts = facts
        self._constants = constants
        self._premises: dict[str, Premise] = {}

    def premise(self, text: str) -> Premise:
        if text not in self._premises:
            self._premises[text] = self._premise(" ".join(text.split()))
        return self._premises[text]

    def _premise(self, text: str) -> Premise:
        forms: list[tuple[re.Pattern[str], Callable[..., Premise]]] = [
            (_PRESENCE, self._presence),
            (_COMPARISON, self._comparison),
            (_MEMBERSHIP, self._membership),
        ]
        for pattern, build in forms:
            if match := pattern.fullmatch(text):
                return build(text, *match.groups())
        raise RuleTextError(
            f"'{text}' is not a premise; write 'a > b', 'a == word', 'a in [x, y]' or 'a is known'",
            f"«{text}» — не условие; пишите «a > b», «a == слово», «a in [x, y]» или «a is known»",
        )

    def action(self, target: str, text: str) -> Action:
        fact = self._fact(target)
        text = " ".join(text.split())
        if text == "unknown" or text in fact.values:
            return Word(text if text in fact.values else None)
        if match := _SELECTION.fullmatch(text):
            if self._fact(match[2]).entries and self._fact(match[2]).vector:
                return replace(self._entry(fact, *match.groups()), spelt=text)
            return self._selection(fact, *match.groups())
        if match := _ONLY.fullmatch(text):
            return replace(self._only(fact, match[1]), spelt=text)
        match = _CALL.fullmatch(text)
        plain_call = match and all(map(_OPERAND.fullmatch, _items(match[2])))
        if match and plain_call and (match[1] in registry() or (self._stand_in and match[1] not in FUNCTIONS)):
            return self._call(fact, *match.groups())
        if fact.kind == "word" and text not in self._facts:
            raise no_such(f"word of {target}", f"у {target} значения", text, fact.values)
        # A lone name or number past an equation's limits is refused as an equation is.
        is_operand = len(text) <= LONGEST and _OPERAND.fullmatch(text) and not _TOO_LARGE.match(text)
        if fact.kind == "number" and not is_operand:
            return self._equation(text)
        if match and match[1] not in FUNCTIONS:
            raise _no_formula(match[1])
        if not _OPERAND.fullmatch(text):
            raise RuleTextError(
                f"an equation gives a number, and {target} is a {fact.kind}",
                f"уравнение даёт число, а {target} — {_KINDS_IN_RUSSIAN[fact.kind]}",
            )
        return Copy(self._operand(text, fact.kind))

    def _fact(self, name: str) -> Fact:
        if name in self._constants:
            raise RuleTextError(
                f"'{name}' is a constant, where a fact is needed", f"«{name}» — константа, а здесь нужен факт"
            )
        if name not in self._facts:
            raise no_such("fact", "факта", name, self._facts)
        return self._facts[name]

    def _operand(self, text: str, *kinds: FactKind) -> Operand:
        kind: FactKind
        if _NUMBER.fullmatch(text):
            kind = "number"
        elif text in self._constants:
            kind = "table" if isinstance(self._constants[text].value, dict) else "number"
        elif text in self._facts:
            kind = self._facts[text].kind
        else:
            raise no_such("fact or constant", "факта или константы", text, [*self._facts, *self._constants])
        if kind not in kinds:
            wanted = " или ".join(_KINDS_IN_RUSSIAN[other] for other in kinds)
            raise RuleTextError(
                f"'{text}' is a {kind}, where a {' or a '.join(kinds)} is needed",
                f"«{text}» — {_KINDS_IN_RUSSIAN[kind]}, а здесь требуется {wanted}",
            )
        return float(text) if _NUMBER.fullmatch(text) else text

    def _presence(self, text: str, name: str, state: str) -> Presence:
        self._fact(name)
        return Presence(text, name, state == "known")

    def _comparison(self, text: str, left: str, operator: str, right: str) -> Comparison:
        self._operand(left, "number")
        return Comparison(text, left, operator, self._operand(right, "number"))

    def _membership(self, text: str, subject: str, operator: str, listed: str) -> Membership:
        names = tuple(_items(subject))
        for name in names:
            self._fact(name)
            self._operand(name, "word")
        spellings = {"".join(words): words for words in product(*(self._facts[n].values for n in names))}
        for word in _items(listed):
            if word not in spellings:
                raise no_such(f"word of {subject}", f"у {subject} значения", word, spellings)
        chosen = frozenset(spellings[word] for word in _items(listed))
        allowed = chosen if operator in ("==", "in") else frozenset(spellings.values()) - chosen
        return Membership(text, names, allowed, holds_when_unknown=operator == "is not")

    def _selection(self, target: Fact, field: str, selector: str) -> Selection:
        self._operand(field, target.kind)
        self._operand(selector, "word")
        named = ((word, f"{word}.{field}") for word in self._fact(selector).values)
        return Selection(selector, tuple((word, name) for word, name in named if name in self._facts))

    def _entry(self, target: Fact, name: str, vector: str) -> Call:
        """One entry of a vector by its name; or for a word, the name of the largest."""
        entries, words = [*self._facts[vector].entries], [*target.values]
        if words and name == "largest":
            for lacking in (entry for entry in entries if entry not in words):
                raise no_such("word", "значения", lacking, words)
            return Call(registry()["named_by_largest"], (vector, *(float(words.index(entry)) for entry in entries)))
        if target.kind != "number" or name not in entries:
            raise no_such(f"number of {vector}", f"у {vector} числа", name, entries)
        return Call(registry()["entry"], (vector, entries.index(name) + 1.0))

    def _only(self, target: Fact, word: str) -> Call:
        """A vector of shares, all of which go to the entry that a word names."""
        self._operand(word, "word")
        if not (target.vector and target.entries):
            raise RuleTextError(
                "'only' gives a vector, so its fact needs `vector` and `entries`",
                "«only» даёт вектор, поэтому у факта должны быть `vector` и `entries`",
            )
        entries = enumerate(target.entries.items())
        places = {name: float(place) for place, (own, entry) in entries for name in (own, *entry.also)}
        named = (places.get(name, -1.0) for name in self._facts[word].values)
        return Call(registry()["only_entry"], (word, float(len(target.entries)), *named))

    def _equation(self, text: str) -> Call:
        try:
            equation = parse_equation(text)
        except UnknownFunctionError as error:
            raise _no_formula(error.name) from None
        return Call(equation, tuple(self._operand(name, "number") for name in equation.names))

    def _call(self, target: Fact, name: str, listed: str) -> Call:
        if target.kind == "word":
            raise RuleTextError(
                f"{name} gives a number; a word is concluded by a rule's premises",
                f"{name} даёт число, а слово выводится из условий правила",
            )
        formula = registry().get(name)
        arguments = tuple(self._operand(item, "number", "table", "vector") for item in _items(listed))
        if formula is None or not formula.takes(len(arguments)):
            fault = no_such("formula", "формулы", name, ())
            if formula:
                parameters = ", ".join(formula.signature.parameters)
                fault = RuleTextError(f"{name} takes ({parameters})", f"аргументы {name}: ({parameters})")
            if not self._stand_in:
                raise fault
            formula = self._stand_in(name, fault)
        return Call(formula, arguments)

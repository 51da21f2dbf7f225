"""A rule held against one row: which premises pass, and by how much."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from ...engine.inference import Inference, Value
from ...knowledge.base import Rule
from ...knowledge.language.schema import Text
from ...knowledge.language.syntax import Comparison, Membership, Premise, Presence
from ..wording import Wording, capitalised
from ..wording.layout import paragraph
from .routes import Outcome

State = Literal["passed", "failed", "unknown"]
STATES = {
    "passed": Text(en="passed", ru="выполнено"),
    "failed": Text(en="failed", ru="не выполнено"),
    "unknown": Text(en="unknown", ru="неизвестно"),
}
_MARKS = {"passed": "✓", "failed": "✗", "unknown": "?"}
_MOST_SPELT_OUT = 2
_OPERATORS = {"<=": "≤", ">=": "≥"}
_NEEDS = Text(en="{label}: {value}; needs {wanted}", ru="{label}: {value}; требуется: {wanted}")
_NO_BOUND = Text(en="the {label}, which has no value here", ru="{label} (здесь значения нет)")
_SHORT = Text(en=", short by {margin}", ru=", не хватает {margin}")
_OVER = Text(en=", over by {margin}", ru=", больше на {margin}")
_LACKING = Text(en="{label}: none, as required", ru="{label}: нет, как и требуется")
_SPARE = Text(en=", with {margin} to spare", ru=", запас {margin}")
_KNOWN = Text(en="a value", ru="значение")
_ABSENT = Text(en="no value", ru="отсутствие значения")
_KEPT = Text(en="“{reading}” is among the readings", ru="вариант «{reading}» рассматривается")
_NOT_KEPT = Text(en="“{reading}” is not among the readings", ru="вариант «{reading}» не рассматривается")
_OR = Text(en=" or ", ru=" или ")
_NOT = Text(en="anything but {words}", ru="любое, кроме: {words}")


@dataclass
class Check:
    premise: str
    state: State
    text: str
    margin: float | None = None
    """How far a comparison is from turning, in its own unit: above zero when it passes."""
    attempts: list["Attempt"] = field(default_factory=list)
    """The nearest rules that could have made a failed premise true."""

    def line(self, wording: Wording) -> str:
        return f"{_MARKS[self.state]} {wording(STATES[self.state])} · {self.text}"

    def paragraph(self, wording: Wording, indent: str) -> str:
        mark, _, text = self.line(wording).partition(" ")
        return paragraph(text, f"{indent}{mark} ")


@dataclass
class Attempt:
    rule: str
    concludes: str
    source: str
    basis: str
    checks: list[Check]
    outcome: str = ""
    """Why it did not decide the matter although its premises pass."""

    @property
    def unmet(self) -> int:
        return sum(check.state != "passed" for check in self.checks)


def check(wording: Wording, inference: Inference, row: int, premise: Premise) -> Check:
    truth = inference.truth(premise, row)
    state: State = "unknown" if truth is None else "passed" if truth else "failed"
    if isinstance(premise, Comparison):
        return _comparison(wording, inference, row, premise, state)
    name, value = premise.names[0], inference.value(premise.names[0], row)
    reading, _, field = name.partition(".")
    if field == "standing" and (value is None or isinstance(premise, Presence)):
        label = wording(wording.knowledge.readings[reading])
        return Check(premise.text, state, wording(_KEPT if value else _NOT_KEPT, reading=label))
    if isinstance(premise, Presence):
        label, seen, wanted = (
            wording.label(name),
            wording.value(name, value),
            wording(_KNOWN if premise.known else _ABSENT),
        )
    else:
        label = wording.label(name) if len(premise.names) == 1 else " / ".join(map(wording.label, premise.names))
        seen = _words(wording, premise, [inference.value(fact, row) for fact in premise.names])
        wanted = _allowed(wording, premise)
    if truth and isinstance(value, np.ndarray):
        return Check(premise.text, state, label)
    if truth and value is None:
        return Check(premise.text, state, wording(_LACKING, label=label))
    text = f"{label}: {seen}" if truth else wording(_NEEDS, label=label, value=seen, wanted=wanted)
    if isinstance(premise, Outcome) and not truth and (rule := inference.rule(name, row)):
        text += f". {wording.sentence(rule.text.because, inference, row)}"
    return Check(premise.text, state, text)


def checks_of(wording: Wording, inference: Inference, row: int, rule: Rule) -> list[Check]:
    return [check(wording, inference, row, premise) for premise in rule.premises]


def wanted_by(wording: Wording, premise: Comparison | Membership) -> str:
    """What a premise asks of its fact, in no row in particular."""
    if isinstance(premise, Membership):
        return _allowed(wording, premise)
    right = premise.right
    bound = wording.general(Text(en=f"{{{right}}}")) if isinstance(right, str) else wording.number(right)
    return f"{_OPERATORS.get(premise.operator, premise.operator)} {bound}"


def _comparison(wording: Wording, inference: Inference, row: int, premise: Comparison, state: State) -> Check:
    left, right = (inference.value(operand, row) for operand in (premise.left, premise.right))
    fact = wording.knowledge.facts.get(premise.left)
    if isinstance(premise.right, str) and right is None:
        bound = wording(_NO_BOUND, label=wording.label(premise.right))
    elif isinstance(premise.right, str):
        bound = f"{wording.value(premise.right, right)} ({wording.label(premise.right)})"
    else:
        converts = fact and fact.unit in wording.customary
        bound = wording.value(premise.left, right) if converts else wording.number(premise.right)
    wanted = f"{_OPERATORS.get(premise.operator, premise.operator)} {bound}"
    text = wording(_NEEDS, label=wording.label(premise.left), value=wording.value(premise.left, left), wanted=wanted)
    if not (isinstance(left, float) and isinstance(right, float)):
        return Check(premise.text, state, text)
    margin = left - right if premise.operator[0] == ">" else right - left
    spoken = wording.difference(premise.left, abs(margin)) if fact else wording.number(abs(margin))
    how = _SPARE if state == "passed" else _SHORT if premise.operator[0] == ">" else _OVER
    return Check(premise.text, state, text + wording(how, margin=spoken), margin)


def _words(wording: Wording, premise: Membership, words: Sequence[Value]) -> str:
    spoken = [wording.value(name, word) for name, word in zip(premise.names, words, strict=True)]
    if len(spoken) == 1:
        return spoken[0]
    # Several signatures spelt out in full would fill a paragraph.
    brief = len(premise.allowed) > _MOST_SPELT_OUT
    return "".join(word if isinstance(word, str) else "?" for word in words) if brief else f"({' / '.join(spoken)})"


def _allowed(wording: Wording, premise: Membership) -> str:
    listed = wording.knowledge.facts[premise.names[0]].values if len(premise.names) == 1 else ()
    every: list[tuple[str, ...]] = [(word,) for word in listed]
    allowed = [words for words in every if words in premise.allowed] or sorted(premise.allowed)
    barred = [words for words in every if words not in premise.allowed]
    if barred and (premise.holds_when_unknown or len(barred) == 1 < len(allowed)):
        return wording(_NOT, words=", ".join(_words(wording, premise, words) for words in barred))
    return wording(_OR).join(_words(wording, premise, words) for words in allowed)


def attempt_lines(wording: Wording, attempt: Attempt, opened: bool) -> list[str]:
    """What stands in a rule's way, and then on one line what does not.

    If `opened`, the rules behind each obstacle follow it, without what has been said already.
    """
    said: set[str] = set()

    def lines(attempt: Attempt, indent: str) -> Iterator[str]:
        unmet = [made for made in _telling(attempt.checks) if made.premise not in said]
        said.update(made.premise for made in unmet)
        if unmet or attempt.outcome or not indent:
            yield f"{indent}  {capitalised(attempt.concludes)} ← {attempt.rule} [{attempt.source}]"
        for made in unmet:
            yield made.paragraph(wording, f"{indent}    ")
            yield from (line for behind in made.attempts if opened for line in lines(behind, f"{indent}    "))
        passed = dict.fromkeys(made.text for made in attempt.checks if made.state == "passed")
        if passed and not indent:
            yield Check("", "passed", " · ".join(passed)).paragraph(wording, "    ")
        if attempt.outcome:
            yield paragraph(attempt.outcome, f"{indent}    ")

    return [*lines(attempt, "")]


def _telling(checks: Sequence[Check]) -> list[Check]:
    """The unmet ones. That a fact needs a value goes without saying beside what that value must be."""
    unmet = [made for made in checks if made.state != "passed"]
    tested = {made.premise.split()[0] for made in unmet if made.state == "unknown"}
    return [made for made in unmet if made.state == "unknown" or made.premise.split()[0] not in tested]

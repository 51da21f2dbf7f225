"""A step's arithmetic with one row's numbers in it, in enough digits to do it again by hand.

It is written as rules are, in either language: with a decimal point, since commas part arguments.
"""

from typing import Any

import numpy as np

from ...engine.calls import finite
from ...engine.columns import Column
from ...engine.inference import Inference
from ...knowledge.language.checks import PLACEHOLDER
from ...knowledge.language.equations import Equation
from ...knowledge.language.syntax import Call

DIGITS = 6
"""Significant digits. A proof gives more only where a step would not come out with these."""
_MOST_DIGITS = 15
_LEADING_ZEROS = 6
"""A number with more of them loses digits, so that what is zero but for rounding is written 0."""


def rounded(values: Column, digits: int = DIGITS) -> tuple[Column, Column]:
    """Each number as a whole multiple of its last decimal, and how many decimals that is."""
    size = np.log10(np.where(np.abs(values) > 0, np.abs(values), 1))
    decimals = np.clip(digits - 1 - np.floor(size), 0, digits + _LEADING_ZEROS)
    return np.rint(values * 10**decimals), decimals


def written(value: float) -> str:
    return np.format_float_positional(value + 0.0, trim="-")


def template(name: str, call: Call, inference: Inference) -> str:
    """The call with its constants' numbers, and braces round the facts that a row fills in; "" if it has no working."""
    knowledge = inference.knowledge
    if call.formula.scope != "row" or call.spelt or not inference.is_number(name):
        return ""

    def operand(used: str) -> str:
        if used in knowledge.facts:
            return f"{{{used}}}" if inference.is_number(used) else used
        value = knowledge.constants[used].value
        return _bracketed(written(value)) if isinstance(value, float) else used

    if isinstance(call.formula, Equation):
        return PLACEHOLDER.sub(lambda found: operand(found[1]), call.formula.template)
    return f"{call.formula.name}({', '.join(operand(a) if isinstance(a, str) else written(a) for a in call.arguments)})"


class Working:
    """How a call gave a fact its number in one row."""

    def __init__(self, name: str, call: Call, inference: Inference, row: int) -> None:
        self._name = name
        self._call = call
        self._knowledge = inference.knowledge
        self._template = template(name, call, inference)
        self._numbers = {*filter(inference.is_number, call.names)}
        self.values: dict[Any, Any] = {used: inference.value(used, row) for used in (name, *call.arguments)}

    def text(self, unknown: str, digits: int = DIGITS) -> str:
        def number(name: str) -> str:
            return unknown if self.values[name] is None else written(_to_digits(self.values[name], digits))

        filled = PLACEHOLDER.sub(lambda found: _bracketed(number(found[1])), self._template)
        return filled and f"{filled} = {number(self._name)}"

    @property
    def repeatable(self) -> bool:
        """It gave a number from numbers and tables alone."""
        facts = self._knowledge.facts
        plain = all(
            used in self._numbers or isinstance(self.values[used], dict) for used in self._call.names if used in facts
        )
        return bool(self._template) and plain and self.values[self._name] is not None

    def digits_needed(self) -> int:
        """With these, the step comes out right to one decimal more than its fact is shown with."""
        if not self.repeatable:
            return DIGITS
        slack = 0.5 * 10.0 ** -(self._knowledge.facts[self._name].decimals + 1)
        facts = [used for used in self._call.names if used in self._knowledge.facts]
        numbers = {used: self.values[used] for used in facts if isinstance(self.values[used], float)}
        for digits in range(DIGITS, _MOST_DIGITS):
            again = self.result_with({used: _to_digits(value, digits) for used, value in numbers.items()})
            if abs(again - _to_digits(self.values[self._name], digits)) <= slack:
                return digits
        return _MOST_DIGITS

    def result_with(self, changes: dict[str, Any]) -> float:
        """The step done again, with other values for some of its operands."""
        values = self.values | changes
        passed = [
            np.array([values[used]], dtype=float) if used in self._numbers else values[used]
            for used in self._call.arguments
        ]
        with np.errstate(all="ignore"):
            return float(finite(self._call.formula.function(*passed))[0])


def _to_digits(value: float, digits: int) -> float:
    whole, decimals = rounded(np.array([value]), digits)
    return float(whole[0] / 10 ** decimals[0])


def _bracketed(number: str) -> str:
    return f"({number})" if number.startswith("-") else number

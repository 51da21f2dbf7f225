"""Values and the rule base's sentences, in English or Russian.

In a sentence `{name}` stands for a fact or a constant. A part in square brackets is dropped when a
value in it is unknown, or is a zero that its fact omits.
"""

import re
from collections.abc import Callable, Mapping
from functools import cache, cached_property
from typing import Any

import numpy as np

from ...engine.inference import Inference, Value
from ...engine.well_run import WellRun
from ...facts.places import named_once, whereabouts
from ...knowledge.base import KnowledgeBase
from ...knowledge.language.checks import PLACEHOLDER
from ...knowledge.language.schema import Basis, Cited, Fact, Language, Text, VectorEntry
from ...knowledge.language.style import CustomaryUnit
from .units import customary_units

UNKNOWN = Text(en="unknown", ru="неизвестно")
BASIS: Mapping[Basis, Text] = {
    "published": Text(en="published", ru="опубликовано"),
    "reconstructed": Text(en="reconstructed", ru="восстановлено"),
    "extension": Text(en="extension", ru="дополнение"),
}
OVERRULED = "overruled"
"""The status of a row that a person overruled. No rule concludes it."""
_OVERRULED = Text(en="overruled", ru="решение интерпретатора")
_TABLE = Text(en="a table", ru="таблица")
_CONSTANT_FIGURES = 3
_OPTIONAL = re.compile(r"\[([^\[\]]*)\]")
_PLACES_IN_RUSSIAN = {
    "Tables": "табл.",
    "Table": "табл.",
    "Figure": "рис.",
    "eq.": "форм.",
    "§": "п. ",
    "lines": "строки",
    "line": "строка",
    "rows": "строки",
    "row": "строка",
}


@cache
def _parts(template: str) -> list[list[str]]:
    """Alternately required and optional parts, each of them alternately text and a name."""
    return [PLACEHOLDER.split(part) for part in _OPTIONAL.split(template)]


class Wording:
    def __init__(
        self, knowledge: KnowledgeBase, language: Language, customary: Mapping[str, CustomaryUnit] | None = None
    ) -> None:
        self.knowledge = knowledge
        self.language = language
        self.customary = customary or {}

    @classmethod
    def of(cls, run: WellRun, language: Language) -> "Wording":
        """In the well's own units. What is stored, or compared between wells, takes the standard ones."""
        return cls(run.knowledge, language, customary_units(run))

    @cached_property
    def standard(self) -> "Wording":
        return Wording(self.knowledge, self.language) if self.customary else self

    def __call__(self, text: Text, **fields: object) -> str:
        """One of the program's own phrases, with its fields filled in."""
        return text.get(self.language).format(**fields) if fields else text.get(self.language)

    def label(self, name: str) -> str:
        """What a fact or a constant is called."""
        return self(self.knowledge.facts.get(name) or self.knowledge.constants[name])

    def number(self, value: float, decimals: int | None = None, unit: str = "") -> str:
        digits = f"{value:g}" if decimals is None else f"{value:z.{decimals}f}"
        digits = digits.replace("-", "−").replace(".", "," if self.language == "ru" else ".")
        if not unit or (unit == "%" and self.language == "en"):
            return digits + unit
        return f"{digits} {self.unit(unit)}"

    def converted(self, values: Any, decimals: int, unit: str) -> tuple[Any, int, str]:
        """Values in a standard unit as this well shows them, with their decimals and their unit."""
        own = self.customary.get(unit)
        return (own.of(values), own.decimals(decimals), self(own)) if own else (values, decimals, unit)

    def quantity(self, value: float, unit: str, figures: int = 6) -> str:
        """A value with no decimals of its own. Once converted, it is cut to so many figures."""
        own = self.customary.get(unit)
        return self.number(to_figures(own.of(value), figures) if own else value, unit=self(own) if own else unit)

    def difference(self, name: str, change: float) -> str:
        """Between two values of a fact, to one more decimal than they have."""
        fact = self.knowledge.facts[name]
        (zero, moved), decimals, unit = self.converted(np.array([0, change]), fact.decimals, fact.unit)
        return self.number(moved - zero, decimals + 1, "p.u." if unit == "%" else unit)

    def depth(self, depth: float) -> str:
        return self.number(depth, 1 if round(depth, 1) == round(depth, 2) else 2)

    def place(self, file: str | None, place: str | None) -> str:
        return whereabouts(self.language, file, place)

    def note(self, text: str, file: str | None, place: str | None) -> str:
        """What a reader noted, after the place in the file that it concerns."""
        if not file:
            return text
        text, place = named_once(text, place)
        return f"{self.place(file, place)}: {text}"

    def unit(self, unit: str) -> str:
        units = self.knowledge.document.units
        return self(units[unit]) if unit in units else unit

    def words(self, name: str) -> dict[str, str]:
        """Each word that a fact's column may hold, as it is spoken."""
        words = {word: self(label) for word, label in self.knowledge.facts[name].values.items()}
        return words | {OVERRULED: self(_OVERRULED)} if name == "status" else words

    def value(self, name: str, value: Value, extra_decimals: int = 0) -> str:
        """A value of this fact or constant, with its unit."""
        fact = self.knowledge.facts.get(name)
        if value is None:
            return self(UNKNOWN)
        if isinstance(value, str) and fact:
            return self(fact.values[value]) if value in fact.values else self.words(name)[value]
        if fact and fact.entries and isinstance(value, np.ndarray):
            return self._entries(fact, value.tolist())
        if fact and fact.listed and isinstance(value, Mapping):
            return ", ".join(self(fact.entries[word]) for word in value)
        if not isinstance(value, float):
            return self(_TABLE)
        if fact:
            shown, decimals, unit = self.converted(value, fact.decimals + extra_decimals, fact.unit)
            if fact.significant:
                shown = to_figures(shown, fact.significant + extra_decimals)
                spare = len(f"{abs(shown) * 10**decimals:.0f}") - fact.significant - extra_decimals
                decimals -= min(max(spare, 0), decimals)
            return self.number(shown, decimals, unit)
        return self.quantity(value, self.knowledge.constants[name].unit, _CONSTANT_FIGURES)

    def in_both_units(self, name: str, value: Value) -> str:
        """For a proof, whose arithmetic is in the standard unit while its sentences are in the well's."""
        standard, own = self.standard.value(name, value), self.value(name, value)
        return standard if own == standard else f"{standard} ({own})"

    def sentence(self, text: Text, inference: Inference, row: int, reading: str | None = None) -> str:
        """A sentence with one row's values. With `reading`, a name means that reading's fact where it has one."""

        def spoken(name: str, optional: bool) -> str | None:
            if reading and f"{reading}.{name}" in self.knowledge.facts:
                name = f"{reading}.{name}"
            value, fact = inference.value(name, row), self.knowledge.facts.get(name)
            if optional and fact and fact.omit_zero and isinstance(value, float) and not round(value, fact.decimals):
                return None
            return None if value is None else self.value(name, value)

        return self._fill(text, spoken)

    def general(self, text: Text) -> str:
        """A sentence about no row in particular: constants by their value, facts by their name."""

        def spoken(name: str, _: bool) -> str:
            constant = self.knowledge.constants.get(name)
            if constant and isinstance(constant.value, float):
                return self.value(name, constant.value)
            return f"‹{self.label(name)}›"

        return self._fill(text, spoken)

    def citation(self, cited: Cited) -> str:
        sources = self.knowledge.sources
        return "; ".join(f"{self(sources[key])} {self._in_language(at)}".strip() for key, at in cited.citations)

    def _entries(self, fact: Fact, values: list[float]) -> str:
        """Each known entry by its name. Shares run from the largest, without those that round to nothing."""
        named = zip(entry_formats(fact), values, strict=False)
        shown = ((entry, *self.converted(value, entry.decimals or 0, entry.unit or "")) for entry, value in named)
        told = [(entry, round(v, decimals), decimals, unit) for entry, v, decimals, unit in shown if v == v]
        if fact.unit == "%":
            told = sorted((one for one in told if one[1]), key=lambda one: -one[1])
        parts = (f"{self(entry)} {self.number(value, decimals, unit)}" for entry, value, decimals, unit in told)
        return ("; " if self.language == "ru" else ", ").join(parts)

    def probability(self, value: float) -> str:
        """Never rounded up to a certainty. It starts from the tables' three decimals, so that all views agree."""
        value = float(np.round(value, 3))
        return f">{self.number(0.99, 2)}" if round(value, 2) == 1 else self.number(value, 2)

    def _in_language(self, place: str) -> str:
        for english, russian in _PLACES_IN_RUSSIAN.items() if self.language == "ru" else ():
            place = place.replace(english, russian)
        return place

    def _fill(self, text: Text, spoken: Callable[[str, bool], str | None]) -> str:
        said: list[str] = []
        for index, part in enumerate(_parts(self(text))):
            pieces = [spoken(piece, index % 2 == 1) if at % 2 else piece for at, piece in enumerate(part)]
            if index % 2 == 0 or None not in pieces:
                said += [self(UNKNOWN) if piece is None else piece for piece in pieces]
        # An abbreviated unit may end a sentence.
        return re.sub(r"(?<!\.)\.\.(?!\.)", ".", "".join(said)).strip()


def entry_formats(fact: Fact) -> list[VectorEntry]:
    """A vector's entries, each with its unit and decimals filled in."""
    shared = {"unit": fact.unit, "decimals": fact.decimals}
    return [VectorEntry(**shared | entry.model_dump(exclude_none=True)) for entry in fact.entries.values()]


def to_figures(value: float, significant: int) -> float:
    return float(f"{value:.{significant}g}")


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]

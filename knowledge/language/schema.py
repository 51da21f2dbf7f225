"""The shape of a knowledge file. `docs/developer/writing-rules.md` introduces it."""

from functools import cached_property
from typing import Annotated, Literal, Self, get_args

from pydantic import BaseModel, ConfigDict, Field, StringConstraints, model_validator

from .errors import RuleTextError

Language = Literal["en", "ru"]
Basis = Literal["published", "reconstructed", "extension"]
Stage = Literal["quality", "corrections", "logs", "section", "charts", "criteria", "verdict", "fluids", "pay", "limits"]
FactKind = Literal["number", "word", "table", "vector"]
Colour = Literal["green", "teal", "blue", "yellow", "orange", "pink", "grey"]
Name = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$")]
TableValue = dict[str, list[float] | list[list[float]]]

BASES: tuple[Basis, ...] = get_args(Basis)
"""From the best founded to the least."""
STAGES: tuple[Stage, ...] = get_args(Stage)


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True, allow_inf_nan=False)


class Text(Model):
    en: str
    ru: str | None = None

    def get(self, language: Language) -> str:
        return (self.ru or self.en) if language == "ru" else self.en


class Source(Text):
    """A publication: its short name in each language, and its full citation."""

    citation: str


class Cited(Model):
    source: str
    """A key of the bibliography and the place in it. Semicolons part several."""
    basis: Basis
    how: Text | None = None
    """How a reconstruction was derived."""

    @property
    def citations(self) -> list[tuple[str, str]]:
        """Each publication's key, with the place in it."""
        parts = (part.strip().partition(" ") for part in self.source.split(";"))
        return [(key, place) for key, _, place in parts]


class Constant(Text, Cited):
    value: float | TableValue
    unit: str = ""


class Default(Text, Cited):
    """What is assumed when nothing else supplies a fact, and why."""

    value: str
    """A number, one of the fact's words, or the name of a constant."""


class Label(Text):
    also: list[Name] = []
    """Words of other facts that it stands for."""


class VectorEntry(Label):
    """Its unit and decimals are the vector's unless it has its own."""

    unit: str | None = None
    decimals: int | None = None


class Fact(Text):
    unit: str = ""
    decimals: int = 1
    significant: int | None = None
    """The most figures that it is told with, where it is known only within a factor. The files keep its decimals."""
    values: dict[str, Label] = Field(default_factory=dict)
    like: Name | None = None
    """Another fact, whose words this one shares."""
    columns: list[str] = Field(default_factory=list)
    vector: bool = False
    entries: dict[Name, VectorEntry] = Field(default_factory=dict)
    """The names of a vector's entries, in order. Those of a vector in % are shares, and are told from the largest."""
    listed: bool = False
    """The well file lists some of its `entries`. Rules see a table with a column for each."""
    given: bool = False
    """A curve of this name, or the position of the row, supplies it."""
    bounds_layers: bool = False
    """A step in this curve starts a new layer."""
    bounds_with: Name | None = None
    """It does so only in a well where this other fact is known: that of the method which reads the curve."""
    average: Literal["plain", "reciprocal", "geometric"] = "plain"
    """How a layer's reading is taken from its samples. A `geometric` curve's steps are judged by their ratio too."""
    setting: str | None = None
    """The key of the well file that supplies it."""
    range: tuple[float, float] | None = None
    whole_percent: bool = False
    """A stated value between 0 and 1 is refused as a fraction typed for a percentage."""
    is_depth: bool = False
    """The well file states it in the well's depth unit; rules see metres."""
    default: Default | None = None
    error: Name | None = None
    relative_error: Name | None = None
    """The constant that holds a reading's measurement error, in its unit or in percent of it."""
    output: Literal["always", "if_known"] | None = None
    output_with: Name | None = None
    """Its column is written, even empty, in any well where this other fact is known."""
    las: str | None = None
    sets_basis: bool = False
    """The rule that concludes it counts towards the verdict's `basis`."""
    argued: bool = False
    """Where it is known it belongs to the argument, though no output rests on it."""
    tabled: bool = False
    """A table other than the verdicts' shows it, so a statement that changes it is not unused."""
    trial_step: float | None = None
    """It is a cut-off, which the zone table tries this much lower and higher."""
    implies: dict[str, dict[Name, str]] = Field(default_factory=dict)
    """For a word that an overrule gives it, the words that other facts then take. The fact settled last wins."""
    enters_as: Name | None = None
    """The fact that takes an overrule of this one, so that all which rests on that fact is worked out again."""
    omit_zero: bool = False
    """The optional part of a sentence is dropped when this fact's value rounds to 0."""
    headline: Text | None = None
    """It is what a method is run for, so the views put it first, under this short heading.

    Layers are summed up by its words, or with its mean if it is a number. For yes and no the summary lists the depths.
    A depth is a line across the sheet; where it is unknown, the word of its `output_with` says why.
    """
    names_rock: bool = False
    """Its words name the rock more closely than `lithology`, and the views use them instead."""
    colours: dict[str, Colour] = Field(default_factory=dict)
    """Of its words on the log sheet."""
    track: Name | None = None
    """Curves that name one track share it on the log sheet. `none` keeps a curve off the sheet."""

    def word_for(self, other: str) -> str | None:
        """Its own word for another fact's."""
        if other in self.values:
            return other
        return next((word for word, label in self.values.items() if other in label.also), None)

    @property
    def kind(self) -> FactKind:
        if self.values:
            return "word"
        if self.columns or self.listed:
            return "table"
        return "vector" if self.vector else "number"


class Reading(Label):
    """One way to read a row. Its numbers are facts named `<reading>.<fact>`."""

    summary: Text
    settled_by: Text | None = None
    """The evidence that would confirm it or rule it out."""


class RuleText(Cited):
    id: Annotated[str, StringConstraints(pattern=r"^[\w+-]+(\.[\w+-]+)*$")]
    stage: Stage | None = None
    when: list[str] = []
    then: Annotated[dict[str, str], Field(min_length=1)]
    priority: int = 0
    because: Text
    voice: Literal["lead", "detail"] = "detail"
    """A `lead` rule speaks in the short argument; a `detail` only in the proof."""
    assumption: bool = False
    """It picks what the user could have stated, so it is listed among the assumptions."""


class Document(Model):
    stage: Stage | None = None
    when: list[str] = []
    """Premises that every rule of this file starts with."""
    sources: dict[Name, Source] = {}
    units: dict[str, Text] = {}
    facts: dict[Name, Fact] = {}
    constants: dict[Name, Constant] = {}
    readings: dict[Name, Reading] = {}
    limits: dict[Name, Text] = {}
    rules: list[RuleText] = []
    idle_facts: list[str] = []
    """Facts of readings that an overlay left without a rule. Other rules may still name them."""

    @model_validator(mode="after")
    def _each_rule_has_a_stage(self) -> Self:
        for rule in self.rules:
            if not (rule.stage or self.stage):
                raise RuleTextError(
                    f"rule {rule.id} needs a stage, one of: {', '.join(STAGES)}",
                    f"правилу {rule.id} нужен этап (stage), один из: {', '.join(STAGES)}",
                )
        return self

    def standalone_rules(self) -> list[RuleText]:
        """The rules, each carrying the file's stage and premises itself."""
        return [
            rule.model_copy(update={"stage": rule.stage or self.stage, "when": [*self.when, *rule.when]})
            if self.stage or self.when
            else rule
            for rule in self.rules
        ]


class Remark(Text):
    place: str | None = None


class Overlay(Model):
    """A user's changes to the rule base, as a run records them."""

    name: str
    sha256: str
    changes: Document
    disabled: list[str]
    places: dict[str, str]
    """Where in the file each entry stands."""
    edition: int | None = None
    """The released rule base that it lies on, when it does not fit today's."""
    revived: Document | None = None
    """The retired entries that were added to today's rule base for it."""
    remarks: list[Remark] = []

    @cached_property
    def rule_ids(self) -> frozenset[str]:
        """The rules that it adds, replaces or disables."""
        return frozenset((*self.disabled, *(rule.id for rule in self.changes.rules)))

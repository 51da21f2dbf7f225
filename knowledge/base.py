"""The rule base: knowledge files merged, compiled and put in the order that their facts depend on."""

import hashlib
import re
from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import starmap
from pathlib import Path
from typing import Any

import numpy as np
import pydantic
import yaml

from .cache import kept
from .language import schema
from .language.errors import KnowledgeError, RuleTextError
from .language.formulas import Table
from .language.schema import Document, Fact, Label, Overlay, RuleText, TableValue, Text
from .language.syntax import Action, Parser, Premise, StandIn, no_such
from .retired import unstored

LIMIT_PREFIX = "limit."
READING = "reading"
"""The fact that names the reading chosen for a row. Its words are the declared readings."""

METHODS = Path(__file__).parent / "methods"
STYLE_FILE, LESSONS_FILE = "style.yaml", "lessons.yaml"
"""They stand beside a method's rules, and are no part of the rule base."""

_AFTER_VERDICT = ("fluids", "pay")
_GLOSSARIES = ("sources", "units", "facts", "constants", "readings", "limits")


@dataclass(frozen=True, eq=False)
class Rule:
    text: RuleText
    premises: tuple[Premise, ...]
    actions: Mapping[str, Action]

    @property
    def id(self) -> str:
        return self.text.id

    @cached_property
    def priority(self) -> int:
        return self.text.priority

    @cached_property
    def tested(self) -> tuple[str, ...]:
        """The facts and constants that its premises name."""
        return tuple(dict.fromkeys(name for premise in self.premises for name in premise.names))


class KnowledgeBase:
    def __init__(
        self,
        document: Document,
        overlay: Overlay | None = None,
        beneath: "KnowledgeBase | None" = None,
        stand_in: StandIn | None = None,
    ) -> None:
        """With an overlay, `document` already holds its changes, and `beneath` is the rule base without them."""
        self.document = document
        self.overlay = overlay
        self.beneath = beneath or self
        self.stand_in = stand_in
        self.sources = document.sources
        self.constants = document.constants
        self.readings = document.readings
        self.facts = _glossary(document)
        self.tables = {name: as_table(c.value) for name, c in self.constants.items() if isinstance(c.value, dict)}

        parser = Parser(self.facts, self.constants, stand_in)
        self.rules = {text.id: _compile(text, parser) for text in document.standalone_rules()}
        self.defaults = {
            name: _default(name, fact, parser, self.constants) for name, fact in self.facts.items() if fact.default
        }
        self.rules_for: dict[str, tuple[Rule, ...]] = dict.fromkeys(self.facts, ())
        """For each fact, the rules that can conclude it, by falling priority."""
        for rule in sorted(self.rules.values(), key=lambda rule: (-rule.priority, rule.id)):
            for name in rule.actions:
                self.rules_for[name] += (rule,)
        self.grounds = {name: self._grounds(name) for name in self.facts}
        """For each fact, the facts that any rule for it tests or uses."""
        self.order = self._order()

    def __reduce__(self) -> tuple[type["KnowledgeBase"], tuple[Any, ...]]:
        return KnowledgeBase, (self.document, self.overlay, self.overlay and self.beneath, self.stand_in)

    @cached_property
    def outputs(self) -> list[str]:
        """The facts that are columns of the results."""
        return [name for name, fact in self.facts.items() if fact.output]

    @cached_property
    def consequences(self) -> list[str]:
        """The outputs that follow from a verdict, and so from a person's verdict too."""
        return [name for name in self.outputs if any(r.text.stage in _AFTER_VERDICT for r in self.rules_for[name])]

    @cached_property
    def overrule_inlets(self) -> dict[str, str]:
        """For an output, the fact as which its overrule enters the reasoning. Editions 1 and 2 have none."""
        return {name: fact.enters_as for name, fact in self.facts.items() if fact.enters_as}

    @cached_property
    def reworked(self) -> list[str]:
        """The outputs that are worked out again in an overruled row."""
        return self.outputs if self.overrule_inlets else self.consequences

    @cached_property
    def cutoff_steps(self) -> dict[str, float]:
        return {name: fact.trial_step for name, fact in self.facts.items() if fact.trial_step} or unstored.CUTOFF_STEPS

    @cached_property
    def overrule_implies(self) -> dict[str, dict[str, dict[str, str]]]:
        """In the order of settling."""
        return {
            name: implied for name in self.order if (implied := self.facts[name].implies)
        } or unstored.OVERRULE_IMPLIES

    @cached_property
    def verdict_facts(self) -> list[str]:
        """The roots of a proof: the outputs, the limits, the facts of readings, and those that are argued."""
        return [name for name, fact in self.facts.items() if fact.output or fact.argued or "." in name]

    @cached_property
    def fact_of_key(self) -> dict[str, str]:
        """For each key of the well file, the fact that it states."""
        return {fact.setting: name for name, fact in self.facts.items() if fact.setting}

    @cached_property
    def users(self) -> dict[str, list[str]]:
        """For each fact, those that have it among their grounds, in the order of settling."""
        users: dict[str, list[str]] = {name: [] for name in self.order}
        for name in self.order:
            for ground in self.grounds[name]:
                users[ground].append(name)
        return users

    @cached_property
    def json(self) -> str:
        return _as_json(self.document)

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(self.json.encode()).hexdigest()

    def _grounds(self, name: str) -> list[str]:
        parts = (part for rule in self.rules_for[name] for part in (*rule.premises, rule.actions[name]))
        return list(dict.fromkeys(used for part in parts for used in part.names if used in self.facts))

    def needed_for(self, names: Iterable[str]) -> list[str]:
        """These facts and all that they rest on, in the order of settling."""
        needed = set(names)
        for name in reversed(self.order):
            if name in needed:
                needed.update(self.grounds[name])
        return [name for name in self.order if name in needed]

    def _order(self) -> tuple[str, ...]:
        """Depth first, which keeps a fact close to its grounds and lets a long run drop them early."""
        order: dict[str, None] = {}
        for root in self.facts:
            path = {root: iter(self.grounds[root])}
            while path:
                name = next(reversed(path))
                ground = next((ground for ground in path[name] if ground not in order), None)
                if ground is None:
                    order[path.popitem()[0]] = None
                elif ground in path:
                    circle = [*list(path)[list(path).index(ground) :], ground][::-1]
                    raise KnowledgeError(
                        ground,
                        f"it depends on itself: {' → '.join(circle)}",
                        f"факт зависит сам от себя: {' → '.join(circle)}",
                    )
                else:
                    path[ground] = iter(self.grounds[ground])
        return tuple(order)


def as_table(value: TableValue) -> Table:
    return {column: np.array(cells, dtype=float) for column, cells in value.items()}


def _compile(text: RuleText, parser: Parser) -> Rule:
    try:
        premises = tuple(dict.fromkeys(parser.premise(premise) for premise in text.when))
        return Rule(text, premises, {name: parser.action(name, action) for name, action in text.then.items()})
    except RuleTextError as error:
        raise KnowledgeError(text.id, error.en, error.ru) from None


def _default(name: str, fact: Fact, parser: Parser, constants: Container[str]) -> Action:
    assert fact.default
    try:
        action = parser.action(name, fact.default.value)
        if any(used not in constants for used in action.names):
            raise RuleTextError("it must be a number, a word or a constant", "нужно число, слово или константа")
        return action
    except RuleTextError as error:
        raise KnowledgeError(name, f"its default: {error}", f"значение по умолчанию: {error.ru}") from None


def _glossary(document: Document) -> dict[str, Fact]:
    """The declared facts, with one more for each limit and for each fact of a reading that a rule names."""
    facts = dict(document.facts)
    for name in facts.keys() & document.constants.keys():
        raise KnowledgeError(name, "it names both a fact and a constant", "так названы и факт, и константа")
    if READING in facts:
        facts[READING] = facts[READING].model_copy(update={"values": dict(document.readings)})
    for name, fact in facts.items():
        if fact.enters_as and fact.enters_as not in facts:
            raise KnowledgeError(name, *no_such("fact", "факта", fact.enters_as, facts).args)
        if fact.like:
            if fact.like not in facts:
                raise KnowledgeError(name, *no_such("fact", "факта", fact.like, facts).args)
            facts[name] = fact.model_copy(update={"values": facts[fact.like].values})
    for name, label in document.limits.items():
        facts[LIMIT_PREFIX + name] = Fact(en=label.en, ru=label.ru, values={"yes": Label(en="yes", ru="да")})
    for name in (*(name for rule in document.rules for name in rule.then), *document.idle_facts):
        reading, _, field = name.partition(".")
        if name not in facts and reading in document.readings and field in facts:
            facts[name] = _fact_of_reading(facts[field], document.readings[reading])
    return facts


def _fact_of_reading(fact: Fact, reading: Text) -> Fact:
    shared = {key: getattr(fact, key) for key in ("unit", "decimals", "values", "columns", "sets_basis", "omit_zero")}
    return Fact(en=f"{fact.en} ({reading.en})", ru=f"{fact.get('ru')} ({reading.get('ru')})", **shared)


def merge(documents: Iterable[Document], *, replace: bool = False) -> Document:
    """One document from several. A name may stand twice only with `replace`, and then the later one wins."""
    merged: dict[str, dict[str, Any]] = {section: {} for section in (*_GLOSSARIES, "rules")}
    idle_facts: list[str] = []
    for document in documents:
        idle_facts += document.idle_facts
        entries = [(section, *entry) for section in _GLOSSARIES for entry in getattr(document, section).items()]
        entries += [("rules", rule.id, rule) for rule in document.standalone_rules()]
        for section, name, entry in entries:
            if name in merged[section] and not replace:
                raise KnowledgeError(
                    name, f"it stands twice among the {section}", f"имя дважды встречается в разделе {section}"
                )
            merged[section][name] = entry
    rules = list(merged.pop("rules").values())
    fields: dict[str, Any] = {**merged, "rules": rules, "idle_facts": idle_facts}
    return Document.model_construct(None, **fields)


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    """Reads `yes` and `no` as words, as YAML 1.2 does."""


_BOOL = "tag:yaml.org,2002:bool"
_Loader.yaml_implicit_resolvers = {
    first: [(tag, re.compile("^(?:true|false)$") if tag == _BOOL else pattern) for tag, pattern in resolvers]
    for first, resolvers in yaml.SafeLoader.yaml_implicit_resolvers.items()
}


def parse_yaml(text: str) -> Any:
    return yaml.load(text, _Loader)


def parse_document(text: str) -> Document:
    return Document.model_validate(parse_yaml(text))


@cache
def load_knowledge() -> KnowledgeBase:
    """The built-in rule base."""
    paths = sorted(METHODS.rglob("*.yaml"), key=lambda path: path.parts)
    files = [(path.name, path.read_bytes()) for path in paths if path.name not in (STYLE_FILE, LESSONS_FILE)]
    text = kept([*reading_code(), *(data for _, data in files)], lambda: _as_json(merge(starmap(_document, files))))
    knowledge = KnowledgeBase(Document.model_validate_json(text))
    knowledge.json = text
    return knowledge


def reading_code() -> list[bytes]:
    """All that decides how a knowledge file is read."""
    versions = f"{yaml.__version__} {pydantic.VERSION}"
    return [versions.encode(), *(Path(file).read_bytes() for file in (__file__, schema.__file__))]


def _document(name: str, data: bytes) -> Document:
    try:
        return parse_document(data.decode())
    except (ValueError, yaml.YAMLError) as error:
        raise KnowledgeError(name, str(error)) from None


def _as_json(document: Document) -> str:
    return document.model_dump_json(exclude_defaults=True)

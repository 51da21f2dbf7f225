"""What must hold of the built-in rule base as a whole."""

import re

import pytest

from paletka.knowledge.base import load_knowledge
from paletka.knowledge.language.checks import PLACEHOLDER, find_faults
from paletka.knowledge.language.equations import Equation
from paletka.knowledge.language.formulas import registry
from paletka.knowledge.language.schema import Model, Text
from paletka.knowledge.language.syntax import Call, Comparison, Copy


@pytest.fixture(scope="module")
def knowledge():
    return load_knowledge()


def texts_in(value):
    if isinstance(value, Text):
        yield value
    if isinstance(value, Model):
        value = dict(value)
    if isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from texts_in(item)


def parts_of(knowledge):
    return [(r.id, part) for r in knowledge.rules.values() for part in (*r.premises, *r.actions.values())]


def test_it_has_no_missing_source_dead_rule_or_contradiction(knowledge):
    assert [str(fault) for fault in find_faults(knowledge)] == []


def test_every_text_has_a_russian_twin_with_the_same_values(knowledge):
    texts = list(texts_in(knowledge.document))
    assert len(texts) > len(knowledge.rules)
    assert [text.en for text in texts if not text.ru] == []
    assert [t.en for t in texts if set(PLACEHOLDER.findall(t.en)) != set(PLACEHOLDER.findall(t.ru))] == []


def test_every_unit_has_a_russian_name(knowledge):
    used = {entry.unit for entry in (*knowledge.facts.values(), *knowledge.constants.values())}
    assert used - {""} - set(knowledge.document.units) == set()


def is_a_place(part):
    by_place = ("entry", "only_entry", "named_by_largest", "with_kin_pooled")
    return isinstance(part, Call) and part.formula.name in by_place


def test_no_rule_holds_a_bare_number(knowledge):
    operands = {Comparison: lambda p: [p.right], Copy: lambda p: [p.operand], Call: lambda p: p.arguments}
    bare = [
        (rule, operand)
        for rule, part in parts_of(knowledge)
        for operand in operands.get(type(part), lambda _: [])(part)
        if isinstance(operand, float) and operand not in (0, 1, 100) and not is_a_place(part)
    ]
    assert bare == []


def is_arithmetic(number, equation, knowledge):
    """A half, a square, a count of terms or a change of unit. Any other number is a coefficient and needs a source."""
    entries = [knowledge.facts.get(name) or knowledge.constants[name] for name in equation.names]
    return {
        3: re.fullmatch(r"\(\S+ \+ \S+ \+ \S+\) / 3", equation.text),
        10: any(re.search(r"\b10 ?%", entry.en) for entry in entries),
        3600: {"m/h", "s"} <= {entry.unit for entry in entries},
    }.get(number, number in (0, 1, 2, 100))


def test_no_equation_holds_a_bare_coefficient(knowledge):
    formulas = [(rule, part.formula) for rule, part in parts_of(knowledge) if isinstance(part, Call)]
    written = [(rule, f, number) for rule, f in formulas if isinstance(f, Equation) for number in f.numbers]
    assert written
    assert [(rule, number) for rule, f, number in written if not is_arithmetic(number, f, knowledge)] == []


def test_every_constant_is_used_and_every_formula_is_either_used_or_retired(knowledge):
    parts = [part for _, part in parts_of(knowledge)] + list(knowledge.defaults.values())
    named = {name for part in parts for name in part.names}
    named |= {name for fact in knowledge.facts.values() for name in (fact.error, fact.relative_error)}
    named |= set(PLACEHOLDER.findall(knowledge.json))
    assert set(knowledge.constants) - named == set()
    called = {part.formula for part in parts if isinstance(part, Call)}
    assert [name for name, formula in registry().items() if (formula in called) == formula.retired] == []


def test_every_rule_from_a_publication_cites_its_place(knowledge):
    unplaced = ("paletka", "schlumberger_charts")
    vague = [
        rule.id
        for rule in knowledge.rules.values()
        for key, place in rule.text.citations
        if key not in unplaced and rule.text.basis != "extension" and not re.search(r"\w", place)
    ]
    assert vague == []


def test_nothing_of_our_own_passes_as_published(knowledge):
    cited = [*knowledge.constants.items(), *((rule.id, rule.text) for rule in knowledge.rules.values())]
    assert [name for name, entry in cited if entry.basis == "published" and "paletka" in entry.source] == []

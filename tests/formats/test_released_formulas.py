"""Regression tests: each released formula still gives what its release gave. Stored runs and overlays name them."""

import json
from collections.abc import Mapping
from pathlib import Path

import numpy as np
import pytest

from paletka.knowledge.language.equations import Equation
from paletka.knowledge.language.formulas import registry
from paletka.knowledge.language.syntax import Call
from paletka.knowledge.retired import editions

EDITIONS = range(1, editions.todays_edition())


def vectors_of(edition):
    with np.load(Path(__file__).parent / f"v{edition}/formulas.npz") as archive:
        arrays = dict(archive)

    def stored(key):
        return {column: stored(part) for column, part in key.items()} if isinstance(key, dict) else arrays[key][()]

    return {
        (edition, name): entry
        | {"calls": [([*map(stored, call["in"])], stored(call["out"])) for call in entry["calls"]]}
        for name, entry in json.loads(arrays["index"].tobytes()).items()
    }


RELEASED = {key: entry for edition in EDITIONS for key, entry in vectors_of(edition).items()}


def flat(value):
    return np.concatenate([np.ravel(part) for part in (value.values() if isinstance(value, Mapping) else [value])])


def agrees(function, calls):
    with np.errstate(all="ignore"):
        pairs = [(flat(function(*passed)), flat(result)) for passed, result in calls]
    return all(np.allclose(now, then, rtol=1e-6, atol=1e-9, equal_nan=True) for now, then in pairs)


@pytest.mark.parametrize("edition", EDITIONS)
def test_the_vectors_cover_every_formula_of_the_released_rule_base(edition):
    actions = (action for rule in editions.released(edition).rules.values() for action in rule.actions.values())
    called = {one.formula.name for one in actions if isinstance(one, Call) and not isinstance(one.formula, Equation)}
    assert called == {name for (of, name), released in RELEASED.items() if of == edition and released["calls"]}


@pytest.mark.parametrize(("edition", "name"), RELEASED)
def test_a_released_formula_keeps_its_arguments_and_its_results(edition, name):
    formula, released = registry()[name], RELEASED[edition, name]
    assert (formula.scope, list(formula.signature.parameters)) == (released["scope"], released["parameters"])
    assert agrees(formula.function, released["calls"])


@pytest.mark.parametrize("factor", [0.9, 1.1])
def test_the_vectors_notice_a_tenth_more_or_less_in_any_formula(factor):
    def scaled(name):
        return lambda *arguments: factor * flat(registry()[name].function(*arguments))

    assert [key for key, released in RELEASED.items() if agrees(scaled(key[1]), released["calls"])] == []

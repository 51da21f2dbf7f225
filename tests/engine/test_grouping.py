"""The grouped path must equal running experta on each row alone."""

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_array_equal

from paletka.cases import all_cases
from paletka.engine.columns import spread_to, take
from paletka.engine.contest import Contest, by_group, by_row
from paletka.engine.experta_shell import Production
from paletka.engine.inference import Context, Inference

PREMISES = [f"p{number}" for number in range(20)]
rule_shapes = st.tuples(st.lists(st.sampled_from(PREMISES), max_size=4, unique=True), st.integers(0, 3))


@settings(max_examples=40)
@given(st.lists(rule_shapes, min_size=1, max_size=10), st.integers(0, 2**32))
def test_any_contest_has_the_same_outcome_by_group_as_by_row(shapes, seed):
    contest = Contest(tuple(Production(f"r{n}", tuple(p), priority) for n, (p, priority) in enumerate(shapes)))
    random = np.random.default_rng(seed)
    truths = {premise: random.random(random.choice([1, 12], p=[0.2, 0.8])) < 0.7 for premise in PREMISES}
    groups, outcomes = by_group(contest, truths, 12)
    assert [outcomes[group] for group in spread_to(groups, 12)] == by_row(contest, truths, 12)[1]


@settings(max_examples=25)
@given(st.sampled_from(sorted(all_cases())), st.integers(0, 2**32))
def test_a_disturbed_well_gets_the_same_facts_as_each_row_alone(case_result, name, seed):
    well = case_result(name)._run.layers.inference
    random = np.random.default_rng(seed)
    rows = random.integers(well.size, size=50)
    changes = {}
    for log in ("density", "dt", "neutron", "neutron_cu", "gamma"):
        values = well.numbers(log)[rows] * random.normal(1, 0.04, len(rows))
        changes[log] = np.where(random.random(len(rows)) < 0.1, np.nan, values)
    together = well.probe(rows, changes)

    row = random.integers(len(rows), size=1)
    context = Context(well, rows[row], rows[row] + 1, together.context.scopes)
    facts = {fact: take(column, row) for fact, column in together.given.items()}
    alone = Inference(well.knowledge, 1, facts, well.given_tables, context, referee=by_row)
    for fact in well.knowledge.order:
        assert_array_equal(alone.winners[fact], take(together.winners[fact], row), fact)
        expected, actual = np.broadcast_arrays(alone.values[fact], take(together.values[fact], row))
        np.testing.assert_allclose(actual, expected, rtol=1e-9, atol=1e-9, err_msg=fact)

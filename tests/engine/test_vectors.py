"""Actions on vectors whose entries have names, in both engines."""

import numpy as np
import pytest
from numpy import nan
from numpy.testing import assert_array_equal
from toy import rule, toy_base

from paletka.engine.columns import encode
from paletka.engine.inference import Inference
from paletka.engine.second_opinion import chain_of, first_disagreement
from paletka.knowledge.language.errors import KnowledgeError


def infer(then, **given):
    base = toy_base(rule("r", [], then))
    columns = {n: encode(base.facts[n], v) if base.facts[n].values else np.array(v, float) for n, v in given.items()}
    done = Inference(base, len(next(iter(given.values()))), columns)
    assert not any(first_disagreement(done, row, chain_of(done, row)) for row in range(done.size))
    return done


def test_an_entry_is_taken_by_its_name_and_the_largest_gives_a_word():
    then = {"shares": "side_by_side(a, b)", "x": "large of shares", "winner": "largest of shares"}
    done = infer(then, a=[3, 1, 2, nan], b=[1, 5, nan, nan])
    assert_array_equal(done.numbers("x"), [1, 5, nan, nan])
    assert list(done.words("winner")) == ["small", "large", "small", ""]


def test_only_gives_all_the_share_to_the_entry_that_a_word_names_by_any_of_its_names():
    done = infer({"shares": "only winner"}, winner=["large", "small", "none", None])
    assert_array_equal(done.numbers("shares"), [[0, 100], [100, 0], [100, 0], [nan, nan]])


def test_a_word_that_names_no_entry_leaves_the_vector_unknown():
    assert infer({"shares": "only size"}, size=["S"]).value("shares", 0) is None


@pytest.mark.parametrize(
    ("then", "message"),
    [
        ({"x": "smal of shares"}, "no number of shares 'smal'; did you mean 'small'"),
        ({"other_size": "largest of shares"}, "no word 'small'"),
        ({"shares": "only a"}, "'a' is a number, where a word is needed"),
        ({"x": "only size"}, "needs `vector` and `entries`"),
    ],
)
def test_a_wrong_action_on_a_vector_is_refused_with_its_cause(then, message):
    with pytest.raises(KnowledgeError, match=message):
        toy_base(rule("r", [], then))

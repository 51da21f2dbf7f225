"""What a well file could say to a release, and what its results held, is still there today."""

from pathlib import Path

import pytest

from paletka.engine.givens import well_file_schema
from paletka.facts.well_file.settings import fold
from paletka.knowledge.base import load_knowledge
from paletka.knowledge.retired.editions import released, todays_edition

EDITIONS = range(1, todays_edition())


@pytest.mark.parametrize("edition", EDITIONS)
def test_an_edition_is_the_rule_base_that_its_release_recorded(edition):
    recorded = Path(__file__).parent / f"v{edition}/run/record/rules.json"
    assert released(edition).json == recorded.read_text(encoding="utf-8")


def losses(old, new):
    if new is None:
        yield "it is gone"
        return
    if (new.unit, new.columns, bool(new.words)) != (old.unit, old.columns, bool(old.words)):
        yield "its unit or its kind has changed"
    if new.range and not (old.range and new.range[0] <= old.range[0] and old.range[1] <= new.range[1]):
        yield "its range is narrower"
    for word, labels in old.words.items():
        yield from (fold(said) for said in (word, *labels) if new.word_for(said) != old.word_for(said))


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize("part", ["settings", "verdict"])
def test_every_key_and_word_of_a_well_file_and_its_overrules_is_still_taken(edition, part):
    old, new = (getattr(well_file_schema(base), part) for base in (released(edition), load_knowledge()))
    assert len(old) > 50
    assert [(key, loss) for key in old for loss in losses(old[key], new.get(key))] == []


@pytest.mark.parametrize("edition", EDITIONS)
def test_every_output_column_is_still_written_in_its_unit_and_under_its_mnemonic(edition):
    old, today = released(edition), load_knowledge()
    assert set(old.outputs) <= set(today.outputs)
    for name in old.outputs:
        before, now = old.facts[name], today.facts[name]
        assert (name, now.kind, now.unit, before.las and now.las) == (name, before.kind, before.unit, before.las)
        assert now.output in ("always", before.output), name

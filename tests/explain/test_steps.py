"""The chain as a novice reads it."""

import re

import pytest
from runs import command

import paletka
from paletka.cases import all_cases
from paletka.engine.inference import Inference


@pytest.fixture(scope="module")
def table(case_result):
    return case_result("table-6-1-readings")


def step(text, rule):
    """A step's number, and its words."""
    number, words = re.search(rf"^ *(\d+)\. {re.escape(rule)}\s(.*?)(?=^ *\d+\. |\Z)", text, re.M | re.S).groups()
    return int(number), " ".join(words.split())


def test_a_step_says_what_was_known_what_it_beat_and_what_it_added(table):
    text = table.explain(14).steps()
    assert re.search(r"Known at the start\n(  - .*\n)*  - .*2\.33 g/cm³", text)
    vugs, _ = step(text, "name.vugs")
    number, words = step(text, "name.vuggy")
    assert step(text, "group.XII")[0] < vugs < number
    assert re.fullmatch(rf"Knew: .*\(step {vugs}\).* Why: .* Beat: name\.carbonate.* Added: .*vug.*", words)
    assert " ".join(text.split()).endswith(table.layers["summary"][13])


@pytest.mark.parametrize("name", sorted(all_cases())[::5])
def test_every_step_rests_on_earlier_ones_and_is_told_in_russian_too(name, case_result):
    result = case_result(name)
    text = result.explain(result.layers["layer"].iloc[-1], lang="ru").steps()
    steps = re.split(r"^ *\d+\. ", text, flags=re.M)[1:]
    cited = [(int(earlier), at) for at, words in enumerate(steps, 1) for earlier in re.findall(r"шаг (\d+)", words)]
    assert cited
    assert all(earlier < at for earlier, at in cited)
    assert not re.search(r"[{}]|None|Knew|Added|Внимание", text)


def test_a_chain_that_parts_from_the_tables_says_so(table, monkeypatch):
    explanation, value = table.explain(14), Inference.value
    monkeypatch.setattr(Inference, "value", lambda self, name, row: 1.0 if name == "kp1" else value(self, name, row))
    assert "this chain and the tables disagree on kp1" in explanation.steps()


def test_the_command_gives_the_steps_and_no_other_answer_with_them(table, tmp_path):
    run = table.save(tmp_path / "run", report=False)
    assert command("explain", run, "--layer", 14, "--steps").output == table.explain(14).steps() + "\n"
    with pytest.raises(paletka.InputError, match="a question of its own"):
        command("explain", run, "--layer", 14, "--steps", "--format", "json")

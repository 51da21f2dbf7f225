"""One layer as an exercise on the charts: its questions, and a sentence or two for every wrong answer."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ...engine.inference import Inference
from ...engine.well_run import WellRun
from ...knowledge.base import READING
from ...knowledge.methods.carbonate.grids import BANDS, CHARTS, Chart
from ..provenance.graph import build_graph
from ..wording import Wording, capitalised
from ..wording.argument import argue
from .course import course

NO_GROUP = "-"

Option = dict[str, str]
"""Its label, and what is said of it under `right` or under `why`."""


@dataclass(frozen=True)
class Layer:
    run: WellRun
    row: int
    origin: str
    """Where it comes from, told after the last answer."""


def can_be_asked(run: WellRun, row: int) -> bool:
    inference, asked = run.layers.inference, course().exercises
    agrees = all(inference.value(own, row) == inference.value(taught, row) for own, taught in asked.taught.items())
    return (
        agrees and inference.value(READING, row) in asked.readings and inference.value("lithology", row) in asked.rocks
    )


def right_answers(inference: Inference, row: int) -> dict[str, object]:
    """Each reading that fits the logs as well as the verdict's, with its rock. The verdict's comes first."""
    answers = {str(inference.value(READING, row)): inference.value("lithology", row)}
    if inference.value("rival_standing", row) == "likely" and (twin := inference.value("rival_reading", row)):
        answers[str(twin)] = inference.value("alternative_lithology", row)
    return {**answers}


def exercise(
    layer: Layer, wording: Wording, phrases: Mapping[str, str], signatures: Mapping[str, Sequence[str]]
) -> dict[str, Any]:
    """`signatures` are each group's."""
    run, row = layer.run, layer.row
    inference, asked = run.layers.inference, course().exercises
    argument = argue(wording, run.layers, row, build_graph(run, run.layers, row))
    return {
        "group": inference.value("group", row) or NO_GROUP,
        "readings": [[wording.label(name), wording.value(name, inference.value(name, row))] for name in asked.shown],
        "point": {name: inference.value(name, row) for name in asked.shown},
        "questions": list(_Examiner(inference, row, wording, phrases).questions(signatures)),
        "summary": argument.summary,
        "argument": " ".join(reason.text for reason in argument.reasons),
        "rival": phrases["rival"].format(rival=argument.rival) if argument.rival else "",
        "origin": layer.origin,
    }


class _Examiner:
    def __init__(self, inference: Inference, row: int, wording: Wording, phrases: Mapping[str, str]) -> None:
        self._inference = inference
        self._row = row
        self._wording = wording
        self._phrases = phrases
        self._right = right_answers(inference, row)

    def questions(self, signatures: Mapping[str, Sequence[str]]) -> Iterator[dict[str, Any]]:
        phrases = self._phrases
        for chart in CHARTS:
            ask = phrases["ask_chart"].format(number=chart.number)
            yield {"ask": ask, "chart": chart.number, "options": self._calls(chart)}
        signature = "".join(str(self._value(chart.side)) for chart in CHARTS).replace("-", "−")
        groups = self._groups(signature, signatures)
        yield {"ask": phrases["ask_group"].format(signature=signature), "options": groups, "groups": True}
        yield {"ask": phrases["ask_reading"], "options": self._readings()}
        yield {"ask": phrases["ask_rock"], "options": self._rocks()}

    def _calls(self, chart: Chart) -> list[Option]:
        call, words = self._value(chart.call), self._wording.words(chart.call)
        phrase = "in_band" if self._is_on_grid(chart) else "off_grid"
        why = self._phrases[phrase].format(side=self._spoken(chart.side), call=words[str(call)])
        return self._options(words, [call], dict.fromkeys(words, why))

    def _groups(self, signature: str, signatures: Mapping[str, Sequence[str]]) -> list[Option]:
        labels = {group: group for group in self._wording.words("group")} | {NO_GROUP: self._phrases["no_group"]}
        why = {
            group: self._phrases["other_group"].format(
                group=group, signatures=", ".join(own), shown=self._shown(), signature=signature
            )
            for group, own in signatures.items()
        }
        why[NO_GROUP] = self._phrases["has_group"].format(signature=signature)
        return self._options(labels, [self._value("group") or NO_GROUP], why)

    def _readings(self) -> list[Option]:
        readings, phrases = course().exercises.readings, self._phrases
        fact = course().exercises.aside
        aside = phrases["aside"].format(value=self._spoken(fact)) if self._value(fact) else ""
        here = phrases["here"].format(shown=self._shown(), aside=aside)
        better = phrases["fits_worse"].format(answer=self._spoken(READING))
        why = {
            name: f"{self._wording(reading.sign)} {better if self._is_proposed(name) else here}"
            for name, reading in readings.items()
        }
        return self._options({name: self._wording.value(READING, name) for name in readings}, [*self._right], why)

    def _rocks(self) -> list[Option]:
        asked, wording, reading = course().exercises, self._wording, str(self._value(READING))
        if text := asked.readings[reading].rock:
            why = capitalised(wording(text, shown=self._shown()))
        else:
            rule = self._inference.rule(asked.readings[reading].rock_from, self._row)
            assert rule
            why = wording.sentence(rule.text.because, self._inference, self._row)
        labels = {name: wording(own) if own else wording.value("lithology", name) for name, own in asked.rocks.items()}
        return self._options(labels, [self._value("lithology"), *self._right.values()], dict.fromkeys(labels, why))

    def _options(self, labels: Mapping[str, str], right: Sequence[object], why: Mapping[str, str]) -> list[Option]:
        """The first of `right` is the verdict."""
        also = self._phrases["also_right"].format(answer=labels[str(right[0])])
        return [
            {"label": label, "right": self._phrases["right"] if word == right[0] else also}
            if word in right
            else {"label": label, "why": why[word]}
            for word, label in labels.items()
        ]

    def _shown(self) -> str:
        """What the charts show, as a clause."""
        sides = [self._spoken(chart.side) for chart in CHARTS]
        if len(set(sides)) == 1 and self._is_on_grid(CHARTS[0]):
            return self._phrases["all_show"].format(*sides)
        places = (
            self._phrases["within"].format(side) if self._is_on_grid(chart) else side
            for chart, side in zip(CHARTS, sides, strict=True)
        )
        return self._phrases["each_shows"].format(*places)

    def _is_proposed(self, reading: str) -> bool:
        odds = self._value(f"{reading}.odds") if f"{reading}.odds" in self._inference.knowledge.facts else None
        return isinstance(odds, float) and odds > 1

    def _is_on_grid(self, chart: Chart) -> bool:
        return self._value(chart.call) in BANDS

    def _value(self, name: str) -> object:
        return self._inference.value(name, self._row)

    def _spoken(self, name: str) -> str:
        return self._wording.value(name, self._inference.value(name, self._row))

"""What a whole run assumed and repaired."""

import numpy as np

from ..engine.columns import UNKNOWN, Mask, is_known, spread_to
from ..engine.inference import Inference
from ..engine.well_run import WellRun
from ..knowledge.language import Selection
from .wording import Wording, capitalised


def rows_relying_on(inference: Inference) -> dict[str, Mask]:
    """For each fact, the rows whose verdict rests on it: those whose provenance graph holds it."""
    knowledge = inference.knowledge
    relying = {name: np.zeros(inference.size, dtype=bool) for name in knowledge.facts}
    for name in reversed(knowledge.order):
        if knowledge.facts[name].output or "." in name:
            relying[name] |= is_known(inference.column(name))
        winners = spread_to(inference.winners[name], inference.size)
        for winner in set(winners[relying[name]].tolist()) - {UNKNOWN}:
            rule, rows = knowledge.rules_for[name][winner], relying[name] & (winners == winner)
            action = rule.actions[name]
            used = [used for premise in rule.premises for used in premise.names]
            if isinstance(action, Selection):
                words = list(knowledge.facts[action.selector].values)
                for word, fact in action.choices:
                    relying[fact] |= rows & (inference.column(action.selector) == words.index(word))
            for ground in (*used, *(action.names[:1] if isinstance(action, Selection) else action.names)):
                if ground in relying:
                    relying[ground] |= rows
    return relying


def assumptions(run: WellRun, wording: Wording) -> list[str]:
    """Each default and each pick that some layer's verdict rests on, in the words of the first such layer."""
    inference, knowledge = run.layers.inference, run.knowledge
    relying = rows_relying_on(inference)
    said: dict[str, str] = {}
    for name, fact in knowledge.facts.items():
        winners = inference.winners[name]
        for position, rule in enumerate(knowledge.rules_for[name]):
            if rule.text.assumption and (rows := relying[name] & (winners == position)).any():
                said.setdefault(rule.id, wording.sentence(rule.text.because, inference, int(rows.argmax())))
        if fact.default:
            given = is_known(inference.given[name]) if name in inference.given else np.False_
            if (rows := relying[name] & (winners == UNKNOWN) & ~given).any():
                said[name] = default_sentence(wording, inference, name, int(rows.argmax()))
    return [*said.values(), *notes(run, wording, "assumption")]


def default_sentence(wording: Wording, inference: Inference, name: str, row: int) -> str:
    fact = inference.knowledge.facts[name]
    assert fact.default
    key = f" ({fact.setting})" if fact.setting else ""
    value = wording.value(name, inference.value(name, row)).removesuffix(".")
    return f"{capitalised(wording(fact))}{key}: {value}. {wording(fact.default)}"


def notes(run: WellRun, wording: Wording, kind: str) -> list[str]:
    """What the readers noted of one kind: `repair`, `assumption` or `remark`."""
    chosen = (note for note in run.layers.logs.notes if note.kind == kind)
    return [wording.note(getattr(note, wording.language), note.file, note.place) for note in chosen]

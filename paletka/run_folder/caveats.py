"""What a run assumed and repaired, for the whole well."""

from collections.abc import Iterator

import numpy as np

from ..engine.columns import Mask, spread_to
from ..engine.reliance import by_default, reliance
from ..engine.well_run import WellRun
from ..explain.tables import Columns
from ..explain.wording import Wording, capitalised
from ..knowledge.checks import PLACEHOLDER
from ..knowledge.schema import Language, Text

_KINDS = {
    "assumption": Text(en="assumption", ru="допущение"),
    "repair": Text(en="repair", ru="исправление"),
    "remark": Text(en="remark", ru="замечание"),
}
_HEADINGS = ("kind", "subject", "text", "layers", "source")


def caveat_columns(run: WellRun, language: Language) -> Columns:
    wording = Wording(run.knowledge, language)
    rows = [*_assumptions(run, wording), *_notes(run, wording)]
    return {name: np.array([row[at] for row in rows], dtype=object) for at, name in enumerate(_HEADINGS)}


def _assumptions(run: WellRun, wording: Wording) -> Iterator[tuple[str, ...]]:
    """The defaults and the assuming rules that some layer's verdict rests on."""
    inference, knowledge = run.layers.inference, run.knowledge
    kind, said = wording(_KINDS["assumption"]), set()
    for name, relied_on in reliance(inference).items():
        fact, winners = knowledge.facts[name], inference.winners[name]
        if fact.default and (rows := relied_on & by_default(inference, name)).any():
            value = wording.value(name, inference.value(name, int(rows.argmax()))).removesuffix(".")
            text = f"{capitalised(wording(fact))}: {value}. {wording(fact.default)}"
            yield kind, fact.setting or name, text, _spans(run, rows), wording.citation(fact.default)
        for position, rule in enumerate(knowledge.rules_for[name]):
            if rule.text.assumption and rule.id not in said and (rows := relied_on & (winners == position)).any():
                said.add(rule.id)
                sentence = wording.sentence(rule.text.because, inference, int(rows.argmax()))
                alike = all(len(inference.column(used)) == 1 for used in PLACEHOLDER.findall(rule.text.because.en))
                text = sentence if alike or rows.sum() == 1 else wording.general(rule.text.because)
                yield kind, rule.id, text, _spans(run, rows), wording.citation(rule.text)


def _notes(run: WellRun, wording: Wording) -> Iterator[tuple[str, ...]]:
    for note in dict.fromkeys((*run.logs.notes, *run.layers.logs.notes)):
        text = note.ru if wording.language == "ru" else note.en
        yield wording(_KINDS[note.kind]), note.code, text, "", wording.place(note.file, note.place)


def _spans(run: WellRun, rows: Mask) -> str:
    """The marked layers, as in `1–4, 7`."""
    labels = run.layers.logs.labels or ()
    edges = np.flatnonzero(np.diff(spread_to(rows, len(labels)), prepend=False, append=False)).reshape(-1, 2)
    return ", ".join(labels[a] if b == a + 1 else f"{labels[a]}–{labels[b - 1]}" for a, b in edges.tolist())

"""Assumptions that only the response model takes, and that could not change a verdict."""

import numpy as np

from ...engine.columns import Mask, encode
from ...engine.inference import Inference
from ...engine.reliance import reach, rows_relying_on, verdict_rows
from ...engine.well_run import WellRun, once_per_run
from ...knowledge.language.style import load_style


@once_per_run
def layers_depending_on(run: WellRun) -> dict[str, Mask]:
    """For each fact, the layers that rest on it; none for an idle assumption."""
    inference = run.layers.inference
    knowledge, relying = inference.knowledge, rows_relying_on(inference)
    direct = reach([inference], verdict_rows([inference]), ends=load_style().modelled)
    for name, fact in knowledge.facts.items():
        assumed = fact.default or any(rule.text.assumption for rule in knowledge.rules_for[name])
        if assumed and name not in direct and relying[name].any() and _is_idle(inference, name):
            relying[name] = np.zeros(1, dtype=bool)
    return relying


def _is_idle(inference: Inference, name: str) -> bool:
    """Whether each of its words, or each end of its range, leaves every verdict as it is."""
    knowledge = inference.knowledge
    fact = knowledge.facts[name]
    others = encode(fact, [*fact.values]) if fact.values else np.array(fact.range or (), dtype=float)
    if not len(others):
        return False
    style = load_style()
    drifting = {*style.least_change, *style.least_share} - {*style.main_verdicts}
    verdict = [one for one in knowledge.outputs if one not in drifting and not one.startswith("alternative_")]
    rows = np.tile(np.arange(inference.size), len(others))
    probe = inference.probe(rows, {name: np.repeat(others, inference.size)}, verdict)

    def kept(output: str) -> bool:
        slack = style.least_change.get(output, 0.5 * 10.0 ** -knowledge.facts[output].decimals)
        return np.allclose(probe.numbers(output), inference.numbers(output)[rows], rtol=0, atol=slack, equal_nan=True)

    return all(map(kept, verdict))

"""What each row's verdict rests on: the edges of the provenance graph, for all rows at once."""

from collections.abc import Iterator

import numpy as np

from ..knowledge.base import KnowledgeBase
from ..knowledge.language import Selection
from .columns import UNKNOWN, Mask, is_known
from .inference import Inference


def verdict_names(knowledge: KnowledgeBase) -> list[str]:
    """The facts that make up a verdict where they are known: outputs, limits, and the facts of readings."""
    return [name for name, fact in knowledge.facts.items() if fact.output or "." in name]


def grounds(inference: Inference, name: str) -> Iterator[tuple[str, Mask]]:
    """Each fact or constant that the rules which concluded a fact tested or used, with the rows where they did."""
    knowledge, winners = inference.knowledge, inference.winners[name]
    for position, rule in enumerate(knowledge.rules_for[name]):
        if not (rows := winners == position).any():
            continue
        action = rule.actions[name]
        used = (action.selector,) if isinstance(action, Selection) else action.names
        for ground in dict.fromkeys((*(n for premise in rule.premises for n in premise.names), *used)):
            yield ground, rows
        if isinstance(action, Selection):
            words = list(knowledge.facts[action.selector].values)
            for word, choice in action.choices:
                yield choice, rows & (inference.column(action.selector) == words.index(word))
    if name in knowledge.defaults:
        for ground in knowledge.defaults[name].names:
            yield ground, by_default(inference, name)


def by_default(inference: Inference, name: str) -> Mask:
    """The rows where a fact was neither given nor concluded."""
    unruled: Mask = inference.winners[name] == UNKNOWN
    return unruled & ~is_known(inference.given[name]) if name in inference.given else unruled


def reliance(inference: Inference) -> dict[str, Mask]:
    """For each fact that some verdict rests on, in the order of settling, the rows where it does."""
    knowledge = inference.knowledge
    relied = {name: is_known(inference.column(name)) for name in verdict_names(knowledge)}
    for name in reversed(knowledge.order):
        if name in relied and relied[name].any():
            for ground, rows in grounds(inference, name):
                relied[ground] = relied.get(ground, np.False_) | (rows & relied[name])
    return {name: relied[name] for name in knowledge.order if name in relied and relied[name].any()}

"""The ways by which the rules could have given a fact some other word, and how far one row is from each."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from ...engine.inference import Inference
from ...knowledge.base import Rule
from ...knowledge.language.syntax import Call, Copy, Membership, Premise, Presence, Selection, Word

Obstacles = dict[Premise, float]
"""The unmet premises at the far ends of a route, each with how hard it is to meet."""

_MOVE_A_NUMBER, _BEAT_A_RULE, _LOSE_A_VALUE, _SUPPLY_A_LOG = 1.0, 2.0, 5.0, 10.0
_RESTATE_THE_WELL = 100.0
"""Dearer than all the logs of a method, or a bed that lacks them would be told to become another kind of survey."""
_ROCK = "lithology"
"""A question about what follows from the rock ends at the rock, which has a why-not of its own."""


@dataclass(frozen=True)
class Outcome(Membership):
    """That a formula gives its fact one of these words. No other rule lies behind that, only numbers."""


@dataclass(frozen=True)
class Route:
    fact: str
    word: str | None
    """None where any value would do."""
    rule: Rule
    premises: tuple[Premise, ...]
    """The rule's own, and what its action needs of other facts."""


class Router:
    def __init__(self, inference: Inference, row: int, preferred: Callable[[Route], bool]) -> None:
        """A `preferred` route is taken whatever it costs."""
        self._preferred = preferred
        self._inference = inference
        self._knowledge = inference.knowledge
        self._row = row
        self._nearest: dict[Premise, tuple[Obstacles, Route | None]] = {}
        self._words: dict[tuple[Rule, str], set[str]] = {}

    def routes(self, name: str, words: frozenset[str] | None) -> Iterator[Route]:
        """Each rule that could give a fact one of these words, or with None any value."""
        facts = self._knowledge.facts
        for rule in self._knowledge.rules_for[name]:
            action = rule.actions[name]
            if isinstance(action, Selection):
                yield from (route for _, fact in action.choices for route in self.routes(fact, words))
            elif isinstance(action, Word):
                if action.word and (words is None or action.word in words):
                    yield Route(name, action.word, rule, rule.premises)
            elif words is None:
                used = action.names[:1] if isinstance(action, Call) else action.names
                needs = (Presence(f"{fact} is known", fact, True) for fact in used if fact in facts)
                yield Route(name, None, rule, tuple(dict.fromkeys((*rule.premises, *needs))))
            elif offered := [word for word in facts[name].values if word in words & self._words_by(rule, name)]:
                kind, source = (Membership, action.names[0]) if isinstance(action, Copy) else (Outcome, name)
                theirs = [word for word in facts[source].values if facts[name].word_for(word) in offered]
                needed = kind(f"{source} in [{', '.join(theirs)}]", (source,), frozenset((word,) for word in theirs))
                is_moot = kind is Outcome and not all(self._inference.truth(p, self._row) for p in rule.premises)
                yield Route(name, offered[0], rule, rule.premises if is_moot else (*rule.premises, needed))

    def rank(self, route: Route) -> tuple[bool, float]:
        """Sorts the nearest first. An obstacle that stands behind several premises counts once."""
        return not self._preferred(route), sum(self.obstacles(route).values()) or _BEAT_A_RULE

    def obstacles(self, route: Route) -> Obstacles:
        return {found: cost for premise in route.premises for found, cost in self._search(premise)[0].items()}

    def nearest(self, premise: Premise) -> Route | None:
        """The cheapest route to making a premise true; None if it holds, or if nothing lies behind it."""
        return self._search(premise)[1]

    def _search(self, premise: Premise) -> tuple[Obstacles, Route | None]:
        if premise not in self._nearest:
            self._nearest[premise] = self._cheapest(premise)
        return self._nearest[premise]

    def _cheapest(self, premise: Premise) -> tuple[Obstacles, Route | None]:
        inference, row = self._inference, self._row
        if inference.truth(premise, row):
            return {}, None
        if isinstance(premise, Outcome):
            return {premise: _MOVE_A_NUMBER}, None
        missing = [name for name in premise.names if inference.value(name, row) is None]
        name, words = (missing or premise.names)[0], None
        if isinstance(premise, Membership) and len(premise.names) == 1:
            words = frozenset(word for (word,) in premise.allowed)
        elif not missing:
            return {premise: _LOSE_A_VALUE if isinstance(premise, Presence) else _MOVE_A_NUMBER}, None
        if name == _ROCK and not missing:
            return {premise: _BEAT_A_RULE}, None
        routes = () if inference.origin(name, row) == "given" else self.routes(name, words)
        best = min(routes, key=self.rank, default=None)
        if best is None:
            is_log = missing and self._knowledge.facts[name].given
            return {premise: _SUPPLY_A_LOG if is_log else _RESTATE_THE_WELL}, None
        return self.obstacles(best) or {premise: _BEAT_A_RULE}, best

    def _words_by(self, rule: Rule, name: str) -> set[str]:
        """The words that a rule can give to a fact."""
        if (rule, name) not in self._words:
            action, facts = rule.actions[name], self._knowledge.facts
            if isinstance(action, Word):
                words = {action.word} if action.word else set()
            elif isinstance(action, Call):
                words = {*(facts[action.names[0]].entries if action.spelt else facts[name].values)}
            else:
                copied = action.names[1:] if isinstance(action, Selection) else action.names
                theirs = (word for other in copied for word in self._copied_words(rule, other))
                words = {*filter(None, map(facts[name].word_for, theirs))}
            self._words[rule, name] = words
        return self._words[rule, name]

    def _copied_words(self, rule: Rule, name: str) -> set[str]:
        """The words that a fact can have where this rule takes it."""
        fact, words = self._knowledge.facts[name], set[str]()
        if fact.given or fact.setting:
            words.update(fact.values)
        words.update(*(self._words_by(source, name) for source in self._knowledge.rules_for[name]))
        for premise in rule.premises:
            if isinstance(premise, Membership) and premise.names == (name,):
                words &= {word for (word,) in premise.allowed}
        return words

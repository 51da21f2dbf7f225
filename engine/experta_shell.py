"""The one module that touches experta 1.9.4, and where its faults are contained.

- It pins frozendict 1.2, which needs `collections.Mapping`: the name is lent for the import only.
- Importing it configures the root logger: that is undone.
- Tied activations fire in a different order in each process, and a cancelled one can still fire:
  `TotalOrder` replaces its strategy.
- `EXISTS`, `OR` and `TEST` misbehave: rules compile to plain patterns and `NOT` alone.
- Its matcher offers each fact to every pattern and polls every rule after each firing, which for a whole rule base
  takes many seconds a row: `IndexedRete` wires the same nodes so that a fact reaches only the patterns that name it.
- It tests a pattern's fields in order of their popularity, so a predicate may be offered another subject's value:
  each predicate checks the subject itself.
- Each node copies and checks every token, in case a pattern binds a variable. None does, so that step is skipped.
- An engine holds one run's state: a lock guards it.
"""

import collections
import collections.abc
import logging
import threading
from bisect import bisect_left, insort
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import takewhile
from typing import Any, NamedTuple


@contextmanager
def _hospitable_import() -> Iterator[None]:
    root = logging.getLogger()
    handlers = root.handlers[:]
    lent = "Mapping" not in vars(collections)
    vars(collections).setdefault("Mapping", collections.abc.Mapping)
    try:
        yield
    finally:
        if lent:
            del vars(collections)["Mapping"]
        root.handlers[:] = handlers


with _hospitable_import():
    from experta import NOT, Fact, InitialFact, KnowledgeEngine, P, Rule
    from experta.abstract import Matcher, Strategy
    from experta.matchers.rete.check import SameContextCheck
    from experta.matchers.rete.nodes import ConflictSetNode, FeatureTesterNode, NotNode, OrdinaryMatchNode
    from experta.matchers.rete.token import Token

# experta logs each fact and firing at INFO, which would flood an application that logs at that level.
logging.getLogger("experta").setLevel(logging.WARNING)


class TotalOrder(Strategy):  # type: ignore[misc]
    """Orders the agenda by salience and then by each rule's place. A rule has one activation at most."""

    def _update_agenda(self, agenda: Any, added: Iterable[Any], removed: Iterable[Any]) -> None:
        waiting = agenda.activations
        for activation in removed:
            at = bisect_left(waiting, _urgency(activation), key=_urgency)
            if at < len(waiting) and waiting[at].rule is activation.rule:
                del waiting[at]
        for activation in added:
            insort(waiting, activation, key=_urgency)


def _urgency(activation: Any) -> tuple[int, int]:
    """The last activation is the next to fire."""
    return activation.rule.salience, -activation.rule.place


class _Engine(KnowledgeEngine):  # type: ignore[misc]
    __strategy__ = TotalOrder

    def __init__(self, rules: list[Any]) -> None:
        self._rules = rules
        super().__init__()

    # experta finds its rules and initial facts by inspecting every attribute, on each reset.
    def get_rules(self) -> list[Any]:
        return self._rules

    def get_deffacts(self) -> list[Any]:
        return [lambda: [InitialFact()]]


def _rule(patterns: Sequence[Any], salience: int, place: int, consequence: Callable[[Any], None]) -> Any:
    # experta copies a rule into its network, and the copy keeps only the attributes of the consequence.
    vars(consequence)["place"] = place
    return Rule(*patterns, salience=salience)(consequence)


class Condition(NamedTuple):
    """Working memory holds a value of this subject that passes the test; or, with `absent`, it holds none."""

    subject: Hashable
    test: Callable[[Any], bool]
    absent: bool = False


class Link(NamedTuple):
    """A production that settles its subject. It cannot fire once the subject is settled."""

    subject: Hashable
    conditions: tuple[Condition, ...]
    salience: int


Consequence = Callable[[int, list[int], Mapping[Any, Any]], Any]
"""The value that a link concludes: from its place, those of its rivals on the agenda, and the working memory."""


class Settled(Fact):  # type: ignore[misc]
    """A subject and its value."""


@dataclass(frozen=True, eq=False)
class _Held:
    """experta hashes what a fact holds, and arrays have no hash."""

    subject: Hashable
    value: Any


class IndexedRete(Matcher):  # type: ignore[misc]
    """experta's Rete nodes, with the first nodes indexed by subject and the joins shared by rules that start alike."""

    def __init__(self, engine: _Engine) -> None:
        super().__init__(engine)
        self._start = FeatureTesterNode(lambda _: True)
        self._testers: dict[Hashable, dict[Any, Any]] = {}
        self._joins: dict[tuple[Any, Any, bool], Any] = {}
        self._ends: list[Any] = []
        self._stirred: dict[Any, None] = {}
        for rule in engine.get_rules():
            node = self._start
            for element in rule:
                node = self._join(node, element)
            self._end(node, rule)

    def changes(self, adding: Sequence[Any] = (), deleting: Sequence[Any] = ()) -> tuple[list[Any], list[Any]]:
        assert not deleting, "nothing is ever retracted"
        for fact in adding:
            token = Token.valid(fact)
            for tester in [self._start] if isinstance(fact, InitialFact) else self._testers.get(fact[0], {}).values():
                tester._activate(token)
        changed = [end.get_activations() for end in self._stirred]
        self._stirred.clear()
        return [one for added, _ in changed for one in added], [one for _, removed in changed for one in removed]

    def reset(self) -> None:
        self.changes()
        for node in (*self._joins.values(), *self._ends):
            node._reset()

    def _join(self, left: Any, element: Any) -> Any:
        negated = isinstance(element, NOT)
        pattern = element[0] if negated else element
        testers, test = self._testers.setdefault(pattern[0], {}), pattern[1].match
        if test not in testers:
            testers[test] = FeatureTesterNode(lambda fact: test(fact[1]))
        right = testers[test]
        if left is self._start and not negated:
            return right
        if (left, right, negated) not in self._joins:
            node = self._joins[left, right, negated] = (NotNode if negated else OrdinaryMatchNode)(SameContextCheck())
            left.add_child(node, node._activate_left)
            right.add_child(node, node._activate_right)
        return self._joins[left, right, negated]

    def _end(self, node: Any, rule: Any) -> None:
        end = ConflictSetNode(rule)

        def activate(token: Any) -> None:
            self._stirred[end] = None
            end._activate(token)

        node.add_child(end, activate)
        self._ends.append(end)


class ChainShell(_Engine):
    """Forward chaining: each firing declares its subject's value, which may put further links on the agenda."""

    __matcher__ = IndexedRete

    def __init__(self, links: Sequence[Link]) -> None:
        self._links = links
        self._lock = threading.Lock()
        self._memory: dict[Hashable, Any] = {}
        self._conclude: Consequence | None = None
        self._tests: dict[tuple[Hashable, Callable[[Any], bool]], Any] = {}
        super().__init__([self._compile(place, link) for place, link in enumerate(links)])

    def chain(self, given: Mapping[Any, Any], conclude: Consequence) -> Mapping[Any, Any]:
        """The working memory when nothing is left to fire, from one that holds the given values alone."""
        with self._lock:
            self._memory, self._conclude = dict(given), conclude
            try:
                self.reset()
                self.declare(*(Settled(subject, _Held(subject, value)) for subject, value in given.items()))
                self.run()
                return self._memory
            finally:
                self._conclude = None

    def _compile(self, place: int, link: Link) -> Any:
        def consequence(shell: "ChainShell") -> None:
            assert shell._conclude
            waiting = (activation.rule.place for activation in reversed(shell.agenda.activations))
            rivals = list(takewhile(lambda other: shell._links[other].subject == link.subject, waiting))
            value = shell._memory[link.subject] = shell._conclude(place, rivals, shell._memory)
            shell.declare(Settled(link.subject, _Held(link.subject, value)))

        # Absences come last, so that a rule that does not apply is never matched and then withdrawn.
        conditions = [*sorted(link.conditions, key=lambda c: c.absent), Condition(link.subject, _anything, absent=True)]
        return _rule([*map(self._pattern, conditions)], link.salience, place, consequence)

    def _pattern(self, condition: Condition) -> Any:
        subject, test, absent = condition
        guarded = self._tests.setdefault((subject, test), P(lambda held: held.subject == subject and test(held.value)))
        return NOT(Settled(subject, guarded)) if absent else Settled(subject, guarded)


def _anything(_: Any) -> bool:
    return True

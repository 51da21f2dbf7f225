"""The one module that touches experta 1.9.4, and where its faults are contained.

- It pins frozendict 1.2, which needs `collections.Mapping`: the name is lent for the import only.
- Importing it configures the root logger: that is undone.
- Tied activations fire in a different order in each process, and a cancelled one can still fire:
  `TotalOrder` replaces its strategy.
- `EXISTS`, `OR` and `TEST` misbehave: rules compile to plain patterns and `NOT` alone.
"""

import collections
import collections.abc
import logging
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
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
    from experta import NOT, Fact, InitialFact, KnowledgeEngine, Rule
    from experta.abstract import Strategy

# experta logs each fact and firing at INFO, which would flood an application that logs at that level.
logging.getLogger("experta").setLevel(logging.WARNING)


class Production(NamedTuple):
    id: str
    premises: tuple[str, ...]
    priority: int


class Holds(Fact):  # type: ignore[misc]
    """A premise is true."""


class Outranked(Fact):  # type: ignore[misc]
    """A rule of higher priority than this one has fired."""


class TotalOrder(Strategy):  # type: ignore[misc]
    """Orders the agenda by priority and then by rule id, and cancels by a full scan."""

    def _update_agenda(self, agenda: Any, added: Iterable[Any], removed: Iterable[Any]) -> None:
        cancelled = {activation.rule.__name__ for activation in removed}
        waiting = [activation for activation in agenda.activations if activation.rule.__name__ not in cancelled]
        waiting += added
        # The last activation is the next to fire.
        waiting.sort(key=lambda activation: (-activation.rule.salience, activation.rule.__name__), reverse=True)
        agenda.activations = waiting


class Shell(KnowledgeEngine):  # type: ignore[misc]
    """A Rete network for rules that compete: those of the highest priority that match fire, and no others."""

    __strategy__ = TotalOrder

    def __init__(self, productions: Sequence[Production]) -> None:
        self._priorities = sorted({production.priority for production in productions})
        self._rules = [self._compile(production) for production in productions]
        self._fired: list[str] = []
        super().__init__()

    def fire(self, true_premises: Iterable[str]) -> tuple[str, ...]:
        """The ids of the rules that fire from a clean working memory, given the premises that are true."""
        self._fired = []
        self.reset()
        self.declare(*(Holds(premise) for premise in true_premises))
        self.run()
        return tuple(self._fired)

    # experta finds its rules and initial facts by inspecting every attribute, on each reset.
    def get_rules(self) -> list[Any]:
        return self._rules

    def get_deffacts(self) -> list[Any]:
        return [lambda: [InitialFact()]]

    def _compile(self, production: Production) -> Any:
        patterns = [Holds(premise) for premise in production.premises] or [InitialFact()]
        if production.priority < self._priorities[-1]:
            patterns.append(NOT(Outranked(production.priority)))
        return Rule(*patterns, salience=production.priority)(self._consequence(production))

    def _consequence(self, production: Production) -> Callable[["Shell"], None]:
        lower = [priority for priority in self._priorities if priority < production.priority]

        def consequence(shell: "Shell") -> None:
            shell._fired.append(production.id)
            if lower:
                shell.declare(*(Outranked(priority) for priority in lower))

        consequence.__name__ = production.id
        return consequence

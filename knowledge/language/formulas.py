"""The formulas that rules may name: pure NumPy functions, each registered by a decorator.

Stored runs and overlays name formulas, so a released one keeps its name, arguments and meaning.
One that no built-in rule calls any more moves to `retired/`.
"""

import inspect
import pkgutil
import threading
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from importlib import import_module
from importlib.util import resolve_name
from typing import Any, Literal, TypeVar

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Table = Mapping[str, Array]
Scope = Literal["row", "well"]
Function = TypeVar("Function", bound=Callable[..., Any])

_RETIRED = resolve_name("..retired", __package__)


@dataclass(frozen=True)
class Formula:
    function: Callable[..., Any]
    scope: Scope

    @property
    def name(self) -> str:
        return self.function.__name__

    @property
    def description(self) -> str:
        """The first paragraph of its docstring."""
        return " ".join((inspect.getdoc(self.function) or "").split("\n\n")[0].split())

    @property
    def retired(self) -> bool:
        """It is kept only for the stored runs and overlays that name it."""
        return self.function.__module__.startswith(_RETIRED)

    @cached_property
    def signature(self) -> inspect.Signature:
        return inspect.signature(self.function)

    def takes(self, count: int) -> bool:
        code = getattr(self.function, "__code__", None)
        if code and count == code.co_argcount and not code.co_kwonlyargcount:
            return True
        try:
            self.signature.bind(*range(count))
        except TypeError:
            return False
        return True


_FORMULAS: dict[str, Formula] = {}
IMPORTING = threading.RLock()
"""A formula holds it for a late import: SciPy breaks if two threads first import different parts of it at once."""


def _register(function: Function, scope: Scope) -> Function:
    if function.__name__ in _FORMULAS:
        raise ValueError(f"two formulas are named {function.__name__}")
    _FORMULAS[function.__name__] = Formula(function, scope)
    return function


def formula(function: Function) -> Function:
    """Register a formula whose result for a row depends on that row alone."""
    return _register(function, "row")


def well_formula(function: Function) -> Function:
    """Register a formula that sees every depth sample. A layer takes the mean of its samples' results."""
    return _register(function, "well")


@cache
def registry() -> Mapping[str, Formula]:
    methods = import_module("..methods", __package__)
    for module in pkgutil.walk_packages(methods.__path__, f"{methods.__name__}."):
        import_module(module.name)
    for name in ("formulas", "clouds", "chert"):
        import_module(f"{_RETIRED}.{name}")
    return _FORMULAS

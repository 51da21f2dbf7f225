"""The lines that a crossplot is read against, from the facts of one row."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from ...language.formulas import Array
from ...language.schema import Text
from ..section.end_points import tool_response
from ..section.response import Conditions, response, rock_of

if TYPE_CHECKING:
    from ...language.style import Dash, Ink

Facts = Callable[[str], Any]
"""A fact or a constant by its name; None where it is unknown."""

_SATURATIONS = (100, 50, 25, 10)
_WATER_LINE = Text(en="Sw 100%", ru="Кв 100 %")
_MINERALS: Mapping[str, tuple[str, "Dash"]] = {
    "sandstone": ("quartz", "dotted"),
    "limestone": ("calcite", "solid"),
    "dolomite": ("dolomite", "dashed"),
}
_EVAPORITES = {"anhydrite": "anhydrite", "salt": "halite"}
_POROSITIES = np.arange(0.0, 41, 5)
_MARKED_POROSITIES = (0, 10, 20, 30)


@dataclass(frozen=True)
class Guide:
    label: Text | str
    """A text, or a word of `lithology`."""
    x: Array
    y: Array
    """A single point is a mark."""
    colour: "Ink" = "black"
    dash: "Dash" = "solid"
    ticks: tuple[float | None, ...] = ()
    """A figure for each point that has one."""


def equal_saturation(fact: Facts) -> Iterator[Guide]:
    """Archie's (1942) Rt = a Rw / (φ^m Sw^n), from 0.1% porosity to 100%."""
    a, m, n, rw = map(fact, ("tortuosity", "cementation_exponent", "saturation_exponent", "rw"))
    if None in (a, m, n, rw):
        return
    porosity = np.array([0.1, 100])
    for saturation in _SATURATIONS:
        resistivity = a * rw / ((porosity / 100) ** m * (saturation / 100) ** n)
        if saturation == 100:
            yield Guide(_WATER_LINE, resistivity, porosity, "blue")
        else:
            yield Guide(Text(en=str(saturation)), resistivity, porosity, "grey", "dashed")


def pure_rocks(fact: Facts) -> Iterator[Guide]:
    """Neutron and density of clean rocks, by the response model with the row's tool and pore fluid."""
    tables = ("model_dolomite_response", "model_sandstone_response", "clay_in_sand")
    needed = [fact(name) for name in ("end_points", "fluid_density", "fluid_slowness", *tables)]
    if any(value is None for value in needed):
        return
    ends, fluid_density, fluid_slowness, dolomite, sandstone, clay = needed
    tool = tool_response(dolomite, sandstone, np.ones(1), clay, clay, np.zeros(1), np.ones(1))
    given = Conditions(ends, tool, fluid_density, fluid_slowness, 0.0)
    for rock, (mineral, dash) in _MINERALS.items():
        logs = response(rock_of({mineral: 1.0}, _POROSITIES / 100), given)
        ticks = tuple(porosity if porosity in _MARKED_POROSITIES else None for porosity in _POROSITIES.tolist())
        yield Guide(rock, logs.neutron, logs.density, dash=dash, ticks=ticks)
    for rock, mineral in _EVAPORITES.items():
        logs = response(rock_of({mineral: 1.0}, np.zeros(1)), given)
        yield Guide(rock, logs.neutron, logs.density)


def core_relation(fact: Facts) -> Iterator[Guide]:
    """lg k = intercept + slope × porosity, over the porosities of the plugs that it was fitted to."""
    intercept, slope, *span = (
        fact(f"line_{name}") for name in ("intercept", "slope", "least_porosity", "most_porosity")
    )
    if slope is not None:
        ends = np.array(span)
        equation = f"{intercept:.2f} + {slope:.3f}".replace("-", "−")
        label = Text(en=f"lg k = {equation} φ", ru=f"lg Кпр = {equation.replace('.', ',')} Кп")
        yield Guide(label, ends, 10 ** (intercept + slope * ends))


GUIDES: Mapping[str, Callable[[Facts], Iterator[Guide]]] = {
    "core_relation": core_relation,
    "equal_saturation": equal_saturation,
    "pure_rocks": pure_rocks,
}

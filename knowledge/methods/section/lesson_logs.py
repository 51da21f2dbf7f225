"""The rocks of the trainer's stretches of log, and what the response model makes them read."""

from collections.abc import Callable

import numpy as np

from ...language.formulas import Table
from ...language.schema import Text
from .end_points import tool_response
from .response import DENSITY, SLOWNESS, Conditions, response, rock_of

_MOST_POROSITY = 35
_TOOLS = ("tnph_dolomite", "tnph_sandstone", "clay_in_sand", "clay_in_limestone")


class Rock(Text):
    """Clay and porosity are percent of the rock, gas of the pores, and `minerals` shares of the rest."""

    minerals: dict[str, float]
    clay: float = 0
    porosity: tuple[int, int] = (0, 0)
    gas: float = 0
    gamma: float = 25
    """In API. The default is a clean rock's."""
    drawn_as: str | None = None
    sign: Text


def logs_by_porosity(rock: Rock, table: Callable[[str], Table]) -> list[dict[str, float]]:
    """The logs at each whole percent of porosity, in fresh water and with a compensated neutron tool."""
    ends, one = table("end_points"), np.ones(1)
    dolomite, sandstone, in_sand, in_limestone = map(table, _TOOLS)
    tool = tool_response(
        dolomite, sandstone, one, in_sand, in_limestone, one * np.nan, one + table("neutron_response")["gas"][0]
    )
    conditions = Conditions(ends, tool, ends["water"][DENSITY], ends["water"][SLOWNESS], ends["gas"][DENSITY])
    pores = np.arange(_MOST_POROSITY + 1 if rock.porosity[1] else 1) / 100
    logs = response(
        rock_of(rock.minerals, pores, rock.clay / 100) | {"gas": pores * rock.gas / 100}, conditions
    )._asdict()
    gamma = {"gamma": rock.gamma}
    return [{name: round(float(log[at]), 3) for name, log in logs.items()} | gamma for at in range(len(pores))]

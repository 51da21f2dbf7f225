"""A deviation survey, and the true vertical depth that it gives by minimum curvature."""

from dataclasses import dataclass, replace

import numpy as np

from ..formats.table import Floats
from ..logs import METRES_PER, DepthUnit, Note

_STRAIGHT = 1e-4
"""In radians."""


@dataclass(frozen=True)
class Survey:
    """Stations from the surface down, or from a tie-in. A table of depths alone has no angles."""

    file: str
    unit: DepthUnit | None
    md: tuple[float, ...]
    tvd: tuple[float, ...]
    inclination: tuple[float, ...] = ()
    azimuth: tuple[float, ...] = ()
    turn: tuple[float, ...] = ()
    """The dogleg between each station and the next. Angles are in degrees."""
    notes: tuple[Note, ...] = ()

    def in_unit(self, unit: DepthUnit) -> "Survey":
        scale = METRES_PER[self.unit or unit] / METRES_PER[unit]
        md, tvd = (tuple(depth * scale for depth in depths) for depths in (self.md, self.tvd))
        return replace(self, unit=unit, md=md, tvd=tvd)

    def tvd_at(self, depth: Floats) -> Floats:
        """Along the arc between two stations, and straight on beyond the first and the last."""
        md, tvd = np.array(self.md), np.array(self.tvd)
        upper = (np.searchsorted(md, depth, side="right") - 1).clip(0, len(md) - 2)
        length = md[upper + 1] - md[upper]
        share = (depth - md[upper]) / length
        along_chord: Floats = tvd[upper] + share * (tvd[upper + 1] - tvd[upper])
        if not self.inclination:
            return along_chord
        down, turn, share = np.cos(np.radians(self.inclination)), np.radians(self.turn)[upper], share.clip(0, 1)
        bent = np.maximum(turn, _STRAIGHT)
        # The direction turns evenly from one station's to the next's, and this is its downward part summed up.
        fall = down[upper] * (np.cos(bent * (1 - share)) - np.cos(bent)) + down[upper + 1] * (1 - np.cos(bent * share))
        along_arc = tvd[upper] + length * fall / (bent * np.sin(bent))
        beyond = np.minimum(depth - md[0], 0) * down[0] + np.maximum(depth - md[-1], 0) * down[-1]
        straight = tvd[upper] + share * (tvd[upper + 1] - tvd[upper])
        return np.asarray(np.where(turn < _STRAIGHT, straight, along_arc) + beyond)

    def md_at(self, tvd: Floats) -> Floats:
        """NaN for a vertical depth that the surveyed hole does not reach, or passes more than once."""
        md = np.linspace(self.md[0], self.md[-1], 20_001)
        path = self.tvd_at(md)
        first = np.interp(tvd, np.maximum.accumulate(path), md, np.nan, np.nan)
        last = np.interp(tvd, np.minimum.accumulate(path[::-1])[::-1], md, np.nan, np.nan)
        return np.where(abs(last - first) < md[1] - md[0], first.round(2), np.nan)

    def rises_between(self, top: float, base: float) -> bool:
        """Whether the hole runs level or upward anywhere in this interval."""
        md = np.array(self.md)
        depths = np.concatenate(([top], md[(md > top) & (md < base)], [base]))
        return bool((np.diff(self.tvd_at(depths)) < 1e-6 * np.diff(depths)).any())

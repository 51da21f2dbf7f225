"""One well's readings in standard units, each traceable to the cell that it came from."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

DepthUnit = Literal["m", "ft"]
NoteKind = Literal["repair", "assumption", "remark"]
METRES_PER: Mapping[DepthUnit, float] = {"m": 1.0, "ft": 0.3048}
LineSpans = tuple[tuple[int, int], ...]

_MOST_SPANS = 50


def line_spans(lines: ArrayLike) -> LineSpans:
    """The first and the last of each run of lines, in order. Of very many runs, the closest are joined."""
    ordered = np.unique(lines)
    gaps = np.diff(ordered)
    widest = np.sort(np.argsort(-gaps, kind="stable")[: _MOST_SPANS - 1])
    breaks = widest[gaps[widest] > 1]
    return tuple(zip(ordered[np.append(0, breaks + 1)].tolist(), ordered[np.append(breaks, -1)].tolist(), strict=True))


@dataclass(frozen=True)
class Note:
    """Something that was repaired, assumed or noticed on the way from a file to its readings."""

    code: str
    kind: NoteKind
    en: str
    ru: str
    file: str | None = None
    place: str | None = None
    curves: tuple[str, ...] = ()
    """The standard names of the curves that it bears on. Empty means every curve of `file`."""
    lines: LineSpans = ()
    """The stretches of `file` that it bears on, numbered as in `Curve.lines`. Empty means all of it."""

    def concerns_place(self, fact: str) -> bool:
        """Whether it bears on a fact that the row's place gives."""
        return not self.file or fact in self.curves

    def concerns(self, curve: str, file: str) -> bool:
        """Whether it bears on a reading of this curve from this file."""
        return self.file in (file, None) and (curve in self.curves or "depth" in self.curves or not self.curves)


@dataclass(frozen=True)
class Splice:
    start: int
    stop: int
    file: str
    mnemonic: str
    file_unit: str


@dataclass(frozen=True)
class Curve:
    values: NDArray[Any]
    """Floats with NaN for a gap, one row a depth (2-D for a spectrum); or words, with "" for a gap."""
    unit: str
    file: str
    mnemonic: str
    file_unit: str
    lines: NDArray[np.int32]
    """For each row, the file's line (or sheet row, or frame) nearest to it, from 1; 0 where there is none."""
    splices: tuple[Splice, ...] = ()
    """The rows that another run supplied, above or below this one."""

    def origin(self, row: int) -> tuple[str, str, str]:
        """The file, the mnemonic and the file's unit that `lines[row]` refers to."""
        source = next((part for part in self.splices if part.start <= row < part.stop), self)
        return source.file, source.mnemonic, source.file_unit


@dataclass(frozen=True)
class Hint:
    """A well-file setting that a file's header or a curve's name supplies. The well file wins over it."""

    value: float | str
    file: str
    place: str


@dataclass(frozen=True)
class LocalHint(Hint):
    """One that holds only from `top` down to `base`: over one of the runs that were spliced into a curve."""

    key: str
    top: float
    base: float


@dataclass(frozen=True)
class SourceFile:
    name: str
    sha256: str
    format: str
    encoding: str | None = None
    identity: tuple[tuple[str, str], ...] = ()
    """What its header says of the well beside the name, by LAS mnemonic: COMP, FLD, UWI and the like."""


@dataclass(frozen=True)
class Pick:
    """A formation top as it was read."""

    name: str
    top: float | None
    base: float | None = None
    unit: DepthUnit | None = None
    wells: tuple[str, ...] = ()
    """What its row calls the well: a name, a UWI, or both."""
    file: str | None = None
    place: str | None = None


@dataclass(frozen=True)
class Logs:
    """Depth samples in increasing depth, or layers. For samples `labels` is None and `top` equals `base`."""

    name: str | None
    depth_unit: DepthUnit
    top: NDArray[np.float64]
    base: NDArray[np.float64]
    labels: tuple[str, ...] | None
    curves: Mapping[str, Curve]
    hints: Mapping[str, Hint] = field(default_factory=dict)
    notes: tuple[Note, ...] = ()
    files: tuple[SourceFile, ...] = ()
    tops: tuple[Pick, ...] = ()
    """Those that the files carry beside their logs."""
    local_hints: tuple[LocalHint, ...] = ()

    def __len__(self) -> int:
        return len(self.top)

    @property
    def identity(self) -> dict[str, str]:
        """What the headers say of the well. Where they differ, the first file wins."""
        return {key: value for file in reversed(self.files) for key, value in file.identity}

    @property
    def are_layers(self) -> bool:
        return self.labels is not None

    @property
    def depth(self) -> NDArray[np.float64]:
        """The middle of each row, in `depth_unit`."""
        return (self.top + self.base) / 2 if self.are_layers else self.top

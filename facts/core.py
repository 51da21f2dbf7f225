"""A laboratory's core analysis, as a run keeps it."""

from pydantic import BaseModel, ConfigDict

from .logs import DepthUnit, Note, SourceFile

MEASURES = ("porosity", "grain_density", "permeability", "water_saturation")
"""In %, g/cm³, mD and %."""


class _Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True, allow_inf_nan=False)


class CoreChoices(_Model):
    """The keys under the well file's `core` that steer the reading of the table."""

    sheet: str | None = None
    well: str | None = None
    depth_unit: str | None = None
    columns: dict[str, str] = {}
    """For a quantity, the heading of its column, or `none`."""
    units: dict[str, str] = {}
    shift: dict[str, float] = {}
    """By the table's core number, in the well's depth unit."""


class Core(_Model):
    """Plugs in the order of the file. A point has its top equal to its base."""

    file: SourceFile
    depth_unit: DepthUnit | None
    """None where nothing states it, so that it is the logs'."""
    top: tuple[float, ...]
    base: tuple[float, ...]
    runs: tuple[str, ...] | None
    """Each plug's core number, where the table has them."""
    choices: CoreChoices
    """Those that it was read with."""
    values: dict[str, tuple[float | None, ...]]
    """For each of the MEASURES that the table holds."""
    lines: tuple[int, ...]
    headings: tuple[str, ...]
    """Of the columns that were taken."""
    notes: tuple[Note, ...]

"""What a well file holds, once it is read."""

from typing import Annotated, Any, Self

from pydantic import BaseModel, ConfigDict, Field, InstanceOf, model_validator

from ..choices import ReadingChoices
from ..core import Core, CoreChoices
from ..errors import Both
from ..formats.sources import same_file
from ..logs import Note, Pick, SourceFile
from ..side_tables.opening import SideFile
from ..zoning.survey import Survey
from ..zoning.tops import NamedZone
from .settings import Number, SettingValue

TABLE_KEYS = ("tops", "survey", "core")
"""Each names a table, whose `SourceFile` has the key for its format."""


class _Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True)


class Entry(_Model):
    value: SettingValue
    file: str
    place: str | None = None


class Interval(_Model):
    """From `top` down to `base`, in the well's depth unit."""

    top: Number
    base: Number

    @model_validator(mode="after")
    def _base_is_deeper(self) -> Self:
        if self.base <= self.top:
            raise ValueError(
                Both(
                    f"its base ({self.base:g}) must be deeper than its top ({self.top:g})",
                    f"подошва ({self.base:g}) должна быть глубже кровли ({self.top:g})",
                )
            )
        return self


class Zone(Interval):
    name: str | None = None
    settings: dict[str, Entry] = {}


class ZoneOfTop(_Model):
    """A zone that gives a top's name in place of its depths."""

    name: str
    settings: dict[str, Entry] = {}
    after: int
    """How many zones with depths come before it."""
    file: str
    place: str | None = None


class Tops(_Model):
    picks: tuple[Pick, ...] = ()
    in_well_file: bool = False
    """Then they are in the well's depth unit, and in no particular order."""
    notes: tuple[Note, ...] = ()
    added: tuple[str, ...] = Field(default=(), exclude=True)
    """The names of those that `top_changes` alone gives."""


class Placement(_Model):
    named_zones: tuple[NamedZone, ...] = ()
    notes: tuple[Note, ...] = ()


class Overrule(Interval):
    author: Annotated[str, Field(min_length=1)]
    reason: Annotated[str, Field(min_length=1)]
    rock_name: Annotated[str, Field(min_length=1)] | None = None
    """The person's own name for the rock, shown in place of its lithology's."""
    verdict: dict[str, Entry] = {}


class WellFile(_Model):
    name: str | None = None
    settings: dict[str, Entry] = {}
    zones: tuple[Zone, ...] = ()
    """Where zones overlap, the later one wins."""
    overrules: tuple[Overrule, ...] = ()
    reading: ReadingChoices = ReadingChoices()
    files: tuple[SourceFile, ...] = ()
    """The files that it was read from: itself, and the tables that it names."""
    tables: dict[str, InstanceOf[SideFile]] = Field(default={}, exclude=True)
    """By their keys. Placing reads this well's rows of them into `tops`, `survey` and `core`."""
    tops: Tops | None = None
    """None leaves them to the logs' own files."""
    top_changes: tuple[Pick, ...] = Field(default=(), exclude=True)
    """Placing works them into `tops`, so a record does not hold them."""
    survey: Survey | None = None
    zones_of_tops: tuple[ZoneOfTop, ...] = ()
    core: Core | None = None
    core_choices: CoreChoices = CoreChoices()
    placement: Placement | None = None
    """Set by `zoning.placing.place`, which also moves `zones_of_tops` into `zones`. A run's well file has it."""

    @property
    def named_zones(self) -> tuple[NamedZone, ...]:
        """From the top down, within the logs, and not overlapping."""
        return self.placement.named_zones if self.placement else ()

    @property
    def tables_with_choices(self) -> list[str]:
        """Those of its own tables that `files` says how to read."""
        return [file.name for file in self.files if any(same_file(key, file.name) for key in self.reading.files)]

    def has(self, table_key: str) -> bool:
        return table_key in self.tables or bool(getattr(self, table_key))

    def entries(self) -> list[tuple[str, Entry]]:
        """Each key with a statement of it: the well's, and then each zone's."""
        in_zones = [*(zone.settings for zone in self.zones), *(zone.settings for zone in self.zones_of_tops)]
        return [item for settings in (self.settings, *in_zones) for item in settings.items()]

    def stated(self) -> dict[str, Any]:
        """What it says, without where it says so."""

        def values(part: Any) -> Any:
            if isinstance(part, dict):
                return part["value"] if {"value", "place"} <= part.keys() else {k: values(v) for k, v in part.items()}
            return [*map(values, part)] if isinstance(part, tuple) else part

        tops = self.tops and ([(pick.name, pick.top, pick.base, pick.unit) for pick in self.tops.picks] or "no")
        plain = values(self.model_dump(exclude={"files", "tops", "survey", "placement", "core"}))
        changes = [(pick.name, pick.top, pick.base) for pick in self.top_changes]
        survey = (self.survey.md, self.survey.tvd) if self.survey else self.tables.get("survey")
        return dict(plain, tops=tops, top_changes=changes, survey=survey)

    def extended_by(self, other: "WellFile") -> "WellFile":
        """This file with another's additions, which win where both give a key."""
        choices = {key: getattr(self.reading, key) | getattr(other.reading, key) for key in ReadingChoices.model_fields}
        later = (zone.model_copy(update={"after": zone.after + len(self.zones)}) for zone in other.zones_of_tops)
        replaced = [kind for kind in TABLE_KEYS if other.has(kind)]
        return WellFile(
            name=other.name or self.name,
            settings=self.settings | other.settings,
            zones=self.zones + other.zones,
            overrules=self.overrules + other.overrules,
            reading=ReadingChoices(**choices),
            files=(*(file for file in self.files if file.format not in replaced), *other.files),
            tables={key: table for key, table in self.tables.items() if key not in replaced} | other.tables,
            tops=other.tops or self.tops,
            top_changes=self.top_changes + other.top_changes,
            survey=other.survey or self.survey,
            core=other.core or self.core,
            core_choices=self.core_choices.model_copy(update=other.core_choices.model_dump(exclude_defaults=True)),
            zones_of_tops=(*self.zones_of_tops, *later),
        )

"""A well file against the logs: its tables give this well's rows, and its tops become zones at their depths."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from ..assembly.depths import DECIMALS, step_of
from ..errors import Both, InputError, did_you_mean
from ..limits import MAX_ZONES
from ..logs import METRES_PER, Logs, Note
from ..side_tables.core import read_core
from ..side_tables.las_tops import unused_tops
from ..side_tables.survey import read_survey
from ..side_tables.tops import read_tops
from ..side_tables.wells import Well
from ..vocabulary import name_key, term
from ..well_file import Placement, Tops, WellFile, Zone, ZoneOfTop
from .survey import Survey
from .top_changes import changed
from .tops import Extent, NamedZone, Zoning, clipped, side_by_side

_UNSURVEYED_M = 30.0
"""A survey's last station is often a stand of pipe short of the logs' end."""
_OF_THE_ZONES = ("tops_outside", "tops_coincide")
"""Notes that a change of the tops may outdate."""
_SAME_END = 0.15
"""A survey that ends within this share of the logs' last depth ends where they do."""


def place(well: WellFile, logs: Logs, name_in_field: str | None = None) -> WellFile:
    """The well file as a run keeps it. One that has been placed stays as it is.

    In a field, a table or a zone need not apply to every well, so that is a remark and no error.
    """
    if well.placement:
        return well
    extent, notes = extent_of(logs), list[Note]()
    well = _with_tables_read(well, Well.of(logs, well.name, name_in_field), extent, notes)
    tops, by_tops = well.tops, []
    if tops is None:
        by_tops = _own_zones(logs, extent, notes)
    elif tops.picks:
        picks = [replace(pick, unit=extent.unit) if tops.in_well_file else pick for pick in tops.picks]
        tops = tops.model_copy(update={"picks": tuple(picks)})
        zoning = Zoning(picks, extent)
        by_tops = zoning.zones()
        notes += zoning.notes
    if well.top_changes:
        picks, added, note = changed(tops.picks if tops else logs.tops if by_tops else (), well.top_changes, extent)
        tops, zoning = Tops(picks=tuple(picks), added=tuple(added)), Zoning(picks, extent)
        by_tops = zoning.zones()
        notes = [*(kept for kept in notes if kept.code not in _OF_THE_ZONES), note, *zoning.notes]
    stated = [NamedZone(zone.name, zone.top, zone.base) for zone in well.zones if zone.name]
    named = side_by_side(clipped([*by_tops, *stated], extent))
    if len(named) > MAX_ZONES:
        problem = Both(
            f"there are {len(named):,} zones, and the limit is {MAX_ZONES:,}",
            f"зон: {len(named)} при пределе {MAX_ZONES}",
        )
        raise InputError(
            None,
            None,
            problem,
            Both(
                "Keep fewer tops, or give thin beds with --layers",
                "Оставьте меньше отбивок, а тонкие пласты задайте ключом --layers",
            ),
        )
    zones = _with_depths(well, by_tops, extent, notes, in_field=name_in_field is not None)
    placement = Placement(named_zones=tuple(named), notes=tuple(notes))
    changes = {"tops": tops, "zones": zones, "zones_of_tops": (), "placement": placement}
    return well.model_copy(update=changes | {"top_changes": ()})


def _with_tables_read(well: WellFile, own: Well, extent: Extent, notes: list[Note]) -> WellFile:
    """The survey comes first, since it may place the others' vertical depths."""
    tops, survey, core = well.tops, well.survey, well.core
    if opened := well.tables.get("survey"):
        survey, sea_level, said = read_survey(opened, own)
        survey = survey and _fitted(survey, extent, notes)
        own = replace(own, survey=survey, sea_level=sea_level)
        notes += said
    if opened := well.tables.get("tops"):
        picks, said = read_tops(opened, own)
        tops = Tops(picks=tuple(picks), notes=tuple(said))
        notes += said
    if opened := well.tables.get("core"):
        core, said = read_core(opened, own)
        notes += said
    return well.model_copy(update={"tops": tops, "survey": survey, "core": core, "tables": {}})


def extent_of(logs: Logs) -> Extent:
    """A sample stands for half a step on either side."""
    half = 0.0 if logs.are_layers else (step_of(logs.depth) or 1.0) / 2
    top, base = float(logs.top.min()) - half, float(logs.base.max()) + half
    return Extent(round(top, DECIMALS), round(base, DECIMALS), logs.depth_unit)


def zone_numbers(zones: Sequence[NamedZone], logs: Logs) -> NDArray[np.intp]:
    """For each row, the zone that its middle lies in, counted from 1; 0 outside any.

    A zone's base belongs to the next one, or to it at the well's end.
    """
    depth = logs.depth
    tops, bases = np.array([(-np.inf, -np.inf), *((zone.top, zone.base) for zone in zones)]).T
    numbers = np.searchsorted(tops, depth, side="right") - 1
    return np.where((depth < bases[numbers]) | (bases[numbers] == depth.max()), numbers, 0)


def _own_zones(logs: Logs, extent: Extent, notes: list[Note]) -> list[NamedZone]:
    """Nobody asked for these, so they never stop a run."""
    if not logs.tops:
        return []
    first, zoning = logs.tops[0], Zoning(logs.tops, extent)
    try:
        zones = zoning.zones()
    except InputError as error:
        notes.append(unused_tops(error, first.file, first.place))
        return []
    en = f"The zones are by the file's own tops ({len(zones)}). --tops takes others, and `tops: no` none."
    ru = f"Зоны выделены по отбивкам из самого файла ({len(zones)}). Другие задаёт --tops, отключает `tops: no`."
    notes += [Note("tops_own", "assumption", en, ru, first.file, first.place, ("named_zone",)), *zoning.notes]
    return zones


def _with_depths(
    well: WellFile, by_tops: Sequence[NamedZone], extent: Extent, notes: list[Note], in_field: bool
) -> tuple[Zone, ...]:
    """The well file's zones in its own order, with depths for those that give a top's name."""
    intervals: dict[str, list[NamedZone]] = {}
    for zone in by_tops:
        intervals.setdefault(name_key(zone.name), []).append(zone)
    places: list[tuple[float, Zone]] = [*enumerate(well.zones)]
    for stated in well.zones_of_tops:
        found = intervals.get(name_key(stated.name), [])
        if not found and not in_field:
            raise _no_such_top(stated, by_tops)
        if not (logged := clipped(found, extent)):
            en = f"The zone {stated.name!r} changes nothing: the logs have no zone under a top of that name."
            ru = f"Зона «{stated.name}» ни на что не влияет: в интервале записи нет зоны с такой отбивкой."
            notes.append(Note("idle_interval", "remark", en, ru, stated.file, stated.place, ("zone_number",)))
        for part in logged:
            # Each interval's statements are measured apart, and are told apart by identity.
            settings = {key: entry.model_copy() for key, entry in stated.settings.items()}
            places.append((stated.after - 0.5, Zone(name=part.name, top=part.top, base=part.base, settings=settings)))
    return tuple(zone for _, zone in sorted(places, key=lambda item: item[0]))


def _no_such_top(zone: ZoneOfTop, by_tops: Sequence[NamedZone]) -> InputError:
    if not by_tops:
        problem = Both(
            f"the zone {zone.name!r} has no depths, and the well has no tops",
            f"у зоны «{zone.name}» нет глубин, а у скважины нет отбивок",
        )
        return InputError(
            zone.file,
            zone.place,
            problem,
            Both("Give its `top` and `base`, or give --tops", "Задайте её `top` и `base` или ключ --tops"),
        )
    remedy = did_you_mean(zone.name, (one.name for one in by_tops))
    return InputError(
        zone.file, zone.place, Both(f"there is no top {zone.name!r}", f"нет отбивки «{zone.name}»"), remedy
    )


def _fitted(survey: Survey, extent: Extent, notes: list[Note]) -> Survey:
    fitted = survey.in_unit(extent.unit)
    start, end = fitted.md[0], fitted.md[-1]
    remedy = Both(
        f"Check that it is this well's, and state its unit in the heading, as in `MD ({extent.other_unit})`",
        f"Проверьте скважину и укажите единицу в заголовке, например «глубина, {term(extent.other_unit)}»",
    )
    if end <= extent.top or start >= extent.base:
        problem = Both(
            f"the survey ({start:.6g}–{end:.6g} {extent.unit}) does not reach the logs ({extent.span})",
            f"инклинометрия ({start:.6g}–{end:.6g}) не доходит до интервала записи ({extent.span.ru})",
        )
        raise InputError(survey.file, None, problem, remedy)
    if survey.unit is None and abs(extent.converted(end, extent.other_unit) - extent.base) <= _SAME_END * extent.base:
        problem = Both(
            f"the survey states no unit and ends at {end:.6g}, which fits the logs ({extent.span}) "
            f"only if it is in {extent.other_unit}",
            f"единица глубин не указана, а последний замер, {end:.6g}, отвечает интервалу записи ({extent.span.ru}), "
            f"только если это {term(extent.other_unit)}",
        )
        raise InputError(survey.file, None, problem, remedy)
    notes += [*survey.notes, *_survey_notes(fitted, extent, survey.unit is None)]
    return fitted


def _survey_notes(survey: Survey, extent: Extent, unit_is_open: bool) -> Iterator[Note]:
    start, end = survey.md[0], survey.md[-1]
    if unit_is_open:
        en = f"The survey has no unit and was taken to be in that of the logs. It ends at {end:.6g} {extent.unit}."
        ru = f"Единица глубины в инклинометрии не указана; принята та же, что у кривых. Последний замер: {end:.6g}."
        yield Note("survey_unit", "assumption", en, ru, survey.file, None, ("tvd",))
    if max(extent.base - end, start - extent.top) * METRES_PER[extent.unit] > _UNSURVEYED_M:
        en = f"The survey covers {start:.6g}–{end:.6g} only. Beyond it the hole was taken as straight."
        ru = f"Инклинометрия охватывает лишь {start:.6g}–{end:.6g}. За её пределами ствол принят прямым."
        yield Note("survey_short", "assumption", en, ru, survey.file, None, ("tvd",))
    if survey.rises_between(extent.top, extent.base):
        en = "The hole runs level or upward in part. A vertical thickness there is not the thickness of the beds."
        ru = "Часть ствола горизонтальна или идёт вверх. Толщина по вертикали там не равна толщине пластов."
        yield Note("survey_rises", "remark", en, ru, survey.file, None, ("tvd",))

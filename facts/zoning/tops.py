"""Whether a well's tops fit its logs, and the named zones that they bound."""

import heapq
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from ..assembly.depths import DECIMALS
from ..errors import Both, InputError, listed
from ..logs import METRES_PER, DepthUnit, Note, NoteKind, Pick
from ..vocabulary import term

_UNIT_NAMES = {"m": Both("metres", "метры"), "ft": Both("feet", "футы")}


@dataclass(frozen=True)
class NamedZone:
    """From `top` down to `base`, in the well's depth unit."""

    name: str
    top: float
    base: float


@dataclass(frozen=True)
class Extent:
    """The depths that the logs stand for."""

    top: float
    base: float
    unit: DepthUnit

    @property
    def span(self) -> Both:
        return f"{self.top:.6g}–{self.base:.6g} " + Both(self.unit, term(self.unit))

    def holds(self, depth: float) -> bool:
        return self.top <= depth < self.base

    @property
    def other_unit(self) -> DepthUnit:
        return "ft" if self.unit == "m" else "m"

    def converted(self, depth: float, unit: DepthUnit | None) -> float:
        return round(depth * METRES_PER[unit or self.unit] / METRES_PER[self.unit], DECIMALS)


class Zoning:
    """One well's tops against its logs. `zones` may be refused with an `InputError`."""

    def __init__(self, picks: Sequence[Pick], extent: Extent) -> None:
        self._picks = picks
        self._extent = extent
        self.notes: list[Note] = []

    def zones(self) -> list[NamedZone]:
        """Each top's zone, down to its base or else to the next top. They may overlap, and reach beyond the logs."""
        found: dict[NamedZone, Pick] = {}
        for zone, pick in self._intervals():
            found.setdefault(zone, pick)
        if not found:
            return []
        # Of zones that share a top the narrowest comes last, and so wins. Without bases, the reader has seen to that.
        have_bases = all(zone.base < float("inf") for zone in found)
        ordered = sorted(found, key=lambda zone: (zone.top, -zone.base if have_bases else 0))
        self._check_reach(found)
        zones = [
            replace(zone, base=below.top) if zone.base == float("inf") and below else zone
            for zone, below in zip(ordered, [*ordered[1:], None], strict=True)
        ]
        self._note_idle(zones)
        return zones

    def _intervals(self) -> Iterator[tuple[NamedZone, Pick]]:
        for pick in self._picks:
            if pick.top is None:
                continue
            if pick.top < 0:
                problem = Both(
                    f"{pick.name} is at {pick.top:g}, which is an elevation and no depth along the hole",
                    f"{pick.name}: {pick.top:g} — абсолютная отметка, а не глубина по стволу",
                )
                raise InputError(
                    pick.file,
                    pick.place,
                    problem,
                    Both("Give the tops in measured depth, as the logs are", "Задайте отбивки по стволу, как у кривых"),
                )
            if pick.base is not None and pick.base < pick.top:
                problem = Both(
                    f"the base of {pick.name} ({pick.base:g}) is above its top ({pick.top:g})",
                    f"{pick.name}: подошва ({pick.base:g}) выше кровли ({pick.top:g})",
                )
                raise InputError(pick.file, pick.place, problem, Both("Correct one of them", "Исправьте одну из них"))
            base = float("inf") if pick.base is None else self._extent.converted(pick.base, pick.unit)
            yield NamedZone(pick.name, self._extent.converted(pick.top, pick.unit), base), pick

    def _check_reach(self, found: dict[NamedZone, Pick]) -> None:
        extent, first = self._extent, next(iter(found.values()))
        tops, last = [zone.top for zone in found], max(found, key=lambda zone: zone.top)
        inside = sum(map(extent.holds, tops))
        unit_is_open = any(pick.unit is None for pick in found.values())
        fitting = sum(extent.holds(extent.converted(top, extent.other_unit)) for top in tops) if unit_is_open else 0
        # Nothing says that a last zone reaches logs which start far below its top.
        reach = last.base if last.base < float("inf") else last.top + (extent.base - extent.top)
        misses = not inside and (min(tops) >= extent.base or reach <= extent.top)
        span = f"{min(tops):.6g}–{max(tops):.6g}"
        if fitting and (misses or (fitting == len(tops) > 2 * inside)):
            other, name = extent.other_unit, _UNIT_NAMES[extent.other_unit]
            problem = Both(
                f"the tops ({span}) do not fit the logs ({extent.span}), but would in {name}",
                f"отбивки ({span}) не отвечают кривым ({extent.span.ru}), но подошли бы, будь это {name.ru}",
            )
            remedy = Both(
                f"State their unit: head the column `top ({other})` or `top ({extent.unit})`",
                f"Укажите единицу в заголовке: «кровля, {term(other)}» или «кровля, {term(extent.unit)}»",
            )
            raise InputError(first.file, None, problem, remedy)
        if misses:
            problem = Both(
                f"the tops ({span} {extent.unit}) all lie outside the logs ({extent.span})",
                f"все отбивки ({span} {term(extent.unit)}) лежат вне интервала записи ({extent.span.ru})",
            )
            remedy = Both(
                "Check that they are this well's, in measured depth, and check their unit",
                "Проверьте скважину, единицу глубины и то, что глубины даны по стволу",
            )
            raise InputError(first.file, None, problem, remedy)
        if unit_is_open:
            name = _UNIT_NAMES[extent.unit]
            en = f"The tops have no unit and were taken as {name}, as the logs are."
            ru = f"Единица глубины отбивок не указана; приняты {name.ru}, как у кривых."
            self._note("tops_unit", "assumption", en, ru)

    def _note_idle(self, zones: Sequence[NamedZone]) -> None:
        extent = self._extent
        outside = [zone for zone in zones if zone.top >= extent.base or zone.base <= extent.top]
        if names := listed((zone.name for zone in outside), 6):
            en = f"These zones lie outside the logs ({extent.span}), and are in no table: {names}."
            ru = f"Эти зоны лежат вне интервала записи и в таблицы не вошли: {names.ru}."
            self._note("tops_outside", "remark", en, ru)
        if names := listed((zone.name for zone in zones if zone.top == zone.base and extent.holds(zone.top)), 6):
            en = f"These tops share their depth with the next, so their zones have no thickness: {names}."
            ru = f"Эти отбивки совпадают со следующими, поэтому их зоны не имеют толщины: {names.ru}."
            self._note("tops_coincide", "remark", en, ru)

    def _note(self, code: str, kind: NoteKind, en: str, ru: str) -> None:
        self.notes.append(Note(code, kind, en, ru, self._picks[0].file, None, ("named_zone",)))


def clipped(zones: Sequence[NamedZone], extent: Extent) -> list[NamedZone]:
    """The part of each that was logged."""
    parts = (NamedZone(zone.name, max(zone.top, extent.top), min(zone.base, extent.base)) for zone in zones)
    return [part for part in parts if part.top < part.base]


def side_by_side(zones: Sequence[NamedZone]) -> list[NamedZone]:
    """Zones that do not overlap, from the top down. Where these do the later one wins, and may part an earlier."""
    waiting = sorted(range(len(zones)), key=lambda at: -zones[at].top)
    begun: list[int] = []
    parts: list[tuple[int, NamedZone]] = []
    for top, base in pairwise(sorted({edge for zone in zones for edge in (zone.top, zone.base)})):
        while waiting and zones[waiting[-1]].top <= top:
            heapq.heappush(begun, -waiting.pop())
        while begun and zones[-begun[0]].base <= top:
            heapq.heappop(begun)
        if begun:
            at = -begun[0]
            start = parts.pop()[1].top if parts and parts[-1][0] == at else top
            parts.append((at, NamedZone(zones[at].name, start, base)))
    return [zone for _, zone in parts]

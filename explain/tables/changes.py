"""What a change did: to each zone's net and pay, and to the verdicts. It is quick enough to follow every edit."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...engine.columns import Mask, Rows
from ...engine.well_run import WellRun
from ...facts.errors import in_language, listed
from ...facts.logs import METRES_PER
from ...knowledge.language.formulas import Array
from ...knowledge.language.schema import Text
from ...knowledge.language.style import load_style
from ..wording import Wording, capitalised
from . import Columns, verdict_columns
from .slices import Slices, extent_as_zone
from .zone_texts import cell, heading, zone_title
from .zones import MEANS, PERCENTS, main_sums

_NO_VERDICT = ("layer", "top", "base", "depth", "summary", "alternative", "confidence", "overlay", "zone_name", "tvd")
_SUMS = ("top", "base", "net", "pay", *MEANS, "hydrocarbon_column", "pay_vertical")
_SLIVER = 1e-4
_MOST_NAMED = 4
_OTHER_COLUMNS = {"limits": Text(en="limits", ru="ограничения"), "basis": Text(en="basis", ru="основание")}

_ONLY = {
    "before": Text(en="{zone}: no longer a zone; it had {sums}", ru="{zone}: зоны больше нет; было: {sums}"),
    "after": Text(en="{zone}: a new zone, with {sums}", ru="{zone}: новая зона; {sums}"),
}
_MORE = Text(en="Other zones that changed: {count}.", ru="Изменились и другие зоны: {count}.")
_WORDS = Text(
    en="{name}: changed over {thickness}, most of all {before} → {after}",
    ru="{name}: изменение на {thickness}, чаще всего {before} → {after}",
)
_NUMBER = Text(
    en="{name}: changed over {thickness}, by {shift} on average",
    ru="{name}: изменение на {thickness}, в среднем {shift}",
)
_FILLED = Text(en="{name}: changed over {thickness}", ru="{name}: изменение на {thickness}")
_OTHERS = Text(en="Also changed: {names}.", ru="Изменились также: {names}.")
_ONLY_OTHERS = Text(en="Changed: {names}.", ru="Изменились: {names}.")
_NOTHING = Text(en="No verdict and no zone's sum changed.", ru="Ни заключения, ни суммы по зонам не изменились.")


@dataclass(frozen=True)
class ZoneChange:
    """A zone's row of `zones.csv` before and after; None where there was no such zone."""

    name: str
    before: Mapping[str, Any] | None
    after: Mapping[str, Any] | None

    @property
    def columns(self) -> list[str]:
        """The main sums that differ."""
        before, after = self.before or {}, self.after or {}
        return [name for name in _SUMS if not _same(name, before.get(name, np.nan), after.get(name, np.nan))]


@dataclass(frozen=True)
class VerdictChange:
    column: str
    thickness: float
    commonest: tuple[str, str] | None = None
    """For words, the change that covers most."""
    shift: float | None = None
    """For numbers, the mean change where both runs have one and they differ."""


@dataclass(frozen=True)
class Effect:
    zones: list[ZoneChange]
    """Only those that changed."""
    verdicts: list[VerdictChange]
    unit: str

    def lines(self, wording: Wording, most_zones: int | None = 8) -> list[str]:
        """All of it in a few sentences."""
        return [*self.zone_lines(wording, most_zones), *self.verdict_lines(wording)] or [wording(_NOTHING)]

    def zone_lines(self, wording: Wording, most: int | None = None, greatest_first: bool = False) -> list[str]:
        """Of too many zones, those whose pay changed most, and then their net."""
        ranked = sorted(range(len(self.zones)), key=lambda at: _size(self.zones[at]), reverse=True)
        told = ranked[:most] if greatest_first else sorted(ranked[:most])
        lines = [self._zone_line(self.zones[at], wording) for at in told]
        return lines + ([wording(_MORE, count=len(ranked) - len(lines))] if len(lines) < len(ranked) else [])

    def verdict_lines(self, wording: Wording) -> list[str]:
        facts, found = wording.knowledge.facts, {change.column: change for change in self.verdicts}
        lines = [
            self._verdict_line(found.pop(name), wording)
            for name in load_style().main_verdicts
            if name in found and name in facts
        ]
        labels = [wording(_OTHER_COLUMNS.get(name) or facts.get(name) or Text(en=name)) for name in found]
        names = in_language(wording.language, listed(labels, _MOST_NAMED))
        return lines + ([wording(_OTHERS if lines else _ONLY_OTHERS, names=names)] if found else [])

    def _zone_line(self, zone: ZoneChange, wording: Wording) -> str:
        sides = {side: row for side, row in (("before", zone.before), ("after", zone.after)) if row}
        names = zone.columns if len(sides) == 2 else [name for name in zone.columns if name in _SUMS[:4]]
        sums = "; ".join(self._sum(name, [row.get(name, np.nan) for row in sides.values()], wording) for name in names)
        title = zone_title(zone.name, wording)
        return f"{title}: {sums}" if len(sides) == 2 else wording(_ONLY[next(iter(sides))], zone=title, sums=sums)

    def _sum(self, name: str, values: list[float], wording: Wording) -> str:
        cells = [cell(name, value, wording) for value in values]
        if len({*cells}) < len(cells):
            cells = [cell(name, value, wording, finer=1) for value in values]
        unit = "%" if name in PERCENTS else f" {wording.unit(self.unit)}"
        return f"{heading(name, wording)} {' → '.join(cells)}{unit * (not np.isnan(values).all())}"

    def _verdict_line(self, change: VerdictChange, wording: Wording) -> str:
        name, fact = change.column, wording.knowledge.facts[change.column]
        fields = {"name": capitalised(wording(fact)), "thickness": wording.number(change.thickness, 1, self.unit)}
        if change.commonest:
            before, after = (
                wording.words(name).get(word, word) or wording.value(name, None) for word in change.commonest
            )
            return wording(_WORDS, before=before, after=after, **fields)
        if change.shift is None:
            return wording(_FILLED, **fields)
        shift = wording.number(change.shift, fact.decimals, "p.u." if fact.unit == "%" else fact.unit)
        return wording(_NUMBER, shift="+" * (round(change.shift, fact.decimals) > 0) + shift, **fields)


def effect_of(before: WellRun, after: WellRun) -> Effect:
    """Verdicts are compared depth by depth, so it does not matter whether the layers or the zones have moved."""
    scale = METRES_PER[before.logs.depth_unit] / METRES_PER[after.logs.depth_unit]
    zones = [*_zone_changes(main_sums(before), main_sums(after), scale)]
    return Effect(zones, [*_verdict_changes(before, after, scale)], after.logs.depth_unit)


def differing(
    tables: tuple[Columns, Columns], pairs: tuple[Rows, Rows]
) -> Iterator[tuple[str, Mask, NDArray[Any], NDArray[Any]]]:
    """For each column of the verdict: which pairs of rows differ in it, and the cells of both sides."""
    style = load_style()
    for name, column in (tables[0] | tables[1]).items():
        if name not in _NO_VERDICT:
            blank = np.full(len(pairs[0]), np.nan if column.dtype.kind == "f" else "", dtype=column.dtype)
            a, b = (table[name][rows] if name in table else blank for table, rows in zip(tables, pairs, strict=True))
            if a.dtype.kind != "f" or b.dtype.kind != "f":
                yield name, a != b, a, b
            else:
                least = style.least_change.get(name, 0) + style.least_share.get(name, 0) * np.fmax(a, b)
                yield name, (np.isnan(a) != np.isnan(b)) | ((a != b) & (np.abs(a - b) >= least)), a, b


def _same(name: str, one: float, other: float) -> bool:
    """Whether they differ by less than would show."""
    return (one != one and other != other) or abs(one - other) < (0.1 if name in PERCENTS else 0.01)


def _size(zone: ZoneChange) -> list[float]:
    sums = (np.nan_to_num([(row or {}).get(name, 0) for row in (zone.before, zone.after)]) for name in ("pay", "net"))
    return [abs(after - before) for before, after in sums]


def _zone_changes(before: Columns, after: Columns, scale: float) -> Iterator[ZoneChange]:
    """Zones are paired by name, and those of one name by their order."""
    earlier = _by_name(
        {name: column * scale if name in _SUMS and name not in PERCENTS else column for name, column in before.items()}
    )
    later = _by_name(after)
    changes = (ZoneChange(key[0], earlier.get(key), later.get(key)) for key in earlier | later)
    yield from sorted((one for one in changes if one.columns), key=lambda one: (one.after or one.before or {})["top"])


def _by_name(table: Columns) -> dict[tuple[str, int], dict[str, Any]]:
    seen: Counter[str] = Counter()
    rows = {}
    for cells in zip(*(column.tolist() for column in table.values()), strict=True):
        row = dict(zip(table, cells, strict=True))
        seen[row["zone_name"]] += 1
        rows[row["zone_name"], seen[row["zone_name"]]] = row
    return rows


def _verdict_changes(before: WellRun, after: WellRun, scale: float) -> Iterator[VerdictChange]:
    pairs, thickness = _shared_depths(before, after, scale)
    earlier, later = (verdict_columns(run, run.samples or run.layers) for run in (before, after))
    for name, differs, old, new in differing((earlier, later), pairs):
        if not differs.any():
            continue
        weights, old, new = thickness[differs], old[differs], new[differs]
        if old.dtype.kind == new.dtype.kind == "f":
            known = ~np.isnan(new - old)
            shift = float(np.average((new - old)[known], weights=weights[known])) if known.any() else None
            yield VerdictChange(name, float(weights.sum()), shift=shift)
        else:
            covered: dict[tuple[str, str], float] = {}
            for *words, weight in zip(old.tolist(), new.tolist(), weights.tolist(), strict=True):
                covered[words[0], words[1]] = covered.get((words[0], words[1]), 0) + weight
            yield VerdictChange(name, float(weights.sum()), max(covered, key=covered.__getitem__))


def _shared_depths(before: WellRun, after: WellRun, scale: float) -> tuple[tuple[Rows, Rows], Array]:
    """Each stretch that lies in one row of each run: the two rows, and its thickness."""
    sides = [(Slices.of(run.logs, (extent_as_zone(run.logs),)), by) for run, by in ((before, scale), (after, 1.0))]
    if not all(len(slices.row) for slices, _ in sides):
        return (np.empty(0, np.intp), np.empty(0, np.intp)), np.empty(0)
    edges = np.unique(np.concatenate([edge * by for slices, by in sides for edge in (slices.top, slices.base)]))
    middle, thickness = (edges[1:] + edges[:-1]) / 2, np.diff(edges)
    shared, rows = thickness > _SLIVER, []
    for slices, by in sides:
        at = (np.searchsorted(slices.top * by, middle) - 1).clip(0)
        shared &= (slices.top[at] * by < middle) & (middle < slices.base[at] * by)
        rows.append(slices.row[at])
    return (rows[0][shared], rows[1][shared]), thickness[shared]

"""The sums by zone: what `zones.csv` holds. `docs/interpreter/zones.md` defines each column."""

from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...engine.columns import Mask
from ...engine.well_run import Sheet, WellRun, once_per_run
from ...facts.logs import METRES_PER, DepthUnit
from ...facts.zoning.survey import Survey
from ...facts.zoning.tops import NamedZone
from ...knowledge.language.formulas import Array
from ...knowledge.language.schema import Fact
from ...knowledge.methods.pay.sums import SHARE_OF_PORES, hydrocarbon_volume
from . import Columns, verdict_columns
from .slices import PART_OF_WELL, Slices, extent_as_zone, layers_side_by_side
from .span import WHOLE, Span

WAYS = {"lower": -1, "higher": 1}
"""How each cut-off is moved, in steps."""
MEANS = ("porosity", SHARE_OF_PORES)
PERCENTS = (*MEANS, *(f"net_{name}" for name in MEANS))

_WORDS = ("reservoir", "pay", "pay_low", "pay_high")


def zones_of(run: WellRun, span: Span = WHOLE) -> tuple[NamedZone, ...]:
    """The rows of the zone table."""
    whole = extent_as_zone(run.logs)
    return span.cut(run.well.named_zones) or span.cut([whole if span == WHOLE else replace(whole, name=PART_OF_WELL)])


def zones_and_gaps(run: WellRun, span: Span = WHOLE) -> list[NamedZone]:
    """All the logged interval, from the top down. A stretch that lies in no zone has no name."""
    (whole,), zones = span.cut([extent_as_zone(run.logs)]), zones_of(run, span)
    edges = [whole.top, *(edge for zone in zones for edge in (zone.top, zone.base)), whole.base]
    gaps = (NamedZone("", top, base) for top, base in zip(edges[::2], edges[1::2], strict=True) if top < base)
    return sorted((*zones, *gaps), key=lambda zone: zone.top)


@once_per_run
def zone_columns(run: WellRun) -> Columns:
    return ZoneSums(run).table()


def zone_columns_within(run: WellRun, span: Span) -> Columns:
    """A zone that the span cuts is summed over its part inside."""
    return zone_columns(run) if span == WHOLE else ZoneSums(run, zones_of(run, span)).table()


@once_per_run
def main_sums(run: WellRun) -> Columns:
    """`zone_columns` without the trials of other cut-offs, which take longer than all the rest."""
    return ZoneSums(run).main()


@once_per_run
def sums_outside_zones(run: WellRun) -> Columns:
    """`main_sums` for each stretch of the logs that lies in no zone. It is empty where there is none."""
    return _sums_of_gaps(run, WHOLE)


def _sums_of_gaps(run: WellRun, span: Span) -> Columns:
    gaps = tuple(zone for zone in zones_and_gaps(run, span) if not zone.name)
    return ZoneSums(run, gaps).main() if gaps else {}


def pay_outside_zones(run: WellRun, span: Span = WHOLE) -> float:
    sums = sums_outside_zones(run) if span == WHOLE else _sums_of_gaps(run, span)
    return float(np.nansum(sums.get("pay", 0)))


def well_total(run: WellRun, column: str, span: Span = WHOLE) -> float | None:
    """A thickness summed over the zones and what lies outside them; None where it is nowhere known."""
    if span == WHOLE:
        parts = np.append(main_sums(run)[column], sums_outside_zones(run).get(column, ()))
    else:
        parts = ZoneSums(run, tuple(zones_and_gaps(run, span))).main()[column]
    return None if np.isnan(parts).all() else float(np.nansum(parts))


def net_and_pay_of_layers(run: WellRun) -> tuple[Array, Array]:
    """The same sums with each layer for a zone."""
    rows, parts = layers_side_by_side(run.layers.logs)
    sums = np.full((2, len(run.layers.logs)), np.nan)
    if parts:
        table = ZoneSums(run, tuple(parts)).along_hole()
        for total, own in zip(sums, (table["net"], table["pay"]), strict=True):
            known = ~np.isnan(own)
            total[rows[known]] = np.bincount(rows[known], own[known])[rows[known]]
    return sums[0], sums[1]


def trial_column(cutoff: str, way: str) -> str:
    return f"pay_{way}_{cutoff}"


def scale_of(cutoff: Fact, depth_unit: DepthUnit) -> float:
    """The table gives a cut-off of thickness in the well's unit, as it does every thickness."""
    return METRES_PER[depth_unit] if cutoff.unit == "m" else 1.0


class ZoneSums:
    """Sums over the samples, or over the layers where there are no samples. They follow overrules."""

    def __init__(self, run: WellRun, zones: tuple[NamedZone, ...] = ()) -> None:
        self._run = run
        self._sheet = run.samples or run.layers
        self._zones = zones or zones_of(run)
        self._top, self._base = np.array([(zone.top, zone.base) for zone in self._zones]).T
        self._verdicts = self._verdicts_of(self._sheet)
        self.slices = slices = Slices.of(run.logs, self._zones)
        reservoir, pay = self._verdicts["reservoir"], self._verdicts["pay"]
        self.is_pay = pay == "yes"
        self.is_net = (reservoir == "yes") | self.is_pay
        self.net_is_told = slices.total(reservoir != "") > 0
        # Other rock is no pay, but that does not make a zone's pay 0 while its reservoir has no verdict.
        tried = np.where(
            slices.total(self.is_net) > 0, slices.total(self.is_net & (pay != "")), slices.total(pay != "")
        )
        self.pay_is_told = tried + slices.total(self.is_pay) > 0
        self._pores = self._verdicts["porosity"] / 100
        self._hydrocarbon = self.is_pay * hydrocarbon_volume(*map(self._verdicts.__getitem__, MEANS))

    def table(self) -> Columns:
        survey = self._run.well.survey
        return _rounded(self.along_hole() | self.by_cutoff() | (self.vertical(survey) if survey else {}))

    def main(self) -> Columns:
        survey = self._run.well.survey
        return _rounded(self.along_hole() | (self.vertical(survey) if survey else {}))

    def along_hole(self) -> Columns:
        slices, verdicts, gross = self.slices, self._verdicts, self._base - self._top
        net, has_pay = self._net(slices), slices.total(self.is_pay) > 0
        in_net, in_pay = self._means(self.is_net), self._means(self.is_pay)
        unsaturated = self.is_net & ((verdicts["pay"] == "") | (self.is_pay & np.isnan(self._hydrocarbon)))
        return {
            "zone_name": np.array([zone.name for zone in self._zones], dtype=object),
            "top": self._top,
            "base": self._base,
            "gross": gross,
            "net": net,
            "pay": self._of_pay(slices, self.is_pay),
            "net_to_gross": net / np.where(gross > 0, gross, np.nan),
            **{name: np.where(has_pay, in_pay[name], in_net[name]) for name in MEANS},
            "hydrocarbon_column": self._of_pay(slices, self._hydrocarbon),
            "pay_low": self._of_pay(slices, (verdicts["pay_low"] == "yes") & self.is_pay),
            "pay_high": self._of_pay(slices, (verdicts["pay_high"] == "yes") | self.is_pay),
            "net_unknown": gross - slices.total(verdicts["reservoir"] != ""),
            "pay_unknown": np.where(self.net_is_told, slices.total(unsaturated), np.nan),
            "means_over": np.where(has_pay, "pay", np.where(net > 0, "net", "")).astype(object),
            **{f"net_{name}": in_net[name] for name in MEANS},
            "depth_unit": np.full(len(gross), self._run.logs.depth_unit, dtype=object),
        }

    def by_cutoff(self) -> Columns:
        """Each cut-off, and the pay that the rules give with it a step lower and a step higher."""
        inference, table = self._sheet.inference, Columns()
        for name, step in self._run.knowledge.cutoff_steps.items():
            fact = self._run.knowledge.facts.get(name)
            table[name] = np.full(len(self._zones), np.nan)
            if fact:
                table[name] = self.slices.shared(inference.numbers(name)) / scale_of(fact, self._run.logs.depth_unit)
            for way, steps in WAYS.items():
                pay = np.full(len(self._zones), np.nan)
                if fact and self.pay_is_told.any():
                    moved = np.clip(inference.column(name) + steps * step, *(fact.range or (-np.inf, np.inf)))
                    sheet = Sheet(self._sheet.logs, inference.revised({name: moved}, None, only=["pay"]))
                    pay = self._of_pay(self.slices, self._verdicts_of(sheet, ("pay",))["pay"] == "yes")
                table[trial_column(name, way)] = pay
        return table

    def vertical(self, survey: Survey) -> Columns:
        upright = self.slices.measured(survey.tvd_at)
        return {
            "top_tvd": survey.tvd_at(self._top),
            "base_tvd": survey.tvd_at(self._base),
            "gross_vertical": np.maximum(abs(survey.tvd_at(self._base) - survey.tvd_at(self._top)), upright.total()),
            "net_vertical": self._net(upright),
            "pay_vertical": self._of_pay(upright, self.is_pay),
            "hydrocarbon_column_vertical": self._of_pay(upright, self._hydrocarbon),
        }

    def _verdicts_of(self, sheet: Sheet, names: tuple[str, ...] = (*_WORDS, *MEANS)) -> Columns:
        found, size = verdict_columns(self._run, sheet, only=names), len(sheet.logs)
        blank = {True: np.full(size, "", dtype=object), False: np.full(size, np.nan)}
        return {name: found.get(name, blank[name in _WORDS]) for name in names}

    def _net(self, slices: Slices) -> Array:
        return np.where(self.net_is_told, slices.total(self.is_net), np.nan)

    def _of_pay(self, slices: Slices, values: Array | Mask) -> Array:
        return np.where(self.pay_is_told, slices.total(values), np.nan)

    def _means(self, rows: Mask) -> Columns:
        """Porosity by thickness, and saturation by pore volume."""
        return {
            "porosity": self.slices.mean(self._verdicts["porosity"], rows),
            SHARE_OF_PORES: self.slices.mean(self._verdicts[SHARE_OF_PORES], rows * self._pores),
        }


def _rounded(table: Columns) -> Columns:
    def rounded(name: str, column: NDArray[Any]) -> NDArray[Any]:
        return column.round(2 if name in PERCENTS else 3) + 0.0 if column.dtype.kind == "f" else column

    return {name: rounded(name, column) for name, column in table.items()}

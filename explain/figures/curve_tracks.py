"""The log sheet's tracks of curves: which curves share one, on what scales and in what units, and what is shaded."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np

from ...engine.columns import Mask
from ...engine.well_run import WellRun
from ...knowledge.language.formulas import Array
from ...knowledge.language.schema import Text
from ...knowledge.language.style import CustomaryUnit, Dash, Ink, Pen, Scale, Shade, TrackStyle, load_style
from ...knowledge.methods.verdict import volumes
from ..questions.conditions import rows_where
from ..tables import Columns
from ..tables.totals import heading, headlines, main_outputs
from ..wording import Wording
from ..wording.units import customary_unit
from .scales import DIVISIONS, decade_lines, round_scale, stays_on, widened_by_decades
from .sheet_rows import Rows
from .symbols import DASHES, INKS

_NO_TRACK = "none"
_BAND_ROOM = 4
"""The most of an error's band that the porosity scale makes room for."""
_SPARE_PENS: tuple[tuple[Ink, Dash], ...] = (
    ("blue", "solid"),
    ("vermilion", "dashed"),
    ("black", "dotted"),
    ("green", "dash_dot"),
)


@dataclass(frozen=True)
class Trace:
    name: str
    label: str
    unit: str
    colour: str
    dash: tuple[int, ...]
    scale: Scale
    values: Array
    by_layer: bool
    """One value a layer, drawn as steps; otherwise one a sample."""
    factor: float = 1
    """Its values are so many times those of the rule base."""
    error: Array | None = None
    depth: Array | None = None
    """Of each value, where they are separate points."""
    predicted: bool = False


@dataclass(frozen=True)
class Shading:
    """Fills the room where the trace named `left` lies to the left of `right`. None is the track's edge."""

    fill: str
    left: str | None
    right: str | None
    rows: Mask


@dataclass(frozen=True)
class Track:
    traces: list[Trace]
    shades: list[Shading] = field(default_factory=list)
    logarithmic: bool = False
    width: float = 1
    """Against that of a usual track."""
    optional: bool = False

    @property
    def grid(self) -> list[float]:
        """How far across it each upright line lies."""
        if self.logarithmic:
            return decade_lines(self.traces[0].scale)
        return [line / DIVISIONS for line in range(1, DIVISIONS)]

    def heading(self, trace: Trace) -> Literal["scale", "key", "none"]:
        """The first curve on a scale gives it in the head. Another gets a key, unless its own shading has one."""
        if trace is next(one for one in self.traces if (one.scale, one.unit) == (trace.scale, trace.unit)):
            return "scale"
        return "none" if any({shade.left, shade.right} == {trace.name, None} for shade in self.shades) else "key"


def has_own_place(name: str) -> bool:
    style = load_style()
    pens = {
        name: pen for track in (*style.logs.values(), *style.results.values()) for name, pen in track.curves.items()
    }
    return name in pens or name in style.predictions or name in volumes.SOURCES


class CurveTracks:
    def __init__(self, run: WellRun, layers: Rows, finest: Rows, core: Columns, wording: Wording) -> None:
        """`finest` are the samples, or the layers where there are none."""
        self._run, self._layers, self._finest, self._core, self._wording = run, layers, finest, core, wording
        self._facts, self._style = run.knowledge.facts, load_style()
        self._curves = {
            name: (curve, logs.are_layers)
            for logs in (run.layer_table and run.layers.logs, run.logs)
            if logs
            for name, curve in logs.curves.items()
            if name in self._facts and self._facts[name].kind == "number" and _says_something(curve.values)
        }
        self._porosity_scale = _porosity_scale(finest)

    def logs(self) -> Iterator[Track]:
        facts, style = self._facts, self._style
        names = [name for name in self._curves if style.stand_ins.get(name) not in self._curves]
        for styled in _in_place(style.logs.values()):
            traces = [self._log(name, pen) for name, pen in styled.curves.items() if name in names]
            if track := self._styled(styled, traces):
                yield replace(track, traces=[*track.traces, *self._predictions(track)])
        others = [name for name in names if not has_own_place(name)]
        others.sort(key=lambda name: (not facts[name].bounds_layers, list(facts).index(name)))
        for pens in self._spare_pens(others):
            traces = [self._log(name, pen) for name, pen in pens.items()]
            yield Track(_on_one_scale_by_unit(traces) if facts[traces[0].name].track else traces)

    def results(self) -> Iterator[Track]:
        facts, table = self._facts, self._layers.table
        numbers = [name for name in main_outputs(table, self._wording) if not facts[name].values]
        free = [name for name in numbers if not has_own_place(name) and not name.endswith("_error")]
        leading = [name for name in headlines(table, self._wording).numbers if name in free]
        others = [name for name in free if name not in (*leading, *self._style.workings) and facts[name].unit != "m"]
        others.sort(key=lambda name: facts[name].unit != "%")

        for pens in _in_fours(leading, lambda name: heading(name, self._wording), self._wording):
            yield Track(_on_one_scale(self._results(pens)), width=1.2)
        for styled in _in_place(self._style.results.values()):
            points = [*self._points(styled)]
            if track := self._styled(styled, self._results(styled.curves) + points):
                yield replace(track, optional=track.optional and not points)
        for pens in self._spare_pens(others):
            yield Track(_on_one_scale(self._results(pens)), width=0.8)

    def _log(self, name: str, pen: Pen) -> Trace:
        (curve, by_layer), wording = self._curves[name], self._wording
        trace = self._trace(name, pen, curve.values, by_layer, self._customary(name, curve.file_unit))
        unit = trace.unit or wording(self._style.file_units.get(curve.unit.lower(), Text(en=curve.unit)))
        if not unit and pen.unit_from in self._facts and (stated := self._layers.inference.value(pen.unit_from, 0)):
            unit = wording.value(pen.unit_from, stated)
        return replace(trace, unit=unit)

    def _results(self, pens: dict[str, Pen]) -> list[Trace]:
        traces = []
        for name, pen in pens.items():
            choices = (self._layers,) if pen.by_layer else (self._finest, self._layers)
            if rows := next((rows for rows in choices if _says_something(rows.numbers(name))), None):
                trace = self._trace(name, pen, rows.numbers(name), rows.by_layer, self._customary(name))
                error = rows.numbers(pen.error) * trace.factor if pen.error else None
                if error is not None and pen.error_when:
                    error = np.where(rows.where(pen.error_when), error, np.nan)
                traces.append(replace(trace, error=error if error is not None and (error > 0).any() else None))
        return traces

    def _points(self, styled: TrackStyle) -> Iterator[Trace]:
        for column, pen in styled.core.items():
            if column in self._core and (known := ~np.isnan(self._core[column])).any():
                like = next(filter(self._facts.__contains__, styled.curves), column)
                trace = self._trace(like, pen, self._core[column][known], False, None)
                yield replace(trace, name=column, depth=self._core["depth"][known])

    def _predictions(self, track: Track) -> Iterator[Trace]:
        """What each layer's verdict predicts for a log is drawn over that log, on its scale."""
        for name, pen in self._style.predictions.items():
            if measured := _first_of(pen.over, track.traces):
                values = np.where(rows_where(self._layers.inference, pen.when), self._layers.numbers(name), np.nan)
                if _says_something(values):
                    line = self._trace(name, pen, values * measured.factor, True, None)
                    yield replace(
                        line, unit=measured.unit, scale=measured.scale, factor=measured.factor, predicted=True
                    )

    def _customary(self, name: str, file_unit: str = "") -> CustomaryUnit | None:
        return customary_unit(self._run, self._facts[name].unit, file_unit)

    def _trace(self, name: str, pen: Pen, values: Array, by_layer: bool, customary: CustomaryUnit | None) -> Trace:
        scale, unit = pen.scale, self._wording.unit(self._facts[name].unit if name in self._facts else "")
        if customary:
            scale, unit = pen.customary_scale, self._wording(customary)
            values = customary.of(values)
        if scale is None or not stays_on(values, scale):
            fitted = round_scale(values, pen.from_zero, pen.widest)
            scale = (fitted[1], fitted[0]) if scale and scale[0] > scale[1] else fitted
        label, factor = self._wording(pen), customary.factor if customary else 1
        return Trace(name, label, unit, INKS[pen.colour], DASHES[pen.dash], scale, values, by_layer, factor)

    def _styled(self, styled: TrackStyle, traces: list[Trace]) -> Track | None:
        pens = styled.curves | styled.core
        paired = self._paired(styled, traces)
        scales = paired or self._shared_scale(styled, traces)
        drawn: list[Trace] = []
        for trace in traces:
            under = _first_of(pens[trace.name].over, drawn)
            if under and _adds_to(trace, under):
                drawn.append(replace(trace, scale=under.scale, unit=under.unit))
            elif not pens[trace.name].over:
                drawn.append(replace(trace, scale=scales.get(trace.name, trace.scale)))
        shades = [*filter(None, (self._shading(shade, drawn, paired) for shade in styled.shades))]
        return Track(drawn, shades, styled.scale == "logarithmic", styled.width, styled.optional) if drawn else None

    def _shared_scale(self, styled: TrackStyle, traces: list[Trace]) -> dict[str, Scale]:
        names, conventional = [trace.name for trace in traces], next(iter(styled.curves.values())).scale
        if styled.scale == "porosity":
            return dict.fromkeys(names, self._porosity_scale)
        if styled.scale == "logarithmic" and traces and conventional:
            curves = [trace for trace in traces if styled.unclipped and trace.depth is None]
            unclipped = [np.empty(0), *(trace.values[self._where(trace, styled.unclipped)] for trace in curves)]
            values = np.concatenate([trace.values[trace.values > 0] for trace in traces] + [np.array(conventional)])
            return dict.fromkeys(names, widened_by_decades(conventional, values, np.concatenate(unclipped)))
        return dict.fromkeys(names, traces[0].scale) if styled.core and traces else {}

    def _paired(self, styled: TrackStyle, traces: list[Trace]) -> dict[str, Scale]:
        drawn = {trace.name: trace for trace in traces}
        for pairing in styled.pairings:
            if all(name in drawn and stays_on(drawn[name].values, scale) for name, scale in pairing.scales.items()):
                logged = np.all([~np.isnan(self._layers.numbers(name)) for name in pairing.scales], axis=0)
                if rows_where(self._layers.inference, pairing.when)[logged].all():
                    return pairing.scales
        return {}

    def _shading(self, shade: Shade, traces: list[Trace], paired: dict[str, Scale]) -> Shading | None:
        """Only between curves of the same rows, whose scales can be compared."""
        names = {shade.left, shade.right} - {None}
        sides = [trace for trace in traces if trace.name in names]
        comparable = names <= paired.keys() or len({(trace.scale, trace.unit) for trace in sides}) == 1
        if not comparable or len(sides) < len(names) or sides[0].by_layer != sides[-1].by_layer:
            return None
        rows = self._where(sides[0], shade.when)
        return Shading(shade.fill, shade.left, shade.right, rows) if rows.any() else None

    def _where(self, trace: Trace, premises: list[str]) -> Mask:
        return (self._layers if trace.by_layer else self._finest).where(premises)

    def _spare_pens(self, names: list[str]) -> Iterator[dict[str, Pen]]:
        """For what has no conventional place. A curve is headed by its mnemonic, and the sheet's key explains it."""
        facts = self._facts
        for track in dict.fromkeys(facts[name].track for name in names if facts[name].track != _NO_TRACK):
            own = [name for name in names if facts[name].track == track]
            yield from _in_fours(own, lambda name: facts[name].las or _mnemonic(name), self._wording)


def _porosity_scale(rows: Rows) -> Scale:
    upper = rows.numbers("porosity") + np.clip(np.nan_to_num(rows.numbers("porosity_error")), 0, _BAND_ROOM)
    return round_scale(np.append(upper, 10), from_zero=True, widest=load_style().widest_porosity_scale)[1], 0.0


def _says_something(values: Array) -> bool:
    return not np.isnan(values).all()


def _in_place(tracks: Iterable[TrackStyle]) -> list[TrackStyle]:
    return sorted(tracks, key=lambda track: track.place)


def _first_of(names: list[str], traces: list[Trace]) -> Trace | None:
    return next((trace for name in names for trace in traces if trace.name == name), None)


def _adds_to(trace: Trace, under: Trace) -> bool:
    """It is neither zero throughout nor a copy of the curve whose scale it takes."""
    known = ~np.isnan(trace.values)
    copy = trace.by_layer == under.by_layer and np.array_equal(trace.values[known], under.values[known])
    return bool(trace.values[known].any()) and not copy


def _in_fours(names: list[str], label: Callable[[str], str], wording: Wording) -> Iterator[dict[str, Pen]]:
    facts = wording.knowledge.facts
    for start in range(0, len(names), len(_SPARE_PENS)):
        yield {
            name: Pen(en=label(name), colour=ink, dash=dash, from_zero=facts[name].unit == "%", error=f"{name}_error")
            for name, (ink, dash) in zip(names[start:], _SPARE_PENS, strict=False)
        }


def _mnemonic(name: str) -> str:
    """A fact's name, cut to initials and its last word's start if it is long."""
    *first, last = name.upper().split("_")
    return name.upper() if len(name) <= 11 else "_".join(filter(None, ("".join(word[0] for word in first), last[:4])))


def _on_one_scale(traces: list[Trace]) -> list[Trace]:
    """Percentages of a like size share the widest of their scales, so that they can be compared by eye."""
    ends = [trace.scale[1] if trace.unit == "%" else np.nan for trace in traces]
    return [
        replace(trace, scale=(0, max(other for other in ends if other <= 2.5 * end))) if trace.unit == "%" else trace
        for trace, end in zip(traces, ends, strict=True)
    ]


def _on_one_scale_by_unit(traces: list[Trace]) -> list[Trace]:
    """A curve and its repeat can be compared only on the same scale."""
    alike = {trace.unit: np.concatenate([t.values for t in traces if t.unit == trace.unit]) for trace in traces}
    return [replace(trace, scale=round_scale(alike[trace.unit], trace.unit == "%")) for trace in traces]

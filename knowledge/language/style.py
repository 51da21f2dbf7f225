"""How each method is shown: the shape of its `style.yaml`.

Styles are no part of the rule base or its digest. They serve stored runs too, so they may name facts that a run lacks.
"""

import json
import math
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Annotated, Any, Literal

import yaml
from pydantic import StringConstraints

from ..base import METHODS, STYLE_FILE, parse_yaml, reading_code
from ..cache import kept
from .errors import KnowledgeError
from .plot_style import Crossplot, Histogram
from .schema import Model, Name, Text

Ink = Literal["black", "grey", "blue", "green", "vermilion", "purple"]
Dash = Literal["solid", "dashed", "dotted", "dash_dot"]
Scale = tuple[float, float]
"""The values at a track's left and right edges."""
Stroke = tuple[float, float, float, float]


class Pen(Text):
    """A curve's label and line."""

    colour: Ink
    dash: Dash = "solid"
    scale: Scale | None = None
    """The conventional scale, kept unless the curve runs off it."""
    customary_scale: Scale | None = None
    """The same, where the curve is shown in a customary unit."""
    from_zero: bool = False
    widest: float | None = None
    """A fitted scale ends here if nearly all the curve stays on it, so that one hot bed does not flatten the rest."""
    unit_from: Name | None = None
    """The fact that gives its unit where the file gives none."""
    over: list[Name] = []
    """It takes the scale of the first of these curves that is drawn, and is left out if none is or if it equals it."""
    error: Name | None = None
    """Drawn as a band about it. On a logarithmic scale it is a factor."""
    error_when: list[str] = []
    """Premises of the rows that get the band."""
    by_layer: bool = False
    """A result that is drawn for the layers even where there are samples."""


class Prediction(Pen):
    when: list[str] = []
    """Premises that hold in the layers where it is on the scale of the curve that it is drawn over."""


class Pattern(Model):
    """A tile, 16 pixels square, with y downwards."""

    colour: Annotated[str, StringConstraints(pattern=r"^#[0-9a-f]{6}$")]
    strokes: list[Stroke] = []
    dots: list[tuple[float, float]] = []


class Fill(Text):
    pattern: Pattern | Name
    """Its own, or that of the rock named."""


class Shade(Model):
    """Fills the room where one curve lies to the left of another. A curve that is not named is the track's edge."""

    fill: Name
    left: Name | None = None
    right: Name | None = None
    when: list[str] = []
    """Premises of the rows that are shaded."""


class Flag(Text):
    """A narrow strip for a fact in words, drawn sample by sample."""

    fills: dict[str, Name]
    """A word with none is left blank."""


class Pairing(Model):
    """Scales on which curves in different units can be compared."""

    scales: dict[Name, Scale]
    when: list[str] = []
    """Premises that must hold in every layer that has all the curves."""


class TrackStyle(Model):
    curves: dict[Name, Pen]
    scale: Literal["linear", "logarithmic", "porosity"] = "linear"
    pairings: list[Pairing] = []
    """The first that the curves stay on is taken."""
    unclipped: list[str] = []
    """Premises of the rows whose every value a logarithmic scale must reach."""
    shades: list[Shade] = []
    core: dict[Name, Pen] = {}
    """Columns of the core table, drawn as points."""
    optional: bool = False
    """It is left out where the sheet is short of room, unless it has core."""
    place: int = 0
    """Tracks run from the lowest to the highest."""
    width: float = 1
    """Its share of the room."""


class CustomaryUnit(Text):
    """What a standard unit is shown in, in a well logged in feet or for a curve that its file gives in `file_unit`."""

    factor: float
    offset: float = 0
    measure: Name | None = None
    file_unit: str | None = None

    def of(self, values: Any) -> Any:
        return values * self.factor + self.offset

    def decimals(self, standard: int) -> int:
        """Enough to show all that so many decimals of the standard unit do."""
        return max(standard + math.ceil(-math.log10(self.factor)), 0)


class Weighing(Model):
    """The facts through which the rocks are weighed, and through which any one of them is put to the logs."""

    weights: Name
    unstated_weights: Name
    """Vectors whose entries are named for rocks: with what the well file states of them, and without."""
    family: Name
    family_weight: Name
    """Both follow from `lithology`."""
    tried: Name
    objector: Name
    """With a rock given as `tried`, the rule that concludes this says which log objects."""


class Answer(Text):
    key: str
    """Of the well file."""
    value: str


class Question(Text):
    """What the well file could settle. Its text holds `{depths}`."""

    doubt: list[str]
    """Premises that hold in a layer until it is settled."""
    among: list[list[str]] = [[]]
    """It is asked of the layers in doubt where any one of these lists of premises holds."""
    gap_m: float
    """Layers this far apart at most are asked about together."""
    answers: list[Answer]


class ZoneTable(Model):
    headings: dict[Name, Text]
    """The columns that are shown, in order."""
    decimals: dict[Name, int]
    """Where they are not 1."""
    legend: Text
    warnings: dict[Name, Text]
    """Said under the table where some layer has this limit."""
    no_pay: Text
    pay_unknown: Text
    """Why the whole table has no pay, and which `{zones}` may have more."""
    pay_unsure: Text
    """Of the `{zones}` whose low pay is under half their pay."""


class CoreCaveat(Text):
    """Said of a measure of the core where the logs' bias against it is this large or more, either way."""

    bias: float


class Workbench(Model):
    groups: dict[Name, Text] = {}
    """The headings of the form of settings, in order, by the first part of a key. `other` takes those of one part."""
    leading: dict[str, Text] = {}
    """The keys that come first in their groups, under the labels by which an interpreter looks for them."""
    in_force: dict[str, Name] = {}
    """For a key that hands its value to another fact, that fact. Its value is shown where the key is absent."""
    overruled: list[Name] = []
    """The results that the form of an overrule offers."""
    goals: list[Name] = []
    """The results whose words why-not offers."""


class FieldCurve(Text):
    """Of the fact that it is listed under."""

    colour: Ink
    scale: tuple[float, float] | None = None
    logarithmic: bool = False
    unit_from: Name | None = None
    """The fact that gives its unit. Only wells that share it are compared."""
    tolerance: float | None = None
    """A well whose log lies further than this from the others' is pointed out."""
    relative: bool = False
    """The tolerance is a ratio."""


class Measure(Text):
    """Of the zone table's column that it is listed under."""

    unit: str = ""
    decimals: int = 1
    is_length: bool = False
    """It is in the well's depth unit, and adds up over zones."""
    bounds: tuple[Name, Name] | None = None


class FieldStyle(Model):
    curves: dict[Name, FieldCurve] = {}
    """The first two open the section."""
    marked: Name | None = None
    """An output that the section marks where it is yes."""
    measures: dict[Name, Measure] = {}


class Style(Model):
    logs: dict[Name, TrackStyle] = {}
    results: dict[Name, TrackStyle] = {}
    """The tracks of input curves and of results. A method may add curves to another's track."""
    predictions: dict[Name, Prediction] = {}
    """Outputs that are drawn over a measured log, on its scale."""
    stand_ins: dict[Name, Name] = {}
    """Curves that are drawn only when the one that they go with is missing."""
    file_units: dict[str, Text] = {}
    """Labels for the units that a curve keeps from its file."""
    widest_porosity_scale: float = 100
    """Kept unless a tenth of the porosity runs off it."""
    customary_units: dict[str, CustomaryUnit] = {}
    fills: dict[Name, Fill] = {}
    """Of each shading, each flag, and each part into which `verdict/volumes.py` splits a verdict."""
    flags: dict[Name, Flag] = {}
    printed_unless: dict[Name, Name] = {}
    """A strip or a track of results is left off the printed sheet where the other one is on it."""
    core_caveats: dict[Name, CoreCaveat] = {}
    zone_notes: dict[Name, Text] = {}
    """What the workbook says of each column of the zone table."""
    zone_table: ZoneTable
    beside_verdict: list[Name]
    """The terminal's further columns for each layer that has the first of them."""
    beside_verdict_of: Name
    """Where this is yes, an explanation tells them even if the first is empty."""
    telling_rows: list[str]
    """An assumption that varies along the well is told for the thickest layer where these premises hold."""
    main_verdicts: list[Name] = []
    """The results whose changes are told one by one. Any others that changed are only named."""
    applies: dict[str, Text] = {}
    """When a key of the well file has an effect, by the key or by its first parts."""
    parameters: list[Name] = []
    """The facts that the printed sheet lists, where the verdicts rest on them."""
    parameter_origins: dict[Name, Name] = {}
    """For such a fact, the one whose word says where it came from."""
    rocks: dict[Name, Pattern] = {}
    drawn_as: dict[Name, Name] = {}
    """Admixtures that take a rock's pattern."""
    columns: list[Name] = []
    """Those that lead the result files."""
    last_columns: list[Name] = []
    """Those added since the first release, which go last so that the older ones keep their places."""
    last_core_columns: list[Name] = []
    """The same, in the table of core."""
    column_after: dict[Name, Name] = {}
    """A column that two methods share keeps its older place, unless the well has the one that it follows here."""
    table: list[Name] = []
    """Those that lead the report's table."""
    proof: list[Name] = []
    """The facts that lead a proof."""
    folded: list[Name] = []
    """The solver's own workings, which the drawn graph and the proof of one fact fold where there is a balance."""
    in_summary: list[Name] = []
    """Words that the verdict's sentence tells, so they get no strip and no place among the panel's figures."""
    workings: list[Name] = []
    """Steps on the way to a verdict: no strip, not among the panel's figures, and folded away in the proof."""
    classes: list[Name] = []
    """A method's own classes, which get no strip and are joined in one column in the terminal."""
    crossplots: dict[Name, Crossplot] = {}
    histograms: dict[Name, Histogram] = {}
    field: FieldStyle = FieldStyle()
    weighing: Weighing | None = None
    modelled: list[Name] = []
    """What the response model gives. An assumption that only these rest on is listed if it could change a verdict."""
    questions: dict[Name, Question] = {}
    workbench: Workbench = Workbench()
    least_change: dict[Name, float] = {}
    """Outputs that drift with the neighbours or the readings. `diff` reports only a move of this much or more."""
    least_share: dict[Name, float] = {}
    """The same as a share of the value, for one that spans decades."""
    phrases: dict[Name, Text] = {}
    """Under a fact's name, its short heading."""

    def when_applies(self, key: str) -> Text | None:
        return self.applies.get(key) or (self.when_applies(key.rpartition(".")[0]) if key else None)


@cache
def load_style() -> Style:
    """The styles of all the methods as one, with the general one first."""
    paths = sorted(METHODS.glob(f"*/{STYLE_FILE}"), key=lambda path: (path.parent.name != "general", path))
    files = [(f"{path.parent.name}/{path.name}", path.read_bytes()) for path in paths]
    sources = [*reading_code(), Path(__file__).read_bytes(), *(data for _, data in files)]
    return Style.model_validate(json.loads(kept(sources, lambda: _merged(files))))


def _merged(files: Iterable[tuple[str, bytes]]) -> str:
    merged: dict[str, Any] = {}
    for name, data in files:
        try:
            _add(merged, parse_yaml(data.decode()))
        except (ValueError, yaml.YAMLError) as error:
            raise KnowledgeError(name, str(error)) from None
    return json.dumps(merged)


def _add(merged: dict[str, Any], more: dict[str, Any], nested: bool = False) -> None:
    for key, value in more.items():
        if key not in merged:
            merged[key] = value
        elif isinstance(value, dict):
            _add(merged[key], value, nested=True)
        elif isinstance(value, list) and not nested:
            merged[key] += value
        else:
            raise ValueError(f"it gives a '{key}' that another style has given")

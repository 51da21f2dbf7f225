"""The vocabulary: what curves, columns, units and lithologies are called. It is every YAML file here."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, lru_cache
from importlib import resources
from math import inf
from typing import Any, Literal, NamedTuple

import yaml
from pydantic import BaseModel, ConfigDict

from ..errors import Both, InputError, did_you_mean

Range = tuple[float, float]
_LATIN_AS_CYRILLIC = str.maketrans("abcehkmoptxy", "авсенкмортху")
_BRACKETED = re.compile(r"(.+?)[\s,]*[(\[{]([^()\[\]{}]*)[)\]}]")
_LOGARITHM = re.compile(
    r"(?:log_?10|log|lg|ln(?=[_(]))[\s_(]*(.+?)\)?|(.+?)[\s_.]*(?:log_?10|log|_lg|_ln)", re.IGNORECASE
)
_LONGEST_NAME = 120
LOGGED_MEASURES = ("resistivity", "conductivity")
"""Those whose curves may come as logarithms."""


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Unit(_Entry):
    scale: float = 1.0
    offset: float = 0.0
    spellings: tuple[str, ...] = ()


class Says(_Entry):
    """Well-file settings that follow from a curve's name; from any of its names if none is listed."""

    names: tuple[str, ...] = ()
    hints: dict[str, str]


class NearZero(_Entry):
    """The rocks in which a curve may stay under 1%, and so look like fractions."""

    rocks: tuple[dict[str, Range], ...]
    """Each by what other curves read in it."""
    at_most: float
    """The most that the curve reads in any rock that looks like these."""


class Signs(_Entry):
    """How a curve is known under a name that is not listed. Patterns apply to its name and description."""

    words: str
    words_with_unit: str | None = None
    """Wording that is enough only with a stated unit. With none, the column is pointed out."""
    but_not: str | None = None
    shared_names: tuple[str, ...] = ()
    """Names that other curves bear too, so that the values must agree."""
    names_with_unit: tuple[str, ...] = ()
    """Names so loose that the unit must be stated as well."""
    usual: Range = (0, inf)
    """Where the size of its `percentile` lies."""
    own_units: tuple[str, ...] = ()
    """Spellings of units that no other curve has."""
    suggested_by: Literal["unit", "values"] | None = None
    """What is enough, with no name or word, for it to be pointed out though not used."""


class Matrix(_Entry):
    density: float
    code: int
    words: tuple[str, ...]


class CurveSpec(_Entry):
    names: tuple[str, ...] = ()
    """In order of preference. The standard name comes before them all."""
    pattern: str | None = None
    """A regular expression for further names, in lower case."""
    signs: Signs | None = None
    scales: dict[str, tuple[str, ...]] = {}
    """For each matrix, the names that mean a porosity on its scale."""
    stands_for: str | None = None
    """The curve that it is turned into."""
    frozen: Literal["anywhere", "short_of_limits", "with_others"] | None = None
    """Where a long stretch of one value is a gap. A curve may rest at its tool's limit, and a caliper in gauge."""
    never_zero: bool = False
    measure: str | None = None
    """Its family of units. Without one, the values are taken as they stand."""
    unit: str | None = None
    """The unit to convert to. Without one, the curve stays in the file's unit."""
    possible: Range = (-inf, inf)
    """A sample outside is a fault."""
    typical: Range | None = None
    """Where the curve's `percentile` lies; a unit is inferred only if it puts it there."""
    credible: Range | None = None
    """Where that percentile must lie for a stated unit to be believed, if wider than `typical`."""
    percentile: float = 50
    near_zero: NearZero | None = None
    guessed: tuple[str, ...] = ()
    """The units that may be inferred, if not all."""
    essential: bool = False
    """A doubt about it stops the run. Any other curve is left out with a note."""
    spliced: bool = True
    """Whether runs under different names share a calibration, so that one may continue another."""
    otherwise: tuple[str, ...] = ()
    """The curves that its names mean when the unit is theirs."""
    lends_depths: bool = True
    """Whether the well reaches as far as this curve does, if the others stop short."""
    yields_to: tuple[str, ...] = ()
    """The curves that its names mean when the description is theirs."""
    highest: bool = False
    """Of a header line: it grows from run to run, so where files differ the highest counts."""
    beside: tuple[str, ...] = ()
    """It counts only where the same table holds one of these."""
    only_with: tuple[str, ...] = ()
    """It counts only in a well that has one of these, in any of its files."""
    not_with: tuple[str, ...] = ()
    """It is passed over in a well that has one of these."""
    repeat: str | None = None
    """The curve that a second run of this one over the same depths becomes. A third becomes that curve's repeat."""
    needs: str | None = None
    """A column without which it is an error."""
    array: bool = False
    words: bool = False
    says: tuple[Says, ...] = ()


class _Entries(_Entry):
    blank_units: list[str]
    measures: dict[str, dict[str, Unit]]
    columns: dict[str, list[str]]
    words: dict[str, list[str]]
    endings: list[str]
    curves: dict[str, CurveSpec]
    settings: dict[str, CurveSpec]
    parameters: dict[str, CurveSpec]
    matrices: dict[str, Matrix]
    not_logs: list[str]
    terms: dict[str, str]


class Match(NamedTuple):
    name: str
    rank: int
    """Lower is preferred. The standard name has 0, and a user's own names less."""
    key: str


@lru_cache(maxsize=4096)
def name_key(name: str) -> str:
    """A name without case or separators. Latin look-alikes inside a Russian name count as Russian."""
    key = re.sub(r"[\s_.\-\ufeff\u200b]+", "", unicodedata.normalize("NFC", name).casefold().replace("ё", "е"))
    return key.translate(_LATIN_AS_CYRILLIC) if re.search("[а-я]", key) else key


def plain_words(*texts: str) -> str:
    """Texts in lower case, with single spaces in place of all signs."""
    return " ".join(re.findall(r"[^\W_]+", " ".join(text[:_LONGEST_NAME] for text in texts).casefold()))


@lru_cache(maxsize=4096)
def _unit_key(unit: str) -> str:
    plain = unicodedata.normalize("NFKC", unit).casefold().replace("μ", "u").replace("per", "/")
    return re.sub(r"[\s_.\-*·^()\[\]{}']+", "", plain)


@cache
def _entries() -> _Entries:
    merged: dict[str, Any] = {}
    files = [file for file in resources.files(__package__).iterdir() if file.name.endswith(".yaml")]
    # The order of curves decides which run lends the well its depths, so the standard ones come first.
    for file in sorted(files, key=lambda file: (file.name != "curves.yaml", file.name)):
        content = yaml.load(file.read_text("utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        for section, entries in content.items():
            if isinstance(entries, list):
                merged.setdefault(section, []).extend(entries)
            elif repeated := merged.setdefault(section, {}).keys() & entries.keys():
                raise ValueError(f"vocabulary/{file.name} defines {sorted(repeated)} a second time")
            else:
                merged[section].update(entries)
    return _Entries.model_validate(merged)


class Vocabulary:
    def __init__(self, extra: Mapping[str, Sequence[str]]) -> None:
        entries = _entries()
        self.curves = entries.curves
        self.settings = entries.settings
        self.measures = entries.measures
        self.words = tuple(entries.words)
        self.parameters = entries.parameters
        self.matrices = entries.matrices
        self.not_logs = re.compile(rf"\b(?:{'|'.join(entries.not_logs)})\b")
        self._ending = re.compile(rf"(.+?)[\s_:.\-]+(?:\d{{1,2}}|{'|'.join(entries.endings)})", re.IGNORECASE)
        self._blank_units = {"", *map(_unit_key, entries.blank_units)}
        self._units = {
            measure: {_unit_key(text): name for name, unit in units.items() for text in (name, *unit.spellings)}
            for measure, units in entries.measures.items()
        }
        for units in (units for units in self._units.values() if "counts" in units.values()):
            units |= dict.fromkeys(self._units["timed_rate"], "counts")
        known = [*entries.curves, *entries.columns, *entries.words]
        for name in extra:
            if name not in known:
                raise InputError(
                    None,
                    "well file, names",
                    Both(
                        f"{name!r} is not a standard curve, column or lithology",
                        f"«{name}» — не стандартное имя кривой, столбца или литологии",
                    ),
                    did_you_mean(name, known),
                )
        curve_names = {name: spec.names for name, spec in entries.curves.items()}
        self._names = _index({**curve_names, **entries.columns}, extra)
        self._words = _index(entries.words, extra)

    def matches(self, name: str) -> list[Match]:
        """The standard curves and columns that a name can mean."""
        if len(name) > _LONGEST_NAME:
            return []
        # NAME:2 is the second column of that name, with the same standing as the first.
        if found := self._names.get(name_key(re.sub(r":\d+$", "", name))):
            return found
        stem = self._ending.fullmatch(name)
        if stem and (found := self._names.get(name_key(stem[1]))):
            return [match._replace(rank=match.rank + 1) for match in found]
        if (inner := _LOGARITHM.fullmatch(name)) and (found := self._names.get(name_key(inner[1] or inner[2]))):
            logged = (match for match in found if match.name in self.curves)
            return [m._replace(rank=m.rank + 1000) for m in logged if self.curves[m.name].measure in LOGGED_MEASURES]
        return [
            Match(curve, 1000, name_key(name))
            for curve, spec in self.curves.items()
            if spec.pattern and re.fullmatch(spec.pattern, name.casefold())
        ]

    def _is_logarithm(self, heading: str) -> bool:
        """The brackets of log10(RT) hold no unit."""
        return bool(re.match(r"(log|lg|ln)\w* ?\(", heading, re.IGNORECASE) and self.matches(heading))

    def stem_matches(self, name: str) -> list[Match]:
        """What the first word of a name such as RHOB_HR or DEPTH_WMSF can mean."""
        first, _, rest = plain_words(name).partition(" ")
        return self._names.get(name_key(first if rest else first.rstrip("0123456789")), [])

    def matrices_in(self, text: str) -> set[str]:
        said = plain_words(text).split()
        return {name for name, matrix in self.matrices.items() if any(word in matrix.words for word in said)}

    def word(self, text: str) -> str | None:
        found = self._words.get(name_key(text))
        return found[0].name if found else None

    def unit(self, measure: str | None, text: str) -> str | None:
        return self._units[measure].get(_unit_key(text)) if measure else None

    def is_unit(self, text: str) -> bool:
        key = _unit_key(text)
        return any(key in units for units in self._units.values())

    def is_spelt(self, text: str, spellings: Iterable[str]) -> bool:
        return _unit_key(text) in map(_unit_key, spellings)

    def is_blank_unit(self, text: str) -> bool:
        return _unit_key(text) in self._blank_units

    def is_familiar(self, word: str) -> bool:
        return name_key(word) in self._names or name_key(word) in self._words or self.is_unit(word)

    def split_heading(self, heading: str) -> tuple[str, str]:
        """The name and the unit in "DT (us/ft)", "DEPT.F", "Плотность, г/см3" or "top_ft"."""
        heading = " ".join(heading.split())
        if len(heading) > _LONGEST_NAME or name_key(heading) in self._names or self._is_logarithm(heading):
            return heading, ""
        bracketed = _BRACKETED.fullmatch(heading)
        if bracketed and not bracketed[2].isdigit():
            return bracketed[1], bracketed[2].strip()
        for gap in re.finditer(r"[\s,._:;/]+", heading):
            name, unit = heading[: gap.start()], heading[gap.end() :]
            if self.matches(name) and (self.is_unit(unit) or "," in gap[0] or "/" in unit):
                return name, unit
        return heading, ""


def _index(names: Mapping[str, Iterable[str]], extra: Mapping[str, Sequence[str]]) -> dict[str, list[Match]]:
    index: dict[str, list[Match]] = {}
    for standard, others in names.items():
        for position, name in enumerate((standard, *others)):
            key = name_key(name)
            if all(match.name != standard for match in index.setdefault(key, [])):
                index[key].append(Match(standard, 2 * position, key))
    for standard in names:
        own = extra.get(standard, ())
        for position, name in enumerate(own):
            index[name_key(name)] = [Match(standard, 2 * (position - len(own)), name_key(name))]
    return index


def vocabulary(extra: Mapping[str, Sequence[str]]) -> Vocabulary:
    """The built-in vocabulary with a user's further names."""
    return Vocabulary(extra) if extra else _built_in()


@cache
def _built_in() -> Vocabulary:
    return Vocabulary({})


def term(name: str) -> str:
    """The Russian for a standard curve, a column, a matrix or a unit."""
    return _entries().terms.get(name, name)


def possible_range(name: str) -> Range:
    """The values that a curve of this standard name can take."""
    spec = _entries().curves.get(name)
    return spec.possible if spec else (-inf, inf)

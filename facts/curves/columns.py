"""One column to one standard curve: its nulls, its unit and its impossible samples."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from ..errors import Both, InputError, did_you_mean, listed
from ..formats.cells import is_null_word, is_number, to_number
from ..formats.table import Column, Floats, Table
from ..logs import Hint, LineSpans, Note, line_spans
from ..vocabulary import LOGGED_MEASURES, Match, Vocabulary, term
from . import logarithms
from .units import convert, judge, judge_beside, usual_units, within

NEGATIVE_NULLS = (
    -999.25,
    -999.0,
    -999.9,
    -999.99,
    -9999.0,
    -9999.25,
    -9999.99,
    -99999.0,
    -999999.0,
    -32767.0,
    -32768.0,
)
_POSITIVE_NULLS = (999.25, 999.0, 9999.0, 9999.25, 99999.0, 32767.0)
_HUGE = 1e20


class UnitDoubtError(InputError):
    """The values do not settle a curve's unit. Another curve may serve in its place."""


@dataclass
class Candidate:
    """A column that can serve as a standard curve, in that curve's unit and in the table's order of rows."""

    name: str
    match: Match
    table: Table
    column: Column
    values: NDArray[Any] = field(default_factory=lambda: np.empty(0))
    unit: str = ""
    file_unit: str = ""
    notes: list[Note] = field(default_factory=list)
    scale: Hint | None = None
    """The matrix on whose scale a neutron porosity is."""
    counted_in: str | None = None
    """cps or cpm, for a curve in counts whose unit says which."""

    @property
    def label(self) -> Both:
        return f"{self.column.name} (" + self.table.title(", ") + ")"

    def label_beside(self, other: "Candidate") -> str:
        """Its name, and its file only if that is not the other's."""
        return self.column.name if self.table is other.table else self.label

    def note_chosen_over(self, rivals: "Sequence[Candidate]") -> None:
        passed = listed((rival.label_beside(self) for rival in rivals), 3)
        en = f"{self.column.name} was chosen for {self.name} over {passed}."
        ru = f"Как {term(self.name)} взята кривая {self.column.name}, а не {passed.ru}."
        self.note("curve_chosen", "assumption", en, ru)

    def note(
        self,
        code: str,
        kind: Literal["repair", "assumption", "remark"],
        en: str,
        ru: str,
        row: int | None = None,
        lines: LineSpans = (),
    ) -> None:
        place = f"column {self.column.name}" if row is None else self.table.place(row, self.column)
        self.notes.append(Note(code, kind, en, ru, self.table.file, place, (self.name,), lines))

    def note_gaps(self, code: str, en: str, ru: str, rows: NDArray[np.intp]) -> None:
        """A repair that blanked these rows of its table. The first of them is its place."""
        self.note(code, "repair", en, ru, int(rows[0]), line_spans(self.table.lines[rows]))


def filled(values: NDArray[Any]) -> NDArray[np.bool_]:
    """Which rows hold a reading."""
    present: NDArray[np.bool_] = ~np.isnan(values) if values.dtype.kind == "f" else values != ""
    return present if present.ndim == 1 else np.asarray(present.any(axis=1))


def require_numbers(table: Table, column: Column) -> None:
    """Refuse the first cell that is neither a number nor a way of saying that there is none."""
    for row, text in sorted(column.texts.items()):
        if is_null_word(text) or not (table.is_typed or any(sign.isdigit() for sign in text)):
            continue
        if is_number(text) and ("," in text or "." in text):
            problem = Both(
                f"{text!r} could have a decimal mark or a thousands separator",
                f"в «{text}» неясно, отделена дробная часть или тысячи",
            )
            remedy = Both(
                "Use one decimal mark throughout, and no thousands separators",
                "Используйте везде один десятичный разделитель и не отделяйте тысячи",
            )
        else:
            problem = Both(f"{text[:40]!r} is not a number", f"«{text[:40]}» — не число")
            remedy = (
                Both(
                    "Write the number alone, or leave the cell empty", "Оставьте в ячейке только число или очистите её"
                )
                if table.is_typed
                else Both(
                    "Correct it, or put the null value there", "Исправьте значение или поставьте код пропуска (NULL)"
                )
            )
        raise InputError(table.file, table.place(row, column), problem, remedy)


def read_column(
    match: Match, table: Table, column: Column, chosen_unit: str | None, words: Vocabulary, beside: Sequence[Candidate]
) -> Candidate:
    """Read a column as the curve that `match` names, or as its sibling if the unit says so.

    `beside` are the table's columns that have been read.
    """
    found = Candidate(match.name, match, table, column)
    if words.curves[match.name].words:
        found.values = _words(table, column, words)
        return found
    if words.curves[match.name].measure == "share":
        found.column = column = _without_percent_signs(column)
    require_numbers(table, column)
    written = chosen_unit or ("" if words.is_blank_unit(column.unit) else column.unit)
    base = None
    if words.curves[match.name].measure in LOGGED_MEASURES:
        base, written = logarithms.split_unit(written)
    found.name = _by_unit(found, written, words)
    values = _without_nulls(found)
    spec = words.curves[found.name]
    if spec.measure in LOGGED_MEASURES and (base or not chosen_unit):
        values = _linear(found, values, base or logarithms.named_base(column), written or spec.unit)
    found.counted_in = words.unit("timed_rate", written)
    stated = words.unit(spec.measure, written)
    if chosen_unit and written and spec.measure and not stated:
        raise InputError(
            None,
            f"well file, curves.{found.name}.unit",
            Both(
                f"{chosen_unit!r} is not a unit of {found.name}",
                f"«{chosen_unit}» — не единица измерения кривой {term(found.name)}",
            ),
            did_you_mean(chosen_unit, words.measures[spec.measure]),
        )
    if spec.measure is None or spec.unit is None or not filled(values).any():
        found.values, found.unit, found.file_unit = values, spec.unit or stated or written, stated or written
        return found
    found.file_unit = stated if chosen_unit and stated else _settle_unit(found, values, written, words, beside)
    found.values, found.unit = convert(values, found.file_unit, spec, words), spec.unit
    return found


def _linear(found: Candidate, values: Floats, base: float | None, unit: str | None) -> Floats:
    """A logarithm is undone if its base is stated. A column that only may be one is not used."""
    name = found.column.name
    if base:
        en = f"{name} is a logarithm, and was turned back by raising {base:.4g} to its power."
        ru = f"Кривая {name} дана в логарифмах по основанию {base:.4g} и пересчитана в исходную величину."
        found.note("converted", "repair", en, ru)
        return logarithms.antilog(values, base)
    if why := logarithms.doubt(found.column, values, is_long_normal=found.name == "unfocused_resistivity"):
        line = f"`curves: {{{found.name}: {{mnemonic: {name!r}, unit: 'log10({unit})'}}}}`"
        raise UnitDoubtError(
            found.table.file,
            f"column {name}",
            Both(f"{name} may be a logarithm, {why}", f"{name}, возможно, дана в логарифмах, {why.ru}"),
            Both(
                f"Put in the well file {line}, or the unit `ln({unit})`, or `{unit}` if it is no logarithm",
                f"Укажите в файле скважины {line}, либо единицу `ln({unit})`, либо `{unit}`, если это не логарифм",
            ),
        )
    return values


def blank_impossible(found: Candidate, words: Vocabulary) -> None:
    spec = words.curves[found.name]
    if spec.words:
        return
    bad = ~np.isnan(found.values) & ~within(found.values, spec.possible)
    if count := int(bad.sum()):
        found.values = np.where(bad, np.nan, found.values)
        limits = f"{spec.possible[0]:g}…{spec.possible[1]:g}"
        span = Both(f"{limits} {found.unit}".strip(), f"{limits} {term(found.unit)}".strip())
        en = f"{found.column.name}: samples outside the possible {span} became gaps ({count:,})."
        ru = f"{found.column.name}: отсчёты вне возможного диапазона {span.ru} заменены пропусками ({count})."
        found.note_gaps("impossible_values", en, ru, bad.nonzero()[0])


def _words(table: Table, column: Column, words: Vocabulary) -> NDArray[np.str_]:
    cells = {int(row): f"{column.values[row]:g}" for row in np.flatnonzero(filled(column.values))} | column.texts
    read = [""] * len(column.values)
    for row, text in sorted(cells.items()):
        word = words.word(text)
        if word is None and not is_null_word(text) and text not in map("{:g}".format, NEGATIVE_NULLS):
            remedy = did_you_mean(text, words.words) + Both(
                ", or add the word under `names` in the well file",
                "; своё название можно добавить в раздел `names` файла скважины",
            )
            raise InputError(
                table.file,
                table.place(row, column),
                Both(f"{text[:40]!r} is not a chart's lithology", f"«{text[:40]}» — не литология палетки"),
                remedy,
            )
        read[row] = word or ""
    return np.array(read, dtype=np.str_)


def _without_percent_signs(column: Column) -> Column:
    """A spreadsheet saves a column formatted as percent with the sign in every cell."""
    if filled(column.values).any() or column.width > 1:
        return column
    values, texts = column.values.copy(), dict(column.texts)
    for row, text in column.texts.items():
        if text.endswith("%") and (number := to_number(text[:-1].strip().replace(",", "."))) is not None:
            values[row] = number
            del texts[row]
    return replace(column, unit="%", values=values, texts=texts) if filled(values).any() else column


def _by_unit(found: Candidate, written: str, words: Vocabulary) -> str:
    """NGK in % is neutron porosity, and NEUT in counts is not."""
    spec, column = words.curves[found.name], found.column
    for name in (found.name, *spec.otherwise):
        other_spec = words.curves[name]
        # A density marked % is more often mislabelled than a porosity. Any value is usual for a resistivity.
        is_mislabelled = other_spec.stands_for and spec.typical and usual_units(column.values, spec, words)
        if words.unit(other_spec.measure, written) and not is_mislabelled:
            return name
    positive = column.values[(column.values > 0) & ~np.isin(column.values, _POSITIVE_NULLS)]
    other = next((name for name in spec.otherwise if not words.curves[name].stands_for), None)
    if other and len(positive) > 2 and (middle := np.median(positive)) > spec.possible[1]:
        en = f"{column.name} (about {middle:.4g}) is too high for {found.name}, and was read as {other}."
        ru = f"Значения {column.name} (около {middle:.4g}) велики для {term(found.name)} и прочитаны как {term(other)}."
        found.name = other
        found.note("unit_inferred", "assumption", en, ru)
    return found.name


def _without_nulls(found: Candidate) -> Floats:
    table, column = found.table, found.column
    values = column.values
    if table.null is not None:
        values = np.where(values == table.null, np.nan, values)
    # Single precision turns -999.99 into -999.98999.
    rounded = np.round(np.clip(values, -_HUGE, _HUGE), 2)
    is_null = np.isin(rounded, NEGATIVE_NULLS) | (np.abs(values) >= _HUGE)
    # 9999 is a null only where it stands far from the readings, as it need not in a count rate.
    if values.ndim == 1 and (suspect := np.isin(values, _POSITIVE_NULLS)).any():
        others = values[~suspect & ~is_null & ~np.isnan(values)]
        is_null |= suspect & (values > (2 * np.percentile(others, 99) if len(others) else 0))
    if is_null.any():
        nulls = listed((f"{null:g}" for null in np.unique(values[is_null])), 4)
        en = f"{column.name}: {nulls} was taken as a null, though undeclared ({is_null.sum():,} samples)."
        ru = f"{column.name}: необъявленное значение {nulls.ru} принято за пропуск (отсчётов: {is_null.sum()})."
        found.note_gaps("undeclared_null", en, ru, is_null.nonzero()[0])
        values = np.where(is_null, np.nan, values)
    if column.texts:
        texts = listed(map(repr, dict.fromkeys(column.texts.values())), 4)
        en = f"{column.name}: the text {texts} was taken as a null ({len(column.texts):,} samples)."
        ru = f"{column.name}: текст {texts.ru} принят за пропуск (отсчётов: {len(column.texts)})."
        found.note_gaps("text_null", en, ru, np.array(sorted(column.texts)))
    return values


def _settle_unit(found: Candidate, values: Floats, written: str, words: Vocabulary, beside: Sequence[Candidate]) -> str:
    spec, table, name = words.curves[found.name], found.table, found.column.name
    assert spec.measure is not None
    stated = words.unit(spec.measure, written)
    has_default = table.is_typed and found.match.rank == 0 and found.name == found.match.name and not written
    only_one = len(spec.guessed or words.measures[spec.measure]) == 1 and not written
    judgement = judge(values, stated, spec.unit if has_default or only_one else None, spec, words)
    if has_default and spec.near_zero:
        judgement = judge_beside(judgement, values, {other.name: other.values for other in beside}, spec, words)
    unit, how, fitting = judgement
    others = [other for other in fitting if other != unit]
    middle = f"{np.nanmedian(values):.4g}"
    if unit is None:
        said = (
            Both(f"is marked {written!r}", f"указана единица «{written}»")
            if written
            else Both("has no unit", "не указана единица")
        )
        fit = (
            Both(f"could be in {' or '.join(fitting)}", f"возможны в {' или '.join(map(term, fitting))}")
            if fitting
            else Both(f"suit no unit of {found.name}", f"не подходят ни к одной единице кривой {term(found.name)}")
        )
        example = fitting[0] if fitting else spec.unit
        raise UnitDoubtError(
            table.file,
            table.place(int(np.flatnonzero(filled(values))[0]), found.column),
            Both(
                f"{name} {said}, and its values (about {middle}) {fit}",
                f"у {name} {said.ru}, а значения (около {middle}) {fit.ru}",
            ),
            Both(
                f"Correct the file, or put in the well file `curves: {{{found.name}: {{unit: {example!r}}}}}`, "
                "or `use: false` in place of the unit to go without it",
                f"Исправьте файл или укажите в файле скважины `curves: {{{found.name}: {{unit: {example!r}}}}}`; "
                "чтобы обойтись без этой кривой, замените единицу на `use: false`",
            ),
        )
    if how == "overruled":
        en = f"{name} is marked {written!r}, but its values (about {middle}) fit only {unit}, the unit used."
        ru = f"У {name} указано «{written}», но значения (около {middle}) возможны только в {term(unit).rstrip('.')}."
        found.note("unit_overruled", "repair", en, ru)
    elif how == "inferred":
        said = (
            Both(f"the unknown unit {written!r}", f"неизвестная единица «{written}»")
            if written
            else Both("no unit", "не указана единица")
        )
        en = f"{name} has {said}; its values (about {middle}) fit only {unit}."
        ru = f"У {name} {said.ru}; значения (около {middle}) возможны только в {term(unit).rstrip('.')}."
        found.note("unit_inferred", "assumption", en, ru)
    elif how == "default" and others and (spec.essential or spec.measure == "share"):
        en = f"{name} has no unit and was read in the default, {unit}; its values would also fit {' / '.join(others)}."
        ru = f"У {name} не указана единица, приняты {term(unit)}; возможны и {' / '.join(map(term, others))}"
        found.note("unit_default", "assumption", en, ru.rstrip(".") + ".")
    return unit

"""The values that a well file may hold. The rule base says which there are."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, TypeAdapter, ValidationError

from ..errors import Both
from ..vocabulary import term, vocabulary

SettingValue = float | str | dict[str, list[float]]


class SettingError(ValueError):
    """Its arguments are the problem and the remedy, each a `Both`."""


def as_typed_number(value: Any) -> Any:
    """A number as people type it, with a decimal comma or a typographic minus."""
    if not isinstance(value, str):
        return value
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", value.strip()):
        return value  # Thousands or decimals: left for the model to refuse.
    return value.replace(",", ".").replace("−", "-")


Number = Annotated[float, BeforeValidator(as_typed_number), Field(allow_inf_nan=False)]
_NUMBER: TypeAdapter[float] = TypeAdapter(Number)
_ROWS = TypeAdapter(list[list[Number]])
_COLUMNS = TypeAdapter(dict[str, list[Number]])


def fold(word: str) -> str:
    """A word without its case, spaces and joining marks."""
    return re.sub(r"[\s_-]", "", word.casefold().replace("μ", "u").replace("ё", "е"))


@dataclass(frozen=True)
class Setting:
    key: str
    unit: str = ""
    range: tuple[float, float] | None = None
    words: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """Each word that it may be, with that word's other spellings."""
    columns: tuple[str, ...] = ()
    whole_percent: bool = False
    listed: bool = False
    """It is a list of its words."""

    def parse(self, value: Any, folder: Path) -> SettingValue:
        """Validate a value. A table may be named as a file, relative to `folder`."""
        if self.listed:
            items = re.findall(r"\w+", value) if isinstance(value, str) else value
            if not (items and isinstance(items, list | tuple)):
                raise SettingError(
                    Both(f"{self.key} lists nothing", f"в {self.key} ничего не перечислено"),
                    Both("List some of these: ", "Перечислите нужные из этих: ") + f"[{', '.join(self.words)}]",
                )
            return {self._word(item): [1.0] for item in items}
        if self.words:
            return self._word(value)
        return self._table(value, folder) if self.columns else self._number(value)

    def word_for(self, value: Any) -> str | None:
        """The word that this is a spelling of. A curve's unit may be spelt as in a log file."""
        typed = {"true": "yes", "false": "no"}.get(fold(str(value)), fold(str(value)))
        for word, spellings in self.words.items():
            if typed in map(fold, (word, *spellings)):
                return word
        curve, _, last = self.key.rpartition(".")
        spec = vocabulary({}).curves.get(curve) if last == "unit" else None
        unit = vocabulary({}).unit(spec.measure, str(value)) if spec else None
        return unit if unit in self.words else None

    def _word(self, value: Any) -> str:
        if word := self.word_for(value):
            return word
        raise SettingError(
            Both(f"{self.key} cannot be '{value}'", f"{self.key} не может быть «{value}»"),
            Both(f"Use one of: {', '.join(self.words)}", f"Возможные варианты: {', '.join(self.words)}"),
        )

    def _number(self, value: Any) -> float:
        in_unit = Both(f", in {self.unit}", f" ({term(self.unit)})") if self.unit else Both("", "")
        try:
            number = _NUMBER.validate_python(value)
        except ValidationError:
            raise SettingError(
                Both(f"{self.key} is '{value}', not a number", f"{self.key}: «{value}» — не число"),
                Both(
                    f"Give a plain number with a decimal point{in_unit}",
                    f"Укажите только число, с десятичной точкой{in_unit.ru}",
                ),
            ) from None
        if self.whole_percent and 0 < number < 1:
            raise SettingError(
                Both(
                    f"{self.key} is {number:g}, which looks like a fraction", f"{self.key} = {number:g} похоже на долю"
                ),
                Both(f"Give it in percent, as {100 * number:g}", f"Укажите его в процентах: {100 * number:g}"),
            )
        if self.range and not self.range[0] <= number <= self.range[1]:
            low, high = self.range
            raise SettingError(
                Both(f"{self.key} cannot be {number:g}", f"{self.key} не может быть {number:g}"),
                Both(
                    f"Give a value from {low:g} to {high:g}{in_unit}",
                    f"Укажите значение от {low:g} до {high:g}{in_unit.ru}",
                ),
            )
        return number

    def _table(self, value: Any, folder: Path) -> dict[str, list[float]]:
        if isinstance(value, str | Path):
            from ..reading import read_numbers

            read = read_numbers(folder / value, required=self.columns)
            value = {name: read[name].tolist() for name in self.columns}
        remedy = Both(
            f"Name a CSV file with the columns {', '.join(self.columns)}, or list two or more such rows of numbers",
            f"Укажите файл CSV со столбцами {', '.join(self.columns)} или перечислите не меньше двух таких строк чисел",
        )
        try:
            if isinstance(value, list):
                value = dict(zip(self.columns, zip(*_ROWS.validate_python(value), strict=True), strict=True))
            table = _COLUMNS.validate_python(value)
        except ValueError:
            raise SettingError(
                Both(f"{self.key} is not a table of numbers", f"{self.key} — не таблица чисел"), remedy
            ) from None
        lengths = {len(cells) for cells in table.values()}
        if set(table) != set(self.columns) or len(lengths) > 1 or min(lengths) < 2:
            raise SettingError(
                Both(f"{self.key} lacks a column or a row", f"в {self.key} не хватает столбца или строки"), remedy
            )
        return {name: table[name] for name in self.columns}

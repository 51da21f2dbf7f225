"""One column of a core table as numbers in our unit, with a note of each liberty taken."""

import re
import unicodedata
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ..errors import listed
from ..formats.table import Floats
from .cells import undressed
from .headings import holds
from .table import Mask, SideTable


class Unit(NamedTuple):
    scale: float
    words: str
    """A pattern for the words of a heading that state it."""
    ru: str


_SHARES = {
    "%": Unit(1, r"%|percent|pct|perc|pu|p u|проц\w*", "%"),
    "fraction": Unit(100, r"frac\w*|dec|decimal|v v|д ед|д е|дол[ия]", "доли единицы"),
}
UNITS: Mapping[str, Mapping[str, Unit]] = {
    "porosity": _SHARES,
    "water_saturation": _SHARES,
    "grain_density": {"g/cm3": Unit(1, "g cc|g cm3|г см3", "г/см³"), "kg/m3": Unit(0.001, "kg m3|кг м3", "кг/м³")},
    "permeability": {
        "mD": Unit(1, r"m ?d|milli ?darc\w*|м ?д", "мД"),
        "1e-3 um2": Unit(1.01325, r"10 3 [uμ]m2|10 3 мкм2|мкм2 10 3|10 15 [mм]2|м2 10 15|фм2", "10⁻³ мкм²"),
        "um2": Unit(1013.25, "[uμ]m2|мкм2", "мкм²"),
        "D": Unit(1000, r"(?<![uμn] )d$|darc\w*|д$|дарси", "Д"),
        "uD": Unit(1e-3, r"[uμ] ?d|microdarc\w*", "мкД"),
        "nD": Unit(1e-6, r"n ?d|nanodarc\w*", "нД"),
    },
}
"""The first of each is ours."""
_POSSIBLE = {"porosity": (0, 70), "water_saturation": (0, 105), "grain_density": (1, 6), "permeability": (0, 1e6)}
_NEARLY_ALL = 90
"""A percentile, so that one mistyped cell does not set the unit."""


def measure(table: SideTable, at: int, quantity: str, chosen_unit: str | None, plugs: Mask) -> tuple[Floats, str]:
    """The values in the rows that are `plugs`, and the unit that they were given in."""
    values, units = np.where(plugs, table.numbers(at, are_readings=True), np.nan), UNITS[quantity]
    # 10⁻³ and µm^2 are spelt as the patterns have them.
    heading = re.sub(r"\^(?=\d)|(?<=\w)[x×х](?=10)", "", unicodedata.normalize("NFKC", table.headings[at].text))
    stated = next((name for name, unit in units.items() if holds(heading, unit.words)), None)
    unit = chosen_unit or _by_values(quantity, values, stated)
    values = np.round(values.clip(-1e99, 1e99) * units[unit].scale, 10)

    def note(code: str, rows: list[int], en: str, ru: str) -> None:
        if where := table.lines_of(rows):
            table.note(code, "repair", f"{en} (rows {where}).", f"{ru} (строки {where.ru}).", rows[0], at)

    if stated and not chosen_unit and unit != stated:
        en = f"The heading says {stated}, but the values were read as {unit}, which they fit (core.units.{quantity})."
        ru = f"В заголовке — {units[stated].ru}, но по значениям принято: {units[unit].ru} (core.units.{quantity})."
        table.note("core_unit", "repair", en, ru, at=at)
    texts = {row: text for row, text in table.columns[at].texts.items() if plugs[row]}
    bounds = [row for row, text in texts.items() if (dressed := undressed(text)) and dressed.is_bound]
    like = texts[bounds[0]] if bounds else ""
    note("core_bound", bounds, f"A result such as {like} was taken at its bound", f"Вместо {like} взята сама граница")
    words = [row for row in texts if np.isnan(values[row])]
    examples = listed(dict.fromkeys(texts[row][:20] for row in words), 3)
    note("core_text", words, f"Text counts as no measurement: {examples}", f"Текст принят за пропуск: {examples.ru}")
    low, high = _POSSIBLE[quantity]
    impossible = (values < low) | (values > high)
    rows = np.flatnonzero(impossible).tolist()
    note("core_impossible", rows, "Impossible values were left out", "Невозможные значения исключены")
    return np.where(impossible, np.nan, values), unit


def _by_values(quantity: str, values: Floats, stated: str | None) -> str:
    """A spreadsheet keeps 12% as 0.12, so the size of the values outranks the heading."""
    known = values[values > 0]
    if quantity == "permeability" or not known.size:
        return stated or next(iter(UNITS[quantity]))
    level = np.percentile(known, _NEARLY_ALL, method="lower" if known.size > 2 else "higher")
    if quantity == "grain_density":
        return "kg/m3" if level > 100 else "g/cm3"
    return "fraction" if level * 100 <= _POSSIBLE[quantity][1] else "%"

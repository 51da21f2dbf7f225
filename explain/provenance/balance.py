"""The proof of a solution: its balance, for a person's verdict, the system's and the rival, as data and as text."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engine.columns import UNKNOWN, Rows
from ...engine.inference import Inference
from ...engine.well_run import Sheet, WellRun
from ...knowledge.language.formulas import Array
from ...knowledge.language.schema import Text
from ...knowledge.methods.verdict import balance as model
from ..wording import Wording, capitalised
from ..wording.layout import paragraph, section
from .overrules import enters_solution, following, overrule_of_rows

HEADING = Text(en="Balance", ru="Баланс")
TITLES = {
    "overrule": Text(en="As overruled: {rock}, pores {porosity}", ru="По решению: {rock}, поры {porosity}"),
    "verdict": Text(en="The verdict: {rock}, pores {porosity}", ru="Заключение: {rock}, поры {porosity}"),
    "rival": Text(en="The rival: {rock}, pores {porosity}", ru="Конкурирующий вариант: {rock}, поры {porosity}"),
}
_MISFIT_DECIMALS = 1
_COLUMN_WIDTH = 9


@dataclass(frozen=True)
class Balance:
    """Of some rows."""

    of: str
    cells: Array
    """By line, column and row, in the standard units."""
    rocks: Any
    porosity: Array
    """NaN in a row that has no such balance."""


def balances(run: WellRun, sheet: Sheet, rows: Rows) -> list[Balance]:
    """Those that any of these rows has."""
    if not model.has_balance(run.knowledge):
        return []
    sides = (("verdict", model.VERDICT), ("rival", model.RIVAL))
    found = [Balance(name, *_solved(sheet.inference, side, rows)) for name, side in sides]
    entering = [at for at, overrule in enumerate(run.well.overrules) if enters_solution(run.knowledge, overrule)]
    if (overruled := np.isin(overrule_of_rows(run, sheet)[rows], entering)).any():
        cells, rocks, porosity = _solved(
            following(run, sheet, rows[overruled]), model.VERDICT, np.arange(overruled.sum())
        )
        own = np.where(overruled, overruled.cumsum() - 1, UNKNOWN)
        blank = np.where(overruled, 0, np.nan)
        found.insert(0, Balance("overrule", cells[:, :, own] + blank, rocks[own], porosity[own] + blank))
    return [balance for balance in found if not np.isnan(balance.porosity).all()]


def _solved(inference: Inference, side: model.Side, rows: Rows) -> tuple[Array, Any, Array]:
    rocks = np.full(len(rows), "undetermined", dtype=object)
    for words in (inference.words(name)[rows] for name in reversed(side.rocks)):
        rocks = np.where(words == "", rocks, words)
    return model.balance_cells(inference, side, rows), rocks, model.porosity_of(inference, side, rows)


def headings(wording: Wording) -> list[tuple[str, str]]:
    """Each column's name and unit."""
    return [(wording(one), wording.unit(wording.converted(0, 0, one.unit or "")[2])) for one in model.COLUMNS.values()]


def shown_lines(balance: Balance, wording: Wording) -> Iterator[tuple[str, str, list[tuple[Array, int]]]]:
    """Each line that some row has: its name, its label, and each column in the well's unit, with its decimals."""
    for (name, label), cells in zip(model.line_labels(wording.knowledge).items(), balance.cells, strict=True):
        if not np.isnan(cells).all():
            shown = [
                (values, _MISFIT_DECIMALS)
                if name == model.MISFIT
                else wording.converted(values, column.decimals or 0, column.unit or "")[:2]
                for column, values in zip(model.COLUMNS.values(), cells, strict=True)
            ]
            yield name, capitalised(wording(label)), shown


def balance_text(found: list[Balance], wording: Wording) -> str:
    """Of one row."""
    lines = [line for balance in found for line in _table(balance, wording)]
    return section(wording(HEADING), [*lines, paragraph(wording(model.NOTE), "  ")] if lines else [])


def _table(balance: Balance, wording: Wording) -> Iterator[str]:
    rock, porosity = wording.value("lithology", balance.rocks[0]), wording.value("porosity", float(balance.porosity[0]))
    yield "  " + wording(TITLES[balance.of], rock=rock, porosity=porosity)
    table = [["", *heading] for heading in zip(*headings(wording), strict=True)]
    for _, label, shown in shown_lines(balance, wording):
        table.append([label, *("" if np.isnan(v[0]) else wording.number(v[0], decimals) for v, decimals in shown)])
    width, used = max(len(line[0]) for line in table), np.isfinite(balance.cells[:, :, 0]).sum(axis=0)
    for label, *cells in table:
        figures = (cell.rjust(_COLUMN_WIDTH) for cell, is_used in zip(cells, used, strict=True) if is_used)
        yield f"    {label.ljust(width)}{''.join(figures)}".rstrip()


def balance_data(found: list[Balance]) -> dict[str, Any]:
    """Of one row, unrounded and in the standard units."""

    def lines(cells: Array) -> dict[str, dict[str, float]]:
        return {
            line: {column: cell for column, cell in zip(model.COLUMNS, own.tolist(), strict=True) if cell == cell}
            for line, own in zip(model.LINES, cells, strict=True)
            if not np.isnan(own).all()
        }

    return {
        one.of: {"rock": one.rocks[0], "porosity": float(one.porosity[0]), "lines": lines(one.cells[:, :, 0])}
        for one in found
    }

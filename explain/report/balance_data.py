"""Every layer's balances, as the figures that `assets/balance.js` prints."""

from typing import Any

import numpy as np

from ...engine.well_run import WellRun
from ...knowledge.language.formulas import Array
from ...knowledge.methods.verdict.balance import NOTE
from ..provenance.balance import HEADING, TITLES, balances, headings, shown_lines
from ..wording import Wording
from .figures import numbers
from .packing import packed, packed_texts


def balance_data(run: WellRun, wording: Wording) -> dict[str, Any]:
    rocks, porosity = wording.words("lithology"), run.knowledge.facts["porosity"]
    tables = [
        {
            "of": balance.of,
            "title": wording(TITLES[balance.of]),
            "rock": packed_texts(rocks[rock] for rock in balance.rocks),
            "porosity": numbers(balance.porosity, porosity.decimals) | {"unit": wording.number(0, 0, "%")[1:]},
            "lines": [
                {"name": name, "label": label, **_cells(shown)} for name, label, shown in shown_lines(balance, wording)
            ],
        }
        for balance in balances(run, run.layers, np.arange(len(run.layers.logs)))
    ]
    return {"heading": wording(HEADING), "note": wording(NOTE), "columns": headings(wording), "tables": tables}


def _cells(columns: list[tuple[Array, int]]) -> dict[str, Any]:
    """A row without the line repeats the figures of the row before, which packs into almost nothing."""
    shown = np.isfinite([values for values, _ in columns]).sum(axis=0) > 0
    source = np.maximum.accumulate(np.where(shown, np.arange(len(shown)), shown.argmax()))
    return {"shown": packed(shown), "cells": [numbers(values[source], decimals) for values, decimals in columns]}

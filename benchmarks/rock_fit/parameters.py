"""The fitted constants, as departures from the textbook's. A departure of 1 is a plausible one."""

from pathlib import Path

import numpy as np
import yaml

TEXTBOOK = yaml.safe_load(Path(__file__).with_name("textbook.yaml").read_text(encoding="utf-8"))
FITTED_ROCKS = ["carbonate", "marl", "sand", "shale", "coal"]
BY_FACTOR = {
    "share": 1,
    "porosity": 0.2,
    "porosity_spread": 0.25,
    "clay": 0.25,
    "clay_spread": 0.25,
    "softness": 0.08,
    "softness_spread": 0.25,
    "gamma_index_spread": 0.3,
    "api": 0.25,
    "resistivity_spread": 0.2,
    "scatter": 0.25,
}
"""For each column of the kinds, the natural logarithm of the factor by which a departure of 1 moves it."""
BY_STEP = {"gamma_index": 0.1, "resistivity": 0.15}
COLUMNS = [*BY_FACTOR, *BY_STEP]
SPREAD_FACTOR, SIGN_STEP, TRUST_FACTOR, POWER_STEP = 0.3, 0.6, 0.3, 0.15
TOOLS = len(TEXTBOOK["log_spreads"]["bad_hole"])


def _columns(table: dict) -> dict[str, np.ndarray]:
    rows = list(table["rows"].values())
    named = {name: [row[0].get(name, 0) for row in rows] for name in dict.fromkeys(n for row in rows for n in row[0])}
    listed = dict(zip(table["columns"], zip(*(row[1:] for row in rows), strict=True), strict=True))
    return {name: np.array(cells, float) for name, cells in (named | listed).items()}


START = {name: _columns(table) for name, table in TEXTBOOK["tables"].items()}
_grains = START["carbonate_grains"]
_grains["dolomitic"] = _grains["dolomite"] / (_grains["dolomite"] + _grains["calcite"])
_grains["calcitic"] = 1 - _grains["dolomitic"]
_SIZES = [len(table["rows"]) for table in TEXTBOOK["tables"].values()]
ROWS = dict(zip(START, np.split(np.arange(sum(_SIZES)), np.cumsum(_SIZES)[:-1]), strict=True))
"""The numbers of each table's rows among all the rows."""

_SIGNS = list(TEXTBOOK["signs"].values())
SIGN_SCALES = np.array(
    [[0 if rock in sign.get("fixed", ()) else SIGN_STEP / sign["size"] for sign in _SIGNS] for rock in FITTED_ROCKS]
)
SHAPES = {
    "kinds": (len(COLUMNS), sum(_SIZES)),
    "spreads": (TOOLS,),
    "signs": (len(FITTED_ROCKS), len(_SIGNS)),
    "trust": (1,),
    "powers": (len(TEXTBOOK["company"]["power"]),),
}
SIZE = sum(int(np.prod(shape)) for shape in SHAPES.values())


def parted(departures: np.ndarray) -> dict[str, np.ndarray]:
    ends = np.cumsum([np.prod(shape) for shape in SHAPES.values()])
    parts = np.split(departures, ends[:-1])
    return {name: part.reshape(shape) for (name, shape), part in zip(SHAPES.items(), parts, strict=True)}


def _tables(departures: np.ndarray) -> dict[str, dict[str, np.ndarray]]:
    """The fitted kinds together keep the share that the textbook gives them."""
    tables = {name: dict(columns) for name, columns in START.items()}
    for name, table in tables.items():
        if name.endswith("_grains"):
            table["share"] = table["share"] * np.exp(departures[0, ROWS[name.replace("grains", "pores")]])
        for column, moved in zip(COLUMNS, departures[:, ROWS[name]], strict=True):
            if column in table and column in BY_STEP:
                table[column] = table[column] + BY_STEP[column] * moved
            elif column in table:
                table[column] = (table[column].T * np.exp(BY_FACTOR[column] * moved)).T
    before, after = (sum(table.get("share", np.zeros(1)).sum() for table in one.values()) for one in (START, tables))
    return {name: t | {"share": t["share"] * before / after} if "share" in t else t for name, t in tables.items()}


def constants(departures: np.ndarray, rocks: list[str]) -> dict:
    """The value of each fitted constant."""
    parts = parted(departures)
    spreads = {name: np.array(cells, float) for name, cells in TEXTBOOK["log_spreads"].items()}
    spreads["sound"][:TOOLS] *= np.exp(SPREAD_FACTOR * parts["spreads"])
    effects = {rock: np.array([sign.get("fixed", {}).get(rock, 0.0) for sign in _SIGNS]) for rock in rocks}
    for rock, moved in zip(FITTED_ROCKS, parts["signs"] * SIGN_SCALES, strict=True):
        effects[rock] = effects[rock] + moved
    company = {name: np.array(cells, float) for name, cells in TEXTBOOK["company"].items()}
    return _tables(parts["kinds"]) | {
        "log_spreads": spreads,
        "sign_effects": {end: np.array([sign[end] for sign in _SIGNS], float) for end in ("least", "most")} | effects,
        "company_powers": company | {"power": company["power"] + POWER_STEP * parts["powers"]},
        "trust_in_fit": float(TEXTBOOK["trust_in_fit"] * np.exp(TRUST_FACTOR * parts["trust"][0])),
    }

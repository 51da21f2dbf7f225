"""Every key of the well file, on one, two and three logs, in carbonate and in sand.

Each is stated alone on modelled beds. What the report says of it is held against a separate run without it.
"""

from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd
import pytest

from paletka.api import load_rules, read_well
from paletka.cases.modelling import Rock
from paletka.engine.well_run import run_well
from paletka.explain.wording import Wording
from paletka.explain.wording.statements import accounts
from paletka.facts.logs import Hint
from paletka.facts.reading import read_logs
from paletka.knowledge.language.style import load_style

KNOWLEDGE = load_rules()
KEYS = {fact.setting: fact for fact in KNOWLEDGE.facts.values() if fact.setting}
RESULTS = [name for name, fact in KNOWLEDGE.facts.items() if fact.output or name.startswith("limit.")]
OTHER_METHODS = [
    key
    for key in KEYS
    if key.startswith(("carbon_oxygen.", "near_surface.", "radiometry.", "saturation.", "resistivity.", "core."))
    and key not in ("radiometry.speed_m_h", "radiometry.time_constant_s", "saturation.clay_water")
]
"""They need logs or core that these beds lack. To save time, their keys are stated all at once."""
LOGS = {"D": "density", "N": "neutron", "S": "dt"}
SUITES = ("D", "N", "S", "DN", "DNS")
ROCKS = {
    "carbonate": [Rock(12), Rock(18, dolomite_share=1), Rock(10, illite=15)],
    "sand": [Rock(22, quartz=78), Rock(16, quartz=69, illite=15), Rock(28, quartz=72)],
}
SECTIONS = {"carbonate": "carbonate", "sand": "clastic"}
PATHS = [f"{rock}/{suite}" for rock in ROCKS for suite in SUITES]
VALUES = {
    "clay": "kaolinite",
    "neutron.scale": "sandstone",
    "sonic.clay_correction": "none",
    "core.shift": 1,
    "density.matrix": 2.78,
    "density.sand": 2.7,
    "gamma.clean": 5,
    "gamma.shale": 90,
    "gamma.clay_curve": "linear",
    "gamma.clay_chart": [[0, 0], [1, 60]],
    "minerals": ["dolomite"],
    "neutron.shift": 2,
    "porosity_from": "density",
    "pores.fluid_density": 1.15,
    "sonic.matrix_us_m": 165,
}
"""Where a value from the middle of the range, or the last word, would be no fair trial."""


def paths(log="", rock=""):
    return {path for path in PATHS if log in path.partition("/")[2] and path.startswith(rock)}


ONE_LOG = {path for path in PATHS if len(path.partition("/")[2]) == 1}
MUST_TAKE_EFFECT = {
    "section": paths(),
    "lithology": paths(),
    "hole.casing_shoe": paths(),
    "geology.bitumen": paths(),
    "density.matrix": paths("D"),
    "density.sand": paths("D", "sand"),
    "matrix": paths("D", "sand"),
    "geology.cement": paths("D", "sand"),
    "geology.pyrite": paths("D"),
    "pores.fluid": paths("D") | paths("N"),
    "pores.fluid_density": paths("D"),
    "mud.kind": paths("D"),
    "mud.salinity_g_l": paths("D") | paths("S"),
    "formation.temperature_c": paths("D") | paths("S"),
    "pores.fluid_slowness_us_m": paths("S") - {"sand/DNS"},
    "sonic.matrix_us_m": paths("S") & ONE_LOG,
    "sonic.compaction": {"sand/S"},
    "sonic.clay_correction": {"sand/S"},
    "neutron.tool": paths("N"),
    "neutron.scale": paths("N"),
    "neutron.shift": paths("N"),
    "neutron.dolomite_chart": paths("N", "carbonate"),
    "neutron.sandstone_chart": paths("N", "sand"),
    "clay": paths("N") & ONE_LOG,
    "gamma.clean": ONE_LOG,
    "gamma.shale": ONE_LOG,
    "gamma.clean_clay": ONE_LOG,
    "gamma.shale_clay": ONE_LOG,
    "gamma.clay_curve": ONE_LOG,
    "gamma.clay_chart": ONE_LOG,
    "minerals": paths(),
    "porosity_from": paths("DN"),
    "end_points.calcite.density": paths("D", "carbonate"),
    "end_points.calcite.slowness_us_m": paths("S", "carbonate"),
    "end_points.calcite.hydrogen_index": paths("N", "carbonate"),
    "end_points.dolomite.density": paths("D", "carbonate"),
    "end_points.quartz.density": paths("D", "sand"),
    "end_points.quartz.slowness_us_m": paths("S", "sand"),
    "end_points.quartz.hydrogen_index": paths("N", "sand"),
    "end_points.clay.density": paths("D"),
    "end_points.clay.hydrogen_index": paths("N"),
}
"""The paths on which a key must move the porosity or the lithology, and no lesser result alone."""


def trial_value(key):
    fact = KEYS[key]
    if key in VALUES:
        return VALUES[key]
    if fact.columns:
        return [[row * (1 + column) for column in range(len(fact.columns))] for row in (1, 2, 3)]
    if fact.values:
        return "yes" if "yes" in fact.values else list(fact.values)[-1]
    return 3005 if fact.is_depth else 0.6 * fact.range[0] + 0.4 * fact.range[1]


@cache
def beds(path):
    rock, suite = path.split("/")
    rows = [
        {"top": 3000 + 4 * at, "base": 3004 + 4 * at, "gamma": 15 + 105 * one.gamma_index}
        | {name: (one.readings() | {"neutron": one.neutron_porosity})[name] for name in map(LOGS.get, suite)}
        for at, one in enumerate(ROCKS[rock])
    ]
    # As a header would give them, so that the key on trial is the well file's only statement.
    ground = {"section": SECTIONS[rock], "gamma.unit": "api", "gamma.clean": 15.0, "gamma.shale": 120.0}
    hints = {key: Hint(value, "model", "header") for key, value in ground.items()}
    return replace(read_logs([pd.DataFrame(rows)]), hints=hints)


def run_with(path, settings):
    well = {}
    for key, value in settings.items():
        *groups, last = key.split(".")
        place = well
        for group in groups:
            place = place.setdefault(group, {})
        place[last] = value
    return run_well(KNOWLEDGE, beds(path), read_well(KNOWLEDGE, well))


def results(run):
    """A row for every concluded column and limit, to the digits that the tables show."""
    columns = [run.layers.inference.numbers(name).round(KNOWLEDGE.facts[name].decimals + 1) for name in RESULTS]
    return np.nan_to_num(np.array(columns, dtype=float), nan=-999)


@cache
def plain(path):
    return results(run_with(path, {}))


def trial(path, keys):
    """What is said of each key, and for each result the beds where the run differs from one without them all."""
    run = run_with(path, {key: trial_value(key) for key in keys})
    return accounts(run, Wording(KNOWLEDGE, "en")), results(run) != plain(path)


def test_each_key_says_when_it_applies_and_no_such_text_is_stranded():
    style = load_style()
    assert [key for key in KEYS if not style.when_applies(key)] == []
    assert [name for name in style.applies if not any(f"{key}.".startswith(f"{name}.") for key in KEYS)] == []


@pytest.mark.parametrize("path", PATHS)
def test_each_key_changes_a_result_or_is_reported_unused_and_those_that_must_take_effect_do(path):
    due = [key for key, where in MUST_TAKE_EFFECT.items() if path in where]
    every = [key for key in KEYS if key not in OTHER_METHODS]
    idle = []
    for key in every if path in paths("D") else due:
        (account,), differs = trial(path, [key])
        assert (key, account.thickness, account.unused) == (key, 4 * differs.any(axis=0).sum(), not differs.any())
        assert account.effect.startswith("Unused: " if account.unused else "Changes: ")
        assert "no rule uses it" not in account.effect, key
        if key in due and not differs[[RESULTS.index("porosity"), RESULTS.index("lithology")]].any():
            idle.append(f"{key}: {account.effect}")
    assert idle == []


@pytest.mark.parametrize("path", sorted(paths("D")))
def test_the_keys_of_other_methods_change_nothing_and_say_so(path):
    said, differs = trial(path, OTHER_METHODS)
    assert not differs.any()
    assert sorted(account.key for account in said if account.effect.startswith("Unused: ")) == sorted(OTHER_METHODS)

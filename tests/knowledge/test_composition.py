"""Properties of the one solution, on seeded logs that run from plain rocks to nonsense."""

import numpy as np
import pandas as pd
import pytest

import paletka

# Density, limestone neutron porosity, slowness, PE and gamma in API, from the usual log tables.
PARTS = {
    "calcite": (2.71, 0, 156, 5.08, 12),
    "dolomite": (2.87, 2, 143, 3.14, 15),
    "quartz": (2.65, -3, 176, 1.81, 25),
    "anhydrite": (2.96, -1, 164, 5.06, 10),
    "halite": (2.05, -1, 220, 4.7, 10),
    "clay": (2.55, 42, 300, 3, 150),
    "water": (1, 100, 620, 0.36, 0),
}
LOGS = ["density", "neutron", "dt", "pe", "gamma"]
SOLIDS = [f"{name}_volume" for name in ("calcite", "dolomite", "quartz", "anhydrite", "gypsum", "halite", "other")]
FAMILY = dict.fromkeys(["limestone", "calcareous_dolomite", "dolomite", "marl"], "carbonate")
GAMMA = {"gamma": {"unit": "api", "clean": 10, "shale": 120}}
WELLS = {
    "nothing": {},
    "carbonate": {"section": "carbonate"},
    "clastic": {"section": "clastic", "matrix": "polymictic"},
    "dolomite": {"lithology": "dolomite"},
    "gas": {"pores": {"fluid": "gas"}},
    "two minerals": {"minerals": ["calcite", "anhydrite"]},
    "density": {"porosity_from": "density"},
    "manual's tool": {"neutron": {"tool": "ngk60"}},
}
ROUNDING = 0.1


def logs_of(volumes):
    """`volumes` has a row of fractions for each bed, in the order of PARTS."""
    ends = np.array(list(PARTS.values()), float)
    logs = pd.DataFrame(volumes @ ends, columns=LOGS)
    logs["pe"] = volumes @ (ends[:, 0] * ends[:, 3]) / logs.density
    return logs.assign(top=2000 + 2.0 * logs.index, base=2002 + 2.0 * logs.index)


def random_logs(seed, beds=600):
    random = np.random.default_rng(seed)
    solids, pores = random.dirichlet([0.4, 0.3, 0.4, 0.1, 0.05, 0.3], beds), random.uniform(0, 0.35, (beds, 1))
    logs = logs_of(np.hstack([solids * (1 - pores), pores]))
    wildness = np.where(random.random((beds, 1)) < 0.15, 6, 1)
    logs[LOGS] = (logs[LOGS] + wildness * random.normal(0, [0.02, 1, 4, 0.15, 3], (beds, 5))).clip(lower=0.5)
    logs["resistivity"] = 10 ** random.uniform(0, 2.5, beds)
    for name in (*LOGS, "resistivity"):
        logs.loc[random.random(beds) < 0.15, name] = np.nan
    return logs


def layers_of(logs, **well):
    return paletka.interpret(logs, well=GAMMA | well).layers


@pytest.fixture(scope="module", params=WELLS)
def solved(request):
    result = paletka.interpret(random_logs(list(WELLS).index(request.param)), well=GAMMA | WELLS[request.param])
    inference = result._run.layers.inference
    weights = pd.DataFrame(
        inference.column("rock_weights"), columns=list(inference.knowledge.facts["rock_weights"].entries)
    )
    layers = result.layers.join(weights.add_suffix("_weight")).query("porosity == porosity")
    assert len(layers) > 500
    return layers


def test_the_volumes_add_up(solved):
    volumes = solved[["porosity", "clay", *SOLIDS]]
    assert (volumes >= 0).all().all()
    assert np.abs(volumes.sum(axis=1) - 100).max() < ROUNDING
    assert not (solved.vug_porosity > solved.porosity + ROUNDING).any()
    assert (solved[["porosity_error", "clay_error", "calcite_volume_error", "grain_density_error"]] >= 0).all().all()


def test_grain_density_is_that_of_the_volumes(solved):
    plain = solved.query("other_volume + gypsum_volume < 0.1")
    densities = {f"{name}_volume": PARTS[name][0] for name in list(PARTS)[:5]} | {"clay": 2.7}
    expected = sum(plain[name] * density for name, density in densities.items()) / (100 - plain.porosity)
    assert np.abs(plain.grain_density - expected).max() < 0.04


def test_the_verdict_is_the_heaviest_family_and_is_as_likely_as_its_weight(solved):
    weights = solved.filter(regex="_weight$").rename(columns=lambda name: name.removesuffix("_weight"))
    assert np.abs(weights.sum(axis=1) - 100).max() < 1e-6
    weights["carbonate"] += weights.pop("marl")
    named = solved.lithology != "undetermined"
    heaviest, family = weights[named].idxmax(axis=1), solved.lithology[named].replace(FAMILY)
    assert ((family == heaviest) | ((family == "siltstone") & heaviest.isin(["sandstone", "shale"]))).all()
    assert np.abs(100 * solved.probability[named] - weights[named].max(axis=1)).max() < 2 * ROUNDING
    assert (solved.probability[solved.status == "firm"] >= 0.8).all()


def test_the_name_agrees_with_the_numbers(solved):
    share = solved.dolomite_volume / (solved.dolomite_volume + solved.calcite_volume)
    assert (share[solved.lithology == "limestone"] < 1 / 3 + 0.01).all()
    assert (share[solved.lithology == "dolomite"] > 2 / 3 - 0.01).all()
    for admixture, volume in {"clay": "clay", "anhydrite": "anhydrite_volume", "salt": "halite_volume"}.items():
        assert (solved[volume][solved.admixture == admixture] > 10 - ROUNDING).all()
    clean = solved[solved.lithology.isin(["limestone", "dolomite"]) & (solved.admixture == "")]
    assert (clean[["clay", "anhydrite_volume", "gypsum_volume", "halite_volume"]] < 10 + ROUNDING).all().all()
    assert ((solved.vug_porosity > 2) == solved.pore_type.str.contains("vuggy"))[
        abs(solved.vug_porosity - 2) > 0.01
    ].all()

    chief = solved[SOLIDS].assign(calcite_volume=solved.calcite_volume + solved.dolomite_volume).idxmax(axis=1)
    firm = solved.status == "firm"
    for rock, mineral in {
        "sandstone": "quartz",
        "salt": "halite",
        "anhydrite": "anhydrite",
        "limestone": "calcite",
    }.items():
        assert (chief[firm & (solved.lithology == rock)] == f"{mineral}_volume").all()


@pytest.mark.parametrize(
    ("log", "step"), [("density", 0.005), ("neutron", 0.3), ("dt", 1.5), ("gamma", 1), ("pe", 0.03)]
)
def test_a_small_change_in_a_log_makes_a_small_change_in_porosity(log, step):
    """Each step is worth about 0.3 p.u."""
    logs = random_logs(20)
    moved = (layers_of(logs.assign(**{log: logs[log] + step})).porosity - layers_of(logs).porosity).abs().dropna()
    assert moved.quantile(0.99) < 1
    assert moved.max() < 2.5


@pytest.mark.parametrize(
    ("volumes", "lithology", "admixture"),
    [
        ({"dolomite": 62, "anhydrite": 28, "water": 10}, "dolomite", "anhydrite"),
        ({"halite": 65, "anhydrite": 35}, "salt", "anhydrite"),
        ({"quartz": 62, "calcite": 23, "water": 15}, "sandstone", ""),
        ({"calcite": 70, "clay": 22, "water": 8}, "limestone", "clay"),
    ],
)
def test_a_mixture_is_found_within_its_errors(volumes, lithology, admixture):
    bed = [volumes.get(name, 0) / 100 for name in PARTS]
    layer = layers_of(logs_of(np.array([bed] * 9))).iloc[4]
    assert (layer.lithology, layer.admixture) == (lithology, admixture)
    assert abs(layer.porosity - volumes.get("water", 0)) < layer.porosity_error
    for name in volumes.keys() - {"water", "clay"}:
        assert abs(layer[f"{name}_volume"] - volumes[name]) < layer[f"{name}_volume_error"]

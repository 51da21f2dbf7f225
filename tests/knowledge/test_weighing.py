"""The response model and the weighing of rocks, against separate arithmetic."""

import numpy as np
import pandas as pd
import pytest
from rock_fit import parameters
from rock_fit.examples import joined, modelled_examples
from rock_fit.objective import Objective
from scipy.stats import multivariate_t

import paletka
from paletka.cases import all_cases
from paletka.cases.modelling import Rock
from paletka.engine.inference import Inference
from paletka.knowledge.base import load_knowledge
from paletka.knowledge.methods.section import clouds, kinds, solving, surroundings, weights
from paletka.knowledge.methods.section.end_points import tool_response
from paletka.knowledge.methods.section.response import Conditions, response, rock_of

TABLES = load_knowledge().tables
END_POINTS = Inference(load_knowledge(), 1, {}, only=["end_points"]).value("end_points", 0)
TNPH = tool_response(TABLES["tnph_dolomite"], TABLES["tnph_sandstone"], 1, *[TABLES["k7_clay"]] * 2, np.nan, 2.6)
TOOLS = (END_POINTS, TNPH)
MODEL = (*TOOLS, TABLES["log_spreads"], TABLES["rock_habits"])
WATER = Conditions(*TOOLS, 1.0, 610.0, 0.2)
ROCKS = [
    *(kinds.crossed(TABLES[f"{rock}_grains"], TABLES[f"{rock}_pores"]) for rock in ("carbonate", "sand")),
    *(TABLES[f"{rock}_kinds"] for rock in ("salt", "anhydrite", "gypsum", "coal", "basement", "other")),
]
NAN = np.nan


def one_row(logs):
    """Its evidence with fresh water, no doubt of any log, and even odds for every trait."""
    return np.array([[1, 610, 0, *logs]]), np.zeros((1, 4)), np.ones((1, len(solving.TRAITS)))


def clouds_of(table):
    return clouds.clouds_of(table, WATER, TABLES["log_spreads"]["sound"], TABLES["rock_habits"])


def layers(well=None, **logs):
    size = max(np.size(values) for values in logs.values())
    table = pd.DataFrame({"top": 2000 + 4.0 * np.arange(size), "base": 2004 + 4.0 * np.arange(size), **logs})
    return paletka.interpret(table, {"gamma": {"unit": "api", "clean": 15, "shale": 115}} | (well or {}))


@pytest.mark.parametrize(
    ("rock", "logs"),
    [
        (rock_of({"calcite": 1}, 0.2), (2.368, 20, 246)),
        (rock_of({"dolomite": 1}, 0.1) | {"sonic_excess": -0.06}, (2.683, 11.7, 142 + 0.04 * 468)),
        (rock_of({"quartz": 1}, 0.3), (2.155, 24.8, 298.5)),
        # Gas of 0.2 g/cm³ in half the pores takes 0.08 g/cm³, or 4.68 p.u., and 1.6 times that from the neutron.
        (rock_of({"calcite": 1}, 0.2) | {"gas": 0.1}, (2.288, 20 - 1.6 * 4.68, 246)),
        # Table 3.10: 20% of clay adds 9.6 p.u. where the neutron reads about 19.
        (rock_of({"calcite": 1}, 0.1, 0.2), (2.537, 19.6, 155 + 45.5 + 0.2 * 79)),
    ],
)
def test_the_response_mixes_the_end_points_and_uses_the_tools_tables(rock, logs):
    assert response(rock, WATER)[:3] == pytest.approx(logs, abs=0.01)


@pytest.mark.parametrize("logs", [(2.4, 17, 250, 0.1, 25, 30, 3), (2.1, NAN, 330, 0.6, NAN, NAN, NAN)])
def test_a_fit_is_the_sum_of_students_densities(logs):
    table = kinds.all_kinds(*ROCKS)
    made = clouds_of(table)
    seen = np.array([*logs[:4], np.log(logs[4]), np.log10(logs[5]), logs[6]])
    known = np.flatnonzero(~np.isnan(seen))
    densities = [
        share * multivariate_t(mean[known], covariance[np.ix_(known, known)], df=7).pdf(seen[known])
        for share, mean, covariance in zip(table["share"], made.mean, made.covariance, strict=True)
    ]
    sums = np.bincount(table["rock"].astype(int), densities)
    fits = solving.fits_in(solving.weighing_of(*one_row(logs), table, *MODEL))[0]
    assert fits == pytest.approx(100 * sums / sums.sum())


def test_a_kinds_porosity_is_its_mean_given_the_logs():
    kind = {name: cells[1:2] for name, cells in kinds.all_kinds(*ROCKS).items()}
    (mean,), (covariance,) = clouds_of(kind)
    seen, pores = np.array([2.368, 20, 246]), clouds.SEEN + clouds.SOLVED.index("porosity")
    gain = np.linalg.solve(covariance[:3, :3], covariance[:3, pores])
    solution = solving.solution_of(*one_row(seen), np.array([[100.0]]), np.array([NAN]), kind, *MODEL)
    assert solution[0, 0] == pytest.approx(mean[pores] + gain @ (seen - mean[:3]))
    # The logs are those of a limestone of 20%.
    assert solution[0, 0] == pytest.approx(20, abs=0.5)


@pytest.mark.parametrize("depth", [np.arange(40) * 0.5, np.cumsum(np.arange(40) % 3 * 0.4), np.arange(40.0)[::-1]])
def test_the_level_nearby_is_the_mean_within_reach(depth):
    values = np.where(np.arange(40) % 7 == 0, NAN, np.arange(40.0) ** 2)
    expected = [np.nanmean(values[np.abs(depth - here) <= 2.00001]) for here in depth]
    assert surroundings.level_nearby(values, depth, 2.0) == pytest.approx(expected)


def test_company_is_the_share_nearby_with_that_of_kin():
    shares, depth = np.array([[100.0, 0], [0, 100], [0, 100]]), np.array([0.0, 1, 50])
    company = {"reach": np.array([2.0]), "floor": np.array([0.1]), "power": np.array([2.0])}
    kinship = {"one": np.array([1, 0.2]), "other": np.array([0.0, 1])}
    favour = surroundings.company_of_each_rock(shares, depth, company, kinship)
    assert favour == pytest.approx(np.array([[0.7, 0.6], [0.7, 0.6], [0.3, 1.1]]) ** 2)


def test_signs_multiply_the_trusted_fit_within_their_bounds():
    effects = {"least": np.array([0.0]), "most": np.array([1.0]), "one": np.array([np.log(3)]), "other": np.zeros(1)}
    found = weights.weighed_by_signs(np.tile([20.0, 80], (3, 1)), 0.5, effects, np.array([5, -5, NAN]))
    assert found[:, 0] == pytest.approx([60, 100 / 3, 100 / 3])


def test_the_fits_gradient_is_that_of_its_loss():
    examples = joined(list(modelled_examples(load_knowledge()))[-2:])
    objective, random = Objective(examples, load_knowledge()), np.random.default_rng(0)
    at, direction = random.normal(0, 0.3, (2, parameters.SIZE))
    rise = objective(at + 1e-4 * direction, "")[0] - objective(at - 1e-4 * direction, "")[0]
    assert objective(at, "")[1] @ direction == pytest.approx(rise / 2e-4, rel=0.01)


def test_the_fit_moves_no_mineral():
    for name, table in parameters.TEXTBOOK["tables"].items():
        for place, (minerals, *_) in enumerate(table["rows"].values()):
            assert {mineral: TABLES[name][mineral][place] for mineral in minerals} == minerals


def test_a_verdict_predicts_the_logs_of_the_rock_that_it_names():
    rocks = [Rock(12), Rock(8, 1), Rock(20, vugs=7), Rock(10, 1, anhydrite=20)]
    logs = pd.DataFrame([rock.readings() | {"neutron": rock.neutron_porosity} for rock in rocks])
    found = layers(
        {"neutron": {"tool": "ngk60"}}, density=logs.density, neutron=logs.neutron, dt=logs.dt, gamma=15
    ).layers
    assert list(found["density_model"]) == pytest.approx(list(logs.density), abs=0.03)
    assert list(found["neutron_model"]) == pytest.approx(list(logs.neutron), abs=1)
    assert list(found["dt_model"]) == pytest.approx(list(logs.dt), abs=4)
    assert (found["misfit"] < 1).all()


def test_a_verdict_that_a_sound_log_contradicts_is_not_firm_and_says_which():
    result = layers({"lithology": "sandstone"}, density=2.19, neutron=22.8, dt=230, gamma=15)
    assert result.layers["status"][0] == "ambiguous"
    assert "The sonic misses" in result.explain(1).text()


def test_gamma_alone_does_not_make_shale_of_a_sand():
    found = layers(density=2.24, neutron=19.9, dt=276, gamma=[30, 85, 30]).layers
    assert list(found["lithology"]) == ["sandstone"] * 3
    assert ((found["porosity"] - 25).abs() < found["porosity_error"]).all()
    assert np.ptp(found["porosity"]) < 1


def test_doubt_over_the_rock_lowers_the_probability_and_its_error_covers_the_rival():
    logs = {"density": 2.25, "neutron": 23.5, "dt": 272, "gamma": 25}
    doubtful, stated = (layers(well, **logs).layers.iloc[0] for well in (None, {"section": "clastic"}))
    assert (doubtful["status"], stated["status"]) == ("ambiguous", "firm")
    assert doubtful["probability"] < 0.8 < stated["probability"]
    assert doubtful["porosity_error"] > abs(doubtful["porosity"] - stated["porosity"]) + 2


def test_table_6_1_with_no_well_file_is_mostly_right_and_never_firmly_wrong():
    case = all_cases()["table-6-1-readings"]
    printed, found = pd.read_csv(case.folder / "expected.csv"), paletka.interpret(case.files).layers
    right = (found["lithology"] == printed["lithology"]) & ((found["porosity"] - printed["porosity"]).abs() <= 2)
    assert right.sum() >= 12
    assert not (found["status"][~right] == "firm").any()

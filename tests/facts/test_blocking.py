import numpy as np
import pandas as pd
import pytest

import paletka

DEPTH = 1000.05 + 0.1 * np.arange(300)
CARBONATE = {"section": "carbonate"}


def well_of(**curves):
    return pd.DataFrame({"depth": DEPTH} | curves)


def stepped(levels, edges, noise):
    return np.array(levels)[np.searchsorted(edges, DEPTH)] + np.random.default_rng(3).normal(0, noise, len(DEPTH))


def tops(table, well=CARBONATE):
    return list(paletka.interpret(table, well=well).layers["top"])


def test_a_step_in_any_log_is_a_boundary():
    table = well_of(density=stepped([2.3, 2.6], [1008], 0.01), dt=stepped([250, 180, 220], [1008, 1021], 1.5))
    assert tops(table) == pytest.approx([1000, 1008, 1021])


def test_noise_alone_makes_no_boundary():
    assert tops(well_of(density=stepped([2.5], [], 0.02), dt=stepped([200], [], 3))) == pytest.approx([1000])


def test_a_thin_bed_in_a_long_one_is_found_down_to_the_least_thickness():
    table = well_of(density=stepped([2.6, 2.3, 2.6], [1014, 1015.2], 0.01))
    assert tops(table) == pytest.approx([1000, 1014, 1015.2])
    layers = paletka.interpret(table, well=CARBONATE | {"layers": {"min_thickness_m": 3}}).layers
    assert (layers["base"] - layers["top"]).min() >= 3 - 1e-6


def test_a_zone_and_the_end_of_a_log_are_boundaries():
    table = well_of(density=stepped([2.5], [], 0.01), dt=np.where(DEPTH < 1020, 200, np.nan))
    assert tops(table, CARBONATE | {"zones": [{"top": 1004.02, "base": 1010}]}) == pytest.approx(
        [1000, 1004.02, 1010, 1020]
    )


def test_conventional_units_are_averaged_as_reciprocals_over_the_users_layers():
    table = well_of(density=np.tile([2.4, 2.6], 150), neutron_cu=np.tile([2.0, 4.0], 150))
    beds = pd.DataFrame({"layer": ["A", "B"], "top": [1000, 1100], "base": [1010, 1110]})
    result = paletka.interpret(table, well=CARBONATE, layers=beds)
    graph = result.explain("A").graph
    assert graph.nodes["cell:neutron_cu"]["value"] == pytest.approx(2 / (1 / 2 + 1 / 4))
    assert graph.nodes["cell:density"]["value"] == pytest.approx(2.5)
    assert graph.nodes["cell:density"]["samples"] == 100
    assert result.layers["status"].iloc[1] == "no_data"

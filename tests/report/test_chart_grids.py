import numpy as np
import pandas as pd
import pytest
from matplotlib.path import Path

import paletka
from paletka.explain.figures.chart_grids import crossplots
from paletka.knowledge.methods.carbonate.grids import CHARTS, ChartModel


def test_the_grid_passes_through_the_end_points_of_the_manual(case_result):
    inference = case_result("table-6-1-readings")._run.layers.inference
    lines = ChartModel(inference, 0).grid(CHARTS[2]).matrix_lines
    assert lines["limestone"][0] == (155, 2.71)
    assert lines["dolomite"][0] == (142, 2.87)
    assert lines["limestone"][20] == pytest.approx((0.8 * 155 + 0.2 * 610, 0.8 * 2.71 + 0.2 * 1.0))


def test_each_point_lies_in_the_band_that_the_rules_name(case_result):
    result = case_result("table-6-1-readings")
    plots = crossplots(result._run.layers.inference)
    assert len(plots) == 3
    for plot in plots:
        calls = result.layers[f"lith{plot.grid.chart.number}"]
        for x, y, call in zip(plot.points.x, plot.points.y, calls, strict=True):
            inside = [band for band, outline in plot.grid.bands.items() if Path(outline).contains_point((x, y))]
            assert inside == ([] if call in ("above", "below") else [call])


def test_above_the_grid_is_drawn_above_it(case_result):
    result = case_result("modelled-groups")
    seen = set()
    for plot in crossplots(result._run.layers.inference):
        calls = result.layers[f"lith{plot.grid.chart.number}"]
        middle = np.interp(plot.points.x, *np.transpose(plot.grid.matrix_lines["limestone"]))
        assert (plot.points.y > middle)[calls == "above"].all()
        assert (plot.points.y < middle)[calls == "below"].all()
        seen.update(calls)
    assert {"above", "below"} <= seen


def test_chart_results_without_readings_are_placed_and_say_so(case_result):
    result = case_result("table-6-1-pairwise")
    first = crossplots(result._run.layers.inference)[0]
    limestone = result.layers["lith1"] == "limestone"
    assert first.points.placed
    assert first.points.x[limestone] == pytest.approx(result.layers["kp1"][limestone])


def test_a_chart_without_its_logs_is_left_out():
    beds = pd.DataFrame({"layer": [1], "top": [100], "base": [103], "density": [2.54], "neutron": [10]})
    inference = paletka.interpret(beds, {"section": "carbonate"})._run.layers.inference
    assert [plot.grid.chart.number for plot in crossplots(inference)] == [1]


def test_a_layer_with_oil_stands_where_the_rules_entered_the_charts():
    # Limestone of 25% with half its pores in light oil: 0.75 × 2.71 + 0.125 × (1 + 0.75) g/cm³.
    bed = pd.DataFrame([{"top": 1000, "base": 1004, "density": 2.251, "neutron": 24.5, "dt": 268, "pe": 4.8}])
    well = {"lithology": "limestone", "pores": {"fluid": "oil", "residual_saturation": 50}}
    first = crossplots(paletka.interpret(bed, well)._run.layers.inference)[0]
    assert (first.points.x[0], first.points.y[0]) == (
        pytest.approx(25, abs=0.3),
        pytest.approx(0.75 * 2.71 + 0.25, abs=0.01),
    )

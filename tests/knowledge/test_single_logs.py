"""Clay and porosity from one or two logs. Expected values are the sources' own, or are worked out in the comments."""

import numpy as np
import pandas as pd
import pytest
from built_in import worked

from paletka.cases import all_cases
from paletka.knowledge.methods.clay import formulas as clay
from paletka.knowledge.methods.single_logs import formulas as single_logs

NAN = np.array([np.nan])


def array(*values):
    return np.array(values, dtype=float)


@pytest.mark.parametrize(("factor", "exponent", "halfway"), [(33, 2, 33.0), (8.3, 3.7, 21.62)])
def test_larionov_curves_run_from_clean_to_clay_and_stop_there(factor, exponent, halfway):
    volumes = clay.larionov_clay(array(-0.2, 0, 0.5, 1, 1.4), factor, exponent, NAN, NAN)
    assert volumes[:3] == pytest.approx([0, 0, halfway], abs=0.01)
    assert volumes[3:] == pytest.approx([100, 100], abs=1)


def test_a_stretched_curve_meets_the_clay_of_its_reference_beds():
    # Halfway in the exponent: 33 × (√((5/33 + 1)(90/33 + 1)) − 1) = 35.37.
    volumes = clay.larionov_clay(array(0, 0.5, 1), 33, 2, array(5), array(90))
    assert volumes == pytest.approx([5, 35.37, 90], abs=0.01)


def test_a_missing_index_gives_no_clay():
    assert np.isnan(clay.linear_clay(NAN, NAN, NAN)).all()
    assert np.isnan(clay.charted_clay(NAN, {"index": array(0, 1), "clay": array(0, 90)}, NAN, NAN)).all()


def test_a_chart_may_be_listed_in_any_order():
    chart = {"index": array(1, 0, 0.5), "clay": array(90, 0, 20)}
    assert clay.charted_clay(array(0.25, 0.75, 2), chart, NAN, NAN) == pytest.approx([10, 55, 90])


def test_the_shale_line_follows_a_drifting_sp_through_the_sands():
    depth = np.arange(1000.0, 2500.0)
    shale_line = (depth - 1000) / 100
    sp = shale_line - 80 * (depth % 50 < 20)
    traced = clay.drifting_percentile(sp, depth, 90, 300)
    assert np.abs(traced - shale_line).max() < 3


def test_laminated_clay_leaves_the_porosity_that_was_mixed():
    # 12% water at 610, 20% clay at 350 and 68% sand at 170 µs/m make 258.8, a time average of 20.18%.
    slownesses = {"host_slowness": 170, "lamina_slowness": 350, "fluid_slowness": 610}
    left = worked("by_sonic.clay.laminated", "sonic_less_clay", sonic_compacted=20.18, host_clay=20, **slownesses)
    assert left == pytest.approx(12, abs=0.01)


def test_the_sonic_feels_only_the_clay_between_13_and_40_percent():
    left = worked("by_sonic.clay.cemented", "sonic_less_clay", sonic_compacted=30, host_clay=[5, 13, 33, 70])
    assert left == pytest.approx([30, 30, 21, 17.85])


def test_the_neutron_is_brought_back_along_its_response():
    response = {"porosity": array(0, 10, 20, 30), "apparent": array(2.7, 18, 27.6, 35.9)}
    found = single_logs.neutron_in_matrix(array(10.35, 18, 27.6), response, array(1), 1)
    assert found == pytest.approx([5, 10, 20], abs=0.01)


@pytest.mark.parametrize("name", ["modelled-one-log-carbonate", "modelled-one-log-sand", "modelled-sands"])
def test_the_error_of_a_porosity_reaches_the_modelled_one(case_result, name):
    true = pd.to_numeric(pd.read_csv(all_cases()[name].folder / "expected.csv").porosity, errors="coerce").dropna()
    found = case_result(name).layers.iloc[true.index]
    assert (np.abs(found.porosity.to_numpy() - true.to_numpy()) <= found.porosity_error.to_numpy()).all()


def test_an_unknown_matrix_or_clay_widens_the_error(case_result):
    error = case_result("modelled-one-log-carbonate").layers.set_index("layer").porosity_error
    assert error[5] > error[2] + 1
    assert error[20] > error[12] + 1


def test_compaction_never_raises_the_porosity():
    shales = {"typical_shale_slowness": [260, 348], "compacted_shale_slowness": 290}
    assert worked("compaction.typical", "typical_compaction", **shales) == pytest.approx([1, 1.2])


@pytest.mark.parametrize(("lang", "point"), [("en", "."), ("ru", ",")])
def test_the_three_sonic_corrections_are_told_in_one_sentence(case_result, lang, point):
    # Layer 2 has a time average of 20.8%, α = 0.7 and ΔJ = 0.2, with g = 0.6.
    told = " ".join(str(case_result("modelled-sonic-clay-corrections").explain(2, lang=lang)).split())
    sentence = next(part for part in told.split("[") if "gΔJ" in part)
    assert all(figure.replace(".", point) in sentence for figure in ("20.8", "16.0", "18.6", "17.3"))

from itertools import product

import neutron_fit
import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from modelled_rocks import trial

import paletka
from paletka.cases.modelling import Rock
from paletka.knowledge.base import load_knowledge
from paletka.knowledge.methods.carbonate.charts import chart_porosity, density_sonic_share, neutron_chart_share

GROUPS = {
    "I": "LLL CCC DDD",
    "II": "LLC CLC CCD DCD",
    "III": "LCL CCL CDC DDC",
    "IV": "LLD CLD DLD CL+",
    "V": "DC+ DD+ DL+ +D+",
    "VI": "CDL DDL",
    "VII": "D+D",
    "VIII": "++D +++",
    "IX": "++C ++L",
    "X": "D+C D+L D+-",
    "XI": "LD- L+- LDL CD-",
    "XII": "C+- C+L",
    "": "-L- --- --L L-L L-C L-D L-+ C-D C-+ --C",
}
GROUP_OF = {signature: group for group, signatures in GROUPS.items() for signature in signatures.split()}
SIGNATURES = ["".join(sides) for sides in product("-LCD+", repeat=3)]
WELL = {"section": "carbonate", "gamma": {"unit": "uR/h", "clean": 2, "shale": 14}}


def chart_results(signature):
    row = {}
    for chart, side in enumerate(signature, start=1):
        off_grid = {"-": "above", "+": "below"} if chart == 2 else {"-": "below", "+": "above"}
        row[f"lith{chart}"] = ({"L": "limestone", "C": "calcareous_dolomite", "D": "dolomite"} | off_grid)[side]
        row[f"kp{chart}"] = np.nan if side in off_grid else 12.0
    return row


@pytest.mark.parametrize("gamma", [2.5, 7.0, np.nan])
def test_every_signature_ends_in_a_verdict_or_a_stated_contradiction(gamma):
    rows = [{"top": n, "base": n + 1, "density": 2.5, "dt": 200, "gamma": gamma} for n in range(1000, 1125)]
    table = pd.DataFrame([row | chart_results(signature) for row, signature in zip(rows, SIGNATURES, strict=True)])
    layers = paletka.interpret(table, well=WELL).layers
    assert list(layers["group"]) == [GROUP_OF.get(signature, "") for signature in SIGNATURES]
    contradictory = [signature not in GROUP_OF for signature in SIGNATURES]
    assert list(layers["limits"].str.contains("contradictory_charts")) == contradictory
    assert set(layers.loc[contradictory, "status"]) == {"ambiguous"}
    assert not layers["lithology"].isin(["", "undetermined"]).any()
    assert layers["porosity"].notna().all()


@given(st.floats(0, 30), st.floats(-0.6, 1.4), st.sampled_from(["ngk60", "tnph", "cnl", "snp"]))
def test_each_chart_returns_the_rock_that_was_mixed(porosity, share, tool):
    response = load_knowledge().tables[f"{tool}_dolomite"]
    pores = porosity / 100
    density = np.array([(1 - pores) * (2.71 + 0.16 * share) + pores])
    slowness = np.array([(1 - pores) * (155 - 13 * share) + pores * 610])
    in_dolomite = np.interp(porosity, response["porosity"], response["apparent"])
    neutron = np.array([porosity + share * (in_dolomite - porosity)])
    for reading, ends in ((density, (2.71, 2.87, 1)), (slowness, (155, 142, 610))):
        found = neutron_chart_share(reading, *ends, neutron, response)
        assert found[0] == pytest.approx(share, abs=0.005)
        assert chart_porosity(reading, *ends, found)[0] == pytest.approx(porosity, abs=0.02)
    assert density_sonic_share(density, 2.71, 2.87, 1, slowness, 155, 142, 610)[0] == pytest.approx(share, abs=1e-9)


def test_the_built_in_neutron_curve_is_the_fit_to_table_6_1():
    tables = load_knowledge().tables
    *curve, dolomite_effect = neutron_fit.fit(np.arange(15))
    assert tables["ngk60_curve"]["coefficients"] == pytest.approx(curve, abs=0.01)
    assert tables["ngk60_dolomite"]["apparent"][-1] == pytest.approx(40 * (1 + dolomite_effect), abs=0.01)


def test_modelled_rocks_are_recognised():
    rocks = trial(each=300, seed=6)
    assert rocks["found"].mean() >= 0.85
    assert rocks.loc[rocks["kind"].isin(["clean", "vuggy"]), "close"].mean() >= 0.95


@pytest.mark.parametrize(
    ("dolomite_share", "geology", "rival"), [(0.4, {}, "gypsum"), (0.4, {"gypsum": "no"}, ""), (0, {}, "")]
)
def test_gypsum_rivals_vugs_unless_the_section_or_chart_1_rules_it_out(dolomite_share, geology, rival):
    bed = pd.DataFrame([{"top": 1000, "base": 1003, **Rock(22, dolomite_share, vugs=6).readings()}])
    (layer,) = paletka.interpret(bed, WELL | {"geology": geology}).layers.itertuples()
    assert (layer.pore_type, layer.alternative_admixture) == ("intergranular_vuggy", rival)

"""Regression tests on the wells with known answers. The weights were fitted to them, so this validates nothing."""

import pytest
from known_answers import scores
from known_wells import known_wells

from paletka.knowledge.base import load_knowledge

AT_LEAST = {"pooled": 0.85, "balanced": 0.73, "carbonate_found": 0.55, "cored_rock": 0.82, "auc": 0.8}
AT_LEAST |= {"firm_right": 0.93, "firm_share": 0.65, "inside_error": 0.8, "gas_found": 0.9}
AT_LEAST |= {
    "member_salt": 0.68,
    "member_anhydrite": 0.6,
    "member_basement": 0.7,
}
AT_LEAST |= {"coal_found": 0.4, "marl_found": 0.3, "sw_picked_inside": 0.85}
AT_MOST = {"cored_firm_wrong": 0.06, "calibration": 0.04, "porosity": 2.45, "error_bar": 3.5, "false_gas": 0.02}
AT_MOST |= {"sw_stated": 3.5, "sw_picked": 10, "sw_core_stated": 8.1, "sw_core_picked": 10}
AT_MOST |= {"pay_miss_stated": 0.1, "aquifer_pay": 0.003}


@pytest.fixture(scope="module")
def figures(truth):
    return scores([(well, load_knowledge()) for well in known_wells(truth)])[1]


def test_the_figures_hold(figures):
    assert {name: figures[name] for name, bound in AT_LEAST.items() if not figures[name] >= bound} == {}
    assert {name: figures[name] for name, bound in AT_MOST.items() if not figures[name] <= bound} == {}

"""The tables of clay's effect, and the formulas of sand and gas against separate arithmetic."""

import numpy as np
import pytest
from built_in import worked

from paletka.knowledge.base import load_knowledge
from paletka.knowledge.methods.sand import formulas as sand

TABLES = {
    name: table for name, table in load_knowledge().tables.items() if list(table) == ["porosity", "clay", "effect"]
}


def array(*values):
    return np.array(values, dtype=float)


@pytest.mark.parametrize(
    ("name", "porosity", "clay", "printed"),
    [
        ("ngk60_kaolinite_in_sand", 10, 10, 5.4),
        ("ngk60_chlorite_in_sand", 35, 30, 19.5),
        ("ngk60_mixed_in_sand", 20, 20, 10.1),
        ("nnkt50_kaolinite_in_sand", 30, 20, 11.0),
        ("nnkt50_chlorite_in_sand", 15, 30, 14.3),
        ("nnkt50_mixed_in_sand", 25, 10, 4.4),
        ("ngk60_kaolinite_in_limestone", 25, 30, 13.9),
        ("ngk60_mixed_in_limestone", 15, 20, 7.6),
        ("k7_clay", 35, 10, 3.4),
    ],
)
def test_a_table_gives_its_printed_node(name, porosity, clay, printed):
    assert sand.clay_effect(array(porosity), array(clay), TABLES[name]) == pytest.approx(printed)


@pytest.mark.parametrize("name", TABLES)
def test_a_table_is_smooth(name):
    effect = TABLES[name]["effect"]
    assert np.abs(np.diff(effect, 2, axis=1)).max() < (1.5 if "illite" in name else 0.7)
    steps = np.diff(effect, axis=0, prepend=0)
    assert steps.min() > 0
    assert (steps.max(axis=0) / steps.min(axis=0)).max() < (2 if "illite" in name else 1.8)


def test_a_table_is_not_extrapolated():
    table = TABLES["ngk60_mixed_in_sand"]
    assert sand.clay_effect(array(60, 20), array(10, 50), table) == pytest.approx([7.4, 14.0])
    clay = sand.clay_from_neutron(array(20, 20), array(25, 0), array(2.67), array(2.67), array(1), table)
    assert clay == pytest.approx([0, 30])


def test_formula_6_1_corrects_porosity_for_gas():
    # 20% of pores, half of them gas of 0.1 g/cm³, in 2.65: 2.23 g/cm³, which reads as 25.45%.
    by_density = 100 * (2.65 - 2.23) / 1.65
    by_neutron = 20 - 1.6 * (by_density - 20)
    logs = {"gas_by_density": by_density, "crossover": by_density - by_neutron}
    assert worked("gas.stated", "manual_answer", one_plus_c=2.6, **logs) == pytest.approx(20)


def test_the_manuals_example_of_grain_size():
    bed = {"gamma_index": 0.4, "mineral_clay": 20, "sand_porosity": 10}
    assert worked("grains.activity", "grain_activity", **bed) == pytest.approx(0.2 / 0.7)

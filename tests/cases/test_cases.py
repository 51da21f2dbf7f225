import numpy as np
import pandas as pd
import pytest

from paletka.cases import all_cases
from paletka.explain.provenance.overrules import overruled_rows
from paletka.knowledge.base import load_knowledge

CASES = all_cases()


def matches(expected, actual, tolerance):
    if pd.isna(actual) or actual == "":
        return expected == "-"
    if expected.startswith("~"):
        return expected[1:] in actual
    if isinstance(actual, str) or expected == "-":
        return expected == actual
    low, _, high = expected.partition("..")
    return float(low) <= actual <= float(high) if high else abs(actual - float(low)) <= tolerance + 1e-9


def rows_for(result, expected):
    if expected.columns[0] == "zone_name":
        assert result.zones["zone_name"].tolist() == expected["zone_name"].tolist()
        return result.zones
    if "layer" in expected:
        return result.layers.set_index(result.layers["layer"].astype(str)).loc[expected["layer"]]
    depths = result.samples["depth"].to_numpy()
    return result.samples.iloc[[np.abs(depths - float(depth)).argmin() for depth in expected["depth"]]]


TABLES = [(name, path.name) for name, case in CASES.items() for path in sorted(case.folder.glob("expected*.csv"))]


@pytest.mark.parametrize(("name", "table"), TABLES)
def test_case_gives_its_expected_verdicts(name, table, case_result):
    case = CASES[name]
    expected = pd.read_csv(case.folder / table, dtype=str, keep_default_na=False)
    actual = rows_for(case_result(name), expected)
    faults = []
    for column in expected.columns[1:].drop("note", errors="ignore"):
        wrong = [
            f"{key}: {column} is {got!r}, not {wanted}"
            for key, wanted, got in zip(expected.iloc[:, 0], expected[column], actual[column], strict=True)
            if wanted and not matches(wanted, got, case.tolerance.get(column, 0.05))
        ]
        faults += wrong if len(wrong) > case.misses.get(column, 0) else []
    assert not faults, "\n".join(faults)


def test_every_rule_fires_in_some_case(case_result):
    knowledge = load_knowledge()
    fired = set()
    for name in CASES:
        run = case_result(name)._run
        for sheet in filter(None, (run.layers, run.samples)):
            overruled = overruled_rows(run, sheet) or ()
            for inference in (sheet.inference, *overruled[1:]):
                for fact, winners in inference.winners.items():
                    fired |= {knowledge.rules_for[fact][winner].id for winner in np.unique(winners) if winner >= 0}
    idle = sorted(knowledge.rules.keys() - fired)
    assert not idle, " ".join(idle)

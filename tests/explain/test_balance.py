"""The balance as a person checks it: on a calculator, from the printed figures alone."""

import re
from pathlib import Path

import pandas as pd
import pytest
from six_beds import write_well_in_feet

import paletka
from paletka.explain.report import render_report

FOOT = {"en": ("Predicted", "Measured", "Spread", "Misfit"), "ru": ("Расчёт", "Измерено", "Разброс", "Невязка")}
WIDTH = 9
# Limestone with 10% of water: 0.9 × 2.71 + 0.1, and 0.9 × 155 + 0.1 × 610.
BED = pd.DataFrame([{"top": 1000, "base": 1004, "density": 2.539, "neutron": 10, "dt": 200.5, "pe": 4.9}])


def printed_tables(text):
    """For each table its title, its headings, and the cells of each line."""
    block = re.search(r"^(?:Balance|Баланс)\n((?:  .*\n?)+)", text, re.MULTILINE)[1]
    for title, body in re.findall(r"^  (\S.*)\n((?:    .*\n)+)", block, re.MULTILINE):
        head, _, *lines = body.splitlines()
        starts = range(len(head) - WIDTH * len(head.split()), len(head), WIDTH)
        yield title, {line[: starts[0]].strip(): [line[at : at + WIDTH].strip() for at in starts] for line in lines}


def check(table, language):
    def number(cell):
        return float(cell.replace("−", "-").replace(",", "."))

    def last_digit(cell):
        return 10.0 ** -len(re.split("[.,]", cell)[1])

    labels = [*table]
    predicted, measured, spread, misfit = (table[label] for label in FOOT[language])
    parts = [table[label] for label in labels[: labels.index(FOOT[language][0])]]
    volumes = [part for label, part in zip(labels, parts, strict=False) if not re.search("excess|Избыток", label)]
    assert sum(number(part[0]) for part in volumes) == pytest.approx(100, abs=0.04)
    pe = next((table[label] for label in labels if label.startswith("÷")), [""] * len(predicted))
    for log in range(1, len(predicted)):
        total = sum(number(part[0]) / 100 * number(part[log]) for part in parts if part[log])
        # Each volume is rounded by up to 0.005%, and the end points and the sum by half their last digit.
        rounding = last_digit(predicted[log]) + sum(abs(number(part[log])) for part in parts if part[log]) * 0.00005
        assert total == pytest.approx(number(predicted[log]), abs=rounding)
        if pe[log]:
            total /= number(predicted[1])
            assert total == pytest.approx(number(pe[log]), abs=0.015)
        if measured[log]:
            due = abs(total - number(measured[log])) / number(spread[log])
            assert due == pytest.approx(number(misfit[log]), abs=0.1, rel=0.02)


@pytest.mark.parametrize("language", ["en", "ru"])
@pytest.mark.parametrize(
    "name", ["table-6-1-readings", "modelled-section", "modelled-two-logs-carbonate", "modelled-pore-fluids"]
)
def test_the_printed_figures_multiply_and_add_up(name, language, case_result):
    result = case_result(name)
    logged = result._run.layers.inference.numbers("porosity_logs") > 0
    solved = result.layers[logged].dropna(subset="calcite_volume")["layer"]
    tables = [t for layer in solved for t in printed_tables(result.explain(layer, lang=language).text(of="porosity"))]
    assert len(tables) > len(solved)
    for _, table in tables:
        check(table, language)


def test_a_chart_result_with_no_logs_has_no_balance():
    bed = pd.DataFrame([{"top": 1000, "base": 1004, "kp1": 11, "lith1": "dolomite"}])
    text = paletka.interpret(bed, {"section": "carbonate"}).explain(1).text(of="porosity")
    assert "porosity 11.0%" in text
    assert "Balance" not in text


def test_a_well_in_feet_has_its_balance_in_its_own_units(tmp_path):
    text = paletka.interpret(write_well_in_feet(tmp_path / "well.csv")).explain(depth=3025).text()
    (_, table), *_ = printed_tables(text)
    check(table, "en")
    # 610 µs/m × 0.3048.
    assert "185.93" in table["Water"]


def test_a_zones_end_points_and_minerals_are_those_of_its_balance():
    beds = pd.concat([BED, BED.assign(top=1004, base=1008)])
    zone = {"top": 1004, "base": 1008, "minerals": ["calcite"], "end_points": {"calcite": {"density": 2.75}}}
    result = paletka.interpret(beds, {"zones": [zone]})
    usual, stated = (result.explain(layer).to_dict()["balance"]["verdict"] for layer in (1, 2))
    assert (usual["rock"], usual["porosity"]) == ("limestone", pytest.approx(10, abs=1))
    assert usual["lines"]["calcite"] | {"volume": 0} == pytest.approx(
        {"volume": 0, "density": 2.71, "neutron": 0, "sonic": 155, "pe": 5.08 * 2.71}
    )
    assert usual["lines"]["measured"] == {"density": 2.539, "neutron": 10, "sonic": 200.5, "pe": 4.9}
    assert (stated["lines"]["calcite"]["density"], "dolomite" in stated["lines"]) == (2.75, False)


def test_the_proof_of_a_porosity_leads_with_the_balance_and_folds_the_solver():
    explanation = paletka.interpret(BED).explain(1)
    text = explanation.text(of="porosity")
    assert text.index("\nBalance\n") < text.index("\nProof\n")
    assert ("(--of solution unfolds it)" in text, "solution_of(" in text, "column density" in text) == (
        True,
        False,
        True,
    )
    assert len(text.splitlines()) < 200
    assert "solution_of(" in explanation.text(of="solution")
    assert "solution_of(" in explanation.text(proof=True)
    assert "Balance" not in explanation.text(of="kp1")


def test_a_method_with_no_solution_and_a_run_of_an_earlier_release_have_no_balance(case_result):
    for result in (case_result("near-surface-dry"), paletka.open_run(Path(__file__).parents[1] / "formats/v2/run")):
        assert result.explain(1).to_dict()["balance"] == {}
        assert "Balance" not in result.explain(1).text()


@pytest.mark.parametrize("language", ["en", "ru"])
def test_the_reports_panel_has_the_terminals_figures(open_page, language):
    beds = pd.concat([BED, BED.assign(top=1004, base=1008, pe=None), BED.assign(top=1008, base=1012, dt=None)])
    overrule = {"top": 1004, "base": 1008, "lithology": "sandstone", "author": "QC", "reason": "Core."}
    result = paletka.interpret(beds, {"overrules": [overrule]}, lang=language)
    page = open_page(render_report(result._run, result._layer_columns, language))
    for layer, count in ((1, 2), (2, 3), (3, 2)):
        page.click(f"#row-{layer - 1}")
        shown = page.eval_on_selector_all(
            "#balance table",
            "tables => tables.map(table => [table.caption.textContent,"
            " [...table.tBodies[0].rows].map(row => [...row.cells].map(cell => cell.textContent))])",
        )
        tables = [(title.replace("\u00a0", " "), {label: cells for label, *cells in lines}) for title, lines in shown]
        assert (len(tables), tables) == (count, [*printed_tables(result.explain(layer).text())])

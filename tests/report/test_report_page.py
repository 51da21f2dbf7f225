"""The report in a browser. `open_page` also fails each test on a console error or a network request."""

import os
import subprocess

import numpy as np
import pandas as pd
import pytest
import yaml
from runs import PALETKA, command

import paletka
from paletka.cases import all_cases
from paletka.explain.report import render_report

GYPSUM_OR_VUGS = ["14", "15"]
"""The layers of Table 6.1 that the manual reads in two ways."""


def report(result, language="en"):
    return render_report(result._run, result._layer_columns, language)


@pytest.fixture
def page(open_page, case_result):
    return open_page(report(case_result("table-6-1-readings")))


def marked(page):
    """The layer that each view marks as chosen."""
    rows = page.eval_on_selector_all(".choice, tr[aria-selected=true]", "all => all.map(mark => +mark.dataset.row)")
    titles = [page.text_content(heading) for heading in ("#panel-title", "#graph-layer")]
    assert len(rows) == 2 + page.locator("#chart-figures figure").count()
    return {row + 1 for row in rows} | {int(title.split()[1].rstrip(",")) for title in titles}


def column(page, name):
    at = page.eval_on_selector(f"th[data-column={name}]", "cell => cell.cellIndex")
    return page.locator(f"#layer-table tr[data-row] td:nth-child({at + 1})").all_text_contents()


def click_middle(page, box):
    page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)


def test_it_opens_on_the_layers_that_need_an_eye(page, case_result):
    listed = page.locator("#concern-ambiguous .entry b").all_text_contents()
    layers = case_result("table-6-1-readings").layers
    assert listed == [str(label) for label in layers["layer"][layers["status"] == "ambiguous"]]
    assert set(listed) >= set(GYPSUM_OR_VUGS)
    assert page.locator("#concern-ambiguous").bounding_box()["y"] < page.viewport_size["height"]
    assert marked(page) == {int(listed[0])}
    page.click("#questions a:has-text('gypsum')")
    page.wait_for_selector("#panel-title:has-text('Layer 15')")
    assert "gypsum" in page.text_content("#rival")
    assert "27.4 m" in page.text_content(".figures")


def test_a_choice_made_anywhere_is_marked_everywhere(page):
    page.click(".entry:has(b:text-is('15'))")
    assert marked(page) == {15}

    page.click("#row-3")
    assert marked(page) == {4}
    assert "sandstone" in page.text_content(".verdict").lower()

    page.locator("#sheet-figure").scroll_into_view_if_needed()
    click_middle(page, page.locator("#sheet-figure text:text-is('11')").bounding_box())
    assert marked(page) == {11}

    page.locator("#chart2").scroll_into_view_if_needed()
    page.click("#next")
    point = page.locator("#chart2 .choice").bounding_box()
    page.click("#previous")
    click_middle(page, point)
    assert marked(page) == {12}


def test_it_works_by_keyboard_alone(page):
    def tab_to(selector):
        for _ in range(60):
            page.keyboard.press("Tab")
            if page.evaluate("selector => document.activeElement.matches(selector)", selector):
                return
        pytest.fail(f"Tab never reaches {selector}")

    def press(*keys):
        for key in keys:
            page.keyboard.press(key)
        return marked(page)

    tab_to("#sheet-figure")
    assert press("Home", "ArrowDown") == {2}
    whole = float(page.get_attribute("#sheet-figure", "data-span"))
    press("+")
    assert float(page.get_attribute("#sheet-figure", "data-span")) == pytest.approx(whole / 2)
    tab_to("#chart1 svg")
    assert press("ArrowRight") == {3}
    tab_to("th[data-column=porosity] button")
    assert press("Enter", "Home") == {12}
    tab_to("#graph-figure .node")
    press("ArrowDown")
    assert page.get_attribute(".node.chosen", "data-node") != "fact:lithology"
    tab_to("#proof summary")
    press("Enter")
    page.wait_for_selector("#proof .step cite")


def test_the_table_sorts_and_filters(page, case_result):
    page.click("th[data-column=vug_porosity] button")
    page.click("th[data-column=vug_porosity] button")
    vugs = case_result("table-6-1-readings").layers["vug_porosity"].round(1)
    assert column(page, "layer") == [str(row + 1) for row in vugs.sort_values(ascending=False, kind="stable").index]
    assert page.get_attribute("th[data-column=vug_porosity]", "aria-sort") == "descending"

    page.click("th[data-column=layer] button")
    page.select_option("#only-lithology", "dolomite")
    assert column(page, "layer") == ["11", "12", "13"]
    page.fill("#least-porosity", "3.5")
    assert column(page, "layer") == ["11", "13"]
    page.fill("#search", "1297.4")
    assert (column(page, "layer"), page.text_content("#shown")) == (["13"], "1 of 15")
    page.select_option("#only-flag", "ambiguous")
    assert column(page, "layer") == []


def test_the_proof_unfolds_down_to_a_cell_and_a_cited_constant(page):
    page.click("#row-10")
    page.click("#proof > details:last-child > summary")
    for node in ("fact:kp1", "fact:chart_density", "fact:bulk_density", "fact:density", "constant:dolomite_density"):
        page.locator(f"#proof [data-node='{node}'] > summary").first.click()
    page.wait_for_selector("#proof .step.constant:has-text('Table П.8')")
    assert "input.csv, column density, line 12" in page.text_content("#proof .step.cell")


def test_the_drawn_graph_reaches_the_readings(page):
    page.click("#row-13")
    page.select_option("#graph-root", "fact:porosity")
    top, reading = (page.locator(f".node[data-node='fact:{name}']") for name in ("porosity", "density"))
    assert top.bounding_box()["y"] < reading.bounding_box()["y"]
    reading.click()
    assert "2.33 g/cm³" in page.text_content("#graph-caption")


def test_names_from_files_stay_text(open_page, tmp_path):
    name = "</script><script>alert(1)</script><img src=x onerror=alert(2)><!--"
    path = tmp_path / "<img src=x>.csv" if os.name == "posix" else tmp_path / "beds.csv"
    beds = {"layer": [name], "top": [100], "base": [103], "density": [2.33], "dt": [225], "neutron": [28]}
    pd.DataFrame(beds).to_csv(path, index=False)
    page = open_page(report(paletka.interpret(path, {"name": name, "section": "carbonate"})))
    assert page.text_content("h1") == name
    assert name in page.text_content("#panel-title")
    assert column(page, "layer") == [name]
    assert (page.locator("script").count(), page.locator("img").count()) == (2, 0)


def test_an_overruled_layer_shows_both_verdicts(open_page):
    case = all_cases()["table-6-1-readings"]
    well = yaml.safe_load(case.well.read_text(encoding="utf-8"))
    person = {"author": "Interpreter", "reason": "The core is <b>salt</b>."}
    well["overrules"] = [{"top": 1271, "base": 1274, "lithology": "salt", "porosity": 1, **person}]
    page = open_page(report(paletka.interpret(case.files, well)))
    page.click("#concern-overruled .entry")
    assert marked(page) == {10}
    assert (column(page, "lithology")[9], column(page, "porosity")[9]) == ("salt", "1.0")
    assert page.text_content(".verdict").startswith("Salt")
    assert all(words in page.text_content("div.overrule") for words in (*person.values(), "limestone"))
    assert page.locator("#graph-figure .node.overrule").count() == 1


def test_an_ambiguous_layer_says_what_would_settle_it(page):
    assert "% of the time" in page.text_content("#sensitivity")
    assert "What would settle it" in page.text_content("#sensitivity")


def test_an_ambiguous_layer_shows_no_bare_stability(page):
    page.click("#row-14")
    assert "does not lift its doubt" in page.text_content("#sensitivity")
    assert "Stability" not in page.text_content(".facts")
    assert [cell == "" for cell in column(page, "confidence")] == ["ambiguous" in s for s in column(page, "status")]
    assert "1.00" not in column(page, "probability")


def test_the_panel_draws_the_weights_of_the_rocks(open_page):
    result = paletka.interpret(all_cases()["table-6-1-readings"].files)
    page = open_page(report(result), "#layer=4")
    weights = sorted(result._run.layers.inference.value("rock_weights", 3), reverse=True)
    assert page.locator("#weights dd").all_text_contents()[:2] == [f"{weight:.0f}%" for weight in weights[:2]]
    first, second = (page.locator(".weight").nth(at).bounding_box()["width"] for at in range(2))
    assert second / first == pytest.approx(weights[1] / weights[0], abs=0.03)


def test_another_method_gets_tracks_for_its_own_outputs(open_page, case_result):
    page = open_page(report(case_result("near-surface-perched")))
    assert page.get_attribute("[data-curve=water_saturation]", "d")
    assert "aeration zone" in page.text_content("#sheet-figure")
    assert "DPHI_AIR — density less neutron" in page.text_content("#sheet")


def test_a_method_with_dozens_of_outputs_draws_its_results_and_tabulates_the_rest(open_page, case_result):
    page = open_page(report(case_result("carbon-oxygen-spectra")))
    assert [page.locator(f"[data-curve={name}]").count() for name in ("oil_saturation", "echs")] == [1, 0]
    assert column(page, "echs") == ["0.0"]
    assert page.eval_on_selector(".scrolls", "frame => frame.scrollWidth <= frame.clientWidth")


def test_the_pointer_reads_the_curves_and_drags_the_sheet(open_page):
    depth = np.arange(1000, 1100, 0.25)
    page = open_page(report(paletka.interpret(pd.DataFrame({"depth": depth, "density": 2.2 + 0.3 * (depth >= 1050)}))))
    page.locator("#sheet-figure").scroll_into_view_if_needed()
    box = page.locator("#sheet-figure text:text-is('1080')").bounding_box()
    page.mouse.move(box["x"], box["y"] + box["height"] / 2)
    place, density = page.text_content("#readout").split(" · ")[:2]
    assert (float(place.split()[0]), density) == (pytest.approx(1080, abs=0.6), "Density 2.50 g/cm³")

    page.press("#sheet-figure", "+")
    before = float(page.get_attribute("#sheet-figure", "data-top"))
    page.mouse.down()
    page.mouse.move(box["x"], box["y"] - 100)
    page.mouse.up()
    assert float(page.get_attribute("#sheet-figure", "data-top")) > before + 5


def test_russian_leaves_no_english_in_the_controls(open_page):
    case = all_cases()["table-6-1-readings"]
    page = open_page(report(paletka.interpret(case.files, case.well, lang="ru"), "ru"), "#layer=11")
    assert page.text_content("#panel-title") == "Пласт 11, 1284,6–1287,2 м"
    page.eval_on_selector_all("#questions code", "lines => lines.forEach(line => line.remove())")
    texts = page.locator("nav, h2, h3, #summary, #layer-table, #sheet-figure, .key, option").all_text_contents()
    assert not [word for word in " ".join(texts).split() if word.isascii() and word.islower()]


def test_one_log_gives_its_track_and_no_charts(open_page):
    samples = pd.DataFrame({"depth": np.arange(100, 110, 0.2), "density": 2.4})
    page = open_page(report(paletka.interpret(samples)))
    drawn = page.eval_on_selector_all("[data-curve]", "all => all.map(path => path.dataset.curve)")
    assert drawn[:2] == ["density_model", "density"]
    assert page.locator("#charts, a[href='#charts']").count() == 0


def test_a_well_with_no_verdict_still_has_a_report(open_page):
    page = open_page(report(paletka.interpret(pd.DataFrame({"depth": [100, 100.2, 100.4], "caliper": 200}))))
    assert page.locator("#concern-no_data .entry").count() == 1
    assert marked(page) == {1}


def test_two_thousand_layers_stay_quick(open_page):
    case = all_cases()["table-6-1-readings"]
    beds = pd.read_csv(case.files[0]).sample(2000, replace=True, random_state=0).reset_index(drop=True)
    noise = np.random.default_rng(0).normal(1, 0.01, (2000, 3))
    beds[["density", "dt", "neutron_cu"]] = beds[["density", "dt", "neutron_cu"]] * noise
    beds = beds.assign(layer=beds.index + 1, top=1000 + 2 * beds.index, base=1002 + 2 * beds.index)
    text = report(paletka.interpret(beds, case.well))
    assert len(text.encode()) < 2_500_000

    page = open_page(text)
    assert page.locator("*").count() < 6000
    page.press("#layer-table", "End")
    assert marked(page) == {2000}
    top, span = (float(page.get_attribute("#sheet-figure", f"data-{name}")) for name in ("top", "span"))
    assert top < 4998 < top + span < top + 200
    milliseconds = page.evaluate(
        """() => Math.min(...[300, 900, 1500].map(row => {
            const start = performance.now();
            choice.set(row);
            document.body.getBoundingClientRect();
            return performance.now() - start;
        }))"""
    )
    assert milliseconds < 500
    page.click("#concern-ambiguous [data-flag]")
    assert {status.lstrip("◆") for status in column(page, "status")} == {"ambiguous"}


def test_another_process_writes_the_same_bytes(tmp_path, case_result):
    case = all_cases()["table-6-1-readings"]
    arguments = ["interpret", *case.files, "--well", case.well, "--out", tmp_path / "run"]
    subprocess.run([*PALETKA, *arguments], check=True, capture_output=True, env=os.environ | {"PYTHONHASHSEED": "7"})
    assert (tmp_path / "run/report.html").read_bytes() == report(case_result("table-6-1-readings")).encode()


def test_the_report_can_be_left_out(tmp_path):
    command("interpret", *all_cases()["table-6-1-pairwise"].files, "--out", tmp_path / "run", "--no-report")
    assert (tmp_path / "run/layers.csv").exists()
    assert not (tmp_path / "run/report.html").exists()

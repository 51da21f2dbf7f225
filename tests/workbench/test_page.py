"""The workbench in a browser. `open_workbench` also fails each test on a script's error or a request elsewhere."""

from contextlib import contextmanager
from pathlib import Path

import pandas as pd
import pytest
import yaml
from runs import command, contents
from serving import serving
from six_beds import write_well_in_feet

from paletka import workbench
from paletka.explain.figures import plots


@contextmanager
def redrawn(page):
    """Waits for the sheet of the change made within, and then for the side panel."""
    before = page.get_attribute("#sheet-figure", "data-revision")
    yield
    page.wait_for_selector(f"#sheet-figure:not([data-revision='{before}'])")
    page.wait_for_selector(".tab:not([hidden], .stale)")


def enter(page, name, text):
    page.fill(f"[name='{name}']", text)
    page.press(f"[name='{name}']", "Enter")


def point_at(page, depth, curve="gamma", value=60):
    """Where a value of a curve at a depth is in the window."""
    return page.evaluate(
        """([depth, curve, value]) => {
            const origin = logSheet.pointAt({ clientX: 0, clientY: 0 });
            return [logSheet.axis(curve).x(value) - origin.x, logSheet.y(depth) - origin.y];
        }""",
        [depth, curve, value],
    )


def drag(page, start, end):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=2)
    page.mouse.up()


def stated(bench):
    return yaml.safe_load(bench.state["text"])


def test_an_interpretation_in_the_page_gives_the_command_lines_run(open_workbench, logs, tmp_path):
    file = logs.with_suffix(".yaml")
    file.write_text("# From the mud log.\nmud: {density: 1.1}  # as weighed\n")
    with serving(logs) as bench, open_workbench(bench.address) as page:
        page.click("#tab-zones")
        page.fill("[name='add-zone.top']", "1005")
        with redrawn(page):
            enter(page, "add-zone.name", "Main")
        assert page.text_content("#zone-list td.pay") == "10.0"

        page.click("#tab-settings")
        page.select_option("#scope", label="Main")
        enter(page, "setting saturation.rw_ohm_m", "0")
        page.wait_for_selector(".field[data-key='saturation.rw_ohm_m'] .fault:has-text('cannot be 0')")
        # With Rw = 0.5, the oil sand's Sw is √(0.5 / (0.25² × 20)) = 63%, and so it is no longer pay.
        with redrawn(page):
            enter(page, "setting saturation.rw_ohm_m", "0.5")
        assert "Total pay: 10.0 m → 0.0 m. Main: pay 10.0 → 0.0 m" in page.text_content("#status")
        with redrawn(page):
            enter(page, "setting saturation.rw_ohm_m", "0,05")

        page.click("#tab-questions")
        with redrawn(page):
            page.click(".card button:has-text('No gypsum')")
        assert page.locator("#questions-tab .card:has-text('gypsum')").count() == 0

        page.mouse.click(*point_at(page, 1025))
        page.click("[name='tool overrule']")
        page.select_option("[name='overrule.lithology']", "coal")
        page.fill("[name='overrule.author']", "Interpreter")
        with redrawn(page):
            enter(page, "overrule.reason", "Cuttings: coal, #3")
        page.wait_for_selector(".verdict:has-text('Coal')")

        page.click("#tab-settings")
        with redrawn(page):
            enter(page, "setting cutoffs.porosity", "45")
        for keys, cutoff in (("Control+z", ""), ("Control+Shift+z", "45"), ("Control+z", "")):
            with redrawn(page):
                page.keyboard.press(keys)
            assert page.input_value("[name='setting cutoffs.porosity']") == cutoff

        page.reload()
        page.wait_for_selector("#save.unsaved")
        page.keyboard.press("Control+s")
        page.wait_for_selector("#save:not(.unsaved)")
        page.click("#export")
        page.click("[name='run button']")
        page.wait_for_selector("#run-written:has-text('one-run')")

    assert file.read_text() == (
        "# From the mud log.\nmud: {density: 1.1}  # as weighed\n"
        "tops:\n  Main: 1005\n"
        "zones:\n"
        "  - {name: Main, saturation: {rw_ohm_m: 0.05}}\n"
        "  - {top: 1050, base: 1060, geology: {gypsum: no}}\n"
        "overrules:\n"
        '  - {top: 1020, base: 1030, lithology: coal, author: Interpreter, reason: "Cuttings: coal, #3"}\n'
    )
    command("interpret", logs, "--well", file, "--out", tmp_path / "again")
    assert contents(tmp_path / "one-run") == contents(tmp_path / "again")
    assert pd.read_csv(tmp_path / "again/zones.csv")["pay"].tolist() == [10]


def test_a_box_takes_the_wells_unit_and_the_file_keeps_the_keys(open_workbench, tmp_path):
    name = "setting saturation.rw_temperature_c"
    with serving(write_well_in_feet(tmp_path / "feet.csv")) as bench, open_workbench(bench.address) as page:
        page.click("#tab-settings")
        enter(page, name, "600")
        page.wait_for_selector(".fault:has-text('from 32 to 572, in °F')")
        with redrawn(page):
            enter(page, name, "100")
        assert stated(bench)["saturation"]["rw_temperature_c"] == pytest.approx((100 - 32) / 1.8)
        assert page.input_value(f"[name='{name}']") == "100"


def test_minerals_are_typed_as_a_list_and_the_balance_follows(open_workbench, logs):
    name = "setting minerals"
    with serving(logs) as bench, open_workbench(bench.address) as page:
        page.click("#tab-settings")
        page.fill("[name='find-setting']", "minerals besides")
        enter(page, name, "quartz, mica")
        page.wait_for_selector(".fault:has-text(\"cannot be 'mica'\")")
        with redrawn(page):
            enter(page, name, "quartz, calcite")
        assert stated(bench)["minerals"] == ["quartz", "calcite"]
        assert page.input_value(f"[name='{name}']") == "quartz, calcite"
        page.fill("[name='find-setting']", "end_points.quartz.density")
        with redrawn(page):
            enter(page, "setting end_points.quartz.density", "2.6")
        assert stated(bench)["end_points"] == {"quartz": {"density": 2.6}}
        page.mouse.click(*point_at(page, 1035))
        page.click("#tab-layer")
        page.wait_for_selector("#balance [data-of='verdict'] [data-line='quartz']:has-text('2.600')")


def test_dragging_states_settings_and_a_selection_shows_on_the_sheet(open_workbench, logs):
    logs.with_suffix(".yaml").write_text("tops: {Main: 1005}\nsaturation: {rw_ohm_m: 0.05}\n")
    with serving(logs) as bench, open_workbench(bench.address) as page:
        with redrawn(page):
            drag(page, point_at(page, 1005), point_at(page, 1008))
        with redrawn(page):
            drag(page, point_at(page, 1035, value=120), point_at(page, 1035, value=100))
        assert stated(bench)["tops"] == {"Main": pytest.approx(1008, abs=0.2)}
        assert stated(bench)["gamma"] == {"shale": pytest.approx(100, abs=3)}

        page.click("#tab-plots")
        knob = page.locator(".grip[data-key='saturation.rw_ohm_m'] circle").bounding_box()
        with redrawn(page):
            drag(page, (knob["x"] + 4, knob["y"] + 4), (knob["x"] + 30, knob["y"] + 4))
        assert stated(bench)["saturation"]["rw_ohm_m"] > 0.06
        cloud = page.locator("#crossplot-pickett .frame").first.bounding_box()
        drag(
            page, (cloud["x"] + cloud["width"] - 2, cloud["y"] + 2), (cloud["x"] + 2, cloud["y"] + cloud["height"] - 2)
        )
        assert page.get_attribute("#sheet-figure #selected-rows", "d")

        page.click("#tab-files")
        with redrawn(page):
            page.select_option("[name='curve dt']", "none")
        assert page.locator("#sheet-figure [data-curve=dt]").count() == 0


def test_questions_and_the_other_sections_follow_the_well_and_text_stays_text(open_workbench, logs):
    name = "</script><img src=x onerror=alert(1)>"
    person = {"top": 1000, "base": 1010, "lithology": "coal", "rock_name": name, "author": name, "reason": name}
    logs.with_suffix(".yaml").write_text(yaml.safe_dump({"name": name, "tops": {name: 1005}, "overrules": [person]}))
    with serving(logs) as bench, open_workbench(bench.address + "&lang=ru") as page:
        assert page.text_content("h1") == name
        page.mouse.click(*point_at(page, 1035))
        page.click("[name='tool why_not']")
        page.select_option("[name='why-not.goal']", "pay=yes")
        page.click("[name='why-not button']")
        page.wait_for_selector("#answer:has-text('Почему не')")
        page.click("[name='tool what_if']")
        page.select_option("[name='what-if.key']", "resistivity")
        enter(page, "what-if.value", "20")
        page.wait_for_selector("#answer:has-text('нет → да')")

        page.click("nav a[href='#layers']")
        page.wait_for_selector("#layer-table tr[data-row]")
        page.click("#tab-zones")
        with redrawn(page):
            page.click("#overrule-list .cross")
        page.wait_for_selector("#layer-table abbr", state="detached")
        assert name in page.text_content("#sections-view")
        assert (page.locator("script").count(), page.locator("img").count()) == (2, 0)


@pytest.mark.parametrize(("way", "stays", "copied"), [("take_typed", "1.1", "1.9"), ("drop_typed", "1.9", "1.1")])
def test_typed_text_does_not_erase_an_edit_made_on_disk_meanwhile(open_workbench, logs, way, stays, copied):
    file = logs.with_suffix(".yaml")
    with serving(logs) as bench, open_workbench(bench.address) as page:
        page.click("#tab-files")
        page.fill("[name='well-text']", "mud: {density: 1.1}\n")
        file.write_text("mud: {density: 1.9}\n")
        with redrawn(page):
            page.evaluate("dispatchEvent(new Event('focus'))")
        page.keyboard.press("Control+s")
        page.wait_for_selector("#dialog[open], #status:has-text('Saved')")
        assert file.read_text() == "mud: {density: 1.9}\n"
        page.click(f"#{way}")
        page.wait_for_selector("#status:has-text('one.kept-1.yaml')")
        page.wait_for_selector("#save:not(.unsaved)")
        page.wait_for_function(f"() => document.querySelector('[name=well-text]').value.includes('{stays}')")
    assert file.read_text() == f"mud: {{density: {stays}}}\n"
    assert file.with_name("one.kept-1.yaml").read_text() == f"mud: {{density: {copied}}}\n"


def test_the_page_tells_of_a_table_that_changed_on_disk_and_of_what_that_did(open_workbench, logs):
    table = logs.with_name("tops.csv")
    table.write_text("name,top\nMain,1005\n")
    with serving(logs, tops=table) as bench, open_workbench(bench.address) as page:
        with redrawn(page):
            table.write_text("name,top\nMain,1015\n")
        told = page.text_content("#status")
    assert told.startswith("Changed on disk: tops.csv.")
    assert "1005.0 → 1015.0" in told


def test_the_pdf_is_of_the_unsaved_well_and_the_interval_asked_for(logs, monkeypatch):
    asked, draw = [], plots.sheet_pdf
    monkeypatch.setattr(
        plots, "sheet_pdf", lambda run, *more, **how: asked.append((run.name, how)) or draw(run, *more, **how)
    )
    with serving(logs) as bench:
        bench.set("name", "Unsaved")
        assert bench.post("pdf", top=1010, base=1020, scale=200).content.startswith(b"%PDF")
    assert asked == [("Unsaved", {"top": 1010, "base": 1020, "scale": 200})]


def test_every_phrase_is_in_both_languages():
    phrases = yaml.safe_load((Path(workbench.__file__).parent / "assets/phrases.yaml").read_text(encoding="utf-8"))
    assert [key for key, texts in phrases.items() if sorted(texts) != ["en", "ru"] or not all(texts.values())] == []

"""The field's index.html."""

import re

import numpy as np
import pytest
import yaml
from runs import command
from sand_wells import sand_well

from paletka.batch import plan_batch, run_batch
from paletka.explain.field.offsets import offsets

# The top of the logs and the thickness of the oil, in metres.
WELLS = {"a": (1000, 6), "b #2": (1040, 3), "c&d": (1015, 9), "index.html": (1025, 6)}


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    """Well a leans at 60°, b is in feet, c has a neutron 6 p.u. too high, and the last has no top for its sand.

    Nor has it one for its cap, so its oil lies in no zone.
    """
    folder = tmp_path_factory.mktemp("north")
    for seed, (name, (top, oil)) in enumerate(WELLS.items()):
        logs, per_metre = sand_well(top, oil, seed), 1 / 0.3048 if name == "b #2" else 1
        logs["neutron"] += 6 * (name == "c&d")
        logs["depth"] *= per_metre
        logs["dt (us/ft)"] = 55 + 81 * (2.65 - logs["density"])
        logs.rename(columns={"depth": "depth (m)" if per_metre == 1 else "depth (ft)"}).to_csv(
            folder / f"{name}.csv", index=False
        )
        tops = {"Cap": top, "<Sand>": top + 10, "Floor": top + 24 + oil}
        if name == "index.html":
            del tops["<Sand>"], tops["Cap"]
        tops = {zone: depth * per_metre for zone, depth in tops.items()}
        (folder / f"{name}.yaml").write_text(yaml.safe_dump({"tops": tops}, sort_keys=False))
    (folder / "a_survey.csv").write_text("md,inclination,azimuth\n0,0,0\n1,60,0\n2000,60,0\n")
    (folder / "broken.las").write_text("Not a log.")
    command("batch", folder, "--out", folder / "runs", "--jobs", 1)
    return folder / "runs"


def test_the_page_shows_the_field(out, open_page):
    page = open_page((out / "index.html").read_text("utf-8"))
    assert page.text_content("#failures").startswith("broken — broken.las")
    (odd,) = page.locator("#odd-logs li").all_text_contents()
    assert float(re.match(r"c&d — Neutron reads ([\d.]+) p.u. higher", odd)[1]) == pytest.approx(6, abs=0.4)
    assert page.locator("figure[data-log=neutron_porosity] text.haloed").all_text_contents() == ["c&d"]
    assert "Sonic, µs/ft" in page.text_content("figure[data-log=slowness]")
    links = page.eval_on_selector_all("#wells a", "all => all.map(a => decodeURIComponent(a.getAttribute('href')))")
    assert [(out / link).is_file() for link in links] == [True] * 4
    assert page.get_attribute("#wells a:text('b #2')", "href") == "b%20%232/report.html"

    heads = page.locator("#sum-table thead th").all_text_contents()
    assert heads == ["Well", "Whole well", "Cap", "<Sand>", "Floor", "Outside the zones"]
    whole = page.eval_on_selector_all("#sum-table tbody td:nth-child(2)", "all => all.map(c => +c.firstChild.data)")
    assert whole == pytest.approx([6, 3, 9, 6], abs=0.3)
    cells = page.eval_on_selector_all("#sum-table tbody td:nth-child(4)", "all => all.map(c => c.firstChild?.data)")
    assert [float(cell) for cell in cells[:3]] == pytest.approx([6, 3, 9], abs=0.3)
    assert cells[3] is None
    assert "!" not in page.text_content("#sum-table")
    page.evaluate("data.wells[0].zones[1].pay_low = 2")
    page.dispatch_event("#measure", "change")
    assert "!" in page.text_content("#sum-table tbody td:nth-child(4)")

    def tops(place):
        return page.eval_on_selector_all(
            f".top-line[data-zone='{place}']", "all => all.map(e => e.getPointAtLength(0).y)"
        )

    assert len(tops(1)) == 3
    assert np.ptp(tops(1)) < 0.2 < np.ptp(tops(2))
    assert "index.html.csv" in page.text_content("#not-hung")
    page.select_option("#datum", label="Floor (4)")
    assert np.ptp(tops(2)) < 0.2
    for vertical, thicknesses in ((True, [10, 17, 23]), (False, [20, 17, 23])):
        page.set_checked("#vertical", vertical)
        above = np.subtract(tops(2)[:3], tops(1))
        assert above / above[2] * 23 == pytest.approx(thicknesses, abs=0.2)
    page.fill("#well-filter", "c&, #2")
    assert page.locator("#well-heads text").all_text_contents() == ["c&d", "b #2"]


def test_wells_that_are_skipped_give_the_same_page_and_a_strangers_page_is_kept(out):
    def again():
        plan = plan_batch(out.parent, out, None, None, "en")
        assert {outcome.state for outcome in run_batch(plan, 1)} == {"unchanged", "failed"}
        return plan.remarks, (out / "index.html").read_bytes()

    first = (out / "index.html").read_bytes()
    (out / "index.html").write_text("Our own page.")
    remarks, page = again()
    assert page == b"Our own page."
    assert any("left alone" in remark for remark in remarks)
    (out / "index.html").unlink()
    assert again()[1] == first


def quartiles(wells, seed=0):
    """A log in the whole well and in four zones, which differs by 1 from well to well."""
    random = np.random.default_rng(seed)
    levels = np.array([20, 30, 10, 25, 15])[:, None] + [-2, 0, 2]
    return levels + random.normal(0, 1, (wells, 1, 1)) + random.normal(0, 0.5, (wells, 5, 3))


def test_of_two_hundred_wells_only_those_that_are_moved_are_named():
    field = quartiles(200)
    field[7] += 8
    field[90] -= 7
    field[11, 2] -= 12  # Gas in one zone.
    field[12, :, 1:] += 8  # More shale: the low quartile stays.
    field[13, 1:] = np.nan
    field[13] += 9
    found = {offset.well: offset for offset in offsets(field, 3)}
    assert {well: offset.by for well, offset in found.items()} == pytest.approx({7: 8, 90: -7, 13: 9}, abs=2.5)
    assert (found[7].zones, found[13].zones) == ([1, 2, 3, 4], [0])


@pytest.mark.parametrize(("wells", "named"), [(2, []), (3, [0])])
def test_it_takes_three_wells_to_name_one(wells, named):
    field = quartiles(wells)
    field[0] += 10
    assert [offset.well for offset in offsets(field, 3)] == named

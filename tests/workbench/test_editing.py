"""Edits to a well file's text."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from paletka.facts.errors import InputError
from paletka.facts.well_file.safe_yaml import read_yaml
from paletka.workbench.editing import Edit, edited, stated_at

TEXT = """\
# Checked against the mud log.
name: 007   # not seven
Mud: { kind: clay,  density: 1.20 }
hole:
    diameter_mm: 190  # by the caliper

# Rw is from the test of 1998.
saturation.rw_ohm_m: 0,07
geology: {gypsum: no}
zones:
- {top: 10, base: 20, name: 'Unit #3'}  # upper
# The lower one is in doubt.
- top: 20
  base: 30
"""
COMMENTS = ["# Checked against", "# not seven", "# by the caliper", "# Rw is from", "# upper", "# The lower one"]


def data_of(text):
    return read_yaml("well.yaml", text.encode()).data


@pytest.mark.parametrize(
    ("path", "value", "old", "new"),
    [
        (("hole", "diameter_mm"), "216", "190", "216"),
        (("mud", "density"), "1.3", "1.20", "1.3"),
        (("saturation", "rw_ohm_m"), "0.05", "0,07", "0.05"),
        (("zones", 1, "gamma", "clean"), "15", "  base: 30\n", "  base: 30\n  gamma: {clean: 15}\n"),
        (("zones", 2), {"name": "Hugin"}, "  base: 30\n", "  base: 30\n- {name: Hugin}\n"),
        (("geology", "gypsum"), None, "geology: {gypsum: no}\n", ""),
        (("sp", "sand"), None, "", ""),
    ],
)
def test_an_edit_changes_its_own_line_and_no_other(path, value, old, new):
    assert edited(TEXT, [Edit(path, value)]) == TEXT.replace(old, new)


@pytest.mark.parametrize("path", [("name",), ("hole", "diameter_mm"), ("zones", 0), ("zones",)])
def test_comments_outlive_the_key_that_they_follow(path):
    text = edited(TEXT, [Edit(path, None)])
    assert stated_at(data_of(text), path) != stated_at(data_of(TEXT), path)
    places = [text.index(comment) for comment in COMMENTS]
    assert places == sorted(places)
    assert "# Rw is from the test of 1998.\nsaturation" in text
    assert "\n#3" not in text


def test_a_file_of_comments_alone_keeps_them():
    assert edited("# To do.\n", [Edit(("mud", "density"), "1.1")]) == "# To do.\nmud: {density: 1.1}\n"


@pytest.mark.parametrize(
    ("text", "path", "expected"),
    [
        ("core: plugs.csv", ("core", "shift"), {"file": "plugs.csv", "shift": "2"}),
        ("curves: {gamma: GR}", ("curves", "gamma", "shift"), {"mnemonic": "GR", "shift": "2"}),
        ("a: {bed: [1, 5]}", ("a", "bed", "top"), {"top": "2", "base": "5"}),
    ],
)
def test_a_short_form_keeps_what_it_said(text, path, expected):
    assert stated_at(data_of(edited(text, [Edit(path, "2")])), path[:-1]) == expected


@pytest.mark.parametrize("zone", [0, 1])
@pytest.mark.parametrize(
    "text",
    [
        "zones:\n  - {name: A, mud: &heavy {density: 1.5}}\n  - {name: B, mud: *heavy}\n",
        "zones:\n  - &first {name: A, mud: {density: 1.5}}\n  - {<<: *first, name: B}\n",
    ],
)
def test_a_change_to_one_zone_does_not_reach_another_through_an_alias(text, zone):
    zones = data_of(edited(text, [Edit(("zones", zone, "mud", "density"), "1.1")]))["zones"]
    assert [zones[zone]["mud"], zones[1 - zone]["mud"]] == [{"density": "1.1"}, {"density": "1.5"}]


@pytest.mark.parametrize(
    ("text", "edit", "expected"),
    [
        pytest.param(
            "zones:\n- &a {name: A, mud: {density: 1.5}, sp: {sand: 3}}\n- {<<: *a, name: B}  # b\n",
            Edit(("zones", 1, "mud", "density"), None),
            "zones:\n- &a {name: A, mud: {density: 1.5}, sp: {sand: 3}}\n- {sp: {sand: 3}, name: B}  # b\n",
            id="a key that a merge supplies is cleared",
        ),
        pytest.param(
            "a: &a {x: 1, y: 2}\nb:\n  <<: *a\n  x: 5\n",
            Edit(("b", "x"), None),
            "a: &a {x: 1, y: 2}\nb:\n  y: 2\n",
            id="a cleared key does not fall back on the merge",
        ),
        pytest.param(
            "mud:\n  kind: clay\n  # density: 1.3\n\n# Of the hole.\nhole: {diameter_mm: 190}\n",
            Edit(("mud", "density"), "1.1"),
            "mud:\n  kind: clay\n  density: 1.1\n  # density: 1.3\n\n# Of the hole.\nhole: {diameter_mm: 190}\n",
            id="a new key stays above the next section's comment",
        ),
        pytest.param(
            "zones:\n  - name: A\n\n# By Ivanov.\noverrules: []\n",
            Edit(("zones", 1), {"name": "B"}),
            "zones:\n  - name: A\n  - {name: B}\n\n# By Ivanov.\noverrules: []\n",
            id="so does a new item",
        ),
        pytest.param(
            "gamma:\n  clay_chart: [[0,   0],   # clean\n    [0.5, 30],\n    [1, 100]]\nname: A\n",
            Edit(("name",), "B"),
            "gamma:\n  clay_chart: [[0,   0],   # clean\n    [0.5, 30],\n    [1, 100]]\nname: B\n",
            id="a chart is left alone",
        ),
        pytest.param(
            "chart: [\n  [0, 0],  # clean\n  [1, 90]  # shale\n]\n",
            Edit(("chart",), [["0", "5"], ["1", "90"], ["2", "100"]]),
            "chart: [\n  [0, 5],  # clean\n  [1, 90],  # shale\n  [2, 100]\n]\n",
            id="a changed chart keeps its lines",
        ),
        pytest.param(
            "a: 1  # checked\nb: 2  # checked\nc: 3\n",
            Edit(("b",), None),
            "a: 1  # checked\n# checked\nc: 3\n",
            id="a comment stays though its twin does",
        ),
    ],
)
def test_layouts(text, edit, expected):
    assert edited(text, [edit]) == expected


def test_text_that_cannot_take_a_change_is_left_to_an_editor():
    with pytest.raises(InputError, match="Edit its text"):
        edited("- a list\n", [Edit(("mud", "density"), "1.1")])


TYPED = st.text(st.characters(codec="utf-8"), max_size=20) | st.sampled_from(["null", "~", "no", "1,5", "a: b", "*x"])


@settings(max_examples=40)
@given(TYPED)
def test_whatever_is_typed_comes_back_as_that_text(typed):
    edits = [Edit(("overrules", 0), {"reason": typed}), Edit(("tops", f"Top {typed}."), "5")]
    expected = data_of(TEXT) | {"overrules": [{"reason": typed}], "tops": {f"Top {typed}.": "5"}}
    assert data_of(edited(TEXT, edits)) == expected

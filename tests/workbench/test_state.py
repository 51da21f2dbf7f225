"""The well file as the workbench's only state: saving, drafts, tops, fields, and the same run as the command line."""

import os
import shlex
import subprocess

import pytest
import yaml
from runs import PALETKA, command, contents
from serving import Session, serving
from six_beds import BEDS, write_well

import paletka
from paletka.facts.errors import InputError
from paletka.knowledge.base import load_knowledge
from paletka.knowledge.language.style import load_style
from paletka.workbench import bench as bench_module
from paletka.workbench.places import places_of


def field_of(form, key):
    return next(field for group in form["groups"] for field in group["fields"] if field["key"] == key)


def test_the_command_line_on_the_saved_file_writes_the_same_run(logs, tmp_path):
    tables = {
        "tops": "name,depth\nUpper,1000\nLower,1025\n",
        "core": "depth,porosity\n" + "".join(f"{1011 + n},{24 + n % 3}\n" for n in range(8)),
        "survey": "md,inclination,azimuth\n0,0,0\n1100,20,45\n",
    }
    (tmp_path / "tables").mkdir()
    for name, text in tables.items():
        (tmp_path / f"tables/{name}.csv").write_text(text)
    logs.with_suffix(".yaml").write_bytes(
        "# Скважина на учёте, замер раствора\r\nmud: {density: 1.1}\r\n".encode("cp1251")
    )
    with serving(logs, **{name: tmp_path / f"tables/{name}.csv" for name in tables}) as bench:
        bench.query["lang"] = "ru"
        bench.set("saturation.rw_ohm_m", "0,05")
        answer = bench.act("write_run").json()
    saved = logs.with_suffix(".yaml").read_bytes().decode()
    assert saved.startswith("# Скважина на учёте, замер раствора\r\n")
    assert all(f"tables/{name}.csv" in saved for name in tables)
    assert command(*shlex.split(answer["state"]["command"])[1:-1], tmp_path / "again").exit_code == 0
    written = contents(answer["written"])
    assert {"report.html", "zones.csv", "core.csv", "record/paletka.json"} <= written.keys()
    assert written == contents(tmp_path / "again")


def test_a_bad_value_is_refused_and_the_last_good_result_stays(logs):
    with serving(logs) as bench:
        before = bench.set("saturation.rw_ohm_m", "0.05").json()["state"]
        answer = bench.set("saturation.rw_ohm_m", "0")
        assert (answer.status_code, "cannot be 0" in answer.json()["brief"]) == (422, True)
        assert bench.state == before
        bench.query["lang"] = "ru"
        assert "не может быть 0" in bench.set("saturation.rw_ohm_m", "0").json()["brief"]
        assert bench.post("act", action="undo", revision="an earlier one").json()["kind"] == "stale"


def test_the_logs_are_read_again_only_when_they_or_the_choices_about_them_change(logs, monkeypatch):
    readings, read = [], bench_module.read_inputs
    monkeypatch.setattr(bench_module, "read_inputs", lambda *given: readings.append(1) or read(*given))
    with serving(logs) as bench:
        bench.set("mud.density", "1.1")
        assert len(readings) == 1
        bench.set("curves.gamma.shift", "0.5")
        assert len(readings) == 2
        write_well(logs, BEDS[:4])
        assert bench.part("zones")["zones"][0]["base"] < 1041


@pytest.mark.parametrize(("way", "stays", "copied"), [("save_over", "1.1", "1.9"), ("take_from_disk", "1.9", "1.1")])
def test_saving_refuses_a_file_that_changed_on_disk_and_either_way_out_keeps_both(logs, way, stays, copied):
    file = logs.with_suffix(".yaml")
    with serving(logs) as bench:
        bench.set("mud.density", "1.1")
        file.write_text("mud: {density: 1.9}\n")
        assert [bench.act(action).json()["kind"] for action in ("save", "write_run")] == ["changed_on_disk"] * 2
        assert "1.9" in file.read_text()
        state = bench.act(way).json()["state"]
    assert file.read_text() == state["text"] == f"mud: {{density: {stays}}}\n"
    assert file.with_name("one.kept-1.yaml").read_text() == f"mud: {{density: {copied}}}\n"
    assert sorted(contents(logs.parent)) == ["one.csv", "one.kept-1.yaml", "one.yaml"]


def test_a_save_that_fails_leaves_the_old_file_whole(logs, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    logs.with_suffix(".yaml").write_text("mud: {density: 1.9}\n")
    with serving(logs) as bench:
        bench.set("mud.density", "1.1")
        before = contents(logs.parent)
        monkeypatch.setattr(os, "fsync", full)
        assert "cannot be written" in bench.act("save").json()["error"]
        assert contents(logs.parent) == before
        assert "cannot be written" in bench.set("mud.density", "1.2").json()["state"]["draftFailure"]


def test_unsaved_work_outlives_a_killed_server(logs):
    with subprocess.Popen([*PALETKA, "open", logs, "--no-browser"], stdout=subprocess.PIPE, text=True) as process:
        try:
            first = Session(next(line for line in process.stdout if "http://" in line).split()[-1])
            with first.client:
                first.set("mud.density", "1.1")
        finally:
            process.kill()
    logs.with_suffix(".yaml").write_text("mud: {density: 1.9}\n")
    with serving(logs) as bench:
        assert (bench.state["text"], bench.state["recovered"]) == ("mud: {density: 1.1}\n", True)
        assert bench.act("save").json()["kind"] == "changed_on_disk"
        assert bench.act("undo").json()["state"]["text"] == "mud: {density: 1.9}\n"
        bench.set("mud.density", "1.2")
        assert bench.act("save").status_code == 200


def test_an_editors_change_is_taken_up_when_nothing_is_unsaved(logs):
    with serving(logs) as bench:
        logs.with_suffix(".yaml").write_text("mud: {density: heavy}\n")
        assert "line 1" in bench.state["failure"]
        assert bench.act("text", text="mud: {density: 1.5}\n").json()["sheet"]


def test_a_changed_top_leaves_the_rest_to_their_table_and_its_zone_follows_its_name(logs, tmp_path):
    table = tmp_path / "tops.csv"
    table.write_text("name,top,base\n10,1000,1025\n2,1025,1055\n")
    logs.with_suffix(".yaml").write_text("tops: tops.csv\nzones:\n  - {name: 2, mud: {density: 1.3}}\n")
    with serving(logs) as bench:

        def after(**top):
            return yaml.load(bench.act("top", top=top).json()["state"]["text"], yaml.BaseLoader)

        assert after(of="2", depth="1030")["top_changes"] == {"2": "1030"}
        assert [(zone["top"], zone["base"]) for zone in bench.part("zones")["zones"]] == [(1000, 1030), (1030, 1055)]
        assert after(of="2", name="Deep")["zones"][0]["name"] == "Deep"
        assert after(name="Sand", depth="1010")["top_changes"] == {"2": "no", "Deep": ["1030", "1055"], "Sand": "1010"}
        assert "already" in bench.act("top", top={"name": "sand", "depth": "1020"}).json()["error"]
        assert after(of="Deep") == {"tops": "tops.csv", "top_changes": {"2": "no", "Sand": "1010"}}
        bench.act("save")
    table.write_text("name,top\n10,1002\n2,1025\n")
    told = command("interpret", logs, "--well", logs.with_suffix(".yaml"), "--out", tmp_path / "run", "--no-report")
    assert "2 is removed; Sand is added at 1010" in " ".join(told.output.split())
    assert paletka.open_run(tmp_path / "run").zones["top"].tolist() == [1002, 1010]


def settings_by_zone(bench, key):
    return {one["name"]: field_of(bench.part("settings", one["key"]), key)["inForce"] for one in bench.state["scopes"]}


@pytest.mark.parametrize("tops", ["{Main: 1005, Deep: 1045}", "tops.csv"])
def test_both_halves_of_a_split_zone_keep_its_settings(logs, tops):
    logs.with_name("tops.csv").write_text("name,top,base\nMain,1005,1045\nDeep,1045,1060\n")
    zones = "zones:\n- {Name: main, cutoffs: {clay: 21}}\n- {top: 1040, base: 1045, cutoffs: {clay: 22}}\n"
    logs.with_suffix(".yaml").write_text(f"tops: {tops}\ncutoffs: {{clay: 30}}\n{zones}")
    with serving(logs) as bench:
        answer = bench.act("top", top={"name": "Lower", "depth": "1025"}).json()
        assert settings_by_zone(bench, "cutoffs.clay") == {
            "Main": "21 %",
            "Lower": "21–22 %",
            "Deep": "30 %",
            "": "22 %",
        }
        assert answer["remarks"] == ["Lower takes the settings of Main"]
        assert bench.act("top", top={"of": "Lower"}).json()["remarks"] == ["The settings of Lower went with it"]
        assert zones in bench.state["text"]


def test_a_zone_that_is_split_or_renamed_keeps_what_the_field_says_of_it(tmp_path):
    write_well(tmp_path / "a.csv")
    (tmp_path / "field.yaml").write_text(
        "tops: {Main: 1005}\nzones: [{name: Main, cutoffs: {clay: 21}, gamma: {clay_chart: [[0, 0], [1, 90]]}}]\n"
    )
    with serving(tmp_path) as bench:
        bench.act("top", top={"name": "Lower", "depth": "1025"})
        bench.act("top", top={"of": "Main", "name": "Upper"})
        assert settings_by_zone(bench, "cutoffs.clay") == {"Upper": "21 %", "Lower": "21 %"}


def test_a_zone_that_a_fault_repeats_keeps_its_settings_when_a_top_moves(logs):
    logs.with_name("tops.csv").write_text("name,top\nMain,1005\nShale,1020\nMain,1030\n")
    logs.with_suffix(".yaml").write_text(
        "tops: tops.csv\ncutoffs: {clay: 30}\nzones: [{name: Main, cutoffs: {clay: 21}}]"
    )
    with serving(logs) as bench:
        bench.act("top", top={"of": "Shale", "depth": "1021"})
        assert [*settings_by_zone(bench, "cutoffs.clay").values()] == ["21 %", "30 %", "21 %"]


def test_tops_that_the_well_file_lists_are_changed_in_place(logs):
    with serving(logs) as bench:
        changes = ({"name": "B", "depth": "1020"}, {"name": "A", "depth": "1005"}, {"of": "B", "name": "b"})
        assert [bench.act("top", top=top).json()["state"]["text"] for top in changes][
            -1
        ] == "tops:\n  A: 1005\n  b: 1020\n"
        for name in "Ab":
            bench.act("top", top={"of": name})
        assert bench.state["text"] == "tops: no\n"
        assert bench.act("top", top={"name": "C", "depth": "1001"}).json()["state"]["text"] == "tops:\n  C: 1001\n"


def test_the_form_gives_each_value_in_force_and_where_it_came_from(logs):
    logs.with_suffix(".yaml").write_text(
        "cutoffs: {clay: 35}\nzones: [{top: 1010, base: 1020, cutoffs: {clay: 20}, MUD: {kind: Invert}}]"
    )
    with serving(logs) as bench:
        well, zone = bench.part("settings"), bench.part("settings", "zone 0")

    def told(form, key):
        return [field_of(form, key)[name] for name in ("stated", "inForce", "origins")]

    assert told(well, "cutoffs.clay") == ["35", "20–35 %", ["stated for a zone", "stated for the well"]]
    assert told(zone, "cutoffs.clay") == ["20", "20 %", ["stated for a zone"]]
    assert told(zone, "cutoffs.porosity") == ["", "10 %", ["assumed"]]
    assert told(well, "gamma.shale") == ["", "120", ["set by a rule"]]
    assert field_of(zone, "mud.kind")["stated"] == "invert"
    keys = ("saturation.rw_ohm_m", "gamma.clean", "carbon_oxygen.sensitivity", "sp.sand")
    assert [field_of(well, key)["bears"] for key in keys] == [True, True, False, False]


def test_what_the_style_names_for_the_form_is_in_the_rule_base():
    knowledge, style = load_knowledge(), load_style().workbench
    assert {*style.leading, *style.in_force} <= knowledge.fact_of_key.keys()
    assert {*style.in_force.values(), *style.overruled, *style.goals} <= knowledge.facts.keys()
    assert {key.partition(".")[0] for key in knowledge.fact_of_key if "." in key} <= style.groups.keys()


def test_a_field_offers_its_wells_and_each_has_its_own_file_over_the_shared_one(tmp_path):
    field = tmp_path / "field"
    write_well(field / "a.csv")
    write_well(field / "b.csv", top=2000)
    (field / "broken.las").write_text("no logs")
    (field / "field.yaml").write_text("cutoffs: {clay: 35}\n")
    (field / "tops.csv").write_text("well,name,depth\na,Main,1005\nb,Main,2005\n")
    with serving(field) as bench:
        bench.query["well"] = "broken"
        assert bench.state["failure"]
        bench.query["well"] = "b"
        assert field_of(bench.part("settings"), "cutoffs.clay")["origins"] == ["from field.yaml, line 1"]
        assert bench.set("cutoffs.porosity", "12").json()["state"]["tops"] == [{"name": "Main", "depth": 2005}]
        written = bench.act("write_run").json()["written"]
    assert (field / "b.yaml").read_text() == "cutoffs: {porosity: 12}\n"
    (field / "a.csv").unlink()
    command("batch", field, "--out", tmp_path / "runs", "--jobs", 1)
    assert contents(written) == contents(tmp_path / "runs/b")


def test_a_folder_is_one_well_unless_its_files_cannot_be(tmp_path):
    def names():
        return [(place.name, place.well_file.name) for place in places_of([tmp_path / "x"], None, [])]

    write_well(tmp_path / "x/main.csv")
    (tmp_path / "x/sp.csv").write_text("depth,SP\n1000,-20\n1001,-25\n1002,-22\n")
    (tmp_path / "x/photos").mkdir()
    assert names() == [("x", "well.yaml")]
    (tmp_path / "x/sp.csv").unlink()
    write_well(tmp_path / "x/other.csv")
    assert names() == [("main", "main.yaml"), ("other", "other.yaml")]


def test_what_cannot_be_opened_is_said_in_the_terminal(logs):
    with pytest.raises(InputError, match="no such file"):
        command("open", logs.with_name("absent.las"), "--no-browser")
    with serving(logs) as bench, pytest.raises(InputError, match="cannot be used"):
        command("open", logs, "--no-browser", "--port", bench.client.base_url.port)

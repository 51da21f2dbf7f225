"""What happens on the disk meanwhile: files that change, a second workbench, and a folder that takes no draft."""

import errno
import json
import os
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from unittest.mock import Mock

import pandas as pd
import pytest
from runs import command, contents
from serving import Session, serving
from six_beds import write_well

from paletka.workbench.server import Server

OVERLAY = """\
sources: {ours: {en: Our study, citation: Unpublished.}}
facts: {mark: {en: our mark, output: if_known}}
constants: {our_mark: {value: 7, en: our mark, source: ours §1, basis: extension}}
rules:
  - {id: our.mark, when: [density > 0], then: {mark: our_mark}, because: {en: We say so.},
     source: ours §1, basis: extension}
"""
FILES = {
    "tops.csv": ("name,top\nMain,1005\n", "1005", "1015"),
    "survey.csv": ("md,inclination,azimuth\n0,0,0\n1100,20,45\n", "20", "40"),
    "core.csv": ("depth,porosity\n" + "".join(f"{1011 + n},{24 + n % 3}\n" for n in range(8)), "25", "15"),
    "chart.csv": ("index,clay\n0,0\n1,90\n", "90", "70"),
    "layers.csv": ("top,base\n1000,1010\n1010,1020\n", "1020", "1019"),
    "rules.yaml": (OVERLAY, "7", "8"),
}


def rewrite(path, old, new):
    """Its size and its time stay as they were."""
    status = path.stat()
    path.write_text(path.read_text().replace(old, new))
    os.utime(path, ns=(status.st_atime_ns, status.st_mtime_ns))


def test_each_file_that_was_read_is_watched_and_nothing_is_exported_until_the_page_shows_it(logs, tmp_path):
    for name, (text, *_) in FILES.items():
        (tmp_path / name).write_text(text)
    file = logs.with_suffix(".yaml")
    file.write_text("tops: tops.csv\nsurvey: survey.csv\ncore: core.csv\ngamma: {clay_chart: chart.csv}\n")
    options = {"layers": tmp_path / "layers.csv", "rules": tmp_path / "rules.yaml"}
    with serving(logs, **options) as bench:
        for name, (_, old, new) in (
            FILES | {"one.csv": ("", ",120,", ",110,"), "one.yaml": ("", ": c", ":  c")}
        ).items():
            shown = bench.state["revision"]
            rewrite(tmp_path / name, old, new)
            edit = {"action": "edit", "edits": [{"path": ["name"], "value": "A"}]}
            for route, body in (("act", {"action": "write_run"}), ("act", edit), ("pdf", {}), ("ask", {"depth": 1015})):
                answer = bench.post(route, revision=shown, **body)
                assert (answer.status_code, f"changed on disk: {name}" in answer.text) == (409, True), answer.text
        assert bench.part("zones")["zones"][0]["top"] == 1015
        assert bench.set("name", "A").json()["effect"][1] == ["No verdict and no zone's sum changed."]
        written = bench.act("write_run").json()["written"]
    assert pd.read_csv(Path(written, "layers.csv"))["mark"].tolist() == [8, 8]
    flags = [word for option, path in options.items() for word in (f"--{option}", path)]
    command("interpret", logs, "--well", file, *flags, "--out", tmp_path / "again")
    assert contents(written) == contents(tmp_path / "again")


def test_a_file_that_breaks_or_goes_leaves_no_result_until_it_is_back(logs):
    table = logs.with_name("tops.csv")
    table.write_text("name,top\nMain,1005\n")
    with serving(logs, tops=table) as bench:
        bench.set("mud.density", "1.1")
        table.unlink()
        assert "no such file" in bench.state["failure"]
        assert bench.post("pdf").status_code == bench.act("write_run").status_code == 422
        table.write_text("name,top\nMain,1015\n")
        assert (bench.state["tops"][0]["depth"], "1.1" in bench.state["text"]) == (1015, True)


def test_the_files_of_a_field_are_followed_as_they_come_change_and_go(tmp_path):
    write_well(tmp_path / "a.csv")
    write_well(tmp_path / "b.csv")
    with serving(tmp_path) as bench:
        for name, text, tops in (
            ("field.yaml", "tops: {Main: 1005}\n", [1005]),
            ("field.yaml", "tops: {Main: 1006}\n", [1006]),
            ("a.tops.csv", "name,top\nMain,1007\n", [1007]),
            ("a.tops.csv", None, [1006]),
            ("field.yaml", None, []),
        ):
            (tmp_path / name).write_text(text) if text else (tmp_path / name).unlink()
            assert [top["depth"] for top in bench.state["tops"]] == tops
        revision = bench.set("mud.density", "1.1").json()["state"]["revision"]
        bench.act("write_run")
        assert bench.state["revision"] == revision


def test_undoing_past_an_edit_made_on_disk_does_not_let_a_save_erase_it(logs):
    file = logs.with_suffix(".yaml")
    with serving(logs) as bench:
        file.write_text("mud: {density: 1.9}\n")
        bench.act("undo")
        bench.set("cutoffs.clay", "30")
        assert bench.act("save").status_code == 409
    with serving(logs) as bench:
        assert bench.act("write_run").json()["kind"] == "changed_on_disk"
        bench.act("save_over")
        bench.set("cutoffs.clay", "31")
        assert bench.act("save").status_code == 200
    assert file.with_name("one.kept-1.yaml").read_text() == "mud: {density: 1.9}\n"


def test_two_workbenches_on_one_well_keep_their_own_drafts(logs):
    with serving(logs) as first:
        first.set("mud.density", "1.1")
        with serving(logs) as second:
            assert second.state["text"] == ""
            second.set("mud.density", "1.2")
            assert first.state["otherDrafts"] == second.state["otherDrafts"] == 1
            first.act("save")
    with serving(logs) as third:
        assert third.state["text"] == "mud: {density: 1.2}\n"
        assert third.act("save").json()["kind"] == "changed_on_disk"
        third.act("take_from_disk")
    assert sorted(contents(logs.parent)) == ["one.csv", "one.kept-1.yaml", "one.yaml"]


def test_a_draft_of_an_earlier_release_comes_back(logs):
    logs.with_name(".one.yaml.draft").write_text(json.dumps({"began_from": None, "text": "name: A\n"}))
    with serving(logs) as bench:
        bench.act("save")
    assert (logs.with_suffix(".yaml").read_text(), len(contents(logs.parent))) == ("name: A\n", 2)


@pytest.fixture
def stopped_after_an_edit(logs, monkeypatch):
    """What `paletka open` prints, when nothing can be written under a folder. Permissions would not stop root."""

    def printed(read_only):
        opened, run = Path.open, Server.run

        def refusing(path, mode="r", *more, **keys):
            if "x" in mode and path.is_relative_to(read_only):
                raise PermissionError(errno.EACCES, "Permission denied")
            return opened(path, mode, *more, **keys)

        def edit_and_stop(server):
            with ThreadPoolExecutor() as pool:
                pool.submit(run, server)
                session = Session(server.address)
                with session.client:
                    session.set("mud.density", "1.1")
                server.stop()
            raise KeyboardInterrupt

        with monkeypatch.context() as patched:
            patched.setattr(Path, "open", refusing)
            patched.setattr(Server, "run", edit_and_stop)
            patched.setattr("paletka.commands.open.gc", Mock())
            return command("open", logs, "--no-browser").output

    return printed


def test_work_in_a_read_only_folder_is_told_of_and_comes_back(logs, stopped_after_an_edit):
    assert "are not saved. They come back" in stopped_after_an_edit(logs.parent)
    assert [*contents(logs.parent)] == ["one.csv"]
    with serving(logs) as bench:
        assert bench.state["text"] == "mud: {density: 1.1}\n"


def test_work_that_can_be_written_nowhere_is_printed(logs, stopped_after_an_edit):
    assert "copy the text from here:\n\nmud: {density: 1.1}\n" in stopped_after_an_edit(logs.parents[1])

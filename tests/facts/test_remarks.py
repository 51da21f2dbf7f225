"""What the user is told of the input, where it is shown, and in which words."""

import pytest
from log_files import las_text, read
from python_calamine import CalamineWorkbook
from runs import LIMESTONE_10, LIMESTONE_20, command, curves

import paletka
from paletka.explain.wording import Wording
from paletka.facts.errors import did_you_mean
from paletka.facts.places import place_in
from paletka.knowledge.base import load_knowledge
from paletka.run_folder.replay import reopen

WELL = """\
zones:
  - {name: Inside, top: 990, base: 1004}
  - {name: In feet, top: 3285, base: 3300}
overrules:
  - {top: 10, base: 20, lithology: shale, author: A, reason: Core}
"""


def flat(text):
    return " ".join(text.split())


@pytest.fixture
def logs(tmp_path):
    (tmp_path / "logs.csv").write_text(curves(LIMESTONE_10, LIMESTONE_20))
    return tmp_path / "logs.csv"


def test_intervals_outside_the_well_and_overlapping_beds_are_remarked_on_everywhere(tmp_path, logs):
    (tmp_path / "well.yaml").write_text(WELL)
    (tmp_path / "beds.csv").write_text("name,top,base\nA,1000,1005\nB,1004,1008\n")
    run = tmp_path / "run"
    result = command(
        "interpret", logs, "--well", tmp_path / "well.yaml", "--layers", tmp_path / "beds.csv", "--out", run
    )
    book = CalamineWorkbook.from_path(run / "layers.xlsx")
    cells = " ".join(str(row) for name in book.sheet_names for row in book.get_sheet_by_name(name).to_python())
    for shown in (flat(result.output), (run / "report.html").read_text(encoding="utf-8"), cells):
        assert "at 3285–3300 m changes nothing" in shown
        assert "well.yaml, line 5: The overrule at 10–20 m changes nothing" in shown
        assert "990–1004 m changes nothing" not in shown
        assert shown.count("If its depths are in feet") >= 1
        assert "Some layers overlap: A/B" in shown
    assert command("verify", run).exit_code == 0


def test_an_overrule_between_the_layers_of_a_table_is_remarked_on_once(tmp_path):
    (tmp_path / "beds.csv").write_text("top,base,density\n10,12,2.5\n20,22,2.5\n")
    well = {"overrules": [{"top": 14, "base": 16, "lithology": "shale", "author": "A", "reason": "Core"}]}
    run = paletka.interpret(tmp_path / "beds.csv", well).save(tmp_path / "run", report=False)
    notes = [note.en for note in reopen(run)[0].layers.logs.notes if note.code == "idle_interval"]
    assert notes == ["The overrule at 14–16 m changes nothing: it holds no sample, nor the middle of any layer."]


def test_a_file_of_results_is_left_out_for_its_curves_and_not_for_its_depths(tmp_path):
    files = {"dt.las": las_text("DEPT.M DT.US/M", "1 200\n2 210"), "kp.las": las_text("DEPT.M KP.%", "1 10\n2 12")}
    (note,) = (note for note in read(tmp_path, files).notes if note.code == "table_left_out")
    assert (note.file, "holds no logs that Paletka uses" in note.en) == ("kp.las", True)


@pytest.mark.parametrize(
    ("place", "russian"),
    [
        ("line 415, column NPHI", "строка 415, столбец NPHI"),
        ("sheet baseline row 2, row 7, column line 1", "лист baseline row 2, строка 7, столбец line 1"),
        ("row 3 (layer narrow layer), column column", "строка 3 (пласт narrow layer), столбец column"),
        ("frame 60B of file 2, frame 14", "фрейм 60B файла 2, кадр 14"),
        ("section at line 40, line 52", "раздел со строки 40, строка 52"),
    ],
)
def test_a_place_is_translated_and_its_names_are_not(place, russian):
    assert (place_in("ru", place), place_in("en", place)) == (russian, place)


def test_a_note_names_its_column_once():
    wording = Wording(load_knowledge(), "ru")
    assert wording.note("DT: пропуск", "a.las", "line 4, column DT") == "a.las, строка 4, столбец DT: пропуск"
    assert wording.note("У DT нет единицы", "a.las", "column DT") == "a.las: У DT нет единицы"
    assert wording.note("У DTS нет единицы", "a.las", "column DT") == "a.las, столбец DT: У DTS нет единицы"


def test_check_speaks_russian(tmp_path, logs):
    (tmp_path / "b.las").write_text(las_text("DEPT.M GR.GAPI", "1000 20\n1001 -9999\n1002 30"))
    printed = flat(command("check", tmp_path, "--lang", "ru").output)
    for phrase in ("b.las: прочитан как LAS 2.0", "исправлено: GR: необъявленное", "[строка 10]", "Как одна скважина"):
        assert phrase in printed


def test_a_hint_is_relevant_or_short():
    names = [f"rule.{number}.vuggy" for number in range(100)]
    assert did_you_mean("XII", [*names, "group.XII"]) == "Perhaps you meant 'group.XII'"
    assert did_you_mean("vug", names).count("rule.") == 12
    assert did_you_mean("granite", names) == "Check its spelling"


def test_a_rule_is_found_by_the_end_of_its_id():
    assert command("rules", "xii").output == command("rules", "group.XII").output

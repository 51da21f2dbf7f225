import hashlib
import io
import shutil
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from runs import LIMESTONE_10, LIMESTONE_20, command, curves, reseal

import paletka
from paletka.cases import all_cases
from paletka.engine import calls
from paletka.knowledge.language.formulas import registry
from paletka.run_folder import record

TABLE = all_cases()["table-6-1-readings"]
WELL = {"section": "carbonate", "zones": [{"top": 1000, "base": 1004, "name": "Upper", "mud": {"density": 1.1}}]}


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    """A run whose input is gone."""
    place = tmp_path_factory.mktemp("audit")
    (place / "logs.csv").write_text(curves(LIMESTONE_10, LIMESTONE_20))
    result = paletka.interpret(place / "logs.csv", WELL, lang="ru")
    result.save(place / "run", report=False)
    (place / "logs.csv").unlink()
    return result, place / "run"


@pytest.fixture
def run(made, tmp_path, monkeypatch):
    monkeypatch.setattr("paletka.run_folder.verify.MOST_CHAINED", 2)
    return shutil.copytree(made[1], tmp_path / "run")


def edit(path, old, new):
    assert old.encode() in path.read_bytes()
    path.write_bytes(path.read_bytes().replace(old.encode(), new.encode(), 1))


def set_cell(path, row, column, change):
    table = pd.read_csv(path, dtype=str, keep_default_na=False)
    table.loc[row, column] = change(table.loc[row, column])
    table.to_csv(path, index=False, lineterminator="\n")


def assert_fails(run, *phrases):
    result = command("verify", run)
    assert result.exit_code == 1
    assert all(phrase in result.output for phrase in phrases), result.output


def test_a_run_opens_and_explains_from_its_record_alone(made, run):
    for path in run.glob("*.*"):
        path.unlink()
    opened, result = paletka.open_run(run), made[0]
    assert opened.layers.equals(result.layers)
    assert opened.samples.equals(result.samples)
    assert opened.explain(2).to_json() == result.explain(2).to_json()
    assert opened.explain(depth=1001).text(proof=True) == result.explain(depth=1001).text(proof=True)


def test_a_table_of_layers_and_its_readings_are_recorded(tmp_path):
    beds = pd.DataFrame({"layer": ["a", "b"], "top": [1000, 1005], "base": [1003, 1007], "mudcake": [1, 0]})
    result = paletka.interpret(pd.read_csv(io.StringIO(curves(LIMESTONE_10, LIMESTONE_20))), layers=beds)
    assert (
        paletka.open_run(result.save(tmp_path / "run", report=False)).explain("b").to_json()
        == result.explain("b").to_json()
    )


def test_verify_passes_an_untouched_run_and_shows_its_digests(run):
    (run / "notes.txt").write_text("mine")
    result = command("verify", run)
    assert result.exit_code == 0
    assert hashlib.sha256(curves(LIMESTONE_10, LIMESTONE_20).encode()).hexdigest() in result.output
    assert hashlib.sha256((run / "record/rules.json").read_bytes()).hexdigest() in result.output


@pytest.mark.parametrize("resealed", [False, True])
def test_verify_names_an_edited_cell(run, resealed):
    set_cell(run / "layers.csv", 1, "lithology", lambda _: "dolomite")
    if resealed:
        reseal(run)
    assert_fails(run, "layers.csv, line 3 (layer 2): lithology is 'dolomite', and the replay gives 'limestone'")


def test_verify_names_an_edited_summary_even_if_resealed(run):
    set_cell(run / "layers.csv", 0, "summary", lambda _: "Oil.")
    reseal(run)
    assert_fails(run, "layers.csv, line 2 (layer 1): summary is 'Oil.'")


def test_a_last_digit_may_differ_only_in_a_file_that_was_written_so(run):
    set_cell(run / "samples.csv", 3, "porosity", lambda cell: f"{float(cell) + 0.01:.2f}")
    assert_fails(run, "samples.csv, line 5 (depth 1000.6): porosity")
    reseal(run)
    assert command("verify", run).exit_code == 0
    set_cell(run / "samples.csv", 3, "porosity", lambda cell: f"{float(cell) + 0.01:.2f}")
    reseal(run)
    assert_fails(run, "samples.csv, line 5")


@pytest.mark.parametrize(
    ("name", "spoil", "phrase"),
    [
        ("layers.csv", lambda data: data[: data.rindex(b"\n2,") + 1], "layer 2: the row is missing"),
        ("layers.csv", lambda data: data + b"3,1,2\n", "line 4: the replay has no such row"),
        ("layers.csv", lambda data: data.replace(b"\n", b"\r\n"), "layers.csv was changed"),
        ("layers.csv", lambda data: b"", "the column layer is missing"),
        ("samples.las", lambda data: data.replace(b"NULL. -999.25", b"NULL. 0"), "samples.las, line 8"),
        ("layers.xlsx", lambda data: data + b" ", "layers.xlsx was changed"),
        ("samples.csv", None, "samples.csv is missing"),
    ],
)
def test_verify_names_a_spoilt_file(run, name, spoil, phrase):
    (run / name).write_bytes(spoil((run / name).read_bytes())) if spoil else (run / name).unlink()
    assert_fails(run, phrase)


@pytest.mark.parametrize(
    ("name", "spoil"),
    [
        ("record/paletka.json", lambda data: data.replace(b"Upper", b"Lower")),
        ("record/paletka.json", lambda data: data[:200]),
        ("record/paletka.json", lambda data: b"[]"),
        ("record/rules.json", lambda data: data.replace(b"2.71", b"2.72")),
        ("record/arrays.npz", lambda data: data[:-50]),
        ("record/arrays.npz", None),
    ],
)
def test_a_damaged_record_neither_verifies_nor_opens(run, name, spoil):
    (run / name).write_bytes(spoil((run / name).read_bytes())) if spoil else (run / name).unlink()
    assert_fails(run, name)
    with pytest.raises(paletka.InputError, match="Restore the run") as refusal:
        paletka.open_run(run)
    assert refusal.value.place == name


def test_a_resealed_change_of_the_inputs_shows_in_the_replay(run):
    arrays = dict(np.load(run / "record/arrays.npz"))
    arrays["input/logs/values/density"][7] += 0.004
    np.savez(run / "record/arrays.npz", **arrays)
    reseal(run)
    assert_fails(run, "the replay differs from the record: at depth 1001.4")


def test_a_pickle_in_the_record_is_not_loaded(run):
    np.savez(run / "record/arrays.npz", trap=np.array([print], dtype=object))
    reseal(run)
    with pytest.raises(paletka.InputError, match="damaged"):
        paletka.open_run(run)


def test_a_newer_format_and_a_folder_that_is_no_run_are_refused(run, tmp_path):
    edit(run / "record/paletka.json", '"format": 3', '"format": 4')
    for folder, problem in ((run, "Install a newer"), (tmp_path, "not a run folder"), (run / "x", "no such folder")):
        with pytest.raises(paletka.InputError, match=problem):
            command("verify", folder)


def test_a_run_opens_with_its_own_rules_whatever_the_built_in_ones_become(made, run, monkeypatch):
    monkeypatch.setattr("paletka.api.load_knowledge", None)
    assert paletka.open_run(run).layers.equals(made[0].layers)


def test_a_result_that_this_program_no_longer_gives_is_not_explained(run, monkeypatch):
    formula = registry()["neutron_chart_share"]
    monkeypatch.setitem(
        registry(), "neutron_chart_share", replace(formula, function=lambda *a: formula.function(*a) + 0.01)
    )
    monkeypatch.setattr(record, "_compiled", record._compiled.__wrapped__)
    with pytest.raises(paletka.InputError, match=r"does not give the result .* at depth 1000, kp\d is"):
        paletka.open_run(run)
    assert_fails(run, "the replay differs from the record")


def test_another_machines_last_bits_do_not_matter(run, monkeypatch):
    apply = calls.apply

    def rounding_otherwise(*call):
        result = apply(*call)
        return result if isinstance(result, dict) else result * (1 + 2**-50)

    monkeypatch.setattr(calls, "apply", rounding_otherwise)
    assert command("verify", run).exit_code == 0


def test_a_formula_that_the_run_used_and_this_program_lacks_is_named(run):
    path = run / "record/rules.json"
    path.write_bytes(path.read_bytes().replace(b"neutron_chart_share(", b"future_formula("))
    reseal(run)
    with pytest.raises(paletka.InputError, match=r"no formula 'future_formula'.*Open the run with"):
        paletka.open_run(run)


def test_a_rule_base_that_this_program_cannot_compile_is_named(run):
    edit(run / "record/rules.json", '"dt is known"', '"dt is foreseen"')
    reseal(run, program="9.0")
    with pytest.raises(paletka.InputError, match=r"is not a premise.*Open the run with Paletka 9\.0"):
        paletka.open_run(run)


class TestDiff:
    @pytest.fixture
    def diff(self, case_result, tmp_path):
        def against(source=TABLE.files, **options):
            first = case_result("table-6-1-readings").save(tmp_path / "a", report=False)
            second = paletka.interpret(source, TABLE.well, **options).save(tmp_path / "b", report=False)
            result = command("diff", first, second)
            assert result.exit_code == 0
            return result.output

        return against

    def test_the_same_run_in_another_language_has_no_change(self, diff):
        assert diff(lang="ru").endswith(
            "Files: the same\nWell file: the same\nRule base: the same\n\nNo verdict changed.\n"
        )

    def test_a_changed_reading_is_where_they_part(self, diff, tmp_path):
        (tmp_path / "input.csv").write_text(TABLE.files[0].read_text().replace("1293.8,2.83", "1293.8,2.70"))
        output = diff(tmp_path / "input.csv")
        assert "Files: input.csv (changed)" in output
        assert "Layer 12, 1291.8–1293.8 m\n" in output
        assert "They part at density: 2.83 (given) → 2.7 (given)\n\nThe verdict changed in 1 of 15 layers." in output

    @pytest.mark.parametrize(
        ("overlay", "parting"),
        [
            ("disable: [group.X]", "group: X (rule group.X) → unknown"),
            ("constants: {dolomite_edge: {value: 3, source: paletka, basis: extension}}", "dolomite_edge: 1.43 → 3"),
        ],
    )
    def test_a_changed_rule_base_is_where_they_part(self, diff, tmp_path, overlay, parting):
        (tmp_path / "ours.yaml").write_text(overlay)
        output = diff(rules=tmp_path / "ours.yaml")
        assert f"They part at {parting}" in output
        assert output.count("\nLayer ") == output.count("They part at") > 0

    def test_layers_are_matched_by_depth(self, diff, tmp_path):
        lines = TABLE.files[0].read_text().splitlines()
        (tmp_path / "input.csv").write_text("\n".join([lines[0], *lines[2:]]))
        assert "Layers only in the first run: 1.\nNo verdict changed where" in diff(tmp_path / "input.csv")

    def test_samples_are_counted(self, run, tmp_path):
        (tmp_path / "logs.csv").write_text(curves(LIMESTONE_10, (2.40, 240, 18)))
        other = paletka.interpret(tmp_path / "logs.csv", WELL).save(tmp_path / "b", report=False)
        assert "changed in 1 of 2 layers, and at 20 of 40 shared depths" in command("diff", run, other).output

    def test_an_edited_table_is_pointed_out(self, made, run):
        set_cell(run / "layers.csv", 0, "lithology", lambda cell: "dolomite")
        output = command("diff", made[1], run).output
        assert f"In {run}, layers.csv differs from the record" in output
        assert (f"paletka verify {run}" in output, output.count("from the record")) == (True, 1)

    def test_layers_that_were_cut_anew_are_said_to_be(self, run, tmp_path):
        (tmp_path / "logs.csv").write_text(curves(LIMESTONE_10, LIMESTONE_20))
        tops = pd.DataFrame({"name": ["A", "B"], "top": [1000, 1006]})
        other = paletka.interpret(tmp_path / "logs.csv", WELL, layers=tops).save(tmp_path / "b", report=False)
        output = command("diff", run, other).output
        assert ("The layers' bounds differ." in output, "part at depth" in output) == (True, False)

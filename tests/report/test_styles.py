"""Each method says how it is shown, and `explain/` names no rock, fluid or log."""

import ast
import re
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

import paletka
from paletka.cases import all_cases
from paletka.explain.figures import curve_tracks, log_sheet
from paletka.explain.figures.symbols import rock
from paletka.explain.wording import Wording
from paletka.knowledge.base import load_knowledge
from paletka.knowledge.language import style
from paletka.knowledge.language.errors import KnowledgeError
from paletka.knowledge.language.style import Prediction, load_style
from paletka.knowledge.language.syntax import Parser
from paletka.knowledge.retired.editions import released

EXPLAIN = Path(__file__).parents[2] / "explain"
GEOLOGY = re.compile(
    r"(?<![a-zа-я])(?:"
    r"limestone|dolomit|calci|calcar|carbonate|marl|chert|basement|sand|silt|shal[ey]|clay|anhydrit|gyps|salt|coal|"
    r"quartz|silica|kaolin|illit|vug|gas\b|oil|water|saturat|neutron|density|sonic|slowness|gamma|caliper|resistiv|"
    r"kp[\d{$\\]|lith[\d{$\\]|"
    r"известн[яо]к|доломит|карбонат|мергел|песчан|глин|ангидрит|гипс|каверн|газ|нефт|плотност|ггк|нк\b|гк\b"
    r")",
    re.IGNORECASE,
)


def without_comments(path):
    """Comments may give examples. An import may name a method's folder."""
    text = path.read_text(encoding="utf-8")
    if path.suffix != ".py":
        return re.sub(r"/\*.*?\*/|^\s*// [^\n]*", "", text, flags=re.DOTALL | re.MULTILINE)
    tree = ast.parse(text)
    for node in ast.walk(tree):
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
            node.value.value = ""
        elif isinstance(node, ast.ImportFrom):
            node.module = "module"
    return ast.unparse(tree)


def test_explain_names_no_rock_fluid_or_log():
    paths = [path for path in EXPLAIN.rglob("*.*") if path.suffix in (".py", ".js", ".css", ".j2", ".yaml")]
    found = {str(path.relative_to(EXPLAIN)): GEOLOGY.findall(without_comments(path)) for path in paths}
    assert len(found) > 50
    assert {path: words for path, words in found.items() if words} == {}


def test_the_guard_sees_a_name_and_a_string_but_no_comment(tmp_path):
    (tmp_path / "a.py").write_text('"""Shale."""\nvug_porosity = f"lith{1}"  # salt\n')
    (tmp_path / "a.js").write_text('// Shale.\nconst first = ["gas"]; /** salt */\n')
    assert GEOLOGY.findall(without_comments(tmp_path / "a.py")) == ["vug", "lith{"]
    assert GEOLOGY.findall(without_comments(tmp_path / "a.js")) == ["gas"]


def test_each_rock_and_admixture_has_a_pattern_and_no_two_rocks_share_one():
    facts, rocks = load_knowledge().facts, load_style().rocks
    words = {*facts["lithology"].values, *facts["admixture"].values}
    assert {word for word in words if rock(word) == rock("no such rock")} == set()
    assert len({rock(word).strokes for word in rocks}) == len({rock(word).colour for word in rocks}) == len(rocks)


def test_a_prediction_is_drawn_over_its_log_on_the_same_scale(monkeypatch, tmp_path):
    (tmp_path / "ours.yaml").write_text(
        "facts: {our_density: {en: predicted density, unit: g/cm³, decimals: 2, output: always}}\n"
        "rules: [{id: ours, then: {our_density: 2.5}, because: {en: So.}, source: paletka, basis: extension}]\n"
    )
    pen = Prediction(en="Predicted", colour="black", over=["density_relative", "density"])
    styled = load_style().model_copy(update={"predictions": {"our_density": pen}})
    monkeypatch.setattr(curve_tracks, "load_style", lambda: styled)
    result = paletka.interpret(all_cases()["modelled-well"].files, rules=tmp_path / "ours.yaml")
    sheet = log_sheet.log_sheet(result._run, result._layer_columns, Wording(result._run.knowledge, "en"))
    tracks = [{trace.name: trace for trace in track.traces} for track in (*sheet.logs, *sheet.results)]
    (track,) = (track for track in tracks if "our_density" in track)
    assert track["our_density"].scale == track["density"].scale == (1.95, 2.95)
    assert set(track["our_density"].values) == {2.5}


@pytest.mark.parametrize(("scale", "drawn"), [("limestone", True), ("sandstone", False)])
def test_the_predicted_neutron_is_drawn_only_over_a_curve_on_its_scale(scale, drawn):
    bed = {"top": [1000], "base": [1003], "density": [2.45], "dt": [225], "neutron": [15]}
    result = paletka.interpret(pd.DataFrame(bed), {"neutron": {"scale": scale}})
    sheet = log_sheet.log_sheet(result._run, result._layer_columns, Wording(result._run.knowledge, "en"))
    assert {"density_model", "dt_model"} <= {trace.name for track in sheet.logs for trace in track.traces}
    names = {trace.name for track in (*sheet.logs, *sheet.results) for trace in track.traces}
    assert ("neutron_model" in names) == drawn


def test_what_the_styles_name_is_in_the_rule_base():
    """A stored run may lack a fact, so a slip in a style would otherwise pass in silence."""
    knowledge, styles = load_knowledge(), load_style()
    parser = Parser(knowledge.facts, knowledge.constants, None)
    settings = {fact.setting: fact for fact in knowledge.facts.values()}
    lists = [pen.when for pen in styles.predictions.values()]
    tracks = [*styles.logs.values(), *styles.results.values()]
    lists += [part.when for track in tracks for part in (*track.shades, *track.pairings)]
    lists += [track.unclipped for track in tracks]
    pens = [(name, pen) for track in tracks for name, pen in track.curves.items()]
    named = {
        *styles.parameters,
        *styles.flags,
        *(fact for name, pen in pens for fact in (name, pen.error or name, *pen.over)),
    }
    assert named - knowledge.facts.keys() == {"verdict_grains"} <= released(2).facts.keys()
    assert all(flag.fills.keys() <= knowledge.facts[name].values.keys() for name, flag in styles.flags.items())
    filled = {shade.fill for track in tracks for shade in track.shades}
    assert filled.union(*(flag.fills.values() for flag in styles.flags.values())) <= styles.fills.keys()
    for question in styles.questions.values():
        lists += [question.doubt, *question.among]
        assert "{depths}" in question.en
        assert "{depths}" in question.ru
        assert all(answer.ru and answer.value in settings[answer.key].values for answer in question.answers)
    assert all(parser.premise(premise) for premises in lists for premise in premises)
    listed = {*styles.weighing.model_dump().values(), *styles.modelled, *styles.folded, *styles.workings}
    listed |= {*styles.least_change, *styles.least_share, *styles.workbench.in_force.values()}
    assert listed - knowledge.facts.keys() == {"rival_trial"} <= released(2).facts.keys()
    assert {*styles.workbench.leading, *styles.workbench.in_force} <= settings.keys()


def test_two_methods_cannot_style_one_thing(monkeypatch, tmp_path):
    for method in ("one", "two"):
        (tmp_path / method).mkdir()
        (tmp_path / method / "style.yaml").write_text("rocks: {flint: {colour: '#000000'}}")
    monkeypatch.setattr(style, "METHODS", tmp_path)
    with pytest.raises(KnowledgeError, match=r"two/style\.yaml"):
        load_style.__wrapped__()


def test_loading_the_rules_reads_no_style():
    code = "import sys; from paletka.knowledge.base import *; load_knowledge(); print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert "paletka.knowledge.methods.carbonate.grids" in modules
    assert "paletka.knowledge.language.style" not in modules

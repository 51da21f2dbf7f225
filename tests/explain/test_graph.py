"""The provenance graph, held to what an auditor needs of it."""

import json
import re

import networkx as nx
import numpy as np
import pytest
from prov.model import ProvActivity, ProvAgent, ProvDocument, ProvEntity
from rule_cover import is_spoken, rows_showing

import paletka
from paletka.cases import all_cases
from paletka.knowledge.language.equations import parse_equation
from paletka.knowledge.language.formulas import registry

LEAVES = {"constant", "cell", "setting", "assumption", "position", "note"}


def explanations(result):
    """A layer's for each reading and set of limits that the case has, and for curves two samples' too."""
    inference = result._run.layers.inference
    unlike = result.layers.assign(reading=inference.words("reading")).drop_duplicates(["reading", "limits"])
    yield from (result.explain(layer) for layer in unlike["layer"])
    if result.samples is not None:
        yield from (result.explain(depth=depth) for depth in result.samples["depth"][:: len(result.samples) // 2 + 1])


def as_argument(data, value, words):
    if words:
        value = None if value is None else words.index(value)
    if isinstance(value, dict):
        return {column: np.array(cells, dtype=float) for column, cells in value.items()}
    return value if data["kind"] == "constant" else np.array([value], dtype=float)


def recompute(graph, node, done):
    """A node's value from the leaves under it. No stored value of a fact is read."""
    if node not in done:
        done[node] = _recompute(graph, node, done)
    return done[node]


def _recompute(graph, node, done):
    data = graph.nodes[node]
    if data["kind"] in LEAVES:
        return data["value"]
    if data["kind"] == "formula":
        value, words = run_formula(graph, data, done), data.get("words", {}).get(data["name"])
        return words[int(value)] if words and value is not None else value
    grounds = [ground for ground in graph[node] if not ground.startswith("rule:")]
    action = data.get("action")
    if action is None:
        return recompute(graph, grounds[0], done) if grounds else None
    if selection := re.fullmatch(r"(\w+) of (\w+)", action):
        chosen = f"fact:{recompute(graph, f'fact:{selection[2]}', done)}.{selection[1]}"
        return recompute(graph, chosen, done) if chosen in graph else None
    if grounds:
        return recompute(graph, grounds[0], done)
    return None if action == "unknown" else action if isinstance(data["value"], str) else float(action)


def run_formula(graph, data, done):
    arguments = []
    for argument in data["arguments"]:
        if not isinstance(argument, str):
            arguments.append(argument)
        elif (ground := graph.nodes[argument])["kind"] == "series":
            arguments.append(ground["values"])
        else:
            words = data.get("words", {}).get(ground["name"])
            arguments.append(as_argument(ground, recompute(graph, argument, done), words))
    formula = parse_equation(data["equation"]) if "equation" in data else registry()[data["formula"]]
    with np.errstate(all="ignore"):
        try:
            result = formula.function(*arguments)
        except (IndexError, TypeError):
            # A table that is unknown leaves the result unknown.
            assert any(isinstance(a, str) and done.get(a, 0) is None for a in data["arguments"])
            return None
    if isinstance(result, dict):
        return {column: cells.tolist() for column, cells in result.items()}
    result = np.atleast_1d(np.asarray(result, dtype=float))
    rows = result[slice(*data["rows"])] if "rows" in data and len(result) > 1 else result
    known = np.ma.masked_invalid(rows).mean(axis=0).filled(np.nan) if rows.ndim > 1 else rows[np.isfinite(rows)]
    return known.tolist() if rows.ndim > 1 else float(known.mean()) if known.size else None


@pytest.mark.parametrize("name", all_cases())
def test_each_number_of_a_verdict_is_recomputed_from_the_graph_alone(name, case_result):
    recomputed = 0
    for explanation in explanations(case_result(name)):
        graph, done = explanation.graph, {}
        assert nx.is_directed_acyclic_graph(graph)
        for node in graph["verdict:"]:
            if isinstance(value := graph.nodes[node].get("value"), float):
                assert recompute(graph, node, done) == pytest.approx(value, abs=1e-9), node
                recomputed += 1
        for _, data in graph.nodes(data=True):
            if data["kind"] in ("constant", "assumption", "rule"):
                assert data["source"]
                assert data["basis"] in ("published", "reconstructed", "extension")
            if data["kind"] in ("cell", "setting"):
                assert data["file"]
    assert recomputed


def test_a_changed_leaf_changes_what_is_recomputed(case_result):
    graph = case_result("table-6-1-readings").explain(4).graph.copy()
    solved = graph.nodes["fact:porosity"]["value"]
    graph.nodes["cell:density"]["value"] = 2.336
    # Sandstone from density alone: (2.67 − 2.336) / 1.67.
    assert recompute(graph, "fact:manual_porosity", {}) == pytest.approx(20, abs=0.3)
    assert recompute(graph, "fact:porosity", {}) < solved - 1


def test_prov_loads_and_holds_the_rules_the_cells_and_the_files_hash(case_result):
    explanation = case_result("table-6-1-readings").explain(14)
    document = ProvDocument.deserialize(content=explanation.to_prov(), format="json")
    activities, entities = (
        {"/".join(record.identifier.localpart.split("/")[-2:]): record for record in document.get_records(kind)}
        for kind in (ProvActivity, ProvEntity)
    )
    assert {"rule/group.XII", "formula/kp1"} <= activities.keys()
    assert entities["cell/density"].value == {2.33}
    assert re.fullmatch("[0-9a-f]{64}", *entities["file/input.csv"].get_attribute("paletka:sha256"))
    assert "Golovatskaya" in entities["source/golovatskaya1984"].label
    assert len(list(document.get_records(ProvAgent))) == 1


def test_prov_exports_of_other_rows_and_runs_merge_without_mixing_their_values(case_result, tmp_path):
    table, case = case_result("table-6-1-readings"), all_cases()["table-6-1-readings"]
    (tmp_path / "input.csv").write_text(case.files[0].read_text().replace("1310.0,2.33", "1310.0,2.35"))
    other = paletka.interpret(tmp_path / "input.csv", case.well)
    reopened = paletka.open_run(table.save(tmp_path / "run", report=False))
    merged = ProvDocument()
    for explanation in (table.explain(14), table.explain(12), other.explain(14), reopened.explain(14)):
        merged.update(ProvDocument.deserialize(content=explanation.to_prov(), format="json"))
    entities = list(merged.unified().get_records(ProvEntity))

    def values(ending, attribute):
        found = (entity for entity in entities if entity.identifier.localpart.endswith(ending))
        return sorted(list(entity.get_attribute(attribute)) for entity in found)

    assert values("/cell/density", "prov:value") == [[2.33], [2.35], [2.83]]
    assert [len(digests) for digests in values("/file/input.csv", "paletka:sha256")] == [1, 1]


def test_dot_has_every_node_and_edge_and_keeps_a_name_as_text(tmp_path):
    (tmp_path / "beds.csv").write_text('layer,top,base,density,neutron,dt\n"a""\\b",1,2,2.54,10,200\n')
    explanation = paletka.interpret(tmp_path / "beds.csv").explain('a"\\b')
    string = r'"(?:[^"\\]|\\.)*"'
    lines = explanation.to_dot().splitlines()[3:-1]
    nodes = [line for line in lines if re.fullmatch(rf"  {string} \[label={string}, [\w=, ]+\];", line)]
    edges = [line for line in lines if re.fullmatch(rf"  {string} -> {string};", line)]
    assert (len(nodes), len(edges)) == (len(explanation.graph), len(explanation.graph.edges))
    assert len(nodes) + len(edges) == len(lines)


@pytest.mark.parametrize("name", all_cases())
@pytest.mark.parametrize("lang", ["en", "ru"])
def test_every_case_is_told_with_no_gap_in_its_words(name, lang, case_result):
    result = case_result(name)
    for layer in result.layers["layer"].iloc[rows_showing(is_spoken, case_result)[name]]:
        explanation = result.explain(layer, lang=lang)
        assert not re.search(r"[{}]|\bnan\b|None", explanation.text())
    assert json.loads(explanation.to_json())["verdict"]["status"]
    assert len(explanation.text(proof=True)) > len(explanation.text())

"""Each fault of experta 1.9.4 that the shell contains."""

import ast
import inspect
import os
import subprocess
import sys

from paletka.engine import experta_shell
from paletka.engine.experta_shell import Production, Shell

TIES = """
from paletka.engine.experta_shell import Production, Shell
top = [Production(f"top{n}", ("p",), 1) for n in (5, 2, 7, 0, 3, 6, 1, 4)]
low = [Production(f"low{n}", ("p",), 0) for n in range(8)]
print(*Shell(low + top).fire(["p"]))
"""


def python(code, **environment):
    command = [sys.executable, "-c", code]
    return subprocess.run(command, env=os.environ | environment, capture_output=True, text=True, check=True)


def test_importing_leaves_collections_and_logging_as_they_were():
    done = python(
        "import collections, logging, paletka.engine.experta_shell\n"
        "print(hasattr(collections, 'Mapping'), logging.getLogger().handlers)"
    )
    assert done.stdout == "False []\n"


def test_an_application_that_logs_everything_hears_nothing():
    assert python("import logging; logging.basicConfig(level=0)" + TIES).stderr == ""


def test_ties_fire_in_id_order_and_cancelled_rules_never_fire_in_any_process():
    outputs = {python(TIES, PYTHONHASHSEED=str(seed)).stdout for seed in range(4)}
    assert outputs == {"top0 top1 top2 top3 top4 top5 top6 top7\n"}


def test_a_rule_fires_once_and_only_with_all_its_premises():
    shell = Shell([Production("both", ("p", "q"), 1), Production("fallback", (), 0)])
    assert shell.fire(["p", "q", "r"]) == ("both",)
    assert shell.fire(["q"]) == ("fallback",)
    assert shell.fire([]) == ("fallback",)


def test_the_elements_that_misbehave_are_not_imported():
    nodes = ast.walk(ast.parse(inspect.getsource(experta_shell)))
    imported = {a.name for n in nodes if isinstance(n, ast.ImportFrom) and n.module == "experta" for a in n.names}
    assert "NOT" in imported
    assert imported.isdisjoint({"EXISTS", "OR", "TEST", "FORALL"})

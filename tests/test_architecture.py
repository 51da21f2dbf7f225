"""Which folder may import which, and what the public API is."""

import ast
import subprocess
import sys
from importlib.util import resolve_name
from pathlib import Path

import pytest

import paletka

ROOT = Path(__file__).parent.parent
MAY_IMPORT = {
    "facts": set(),
    "knowledge": set(),
    "cases": set(),
    "engine": {"facts", "knowledge"},
    "explain": {"facts", "knowledge", "engine"},
}


def imports_of(path):
    package = ".".join(("paletka", *path.relative_to(ROOT).parts[:-1]))
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("folder", MAY_IMPORT)
def test_a_folder_imports_only_those_below_it(folder):
    names = [name.split(".") for path in (ROOT / folder).rglob("*.py") for name in imports_of(path)]
    assert names
    assert {".".join(name[1:2]) for name in names if name[0] == "paletka"} <= MAY_IMPORT[folder] | {folder}


def test_one_module_imports_experta():
    paths = [path for folder in MAY_IMPORT for path in (ROOT / folder).rglob("*.py")]
    assert [p.name for p in paths if any(name.startswith("experta") for name in imports_of(p))] == ["experta_shell.py"]


def test_every_public_name_resolves():
    assert all(getattr(paletka, name) for name in paletka.__all__)


def test_help_imports_nothing_heavy():
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "paletka", "--help"], capture_output=True, text=True
    )
    imported = {line.split("|")[-1].strip().split(".")[0] for line in done.stderr.splitlines()}
    assert "typer" in imported
    assert imported.isdisjoint({"numpy", "pandas", "scipy", "networkx", "pydantic", "experta", "matplotlib", "yaml"})

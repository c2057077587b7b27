"""Data moves one way, and so do imports."""

import ast
import re
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest

from boundwalk.solvers.registry import PROBLEMS

ROOT = Path(__file__).parents[1]
# Each layer may import from those before it only.
LAYERS = [
    "solvers",
    "components/drawing",
    "components/editing",
    "components/scenes",
    "components/problems",
    "components/lessons",
    "components/export",
    "components/jobs",
    "components/workbench",
    "pages",
]


def module_name(file):
    return ".".join(["boundwalk", *file.with_suffix("").parts]).removesuffix(".__init__")


def imported_names(node):
    """Yields what a piece of code imports when it runs, inside functions too."""
    if isinstance(node, ast.Import):
        yield from (alias.name for alias in node.names)
    elif isinstance(node, ast.ImportFrom):
        yield from (f"{node.module}.{alias.name}" for alias in node.names)
    elif not (isinstance(node, ast.If) and getattr(node.test, "id", "") == "TYPE_CHECKING"):
        for child in ast.iter_child_nodes(node):
            yield from imported_names(child)


IMPORTS = {
    path.relative_to(ROOT): list(imported_names(ast.parse(path.read_text(encoding="utf-8"))))
    for folder in ("solvers", "components", "pages")
    for path in sorted((ROOT / folder).rglob("*.py"))
}


def is_within(name, *packages):
    return any(f"{name}.".startswith(f"{package}.") for package in packages)


def offenders(folder, *forbidden):
    return [
        f"{file}: {name}"
        for file, names in IMPORTS.items()
        for name in names
        if file.is_relative_to(folder) and is_within(name, *forbidden)
    ]


@pytest.mark.parametrize("layer", LAYERS[:-1])
def test_no_layer_imports_a_later_one(layer):
    later = [module_name(Path(name)) for name in LAYERS[LAYERS.index(layer) + 1 :]]
    assert offenders(layer, *later, "boundwalk.cli", "tests", "benchmarks") == []


def test_no_modules_import_each_other_in_a_circle():
    modules = {module_name(file): names for file, names in IMPORTS.items()}
    graph = nx.DiGraph()
    for module, names in modules.items():
        graph.add_edges_from((module, name if name in modules else name.rpartition(".")[0]) for name in names)
    assert next(nx.simple_cycles(graph), None) is None


def test_every_module_of_the_interface_is_in_a_layer_that_the_architecture_lists():
    homes = {"/".join(file.parts[:2]) for file in IMPORTS if file.is_relative_to("components")}
    assert homes - {"components/__init__.py"} == {name for name in LAYERS if name.startswith("components/")}
    architecture = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    rows = [architecture.index(f"`{layer}/` |") for layer in LAYERS]
    assert rows == sorted(rows)


def test_the_package_has_one_spelling():
    assert offenders(".", "solvers", "components", "cli") == []


@pytest.mark.parametrize("names", [("solvers", "boundwalk.solvers"), ("boundwalk.solvers", "solvers")])
def test_in_a_checkout_the_short_names_give_the_same_modules(names):
    script = """
import sys
from importlib import import_module
for inner in ("", ".design.connectivity"):
    assert import_module(sys.argv[1] + inner) is import_module(sys.argv[2] + inner)
from components.scenes.question import Choice
print(Choice.__module__)
"""
    printed = subprocess.check_output([sys.executable, "-c", script, *names], cwd=ROOT, text=True)
    assert printed.strip() == "boundwalk.components.scenes.question"


def test_solvers_know_no_interface():
    assert offenders("solvers", "streamlit", "plotly", "pyvis") == []


@pytest.mark.parametrize("problem", PROBLEMS)
def test_the_problems_do_not_know_each_other(problem):
    others = set(PROBLEMS) - {problem}
    assert offenders(f"solvers/{problem}", *(f"boundwalk.solvers.{other}" for other in others)) == []


@pytest.mark.parametrize("problem", PROBLEMS)
def test_narration_depends_on_the_algorithms_and_never_the_reverse(problem):
    files = [file for file in IMPORTS if file.is_relative_to(f"solvers/{problem}")]
    narrating = [file for file in files if file.stem.endswith(("narration", "events"))]
    declaring = [file for file in files if file.stem in ("method", "running", "series", "problem")]
    forbidden = ["boundwalk.solvers.events", *map(module_name, narrating + declaring)]
    for file in set(files) - {*narrating, *declaring}:
        assert offenders(file, *forbidden) == []
        assert not re.search(r"\.(step|milestone|report)\(", (ROOT / file).read_text(encoding="utf-8")), file


def test_only_the_workbench_imports_streamlit():
    outside = [line for line in offenders("components", "streamlit") if "workbench" not in line]
    assert outside == []


def test_scenes_solve_nothing():
    solving = [f"boundwalk.solvers.{name}" for name in ("solve", "solving", "runs.run")]
    assert offenders("components/scenes", *solving, "highspy") == []

"""Data moves one way, and so do imports."""

import ast
import re
from pathlib import Path

import pytest

from solvers.solving import PROBLEMS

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


def imports(folder):
    """Yields (file, absolute module name, whether the import is relative)."""
    for path in sorted((ROOT / folder).rglob("*.py")):
        file = path.relative_to(ROOT)
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((file, alias.name, False) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                base = [*file.parts[: -node.level]] if node.level else []
                for alias in node.names:
                    yield file, ".".join(filter(None, [*base, node.module, alias.name])), bool(node.level)


def offenders(folder, *forbidden):
    return [
        f"{file}: {name}"
        for file, name, _ in imports(folder)
        if any(f"{name}.".startswith(f"{prefix}.") for prefix in forbidden)
    ]


@pytest.mark.parametrize("layer", LAYERS[:-1])
def test_no_layer_imports_a_later_one(layer):
    later = [name.replace("/", ".") for name in LAYERS[LAYERS.index(layer) + 1 :]]
    assert offenders(layer, *later, "cli", "tests", "benchmarks") == []


def test_every_module_of_the_interface_is_in_a_layer_that_the_architecture_lists():
    modules = (ROOT / "components").rglob("*.py")
    homes = {"/".join(path.relative_to(ROOT).parts[:2]) for path in modules} - {"components/__init__.py"}
    assert homes == {layer for layer in LAYERS if layer.startswith("components/")}
    architecture = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    rows = [architecture.index(f"`{layer}/` |") for layer in LAYERS]
    assert rows == sorted(rows)


def test_solvers_know_no_interface_and_import_each_other_relatively():
    assert offenders("solvers", "components", "streamlit", "plotly", "pyvis") == []
    absolute = [
        file for file, name, relative in imports("solvers") if name.startswith("solvers") and not relative
    ]
    assert absolute == []


def test_solvers_reach_the_interface_only_by_running_the_notebooks_drawing_program():
    naming = [
        path
        for path in (ROOT / "solvers").rglob("*.py")
        if re.search(r"[\"']components\.", path.read_text("utf-8"))
    ]
    assert naming == [ROOT / "solvers" / "notebook.py"]
    assert "import_module" not in naming[0].read_text("utf-8")


@pytest.mark.parametrize("problem", PROBLEMS)
def test_the_problems_do_not_know_each_other(problem):
    others = set(PROBLEMS) - {problem}
    assert offenders(f"solvers/{problem}", *(f"solvers.{other}" for other in others)) == []


@pytest.mark.parametrize("problem", PROBLEMS)
def test_narration_depends_on_the_algorithms_and_never_the_reverse(problem):
    folder = f"solvers/{problem}"
    narrating = ("narration", "events", "methods", "problem")

    def is_algorithm(file):
        return Path(file).relative_to(folder).parts[0].removesuffix(".py") not in narrating

    imported = offenders(folder, "solvers.events", *(f"solvers.{problem}.{name}" for name in narrating))
    assert [line for line in imported if is_algorithm(line.partition(":")[0])] == []
    for path in (ROOT / folder).rglob("*.py"):
        if is_algorithm(path.relative_to(ROOT)):
            assert not re.search(r"\.(step|milestone|report)\(", path.read_text(encoding="utf-8")), path


def test_only_the_workbench_imports_streamlit():
    outside = [line for line in offenders("components", "streamlit") if "workbench" not in line]
    assert outside == []


def test_scenes_solve_nothing():
    assert offenders("components/scenes", "solvers.solve", "solvers.solving", "solvers.run", "highspy") == []

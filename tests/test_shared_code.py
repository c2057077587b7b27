"""Shared code asks a problem for what it needs. It neither tests its name nor imports from its folders."""

import ast
from pathlib import Path

import pytest

from boundwalk.solvers.registry import PROBLEMS

ROOT = Path(__file__).parents[1]
# It is frozen, since links that have been handed out rely on it.
EXEMPT = ["components/export/exercise_version_1.py"]
# These import each problem's types, to export them or to tell a type checker what a call returns.
PUBLIC_FACES = ["solvers/__init__.py", "solvers/solving.py", "solvers/readwrite/api.py"]
CLASSES = {f"{problem.title()}{what}" for problem in PROBLEMS for what in ("Instance", "Result")}


def is_in(file, places):
    return any(file.is_relative_to(ROOT / place) for place in places)


SHARED = {
    file: ast.parse(file.read_text(encoding="utf-8"))
    for file in [ROOT / "cli.py", *(ROOT / "solvers").rglob("*.py"), *(ROOT / "components").rglob("*.py")]
    if not PROBLEMS.keys() & file.relative_to(ROOT).parts and not is_in(file, EXEMPT)
}


def deciding_parts(node):
    """Return the expressions by which a node chooses between cases. A dictionary chooses by its keys."""
    match node:
        case ast.Compare():
            return [node.left, *node.comparators]
        case ast.Dict():
            return node.keys
        case ast.MatchValue():
            return [node.value]
        case ast.MatchClass():
            return [node.cls]
        case ast.Call(func=ast.Name(id="isinstance" | "issubclass")):
            return node.args[1:]
    return []


def names_a_problem(expression):
    match expression:
        case ast.Constant():
            return expression.value in PROBLEMS
        case ast.Name(id=name) | ast.Attribute(attr=name):
            return name in CLASSES
        case ast.Tuple() | ast.List() | ast.Set():
            return any(map(names_a_problem, expression.elts))
        case ast.BinOp():
            return names_a_problem(expression.left) or names_a_problem(expression.right)
    return False


def asks_which_problem(node):
    match node:
        # A GeoJSON or OSRM object may have a key such as "location".
        case ast.Compare(left=ast.Constant(), ops=[ast.In() | ast.NotIn()]):
            return False
    return any(map(names_a_problem, deciding_parts(node)))


def imports_from_a_problem(node):
    if not isinstance(node, ast.Import | ast.ImportFrom):
        return False
    paths = [getattr(node, "module", None) or "", *(alias.name for alias in node.names)]
    return any(word in PROBLEMS or word in CLASSES for path in paths for word in path.split("."))


def offenders(is_offence, allowed=()):
    return [
        f"{file.relative_to(ROOT)}:{node.lineno}"
        for file, tree in SHARED.items()
        for node in ast.walk(tree)
        if is_offence(node) and not is_in(file, allowed)
    ]


def test_shared_code_never_asks_which_problem_it_has():
    assert offenders(asks_which_problem) == []


def test_shared_code_imports_from_no_problem():
    assert offenders(imports_from_a_problem, PUBLIC_FACES) == []


@pytest.mark.parametrize(
    "code",
    [
        "reading.problem == 'center'",
        "problem not in ('location', 'design')",
        "{'design': 1}[problem]",
        "isinstance(instance, Network | CenterInstance)",
        "match problem:\n case 'center': pass",
        "from boundwalk.solvers.center.files import FILES",
        "from boundwalk.solvers import CenterInstance",
    ],
)
def test_each_way_of_knowing_a_problem_is_noticed(code):
    assert any(asks_which_problem(node) or imports_from_a_problem(node) for node in ast.walk(ast.parse(code)))

"""A copy of the solvers with the trace machinery cut out of their source, to measure what it costs."""

import ast
import importlib.util
import sys
import tempfile
from pathlib import Path
from types import ModuleType

from boundwalk import solvers

_NAME = "solvers_without_trace"


class _RemoveTracing(ast.NodeTransformer):
    """Drops every statement that a flag of the trace guards, and makes no narrators."""

    def visit_If(self, node: ast.If) -> ast.AST:
        flags = {part.attr for part in ast.walk(node.test) if isinstance(part, ast.Attribute)}
        return ast.Pass() if flags & {"tracing", "keeps_milestones"} else self.generic_visit(node)

    def visit_Call(self, node: ast.Call) -> ast.AST:
        is_narrator = isinstance(node.func, ast.Name) and node.func.id.endswith("Narrator")
        return ast.Constant(None) if is_narrator else self.generic_visit(node)


def solvers_without_trace() -> ModuleType:
    """Import the copy, with its location methods, under a name of its own."""
    source = Path(solvers.__file__).parent
    with tempfile.TemporaryDirectory() as folder:
        for path in source.rglob("*.py"):
            copy = folder / path.relative_to(source)
            copy.parent.mkdir(parents=True, exist_ok=True)
            tree = _RemoveTracing().visit(ast.parse(path.read_text(encoding="utf-8")))
            copy.write_text(ast.unparse(tree).replace("boundwalk.solvers", _NAME), encoding="utf-8")
        spec = importlib.util.spec_from_file_location(_NAME, Path(folder, "__init__.py"))
        package = sys.modules[_NAME] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(package)
        for module in ("problem", "generators"):
            importlib.import_module(f"{_NAME}.location.{module}")
    return package

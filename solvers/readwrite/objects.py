"""Takes pandas' tables, NumPy's arrays and NetworkX's graphs to where a file's content enters the reader.

A library that the caller has not imported cannot have made the object, so none is imported here.
"""

import math
import sys
from collections.abc import Iterable
from itertools import chain
from typing import Any

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.limits import check_size
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.typed import TypedNumber, typed_cell
from boundwalk.solvers.readwrite.graphs.attributes import Graph, graph_parts
from boundwalk.solvers.readwrite.overrides import labels_override
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.detect import TABLE_KINDS, read_table


def _is(source: object, library: str, *classes: str) -> bool:
    module = sys.modules.get(library)
    return module is not None and isinstance(source, tuple(getattr(module, name) for name in classes))


def is_table(source: object) -> bool:
    return isinstance(source, np.ndarray) or _is(source, "pandas", "DataFrame", "Series")


def read_object(source: object, reading: Reading) -> Parts | None:
    """Return what a table or a graph holds, or None if `source` is neither."""
    if _is(source, "networkx", "Graph"):
        read_graph = _read_skills_graph if reading.takes.marks else _read_network
        return read_graph(source, reading)
    if not is_table(source):
        return None
    if (kind := reading.overrides.get("kind", "matrix")) not in TABLE_KINDS:
        raise InputError(
            f"A {type(source).__name__} is a table, and cannot be read as {kind}. Leave out kind."
        )
    return read_table(table_grid(source, reading), reading)


def table_grid(table: Any, reading: Reading) -> Grid:
    """Lay a table out as in a sheet. What it knows about its labels is not left for the reader to guess."""
    if not table.size:
        raise InputError(f"The {type(table).__name__} is empty. Give one that holds an instance.")
    check_size("table cells", table.size)
    if not isinstance(table, np.ndarray):
        return _frame_grid(table.to_frame() if table.ndim == 1 else table, reading)
    if table.ndim > 2 or not table.ndim:
        raise InputError(f"The array has {table.ndim} dimensions. Give one with rows and columns.")
    if table.dtype.names:
        return _grid(chain([table.dtype.names], table.ravel().tolist()))
    if table.dtype.kind in "biuf":
        reading.overrides.setdefault("labels", "none")
    rows = table.astype(int) if table.dtype.kind == "b" else table
    return _grid(rows.reshape(len(rows), -1).tolist())


def _frame_grid(frame: Any, reading: Reading) -> Grid:
    if frame.columns.nlevels > 1:
        raise InputError(
            "The DataFrame has several levels of columns. Keep one, as with droplevel(0, axis=1)."
        )
    has_header, has_labels = not _is_numbering(frame.columns), _index_holds_labels(frame, reading)
    # Cells of text may hold labels, as in a matrix that was read without index_col. Then the reader decides.
    if all(dtype.kind in "biuf" for dtype in frame.dtypes):
        has_headings = any(isinstance(label, str) for label in frame.columns)
        if has_labels or not has_headings:
            reading.overrides.setdefault("labels", labels_override(has_header, has_labels))
        # Only a matrix has numbers for its column labels.
        is_matrix = has_header and not has_headings and frame.index.nlevels == 1
        if is_matrix and has_labels and not reading.takes.marks:
            reading.overrides.setdefault("kind", "matrix")
    if all(dtype.kind == "b" for dtype in frame.dtypes):
        frame = frame.astype("Int8")
    levels = range(frame.index.nlevels if has_labels else 0)
    columns = [frame.index.get_level_values(level).to_series() for level in levels]
    columns += [column for _, column in frame.items()]
    rows = zip(
        *(column.astype(object).where(column.notna(), None).tolist() for column in columns), strict=True
    )
    header = [*frame.index.names[: len(levels)], *frame.columns]
    return _grid(chain([header], rows) if has_header else rows)


def _is_numbering(axis: Any) -> bool:
    """Tell whether an axis has only the numbers that pandas gives it by default."""
    return _is(axis, "pandas", "RangeIndex") and axis.name is None and (axis.start, axis.step) == (0, 1)


def _index_holds_labels(frame: Any, reading: Reading) -> bool:
    index = frame.index
    if index.name is not None or index.dtype.kind not in "iu":
        return True
    # A square table whose columns are the same numbers is labelled by them.
    if not _is_numbering(frame.columns) and set(map(str, index)) == set(map(str, frame.columns)):
        return True
    if not _is_numbering(index):
        reading.note(
            "The index has numbers and no name, so it was taken to number the rows. "
            'If it holds labels, name it, as with rename_axis("id").'
        )
    return False


def _grid(rows: Iterable[Iterable[object]]) -> Grid:
    return Grid.from_rows([_cell(value) for value in row] for row in rows)


def _cell(value: object) -> str | TypedNumber:
    value = _builtin(value)
    return "" if isinstance(value, float) and math.isnan(value) else typed_cell(value)


def _builtin(value: Any) -> Any:
    return value.tolist() if isinstance(value, np.generic | np.ndarray) else value


def _read_network(source: Any, reading: Reading) -> Parts:
    def attributes(data: dict[Any, Any]) -> dict[str, Any]:
        return {
            str(key): list(map(_builtin, value)) if isinstance(value, tuple) else _builtin(value)
            for key, value in data.items()
        }

    graph = Graph(str(source.name), source.is_directed(), ids_are_names=True)
    for node, data in source.nodes(data=True):
        graph.add_node(str(node), attributes(data))
    for u, v, data in source.edges(data=True):
        graph.add_edge(str(u), str(v), attributes(data))
    return graph_parts(graph, reading)


def _read_skills_graph(source: Any, reading: Reading) -> Parts:
    """Read a bipartite graph, marked as NetworkX's own functions mark one, as a skills matrix."""
    side = dict(source.nodes(data="bipartite"))
    if set(side.values()) != {0, 1} or any(side[u] == side[v] for u, v in source.edges()):
        raise InputError(
            "The graph does not tell workers from tasks. Give each worker the attribute bipartite=0 and "
            "each task bipartite=1, and join only workers to tasks."
        )
    workers = [node for node in side if side[node] == 0]
    tasks = [node for node in side if side[node] == 1]
    check_size("table cells", len(workers) * len(tasks))
    row, column = ({node: place for place, node in enumerate(nodes)} for nodes in (workers, tasks))
    can_do = np.zeros((len(workers), len(tasks)), dtype=bool)
    for ends in source.edges():
        worker, task = sorted(ends, key=side.__getitem__)
        can_do[row[worker], column[task]] = True
    return {"workers": tuple(map(str, workers)), "tasks": tuple(map(str, tasks)), "can_do": can_do}

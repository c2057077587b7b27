"""Guesses which kind of table holds a network: a matrix, an edge list, an adjacency list, or points."""

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.readwrite.cells.cell_types import CellType
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.table_range import TableRange
from boundwalk.solvers.readwrite.questions import Answer, Question
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.adjacency import is_adjacency_list
from boundwalk.solvers.readwrite.tables.axes import AXIS_OVERRIDES
from boundwalk.solvers.readwrite.tables.columns import named_columns, overlap, possible_headings
from boundwalk.solvers.readwrite.tables.edge_list.ends import end_axes, headed_ends
from boundwalk.solvers.readwrite.tables.matrix.labels import normalise_labels, shared_label_column
from boundwalk.solvers.readwrite.tables.matrix.shapes import (
    DIAGONAL_DISTANCES,
    best_placement,
    has_zero_diagonal,
)
from boundwalk.solvers.readwrite.tables.points import is_points

_WIDEST_SHORT_LIST = 6


def guess_network_kind(table_range: TableRange, reading: Reading) -> str:
    if reading.overrides.keys() & {"ends", "weight"}:
        return "edges"
    table = table_range.table
    header = table.row(0)
    axes = table.columns[named_columns(table, possible_headings(table), reading, *AXIS_OVERRIDES)].tolist()
    if len(axes) == table.width:
        return "points" if len(axes) <= 2 else "edges"
    rest = table_range.without_columns(axes)
    is_labelled = _has_labels_on_both_sides(normalise_labels(rest.table))
    inner = rest.table[1:, 1:]
    if is_labelled and inner.numeric.any() and not inner.textual.any():
        return "matrix"
    texts = int(rest.table[1:, :].text_columns().sum())
    ends = headed_ends(table[1:, :], header)
    # Headings such as U and V usually mean an edge list, but they could be the vertices of a matrix. So
    # check the shape first, unless the heading is a whole word or the table has columns of names.
    is_headed = bool(ends and (texts or len(header[ends[0]]) > 1)) or end_axes(header).complete
    has_matrix_shape = is_labelled or (not is_headed and _has_matrix_shape(rest, texts, reading))
    if not axes and is_adjacency_list(
        table_range, reading, has_matrix_shape=has_matrix_shape, headed=bool(ends)
    ):
        return "adjacency"
    if has_matrix_shape:
        return "matrix"
    if ends or is_headed or len(axes) > 2:
        return "edges"
    if is_points(table, reading):
        return "points"
    values = table.width - texts
    is_squarish = values > 3 and texts != 2 and (abs(table.height - values) <= 1 or has_zero_diagonal(table))
    if not is_squarish and (table.width <= 3 or texts > 1 or table.height > table.width + 1):
        return "edges"
    return "edges" if _is_short_edge_list(table_range, reading) else "matrix"


def _is_short_edge_list(table_range: TableRange, reading: Reading) -> bool:
    """Whether a small table with about a matrix's proportions is an edge list. Ask if it may be either."""
    table = table_range.table
    is_value = np.isin(table.cell_types, (CellType.NUMBER, CellType.TEXT))
    has_diagonal = any(not is_value[1:, 1:].diagonal(offset).any() for offset in (-1, 0, 1))
    if (
        table.width > _WIDEST_SHORT_LIST
        or has_diagonal
        or reading.overrides.keys() & {"repeats", "label_column"}
    ):
        return False
    try:
        block = best_placement(table_range, Reading(reading.problem, reading.overrides)).block
    except InputError:
        return any(overlap(table, column, column + 1) for column in range(table.width - 1))
    if np.array_equal(block.codes, block.codes.T) or not block.filled.all():
        return False
    reading.guesses["kind"] = "unclear"
    raise Question(
        "The table is square, but has neither the diagonal nor the symmetry of a distance matrix.",
        [
            Answer("Each row is one edge", {"kind": "edges"}),
            Answer("It is a distance matrix", {"kind": "matrix"}),
        ],
    )


def _has_labels_on_both_sides(table: Grid) -> bool:
    """Whether a column repeats the labels in the first row, as in a labelled matrix.

    An edge list without a header can do that too. It is recognised by having two columns of names and
    few columns of numbers.
    """
    shared = shared_label_column(table)
    texts = table[1:, :].text_columns()
    if shared is None or texts[shared + 1 :].all():
        return False
    return bool(texts.sum() < 2 or not table.numeric[0].any() or table.width - texts.sum() > 2)


def _has_matrix_shape(table_range: TableRange, texts: int, reading: Reading) -> bool:
    """Whether the cells form a square or a triangle whose diagonal is empty, zero or constant.

    `texts` is the number of columns that hold text.
    """
    if table_range.table.height > 2 * table_range.table.width + 2:
        return False
    try:
        placement = best_placement(table_range, Reading(reading.problem, reading.overrides))
    except InputError:
        return False
    block = placement.block
    # A short edge list can have the size of a triangle without its diagonal. Unlike a triangle, it has no
    # blank cells.
    is_not_edge_list = not block.filled.all() or block.codes.shape == (placement.size, placement.size)
    large_enough = placement.size > (2 if texts > 1 else 1)
    symmetric_with_constant_diagonal = (
        placement.size > 2
        and len({*block.codes.diagonal()}) == 1
        and np.array_equal(block.codes, block.codes.T)
    )
    return (
        (placement.diagonal != DIAGONAL_DISTANCES or symmetric_with_constant_diagonal)
        and is_not_edge_list
        and large_enough
        and block.textual.sum() <= placement.size
    )

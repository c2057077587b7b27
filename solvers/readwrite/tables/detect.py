"""Works out what kind of table a grid holds, and hands it to the reader for that kind."""

import numpy as np

from ...errors import InputError
from ..cells.grid import Grid
from ..cells.table_range import TableRange, find_table, without_comments
from ..parts import Parts
from ..plan import Plan
from ..report import Reading
from .edge_list import named_ends, read_edge_list
from .matrix.distances import read_matrix
from .matrix.labels import find_layout, normalise_labels, shared_label_column
from .matrix.shapes import DIAGONAL_DISTANCES, best_placement
from .points import point_columns, read_points
from .sections import has_sections, read_sections
from .skills.matrix import read_skills
from .skills.pairs import is_pairs, read_pairs

_PREVIEW_ROWS = 8
_PREVIEW_COLUMNS = 12
_PLAN_ROWS, _PLAN_COLUMNS, _PLAN_CELL_LENGTH = 1_000, 250, 200
_READERS = {"edges": read_edge_list, "points": read_points, "skills": read_skills, "pairs": read_pairs}
TABLE_KINDS = ("sections", "matrix", *_READERS)


def read_table(grid: Grid, reading: Reading) -> Parts:
    _show_in_plan(grid, reading.plan)
    grid, texts = without_comments(grid, reading)
    reading.preview = preview(grid)
    if reading.overrides.get("kind", "sections" if has_sections(grid) else "") == "sections" and grid.height:
        reading.choose("kind", "sections")
        return read_sections(grid, reading)
    table_range = find_table(grid, reading)
    kind = reading.choose("kind", reading.overrides.get("kind") or _guess_kind(table_range, reading))
    if kind == "matrix":
        return texts | read_matrix(find_layout(table_range, reading), reading)
    table_range.report_start(table_range.table, reading)
    return texts | _READERS[kind](table_range.table, reading)


def _show_in_plan(grid: Grid, plan: Plan) -> None:
    """Copy the sheet into the plan, or as much of it as the app's grid shows."""
    shown = grid[:_PLAN_ROWS, :_PLAN_COLUMNS]
    plan.rows, plan.columns = shown.rows.tolist(), shown.columns.tolist()
    plan.cells = [[text[:_PLAN_CELL_LENGTH] for text in shown.row(row)] for row in range(shown.height)]
    plan.size = (grid.height, grid.width)


def preview(grid: Grid) -> list[list[str]]:
    """Return the grid's top left corner, headed by the file's row and column numbers."""
    corner = grid[:_PREVIEW_ROWS, :_PREVIEW_COLUMNS]
    rows = [[str(corner.rows[row]), *(word[:40] for word in corner.row(row))] for row in range(corner.height)]
    return [["", *map(str, corner.columns)], *rows]


def _guess_kind(table_range: TableRange, reading: Reading) -> str:
    table = table_range.table
    if reading.problem == "assignment":
        return "pairs" if is_pairs(table, reading) else "skills"
    if reading.overrides.keys() & {"ends", "weight"}:
        return "edges"
    if _has_labels_on_both_sides(normalise_labels(table)):
        return "matrix"
    header, texts = table.row(0), int(table[1:, :].text_columns().sum())
    # Headings such as U and V usually mean an edge list, but they could be the vertices of a matrix. So
    # check the shape first, unless the heading is a whole word or the table has columns of names.
    ends = named_ends(header)
    if not (ends and (texts or len(header[ends[0]]) > 1)) and _has_matrix_shape(table_range, texts, reading):
        return "matrix"
    if ends:
        return "edges"
    if (
        point_columns(header)
        and (table.width > 2 or not texts)
        and not table[1:, list(point_columns(header) or ())].textual.any()
    ):
        return "points"
    values = table.width - texts
    if values > 3 and abs(table.height - values) <= 1 and texts != 2:
        return "matrix"
    return "edges" if table.width <= 3 or texts > 1 or table.height > table.width + 1 else "matrix"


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

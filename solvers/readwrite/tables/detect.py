"""Tells what kind of table a grid holds, and reads it."""

import numpy as np

from ...errors import InputError
from ..cells.grid import Grid
from ..cells.table_range import Trimmed, trim, without_comments
from ..report import Parts, Reading
from .edge_list import named_ends, read_edge_list
from .matrix.distances import read_matrix
from .matrix.labels import find_layout, shared_label_column, tidied
from .matrix.shapes import FILLED, best_fit
from .points import point_columns, read_points
from .sections import has_sections, read_sections
from .skills.matrix import read_skills
from .skills.pairs import is_pairs, read_pairs

_PREVIEW_ROWS = 8
_PREVIEW_COLUMNS = 12
_READERS = {"edges": read_edge_list, "points": read_points, "skills": read_skills, "pairs": read_pairs}
TABLE_KINDS = ("sections", "matrix", *_READERS)


def read_table(grid: Grid, reading: Reading) -> Parts:
    grid, texts = without_comments(grid, reading)
    reading.preview = preview(grid)
    if reading.overrides.get("kind", "sections" if has_sections(grid) else "") == "sections" and grid.height:
        reading.choose("kind", "sections")
        return read_sections(grid, reading)
    trimmed = trim(grid, reading)
    kind = reading.choose("kind", reading.overrides.get("kind") or _kind(trimmed, reading))
    if kind == "matrix":
        return texts | read_matrix(find_layout(trimmed, reading), reading)
    trimmed.tell_start(trimmed.table, reading)
    return texts | _READERS[kind](trimmed.table, reading)


def preview(grid: Grid) -> list[list[str]]:
    """Return the top left corner, with the file's row and column numbers round it."""
    corner = grid[:_PREVIEW_ROWS, :_PREVIEW_COLUMNS]
    rows = [[str(corner.rows[row]), *(word[:40] for word in corner.row(row))] for row in range(corner.height)]
    return [["", *map(str, corner.columns)], *rows]


def _kind(trimmed: Trimmed, reading: Reading) -> str:
    table = trimmed.table
    if reading.problem == "assignment":
        return "pairs" if is_pairs(table) else "skills"
    if reading.overrides.keys() & {"ends", "weight"}:
        return "edges"
    if _has_labels_on_both_sides(tidied(table)):
        return "matrix"
    header, texts = table.row(0), int(table[1:, :].text_columns().sum())
    # Vertices may be called U and V, or X and Y, so a name counts only where the shape is no matrix's.
    ends = named_ends(header)
    if not (ends and (texts or len(header[ends[0]]) > 1)) and _has_matrix_shape(trimmed, texts, reading):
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
    """The first edge of a list may look so too, but a list has two columns of names and few of numbers."""
    shared = shared_label_column(table)
    texts = table[1:, :].text_columns()
    if shared is None or texts[shared + 1 :].all():
        return False
    return bool(texts.sum() < 2 or not table.numeric[0].any() or table.width - texts.sum() > 2)


def _has_matrix_shape(trimmed: Trimmed, texts: int, reading: Reading) -> bool:
    """Whether the cells make a square or a triangle with nothing, or one placeholder, on its diagonal."""
    if trimmed.table.height > 2 * trimmed.table.width + 2:
        return False
    try:
        fit = best_fit(trimmed, Reading(reading.problem, reading.overrides))
    except InputError:
        return False
    block = fit.block
    # A short edge list can pass for a triangle that has lost its blanks, but it has no blanks itself.
    convincing = not block.filled.all() or block.codes.shape == (fit.size, fit.size)
    large_enough = fit.size > (2 if texts > 1 else 1)
    steady = (
        fit.size > 2 and len({*block.codes.diagonal()}) == 1 and np.array_equal(block.codes, block.codes.T)
    )
    return (
        (fit.diagonal != FILLED or steady) and convincing and large_enough and block.textual.sum() <= fit.size
    )

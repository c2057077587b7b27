"""Tells what kind of table a grid holds, and reads it."""

from ..errors import InputError
from .edgelist import named_ends, point_columns, read_edge_list, read_points
from .grid import Grid
from .layout import find_layout, shared_label_column
from .matrix import read_matrix
from .reading import Parts, Reading
from .sections import has_sections, read_sections
from .skills import is_pairs, read_pairs, read_skills
from .triangles import zero_cells
from .trimming import trimmed, without_comments

_PREVIEW_ROWS = 8
_PREVIEW_COLUMNS = 12
_READERS = {"edges": read_edge_list, "points": read_points, "skills": read_skills, "pairs": read_pairs}
TABLE_KINDS = ("sections", "matrix", *_READERS)


def read_table(grid: Grid, reading: Reading) -> Parts:
    grid, texts = without_comments(grid)
    reading.preview = preview(grid)
    if reading.overrides.get("kind", "sections" if has_sections(grid) else "") == "sections" and grid.height:
        reading.choose("kind", "sections")
        return read_sections(grid, reading)
    grid, tip = trimmed(grid, reading)
    kind = reading.choose("kind", reading.overrides.get("kind") or _kind(grid, tip, reading))
    if kind == "matrix":
        return texts | read_matrix(find_layout(grid, tip, reading), reading)
    return texts | _READERS[kind](grid, reading)


def preview(grid: Grid) -> list[list[str]]:
    """Return the top left corner, with the file's row and column numbers round it."""
    corner = grid[:_PREVIEW_ROWS, :_PREVIEW_COLUMNS]
    rows = [[str(corner.rows[row]), *(word[:40] for word in corner.row(row))] for row in range(corner.height)]
    return [["", *map(str, corner.columns)], *rows]


def _kind(grid: Grid, tip: str, reading: Reading) -> str:
    if reading.problem == "assignment":
        return "pairs" if is_pairs(grid) else "skills"
    if reading.overrides.keys() & {"ends", "weight"}:
        return "edges"
    below = grid[1:, :]
    texts = below.text_columns()
    shared = shared_label_column(grid)
    if (
        shared is not None
        and not texts[shared + 1 :].all()
        and (texts.sum() < 2 or grid.width - texts.sum() > 2)
    ):
        return "matrix"
    header = grid.row(0)
    if named_ends(header) and not _fits_matrix(grid, tip, reading, shared):
        return "edges"
    if point_columns(header) and grid.width > 2 and texts.sum() < 2 and grid.height != grid.width + 1:
        return "points"
    if _fits_matrix(grid, tip, reading, shared):
        return "matrix"
    if point_columns(header) and grid.width > 2 and not texts[:2].all():
        return "points"
    square = abs(grid.height - (grid.width - texts.sum())) <= 1 and grid.width - texts.sum() > 3
    return (
        "edges"
        if not square and (grid.width <= 3 or texts.sum() > 1 or grid.height > grid.width + 1)
        else "matrix"
    )


def _fits_matrix(grid: Grid, tip: str, reading: Reading, shared: int | None) -> bool:
    """Whether the cells make a square or a triangle with nothing on its diagonal."""
    if not 1 < grid.height <= grid.width + 2:
        return False
    try:
        layout = find_layout(grid, tip, Reading(reading.problem, reading.overrides))
    except InputError:
        return False
    body = layout.body
    distances = body.numeric & ~zero_cells(body)
    on_diagonal = any(
        distances[row, layout.columns.index(at)] for row, at in enumerate(layout.rows) if at in layout.columns
    )
    least = 3 if grid[1:, :].text_columns().sum() > 1 else 2
    return not on_diagonal and body.width >= least and 2 * body.textual.sum() < body.codes.size

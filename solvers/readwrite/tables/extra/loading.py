"""Finds an extra table in its file."""

from collections.abc import Iterable

from boundwalk.solvers.readwrite.cells.delimited import text_grid
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.table_range import find_table, without_comments
from boundwalk.solvers.readwrite.cells.workbook import is_workbook, workbook_grid
from boundwalk.solvers.readwrite.objects import is_table, table_grid
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.source import Source, decode, load_bytes
from boundwalk.solvers.readwrite.tables.detect import preview
from boundwalk.solvers.readwrite.unsupported import refuse_known_bytes


def load_table(source: Source, labels: Iterable[str], reading: Reading) -> Grid:
    """Return the table with its labels in the first column. The expected `labels` help to find its start."""
    grid = without_comments(_read_grid(source, reading), reading)[0]
    reading.preview = preview(grid)
    table_range = find_table(grid, reading, set(labels))
    table_range.report_start(table_range.table, reading)
    return table_range.table.with_labels_first()


def _read_grid(source: Source, reading: Reading) -> Grid:
    if is_table(source):
        return table_grid(source, reading)
    content = load_bytes(source).content
    refuse_known_bytes(content)
    if is_workbook(content):
        return workbook_grid(content, reading)
    return text_grid(decode(content, reading), reading)

"""Hands an extra table to the reader for its name."""

from ...cells.grid import Grid
from ...parts import ExtraTable, Parts
from ...report import Reading
from .facilities import read_location_table
from .named_numbers import read_capacity_table, read_requirements


def read_extra_table(name: ExtraTable, grid: Grid, parts: Parts, reading: Reading) -> None:
    """Read the extra table `name` into `parts`, replacing any table of that name."""
    if name == "capacity":
        parts["capacity"] = read_capacity_table(grid, parts["workers"], len(parts["tasks"]), reading)
    elif name == "requirements":
        parts["requirements"] = read_requirements(grid, parts["network"].vertices, reading)
    else:
        read_location_table(name, grid, parts, reading)

"""Hands an extra table to the reader for its name."""

from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.parts import ExtraTable, Parts
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.extra.facilities import read_location_table
from boundwalk.solvers.readwrite.tables.extra.named_numbers import (
    read_capacity_table,
    read_client_weights,
    read_requirements,
)


def row_names(name: ExtraTable, parts: Parts) -> tuple[str, ...]:
    """Return the workers, clients or vertices that the extra table `name` is about."""
    if name == "capacity":
        return parts["workers"]
    if "table" in parts:
        return parts["table"].rows
    return (name == "weights" and parts.get("clients")) or parts["network"].vertices


def read_extra_table(name: ExtraTable, grid: Grid, parts: Parts, reading: Reading) -> None:
    """Read the extra table `name` into `parts`, replacing any table of that name."""
    if name == "capacity":
        parts["capacity"] = read_capacity_table(grid, parts["workers"], len(parts["tasks"]), reading)
    elif name == "requirements":
        parts["requirements"] = read_requirements(grid, parts["network"].vertices, reading)
    elif name == "weights":
        parts["weights"] = read_client_weights(grid, row_names(name, parts), reading)
    else:
        read_location_table(name, grid, parts, reading)

"""The center problem's sections of the CSV that Boundwalk writes: its clients, sites and distances."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from boundwalk.solvers.center.instance import CenterInstance
from boundwalk.solvers.center.parts import CenterParts
from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.distance_table import DistanceTable
from boundwalk.solvers.instances.network import exact
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.numbers import coordinates, non_negative_numbers
from boundwalk.solvers.readwrite.files import Rows
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.section_cells import is_geographic, read_distances

SECTIONS = ("clients", "sites")
_HEADERS = {"clients": ("client", "weight"), "sites": ("site",)}


def write_sections(instance: CenterInstance) -> Iterator[tuple[str, Rows]]:
    """Yield each section's name and rows. A table's places have positions; a network's are its vertices'."""
    table = instance.table
    clients = client_rows(instance)
    sites = [_HEADERS["sites"], *zip(instance.sites)]
    yield "clients", clients if table is None else _with_points(clients, table.row_points)
    yield "sites", sites if table is None else _with_points(sites, table.column_points)
    if table is not None and table.values is not None:
        rows = ([name, *map(exact, row.tolist())] for name, row in zip(table.rows, table.values, strict=True))
        yield "distances", [["client", *table.columns], *rows]


def client_rows(instance: CenterInstance) -> list[Sequence[object]]:
    weights = map(exact, instance.weights.tolist())
    return [_HEADERS["clients"], *zip(instance.clients, weights, strict=True)]


def _with_points(rows: Sequence[Sequence[object]], points: np.ndarray) -> list[Sequence[object]]:
    cells = [("x", "y"), *(() if np.isnan(x) else (exact(x), exact(y)) for x, y in points.tolist())]
    return [(*row, *point) for row, point in zip(rows, cells, strict=True)]


def read_sections(sections: Mapping[str, Grid], parts: CenterParts, reading: Reading) -> None:
    """Read the clients and the sites, with their table of distances unless the sheet has a network."""
    if not sections.keys() & SECTIONS:
        return
    has_network = "vertices" in sections
    clients, sites = _places(sections, "clients", has_network), _places(sections, "sites", has_network)
    parts["clients"] = tuple(clients[:, :1].labels("client"))
    parts["sites"] = tuple(sites[:, :1].labels("site"))
    parts["weights"] = non_negative_numbers(clients[:, 1:2], reading)[:, 0]
    if has_network:
        if "distances" in sections:
            raise InputError("The sheet has both [vertices] and [distances]. Keep one of them.")
        return
    values = read_distances(
        sections, parts["clients"], parts["sites"], "the [clients] and the [sites]", reading
    )
    points = coordinates(clients[:, 2:], reading), coordinates(sites[:, 1:], reading)
    geographic = is_geographic(sections["boundwalk"])
    parts["table"] = DistanceTable(parts["clients"], parts["sites"], values, *points, geographic)


def _places(sections: Mapping[str, Grid], name: str, has_network: bool) -> Grid:
    """Return the rows of a section below its header."""
    header = [*_HEADERS[name], *(() if has_network else ("x", "y"))]
    grid = sections.get(name)
    if grid is None or grid.height < 2 or [word.lower() for word in grid.row(0)] != header:
        raise InputError(
            f"The section [{name}] is missing or damaged. Give it the header {', '.join(header)}, and a row "
            f"for each {header[0]}."
        )
    return grid[1:, :]

"""The center problem's sections of the CSV that Boundwalk writes: its clients, sites and distances."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

import numpy as np

from boundwalk.solvers.center.instance import CenterInstance
from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.distance_table import DistanceTable
from boundwalk.solvers.instances.network import exact
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.numbers import coordinates, non_negative_numbers
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.report import Reading

CENTER_SECTIONS = ("clients", "sites", "distances")
CENTER_SETTINGS = ("p", "geographic")
_HEADERS = {"clients": ("client", "weight"), "sites": ("site",)}


def center_sections(instance: CenterInstance) -> Iterator[tuple[str, Iterable[Sequence[object]]]]:
    """Yield each section's name and rows. A table's places have positions; a network's are its vertices'."""
    table = instance.table
    clients = [
        _HEADERS["clients"],
        *zip(instance.clients, map(exact, instance.weights.tolist()), strict=True),
    ]
    sites = [_HEADERS["sites"], *zip(instance.sites)]
    yield "clients", clients if table is None else _with_points(clients, table.row_points)
    yield "sites", sites if table is None else _with_points(sites, table.column_points)
    if table is not None and table.values is not None:
        rows = ([name, *map(exact, row.tolist())] for name, row in zip(table.rows, table.values, strict=True))
        yield "distances", [["client", *table.columns], *rows]


def _with_points(rows: Sequence[Sequence[object]], points: np.ndarray) -> list[Sequence[object]]:
    cells = [("x", "y"), *(() if np.isnan(x) else (exact(x), exact(y)) for x, y in points.tolist())]
    return [(*row, *point) for row, point in zip(rows, cells, strict=True)]


def read_center_sections(sections: Mapping[str, Grid], reading: Reading) -> Parts:
    """Read the clients and the sites, with their table of distances unless the sheet has a network."""
    has_network = "vertices" in sections
    clients, sites = (_places(sections, name, has_network) for name in _HEADERS)
    parts: Parts = {
        "clients": tuple(clients[:, :1].labels("client")),
        "sites": tuple(sites[:, :1].labels("site")),
        "weights": non_negative_numbers(clients[:, 1:2], reading)[:, 0],
    }
    settings = sections["boundwalk"]
    cells = {name: settings[[row], 1:] for row, name in enumerate(settings.column(0))}
    if "p" in cells:
        parts["p"] = exact(float(non_negative_numbers(cells["p"], reading)[0, 0])) or 0
    if has_network:
        if "distances" in sections:
            raise InputError("The sheet has both [vertices] and [distances]. Keep one of them.")
        return parts
    values = read_distances(
        sections, parts["clients"], parts["sites"], "the [clients] and the [sites]", reading
    )
    points = coordinates(clients[:, 2:], reading), coordinates(sites[:, 1:], reading)
    parts["table"] = DistanceTable(parts["clients"], parts["sites"], values, *points, is_geographic(settings))
    return parts


def read_distances(
    sections: Mapping[str, Grid], rows: tuple[str, ...], columns: tuple[str, ...], what: str, reading: Reading
) -> np.ndarray | None:
    """Return the section [distances], if there is one. `what` says where its labels must come from."""
    if (grid := sections.get("distances")) is None:
        return None
    if grid.width < 2 or (tuple(grid.column(0)[1:]), tuple(grid.row(0)[1:])) != (rows, columns):
        raise InputError(f"The labels of [distances] are not {what}. List the same names, in the same order.")
    return non_negative_numbers(grid[1:, 1:], reading, blank_means="no route")


def is_geographic(settings: Grid) -> bool:
    word = dict(zip(settings.column(0), settings.column(1), strict=True)).get("geographic", "false").lower()
    if word not in ("true", "false"):
        raise InputError("The setting geographic is neither true nor false. Make it one of them.")
    return word == "true"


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

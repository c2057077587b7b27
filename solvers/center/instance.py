"""An instance of the vertex p-center problem."""

from dataclasses import dataclass, field
from functools import cached_property
from numbers import Real
from typing import Any

import numpy as np

from boundwalk.solvers.arithmetic.precision import Precision
from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances import validation
from boundwalk.solvers.instances.distance_table import DistanceTable
from boundwalk.solvers.instances.instance import Instance
from boundwalk.solvers.instances.limits import LARGEST_NUMBER, check_size
from boundwalk.solvers.instances.network import Network, exact
from boundwalk.solvers.instances.table_network import TableNetwork


@dataclass(frozen=True, eq=False)
class CenterInstance(Instance):
    """Sites to open so that the costliest trip, weight × distance to the nearest open site, is least.

    The distances come from either a `network` or a `table`. Any sequences will do as arguments.

    Attributes:
        p: The most sites that may open: a whole number, 1 or more.
        network: A network, in which a distance is the length of a shortest path.
        table: A table with a row for each client and a column for each site, which is used as it stands.
        clients: The clients' names. By default, all the network's vertices or the table's rows.
        sites: The names of the candidate sites. By default, all the vertices or the table's columns.
        weights: A weight for each client, by default 1. A client of weight 0 costs nothing, but it still
            needs a route to an open site.
        title: A short name for the instance. This and the next two are given by keyword.
        description: A few sentences about it.
        notes: What the reader reported about the file that the instance came from.

    Raises:
        InputError: If there is not exactly one source of distances, a name is unknown or repeated, or a
            number is not allowed.

    Example:
        >>> road = Network.from_edges("ABC", [("A", "B", 2), ("B", "C", 3)])
        >>> solve(CenterInstance(1, road)).solution["sites"]
        ['B']
        >>> table = DistanceTable(["Ash", "Elm"], ["North", "South"], [[4, 7], [None, 2]])
        >>> solve(CenterInstance(1, table=table, weights=[1, 5])).objective
        10
    """

    problem = "center"
    laid_out = ("network", "table", "clients", "sites", "weights")
    p: int
    network: Network | None = None
    table: DistanceTable | None = None
    clients: tuple[str, ...] = ()
    sites: tuple[str, ...] = ()
    weights: np.ndarray = field(default_factory=lambda: np.empty(0))

    def __post_init__(self) -> None:
        p: Any = self.p
        if isinstance(p, bool) or not isinstance(p, Real) or not (1 <= self.p <= LARGEST_NUMBER) or p % 1:
            raise InputError(f"p is {p!r}. Make it the most sites that may open: a whole number, 1 or more.")
        clients, sites = validation.names(self.clients, "clients"), validation.names(self.sites, "sites")
        if isinstance(self.network, TableNetwork):
            raise InputError("The network stands on a table. Give that instead, as table=network.table.")
        if isinstance(self.network, Network) and self.table is None:
            for what, names in (("client", clients), ("site", sites)):
                if unknown := [name for name in names if name not in self.network.index]:
                    raise InputError(
                        f"The {what} {unknown[0]!r} is not a vertex. Add it or correct the name."
                    )
            clients, sites = clients or self.network.vertices, sites or self.network.vertices
            check_size("clients", len(clients))
            check_size("sites", len(sites))
        elif isinstance(self.table, DistanceTable) and self.network is None:
            if clients not in ((), self.table.rows) or sites not in ((), self.table.columns):
                raise InputError(
                    "The clients and sites are not the table's rows and columns. Leave them out."
                )
            clients, sites = self.table.rows, self.table.columns
        else:
            raise InputError("Give the distances either as network=Network(…) or as table=DistanceTable(…).")
        given = self.weights is not None and np.size(self.weights)
        weights = self.weights if given else np.ones(len(clients))
        if np.size(weights) != len(clients):
            raise InputError(
                f"There are {np.size(weights)} weights. Give one for each of {len(clients)} clients."
            )
        weights = validation.table([weights], "weights", ["weight"], clients)[0]
        self._set_validated(p=int(self.p), clients=clients, sites=sites, weights=weights)

    @property
    def size(self) -> int:
        """Roughly how many numbers and names the instance's JSON form holds."""
        if self.network is not None:
            return 3 * (len(self.network.vertices) + len(self.network.weights))
        assert self.table is not None
        return self.table.size

    @property
    def is_weighted(self) -> bool:
        return bool((self.weights != 1).any())

    @cached_property
    def precision(self) -> Precision:
        distances = self.network or self.table
        assert distances is not None
        return distances.precision.times(Precision.of(self.weights))

    def _content(self) -> dict[str, object]:
        content: dict[str, object] = {}
        everything = None if self.network is None else self.network.vertices
        for key, names in (("clients", self.clients), ("sites", self.sites)):
            if names != everything:
                content[key] = list(names)
        if self.is_weighted:
            content["weights"] = list(map(exact, self.weights.tolist()))
        if self.network is not None:
            return content | self.network.to_dict()
        assert self.table is not None
        return content | _table_content(self.table)


def _table_content(table: DistanceTable) -> dict[str, object]:
    content: dict[str, object] = {"geographic": True} if table.geographic else {}
    for key, points in (("client_positions", table.row_points), ("site_positions", table.column_points)):
        if not np.isnan(points).all():
            content[key] = [None if np.isnan(x) else [exact(x), exact(y)] for x, y in points.tolist()]
    if table.values is not None:
        content["distances"] = [list(map(exact, row.tolist())) for row in table.values]
    return content

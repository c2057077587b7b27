"""A network with too many edges to list, which stands on a table of distances instead."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from boundwalk.solvers.arithmetic.precision import ROUNDED, Precision
from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.distance_table import DistanceTable
from boundwalk.solvers.instances.geometry import great_circle
from boundwalk.solvers.instances.network import Network, exact

# What the JSON format has as its "distances" if they are measured between the vertices' points.
MEASURED = "measured"


@dataclass(frozen=True, eq=False)
class TableNetwork(Network):
    """A network in which the edge between two vertices is a cell of a symmetric `table`.

    It lists no edges, so `ends` and `weights` are empty. The edge between the vertices u < v has the index
    u × the number of vertices + v. Build one with `of`.
    """

    table: DistanceTable = field(kw_only=True)

    @classmethod
    def of(cls, table: DistanceTable) -> "TableNetwork":
        if table.rows != table.columns:
            raise InputError("The table's rows and columns differ. Give each vertex one row and one column.")
        if (values := table.values) is not None:
            for u, v in np.argwhere(values != values.T)[:1]:
                raise InputError(
                    f"In distances, {table.rows[u]!r} to {table.rows[v]!r} is {values[u, v]:g}, but the "
                    f"other way round it is {values[v, u]:g}. Make the two equal."
                )
            for vertex in np.flatnonzero(values.diagonal())[:1]:
                raise InputError(f"In distances, {table.rows[vertex]!r} is apart from itself. Make that 0.")
        positions, _, latitude = table.positions
        return cls(table.rows, np.empty((0, 2)), np.empty(0), positions, latitude, table=table)

    @property
    def precision(self) -> Precision:
        return ROUNDED if self.table.values is None else self.table.precision

    @property
    def edge_count(self) -> int:
        size, values = len(self.vertices), self.table.values
        return ((size**2 if values is None else int(np.isfinite(values).sum())) - size) // 2

    @property
    def size(self) -> int:
        return self.table.size

    def edges_between(self, first: Any, second: Any) -> np.ndarray:
        """Return the index of the edge from each vertex of `first` to the one in its place in `second`."""
        return np.asarray(np.minimum(first, second) * len(self.vertices) + np.maximum(first, second))

    def ends_of(self, edges: Any) -> np.ndarray:
        return np.stack(np.divmod(np.asarray(edges, dtype=np.intp), len(self.vertices)), axis=-1)

    def weights_of(self, edges: Any) -> np.ndarray:
        return self.lengths(*self.ends_of(edges).T)

    def lengths(self, first: Any, second: Any = slice(None)) -> np.ndarray:
        """Return the weights of the edges between vertices, by default to all, with inf for no edge.

        Great circles are not rounded, so that the distances between points keep the triangle inequality.
        """
        table = self.table
        if table.values is None and table.geographic:
            return great_circle(table.row_points[first], table.row_points[second])
        return table.between(first, second)

    def to_dict(self) -> dict[str, Any]:
        """Return the keys `vertices` and `distances` of the JSON format."""
        table = self.table
        rows = MEASURED if table.values is None else [list(map(exact, row.tolist())) for row in table.values]
        on_globe = {"geographic": True} if table.geographic else {}
        return {**on_globe, "vertices": self._vertex_objects(table.row_points), "distances": rows}

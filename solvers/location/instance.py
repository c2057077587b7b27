"""An instance of minimax facility location."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

import numpy as np

from boundwalk.solvers.arithmetic.precision import ROUNDED, Precision
from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances import validation
from boundwalk.solvers.instances.limits import check_distance_table
from boundwalk.solvers.instances.network import Network, exact
from boundwalk.solvers.instances.network_instance import NetworkInstance

TableName = Literal["vertex_weights", "facility_weights", "vertex_limits", "facility_limits"]
# Each table's value where nothing is imposed.
NEUTRAL: dict[TableName, float] = {
    "vertex_weights": 0.0,
    "facility_weights": 0.0,
    "vertex_limits": np.inf,
    "facility_limits": np.inf,
}


def _absent() -> Any:
    return field(default=None)


@dataclass(frozen=True, eq=False)
class LocationInstance(NetworkInstance):
    """Facilities to place on the vertices of a network, so that the costliest link costs least.

    A link costs its weight times the distance between its ends. A zero weight, a limit of infinity or None,
    and a table that is left out impose nothing. The letters are those of Zabudsky and Filimonov.

    Attributes:
        network: The network, whose edge weights are lengths. It must be connected to be solved.
        facilities: The names of the facilities.
        vertex_weights: w, the weight of the link from each vertex (row) to each facility (column).
        facility_weights: v, the symmetric table of the weights of links between facilities.
        vertex_limits: c, the greatest distance allowed from each vertex (row) to each facility (column).
        facility_limits: b, the symmetric table of the greatest distances allowed between facilities.
        title: A name to show for the instance.
        description: A few sentences about it.
        notes: What the reader reported about its file.

    Raises:
        InputError: If there is no facility, a name is repeated, or a table has the wrong shape, holds an
            invalid number or is not symmetric where it must be.

    Example:
        >>> road = Network.from_edges("ABC", [("A", "B", 4), ("B", "C", 5)])
        >>> result = solve(LocationInstance(road, ("Depot",), [[1], [1], [1]]))
        >>> result.solution, result.objective
        ({'placement': {'Depot': 'B'}}, 5)
    """

    problem = "location"
    laid_out = ("network", "facilities", *NEUTRAL)
    facilities: tuple[str, ...]
    vertex_weights: np.ndarray
    facility_weights: np.ndarray = _absent()  # noqa: RUF009
    vertex_limits: np.ndarray = _absent()  # noqa: RUF009
    facility_limits: np.ndarray = _absent()  # noqa: RUF009

    def __post_init__(self) -> None:
        check_distance_table(len(self.network.vertices), "Facility location")
        facilities = validation.names(self.facilities, "facilities")
        if not facilities:
            raise InputError("There are no facilities to place. Add at least one.")
        self._set_validated(facilities=facilities)
        for key, neutral in NEUTRAL.items():
            mutual = key.startswith("facility")
            rows = facilities if mutual else self.network.vertices
            values = getattr(self, key)
            if values is None:
                values = np.broadcast_to(neutral, (len(rows), len(facilities)))
            array = validation.table(values, key, rows, facilities, unlimited=key.endswith("limits"))
            self._set_validated(**{key: self._symmetric(array, key) if mutual else array})

    def _symmetric(self, array: np.ndarray, key: TableName) -> np.ndarray:
        if (array != array.T).any():
            j, k = np.argwhere(array != array.T)[0]
            raise InputError(
                f"In {key}, {self.facilities[j]!r} to {self.facilities[k]!r} is {array[j, k]:g}, but the "
                f"other way round it is {array[k, j]:g}. Make the two equal."
            )
        # A facility is at distance 0 from itself, so the diagonal can impose nothing.
        return validation.frozen(np.where(np.eye(len(array), dtype=bool), NEUTRAL[key], array))

    @classmethod
    def from_networkx(
        cls, graph: Any, facilities: Sequence[str] = ("F1",), *, weight: str = "weight", **tables: Any
    ) -> "LocationInstance":
        """Build an instance on a NetworkX graph.

        Args:
            graph: An undirected graph. The rows of the vertex tables follow the order of its nodes.
            facilities: The names of the facilities.
            weight: The edge attribute that holds the length. An edge without it has length 1.
            **tables: The other attributes of the class. `vertex_weights` defaults to all ones.

        Raises:
            InputError: If the graph is directed, or a length, a position or a table is invalid.

        Example:
            >>> import networkx as nx
            >>> solve(LocationInstance.from_networkx(nx.path_graph(5))).solution
            {'placement': {'F1': '2'}}
        """
        network = Network.from_networkx(graph, weight)
        tables.setdefault("vertex_weights", np.ones((len(network.vertices), len(facilities))))
        return cls(network, tuple(facilities), **tables)

    @property
    def size(self) -> int:
        return self.network.size + self.vertex_weights.size

    @cached_property
    def precision(self) -> Precision:
        if not Precision.of(self.vertex_limits, self.facility_limits).step:
            return ROUNDED
        return self.network.precision.times(Precision.of(self.vertex_weights, self.facility_weights))

    @property
    def length_precision(self) -> Precision:
        """How distances are compared with limits. They are exact only if the costs are, too."""
        return self.network.precision if self.precision.step else ROUNDED

    @property
    def tables_to_save(self) -> list[TableName]:
        """The tables that impose something. Without its vertex weights, a file would get the default ones."""
        return [
            name
            for name, neutral in NEUTRAL.items()
            if name == "vertex_weights" or (getattr(self, name) != neutral).any()
        ]

    def _content(self) -> dict[str, object]:
        tables: dict[str, object] = {
            name: [[exact(value) for value in row] for row in getattr(self, name).tolist()]
            for name in self.tables_to_save
        }
        return {**self.network.to_dict(), "facilities": list(self.facilities), **tables}

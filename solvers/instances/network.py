"""The undirected network under the location and design problems."""

import math
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from numbers import Real
from typing import Any

import numpy as np

from boundwalk.solvers.arithmetic.precision import Precision
from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances import validation
from boundwalk.solvers.instances.limits import check_size


@dataclass(frozen=True, eq=False)
class Network:
    """An undirected network. Zero is a real weight, and parallel edges are distinct.

    Attributes:
        vertices: The names of the vertices.
        ends: A row of two vertex indexes for each edge. An edge is known by the index of its row.
        weights: The length or cost of each edge.
        positions: A row (x, y) for each vertex, with y pointing up as on a map, or NaN for no position.
        map_latitude: None, unless the positions are on a map. Then y is the latitude in degrees, and x is the
            longitude times the cosine of this latitude, at which the map is in proportion.

    Raises:
        InputError: If a name is empty or repeated, an array has the wrong shape, an end is not the index of
            a vertex, an edge joins a vertex to itself, a weight is negative or not a number, a position is
            infinite, or the network is empty or too large.

    Example:
        >>> Network(("A", "B"), ends=[[0, 1]], weights=[5], positions=[[0, 0], [3, 4]]).edge_name(0)
        'A–B'
    """

    vertices: tuple[str, ...]
    ends: np.ndarray
    weights: np.ndarray
    positions: np.ndarray
    map_latitude: float | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "vertices", validation.names(self.vertices, "vertices"))
        if not self.vertices:
            raise InputError("The network has no vertices. Add at least one.")
        latitude = self.map_latitude
        if latitude is not None and not (isinstance(latitude, Real) and abs(float(latitude)) <= 90):
            raise InputError(f"The map_latitude is {latitude}. Use a latitude from −90 to 90.")
        size = len(self.vertices)
        ends = _numbers(self.ends, "ends", (-1, 2), "two vertex indexes for each edge")
        check_size("edges", len(ends))
        weights = _numbers(self.weights, "weights", (len(ends),), "one number for each row of ends")
        positions = _numbers(self.positions, "positions", (size, 2), "x and y, or two NaN, for each vertex")
        for edge, side in np.argwhere(~((ends >= 0) & (ends < size) & (ends == np.floor(ends))))[:1]:
            raise InputError(
                f"Edge {edge + 1} ends at {ends[edge, side]:.10g}, which is not the index of a vertex. "
                f"Use a whole number from 0 to {size - 1}."
            )
        for vertex in np.flatnonzero(np.isinf(positions).any(axis=1))[:1]:
            raise InputError(f"The position of {self.vertices[vertex]!r} is infinite. Use NaN for none.")
        for name, array in (("ends", ends.astype(np.intp)), ("weights", weights), ("positions", positions)):
            object.__setattr__(self, name, validation.frozen(array))
        for edge in np.flatnonzero(self.ends[:, 0] == self.ends[:, 1])[:1]:
            raise InputError(f"Edge {edge + 1} ({self.edge_name(edge)}) joins a vertex to itself. Remove it.")
        for edge in np.flatnonzero(~validation.in_range(self.weights))[:1]:
            raise InputError(
                f"Edge {edge + 1} ({self.edge_name(edge)}) has the weight {self.weights[edge]:g}. "
                + validation.RANGE_REMEDY
            )

    @classmethod
    def from_edges(
        cls,
        vertices: Iterable[str],
        edges: Iterable[tuple[str, str, float]],
        positions: Mapping[str, tuple[float, float]] | None = None,
    ) -> "Network":
        """Build a network from names.

        Args:
            vertices: The names of the vertices.
            edges: The two ends and the weight of each edge.
            positions: The point (x, y) at which to draw a vertex, for those that have one.

        Raises:
            InputError: If an end is not among the vertices, or for any reason that `Network` gives.

        Example:
            >>> Network.from_edges("ABC", [("A", "B", 2), ("B", "C", 3)]).weights.tolist()
            [2.0, 3.0]
        """
        names = validation.names(vertices, "vertices")
        index = {name: position for position, name in enumerate(names)}
        ends, weights = [], []
        for position, (u, v, weight) in enumerate(edges, start=1):
            for end in (u, v):
                if end not in index:
                    raise InputError(
                        f"Edge {position} ends at {end!r}, which is not a vertex. Add it or correct the name."
                    )
            ends.append((index[u], index[v]))
            weights.append(weight)
        points = [(positions or {}).get(name, (np.nan, np.nan)) for name in names]
        return cls(names, np.array(ends), np.array(weights, dtype=object), np.array(points, dtype=object))

    @classmethod
    def from_networkx(cls, graph: Any, weight: str = "weight") -> "Network":
        """Copy an undirected NetworkX graph, leaving out its loops.

        Args:
            graph: A graph or multigraph. The node attributes `x` and `y`, or `pos`, give positions.
            weight: The edge attribute that holds the weight. An edge without it has the weight 1.

        Raises:
            InputError: If the graph is directed, a weight or position is not a number, or for any reason
                that `Network` gives.

        Example:
            >>> import networkx as nx
            >>> Network.from_networkx(nx.path_graph("ABC")).vertices
            ('A', 'B', 'C')
        """
        if graph.is_directed():
            raise InputError("The graph is directed. Pass graph.to_undirected() instead.")
        edges, positions = [], {}
        try:
            for u, v, value in graph.edges(data=weight, default=1):
                place = f"The edge {u}–{v} has the weight {value!r}"
                edges.append((str(u), str(v), float(value)))
            for vertex, data in graph.nodes(data=True):
                point = data.get("pos", (data.get("x", np.nan), data.get("y", np.nan)))
                place = f"The vertex {vertex} has the position {point!r}"
                positions[str(vertex)] = (float(point[0]), float(point[1]))
        except (TypeError, ValueError, LookupError):
            raise InputError(f"{place}. Use numbers.") from None
        return cls.from_edges(map(str, graph), [edge for edge in edges if edge[0] != edge[1]], positions)

    @cached_property
    def index(self) -> dict[str, int]:
        """The index of each vertex, by its name."""
        return {name: position for position, name in enumerate(self.vertices)}

    @cached_property
    def precision(self) -> Precision:
        """How the weights, and sums of them, are compared."""
        return Precision.of(self.weights)

    @property
    def edge_count(self) -> int:
        """The number of edges."""
        return len(self.weights)

    @property
    def size(self) -> int:
        """Roughly how many numbers the network stores."""
        return len(self.weights)

    def ends_of(self, edges: Any) -> np.ndarray:
        """Return the two ends of each of some edges, which are given by their indexes."""
        return np.asarray(self.ends[edges])

    def weights_of(self, edges: Any) -> np.ndarray:
        """Return the weight of each of some edges, which are given by their indexes."""
        return np.asarray(self.weights[edges])

    def total(self, edges: Any) -> float:
        """Return the sum of the weights of some edges, which is exact if they are whole or decimal."""
        return self.precision.snap(math.fsum(self.weights_of(edges)))

    def edge_name(self, edge: int) -> str:
        """Return the name of the edge with the index `edge`, such as "A–B"."""
        u, v = self.ends_of(edge)
        return f"{self.vertices[u]}–{self.vertices[v]}"

    def to_dict(self) -> dict[str, Any]:
        """Return the keys `vertices` and `edges` of the JSON format."""
        edges = [
            {"u": self.vertices[u], "v": self.vertices[v], "weight": exact(weight)}
            for (u, v), weight in zip(self.ends.tolist(), self.weights.tolist(), strict=True)
        ]
        on_map = {} if self.map_latitude is None else {"map_latitude": self.map_latitude}
        return {**on_map, "vertices": self._vertex_objects(self.positions), "edges": edges}

    def _vertex_objects(self, points: np.ndarray) -> list[dict[str, Any]]:
        return [
            {"id": name, "x": exact(x), "y": exact(y)} if np.isfinite(x + y) else {"id": name}
            for name, (x, y) in zip(self.vertices, points.tolist(), strict=True)
        ]


def _numbers(values: Any, name: str, shape: tuple[int, ...], wanted: str) -> np.ndarray:
    """Return a copy as floats. A `shape` that starts with −1 allows any number of rows."""
    try:
        array = np.array(values, dtype=float)
    except (TypeError, ValueError, OverflowError):
        raise InputError(f"The network's {name} are not an array of numbers. Give {wanted}.") from None
    # A flat list or a single column has only one reading. Reshaping any other array would scramble it.
    if array.squeeze().ndim <= 1 or array.shape[-1] == shape[-1]:
        with suppress(ValueError):
            return array.reshape(shape)
    raise InputError(f"The network's {name} have the shape {array.shape}. Give {wanted}.")


def exact(value: float) -> float | None:
    """Return a number as an instance file holds it: unrounded, whole if it is whole, None for no limit."""
    if value == np.inf:
        return None
    return int(value) if value.is_integer() else value

"""The undirected network under the location and design problems."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from . import validation
from .errors import InputError
from .limits import check_size


@dataclass(frozen=True, eq=False)
class Network:
    """Vertices by name, and edges by index. Zero is a real weight, and parallel edges are distinct.

    `ends` has a row of two vertex indexes per edge. `positions` has a row (x, y) per vertex, with y
    pointing up as on a map, and NaN where a vertex has no position.
    """

    vertices: tuple[str, ...]
    ends: np.ndarray
    weights: np.ndarray
    positions: np.ndarray

    def __post_init__(self) -> None:
        object.__setattr__(self, "vertices", validation.names(self.vertices, "vertices"))
        if not self.vertices:
            raise InputError("The network has no vertices. Add at least one.")
        check_size("edges", len(self.weights))
        for name, kind, shape in (
            ("ends", np.intp, (-1, 2)),
            ("weights", float, -1),
            ("positions", float, (-1, 2)),
        ):
            array = np.array(getattr(self, name), dtype=kind).reshape(shape)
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
        names = validation.names(vertices, "vertices")
        index = {name: position for position, name in enumerate(names)}
        ends, weights = [], []
        for position, (u, v, weight) in enumerate(edges, start=1):
            for end in (u, v):
                if end not in index:
                    raise InputError(
                        f"Edge {position} ends at {end!r}, which is not a vertex. Add it or mend the name."
                    )
            ends.append((index[u], index[v]))
            weights.append(weight)
        points = [(positions or {}).get(name, (np.nan, np.nan)) for name in names]
        return cls(names, np.array(ends), np.array(weights), np.array(points))

    @classmethod
    def from_networkx(cls, graph: Any, weight: str = "weight") -> "Network":
        """Copy an undirected NetworkX graph. A missing weight is 1; `x` and `y`, or `pos`, place a vertex."""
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
        return {name: position for position, name in enumerate(self.vertices)}

    def edge_name(self, edge: int) -> str:
        u, v = self.ends[edge]
        return f"{self.vertices[u]}–{self.vertices[v]}"

    def to_dict(self) -> dict[str, Any]:
        vertices = [
            {"id": name, "x": exact(x), "y": exact(y)} if np.isfinite(x + y) else {"id": name}
            for name, (x, y) in zip(self.vertices, self.positions.tolist(), strict=True)
        ]
        edges = [
            {"u": self.vertices[u], "v": self.vertices[v], "weight": exact(weight)}
            for (u, v), weight in zip(self.ends.tolist(), self.weights.tolist(), strict=True)
        ]
        return {"vertices": vertices, "edges": edges}


def exact(value: float) -> float | None:
    """Return a number as an instance file holds it: unrounded, whole if it is whole, None for no limit."""
    if value == np.inf:
        return None
    return int(value) if value.is_integer() else value

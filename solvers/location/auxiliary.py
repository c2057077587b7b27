"""The paper's auxiliary network N(z), and the discrete separation conditions on it."""

import numpy as np
from scipy.sparse import csr_array

from boundwalk.solvers.arithmetic.tolerance import widen
from boundwalk.solvers.distances.graphs import GraphDistances
from boundwalk.solvers.location.branch_and_bound.partial import PartialTable
from boundwalk.solvers.location.model import Model


class AuxiliaryNetwork:
    """Vertices and facilities, joined by arcs as long as their radii.

    A direct path leads from a vertex through facilities only. By the triangle inequality, its
    ends are at most the path's length apart in any placement that keeps the radii. The radii are widened, so
    that no rounding in their sums can make a path seem too short.
    """

    def __init__(self, model: Model, vertex_radii: np.ndarray, facility_radii: np.ndarray) -> None:
        self.vertex_radii = widen(vertex_radii)
        self.facility_radii = widen(facility_radii)
        arcs = np.array(np.nonzero(np.isfinite(facility_radii)), dtype=np.int32)
        graph = csr_array((self.facility_radii[*arcs], tuple(arcs)), shape=facility_radii.shape)
        self.between = GraphDistances(graph, model.run)

    def path_lengths(self, facility: int) -> np.ndarray:
        """Return L: the length of the shortest direct path from each vertex to the facility."""
        return np.asarray((self.vertex_radii + self.between.row(facility)).min(axis=1))

    def chain(self, vertex: int, facility: int) -> list[int]:
        """Return the facilities along the shortest direct path from the vertex to the facility."""
        first = (self.vertex_radii[vertex] + self.between.row(facility)).argmin()
        return self.between.path(int(first), facility)


class Separation(AuxiliaryNetwork):
    """Tests partial placements against one z. Setting up takes O(mn(m + n) + n³), and a test O(mn)."""

    def __init__(self, model: Model, order: np.ndarray, z: float) -> None:
        from_units = model.lengths.from_units
        super().__init__(model, from_units(model.vertex_radii(z)), from_units(model.facility_radii(z)))
        self.z = z
        self._distances = model.distances.all()
        self._between = self.between.all()
        possible = np.empty(self.vertex_radii.shape[::-1], dtype=bool)
        for facility in range(len(order)):
            model.run.check()
            possible[facility] = (self._distances <= self.path_lengths(facility)).all(axis=1)
        self._possible = PartialTable(possible, order, self._place, model.run)

    def facility_without_vertex(self, placed: tuple[int, ...]) -> int | None:
        """Return a facility for which no vertex meets the conditions, if there is one."""
        has_vertex = self._possible.after(placed).any(axis=1)
        return None if has_vertex.all() else int(has_vertex.argmin())

    def _place(self, possible: np.ndarray, facility: int, vertex: int) -> None:
        """Rule out, for each other facility, the vertices too far from where this one is placed."""
        possible &= self._distances[vertex] <= self._between[facility, :, None]

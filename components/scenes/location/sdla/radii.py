"""The radii during one test of z. The events decide what happens, and this only keeps the books."""

import math

import numpy as np

from boundwalk.components.scenes.location.drawing import short_name, short_number
from boundwalk.components.scenes.location.sdla.tree import Tree
from boundwalk.solvers.location.sdla.events import LeafEdgeData

_NONE = -1


class Radii:
    """`values` is K, with a row for each vertex. A large instance's events do not hold it."""

    def __init__(self, tree: Tree, z: float) -> None:
        self.tree, self.z = tree, z
        self._instance = instance = tree.instance
        self._lengths = instance.length_precision
        self.values = self._radii(instance.vertex_weights, instance.vertex_limits)
        self.between = self._radii(instance.facility_weights, instance.facility_limits)
        self.remaining = np.ones(len(self.values), dtype=bool)
        self.pinned: dict[int, int] = {}
        # For each radius that a step has changed, the leaf that passed it on, or the partner pinned there.
        self._passed_from = np.full(self.values.shape, _NONE)
        self._tied_to = np.full(self.values.shape, _NONE)

    @property
    def unplaced(self) -> list[int]:
        return [facility for facility in range(len(self.between)) if facility not in self.pinned]

    def tighten(self, vertex: int, pinned: list[int]) -> dict[int, int]:
        """Keep the others near those just pinned. Return the partner of each facility whose radius falls."""
        partners = {}
        for facility in self.unplaced:
            partner = pinned[int(self.between[pinned, facility].argmin())]
            if self._lengths.widen(self.between[partner, facility]) < self.values[vertex, facility]:
                self.values[vertex, facility] = self.between[partner, facility]
                self._tied_to[vertex, facility] = partners[facility] = partner
        return partners

    def pass_on(self, data: LeafEdgeData) -> None:
        at_leaf, length = self.values[data["leaf"]], self.tree.length(data["edge"])
        # Rounding must not leave a trace of a radius that the edge uses up.
        inward = np.where(at_leaf > self._lengths.widen(length), at_leaf - length, 0)
        falling = self._lengths.widen(inward) < self.values[data["neighbour"]]
        falling[list(self.pinned)] = False
        self.values[data["neighbour"], falling] = inward[falling]
        self._passed_from[data["neighbour"], falling] = data["leaf"]
        self.remaining[data["leaf"]] = False

    def holders(self, facility: int) -> list[int]:
        """Return the remaining vertices at which a facility has a radius."""
        return np.flatnonzero(np.isfinite(self.values[:, facility]) & self.remaining).tolist()

    def binding(self, facility: int) -> list[int]:
        """Return at most two vertices whose radii imply all the facility's others.

        On a tree, these are the two whose reaches overlap least. They are found as the ends of a longest
        path are: go to the hardest to reach from anywhere, and then to the hardest to reach from there.
        """
        radii = np.where(self.remaining, self.values[:, facility], np.inf)
        if np.isinf(radii).all():
            return []
        first = int((radii - self.tree.roads.row(int(radii.argmin()))).argmin())
        spare = radii - self.tree.roads.row(first)
        second = int(spare.argmin())
        return sorted({first, second})

    def seats(self, facility: int) -> list[int]:
        """Return the remaining vertices that lie within all the facility's radii."""
        within = self.remaining.copy()
        for vertex in self.binding(facility):
            within &= self.tree.roads.row(vertex) <= self._lengths.widen(self.values[vertex, facility])
        return np.flatnonzero(within).tolist()

    def working(self, vertex: int, facility: int) -> str:
        """Return a radius at a vertex, with where it comes from."""
        radius = float(self.values[vertex, facility])
        if (partner := self._tied_to[vertex, facility]) != _NONE:
            return f"{short_number(radius)}, near {short_name(self._instance.facilities[partner])}"
        if (leaf := self._passed_from[vertex, facility]) != _NONE:
            return f"{short_number(radius)}, passed from {short_name(self._instance.network.vertices[leaf])}"
        weight = self._instance.vertex_weights[vertex, facility]
        return self._working(radius, weight, self._instance.vertex_limits[vertex, facility])

    def working_between(self, first: int, second: int) -> str:
        weight = self._instance.facility_weights[first, second]
        limit = self._instance.facility_limits[first, second]
        return self._working(float(self.between[first, second]), weight, limit)

    def _working(self, radius: float, weight: float, limit: float) -> str:
        if radius >= limit or math.isinf(self.z):
            return f"{short_number(radius)}, its limit"
        return f"z/{short_number(weight)} = {short_number(radius)}"

    def _radii(self, weights: np.ndarray, limits: np.ndarray) -> np.ndarray:
        by_cost = np.divide(self.z, weights, out=np.full(weights.shape, np.inf), where=weights > 0)
        return np.asarray(np.minimum(by_cost, limits))

"""The tree on which SDLA works."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from boundwalk.components.drawing.layout import is_dense
from boundwalk.components.drawing.network_picture import MOST_PLAIN_EDGES
from boundwalk.components.scenes.marks import NetworkMarks
from boundwalk.solvers import LocationInstance
from boundwalk.solvers.distances.graphs import roads_of
from boundwalk.solvers.location.thresholds import candidate_costs

MOST_VERTICES_IN_DETAIL = 26


class Tree:
    """`spanning` lists the tree's edges, if the network has others too."""

    def __init__(self, instance: LocationInstance, spanning: Sequence[int] | None) -> None:
        network = instance.network
        self.instance = instance
        self.roads = roads_of(network, spanning)
        # A larger tree has room only for the radii that a step is about.
        self.is_small = len(network.vertices) <= MOST_VERTICES_IN_DETAIL
        # A crowded network has too many edges to fade out, so the tree's own are marked instead.
        self._marked: Sequence[int] = ()
        self.left_out: list[int] = []
        if spanning and (is_dense(network) or len(network.weights) > MOST_PLAIN_EDGES):
            self._marked = spanning
        elif spanning:
            self.left_out = sorted(set(range(len(network.weights))).difference(spanning))

    @cached_property
    def candidates(self) -> np.ndarray | None:
        """The values that z can take, in order, or None if they are too many to list."""
        return candidate_costs(self.instance, self.roads)

    def length(self, edge: int) -> float:
        return float(self.instance.network.weights_of(edge))

    def draw(self, marks: NetworkMarks) -> None:
        """Set the tree apart from the edges that SDLA does not see."""
        for edge in self.left_out:
            marks.edge(edge, "faded", label="")
        for edge in self._marked:
            marks.edge(edge, "chosen")
        if self._marked:
            marks.caption(f"SDLA sees only the {len(self._marked):,} edges of a spanning tree.")

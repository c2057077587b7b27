"""The narration of SDLA."""

import math
from typing import Any

import numpy as np

from boundwalk.solvers.distances.graphs import RoadDistances
from boundwalk.solvers.location.events import FAILURE
from boundwalk.solvers.location.model import Model
from boundwalk.solvers.location.narration import choice_clause, failure_sentence, placement_data, range_data
from boundwalk.solvers.location.sdla.algorithm import EdgesAt, LeafEdge
from boundwalk.solvers.location.sdla.events import (
    LEAF,
    PASS,
    PIN,
    PROBE,
    REST,
    SPANNING,
    SUCCESS,
    TIGHTEN,
    VIOLATION,
    LeafEdgeData,
    RadiusChanges,
)
from boundwalk.solvers.location.thresholds import Thresholds
from boundwalk.solvers.runs.driving import Candidate, Choice
from boundwalk.solvers.wording import count, listing, number


def upper_bound_remark(model: Model) -> str | None:
    """Say what is left unproved when the spanning tree has longer paths than the network."""
    if model.incumbent is None:
        return "No placement keeps the limits on the spanning tree, but the other edges may allow one."
    return None if model.run.proved else "The network has cycles, and SDLA saw only a spanning tree of it."


def _edge_data(leaf_edge: LeafEdge) -> LeafEdgeData:
    return {"leaf": leaf_edge.leaf, "neighbour": leaf_edge.neighbour, "edge": leaf_edge.edge}


class SdlaNarrator:
    def __init__(self, model: Model, tree: RoadDistances, exact: bool) -> None:
        self._model = model
        self._run = model.run
        self._tree = tree
        self._exact = exact
        self._vertices = model.vertices
        self._facilities = model.facilities
        # Nine digits of the longest possible path hide the tolerance, but no digit of exact data may go.
        self._decimals = 9 - math.ceil(math.log10(tree.network.weights_of(tree.edges).sum() or 1))
        if model.lengths.step:
            self._decimals = max(self._decimals, model.lengths.decimals + 1)

    def spanning_tree_chosen(self) -> None:
        consequence = (
            "No other edge is a shortcut, so the answer is still exact."
            if self._exact
            else "Its paths may be longer, so it gives only an upper bound."
        )
        text = f"The network has cycles, so SDLA works on its minimum spanning tree. {consequence}"
        self._run.step(SPANNING(edges=self._tree.edges.tolist()), "start", text, major=True)

    def test_started(self, thresholds: Thresholds, z: float, radii: np.ndarray) -> None:
        rule = "each limit is a radius"
        if math.isfinite(z):
            rule = f"a link of weight w may be at most {number(z)} / w long, which gives the radii"
        table = self._rounded(radii).tolist() if self._model.is_small else None
        text = f"{choice_clause(thresholds, z)}: {rule}."
        self._run.step(PROBE(z=z, radii=table, **range_data(thresholds, z)), "probe", text, major=True)

    def choose_leaf(self, own: int, edges_at: EdgesAt) -> int:
        # The user may have handed over to the method in the middle of a test.
        if not self._run.driving:
            return own
        names = self._vertices
        leaves = [vertex for vertex, edges in enumerate(edges_at) if len(edges) == 1]
        choice = Choice(
            "vertex",
            "leaf",
            "Which leaf is removed next?",
            [Candidate(names[leaf], (leaf,)) for leaf in leaves],
            own=leaves.index(own),
            refusals={
                vertex: f"{names[vertex]} is not a leaf: it has {len(edges)} neighbours left in the tree."
                for vertex, edges in enumerate(edges_at)
                if len(edges) > 1
            },
            otherwise="That vertex has been removed already in this test.",
        )
        return leaves[self._run.choose(choice)]

    def leaf_chosen(self, leaf_edge: LeafEdge, stuck: np.ndarray, unplaced: np.ndarray) -> None:
        leaf, length = self._vertices[leaf_edge.leaf], self._length(leaf_edge.length)
        neighbour = self._vertices[leaf_edge.neighbour]
        text = (
            f"{leaf} is a leaf, {length} from {neighbour}. To leave it, a facility needs "
            f"a radius there of at least {length}. Still unplaced: {self._named(unplaced.nonzero()[0])}."
        )
        self._run.step(LEAF(**_edge_data(leaf_edge), stuck=stuck.tolist()), "leaf", text)

    def pinned(self, leaf_edge: LeafEdge, stuck: np.ndarray, at_leaf: np.ndarray) -> None:
        leaf, radius = self._vertices[leaf_edge.leaf], self._rounded(at_leaf[stuck[0]])
        neighbour = self._vertices[leaf_edge.neighbour]
        text = (
            f"{self._facilities[stuck[0]]} must stay within {number(radius)} of {leaf}, but the edge "
            f"{leaf}–{neighbour} is {self._length(leaf_edge.length)} long: it is pinned at {leaf}."
        )
        if len(stuck) > 1:
            text += f" So {'is' if len(stuck) == 2 else 'are'} {self._named(stuck[1:])}."
        pin = PIN(vertex=leaf_edge.leaf, facilities=stuck.tolist(), edge=leaf_edge.edge)
        self._run.step(pin, "pin", text, major=True)

    def radius_broken(
        self, leaf_edge: LeafEdge, stuck: np.ndarray, too_far: np.ndarray, radii: np.ndarray
    ) -> None:
        far, column = np.argwhere(too_far)[0]
        facility, radius = stuck[column], self._rounded(radii[far, stuck[column]])
        distance = number(self._tree.row(leaf_edge.leaf)[far])
        text = (
            f"{self._facilities[facility]} must also be within {number(radius)} of {self._vertices[far]}, "
            f"but {self._vertices[leaf_edge.leaf]} is {distance} away from there: the test fails."
        )
        edges = self._tree.edges_along(self._tree.path(leaf_edge.leaf, far))
        violation = VIOLATION(facility=facility, vertex=leaf_edge.leaf, far=far, radius=radius, edges=edges)
        self._run.step(violation, "violation", text)

    def radii_tightened(
        self, leaf_edge: LeafEdge, stuck: np.ndarray, falling: np.ndarray, mutual: np.ndarray
    ) -> None:
        if not falling.any():
            return
        distance_limits = mutual[stuck].min(axis=0)
        first = falling.argmax()
        partner, radius = (
            self._facilities[stuck[mutual[stuck, first].argmin()]],
            self._length(distance_limits[first]),
        )
        text = (
            f"{self._facilities[first]} must stay within {radius} of {partner}, which now stands at "
            f"{self._vertices[leaf_edge.leaf]}, so its radius there falls to {radius}."
            f"{self._likewise(falling)}"
        )
        changes = self._changes(falling, distance_limits)
        self._run.step(TIGHTEN(vertex=leaf_edge.leaf, **changes), "tighten", text)

    def leaf_removed(self, leaf_edge: LeafEdge, falling: np.ndarray, at_leaf: np.ndarray) -> None:
        leaf, neighbour = self._vertices[leaf_edge.leaf], self._vertices[leaf_edge.neighbour]
        text = f"{leaf} is removed. The radii at {neighbour} are already as tight, so none of them changes."
        if falling.any():
            radius = self._rounded(at_leaf[falling.argmax()])
            left = number(self._rounded(at_leaf[falling.argmax()] - leaf_edge.length))
            text = (
                f"{leaf} is removed: for {self._facilities[falling.argmax()]}, within {number(radius)} "
                f"of {leaf} means within {number(radius)} − {self._length(leaf_edge.length)} = {left} of "
                f"{neighbour}.{self._likewise(falling)}"
            )
        changes = self._changes(falling, at_leaf - leaf_edge.length)
        self._run.step(PASS(**_edge_data(leaf_edge), **changes), "pass", text)

    def rest_placed(self, placement: np.ndarray, unplaced: np.ndarray) -> None:
        rest = unplaced.nonzero()[0]
        vertex = placement[rest[0]]
        text = (
            f"Only {self._vertices[vertex]} is left, and no radius there is negative, so it takes "
            f"{self._named(rest)}."
        )
        self._run.step(REST(vertex=vertex, facilities=rest.tolist()), "rest", text)

    def test_ended(self, thresholds: Thresholds, z: float, placement: np.ndarray | None) -> None:
        if placement is None:
            text = failure_sentence(thresholds, z, "" if self._exact else " on the tree")
            self._run.milestone(FAILURE(**range_data(thresholds)), "narrow", text)
            return
        text = f"Every facility is placed, and the costliest link costs {number(thresholds.high)}"
        if not self._exact:
            text += (
                f" on the tree, {number(self._model.cost(placement, self._model.distances))} on the network"
            )
        text += (
            ". Only a lower z is worth trying." if thresholds.unfinished else ". No lower z is left to try."
        )
        success = SUCCESS(**range_data(thresholds), **placement_data(self._model, placement))
        self._run.milestone(success, "narrow", text)

    def _named(self, facilities: np.ndarray) -> str:
        if len(facilities) > 4:
            return count(len(facilities), "facility", "facilities")
        return listing(self._facilities[facility] for facility in facilities)

    def _likewise(self, falling: np.ndarray) -> str:
        others = falling.nonzero()[0][1:]
        return f" Likewise for {self._named(others)}." if len(others) else ""

    def _changes(self, falling: np.ndarray, radii: np.ndarray) -> RadiusChanges:
        listed = falling.nonzero()[0][: None if self._model.is_small else 1]
        return {"facilities": listed.tolist(), "radii": self._rounded(radii[listed]).tolist()}

    def _length(self, units: float) -> str:
        return number(self._model.lengths.from_units(units))

    def _rounded(self, radii: Any) -> Any:
        """Return radii as lengths, without the tolerance, so that 5 − 5 reads 0, and never −0."""
        return np.round(self._model.lengths.from_units(radii), self._decimals) + 0.0

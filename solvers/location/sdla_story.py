"""The events of SDLA, with their sentences. `sdla.py` lists their fields."""

import math
from typing import Any, NamedTuple

import numpy as np

from ..wording import count, listing, number
from .distances import Roads
from .model import Model
from .thresholds import Thresholds


class Cut(NamedTuple):
    """A leaf, and the edge by which it is cut off."""

    leaf: int
    neighbour: int
    edge: int
    length: float


class SdlaStory:
    def __init__(self, model: Model, tree: Roads, exact: bool) -> None:
        self._model = model
        self._run = model.run
        self._tree = tree
        self._exact = exact
        self._vertices = model.vertices
        self._facilities = model.facilities
        self._decimals = 9 - math.ceil(math.log10(tree.network.weights[tree.edges].sum() or 1))

    def spanning(self) -> None:
        worth = (
            "No other edge is a shortcut, so the answer is still exact."
            if self._exact
            else "Its paths may be longer, so it gives only an upper bound."
        )
        text = f"The network has cycles, so SDLA works on its minimum spanning tree. {worth}"
        self._run.step("spanning", "start", text, major=True, edges=self._tree.edges)

    def probe(self, thresholds: Thresholds, z: float, radii: np.ndarray) -> None:
        rule = "each limit is a radius"
        if math.isfinite(z):
            rule = f"a link of weight w may be at most {number(z)} / w long, which gives the radii"
        table = self._clean(radii) if self._model.small else None
        text = f"{thresholds.reason(z)}: {rule}."
        self._run.step("probe", "probe", text, major=True, z=z, radii=table, **thresholds.picture(z))

    def leaf(self, cut: Cut, stuck: np.ndarray, unplaced: np.ndarray) -> None:
        leaf, length = self._vertices[cut.leaf], number(cut.length)
        text = (
            f"{leaf} is a leaf, {length} from {self._vertices[cut.neighbour]}. To leave it, a facility needs "
            f"a radius there of at least {length}. Still unplaced: {self._named(unplaced.nonzero()[0])}."
        )
        self._run.step(
            "leaf", "leaf", text, leaf=cut.leaf, neighbour=cut.neighbour, edge=cut.edge, stuck=stuck
        )

    def pin(self, cut: Cut, stuck: np.ndarray, at_leaf: np.ndarray) -> None:
        leaf, radius = self._vertices[cut.leaf], self._clean(at_leaf[stuck[0]])
        text = (
            f"{self._facilities[stuck[0]]} must stay within {number(radius)} of {leaf}, but the edge "
            f"{leaf}–{self._vertices[cut.neighbour]} is {number(cut.length)} long: it is pinned at {leaf}."
        )
        if len(stuck) > 1:
            text += f" So {'is' if len(stuck) == 2 else 'are'} {self._named(stuck[1:])}."
        self._run.step("pin", "pin", text, major=True, vertex=cut.leaf, facilities=stuck, edge=cut.edge)

    def violation(self, cut: Cut, stuck: np.ndarray, too_far: np.ndarray, radii: np.ndarray) -> None:
        far, column = np.argwhere(too_far)[0]
        facility, radius = stuck[column], self._clean(radii[far, stuck[column]])
        distance = number(self._tree.row(cut.leaf)[far])
        text = (
            f"{self._facilities[facility]} must also be within {number(radius)} of {self._vertices[far]}, "
            f"but {self._vertices[cut.leaf]} is {distance} away from there: the test fails."
        )
        edges = self._tree.edges_along(self._tree.path(cut.leaf, far))
        fields = {"facility": facility, "vertex": cut.leaf, "far": far, "radius": radius, "edges": edges}
        self._run.step("violation", "violation", text, **fields)

    def tighten(self, cut: Cut, stuck: np.ndarray, falling: np.ndarray, mutual: np.ndarray) -> None:
        if not falling.any():
            return
        leashes = mutual[stuck].min(axis=0)
        first = falling.argmax()
        holder, radius = self._facilities[stuck[mutual[stuck, first].argmin()]], number(leashes[first])
        text = (
            f"{self._facilities[first]} must stay within {radius} of {holder}, which now stands at "
            f"{self._vertices[cut.leaf]}, so its radius there falls to {radius}.{self._likewise(falling)}"
        )
        self._run.step("tighten", "tighten", text, vertex=cut.leaf, **self._changes(falling, leashes))

    def pass_inward(self, cut: Cut, falling: np.ndarray, at_leaf: np.ndarray) -> None:
        leaf, neighbour = self._vertices[cut.leaf], self._vertices[cut.neighbour]
        text = (
            f"{leaf} is removed. It asks nothing that {neighbour} does not ask already, so no radius changes."
        )
        if falling.any():
            radius = self._clean(at_leaf[falling.argmax()])
            left = number(self._clean(radius - cut.length))
            text = (
                f"{leaf} is removed: for {self._facilities[falling.argmax()]}, within {number(radius)} "
                f"of {leaf} means within {number(radius)} − {number(cut.length)} = {left} of {neighbour}."
                f"{self._likewise(falling)}"
            )
        changes = self._changes(falling, at_leaf - cut.length)
        self._run.step("pass", "pass", text, leaf=cut.leaf, neighbour=cut.neighbour, edge=cut.edge, **changes)

    def rest(self, placement: np.ndarray, unplaced: np.ndarray) -> None:
        rest = unplaced.nonzero()[0]
        vertex = placement[rest[0]]
        text = (
            f"Only {self._vertices[vertex]} is left, and no radius there is negative, so it takes "
            f"{self._named(rest)}."
        )
        self._run.step("rest", "rest", text, vertex=vertex, facilities=rest)

    def outcome(self, thresholds: Thresholds, z: float, placement: np.ndarray | None) -> None:
        if placement is None:
            text = thresholds.lesson(z, "" if self._exact else " on the tree")
            self._run.milestone("failure", "narrow", text, **thresholds.picture())
            return
        text = f"Every facility is placed, and the dearest link costs {number(thresholds.high)}"
        if not self._exact:
            text += f" on the tree, {number(self._model.cost(placement, self._model.roads))} on the network"
        text += ". Only a lower z is worth trying." if thresholds.open else ". No lower z is left to try."
        self._run.milestone(
            "success", "narrow", text, **thresholds.picture(), **self._model.picture(placement)
        )

    def _named(self, facilities: np.ndarray) -> str:
        if len(facilities) > 4:
            return count(len(facilities), "facility", "facilities")
        return listing(self._facilities[facility] for facility in facilities)

    def _likewise(self, falling: np.ndarray) -> str:
        others = falling.nonzero()[0][1:]
        return f" Likewise for {self._named(others)}." if len(others) else ""

    def _changes(self, falling: np.ndarray, radii: np.ndarray) -> dict[str, Any]:
        told = falling.nonzero()[0][: None if self._model.small else 1]
        return {"facilities": told, "radii": self._clean(radii[told])}

    def _clean(self, radii: Any) -> Any:
        """Drop the tolerance by which radii were widened: 5 − 5 must read 0."""
        return np.round(radii, self._decimals) + 0.0

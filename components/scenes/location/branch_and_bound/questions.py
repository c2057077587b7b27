"""The questions about `branch-and-bound`."""

from collections import Counter
from itertools import pairwise

import networkx as nx
import numpy as np

from boundwalk.components.scenes.location.branch_and_bound.scene import BranchAndBoundScene
from boundwalk.components.scenes.location.drawing import draw_placement, short_number
from boundwalk.components.scenes.location.questions import (
    MOST_LINKS,
    Link,
    RoadQuiz,
    describe_link,
    least_of,
    radius_terms,
)
from boundwalk.components.scenes.question import Number, Question, Target
from boundwalk.components.scenes.questions.quiz import extreme
from boundwalk.solvers import Event
from boundwalk.solvers.arithmetic.tolerance import equal
from boundwalk.solvers.location.branch_and_bound.events import Bounded, Branched, Order, Separated
from boundwalk.solvers.wording import listing, number

MOST_CHILDREN_ASKED = 2


class BranchAndBoundQuiz(RoadQuiz[BranchAndBoundScene]):
    def __init__(self, scene: BranchAndBoundScene) -> None:
        super().__init__(scene)
        self._order: list[int] = []
        self._bounds: dict[int | None, float] = {}
        self._asked_under: Counter[int | None] = Counter()

    def on_order(self, event: Event[Order]) -> None:
        self._order = event.data["order"]

    def on_branched(self, event: Event[Branched]) -> None:
        self._bounds[event.data["node"]] = event.data["bound"] or 0

    def on_open(self, event: Event[Bounded]) -> Question | None:
        """Ask for a new child's bound, if its own links or its parent's bound set it."""
        scene, data, cause = self.scene, event.data, event.data.get("cause")
        parent = data["parent"]
        if "cause" not in data or data["among"] or parent not in self._bounds:
            return None
        facility, vertex = self._order[len(data["placed"]) - 1], data["placed"][-1]
        if self._asked_under[parent] >= MOST_CHILDREN_ASKED or (cause and cause["facility"] != facility):
            return None
        links, inherited = self._links(data["placed"]), self._bounds[parent]
        shown = [link for link in links if link in sorted(links, key=lambda other: -other.cost)[:MOST_LINKS]]
        costs = [link.cost for link in shown]
        if len(shown) < 2 or not equal(max(inherited, *costs), data["bound"] or 0):
            return None
        self._asked_under[parent] += 1
        name, place = scene.facilities[facility], scene.vertices[vertex]
        target = Target()
        marks = target.on(scene.network)
        for link in shown:
            marks.vertex(link.end, "cut")
        draw_placement(marks, scene.facilities, zip(self._order, data["placed"], strict=False), "fixed")
        marks.vertex(vertex, "current")
        given = {"The parent's bound": number(inherited)} | {
            f"Link to {link.name}": f"weight {number(link.weight)}, distance {number(link.distance)}"
            for link in shown
        }
        if len(links) > len(shown) or len(data["placed"]) < len(self._order):
            given["Other links"] = "do not raise the bound"
        products = [f"{number(link.weight)} × {number(link.distance)}" for link in shown]
        bound = max(inherited, *costs)
        return Number(
            prompt=f"The next node puts {name} at {place}. What is its bound?",
            target=target,
            given=given,
            right=bound,
            working=f"The bound is {extreme('max', [number(inherited), *products], number(bound))}.",
            mistakes=[
                (inherited, f"A link of {name} costs more than the parent's bound."),
                (max(costs), "A child keeps its parent's links, so its bound is never lower."),
                (sum(costs), "Only the costliest link counts, not the sum."),
                *((link.cost, f"That is the link to {link.name}, but another costs more.") for link in shown),
            ],
            otherwise="A link costs weight × distance. The costliest counts, or else the parent's bound.",
        )

    on_pruned_bound = on_open

    def on_pruned_separation(self, event: Event[Separated]) -> Question | None:
        scene, instance, z = self.scene, self.scene.instance, event.data["z"]
        reason = max(event.data["reasons"], key=lambda reason: len(reason["chain"]) - reason["fixed"])
        chain, place = reason["chain"], scene.vertices[reason["vertex"]]
        links = {
            f"{scene.facilities[first]}–{scene.facilities[second]}": (
                instance.facility_weights[first, second],
                instance.facility_limits[first, second],
            )
            for first, second in pairwise(chain)
        }
        if not reason["fixed"]:
            cell = reason["vertex"], chain[0]
            first_link = instance.vertex_weights[cell], instance.vertex_limits[cell]
            links = {f"{place}–{scene.facilities[chain[0]]}": first_link} | links
        if z is None or len(links) < 2:
            return None
        terms = [radius_terms(z, *link) for link in links.values()]
        radii = [min(value for _, value in link_terms) for link_terms in terms]
        target = Target()
        marks = target.on(scene.network)
        placed = zip(self._order, event.data["placed"], strict=False)
        draw_placement(marks, scene.facilities, placed, "fixed")
        marks.vertex(reason["vertex"], "current")
        given = {"Best so far": number(z)}
        if reason["fixed"]:
            given[scene.facilities[chain[0]]] = f"is placed at {place}"
        total = f"{' + '.join(map(short_number, radii))} = {short_number(sum(radii))}"
        return Number(
            prompt="No link may cost more than the best so far. By the links given, how far can "
            f"{scene.facilities[chain[-1]]} be from {place} at most?",
            target=target,
            given=given | {f"Link {name}": describe_link(*link) for name, link in links.items()},
            right=sum(radii),
            working=f"The radii are {listing(map(least_of, terms), MOST_LINKS * 2)}, and add up: {total}.",
            mistakes=[
                (radius, "That is one link's radius. The radii of a chain add up.") for radius in radii
            ],
            otherwise="A link's radius is the best so far over its weight, or its limit if that is less.",
        )

    def _links(self, placed: list[int]) -> list[Link]:
        """Return the weighted links of the newest facility, to vertices and to those placed before it."""
        scene, facility = self.scene, self._order[len(placed) - 1]
        distance = nx.single_source_dijkstra_path_length(self.roads, placed[-1])
        weights = scene.instance.vertex_weights[:, facility]
        ends = [(scene.vertices[end], end, weights[end]) for end in np.flatnonzero(weights).tolist()]
        ends += [
            (f"{scene.facilities[other]} at {scene.vertices[end]}", end, weight)
            for other, end in zip(self._order, placed[:-1], strict=False)
            if (weight := scene.instance.facility_weights[other, facility])
        ]
        return [Link(name, end, weight, distance[end]) for name, end, weight in ends]

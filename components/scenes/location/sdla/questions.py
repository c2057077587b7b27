"""The questions about `sdla`."""

import math
from collections.abc import Sequence
from itertools import pairwise

import networkx as nx
import numpy as np

from boundwalk.components.scenes.location.drawing import short_number
from boundwalk.components.scenes.location.questions import describe_link, least_of, radius_terms
from boundwalk.components.scenes.location.sdla.scene import SdlaScene
from boundwalk.components.scenes.question import Number, Pick, Question, Target
from boundwalk.components.scenes.questions.quiz import Quiz, graph_of, is_readable, summed
from boundwalk.solvers import Event
from boundwalk.solvers.location.events import TreeData
from boundwalk.solvers.location.sdla.events import Pass, Pin, Probe, RadiusChanges, Tighten, Violation
from boundwalk.solvers.wording import number

MOST_PASSES_PER_TEST = 2


class SdlaQuiz(Quiz[SdlaScene]):
    def __init__(self, scene: SdlaScene) -> None:
        super().__init__(scene)
        self._z = math.inf
        # A row for each vertex. A large instance's events have no radii, and nothing is asked about it.
        self._radii = np.empty((0, 0))
        self._unplaced: list[int] = []
        self._stuck: list[int] = []
        self._removed: set[int] = set()
        self._tree: Sequence[int] = range(len(scene.instance.network.weights))
        self._tests = self._passes = 0

    def on_spanning(self, event: Event[TreeData]) -> None:
        self._tree = event.data["edges"]

    def on_probe(self, event: Event[Probe]) -> Question | None:
        if not event.data["radii"]:
            return None
        self._z = math.inf if event.data["z"] is None else event.data["z"]
        self._radii = np.nan_to_num(np.array(event.data["radii"], dtype=float), nan=np.inf, posinf=np.inf)
        self._unplaced = list(range(len(self.scene.facilities)))
        self._tests, self._passes, self._removed = self._tests + 1, 0, set()
        return self._ask_first_radius() if math.isfinite(self._z) else None

    def on_pin(self, event: Event[Pin]) -> None:
        self._stuck = event.data["facilities"]
        self._unplaced = [facility for facility in self._unplaced if facility not in self._stuck]

    def on_violation(self, event: Event[Violation]) -> Question | None:
        is_on_screen = self._radii.size and is_readable(self.scene.instance.network)
        return self._ask_broken(event.data) if is_on_screen else None

    def on_tighten(self, event: Event[Tighten]) -> Question | None:
        if not self._radii.size:
            return None
        question = self._ask_tightened(event.data) if len(self._stuck) == 1 else None
        self._update(event.data, event.data["vertex"])
        return question

    def on_pass(self, event: Event[Pass]) -> Question | None:
        if not self._radii.size:
            return None
        data, question = event.data, None
        at_leaf, at_neighbour = self._radii[data["leaf"]], self._radii[data["neighbour"]]
        moving = [facility for facility in self._unplaced if math.isfinite(at_leaf[facility])]
        # A radius that competes with one at the neighbour makes the better question.
        contested = [facility for facility in moving if math.isfinite(at_neighbour[facility])]
        if moving and self._passes < (MOST_PASSES_PER_TEST if contested else 1):
            self._passes += 1
            candidates = contested or moving
            question = self._ask_passed(data, candidates[self.asked % len(candidates)])
        self._update(data, data["neighbour"])
        self._removed.add(data["leaf"])
        return question

    def _update(self, changes: RadiusChanges, vertex: int) -> None:
        self._radii[vertex, changes["facilities"]] = changes["radii"]

    def _target(self, facility: int, vertex: int, *, alone: bool = False) -> Target:
        target = Target()
        target.on(self.scene.network, alone=alone).vertex(vertex, "current")
        target.on(self.scene.table, alone=alone).cell(facility, vertex, "?", "current")
        return target

    def _ask_first_radius(self) -> Question | None:
        instance, z = self.scene.instance, self._z
        links = np.argwhere((instance.vertex_weights > 0) & np.isfinite(instance.vertex_limits)).tolist()
        if not links:
            return None
        vertex, facility = links[self._tests % len(links)]
        weight, limit = instance.vertex_weights[vertex, facility], instance.vertex_limits[vertex, facility]
        name, place = self.scene.facilities[facility], self.scene.vertices[vertex]
        return Number(
            prompt=f"A new test begins. What is the radius of {name} at {place}: how far away may it be?",
            target=self._target(facility, vertex, alone=True),
            given={"z to test": number(z), f"Link {name}–{place}": describe_link(weight, limit)},
            right=self._radii[vertex, facility],
            working=f"The radius is {least_of(radius_terms(z, weight, limit))}.",
            mistakes=[
                (z / weight, "That keeps the cost within z, but breaks the limit."),
                (limit, "That keeps the limit, but the link would cost more than z."),
                (z * weight, "Weight × length must not exceed z, so divide z by the weight."),
            ],
            otherwise="Weight × length must not exceed z, and the length must keep any limit.",
        )

    def _ask_broken(self, data: Violation) -> Question | None:
        scene, facility, leaf = self.scene, data["facility"], data["vertex"]
        radii = {
            vertex: radius
            for vertex, radius in enumerate(self._radii[:, facility].tolist())
            if math.isfinite(radius) and vertex != leaf and vertex not in self._removed
        }
        tree = graph_of(scene.instance.network, self._tree)
        distances, paths = nx.single_source_dijkstra(tree, leaf)
        lengths = scene.instance.length_precision
        broken = [vertex for vertex, radius in radii.items() if lengths.below(radius, distances[vertex])]
        if not 0 < len(broken) < len(radii):
            return None
        name = scene.facilities[facility]

        def comparison(vertex: int) -> str:
            lengths = summed(tree.edges[pair]["weight"] for pair in pairwise(paths[vertex]))
            radius = short_number(radii[vertex])
            return f"{scene.vertices[vertex]} is {lengths} away, and the radius there is {radius}."

        target = Target()
        marks = target.on(scene.network)
        marks.vertex(leaf, "current")
        # The reaches themselves would give the answer away.
        for vertex in radii:
            scene.picture(marks).reaches.badge(vertex, facility)
        cells = target.on(scene.table)
        for vertex in radii:
            cells.cell(facility, vertex, role="current")
        listed = ", ".join(
            f"{scene.vertices[vertex]}: {short_number(radius)}" for vertex, radius in radii.items()
        )
        return Pick(
            prompt=f"{name} is pinned at {scene.vertices[leaf]}. Pick a vertex that it is then too far from.",
            target=target,
            given={f"Radii of {name}": listed, "Distances": "are along the tree's edges"},
            right=map(scene.network.vertex_target, broken),
            working=comparison(data["far"]),
            mistakes={scene.network.vertex_target(vertex): comparison(vertex) for vertex in radii},
            otherwise=f"That vertex has no radius left for {name} to break.",
        )

    def _ask_tightened(self, data: Tighten) -> Question | None:
        scene, vertex, facility, pinned = self.scene, data["vertex"], data["facilities"][0], self._stuck[0]
        weight = scene.instance.facility_weights[pinned, facility]
        limit, old = scene.instance.facility_limits[pinned, facility], self._radii[vertex, facility]
        if not (weight and math.isfinite(self._z)):
            return None
        name, other, place = scene.facilities[facility], scene.facilities[pinned], scene.vertices[vertex]
        terms = [(short_number(old), old), *radius_terms(self._z, weight, limit)]
        return Number(
            prompt=f"{other} is pinned at {place}. What does the radius of {name} at {place} become?",
            target=self._target(facility, vertex),
            given={
                "z under test": number(self._z),
                f"Link {name}–{other}": describe_link(weight, limit),
                f"Radius of {name} at {place} so far": short_number(old),
            },
            right=data["radii"][0],
            working=f"The link to {other} ends at {place}, so the radius is {least_of(terms)}.",
            mistakes=[
                (old, f"{name} must also stay near {other}, and that is tighter."),
                (self._z / weight, "That keeps the cost within z, but breaks the limit."),
                (limit, "That keeps the limit, but the link would cost more than z."),
            ],
            otherwise="The link may be z / weight long at most, and the tightest demand wins.",
        )

    def _ask_passed(self, data: Pass, facility: int) -> Question:
        scene, network = self.scene, self.scene.instance.network
        name = scene.facilities[facility]
        leaf, neighbour = scene.vertices[data["leaf"]], scene.vertices[data["neighbour"]]
        radius, old = self._radii[[data["leaf"], data["neighbour"]], facility]
        length = float(network.weights_of(data["edge"]))
        target = Target()
        marks = target.on(scene.network)
        marks.vertex(data["leaf"], "current")
        marks.edge(data["edge"], "current")
        reaches = scene.picture(marks).reaches
        reaches.reach(data["leaf"], facility, lane=1)
        reaches.badge(data["leaf"], facility)
        reaches.badge(data["neighbour"], facility)
        cells = target.on(scene.table)
        for vertex in (data["leaf"], data["neighbour"]):
            cells.cell(facility, vertex, role="current")
        terms = [(short_number(old), old), (f"{short_number(radius)} − {number(length)}", radius - length)]
        return Number(
            prompt=f"The leaf {leaf} is removed. What is the radius of {name} at {neighbour} afterwards?",
            target=target,
            given={
                f"Length of {network.edge_name(data['edge'])}": number(length),
                f"Radius of {name} at {leaf}": short_number(radius),
                f"Radius of {name} at {neighbour} so far": short_number(old),
            },
            right=min(old, radius - length),
            working=f"Every way to {leaf} leads through {neighbour}, so the radius is {least_of(terms)}.",
            mistakes=[
                (old, f"{name} must also stay near {leaf}, and that is tighter."),
                (radius - length, f"The radius at {neighbour} is tighter already, and a radius never grows."),
                (radius, "The edge uses up part of that radius."),
                (radius + length, "The edge uses up part of the radius, so subtract its length."),
            ],
            otherwise="The leaf's radius loses the edge's length, and competes with the neighbour's own.",
        )

"""Questions on the two searches of location: branch and bound, and propagation."""

from collections import Counter
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple, TypeVar

import networkx as nx
import numpy as np

from components.scenes.location.base import MOST_VERTEX_COLUMNS, LocationScene
from components.scenes.location.branch_and_bound import BranchAndBoundScene
from components.scenes.location.drawing import draw_placement, short_number
from components.scenes.location.propagation import PropagationScene
from components.scenes.question import Number, Pick, Question, Target
from components.scenes.questions.quiz import Quiz, extreme, graph_of, is_readable, summed
from components.scenes.questions.sdla import describe_link, least_of, radius_terms
from solvers import Event
from solvers.location.events.branch_and_bound import Bounded, Branched, Order, Separated
from solvers.location.events.common import PlacementData
from solvers.location.events.propagation import Costs, Shrink
from solvers.table_network import TableNetwork
from solvers.tolerance import equal
from solvers.wording import listing, number

AnyLocationScene = TypeVar("AnyLocationScene", bound=LocationScene)

MOST_LINKS = 4
MOST_CHILDREN_ASKED = 2
MOST_READ_FACILITIES = 10
MOST_SOURCES = 3


class Link(NamedTuple):
    name: str
    end: int
    weight: float
    distance: float

    @property
    def cost(self) -> float:
        return self.weight * self.distance


class RoadQuiz(Quiz[AnyLocationScene]):
    def ask(self, event: Event) -> Question | None:
        # A table lists no edges from which `roads` could be made.
        return None if isinstance(self.scene.instance.network, TableNetwork) else super().ask(event)

    @cached_property
    def roads(self) -> nx.Graph:
        network = self.scene.instance.network
        return graph_of(network, range(len(network.weights)))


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
        shown = [link for link in links if link in sorted(links, key=lambda own: -own.cost)[:MOST_LINKS]]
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
        reason = max(event.data["reasons"], key=lambda own: len(own["chain"]) - own["fixed"])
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
        radii = [min(value for _, value in own) for own in terms]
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


class PropagationQuiz(RoadQuiz[PropagationScene]):
    def __init__(self, scene: PropagationScene) -> None:
        super().__init__(scene)
        # A row for each facility, or no rows if the table is too large to be read whole.
        self._costs = np.empty((0, 0))

    def on_costs(self, event: Event[Costs]) -> Question | None:
        scene, data = self.scene, event.data
        sizes = len(scene.vertices), len(scene.facilities)
        if (
            data["costs"] is None
            or sizes[0] > MOST_VERTEX_COLUMNS
            or not 1 < sizes[1] <= MOST_READ_FACILITIES
        ):
            return None
        self._costs = np.nan_to_num(np.array(data["costs"], dtype=float), nan=np.inf)
        least = self._costs.min(axis=1)
        if np.isinf(least.max()):
            return None
        target = Target()
        rows = target.on(scene.table)
        for facility in range(len(least)):
            rows.row(facility, "current")
        return Number(
            prompt="What is the best lower bound on z that this table gives?",
            target=target,
            given={
                "A cell": "the costliest link of its facility, if it stood alone at that vertex",
                "z": "the costliest link of all, once every facility has a vertex",
            },
            right=least.max(),
            working="Each facility costs at least the least of its row, and the costliest counts: "
            f"{extreme('max', map(short_number, least), short_number(least.max()))}.",
            mistakes=[
                (least.sum(), "z is the costliest link, not a sum."),
                *(
                    (cost, f"That holds for {name}, but another facility costs more wherever it is.")
                    for name, cost in zip(scene.facilities, least, strict=True)
                ),
                (self._costs.max(axis=0).min(), "The facilities need not share a vertex."),
            ],
            otherwise="Give each facility its own best vertex, and take the costliest of them.",
        )

    def on_gathered(self, event: Event[PlacementData]) -> Question | None:
        if not self._costs.size:
            return None
        scene, worst = self.scene, self._costs.max(axis=0)
        best, target = int(worst.argmin()), Target()
        columns = target.on(scene.table)
        for vertex in range(len(worst)):
            columns.column(vertex, "current")
        target.on(scene.network)

        def cost_at(vertex: int) -> str:
            return extreme("max", map(short_number, self._costs[:, vertex]), short_number(worst[vertex]))

        return Pick(
            prompt="If all facilities share one vertex, which vertex gives the least z?",
            target=target,
            given={
                "A cell": "the costliest link of its facility, if it stood alone at that vertex",
                "Links between facilities": "cost nothing at a shared vertex",
            },
            right=map(scene.network.vertex_target, np.flatnonzero(worst == worst[best]).tolist()),
            working=f"At {scene.vertices[best]}, z is {cost_at(best)}, the least of any column.",
            mistakes={
                scene.network.vertex_target(vertex): f"There z is {cost_at(vertex)}."
                for vertex in range(len(worst))
            },
            otherwise="The largest cell of a column is its z.",
        )

    def on_shrink(self, event: Event[Shrink]) -> Question | None:
        scene, data = self.scene, event.data
        around, lost, kept = data["around"], data["lost"], data["kept"]
        if not (is_readable(scene.instance.network) and lost and kept and 0 < len(around) <= MOST_SOURCES):
            return None
        # Otherwise the one vertex that the two do not share would stand out.
        if not set(kept) - set(around):
            return None
        name, source = scene.facilities[data["facility"]], scene.facilities[data["source"]]
        paths = nx.multi_source_dijkstra_path(self.roads, around)
        radius, possible = short_number(data["radius"]), sorted([*lost, *kept])

        def distance(vertex: int) -> str:
            if vertex in around:
                return f"{source} can be at {scene.vertices[vertex]} itself"
            lengths = summed(self.roads.edges[pair]["weight"] for pair in pairwise(paths[vertex][::-1]))
            return f"{scene.vertices[vertex]} is {lengths} from {scene.vertices[paths[vertex][0]]}"

        target = Target()
        marks = target.on(scene.network, alone=True)
        for vertex in around:
            marks.region(str(vertex), [vertex], "cut", source)
        for vertex in possible:
            marks.vertex(vertex, "candidate")
        return Pick(
            prompt=f"{name} must stay near {source}. Pick a vertex that this rules out for {name}.",
            target=target,
            given={
                "Radius between the two": radius,
                f"{source} can be at": ", ".join(scene.vertices[vertex] for vertex in around),
                f"{name} can be at": ", ".join(scene.vertices[vertex] for vertex in possible),
                "Distances": "are along the edges",
            },
            right=map(scene.network.vertex_target, lost),
            working=f"{distance(lost[0])}, the nearest place for {source}. That is more than {radius}.",
            mistakes={
                scene.network.vertex_target(vertex): f"{distance(vertex)}, which is within the radius."
                for vertex in kept
            },
            otherwise=f"That vertex was already ruled out for {name}.",
        )

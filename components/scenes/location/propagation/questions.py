"""The questions about `propagation`."""

from itertools import pairwise

import networkx as nx
import numpy as np

from boundwalk.components.scenes.location.base import MOST_VERTEX_COLUMNS
from boundwalk.components.scenes.location.drawing import short_number
from boundwalk.components.scenes.location.propagation.scene import PropagationScene
from boundwalk.components.scenes.location.questions import MOST_READ_FACILITIES, RoadQuiz
from boundwalk.components.scenes.question import Number, Pick, Question, Target
from boundwalk.components.scenes.questions.quiz import extreme, is_readable, summed
from boundwalk.solvers import Event
from boundwalk.solvers.location.events import PlacementData
from boundwalk.solvers.location.propagation.events import Costs, Shrink

MOST_SOURCES = 3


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

"""The questions about both of the paper's ascents."""

from collections.abc import Iterable, Mapping
from typing import TypeVar

import networkx as nx

from boundwalk.components.scenes.design.ascent.payments import left_label
from boundwalk.components.scenes.design.ascent.scene import AscentScene
from boundwalk.components.scenes.design.base import DesignScene
from boundwalk.components.scenes.marks import NetworkMarks
from boundwalk.components.scenes.question import Choice, Question, Target
from boundwalk.components.scenes.questions.quiz import (
    MOST_READ_VERTICES,
    Quiz,
    graph_of,
    is_readable,
)
from boundwalk.solvers import Event
from boundwalk.solvers.design.ascent.events import EdgeDeleted, EdgeKept
from boundwalk.solvers.design.demands import paths_needed, requirements
from boundwalk.solvers.design.events import NetworkFound
from boundwalk.solvers.wording import braces, listing

AnyAscentScene = TypeVar("AnyAscentScene", bound=AscentScene)

MOST_LISTED_EDGES = 5


def set_name(scene: DesignScene, vertices: Iterable[int]) -> str:
    return braces((scene.network.vertices[vertex] for vertex in vertices), most=MOST_READ_VERTICES)


def cheapest(left: Mapping[int, float]) -> list[int]:
    """Return the edges of a cut that fit in a list, in an order that does not give the cheapest away."""
    return sorted(sorted(left, key=left.__getitem__)[:MOST_LISTED_EDGES])


class AscentQuiz(Quiz[AnyAscentScene]):
    def __init__(self, scene: AnyAscentScene) -> None:
        super().__init__(scene)
        self.readable = is_readable(scene.network)
        self._bought: set[int] = set()

    def label_what_is_left(self, marks: NetworkMarks) -> None:
        for edge, left in enumerate(self.scene.left):
            marks.edge(edge, label=left_label(left, self.scene.network.weights[edge]))

    def on_network(self, event: Event[NetworkFound]) -> None:
        self._bought = set(event.data["edges"])

    def on_delete(self, event: Event[EdgeDeleted]) -> Question | None:
        edge, network = event.data["edge"], self.scene.network
        self._bought.discard(edge)
        if not self.readable:
            return None
        graph, ends = graph_of(network, self._bought), network.ends[edge].tolist()
        # An edge to a dead end is too plain to ask about.
        if not all(graph.degree[end] for end in ends):
            return None
        working = "One side of it holds no terminal that needs the other side."
        if nx.has_path(graph, *ends):
            detour = "–".join(network.vertices[vertex] for vertex in nx.shortest_path(graph, *ends))
            working = f"Its ends stay joined by {detour}, and every cut keeps the edges that it needs."
        return self._ask_deletion(edge, working, can_go=True)

    def on_keep(self, event: Event[EdgeKept]) -> Question | None:
        scene, data = self.scene, event.data
        # Keeping an edge of a lone terminal is too plain to ask about, and a long row of "No" would be too.
        if not self.readable or len(data["inside"]) == 1 or self.previous.kind == event.kind:
            return None
        near, far = (scene.network.vertices[end] for end in data["pair"])
        others = listing(map(scene.network.edge_name, data["others"]))
        leaving = f"only {others} would leave" if data["others"] else "no edge would leave"
        working = (
            f"{near} and {far} need k = {paths_needed(scene.instance, *data['pair'])}, "
            f"but {leaving} {set_name(scene, data['inside'])}."
        )
        return self._ask_deletion(data["edge"], working, can_go=False)

    def _ask_deletion(self, edge: int, working: str, *, can_go: bool) -> Question:
        scene, target = self.scene, Target()
        marks = target.on(scene.view)
        for other in set(range(len(scene.left))) - self._bought - {edge}:
            marks.edge(other, "faded", label="")
        marks.edge(edge, "current")
        levels = requirements(scene.instance)
        given = {
            f"Terminals with r = {level}": ", ".join(
                scene.network.vertices[vertex] for vertex in levels if levels[vertex] == level
            )
            for level in sorted(set(levels.values()))
        }
        which = "larger" if scene.instance.rule == "max" else "smaller"
        given["Two terminals need"] = f"as many paths with no edge in common as the {which} of their r"
        return Choice(
            prompt=f"Can {scene.network.edge_name(edge)} be deleted from the network of thick edges?",
            target=target,
            given=given,
            choices={
                "Yes": None if can_go else "Two terminals would lack a path.",
                "No": "No two terminals need it for their paths." if can_go else None,
            },
            working=working,
        )

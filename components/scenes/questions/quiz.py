"""The base of every method's questions."""

from collections.abc import Iterable
from typing import Generic, TypeVar

import networkx as nx

from boundwalk.components.drawing.network_picture import is_crowded
from boundwalk.components.scenes.question import Question
from boundwalk.components.scenes.scene import Scene, handler_name
from boundwalk.solvers import Event, Network
from boundwalk.solvers.events import THINNED
from boundwalk.solvers.wording import number

AnyScene = TypeVar("AnyScene", bound=Scene)

# Each question carries a picture and its explanations, so a long run asks only its first ones.
MOST_QUESTIONS = 200
# In a larger network, a student cannot be expected to read every label.
MOST_READ_VERTICES = 30


class Quiz(Generic[AnyScene]):
    """Asks about an event of the kind `a-b` in a method `on_a_b`, which returns a question or None.

    It gets each event before the scene does, so the scene still holds the picture that the student sees.
    """

    def __init__(self, scene: AnyScene) -> None:
        self.scene = scene
        self.previous = Event("", "", "", False, None, None)
        self.asked = 0
        self._has_gaps = False

    def question_before(self, event: Event) -> Question | None:
        self._has_gaps |= event.kind == THINNED.name
        if self._has_gaps or self.asked >= MOST_QUESTIONS:
            return None
        question = self.ask(event)
        self.previous = event
        if question is None or not question.fits:
            return None
        self.asked += 1
        return question

    def ask(self, event: Event) -> Question | None:
        handler = getattr(self, handler_name(event.kind), None)
        return handler(event) if handler else None


def is_readable(network: Network) -> bool:
    return len(network.vertices) <= MOST_READ_VERTICES and not is_crowded(network)


def summed(values: Iterable[float]) -> str:
    """Return "3 + 4 = 7", or a lone value as it is."""
    terms = list(values)
    total = number(sum(terms))
    return f"{' + '.join(map(number, terms))} = {total}" if len(terms) > 1 else total


def extreme(name: str, terms: Iterable[str], result: str) -> str:
    """Return "min(3, 4) = 3" for the `name` "min"."""
    return f"{name}({', '.join(terms)}) = {result}"


def graph_of(network: Network, edges: Iterable[int]) -> nx.Graph:
    """Return some edges as a graph with their `weight`. Of parallel edges it has the shortest."""
    graph = nx.empty_graph(len(network.vertices))
    for edge in sorted(edges, key=lambda edge: -network.weights[edge]):
        graph.add_edge(*network.ends[edge].tolist(), weight=float(network.weights[edge]))
    return graph

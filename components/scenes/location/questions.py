"""What the questions about the location methods share."""

import math
from functools import cached_property
from typing import NamedTuple, TypeVar

import networkx as nx

from boundwalk.components.scenes.location.base import LocationScene
from boundwalk.components.scenes.location.drawing import short_number
from boundwalk.components.scenes.question import Question
from boundwalk.components.scenes.questions.quiz import Quiz, extreme, graph_of
from boundwalk.solvers import Event
from boundwalk.solvers.instances.table_network import TableNetwork
from boundwalk.solvers.wording import number


def describe_link(weight: float, limit: float) -> str:
    parts = [f"weight {number(weight)}"] * bool(weight) + [f"limit {number(limit)}"] * math.isfinite(limit)
    return ", ".join(parts)


def radius_terms(z: float, weight: float, limit: float) -> list[tuple[str, float]]:
    """Return the caps on a link's length, each as a formula and its value."""
    terms = [(f"{number(z)} / {number(weight)}", z / weight)] if weight and math.isfinite(z) else []
    return terms + [(number(limit), limit)] * math.isfinite(limit)


def least_of(terms: list[tuple[str, float]]) -> str:
    formulas, least = [formula for formula, _ in terms], short_number(min(value for _, value in terms))
    if len(terms) > 1:
        return extreme("min", formulas, least)
    return least if formulas[0] == least else f"{formulas[0]} = {least}"


AnyLocationScene = TypeVar("AnyLocationScene", bound=LocationScene)

MOST_LINKS = 4
MOST_READ_FACILITIES = 10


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

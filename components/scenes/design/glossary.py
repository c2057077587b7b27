"""The symbols that the design methods share."""

from collections.abc import Iterable, Sequence
from typing import ClassVar

from boundwalk.components.scenes.glossary import Glossary
from boundwalk.solvers import DesignInstance
from boundwalk.solvers.wording import braces, listing, number

REQUIREMENTS = {
    "r": "A terminal's requirement. Two terminals need as many edge-disjoint paths as the larger r, "
    "or under the min rule the smaller.",
    "k": "The number of edge-disjoint paths that a pair of terminals needs.",
}
EXCESS = "What has been paid on an edge beyond its cost. It is taken off the bound."
MOST_LISTED = 4


class DesignGlossary(Glossary[DesignInstance]):
    meanings: ClassVar = REQUIREMENTS

    def vertices(self, vertices: Iterable[int]) -> str:
        return braces(self.instance.network.vertices[vertex] for vertex in vertices)

    def on_edges(self, values: Sequence[tuple[float, float]]) -> str:
        """Say which value each of the first few edges has."""
        name = self.instance.network.edge_name
        texts = [f"{number(value)} on {name(int(edge))}" for edge, value in values[:MOST_LISTED]]
        more = len(values) - len(texts)
        return listing([*texts, f"{more:,} more"] if more else texts) if texts else ""

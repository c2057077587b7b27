"""The symbols of the design methods."""

from collections.abc import Iterable, Sequence
from typing import ClassVar

from components.scenes.glossary import LP, Glossary
from solvers import DesignInstance, Event
from solvers.design.events import cut_ascent, directed_ascent, flow_ascent, lp
from solvers.wording import braces, listing, number

_REQUIREMENTS = {
    "r": "A terminal's requirement. Two terminals need as many edge-disjoint paths as the larger r, "
    "or under the min rule the smaller.",
    "k": "The number of edge-disjoint paths that a pair of terminals needs.",
}
_EXCESS = "What has been paid on an edge beyond its cost. It is taken off the bound."
_MOST_LISTED = 4


class DesignGlossary(Glossary[DesignInstance]):
    meanings: ClassVar = _REQUIREMENTS

    def vertices(self, vertices: Iterable[int]) -> str:
        return braces(self.instance.network.vertices[vertex] for vertex in vertices)

    def on_edges(self, values: Sequence[tuple[float, float]]) -> str:
        """Say which value each of the first few edges has."""
        name = self.instance.network.edge_name
        texts = [f"{number(value)} on {name(int(edge))}" for edge, value in values[:_MOST_LISTED]]
        more = len(values) - len(texts)
        return listing([*texts, f"{more:,} more"] if more else texts) if texts else ""


class AscentGlossary(DesignGlossary):
    def __init__(self, instance: DesignInstance) -> None:
        super().__init__(instance)
        self._excess: dict[float, float] = {}

    def pay(self, state: Iterable[Sequence[float]]) -> None:
        self._excess |= {edge: z for edge, _, z in state if z}
        self.set(z=self.on_edges(list(self._excess.items())) or "0 on every edge")

    def on_network(self, event: Event) -> None:
        self.clear(*self.meanings)


class CutAscentGlossary(AscentGlossary):
    meanings: ClassVar = _REQUIREMENTS | {
        "p": "The level: how many tight paths the pairs are being brought up to.",
        "S": "A set of vertices with one end of the pair in it. Its cut is the edges that leave it.",
        "h": "The number of tight edges that leave S already.",
        "δ": "How far the cut rises: the least that is left to pay on any of its edges that is not tight.",
        "z": _EXCESS,
    }

    def on_level(self, event: Event[cut_ascent.LevelStarted]) -> None:
        self.clear(*"Skhδ")
        self.set(p=str(event.data["level"]))

    def on_cut(self, event: Event[cut_ascent.CutChosen]) -> None:
        data = event.data
        self.set(S=self.vertices(data["inside"]), k=str(data["paths"]), h=str(len(data["held"])), δ="")

    def on_raise(self, event: Event[cut_ascent.CutRaised]) -> None:
        self.set(δ=number(event.data["delta"]))
        self.pay(event.data["state"])


class FlowAscentGlossary(AscentGlossary):
    meanings: ClassVar = _REQUIREMENTS | {
        "s": "The terminal from which the flow is sent.",
        "t": "The terminal to which the flow is sent.",
        "u": "A vertex's potential: what it costs to reach it from s, but no more than to reach t.",
        "i": "One end of an edge.",
        "j": "The other end of that edge.",
        "z": _EXCESS,
    }

    def on_pair(self, event: Event[flow_ascent.PairStarted]) -> None:
        source, sink = (self.instance.network.vertices[end] for end in event.data["pair"])
        self.set(s=source, t=sink, k=str(event.data["paths"]), u="")

    def on_potentials(self, event: Event[flow_ascent.PotentialsFound]) -> None:
        self.set(u=f"from 0 at s to {number(event.data['top'])} at t")

    def on_pay(self, event: Event[flow_ascent.EdgesPaid]) -> None:
        self.pay(event.data["state"])


class DirectedAscentGlossary(DesignGlossary):
    meanings: ClassVar = _REQUIREMENTS | {
        "S": "The vertices from which tight arcs lead to the terminal. Some arc into S must be bought.",
        "δ": "How far the bound rises: the least that is left to pay on any arc into S.",
    }

    def on_moat(self, event: Event[directed_ascent.MoatChosen]) -> None:
        self.set(S=self.vertices(event.data["inside"]), δ="")

    def on_raise(self, event: Event[directed_ascent.MoatRaised]) -> None:
        self.set(S=self.vertices(event.data["inside"]), δ=number(event.data["delta"]))

    def on_joined(self, event: Event[directed_ascent.TerminalJoined]) -> None:
        self.set(S=self.vertices([*event.data["inside"], event.data["source"]]), δ="")

    def on_network(self, event: Event) -> None:
        self.clear(*self.meanings)


class LpGlossary(DesignGlossary):
    meanings: ClassVar = _REQUIREMENTS | {
        "x": "The share of an edge that the LP buys, from 0 to 1.",
        "LP": LP,
    }

    def on_optimum(self, event: Event[lp.LpSolved]) -> None:
        shares = sorted(zip(event.data["edges"], event.data["shares"], strict=True), key=lambda own: own[1])
        self.set(LP=number(event.data["value"]), x=self.on_edges(shares), k="")

    def on_cut(self, event: Event[lp.CutViolated]) -> None:
        self.set(k=number(event.data["need"]))

    def on_open(self, event: Event) -> None:
        self.clear(*self.meanings)


GLOSSARIES: dict[str, type[Glossary[DesignInstance]]] = {
    "cut-ascent": CutAscentGlossary,
    "flow-ascent": FlowAscentGlossary,
    "directed-ascent": DirectedAscentGlossary,
    "lp": LpGlossary,
    "branch-and-bound": DesignGlossary,
    "branch-and-cut": LpGlossary,
}

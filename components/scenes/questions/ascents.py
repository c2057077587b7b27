"""Questions on the three dual ascents, and on the deletion that follows two of them."""

from collections.abc import Iterable, Mapping
from typing import TypeVar

import networkx as nx

from components.scenes.design.ascent import AscentScene
from components.scenes.design.base import DesignScene, unpaid_label
from components.scenes.design.cut_ascent import CutAscentScene
from components.scenes.design.directed_ascent import DirectedAscentScene
from components.scenes.design.flow_ascent import FlowAscentScene
from components.scenes.marks import NetworkMarks
from components.scenes.question import Choice, Number, Pick, Question, Target
from components.scenes.questions.quiz import MOST_READ_VERTICES, Quiz, extreme, graph_of, is_readable, summed
from solvers import Event
from solvers.design.demands import paths_needed, requirements
from solvers.design.events.ascent import EdgeDeleted, EdgeKept
from solvers.design.events.cut_ascent import CutChosen, CutRaised
from solvers.design.events.directed_ascent import MoatChosen, MoatRaised
from solvers.design.events.flow_ascent import EdgesPaid, PairStarted, PotentialsFound, UnitSent
from solvers.design.events.network import NetworkFound
from solvers.wording import braces, count, listing, number

AnyAscentScene = TypeVar("AnyAscentScene", bound=AscentScene)

MOST_LISTED_EDGES = 5


def set_name(scene: DesignScene, vertices: Iterable[int]) -> str:
    return braces((scene.network.vertices[vertex] for vertex in vertices), most=MOST_READ_VERTICES)


def _cheapest(left: Mapping[int, float]) -> list[int]:
    """Return the edges of a cut that fit in a list, in an order that does not give the cheapest away."""
    return sorted(sorted(left, key=left.__getitem__)[:MOST_LISTED_EDGES])


class AscentQuiz(Quiz[AnyAscentScene]):
    def __init__(self, scene: AnyAscentScene) -> None:
        super().__init__(scene)
        self.readable = is_readable(scene.network)
        self._bought: set[int] = set()

    def label_what_is_left(self, marks: NetworkMarks) -> None:
        for edge, left in enumerate(self.scene.left):
            marks.edge(edge, label=unpaid_label(left, self.scene.network.weights[edge]))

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


class CutAscentQuiz(AscentQuiz[CutAscentScene]):
    def on_raise(self, event: Event[CutRaised]) -> Question | None:
        chosen: Event[CutChosen] = self.previous
        cut = chosen.data
        left = {edge: self.scene.left[edge] for edge in cut["edges"] if edge not in cut["held"]}
        has_choice = len(cut["inside"]) > 1 and len(set(left.values())) > 1
        if self.readable and has_choice and self.asked % 2:
            return self._ask_edge(cut, left)
        # With one edge to buy out of two, the answer is only the smaller of two numbers.
        is_plain = len(left) < (3 if cut["paths"] - len(cut["held"]) == 1 else 2)
        return None if is_plain else self._ask_bound(cut, left, chosen.lower or 0)

    def _ask_edge(self, cut: CutChosen, left: dict[int, float]) -> Question:
        scene, target, least = self.scene, Target(), min(left.values())
        marks = target.on(scene.view)
        marks.region("S", cut["inside"], label="S")
        self.label_what_is_left(marks)
        tight = [edge for edge in left if left[edge] == least]
        mistakes = {edge: f"It has {number(left[edge])} left to pay, and another has less." for edge in left}
        mistakes |= dict.fromkeys(cut["held"], "It is tight already.")
        return Pick(
            prompt="The cut around S rises. Which edge turns tight first?",
            target=target,
            given={"S": set_name(scene, cut["inside"]), "An edge's label": "what is left to pay on it"},
            right=map(scene.view.edge_target, tight),
            working="The edges that leave S and are not tight are paid at the same rate: "
            f"{extreme('min', map(number, left.values()), number(least))}, "
            f"on {scene.network.edge_name(tight[0])}.",
            mistakes={scene.view.edge_target(edge): reason for edge, reason in mistakes.items()},
            otherwise="Only an edge with exactly one end in S is paid.",
        )

    def _ask_bound(self, cut: CutChosen, left: dict[int, float], before: float) -> Question:
        scene, target, shown = self.scene, Target(), _cheapest(left)
        paths, held, delta = cut["paths"], len(cut["held"]), min(left.values())
        marks = target.on(scene.view)
        marks.region("S", cut["inside"], label="S")
        for edge in scene.view.few(list(left), left.__getitem__):
            marks.edge(edge, "cut", label=unpaid_label(left[edge], self.scene.network.weights[edge]))
        amounts = ", ".join(number(left[edge]) for edge in shown)
        bound = before + (paths - held) * delta
        return Number(
            prompt="The cut around S rises until an edge turns tight. What is the bound then?",
            target=target,
            given={
                "Bound so far": number(before),
                "Edges that must leave S, k": str(paths),
                "Tight edges that leave S, h": str(held),
                "Left to pay on the others": amounts + ", and larger amounts" * (len(left) > len(shown)),
            },
            right=bound,
            working=f"δ is {extreme('min', (number(left[edge]) for edge in shown), number(delta))}. "
            f"The bound gains (k − h) × δ: "
            f"{number(before)} + ({paths} − {held}) × {number(delta)} = {number(bound)}.",
            mistakes=[
                (before + delta, f"Any network needs {count(paths - held, 'more edge')}, and each pays δ."),
                (before + paths * delta, "An edge that is tight already has nothing left to pay."),
                (bound - before, "That is the gain. Add it to the bound so far."),
                (delta, "That is δ, by which the cut rises."),
            ],
            otherwise="The cut rises by the least that is left, once for each edge that it still needs.",
        )


class FlowAscentQuiz(AscentQuiz[FlowAscentScene]):
    def __init__(self, scene: FlowAscentScene) -> None:
        super().__init__(scene)
        self._ends: list[int] = []
        self._flow: list[list[int]] = []

    def on_pair(self, event: Event[PairStarted]) -> None:
        self._ends, self._flow = event.data["pair"], []

    def on_path(self, event: Event[UnitSent]) -> Question | None:
        scene, data, network = self.scene, event.data, self.scene.network
        flow, self._flow = self._flow, data["flow"]
        if not self.readable or data["cancelled"] or len(data["edges"]) < 2 or not data["length"]:
            return None
        target = Target()
        marks = target.on(scene.view)
        self.label_what_is_left(marks)
        for end in self._ends:
            marks.vertex(end, "current")
        for edge, head in flow:
            marks.edge(edge, "good", toward=head)
        stops = [self._ends[0]]
        for edge in data["edges"]:
            stops.append(int(network.ends[edge].sum()) - stops[-1])
        names = [network.vertices[stop] for stop in stops]
        given = {"From": names[0], "To": names[-1], "An edge's label": "what is left to pay on it"}
        if flow:
            given["In use, so not for this unit"] = ", ".join(network.edge_name(edge) for edge, _ in flow)
        return Number(
            prompt=f"{'Another' if flow else 'A'} unit goes from {names[0]} to {names[-1]}. "
            "What is left to pay on its cheapest path?",
            target=target,
            given=given,
            right=data["length"],
            working=f"It goes {' → '.join(names)}, for {summed(scene.left[edge] for edge in data['edges'])}.",
            mistakes=[
                (network.weights[data["edges"]].sum(), "That is the full cost, of which some is paid.")
            ],
            otherwise="Add the labels along a path, and try the detours: tight edges are free"
            + (", and an edge in use is closed." if flow else "."),
        )

    def on_pay(self, event: Event[EdgesPaid]) -> Question | None:
        found: Event[PotentialsFound] = self.previous
        if not self.readable or "top" not in found.data:
            return None
        scene, network = self.scene, self.scene.network
        u = dict.fromkeys(range(len(network.vertices)), found.data["top"])
        u |= {int(vertex): value for vertex, value in found.data["u"]}
        # Across an edge at the source, the difference of u is just the other end's u.
        edges = [
            (int(edge), after)
            for edge, after, _ in event.data["state"]
            if after and all(u[end] for end in network.ends[int(edge)].tolist())
        ]
        if not edges:
            return None
        edge, after = edges[0]
        ends, before = network.ends[edge].tolist(), scene.left[edge]
        low, high = sorted(u[end] for end in ends)
        target = Target()
        marks = target.on(scene.view)
        marks.edge(edge, "current", label=unpaid_label(before, network.weights[edge]))
        for end in ends:
            marks.vertex(end, pins=[f"u={number(u[end])}"])
        return Number(
            prompt=f"The potentials pay the edges. What is then left to pay on {network.edge_name(edge)}?",
            target=target,
            given={"Left to pay so far": number(before)}
            | {f"u at {network.vertices[end]}": number(u[end]) for end in ends},
            right=after,
            working=f"{number(before)} − ({number(high)} − {number(low)}) = {number(after)}.",
            mistakes=[
                (high - low, "That is the payment. Take it from what was left."),
                (0, "An edge turns tight only if u differs across it by all that is left."),
            ],
            otherwise="An edge is paid the difference of u across it.",
        )


class DirectedAscentQuiz(Quiz[DirectedAscentScene]):
    def on_raise(self, event: Event[MoatRaised]) -> Question | None:
        chosen: Event[MoatChosen] = self.previous
        scene, moat, network = self.scene, chosen.data, self.scene.network
        left = dict(zip(moat["edges"], moat["left"], strict=True))
        heads = dict(zip(moat["edges"], moat["heads"], strict=True))
        shown = _cheapest(left)
        paid = {edge: network.weights[edge] - left[edge] for edge in shown}
        # With nothing paid, the answer is only the least of the costs.
        if len(left) < 2 or not any(paid.values()):
            return None
        target = Target()
        marks = target.on(scene.view)
        marks.region("S", moat["inside"], label="S")
        given: dict[str, str] = {}
        rests = [f"{number(network.weights[edge])} − {number(paid[edge])}" for edge in shown]
        for edge, rest in zip(shown, rests, strict=True):
            marks.edge(edge, "cut", label=rest, toward=heads[edge])
            tail = network.ends[edge].sum() - heads[edge]
            arc = f"{network.vertices[tail]} → {network.vertices[heads[edge]]}"
            if arc in given:
                return None
            given[arc] = f"cost {number(network.weights[edge])}, paid {number(paid[edge])}"
        if len(left) > len(shown):
            given["Other arcs into S"] = "are no nearer to tight"
        before, delta = chosen.lower or 0, event.data["delta"]
        return Number(
            prompt="The arcs into S are paid at the same rate until one turns tight. What is the bound then?",
            target=target,
            given={"Bound so far": number(before)} | given,
            right=before + delta,
            working=f"δ is {extreme('min', rests, number(delta))}. A tree enters S at least once, "
            f"so the bound is {summed([before, delta])}.",
            mistakes=[
                (delta, "That is δ. Add it to the bound so far."),
                (
                    before + network.weights[shown].min(),
                    "Only the part of a cost that is not yet paid counts.",
                ),
                *((before + left[edge], "Another arc turns tight before that one.") for edge in shown),
            ],
            otherwise="The bound gains the least that is left to pay on any arc into S.",
        )

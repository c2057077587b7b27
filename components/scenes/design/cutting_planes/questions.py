"""The questions about `lp` and `branch-and-cut`."""

import math
from collections import Counter, defaultdict

from boundwalk.components.scenes.design.ascent.questions import set_name
from boundwalk.components.scenes.design.cutting_planes.scene import LpScene
from boundwalk.components.scenes.marks import NetworkMarks
from boundwalk.components.scenes.question import Number, Pick, Question, Target
from boundwalk.components.scenes.questions.quiz import Quiz, is_readable
from boundwalk.solvers import Event
from boundwalk.solvers.design.branch_and_cut.events import EdgesRemoved
from boundwalk.solvers.design.cutting.events import CutViolated, LpSolved
from boundwalk.solvers.design.demands import requirements
from boundwalk.solvers.wording import number

MOST_FRACTIONAL_EDGES = 10
MOST_CUTS_PER_SOLVE = 2


def _is_exact(share: float) -> bool:
    """Tell whether a share has so few decimals that a sum of labels gives the right answer."""
    return math.isclose(share, round(share, 2), abs_tol=1e-6)


class LpQuiz(Quiz[LpScene]):
    """It serves branch and cut too."""

    def __init__(self, scene: LpScene) -> None:
        super().__init__(scene)
        self._readable = is_readable(scene.network)
        self._optimum = LpSolved(edges=[], shares=[], heads=[], value=0)
        self._cuts_asked = 0
        self._removed: set[int] = set()

    def on_optimum(self, event: Event[LpSolved]) -> Question | None:
        data, weights = event.data, self.scene.network.weights
        self._optimum, self._cuts_asked = data, 0
        costs = defaultdict(list)
        for edge, share in zip(data["edges"], data["shares"], strict=True):
            costs[round(share, 6)].append(float(weights[edge]))
        whole = sum(costs.pop(1, ()))
        value = whole + sum(share * sum(edge_costs) for share, edge_costs in costs.items())
        fits = 0 < sum(map(len, costs.values())) <= MOST_FRACTIONAL_EDGES and all(map(_is_exact, costs))
        if not (fits and math.isclose(value, data["value"], rel_tol=1e-6)):
            return None
        target = Target()
        self._draw_optimum(target.on(self.scene.view, alone=True))
        given = {"Edges with x = 1": f"cost {number(whole)} in all"} if whole else {}
        terms = [number(whole)] if whole else []
        for share, edge_costs in sorted(costs.items()):
            given[f"Edges with x = {number(share)}"] = f"cost {', '.join(map(number, edge_costs))}"
            terms.append(f"{number(share)} × ({' + '.join(map(number, edge_costs))})")
        return Number(
            prompt="The LP is solved, and this is its optimum. What is its value, which is a lower bound?",
            target=target,
            given=given,
            right=value,
            working=f"{' + '.join(terms)} = {number(value)}.",
            mistakes=[
                (weights[data["edges"]].sum(), "The LP pays only its share x of each edge."),
                (whole, "The fractional edges cost their share too."),
            ],
            otherwise="The value is the sum of cost × x over all edges.",
        )

    def on_cut(self, event: Event[CutViolated]) -> Question | None:
        scene, data, optimum = self.scene, event.data, self._optimum
        if not self._readable or not data["total"] or self._cuts_asked >= MOST_CUTS_PER_SOLVE:
            return None
        inside, entering = set(data["inside"]), data["sense"] == "entering"
        crossing = {
            edge: share
            for edge, share, head in zip(optimum["edges"], optimum["shares"], optimum["heads"], strict=True)
            if len(inside.intersection(scene.network.ends[edge].tolist())) == 1
            and (head in inside or not entering)
        }
        total = sum(crossing.values())
        # Some cuts count shares that the picture does not show.
        if not (math.isclose(total, data["total"], abs_tol=1e-4) and all(map(_is_exact, crossing.values()))):
            return None
        self._cuts_asked += 1
        target = Target()
        marks = target.on(scene.view, alone=True)
        self._draw_optimum(marks)
        marks.region("S", data["inside"], "violated", "S")
        which = "the arcs that point into S" if entering else "the edges with exactly one end in S"
        shortfall = round(data["need"] - total, 2)
        terms = " + ".join(number(round(share, 2)) for share in crossing.values())
        return Number(
            prompt="The LP's optimum violates the cut around S. By how much does it fall short?",
            target=target,
            given={
                "S": set_name(scene, data["inside"]),
                "The cut": f"x on {which} must sum to {data['need']}",
                "An edge with no x": "is not used",
            },
            right=shortfall,
            working=f"Only {', '.join(map(scene.network.edge_name, crossing))} can count: "
            f"{data['need']} − ({terms}) = {number(shortfall)}.",
            mistakes=[
                (total, "That is what the cut has. Take it from what it needs."),
                (data["need"], "Some edges that cross the cut do have a share."),
            ],
            otherwise=f"Add x on {which}, and on no others.",
        )

    def on_reduce(self, event: Event[EdgesRemoved]) -> Question | None:
        scene, network, edges = self.scene, self.scene.network, event.data["edges"]
        before, self._removed = self._removed, self._removed.union(edges)
        if not self._readable or event.data["test"] != "dead-ends":
            return None
        left = sorted(set(range(len(network.weights))) - before - set(scene.decisions.forbidden))
        degree, terminals = Counter(network.ends[left].ravel().tolist()), requirements(scene.instance)
        tips = [
            (edge, end)
            for edge in edges
            for end in network.ends[edge].tolist()
            if degree[end] == 1 and end not in terminals
        ]
        if not tips:
            return None
        target = Target()
        marks = target.on(scene.view)
        for edge in left:
            marks.edge(edge, "candidate")
        edge, tip = tips[0]
        return Pick(
            prompt="Pick an edge that no cheapest network uses, whatever the costs are.",
            target=target,
            given={
                "Terminals": ", ".join(network.vertices[vertex] for vertex in terminals),
                "Edges still allowed": "the dotted ones",
            },
            right=map(scene.view.edge_target, edges),
            working=f"{network.vertices[tip]} is no terminal, and {network.edge_name(edge)} is its only "
            "edge: a dead end.",
            mistakes=dict.fromkeys(map(scene.view.edge_target, before), "It is ruled out already."),
            otherwise="It does not lead to a dead end without a terminal.",
        )

    def _draw_optimum(self, marks: NetworkMarks) -> None:
        data = self._optimum
        for edge, share, head in zip(data["edges"], data["shares"], data["heads"], strict=True):
            marks.edge(edge, "candidate" if share < 1 else "chosen", label=f"x={share:.2g}", toward=head)

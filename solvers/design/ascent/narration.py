"""The steps before and after the cut ascent and the flow ascent."""

from boundwalk.solvers.design.ascent.dual import Dual
from boundwalk.solvers.design.ascent.events import DELETE, KEEP, PREPAID
from boundwalk.solvers.design.connectivity import Subgraph, ThinCut, ends_of
from boundwalk.solvers.design.events import NETWORK
from boundwalk.solvers.design.result import DesignRun
from boundwalk.solvers.wording import count, listing, number


def edge_states(dual: Dual, edges: list[int]) -> list[list[float]]:
    """Return [edge, reduced cost, z] for each edge."""
    return [[edge, dual.costs.real(dual.reduced[edge]), dual.costs.real(dual.z[edge])] for edge in edges]


class AscentNarrator:
    def __init__(self, run: DesignRun, dual: Dual) -> None:
        self._run, self._dual = run, dual

    def started(self) -> None:
        dual, run = self._dual, self._run
        forced, forbidden = dual.decisions.forced, dual.decisions.forbidden
        if not dual.tight and not forbidden:
            return
        parts = []
        if forced:
            parts.append(f"{count(len(forced), 'forced edge')}, paid for in advance")
        if len(dual.tight) > len(forced):
            parts.append(count(len(dual.tight) - len(forced), "free edge"))
        tight = f"Tight from the start: {listing(parts)}" if parts else "No edge is tight yet"
        without = (
            f", and the ascent does without {count(len(forbidden), 'forbidden edge')}" if forbidden else ""
        )
        text = f"{tight}. The bound begins at {number(dual.bound)}{without}."
        run.step(PREPAID(edges=dual.tight), "start", text)

    def network_found(self, edges: list[int]) -> None:
        run = self._run
        text = (
            f"Every pair has its paths within {count(len(edges), 'tight edge')}, so they are a feasible "
            f"network: the optimum lies between {number(run.lower)} and their cost, {number(run.upper)}."
        )
        run.milestone(NETWORK(edges=edges), "network", text)

    def edge_deleted(self, edge: int) -> None:
        network = self._dual.network
        text = (
            f"Every pair still has its paths without {network.edge_name(edge)}, so it is deleted: that saves "
            f"{number(network.weights[edge])}, and the network now costs {number(self._run.upper)}."
        )
        self._run.step(DELETE(edge=edge), "delete", text, major=True)

    def edge_kept(self, edge: int, cut: ThinCut, graph: Subgraph) -> None:
        name, ends = self._dual.network.edge_name(edge), list(ends_of(cut))
        near, far = (self._dual.network.vertices[end] for end in ends)
        paths = f"only {count(cut.found, 'path')}" if cut.found else "no path"
        text = f"{name} stays: without it {near} would have {paths} to {far}, and it needs {cut.pair.paths}."
        others = [other for other in graph.leaving(cut.inside) if other != edge]
        self._run.step(KEEP(edge=edge, inside=sorted(cut.inside), others=others, pair=ends), "delete", text)

"""The steps of the flow ascent."""

from boundwalk.solvers.design.ascent.dual import Dual
from boundwalk.solvers.design.ascent.narration import edge_states
from boundwalk.solvers.design.demands import Pair
from boundwalk.solvers.design.flow_ascent.cheapest_flow import CheapestFlow
from boundwalk.solvers.design.flow_ascent.events import GAIN, PAIR, PATH, PAY, POTENTIALS
from boundwalk.solvers.design.result import DesignRun
from boundwalk.solvers.wording import count, listing, number


class FlowAscentNarrator:
    def __init__(self, run: DesignRun, dual: Dual) -> None:
        self._run, self._dual = run, dual

    def pair_started(self, pair: Pair) -> None:
        source, sink = self._names(pair)
        text = (
            f"{source} needs {count(pair.paths, 'path')} to {sink}: send {count(pair.paths, 'unit')} "
            "as cheaply as possible, at most one along an edge, paying only what is left of each cost."
        )
        self._run.step(PAIR(pair=[pair.terminal, pair.root], paths=pair.paths), "pair", text)

    def unit_sent(self, pair: Pair, cheapest: CheapestFlow, unit: int, path: list[int]) -> None:
        dual, run = self._dual, self._run
        stops = [pair.terminal]
        for edge in path:
            stops.append(dual.graph.around[stops[-1]][edge])
        names = [dual.network.vertices[stop] for stop in stops]
        way = " → ".join(names if len(names) <= 6 else [*names[:2], "…", *names[-2:]])
        length = dual.costs.real(cheapest.heights[pair.terminal])
        cancelled = [edge for edge in path if edge not in cheapest.flow]
        if cancelled:
            back = listing(map(dual.network.edge_name, cancelled), most=2)
            why = f"running back along {back} reroutes an earlier unit, for a refund"
        else:
            why = "no path is cheaper" if unit == 1 else "no path along unused edges is cheaper"
        text = f"Unit {unit} goes {way} for {number(length)}: {why}."
        flow = [[edge, head] for edge, head in sorted(cheapest.flow.items())]
        run.step(PATH(flow=flow, edges=path, cancelled=cancelled, length=length), "path", text)

    def potentials_found(self, pair: Pair, heights: dict[int, int]) -> None:
        dual, run = self._dual, self._run
        source, sink = self._names(pair)
        top, real = heights[pair.terminal], dual.costs.real
        text = (
            f"The potentials u climb from 0 at {source} to {number(real(top))} at {sink}, the last unit's "
            "price, and are capped there, so that far edges keep their cost for later pairs."
        )
        u = [[vertex, real(top - height)] for vertex, height in sorted(heights.items()) if height]
        run.step(POTENTIALS(u=u, top=real(top)), "potentials", text)

    def edges_paid(self, shares: dict[int, int], overpaid: list[int]) -> None:
        dual, run = self._dual, self._run
        edges = sorted(shares)
        text = f"Each edge is paid the difference of u across it, so {count(len(edges), 'edge')} get cheaper"
        if len(edges) == 1:
            text = f"Only {dual.network.edge_name(edges[0])} has different u at its ends, so it alone is paid"
        if overpaid:
            text += f"; on {listing(map(dual.network.edge_name, overpaid), most=3)} the excess goes to z"
        paid = [dual.costs.real(shares[edge]) for edge in edges]
        run.step(PAY(state=edge_states(dual, edges), paid=paid), "pay", text + ".")

    def pair_finished(self, pair: Pair, whole_gain: int, paths: list[list[int]]) -> None:
        source, sink = self._names(pair)
        gain, bound = self._dual.costs.real(whole_gain), number(self._dual.bound)
        needed = f"{count(pair.paths, 'path')} from {source} to {sink}"
        if gain:
            text = (
                f"Any network holds {needed}, which use at least {number(gain)} of the unpaid costs: "
                f"the bound gains that and reaches {bound}."
            )
        else:
            text = f"Tight edges already hold {needed}, so the bound stays at {bound}."
        self._run.milestone(GAIN(gain=gain, paths=paths), "gain", text)

    def _names(self, pair: Pair) -> tuple[str, str]:
        return self._dual.network.vertices[pair.terminal], self._dual.network.vertices[pair.root]

"""The second algorithm of Sharifov, "Algorithms for finding a lower bound for design network problems".

Each pair in turn takes a cheapest flow through the reduced costs, whose potentials extend the dual
solution. The bound is at most the LP value, and exact for two terminals. O(k·m log n) for each pair.

Events, besides those of `ascent`:
    pair        pair: source and sink; paths: k
    path        flow: [edge, head] for all units so far; edges: this unit's way; cancelled; length
    potentials  u: [vertex, u] where u is below `top`, the sink's
    pay         state: [edge, reduced cost, z]; paid: what each of these edges gave up
    gain        gain; paths: each a list of edges (a milestone)
"""

from collections.abc import Iterable
from typing import Any

from ..method import Method
from ..run import Run
from ..wording import count, listing, number
from .ascent import bound_and_trim
from .cheapest_flow import CheapestFlow
from .decisions import DECISION_OPTIONS
from .demands import Pair
from .dual import Dual
from .instance import DesignInstance


def flow_ascent(instance: DesignInstance, run: Run, *, force: Iterable[Any], forbid: Iterable[Any]) -> None:
    bound_and_trim(instance, run, ascend, force, forbid)


def ascend(dual: Dual, run: Run) -> list[int]:
    used = dict.fromkeys(dual.decisions.forced)
    for pair in dual.demands.pairs:
        cheapest = _send(dual, pair, run)
        paths = dual.graph.paths_of(cheapest.flow, pair.terminal, pair.root)
        used.update(dict.fromkeys(edge for path in paths for edge in path))
        before = dual.value
        _charge(dual, pair, cheapest, run)
        run.raise_lower(dual.bound)
        if run.keeps_milestones:
            gain = dual.costs.real(dual.value - before)
            run.milestone("gain", "gain", _tell_gain(dual, pair, gain), gain=gain, paths=paths)
    return list(used)


def _send(dual: Dual, pair: Pair, run: Run) -> CheapestFlow:
    if run.tracing:
        source, sink = _names(dual, pair)
        text = (
            f"{source} needs {count(pair.paths, 'path')} to {sink}: send {count(pair.paths, 'unit')} "
            "as cheaply as possible, at most one along an edge, paying only what is left of each cost."
        )
        run.step("pair", "pair", text, pair=pair[:2], paths=pair.paths)
    cheapest = CheapestFlow(dual.graph, dual.left, pair.terminal, pair.root)
    for unit in range(1, pair.paths + 1):
        path = cheapest.augment(run)
        if run.tracing:
            _trace_path(dual, pair, cheapest, unit, path, run)
    return cheapest


def _charge(dual: Dual, pair: Pair, cheapest: CheapestFlow, run: Run) -> None:
    """Make each edge give up the difference of the potentials at its ends."""
    heights = cheapest.heights
    shares = {
        edge: share
        for vertex, height in heights.items()
        for edge, other in dual.graph.around[vertex].items()
        if (share := height - heights.get(other, 0)) > 0
    }
    if run.tracing and shares:
        _trace_potentials(dual, pair, heights, run)
    overpaid = [edge for edge in cheapest.flow if shares.get(edge, 0) > dual.left[edge]]
    for edge, share in shares.items():
        dual.pay(edge, share)
    dual.value += pair.paths * heights[pair.terminal]
    dual.potentials[pair] = heights
    if run.tracing and shares:
        _trace_payment(dual, shares, overpaid, run)


def _names(dual: Dual, pair: Pair) -> tuple[str, str]:
    return dual.network.vertices[pair.terminal], dual.network.vertices[pair.root]


def _trace_path(dual: Dual, pair: Pair, cheapest: CheapestFlow, unit: int, path: list[int], run: Run) -> None:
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
        why = "no way is cheaper" if unit == 1 else "no way along unused edges is cheaper"
    text = f"Unit {unit} goes {way} for {number(length)}: {why}."
    flow = sorted(cheapest.flow.items())
    run.step("path", "path", text, flow=flow, edges=path, cancelled=cancelled, length=length)


def _trace_potentials(dual: Dual, pair: Pair, heights: dict[int, int], run: Run) -> None:
    source, sink = _names(dual, pair)
    top, real = heights[pair.terminal], dual.costs.real
    text = (
        f"The potentials u climb from 0 at {source} to {number(real(top))} at {sink}, the last unit's "
        "price, and are capped there, so that far edges keep their cost for later pairs."
    )
    u = [[vertex, real(top - height)] for vertex, height in sorted(heights.items()) if height]
    run.step("potentials", "potentials", text, u=u, top=real(top))


def _trace_payment(dual: Dual, shares: dict[int, int], overpaid: list[int], run: Run) -> None:
    edges = sorted(shares)
    text = f"Each edge gives up the difference of u across it, so {count(len(edges), 'edge')} get cheaper"
    if len(edges) == 1:
        text = f"Only {dual.network.edge_name(edges[0])} spans a difference of u, so it alone gives that up"
    if overpaid:
        text += f"; on {listing(map(dual.network.edge_name, overpaid), most=3)} the excess goes to z"
    paid = [dual.costs.real(shares[edge]) for edge in edges]
    run.step("pay", "pay", text + ".", state=dual.state(edges), paid=paid)


def _tell_gain(dual: Dual, pair: Pair, gain: float) -> str:
    source, sink = _names(dual, pair)
    paths = f"{count(pair.paths, 'path')} from {source} to {sink}"
    if not gain:
        return f"Tight edges already hold {paths}, so the bound stays at {number(dual.bound)}."
    return (
        f"Any network holds {paths}, for at least {number(gain)} of the costs that were left: "
        f"the bound gains that and reaches {number(dual.bound)}."
    )


METHOD = Method(
    name="flow-ascent",
    title="Dual ascent by flows",
    summary="The paper's second bound: each pair pays for its cheapest paths. Exact for two terminals.",
    function=flow_ascent,
    pseudocode={
        "start": "bound = 0; an edge is tight once its cost is paid",
        "pair": "for each pair s, t that needs k paths:",
        "path": "  send k units from s to t at least remaining cost",
        "potentials": "  u = the flow's potentials, capped at that of t",
        "pay": "  each edge i–j gives up |u(i) − u(j)|; excess → z",
        "gain": "  bound += the cost of the flow",
        "network": "all the paths together are a feasible network",
        "delete": "newest first, delete each edge no pair needs",
        "end": "return the network and the bound",
    },
    options=DECISION_OPTIONS,
)

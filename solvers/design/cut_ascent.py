"""The first algorithm of Sharifov, "Algorithms for finding a lower bound for design network problems".

It raises one cut at a time and keeps the dual feasible, so its bound is at most the LP value, and its
tight edges end as a feasible network. Each raise makes an edge tight: there are at most m, each
costing O(k·m) for every moat that it changes.

Events, besides those of `ascent`:
    level  level (a milestone)
    cut    pair: the ends inside and outside; paths: k; inside: S; edges: its cut; held: the tight ones
    raise  delta; gain; state: [edge, reduced cost, z] for the cut's edges
    tight  edges
"""

from collections.abc import Iterable
from functools import partial
from typing import Any

from ..method import Method, Option
from ..run import Run
from ..wording import braces, count, listing, number
from .ascent import bound_and_trim
from .connectivity import Subgraph
from .decisions import DECISION_OPTIONS
from .dual import Dual
from .instance import DesignInstance
from .moats import Moat, Moats

SMALLEST_CUT, PAIR_BY_PAIR = "smallest-cut", "pair-by-pair"


def cut_ascent(
    instance: DesignInstance, run: Run, *, order: str, force: Iterable[Any], forbid: Iterable[Any]
) -> None:
    bound_and_trim(instance, run, partial(ascend, order=order), force, forbid)


def ascend(dual: Dual, run: Run, order: str = SMALLEST_CUT) -> list[int]:
    tight = Subgraph(dual.network, dual.tight, run)
    for level in range(1, dual.demands.most_paths + 1):
        pairs = [pair for pair in dual.demands.pairs if pair.paths >= level]
        if run.keeps_milestones:
            run.milestone("level", "level", _tell_level(dual, level, len(pairs)), level=level)
        moats = Moats(dual.graph, tight, pairs, level, run)
        for moat in iter(moats.smallest if order == SMALLEST_CUT else moats.first, None):
            if run.tracing:
                _trace_cut(dual, moat, order, run)
            for edge in _raise(dual, moat, run):
                moats.tighten(edge)
    return dual.tight


def _raise(dual: Dual, moat: Moat, run: Run) -> list[int]:
    """Raise a cut as far as its edges allow, and return those that turn tight."""
    left, value_before, tight_before = dual.left, dual.value, len(dual.tight)
    delta = min(left[edge] for edge in moat.edges if left[edge])
    for edge in moat.edges:
        dual.pay(edge, delta)
    dual.value += moat.pair.paths * delta
    potentials = dual.potentials[moat.pair]
    lift = -delta if moat.pair.root in moat.inside else delta
    for vertex in moat.inside:
        potentials[vertex] += lift
    run.raise_lower(dual.bound)
    turned = dual.tight[tight_before:]
    if run.tracing:
        _trace_raise(dual, moat, delta, dual.value - value_before, turned, run)
    return turned


def _tell_level(dual: Dual, level: int, pairs: int) -> str:
    who = "one pair needs" if pairs == 1 else f"{pairs:,} pairs need"
    root = dual.network.vertices[dual.demands.pairs[0].root]
    if level == 1:
        return f"Level 1: {who} a path to {root} along tight edges, those whose cost is fully paid."
    return (
        f"Level {level}: {who} more paths to {root}, so cuts with {count(level - 1, 'tight edge')} rise next."
    )


def _trace_cut(dual: Dual, moat: Moat, order: str, run: Run) -> None:
    terminal, root, paths = moat.pair
    ends = (root, terminal) if root in moat.inside else (terminal, root)
    near, far = (dual.network.vertices[end] for end in ends)
    held = [edge for edge in moat.edges if not dual.left[edge]]
    inside = braces((dual.network.vertices[vertex] for vertex in sorted(moat.inside)), most=4)
    leave = {0: "no tight edge leaves", 1: "only 1 tight edge leaves"}.get(len(held))
    why = (
        f"with {len(moat.edges)} edges it is the smallest cut"
        if order == SMALLEST_CUT
        else "this pair goes first"
    )
    text = (
        f"{near} needs {count(paths, 'path')} to {far}, but "
        f"{leave or f'only {len(held)} tight edges leave'} S = {inside}; {why}."
    )
    run.step("cut", "cut", text, pair=ends, paths=paths, inside=moat.inside, edges=moat.edges, held=held)


def _trace_raise(dual: Dual, moat: Moat, step: int, rise: int, turned: list[int], run: Run) -> None:
    delta, gain, paths = dual.costs.real(step), dual.costs.real(rise), moat.pair.paths
    held = paths - rise // step
    more = count(paths - held, "more edge" if held else "edge")
    factor = f"({paths} − {held})" if held else paths
    text = (
        f"The cut rises by δ = {number(delta)}, the least that is left to pay on it; any network needs "
        f"{more} of it, so the bound gains {factor} × {number(delta)} and reaches {number(dual.bound)}."
    )
    run.step("raise", "raise", text, major=True, delta=delta, gain=gain, state=dual.state(moat.edges))
    names = listing(map(dual.network.edge_name, turned), most=3)
    if len(turned) == 1:
        text = (
            f"The whole cost of {names}, {number(dual.network.weights[turned[0]])}, is paid: it turns tight"
        )
    else:
        text = f"{names} are paid up together: they turn tight"
    run.step("tight", "tight", text + ", and this cut can rise no further.", edges=turned)


METHOD = Method(
    name="cut-ascent",
    title="Dual ascent on cuts",
    summary="The paper's first bound: raise thin cuts until the fully paid edges join the terminals.",
    function=cut_ascent,
    pseudocode={
        "start": "bound = 0; an edge is tight once its cost is paid",
        "level": "for level p = 1, 2, …, the largest k:",
        "lacks": "  while a pair with k ≥ p lacks p tight paths:",
        "cut": "    S = least set at one end with h < p tight edges",
        "raise": "    pay δ on the cut of S; bound += (k − h)·δ",
        "tight": "    edges with nothing left to pay turn tight",
        "network": "the tight edges are a feasible network",
        "delete": "newest first, delete each edge no pair needs",
        "end": "return the network and the bound",
    },
    options=(
        Option(
            "order",
            "Order of the cuts",
            SMALLEST_CUT,
            "Raise the cut with the fewest edges first, or finish one pair before the next.",
            (SMALLEST_CUT, PAIR_BY_PAIR),
        ),
        *DECISION_OPTIONS,
    ),
)

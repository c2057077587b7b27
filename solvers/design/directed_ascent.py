"""Wong's dual ascent for Steiner trees.

Events, in which `edges` and `heads` together name arcs:
- `moat`: the set `inside` around a `terminal`, the arcs into it, and what is `left` to pay on each.
- `raise`: the same after paying `delta`, and all that the terminal has `paid`.
- `joined`: a `terminal` rests, since tight arcs lead to it from `source` within `inside`.
- `network`: the record's `edges`.
"""

from typing import Any

import numpy as np

from ..errors import InputError
from ..method import Method
from ..run import Run
from ..wording import braces, count, listing, number
from .connectivity import ensure_feasible
from .cutting.candidates import Candidates
from .cutting.narration import tell_record
from .decisions import Decisions
from .demands import Demands
from .instance import DesignInstance
from .steiner.ascent import Ascent, Joined, Raised
from .steiner.trees import offer_tree

PSEUDOCODE = {
    "start": "pick a root; make each edge two opposite arcs",
    "loop": "while terminals wait, take one with a small cut:",
    "moat": "  S = all that reach it by tight arcs",
    "joined": "  if S holds the root or a waiting one: it rests",
    "raise": "  else pay δ, the least left, on all arcs into S",
    "tree": "grow a tree from the root along tight arcs",
    "end": "return the tree and the bound, the sum of all δ",
}


def directed_ascent(instance: DesignInstance, run: Run) -> None:
    """Bound the cheapest Steiner tree from below, and build a tree on the tight arcs.

    The bound is that of the directed cuts, so it may pass the value of the paper's undirected LP.
    See `Ascent` for the paper and the complexity.
    """
    network, demands = instance.network, Demands.of(instance)
    if demands.most_paths > 1:
        terminal, root, paths = demands.pairs[0]
        raise InputError(
            f"The directed ascent bounds trees, but {network.vertices[terminal]} needs {paths} paths to "
            f"{network.vertices[root]}. Use cut-ascent, flow-ascent or lp, or set every requirement to 1."
        )
    if not ensure_feasible(network, demands, Decisions(), run):
        return
    candidates = Candidates(network, demands, Decisions(), run)
    if not demands.pairs:
        candidates.offer([])
        return
    ascent = Ascent(candidates, demands.pairs[0].root)
    try:
        for step in ascent.steps():
            if isinstance(step, Raised):
                _publish_raise(candidates, ascent, step)
            elif run.tracing:
                _tell_joined(candidates, ascent, step)
    finally:
        run.certificate = {"directed_dual": _certificate(candidates, ascent)}
    offer_tree(candidates, ascent.root, ascent.tight_prices(candidates))
    tell_record(candidates, "tree", "Growing a tree along tight arcs, then respanning and pruning it,")


def _publish_raise(candidates: Candidates, ascent: Ascent, step: Raised) -> None:
    run, network, moat = candidates.run, candidates.network, step.moat
    if not run.tracing:
        run.raise_lower(candidates.value(ascent.value))
        return
    arcs, names, delta = np.array(moat.cut), network.vertices, candidates.value(step.delta)
    left = np.array([ascent.reduced[arc] for arc in moat.cut]) * candidates.unit
    data: dict[str, Any] = {"terminal": moat.terminal, "inside": list(moat.inside)}
    data |= {"edges": candidates.edges[arcs // 2], "heads": candidates.heads[arcs]}
    inside = braces((names[vertex] for vertex in moat.inside), most=4)
    text = (
        f"Only {inside} can reach {names[moat.terminal]} by tight arcs. Any tree from {names[ascent.root]} "
        f"must enter this set, and {count(len(arcs), 'arc leads', 'arcs lead')} into it."
    )
    run.step("moat", "moat", text, left=left + delta, **data)
    run.raise_lower(candidates.value(ascent.value))
    tight = [f"{names[candidates.tails[arc]]}→{names[candidates.heads[arc]]}" for arc in arcs[left == 0]]
    text = (
        f"Entering costs at least δ = {number(delta)}, so pay that on every arc into the set: "
        f"{listing(tight, most=3)} {'turns' if len(tight) == 1 else 'turn'} tight, "
        f"and the bound rises to {number(run.lower)}."
    )
    paid = candidates.value(sum(amount for _, amount in moat.raises))
    run.step("raise", "raise", text, major=len(moat.raises) == 1, left=left, delta=delta, paid=paid, **data)


def _tell_joined(candidates: Candidates, ascent: Ascent, step: Joined) -> None:
    terminal, source = (candidates.network.vertices[v] for v in (step.moat.terminal, step.source))
    text = (
        f"Tight arcs now lead from the root {source} to {terminal}, so {terminal} has nothing more to pay."
        if step.source == ascent.root
        else f"Tight arcs lead from {source} to {terminal}. Whatever reaches {source} will reach {terminal} "
        f"too, so {terminal} rests."
    )
    data = {"terminal": step.moat.terminal, "source": step.source, "inside": list(step.moat.inside)}
    candidates.run.step("joined", "joined", text, major=True, **data)


def _certificate(candidates: Candidates, ascent: Ascent) -> dict[str, Any]:
    names = candidates.network.vertices
    potentials = {
        names[moat.terminal]: {names[v]: candidates.value(u) for v, u in moat.potentials().items()}
        for moat in ascent.moats
        if moat.raises
    }
    return {"root": names[ascent.root], "value": candidates.value(ascent.value), "potentials": potentials}


METHOD = Method(
    name="directed-ascent",
    title="Directed ascent (Wong)",
    summary="For Steiner trees: pays for the arcs into a set around each terminal. Often proves the optimum.",
    function=directed_ascent,
    pseudocode=PSEUDOCODE,
)

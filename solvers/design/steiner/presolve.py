"""What branch and cut does for a Steiner tree before any linear programme. It often suffices."""

import math

import numpy as np

from ...wording import count, number
from ..cutting.candidates import Candidates
from ..cutting.narration import rule_out, tell_record
from . import reductions
from .ascent import Ascent
from .trees import offer_tree

# Another root is tried while the last few have ruled out a good share of the edges.
_PATIENCE = 3
_PROGRESS = 0.95

_TESTS = (
    ("twins", reductions.dearer_twins, "a parallel edge costs no more, and a tree needs only one"),
    ("dead-ends", reductions.dangling_edges, "that way ends without meeting a terminal"),
    ("long", reductions.long_edges, "a tree can link the same ends by hops between terminals, none dearer"),
)


def presolve(candidates: Candidates) -> Ascent:
    """Reduce, bound and build trees from one root after another, and return the best ascent."""
    run, terminals = candidates.run, candidates.terminals()
    ascents: list[Ascent] = []
    sizes = [math.inf] * _PATIENCE
    for root in terminals:
        for name, test, reason in _TESTS:
            rule_out(candidates, test(candidates), name, "reduce", reason)
        if offer_tree(candidates, root, candidates.costs.repeat(2)):
            tell_record(candidates, "first", "Joining the nearest terminal again and again")
        ascent = _ascend(candidates, root)
        ascents = [max([*ascents, ascent], key=lambda each: each.value)]
        if offer_tree(candidates, root, ascent.tight_prices(candidates)):
            tell_record(candidates, "first", "Following only the ascent's tight arcs")
        if run.proved:
            break
        reason = (
            f"the bound {number(candidates.value(ascent.value))} plus the reduced costs of a path that way "
            f"cannot beat the record {number(run.upper)}"
        )
        rule_out(candidates, reductions.priced_out(candidates, ascent), "reduced-costs", "ascend", reason)
        sizes.append(len(candidates))
        if sizes[-1] > _PROGRESS * sizes[-1 - _PATIENCE]:
            break
    return ascents[0]


def _ascend(candidates: Candidates, root: int) -> Ascent:
    run, ascent = candidates.run, Ascent(candidates, root)
    try:
        for _ in ascent.steps():
            pass
    finally:
        run.raise_lower(candidates.bound(ascent.value))
    if run.keeps_milestones:
        name = candidates.network.vertices[root]
        raised = count(sum(len(moat.raises) for moat in ascent.moats), "cut")
        text = (
            f"The edges left do not join the terminals, so nothing beats the record {number(run.upper)}."
            if math.isinf(ascent.value)
            else f"The directed ascent from {name} raises {raised}: a tree on the edges that are left costs "
            f"at least {number(candidates.value(ascent.value))}."
        )
        tight = np.flatnonzero(np.array(ascent.reduced) == 0)
        edges, heads = candidates.edges[tight // 2], candidates.heads[tight]
        run.milestone("ascent", "ascend", text, root=root, edges=edges, heads=heads)
    return ascent

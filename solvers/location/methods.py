"""The location methods: each joins an algorithm to its narrator, and describes itself."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ..decisions import decision_options
from ..method import Caveat, Method, Option, too_large
from ..run import Stopped
from ..search import ORDERS, Search
from ..solving import INTERRUPTED
from .backtracking import Guess
from .branch_and_bound import Branch, branch_and_bound, facility_order
from .certificates import (
    bottleneck_certificate,
    conflict_certificate,
    decisions_certificate,
    unplaceable_certificate,
)
from .conditions import read_decisions
from .conflict import find_conflict
from .events import branch_and_bound as branch_and_bound_events
from .events import propagation as propagation_events
from .events import sdla as sdla_events
from .instance import LocationInstance
from .model import Model
from .narration.bottleneck import bottleneck_sentence
from .narration.branch_and_bound import BranchAndBoundNarrator
from .narration.conflict import conflict_sentence, no_placement_sentence
from .narration.propagation import PropagationNarrator
from .narration.sdla import SdlaNarrator, upper_bound_remark
from .propagation import propagation
from .result import LocationRun
from .sdla import sdla

# With many links between facilities the bound is strong, and branch and bound stays quick far beyond this.
MANY_SPARSELY_LINKED_FACILITIES = 30


def _method_function(algorithm: Callable[..., str | None]) -> Callable[..., str]:
    """Wrap `algorithm(model, **options)`, so that even a stopped run names its incumbent's bottleneck."""

    def function(
        instance: LocationInstance,
        run: LocationRun,
        force: Sequence[object] = (),
        forbid: Sequence[object] = (),
        **options: Any,
    ) -> str:
        model = Model(instance, run, read_decisions(instance, force, forbid))
        run.certificate = decisions_certificate(model)
        try:
            remark = algorithm(model, **options) or ""
        except Stopped:
            remark = INTERRUPTED
        if model.incumbent is None:
            return remark
        links, total = model.bottleneck(model.incumbent)
        run.certificate = bottleneck_certificate(model, links, total)
        return f"{bottleneck_sentence(model, links, total)} {remark}".strip()

    return function


def _prove_infeasible(model: Model) -> None:
    """Publish that a complete search found no placement, and then why.

    The verdict goes first, so that it stands if the run is stopped while it looks for the conflict.
    """
    model.run.prove_infeasible(no_placement_sentence(model), unplaceable_certificate(model))
    conflict = find_conflict(model)
    model.run.prove_infeasible(conflict_sentence(model, conflict), conflict_certificate(model, conflict))


def _run_sdla(model: Model) -> str | None:
    tree = model.distances.spanning_tree()
    exact = not model.distances.has_shortcut_over(tree)
    sdla(model, tree, exact, SdlaNarrator(model, tree, exact))
    if not exact:
        return upper_bound_remark(model)
    if model.incumbent is None:
        _prove_infeasible(model)
    return None


def _run_branch_and_bound(
    model: Model, ordering: bool, separation: bool, tree_record: bool, order: str
) -> None:
    search: Search[Branch] = Search(model.run, order)
    facilities = facility_order(model, by_weight=ordering)
    narrator = BranchAndBoundNarrator(model, search, facilities, by_weight=ordering)
    branch_and_bound(
        model, search, facilities, narrator, use_separation=separation, start_on_tree=tree_record
    )
    if model.incumbent is None:
        _prove_infeasible(model)


def _run_propagation(model: Model) -> None:
    search: Search[Guess] = Search(model.run)
    propagation(model, search, PropagationNarrator(model, search))
    if model.incumbent is None:
        _prove_infeasible(model)


def _cycles_caveat(instance: LocationInstance) -> Caveat | None:
    network = instance.network
    if network.edge_count < len(network.vertices):
        return None
    return Caveat(
        "needs a tree", "This network has cycles. SDLA sees only a spanning tree, so it may miss the optimum."
    )


def _size_caveat(instance: LocationInstance) -> Caveat | None:
    facilities = len(instance.facilities)
    sparse = np.count_nonzero(instance.facility_weights) < facilities**2 / 2
    if facilities < MANY_SPARSELY_LINKED_FACILITIES or not sparse:
        return None
    return too_large(f"{facilities:,} facilities and few links between them", "this search")


SDLA = Method(
    name="sdla",
    title="SDLA with binary search",
    summary="Tests a threshold by peeling the leaves off a tree. Exact on a tree; otherwise an upper bound.",
    function=_method_function(_run_sdla),
    pseudocode={
        "start": "list the candidates for z: weight × distance",
        "probe": "try the middle z: radii K = min(z / w, c)",
        "leaf": "  for each leaf t, with its neighbour s:",
        "pin": "    pin at t each k with K[t,k] < d(t,s)",
        "violation": "      fail if some vertex i has K[i,k] < d(i,t)",
        "tighten": "      tighten K[t,j] to B[j,k] for the others",
        "pass": "    K[s] = min(K[s], K[t] − d(t,s)); remove t",
        "rest": "  place the rest at the last vertex",
        "narrow": "go higher after a failure, lower after a success",
        "end": "return the placement of the least z that was met",
    },
    events=sdla_events.KINDS,
    caveat=_cycles_caveat,
    free_choices="which leaf is removed next",
)

BRANCH_AND_BOUND = Method(
    name="branch-and-bound",
    title="Branch and bound",
    summary="Places the facilities one by one, and prunes by a bound and by the separation conditions.",
    function=_method_function(_run_branch_and_bound),
    pseudocode={
        "order": "order the facilities, heaviest mutual links first",
        "tree": "best so far ← SDLA on a minimum spanning tree",
        "take": "take a node: depth first, then lowest bound",
        "bound": "  prune it if its bound ≥ the best so far",
        "record": "  if all are placed, it is the best so far",
        "separation": "  prune it if N(z) leaves a facility no vertex",
        "branch": "  try the next facility at each vertex:",
        "limit": "    drop the child if it breaks a limit",
        "child": "    keep it if its bound < the best so far",
        "end": "return the best so far",
    },
    options=(
        Option(
            "ordering",
            "Order the facilities",
            True,
            "Place first those with the largest weights to other facilities.",
        ),
        Option(
            "separation", "Separation pruning", True, "Prune a node when N(z) leaves a facility no vertex."
        ),
        Option("tree_record", "Spanning-tree start", True, "Start from SDLA's placement on a spanning tree."),
        Option("order", "Search order", ORDERS[0], "Which open node is taken next.", ORDERS),
    ),
    events=branch_and_bound_events.KINDS,
    caveat=_size_caveat,
    free_choices="which facilities are placed first, and which open node is next",
)

PROPAGATION = Method(
    name="propagation",
    title="Propagation",
    summary="Tests each threshold by shrinking every facility's set of possible vertices. The fastest.",
    function=_method_function(_run_propagation),
    pseudocode={
        "costs": "cost each facility alone at each vertex",
        "gather": "best so far ← all facilities at one vertex",
        "probe": "try a z: keep the vertices that cost at most z",
        "shrink": "  rule out s for k if j cannot be near enough",
        "dead-end": "  if a facility has no vertex left, go back",
        "record": "  if the most shared vertices fit: best so far",
        "branch": "  else pick a facility with few vertices:",
        "decide": "    put it at one; later, rule that one out",
        "narrow": "go higher after a failure, lower after a success",
        "end": "return the best so far",
    },
    options=decision_options(
        "positions",
        "Facilities that must stand at a vertex, each as facility@vertex.",
        "Facilities that must not stand at a vertex, each as facility@vertex.",
    ),
    events=propagation_events.KINDS,
)

"""`branch-and-bound` as users see it: the algorithm joined to its narrator."""

import numpy as np

from boundwalk.solvers.algorithms.search import ORDERS, Search
from boundwalk.solvers.location.branch_and_bound import events as branch_and_bound_events
from boundwalk.solvers.location.branch_and_bound.algorithm import Branch, branch_and_bound, facility_order
from boundwalk.solvers.location.branch_and_bound.narration import BranchAndBoundNarrator
from boundwalk.solvers.location.instance import LocationInstance
from boundwalk.solvers.location.model import Model
from boundwalk.solvers.location.running import method_function, prove_infeasible
from boundwalk.solvers.method import Caveat, Method, Option, too_large

# With many links between facilities the bound is strong, and branch and bound stays quick far beyond this.
MANY_SPARSELY_LINKED_FACILITIES = 30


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
        prove_infeasible(model)


def _size_caveat(instance: LocationInstance) -> Caveat | None:
    facilities = len(instance.facilities)
    sparse = np.count_nonzero(instance.facility_weights) < facilities**2 / 2
    if facilities < MANY_SPARSELY_LINKED_FACILITIES or not sparse:
        return None
    return too_large(f"{facilities:,} facilities and few links between them", "this search")


BRANCH_AND_BOUND = Method(
    name="branch-and-bound",
    title="Branch and bound",
    summary="Places the facilities one by one, and prunes by a bound and by the separation conditions.",
    function=method_function(_run_branch_and_bound),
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
        Option(
            "tree_record",
            "Spanning-tree start",
            True,
            "Start from the placement that SDLA, the leaf-peeling method, finds on a spanning tree.",
        ),
        Option("order", "Search order", ORDERS[0], "Which open node is taken next.", ORDERS),
    ),
    events=branch_and_bound_events.KINDS,
    caveat=_size_caveat,
    free_choices="which facilities are placed first, and which open node is next",
)

"""A search over z that tests each value by constraint propagation.

Events. `range` is as in `Thresholds.picture`, and `placement` and `links` as in `Model.picture`.
`domains` lists each facility's open vertices. It and `costs` are None unless the instance is
`Model.small`, and other lists of vertices are empty where they would be long.

- `costs`: `costs` (a row per facility), and the `facility` whose best `vertex` gives the first bound.
- `gathered`: `placement`, `links`. `failure`: `range`.
- `shrink`: `facility` loses the vertices `lost`, as they are farther than `radius` from all those
  that are open to `source`, listed in `around`. It keeps those in `kept`, `left` in number.
- The fates have `Search.report`'s fields. `open` has `domains`, and either a probe's `z` and `range` or
  a decision's `facility`, `vertex` and `there`. `branched` has a `facility` and its vertices `kept`,
  except at the root. `infeasible` has the `facility` with no vertex. `record`: `placement`, `links`.
"""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..method import Method, Option
from ..search import Node, Search
from ..tolerance import widen
from .answer import explained
from .backtracking import settle
from .conditions import Condition, read_decisions, ruled_out
from .conflict import prove_infeasible
from .domains import Domains
from .model import Model
from .propagation_story import PropagationStory
from .thresholds import Thresholds

PSEUDOCODE = {
    "costs": "cost each facility alone at each vertex",
    "gather": "record ← all facilities at one vertex",
    "probe": "try a z: open the vertices that cost at most z",
    "shrink": "  close s to k if no open vertex of j is in reach",
    "dead-end": "  if a facility has no vertex left, go back",
    "record": "  if the shared vertices fit, take the record",
    "branch": "  else pick a facility with few vertices:",
    "decide": "    put it at one; later, close that one to it",
    "narrow": "go higher after a failure, lower after a record",
    "end": "return the record",
}


def propagation(model: Model, force: Sequence[Any], forbid: Sequence[Any]) -> None:
    """Find the optimum on any network: O(m²n) for the costs, then a search that is exponential at worst.

    Each test keeps arc consistency (Mackworth, "Consistency in networks of relations") while it branches.
    """
    run = model.run
    decisions = read_decisions(model.instance, force, forbid)
    search: Search[None] = Search(run)
    story = PropagationStory(model, search)
    costs = _costs(model, decisions)
    bound = float(costs.min(axis=1).max())
    run.raise_lower(bound)
    root = search.node(None, bound, None)
    if run.tracing:
        story.costs(costs, root, len(decisions))
    if math.isfinite(bound) and not run.proved:
        _narrow(model, costs, search, root, story)
    if model.best is None:
        prove_infeasible(model, decisions)


def _costs(model: Model, decisions: list[Condition]) -> np.ndarray:
    """Return the own costs under the decisions. On the way, offer all facilities at each vertex."""
    costs = np.zeros((len(model.facilities), model.roads.size))
    for decision in decisions:
        costs[decision.facility, ruled_out(decision, model.roads.size)] = np.inf
    for vertex, column in enumerate(model.own_cost_columns()):
        costs[:, vertex] += column
        if (together := float(costs[:, vertex].max())) < model.run.upper:
            model.offer(np.full(len(costs), vertex), together)
    return costs


def _narrow(
    model: Model, costs: np.ndarray, search: Search[None], root: Node[None], story: PropagationStory
) -> None:
    run = model.run
    # Dense instances nearly always meet their lower bound; but without a record, feasibility is in doubt.
    first = math.inf if model.best is None else run.lower
    thresholds = Thresholds(model, model.roads, run.lower, run.upper, first)
    while thresholds.open:
        z = thresholds.choose()
        possible = (costs <= widen(z)) & np.isfinite(costs)
        domains = Domains(model.roads.all(), possible, model.facility_radii(z), run)
        node = search.node(root, run.lower, None)
        if run.tracing:
            story.probe(node, domains, thresholds, z)
        placement, node = settle(domains, search, node, story)
        if placement is None:
            thresholds.failed(z)
        else:
            thresholds.met(model.cost(placement, model.roads))
            model.offer(placement, thresholds.high)
        run.raise_lower(thresholds.low)
        if run.keeps_milestones:
            story.outcome(node, thresholds, z, placement)


METHOD = Method(
    name="propagation",
    title="Propagation",
    summary="Tests each threshold by shrinking every facility's set of possible vertices. The fastest.",
    function=explained(propagation),
    pseudocode=PSEUDOCODE,
    options=(
        Option("force", "Force", (), "Facilities that must stand at a vertex, each as facility@vertex."),
        Option(
            "forbid", "Forbid", (), "Facilities that must not stand at a vertex, each as facility@vertex."
        ),
    ),
)

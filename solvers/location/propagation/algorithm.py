"""A search over z that tests each value by constraint propagation."""

import math
from typing import Protocol

import numpy as np

from boundwalk.solvers.algorithms.search import Node, Search
from boundwalk.solvers.location.backtracking import BacktrackingObserver, Guess, find_placement
from boundwalk.solvers.location.conditions import decision_conditions, ruled_out
from boundwalk.solvers.location.domains import Domains
from boundwalk.solvers.location.model import Model
from boundwalk.solvers.location.thresholds import Thresholds


class PropagationObserver(BacktrackingObserver, Protocol):
    def costs_computed(self, costs: np.ndarray, root: Node[Guess]) -> None: ...
    def test_started(self, node: Node[Guess], domains: Domains, thresholds: Thresholds, z: float) -> None: ...
    def test_ended(
        self, node: Node[Guess], thresholds: Thresholds, z: float, placement: np.ndarray | None
    ) -> None: ...


def propagation(model: Model, search: Search[Guess], observer: PropagationObserver) -> None:
    """Find the optimum on any network: O(m²n) for the costs, then a search that is exponential at worst.

    Each test keeps arc consistency (Mackworth, "Consistency in networks of relations") while it branches.
    """
    run = model.run
    costs = _costs(model)
    bound = float(costs.min(axis=1).max())
    run.raise_lower(bound)
    root = search.node(None, bound, None)
    if run.tracing:
        observer.costs_computed(costs, root)
    if math.isfinite(bound) and not run.proved:
        _search_thresholds(model, costs, search, root, observer)


def _costs(model: Model) -> np.ndarray:
    """Return the standalone costs, with infinity where a decision rules a vertex out.

    For each vertex it also offers the placement with all facilities there, so that even a run that is
    stopped early has an incumbent.
    """
    costs = np.zeros((len(model.facilities), model.distances.size))
    for decision in decision_conditions(model.decisions):
        costs[decision.facility, ruled_out(decision, model.distances.size)] = np.inf
    for vertex, column in enumerate(model.standalone_cost_columns()):
        costs[:, vertex] += column
        if (together := float(costs[:, vertex].max())) < model.run.upper:
            model.offer(np.full(len(costs), vertex), together)
    return costs


def _search_thresholds(
    model: Model, costs: np.ndarray, search: Search[Guess], root: Node[Guess], observer: PropagationObserver
) -> None:
    run = model.run
    # Dense instances nearly always meet their lower bound, so test that first. Without an incumbent,
    # first test whether the limits can be kept at all.
    first = math.inf if model.incumbent is None else run.lower
    thresholds = Thresholds(model, model.distances, run.lower, run.upper, first)
    while thresholds.unfinished:
        z = thresholds.choose()
        possible = (costs <= model.precision.widen(z)) & np.isfinite(costs)
        radii = model.lengths.from_units(model.facility_radii(z))
        domains = Domains(model.distances.all(), possible, radii, run)
        node = search.node(root, run.lower, z)
        if run.tracing:
            observer.test_started(node, domains, thresholds, z)
        placement, node = find_placement(domains, search, node, observer)
        if placement is None:
            thresholds.failed(z)
        else:
            thresholds.succeeded(z, model.cost(placement, model.distances))
            model.offer(placement, thresholds.high)
        run.raise_lower(thresholds.low)
        if run.keeps_milestones:
            observer.test_ended(node, thresholds, z, placement)

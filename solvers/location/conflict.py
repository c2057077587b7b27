"""Finds a minimal conflict: conditions that cannot all be kept, but can once any one is dropped."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeVar

import numpy as np

from boundwalk.solvers.algorithms.search import Search
from boundwalk.solvers.location.auxiliary import AuxiliaryNetwork
from boundwalk.solvers.location.backtracking import Guess, find_placement
from boundwalk.solvers.location.conditions import Condition, decision_conditions, limits_among, ruled_out
from boundwalk.solvers.location.domains import Domains
from boundwalk.solvers.location.model import Model

Item = TypeVar("Item")


class Conflict(NamedTuple):
    """If `is_chain`, the conditions form a path between two vertices that is shorter than their distance."""

    conditions: list[Condition]
    is_chain: bool


def find_conflict(model: Model) -> Conflict:
    """Return a minimal conflict of an infeasible instance: a chain if there is one, as that reads best."""
    decisions = decision_conditions(model.decisions)
    chain = _short_chain(model, decisions)
    return Conflict(chain or _minimal_conflict(model, decisions), bool(chain))


def _short_chain(model: Model, decisions: Sequence[Condition]) -> list[Condition]:
    """Return a path of limits between two vertices that is shorter than their distance, if there is one.

    In the paper's terms that is a violated continuous separation condition. It is minimal: drop any one
    limit, and the facilities on each side of it can all stand at the vertex at their end of the path.
    """
    instance = model.instance
    limits = instance.vertex_limits.copy()
    forced = {(force.facility, force.target): force for force in decisions if force.kind == "force"}
    for facility, vertex in forced:
        limits[vertex, facility] = 0

    def vertex_condition(facility: int, vertex: int) -> Condition:
        return forced.get((facility, vertex), Condition("vertex", facility, vertex, limits[vertex, facility]))

    network = AuxiliaryNetwork(model, limits, instance.facility_limits)
    for last in np.flatnonzero(np.isfinite(limits).any(axis=0)).tolist():
        model.run.check()
        ends = np.flatnonzero(np.isfinite(limits[:, last]))
        excess = model.distances.rows(ends)
        excess -= network.path_lengths(last)
        excess -= network.vertex_radii[ends, last, None]
        if excess.max() > 0:
            row, start = divmod(int(excess.argmax()), model.distances.size)
            chain = network.chain(start, last)[::-1]
            links = [Condition("other", j, k, instance.facility_limits[j, k]) for j, k in pairwise(chain)]
            return [vertex_condition(last, int(ends[row])), *links, vertex_condition(chain[-1], start)]
    return []


def _minimal_conflict(model: Model, decisions: Sequence[Condition]) -> list[Condition]:
    """Find a minimal set of facilities, and then of their conditions: all limits may number millions."""
    widen = model.lengths.widen
    distances, limits = model.distances.all(), widen(model.instance.facility_limits)
    possible = np.isfinite(model.standalone_costs())
    for decision in decisions:
        possible[decision.facility, ruled_out(decision, len(distances))] = False

    def facilities_conflict(some: list[int]) -> bool:
        return not _placeable(model, possible[some], limits[np.ix_(some, some)])

    facilities = sorted(_minimal(list(range(len(limits))), facilities_conflict))
    row = {facility: place for place, facility in enumerate(facilities)}

    def conditions_conflict(some: list[Condition]) -> bool:
        allowed = np.ones((len(row), len(distances)), dtype=bool)
        radii = np.full((len(row), len(row)), np.inf)
        for condition in some:
            kind, facility, target, limit = condition
            if kind == "other":
                radii[row[facility], row[target]] = radii[row[target], row[facility]] = widen(limit)
            elif kind == "vertex":
                allowed[row[facility]] &= distances[target] <= widen(limit)
            else:
                allowed[row[facility], ruled_out(condition, len(distances))] = False
        return not _placeable(model, allowed, radii)

    conditions = [decision for decision in decisions if decision.facility in row]
    conflict = _minimal(conditions + limits_among(model.instance, facilities), conditions_conflict)
    return sorted(conflict, key=lambda condition: (condition.facility, condition.kind == "other"))


def _placeable(model: Model, possible: np.ndarray, radii: np.ndarray) -> bool:
    run = model.run.silent()
    search: Search[Guess] = Search(run)
    domains = Domains(model.distances.all(), possible, radii, run)
    return find_placement(domains, search, search.node(None, 0, None))[0] is not None


def _minimal(items: list[Item], conflict: Callable[[list[Item]], bool]) -> list[Item]:
    """Return a minimal conflicting subset of conflicting items, in O(k log n) tests for k of n.

    Each round bisects for the shortest prefix that still conflicts, whose last item must be needed.
    """
    needed: list[Item] = []
    while items and not (needed and conflict(needed)):
        too_short, enough = 0, len(items)
        while enough - too_short > 1:
            middle = (too_short + enough) // 2
            if conflict(needed + items[:middle]):
                enough = middle
            else:
                too_short = middle
        needed.append(items[too_short])
        items = items[:too_short]
    return needed[::-1]

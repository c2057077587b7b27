"""Which instance an exercise link without a version opens. Lecturers have handed such links out.

Such a link opens the first of its candidates on which the quizzes of commit 7770790 asked 6 to 14 questions.
The functions here count those questions from the solver's events, so today's quizzes and scenes are free to
change. They keep only the conditions that can fail on the small instances of homework.

Never change a rule or a number here. If a method's events change, adapt its count to give the same results.
"""

import math
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Any

import networkx as nx
import numpy as np

from boundwalk.components.problems.homework import CANDIDATES, candidate_instance
from boundwalk.solvers import (
    AssignmentInstance,
    CenterInstance,
    DesignInstance,
    Event,
    InputError,
    Instance,
    LocationInstance,
    Network,
    Trace,
    solve,
)

# What a link means if it names no method, or the method "auto".
IMPLIED_METHODS = {
    "location": {"": "sdla", "auto": "propagation"},
    "design": {"": "cut-ascent", "auto": "branch-and-cut"},
    "assignment": {"": "augmenting", "auto": "hall-cuts"},
    "center": {"": "cover-search", "auto": "cover-search"},
}
_GOOD_COUNTS = range(6, 15)
_BEST_COUNT = 10
_MOST_STEPS = 200
# A limit is multiplied by this before it is compared, to allow for rounding.
_WIDENING = 1 + 1e-11
_NOBODY = -1


@lru_cache(maxsize=128)
def chosen_candidate(problem: str, method: str, seed: int) -> int:
    """Return the seed's first candidate with a good count, or else the one nearest to that."""
    if method not in _COUNTS.get(problem, {}):
        raise InputError("This exercise link lacks its version. Ask for it again.")
    misses = {}
    for candidate in range(CANDIDATES):
        questions = questions_asked(candidate_instance(problem, method, seed, candidate), method)
        if questions is None:
            continue
        if questions in _GOOD_COUNTS:
            return candidate
        misses[candidate] = abs(questions - _BEST_COUNT)
    if not misses:
        raise InputError("This seed gives no exercise that is short enough. Choose another.")
    return min(misses, key=misses.__getitem__)


def questions_asked(instance: Instance, method: str) -> int | None:
    """Return the number of questions on a candidate, or None if its run is too long."""
    trace = Trace()
    solve(instance, method, trace=trace, stop=lambda: len(trace.events) > _MOST_STEPS)
    if len(trace.events) > _MOST_STEPS:
        return None
    return _COUNTS[instance.problem][method](instance, trace.events)


# Location


def _distances(network: Network) -> np.ndarray:
    graph = nx.empty_graph(len(network.vertices))
    for (first, second), weight in zip(network.ends.tolist(), network.weights, strict=True):
        graph.add_edge(first, second, weight=weight)
    return np.asarray(nx.floyd_warshall_numpy(graph))


def _sdla(instance: LocationInstance, events: Sequence[Event]) -> int:
    """Count the questions on a radius that is tightened, passed to a neighbour, or broken."""
    distances = _distances(instance.network)
    asked = 0
    for event in events:
        data = event.data
        # Every test of a value z starts with a probe.
        if event.kind == "probe":
            has_z = data["z"] is not None
            radii = np.array(data["radii"], dtype=float)
            radii[np.isnan(radii)] = np.inf
            unplaced = np.ones(len(instance.facilities), dtype=bool)
            in_tree = np.ones(len(instance.network.vertices), dtype=bool)
            passes_asked = 0
        elif event.kind == "pin":
            pinned = data["facilities"]
            unplaced[pinned] = False
        elif event.kind == "tighten":
            if has_z and len(pinned) == 1 and instance.facility_weights[pinned[0], data["facilities"][0]]:
                asked += 1
            radii[data["vertex"], data["facilities"]] = data["radii"]
        elif event.kind == "pass":
            moving = unplaced & np.isfinite(radii[data["leaf"]])
            contested = moving & np.isfinite(radii[data["neighbour"]])
            most_passes = 2 if contested.any() else 1
            if moving.any() and passes_asked < most_passes:
                passes_asked += 1
                asked += 1
            radii[data["neighbour"], data["facilities"]] = data["radii"]
            in_tree[data["leaf"]] = False
        elif event.kind == "violation":
            leaf, facility_radii = data["vertex"], radii[:, data["facility"]]
            others = in_tree & np.isfinite(facility_radii)
            others[leaf] = False
            broken = distances[leaf, others] > facility_radii[others] * _WIDENING
            if broken.any() and not broken.all():
                asked += 1
    return asked


def _location_branch_and_bound(instance: LocationInstance, events: Sequence[Event]) -> int:
    """Count the questions on the bounds of up to two children of a node, and on chains of several links."""
    distances = _distances(instance.network)
    bounds: dict[int, float] = {}
    children_asked: Counter[int] = Counter()
    chains_asked = 0
    for event in events:
        data = event.data
        if event.kind == "order":
            order = data["order"]
        elif event.kind == "branched":
            bounds[data["node"]] = data["bound"] or 0
        elif event.kind == "pruned-separation" and data["z"] is not None:
            # A chain that does not start at a placed facility has one more link, to a vertex.
            if any(len(reason["chain"]) - reason["fixed"] >= 2 for reason in data["reasons"]):
                chains_asked += 1
        elif event.kind in ("open", "pruned-bound") and "cause" in data:
            parent, placed = data["parent"], data["placed"]
            if data["among"] or parent not in bounds or children_asked[parent] >= 2:
                continue
            facility = order[len(placed) - 1]
            if data["cause"] and data["cause"]["facility"] != facility:
                continue
            from_facility = distances[placed[-1]]
            to_vertices = instance.vertex_weights[:, facility] * from_facility
            to_placed = instance.facility_weights[order[: len(placed)], facility] * from_facility[placed]
            bound = max(bounds[parent], *to_vertices, *to_placed)
            if math.isclose(bound, data["bound"] or 0, rel_tol=4e-11):
                children_asked[parent] += 1
    return children_asked.total() + chains_asked


def _propagation(instance: LocationInstance, events: Sequence[Event]) -> int:
    """Count the questions on the table of costs, and on the vertices that a facility loses."""
    asked = 0
    for event in events:
        data = event.data
        if event.kind in ("costs", "gathered"):
            asked += 1
        elif event.kind == "shrink" and data["lost"]:
            kept_elsewhere = set(data["kept"]) - set(data["around"])
            if kept_elsewhere and 1 <= len(data["around"]) <= 3:
                asked += 1
    return asked


# Design


def _deletions(instance: DesignInstance, events: Sequence[Event]) -> int:
    """Count the questions on whether an edge can go, which follow an ascent."""
    ends = instance.network.ends
    asked = 0
    for previous, event in pairwise(events):
        if event.kind == "network":
            bought = set(event.data["edges"])
        elif event.kind == "delete":
            bought.discard(event.data["edge"])
            still_joined = np.isin(ends[event.data["edge"]], ends[list(bought)])
            if still_joined.all():
                asked += 1
        elif event.kind == "keep" and previous.kind != "keep" and len(event.data["inside"]) != 1:
            asked += 1
    return asked


def _cut_ascent(instance: DesignInstance, events: Sequence[Event]) -> int:
    """Count the questions on a raised cut. Every second one may ask for an edge in place of the bound."""
    left_to_pay = instance.network.weights.tolist()
    asked = 0
    for previous, event in pairwise(events):
        if event.kind != "raise":
            continue
        cut = previous.data
        amounts = [left_to_pay[edge] for edge in cut["edges"] if edge not in cut["held"]]
        asks_edge = asked % 2 == 1 and len(cut["inside"]) > 1 and len(set(amounts)) > 1
        lacks_one_edge = cut["paths"] - len(cut["held"]) == 1
        asks_bound = len(amounts) >= (3 if lacks_one_edge else 2)
        if asks_edge or asks_bound:
            asked += 1
        for edge, left, _ in event.data["state"]:
            left_to_pay[int(edge)] = left
    return asked + _deletions(instance, events)


def _flow_ascent(instance: DesignInstance, events: Sequence[Event]) -> int:
    """Count the questions on a path's length, and on what is left to pay on an edge."""
    asked = 0
    for previous, event in pairwise(events):
        data = event.data
        if event.kind == "path":
            if not data["cancelled"] and len(data["edges"]) >= 2 and data["length"]:
                asked += 1
        elif event.kind == "pay" and "top" in previous.data:
            potentials = np.full(len(instance.network.vertices), float(previous.data["top"]))
            for vertex, potential in previous.data["u"]:
                potentials[int(vertex)] = potential
            partly_paid = [int(edge) for edge, left, _ in data["state"] if left]
            if any(potentials[instance.network.ends[edge]].all() for edge in partly_paid):
                asked += 1
    return asked + _deletions(instance, events)


def _directed_ascent(instance: DesignInstance, events: Sequence[Event]) -> int:
    """Count the raised moats in which one of the five arcs nearest to tight is partly paid."""
    asked = 0
    for previous, event in pairwise(events):
        if event.kind == "raise":
            left = dict(zip(previous.data["edges"], previous.data["left"], strict=True))
            nearest = sorted(left, key=left.__getitem__)[:5]
            if len(left) >= 2 and any(left[edge] != instance.network.weights[edge] for edge in nearest):
                asked += 1
    return asked


def _design_branch_and_bound(instance: DesignInstance, events: Sequence[Event]) -> int:
    """Count the branchings in which at most half of the undecided edges tie."""
    asked = 0
    for event in events:
        if event.kind == "branched":
            undecided = set(event.data["edges"]) - set(event.data["forced"])
            if 2 * len(event.data["ties"]) <= len(undecided):
                asked += 1
    return asked


def _cutting_planes(instance: DesignInstance, events: Sequence[Event]) -> int:
    """Count the questions on an LP's value, on up to two of the cuts that it violates, and on dead ends."""
    allowed = np.ones(len(instance.network.weights), dtype=bool)
    optimum: Mapping[str, Any] = {"edges": [], "shares": [], "heads": []}
    asked = cuts_asked = 0
    for event in events:
        data = event.data
        if event.kind == "optimum":
            optimum, cuts_asked = data, 0
            if _asks_value(instance.network, optimum):
                asked += 1
        elif event.kind == "cut":
            if data["total"] and cuts_asked < 2 and _asks_shortfall(instance.network, optimum, data):
                cuts_asked += 1
                asked += 1
        elif event.kind == "reduce":
            if data["test"] == "dead-ends" and _has_dead_end(instance, allowed, data["edges"]):
                asked += 1
            allowed[data["edges"]] = False
    return asked


def _has_two_decimals(share: float) -> bool:
    return math.isclose(share, round(share, 2), abs_tol=1e-6)


def _asks_value(network: Network, optimum: Mapping[str, Any]) -> bool:
    shares = [round(share, 6) for share in optimum["shares"]]
    fractions = [share for share in shares if share != 1]
    # The question's card had eight lines, and each distinct share took one.
    if not 1 <= len(fractions) <= 10 or len(set(shares)) > 8:
        return False
    value = network.weights[optimum["edges"]] @ shares
    return all(map(_has_two_decimals, fractions)) and math.isclose(value, optimum["value"], rel_tol=1e-6)


def _asks_shortfall(network: Network, optimum: Mapping[str, Any], cut: Mapping[str, Any]) -> bool:
    inside = set(cut["inside"])
    crossing = {}
    for edge, share, head in zip(optimum["edges"], optimum["shares"], optimum["heads"], strict=True):
        ends_inside = inside.intersection(network.ends[edge].tolist())
        if len(ends_inside) == 1 and (head in inside or cut["sense"] != "entering"):
            crossing[edge] = share
    adds_up = math.isclose(sum(crossing.values()), cut["total"], abs_tol=1e-4)
    return adds_up and all(map(_has_two_decimals, crossing.values()))


def _has_dead_end(instance: DesignInstance, allowed: np.ndarray, edges: list[int]) -> bool:
    network = instance.network
    degree = Counter(network.ends[allowed].ravel().tolist())
    ends = network.ends[edges].ravel().tolist()
    return any(degree[end] == 1 and network.vertices[end] not in instance.requirements for end in ends)


# Assignment


def _rooms(instance: AssignmentInstance) -> np.ndarray:
    """Return the most tasks that each worker can take."""
    return np.asarray(np.minimum(instance.capacity, instance.can_do.sum(axis=1)))


def _first_bounds(instance: AssignmentInstance, events: Sequence[Event]) -> int:
    """Count the questions on the bounds L2 and LP, which every method's quiz shared."""
    asked = 0
    for event in events:
        data = event.data
        if event.kind != "bound":
            continue
        if data["name"] == "L2" and _asks_l2(instance, [], [], data["value"]):
            asked += 1
        if data["name"] == "LP" and _asks_rounding(data.get("shares", []), data["value"]):
            asked += 1
    return asked


def _asks_l2(instance: AssignmentInstance, included: list[int], excluded: list[int], bound: float) -> bool:
    """Tell whether the bound is the number of workers, not all alike, who have room for all tasks."""
    rooms, tasks = _rooms(instance), len(instance.tasks)
    taken = rooms[included].tolist()
    for room in sorted(np.delete(rooms, [*included, *excluded]), reverse=True):
        if sum(taken) < tasks:
            taken.append(room)
    if sum(taken) < tasks or len(taken) != bound:
        return False
    return len(taken) > len(included) and len(set(taken)) > 1


def _asks_rounding(shares: Sequence[float], bound: float) -> bool:
    total = round(sum(round(share, 2) for share in shares), 2)
    return 0.05 <= total % 1 <= 0.95 and math.ceil(total) == bound


def _asks_repair(instance: AssignmentInstance, team: list[int], before: list[int], after: list[int]) -> bool:
    """Tell whether a repair shifts tasks, or proves how many must be left. A roster lists tasks' workers."""
    waiting = [task for task, worker in enumerate(before) if worker == _NOBODY]
    if not instance.can_do[np.ix_(team, waiting)].any():
        return False
    left = [task for task, worker in enumerate(after) if worker == _NOBODY]
    if not left:
        moved = [task for task, worker in enumerate(after) if worker != before[task]]
        return moved != waiting
    competing = left
    while True:
        able = [worker for worker in team if instance.can_do[worker, competing].any()]
        reached = [task for task, worker in enumerate(after) if worker == _NOBODY or worker in able]
        if reached == competing:
            return bool(len(competing) - _rooms(instance)[able].sum() == len(left))
        competing = reached


def _augmenting(instance: AssignmentInstance, events: Sequence[Event]) -> int:
    """Count the questions on the next layer, and on who takes a task."""
    asked = _first_bounds(instance, events)
    for event in events:
        if event.kind == "task":
            able = event.data["workers"]
        if event.kind == "layer" and event.data["workers"]:
            asked += 1
        if event.kind == "assign" and 0 < len(event.data["ties"]) < len(able):
            asked += 1
    return asked


def _potentials(instance: AssignmentInstance, events: Sequence[Event]) -> int:
    """Count the entering cells, the pivots, and the bases with a nonzero potential near the spare column."""
    basis = nx.Graph()
    spare = ("v", len(instance.tasks))
    asked = _first_bounds(instance, events)
    for event in events:
        data = event.data
        if event.kind in ("enter", "pivot"):
            asked += 1
        if event.kind == "pivot":
            worker, task = data["leaving"]
            basis.remove_edges_from([(("u", worker), ("v", task))])
        if event.kind in ("basis", "pivot"):
            basis.add_edges_from((("u", worker), ("v", task)) for worker, task, _ in data["cells"])
        if event.kind == "potentials":
            near = nx.single_source_shortest_path_length(basis, spare, cutoff=4)
            if any(data[letter][index] for letter, index in near):
                asked += 1
    return asked


def _teams(instance: AssignmentInstance, events: Sequence[Event]) -> int:
    """Count the questions on a team's repair. A failed one is asked about only early in its team size."""
    asked = asked_before_size = 0
    for previous, event in pairwise(events):
        if event.kind == "bound":
            asked += _first_bounds(instance, [event])
        elif event.kind == "level":
            asked_before_size = asked
        elif event.kind in ("repair", "record") and previous.kind == "team":
            if event.kind == "repair" and asked - asked_before_size >= 4:
                continue
            if _asks_repair(instance, previous.data["team"], previous.data["owner"], event.data["owner"]):
                asked += 1
    return asked


def _assignment_branch_and_bound(instance: AssignmentInstance, events: Sequence[Event]) -> int:
    """Count the questions on a node's bound L2, and on the repair of its roster."""
    roster = [_NOBODY] * len(instance.tasks)
    asked = _first_bounds(instance, events)
    for previous, event in pairwise(events):
        data = event.data
        if event.kind == "open":
            roster = [_NOBODY if worker in data["excluded"] else worker for worker in roster]
            # A bound that repeats the previous step's was asked for only at every third node.
            is_repeat = data["bound"] == previous.data.get("bound") and data["node"] % 3 != 0
            if data["parent"] is None or is_repeat:
                continue
            if _asks_l2(instance, data["included"], data["excluded"], data["bound"] or 0):
                asked += 1
        elif event.kind in ("infeasible", "branched", "record", "split"):
            if previous.kind == "open" and event.kind != "split":
                excluded = previous.data["excluded"]
                team = [worker for worker in range(len(instance.workers)) if worker not in excluded]
                if _asks_repair(instance, team, roster, data["owner"]):
                    asked += 1
            roster = data["owner"]
    return asked


def _hall_cuts(instance: AssignmentInstance, events: Sequence[Event]) -> int:
    """Count the questions on essential workers, on rounding an LP's value, and on a cut."""
    node_bound = 0
    asked = _first_bounds(instance, events)
    for event in events:
        data = event.data
        if event.kind == "essential":
            if data["tasks"] and 2 * len(data["workers"]) <= len(instance.workers):
                asked += 1
        elif event.kind in ("relaxation", "open"):
            bound = math.ceil(data["value"])
            is_new = event.kind == "open" or bound > node_bound
            if is_new and _asks_rounding(data["shares"], bound):
                asked += 1
            node_bound = bound
        elif event.kind == "cut" and _asks_room(instance, data):
            asked += 1
    return asked


def _asks_room(instance: AssignmentInstance, cut: Mapping[str, Any]) -> bool:
    """Tell whether a cut has two to five hired workers, each counted by room and skills alone."""
    most_tasks = np.minimum(_rooms(instance), instance.can_do[:, cut["tasks"]].sum(axis=1))
    takes = dict(zip(cut["workers"], cut["takes"], strict=True))
    hired = [worker for worker in takes if round(cut["shares"][worker], 2)]
    if len(cut["tasks"]) < 2 or not 2 <= len(hired) <= 5:
        return False
    return all(takes[worker] == most_tasks[worker] for worker in hired)


# Center


def _farthest_first(instance: CenterInstance, events: Sequence[Event]) -> int:
    """Count the questions on the client served worst and on the radius, once two sites are open."""
    asked = 0
    for event in events:
        # The sites of an `open` event include the one that it opens.
        if event.kind == "open" and len(event.data["sites"]) >= 3:
            asked += 1
        if event.kind == "incumbent" and len(event.data["sites"]) >= 2:
            asked += 1
    return asked


def _cover_search(instance: CenterInstance, events: Sequence[Event]) -> int:
    """Count those questions too, and those on who is left out and on whether a cover exists."""
    assert instance.table is not None
    costs = instance.table.block()
    asked = _farthest_first(instance, events)
    for previous, event in pairwise(events):
        if event.kind == "radius":
            radius = math.inf if event.data["radius"] is None else event.data["radius"]
            watched = list(event.data["watched"])
        elif event.kind == "left-out":
            watched += event.data["added"]
            asked += 1
        elif event.kind in ("reduce", "cover", "bound") and previous.kind in ("radius", "left-out"):
            reach = costs[watched] <= radius * _WIDENING
            useful_sites = reach.any(axis=0).sum()
            if min(len(watched), useful_sites) > instance.p and reach.any(axis=1).all():
                asked += 1
    return asked


_COUNTS: dict[str, dict[str, Callable[[Any, Sequence[Event]], int]]] = {
    "location": {
        "sdla": _sdla,
        "branch-and-bound": _location_branch_and_bound,
        "propagation": _propagation,
    },
    "design": {
        "cut-ascent": _cut_ascent,
        "flow-ascent": _flow_ascent,
        "directed-ascent": _directed_ascent,
        "lp": _cutting_planes,
        "branch-and-bound": _design_branch_and_bound,
        "branch-and-cut": _cutting_planes,
    },
    "assignment": {
        "augmenting": _augmenting,
        "potentials": _potentials,
        "enumeration": _teams,
        "interval": _teams,
        "branch-and-bound": _assignment_branch_and_bound,
        "hall-cuts": _hall_cuts,
    },
    "center": {
        "farthest-first": _farthest_first,
        "cover-search": _cover_search,
    },
}

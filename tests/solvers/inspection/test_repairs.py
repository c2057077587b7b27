"""Every infeasible instance gets repairs, all of them work, and none has a needless change."""

import json
from dataclasses import replace

import numpy as np
import pytest

from boundwalk.solvers import (
    AssignmentInstance,
    CenterInstance,
    DesignInstance,
    DistanceTable,
    InputError,
    LocationInstance,
    Network,
    from_dict,
    inspect,
    solve,
)
from boundwalk.solvers.inspection.report import Repair
from boundwalk.solvers.registry import problem_named
from tests.solvers.inspection.instances import FAMILIES

INFEASIBLE_PER_FAMILY = 60


def has_solution(instance):
    try:
        return solve(instance).solution is not None
    except InputError:
        return False


def with_cell(table, cell, value):
    changed = table.copy()
    changed[cell] = value
    return changed


def with_less(old, new):
    """Yields the repaired instance with one change taken back, or made one step smaller."""
    if (roads := getattr(new, "network", None)) and roads.vertices == old.network.vertices:
        for edge in range(len(old.network.weights), len(roads.weights)):
            ends, weights = np.delete(roads.ends, edge, axis=0), np.delete(roads.weights, edge)
            yield replace(new, network=replace(roads, ends=ends, weights=weights))
    less = {
        "location": less_location,
        "design": less_design,
        "assignment": less_assignment,
        "center": less_center,
    }
    yield from less[old.problem](old, new)


def less_location(old, new):
    limits = old.vertex_limits[[old.network.index[name] for name in new.network.vertices]]
    for cell in map(tuple, np.argwhere(limits != new.vertex_limits)):
        yield replace(new, vertex_limits=with_cell(new.vertex_limits, cell, new.vertex_limits[cell] - 1e-6))
    for j, k in np.argwhere(old.facility_limits != new.facility_limits):
        lower = with_cell(new.facility_limits, ([j, k], [k, j]), new.facility_limits[j, k] - 1e-6)
        yield replace(new, facility_limits=lower)


def less_design(old, new):
    for name, level in old.requirements.items():
        if new.requirements.get(name) != level:
            raised = new.requirements.get(name, level - 1) + 1
            yield replace(new, requirements={**new.requirements, name: raised})


def less_assignment(old, new):
    if new.tasks != old.tasks:
        for task in set(old.tasks) - set(new.tasks):
            tasks = [*new.tasks, task]
            yield replace(new, tasks=tasks, can_do=old.can_do[:, [old.tasks.index(name) for name in tasks]])
        return
    for cell in map(tuple, np.argwhere(old.can_do != new.can_do)):
        yield replace(new, can_do=with_cell(new.can_do, cell, False))
    for worker in np.flatnonzero(old.capacity != new.capacity):
        yield replace(new, capacity=with_cell(new.capacity, worker, new.capacity[worker] - 1))


def less_center(old, new):
    if new.p > old.p:
        yield replace(new, p=new.p - 1)
    for site in set(new.sites) - set(old.sites):
        yield replace(new, sites=[other for other in new.sites if other != site])
    for client in set(old.clients) - set(new.clients):
        clients = (*new.clients, client)
        rows = [old.clients.index(name) for name in clients]
        table = old.table and DistanceTable(clients, old.sites, old.table.values[rows])
        yield replace(new, clients=clients, weights=old.weights[rows], table=table)
    if new.table and new.clients == old.clients:
        for cell in map(tuple, np.argwhere(old.table.values != new.table.values)):
            yield replace(new, table=replace(new.table, values=with_cell(new.table.values, cell, np.inf)))


@pytest.mark.parametrize("family", FAMILIES)
def test_every_infeasible_instance_gets_repairs_that_work_and_have_no_needless_change(family):
    random = np.random.default_rng(16)
    infeasible = alternatives = 0
    while infeasible < INFEASIBLE_PER_FAMILY:
        instance = family(random)
        inspection = inspect(instance, time_limit=None)
        if has_solution(instance):
            assert (inspection.status, inspection.repairs) == ("feasible", [])
            continue
        infeasible += 1
        alternatives += len(inspection.repairs)
        assert inspection.status in ("infeasible", "unsolvable")
        assert inspection.repairs, instance.to_dict()
        for repair in json.loads(json.dumps(inspection.to_dict(), allow_nan=False))["repairs"]:
            repaired = from_dict(repair["instance"])
            assert has_solution(repaired), repair
            assert not any(map(has_solution, with_less(instance, repaired))), (instance.to_dict(), repair)
    assert alternatives > 1.5 * infeasible


def texts(instance):
    return [repair.text for repair in inspect(instance).repairs]


def test_a_repair_of_limits_covers_both_of_two_conflicts():
    road = Network.from_edges("ABC", [("A", "B", 3), ("B", "C", 5)])
    limits = [[3, 0], [None, 1], [4, None]]
    first, second = texts(LocationInstance(road, ("Pump", "Tank"), np.ones((3, 2)), vertex_limits=limits))[:2]
    assert first == (
        "Raise the limit between Pump and A from 3 to 8; raise the limit between Tank and A from 0 to 3."
    )
    assert second == (
        "Raise the limit between Pump and C from 4 to 5; raise the limit between Tank and B from 1 to 3."
    )


def test_a_thin_cut_is_mended_by_asking_for_less_or_by_an_edge_across_it():
    cables = Network.from_edges("ABCD", [("A", "B", 1), ("B", "C", 2), ("A", "C", 2), ("C", "D", 4)])
    assert texts(DesignInstance(cables, {"D": 2, "A": 2, "B": 2}, "min")) == [
        "Lower the requirement of D from 2 to 1.",
        "Add an edge D–A of cost 6. The cost is an estimate.",
    ]


def test_many_alike_changes_are_said_in_one_clause():
    line = Network.from_edges("ABCD", [("A", "B", 1), ("B", "C", 1), ("C", "D", 1)])
    lower = inspect(DesignInstance(line, dict.fromkeys("ABCD", 2))).repairs[-1]
    assert len(lower.changes) == 4
    assert lower.text == "Lower the requirement of 4 terminals (A, B, C and D) to 1."


def test_an_island_gets_a_site_a_route_or_no_service():
    roads = Network.from_edges(["A", "B", "Isle"], [("A", "B", 4)])
    assert texts(CenterInstance(1, roads, sites=["A"])) == [
        "Drop Isle from the clients.",
        "Add an edge Isle–A of length 4. The length is an estimate.",
        "Raise p from 1 to 2; allow a site at Isle.",
    ]


def test_a_proposal_that_does_not_work_is_not_offered(monkeypatch):
    instance = AssignmentInstance(["Ana"], ["Soup"], [[0]], [1])
    idle = replace(problem_named("assignment"), repairs=lambda same, run: [Repair(["hope"], same)])
    monkeypatch.setattr("boundwalk.solvers.assignment.problem.PROBLEM", idle)
    assert texts(instance) == []


def test_without_time_nothing_is_claimed():
    road = Network.from_edges("AB", [("A", "B", 3)])
    inspection = inspect(LocationInstance(road, ("F",), [[1], [1]], vertex_limits=[[1], [1]]), time_limit=0)
    assert (inspection.status, inspection.repairs) == ("unknown", [])
    assert [finding.kind for finding in inspection.findings] == ["skipped"]


@pytest.mark.parametrize("arguments", [("a file",), (AssignmentInstance([], [], [], []), -1)])
def test_bad_arguments_are_refused(arguments):
    with pytest.raises(InputError):
        inspect(*arguments)

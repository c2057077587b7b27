"""Verifies an answer from the instance alone. It shares no logic with the methods."""

from collections.abc import Sequence

import numpy as np

from boundwalk.solvers.algorithms.decisions import OPTION_NAMES, Decisions
from boundwalk.solvers.arithmetic.precision import Precision
from boundwalk.solvers.assignment.instance import AssignmentInstance
from boundwalk.solvers.assignment.result import AssignmentResult, IdleSetProof, ViolatingSetProof
from boundwalk.solvers.checking.verification import Checked
from boundwalk.solvers.errors import require
from boundwalk.solvers.wording import count


def check(instance: AssignmentInstance, result: AssignmentResult, precision: Precision) -> Checked:
    """Every number here is a count, so `precision` is not needed."""
    certificate = result.certificate
    decisions: Decisions[str] = Decisions.from_certificate(certificate, OPTION_NAMES)
    forced = _indexes(instance.workers, decisions.forced)
    capacity = instance.capacity.copy()
    capacity[_indexes(instance.workers, decisions.forbidden)] = 0
    if "idle_set" in certificate:
        return Checked.infeasibility(_check_idle_set(instance, certificate["idle_set"], capacity, forced))
    if "violating_set" in certificate:
        return Checked.infeasibility(_check_violating_set(instance, certificate["violating_set"], capacity))
    if result.solution is None:
        return Checked([])
    roster = _check_roster(instance, result, decisions)
    optimality = _check_optimality(instance, result, capacity)
    return Checked(roster + optimality, (result.objective or 0) if optimality else 0)


def _check_roster(
    instance: AssignmentInstance, result: AssignmentResult, decisions: Decisions[str]
) -> list[str]:
    assert result.solution is not None
    assignment = result.solution["assignment"]
    require(set(assignment) == set(instance.tasks), "The roster does not list exactly the instance's tasks.")
    owner = np.array(_indexes(instance.workers, [assignment[task] for task in instance.tasks]), dtype=int)
    require(instance.can_do[owner, np.arange(len(owner))].all(), "A worker has a task that they cannot do.")
    load = np.bincount(owner, minlength=len(instance.workers))
    require((load <= instance.capacity).all(), "A worker has more tasks than their capacity.")
    decisions.check(set(assignment.values()), "worker")
    used = int(np.count_nonzero(load))
    require(used == result.objective, f"The roster uses {used} workers, not {result.objective}.")
    require(
        (result.lower_bound or 0) <= used, "The lower bound is above the number of workers in the roster."
    )
    checks = ["Every task has one worker who can do it.", "Nobody has more tasks than their capacity."]
    if decisions:
        checks.append("Every forced worker has a task, and no forbidden worker has one.")
    return [*checks, f"The roster uses {count(used, 'worker')}."]


def _check_optimality(
    instance: AssignmentInstance, result: AssignmentResult, capacity: np.ndarray
) -> list[str]:
    """Confirm optimality where the workers' total room is enough to prove it."""
    if result.status != "optimal" or not result.objective:
        return []
    fewer = int(result.objective) - 1
    room = int(np.sort(np.minimum(capacity, instance.can_do.sum(axis=1)))[::-1][:fewer].sum())
    if room >= len(instance.tasks):
        return []
    return [
        f"With one worker fewer there is room for at most {room} of {count(len(instance.tasks), 'task')}."
    ]


def _check_violating_set(
    instance: AssignmentInstance, proof: ViolatingSetProof, capacity: np.ndarray
) -> list[str]:
    tasks = sorted(set(_indexes(instance.tasks, proof["tasks"])))
    takes = np.minimum(capacity, instance.can_do[:, tasks].sum(axis=1))
    room = int(takes.sum())
    require(room < len(tasks), "The violating set has enough room.")
    require(room == proof["room"], f"The violating set has room for {room}, not {proof['room']}.")
    named = takes[sorted(set(_indexes(instance.workers, proof["workers"])))]
    require(named.sum() == room, "The violating set leaves out a worker who could help.")
    return [f"All workers together can take only {room} of the {count(len(tasks), 'task')} named."]


def _check_idle_set(
    instance: AssignmentInstance, proof: IdleSetProof, capacity: np.ndarray, forced: list[int]
) -> list[str]:
    workers = set(_indexes(instance.workers, proof["workers"]))
    require(workers <= set(forced), "The idle set holds a worker who is not forced.")
    tasks = int(instance.can_do[[worker for worker in workers if capacity[worker]]].any(axis=0).sum())
    require(tasks < len(workers), "The idle set has enough tasks.")
    return [f"Only {count(tasks, 'task')} can go to the {count(len(workers), 'forced worker')} named."]


def _indexes(names: Sequence[str], chosen: Sequence[str]) -> list[int]:
    index = {name: position for position, name in enumerate(names)}
    require(all(name in index for name in chosen), "The result uses a name that the instance does not have.")
    return [index[name] for name in chosen]

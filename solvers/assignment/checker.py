"""Verifies an answer from the instance alone. It shares no logic with the methods."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..errors import require
from ..result import Result
from ..wording import count
from .instance import AssignmentInstance


def check(instance: AssignmentInstance, result: Result) -> list[str]:
    certificate = result.certificate
    forced = _indexes(instance.workers, certificate.get("force", []))
    capacity = instance.capacity.copy()
    capacity[_indexes(instance.workers, certificate.get("forbid", []))] = 0
    if result.solution is not None:
        return _roster(instance, result, capacity, forced) + _bound(instance, result, capacity)
    if result.status != "infeasible":
        return []
    if "idle_set" in certificate:
        return _idle_set(instance, certificate["idle_set"], capacity, forced)
    require("violating_set" in certificate, "the claim of infeasibility has no certificate")
    return _violating_set(instance, certificate["violating_set"], capacity)


def _roster(
    instance: AssignmentInstance, result: Result, capacity: np.ndarray, forced: list[int]
) -> list[str]:
    assert result.solution is not None
    assignment = result.solution["assignment"]
    require(set(assignment) == set(instance.tasks), "the roster does not list exactly the instance's tasks")
    owner = np.array(_indexes(instance.workers, [assignment[task] for task in instance.tasks]), dtype=int)
    require(instance.can_do[owner, np.arange(len(owner))].all(), "a worker has a task that they cannot do")
    load = np.bincount(owner, minlength=len(instance.workers))
    require((load <= capacity).all(), "a worker is forbidden, or has more tasks than their capacity")
    require(load[forced].all(), "a forced worker has no task")
    used = int(np.count_nonzero(load))
    require(used == result.objective, f"the roster uses {used} workers, not {result.objective}")
    require((result.lower_bound or 0) <= used, "the lower bound is above the roster's count")
    checks = ["Every task has one worker who can do it.", "Nobody has more tasks than their capacity."]
    if forced or result.certificate.get("forbid"):
        checks.append("Every forced worker has a task, and no forbidden worker has one.")
    return [*checks, f"The roster uses {count(used, 'worker')}."]


def _bound(instance: AssignmentInstance, result: Result, capacity: np.ndarray) -> list[str]:
    """Confirm optimality where counting places is enough to prove it."""
    if result.status != "optimal" or not result.objective:
        return []
    fewer = int(result.objective) - 1
    places = int(np.sort(np.minimum(capacity, instance.can_do.sum(axis=1)))[::-1][:fewer].sum())
    if places >= len(instance.tasks):
        return []
    return [
        f"With one worker fewer there is room for at most {places} of {count(len(instance.tasks), 'task')}."
    ]


def _violating_set(instance: AssignmentInstance, proof: dict[str, Any], capacity: np.ndarray) -> list[str]:
    tasks = sorted(set(_indexes(instance.tasks, proof["tasks"])))
    takes = np.minimum(capacity, instance.can_do[:, tasks].sum(axis=1))
    room = int(takes.sum())
    require(room < len(tasks), "the violating set has enough room")
    require(room == proof["room"], f"the violating set has room for {room}, not {proof['room']}")
    named = takes[sorted(set(_indexes(instance.workers, proof["workers"])))]
    require(named.sum() == room, "the violating set leaves out a worker who could help")
    return [f"All workers together can take only {room} of the {count(len(tasks), 'task')} named."]


def _idle_set(
    instance: AssignmentInstance, proof: dict[str, Any], capacity: np.ndarray, forced: list[int]
) -> list[str]:
    workers = set(_indexes(instance.workers, proof["workers"]))
    require(workers <= set(forced), "the idle set holds a worker who is not forced")
    tasks = int(instance.can_do[[worker for worker in workers if capacity[worker]]].any(axis=0).sum())
    require(tasks < len(workers), "the idle set has enough tasks")
    return [f"Only {count(tasks, 'task')} can go to the {count(len(workers), 'forced worker')} named."]


def _indexes(names: Sequence[str], chosen: Sequence[str]) -> list[int]:
    index = {name: position for position, name in enumerate(names)}
    require(all(name in index for name in chosen), "it uses a name that the instance does not have")
    return [index[name] for name in chosen]

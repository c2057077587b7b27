"""Single limits and decisions, as the parts of a conflict."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Literal, NamedTuple

import numpy as np

from boundwalk.solvers.algorithms.decisions import Decisions
from boundwalk.solvers.errors import InputError
from boundwalk.solvers.location.instance import LocationInstance

Kind = Literal["vertex", "other", "force", "forbid"]
# A facility and a vertex, by index: what a decision forces or forbids.
Position = tuple[int, int]


class Condition(NamedTuple):
    """A limit to a `vertex` or an `other` facility, or a decision to `force` or `forbid` a vertex."""

    kind: Kind
    facility: int
    target: int
    limit: float = 0.0


def limits_among(instance: LocationInstance, facilities: Sequence[int]) -> list[Condition]:
    conditions = []
    for place, facility in enumerate(facilities):
        to_vertices, to_others = instance.vertex_limits[:, facility], instance.facility_limits[facility]
        for vertex in np.flatnonzero(np.isfinite(to_vertices)).tolist():
            conditions.append(Condition("vertex", facility, vertex, to_vertices[vertex]))
        for other in facilities[place + 1 :]:
            if np.isfinite(to_others[other]):
                conditions.append(Condition("other", facility, other, to_others[other]))
    return conditions


def read_decisions(
    instance: LocationInstance, force: Iterable[object], forbid: Iterable[object]
) -> Decisions[Position]:
    """Read items such as `["Pump", "A"]` and `"Pump@A"`. One that is in both lists makes a conflict."""
    return Decisions.from_options(force, forbid, partial(_read_position, instance))


def decision_conditions(decisions: Decisions[Position]) -> list[Condition]:
    forced = [Condition("force", *position) for position in decisions.forced]
    return forced + [Condition("forbid", *position) for position in decisions.forbidden]


def ruled_out(decision: Condition, vertices: int) -> np.ndarray:
    """Mark the vertices that a decision rules out for its facility."""
    return np.asarray((np.arange(vertices) == decision.target) == (decision.kind == "forbid"))


def _read_position(instance: LocationInstance, item: object, option: str) -> Position:
    readings = []
    if isinstance(item, str):
        # A name may itself hold an @, so try a split at each.
        readings = [(item[:at], item[at + 1 :]) for at, letter in enumerate(item) if letter == "@"]
    elif isinstance(item, list | tuple) and len(item) == 2:
        readings = [(str(item[0]), str(item[1]))]
    for facility, vertex in readings:
        if facility in instance.facilities and vertex in instance.network.index:
            return instance.facilities.index(facility), instance.network.index[vertex]
    example = f"{instance.facilities[0]}@{instance.network.vertices[0]}"
    raise InputError(
        f"The option {option} holds {item!r}, which is not a facility and a vertex of this instance. "
        f"Write it like {example!r}."
    )

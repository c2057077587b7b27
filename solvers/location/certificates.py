"""Builds the certificates, in the instance's own names. Each states the decisions under which it holds."""

import numpy as np

from boundwalk.solvers.algorithms.decisions import Decisions
from boundwalk.solvers.location.conditions import Condition, Position
from boundwalk.solvers.location.conflict import Conflict
from boundwalk.solvers.location.instance import LocationInstance
from boundwalk.solvers.location.model import MOST_LISTED_VERTICES, Link, Model
from boundwalk.solvers.location.result import (
    BottleneckLink,
    ConflictEntry,
    Gap,
    LinkEnds,
    LocationCertificate,
)


def decisions_certificate(model: Model) -> LocationCertificate:
    """Return the certificate of a run that has no evidence yet. It is empty if there are no decisions."""
    return state_decisions(model.instance, model.decisions)


def state_decisions(instance: LocationInstance, decisions: Decisions[Position]) -> LocationCertificate:
    facilities, vertices = instance.facilities, instance.network.vertices
    named = decisions.map(lambda position: (facilities[position[0]], vertices[position[1]]))
    certificate: LocationCertificate = named.to_certificate()
    return certificate


def unplaceable_certificate(model: Model) -> LocationCertificate:
    certificate = decisions_certificate(model)
    certificate["unplaceable"] = list(model.facilities)
    return certificate


def bottleneck_certificate(model: Model, links: list[Link], total: int) -> LocationCertificate:
    certificate = decisions_certificate(model)
    certificate["bottleneck"] = [_bottleneck_link(model, link) for link in links]
    certificate["bottleneck_links"] = total
    return certificate


def conflict_certificate(model: Model, conflict: Conflict) -> LocationCertificate:
    certificate = decisions_certificate(model)
    certificate["conflict"] = [_conflict_entry(model, condition) for condition in conflict.conditions]
    if conflict.is_chain:
        certificate["gap"] = _gap(model, conflict.conditions)
    return certificate


def _ends(model: Model, facility: int, target: int, to_facility: bool) -> LinkEnds:
    if to_facility:
        return {"facility": model.facilities[facility], "other": model.facilities[target]}
    return {"facility": model.facilities[facility], "vertex": model.vertices[target]}


def _bottleneck_link(model: Model, link: Link) -> BottleneckLink:
    return {
        **_ends(model, link.facility, link.target, link.mutual),
        "weight": link.weight,
        "distance": link.distance,
        "path": [model.vertices[vertex] for vertex in link.path],
        "edges": link.edges,
    }


def _conflict_entry(model: Model, condition: Condition) -> ConflictEntry:
    kind, facility, target, limit = condition
    ends = _ends(model, facility, target, kind == "other")
    if kind == "force" or kind == "forbid":
        return {**ends, "decision": kind}
    entry: ConflictEntry = {**ends, "limit": limit}
    if kind == "vertex":
        within = np.flatnonzero(model.distances.row(target) <= model.lengths.widen(limit))
        if len(within) <= MOST_LISTED_VERTICES:
            entry["within"] = [model.vertices[vertex] for vertex in within]
    return entry


def _gap(model: Model, chain: list[Condition]) -> Gap:
    start, end = chain[0].target, chain[-1].target
    path = model.distances.path(start, end)
    return {
        "allowed": sum(condition.limit for condition in chain),
        "distance": model.distances.row(start)[end],
        "path": [model.vertices[vertex] for vertex in path],
        "edges": model.distances.edges_along(path),
    }

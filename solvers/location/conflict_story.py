"""A conflict as a sentence and as a certificate."""

from itertools import groupby
from typing import Any

import numpy as np

from ..tolerance import widen
from ..wording import listing, number
from .conditions import Condition
from .model import MOST_LISTED_VERTICES, Model

MOST_TOLD = 10


def tell_conflict(model: Model, conflict: list[Condition], is_chain: bool) -> tuple[str, dict[str, Any]]:
    certificate: dict[str, Any] = {"conflict": [_entry(model, condition) for condition in conflict]}
    if is_chain:
        gap = certificate["gap"] = _gap(model, conflict)
        obstacle = f"{gap['path'][0]} and {gap['path'][-1]} are {number(gap['distance'])} apart"
    elif any(condition.kind == "other" for condition in conflict):
        obstacle = "no placement on the vertices does all of that"
    else:
        obstacle = "no vertex is"
    sentence = f"{_demands(model, conflict[:MOST_TOLD])}"
    if len(conflict) > MOST_TOLD:
        sentence += f", with {len(conflict) - MOST_TOLD:,} more such conditions"
    remedy = " Without any one of these conditions the others can be kept." * (len(conflict) > 1)
    return f"{sentence}; but {obstacle}.{remedy}", certificate


def _demands(model: Model, conflict: list[Condition]) -> str:
    text, just_named = "", None
    for facility, group in groupby(conflict, key=lambda condition: condition.facility):
        conditions = list(group)
        subject = ", which" if facility == just_named else f"{'; ' * bool(text)}{model.facilities[facility]}"
        text += f"{subject} must be {listing((_demand(model, each) for each in conditions), most=MOST_TOLD)}"
        just_named = conditions[-1].target if conditions[-1].kind == "other" else None
    return text


def _demand(model: Model, condition: Condition) -> str:
    name = (model.facilities if condition.kind == "other" else model.vertices)[condition.target]
    decided = {"force": f"at {name}", "forbid": f"off {name}"}
    return decided.get(condition.kind, f"within {number(condition.limit)} of {name}")


def _entry(model: Model, condition: Condition) -> dict[str, Any]:
    kind, facility, target, limit = condition
    entry: dict[str, Any] = {"facility": model.facilities[facility]}
    if kind == "other":
        return entry | {"other": model.facilities[target], "limit": limit}
    if kind != "vertex":
        return entry | {"vertex": model.vertices[target], "decision": kind}
    entry |= {"vertex": model.vertices[target], "limit": limit}
    within = np.flatnonzero(model.roads.row(target) <= widen(limit))
    if len(within) <= MOST_LISTED_VERTICES:
        entry["within"] = [model.vertices[vertex] for vertex in within]
    return entry


def _gap(model: Model, chain: list[Condition]) -> dict[str, Any]:
    start, end = chain[0].target, chain[-1].target
    path = model.roads.path(start, end)
    return {
        "allowed": sum(condition.limit for condition in chain),
        "distance": model.roads.row(start)[end],
        "path": [model.vertices[vertex] for vertex in path],
        "edges": model.roads.edges_along(path),
    }

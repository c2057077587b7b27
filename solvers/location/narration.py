"""What all three methods narrate: the search over z, the bottleneck, and a conflict."""

import math
from itertools import groupby

import numpy as np

from boundwalk.solvers.location.conditions import Condition
from boundwalk.solvers.location.conflict import Conflict
from boundwalk.solvers.location.events import LinkData, PlacementData, RangeData
from boundwalk.solvers.location.model import Link, Model
from boundwalk.solvers.location.thresholds import Thresholds
from boundwalk.solvers.wording import count, listing, number


def choice_clause(thresholds: Thresholds, z: float) -> str:
    """Say why z is the next threshold to test."""
    if math.isinf(z):
        return "Try the limits alone, with no threshold on cost"
    if thresholds.first is not None:
        return f"Try the lower bound first, z = {number(z)}"
    if z == thresholds.just_below_high:
        return f"Try z just below the best so far, {number(thresholds.high)}"
    if thresholds.candidates is None:
        return f"Try z = {number(z)}, halfway from {number(thresholds.low)} to {number(thresholds.high)}"
    left = len(thresholds.remaining_candidates())
    which = f"the middle of {count(left, 'candidate')}" if left > 1 else "the last candidate"
    return f"Try z = {number(z)}, {which} left"


def failure_sentence(thresholds: Thresholds, z: float, where: str = "") -> str:
    """Say what the failure at z has shown. `where` qualifies it, as in " on the tree"."""
    if math.isinf(thresholds.low):
        return f"No placement{where} exists even at the highest z, so the limits themselves are at fault."
    if not thresholds.unfinished:
        return f"That z cannot be met{where}, and nothing else is left below {number(thresholds.high)}."
    return (
        f"No placement{where} meets z = {number(z)}, so none meets a lower z: the optimum{where} is at "
        f"least {number(thresholds.low)}."
    )


def range_data(thresholds: Thresholds, z: float | None = None) -> RangeData:
    values = (thresholds.low, thresholds.high) if z is None else (thresholds.low, thresholds.high, z)
    return {"range": [[_position(thresholds, value), value] for value in values]}


def _position(thresholds: Thresholds, value: float) -> float:
    """Return where a value lies in the whole search, from 0 to 1: by rank if the candidates are listed."""
    if (candidates := thresholds.candidates) is not None:
        rank = (candidates < thresholds.precision.narrow(value)).sum()
        return float(rank / max(1, len(candidates)))
    start, end = thresholds.widest_range
    return 1.0 if value >= end else (value - start) / (end - start)


MOST_LINKS_IN_EVENT = 3


def link_name(model: Model, link: Link) -> str:
    target = (model.facilities if link.mutual else model.vertices)[link.target]
    return f"{model.facilities[link.facility]}–{target}"


def placement_data(model: Model, placement: np.ndarray) -> PlacementData:
    links = [
        LinkData(
            facility=link.facility,
            target=link.target,
            mutual=link.mutual,
            weight=link.weight,
            distance=link.distance,
            path=link.path,
            edges=link.edges,
        )
        for link in model.bottleneck(placement, MOST_LINKS_IN_EVENT)[0]
    ]
    return {"placement": placement.tolist(), "links": links}


def bottleneck_sentence(model: Model, links: list[Link], total: int) -> str:
    """Describe the incumbent's costliest links, of which there are `total`, and `links` are the first."""
    if not links:
        return "No link costs anything."
    first = links[0]
    stops = [model.vertices[vertex] for vertex in first.path]
    route = "–".join(stops if len(stops) <= 6 else [*stops[:2], "…", *stops[-2:]])
    sentence = (
        f"The bottleneck is the link {link_name(model, first)}, along {route}: "
        f"weight {number(first.weight)} × distance {number(first.distance)} = {number(model.run.upper)}."
    )
    if total == 1:
        return sentence
    ties = [link_name(model, link) for link in links[1:4]]
    if total > 4:
        ties[-1] = f"{total - 3:,} more"
    return f"{sentence} {listing(ties)} {'costs' if total == 2 else 'cost'} as much."


MOST_NAMED = 10


def no_placement_sentence(model: Model) -> str:
    return f"No placement keeps all the limits{' and decisions' if model.decisions else ''}."


def conflict_sentence(model: Model, conflict: Conflict) -> str:
    conditions = conflict.conditions
    if conflict.is_chain:
        start, end = conditions[0].target, conditions[-1].target
        distance = number(model.distances.row(start)[end])
        obstacle = f"{model.vertices[start]} and {model.vertices[end]} are {distance} apart"
    elif any(condition.kind == "other" for condition in conditions):
        obstacle = "no placement on the vertices does all of that"
    else:
        obstacle = "no vertex allows that"
    sentence = _demands(model, conditions[:MOST_NAMED])
    if len(conditions) > MOST_NAMED:
        sentence += f", with {len(conditions) - MOST_NAMED:,} more such conditions"
    remedy = " Without any one of these conditions the others can be kept." if len(conditions) > 1 else ""
    return f"{sentence}; but {obstacle}.{remedy}"


def _demands(model: Model, conflict: list[Condition]) -> str:
    text, just_named = "", None
    for facility, group in groupby(conflict, key=lambda condition: condition.facility):
        conditions = list(group)
        subject = ", which" if facility == just_named else f"{'; ' * bool(text)}{model.facilities[facility]}"
        text += f"{subject} must be {listing((_demand(model, each) for each in conditions), most=MOST_NAMED)}"
        just_named = conditions[-1].target if conditions[-1].kind == "other" else None
    return text


def _demand(model: Model, condition: Condition) -> str:
    name = (model.facilities if condition.kind == "other" else model.vertices)[condition.target]
    decided = {"force": f"at {name}", "forbid": f"somewhere other than {name}"}
    return decided.get(condition.kind, f"within {number(condition.limit)} of {name}")

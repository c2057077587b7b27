"""Says why an instance is infeasible."""

from itertools import groupby

from ...wording import listing, number
from ..conditions import Condition
from ..conflict import Conflict
from ..model import Model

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

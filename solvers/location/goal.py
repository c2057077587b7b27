"""The keywords that say which facilities to place, and what they are linked to."""

from collections.abc import Mapping, Sequence
from numbers import Real
from typing import Annotated, Any, TypedDict

import numpy as np

from boundwalk.solvers.instances import validation
from boundwalk.solvers.instances.limits import check_size
from boundwalk.solvers.location.instance import NEUTRAL
from boundwalk.solvers.location.parts import LocationParts
from boundwalk.solvers.readwrite.build_instance import numbered_names
from boundwalk.solvers.readwrite.goal import (
    Goal,
    GoalKeyword,
    Names,
    as_number,
    by_position,
    named_positions,
    non_negative,
    split_names,
    whole_number,
)
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.wording import listing


class LocationKeywords(TypedDict, total=False):
    facilities: Annotated[
        int | Names | None, GoalKeyword("N", "the number of facilities, or their names", "vertex_weights")
    ]
    serves: Annotated[
        Names | Mapping[Any, Names] | None,
        GoalKeyword(
            "[FACILITY=]A,B,C", "the vertices that a facility is linked to", "vertex_weights", by_name=True
        ),
    ]
    link_weight: Annotated[
        float | Mapping[Any, float] | None,
        GoalKeyword(
            "[FACILITY=]W", "the weight of a facility's links to vertices", "vertex_weights", by_name=True
        ),
    ]
    facility_weight: Annotated[
        float | None,
        GoalKeyword("V", "the weight of the link between each two facilities", "facility_weights"),
    ]


def apply_goal(parts: LocationParts, goal: Goal, reading: Reading) -> None:
    vertices = parts["network"].vertices
    old = parts.get("facilities", ())
    new = old or ("F1",)
    if "facilities" in goal:
        new = facility_names(goal["facilities"])
    check_size("table cells", len(vertices) * len(new))
    if old and "vertex_weights" not in parts:
        parts["vertex_weights"] = np.ones((len(vertices), len(old)))
    _carry_tables_over(parts, old, new)
    if dropped := [name for name in old if name not in new]:
        reading.note(f"These facilities are left out, with their links and limits: {listing(dropped)}.")
    weights = parts["vertex_weights"]
    for facility, names in by_position(goal.get("serves", {}), new, "serves", "facility").items():
        served = np.isin(np.arange(len(vertices)), named_positions(names, vertices, "serves", "vertex"))
        weights[:, facility] = np.where(weights[:, facility] > 0, weights[:, facility], 1) * served
    for facility, value in by_position(goal.get("link_weight", {}), new, "link_weight", "facility").items():
        served = weights[:, facility] > 0
        # A facility without any link gets one to every vertex.
        linked = served if served.any() else slice(None)
        weights[linked, facility] = non_negative(value, "link_weight")
    if "facility_weight" in goal:
        between = non_negative(goal["facility_weight"], "facility_weight")
        parts["facility_weights"] = np.full((len(new), len(new)), between)


def _carry_tables_over(parts: LocationParts, old: Sequence[str], new: tuple[str, ...]) -> None:
    """Make the tables anew. A facility that the file names keeps its entries; another serves every vertex."""
    kept = [at for at, name in enumerate(new) if name in old]
    sources = [old.index(new[at]) for at in kept]
    for name in NEUTRAL:
        mutual = name.startswith("facility")
        if name in parts or name == "vertex_weights":
            height = len(new) if mutual else len(parts["network"].vertices)
            table = np.full((height, len(new)), 1.0 if name == "vertex_weights" else NEUTRAL[name])
            if kept and mutual:
                table[np.ix_(kept, kept)] = parts[name][np.ix_(sources, sources)]
            elif kept:
                table[:, kept] = parts[name][:, sources]
            parts[name] = table
    parts["facilities"] = new


def facility_names(value: object) -> tuple[str, ...]:
    """Return the names that a value of `facilities` gives: F1, F2, … for a number."""
    if isinstance(value, Real) or (isinstance(value, str) and not np.isnan(as_number(value))):
        return numbered_names("F", whole_number(value, "facilities", least=1), "facilities")
    return validation.names(split_names(value, "facilities"), "facilities")

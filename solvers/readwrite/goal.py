"""The goal: keywords that say what to solve on the data in a file, such as which vertices are terminals.

They change the parts that were read, after the extra tables and before the defaults. They are not
overrides, which say how the file itself is read.
"""

import csv
import difflib
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from numbers import Real
from typing import Any, TypedDict

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances import validation
from boundwalk.solvers.instances.limits import LARGEST_NUMBER, check_size
from boundwalk.solvers.location.instance import NEUTRAL
from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.build_instance import numbered_names
from boundwalk.solvers.readwrite.parts import LOCATION_TABLES, ExtraTable, Parts
from boundwalk.solvers.readwrite.report import Reading, quote
from boundwalk.solvers.wording import listing

# Values by keyword, as the user gave them.
Goal = Mapping[str, Any]
# A list of names, or one text with commas between them.
Names = str | Iterable[str | int]
ALL = "all"


class GoalKeywords(TypedDict, total=False):
    """The goal as keywords of `read` and `understand`. In a mapping, the key None means all the others."""

    terminals: Names | None
    paths: int | None
    rule: str | None
    capacity: int | Mapping[Any, int] | None
    facilities: int | Names | None
    serves: Names | Mapping[Any, Names] | None
    link_weight: float | Mapping[Any, float] | None
    facility_weight: float | None


@dataclass(frozen=True)
class GoalKeyword:
    """How a keyword is presented. `table` is the extra table that can say the same, if any.

    With `by_name`, it takes a value for all facilities or workers, or a mapping from their names to values.
    """

    placeholder: str
    help: str
    table: ExtraTable | None
    by_name: bool = False


GOAL_KEYWORDS = {
    "terminals": GoalKeyword("A,B,C", "the terminals, or all", "requirements"),
    "paths": GoalKeyword("K", "the number of disjoint paths that every terminal needs", "requirements"),
    "rule": GoalKeyword("max|min", "whether two terminals need the larger or the smaller of their r", None),
    "capacity": GoalKeyword("[WORKER=]N", "the most tasks that a worker takes", "capacity", by_name=True),
    "facilities": GoalKeyword("N", "the number of facilities, or for location their names", "vertex_weights"),
    "serves": GoalKeyword(
        "[FACILITY=]A,B,C", "the vertices that a facility is linked to", "vertex_weights", by_name=True
    ),
    "link_weight": GoalKeyword(
        "[FACILITY=]W", "the weight of a facility's links to vertices", "vertex_weights", by_name=True
    ),
    "facility_weight": GoalKeyword(
        "V", "the weight of the link between each two facilities", "facility_weights"
    ),
}


def check_goal(given: Mapping[str, object], problem: str) -> Goal:
    """Return the goal's keywords among those given. None counts as not set."""
    goal = {name: given[name] for name in GOAL_KEYWORDS if given.get(name) is not None}
    known = keywords_of(problem)
    for name in goal:
        if name not in known:
            raise InputError(
                f"The {problem} problem has no use for {name}. Leave it out; it takes {listing(known)}."
            )
    return goal


def keywords_of(problem: str) -> tuple[str, ...]:
    return _GOALS[problem][0]


def with_goal(parts: Parts, goal: Goal, reading: Reading) -> Parts:
    """Return the parts as the goal changes them. Those passed in stay as they are."""
    changed = parts.copy()
    if goal:
        _GOALS[reading.problem][1](changed, goal, reading)
    return changed


def _set_requirements(parts: Parts, goal: Goal, reading: Reading) -> None:
    if "rule" in goal:
        parts["rule"] = goal["rule"]
    if "terminals" in goal or "paths" in goal:
        _set_terminals(parts, goal, reading)


def _set_terminals(parts: Parts, goal: Goal, reading: Reading) -> None:
    vertices = parts["network"].vertices
    levels = parts.get("requirements", {})
    if "terminals" in goal:
        terminals = [vertices[at] for at in _find(goal["terminals"], vertices, "terminals", "vertex")]
    else:
        terminals = [name for name, level in levels.items() if level] or list(vertices)
    paths = _whole_number(goal["paths"], "paths", least=1) if "paths" in goal else None
    parts["requirements"] = {name: paths or levels.get(name) or 1 for name in terminals}
    if len(terminals) == 1:
        reading.note("There is only one terminal, so no edge is needed.")


def _set_capacity(parts: Parts, goal: Goal, reading: Reading) -> None:
    workers = parts["workers"]
    capacity = np.array(parts.get("capacity", np.full(len(workers), len(parts["tasks"]))))
    for worker, value in _by_position(goal["capacity"], workers, "capacity", "worker").items():
        capacity[worker] = _whole_number(value, "capacity", least=0)
    parts["capacity"] = capacity


def _set_facilities(parts: Parts, goal: Goal, reading: Reading) -> None:
    vertices = parts["network"].vertices
    old = parts.get("facilities", ())
    new = facility_names(goal["facilities"]) if "facilities" in goal else old or ("F1",)
    check_size("table cells", len(vertices) * len(new))
    if old and "vertex_weights" not in parts:
        parts["vertex_weights"] = np.ones((len(vertices), len(old)))
    _carry_tables_over(parts, old, new)
    if dropped := [name for name in old if name not in new]:
        reading.note(f"These facilities are left out, with their links and limits: {listing(dropped)}.")
    weights = parts["vertex_weights"]
    for facility, names in _by_position(goal.get("serves", {}), new, "serves", "facility").items():
        served = np.isin(np.arange(len(vertices)), _find(names, vertices, "serves", "vertex"))
        weights[:, facility] = np.where(weights[:, facility] > 0, weights[:, facility], 1) * served
    for facility, value in _by_position(goal.get("link_weight", {}), new, "link_weight", "facility").items():
        served = weights[:, facility] > 0
        weights[served if served.any() else ~served, facility] = _weight(value, "link_weight")
    if "facility_weight" in goal:
        between = _weight(goal["facility_weight"], "facility_weight")
        parts["facility_weights"] = np.full((len(new), len(new)), between)


def _carry_tables_over(parts: Parts, old: Sequence[str], new: tuple[str, ...]) -> None:
    """Make the tables anew. A facility that the file names keeps its entries; another serves every vertex."""
    kept = [at for at, name in enumerate(new) if name in old]
    sources = [old.index(new[at]) for at in kept]
    for name in LOCATION_TABLES:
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


def _set_sites_to_open(parts: Parts, goal: Goal, reading: Reading) -> None:
    parts["p"] = _whole_number(goal["facilities"], "facilities", least=1)


# For each problem: its keywords, and the function that applies them to the parts.
_GOALS: dict[str, tuple[tuple[str, ...], Callable[[Parts, Goal, Reading], None]]] = {
    "location": (("facilities", "serves", "link_weight", "facility_weight"), _set_facilities),
    "design": (("terminals", "paths", "rule"), _set_requirements),
    "assignment": (("capacity",), _set_capacity),
    "center": (("facilities",), _set_sites_to_open),
}


def facility_names(value: object) -> tuple[str, ...]:
    """Return the names that a value of `facilities` gives: F1, F2, … for a number."""
    if isinstance(value, Real) or (isinstance(value, str) and not np.isnan(_number(value))):
        return numbered_names("F", _whole_number(value, "facilities", least=1), "facilities")
    return validation.names(_split(value, "facilities"), "facilities")


def _split(value: object, keyword: str) -> list[str]:
    """Return the names in a list, or in a text that has them as a CSV row does."""
    if isinstance(value, str):
        try:
            row = next(csv.reader([value], skipinitialspace=True), [])
        except csv.Error:
            raise InputError(f"In {keyword}, write the names on one line, with commas between.") from None
        names = [name.strip() for name in row if name.strip()]
    elif isinstance(value, Iterable):
        names = [str(name) for name in value]
    else:
        raise InputError(f"The value of {keyword} is {quote(value)}. Give a list of names.")
    if not names:
        raise InputError(f"The list of {keyword} is empty. Give at least one name, or leave it out.")
    return names


def _find(value: object, known: Sequence[str], keyword: str, what: str) -> list[int]:
    """Return the positions of the names in `value`, without repeats. A text may be one name, or "all"."""
    if isinstance(value, str) and value in known:
        return [known.index(value)]
    if isinstance(value, str) and value == ALL:
        return list(range(len(known)))
    return list(dict.fromkeys(_positions(_split(value, keyword), known, keyword, what)))


def _positions(names: Sequence[str], known: Sequence[str], keyword: str, what: str) -> list[int]:
    found = headings.positions(names, known)
    if -1 in found:
        name = names[found.index(-1)]
        raise InputError(f"In {keyword}, {quote(name)} is not a {what}. {_suggestion(name, known)}")
    return found


def _suggestion(name: str, known: Sequence[str]) -> str:
    folded = {other.casefold(): other for other in known}
    starting = [key for key in folded if key.startswith(name.casefold())]
    near = [folded[key] for key in starting[:3] or difflib.get_close_matches(name.casefold(), folded)]
    if not near:
        return f"Use one of {listing(map(quote, known), last='or')}."
    commas = " In a list, put double quotes around a name that has a comma." if "," in "".join(near) else ""
    return f"Did you mean {listing(map(quote, near), last='or')}?{commas}"


def _by_position(value: object, known: Sequence[str], keyword: str, what: str) -> dict[int, object]:
    """Spread one value over all of `known`, or a mapping over those that it names."""
    given = dict(value) if isinstance(value, Mapping) else {None: value}
    values = dict.fromkeys(range(len(known)), given.pop(None)) if None in given else {}
    named = _positions([str(name) for name in given], known, keyword, what)
    return values | dict(zip(named, given.values(), strict=True))


def _number(value: object) -> float:
    """Return a number, or a text that spells one, as a float. Anything else is NaN."""
    try:
        return float(value) if isinstance(value, Real | str) and not isinstance(value, bool) else np.nan
    except (ValueError, OverflowError):
        return np.nan


def _whole_number(value: object, keyword: str, least: int) -> int:
    amount = _number(value)
    if not least <= amount <= LARGEST_NUMBER or amount % 1:
        raise InputError(f"The value of {keyword} is {quote(value)}. Use a whole number, {least} or more.")
    return int(amount)


def _weight(value: object, keyword: str) -> float:
    if not 0 <= (weight := _number(value)) <= LARGEST_NUMBER:
        raise InputError(f"The value of {keyword} is {quote(value)}. {validation.RANGE_REMEDY}")
    return weight

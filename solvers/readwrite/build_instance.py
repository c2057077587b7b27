"""From the parts that files hold to an instance, with a note for each default."""

from dataclasses import fields

import numpy as np

from ..assignment.instance import AssignmentInstance
from ..design.instance import DesignInstance
from ..errors import InputError
from ..instance import Instance
from ..limits import check_size
from ..location.instance import NEUTRAL, LocationInstance
from ..wording import count, listing
from .report import Parts, Reading, shown

CLASSES: dict[str, type[Instance]] = {
    kind.problem: kind for kind in (LocationInstance, DesignInstance, AssignmentInstance)
}
# The further tables, which may come in files of their own.
TABLES = {"location": tuple(NEUTRAL), "design": ("requirements",), "assignment": ("capacity",)}


def check_problem(problem: object) -> str:
    if not isinstance(problem, str) or problem not in CLASSES:
        raise InputError(f"There is no problem {shown(problem)}. Use {listing(CLASSES, last='or')}.")
    return problem


def parts_of(instance: Instance) -> Parts:
    return {field.name: getattr(instance, field.name) for field in fields(instance) if field.name != "notes"}


def numbered(prefix: str, amount: int, what: str) -> tuple[str, ...]:
    """Return names such as W1, W2, … for `amount` of `what`, a key of the limits."""
    check_size(what, amount)
    return tuple(f"{prefix}{number}" for number in range(1, amount + 1))


def check_fit(parts: Parts, problem: str) -> None:
    if problem == "assignment" and "can_do" not in parts:
        raise InputError(
            "The file holds a network, but assignment needs a skills matrix. Choose another file."
        )
    if problem != "assignment" and "network" not in parts:
        raise InputError(f"The file holds workers and tasks, but {problem} needs a network. Choose another.")


def assemble(parts: Parts, reading: Reading) -> Instance:
    check_fit(parts, reading.problem)
    kind = CLASSES[reading.problem]
    wanted = {field.name for field in fields(kind)}
    if foreign := [key for key in parts if key not in wanted]:
        reading.note(f"The {reading.problem} problem has no use for {listing(foreign)}: left out.")
    kept = {key: value for key, value in parts.items() if key in wanted}
    _DEFAULTS[reading.problem](kept, reading)
    return kind(**kept, notes=tuple(reading.notes))


def _complete_location(parts: Parts, reading: Reading) -> None:
    if "facilities" not in parts:
        parts["facilities"] = ("F1",)
        reading.note("No facilities are given, so there is one, F1.")
    if "vertex_weights" not in parts:
        check_size("facilities", len(parts["facilities"]))
        parts["vertex_weights"] = np.ones((len(parts["network"].vertices), len(parts["facilities"])))
        reading.note("No vertex_weights are given, so each facility has the weight 1 to every vertex.")


def _complete_design(parts: Parts, reading: Reading) -> None:
    if "requirements" not in parts:
        parts["requirements"] = dict.fromkeys(parts["network"].vertices, 1)
        reading.note("No requirements are given, so every vertex is a terminal with r = 1.")


def _complete_assignment(parts: Parts, reading: Reading) -> None:
    if "capacity" not in parts:
        parts["capacity"] = np.full(len(parts["workers"]), len(parts["tasks"]))
        reading.note("No capacity is given, so a worker can take any number of tasks.")


_DEFAULTS = {"location": _complete_location, "design": _complete_design, "assignment": _complete_assignment}


def counts(instance: Instance) -> str:
    """Return an instance's size in words, such as "9 vertices, 14 edges and 3 terminals"."""
    parts = parts_of(instance)
    if "network" not in parts:
        skills = count(int(parts["can_do"].sum()), "skill")
        return listing([count(len(parts["workers"]), "worker"), count(len(parts["tasks"]), "task"), skills])
    network = parts["network"]
    further = (
        count(len(parts["facilities"]), "facility", "facilities")
        if "facilities" in parts
        else count(len(parts["requirements"]), "terminal")
    )
    return listing(
        [count(len(network.vertices), "vertex", "vertices"), count(len(network.weights), "edge"), further]
    )

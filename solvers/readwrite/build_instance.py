"""The last stage: from the parts that were read to an instance, with a note for each default."""

from dataclasses import fields
from typing import Any

import numpy as np

from boundwalk.solvers.assignment.instance import AssignmentInstance
from boundwalk.solvers.center.instance import CenterInstance
from boundwalk.solvers.design.instance import DesignInstance
from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.instance import Instance
from boundwalk.solvers.instances.limits import check_distance_table, check_size
from boundwalk.solvers.instances.table_network import TableNetwork
from boundwalk.solvers.location.instance import LocationInstance
from boundwalk.solvers.readwrite.parts import LOCATION_TABLES, ExtraTable, Parts, parts_of
from boundwalk.solvers.readwrite.report import Reading, quote
from boundwalk.solvers.wording import count, listing

CLASSES: dict[str, type[Instance]] = {
    instance_class.problem: instance_class
    for instance_class in (LocationInstance, DesignInstance, AssignmentInstance, CenterInstance)
}
# The names of each problem's extra tables, which may come in files of their own.
TABLES: dict[str, tuple[ExtraTable, ...]] = {
    "location": LOCATION_TABLES,
    "design": ("requirements",),
    "assignment": ("capacity",),
    "center": ("weights",),
}


def check_problem(problem: object) -> str:
    if not isinstance(problem, str) or problem not in CLASSES:
        raise InputError(f"There is no problem {quote(problem)}. Use {listing(CLASSES, last='or')}.")
    return problem


def numbered_names(prefix: str, amount: int, what: str) -> tuple[str, ...]:
    """Return `amount` names such as W1, W2, …, after checking the size limit named `what`."""
    check_size(what, amount)
    return tuple(f"{prefix}{number}" for number in range(1, amount + 1))


def check_suits_problem(parts: Parts, problem: str) -> None:
    """Refuse a network, a skills matrix or a table of distances that the problem cannot use."""
    if "table" in parts:
        if problem != "center":
            raise InputError(
                f"The file holds clients and sites, not data for {problem}. Open it as the problem center."
            )
        return
    if problem == "assignment" and "can_do" not in parts:
        raise InputError(
            "The file holds a network, but assignment needs a skills matrix. Choose another file."
        )
    if problem != "assignment" and "network" not in parts:
        raise InputError(f"The file holds workers and tasks, but {problem} needs a network. Choose another.")


def build_instance(parts: Parts, reading: Reading) -> Instance:
    """Fill in the defaults, leave out the parts that the problem does not use, and build the instance."""
    check_suits_problem(parts, reading.problem)
    instance_class = CLASSES[reading.problem]
    wanted = {field.name for field in fields(instance_class)}
    if unused := [key for key in parts if key not in wanted]:
        reading.note(
            f"The {reading.problem} problem has no use for these, so they are left out: {listing(unused)}."
        )
    complete = parts.copy()
    _ADD_DEFAULTS[reading.problem](complete, reading)
    kept: dict[str, Any] = {key: value for key, value in complete.items() if key in wanted}
    return instance_class(**kept, notes=tuple(reading.notes))


def _complete_location(parts: Parts, reading: Reading) -> None:
    check_distance_table(len(parts["network"].vertices), "Facility location")
    if "facilities" not in parts:
        parts["facilities"] = ("F1",)
        reading.note("No facilities are given, so there is one, F1.")
    if "vertex_weights" not in parts:
        check_size("facilities", len(parts["facilities"]))
        parts["vertex_weights"] = np.ones((len(parts["network"].vertices), len(parts["facilities"])))
        reading.note("No links are given, so each facility has the weight 1 to every vertex.")


def _complete_design(parts: Parts, reading: Reading) -> None:
    if "requirements" not in parts:
        parts["requirements"] = dict.fromkeys(parts["network"].vertices, 1)
        reading.note("No requirements are given, so every vertex is a terminal with r = 1.")


def _complete_assignment(parts: Parts, reading: Reading) -> None:
    if "capacity" not in parts:
        parts["capacity"] = np.full(len(parts["workers"]), len(parts["tasks"]))
        reading.note("No capacity is given, so a worker can take any number of tasks.")


def _complete_center(parts: Parts, reading: Reading) -> None:
    if isinstance(network := parts.get("network"), TableNetwork):
        parts["table"] = network.table
        del parts["network"]
    if "p" not in parts:
        parts["p"] = 1
        reading.note("The number of sites to open is not given, so p = 1.")


_ADD_DEFAULTS = {
    "location": _complete_location,
    "design": _complete_design,
    "assignment": _complete_assignment,
    "center": _complete_center,
}


def counts(instance: Instance) -> str:
    """Describe an instance's size in words.

    Args:
        instance: An instance of any problem.

    Returns:
        The numbers of vertices, edges, and facilities or terminals; of workers, tasks and skills; or of
        clients and sites.

    Example:
        >>> counts(from_dict({"edges": [{"u": "A", "v": "B", "weight": 4}]}, "design"))
        '2 vertices, 1 edge and 2 terminals'
    """
    if isinstance(instance, CenterInstance):
        clients, sites = count(len(instance.clients), "client"), count(len(instance.sites), "site")
        return f"{clients} and {sites}, with p = {instance.p}"
    parts = parts_of(instance)
    if "network" not in parts:
        skills = count(int(parts["can_do"].sum()), "skill")
        return listing([count(len(parts["workers"]), "worker"), count(len(parts["tasks"]), "task"), skills])
    network = parts["network"]
    last_count = (
        count(len(parts["facilities"]), "facility", "facilities")
        if "facilities" in parts
        else count(len(parts["requirements"]), "terminal")
    )
    return listing(
        [count(len(network.vertices), "vertex", "vertices"), count(network.edge_count, "edge"), last_count]
    )

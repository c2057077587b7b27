"""The last stage: from the parts that were read to an instance, with a note for each default."""

from dataclasses import fields

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.instance import Instance
from boundwalk.solvers.instances.limits import check_size
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.registry import PROBLEMS, files_of
from boundwalk.solvers.wording import listing


def numbered_names(prefix: str, amount: int, what: str) -> tuple[str, ...]:
    """Return `amount` names such as W1, W2, …, after checking the size limit named `what`."""
    check_size(what, amount)
    return tuple(f"{prefix}{number}" for number in range(1, amount + 1))


def check_suits_problem(parts: Parts, reading: Reading) -> None:
    """Refuse a network, a skills matrix or a table of trips that the problem cannot use."""
    problem, takes = reading.problem, reading.takes
    if "table" in parts:
        if not takes.trips:
            others = listing((name for name in PROBLEMS if files_of(name).takes.trips), last="or")
            raise InputError(
                f"The file holds clients and sites, not data for {problem}. Open it as the problem {others}."
            )
    elif takes.marks and "can_do" not in parts:
        raise InputError(
            f"The file holds a network, but {problem} needs a skills matrix. Choose another file."
        )
    elif not takes.marks and "network" not in parts:
        raise InputError(f"The file holds workers and tasks, but {problem} needs a network. Choose another.")


def build_instance(parts: Parts, reading: Reading) -> Instance:
    """Fill in the defaults, leave out the parts that the problem does not use, and build the instance."""
    check_suits_problem(parts, reading)
    files = files_of(reading.problem)
    wanted = {field.name for field in fields(files.instance_type)}
    if unused := [key for key in parts if key not in wanted]:
        reading.note(
            f"The {reading.problem} problem has no use for these, so they are left out: {listing(unused)}."
        )
    kept = {key: value for key, value in parts.items() if key in wanted}
    files.add_defaults(kept, reading)
    instance: Instance = files.instance_type(**kept, notes=tuple(reading.notes))
    return instance

"""Enumeration with a fixed number of workers. Its events are those of `bounds`, `teams` and `violation`."""

from ..method import Method
from ..run import Run
from .bounds import open_search
from .instance import AssignmentInstance
from .staff import Staff
from .teams import try_size


def enumeration(instance: AssignmentInstance, run: Run) -> str:
    """Try all teams of each size from the lower bound up, repairing one roster along the way.

    Exact, and exponential in the number of workers. Mukhin and Chernyshova, "A distribution problem with a
    discontinuous objective function".
    """
    roster, remark = open_search(Staff(instance), run)
    while roster is not None and not run.proved:
        try_size(roster, run, int(run.lower), "the smallest size that is not yet ruled out")
    return remark


METHOD = Method(
    name="enumeration",
    title="Enumeration of teams",
    summary="Tries every team of each size from the lower bound up, one swap at a time. Exact.",
    function=enumeration,
    pseudocode={
        "bounds": "test all workers together; find the lower bounds",
        "level": "for L from the lower bound to the record − 1:",
        "each": "  for each team of L, in revolving-door order:",
        "swap": "    swap one worker; the others keep their tasks",
        "repair": "    repair the roster by augmenting chains",
        "record": "    if no task waits: it is optimal, stop",
        "raise": "  lower bound ← L + 1",
        "end": "return the record",
    },
)

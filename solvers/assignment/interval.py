"""The anytime form of enumeration. Its events are those of `bounds`, `teams` and `violation`."""

from ..method import Method
from ..run import Run
from .bounds import open_search
from .instance import AssignmentInstance
from .staff import Staff
from .teams import try_size


def interval(instance: AssignmentInstance, run: Run) -> str:
    """Halve the range between the bounds, by trying all teams of the size in its middle.

    Exact if left to finish, after a logarithmic number of sizes, each of which may take exponential time.
    Mukhin and Chernyshova, "A distribution problem with a discontinuous objective function".
    """
    roster, remark = open_search(Staff(instance), run)
    while roster is not None and not run.proved:
        low, high = int(run.lower), int(run.upper) - 1
        reason = f"the middle of the open sizes {low} to {high}" if low < high else "the only size still open"
        try_size(roster, run, (low + high + 1) // 2, reason)
    return remark


METHOD = Method(
    name="interval",
    title="Narrowing interval",
    summary="Halves the range of team sizes between the bounds. Exact, with a record whenever it is stopped.",
    function=interval,
    pseudocode={
        "bounds": "test all workers together; find the lower bounds",
        "while": "while the lower bound is below the record:",
        "level": "  L ← the middle of the sizes still open",
        "each": "  for each team of L, in revolving-door order:",
        "swap": "    swap one worker; the others keep their tasks",
        "repair": "    repair the roster by augmenting chains",
        "record": "    if no task waits: a record; choose L again",
        "raise": "  if all failed: lower bound ← L + 1",
        "end": "return the record",
    },
)

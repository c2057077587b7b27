"""The events of `potentials`."""

from typing import TypedDict

from boundwalk.solvers.assignment.events import SHARED_KINDS
from boundwalk.solvers.events import EventKind, NoData


class Reorder(TypedDict):
    """The workers and the tasks in the order that the north-west corner rule uses."""

    rows: list[int]
    columns: list[int]


class Fill(TypedDict):
    """The first plan gives some tasks to a worker."""

    worker: int
    tasks: list[int]


class Basis(TypedDict):
    """The basic `cells`, each [worker, task, amount], and the `cost` of the plan."""

    cells: list[list[int]]
    cost: int


class Potentials(TypedDict):
    """The potential `u` of each worker and `v` of each task."""

    u: list[int]
    v: list[int]


class Enter(TypedDict):
    """The entering `cell`, its `reduced` cost, and all the cells that have that reduced cost."""

    cell: list[int]
    reduced: int
    ties: list[list[int]]


class Cycle(TypedDict):
    """The `cells` of the cycle. The first is the entering cell and has a plus; then the signs alternate."""

    cells: list[list[int]]


class Pivot(Basis):
    """`cells` holds only the cells of the cycle that stay basic. `moved` is the amount θ."""

    leaving: list[int]
    moved: int


REORDER = EventKind("reorder", Reorder)
FILL = EventKind("fill", Fill)
BASIS = EventKind("basis", Basis)
POTENTIALS = EventKind("potentials", Potentials)
ENTER = EventKind("enter", Enter)
CYCLE = EventKind("cycle", Cycle)
PIVOT = EventKind("pivot", Pivot)
# No plan of cost 0 exists.
STUCK = EventKind("stuck", NoData)
POTENTIALS_KINDS = (*SHARED_KINDS, REORDER, FILL, BASIS, POTENTIALS, STUCK, ENTER, CYCLE, PIVOT)

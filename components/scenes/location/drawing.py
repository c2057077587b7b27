"""Numbers and placements as they are drawn."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence

from boundwalk.components.drawing.theme import Role
from boundwalk.components.scenes.marks import NetworkMarks
from boundwalk.solvers import LocationInstance
from boundwalk.solvers.location.result import LocationSolution
from boundwalk.solvers.wording import number

MOST_PINS = 3
MOST_PINNED_VERTICES = 8


def short_number(value: float | None) -> str:
    """Return a radius, cost or threshold to at most two decimals. In an event, None is infinity."""
    if value is None:
        return number(math.inf)
    return number(round(value, 2) if 0.1 <= value < 1_000 else value)


def draw_placement(
    marks: NetworkMarks, names: Sequence[str], pairs: Iterable[tuple[int, int]], role: Role = "chosen"
) -> None:
    """Mark the vertex of each (facility, vertex) pair, and pin the facility's name to it.

    A vertex with many facilities shows their number instead, and only the fullest vertices get pins.
    """
    names_at = defaultdict(list)
    for facility, vertex in pairs:
        names_at[vertex].append(names[facility])
    for rank, (vertex, here) in enumerate(sorted(names_at.items(), key=lambda item: -len(item[1]))):
        tags = here if len(here) <= MOST_PINS else [f"{len(here):,} facilities"]
        marks.vertex(vertex, role, pins=tags if rank < MOST_PINNED_VERTICES else ())


def placed_vertices(instance: LocationInstance, solution: LocationSolution) -> list[int]:
    return [instance.network.index[solution["placement"][name]] for name in instance.facilities]

"""Numbers and placements as they are drawn."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence

from boundwalk.components.drawing.theme import Role
from boundwalk.components.scenes.marks import NetworkMarks
from boundwalk.solvers import LocationInstance
from boundwalk.solvers.location.result import LocationSolution
from boundwalk.solvers.wording import number

MOST_LETTERS = 14
MOST_PINS = 3
MOST_PINNED_VERTICES = 8


def short_number(value: float | None) -> str:
    """Return a radius, cost or threshold to at most two decimals. In an event, None is infinity."""
    if value is None:
        return number(math.inf)
    return number(round(value, 2) if 0.1 <= value < 1_000 else value)


def short_name(name: str) -> str:
    """Return a name cut short, so that a reason which holds it still fits the picture."""
    return name if len(name) <= MOST_LETTERS else f"{name[: MOST_LETTERS - 1]}…"


def draw_placement(
    marks: NetworkMarks, names: Sequence[str], pairs: Iterable[tuple[int, int]], role: Role = "chosen"
) -> None:
    """Mark the vertex of each (facility, vertex) pair, and pin the facility's name to it, in its colour.

    A vertex with many facilities shows their number instead, and only the fullest vertices get pins.
    """
    facilities_at = defaultdict(list)
    for facility, vertex in pairs:
        facilities_at[vertex].append(facility)
    for rank, (vertex, here) in enumerate(sorted(facilities_at.items(), key=lambda item: -len(item[1]))):
        if rank >= MOST_PINNED_VERTICES:
            marks.vertex(vertex, role, pins=())
        elif len(here) > MOST_PINS:
            marks.vertex(vertex, role, pins=[f"{len(here):,} facilities"], pin_series=())
        else:
            marks.vertex(vertex, role, pins=[names[facility] for facility in here], pin_series=here)


def placed_vertices(instance: LocationInstance, solution: LocationSolution) -> list[int]:
    return [instance.network.index[solution["placement"][name]] for name in instance.facilities]

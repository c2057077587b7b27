"""Numbers and placements as they are drawn."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from components.drawing.theme import Role
from components.scenes.marks import NetworkMarks
from solvers import LocationInstance
from solvers.wording import number

MOST_PINS = 3
MOST_PINNED_VERTICES = 8


def shown(value: float | None) -> str:
    """Return a radius, cost or threshold to two decimals. In an event, None is infinity."""
    if value is None:
        return number(math.inf)
    return number(round(value, 2) if value >= 0.1 else value)


def draw_placement(
    marks: NetworkMarks, names: Sequence[str], pairs: Iterable[tuple[int, int]], role: Role = "chosen"
) -> None:
    """Pin each (facility, vertex). Crowds are counted instead of named, and only the largest are tagged."""
    guests = defaultdict(list)
    for facility, vertex in pairs:
        guests[vertex].append(names[facility])
    for rank, (vertex, here) in enumerate(sorted(guests.items(), key=lambda item: -len(item[1]))):
        tags = here if len(here) <= MOST_PINS else [f"{len(here):,} facilities"]
        marks.vertex(vertex, role, pins=tags if rank < MOST_PINNED_VERTICES else ())


def sites(instance: LocationInstance, solution: Mapping[str, Any]) -> list[int]:
    return [instance.network.index[solution["placement"][name]] for name in instance.facilities]

"""The sets that an ascent raises, as bands that nest like the levels of a contour map."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from boundwalk.components.drawing.theme import Role
from boundwalk.components.scenes.marks import NetworkMarks
from boundwalk.solvers import Network

# More bands than this cannot be told apart, so a longer run shows only the one that rises.
MOST_KEPT_BANDS = 400
# Every band is at least this share of the mean δ wide, so that a slight raise can be seen too.
_LEAST_WIDTH = 0.6
# The share of its width that a band has before it rises.
_WIDTH_BEFORE_RISING = 0.25


class Moat(NamedTuple):
    inside: Sequence[int]
    delta: float
    series: int


class Moats:
    """All of a run's moats, in the order in which they rise.

    A set may rise after a larger one that holds it. So the room for all is shared out beforehand, and no
    band has to move.
    """

    def __init__(self, network: Network, moats: Sequence[Moat]) -> None:
        self._network, self._moats = network, moats
        self._neighbours: defaultdict[int, set[int]] = defaultdict(set)
        self._reaches, self._widths = _share_out(moats) if len(moats) <= MOST_KEPT_BANDS else ([], [])
        self._current = -1
        self._kept = 0
        self._links_of: list[list[tuple[int, int]]] = []

    def join(self, edges: Iterable[int]) -> None:
        """Note tight edges. A band runs along those within its set, so it holds the bands of its subsets."""
        for edge in edges:
            low, high = sorted(self._network.ends[edge].tolist())
            self._neighbours[low].add(high)

    def start_next(self) -> None:
        self._current += 1
        if self._reaches:
            inside = set(self._moats[self._current].inside)
            self._links_of.append(
                [(u, v) for u in sorted(inside) for v in sorted(self._neighbours[u] & inside)]
            )

    def mark_current(self, marks: NetworkMarks, label: str, *, risen: bool) -> None:
        self._mark(marks, "S", self._current, "cut", label, risen=risen)

    def keep_risen(self, marks: NetworkMarks, *, again: bool = False) -> None:
        """Leave the bands so far in the picture: the new ones, or all `again` after it has been cleared."""
        if not self._reaches:
            return
        for index in range(0 if again else self._kept, self._current + 1):
            self._mark(marks, f"moat{index}", index, "plain", "", risen=True)
        self._kept = self._current + 1

    def _mark(
        self, marks: NetworkMarks, name: str, index: int, role: Role, label: str, *, risen: bool
    ) -> None:
        moat = self._moats[index]
        if not self._reaches:
            marks.region(name, moat.inside, role, label, series=moat.series)
            return
        to_come = 0 if risen else (1 - _WIDTH_BEFORE_RISING) * self._widths[index]
        reach = [full - to_come for full in self._reaches[index]]
        marks.region(
            name, moat.inside, role, label, series=moat.series, reach=reach, links=self._links_of[index]
        )


def _share_out(moats: Sequence[Moat]) -> tuple[list[list[float]], list[float]]:
    """Return each band's reach at each of its vertices, and its width. The smaller sets lie inside."""
    if not moats:
        return [], []
    mean = sum(moat.delta for moat in moats) / len(moats) or 1
    widths = [_LEAST_WIDTH + moat.delta / mean for moat in moats]
    heights: defaultdict[int, float] = defaultdict(float)
    reaches: list[list[float]] = [[] for _ in moats]
    for index in sorted(range(len(moats)), key=lambda index: len(moats[index].inside)):
        for vertex in moats[index].inside:
            heights[vertex] += widths[index]
            reaches[index].append(heights[vertex])
    top = max(heights.values())
    return [[height / top for height in reach] for reach in reaches], [width / top for width in widths]

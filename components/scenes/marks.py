"""What a scene can put on each kind of view. An argument left at None stays as it was.

Marks with the same `series`, counted from 0, share a colour and the number `series + 1`. Pointing at one
lights them all, in every view.
"""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, TypedDict, cast

from boundwalk.components.drawing.theme import Role


class Stretch(TypedDict, total=False):
    end: int
    share: float
    series: int
    over: bool


class _Amount(TypedDict):
    amount: float
    text: str
    title: str


class Term(_Amount, total=False):
    """A piece of a sum. `text` is written on it, and `title` says what it is."""

    series: int


def stretch(end: int, share: float, series: int | None = None, *, over: bool = False) -> Stretch:
    """Return a `share` of an edge, laid from the vertex `end`. One that is `over` lies beside the edge."""
    made = Stretch(end=int(end), share=round(float(share), 4))
    if series is not None:
        made["series"] = series
    if over:
        made["over"] = True
    return made


class Road(NamedTuple):
    """The `share` of an edge that a reach covers from the vertex `end`. With `stops`, it runs out there."""

    edge: int
    end: int
    share: float
    stops: bool


class Badge(NamedTuple):
    """A few words in the colour of a series."""

    series: int
    text: str


class Tie(NamedTuple):
    """A line between two series."""

    first: int
    second: int
    label: str
    role: Role


# A place on a scale, from 0 to 1, and its label.
Tick = tuple[float, str]


class Scale(NamedTuple):
    """All below `low` is ruled out, and all from `high` on is met. `text` stands at the `probe`.

    With a number of `candidates`, each has a tick.
    """

    low: Tick
    high: Tick
    probe: Tick | None
    text: str
    role: Role = "current"
    candidates: int = 0


class Mark(TypedDict, total=False):
    """How one element looks. The methods below say which keys each kind of element takes."""

    role: Role
    pins: list[str]
    pinSeries: list[int]
    badges: list[Badge]
    seats: list[int]
    roads: list[Road]
    lane: int
    area: list[int]
    ties: list[Tie]
    count: int
    probeRole: Role
    note: str
    fullNote: str
    fill: float
    label: str
    toward: int
    carries: str
    stretches: list[Stretch]
    lanes: bool
    series: int
    vertices: list[int]
    reach: list[float]
    links: list[list[int]]
    terms: list[Term]
    tail: int
    head: int
    text: str
    tag: str
    owner: int
    cells: list[list[int]]
    value: str
    name: str
    ticks: list[list[float | str] | None]


class Marks:
    """One layer of a view: a mark per element, keyed as the player knows them."""

    def __init__(self) -> None:
        self.current: dict[str, Mark] = {}
        self._before: dict[str, Mark | None] = {}

    def clear(self) -> None:
        """Remove all marks. One that is drawn again in the same step is not sent as a change."""
        for key, mark in self.current.items():
            self._before.setdefault(key, mark)
        self.current = {}

    def take_changes(self) -> dict[str, Mark | None]:
        """Return the marks that changed since the last call, with None for those that were removed."""
        changes = {
            key: self.current.get(key) for key, old in self._before.items() if self.current.get(key) != old
        }
        self._before = {}
        return changes

    def _put(self, key: str, **values: Any) -> None:
        old = self.current.get(key)
        self._before.setdefault(key, old)
        given = cast(Mark, {name: value for name, value in values.items() if value is not None})
        self.current[key] = (old or {}) | given


class NetworkMarks(Marks):
    def vertex(
        self,
        vertex: int,
        role: Role | None = None,
        *,
        pins: Iterable[str] | None = None,
        pin_series: Iterable[int] | None = None,
        badges: Iterable[Badge] | None = None,
        seats: Iterable[int] | None = None,
        series: int | None = None,
        note: str | None = None,
        tag: str | None = None,
        fill: float | None = None,
    ) -> None:
        """`pins` are tags above the vertex, `note` is text beside its name, `fill` a gauge from 0 to 1.

        `pin_series` colours the pins, and `series` the vertex itself. `badges` stand with the pins, `seats`
        are the bare numbers of some series, and `tag` is a reason, in a box.
        """
        self._put(
            f"v{vertex}",
            role=role,
            pins=_listed(pins),
            pinSeries=_listed(pin_series),
            badges=_listed(badges),
            seats=_listed(seats),
            series=series,
            note=note,
            tag=tag,
            fill=_share(fill),
        )

    def edge(
        self,
        edge: int,
        role: Role | None = None,
        *,
        label: str | None = None,
        tag: str | None = None,
        stretches: Iterable[Stretch] | None = None,
        lanes: bool = False,
        toward: int | None = None,
        carries: str | None = None,
    ) -> None:
        """`label` replaces the weight, so it must not be a bare number. `tag` is a reason, in a box.

        With `stretches`, even none, the edge is a bar that they fill from its ends. With `lanes`, each end
        has the whole length to fill.

        An arrow points `toward` a vertex. On a current edge, the tag that it `carries` slides that way.
        """
        self._put(
            f"e{edge}",
            role=role,
            label=label,
            tag=tag,
            stretches=_listed(stretches),
            lanes=lanes or None,
            toward=None if toward is None else int(toward),
            carries=carries,
        )

    def region(
        self,
        name: str,
        vertices: Iterable[int],
        role: Role = "cut",
        label: str = "",
        *,
        series: int | None = None,
        reach: Sequence[float] | None = None,
        links: Iterable[tuple[int, int]] | None = None,
    ) -> None:
        """Draw a closed band around exactly these vertices. An empty set removes it.

        `reach` says how far it lies from each vertex, from 0 to 1. It runs along the pairs of vertices in
        `links`, or else along the shortest tree. A plain band with a `series` lies under the others.
        """
        places = {int(vertex): place for place, vertex in enumerate(vertices)}
        self._put(
            f"region:{name}",
            vertices=list(places),
            role=role,
            label=label,
            series=series,
            reach=None if reach is None else [_share(share) for share in reach],
            links=None if links is None else [[places[u], places[v]] for u, v in links],
        )

    def reach(
        self,
        name: str,
        origins: Iterable[int],
        roads: Iterable[Road],
        series: int,
        *,
        lane: int = 0,
        area: Iterable[int] | None = None,
        role: Role | None = None,
    ) -> None:
        """Ring the `origins`, and colour the stretches of road that lie within a radius of them.

        Lane 0 is the road itself. Lanes from 1 lie to the right of one who leaves the origin, so that
        several reaches can share a road. A `faded` reach is used up. Where there are no roads, the
        vertices of an `area` are enclosed instead.
        """
        self._put(
            f"reach:{name}",
            vertices=list(origins),
            roads=list(roads),
            series=series,
            lane=lane,
            area=_listed(area),
            role=role,
        )

    def ties(self, badges: Iterable[Badge], ties: Iterable[Tie]) -> None:
        """Name up to four series under the picture, with lines between them."""
        self._put("ties", badges=list(badges), ties=list(ties))

    def scale(self, scale: Scale) -> None:
        """Draw a search over one number under the picture."""
        ticks = _ticks(scale.low, scale.high, scale.probe)
        self._put("scale", ticks=ticks, text=scale.text, probeRole=scale.role, count=scale.candidates)

    def sum(self, name: str, label: str, terms: Iterable[Term]) -> None:
        """Draw a bar of terms under the picture. There is room for two, which share a scale."""
        self._put(f"sum:{name}", label=label, terms=list(terms))

    def arrow(self, name: str, tail: int, head: int, role: Role = "current", label: str = "") -> None:
        """Draw a curved arrow between any two vertices, which need not be adjacent."""
        self._put(f"arrow:{name}", tail=int(tail), head=int(head), role=role, label=label)

    def caption(self, text: str) -> None:
        """Say under the picture what it leaves out. The view adds its own count of what it shows."""
        self._put("caption", text=text)

    def focus(self, vertices: Iterable[int] = ()) -> None:
        """Name the vertices that a large network's view should move to; none stands for the whole network.

        Without this, the view moves to all that the step marks.
        """
        self._put("focus", vertices=sorted({int(vertex) for vertex in vertices}))


class TableMarks(Marks):
    def cell(
        self,
        row: int,
        column: int,
        text: str | None = None,
        role: Role | None = None,
        *,
        tag: str | None = None,
    ) -> None:
        """`tag` is small print in the cell's corner, such as a cost or a sign."""
        self._put(f"c{row},{column}", text=text, role=role, tag=tag)

    def row(
        self,
        row: int,
        role: Role | None = None,
        *,
        note: str | None = None,
        full_note: str | None = None,
        series: int | None = None,
    ) -> None:
        """Mark a row's heading. The role `faded` dims the whole row.

        The table makes room for `note`, and shows `full_note` in its place if that fits too.
        """
        self._put(f"r{row}", role=role, note=note, fullNote=full_note, series=series)

    def column(self, column: int, role: Role | None = None, *, note: str | None = None) -> None:
        self._put(f"k{column}", role=role, note=note)

    def path(self, cells: Iterable[tuple[int, int]], role: Role = "current") -> None:
        """Draw a line through cells, in order. Repeat the first to close a cycle."""
        self._put("path", cells=[[int(row), int(column)] for row, column in cells], role=role)


class RosterMarks(TableMarks):
    """A worker is a row, a task is a column, and a pair of them is a cell."""

    def gauge(self, worker: int, fill: float) -> None:
        self._put(f"r{worker}", fill=_share(fill))

    def owner(self, task: int, worker: int) -> None:
        """Put a task with a worker, or with −1 among those that wait."""
        self._put(f"k{task}", owner=int(worker))


class StatusMarks(Marks):
    """The strip under the main view."""

    def fact(self, name: str, value: str, role: Role = "plain") -> None:
        """Show a named value, such as δ. An empty value removes it."""
        self._put(f"fact:{name}", value=value, role=role)

    def interval(self, name: str, low: Tick, high: Tick, probe: Tick | None = None) -> None:
        """Show a range that narrows, and the value being tried, where there is no network to hold a scale."""
        self._put("interval", name=name, ticks=_ticks(low, high, probe))


def _ticks(*ticks: Tick | None) -> list[object]:
    return [tick and [_share(tick[0]), tick[1]] for tick in ticks]


def _listed(items: Iterable[object] | None) -> list[object] | None:
    return None if items is None else list(items)


def _share(value: float | None) -> float | None:
    return None if value is None else round(min(1.0, max(0.0, float(value))), 3)

"""The types of drafts. `components/web/types/drafts.d.ts` has the same for the browser.

A draft refers to vertices by index, so that renaming one changes nothing else. Every table and every
position is filled in. Browsers store drafts, so the keys keep their spelling.
"""

from typing import NotRequired, TypedDict


class DraftVertex(TypedDict):
    """In a design draft, `need` is the vertex's requirement, or None if it is not a terminal.

    In a center draft, `demand` is its weight, or None if it is not a client, and `site` whether it may open.
    """

    name: str
    x: float
    y: float
    need: NotRequired[int | None]
    demand: NotRequired[float | None]
    site: NotRequired[bool]


class DraftEdge(TypedDict):
    u: int
    v: int
    weight: float


class NetworkDraft(TypedDict):
    """`scale` is the weight of a unit of drawn length. With `measured`, each weight is its edge's length.

    `map_latitude` is the network's, for as long as the positions are on a map.
    """

    title: str
    scale: float
    measured: bool
    vertices: list[DraftVertex]
    edges: list[DraftEdge]
    map_latitude: NotRequired[float]


class DesignDraft(NetworkDraft):
    rule: str


class LocationDraft(NetworkDraft):
    """Each table has a column per facility. In the tables of limits, None is no limit."""

    facilities: list[str]
    vertex_weights: list[list[float | None]]
    facility_weights: list[list[float | None]]
    vertex_limits: list[list[float | None]]
    facility_limits: list[list[float | None]]


class CenterDraft(NetworkDraft):
    """While it has no edges, its distances are straight lines, or great circles on a map."""

    p: int


class DistancesDraft(TypedDict):
    """A center instance's table, as the JSON format has it."""

    title: str
    p: int
    clients: list[str]
    sites: list[str]
    weights: list[float]
    distances: list[list[float | None]]
    client_positions: NotRequired[list[list[float] | None]]
    site_positions: NotRequired[list[list[float] | None]]
    geographic: NotRequired[bool]


class GridDraft(TypedDict):
    title: str
    workers: list[str]
    tasks: list[str]
    can_do: list[list[int]]
    capacity: list[int]


Draft = DesignDraft | LocationDraft | CenterDraft | DistancesDraft | GridDraft

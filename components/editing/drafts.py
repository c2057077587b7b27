"""Drafts: instances in the form that the editor changes, which need not be complete.

A draft refers to vertices by index, so that renaming one changes nothing else. Every table and every
position is filled in. Browsers store drafts, so the keys keep their spelling.
`components/web/types/drafts.d.ts` has the same types for the browser.
"""

import math
from typing import Any, NotRequired, TypedDict

import numpy as np

from components.drawing import layout
from solvers import AssignmentInstance, DesignInstance, InputError, Instance, LocationInstance, from_dict
from solvers.limits import LARGEST_NUMBER
from solvers.network import Network, exact


class DraftVertex(TypedDict):
    """In a design draft, `need` is the vertex's requirement, or None if it is not a terminal."""

    name: str
    x: float
    y: float
    need: NotRequired[int | None]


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


class GridDraft(TypedDict):
    title: str
    workers: list[str]
    tasks: list[str]
    can_do: list[list[int]]
    capacity: list[int]


Draft = DesignDraft | LocationDraft | GridDraft

SIZE_LIMITS = {"vertices": 200, "edges": 1_000, "facilities": 20, "workers": 100, "tasks": 100}
EDITED = " (edited)"
# If a network's edges suggest no scale, an edge across the whole picture gets this weight.
_DEFAULT_WIDTH = 15


def blank(problem: str) -> Draft:
    """Return the draft that "Start from nothing" gives."""
    if problem == "assignment":
        return GridDraft(
            title="Your grid",
            workers=["W1", "W2", "W3"],
            tasks=["T1", "T2", "T3", "T4"],
            can_do=[[0] * 4 for _ in range(3)],
            capacity=[2] * 3,
        )
    empty = NetworkDraft(title="Your drawing", scale=1, measured=False, vertices=[], edges=[])
    if problem == "design":
        return DesignDraft(**empty, rule="max")
    return LocationDraft(
        **empty,
        facilities=["F1"],
        vertex_weights=[],
        facility_weights=[[0]],
        vertex_limits=[],
        facility_limits=[[None]],
    )


def size_error(instance: Instance) -> str | None:
    """Return a sentence on why an instance is too large for the editor, or None if it fits."""
    if isinstance(instance, AssignmentInstance):
        sizes = {"workers": len(instance.workers), "tasks": len(instance.tasks)}
    else:
        network = _network(instance)
        sizes = {"vertices": len(network.vertices), "edges": len(network.weights)}
        sizes["facilities"] = len(instance.facilities) if isinstance(instance, LocationInstance) else 0
    for what, size in sizes.items():
        if size > SIZE_LIMITS[what]:
            return f"This instance has {size:,} {what}, and the editor takes at most {SIZE_LIMITS[what]:,}."
    return None


def edited_title(title: str) -> str:
    return title.removesuffix(EDITED) + EDITED if title else ""


def draft_of(instance: Instance) -> Draft:
    if isinstance(instance, AssignmentInstance):
        content = instance.to_dict()
        return GridDraft(
            title=instance.title,
            workers=content["workers"],
            tasks=content["tasks"],
            can_do=content["can_do"],
            capacity=content["capacity"],
        )
    return _network_draft(instance)


def _network_draft(instance: Instance) -> DesignDraft | LocationDraft:
    network = _network(instance)
    points = layout.positions(network)
    # Positions that came with the instance stay exact. Only computed ones are rounded.
    points = np.where(points == network.positions, points, _rounded(points))
    vertices = [
        DraftVertex(name=name, x=x, y=y)
        for name, (x, y) in zip(network.vertices, points.tolist(), strict=True)
    ]
    edges = [
        DraftEdge(u=u, v=v, weight=weight)
        for (u, v), weight in zip(network.ends.tolist(), network.weights.tolist(), strict=True)
    ]
    draft = NetworkDraft(
        title=instance.title, scale=_scale(network, points), measured=False, vertices=vertices, edges=edges
    )
    # Where the layout had to make up all the positions, they are on no map.
    if network.map_latitude is not None and (points == network.positions).all(axis=1).any():
        draft["map_latitude"] = network.map_latitude
    if isinstance(instance, DesignInstance):
        for vertex in vertices:
            vertex["need"] = instance.requirements.get(vertex["name"])
        return DesignDraft(**draft, rule=instance.rule)
    assert isinstance(instance, LocationInstance)
    return LocationDraft(
        **draft,
        facilities=list(instance.facilities),
        vertex_weights=_rows(instance.vertex_weights),
        facility_weights=_rows(instance.facility_weights),
        vertex_limits=_rows(instance.vertex_limits),
        facility_limits=_rows(instance.facility_limits),
    )


def instance_of(draft: Any, problem: str) -> Instance:
    """Return the instance of a draft from the browser. Raise InputError if it is unfinished or damaged."""
    try:
        content = {key: draft[key] for key in blank(problem) if key not in ("scale", "measured")}
        if problem != "assignment":
            content |= _network_content(draft["vertices"], draft["edges"], problem)
            if _is_on_map(draft):
                content["map_latitude"] = draft["map_latitude"]
        elif not (content["workers"] and content["tasks"]):
            raise InputError("There is nothing to solve yet. Add at least one worker and one task.")
    except (LookupError, TypeError, OverflowError):
        raise InputError("The drawing is damaged. Undo, or start from nothing.") from None
    instance = from_dict(content, problem)
    if error := size_error(instance):
        raise InputError(error)
    return instance


def recovered(stored: object, problem: str) -> Draft | None:
    """Return a checked copy of a draft that a browser stored, or None if it is damaged."""
    if not isinstance(stored, dict):
        return None
    try:
        if problem == "assignment":
            content = {key: stored.get(key) for key in blank(problem)}
            return draft_of(instance) if not size_error(instance := from_dict(content, problem)) else None
        if stored.get("vertices") == []:
            return blank(problem)
        draft = _network_draft(instance_of(stored, problem))
    except InputError:
        return None
    scale = stored.get("scale")
    if isinstance(scale, int | float) and 0 < scale <= LARGEST_NUMBER:
        draft["scale"], draft["measured"] = scale, stored.get("measured") is True
    return draft


def arranged(instance: Instance) -> list[list[float]]:
    """Return an automatic layout, in about the place and the size of the present one."""
    network = _network(instance)
    points, present = layout.automatic(network), network.positions
    points *= (np.ptp(present, axis=0).max() or 1) / (np.ptp(points, axis=0).max() or 1)
    return list(_rounded(points + present.mean(axis=0) - points.mean(axis=0)).tolist())


def _network_content(vertices: list[DraftVertex], edges: list[DraftEdge], problem: str) -> dict[str, Any]:
    """Return the network as the JSON format has it, with names in place of indexes."""
    if not vertices:
        raise InputError("There is nothing to solve yet. Click the canvas to add a vertex.")
    names = [vertex["name"] for vertex in vertices]
    content: dict[str, Any] = {
        "vertices": [{"id": vertex["name"], "x": vertex["x"], "y": vertex["y"]} for vertex in vertices],
        "edges": [{"u": names[edge["u"]], "v": names[edge["v"]], "weight": edge["weight"]} for edge in edges],
    }
    if problem == "design":
        terminals = (vertex for vertex in vertices if vertex["need"] is not None)
        content["requirements"] = {vertex["name"]: vertex["need"] for vertex in terminals}
    return content


def _is_on_map(draft: NetworkDraft) -> bool:
    """Tell whether the draft came from a map, and no vertex has been moved off the globe since."""
    if draft.get("map_latitude") is None:
        return False
    # The margin is for the rounding of positions that lie on the date line.
    half_width = 180 * math.cos(math.radians(draft["map_latitude"])) + 1e-4
    return all(abs(vertex["x"]) <= half_width and abs(vertex["y"]) <= 90 for vertex in draft["vertices"])


def _rows(table: np.ndarray) -> list[list[float | None]]:
    return [list(map(exact, row)) for row in table.tolist()]


def _network(instance: Instance) -> Network:
    assert isinstance(instance, LocationInstance | DesignInstance)
    return instance.network


def _scale(network: Network, points: np.ndarray) -> float:
    """Return the median weight per unit of length, so that a new edge fits in with the others."""
    lengths = np.linalg.norm(points[network.ends[:, 0]] - points[network.ends[:, 1]], axis=1)
    usable = (lengths > 0) & (network.weights > 0)
    if usable.any():
        return float(np.median(network.weights[usable] / lengths[usable]))
    return float(_DEFAULT_WIDTH / (np.ptp(points, axis=0).max() or _DEFAULT_WIDTH))


def _rounded(points: np.ndarray) -> np.ndarray:
    """Round to about a pixel, so that the table of positions stays readable."""
    return points.round(3 - int(np.ceil(np.log10(np.ptp(points, axis=0).max() or 1))))

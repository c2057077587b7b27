"""The drafts of the center problem: a network or points to draw, or a table of distances to fill in."""

import math
from typing import Any, NotRequired, TypedDict

import numpy as np

from boundwalk.components.editing.drafting import Drafting
from boundwalk.components.editing.network_drafts import (
    BLANK_DRAWING,
    DraftVertex,
    NetworkDraft,
    is_on_map,
    network_content,
    network_draft,
    network_sizes,
)
from boundwalk.solvers import CenterInstance, InputError

_TABLE_KEYS = ("clients", "sites", "weights", "distances")
_POSITION_KEYS = ("client_positions", "site_positions", "geographic")


class CenterVertex(DraftVertex):
    """`demand` is its weight, or None if it is not a client. `site` says whether it may open."""

    demand: float | None
    site: bool


# While it has no edges, its distances are straight lines, or great circles on a map.
Drawing = NetworkDraft[CenterVertex]


class DistancesDraft(TypedDict):
    """A table of trips, as the JSON format has it."""

    clients: list[str]
    sites: list[str]
    weights: list[float]
    distances: list[list[float | None]]
    client_positions: NotRequired[list[list[float] | None]]
    site_positions: NotRequired[list[list[float] | None]]
    geographic: NotRequired[bool]


def _sizes(instance: CenterInstance) -> dict[str, int]:
    if instance.network is not None:
        return network_sizes(instance.network)
    if (points := _points(instance)) is not None:
        return {"vertices": len(points)}
    return {"clients": len(instance.clients), "sites": len(instance.sites)}


def _draft_of(instance: CenterInstance) -> Drawing | DistancesDraft:
    demands = dict(zip(instance.clients, instance.weights.tolist(), strict=True))

    def with_roles(vertex: DraftVertex) -> CenterVertex:
        return CenterVertex(
            **vertex, demand=demands.get(vertex["name"]), site=vertex["name"] in instance.sites
        )

    if instance.network is not None and len(instance.network.weights):
        return network_draft(instance.network, with_roles)
    points = _points(instance)
    if points is None:
        return _distances_draft(instance)
    assert instance.table is not None
    draft = Drawing(scale=1, measured=False, vertices=[], edges=[])
    if (latitude := instance.table.positions[2]) is not None:
        draft["map_latitude"] = latitude
    for name, (x, y) in points.items():
        draft["vertices"].append(with_roles(DraftVertex(name=name, x=x * _narrowing(draft), y=y)))
    return draft


def _content_of(draft: Any) -> dict[str, object]:
    if "distances" in draft:
        if not (draft["clients"] and draft["sites"]):
            raise InputError("There is nothing to solve yet. Add at least one client and one site.")
        positions = {key: draft[key] for key in _POSITION_KEYS if key in draft}
        return {key: draft[key] for key in _TABLE_KEYS} | positions
    network = network_content(draft)
    clients = [vertex for vertex in draft["vertices"] if vertex["demand"] is not None]
    sites = [vertex for vertex in draft["vertices"] if vertex["site"]]
    if not (clients and sites):
        raise InputError("Mark at least one client and one site, with the tool Clients and sites.")
    content: dict[str, object] = {
        "clients": [client["name"] for client in clients],
        "sites": [site["name"] for site in sites],
        "weights": [client["demand"] for client in clients],
    }
    if draft["edges"]:
        return content | network
    if draft.get("map_latitude") is not None and not is_on_map(draft):
        raise InputError("A place has been moved off the globe, so it has no distances. Move it back.")
    return content | {
        "geographic": is_on_map(draft),
        "client_positions": _positions(clients, draft),
        "site_positions": _positions(sites, draft),
    }


def _points(instance: CenterInstance) -> dict[str, list[float]] | None:
    """Return each place's point, if the distances are measured between points and no place has two."""
    table = instance.table
    if table is None or table.values is not None:
        return None
    points = dict(zip(table.rows, table.row_points.tolist(), strict=True))
    for name, point in zip(table.columns, table.column_points.tolist(), strict=True):
        if points.get(name, point) != point:
            return None
        points[name] = point
    return points


def _positions(vertices: list[CenterVertex], draft: Drawing) -> list[list[float]]:
    if not is_on_map(draft):
        return [[vertex["x"], vertex["y"]] for vertex in vertices]
    longitudes = np.round([vertex["x"] / _narrowing(draft) for vertex in vertices], 9).clip(-180, 180)
    return [[x, vertex["y"]] for x, vertex in zip(longitudes.tolist(), vertices, strict=True)]


def _narrowing(draft: Drawing) -> float:
    """Return the drawn width of a degree of longitude, or 1 if the draft is no map."""
    return math.cos(math.radians(draft.get("map_latitude") or 0))


def _distances_draft(instance: CenterInstance) -> DistancesDraft:
    content = instance.to_dict()
    rows: list[list[float | None]]
    if instance.table is None:
        # A network without edges, which as a drawing would stand for straight lines.
        rows = [[0 if site == client else None for site in instance.sites] for client in instance.clients]
    else:
        rows = content.get("distances") or instance.table.block().tolist()
    positions: Any = {key: content[key] for key in _POSITION_KEYS if key in content}
    return DistancesDraft(
        clients=list(instance.clients),
        sites=list(instance.sites),
        weights=instance.weights.tolist(),
        distances=rows,
        **positions,
    )


DRAFTING = Drafting(blank={**BLANK_DRAWING, "p": 2}, sizes=_sizes, draft_of=_draft_of, content_of=_content_of)

"""The drafts of the center problem: a network or points to draw, or a table of distances to fill in."""

import math
from typing import Any

import numpy as np

from boundwalk.components.editing.draft_types import CenterDraft, DistancesDraft, DraftVertex, NetworkDraft
from boundwalk.components.editing.network_drafts import is_on_map, network_content, network_draft
from boundwalk.solvers import CenterInstance, InputError

_TABLE_KEYS = ("title", "p", "clients", "sites", "weights", "distances")
_POSITION_KEYS = ("client_positions", "site_positions", "geographic")


def center_sizes(instance: CenterInstance) -> dict[str, int]:
    if instance.network is not None:
        return {"vertices": len(instance.network.vertices), "edges": len(instance.network.weights)}
    if (points := _points(instance)) is not None:
        return {"vertices": len(points)}
    return {"clients": len(instance.clients), "sites": len(instance.sites)}


def center_draft(instance: CenterInstance) -> CenterDraft | DistancesDraft:
    if instance.network is not None and len(instance.network.weights):
        draft = network_draft(instance.title, instance.network)
    elif (points := _points(instance)) is not None:
        draft = _points_draft(instance, points)
    else:
        return _distances_draft(instance)
    demands = dict(zip(instance.clients, instance.weights.tolist(), strict=True))
    for vertex in draft["vertices"]:
        vertex["demand"], vertex["site"] = demands.get(vertex["name"]), vertex["name"] in instance.sites
    return CenterDraft(**draft, p=instance.p)


def center_content(draft: Any) -> dict[str, Any]:
    """Return a draft as the JSON format has it."""
    if "distances" in draft:
        if not (draft["clients"] and draft["sites"]):
            raise InputError("There is nothing to solve yet. Add at least one client and one site.")
        return {key: draft[key] for key in (*_TABLE_KEYS, *(key for key in _POSITION_KEYS if key in draft))}
    network = network_content(draft)
    clients = [vertex for vertex in draft["vertices"] if vertex["demand"] is not None]
    sites = [vertex for vertex in draft["vertices"] if vertex["site"]]
    if not (clients and sites):
        raise InputError("Mark at least one client and one site, with the tool Clients and sites.")
    content = {
        "title": draft["title"],
        "p": draft["p"],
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
    sites = zip(table.columns, table.column_points.tolist(), strict=True)
    return points if all(points.setdefault(name, point) == point for name, point in sites) else None


def _points_draft(instance: CenterInstance, points: dict[str, list[float]]) -> NetworkDraft:
    assert instance.table is not None
    draft = NetworkDraft(title=instance.title, scale=1, measured=False, vertices=[], edges=[])
    if (latitude := instance.table.positions[2]) is not None:
        draft["map_latitude"] = latitude
    narrowing = _narrowing(draft)
    draft["vertices"] = [DraftVertex(name=name, x=x * narrowing, y=y) for name, (x, y) in points.items()]
    return draft


def _positions(vertices: list[DraftVertex], draft: NetworkDraft) -> list[list[float]]:
    if not is_on_map(draft):
        return [[vertex["x"], vertex["y"]] for vertex in vertices]
    longitudes = np.round([vertex["x"] / _narrowing(draft) for vertex in vertices], 9).clip(-180, 180)
    return [[x, vertex["y"]] for x, vertex in zip(longitudes.tolist(), vertices, strict=True)]


def _narrowing(draft: NetworkDraft) -> float:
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
    draft: Any = {key: content[key] for key in _POSITION_KEYS if key in content}
    return DistancesDraft(
        title=instance.title,
        p=instance.p,
        clients=list(instance.clients),
        sites=list(instance.sites),
        weights=instance.weights.tolist(),
        distances=rows,
        **draft,
    )

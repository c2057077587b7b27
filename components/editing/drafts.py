"""Drafts: instances in the form that the editor changes, which need not be complete.

A draft names vertices by index, so that renaming one touches nothing else, and has every table and every
position. `scale` is the weight of one unit of drawn length; with `measured`, the weights follow the picture.
"""

from typing import Any

import numpy as np

from components.drawing import layout
from solvers import AssignmentInstance, DesignInstance, InputError, Instance, LocationInstance, from_dict
from solvers.limits import LARGEST_NUMBER
from solvers.location.instance import NEUTRAL
from solvers.network import Network, exact

Draft = dict[str, Any]

MOST = {"vertices": 200, "edges": 1_000, "facilities": 20, "workers": 100, "tasks": 100}
EDITED = " (edited)"
# The drawn length across a picture whose own weights suggest none.
_PLAIN_WIDTH = 15


def blank(problem: str) -> Draft:
    """Return the draft that a user starts from nothing with."""
    if problem == "assignment":
        names = {"workers": ["W1", "W2", "W3"], "tasks": ["T1", "T2", "T3", "T4"]}
        return {"title": "Your grid", **names, "can_do": [[0] * 4 for _ in range(3)], "capacity": [2] * 3}
    empty = {"title": "Your drawing", "scale": 1, "measured": False, "vertices": [], "edges": []}
    if problem == "design":
        return empty | {"rule": "max"}
    tables = {key: [[exact(value)]] if key.startswith("facility") else [] for key, value in NEUTRAL.items()}
    return empty | {"facilities": ["F1"], **tables}


def excess(instance: Instance) -> str | None:
    """Return what makes an instance too large for the editor, in a sentence."""
    if isinstance(instance, AssignmentInstance):
        sizes = {"workers": len(instance.workers), "tasks": len(instance.tasks)}
    else:
        network = _network(instance)
        sizes = {"vertices": len(network.vertices), "edges": len(network.weights)}
        sizes["facilities"] = len(instance.facilities) if isinstance(instance, LocationInstance) else 0
    for what, size in sizes.items():
        if size > MOST[what]:
            return f"This instance has {size:,} {what}, and the editor takes at most {MOST[what]:,}."
    return None


def edited_title(title: str) -> str:
    return title.removesuffix(EDITED) + EDITED if title else ""


def draft_of(instance: Instance) -> Draft:
    if isinstance(instance, AssignmentInstance):
        content = instance.to_dict()
        keys = ("workers", "tasks", "can_do", "capacity")
        return {"title": instance.title} | {key: content[key] for key in keys}
    network = _network(instance)
    points = layout.positions(network)
    points = np.where(points == network.positions, points, _rounded(points))
    vertices = [
        {"name": name, "x": x, "y": y} for name, (x, y) in zip(network.vertices, points.tolist(), strict=True)
    ]
    edges = [
        {"u": u, "v": v, "weight": weight}
        for (u, v), weight in zip(network.ends.tolist(), network.weights.tolist(), strict=True)
    ]
    draft = {"title": instance.title, "scale": _scale(network, points), "measured": False}
    draft |= {"vertices": vertices, "edges": edges}
    if isinstance(instance, DesignInstance):
        for vertex in vertices:
            vertex["need"] = instance.requirements.get(vertex["name"])
        return draft | {"rule": instance.rule}
    assert isinstance(instance, LocationInstance)
    tables = {key: [list(map(exact, row)) for row in getattr(instance, key).tolist()] for key in NEUTRAL}
    return draft | {"facilities": list(instance.facilities), **tables}


def instance_of(draft: Any, problem: str) -> Instance:
    """Validate a draft. One that is unfinished or damaged raises InputError."""
    try:
        content = {key: draft[key] for key in blank(problem) if key not in ("scale", "measured")}
        if problem != "assignment":
            content |= _named(draft["vertices"], draft["edges"], problem)
        elif not (content["workers"] and content["tasks"]):
            raise InputError("There is nothing to solve yet. Add at least one worker and one task.")
    except (LookupError, TypeError):
        raise InputError("The drawing is damaged. Undo, or start from nothing.") from None
    instance = from_dict(content, problem)
    if complaint := excess(instance):
        raise InputError(complaint)
    return instance


def recovered(stored: Any, problem: str) -> Draft | None:
    """Return a sound draft for one that was kept in a browser, or None if that is damaged."""
    if not isinstance(stored, dict):
        return None
    try:
        if problem == "assignment":
            content = {key: stored.get(key) for key in blank(problem)}
            return draft_of(instance) if not excess(instance := from_dict(content, problem)) else None
        if stored.get("vertices") == []:
            return blank(problem)
        draft = draft_of(instance_of(stored, problem))
    except InputError:
        return None
    scale = stored.get("scale")
    if isinstance(scale, int | float) and 0 < scale <= LARGEST_NUMBER:
        draft |= {"scale": scale, "measured": stored.get("measured") is True}
    return draft


def arranged(instance: Instance) -> list[list[float]]:
    """Return an automatic layout, in about the place and the size of the present one."""
    network = _network(instance)
    points, present = layout.automatic(network), network.positions
    points *= (np.ptp(present, axis=0).max() or 1) / (np.ptp(points, axis=0).max() or 1)
    return list(_rounded(points + present.mean(axis=0) - points.mean(axis=0)).tolist())


def _named(vertices: Any, edges: Any, problem: str) -> dict[str, Any]:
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


def _network(instance: Instance) -> Network:
    assert isinstance(instance, LocationInstance | DesignInstance)
    return instance.network


def _scale(network: Network, points: np.ndarray) -> float:
    """Return the usual weight per unit of length, so that a new edge fits in with the others."""
    lengths = np.linalg.norm(points[network.ends[:, 0]] - points[network.ends[:, 1]], axis=1)
    telling = (lengths > 0) & (network.weights > 0)
    if telling.any():
        return float(np.median(network.weights[telling] / lengths[telling]))
    return float(_PLAIN_WIDTH / (np.ptp(points, axis=0).max() or _PLAIN_WIDTH))


def _rounded(points: np.ndarray) -> np.ndarray:
    """Round to about a pixel, so that the table of positions stays readable."""
    return points.round(3 - int(np.ceil(np.log10(np.ptp(points, axis=0).max() or 1))))

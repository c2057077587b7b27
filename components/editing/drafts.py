"""Drafts: instances in the form that the editor changes, which need not be complete."""

from typing import Any, cast

import numpy as np

from boundwalk.components.editing.center_drafts import center_content, center_draft, center_sizes
from boundwalk.components.editing.draft_types import (
    CenterDraft,
    DesignDraft,
    Draft,
    GridDraft,
    LocationDraft,
    NetworkDraft,
)
from boundwalk.components.editing.network_drafts import network_content, network_draft, rearranged
from boundwalk.solvers import (
    AssignmentInstance,
    CenterInstance,
    DesignInstance,
    InputError,
    Instance,
    LocationInstance,
    from_dict,
)
from boundwalk.solvers.instances.limits import LARGEST_NUMBER
from boundwalk.solvers.instances.network import Network, exact
from boundwalk.solvers.instances.table_network import TableNetwork

SIZE_LIMITS = {
    "vertices": 200,
    "edges": 1_000,
    "facilities": 20,
    "workers": 100,
    "tasks": 100,
    "clients": 60,
    "sites": 60,
}
EDITED = " (edited)"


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
    if problem == "center":
        return CenterDraft(**empty, p=2)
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
    elif isinstance(instance, CenterInstance):
        sizes = center_sizes(instance)
    else:
        network = _network(instance)
        sizes = {"vertices": len(network.vertices), "edges": len(network.weights)}
        sizes["facilities"] = len(instance.facilities) if isinstance(instance, LocationInstance) else 0
    for what, size in sizes.items():
        if size > SIZE_LIMITS[what]:
            return f"This instance has {size:,} {what}, and the editor takes at most {SIZE_LIMITS[what]:,}."
    if isinstance(instance, LocationInstance) and isinstance(instance.network, TableNetwork):
        return "This instance has a table of distances, and the editor needs a list of edges."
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
    if isinstance(instance, CenterInstance):
        return center_draft(instance)
    draft = network_draft(instance.title, _network(instance))
    if isinstance(instance, DesignInstance):
        for vertex in draft["vertices"]:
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
        content = center_content(draft) if problem == "center" else _content(draft, problem)
    except (LookupError, TypeError, OverflowError):
        raise InputError("The drawing is damaged. Undo, or start from nothing.") from None
    instance = from_dict(content, problem)
    if too_large := size_error(instance):
        raise InputError(too_large)
    return instance


def _content(draft: Any, problem: str) -> dict[str, Any]:
    """Return a draft as the JSON format has it."""
    content = {key: draft[key] for key in blank(problem) if key not in ("scale", "measured")}
    if problem == "assignment":
        if not (content["workers"] and content["tasks"]):
            raise InputError("There is nothing to solve yet. Add at least one worker and one task.")
        return content
    content |= network_content(draft)
    if problem == "design":
        terminals = (vertex for vertex in draft["vertices"] if vertex["need"] is not None)
        content["requirements"] = {vertex["name"]: vertex["need"] for vertex in terminals}
    return content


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
        draft: Any = draft_of(instance_of(stored, problem))
    except InputError:
        return None
    scale = stored.get("scale")
    if "scale" in draft and isinstance(scale, int | float) and 0 < scale <= LARGEST_NUMBER:
        draft["scale"], draft["measured"] = scale, stored.get("measured") is True
    return cast(Draft, draft)


def arranged(instance: Instance) -> list[list[float]] | None:
    """Return an automatic layout, or None for points without edges, whose positions are their distances."""
    network = getattr(instance, "network", None)
    return None if network is None else rearranged(network)


def _rows(table: np.ndarray) -> list[list[float | None]]:
    return [list(map(exact, row)) for row in table.tolist()]


def _network(instance: Instance) -> Network:
    assert isinstance(instance, LocationInstance | DesignInstance)
    return instance.network

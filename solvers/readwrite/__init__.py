"""Files to instances, and back."""

import json
from pathlib import Path
from typing import Any

from ..assignment.instance import AssignmentInstance
from ..design.instance import DesignInstance
from ..instance import Instance
from ..location.instance import NEUTRAL, LocationInstance
from ..network import Network


def read(source: str | Path, problem: str) -> Instance:
    return from_dict(json.loads(Path(source).read_text(encoding="utf-8")), problem)


def from_dict(data: dict[str, Any], problem: str | None = None) -> Instance:
    texts = {key: data.get(key, "") for key in ("title", "description")}
    if (problem or data["problem"]) == "assignment":
        return AssignmentInstance(data["workers"], data["tasks"], data["can_do"], data["capacity"], **texts)
    network = Network.from_edges(
        [vertex["id"] for vertex in data["vertices"]],
        [(edge["u"], edge["v"], edge["weight"]) for edge in data["edges"]],
        {vertex["id"]: (vertex["x"], vertex["y"]) for vertex in data["vertices"] if "x" in vertex},
    )
    if (problem or data["problem"]) == "design":
        return DesignInstance(network, data["requirements"], data.get("rule", "max"), **texts)
    return LocationInstance(network, data["facilities"], **{key: data.get(key) for key in NEUTRAL}, **texts)

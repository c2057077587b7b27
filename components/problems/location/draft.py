"""The draft of a location instance: a network to draw, and four tables with a column for each facility."""

from typing import Any

from boundwalk.components.editing.drafting import Drafting
from boundwalk.components.editing.network_drafts import (
    BLANK_DRAWING,
    network_content,
    network_draft,
    network_sizes,
)
from boundwalk.solvers import LocationInstance
from boundwalk.solvers.instances.network import exact
from boundwalk.solvers.location.instance import NEUTRAL


def _sizes(instance: LocationInstance) -> dict[str, int]:
    return network_sizes(instance.network) | {"facilities": len(instance.facilities)}


def _draft_of(instance: LocationInstance) -> dict[str, object]:
    """In the tables of limits, None is no limit."""
    draft: dict[str, object] = dict(network_draft(instance.network, lambda vertex: vertex))
    draft["facilities"] = list(instance.facilities)
    for name in NEUTRAL:
        draft[name] = [list(map(exact, row)) for row in getattr(instance, name).tolist()]
    return draft


def _content_of(draft: Any) -> dict[str, object]:
    return {key: draft[key] for key in ("facilities", *NEUTRAL)} | network_content(draft)


DRAFTING = Drafting(
    blank={
        **BLANK_DRAWING,
        "facilities": ["F1"],
        "vertex_weights": [],
        "facility_weights": [[0]],
        "vertex_limits": [],
        "facility_limits": [[None]],
    },
    sizes=_sizes,
    draft_of=_draft_of,
    content_of=_content_of,
)

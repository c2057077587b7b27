"""The draft of a design instance: a network to draw, with a requirement at some vertices."""

from boundwalk.components.editing.drafting import Drafting
from boundwalk.components.editing.network_drafts import (
    BLANK_DRAWING,
    DraftVertex,
    NetworkDraft,
    network_content,
    network_draft,
    network_sizes,
)
from boundwalk.solvers import DesignInstance


class DesignVertex(DraftVertex):
    """`need` is its requirement, or None if it is not a terminal."""

    need: int | None


def _draft_of(instance: DesignInstance) -> NetworkDraft[DesignVertex]:
    def with_need(vertex: DraftVertex) -> DesignVertex:
        return DesignVertex(**vertex, need=instance.requirements.get(vertex["name"]))

    return network_draft(instance.network, with_need)


def _content_of(draft: NetworkDraft[DesignVertex]) -> dict[str, object]:
    network = network_content(draft)
    terminals = [vertex for vertex in draft["vertices"] if vertex["need"] is not None]
    return network | {"requirements": {vertex["name"]: vertex["need"] for vertex in terminals}}


DRAFTING = Drafting(
    blank={**BLANK_DRAWING, "rule": "max"},
    sizes=lambda instance: network_sizes(instance.network),
    draft_of=_draft_of,
    content_of=_content_of,
)

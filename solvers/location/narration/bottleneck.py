"""A placement's costliest links, in a sentence and in an event."""

import numpy as np

from ...wording import listing, number
from ..events.common import LinkData, PlacementData
from ..model import Link, Model

MOST_LINKS_IN_EVENT = 3


def link_name(model: Model, link: Link) -> str:
    target = (model.facilities if link.mutual else model.vertices)[link.target]
    return f"{model.facilities[link.facility]}–{target}"


def placement_data(model: Model, placement: np.ndarray) -> PlacementData:
    links = [
        LinkData(
            facility=link.facility,
            target=link.target,
            mutual=link.mutual,
            weight=link.weight,
            distance=link.distance,
            path=link.path,
            edges=link.edges,
        )
        for link in model.bottleneck(placement, MOST_LINKS_IN_EVENT)[0]
    ]
    return {"placement": placement.tolist(), "links": links}


def bottleneck_sentence(model: Model, links: list[Link], total: int) -> str:
    """Describe the incumbent's costliest links, of which there are `total`, and `links` are the first."""
    if not links:
        return "No link costs anything."
    first = links[0]
    stops = [model.vertices[vertex] for vertex in first.path]
    route = "–".join(stops if len(stops) <= 6 else [*stops[:2], "…", *stops[-2:]])
    sentence = (
        f"The bottleneck is the link {link_name(model, first)}, along {route}: "
        f"weight {number(first.weight)} × distance {number(first.distance)} = {number(model.run.upper)}."
    )
    if total == 1:
        return sentence
    ties = [link_name(model, link) for link in links[1:4]]
    if total > 4:
        ties[-1] = f"{total - 3:,} more"
    return f"{sentence} {listing(ties)} {'costs' if total == 2 else 'cost'} as much."

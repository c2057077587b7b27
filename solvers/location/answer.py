"""The reason for an answer: an optimum's bottleneck, as a sentence and as a certificate."""

from collections.abc import Callable
from typing import Any

from ..run import Run, Stopped
from ..solving import INTERRUPTED
from ..wording import listing, number
from .instance import LocationInstance
from .model import Link, Model


def explained(search: Callable[..., str | None]) -> Callable[..., str]:
    """Make a method of `search(model, **options)` that names its record's bottleneck, even if stopped."""

    def method(instance: LocationInstance, run: Run, **options: Any) -> str:
        model = Model(instance, run)
        try:
            remark = search(model, **options) or ""
        except Stopped:
            remark = INTERRUPTED
        if model.best is None:
            return remark
        links, total = model.bottleneck(model.best)
        run.certificate = {"bottleneck": [_entry(model, link) for link in links], "bottleneck_links": total}
        return f"{_sentence(model, links, total, run.upper)} {remark}".strip()

    return method


def link_name(model: Model, link: Link) -> str:
    return f"{model.facilities[link.facility]}–{_target_name(model, link)}"


def _target_name(model: Model, link: Link) -> str:
    return (model.facilities if link.mutual else model.vertices)[link.target]


def _entry(model: Model, link: Link) -> dict[str, Any]:
    return {
        "facility": model.facilities[link.facility],
        "other" if link.mutual else "vertex": _target_name(model, link),
        "weight": link.weight,
        "distance": link.distance,
        "path": [model.vertices[vertex] for vertex in link.path],
        "edges": link.edges,
    }


def _sentence(model: Model, links: list[Link], total: int, cost: float) -> str:
    if not links:
        return "No link costs anything."
    first = links[0]
    stops = [model.vertices[vertex] for vertex in first.path]
    route = "–".join(stops if len(stops) <= 6 else [*stops[:2], "…", *stops[-2:]])
    sentence = (
        f"The bottleneck is the link {link_name(model, first)}, along {route}: "
        f"weight {number(first.weight)} × distance {number(first.distance)} = {number(cost)}."
    )
    if total == 1:
        return sentence
    ties = [link_name(model, link) for link in links[1:4]]
    if total > 4:
        ties[-1] = f"{total - 3:,} more"
    return f"{sentence} {listing(ties)} {'costs' if total == 2 else 'cost'} as much."

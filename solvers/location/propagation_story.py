"""The events of propagation, with their sentences. `propagation.py` lists their fields."""

import math
from typing import Any

import numpy as np

from ..search import Node, Search
from ..wording import braces, count, listing, number
from .domains import Domains
from .model import MOST_LISTED_VERTICES, Model
from .thresholds import Thresholds


class PropagationStory:
    def __init__(self, model: Model, search: Search[None]) -> None:
        self._model = model
        self._run = model.run
        self._search = search
        self._vertices = model.vertices
        self._facilities = model.facilities

    def costs(self, costs: np.ndarray, root: Node[None], decisions: int) -> None:
        facility = int(costs.min(axis=1).argmax())
        name, vertex = self._facilities[facility], int(costs[facility].argmin())
        text = (
            f"Even alone, {name} costs {number(root.bound)} at its best vertex, {self._vertices[vertex]}, "
            "so no placement costs less."
        )
        if math.isinf(root.bound):
            rules = "its limits and your decisions" if decisions else "its limits"
            text = f"Even alone, {name} has no vertex that keeps {rules}."
        table = costs if self._model.small else None
        self._run.milestone("costs", "costs", text, costs=table, facility=facility, vertex=vertex)
        if (best := self._model.best) is not None:
            text = (
                f"With all facilities at {self._vertices[best[0]]}, the links between them cost nothing "
                f"and the dearest other link costs {number(self._run.upper)}: the first record."
            )
            self._run.milestone("gathered", "gather", text, **self._model.picture(best))
        if math.isfinite(root.bound) and not self._run.proved:
            text = (
                "No single vertex keeps the limits of all facilities, so the search starts without a record."
            )
            if best is not None:
                span = f"{number(root.bound)} to {number(self._run.upper)}"
                text = f"The optimum lies from {span}. Each test of a z narrows that."
            self._search.report(root, "branched", "probe", text, label="root")

    def probe(self, node: Node[None], domains: Domains, thresholds: Thresholds, z: float) -> None:
        tightest = domains.sizes.argmin()
        text = (
            f"{thresholds.reason(z)}. Each facility keeps the vertices that it can afford; "
            f"{self._facilities[tightest]} has the fewest, {domains.sizes[tightest]}."
        )
        fields = {"z": z, "domains": self._listed_domains(domains), **thresholds.picture(z)}
        self._search.report(node, "open", "probe", text, label=f"z = {number(z)}", major=True, **fields)

    def shrink(self, domains: Domains, source: int, partners: np.ndarray, lost: np.ndarray) -> None:
        """Tell of each partner's loss or, in a large instance, of the one that is left with the fewest."""
        ranking = np.argsort(lost.sum(axis=1) - domains.sizes[partners], kind="stable")
        around = domains.vertices[domains.open[source]]
        for row in ranking if self._model.small else ranking[-1:]:
            facility = partners[row]
            gone, kept = domains.vertices[lost[row]], domains.vertices[domains.open[facility] & ~lost[row]]
            radius = domains.radii[source, facility]
            text = (
                f"{self._facilities[facility]} must be within {number(radius)} of "
                f"{self._facilities[source]}, which can only be at {self._named(around, 'or')}: "
                f"that closes {self._named(gone, 'and')} to it."
            )
            if not self._model.small and len(partners) > 1:
                text += f" {count(len(partners) - 1, 'other')} lost some too."
            lists: dict[str, Any] = {
                "around": _short(around),
                "lost": self._listed(gone),
                "kept": self._listed(kept),
            }
            self._run.step(
                "shrink",
                "shrink",
                text,
                source=source,
                facility=facility,
                radius=radius,
                left=len(kept),
                **lists,
            )
            if not len(kept):
                break

    def branched(self, node: Node[None], domains: Domains, facility: int) -> None:
        kept = domains.vertices[domains.open[facility]]
        choices = (
            braces(self._vertices[vertex] for vertex in kept) if len(kept) <= 4 else f"{len(kept):,} vertices"
        )
        text = (
            "Nothing more can be closed, yet the most shared vertices break a radius of "
            f"{self._facilities[facility]}: branch on it, with {choices} to choose from."
        )
        self._search.report(
            node, "branched", "branch", text, major=True, facility=facility, kept=_short(kept)
        )

    def decision(self, node: Node[None], domains: Domains, facility: int, column: int, there: bool) -> None:
        vertex = domains.vertices[column]
        name, place = self._facilities[facility], self._vertices[vertex]
        text = f"Try {name} at {place}: of its vertices, that one is open to the most facilities."
        if not there:
            text = f"{name} at {place} led nowhere, so go back and close {place} to it."
        fields = {
            "facility": facility,
            "vertex": vertex,
            "there": there,
            "domains": self._listed_domains(domains),
        }
        self._search.report(
            node, "open", "decide", text, label=f"{name}{'→' if there else '≠'}{place}", **fields
        )

    def dead_end(self, node: Node[None], facility: int) -> None:
        text = f"{self._facilities[facility]} has no vertex left, so this branch holds no placement."
        self._search.report(node, "infeasible", "dead-end", text, major=True, facility=facility)

    def outcome(
        self, node: Node[None], thresholds: Thresholds, z: float, placement: np.ndarray | None
    ) -> None:
        if placement is None:
            self._run.milestone("failure", "narrow", thresholds.lesson(z), **thresholds.picture())
            return
        text = (
            "With each facility at its most shared open vertex, every radius is kept: "
            f"a new record of {number(thresholds.high)}."
        )
        self._search.report(
            node, "record", "record", text, **thresholds.picture(), **self._model.picture(placement)
        )

    def _named(self, vertices: np.ndarray, last: str) -> str:
        if len(vertices) > 4:
            return f"{'one of ' * (last == 'or')}{len(vertices):,} vertices"
        return listing((self._vertices[vertex] for vertex in vertices), last=last)

    def _listed(self, vertices: np.ndarray) -> np.ndarray:
        return vertices if self._model.small else _short(vertices)

    def _listed_domains(self, domains: Domains) -> list[np.ndarray] | None:
        return [domains.vertices[row] for row in domains.open] if self._model.small else None


def _short(vertices: np.ndarray) -> np.ndarray:
    return vertices if len(vertices) <= MOST_LISTED_VERTICES else vertices[:0]

"""The narration of propagation."""

import math

import numpy as np

from boundwalk.solvers.algorithms.search import Node, Search
from boundwalk.solvers.location.backtracking import Guess
from boundwalk.solvers.location.domains import Domains
from boundwalk.solvers.location.events import FAILURE
from boundwalk.solvers.location.model import MOST_LISTED_VERTICES, Model
from boundwalk.solvers.location.narration import choice_clause, failure_sentence, placement_data, range_data
from boundwalk.solvers.location.propagation.events import (
    BRANCHED,
    COSTS,
    DEAD_END,
    GATHERED,
    INCUMBENT,
    OPEN,
    SHRINK,
)
from boundwalk.solvers.location.thresholds import Thresholds
from boundwalk.solvers.wording import braces, count, listing, number


class PropagationNarrator:
    def __init__(self, model: Model, search: Search[Guess]) -> None:
        self._model = model
        self._run = model.run
        self._search = search
        self._vertices = model.vertices
        self._facilities = model.facilities
        search.label = self._label

    def costs_computed(self, costs: np.ndarray, root: Node[Guess]) -> None:
        facility = int(costs.min(axis=1).argmax())
        name, vertex = self._facilities[facility], int(costs[facility].argmin())
        text = (
            f"Even alone, {name} costs {number(root.bound)} at its best vertex, {self._vertices[vertex]}, "
            "so no placement costs less."
        )
        if math.isinf(root.bound):
            rules = "its limits and your decisions" if self._model.decisions else "its limits"
            text = f"Even alone, {name} has no vertex that keeps {rules}."
        table = costs.tolist() if self._model.is_small else None
        self._run.milestone(COSTS(costs=table, facility=facility, vertex=vertex), "costs", text)
        if (best := self._model.incumbent) is not None:
            text = (
                f"With all facilities at {self._vertices[best[0]]}, the links between them cost nothing "
                f"and the costliest other link costs {number(self._run.upper)}: the best so far."
            )
            self._run.milestone(GATHERED(**placement_data(self._model, best)), "gather", text)
        if math.isfinite(root.bound) and not self._run.proved:
            text = "No single vertex keeps the limits of all facilities, so there is no best so far yet."
            if best is not None:
                span = f"{number(root.bound)} to {number(self._run.upper)}"
                text = f"The optimum lies from {span}. Each test of a z narrows that."
            self._search.report(root, BRANCHED(), "probe", text, label="root")

    def test_started(self, node: Node[Guess], domains: Domains, thresholds: Thresholds, z: float) -> None:
        tightest = domains.sizes.argmin()
        text = (
            f"{choice_clause(thresholds, z)}. Each facility keeps the vertices that cost no more; "
            f"{self._facilities[tightest]} has the fewest, {domains.sizes[tightest]}."
        )
        opened = OPEN(z=z, domains=self._listed_domains(domains), **range_data(thresholds, z))
        self._search.report(node, opened, "probe", text, label=self._label(node), major=True)

    def domains_shrinking(
        self, domains: Domains, source: int, partners: np.ndarray, lost: np.ndarray
    ) -> None:
        """Trace each partner's loss or, in a large instance, only that of the one with the fewest left."""
        ranking = np.argsort(lost.sum(axis=1) - domains.sizes[partners], kind="stable")
        around = domains.vertices[domains.possible[source]]
        for row in ranking if self._model.is_small else ranking[-1:]:
            facility = partners[row]
            gone, kept = (
                domains.vertices[lost[row]],
                domains.vertices[domains.possible[facility] & ~lost[row]],
            )
            radius = domains.radii[source, facility]
            text = (
                f"{self._facilities[facility]} must be within {number(radius)} of "
                f"{self._facilities[source]}, which can only be at {self._named(around, 'or')}: "
                f"that rules out {self._named(gone, 'and')}."
            )
            if not self._model.is_small and len(partners) > 1:
                text += f" {count(len(partners) - 1, 'other')} lost some too."
            shrink = SHRINK(
                source=source,
                facility=facility,
                radius=radius,
                left=len(kept),
                around=_if_few(around),
                lost=self._listed(gone),
                kept=self._listed(kept),
            )
            self._run.step(shrink, "shrink", text)
            if not len(kept):
                break

    def branched(self, node: Node[Guess], domains: Domains, facility: int) -> None:
        kept = domains.vertices[domains.possible[facility]]
        choices = (
            braces(self._vertices[vertex] for vertex in kept) if len(kept) <= 4 else f"{len(kept):,} vertices"
        )
        text = (
            "Nothing more can be ruled out, yet the most shared vertices break a radius of "
            f"{self._facilities[facility]}: branch on it, with {choices} to choose from."
        )
        self._search.report(node, BRANCHED(facility=facility, kept=_if_few(kept)), "branch", text, major=True)

    def decided(self, node: Node[Guess], domains: Domains, facility: int, column: int, there: bool) -> None:
        vertex = domains.vertices[column]
        name, place = self._facilities[facility], self._vertices[vertex]
        text = f"Try {name} at {place}: of its vertices, that one is possible for the most facilities."
        if not there:
            text = f"{name} at {place} led nowhere, so go back and rule that out."
        opened = OPEN(facility=facility, vertex=vertex, there=there, domains=self._listed_domains(domains))
        self._search.report(node, opened, "decide", text, label=self._label(node))

    def dead_end(self, node: Node[Guess], facility: int) -> None:
        text = f"{self._facilities[facility]} has no vertex left, so this branch holds no placement."
        self._search.report(node, DEAD_END(facility=facility), "dead-end", text, major=True)

    def test_ended(
        self, node: Node[Guess], thresholds: Thresholds, z: float, placement: np.ndarray | None
    ) -> None:
        if placement is None:
            self._run.milestone(FAILURE(**range_data(thresholds)), "narrow", failure_sentence(thresholds, z))
            return
        text = (
            "With each facility at its most shared vertex, every radius is kept: "
            f"the best so far is now {number(thresholds.high)}."
        )
        self._search.report(
            node,
            INCUMBENT(**range_data(thresholds), **placement_data(self._model, placement)),
            "record",
            text,
        )

    def _label(self, node: Node[Guess]) -> str:
        if not isinstance(node.state, tuple):
            return "root" if node.state is None else f"z = {number(node.state)}"
        facility, vertex, there = node.state
        return f"{self._facilities[facility]}{'→' if there else '≠'}{self._vertices[vertex]}"

    def _named(self, vertices: np.ndarray, last: str) -> str:
        if len(vertices) > 4:
            return f"{'one of ' * (last == 'or')}{len(vertices):,} vertices"
        return listing((self._vertices[vertex] for vertex in vertices), last=last)

    def _listed(self, vertices: np.ndarray) -> list[int]:
        return vertices.tolist() if self._model.is_small else _if_few(vertices)

    def _listed_domains(self, domains: Domains) -> list[list[int]] | None:
        return [domains.vertices[row].tolist() for row in domains.possible] if self._model.is_small else None


def _if_few(vertices: np.ndarray) -> list[int]:
    return vertices.tolist() if len(vertices) <= MOST_LISTED_VERTICES else []

"""Finds a placement within given domains and radii, or proves that there is none."""

from typing import Protocol

import numpy as np

from boundwalk.solvers.algorithms.search import Node, Search
from boundwalk.solvers.location.domains import Domains, DomainsObserver

# What made a node: (facility, vertex, whether it is there), or the z of a test, or None at the root.
Guess = tuple[int, int, bool] | float | None


class BacktrackingObserver(DomainsObserver, Protocol):
    def branched(self, node: Node[Guess], domains: Domains, facility: int) -> None: ...
    def decided(
        self, node: Node[Guess], domains: Domains, facility: int, column: int, there: bool
    ) -> None: ...
    def dead_end(self, node: Node[Guess], facility: int) -> None: ...


def find_placement(
    domains: Domains, search: Search[Guess], node: Node[Guess], observer: BacktrackingObserver | None = None
) -> tuple[np.ndarray | None, Node[Guess]]:
    """Search depth first under `node`. Return a placement or None, and the node at which the search ended."""
    run = domains.run
    # The branchings whose second branch, which rules the vertex out, is still to be tried.
    untried: list[tuple[Node[Guess], int, int, int]] = []
    emptied = domains.propagate(range(len(domains.possible)), observer)
    while True:
        if emptied is None:
            columns, facility = domains.guess()
            if facility is None:
                return domains.vertices[columns], node
            column = int(columns[facility])
            untried.append((node, domains.checkpoint(), facility, column))
            if run.tracing and observer:
                observer.branched(node, domains, facility)
        else:
            if run.tracing and observer:
                observer.dead_end(node, emptied)
            if not untried:
                return None, node
            node, checkpoint, facility, column = untried.pop()
            domains.undo(checkpoint)
        node = search.node(node, run.lower, (facility, int(domains.vertices[column]), emptied is None))
        domains.decide(facility, column, there=emptied is None)
        if run.tracing and observer:
            observer.decided(node, domains, facility, column, there=emptied is None)
        emptied = domains.propagate([facility], observer)

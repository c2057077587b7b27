"""Finds a placement within given domains and radii, or proves that there is none."""

from functools import partial

import numpy as np

from ..search import Node, Search
from .domains import Domains
from .propagation_story import PropagationStory


def settle(
    domains: Domains, search: Search[None], node: Node[None], story: PropagationStory | None = None
) -> tuple[np.ndarray | None, Node[None]]:
    """Search depth first under `node`. Return a placement or None, and the node at which that was decided."""
    run = domains.run
    watcher = partial(story.shrink, domains) if story else None
    untried: list[tuple[Node[None], int, int, int]] = []
    emptied = domains.propagate(range(len(domains.open)), watcher)
    while True:
        if emptied is None:
            columns, facility = domains.guess()
            if facility is None:
                return domains.vertices[columns], node
            column = int(columns[facility])
            untried.append((node, domains.mark(), facility, column))
            if run.tracing and story:
                story.branched(node, domains, facility)
        else:
            if run.tracing and story:
                story.dead_end(node, emptied)
            if not untried:
                return None, node
            node, mark, facility, column = untried.pop()
            domains.undo(mark)
        node = search.node(node, run.lower, None)
        domains.decide(facility, column, there=emptied is None)
        if run.tracing and story:
            story.decision(node, domains, facility, column, there=emptied is None)
        emptied = domains.propagate([facility], watcher)

"""Finds the cuts that a fractional network violates, by maximum flow."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from ... import tolerance
from ..demands import Pair
from .candidates import Candidates

_NOISE = 1e-9


class Cut(NamedTuple):
    """`inside` holds the pair's terminal and not its root."""

    pair: Pair
    inside: list[int]


def violated_cuts(
    candidates: Candidates, capacities: np.ndarray, sources: Iterable[int], pairs: Iterable[Pair]
) -> Iterator[Cut]:
    """Yield sets without a source that are entered by less arc capacity than their terminal needs.

    The pairs come by falling need. If there is such a set, at least one is found. As in Hao and Orlin,
    "A faster algorithm for finding the minimum cut in a directed graph", each terminal becomes a source
    after its turn and the flow is kept, so most searches end after a few steps.
    """
    used = np.flatnonzero(capacities.reshape(-1, 2).max(axis=1) > _NOISE)
    room = capacities.reshape(-1, 2)[used].ravel().tolist()
    tails = candidates.ends[used].ravel().tolist()
    entering: list[list[tuple[int, int]]] = [[] for _ in range(candidates.size)]
    for arc, tail in enumerate(tails):
        entering[tails[arc ^ 1]].append((arc, tail))
    supplied = set(sources)
    for pair in pairs:
        missing = float(pair.paths)
        while missing > tolerance.LP:
            candidates.run.check()
            onward, vertex = _search_back(entering, room, pair.terminal, supplied)
            if vertex is None:
                yield Cut(pair, list(onward))
                break
            path = []
            while vertex != pair.terminal:
                path.append(onward[vertex])
                vertex = tails[path[-1] ^ 1]
            amount = min(missing, *[room[arc] for arc in path])
            for arc in path:
                room[arc] -= amount
                room[arc ^ 1] += amount
            missing -= amount
        supplied.add(pair.terminal)


def _search_back(
    entering: list[list[tuple[int, int]]], room: list[float], sink: int, sources: set[int]
) -> tuple[dict[int, int], int | None]:
    """Return the next arc towards the sink from each vertex reached, and the nearest source."""
    onward = {sink: -1}
    queue = [sink]
    for vertex in queue:
        for arc, tail in entering[vertex]:
            if tail not in onward and room[arc] > _NOISE:
                onward[tail] = arc
                if tail in sources:
                    return onward, tail
                queue.append(tail)
    return onward, None

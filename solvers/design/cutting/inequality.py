"""An inequality on the core shares (see `Relaxation`), and those that rule out dead ends."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from boundwalk.solvers.arithmetic import tolerance
from boundwalk.solvers.design.cutting.candidates import Candidates

# A parity cut is violated only if the inequalities that it sums have less than 1 to spare in all.
MOST_SLACK = 0.95


class Inequality(NamedTuple):
    """The core shares of `edges`, times their whole `weights`, sum to at least `least`."""

    edges: np.ndarray
    weights: np.ndarray
    least: int

    def total(self, shares: np.ndarray) -> float:
        return float(self.weights @ shares[self.edges])


def dead_end_inequalities(
    candidates: Candidates, shares: np.ndarray, exempt: Sequence[int]
) -> dict[int, Inequality]:
    """The core has no dead end, so no edge at a vertex has a larger share than all the others together.

    Return that inequality for each vertex in the core where it is tight or violated.
    """
    at_head = shares.repeat(2)
    largest = np.zeros(candidates.size)
    np.maximum.at(largest, candidates.heads, at_head)
    spare = np.bincount(candidates.heads, at_head, candidates.size) - 2 * largest
    found = {}
    for vertex in np.flatnonzero(
        (largest > tolerance.LP) & (spare < tolerance.LP) & ~candidates.mask(exempt)
    ):
        edges = np.array(candidates.entering[vertex]) // 2
        weights = np.ones(len(edges), dtype=int)
        weights[shares[edges].argmax()] = -1
        found[int(vertex)] = Inequality(edges, weights, 0)
    return found

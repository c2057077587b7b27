"""Inequalities on the core shares (see `Relaxation`) that hold because edges are bought whole.

They matter most for k = 3, where half edges meet the cuts far more cheaply than whole ones.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ... import tolerance
from .candidates import Candidates

_MOST_CUTS = 20
# Making a sum's weights even adds slack to it. With a slack of 1, the rounded cut is not violated at all.
_MOST_SLACK = 0.9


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


def parity_cuts(candidates: Candidates, shares: np.ndarray, tight: Sequence[Inequality]) -> list[Inequality]:
    """Sum tight inequalities so that the right side is odd, then halve the sum and round it up.

    Koster, Zymolka and Kutschka, "Algorithms to separate {0, 1/2}-Chvátal-Gomory cuts". A heuristic.
    """
    high = shares > 0.5
    cuts = []
    for members in dict.fromkeys(_odd_sums(candidates, shares, tight)):
        candidates.run.check()
        weights, least = np.zeros(len(shares), dtype=int), 0
        for member in _bits(members):
            weights[tight[member].edges] += tight[member].weights
            least += tight[member].least
        # An odd weight is made even by adding x ≥ 0 or −x ≥ −1, whichever is nearer to tight.
        odd = weights % 2 == 1
        least -= int((odd & high).sum())
        weights = (weights + odd * np.where(high, -1, 1)) // 2
        edges = np.flatnonzero(weights)
        cuts.append(Inequality(edges, weights[edges], (least + 1) // 2))
    cuts.sort(key=lambda cut: (cut.total(shares) - cut.least) / np.sqrt(1 + cut.weights @ cut.weights))
    return cuts[:_MOST_CUTS]


def _odd_sums(candidates: Candidates, shares: np.ndarray, tight: Sequence[Inequality]) -> Iterator[int]:
    """Eliminate the fractional edges modulo 2, and yield each violated sum as a bit set of `tight`.

    A row's bit 0 is the parity of its right side, and its other bits are the edges of odd weight.
    """
    distance = np.minimum(shares, 1 - shares)
    fractional = np.flatnonzero(distance > tolerance.LP)
    fractional = fractional[np.argsort(-distance[fractional], kind="stable")]
    slack = [0.0, *distance[fractional].tolist()]
    flips = (shares > 0.5).astype(int).tolist()
    for place, edge in enumerate(fractional.tolist(), start=1):
        flips[edge] |= 1 << place
    rows = [row.least % 2 for row in tight]
    for position, row in enumerate(tight):
        for edge in row.edges[row.weights % 2 == 1].tolist():
            rows[position] ^= flips[edge]
    members = [1 << position for position in range(len(rows))]
    unused = set(range(len(rows)))
    changed = list(range(len(rows)))
    for place in range(1, len(slack) + 1):
        candidates.run.check()
        yield from (members[position] for position in changed if _is_violated(rows[position], slack))
        bit = 1 << place
        holders = [position for position, row in enumerate(rows) if row & bit]
        pivot = min(unused.intersection(holders), default=None)
        changed = []
        if pivot is not None:
            unused.remove(pivot)
            changed = [position for position in holders if position != pivot]
            for position in changed:
                rows[position] ^= rows[pivot]
                members[position] ^= members[pivot]


def _is_violated(row: int, slack: list[float]) -> bool:
    if not row & 1:
        return False
    total = 0.0
    for place in _bits(row):
        total += slack[place]
        if total >= _MOST_SLACK:
            return False
    return True


def _bits(number: int) -> Iterator[int]:
    while number:
        lowest = number & -number
        yield lowest.bit_length() - 1
        number ^= lowest

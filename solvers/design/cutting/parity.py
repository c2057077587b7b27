"""Inequalities on the core shares (see `Relaxation`) that hold because edges are bought whole.

They matter most for k = 3, where half edges meet the cuts far more cheaply than whole ones. Most of that gap
is closed only by sums that include earlier parity cuts.
"""

from collections.abc import Iterator, Sequence

import numpy as np
from scipy import sparse

from boundwalk.solvers.arithmetic import tolerance
from boundwalk.solvers.arithmetic.bits import as_flags, row_sets
from boundwalk.solvers.design.cutting.candidates import Candidates
from boundwalk.solvers.design.cutting.inequality import MOST_SLACK, Inequality

_MOST_CUTS = 40
_MOST_SUMS = 200
# The sums are held as a dense table, so a large network gets fewer of them.
_MOST_ENTRIES = 4_000_000
_TERMS_BETWEEN_CHECKS = 64
# A term's length counts so little beside its slack that it only breaks ties.
_LENGTH_WEIGHT = 1e-4
# Of two cuts whose angle has a larger cosine than this, the weaker adds little.
_PARALLEL = 0.9
# Sums of sums can grow without end, and large weights make the LP imprecise.
_MOST_WEIGHT = 100
# On the edges that are not yet in the LP, the weights only have to stay far from overflowing.
_MOST_WAITING_WEIGHT = 1_000_000
_LEAST_DEPTH = 1e-4


def parity_cuts(
    candidates: Candidates, shares: np.ndarray, known: Sequence[Inequality], active: np.ndarray, orders: int
) -> list[Inequality]:
    """Sum nearly tight inequalities so that the right side is odd, then halve the sum and round it up.

    The cuts are compared on the `active` edges, which must include those with a share, and the deepest comes
    first. The search is a heuristic that takes the inequalities in so many different `orders`, after
    Koster, Zymolka and Kutschka, "Algorithms to separate {0, 1/2}-Chvátal-Gomory cuts".
    """
    if not known:
        return []
    entries = np.concatenate([row.weights for row in known]), np.concatenate([row.edges for row in known])
    starts = np.cumsum([0, *(len(row.edges) for row in known)])
    rows = sparse.csr_array((*entries, starts), shape=(len(known), len(shares)))
    least = np.array([row.least for row in known])
    seen, seen_shares = rows[:, active], shares[active]
    sums = _odd_sums(candidates, seen, least, seen_shares, orders)[: 1 + _MOST_ENTRIES // len(seen_shares)]
    if not sums.shape[0]:
        return []
    weights, needs = _halved(sums @ seen, sums @ least, seen_shares)
    sums = sums[_deepest(weights, needs, seen_shares)[: 1 + _MOST_ENTRIES // len(shares)]]
    candidates.run.check()
    weights, needs = _halved(sums @ rows, sums @ least, shares)
    return [
        Inequality(edges := np.flatnonzero(row), row[edges], need)
        for row, need in zip(weights, needs.tolist(), strict=True)
        if abs(row).max() <= _MOST_WAITING_WEIGHT
    ]


def _halved(sums: sparse.csr_array, least: np.ndarray, shares: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Make each odd weight even by adding x ≥ 0 or −x ≥ −1, whichever is nearer to tight. Then halve."""
    weights, high = sums.toarray(), shares > 0.5
    least = least - (weights[:, high] & 1).sum(axis=1)
    # Adding x ≥ 0 lifts an odd weight, so its half rounds up. Adding −x ≥ −1 lowers it, so that rounds down.
    halved_weights = np.where(high, weights, weights + 1) // 2
    # The left side of a network is now a whole number, so the right side may be rounded up.
    return halved_weights, (least + 1) // 2


def _deepest(weights: np.ndarray, needs: np.ndarray, shares: np.ndarray) -> list[int]:
    """Choose the cuts that lie farthest from the shares, but no two that are nearly parallel."""
    rows = weights.astype(float)
    lengths = np.sqrt(1 + np.einsum("ij,ij->i", rows, rows))
    depths = (needs - rows @ shares) / lengths * (abs(weights).max(axis=1) <= _MOST_WEIGHT)
    rows /= lengths[:, None]
    chosen: list[int] = []
    while len(chosen) < _MOST_CUTS and depths.max() > _LEAST_DEPTH:
        chosen.append(int(depths.argmax()))
        depths[rows @ rows[chosen[-1]] > _PARALLEL] = depths[chosen[-1]] = 0
    return chosen


def _odd_sums(
    candidates: Candidates, rows: sparse.csr_array, least: np.ndarray, shares: np.ndarray, orders: int
) -> sparse.csr_array:
    """Return sums whose rounding is violated, as a table of 0 and 1 with a column for each of the `rows`.

    A sum has an odd right side and even weights on the fractional edges. Its terms are rows, and the
    bounds of those edges. Short sums with little slack come first.
    """
    distance = np.minimum(shares, 1 - shares)
    fractional = np.flatnonzero(distance > tolerance.LP)
    terms = _modulo_two(rows[:, fractional], least + rows @ (shares > 0.5))
    slack = np.append(np.maximum(rows @ shares - least, 0), distance[fractional])
    lengths = np.append(np.diff(rows.indptr), np.zeros(len(fractional))) / len(shares)
    random = np.random.default_rng(0)
    found: dict[int, None] = {}
    for attempt in range(orders):
        # Tight terms come first, and among them the short ones. Later attempts shuffle that order a little.
        noise = 1 + 2 * random.random((2, len(slack))) * (attempt > 0)
        order = np.argsort(slack * noise[0] + _LENGTH_WEIGHT * lengths * noise[1], kind="stable")
        found |= dict.fromkeys(_eliminate(candidates, terms, order[slack[order] < MOST_SLACK].tolist()))
    table = np.array([as_flags(each, len(slack)) for each in found], dtype=bool).reshape(-1, len(slack))
    table = table[table @ slack < MOST_SLACK]
    best = np.argsort(table @ lengths / (1 - table @ slack) ** 2, kind="stable")
    return sparse.csr_array(table[best[:_MOST_SUMS], : len(least)], dtype=int)


def _modulo_two(rows: sparse.csr_array, sides: np.ndarray) -> list[int]:
    """Return each row, then each column's bound, as a bit set: bit 0 for an odd side, then odd weights."""
    odd = np.column_stack([(sides & 1).astype(np.int8), rows.astype(np.int8).toarray() & 1])
    return [*row_sets(odd), *(2 << column for column in range(rows.shape[1]))]


def _eliminate(candidates: Candidates, terms: list[int], order: list[int]) -> Iterator[int]:
    """By Gaussian elimination, yield bit sets of terms whose sum modulo 2 has only bit 0."""
    pivots: dict[int, tuple[int, int]] = {}
    for turn, position in enumerate(order):
        if turn % _TERMS_BETWEEN_CHECKS == 0:
            candidates.run.check()
        total, summed = terms[position], 1 << position
        while pivot := pivots.get(total.bit_length()):
            total, summed = total ^ pivot[0], summed ^ pivot[1]
        if total > 1:
            pivots[total.bit_length()] = total, summed
        elif total:
            yield summed

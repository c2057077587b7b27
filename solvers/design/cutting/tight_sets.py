"""Finds the cuts that a fractional core meets with little to spare. Parity cuts are made from them."""

import numpy as np

from boundwalk.solvers.arithmetic import tolerance
from boundwalk.solvers.design.cutting.candidates import Candidates
from boundwalk.solvers.design.cutting.inequality import MOST_SLACK, Inequality

_MOST_SETS = 100
# A step of growth costs the square of the number of vertices, so a large core gets only small sets.
_MOST_WORK = 3_000_000


def tight_set_cuts(candidates: Candidates, shares: np.ndarray) -> list[Inequality]:
    """Grow a set from every vertex of the core, and return the tightest of the cuts met on the way."""
    used = np.flatnonzero(shares > tolerance.LP)
    core, ends = np.unique(candidates.ends[used].ravel(), return_inverse=True)
    steps = min(len(core) - 2, _MOST_WORK // max(1, len(core)) ** 2)
    if steps < 2:
        return []
    between = np.zeros((len(core), len(core)))
    np.add.at(between, (ends[::2], ends[1::2]), shares[used])
    members, across = _grow(between + between.T, steps)
    needs = _needs(_levels(candidates)[core], members)
    slack = (across - needs).round(6)
    # The cuts around single vertices are in the LP already.
    sizes, seeds = np.nonzero((needs > 0) & (slack < MOST_SLACK) & (np.arange(steps) > 0)[:, None])
    # A set is known by the sum of a random number for each member, or by that of its complement if less.
    numbers = np.random.default_rng(0).integers(2**40, size=len(core))
    sums = numbers[members].cumsum(axis=0)[sizes, seeds]
    distinct = np.unique(np.minimum(sums, numbers.sum() - sums), return_index=True)[1]
    cuts = []
    for found in distinct[np.lexsort((distinct, slack[sizes, seeds][distinct]))][:_MOST_SETS]:
        size, seed = sizes[found], seeds[found]
        inside = np.zeros(candidates.size, dtype=bool)
        inside[core[members[: size + 1, seed]]] = True
        edges = np.flatnonzero(inside[candidates.ends[:, 0]] != inside[candidates.ends[:, 1]])
        cuts.append(Inequality(edges, np.ones(len(edges), dtype=int), int(needs[size, seed])))
    return cuts


def _grow(between: np.ndarray, steps: int) -> tuple[np.ndarray, np.ndarray]:
    """Let each set take in turn the vertex that adds least to its cut.

    Return the vertex taken and the share across the cut, with a row for each step and a column for each set.
    """
    sets, degrees = np.arange(len(between)), between.sum(axis=1)
    members, added = np.empty((steps, len(sets)), dtype=int), np.empty((steps, len(sets)))
    rise, savings, taken = np.tile(degrees, (len(sets), 1)), 2 * between, sets
    np.fill_diagonal(savings, -np.inf)
    for step in range(steps):
        members[step], added[step] = taken, rise[sets, taken]
        rise -= savings[taken]
        taken = rise.argmin(axis=1)
    return members, added.cumsum(axis=0)


def _levels(candidates: Candidates) -> np.ndarray:
    """Return the paths that each vertex needs within the core."""
    demands, levels = candidates.demands, np.zeros(candidates.size, dtype=int)
    levels[candidates.terminals()] = [demands.most_paths, *(pair.paths for pair in demands.pairs)]
    return np.where(levels > 1, levels, 0)


def _needs(levels: np.ndarray, members: np.ndarray) -> np.ndarray:
    """Return each set's need: the highest level that is reached both inside and outside it."""
    needs = np.zeros(members.shape, dtype=int)
    for level in np.unique(levels[levels > 0]):
        inside = (levels >= level)[members].cumsum(axis=0)
        needs[(inside > 0) & (inside < (levels >= level).sum())] = level
    return needs

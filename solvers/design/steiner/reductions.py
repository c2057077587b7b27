"""Tests that rule edges out of the cheapest Steiner tree. Each returns a mask of the candidates.

See Duin and Volgenant, "Reduction tests for the Steiner problem in graphs", and Polzin and Vahdati
Daneshmand, "Improved algorithms for the Steiner problem in networks".
"""

import numpy as np
from scipy.sparse import csgraph, csr_array

from boundwalk.solvers.algorithms.spanning import first_of_each_pair, spanning_forest
from boundwalk.solvers.arithmetic import tolerance
from boundwalk.solvers.design.cutting.candidates import Candidates
from boundwalk.solvers.design.steiner.ascent import DirectedAscent
from boundwalk.solvers.design.steiner.trees import dead_ends


def costlier_parallel_edges(candidates: Candidates) -> np.ndarray:
    """Of parallel edges, a tree needs only the cheapest."""
    costlier = np.ones(len(candidates), dtype=bool)
    costlier[first_of_each_pair(candidates.ends, candidates.size)] = False
    return costlier


def dangling_edges(candidates: Candidates) -> np.ndarray:
    """An edge goes if it leads only to vertices that are not terminals, and ends there."""
    return dead_ends(candidates, np.arange(len(candidates)))


def long_edges(candidates: Candidates) -> np.ndarray:
    """The bottleneck Steiner distance test.

    An edge goes if a walk joins its ends in which every stretch between terminals is cheaper than the edge.
    Taking the edge out of a tree splits it in two, and one of those stretches joins the halves for less.
    """
    costs = candidates.perturbed_costs()
    graph = _arc_matrix(candidates, costs.repeat(2))
    reach, _, nearest = csgraph.dijkstra(
        graph, indices=candidates.terminals(), min_only=True, return_predecessors=True
    )
    candidates.run.check()
    reach, bases = reach[candidates.ends], nearest[candidates.ends].clip(0).astype(np.intp)
    limits = tolerance.narrow(costs)
    linked = np.zeros(len(candidates), dtype=bool)
    group, start = np.arange(candidates.size), 0
    for length, first, second in _terminal_forest(bases, reach.sum(axis=1) + costs, group.size):
        candidates.run.check()
        stop = int(limits.searchsorted(length, side="right"))
        if stop > start:
            linked[start:stop] = group[bases[start:stop, 0]] == group[bases[start:stop, 1]]
            start = stop
        group[group == group[first]] = group[second]
    linked[start:] = group[bases[start:, 0]] == group[bases[start:, 1]]
    return linked & (reach.max(axis=1) < limits)


def _terminal_forest(bases: np.ndarray, lengths: np.ndarray, size: int) -> list[tuple[float, int, int]]:
    """Return the cheapest spanning forest of the paths between neighbouring terminals, shortest first."""
    order = np.flatnonzero(bases[:, 0] != bases[:, 1])
    order = order[np.argsort(lengths[order], kind="stable")]
    forest = order[spanning_forest(bases[order], size)]
    return list(zip(lengths[forest].tolist(), *bases[forest].T.tolist(), strict=True))


def priced_out(candidates: Candidates, ascent: DirectedAscent) -> np.ndarray:
    """The reduced-cost test: an edge goes if no tree with either of its arcs can beat the incumbent.

    Such a tree costs at least the bound, plus the reduced cost of a path from the root through the arc to
    a terminal.
    """
    reduced = np.array(ascent.reduced)
    leaves = [moat.terminal for moat in ascent.moats]
    from_root = csgraph.dijkstra(_arc_matrix(candidates, reduced), indices=ascent.root)
    candidates.run.check()
    backwards = _arc_matrix(candidates, reduced.reshape(-1, 2)[:, ::-1].ravel())
    to_leaf = csgraph.dijkstra(backwards, indices=leaves, min_only=True)
    least = ascent.value + from_root[candidates.tails] + reduced + to_leaf[candidates.heads]
    hopeless = (least >= candidates.cutoff()) | (candidates.heads == ascent.root)
    return hopeless[0::2] & hopeless[1::2]


def _arc_matrix(candidates: Candidates, lengths: np.ndarray) -> csr_array:
    """Parallel edges must be gone, or their lengths would add up."""
    return csr_array((lengths, (candidates.tails, candidates.heads)), shape=(candidates.size,) * 2)

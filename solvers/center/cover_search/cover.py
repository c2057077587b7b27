"""Decides whether so many sites can reach all of some clients, which is a set cover problem."""

from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from boundwalk.solvers.arithmetic import tolerance
from boundwalk.solvers.center.cover_search.reductions import Core, clients_apart
from boundwalk.solvers.center.cover_search.swaps import swap_towards_cover
from boundwalk.solvers.center.model import Reason
from boundwalk.solvers.center.result import CenterRun
from boundwalk.solvers.programs.covering import covering_program, rounded_up
from boundwalk.solvers.programs.highs import LinearProgram

_QUICK_SWAPS = 30
_ENTRIES_PER_SWAP = 200
# What one unit of effort allows. The tree search's work is its nodes times the size of its LP.
_SWAPS = 300
_LP_ENTRIES = 30_000
_TREE_WORK = 400_000


class Cover(NamedTuple):
    sites: np.ndarray


class NoCover(NamedTuple):
    """The `rows` alone need too many sites."""

    reason: Reason
    rows: np.ndarray


class CoverFinder:
    """Solves the covers of one search.

    Each method takes a table `reach`, with a row for each client and at least one site in each row. It looks
    for a cover with no more sites than `start`, and returns None if its `effort` does not decide that.
    """

    def __init__(self, run: CenterRun) -> None:
        self.run = run
        self.effort = 1
        self._random = np.random.default_rng(0)

    def try_swaps(self, reach: csr_array, start: np.ndarray) -> Cover | None:
        """Swap sites for about as long as it would take to reduce the problem."""
        steps = _QUICK_SWAPS + len(start) // 2 + self.effort * _reduction_work(reach) // _ENTRIES_PER_SWAP
        return self._swap(reach, start, steps)

    def decide(self, reach: csr_array, core: Core, start: np.ndarray) -> Cover | NoCover | None:
        """Solve a problem by way of its core."""
        budget = len(start) - len(core.taken)
        apart = core.clients[clients_apart(core.reach)]
        if len(apart) > budget:
            return NoCover("apart", np.append(core.lonely, apart)[: len(start) + 1])
        if len(core.sites) <= budget:
            return Cover(np.append(core.taken, core.sites))
        outcome = self._solve_core(core.reach, _similar_sites(core, reach[core.clients][:, start], budget))
        if isinstance(outcome, Cover):
            return Cover(np.append(core.taken, core.sites[outcome.sites]))
        return outcome and NoCover(outcome.reason, np.append(core.lonely, core.clients[outcome.rows]))

    def _swap(self, reach: csr_array, start: np.ndarray, steps: int) -> Cover | None:
        sites = swap_towards_cover(reach, start, steps, self._random, self.run)
        return None if sites is None else Cover(sites)

    def _solve_core(self, reach: np.ndarray, start: np.ndarray) -> Cover | NoCover | None:
        """Try the LP's bound, then swaps, then a tree search."""
        steps = self.effort * _SWAPS
        if np.count_nonzero(reach) > self.effort * _LP_ENTRIES:
            return self._swap(csr_array(reach), start, steps)
        program = covering_program(self.run, reach.T)
        root = program.solve()
        assert root is not None
        if rounded_up(root.bound) > len(start):
            return NoCover("uncoverable", np.flatnonzero(root.duals))
        return self._swap(csr_array(reach), start, steps) or self._search_tree(program, reach, len(start))

    def _search_tree(self, program: LinearProgram, reach: np.ndarray, budget: int) -> Cover | NoCover | None:
        """Branch depth first on the site with the largest share in the LP."""
        stack = [(np.zeros(reach.shape[1], dtype=bool), np.ones(reach.shape[1], dtype=bool))]
        for _ in range(self.effort * _TREE_WORK // (np.count_nonzero(reach) + len(reach) ** 2)):
            opened, allowed = stack.pop()
            self.run.nodes += 1
            program.set_bounds(opened, allowed)
            optimum = program.solve()
            if optimum is not None and rounded_up(optimum.bound) <= budget:
                largest = np.argsort(-optimum.values, kind="stable")[:budget]
                if reach[:, largest].any(axis=1).all():
                    return Cover(largest)
                # A site whose reduced cost would take the bound past the budget stays closed.
                allowed = opened | allowed & (optimum.bound + optimum.reduced_costs <= budget + tolerance.LP)
                if (free := allowed & ~opened).any():
                    branch = np.arange(len(free)) == np.where(free, optimum.values, -1).argmax()
                    stack += [(opened, allowed & ~branch), (opened | branch, allowed)]
            if not stack:
                return NoCover("uncoverable", np.arange(len(reach)))
        return None


def _reduction_work(reach: csr_array) -> int:
    """Count a table's entries, and a little for its empty cells, which the reductions also pass over."""
    return int(reach.nnz + reach.shape[0] * reach.shape[1] // 50)


def filled_up(sites: np.ndarray, spare: np.ndarray, size: int) -> np.ndarray:
    """Return `size` distinct sites: the first of `sites`, and then of `spare`."""
    both = np.concatenate([sites, spare[: size + len(sites)]])
    return both[np.sort(np.unique(both, return_index=True)[1])][:size]


def _similar_sites(core: Core, reached: csr_array, size: int) -> np.ndarray:
    """Return sites of the core to stand in for others, given as columns of the clients they reach."""
    overlap = (csr_array(reached.T, dtype=np.int32) @ csr_array(core.reach, dtype=np.int32)).toarray()
    most_useful = np.argsort(-overlap.max(axis=1), kind="stable")
    return filled_up(overlap.argmax(axis=1)[most_useful], np.arange(len(core.sites)), size)

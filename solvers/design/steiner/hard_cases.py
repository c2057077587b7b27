"""What branch and cut adds for a Steiner tree that presolve and a few linear programmes do not settle.

Every budget here counts work and not seconds, so that a run takes the same steps on any machine.
"""

import math
from typing import Protocol

import numpy as np

from boundwalk.solvers.design.cutting.candidates import Candidates
from boundwalk.solvers.design.steiner.ascent import DirectedAscent
from boundwalk.solvers.design.steiner.graph import SteinerGraph
from boundwalk.solvers.design.steiner.local_search import ForkSearch
from boundwalk.solvers.design.steiner.subset_bounds import SubsetBounds
from boundwalk.solvers.design.steiner.subsets import SubsetPass
from boundwalk.solvers.design.steiner.trees import grow_tree

# The LP goes first until its solves have had this many edges in all, unless it has too many for a few solves.
_LP_WORK = 12_000
_FEW_SOLVES = 6
# The local search's work and patience: at first, after a narrow pass, and after a wide one has failed.
_SHORT_SEARCH = 60_000_000, 20
_LONG_SEARCH = 300_000_000, 500
_LAST_SEARCH = 1_500_000_000, 2_000
_NARROW, _WIDE = 1 << 11, 1 << 19
_PASS_WORK = 200_000_000
# With the bounds this far apart, no proof is near, and a cheaper tree is the better use of time.
_WIDE_GAP = 1.01


class HardCaseObserver(Protocol):
    def forks_moved(self) -> None: ...
    def fork_search_ended(self, search: ForkSearch) -> None: ...
    def subsets_joined(self, subsets: SubsetPass) -> None: ...
    def subset_tree_built(self) -> None: ...
    def subset_pass_ended(self, subsets: SubsetPass) -> None: ...


class HardCase:
    """Local search, and with few terminals the dynamic programme over their subsets. It runs at most once."""

    def __init__(self, candidates: Candidates, ascent: DirectedAscent, observer: HardCaseObserver) -> None:
        self._candidates, self._ascent, self._observer = candidates, ascent, observer
        self._run = candidates.run
        self._lp_work_left: float = _LP_WORK

    @property
    def goes_first(self) -> bool:
        return len(self._candidates) * _FEW_SOLVES > _LP_WORK

    def lp_solved(self) -> None:
        """Count a solve of the LP, and step in if the LP has had its chance."""
        self._lp_work_left -= len(self._candidates)
        if self._lp_work_left < 0:
            self.attack()

    def attack(self) -> None:
        run, candidates = self._run, self._candidates
        self._lp_work_left = math.inf
        graph = SteinerGraph(candidates)
        start = grow_tree(candidates, self._ascent.root, candidates.costs.repeat(2))
        if start is None:
            return
        search = ForkSearch(graph, start) if ForkSearch.fits(graph) else None
        _move_forks(search, self._observer, *_SHORT_SEARCH)
        if run.proved or not SubsetBounds.fits(graph):
            return
        bounds = SubsetBounds(graph, self._ascent)
        self._join_subsets(SubsetPass(graph, bounds, _NARROW, _PASS_WORK), exact=False)
        # The wide pass grows exponentially with the gap, so the best tree is worth a longer search first.
        if not run.proved:
            _move_forks(search, self._observer, *_LONG_SEARCH)
        if not run.proved:
            self._join_subsets(SubsetPass(graph, bounds, _WIDE, _PASS_WORK), exact=True)
        if run.upper > _WIDE_GAP * run.lower and not run.proved:
            _move_forks(search, self._observer, *_LAST_SEARCH)

    def _join_subsets(self, subsets: SubsetPass, *, exact: bool) -> None:
        """Run a pass. If it is meant to be `exact`, give it up as soon as it has to drop a partial tree."""
        run, candidates = self._run, self._candidates
        for _ in subsets.steps():
            if run.tracing:
                self._observer.subsets_joined(subsets)
            if exact and subsets.floor < candidates.cutoff():
                break
        if subsets.finished:
            if _offer(candidates, subsets.tree()) and run.keeps_milestones:
                self._observer.subset_tree_built()
            proved = subsets.floor >= candidates.cutoff()
            run.raise_lower(run.upper if proved else candidates.bound(subsets.floor))
        if run.keeps_milestones:
            self._observer.subset_pass_ended(subsets)


def search_briefly(candidates: Candidates, observer: HardCaseObserver) -> None:
    """Improve on the first tree of a network so large that time may run out during an ascent."""
    graph = SteinerGraph(candidates)
    if ForkSearch.fits(graph):
        start = grow_tree(candidates, candidates.terminals()[0], candidates.costs.repeat(2))
        if start is not None:
            _move_forks(ForkSearch(graph, start), observer, *_SHORT_SEARCH)


def _move_forks(search: ForkSearch | None, observer: HardCaseObserver, most_work: int, patience: int) -> None:
    if search is None:
        return
    run = search.candidates.run
    for tree in search.improve(most_work, patience):
        if _offer(search.candidates, tree) and run.keeps_milestones:
            observer.forks_moved()
        if run.proved:
            return
    if run.tracing:
        observer.fork_search_ended(search)


def _offer(candidates: Candidates, tree: np.ndarray | None) -> bool:
    return tree is not None and candidates.offer(candidates.edges[tree].tolist())

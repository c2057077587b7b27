"""Branch and cut with a variable for each worker only, and the inequalities of Theorem 2 as its cuts."""

from collections.abc import Sequence
from functools import cached_property
from typing import Literal, Protocol

import numpy as np

from boundwalk.solvers.algorithms.search import Node, Search
from boundwalk.solvers.arithmetic import tolerance
from boundwalk.solvers.arithmetic.bits import as_flags, from_flags, set_of
from boundwalk.solvers.assignment.bounds import BoundsObserver, raise_counting_bounds
from boundwalk.solvers.assignment.decisions import IdleSet, NodeDecisions, match_forced
from boundwalk.solvers.assignment.hall_cuts.greedy import drop_redundant_workers, greedy_roster
from boundwalk.solvers.assignment.hall_cuts.inequalities import Inequalities
from boundwalk.solvers.assignment.hall_cuts.swaps import SwapSearch
from boundwalk.solvers.assignment.result import AssignmentRun
from boundwalk.solvers.assignment.roster import Roster
from boundwalk.solvers.assignment.staff import Staff
from boundwalk.solvers.assignment.violation import ViolatingSet, small_violation, violations
from boundwalk.solvers.programs.covering import covering_program, rounded_up
from boundwalk.solvers.programs.highs import LinearProgram, Optimum

# What proposed a team: the greedy start, an LP whose shares are all whole, or the swap search.
TeamSource = Literal["greedy", "team", "swaps"]

_CUTS_PER_TEST = 5
_CUTS_PER_ROUND = 30
_ROOT_ROUNDS = 10
_TASKS_PER_ROOT_SWAP = 5
# A long search suggests that the incumbent is poor, so the swap search gets more turns as the tree grows.
_NODES_PER_EXTRA_SWAP = 200
_MOST_SWAPS_PER_NODE = 5
# With the bounds this far apart, no proof is near. The swaps then get turns in step with the size of the LP.
_WIDE_GAP = 3
_SKILLS_PER_SWAP = 125
_MOST_SWAPS_IN_WIDE_GAP = 40
# A task whose workers' shares sum to more than this does not affect which worker is branched on.
_LOOSELY_COVERED = 1.5


class HallCutsObserver(BoundsObserver, Protocol):
    def search_started(self, search: Search[NodeDecisions]) -> None: ...
    def essential_workers_fixed(self, forced: int) -> None: ...
    def incumbent_found(
        self, roster: Roster, source: TeamSource, node: Node[NodeDecisions] | None
    ) -> None: ...
    def lp_solved(self, node: Node[NodeDecisions], optimum: Optimum, again: bool) -> None: ...
    def cuts_added(
        self, inequalities: Inequalities, cuts: list[int], shares: np.ndarray, source: TeamSource | None
    ) -> None: ...
    def node_pruned_before_lp(self, node: Node[NodeDecisions]) -> None: ...
    def node_pruned(self, node: Node[NodeDecisions]) -> None: ...
    def node_infeasible(self, node: Node[NodeDecisions]) -> None: ...
    def branched(self, node: Node[NodeDecisions], worker: int, shares: np.ndarray, fixed: int) -> None: ...


def hall_cuts(
    staff: Staff, run: AssignmentRun, observer: HallCutsObserver, forced: Sequence[int]
) -> ViolatingSet | IdleSet | None:
    """Choose the team by branch and cut, and leave the tasks to a maximum flow, which finds the cuts.

    Exact, and exponential in the number of workers at worst. The cuts are Theorem 2 of Mukhin and
    Chernyshova, "A distribution problem with a discontinuous objective function".
    """
    forced_matching = match_forced(staff, forced)
    if isinstance(forced_matching, IdleSet):
        return forced_matching
    inequalities = Inequalities(staff, set_of(forced))
    roster = greedy_roster(staff, run, inequalities.essential_set)
    if roster.waiting:
        return ViolatingSet.of(staff, small_violation(roster, run))
    _BranchAndCut(inequalities, roster, forced_matching, run, observer).solve()
    return None


class _BranchAndCut:
    def __init__(
        self,
        inequalities: Inequalities,
        roster: Roster,
        forced_matching: dict[int, int],
        run: AssignmentRun,
        observer: HallCutsObserver,
    ) -> None:
        self.inequalities, self.roster, self.forced_matching = inequalities, roster, forced_matching
        self.staff, self.run, self.observer = roster.staff, run, observer
        self.search: Search[NodeDecisions] = Search(run, "best-first")
        self.swaps: SwapSearch | None = None
        self.sets_in_program = 0
        self.skills = int(np.count_nonzero(self.staff.can_do))

    @cached_property
    def program(self) -> LinearProgram:
        return covering_program(self.run, self.inequalities.cover > 0)

    def solve(self) -> None:
        run = self.run
        if run.tracing:
            self.observer.essential_workers_fixed(set_of(self.forced_matching.values()))
        self._offer_roster("greedy")
        raise_counting_bounds(self.staff, run, self.observer)
        if run.proved:
            return
        if run.keeps_milestones:
            self.observer.search_started(self.search)
        root = NodeDecisions(self.inequalities.essential_set, self.staff.forbidden)
        self.search.push(self.search.node(None, run.lower, root))
        for node in self.search:
            if node.bound < run.upper:
                self._visit(node)
            elif run.tracing:
                self.observer.node_pruned_before_lp(node)

    def _visit(self, node: Node[NodeDecisions]) -> None:
        optimum = self._relax(node)
        if optimum is None:
            return
        self._search_by_swaps(optimum)
        if node.bound < self.run.upper:
            self._branch(node, optimum)
        elif self.run.tracing:
            self.observer.node_pruned(node)

    def _relax(self, node: Node[NodeDecisions]) -> Optimum | None:
        """Solve the node's LP, adding cuts. Return its optimum, or None if the node needs no children."""
        run, inequalities, size = self.run, self.inequalities, len(self.staff.workers)
        allowed = self.staff.available & ~node.state.excluded
        self.program.set_bounds(as_flags(node.state.included, size), as_flags(allowed, size))
        rounds = 0
        while optimum := self._solve_program():
            node.bound = max(node.bound, rounded_up(optimum.bound))
            run.raise_lower(min(node.bound, self.search.least_bound()))
            if run.tracing:
                self.observer.lp_solved(node, optimum, again=rounds > 0)
            if node.bound >= run.upper:
                if run.tracing:
                    self.observer.node_pruned(node)
                return None
            shares, rounds = optimum.values, rounds + 1
            is_team = np.minimum(shares, 1 - shares).max() < tolerance.LP
            cuts = self._test(shares > 0.5, "team", node) if is_team else []
            if node.bound >= run.upper:
                return None
            if is_team or (node.parent is None and rounds <= _ROOT_ROUNDS):
                cuts += inequalities.add(inequalities.separate(shares, _CUTS_PER_ROUND))
            if not cuts:
                return optimum
            if run.tracing:
                self.observer.cuts_added(inequalities, cuts, shares, "team" if is_team else None)
        if run.tracing:
            self.observer.node_infeasible(node)
        return None

    def _solve_program(self) -> Optimum | None:
        """Pass the LP the inequalities that it does not have yet, and solve it."""
        inequalities, start = self.inequalities, self.sets_in_program
        rows = inequalities.coefficients[start:]
        self.program.add_rows(
            [row.nonzero()[0] for row in rows],
            inequalities.sizes[start:],
            coefficients=[row[row > 0] for row in rows],
        )
        self.sets_in_program = len(inequalities.sets)
        return self.program.solve()

    def _test(
        self, team: np.ndarray, source: TeamSource, node: Node[NodeDecisions] | None = None
    ) -> list[int]:
        """Run the maximum flow for a team. Offer its roster, or add and return the cuts that it violates."""
        self.roster.set_team(from_flags(team))
        if self.roster.repair(self.run):
            self._offer_roster(source, node)
            return []
        return list(self.inequalities.add(list(violations(self.roster, self.run, _CUTS_PER_TEST))))

    def _test_swapped(self, team: np.ndarray) -> None:
        cuts = self._test(team, "swaps")
        if self.run.tracing:
            self.observer.cuts_added(self.inequalities, cuts, team, "swaps")

    def _offer_roster(self, source: TeamSource, node: Node[NodeDecisions] | None = None) -> None:
        """Drop the redundant workers, make sure that every forced worker has a task, and offer the roster."""
        roster = self.roster = drop_redundant_workers(self.roster, self.run, self.inequalities.essential_set)
        if not all(roster.held[worker] for worker in self.forced_matching.values()):
            roster = Roster(self.staff, roster.team)
            for task, worker in self.forced_matching.items():
                roster.give(task, worker)
            roster.repair(self.run)
        if roster.offer(self.run) and self.run.keeps_milestones:
            self.observer.incumbent_found(roster, source, node)

    def _search_by_swaps(self, optimum: Optimum) -> None:
        """Give the swap search some turns. It starts from the workers with the largest shares at the root."""
        if self.swaps is not None:
            self.swaps.advance(self._swaps_per_node())
            return
        team = np.zeros(len(self.staff.workers), dtype=bool)
        priority = optimum.values + self.inequalities.essential + (self.inequalities.room > 0)
        team[np.argsort(-priority, kind="stable")[: int(self.run.upper) - 1]] = True
        self.swaps = SwapSearch(self.inequalities, self.run, team, self._test_swapped)
        self.swaps.advance(len(self.staff.tasks) // _TASKS_PER_ROOT_SWAP)

    def _swaps_per_node(self) -> int:
        run = self.run
        turns = min(1 + run.nodes // _NODES_PER_EXTRA_SWAP, _MOST_SWAPS_PER_NODE)
        if run.upper - run.lower < _WIDE_GAP:
            return turns
        return max(turns, min(self.skills // _SKILLS_PER_SWAP, _MOST_SWAPS_IN_WIDE_GAP))

    def _branch(self, node: Node[NodeDecisions], optimum: Optimum) -> None:
        """Branch on a worker whose share is far from whole, and who can do many barely covered tasks."""
        undecided = node.state.undecided(self.staff)
        shares, cover = optimum.values, self.inequalities.cover
        tightness = np.maximum(0, _LOOSELY_COVERED - optimum.activities[: cover.shape[1]]).astype(np.float32)
        score = shares * (1 - shares) * (cover @ tightness + 0.1)
        worker = int(np.where(as_flags(undecided, len(shares)), score, -1).argmax())
        # Reduced-cost fixing: if a worker's reduced cost exceeds this margin, no team that treats the worker
        # differently from the LP can beat the incumbent.
        margin = self.run.upper * (1 + tolerance.LP) - 1 - optimum.bound
        fixed_in, fixed_out = (
            from_flags(sign * optimum.reduced_costs > margin) & undecided & ~(1 << worker) for sign in (-1, 1)
        )
        if self.run.tracing:
            self.observer.branched(node, worker, shares, fixed_in | fixed_out)
        decisions = NodeDecisions(node.state.included | fixed_in, node.state.excluded | fixed_out)
        for child in (decisions.including(worker), decisions.excluding(worker)):
            self.search.push(self.search.node(node, node.bound, child))

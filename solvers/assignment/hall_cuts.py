"""Branch and cut on the workers alone, with the inequalities of Theorem 2. `hall_story` lists its events."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from .. import tolerance
from ..highs import LinearProgram, Optimum
from ..method import Method, Option
from ..run import Run
from ..search import Node
from .bits import as_flags, from_flags, set_of
from .bounds import covering_program, raise_counting_bounds, tell_special_case, whole
from .decisions import Decisions, WorkerSearch, seat_forced, workers_named
from .greedy import greedy_roster, without_spares
from .hall_story import HallStory
from .inequalities import Inequalities
from .instance import AssignmentInstance
from .roster import Roster
from .staff import Staff
from .swaps import SwapSearch
from .violation import prove_infeasible, small_violation, violations

_CUTS_PER_TEST = 5
_CUTS_PER_ROUND = 30
_ROOT_ROUNDS = 10
_TASKS_PER_ROOT_SWAP = 5
# A long search is a sign of a poor record, so the swaps get more turns.
_NODES_PER_EXTRA_SWAP = 200
_MOST_SWAPS_PER_NODE = 5
# A task whose workers' shares sum to more than this has no say in the choice of a branch.
_LOOSELY_COVERED = 1.5


def hall_cuts(
    instance: AssignmentInstance, run: Run, force: Sequence[Any] = (), forbid: Sequence[Any] = ()
) -> str:
    """Choose the team by branch and cut, and leave the tasks to a maximum flow, which finds the cuts.

    Exact, and exponential in the number of workers at worst. The cuts are Theorem 2 of Mukhin and
    Chernyshova, "A distribution problem with a discontinuous objective function".
    """
    forced, forbidden = workers_named(instance, force, "force"), workers_named(instance, forbid, "forbid")
    for option, workers in (("force", forced), ("forbid", forbidden)):
        if workers:
            run.certificate[option] = [instance.workers[worker] for worker in workers]
    staff = Staff(instance, forbidden)
    seats = seat_forced(staff, run, forced)
    if seats is None:
        return ""
    known = Inequalities(staff, set_of(forced))
    roster = greedy_roster(staff, run, known.kept)
    if roster.waiting:
        prove_infeasible(staff, run, small_violation(roster, run), "greedy")
        return ""
    return _BranchAndCut(known, roster, run, seats).solve()


class _BranchAndCut:
    def __init__(self, known: Inequalities, roster: Roster, run: Run, seats: dict[int, int]) -> None:
        self.known, self.roster, self.run, self.seats = known, roster, run, seats
        self.staff = known.staff
        self.search = WorkerSearch(self.staff, run, "best-first")
        self.story = HallStory(known, self.search, run)
        self.swaps: SwapSearch | None = None
        self.sets_in_program = 0

    @cached_property
    def program(self) -> LinearProgram:
        return covering_program(self.run, self.known.cover > 0)

    def solve(self) -> str:
        run = self.run
        self.story.essential(set_of(self.seats.values()))
        self._keep_if_record("greedy")
        remark = tell_special_case(self.staff, run)
        raise_counting_bounds(self.staff, run)
        if not run.proved:
            root = Decisions(self.known.kept, self.staff.forbidden)
            self.search.push(self.search.node(None, run.lower, root))
            for node in self.search:
                self._visit(node)
        return remark

    def _visit(self, node: Node[Decisions]) -> None:
        if node.bound >= self.run.upper:
            self.story.outrun(node)
            return
        optimum = self._relax(node)
        if optimum is None:
            return
        self._search_by_swaps(optimum)
        if node.bound < self.run.upper:
            self._branch(node, optimum)
        else:
            self.story.pruned(node)

    def _relax(self, node: Node[Decisions]) -> Optimum | None:
        """Solve the node's LP, adding cuts. Return its optimum, or None if that settles the node."""
        size = len(self.staff.workers)
        allowed = self.staff.available & ~node.state.excluded
        self.program.set_bounds(as_flags(node.state.included, size), as_flags(allowed, size))
        rounds = 0
        while optimum := self._solve_program():
            node.bound = max(node.bound, whole(optimum.bound))
            self.run.raise_lower(min(node.bound, self.search.least_bound()))
            self.story.relaxation(node, optimum, again=rounds > 0)
            if node.bound >= self.run.upper:
                self.story.pruned(node)
                return None
            shares, rounds = optimum.values, rounds + 1
            is_team = np.minimum(shares, 1 - shares).max() < tolerance.LP
            cuts = self._test(shares > 0.5, "team", node) if is_team else []
            if node.bound >= self.run.upper:
                return None
            if is_team or (node.parent is None and rounds <= _ROOT_ROUNDS):
                cuts += self.known.add(self.known.overloads(shares, _CUTS_PER_ROUND))
            if not cuts:
                return optimum
            self.story.cuts(cuts, shares, is_team)
        self.story.dead_end(node)
        return None

    def _solve_program(self) -> Optimum | None:
        known, start = self.known, self.sets_in_program
        rows = known.takes[start:]
        columns = [row.nonzero()[0] for row in rows]
        self.program.add_rows(columns, known.needs[start:], coefficients=[row[row > 0] for row in rows])
        self.sets_in_program = len(known.sets)
        return self.program.solve()

    def _test(self, team: np.ndarray, line: str, node: Node[Decisions] | None = None) -> list[int]:
        """Run the maximum flow for a team. Keep its roster, or add and return the cuts that it violates."""
        self.roster.become(from_flags(team))
        if self.roster.repair(self.run):
            self._keep_if_record(line, node)
            return []
        return list(self.known.add(list(violations(self.roster, self.run, _CUTS_PER_TEST))))

    def _test_swapped(self, team: np.ndarray) -> None:
        self.story.cuts(self._test(team, "swaps"), team, is_team=True, swapped=True)

    def _keep_if_record(self, line: str, node: Node[Decisions] | None = None) -> None:
        roster = self.roster = without_spares(self.roster, self.run, self.known.kept)
        if not all(roster.held[worker] for worker in self.seats.values()):
            roster = Roster(self.staff, roster.team)
            for task, worker in self.seats.items():
                roster.give(task, worker)
            roster.repair(self.run)
        if roster.offer(self.run):
            self.story.record(roster, line, node)

    def _search_by_swaps(self, optimum: Optimum) -> None:
        if self.swaps is not None:
            self.swaps.advance(min(1 + self.run.nodes // _NODES_PER_EXTRA_SWAP, _MOST_SWAPS_PER_NODE))
            return
        team = np.zeros(len(self.staff.workers), dtype=bool)
        liking = optimum.values + self.known.essential + (self.known.room > 0)
        team[np.argsort(-liking, kind="stable")[: int(self.run.upper) - 1]] = True
        self.swaps = SwapSearch(self.known, self.run, team, self._test_swapped)
        self.swaps.advance(len(self.staff.tasks) // _TASKS_PER_ROOT_SWAP)

    def _branch(self, node: Node[Decisions], optimum: Optimum) -> None:
        undecided = node.state.undecided(self.staff)
        shares, cover = optimum.values, self.known.cover
        tightness = np.maximum(0, _LOOSELY_COVERED - optimum.activities[: cover.shape[1]]).astype(np.float32)
        score = shares * (1 - shares) * (cover @ tightness + 0.1)
        worker = int(np.where(as_flags(undecided, len(shares)), score, -1).argmax())
        # Changing a worker whose reduced cost passes this margin would leave no gain on the record.
        margin = self.run.upper * (1 + tolerance.LP) - 1 - optimum.bound
        needed, useless = (
            from_flags(sign * optimum.reduced_costs > margin) & undecided & ~(1 << worker) for sign in (-1, 1)
        )
        self.story.branched(node, worker, shares, needed | useless)
        decisions = Decisions(node.state.included | needed, node.state.excluded | useless)
        for child in (decisions.including(worker), decisions.excluding(worker)):
            self.search.push(self.search.node(node, node.bound, child))


METHOD = Method(
    name="hall-cuts",
    title="Branch and cut with Hall sets",
    summary="An LP picks the team, and a flow finds the task sets that it cannot do. Exact and fastest.",
    function=hall_cuts,
    pseudocode={
        "greedy": "record ← the essential workers, and a greedy choice",
        "bounds": "find the lower bounds L1 and L2",
        "relax": "take the node of least bound; solve its LP:",
        "prune": "  if it cannot beat the record: prune it",
        "cut": "  if a task set lacks room: add its cut, re-solve",
        "team": "  if the shares are whole and it fits: a record",
        "swaps": "  try a few swaps for a smaller team",
        "branch": "  branch on a worker with a fractional share",
        "end": "return the record",
    },
    options=(
        Option("force", "Force", (), "Workers, by name, who must each get at least one task."),
        Option("forbid", "Forbid", (), "Workers, by name, who must get no task."),
    ),
)

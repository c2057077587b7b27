"""The steps of branch and cut before its first linear programme."""

import math

import numpy as np

from boundwalk.solvers.design.branch_and_cut.events import ASCENT, REDUCE
from boundwalk.solvers.design.branch_and_cut.hard_case_narration import HardCaseNarrator
from boundwalk.solvers.design.narration import narrate_incumbent
from boundwalk.solvers.design.steiner.ascent import DirectedAscent
from boundwalk.solvers.design.steiner.presolve import Reduction
from boundwalk.solvers.wording import count, listing, number

_REASONS: dict[Reduction, str] = {
    "twins": "a parallel edge costs no more, and a tree needs only one",
    "dead-ends": "that way ends without meeting a terminal",
    "long": "a tree can link the same ends by paths between terminals, none costlier",
}


class PresolveNarrator(HardCaseNarrator):
    def edges_reduced(self, edges: list[int], test: Reduction) -> None:
        self._report_removed(edges, test, "reduce", _REASONS[test])

    def edges_priced_out(self, edges: list[int], ascent: DirectedAscent) -> None:
        reason = (
            f"the bound {number(self._candidates.value(ascent.value))} plus the reduced costs of a path "
            f"that way cannot beat the best so far, {number(self._run.upper)}"
        )
        self._report_removed(edges, "reduced-costs", "ascend", reason)

    def costly_edges_removed(self, edges: list[int]) -> None:
        self._report_removed(edges, "dear", "first", "one such edge alone costs as much as the best so far")

    def shortest_path_tree_built(self) -> None:
        narrate_incumbent(self._run, "first", "Joining the nearest terminal again and again")

    def tight_tree_built(self) -> None:
        narrate_incumbent(self._run, "first", "Following only the ascent's tight arcs")

    def ascent_finished(self, ascent: DirectedAscent) -> None:
        run, candidates = self._run, self._candidates
        if math.isinf(ascent.value):
            text = f"The edges left do not join the terminals, so {number(run.upper)} is the optimum."
        else:
            raised = count(sum(len(moat.raises) for moat in ascent.moats), "cut")
            text = (
                f"The directed ascent from {candidates.network.vertices[ascent.root]} raises {raised}: "
                f"a tree on the remaining edges costs at least {number(candidates.value(ascent.value))}."
            )
        tight = np.flatnonzero(np.array(ascent.reduced) == 0)
        edges, heads = candidates.edges[tight // 2].tolist(), candidates.heads[tight].tolist()
        run.milestone(ASCENT(root=ascent.root, edges=edges, heads=heads), "ascend", text)

    def _report_removed(self, edges: list[int], test: str, line: str, reason: str) -> None:
        names = listing(map(self._candidates.network.edge_name, edges), most=3)
        self._run.step(REDUCE(edges=edges, test=test), line, f"Drop {names}: {reason}.")

"""The steps of branch and cut's local search, and of its dynamic programme over subsets of the terminals."""

import numpy as np

from boundwalk.solvers.design.branch_and_cut.events import FORKS, SUBSETS, SUBSETS_ENDED
from boundwalk.solvers.design.cutting.narration import CuttingPlaneNarrator
from boundwalk.solvers.design.narration import narrate_incumbent
from boundwalk.solvers.design.steiner.local_search import ForkSearch
from boundwalk.solvers.design.steiner.subsets import SubsetPass
from boundwalk.solvers.wording import braces, count, number


class HardCaseNarrator(CuttingPlaneNarrator):
    def forks_moved(self) -> None:
        narrate_incumbent(self._run, "forks", "Adding, dropping and moving the tree's forks")

    def fork_search_ended(self, search: ForkSearch) -> None:
        assert self._run.incumbent is not None
        cost, solution = self._run.incumbent
        degrees = np.bincount(self._candidates.network.ends[solution["edges"]].ravel())
        forks = np.setdiff1d(np.flatnonzero(degrees > 2), self._candidates.terminals()).tolist()
        text = (
            f"Local search has added the forks that save most, and made {count(search.shakes, 'new start')}. "
            f"The best so far costs {number(cost)}, and has {count(len(forks), 'fork')} besides terminals."
        )
        self._run.step(FORKS(edges=solution["edges"], forks=forks), "forks", text)

    def subsets_joined(self, subsets: SubsetPass) -> None:
        if (best := subsets.most_promising()) is None:
            return
        candidates, size = self._candidates, len(subsets.levels)
        names, kept = candidates.network.vertices, len(subsets.levels[-1].trees)
        how = "Grow paths from single terminals" if size == 1 else f"Merge and grow trees of {size} terminals"
        text = (
            f"{how}, and keep {kept:,} that may be part of a tree below {number(self._run.upper)}. The most "
            f"promising joins {braces((names[terminal] for terminal in best.terminals), most=4)} to "
            f"{names[best.top]} for {number(best.cost * candidates.unit)}."
        )
        edges = candidates.edges[best.edges].tolist()
        event = SUBSETS(root=subsets.root, kept=kept, terminals=best.terminals, top=best.top, edges=edges)
        self._run.step(event, "subsets", text)

    def subset_tree_built(self) -> None:
        narrate_incumbent(self._run, "subsets", "Joining the subset of all terminals to the root")

    def subset_pass_ended(self, subsets: SubsetPass) -> None:
        run = self._run
        if run.proved:
            text = (
                f"No partial tree is left that could be part of a tree below {number(run.upper)}, "
                "so that is the optimum."
            )
        elif subsets.finished:
            text = (
                f"This pass kept only the {subsets.width:,} most promising partial trees of each size. "
                f"The others may still lead to a better tree, but to none below {number(run.lower)}."
            )
        else:
            text = "There are too many partial trees to keep them all, so the LP has to close the gap."
        run.milestone(SUBSETS_ENDED(kept=sum(len(level.trees) for level in subsets.levels)), "subsets", text)

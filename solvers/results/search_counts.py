"""Counts where a tree search goes, however long it runs: what a profile of the search is drawn from."""

import math
from collections import defaultdict
from dataclasses import dataclass
from typing import TypedDict

MOST_SUBTREES = 1000
MOST_DECISIONS = 12
# New nodes are added to their ancestors in batches, so that a deep path is not climbed for each of them.
BATCH = 1024


class SubtreeSummary(TypedDict):
    """`size` counts the node and all below it, and `before_best` those made before the best solution."""

    node: int
    parent: int | None
    label: str
    size: int
    before_best: int


class DecisionSummary(TypedDict):
    """A decision made `times` subtrees with `size` nodes in all. The largest lies under `node`."""

    label: str
    size: int
    times: int
    node: int


class SearchSummary(TypedDict):
    """The largest subtrees, the root's first and parents before children, and the costliest decisions."""

    subtrees: list[SubtreeSummary]
    decisions: list[DecisionSummary]


@dataclass(slots=True, eq=False)
class Subtree:
    """`earlier_size` is what `size` was when the run found solution number `solutions`."""

    node: int
    parent: "Subtree | None"
    label: str
    size: int = 0
    earlier_size: int = 0
    solutions: int = 0


@dataclass(slots=True)
class _Decision:
    size: int = 0
    times: int = 0
    largest_size: int = 0
    largest_node: int = 0


class SearchCounts:
    """Keeps the exact sizes of the largest subtrees, and a total for each decision.

    A subtree that is too small to keep lives on only while the search holds a node in it, so it is still
    counted, and is kept if it grows. Memory is thus bounded by the search's own nodes and their ancestors.
    """

    def __init__(self) -> None:
        self._kept: set[Subtree] = set()
        self._least_size = 1
        self._new: list[Subtree] = []
        self._decisions: defaultdict[str, _Decision] = defaultdict(_Decision)
        self._upper = math.inf
        self._solutions = 0

    def add(self, node: int, parent: Subtree | None, label: str, upper: float) -> Subtree:
        """Count a node that is made while the incumbent costs `upper`. Numbers rise from parent to child."""
        self._note_incumbent(upper)
        subtree = Subtree(node, parent, label, solutions=self._solutions)
        self._new.append(subtree)
        if len(self._new) >= BATCH:
            self._add_to_ancestors()
        return subtree

    def summary(self, upper: float) -> SearchSummary | None:
        """Return the counts, or None if no node was made. Without a solution, no node is before the best."""
        self._note_incumbent(upper)
        self._add_to_ancestors()
        if not self._kept:
            return None
        costliest = sorted(self._decisions.items(), key=lambda item: (-item[1].size, item[1].largest_node))
        return SearchSummary(
            subtrees=[
                SubtreeSummary(
                    node=subtree.node,
                    parent=subtree.parent.node if subtree.parent else None,
                    label=subtree.label,
                    size=subtree.size,
                    before_best=subtree.earlier_size
                    if subtree.solutions == self._solutions
                    else subtree.size,
                )
                for subtree in sorted(self._kept, key=lambda subtree: subtree.node)
            ],
            decisions=[
                DecisionSummary(label=label, size=total.size, times=total.times, node=total.largest_node)
                for label, total in costliest[:MOST_DECISIONS]
            ],
        )

    def _note_incumbent(self, upper: float) -> None:
        if upper < self._upper:
            self._add_to_ancestors()
            self._upper = upper
            self._solutions += 1

    def _add_to_ancestors(self) -> None:
        new, self._new = self._new, []
        gains = dict.fromkeys(new, 1)
        for subtree in new:
            ancestor = subtree.parent
            while ancestor is not None and ancestor not in gains:
                gains[ancestor], ancestor = 0, ancestor.parent
        for subtree in sorted(gains, key=lambda subtree: -subtree.node):
            self._grow(subtree, gains[subtree])
            if subtree.parent is not None:
                gains[subtree.parent] += gains[subtree]
        if len(self._kept) > MOST_SUBTREES:
            # A parent is larger than its child, so those that stay still form a tree.
            self._least_size = sorted(subtree.size for subtree in self._kept)[-MOST_SUBTREES - 1] + 1
            self._kept = {subtree for subtree in self._kept if subtree.size >= self._least_size}

    def _grow(self, subtree: Subtree, gain: int) -> None:
        if subtree.solutions != self._solutions:
            subtree.earlier_size, subtree.solutions = subtree.size, self._solutions
        is_new = not subtree.size
        subtree.size += gain
        if subtree.size >= self._least_size:
            self._kept.add(subtree)
        if subtree.parent is not None:
            total = self._decisions[subtree.label]
            total.size += gain
            total.times += is_new
            if subtree.size > total.largest_size:
                total.largest_size, total.largest_node = subtree.size, subtree.node

import gc
import math
import random
from collections import Counter

from boundwalk.solvers.algorithms.search import Search
from boundwalk.solvers.results.search_counts import BATCH, MOST_SUBTREES, SearchCounts, Subtree
from boundwalk.solvers.runs.run import Run


def test_the_largest_subtrees_and_the_decisions_are_counted_exactly():
    chance, counts, total, best_at = random.Random(1), SearchCounts(), 6000, 2500
    subtrees, sizes, before = [], Counter(), Counter()
    for node in range(total):
        # Any node can be a parent, so subtrees that were once too small to keep grow again.
        parent = chance.choice(subtrees) if subtrees else None
        upper = 1 if node >= best_at else 2 if node >= 100 else math.inf
        subtrees.append(above := counts.add(node, parent, f"+{node % 40}", upper))
        while above:
            sizes[above.node] += 1
            before[above.node] += node < best_at
            above = above.parent
    summary = counts.summary(1)

    kept = {entry["node"]: (entry["size"], entry["before_best"]) for entry in summary["subtrees"]}
    least = min(size for size, _ in kept.values())
    assert MOST_SUBTREES / 2 < len(kept) <= MOST_SUBTREES
    assert kept == {node: (size, before[node]) for node, size in sizes.items() if size >= least}
    totals = sorted(
        (sum(sizes[node] for node in range(rest or 40, total, 40)) for rest in range(40)), reverse=True
    )
    assert [decision["size"] for decision in summary["decisions"]] == totals[:12]
    for decision in summary["decisions"]:
        own = range(int(decision["label"]) or 40, total, 40)
        assert (decision["times"], sizes[decision["node"]]) == (len(own), max(sizes[node] for node in own))


def test_finished_subtrees_are_let_go():
    counts = SearchCounts()
    root = counts.add(0, None, "root", math.inf)
    for node in range(1, 20_000, 2):
        counts.add(node + 1, counts.add(node, root, "+a", math.inf), "+b", math.inf)
    gc.collect()
    assert sum(type(thing) is Subtree for thing in gc.get_objects()) <= MOST_SUBTREES + BATCH
    assert counts.summary(math.inf)["subtrees"][0]["size"] == 20_001


def test_an_untraced_search_counts_nothing():
    assert Search(Run()).node(None, 0, None).subtree is None

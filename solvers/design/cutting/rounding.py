"""Feasible networks for any requirements: a first one, and one from each fractional optimum."""

import numpy as np

from ..connectivity import reverse_delete
from ..steiner.trees import spanning_forest
from .candidates import Candidates
from .narration import tell_record

# Shares below this are the LP solver's noise.
_USED = 1e-9
ROUNDING = "Buying every edge that the LP uses, then trimming,"


def offer_first_network(candidates: Candidates) -> None:
    """Trim the union of k cheapest spanning forests, each from the edges that those before left over.

    The union keeps up to k edges of every cut (Nagamochi and Ibaraki), so it is feasible if anything is.
    """
    left = np.arange(len(candidates))
    for _ in range(paths := candidates.demands.most_paths):
        left = np.setdiff1d(left, spanning_forest(candidates, left), assume_unique=True)
    union = np.delete(np.arange(len(candidates)), left)
    # Trimming a large network takes a while, and the run may be stopped meanwhile.
    candidates.offer(candidates.edges[union].tolist())
    candidates.offer(_trim(candidates, union))
    if paths:
        forests = "the cheapest spanning tree" if paths == 1 else f"{paths} cheap spanning forests together"
        tell_record(candidates, "first", f"Taking {forests}, then trimming what no terminal needs,")


def offer_rounded(candidates: Candidates, bought: np.ndarray) -> bool:
    """Buy every edge with x > 0, then trim, least x first. Feasible if x violates no cut, since x ≤ 1."""
    used = np.flatnonzero(bought > _USED)
    return candidates.offer(_trim(candidates, used[np.argsort(-bought[used].round(6), kind="stable")]))


def _trim(candidates: Candidates, chosen: np.ndarray) -> list[int]:
    edges = list(dict.fromkeys([*candidates.forced, *candidates.edges[chosen].tolist()]))
    return reverse_delete(candidates.network, candidates.demands, edges, candidates.run, candidates.forced)

"""Feasible networks for any requirements: a first one, and one from each fractional optimum."""

import numpy as np

from ... import tolerance
from ..connectivity import reverse_delete
from ..steiner.trees import spanning_forest
from .candidates import Candidates
from .narration import tell_record

ROUNDING = "Buying every edge that the LP uses, then trimming,"


def offer_first_network(candidates: Candidates) -> None:
    """Trim the union of k cheapest spanning forests, each from the edges that those before left over.

    The union keeps up to k edges of every cut (Nagamochi and Ibaraki), so it is feasible if anything is.
    """
    left = np.arange(len(candidates))
    for _ in range(paths := candidates.demands.most_paths):
        left = np.setdiff1d(left, spanning_forest(candidates, left), assume_unique=True)
    union = np.delete(candidates.edges, left).tolist()
    # Trimming a large network takes a while, and the run may be stopped meanwhile.
    candidates.offer(union)
    _offer_trimmed(candidates, union)
    if paths:
        forests = "the cheapest spanning tree" if paths == 1 else f"{paths} cheap spanning forests together"
        tell_record(candidates, "first", f"Taking {forests}, then trimming what no terminal needs,")


def offer_rounded(candidates: Candidates, bought: np.ndarray) -> bool:
    """Buy every edge with x > 0, then trim, least x first. Tell whether that gives a record.

    The record's edges are added and tried first, so that x may still violate cuts.
    """
    assert candidates.run.incumbent is not None
    used = np.flatnonzero(bought > tolerance.LP)
    used = used[np.argsort(-bought[used].round(6), kind="stable")]
    spare = sorted(candidates.run.incumbent[1]["edges"], key=candidates.network.weights.__getitem__)
    return _offer_trimmed(candidates, [*candidates.edges[used].tolist(), *spare])


def _offer_trimmed(candidates: Candidates, edges: list[int]) -> bool:
    forced = candidates.forced
    edges = list(dict.fromkeys([*forced, *edges]))
    return candidates.offer(
        reverse_delete(candidates.network, candidates.demands, edges, candidates.run, forced)
    )

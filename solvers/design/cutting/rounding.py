"""Feasible networks for any requirements: a first one, and one from each fractional optimum."""

import numpy as np

from boundwalk.solvers.arithmetic import tolerance
from boundwalk.solvers.design.connectivity import reverse_delete
from boundwalk.solvers.design.cutting.candidates import Candidates
from boundwalk.solvers.design.steiner.trees import kruskal


def offer_first_network(candidates: Candidates) -> None:
    """Trim the union of k minimum spanning forests, each built from the edges that no earlier one uses.

    The union keeps up to k edges of every cut (Nagamochi and Ibaraki), so it is feasible if anything is.
    """
    left = np.arange(len(candidates))
    for _ in range(candidates.demands.most_paths):
        left = np.setdiff1d(left, kruskal(candidates, left), assume_unique=True)
    union = np.delete(candidates.edges, left).tolist()
    # Trimming a large network takes a while, and the run may be stopped meanwhile.
    candidates.offer(union)
    _offer_trimmed(candidates, union)


def offer_rounded(candidates: Candidates, bought: np.ndarray) -> bool:
    """Buy every edge with x > 0, then trim, least x first. Tell whether that gives a new incumbent.

    The incumbent's edges are bought too, so the network is feasible even if x still violates cuts. They
    are the first that trimming tries to delete.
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

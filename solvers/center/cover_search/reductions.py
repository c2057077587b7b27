"""Shrinks a cover problem without changing how many sites it needs."""

from functools import reduce
from itertools import pairwise
from operator import and_
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from boundwalk.solvers.arithmetic.bits import as_flags, first, row_sets
from boundwalk.solvers.center.result import CenterRun


class Core(NamedTuple):
    """What is left of a cover problem, in the row and column numbers of the whole.

    Attributes:
        reach: A row for each of the `clients` that are left, and a column for each of the `sites`.
        taken: Sites that some smallest cover contains.
        lonely: For each site taken, a client that had no other.
    """

    reach: np.ndarray
    clients: np.ndarray
    sites: np.ndarray
    taken: np.ndarray
    lonely: np.ndarray


def reduce_cover(whole: csr_array, run: CenterRun) -> Core:
    """Drop dominated sites and clients, and take each site that is a client's only one, while any applies."""
    sites = np.flatnonzero(np.bincount(whole.indices))
    reach, clients = whole[:, sites].toarray(), np.arange(whole.shape[0])
    taken = lonely = np.empty(0, dtype=np.intp)
    shape = None
    while reach.size and reach.shape != shape:
        shape = reach.shape
        kept = _undominated_sites(reach, run)
        reach, sites = reach[:, kept], sites[kept]

        with_one_site = np.flatnonzero(np.count_nonzero(reach, axis=1) == 1)
        only_sites, places = np.unique(reach[with_one_site].argmax(axis=1), return_index=True)
        taken, lonely = np.append(taken, sites[only_sites]), np.append(lonely, clients[with_one_site[places]])
        waiting = ~reach[:, only_sites].any(axis=1)
        reach, clients = reach[waiting], clients[waiting]

        kept = _undominated_clients(reach, run)
        reach, clients = reach[kept], clients[kept]
        useful = reach.any(axis=0)
        reach, sites = reach[:, useful], sites[useful]
    return Core(reach, clients, sites, taken, lonely)


def _undominated_sites(reach: np.ndarray, run: CenterRun) -> np.ndarray:
    """A site is dominated if another reaches all its clients. Of equal sites, the first stays."""
    order = np.argsort(-np.count_nonzero(reach, axis=0), kind="stable")
    supersets = _supersets(reach.T[order], run)
    return np.sort(order[[first(others) == place for place, others in enumerate(supersets)]])


def _undominated_clients(reach: np.ndarray, run: CenterRun) -> np.ndarray:
    """A client is dominated if every site of another client reaches it too. Of equals, the first stays."""
    order = np.argsort(np.count_nonzero(reach, axis=1), kind="stable")
    dominated = 0
    for place, others in enumerate(_supersets(reach[order], run)):
        dominated |= others >> (place + 1) << (place + 1)
    return np.sort(order[~as_flags(dominated, len(order))])


def _supersets(sets: np.ndarray, run: CenterRun) -> list[int]:
    """For each row of a boolean table, none of them empty, return the bit set of the rows that contain it."""
    holders = row_sets(np.ascontiguousarray(sets.T))
    rows, elements = np.divmod(np.flatnonzero(sets), max(1, sets.shape[1]))
    starts = np.searchsorted(rows, np.arange(len(sets) + 1)).tolist()
    supersets = []
    for row, (start, end) in enumerate(pairwise(starts)):
        if row % 256 == 0:
            run.check()
        supersets.append(reduce(and_, map(holders.__getitem__, elements[start:end].tolist())))
    return supersets


def clients_apart(reach: np.ndarray) -> np.ndarray:
    """Return rows of which no two share a column, preferring those that rule out few others."""
    rivals = reach @ np.count_nonzero(reach, axis=0).astype(np.float32)
    sites_of, used, apart = row_sets(reach), 0, []
    for client in np.argsort(rivals, kind="stable").tolist():
        if not sites_of[client] & used:
            used |= sites_of[client]
            apart.append(client)
    return np.array(apart, dtype=np.intp)

"""From a file's edges to a network: loops, edges listed both ways, and repeated pairs."""

from collections.abc import Sequence

import numpy as np

from ..limits import check_size
from ..network import Network
from ..wording import count, listing, number
from .overrides import remedy
from .report import Reading


def link(
    names: Sequence[str],
    ends: np.ndarray,
    weights: np.ndarray,
    reading: Reading,
    *,
    positions: np.ndarray | None = None,
    directed: bool = False,
) -> Network:
    """Build the network, and tell what was dropped. If `directed`, A→B and an equal B→A are one edge."""
    check_size("vertices", len(names))
    ends, weights = np.asarray(ends, dtype=np.intp).reshape(-1, 2), np.asarray(weights, dtype=float)
    loops = ends[:, 0] == ends[:, 1]
    if loops.any():
        where = listing(names[vertex] for vertex in np.unique(ends[loops, 0]))
        reading.note(f"An edge from a vertex to itself is of no use, so it is left out: at {where}.")
        ends, weights = ends[~loops], weights[~loops]
    pairs = ends.min(axis=1) * len(names) + ends.max(axis=1)
    kept = np.arange(len(pairs))
    if directed:
        kept = _without_returns(pairs, weights, ends[:, 0] < ends[:, 1])
        if merged := len(pairs) - len(kept):
            reading.note(
                f"An edge that is listed both ways is one edge: {count(merged, 'such pair')} merged."
            )
    kept = kept[_without_repeats(names, pairs[kept], weights[kept], reading)]
    points = np.full((len(names), 2), np.nan) if positions is None else positions
    return Network(tuple(names), ends[kept], weights[kept], points)


def _run_starts(*columns: np.ndarray) -> np.ndarray:
    """Mark the rows of sorted columns that differ from the row before."""
    starts = np.ones(len(columns[0]), dtype=bool)
    starts[1:] = np.any([column[1:] != column[:-1] for column in columns], axis=0)
    return starts


def _without_returns(pairs: np.ndarray, weights: np.ndarray, forward: np.ndarray) -> np.ndarray:
    """Match the k-th A→B of a weight with the k-th B→A, and return the earlier of each match."""
    order = np.lexsort((forward, weights, pairs))
    starts = _run_starts(pairs[order], weights[order], forward[order])
    steps = np.arange(len(order))
    rank = np.empty_like(order)
    rank[order] = steps - np.maximum.accumulate(steps * starts)
    order = np.lexsort((rank, weights, pairs))
    return np.sort(order[_run_starts(pairs[order], weights[order], rank[order])])


def _without_repeats(
    names: Sequence[str], pairs: np.ndarray, weights: np.ndarray, reading: Reading
) -> np.ndarray:
    steps = np.arange(len(pairs))
    distinct, times = np.unique(pairs, return_counts=True)
    repeated = distinct[times > 1]
    if not len(repeated):
        return steps
    u, v = divmod(int(repeated[0]), len(names))
    values = listing(map(number, weights[pairs == repeated[0]].tolist()))
    told = (
        f"{count(len(repeated), 'pair is', 'pairs are')} given more than once, such as {names[u]}–{names[v]} "
        f"({values})"
    )
    keep = reading.choose("repeats", "parallel")
    if keep == "parallel":
        reading.note(
            f"{told}: all are kept, as parallel edges. To keep one, {remedy('repeats', 'smallest')}."
        )
        return steps
    reading.note(f"{told}: the {keep} is kept.")
    preference = {"smallest": weights, "largest": -weights, "first": steps, "last": -steps}[keep]
    order = np.lexsort((preference, pairs))
    return np.sort(order[_run_starts(pairs[order])])

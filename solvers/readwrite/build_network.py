"""Builds a network from a file's edges, dealing with loops, edges listed both ways and repeated pairs."""

from collections.abc import Sequence

import numpy as np

from ..limits import check_size
from ..network import Network
from ..wording import count, listing, number
from .overrides import how_to_set
from .report import Reading


def build_network(
    names: Sequence[str],
    ends: np.ndarray,
    weights: np.ndarray,
    reading: Reading,
    *,
    positions: np.ndarray | None = None,
    directed: bool = False,
    default_repeats: str = "parallel",
) -> Network:
    """Build the network, with a note for each kind of edge that is dropped or merged.

    `ends` has two indices into `names` for each edge. If `directed`, an edge A→B and an edge B→A of the
    same weight become one edge. `default_repeats` is the format's own rule for a pair that is given more
    than once, as a value of the override "repeats".
    """
    check_size("vertices", len(names))
    ends, weights = np.asarray(ends, dtype=np.intp).reshape(-1, 2), np.asarray(weights, dtype=float)
    loops = ends[:, 0] == ends[:, 1]
    if loops.any():
        where = listing(names[vertex] for vertex in np.unique(ends[loops, 0]))
        reading.note(f"Edges from a vertex to itself are left out. They are at {where}.")
        ends, weights = ends[~loops], weights[~loops]
    pairs = ends.min(axis=1) * len(names) + ends.max(axis=1)
    kept = np.arange(len(pairs))
    if directed:
        kept = _without_reverse_copies(pairs, weights, ends[:, 0] < ends[:, 1])
        if merged := len(pairs) - len(kept):
            reading.note(
                f"An edge that is listed both ways is one edge: {count(merged, 'such pair')} merged."
            )
    kept = kept[_without_repeats(names, pairs[kept], weights[kept], reading, default_repeats)]
    points = np.full((len(names), 2), np.nan) if positions is None else positions
    return Network(tuple(names), ends[kept], weights[kept], points)


def _run_starts(*columns: np.ndarray) -> np.ndarray:
    """Given sorted columns, return a mask of the rows that differ from the row before."""
    starts = np.ones(len(columns[0]), dtype=bool)
    starts[1:] = np.any([column[1:] != column[:-1] for column in columns], axis=0)
    return starts


def _without_reverse_copies(pairs: np.ndarray, weights: np.ndarray, forward: np.ndarray) -> np.ndarray:
    """Return the indices of the edges to keep once opposite edges of equal weight are merged.

    The k-th A→B of a given weight is paired with the k-th B→A of that weight, and the one listed first
    is kept. An edge without such a partner is kept too.
    """
    order = np.lexsort((forward, weights, pairs))
    starts = _run_starts(pairs[order], weights[order], forward[order])
    indices = np.arange(len(order))
    rank = np.empty_like(order)
    rank[order] = indices - np.maximum.accumulate(indices * starts)
    order = np.lexsort((rank, weights, pairs))
    return np.sort(order[_run_starts(pairs[order], weights[order], rank[order])])


def _without_repeats(
    names: Sequence[str], pairs: np.ndarray, weights: np.ndarray, reading: Reading, default: str
) -> np.ndarray:
    """Return the indices of the edges to keep where a pair of vertices has several."""
    indices = np.arange(len(pairs))
    distinct, occurrences = np.unique(pairs, return_counts=True)
    repeated = distinct[occurrences > 1]
    if not len(repeated):
        return indices
    u, v = divmod(int(repeated[0]), len(names))
    values = listing(map(number, weights[pairs == repeated[0]].tolist()))
    summary = (
        f"{count(len(repeated), 'pair is', 'pairs are')} given more than once, such as {names[u]}–{names[v]} "
        f"({values})"
    )
    keep = reading.choose("repeats", default)
    if keep == "parallel":
        reading.note(
            f"{summary}: all are kept, as parallel edges. To keep one, {how_to_set('repeats', 'smallest')}."
        )
        return indices
    reading.note(f"{summary}: the {keep} is kept.")
    preference = {"smallest": weights, "largest": -weights, "first": indices, "last": -indices}[keep]
    order = np.lexsort((preference, pairs))
    return np.sort(order[_run_starts(pairs[order])])

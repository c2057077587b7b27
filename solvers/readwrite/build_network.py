"""Builds a network from a file's edges, dealing with loops, edges listed both ways and repeated pairs."""

from collections.abc import Sequence

import numpy as np

from boundwalk.solvers.instances.limits import check_size
from boundwalk.solvers.instances.network import Network
from boundwalk.solvers.readwrite.directions import TwoWayPairs, equal_but_for_rounding, merge_directions
from boundwalk.solvers.readwrite.overrides import how_to_set
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.wording import count, listing, number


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

    `ends` has two indices into `names` for each edge. If `directed`, an edge A→B and an edge B→A become one
    edge. `default_repeats` is the format's own rule for a pair that is given more than once, as a value of
    the override "repeats".
    """
    check_size("vertices", len(names))
    ends, weights = np.asarray(ends, dtype=np.intp).reshape(-1, 2), np.asarray(weights, dtype=float)
    loops = ends[:, 0] == ends[:, 1]
    if loops.any():
        where = listing(names[vertex] for vertex in np.unique(ends[loops, 0]))
        reading.note(f"Edges from a vertex to itself are left out. They are at {where}.")
        ends, weights = ends[~loops], weights[~loops]
    if directed:
        ends, weights = _with_directions_merged(names, ends, weights, reading)
    ends, weights = _without_repeats(names, ends, weights, reading, default_repeats)
    points = np.full((len(names), 2), np.nan) if positions is None else positions
    return Network(tuple(names), ends, weights, points)


def _pair_numbers(ends: np.ndarray, size: int) -> np.ndarray:
    """Return a number for each edge, which is the same for all edges between the same two vertices."""
    return np.minimum(*ends.T) * size + np.maximum(*ends.T)


def _run_starts(values: np.ndarray) -> np.ndarray:
    """Given sorted values, return a mask of those that differ from the one before."""
    starts = np.ones(len(values), dtype=bool)
    starts[1:] = values[1:] != values[:-1]
    return starts


def _with_directions_merged(
    names: Sequence[str], ends: np.ndarray, weights: np.ndarray, reading: Reading
) -> tuple[np.ndarray, np.ndarray]:
    pairs = _pair_numbers(ends, len(names))
    there, back = _opposite_edges(pairs, weights, ends[:, 0] < ends[:, 1])
    if not len(there):
        return ends, weights

    def describe(pair: int) -> tuple[str, None]:
        u, v = (names[vertex] for vertex in ends[there[pair]])
        first, second = weights[there[pair]], weights[back[pair]]
        return f"{u} to {v} is {first:.15g}, but the way back is {second:.15g}", None

    # "repeats" keeps one edge of all that join a pair, so it would merge real parallel edges too.
    has_parallels = not _run_starts(np.sort(np.delete(pairs, back))).all()
    merged, apart = merge_directions(
        TwoWayPairs(weights[there], weights[back], describe),
        reading,
        # A problem that has no use for parallel edges would take the shorter of two anyway.
        default=None if reading.takes.parallel_edges else "smallest",
        override="directions" if has_parallels or "directions" in reading.overrides else "repeats",
    )
    if amount := int((~apart).sum()):
        reading.note(f"An edge that is listed both ways is one edge: {count(amount, 'such pair')} merged.")
    # The edge stays in the place of the direction whose weight it takes.
    takes_back = (merged == weights[back]) & ~equal_but_for_rounding(weights[there], weights[back])
    new_weights, kept = weights.copy(), np.ones(len(weights), dtype=bool)
    new_weights[np.where(takes_back, back, there)] = merged
    kept[np.where(takes_back, there, back)[~apart]] = False
    return ends[kept], new_weights[kept]


def _opposite_edges(
    pairs: np.ndarray, weights: np.ndarray, forward: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Match edges A→B with edges B→A. Return the indices of the earlier and the later edge of each match.

    Where a pair has several edges, those of equal weight are matched first, and the rest in order of weight.
    """
    order = np.lexsort((weights, pairs))
    starts = _run_starts(pairs[order])
    starts[1:] |= ~equal_but_for_rounding(weights[order[1:]], weights[order[:-1]])
    equal = order[_match_within_groups(np.cumsum(starts), forward[order])]
    unmatched = np.ones(len(pairs), dtype=bool)
    unmatched[equal] = False
    rest = order[unmatched[order]]
    matches = np.hstack([equal, rest[_match_within_groups(pairs[rest], forward[rest])]])
    return matches.min(axis=0), matches.max(axis=0)


def _match_within_groups(groups: np.ndarray, forward: np.ndarray) -> np.ndarray:
    """Given sorted groups, return two rows of positions: each group's k-th forward and k-th backward edge."""
    ahead, behind = np.flatnonzero(forward), np.flatnonzero(~forward)
    wanted, available = groups[ahead], groups[behind]
    rank = np.arange(len(ahead)) - np.searchsorted(wanted, wanted)
    partners = np.searchsorted(available, wanted) + rank
    found = partners < np.searchsorted(available, wanted, side="right")
    return np.array([ahead[found], behind[partners[found]]])


def _without_repeats(
    names: Sequence[str], ends: np.ndarray, weights: np.ndarray, reading: Reading, default: str
) -> tuple[np.ndarray, np.ndarray]:
    """Return the edges to keep where a pair of vertices has several."""
    pairs = _pair_numbers(ends, len(names))
    distinct, occurrences = np.unique(pairs, return_counts=True)
    repeated = distinct[occurrences > 1]
    if not len(repeated):
        return ends, weights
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
        return ends, weights
    reading.note(f"{summary}: the {keep} is kept.")
    indices = np.arange(len(pairs))
    if keep == "mean":
        group = np.searchsorted(distinct, pairs)
        weights = (np.bincount(group, weights) / occurrences)[group]
    preference = {"smallest": weights, "largest": -weights, "last": -indices}.get(keep, indices)
    order = np.lexsort((preference, pairs))
    kept = np.sort(order[_run_starts(pairs[order])])
    return ends[kept], weights[kept]

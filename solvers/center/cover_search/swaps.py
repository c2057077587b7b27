"""A local search for a cover with a given number of sites.

Each step swaps in a site that reaches some client who is left out. A client's penalty grows while it is left
out, which drives the search out of local optima. The idea is that of Zhang, Lü, Su, Li, Fang and Ma,
"Vertex weighting-based tabu search for p-center problem".
"""

import numpy as np
from scipy.sparse import csr_array

from boundwalk.solvers.center.result import CenterRun

_MOST_CANDIDATES = 48


def swap_towards_cover(
    reach: csr_array, start: np.ndarray, steps: int, random: np.random.Generator, run: CenterRun
) -> np.ndarray | None:
    """Return as many sites as in `start` that reach every row of `reach`, or None after so many steps."""
    size, slots = reach.shape[0], len(start)
    clients_of = _padded_columns(reach)
    sites = start.copy()
    # These have one more entry, for the padding. Where one site reaches a client, `slot_sum` is its slot.
    penalty = np.append(np.ones(size), 0)
    reached = clients_of[sites]
    times = np.bincount(reached.ravel(), minlength=size + 1)
    slot_sum = np.bincount(reached.ravel(), np.repeat(np.arange(slots), reached.shape[1]), size + 1).astype(
        int
    )
    left_out_group, safe_group, groups = slots, slots + 1, slots + 2
    offsets = groups * np.arange(_MOST_CANDIDATES)[:, None]
    last_slot = last_closed = -1
    for step in range(steps):
        left_out = (times[:size] == 0).nonzero()[0]
        if not len(left_out):
            return sites
        if step % 16 == 0:
            run.check()
        penalty[left_out] += 1
        client = left_out[int(random.random() * len(left_out))]
        candidates = reach.indices[reach.indptr[client] : reach.indptr[client + 1]]
        if len(candidates) > _MOST_CANDIDATES:
            candidates = candidates[random.integers(len(candidates), size=_MOST_CANDIDATES)]

        # A client is left out, or depends on the site in one slot, or is safe from any one swap.
        group = np.where(times == 1, slot_sum, safe_group)
        group[left_out] = left_out_group
        loss = np.bincount(group, penalty, groups)[:slots]
        reached = clients_of[candidates]
        cells = (group[reached] + offsets[: len(candidates)]).ravel()
        saved = np.bincount(cells, penalty[reached].ravel(), len(candidates) * groups).reshape(-1, groups)
        gain = saved[:, :slots] + saved[:, left_out_group, None] - loss
        # The last swap must not be undone at once.
        if step and slots > 1:
            gain[:, last_slot] = gain[candidates == last_closed] = -np.inf
        candidate, last_slot = divmod(int(gain.argmax()), slots)

        last_closed, sites[last_slot] = sites[last_slot], candidates[candidate]
        for site, change in ((last_closed, -1), (sites[last_slot], 1)):
            times[clients_of[site]] += change
            slot_sum[clients_of[site]] += change * last_slot
    return sites if times[:size].all() else None


def _padded_columns(reach: csr_array) -> np.ndarray:
    """Return the rows of each column, padded to one length with the number of rows."""
    columns = reach.tocsc()
    lengths = np.diff(columns.indptr)
    padded = np.full((len(lengths), lengths.max()), reach.shape[0])
    padded[np.arange(padded.shape[1]) < lengths[:, None]] = columns.indices
    return padded

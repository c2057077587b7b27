"""Minimum spanning forests, in networks that may have parallel edges and weights of zero.

The functions take the edges' `ends`, a row of two vertex indexes for each edge, sorted from the cheapest
edge to the costliest. The caller thus decides how ties are broken. They return row numbers, in rising order.
"""

import numpy as np
from scipy.sparse import csgraph, csr_array


def first_of_each_pair(ends: np.ndarray, vertex_count: int) -> np.ndarray:
    """Keep only the first, and so the cheapest, of the edges that join the same two vertices."""
    low, high = np.sort(ends, axis=1).T.astype(np.int64)
    return np.sort(np.unique(low * vertex_count + high, return_index=True)[1])


def spanning_forest(ends: np.ndarray, vertex_count: int) -> np.ndarray:
    """Return the edges of a minimum spanning forest."""
    rows = first_of_each_pair(ends, vertex_count)
    # SciPy takes a weight of zero for "no edge", and returns weights rather than edges. So each edge is
    # given its rank, counted from 1, as its weight. SciPy before 1.17.1 also needs 32-bit indexes.
    ranks = csr_array((rows + 1.0, tuple(ends[rows].T.astype(np.int32))), shape=(vertex_count, vertex_count))
    return np.sort(csgraph.minimum_spanning_tree(ranks).data).astype(np.intp) - 1

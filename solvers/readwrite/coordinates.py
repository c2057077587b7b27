"""Edge lengths from the vertices' coordinates."""

import numpy as np

from boundwalk.solvers.instances.geometry import great_circle
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.wording import count, number


def default_weights(
    ends: np.ndarray, points: np.ndarray, reading: Reading, *, geographic: bool = False
) -> np.ndarray:
    """Return weights for edges that the file gives none.

    If at least half of the edges have coordinates at both ends, the weights are their lengths, and the
    other edges get the median length. Otherwise every weight is 1.
    """
    first, second = points[ends[:, 0]], points[ends[:, 1]]
    lengths = np.round(great_circle(first, second), 3) if geographic else np.hypot(*(first - second).T)
    unknown = np.isnan(lengths)
    if 2 * unknown.sum() > len(ends):
        reading.note("The edges have no weights, so each has the weight 1.")
        return np.ones(len(ends))
    if len(ends):
        distance = "great-circle distance in km" if geographic else "straight distance"
        reading.note(f"Each edge's weight is the {distance} between its ends.")
    if unknown.any():
        lengths[unknown] = median = np.median(lengths[~unknown])
        reading.note(
            f"{count(int(unknown.sum()), 'edge ends', 'edges end')} at a vertex without coordinates, "
            f"and got the median length, {number(float(median))}."
        )
    return lengths

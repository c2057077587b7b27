"""A location instance while it is being read."""

import numpy as np

from boundwalk.solvers.readwrite.parts import Parts


class LocationParts(Parts, total=False):
    facilities: tuple[str, ...]
    vertex_weights: np.ndarray
    facility_weights: np.ndarray
    vertex_limits: np.ndarray
    facility_limits: np.ndarray

"""The cost of serving a client from a site, weight × distance, computed only where it is asked for."""

import math

import numpy as np

from boundwalk.solvers.arithmetic.tolerance import widen
from boundwalk.solvers.center.instance import CenterInstance
from boundwalk.solvers.distances.graphs import RoadDistances
from boundwalk.solvers.distances.tables import DirectDistances
from boundwalk.solvers.runs.run import Run


class Costs:
    """Clients and sites are given by their indexes. A cost above a `limit` may be returned as infinite.

    `client_places` and `site_places` give their indexes in `distances`: vertices, or rows and columns.
    """

    distances: RoadDistances | DirectDistances

    def __init__(self, instance: CenterInstance) -> None:
        self._weights, self._is_weighted = instance.weights, instance.is_weighted
        self._precision = instance.precision
        if (network := instance.network) is not None:
            self.distances = RoadDistances(network, Run())
            self.client_places = np.array([network.index[name] for name in instance.clients])
            self.site_places = np.array([network.index[name] for name in instance.sites])
        else:
            assert instance.table is not None
            self.distances = DirectDistances(instance.table, Run())
            self.client_places = np.arange(len(instance.clients))
            self.site_places = np.arange(len(instance.sites))
        self.batch = self.distances.batch
        # A slice spares a copy of every row.
        self._site_columns = slice(None) if network is None else self.site_places
        self._site_at = np.zeros(self.site_places.max() + 1, dtype=np.intp)
        self._site_at[self.site_places] = np.arange(len(instance.sites))

    def of_clients(self, clients: np.ndarray, limit: float = math.inf) -> np.ndarray:
        """Return a row for each of at most `batch` clients, with its cost from every site."""
        weights = self._weights[clients, None]
        distances = self.distances.compute(self.client_places[clients], _farthest(limit, weights))
        return self._weighted(weights, distances[:, self._site_columns])

    def from_site(self, site: int, limit: float = math.inf) -> np.ndarray:
        """Return every client's cost from one site."""
        distances = self.distances.to_target(self.site_places[site], _farthest(limit, self._weights))
        return self._weighted(self._weights, distances[self.client_places])

    def nearest(self, sites: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return every client's nearest among some sites, and its cost. With no route, the site is any."""
        places, distances = self.distances.nearest(self.site_places[sites])
        nearest = self._site_at[places[self.client_places]]
        return nearest, self._weighted(self._weights, distances[self.client_places])

    def _weighted(self, weights: np.ndarray, distances: np.ndarray) -> np.ndarray:
        """Return weight × distance. Having no route costs infinitely much, even at the weight 0."""
        costs = np.full(distances.shape, np.inf)
        np.multiply(weights, distances, out=costs, where=distances < np.inf)
        return self._precision.snap(costs) if self._is_weighted else costs


def _farthest(limit: float, weights: np.ndarray) -> float:
    """Return the distance beyond which every client of these weights costs more than the limit."""
    lightest = float(weights.min())
    return widen(limit) / lightest if lightest else math.inf

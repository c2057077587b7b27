"""The cost of serving a client from a site, weight × distance, computed only where it is asked for."""

import math
from abc import ABC, abstractmethod

import numpy as np
from scipy.sparse import csgraph, csr_array

from boundwalk.solvers.algorithms.spanning import first_of_each_pair
from boundwalk.solvers.arithmetic.tolerance import widen
from boundwalk.solvers.center.instance import CenterInstance
from boundwalk.solvers.instances.distance_table import DistanceTable
from boundwalk.solvers.instances.network import Network

# How many arcs or cells one batch of rows may take, so that the time limit is checked often enough.
_WORK_PER_BATCH = 1_000_000


class Costs(ABC):
    """Clients and sites are given by their indexes. A cost above a `limit` may be returned as infinite."""

    batch: int

    def __init__(self, instance: CenterInstance) -> None:
        self.weights = instance.weights
        self._precision = instance.precision
        self._is_weighted = instance.is_weighted

    def weighted(self, weights: np.ndarray, distances: np.ndarray) -> np.ndarray:
        """Return weight × distance. Having no route costs infinitely much, even at the weight 0."""
        costs = np.multiply(
            weights, distances, out=np.full(distances.shape, np.inf), where=distances < np.inf
        )
        return self._precision.snap(costs) if self._is_weighted else costs

    @abstractmethod
    def of_clients(self, clients: np.ndarray, limit: float = math.inf) -> np.ndarray:
        """Return a row for each of at most `batch` clients, with its cost from every site."""

    @abstractmethod
    def from_site(self, site: int, limit: float = math.inf) -> np.ndarray:
        """Return every client's cost from one site."""

    @abstractmethod
    def nearest(self, sites: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return every client's nearest among some sites, and its cost. With no route, the site is any."""


class TableCosts(Costs):
    def __init__(self, instance: CenterInstance, table: DistanceTable) -> None:
        super().__init__(instance)
        self._table = table
        self.batch = max(1, _WORK_PER_BATCH // len(table.columns))

    def of_clients(self, clients: np.ndarray, limit: float = math.inf) -> np.ndarray:
        return self.weighted(self.weights[clients, None], self._table.block(clients))

    def from_site(self, site: int, limit: float = math.inf) -> np.ndarray:
        return self.weighted(self.weights, self._table.block(columns=np.array([site]))[:, 0])

    def nearest(self, sites: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        nearest = self._table.nearest(sites)
        return nearest, self.weighted(self.weights, self._table.between(np.arange(len(nearest)), nearest))


class NetworkCosts(Costs):
    """Each question is one run of Dijkstra's algorithm, which stops at the limit. No row is stored."""

    def __init__(self, instance: CenterInstance, network: Network) -> None:
        super().__init__(instance)
        size = len(network.vertices)
        by_length = np.argsort(network.weights, kind="stable")
        self.edges = by_length[first_of_each_pair(network.ends[by_length], size)]
        u, v = network.ends[self.edges].T
        arcs = (np.concatenate([u, v], dtype=np.int32), np.concatenate([v, u], dtype=np.int32))
        self._lengths = network.precision
        units = self._lengths.in_units(network.weights[self.edges])
        self._graph = csr_array((np.tile(units, 2), arcs), shape=(size, size))
        self.batch = max(1, _WORK_PER_BATCH // (self._graph.nnz + 10 * size))
        self.client_vertices = np.array([network.index[name] for name in instance.clients])
        self.site_vertices = np.array([network.index[name] for name in instance.sites])
        self._site_at = np.zeros(size, dtype=np.intp)
        self._site_at[self.site_vertices] = np.arange(len(instance.sites))

    def of_clients(self, clients: np.ndarray, limit: float = math.inf) -> np.ndarray:
        weights = self.weights[clients, None]
        distances = self._distances(self.client_vertices[clients], limit, weights)
        return self.weighted(weights, distances[:, self.site_vertices])

    def from_site(self, site: int, limit: float = math.inf) -> np.ndarray:
        distances = self._distances(self.site_vertices[[site]], limit, self.weights)
        return self.weighted(self.weights, distances[0, self.client_vertices])

    def nearest(self, sites: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        distances, _, sources = (own[self.client_vertices] for own in self.shortest_paths(sites))
        return self._site_at[np.maximum(sources, 0)], self.weighted(self.weights, distances)

    def shortest_paths(self, sites: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Return each vertex's distance to some sites, its next vertex on the way, and its last.

        The vertices are negative where there is none.
        """
        sources = self.site_vertices[sites]
        units, following, last = csgraph.dijkstra(
            self._graph, indices=sources, min_only=True, return_predecessors=True
        )
        return self._lengths.from_units(units), following, last

    def _distances(self, sources: np.ndarray, limit: float, weights: np.ndarray) -> np.ndarray:
        lightest = float(weights.min())
        most_units = widen(limit) / lightest * self._lengths.scale if lightest else np.inf
        return self._lengths.from_units(csgraph.dijkstra(self._graph, indices=sources, limit=most_units))


def costs_of(instance: CenterInstance) -> Costs:
    if instance.network is not None:
        return NetworkCosts(instance, instance.network)
    assert instance.table is not None
    return TableCosts(instance, instance.table)

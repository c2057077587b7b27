"""Two peers for the center problem: bisection with a HiGHS set cover for each radius, and spopt."""

import highspy
import numpy as np
from scipy import sparse

from boundwalk.solvers import CenterInstance


def distance_matrix(instance: CenterInstance) -> np.ndarray:
    """For a network without parallel edges, in which every vertex is a client and a site."""
    network = instance.network
    size = len(network.vertices)
    graph = sparse.csr_array((network.weights, tuple(network.ends.T.astype(np.int32))), shape=(size, size))
    return sparse.csgraph.dijkstra(graph, directed=False)


def solve_by_bisection(instance: CenterInstance) -> float:
    distances = distance_matrix(instance)
    radii = np.unique(distances)
    low, high = 0, len(radii) - 1
    while low < high:
        middle = (low + high) // 2
        if _fewest_sites(distances <= radii[middle]) <= instance.p:
            high = middle
        else:
            low = middle + 1
    return float(radii[low])


def _fewest_sites(reach: np.ndarray) -> int:
    (clients, sites), rows = reach.shape, sparse.csr_array(reach, dtype=float)
    highs = highspy.Highs()
    for name, value in {"output_flag": False, "threads": 1}.items():
        highs.setOptionValue(name, value)
    columns = np.arange(sites, dtype=np.int32)
    highs.addVars(sites, np.zeros(sites), np.ones(sites))
    highs.changeColsCost(sites, columns, np.ones(sites))
    highs.changeColsIntegrality(sites, columns, np.ones(sites, dtype=np.uint8))
    highs.addRows(
        clients,
        np.ones(clients),
        np.full(clients, np.inf),
        rows.nnz,
        rows.indptr[:-1],
        rows.indices,
        rows.data,
    )
    highs.run()
    return round(highs.getInfo().objective_function_value)


def solve_with_spopt(instance: CenterInstance) -> float:
    import pulp
    from spopt.locate import PCenter

    model = PCenter.from_cost_matrix(distance_matrix(instance), instance.p)
    model.solve(pulp.HiGHS(msg=False, threads=1), results=False)
    return float(model.problem.objective.value())

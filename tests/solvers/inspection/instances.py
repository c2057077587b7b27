"""Small random instances, many of which have no solution."""

import numpy as np

from boundwalk.solvers import (
    AssignmentInstance,
    CenterInstance,
    DesignInstance,
    DistanceTable,
    LocationInstance,
    Network,
)


def network(random, connected):
    size = int(random.integers(2, 9))
    ends = [(v, random.integers(v)) for v in range(1, size) if connected or random.random() < 0.6]
    ends += [random.choice(size, 2, replace=False) for _ in range(random.integers(size if connected else 2))]
    positions = random.random((size, 2)) if random.random() < 0.5 else np.full((size, 2), np.nan)
    weights = random.integers(0, 10, len(ends)) / random.choice([1, 10])
    return Network(tuple(f"v{vertex}" for vertex in range(size)), ends, weights, positions)


def some(random, names):
    return [str(name) for name in random.choice(names, random.integers(1, len(names) + 1), replace=False)]


def location(random):
    roads, count = network(random, random.random() < 0.85), int(random.integers(1, 4))

    def limits(rows, share):
        values = random.random((rows, count)) * roads.weights.max(initial=1)
        return np.where(random.random((rows, count)) < share, values, np.inf)

    mutual = limits(count, 0.5)
    return LocationInstance(
        roads,
        tuple("FGH"[:count]),
        random.integers(0, 3, (len(roads.vertices), count)),
        vertex_limits=limits(len(roads.vertices), 0.25),
        facility_limits=np.minimum(mutual, mutual.T),
    )


def design(random):
    cables = network(random, random.random() < 0.7)
    levels = {name: int(random.integers(0, 4)) for name in some(random, cables.vertices)}
    return DesignInstance(cables, levels, str(random.choice(["max", "min"])))


def assignment(random):
    workers, tasks = random.integers(0, 6), random.integers(1, 8)
    return AssignmentInstance(
        [f"w{worker}" for worker in range(workers)],
        [f"t{task}" for task in range(tasks)],
        random.random((workers, tasks)) < 0.45,
        random.integers(0, 4, workers),
    )


def center_network(random):
    roads = network(random, connected=False)
    clients, sites = some(random, roads.vertices), some(random, roads.vertices)
    return CenterInstance(int(random.integers(1, 3)), roads, clients=clients, sites=sites)


def center_table(random):
    shape = random.integers(1, 8, 2)
    values = np.where(random.random(shape) < 0.35, random.integers(0, 9, shape), np.inf)
    table = DistanceTable([f"c{i}" for i in range(shape[0])], [f"s{j}" for j in range(shape[1])], values)
    return CenterInstance(int(random.integers(1, 3)), table=table, weights=random.integers(0, 3, shape[0]))


FAMILIES = [location, design, assignment, center_network, center_table]

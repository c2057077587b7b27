"""Small random instances, and their optima by exhaustive search on the JSON form."""

import math
from itertools import combinations

import networkx as nx

from boundwalk.solvers import from_dict


def random_instance(rng):
    clients = [f"C{index}" for index in range(rng.randint(1, 11))]
    sites = [f"S{index}" for index in range(rng.randint(1, 9))]
    lengths = rng.choice([[0, 1, 2, 3], range(1, 40), [0.1, 0.2, 0.3, 0.7, 1.1]])
    data = {"problem": "center", "p": rng.choice([1, 2, 2, 3, 3, 4, 12]), "clients": clients, "sites": sites}
    form = rng.choice(["table", "table", "network", "points"])
    if form == "table":
        missing = rng.choice([0, 0.3, 0.6])
        data["distances"] = [
            [None if rng.random() < missing else rng.choice(lengths) for _ in sites] for _ in clients
        ]
    elif form == "points":
        for key, names in (("client_positions", clients), ("site_positions", sites)):
            data[key] = [[rng.randint(0, 6), rng.randint(0, 6)] for _ in names]
    else:
        data["vertices"] = vertices = [*clients, "Junction"]
        data["sites"] = rng.sample(vertices, min(len(vertices), len(sites)))
        pairs = [rng.sample(vertices, 2) for _ in range(rng.randint(1, 3 * len(vertices)))]
        data["edges"] = [{"u": u, "v": v, "weight": rng.choice(lengths)} for u, v in pairs]
    if rng.random() < 0.5:
        data["weights"] = [rng.choice([0, 0.3, 1, 1, 2, 5]) for _ in clients]
    return from_dict(data)


def cost_table(instance):
    data = instance.to_dict()
    if "edges" in data:
        graph = nx.MultiGraph()
        graph.add_nodes_from(vertex["id"] for vertex in data["vertices"])
        graph.add_weighted_edges_from(edge.values() for edge in data["edges"])
        lengths = dict(nx.all_pairs_dijkstra_path_length(graph))
        rows = [[lengths[client].get(site) for site in instance.sites] for client in instance.clients]
    else:
        rows = data.get("distances") or [
            [math.dist(client, site) for site in data["site_positions"]]
            for client in data["client_positions"]
        ]
    return [
        {
            site: math.inf if length is None else weight * length
            for site, length in zip(instance.sites, row, strict=True)
        }
        for weight, row in zip(instance.weights, rows, strict=True)
    ]


def best_radius(instance, force=(), forbid=()):
    """Infinite if there is no solution."""
    costs, allowed = cost_table(instance), [site for site in instance.sites if site not in forbid]
    choices = combinations(allowed, min(instance.p, len(allowed)))
    radii = (
        max(min(row[site] for site in choice) for row in costs)
        for choice in choices
        if choice and set(force) <= set(choice)
    )
    return min(radii, default=math.inf)

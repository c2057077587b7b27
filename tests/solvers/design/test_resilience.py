import random

import networkx as nx

from boundwalk.solvers.design.resilience import damage, disjoint_paths
from tests.solvers.design.oracles import all_pairs, small_instance


def damaged_networks():
    """Yield an instance, its edges, the failed ones, and the rest as a NetworkX graph with capacities."""
    for seed in range(150):
        instance, rng = small_instance(seed), random.Random(seed)
        edges = range(len(instance.network.weights))
        failed = {edge for edge in edges if rng.random() < 0.35}
        graph = nx.empty_graph(len(instance.network.vertices))
        for u, v in instance.network.ends[sorted(set(edges) - failed)].tolist():
            graph.add_edge(u, v, capacity=graph.get_edge_data(u, v, {}).get("capacity", 0) + 1)
        yield instance, edges, failed, graph


def test_paths_are_disjoint_walks_and_as_many_as_a_maximum_flow():
    for instance, edges, failed, graph in damaged_networks():
        for s, t, k in all_pairs(instance)[:3]:
            found = disjoint_paths(instance, edges, s, t, failed)
            assert len(found.paths) == len(found.cut) == nx.maximum_flow_value(graph, s, t)
            assert found.needed == k
            used = [edge for path in found.paths for edge in path]
            assert len(used) == len(set(used) - failed)
            for path in found.paths:
                at = s
                for u, v in instance.network.ends[path].tolist():
                    at = {u: v, v: u}[at]
                assert at == t


def test_damage_finds_every_broken_requirement_and_who_stays_connected():
    broken = 0
    for instance, edges, failed, graph in damaged_networks():
        flows = [(s, t, k, nx.maximum_flow_value(graph, s, t)) for s, t, k in all_pairs(instance)]
        short = {frozenset((s, t)): (k, flow) for s, t, k, flow in flows if flow < k}
        found = damage(instance, edges, failed)
        assert (found.short, found.affected) == (len(short), set().union(*short))
        assert all(part in list(nx.connected_components(graph)) for part in found.parts)
        if short:
            broken += 1
            assert short[frozenset(found.worst[:2])] == found.worst[2:]
            assert found.worst.found == min(flow for _, flow in short.values())
    assert broken > 30

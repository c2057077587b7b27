import csv
import itertools
import random
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest

from benchmarks.peers.design import highs_cut_loop, highs_directed_model, highs_flow_model
from boundwalk.solvers import DesignInstance, Network, Trace, read, solve
from boundwalk.solvers.design.generators import geometric
from tests.solvers.design.oracles import build, exhaustive_optimum, small_decisions, small_instance


def with_costs(instance, costs):
    return replace(instance, network=replace(instance.network, weights=costs))


def fractional_instance(seed):
    """Seven vertices and 14 edges of much the same cost, whose LP is often fractional."""
    rng = random.Random(seed)
    names = "ABCDEFG"
    edges = [(u, v, rng.randint(7, 10)) for u, v in rng.sample(list(itertools.combinations(names, 2)), 14)]
    levels = rng.choice([[3], [1, 2, 3], [1, 3, 3], [2, 3], [1, 2]])
    needs = {name: rng.choice(levels) for name in rng.sample(names, rng.randint(3, 7))}
    return DesignInstance(Network.from_edges(names, edges), needs, rng.choice(["max", "min", "min"]))


def covering_instance(seed):
    """A root, hubs next to it, and terminals that each touch two hubs: hard for the directed cuts."""
    rng = random.Random(seed)
    hubs = [f"H{hub}" for hub in range(7)]
    edges = [("R", hub, rng.randint(20, 23)) for hub in hubs]
    pairs = rng.sample(list(itertools.combinations(hubs, 2)), 13)
    edges += [("".join(pair), hub, rng.randint(30, 31)) for pair in pairs for hub in pair]
    terminals = ["R", *map("".join, pairs)]
    return DesignInstance(Network.from_edges([*terminals, *hubs], edges), dict.fromkeys(terminals, 1))


def assert_proves(result, optimum):
    if optimum is None:
        assert result.status == "infeasible"
    else:
        assert result.status == "optimal"
        assert result.objective == pytest.approx(optimum, rel=1e-10, abs=0)


def test_it_is_the_method_auto():
    assert solve(build("AB1", {"A": 1, "B": 1})).method == "branch-and-cut"


@pytest.mark.parametrize("decided", [False, True])
def test_it_agrees_with_exhaustive_search(decided):
    statuses = set()
    for seed in range(400):
        instance = small_instance(seed)
        decisions = small_decisions(instance, seed) if decided else {}
        result = solve(instance, **decisions)
        assert_proves(result, exhaustive_optimum(instance, **decisions))
        statuses.add(result.status)
    assert statuses == {"optimal", "infeasible"}


def test_parity_cuts_keep_the_optimum_and_save_nodes():
    nodes = {True: 0, False: 0}
    for seed in range(80):
        instance = fractional_instance(seed)
        decisions = small_decisions(instance, seed) if seed % 4 == 0 else {}
        optimum = exhaustive_optimum(instance, **decisions)
        for parity in nodes:
            result = solve(instance, parity=parity, **decisions)
            assert_proves(result, optimum)
            nodes[parity] += result.nodes
    assert nodes[True] < nodes[False]


def cheapest_spanning_tree_over_any_hubs(instance):
    network, graph = instance.network, nx.Graph()
    graph.add_weighted_edges_from(zip(*network.ends.T.tolist(), network.weights.tolist(), strict=True))
    terminals = {network.index[name] for name in instance.requirements}
    hubs = sorted(set(graph) - terminals)
    subsets = (subset for size in range(len(hubs) + 1) for subset in itertools.combinations(hubs, size))
    parts = (graph.subgraph(terminals.union(subset)) for subset in subsets)
    return min(nx.minimum_spanning_tree(part).size("weight") for part in parts if nx.is_connected(part))


def test_steiner_trees_that_need_the_search_tree_agree_with_enumeration():
    nodes = []
    for seed in range(15):
        instance = covering_instance(seed)
        result = solve(instance)
        assert_proves(result, cheapest_spanning_tree_over_any_hubs(instance))
        nodes.append(result.nodes)
    assert max(nodes) > 1


@pytest.mark.parametrize("levels", ["1", "2", "1,2", "1,2,3"])
def test_geometric_instances_agree_with_the_flow_model(levels):
    for seed in range(3):
        instance = geometric(13, 0.4, levels, seed)
        assert_proves(solve(instance), round(highs_flow_model(instance, 60).objective))


@pytest.mark.parametrize("unit", [1e-200, 1e-9, 0.1, 1 / 3, 1e7, 1e13])
def test_the_unit_of_cost_does_not_matter(unit):
    for instance in (*map(fractional_instance, range(10)), covering_instance(0), geometric(16, 0.5, "1,2,3")):
        plain, scaled = solve(instance), solve(with_costs(instance, instance.network.weights * unit))
        assert_proves(scaled, plain.objective and plain.objective * unit)


def test_costs_that_differ_by_many_orders_of_magnitude_are_solved_exactly():
    for seed in range(90):
        instance, rng = (
            (fractional_instance if seed % 3 == 0 else small_instance)(seed),
            np.random.default_rng(seed),
        )
        costs = instance.network.weights
        spread = [
            costs * 10.0 ** rng.integers(-12, 13, len(costs)),
            costs + 1e9 * (rng.random(len(costs)) < 0.5),
        ]
        instance = with_costs(instance, spread[seed % 2])
        assert_proves(solve(instance), exhaustive_optimum(instance))


def test_a_stopped_search_has_an_incumbent_and_a_valid_bound():
    instance = geometric(20, 1, "1,2,3", 1)
    optimum = solve(instance).objective
    for patience in (200, 2_000, 5_000):
        calls = itertools.count()
        result = solve(instance, stop=lambda own=calls, most=patience: next(own) > most, parity=False)
        assert result.status == "feasible"
        assert result.lower_bound <= optimum <= result.objective


def test_tracing_changes_nothing_and_every_node_is_closed():
    kinds = set()
    for instance in (*map(fractional_instance, range(15)), covering_instance(0), geometric(16, 0.5, "1,2,3")):
        for parity in (True, False):
            trace = Trace()
            traced = solve(instance, trace=trace, parity=parity)
            assert replace(traced, seconds=0) == replace(solve(instance, parity=parity), seconds=0)
            statuses = {event.data["node"]: event.kind for event in trace.events if "fate" in event.data}
            assert len(statuses) == traced.nodes
            assert "open" not in statuses.values()
            kinds |= {event.kind for event in trace.events}
    assert kinds >= {"ascent", "optimum", "cut", "inequality", "fix", "branched", "record", "pruned-bound"}


@pytest.mark.parametrize(("folder", "files"), [("B", 18), ("C", 20), ("SP", 5)])
def test_it_proves_the_published_optima_of_steinlib(data, folder, files):
    with (data / "optima.csv").open(encoding="utf-8") as table:
        optima = {row[0]: row[2] for row in csv.reader(table)}
    paths = sorted((data / "steinlib" / folder).glob("*.stp"))
    assert len(paths) == files
    for path in paths:
        assert_proves(solve(read(path, "design")), int(optima[f"steinlib/{folder}/{path.name}"]))


@pytest.mark.parametrize("peer", [highs_directed_model, highs_cut_loop])
def test_the_benchmarks_other_models_find_the_optimum(peer):
    for seed, levels in enumerate(["1", "2", "1,2", "1,2,3"]):
        instance = geometric(9, 0.7, levels, seed)
        answer = peer(instance, 60)
        assert answer.proved
        assert_proves(solve(instance), round(answer.objective))

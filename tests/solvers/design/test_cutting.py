"""No cut and no reduction of branch and cut loses the optimum, and separation misses no cut."""

import itertools
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest

from boundwalk.solvers import Trace, solve
from boundwalk.solvers.design.cutting.candidates import Candidates
from boundwalk.solvers.design.cutting.separation import violated_cuts
from boundwalk.solvers.design.decisions import Decisions
from boundwalk.solvers.design.demands import Demands
from boundwalk.solvers.runs.run import Run
from tests.solvers.design.oracles import exhaustive_optimum, feasible_subsets, small_instance
from tests.solvers.design.test_branch_and_cut import fractional_instance


def feasible_networks(instance):
    size = len(instance.network.weights)
    subsets = (np.arange(2**size)[:, None] >> np.arange(size) & 1).astype(float)
    return subsets[feasible_subsets(instance, subsets)]


def sets_without(root, size):
    sides = np.array(list(itertools.product([False, True], repeat=size)))
    return sides[~sides[:, root]]


def split(network, bought, root):
    """Return each edge's core share, and its two tree shares, for a network of whole edges."""
    graph = nx.MultiGraph()
    graph.add_node(root)
    graph.add_edges_from(network.ends[bought > 0].tolist())
    depth = nx.shortest_path_length(graph, root)
    graph.remove_edges_from(list(nx.bridges(graph)))
    core = bought * np.isin(network.ends, list(nx.node_connected_component(graph, root))).all(axis=1)
    outward = np.array([depth.get(u, 0) <= depth.get(v, 0) for u, v in network.ends.tolist()])
    return core, (bought - core) * outward, (bought - core) * ~outward


def test_every_feasible_network_has_shares_that_meet_the_oriented_cuts():
    """With mixed needs: k/2 enters and k/2 leaves for k ≥ 2, and 1 enters for k = 1."""
    tried = 0
    for seed in range(40):
        instance = replace(fractional_instance(seed), rule="min")
        network, demands = instance.network, Demands.of(instance)
        if demands.most_paths < 2 or demands.pairs[-1].paths > 1:
            continue
        sets = sets_without(demands.root, len(network.vertices))
        need = np.max([pair.paths * sets[:, pair.terminal] for pair in demands.pairs], axis=0)
        first, second = sets[:, network.ends[:, 0]], sets[:, network.ends[:, 1]]
        networks = feasible_networks(instance)
        for bought in networks[:: len(networks) // 60 + 1]:
            core, forward, backward = split(network, bought, demands.root)
            half = (first != second) @ core / 2
            entering = half + (second > first) @ forward + (first > second) @ backward
            assert (half >= need / 2)[need >= 2].all()
            assert (entering >= 1)[need == 1].all()
            tried += 1
    assert tried > 400


def test_parity_cuts_hold_for_the_core_of_every_feasible_network():
    tried = 0
    for seed in range(60):
        instance, trace = fractional_instance(seed), Trace()
        solve(instance, trace=trace)
        events = [event.data for event in trace.events if event.kind == "inequality"]
        if events:
            networks, root = feasible_networks(instance), Demands.of(instance).root
            sample = networks[:: len(networks) // 60 + 1]
            cores = np.array([split(instance.network, bought, root)[0] for bought in sample])
            for cut in events:
                assert cut["total"] < cut["need"] <= (cores[:, cut["edges"]] @ cut["weights"]).min()
            tried += len(events)
    assert tried > 20


def test_separation_finds_a_cut_exactly_when_one_is_violated():
    outcomes = []
    for seed in range(200):
        instance, rng = fractional_instance(seed), np.random.default_rng(seed)
        demands = Demands.of(instance)
        candidates = Candidates(instance.network, demands, Decisions(), Run())
        capacities = rng.integers(0, 8, 2 * len(candidates)) / 4

        def entering(sets, arcs=candidates, amounts=capacities):
            return (sets[..., arcs.heads] > sets[..., arcs.tails]) @ amounts

        sets = sets_without(demands.root, candidates.size)
        violated = any((entering(sets[sets[:, pair.terminal]]) < pair.paths).any() for pair in demands.pairs)
        cuts = list(violated_cuts(candidates, capacities, [demands.root], demands.pairs))
        assert bool(cuts) == violated
        for pair, inside in cuts:
            assert pair.terminal in inside and pair.root not in inside
            assert entering(candidates.mask(inside)) < pair.paths
        outcomes.append(violated)
    assert 20 < sum(outcomes) < 180


def test_reductions_keep_a_cheapest_tree():
    tests = set()
    for seed in range(200):
        instance, trace = small_instance(seed), Trace()
        instance = replace(instance, requirements=dict.fromkeys(instance.requirements, 1))
        solve(instance, trace=trace)
        steps = [event.data for event in trace.events if event.kind == "reduce" and event.line == "reduce"]
        if dropped := [edge for step in steps for edge in step["edges"]]:
            assert exhaustive_optimum(instance, forbid=dropped) == pytest.approx(exhaustive_optimum(instance))
        tests |= {step["test"] for step in steps}
    assert tests == {"twins", "dead-ends", "long"}

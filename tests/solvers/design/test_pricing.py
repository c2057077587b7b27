"""Distance matrices: the LP that starts from near neighbours, and parity cuts made from parity cuts."""

import itertools

import numpy as np
import pytest

from benchmarks.design import matrix_requests
from benchmarks.peers.design import highs_cut_loop, highs_directed_model
from boundwalk.solvers import DesignInstance, Network, Trace, read, solve
from boundwalk.solvers.design.cutting import pricing
from boundwalk.solvers.design.cutting.candidates import Candidates
from boundwalk.solvers.design.cutting.relaxation import Relaxation
from boundwalk.solvers.design.cutting.tight_sets import tight_set_cuts
from boundwalk.solvers.design.decisions import Decisions
from boundwalk.solvers.design.demands import Demands
from boundwalk.solvers.programs.highs import LinearProgram
from boundwalk.solvers.runs.run import Run
from tests.solvers.design.oracles import exhaustive_optimum, small_decisions, small_instance
from tests.solvers.design.test_branch_and_cut import assert_proves, fractional_instance
from tests.solvers.design.test_cutting import feasible_networks, sets_without, split


def cities(size, seed):
    """A complete graph on points in clusters, whose nearest neighbours do not join the clusters."""
    rng = np.random.default_rng(seed)
    points = rng.uniform(0, 300, (4, 2))[np.arange(size) % 4] + rng.uniform(0, 100, (size, 2))
    ends = np.column_stack(np.triu_indices(size, 1))
    lengths = np.linalg.norm(points[ends[:, 0]] - points[ends[:, 1]], axis=1).round()
    return Network(tuple(f"C{city}" for city in range(size)), ends, lengths, points)


def candidates_of(instance):
    return Candidates(instance.network, Demands.of(instance), Decisions(), Run())


@pytest.fixture
def always_priced(monkeypatch):
    """Start every LP with the edges of the first network alone."""
    monkeypatch.setattr(
        "boundwalk.solvers.design.branch_and_cut.algorithm.near_edges",
        lambda candidates: (
            np.isin(candidates.edges, candidates.run.incumbent[1]["edges"])
            | (np.arange(len(candidates)) == 0)
        ),
    )


def test_a_priced_programme_answers_as_the_whole_one_does():
    outcomes = set()
    for seed in range(30):
        rng, candidates = np.random.default_rng(seed), candidates_of(fractional_instance(seed))
        costs, edge_of = rng.integers(0, 50, 28).astype(float), np.arange(28) % 14
        priced = pricing.PricedProgram(candidates, costs, edge_of, np.arange(14) < 2)
        whole = LinearProgram(Run(), costs)
        for _ in range(6):
            rows = [rng.choice(28, 5, replace=False) for _ in range(4)]
            weights, upper = rng.integers(-1, 4, (4, 5)), rng.random(28) < 0.8
            lower, unwanted = upper & (rng.random(28) < 0.05), rng.random(len(whole.row_lower) + 4) < 0.3
            for program in (priced, whole):
                program.add_rows(rows, 2, coefficients=list(weights))
                program.delete_rows(unwanted)
                program.set_bounds(lower, upper)
            ours, theirs = priced.solve(), whole.solve()
            outcomes.add(theirs is None)
            assert (ours is None) == (theirs is None)
            if ours:
                assert ours.bound == pytest.approx(theirs.bound) == costs @ ours.values
                assert (ours.reduced_costs[upper & ~lower & (ours.values < 1e-9)] > -1e-7).all()
    assert outcomes == {True, False}


@pytest.mark.usefixtures("always_priced")
def test_pricing_agrees_with_exhaustive_search():
    priced = 0
    for seed in range(150):
        instance, trace = (small_instance if seed % 3 == 0 else fractional_instance)(seed), Trace()
        decisions = small_decisions(instance, seed) if seed % 4 == 0 else {}
        assert_proves(solve(instance, trace=trace, **decisions), exhaustive_optimum(instance, **decisions))
        priced += sum(event.kind == "price" for event in trace.events) > 1
    assert priced > 20


def test_every_parity_cut_holds_for_the_core_of_every_feasible_network(monkeypatch):
    cuts, add = [], Relaxation.add_on_core

    def record(relaxation, rows, *, reusable):
        cuts.extend((relaxation.candidates.edges[row.edges], row) for row in rows)
        add(relaxation, rows, reusable=reusable)

    monkeypatch.setattr(Relaxation, "add_on_core", record)
    tried = 0
    for seed in range(80):
        instance = fractional_instance(seed)
        cuts.clear()
        solve(instance)
        if cuts:
            networks, root = feasible_networks(instance), Demands.of(instance).root
            sample = networks[:: len(networks) // 100 + 1]
            cores = np.array([split(instance.network, bought, root)[0] for bought in sample])
            assert all((cores[:, edges] @ row.weights).min() >= row.least for edges, row in cuts)
            tried += len(cuts)
    assert tried > 40


def test_a_grown_set_gives_a_cut_of_the_model():
    found = 0
    for seed in range(60):
        candidates = candidates_of(fractional_instance(seed))
        demands = candidates.demands
        if not demands.has_odd_need:
            continue
        sets = sets_without(demands.root, candidates.size)
        needs = np.max([pair.paths * sets[:, pair.terminal] for pair in demands.pairs], axis=0)
        crossing = sets[:, candidates.ends[:, 0]] != sets[:, candidates.ends[:, 1]]
        model = {(tuple(np.flatnonzero(row)), need) for row, need in zip(crossing, needs, strict=True)}
        shares = np.random.default_rng(seed).integers(1, 3, len(candidates)) / 2
        for cut in tight_set_cuts(candidates, shares):
            assert (tuple(cut.edges), cut.least) in model
            assert cut.total(shares) < cut.least + 1
            found += 1
    assert found > 40


@pytest.mark.parametrize("seed", range(2))
def test_complete_graphs_agree_with_an_independent_model(seed):
    network = cities(36, seed)
    for r in (2, 3):
        instance, trace = DesignInstance(network, dict.fromkeys(network.vertices, r)), Trace()
        assert_proves(solve(instance, trace=trace), round(highs_cut_loop(instance, 120).objective))
        assert any(event.kind == "price" for event in trace.events)


@pytest.mark.usefixtures("always_priced")
def test_mixed_needs_on_complete_graphs_agree_with_an_independent_model():
    for seed, request in itertools.product(range(2), ["a third r = 2, the rest 1", "a third only, r = 2"]):
        instance = matrix_requests(cities(12, seed))[request]
        assert_proves(solve(instance), round(highs_directed_model(instance, 120).objective))


@pytest.mark.parametrize(("name", "optimum"), [("eil51", 692), ("brazil58", 42_527), ("bier127", 198_184)])
def test_three_paths_between_all_cities_need_next_to_no_branching(data, name, optimum):
    result = solve(matrix_requests(read(data / "tsplib" / f"{name}.tsp", "design").network)["all r = 3"])
    assert_proves(result, optimum)
    assert result.nodes < 20

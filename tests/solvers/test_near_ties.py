"""Every method against exhaustive search in exact arithmetic, on numbers that only just differ."""

import itertools
import json
import math
import random
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import networkx as nx
import numpy as np
import pytest

from boundwalk.solvers import (
    AssignmentInstance,
    CenterInstance,
    CheckError,
    DesignInstance,
    DistanceTable,
    InputError,
    LocationInstance,
    Network,
    Trace,
    from_dict,
    solve,
)
from boundwalk.solvers.algorithms.thresholds import ThresholdSearch
from boundwalk.solvers.arithmetic.precision import ROUNDED, WHOLE, Precision
from boundwalk.solvers.instances.table_network import TableNetwork
from boundwalk.solvers.readwrite import read_trace, write_trace
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.registry import problem_named
from tests.solvers.center.oracles import best_radius
from tests.solvers.design.oracles import feasible_subsets, small_instance

FAULTS = Path(__file__).parent / "faults"
SEEDS = 60
# The size of a length in units, and the number of its decimal places.
SIZES = [(10**9, 0), (10**12, 0), (10**14, 0), (10**11, 2), (10**12, 6)]


def fault(name):
    return from_dict(json.loads((FAULTS / f"{name}.json").read_text()))


def solved(instance, method="auto"):
    """Solve with a budget of work, so that a search that never ends fails the test."""
    checks = itertools.count()
    return solve(instance, method, stop=lambda: next(checks) > 200_000)


def exact(value):
    return Fraction(str(value))


def near_ties(rng, size, decimals):
    """Return a function that draws lengths, of which many differ only in their last digit."""
    multiples = rng.choice([[1], [1, 1, 2]])
    return lambda: float(Fraction(size * rng.choice(multiples) + rng.randint(0, 3), 10**decimals))


def random_network(rng, length, extra_edges):
    names = "ABCDEF"[: rng.randint(3, 6)]
    pairs = [(rng.choice(names[:place]), names[place]) for place in range(1, len(names))]
    pairs += [rng.sample(names, 2) for _ in range(extra_edges)]
    return Network.from_edges(names, [(u, v, length()) for u, v in pairs])


def exact_distances(network):
    graph = nx.MultiGraph()
    graph.add_weighted_edges_from(zip(*network.ends.T.tolist(), map(exact, network.weights), strict=True))
    return dict(nx.all_pairs_dijkstra_path_length(graph))


def assert_right(result, optimum, *, proves=True):
    if optimum is None:
        assert result.status == "infeasible" or (not proves and result.solution is None)
        return
    assert exact(result.lower_bound) <= optimum
    if proves or result.status == "optimal":
        assert (result.status, exact(result.objective)) == ("optimal", optimum)


@pytest.mark.parametrize(
    ("name", "optimum"),
    [
        ("center-hangs-on-utm-grid", pytest.approx(37.7595, abs=1e-4)),
        ("center-hangs-on-billions", 30000000003),
        ("center-optimal-off-by-one", 60000000002),
        ("design-optimal-off-by-one", 55000000020),
    ],
)
def test_the_known_faults(name, optimum):
    result = solved(fault(name))
    assert (result.status, result.objective) == ("optimal", optimum)


@pytest.mark.parametrize(("size", "decimals"), SIZES)
def test_center(size, decimals):
    for seed in range(SEEDS):
        rng = random.Random(seed)
        length = near_ties(rng, size, decimals)
        network = random_network(rng, length, 3)
        names, places = network.vertices, range(len(network.vertices))
        weights = [rng.choice([1, 1, 2, 3]) for _ in names] if seed % 3 else [1] * len(names)
        p = rng.randint(1, 3)
        if seed % 2:
            instance, distances = CenterInstance(p, network, weights=weights), exact_distances(network)
        else:
            cells = [[length() for _ in names] for _ in names]
            instance = CenterInstance(p, table=DistanceTable(names, names, cells), weights=weights)
            distances = [list(map(exact, row)) for row in cells]
        optimum = min(
            max(weights[client] * min(distances[client][site] for site in sites) for client in places)
            for sites in itertools.combinations(places, p)
        )
        assert_right(solved(instance), optimum)
        assert_right(solved(instance, "farthest-first"), optimum, proves=False)


@pytest.mark.parametrize("on_roads", [False, True])
def test_center_on_grids_with_rounding_noise(on_roads):
    for seed in range(3 * SEEDS):
        rng = random.Random(seed)
        east, north = rng.uniform(2e5, 8e5), rng.uniform(1e6, 9e6)
        spacing = round(rng.uniform(5, 60), 1)
        cells = rng.sample(list(itertools.product(range(4), repeat=2)), rng.randint(4, 9))
        points = {f"{i}{j}": (round(east + i * spacing, 1), round(north + j * spacing, 1)) for i, j in cells}
        p = rng.randint(1, 3)
        if on_roads:
            pairs = itertools.combinations(points, 2)
            roads = [(u, v, math.dist(points[u], points[v])) for u, v in pairs]
            instance = CenterInstance(p, Network.from_edges(points, roads))
        else:
            positions = list(points.values())
            instance = CenterInstance(p, table=DistanceTable(points, points, None, positions, positions))
        result = solved(instance)
        assert (result.status, result.objective) == ("optimal", pytest.approx(best_radius(instance), 1e-9))


def random_location(rng, length, extra_edges):
    network = random_network(rng, length, extra_edges)
    distances = exact_distances(network)
    size, facilities = len(network.vertices), rng.randint(1, 3)
    spans = [span for row in distances.values() for span in row.values() if span]
    unit = Fraction(1, 10**network.precision.decimals)

    def limit():
        return float(rng.choice(spans) - rng.choice([0, unit])) if rng.random() < 0.2 else math.inf

    def table(rows, draw):
        return np.array([[draw() for _ in range(facilities)] for _ in range(rows)], dtype=float)

    weights, limits = table(facilities, lambda: rng.randint(0, 3)), table(facilities, limit)
    return LocationInstance(
        network,
        tuple("PQR"[:facilities]),
        table(size, lambda: rng.choice([0, 0, 1, 1, 3])),
        np.minimum(weights, weights.T),
        table(size, limit),
        np.minimum(limits, limits.T),
    )


def best_placement_cost(instance):
    distances = exact_distances(instance.network)
    weights = np.vstack([instance.vertex_weights, instance.facility_weights]).astype(int).tolist()
    limits = np.vstack([instance.vertex_limits, instance.facility_limits]).tolist()
    costs = []
    for placement in itertools.product(distances, repeat=len(instance.facilities)):
        links = [
            (weights[row][facility], limits[row][facility], distances[end][vertex])
            for row, end in enumerate([*range(len(distances)), *placement])
            for facility, vertex in enumerate(placement)
        ]
        if all(math.isinf(limit) or span <= exact(limit) for _, limit, span in links):
            costs.append(max(weight * span for weight, _, span in links))
    return min(costs, default=None)


def on_a_matrix(instance):
    network = instance.network
    cells = np.full((len(network.vertices),) * 2, math.inf)
    np.fill_diagonal(cells, 0)
    np.minimum.at(cells, tuple(network.ends.T), network.weights)
    table = DistanceTable(network.vertices, network.vertices, np.minimum(cells, cells.T))
    return replace(instance, network=TableNetwork.of(table))


@pytest.mark.parametrize(("size", "decimals"), SIZES)
@pytest.mark.parametrize("lists_candidates", [True, False])
def test_location(size, decimals, lists_candidates, monkeypatch):
    if not lists_candidates:
        monkeypatch.setattr("boundwalk.solvers.location.thresholds.MOST_CANDIDATES", 0)
    for seed in range(SEEDS // 2):
        rng = random.Random(seed)
        is_tree = seed % 2
        instance = random_location(rng, near_ties(rng, size // 2, decimals), 0 if is_tree else 3)
        optimum = best_placement_cost(instance)
        assert_right(solved(instance, "propagation"), optimum)
        assert_right(solved(on_a_matrix(instance)), optimum)
        assert_right(solved(instance, "branch-and-bound"), optimum)
        assert_right(solved(instance, "sdla"), optimum, proves=is_tree)


def with_costs(instance, cost):
    costs = [cost() for _ in instance.network.weights]
    return replace(instance, network=replace(instance.network, weights=costs))


def cheapest_network_cost(instance):
    edges = len(instance.network.weights)
    subsets = np.arange(2**edges)[:, None] >> np.arange(edges) & 1
    unit = Fraction(1, 10**6)
    units = np.array([int(exact(weight) / unit) for weight in instance.network.weights], dtype=object)
    totals = subsets[feasible_subsets(instance, subsets.astype(float))] @ units
    return min(totals) * unit if len(totals) else None


@pytest.mark.parametrize(("size", "decimals"), SIZES)
def test_design(size, decimals):
    for seed in range(SEEDS):
        instance = with_costs(small_instance(seed), near_ties(random.Random(seed), size, decimals))
        optimum = cheapest_network_cost(instance)
        assert_right(solved(instance), optimum)
        assert_right(solved(instance, "branch-and-bound"), optimum)
        is_tree = max(instance.requirements.values(), default=0) <= 1
        for method in ("lp", "cut-ascent", "flow-ascent", *["directed-ascent"] * is_tree):
            result = solved(instance, method)
            assert_right(result, optimum, proves=False)
            assert method == "lp" or result.proof != "search"


@pytest.mark.parametrize(("side", "most_paths", "lp_work"), [(7, 1, 12_000), (9, 1, 0), (5, 2, 12_000)])
def test_design_beyond_exhaustive_search(side, most_paths, lp_work, monkeypatch):
    """If each edge costs a large sum and a little more, the best networks are the same for any such sum."""
    monkeypatch.setattr("boundwalk.solvers.design.steiner.hard_cases._LP_WORK", lp_work)
    grid = Network.from_networkx(nx.grid_2d_graph(side, side))
    for seed in range(6):
        rng = random.Random(seed)
        extras = np.array([rng.randint(0, 3) for _ in grid.weights])
        requirements = {name: rng.randint(1, most_paths) for name in rng.sample(grid.vertices, 10)}
        small, large = (
            solved(DesignInstance(replace(grid, weights=extras + base), requirements))
            for base in (1000, 10**12)
        )
        edges, extra = divmod(small.objective, 1000)
        assert_right(large, edges * 10**12 + extra)


def test_assignment_counts_only_the_capacity_that_can_be_used():
    for seed in range(SEEDS):
        rng = random.Random(seed)
        can_do = [[rng.random() < 0.5 for _ in range(6)] for _ in range(5)]
        capacities = [rng.choice([1, 2, 10**12 + rng.randint(0, 1)]) for _ in range(5)]
        large, small = (
            solved(AssignmentInstance("VWXYZ", "abcdef", can_do, capacity))
            for capacity in (capacities, np.minimum(capacities, 6))
        )
        assert (large.status, large.objective) == (small.status, small.objective)


def test_whole_totals_that_no_float_holds_are_not_called_optimal():
    ring = [(u, v, 10**15 - place) for place, (u, v) in enumerate(itertools.pairwise("ABCDEFGHIJKLA"))]
    instance = DesignInstance(Network.from_edges("ABCDEFGHIJKL", ring), dict.fromkeys("ABCDEFGHIJKL", 1))
    for method in problem_named("design").methods:
        trace = Trace()
        result = solve(instance, method.name, trace=trace)
        assert result.status == "feasible"
        assert exact(result.lower_bound) <= 11 * 10**15 - sum(range(12))
        assert "one part in 10⁹" in result.explanation
        assert read_trace(write_trace(Recording(instance, {}, trace.events, result))).result == result


def test_a_result_says_when_it_rests_on_the_tolerance():
    assert "one part in 10⁹" in solved(fault("center-hangs-on-utm-grid")).checks[-1]
    assert "one part" not in " ".join(solved(fault("center-hangs-on-billions")).checks)


def test_the_checkers_reject_a_cost_that_is_off_by_one():
    road = Network.from_edges("AB", [("A", "B", 10**12)])
    location = LocationInstance(road, ("P",), [[1], [1]])
    for instance in (fault("center-optimal-off-by-one"), fault("design-optimal-off-by-one"), location):
        result = solved(instance)
        wrong = replace(result, objective=result.objective - 1, lower_bound=result.objective - 1)
        with pytest.raises(CheckError):
            problem_named(instance.problem).check(instance, wrong)


def test_a_certificate_that_is_off_by_one_proves_nothing():
    instance = fault("center-optimal-off-by-one")
    claim = 60000000003
    wrong = replace(
        solved(instance),
        objective=claim,
        lower_bound=claim,
        solution={"sites": ["Y"], "assignment": {"a": "Y", "b": "Y"}},
        certificate={"remote": {"clients": ["b"], "radius": claim}},
    )
    with pytest.raises(CheckError, match="A site reaches"):
        problem_named("center").check(instance, wrong)


def test_a_trace_whose_figures_were_rounded_to_13_digits_opens_unverified():
    instance = DesignInstance(Network.from_edges("AB", [("A", "B", 12345678.123456)]), {"A": 1, "B": 1})
    trace = Trace()
    result = solve(instance, "cut-ascent", trace=trace)
    assert result.objective == 12345678.123456
    first, rest = write_trace(Recording(instance, {}, trace.events, result)).split(b"\n", 1)
    rounded = first + b"\n" + rest.replace(b"12345678.123456", b"12345678.12346")
    with pytest.raises(InputError, match="fails its check"):
        read_trace(rounded)
    opened = read_trace(rounded.replace(b'"exact": true, ', b"")).result
    assert (opened.objective, opened.solution_verified, opened.proof) == (12345678.12346, False, "file")


@pytest.mark.parametrize("precision", [WHOLE, ROUNDED])
@pytest.mark.parametrize("candidates", [np.arange(1.0, 50), None])
def test_a_threshold_search_ends_even_if_its_tests_report_too_high_a_cost(precision, candidates):
    search = ThresholdSearch(precision, candidates, 1, 50)
    for _ in range(200):
        if not search.unfinished:
            break
        z = search.choose()
        if z < 20:
            search.failed(z)
        else:
            search.succeeded(z, 50)
    assert not search.unfinished


@pytest.mark.parametrize(
    ("values", "precision"),
    [
        ([0.3, 1.2, 0, math.inf], Precision(decimals=1, step=3)),
        ([10**15, 0.5], Precision(decimals=1, step=1)),
        ([4e12, 6e12], Precision(decimals=0, step=2 * 10**12)),
        ([1e-12], Precision(decimals=12, step=1)),
        ([], WHOLE),
        ([1, math.pi], ROUNDED),
        ([0.1 + 0.2], ROUNDED),
        ([1e-200], ROUNDED),
    ],
)
def test_the_precision_of_some_numbers(values, precision):
    assert Precision.of(np.array(values, dtype=float)) == precision

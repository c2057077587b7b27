"""What all methods share: tolerance, options, the run, the search and the instances."""

import json
import math
from dataclasses import replace
from pathlib import Path

import networkx as nx
import numpy as np
import pytest

from boundwalk.solvers import (
    CheckError,
    DesignInstance,
    InputError,
    LocationInstance,
    Trace,
    read,
    solve,
    wording,
)
from boundwalk.solvers.algorithms.search import Search
from boundwalk.solvers.algorithms.spanning import first_of_each_pair, spanning_forest
from boundwalk.solvers.arithmetic import tolerance
from boundwalk.solvers.registry import problem_named
from boundwalk.solvers.runs.run import Run, Stopped


@pytest.mark.parametrize("unit", [1e-12, 1, 1e12])
def test_comparisons_forgive_rounding_and_nothing_more_at_any_scale(unit):
    assert tolerance.at_most((0.1 + 0.2) * unit, 0.3 * unit)
    assert tolerance.below(unit, unit * (1 + 1e-9))
    assert tolerance.widen(tolerance.narrow(unit)) < unit


def test_a_bound_rounds_up_to_a_multiple_of_the_step():
    assert tolerance.round_up(4.2, 2) == 6
    assert tolerance.round_up(4 + 1e-13, 2) == 4


def test_numbers_read_well():
    values = [0.1 + 0.2, 12.0, 100.0, -2.5, 1 / 3, 2e-7, math.inf, -0.0]
    assert [wording.number(value) for value in values] == [
        "0.3",
        "12",
        "100",
        "−2.5",
        "0.3333",
        "2e-07",
        "∞",
        "0",
    ]


def test_a_certificate_key_that_the_checker_does_not_know_is_rejected():
    instance = read(Path(__file__).parents[2] / "sample_instances" / "design" / "island-grid.json", "design")
    result = solve(instance, "cut-ascent")
    renamed = replace(result, certificate={"duals": result.certificate["dual"]})
    with pytest.raises(CheckError, match="duals"):
        problem_named("design").check(instance, renamed)


def test_a_spanning_forest_takes_the_first_of_parallel_edges_and_spans_each_part():
    ends = np.array([[0, 1], [1, 0], [3, 4], [1, 2], [2, 0], [4, 3]])
    assert first_of_each_pair(ends, 6).tolist() == [0, 2, 3, 4]
    assert spanning_forest(ends, 6).tolist() == [0, 2, 3]


def test_a_long_trace_keeps_only_milestones_and_says_so():
    run = Run(trace=Trace(limit=3))
    for _ in range(10):
        run.step("small", "line", "A step.")
    run.milestone("record", "line", "A record.", value=np.float64(math.inf), rows=np.arange(2))
    assert [event.kind for event in run.trace.events] == ["small"] * 3 + ["thinned", "record"]
    assert json.dumps(run.trace.events[-1].data) == '{"value": null, "rows": [0, 1]}'


@pytest.mark.parametrize(
    ("order", "taken", "bounds"),
    [
        ("depth-first", "cba", [1, 1, 2]),
        ("best-first", "bac", [1, 2, 3]),
        ("depth-then-best", "cba", [1, 1, 2]),
    ],
)
def test_a_search_takes_nodes_in_its_order_and_keeps_the_least_open_bound(order, taken, bounds):
    run = Run()
    search = Search(run, order)
    for name, bound in zip("abc", (2, 1, 3), strict=True):
        search.push(search.node(None, bound, name))
    run.offer(9, {})
    seen = []
    for node in search:
        seen.append((node.state, run.lower))
        search.found_solution()
    assert seen == list(zip(taken, bounds, strict=True))
    assert run.proved


def test_a_subproblem_stops_with_its_run():
    with pytest.raises(Stopped):
        Run(stop=lambda: True).silent().check()


def test_a_networkx_graph_becomes_an_instance_and_is_left_unchanged():
    graph = nx.MultiGraph([(0, 1, {"weight": 2}), (0, 1, {"weight": 0.5}), (1, 2), (2, 2)])
    before = nx.to_dict_of_dicts(graph.copy())
    assert solve(DesignInstance.from_networkx(graph, {0: 2, 1: 2})).objective == 2.5
    assert solve(LocationInstance.from_networkx(graph)).solution == {"placement": {"F1": "1"}}
    assert nx.to_dict_of_dicts(graph) == before


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"method": "simplex"}, "Use auto, sdla"),
        ({"time_limit": -1}, "time limit"),
        ({"time_limit": math.nan}, "time limit"),
        ({"colour": "red"}, "no option 'colour'"),
        ({"method": "branch-and-bound", "separation": "maybe"}, "on or off"),
    ],
)
def test_bad_arguments_name_the_remedy(arguments, message):
    with pytest.raises(InputError, match=message):
        solve(LocationInstance.from_networkx(nx.path_graph(3)), **arguments)

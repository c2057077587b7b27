"""The pictures of reach say what is true of the instance."""

from dataclasses import replace
from itertools import product

import networkx as nx
import numpy as np
import pytest

from boundwalk.components.export.packing import describe_run
from boundwalk.components.scenes.location.sdla.radii import Radii
from boundwalk.components.scenes.location.sdla.tree import Tree
from boundwalk.components.scenes.questions.quiz import graph_of
from boundwalk.components.scenes.reach import roads_within
from boundwalk.solvers import Network, Trace, solve
from boundwalk.solvers.distances.graphs import roads_of
from boundwalk.solvers.location import generators
from boundwalk.solvers.recording import Recording
from tests.solvers.location.oracles import awkward


def recorded(instance, **options):
    trace = Trace()
    result = solve(instance, "sdla", trace=trace, **options)
    return Recording(instance, {}, trace.events, result)


def distances_in(network):
    return nx.floyd_warshall_numpy(
        graph_of(network, range(len(network.weights))), range(len(network.vertices))
    )


@pytest.mark.parametrize("radius", [0, 2.5, 7, 11, 16])
def test_a_reach_runs_out_exactly_at_its_radius(radius):
    network = generators.tree(12, 1, seed=3).network
    distances = distances_in(network)[0]
    roads = roads_within(roads_of(network), distances, radius)
    ends = [distances[road.end] + road.share * network.weights[road.edge] for road in roads]
    assert all(
        end == pytest.approx(radius, abs=0.01) for end, road in zip(ends, roads, strict=True) if road.stops
    )
    whole = {int(vertex) for road in roads if road.share == 1 for vertex in network.ends[road.edge]}
    assert whole | {0} == set(np.flatnonzero(distances <= radius))
    assert bool(roads) == (radius > 0)


def test_on_a_cycle_the_two_ways_round_meet_and_do_not_overlap():
    roads = roads_of(Network.from_edges("ABC", [("A", "B", 1), ("A", "C", 3), ("B", "C", 4)]))
    far_side = [road for road in roads_within(roads, roads.row(0), 10) if road.edge == 2]
    assert {(road.end, road.share, road.stops) for road in far_side} == {(1, 0.75, False), (2, 0.25, False)}


@pytest.mark.parametrize("seed", range(12))
def test_the_seats_are_exactly_the_vertices_within_all_radii_of_the_events(seed):
    instance = generators.tree(9, 3, seed)
    if seed % 2:
        instance = replace(instance, vertex_weights=np.random.default_rng(seed).integers(1, 9, (9, 3)))
    distances, recording = distances_in(instance.network), recorded(instance)
    checked = 0
    for event, step in zip(recording.events, describe_run(recording)["steps"], strict=True):
        data = event.data
        if event.kind == "probe":
            radii = np.nan_to_num(np.array(data["radii"], dtype=float), nan=np.inf, posinf=np.inf)
            remaining, unplaced = list(range(9)), {0, 1, 2}
        elif event.kind == "pin":
            unplaced -= set(data["facilities"])
        elif event.kind == "tighten":
            radii[data["vertex"], data["facilities"]] = data["radii"]
        elif event.kind == "pass":
            radii[data["neighbour"], data["facilities"]] = data["radii"]
            remaining.remove(data["leaf"])
        elif event.kind != "leaf":
            continue
        marks = step["flash"]["network"].items()
        seats = {(int(key[1:]), facility) for key, mark in marks for facility in mark.get("seats", ())}
        assert seats == {
            (vertex, facility)
            for vertex, facility in product(remaining, unplaced)
            if (distances[vertex, remaining] <= radii[remaining, facility] + 1e-6).all()
        }
        checked += bool(seats)
    assert checked


@pytest.mark.parametrize("seed", range(30))
def test_the_verdict_on_the_line_agrees_with_trying_every_placement(seed):
    instance = generators.tree(6, 3, seed) if seed < 6 else awkward(seed, cycles=0)
    trials = describe_run(recorded(instance))["views"][0].get("trials", [])
    assert trials or seed >= 6
    tree, distances = Tree(instance, None), distances_in(instance.network)
    placements = np.array(list(product(range(len(distances)), repeat=len(instance.facilities))))
    to_vertices = distances[:, placements].transpose(1, 0, 2)
    between = distances[placements[:, :, None], placements[:, None, :]]
    for trial, z in zip(trials, tree.candidates, strict=False):
        radii = Radii(tree, z)
        keeps = (to_vertices <= radii.values * (1 + 1e-9)).all(axis=(1, 2))
        keeps &= (between <= radii.between * (1 + 1e-9)).all(axis=(1, 2))
        assert (trial["scale"]["probeRole"] == "good") == keeps.any()


def test_a_search_that_was_stopped_cannot_be_dragged():
    recording = recorded(generators.tree(9, 3, 2))
    first_verdict = next(place for place, event in enumerate(recording.events) if event.line == "narrow")
    events = [*recording.events[: first_verdict + 1], recording.events[-1]]
    assert "trials" in describe_run(recording)["views"][0]
    assert "trials" not in describe_run(replace(recording, events=events))["views"][0]


@pytest.mark.parametrize(
    "instance", [generators.dense(10, 4, 1), generators.sparse(40, 9, 2)], ids=["dense", "large"]
)
def test_every_step_of_a_test_gives_its_reason_in_the_picture(instance):
    recording, scale = recorded(instance), None
    for event, step in zip(recording.events[1:-1], describe_run(recording)["steps"][1:-1], strict=True):
        scale = step.get("keep", {}).get("network", {}).get("scale", scale)
        if event.kind == "probe":
            assert scale["text"].partition(": ")[2] in event.text
        else:
            assert any("tag" in mark for mark in step["flash"]["network"].values()), event.kind

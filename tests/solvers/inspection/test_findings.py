"""Each kind of finding, and silence about what is healthy."""

import json
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

import networkx as nx
import numpy as np
import pytest

from boundwalk.solvers import (
    AssignmentInstance,
    CenterInstance,
    DesignInstance,
    DistanceTable,
    LocationInstance,
    Network,
    from_dict,
    inspect,
    read,
    solve,
)
from boundwalk.solvers.inspection.graph import Graph
from boundwalk.solvers.inspection.spellings import find_twins
from boundwalk.solvers.readwrite import Upload

SAMPLES = sorted((Path(__file__).parents[3] / "sample_instances").glob("*/*.json"))
CITIES = [f"City {city}" for city in range(120)]


def found(instance):
    return {finding.kind: finding for finding in inspect(instance, time_limit=None).findings}


def roads(*chains):
    """Each chain, such as "ABC", is a path of edges of length 1."""
    edges = [(u, v, 1) for chain in chains for u, v in pairwise(chain)]
    return Network.from_edges(dict.fromkeys("".join(chains)), edges)


def road_distances(seed=0):
    """Straight lines, each made up to a quarter longer."""
    random = np.random.default_rng(seed)
    points, winding = random.random((120, 2)) * 900, random.uniform(1, 1.25, (120, 120))
    return np.round(np.linalg.norm(points[:, None] - points, axis=2) * np.maximum(winding, winding.T))


def as_table(distances):
    return CenterInstance(3, table=DistanceTable(CITIES, CITIES, distances))


def as_network(distances):
    rows = [["", *CITIES], *([city, *row] for city, row in zip(CITIES, distances.tolist(), strict=True))]
    content = "\n".join(",".join(map(str, row)) for row in rows).encode()
    return read(Upload("cities.csv", content), "location", repeats="smallest")


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.stem)
def test_a_sample_has_few_findings_and_no_slip(path):
    kinds = set(found(from_dict(json.loads(path.read_text("utf-8")))))
    assert len(kinds) <= 2
    assert kinds <= {"one-worker", "idle-workers", "idle-limits", "bridges", "thin-cuts", "tight-cuts"}


@pytest.mark.parametrize("form", [as_table, as_network])
def test_a_healthy_matrix_and_one_of_random_costs_have_no_findings(form):
    costs = np.triu(np.random.default_rng(1).integers(1, 100, (120, 120)), 1)
    assert found(form(road_distances())) == found(form(costs + costs.T)) == {}


@pytest.mark.parametrize("form", [as_table, as_network])
@pytest.mark.parametrize(("factor", "kind"), [(10, "long-distance"), (0.1, "short-distance")])
def test_one_slip_in_120_cities_is_found_and_nothing_else(form, factor, kind):
    for seed in range(2):
        distances = road_distances(seed)
        far = int(np.argsort(distances[7])[40 + 60 * seed])
        distances[[7, far], [far, 7]] *= factor
        findings = found(form(distances))
        assert list(findings) == [kind]
        assert [set(pair) for pair in findings[kind].elements["pairs"]] == [{CITIES[7], CITIES[far]}]


@pytest.mark.parametrize("form", [as_table, as_network])
def test_a_slip_in_one_direction_is_set_beside_its_way_back(form):
    distances = road_distances()
    distances[7, 50] *= 10
    findings = found(form(distances))
    assert list(findings) == ["way-back"]
    assert findings["way-back"].elements == {"pairs": [["City 7", "City 50"]]}


def test_a_long_slip_is_found_between_clients_and_other_sites_and_a_short_one_blames_no_other():
    def with_slip(factor):
        distances = road_distances()[:100, 100:]
        site = int(np.argsort(distances[7])[10])
        distances[7, site] *= factor
        return CenterInstance(3, table=DistanceTable(CITIES[:100], CITIES[100:], distances)), CITIES[
            100 + site
        ]

    instance, site = with_slip(10)
    assert found(instance)["long-distance"].elements == {"pairs": [["City 7", site]]}
    assert found(with_slip(1)[0]) == found(with_slip(0.01)[0]) == {}


def test_a_long_edge_in_a_sparse_network_is_set_beside_its_detour():
    network = roads("ABCDEFA", "AC")
    finding = found(CenterInstance(1, replace(network, weights=[1] * 6 + [20])))["long-distance"]
    assert finding.text.endswith("A to C is 20, but 2 by way of B.")


@pytest.mark.parametrize(
    "names",
    [
        ("Zürich", "zurich"),
        ("Łódź", "Lodz"),
        ("St. John's", "St Johns"),
        ("New  York", "NewYork"),
        ("Depot 1", "depot-1"),
        ("Manchester", "Manchestr"),
        ("North Station", "North Staiton"),
        ("Düsseldorf", "Dusseldurf"),
    ],
)
def test_two_spellings_of_one_name_are_found(names):
    finding = found(AssignmentInstance(names, ["Soup"], [[1], [1]], [1, 1]))["two-spellings"]
    assert finding.elements == {"workers": list(names)}


def test_names_that_are_meant_to_differ_are_left_alone():
    names = "Depot 1,Depot 2,Depot 12,Ward A,Ward B,WardC,WardD,1-11,11-1,-3,3,C,c,C++,C#,v1,v1',Maria,Mario"
    more = "Mon early,Mon late,Sun early,Sector XVII,Sector XVIII,Benton,Denton,किला,कील"
    assert find_twins(f"{names},{more}".split(",")) == []
    assert find_twins(["Clinton", "Clifton"], np.array([[0, 0], [5, 5]])) == []


def test_a_client_and_a_site_can_be_two_spellings():
    table = DistanceTable(["Malmö", "Lund"], ["Malmo", "Lund"], [[0, 2], [2, 0]])
    finding = found(CenterInstance(1, table=table))["two-spellings"]
    assert finding.elements == {"clients": ["Malmö"], "sites": ["Malmo"]}


def test_separate_parts_are_named():
    inspection = inspect(LocationInstance(roads("ABC", "DE"), ("F",), np.ones((5, 1))))
    assert inspection.status == "unsolvable"
    assert [(own.kind, own.elements) for own in inspection.findings] == [
        ("separate-parts", {"vertices": ["D", "E"]})
    ]
    table = DistanceTable("ABCD", "XYZ", [[1, 2, None], [None, 1, None], [None, None, 1], [None] * 3])
    findings = found(CenterInstance(1, table=table))
    assert findings["separate-parts"].elements == {"clients": ["C"]}
    assert findings["no-site"].elements == {"clients": ["D"]}


def test_bridges_agree_with_networkx():
    random = np.random.default_rng(2)
    for _ in range(100):
        graph = nx.MultiGraph(nx.empty_graph(9))
        graph.add_edges_from(random.choice(9, 2, replace=False).tolist() for _ in range(random.integers(12)))
        network = Network.from_networkx(graph)
        bridges = Graph(network).bridges()
        assert {frozenset(network.ends[edge]) for edge, _ in bridges} == set(
            map(frozenset, nx.bridges(graph))
        )
        for edge, side in bridges:
            assert np.flatnonzero(np.isin(network.ends, side).sum(axis=1) == 1).tolist() == [edge]


def test_only_bridges_that_matter_are_reported():
    network = roads("ABCA", "CD", "DEFD", "FG")
    assert found(CenterInstance(1, network))["bridges"].elements == {"edges": [3]}
    assert found(DesignInstance(network, {"D": 1, "G": 1}))["bridges"].elements == {"edges": [7]}
    assert found(CenterInstance(1, roads("ABCDEFG"))) == {}


def test_all_thin_cuts_are_reported_and_otherwise_the_tight_ones():
    network = roads("ABCDA", "AC", "BD", "AEB", "CFD")
    thin = found(DesignInstance(network, {"E": 3, "A": 3, "F": 3}))["thin-cuts"]
    assert thin.elements == {"vertices": ["E", "F"], "edges": [6, 7, 8, 9]}
    tight = found(DesignInstance(network, {"E": 2, "A": 2}))["tight-cuts"]
    assert tight.elements == {"vertices": ["E"], "edges": [6, 7]}
    assert list(found(DesignInstance(network, {"A": 1}))) == ["no-demand"]


def test_limits_that_can_never_bind_are_reported():
    limits = [[1, None], [1, None], [None, 1.5]]
    location = LocationInstance(roads("ABC"), ("F", "G"), np.ones((3, 2)), None, limits, [[0, 2], [2, 0]])
    assert found(location)["idle-limits"].text == (
        "2 limits can never bind: F within 1 of B, where no distance exceeds 1; "
        "F within 2 of G, where no distance exceeds 2."
    )
    assert list(found(CenterInstance(3, roads("ABC")))) == ["idle-limits"]
    staff = AssignmentInstance(["Ana", "Ben"], "wxyz", [[1, 1, 0, 0], [0, 1, 1, 1]], [3, 2])
    assert found(staff)["idle-limits"].elements == {"workers": ["Ana"]}


def test_tasks_with_one_worker_or_none_and_workers_who_add_nothing():
    can_do = [[1, 1, 0], [0, 1, 0], [0, 0, 0]]
    findings = found(AssignmentInstance(["Ana", "Ben", "Cyd"], ["Soup", "Fish", "Cake"], can_do, [3, 3, 3]))
    assert {kind: finding.elements for kind, finding in findings.items()} == {
        "no-worker": {"tasks": ["Cake"]},
        "one-worker": {"pairs": [["Ana", "Soup"]]},
        "idle-workers": {"workers": ["Cyd", "Ben"]},
    }


def test_the_optimum_needs_none_of_the_workers_who_add_nothing():
    random, compared = np.random.default_rng(3), 0
    for _ in range(40):
        instance = AssignmentInstance("ABCDEF", "wxyz", random.random((6, 4)) < 0.5, random.integers(0, 4, 6))
        if idle := found(instance).get("idle-workers"):
            compared += 1
            assert solve(instance, forbid=idle.elements["workers"]).objective == solve(instance).objective
    assert compared > 20


def test_a_large_network_is_sampled_and_says_so(monkeypatch):
    monkeypatch.setattr("boundwalk.solvers.inspection.slips._ARCS_SCANNED", 200)
    assert "longest 2 edges" in found(CenterInstance(1, roads("ABCDEFGA")))["skipped"].text

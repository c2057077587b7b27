"""Location on a table of distances, which stands in for a list of edges that would be too long."""

import pickle
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest
from scipy.sparse import csgraph

from boundwalk.components.editing.drafts import size_error
from boundwalk.components.export.packing import describe_run
from boundwalk.components.problems.location.carry_over import as_center, is_bare_table
from boundwalk.solvers import DistanceTable, LocationInstance, Trace, inspect, read, solve
from boundwalk.solvers.distances import tables
from boundwalk.solvers.instances.limits import MOST
from boundwalk.solvers.instances.table_network import TableNetwork
from boundwalk.solvers.readwrite import Upload, counts, downloads, read_trace, understand, write_trace
from boundwalk.solvers.recording import Recording
from tests.solvers.readwrite.helpers import load, refusal, saved, upload

KINDS = ("points", "degrees", "matrix")
METHODS = ("sdla", "branch-and-bound", "propagation")


def text_of(kind, rng, size=8):
    """A matrix is far from metric, and has gaps and zeros."""
    names = [f"v{number}" for number in range(size)]
    if kind != "matrix":
        header = ["name", "x", "y"] if kind == "points" else ["name", "lon", "lat"]
        return saved([header, *zip(names, *rng.integers(0, 30, (2, size)).tolist(), strict=True)], "comma")
    upper = np.triu(rng.integers(0, 30, (size, size)), 1)
    rows = [["" if value > 27 else value for value in row] for row in (upper + upper.T).tolist()]
    return saved([["", *names], *([name, *row] for name, row in zip(names, rows, strict=True))], "comma")


def both_forms(kind, seed, monkeypatch):
    rng = np.random.default_rng(seed)
    text = text_of(kind, rng)
    listed = load(text, "location", zero="edge").network
    with monkeypatch.context() as patch:
        patch.setitem(MOST, "edges", 5)
        on_table = load(text, "location", zero="edge").network
    assert isinstance(on_table, TableNetwork)
    assert on_table.edge_count == listed.edge_count
    mutual = np.triu(rng.integers(0, 4, (3, 3)), 1)
    limits = np.where(
        rng.random((8, 3)) < 0.2, np.median(listed.weights) * rng.uniform(0.2, 1.2, (8, 3)), np.inf
    )
    tables = rng.integers(0, 5, (8, 3)) * (rng.random((8, 3)) < 0.5), mutual + mutual.T, limits
    return [LocationInstance(network, ("F", "G", "H"), *tables) for network in (listed, on_table)]


@pytest.mark.parametrize("kind", KINDS)
def test_a_table_agrees_with_its_list_of_edges(kind, monkeypatch):
    statuses = Counter()
    for seed in range(30):
        monkeypatch.setattr(tables, "_MOST_SINGLE_ROWS", seed % 10)
        listed, on_table = both_forms(kind, seed, monkeypatch)
        expected = solve(listed)
        statuses[expected.status] += 1
        for method in METHODS:
            result = solve(on_table, method)
            if method != "sdla" or result.status in ("optimal", "infeasible"):
                assert result.status == expected.status
                # Listed great circles are rounded to metres.
                assert result.objective == pytest.approx(
                    expected.objective, abs=0.02 * (kind == "degrees") + 1e-9
                )
    assert min(statuses["optimal"], statuses["infeasible"]) >= 2


@pytest.mark.parametrize("kind", KINDS)
def test_a_table_is_saved_and_drawn(kind, monkeypatch):
    for seed in range(2):
        instance = replace(both_forms(kind, seed, monkeypatch)[1], title="Saved")
        assert "needs a list of edges" in size_error(instance)
        files = downloads(instance)
        assert list(files) == ["saved.json", "saved.csv"]
        for name, write in files.items():
            assert read(Upload(name, write()), "location").to_dict() == instance.to_dict()
            assert load(write(), "center").table.rows == instance.network.vertices
            assert "design needs a list" in refusal(write(), "design")
        for method in METHODS:
            trace = Trace()
            result = solve(instance, method, trace=trace)
            recording = read_trace(write_trace(Recording(instance, {}, trace.events, result)))
            assert recording.instance.to_dict() == instance.to_dict()
            run = describe_run(recording)
            drawn = {
                f"e{edge['id']}"
                for view in run["views"]
                if view["name"] == "network"
                for edge in view["edges"]
            }
            marks = {key for step in run["steps"] for key in step.get("flash", {}).get("network", ())}
            assert {key for key in marks if key[0] == "e"} <= drawn


def test_all_shortest_paths_across_several_blocks():
    upper = np.triu(np.random.default_rng(0).integers(1, 1000, (150, 150)), 1)
    values = np.where(upper + upper.T > 100, np.inf, upper + upper.T)
    assert (tables._all_shortest_paths(values, lambda: None) == csgraph.shortest_path(values)).all()


def test_thousands_of_points():
    points = np.random.default_rng(0).uniform(0, 1000, (3000, 2)).round(2)
    text = saved([["x", "y"], *points.tolist()], "comma")
    instance = load(text, "location")
    assert len(pickle.dumps(instance)) < 500_000
    assert counts(instance) == "3,000 vertices, 4,498,500 edges and 1 facility"
    assert is_bare_table(instance)
    result = solve(instance)
    assert (result.status, result.objective) == (
        "optimal",
        pytest.approx(solve(as_center(instance)).objective),
    )
    assert "4,498,500 edges, and the limit" in str(understand(upload(text), "design").error)


def test_a_matrix_of_over_a_million_pairs():
    """The places are on a line, and the cells of those far apart are too long by half."""
    places = np.arange(1421)
    names, apart = tuple(map(str, places)), np.abs(np.subtract.outer(places, places))
    network = TableNetwork.of(DistanceTable(names, names, np.where(apart > 400, 1.5 * apart, apart)))
    result = solve(LocationInstance(network, ("F",), np.ones((len(names), 1))))
    assert (result.status, result.objective, result.solution["placement"]) == ("optimal", 710, {"F": "710"})


@pytest.mark.parametrize("kind", KINDS)
def test_a_table_is_inspected_and_repaired_as_its_list_of_edges(kind, monkeypatch):
    repaired = 0
    for seed in range(30):
        listed, on_table = map(inspect, both_forms(kind, seed, monkeypatch))
        assert (on_table.status, bool(on_table.repairs)) == (listed.status, bool(listed.repairs))
        assert "separate-parts" not in [finding.kind for finding in on_table.findings]
        repaired += bool(on_table.repairs)
    assert repaired >= 2

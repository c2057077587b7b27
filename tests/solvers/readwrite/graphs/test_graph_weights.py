"""Numbers on a graph's edges are used, offered or asked about, but never passed over."""

import networkx as nx
import pytest

from boundwalk.solvers.readwrite import understand
from tests.solvers.readwrite.graphs.test_graph_formats import WRITERS
from tests.solvers.readwrite.helpers import edges, has_note, load, upload


def path(first, second, *, placed=False):
    graph = nx.Graph([("A", "B", first), ("B", "C", second)])
    if placed:
        nx.set_node_attributes(graph, {name: {"x": 10 * x, "y": 0} for x, name in enumerate("ABC")})
    return WRITERS["node-link"](graph)


def weights(text, **overrides):
    instance = load(text, **overrides)
    assert not has_note(instance, "no weights")
    return [weight for *_, weight in edges(instance)]


@pytest.mark.parametrize(
    ("text", "used", "offered"),
    [
        (path({"delay": 4, "link_id": 1}, {"delay": 5, "link_id": 2}), [4, 5], [[1, 1]]),
        (path({"label": "4"}, {"label": "5"}, placed=True), [4, 5], [[10, 10]]),
        (path({"delay": 4}, {"delay": 5}, placed=True), [10, 10], [[4, 5]]),
        (path({"speed": 4}, {}, placed=True), [10, 10], []),
        (path({"cost": 2, "label": "4"}, {"cost": 3, "label": "5"}), [2, 3], [[4, 5]]),
        (path({"data": {"weight": 2}}, {"data": {"weight": 3}}), [2, 3], []),
    ],
)
def test_clear_weights_are_used_and_the_others_offered(text, used, offered):
    assert weights(text) == used
    assert [
        weights(text, **offer.overrides) for offer in understand(upload(text), "design").offers
    ] == offered


@pytest.mark.parametrize(
    ("text", "words", "answered"),
    [
        (path({"delay": 4, "toll": 7}, {"delay": 5, "toll": 8}), "delay and toll", [[4, 5], [7, 8], [1, 1]]),
        (path({"delay": 4}, {}), "Edge 2 (B–C) has nothing", [[1, 1]]),
        (path({"delay": 4}, {"delay": -1}), "Edge 2 (B–C) has -1", [[1, 1]]),
        (path({"label": "4 km"}, {"label": "2,5"}, placed=True), "'4 km'", [[10, 10]]),
    ],
)
def test_unclear_weights_are_asked_about(text, words, answered):
    question = understand(upload(text), "design").error
    assert words in question.prompt
    assert [weights(text, **answer.overrides) for answer in question.answers] == answered


def test_ids_and_words_are_no_weights():
    assert has_note(load(path({"id": 1, "label": "High St"}, {"id": 2, "label": "A4"})), "no weights")

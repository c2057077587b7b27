import networkx as nx
import pytest

from boundwalk.solvers import InputError
from boundwalk.solvers.design.generators import geometric


def test_a_seed_fixes_the_instance():
    assert geometric(seed=5).to_dict() == geometric(seed=5).to_dict() != geometric(seed=6).to_dict()


@pytest.mark.parametrize(("levels", "rule"), [("1", "max"), ("2", "max"), ("1,2", "min"), ("1,2,3", "min")])
def test_points_have_five_neighbours_a_ring_and_every_level(levels, rule):
    instance = geometric(40, 0.25, levels, seed=1)
    graph = nx.Graph(instance.network.ends.tolist())
    assert min(degree for _, degree in graph.degree) >= 5 and nx.is_biconnected(graph)
    assert (len(instance.requirements), instance.rule) == (10, rule)
    assert set(instance.requirements.values()) == set(map(int, levels.split(",")))


@pytest.mark.parametrize(
    "parameters", [{"vertices": 1}, {"vertices": 10**9}, {"terminal_share": 2}, {"levels": "4"}]
)
def test_bad_settings_are_refused(parameters):
    with pytest.raises(InputError):
        geometric(**parameters)

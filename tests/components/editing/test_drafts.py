import copy
import json
import random

import networkx as nx
import numpy as np
import pytest

from boundwalk.components.editing import drafts
from boundwalk.components.problems.samples import first_sample, samples_of
from boundwalk.components.workbench.views.editor import EditorSession
from boundwalk.components.workbench.workspace import Workspace
from boundwalk.solvers import (
    AssignmentInstance,
    CenterInstance,
    DesignInstance,
    DistanceTable,
    InputError,
    LocationInstance,
    Network,
    solve,
)
from boundwalk.solvers.registry import PROBLEMS


def through_json(draft):
    return json.loads(json.dumps(draft, allow_nan=False))


@pytest.mark.parametrize("problem", PROBLEMS)
def test_every_sample_comes_back_from_its_draft_without_its_description(problem):
    for instance in samples_of(problem).values():
        expected = instance.to_dict()
        del expected["description"]
        draft = through_json(drafts.draft_of(instance))
        assert drafts.instance_of(draft, problem).to_dict() == expected
        assert drafts.recovered(draft, problem) == draft


def test_a_network_without_positions_is_laid_out_and_keeps_a_zero_requirement():
    draft = drafts.draft_of(DesignInstance.from_networkx(nx.cycle_graph(5), {0: 2, 3: 0}))
    assert len({(vertex["x"], vertex["y"]) for vertex in draft["vertices"]}) == 5
    assert drafts.instance_of(through_json(draft), "design").requirements == {"0": 2, "3": 0}


def test_the_scale_turns_drawn_lengths_into_the_usual_weights():
    graph = nx.path_graph(3)
    nx.set_node_attributes(graph, {0: (0, 0), 1: (100, 0), 2: (100, 300)}, "pos")
    nx.set_edge_attributes(graph, {(0, 1): 2, (1, 2): 6}, "weight")
    assert drafts.draft_of(LocationInstance.from_networkx(graph))["scale"] == pytest.approx(0.02)


@pytest.mark.parametrize("graph", [nx.empty_graph(1), nx.empty_graph(4), nx.petersen_graph()])
def test_arranging_parts_vertices_that_share_a_spot(graph):
    nx.set_node_attributes(graph, (500, -7), "pos")
    points = np.array(drafts.arranged(DesignInstance.from_networkx(graph)))
    assert len(np.unique(points, axis=0)) == len(graph)
    assert points.mean(axis=0) == pytest.approx([500, -7], abs=0.01)


def test_an_unfinished_draft_is_told_what_it_lacks_and_is_recovered():
    idle = drafts.blank("assignment") | {"workers": [], "can_do": [], "capacity": []}
    for problem, draft in (("location", drafts.blank("location")), ("assignment", idle)):
        with pytest.raises(InputError, match="nothing to solve yet"):
            drafts.instance_of(draft, problem)
        assert drafts.recovered(draft, problem) == draft


@pytest.mark.parametrize("problem", PROBLEMS)
def test_a_damaged_draft_is_recovered_as_a_sound_one_or_not_at_all(problem):
    rng = random.Random(0)
    sound = drafts.draft_of(first_sample(problem)[1])
    outcomes = set()
    for _ in range(300):
        damaged = part = copy.deepcopy(sound)
        while True:
            key = rng.choice(list(part) if isinstance(part, dict) else range(len(part)))
            if not isinstance(part[key], dict | list) or rng.random() < 0.3:
                break
            part = part[key]
        part[key] = rng.choice([None, -1, 99, 0.5, 1e300, "x", "", True, [], {}, [[]], [None]])
        draft = drafts.recovered(damaged, problem)
        outcomes.add(draft is None)
        assert draft is None or drafts.recovered(through_json(draft), problem) == draft
    assert outcomes == {True, False}


def test_only_an_instance_past_a_limit_is_too_large():
    assert drafts.size_error(DesignInstance.from_networkx(nx.path_graph(200))) is None
    assert "201 vertices" in drafts.size_error(DesignInstance.from_networkx(nx.path_graph(201)))
    assert "1,035 edges" in drafts.size_error(LocationInstance.from_networkx(nx.complete_graph(46)))
    tasks = tuple(map(str, range(101)))
    assert "101 tasks" in drafts.size_error(AssignmentInstance(("W",), tasks, np.ones((1, 101)), np.ones(1)))


@pytest.fixture
def session():
    sample, instance = first_sample("design")
    session = EditorSession(Workspace(instance, sample.method))
    session.open()
    return session


def weight_edit(session, weight):
    draft = copy.deepcopy(session.draft)
    draft["edges"][0]["weight"] = weight
    return {"kind": "edit", "edition": session.edition, "draft": draft}


def test_an_edit_is_loaded_once(session):
    workspace, title = session.workspace, session.workspace.instance.title
    edit = weight_edit(session, 80)
    for message in (edit, edit | {"kind": "arrange"}):
        session.receive(message)
    assert (workspace.revision, workspace.origin, workspace.instance.network.weights[0]) == (1, "drawing", 80)
    assert (workspace.instance.title, workspace.instance.description) == (f"{title} (edited)", "")


def test_an_edit_that_a_sample_overtakes_is_set_aside(session):
    workspace, sample, message = session.workspace, session.workspace.instance, weight_edit(session, 70)
    workspace.load(sample, "sample")
    session.receive(message)
    assert workspace.instance is sample
    assert workspace.users_instance[0].network.weights[0] == 70


def test_an_empty_draft_is_kept_and_leaves_the_instance_alone(session):
    session.receive({"kind": "solve", "edition": session.edition, "draft": drafts.blank("design")})
    session.open()
    assert (session.draft["vertices"], session.workspace.revision) == ([], 0)
    assert "nothing to solve" in session.error


@pytest.mark.parametrize(("current", "linked"), [(True, False), (False, False), (True, True)])
def test_a_kept_drawing_returns_as_the_instance_only_if_it_was_and_no_link_was_opened(
    session, current, linked
):
    workspace = session.workspace
    if linked:
        workspace.load(workspace.instance, "link")
    session.receive(weight_edit(session, 70) | {"kind": "restore", "current": current, "editing": False})
    assert workspace.users_instance[0].network.weights[0] == 70
    assert (workspace.instance is workspace.users_instance[0]) == (current and not linked)


def restore(session, method):
    message = {"kind": "restore", "current": True, "editing": True, "method": method}
    session.receive(weight_edit(session, 70) | message)
    assert session.workspace.instance.network.weights[0] == 70
    return session.workspace


@pytest.mark.parametrize("preferred", [True, False])
def test_a_kept_drawing_returns_with_its_method_which_outlasts_an_edit_only_if_picked(session, preferred):
    saved = {"name": "branch-and-bound", "options": {"fixing": False}, "preferred": preferred}
    workspace = restore(session, saved)
    assert (workspace.method, workspace.options) == ("branch-and-bound", {"fixing": False})
    assert session.state_to_save()["method"] == saved
    session.receive(weight_edit(session, 80))
    assert workspace.method == ("branch-and-bound" if preferred else "branch-and-cut")


@pytest.mark.parametrize(
    "saved",
    [
        None,
        "lp",
        {"name": "lp"},
        {"name": "guessing", "options": {}, "preferred": True},
        {"name": "lp", "options": {"colour": 1}, "preferred": True},
    ],
)
def test_a_kept_drawing_returns_without_a_method_that_is_damaged(session, saved):
    assert restore(session, saved).method == "branch-and-cut"


def test_a_late_drawing_keeps_the_method_that_was_picked_meanwhile(session):
    session.workspace.prefer("cut-ascent")
    assert restore(session, {"name": "lp", "options": {}, "preferred": True}).method == "cut-ascent"


def test_an_edited_map_stays_a_map_until_its_positions_are_no_longer_on_one():
    def on_map(positions):
        network = Network(tuple("ABC"), [[0, 1], [1, 2]], [3, 4], positions, map_latitude=50)
        return through_json(drafts.draft_of(DesignInstance(network, {"A": 1, "C": 1})))

    def edited(draft):
        return drafts.instance_of(draft, "design").network

    positions = [[1.51234, 48.85661], [8.61, 52.52], [-0.08, 51.5]]
    draft = on_map(positions)
    draft["edges"][0]["weight"] = 9
    assert (edited(draft).map_latitude, edited(draft).positions.tolist()) == (50, positions)
    assert drafts.recovered(draft, "design")["map_latitude"] == 50
    draft["vertices"][0]["y"] = 400
    assert edited(draft).map_latitude is None
    assert edited(on_map([positions[0], [np.nan] * 2, [np.nan] * 2])).map_latitude is None


def test_a_center_drawing_has_straight_distances_until_it_has_an_edge():
    draft = drafts.blank("center") | {"p": 1}
    draft["vertices"] = [
        {"name": "A", "x": 0, "y": 0, "demand": 2, "site": False},
        {"name": "B", "x": 3, "y": 4, "demand": None, "site": True},
    ]
    assert solve(drafts.instance_of(draft, "center")).objective == 10
    assert drafts.arranged(drafts.instance_of(draft, "center")) is None
    draft["edges"] = [{"u": 0, "v": 1, "weight": 7}]
    assert solve(drafts.instance_of(draft, "center")).objective == 14
    draft["vertices"][1]["site"] = False
    with pytest.raises(InputError, match="one client and one site"):
        drafts.instance_of(draft, "center")


@pytest.mark.parametrize(
    "instance",
    [
        CenterInstance(1, Network.from_edges("AB", [])),
        CenterInstance(1, table=DistanceTable("AB", "A", None, [[0, 0], [1, 1]], [[5, 5]])),
    ],
    ids=["no edges", "one name at two points"],
)
def test_a_center_instance_that_a_drawing_would_change_is_edited_as_a_table(instance):
    draft = through_json(drafts.draft_of(instance))
    before, after = solve(instance), solve(drafts.instance_of(draft, "center"))
    assert "distances" in draft
    assert (after.status, after.objective) == (before.status, before.objective)

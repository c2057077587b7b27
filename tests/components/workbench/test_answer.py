"""Which method and view an instance gets, and what is said about a method that does not prove the optimum."""

from dataclasses import replace

import pytest

from boundwalk.components.export.packing import describe_still, pack
from boundwalk.components.problems.profile import profile_of
from boundwalk.components.problems.samples import first_sample, samples_of
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.workbench import optimum
from boundwalk.components.workbench.method_picker import title_for
from boundwalk.components.workbench.views.compare import sides_for
from boundwalk.components.workbench.workspace import View, Workspace
from boundwalk.solvers import DesignInstance, InputError, Trace, solve
from boundwalk.solvers.arithmetic.precision import ROUNDED
from boundwalk.solvers.assignment.generators import random_skills
from boundwalk.solvers.design.generators import geometric
from boundwalk.solvers.location import generators
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.registry import PROBLEMS, problem_named

TREE, CYCLES = generators.tree(9, 3, seed=1), generators.sparse(10, 4, seed=1)
RINGS = geometric(8, seed=1)
STEINER = DesignInstance(RINGS.network, dict.fromkeys(RINGS.requirements, 1))
SKILLS = random_skills(8, 12, seed=1)


def first_visit(problem):
    sample, instance = first_sample(problem)
    return Workspace(instance, sample.method)


@pytest.mark.parametrize(
    ("instance", "method"),
    [(TREE, "sdla"), (CYCLES, "propagation"), (RINGS, "branch-and-cut"), (SKILLS, "hall-cuts")],
)
def test_a_new_instance_opens_on_a_proved_answer(instance, method):
    workspace = first_visit(instance.problem)
    workspace.load(instance, "upload")
    workspace.show_result()
    request = workspace.untraced_request()
    assert (workspace.view, request.method, request.traced) == (View.ANSWER, method, False)
    assert solve(instance, method).status == "optimal"


def test_the_users_method_and_options_last_until_a_sample_brings_its_own():
    workspace = first_visit("design")
    workspace.prefer("branch-and-bound", {"bound": "flow-ascent", "force": (1,)})
    for instance in (RINGS, STEINER):
        workspace.load(instance, "upload")
        assert (workspace.method, workspace.options) == ("branch-and-bound", {"bound": "flow-ascent"})
    workspace.load_sample(*first_sample("design"))
    workspace.show_result()
    assert (workspace.method, workspace.view) == ("cut-ascent", View.WATCH)
    workspace.load(RINGS, "upload")
    assert workspace.method == "branch-and-cut"


def test_the_users_method_gives_way_only_while_it_cannot_take_the_instance():
    workspace = first_visit("design")
    workspace.prefer("directed-ascent")
    workspace.load(RINGS, "drawing")
    assert workspace.method == "branch-and-cut"
    with pytest.raises(InputError):
        solve(RINGS, "directed-ascent")
    workspace.load(STEINER, "drawing")
    assert workspace.method == "directed-ascent"


def test_an_uploaded_trace_opens_in_the_player():
    workspace, trace = first_visit("design"), Trace()
    result = solve(RINGS, "lp", trace=trace)
    workspace.load(RINGS, "upload")
    workspace.replay = Recording(RINGS, {}, trace.events, result)
    workspace.show_result()
    assert workspace.view == View.WATCH
    assert workspace.untraced_request().recording.result is result


@pytest.mark.parametrize(
    ("instance", "unsuited"),
    [
        (TREE, set()),
        (CYCLES, {"sdla"}),
        (generators.sparse(100, 40, seed=1), {"sdla", "branch-and-bound"}),
        (STEINER, set()),
        (geometric(40, seed=1), {"directed-ascent", "branch-and-bound"}),
        (SKILLS, {"augmenting", "potentials"}),
        (random_skills(25, 84, seed=1), {"augmenting", "potentials", "enumeration", "interval"}),
    ],
)
def test_the_picker_marks_the_methods_that_do_not_suit(instance, unsuited):
    methods = problem_named(instance.problem).methods
    assert {method.name for method in methods if title_for(method, instance) != method.title} == unsuited


def test_compare_follows_the_instance_and_avoids_a_slow_search_until_the_user_chooses():
    workspace = first_visit("design")
    workspace.load(RINGS, "upload")
    sides = sides_for(workspace, [])
    assert [side.method for side in sides] == ["branch-and-cut", "branch-and-bound"]
    workspace.load(geometric(40, seed=1), "upload")
    sides = sides_for(workspace, sides)
    assert [side.method for side in sides] == ["branch-and-cut", "cut-ascent"]
    sides[1].choose("lp")
    workspace.load(RINGS, "upload")
    assert [side.method for side in sides_for(workspace, sides)] == ["branch-and-cut", "lp"]


def test_a_gap_is_set_beside_the_optimum_or_beside_what_is_known_of_it():
    rough = replace(solve(RINGS, "cut-ascent"), status="feasible", objective=118, lower_bound=64)
    best = replace(solve(RINGS), objective=100, lower_bound=100)
    assert optimum.comparison(rough, best, ROUNDED) == (
        "Dual ascent on cuts: 118, bound 64. The optimum is 100, so this solution is 18.0% above it."
    )
    assert optimum.comparison(replace(rough, objective=100), best, ROUNDED).endswith(
        "so this solution is optimal."
    )
    unproved = optimum.comparison(
        rough, replace(best, status="feasible", objective=120, lower_bound=90), ROUNDED
    )
    assert unproved.endswith("proved no optimum in time either: it is between 90 and 118.")
    assert optimum.comparison(rough, None, ROUNDED).endswith("gave no result.")


@pytest.mark.parametrize("problem", PROBLEMS)
def test_every_samples_answer_or_cause_of_infeasibility_is_drawn_without_a_trace(problem):
    for instance in samples_of(problem).values():
        stage, result = Stage(), solve(instance)
        profile_of(problem).draw_solution(stage, instance, result)
        still = describe_still(stage)
        [step] = still["steps"]
        views = [view for layer in ("keep", "flash") for view in step.get(layer, {}).values()]
        roles = {mark.get("role") for view in views for mark in view.values() if mark}
        assert ("violated" if result.status == "infeasible" else "chosen") in roles
        assert pack(still)


def test_a_views_state_lasts_until_another_instance_is_loaded_unless_the_view_keeps_it():
    workspace = first_visit("design")
    picks, names = workspace.view_state(list, list), workspace.view_state(set, set)
    assert workspace.view_state(list, list) is picks
    workspace.load(RINGS, "upload")
    workspace.keep(names)
    assert not workspace.holds(picks)
    assert workspace.view_state(list, list) is not picks
    assert workspace.view_state(set, set) is names
    assert workspace.view_state(set, set, about="another run") is not names

"""A driven run reaches the player, and clicks come back as moves."""

import random
from dataclasses import replace

import pytest

from boundwalk.components.export.packing import describe_run, pack
from boundwalk.components.jobs.messages import Request, Turn
from boundwalk.components.problems.samples import samples_of
from boundwalk.components.scenes.search_tree import SearchTree
from boundwalk.components.workbench.views.drive import Drive, verdict
from boundwalk.solvers import solve
from boundwalk.solvers.arithmetic.precision import ROUNDED
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.runs.driving import Driver
from tests.solvers.test_driving import CASES, drive, every_case, random_moves


def sample_for(problem, method):
    return next(instance for sample, instance in samples_of(problem).items() if sample.method == method)


def turn_of(state):
    driver, instance = Driver(state.moves), state.request.instance
    result, events = drive(instance, state.request.method, driver)
    description = describe_run(Recording(instance, {}, events, result), driven=True)
    assert pack(description)
    return Turn(driver, len(events) - 1, [node.number for node in SearchTree(events).nodes])


@every_case
def test_each_pause_can_be_drawn_and_its_candidates_clicked(problem, method):
    state, rng = Drive(Request(sample_for(problem, method), method)), random.Random(0)
    while len(state.moves) < 6 and (choice := (turn := turn_of(state)).driver.pending):
        made, element = len(state.moves), rng.choice(choice.candidates).elements[0]
        if choice.subject == "facility":
            state.move(state.visit, choice.judge(element))
        elif choice.subject == "node":
            state.click(state.visit, turn, f"tree/n{turn.nodes.index(element)}")
        else:
            state.click(state.visit, turn, f"network/{'e' if choice.subject == 'edge' else 'v'}{element}")
        assert element in choice.candidates[state.moves[made]].elements
    assert len(state.moves) > 2


@every_case
def test_a_run_with_any_moves_can_be_drawn(problem, method):
    for seed in range(12):
        instance = CASES[problem, method][0](seed) if seed % 2 else sample_for(problem, method)
        result, events = drive(instance, method, random_moves(seed))
        steps = describe_run(Recording(instance, {}, events, result), driven=True)["steps"]
        assert len(steps) == len(events)


@pytest.mark.parametrize("target", ["", "network/e0", "tree/n99", "radii/c0,1"])
def test_a_click_on_something_else_says_what_to_click(target):
    state = Drive(Request(sample_for("location", "sdla"), "sdla"))
    state.click(0, turn_of(state), target)
    assert (state.moves, state.refusal) == ([], "Click a vertex in the picture, or choose below.")


def test_a_second_click_on_the_same_picture_is_void():
    state = Drive(Request(sample_for("location", "sdla"), "sdla"))
    state.move(0, 1)
    state.move(0, 2)
    assert state.moves == [1]


def test_the_verdict_names_the_first_figure_that_differs():
    own = replace(solve(sample_for("design", "cut-ascent")), lower_bound=30, objective=40, nodes=5)
    assert verdict(replace(own, lower_bound=32), own, 2, ROUNDED).endswith(
        "your bound is stronger: 32 against 30."
    )
    assert verdict(replace(own, nodes=9), own, 2, ROUNDED).endswith("your tree is larger: 9 nodes against 5.")
    assert verdict(replace(own, objective=39), own, 2, ROUNDED).endswith(
        "your solution is cheaper: 39 against 40."
    )

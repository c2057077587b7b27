"""Any legal moves keep a method correct, and its own moves give its own trace."""

import math
import random

import pytest

from boundwalk.solvers import LocationInstance, Network, Trace, read, solve
from boundwalk.solvers.registry import PROBLEMS, problem_named
from boundwalk.solvers.runs.driving import HAND_OVER, Driver
from boundwalk.solvers.runs.run import Run
from boundwalk.solvers.solving import conclude, perform
from tests.solvers.assignment import oracles as assignment
from tests.solvers.design import oracles as design
from tests.solvers.location import oracles as location


class Chooser(Driver):
    """Makes each move as the run asks for it, which saves running it again after every move."""

    def __init__(self, policy):
        super().__init__([])
        self.policy = policy

    def pick(self, choice, step):
        self.moves.append(self.policy(choice))
        return super().pick(choice, step)


def drive(instance, name, driver, **options):
    method, run = problem_named(instance.problem).method(name), Run(trace=Trace(), driver=driver)
    result = conclude(instance, method, run, perform(instance, method, run, options))
    return result, driver.shown(run.trace.events)


def pending(instance, name, moves=()):
    driver = Driver(moves)
    drive(instance, name, driver)
    return driver.pending


def random_moves(seed):
    rng = random.Random(seed)
    return Chooser(lambda choice: HAND_OVER if rng.random() < 0.03 else rng.randrange(len(choice.candidates)))


# For each method: a seeded instance, its optimum by exhaustive search, and the options to vary.
CASES = {
    ("location", "sdla"): (lambda seed: location.awkward(seed, cycles=0), location.exhaustive, [{}]),
    ("location", "branch-and-bound"): (
        lambda seed: location.awkward(seed, cycles=1),
        location.exhaustive,
        [{}, {"tree_record": False}, {"tree_record": False, "separation": False, "order": "best-first"}],
    ),
    ("design", "cut-ascent"): (
        design.small_instance,
        design.exhaustive_optimum,
        [{}, {"order": "pair-by-pair"}],
    ),
    ("design", "branch-and-bound"): (
        design.small_instance,
        design.exhaustive_optimum,
        [{}, {"order": "depth-first", "fixing": False}],
    ),
    ("assignment", "branch-and-bound"): (assignment.small_instance, assignment.fewest_workers, [{}]),
}
every_case = pytest.mark.parametrize(("problem", "method"), CASES)


def test_the_cases_are_the_methods_that_can_be_driven():
    methods = [(name, method) for name in PROBLEMS for method in problem_named(name).methods]
    assert {(name, method.name) for name, method in methods if method.free_choices} == set(CASES)


@every_case
def test_any_moves_give_a_valid_bound_and_an_exact_method_its_optimum(problem, method):
    generate, exhaustive, options = CASES[problem, method]
    overruled = 0
    for seed in range(120):
        instance, driver = generate(seed), random_moves(seed)
        result, events = drive(instance, method, driver, **options[seed % len(options)])
        optimum = exhaustive(instance)
        overruled += driver.overruled
        if optimum is None:
            assert result.status == "infeasible", seed
            continue
        assert max(event.lower for event in events) <= optimum + 1e-9 <= result.objective + 2e-9, seed
        if method != "cut-ascent":
            assert result.status == "optimal" and math.isclose(result.objective, optimum), seed
    assert overruled >= 10


@every_case
def test_the_methods_own_moves_give_its_own_trace(problem, method):
    generate, _, options = CASES[problem, method]
    for seed in range(60):
        instance, trace, settings = generate(seed), Trace(), options[seed % len(options)]
        solve(instance, method, trace=trace, **settings)
        driver = Chooser(lambda choice: choice.own) if seed % 5 else Driver([HAND_OVER])
        assert drive(instance, method, driver, **settings)[1] == trace.events, seed


@every_case
def test_fewer_moves_stop_the_same_run_earlier(problem, method):
    for seed in range(30):
        instance, driver = CASES[problem, method][0](seed), random_moves(seed)
        _, events = drive(instance, method, driver)
        if driver.moves:
            _, (*steps, last) = drive(instance, method, Driver(driver.moves[:-1]))
            assert (steps, last.kind) == (events[: driver.resumed], "choice"), seed


def test_a_vertex_that_is_no_leaf_is_refused_with_the_reason():
    roads = Network.from_edges(["Mill", *"ABC"], [("Mill", leaf, 1) for leaf in "ABC"])
    star = LocationInstance(roads, ("Depot",), [[1]] * 4)
    assert pending(star, "sdla").judge(0) == "Mill is not a leaf: it has 3 neighbours left in the tree."
    later = pending(star, "sdla", [pending(star, "sdla").judge(3)])
    assert [candidate.label for candidate in later.candidates] == ["A", "B"]
    assert later.judge(3) == "That vertex has been removed already in this test."


def test_a_cut_with_enough_tight_edges_is_refused():
    instance = design.build("AB1 AB5 BC1 BC5", {"A": 2, "B": 1, "C": 2}, rule="min")
    moves = []
    while "Every cut" not in str((choice := pending(instance, "cut-ascent", moves)).judge(1)):
        moves.append(choice.own)
    assert choice.judge(1) == "Every cut between B and A already has enough tight edges: the two need 1 path."


def test_a_closed_node_and_a_decided_worker_are_refused():
    instance = read("sample_instances/assignment/renovation.json", "assignment")
    assert pending(instance, "branch-and-bound").subject == "worker"
    nodes = pending(instance, "branch-and-bound", [2])
    assert "not open" in nodes.judge(0)
    refusal = pending(instance, "branch-and-bound", [2, nodes.judge(1)]).judge(2)
    assert refusal == f"{instance.workers[2]} is included in this node already."

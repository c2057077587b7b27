import itertools
import json
from pathlib import Path

import numpy as np
import pytest

from boundwalk.components.export.packing import describe_run, describe_still
from boundwalk.components.problems.assignment.profile import PROFILE
from boundwalk.components.scenes.stage import Stage
from boundwalk.solvers import AssignmentInstance, Trace, read, solve
from boundwalk.solvers.assignment.generators import random_skills
from boundwalk.solvers.assignment.problem import PROBLEM
from boundwalk.solvers.recording import Recording
from tests.solvers.assignment.oracles import METHODS, build, small_instance

FOLDER = Path(__file__).parents[3] / "sample_instances" / "assignment"
SAMPLES = {sample.file: read(FOLDER / sample.file, "assignment") for sample in PROFILE.samples}
SMALL_SAMPLES = [SAMPLES[sample.file] for sample in PROFILE.samples if not sample.large]
HOSPITAL = SAMPLES["hospital.json"]
BISTRO = SAMPLES["bistro.json"]


def replay(instance, method, limit=150, **options):
    trace = Trace(limit)
    result = solve(instance, method, trace=trace, **options)
    description = describe_run(Recording(instance, options, trace.events, result))
    json.dumps(description, allow_nan=False)
    return result, description


def marks_at(steps, last, view):
    marks = {}
    for step in steps[: last + 1]:
        marks |= step.get("keep", {}).get(view, {})
    flashes = steps[last].get("flash", {}).get(view, {})
    return marks | {key: marks.get(key, {}) | mark for key, mark in flashes.items()}


def with_role(marks, prefix, role):
    return {key[1:] for key, mark in marks.items() if key[0] == prefix and mark.get("role") == role}


def assert_ends_on_the_answer(instance, result, steps):
    matrix, network = (marks_at(steps, len(steps) - 1, view) for view in ("matrix", "network"))
    if result.solution is None:
        tasks = result.certificate["violating_set"]["tasks"]
        assert with_role(matrix, "k", "violated") >= {str(instance.tasks.index(task)) for task in tasks}
        return
    pairs = result.solution["assignment"].items()
    cells = {f"{instance.workers.index(worker)},{instance.tasks.index(task)}" for task, worker in pairs}
    skills = np.argwhere(instance.can_do)
    assert with_role(matrix, "c", "chosen") == cells
    assert {"{},{}".format(*skills[int(edge)]) for edge in with_role(network, "e", "chosen")} == cells


@pytest.mark.parametrize("limit", [5, 150])
@pytest.mark.parametrize("method", METHODS)
def test_both_views_end_on_the_answer_even_after_thinning(method, limit):
    for instance in [*SMALL_SAMPLES, *map(small_instance, range(8))]:
        result, description = replay(instance, method, limit)
        assert_ends_on_the_answer(instance, result, description["steps"])


@pytest.mark.parametrize("method", METHODS)
def test_every_step_lights_a_line_and_has_a_short_sentence(method):
    pseudocode = PROBLEM.method(method).pseudocode
    assert len(pseudocode) <= 11 and max(map(len, pseudocode.values())) <= 54
    for instance in SMALL_SAMPLES:
        for step in replay(instance, method)[1]["steps"]:
            assert step["line"] in pseudocode
            assert len(step["text"]) <= 185, step["text"]


@pytest.mark.parametrize("method", METHODS)
def test_empty_stopped_and_ambiguously_named_instances_can_be_drawn(method):
    same_names = AssignmentInstance(["1", "2"], ["1", "2"], np.ones((2, 2)), [1, 1])
    for instance in (
        same_names,
        *(build(np.ones(shape), [1] * shape[0]) for shape in ((0, 0), (0, 2), (2, 0))),
    ):
        assert "main" in {view["slot"] for view in replay(instance, method)[1]["views"]}
    result, description = replay(random_skills(30, 60, 0.2, 3, 6), method, stop=lambda: True)
    assert result.status != "optimal" and description["steps"][-1]["kind"] == "end"


@pytest.mark.parametrize(
    "sample", [own for own in PROFILE.samples if not own.large], ids=lambda sample: sample.file
)
def test_every_small_sample_asks_questions_that_have_an_answer(sample):
    steps = replay(SAMPLES[sample.file], sample.method)[1]["steps"]
    questions = [question for step in steps for question in step.get("questions", ())]
    assert len(questions) >= 2
    for question in questions:
        assert question["right"] and set(question["right"]) <= set(question.get("choices", question["right"]))


@pytest.mark.parametrize("start", ["minimum-element", "north-west"])
def test_the_entering_cell_can_be_worked_out_from_the_tableau_on_screen(start):
    steps = replay(BISTRO, "potentials", start=start)[1]["steps"]
    entries = [place for place, step in enumerate(steps) if step["kind"] == "enter"]
    assert entries
    for place in entries:
        marks = marks_at(steps, place - 1, "tableau")
        potential = {
            key: int(mark["note"][2:].replace("−", "-")) for key, mark in marks.items() if "note" in mark
        }
        reduced = {
            f"tableau/c{row},{column}": int(marks[f"c{row},{column}"]["tag"])
            - potential[f"r{row}"]
            - potential[f"k{column}"]
            for row in range(len(BISTRO.workers))
            for column in range(len(BISTRO.tasks) + 1)
        }
        least = {cell for cell, value in reduced.items() if value == min(reduced.values())}
        assert set(steps[place]["questions"][0]["right"]) == least


def test_the_roster_lists_every_task_under_its_worker():
    instance = build([[0, 1, 0], [1, 0, 1]], [5, 2])
    assert PROFILE.answer_table(instance, solve(instance).solution) == [
        ["worker", "task", "load", "capacity"],
        ["W1", "T2", 1, 5],
        ["W2", "T1", 2, 2],
        ["W2", "T3", 2, 2],
    ]


def test_why_not_names_and_draws_who_replaces_a_forbidden_worker():
    why_not = PROFILE.why_not
    before = solve(BISTRO, "augmenting").solution
    ben = why_not.decision(BISTRO, [why_not.pickers(BISTRO)["Worker"].index("Ben")])
    after = solve(BISTRO, forbid=[ben]).solution
    assert why_not.changes(BISTRO, before, after)[:2] == ["Joining the team: Cleo.", "Leaving the team: Ben."]
    stage = Stage()
    why_not.draw(stage, BISTRO, before, after)
    marks = marks_at(describe_still(stage)["steps"], 0, "matrix")
    assert (with_role(marks, "r", "good"), with_role(marks, "r", "forbidden")) == ({"2"}, {"1"})


@pytest.mark.parametrize("method", METHODS)
def test_a_large_roster_is_grouped_by_worker_and_ends_on_the_answer(method):
    checks = itertools.count()
    result, description = replay(HOSPITAL, method, stop=lambda: next(checks) > 300)
    kinds, steps = [view["kind"] for view in description["views"]], description["steps"]
    assert kinds[0] == "roster" and "network" not in kinds
    marks = marks_at(steps, len(steps) - 1, "roster")
    owners = [HOSPITAL.workers[marks[f"k{task}"]["owner"]] for task in range(len(HOSPITAL.tasks))]
    assert dict(zip(HOSPITAL.tasks, owners, strict=True)) == result.solution["assignment"]
    assert len(with_role(marks, "r", "faded")) == len(HOSPITAL.workers) - result.objective


def test_why_not_on_a_large_roster_shows_what_the_leaver_gives_up():
    before = solve(HOSPITAL).solution
    leaver = before["assignment"][HOSPITAL.tasks[0]]
    stage = Stage()
    PROFILE.why_not.draw(stage, HOSPITAL, before, solve(HOSPITAL, forbid=[leaver]).solution)
    marks = marks_at(describe_still(stage)["steps"], 0, "roster")
    row = HOSPITAL.workers.index(leaver)
    assert marks[f"r{row}"]["role"] == marks[f"c{row},0"]["role"] == "forbidden"
    assert marks[f"c{marks['k0']['owner']},0"]["role"] == "good"

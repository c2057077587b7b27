import json
from itertools import pairwise

import pytest

from boundwalk.components.export.packing import describe_run
from boundwalk.components.problems.design.profile import PROFILE
from boundwalk.components.scenes.design import explore
from boundwalk.components.scenes.stage import Stage
from boundwalk.solvers import Trace, solve
from boundwalk.solvers.design.generators import geometric
from boundwalk.solvers.design.problem import PROBLEM
from boundwalk.solvers.recording import Recording
from tests.components.problems.test_design_samples import sample
from tests.solvers.design.oracles import build, small_decisions, small_instance

METHODS = ["cut-ascent", "flow-ascent", "branch-and-bound"]


def play(instance, method, limit=60_000, time_limit=None, **options):
    """Return the result, and each step with the network's marks as they then stand."""
    trace = Trace(limit=limit)
    result = solve(instance, method, time_limit, trace=trace, **options)
    description = describe_run(Recording(instance, options, trace.events, result))
    json.dumps(description, allow_nan=False)
    kept = {}
    for step in description["steps"]:
        kept |= step.get("keep", {}).get("network", {})
        flash = step.get("flash", {}).get("network", {})
        step["marks"] = {key: (kept.get(key) or {}) | flash.get(key, {}) for key in (*kept, *flash)}
    return result, description["steps"]


def edges_in(marks, *roles):
    return sorted(int(key[1:]) for key, mark in marks.items() if key[0] == "e" and mark.get("role") in roles)


@pytest.mark.parametrize("method", METHODS)
def test_any_run_plays_through_and_ends_on_its_answer(method):
    for seed in range(60):
        instance = small_instance(seed)
        decisions = small_decisions(instance, seed) if seed % 2 else {}
        result, steps = play(instance, method, limit=[60_000, 60_000, 2 + seed % 7][seed % 3], **decisions)
        assert {step["line"] for step in steps} <= set(PROBLEM.method(method).pseudocode)
        last = steps[-1]["marks"]
        if result.solution is None:
            assert edges_in(last, "violated") == result.certificate["thin_cut"]["edges"]
            assert last["region:thin"]["vertices"]
        else:
            assert edges_in(last, "chosen", "fixed") == result.solution["edges"]


@pytest.mark.parametrize("method", METHODS)
def test_a_run_stopped_at_once_plays(method):
    result, steps = play(geometric(12), method, time_limit=0)
    assert result.status == "unknown" and not edges_in(steps[-1]["marks"], "chosen")


@pytest.mark.parametrize("method", METHODS)
def test_sentences_and_pseudocode_fit_the_screen_and_every_method_asks_questions(method):
    lines = PROBLEM.method(method).pseudocode.values()
    assert len(lines) <= 11 and max(map(len, lines)) <= 54
    for name in ("island-grid", "ore-railway", "campus-fibre", "village-broadband"):
        steps = play(sample(name), method)[1]
        assert max(len(step["text"]) for step in steps) <= 175
        assert len(steps) <= 3 or any("questions" in step for step in steps)


def test_a_raise_asks_for_the_new_bound_or_for_the_edge_that_turns_tight():
    steps = play(sample("island-grid"), "cut-ascent")[1]
    kinds = set()
    for step, following in pairwise(steps):
        for question in step.get("questions", ()) if step["kind"] == "raise" else ():
            kinds.add(question["kind"])
            tight = [f"network/e{edge}" for edge in edges_in(following["marks"], "current")]
            assert question["right"] == (tight if question["kind"] == "pick" else [step["lower"]])
    assert kinds == {"pick", "number"}


def test_the_flow_ascent_shows_potentials_and_what_each_edge_gives_up():
    instance = sample("ore-railway")
    marks = next(step["marks"] for step in play(instance, "flow-ascent")[1] if step["kind"] == "pay")
    u = [float(marks[f"v{vertex}"]["pins"][0].removeprefix("u=")) for vertex in range(8)]
    for edge, (i, j) in enumerate(instance.network.ends):
        assert u[i] == u[j] or marks[f"e{edge}"]["label"] == f"pay {abs(u[i] - u[j]):g}"
    assert len(edges_in(marks, "good")) == 6


@pytest.mark.parametrize("bound", ["cut-ascent", "flow-ascent"])
def test_the_ascent_offered_for_a_node_reproduces_its_bound_and_shows_its_decisions(bound):
    instance, trace = sample("campus-fibre"), Trace()
    solve(instance, "branch-and-bound", trace=trace, bound=bound)
    steps = play(instance, "branch-and-bound", bound=bound)[1]
    offers = [(event, step) for event, step in zip(trace.events, steps, strict=True) if "run" in step][:40]
    assert len(offers) > 20
    for event, step in offers:
        assert edges_in(step["marks"], "fixed") == event.data["forced"]
        assert set(edges_in(step["marks"], "forbidden")) >= set(event.data["forbidden"])
        options = step["run"]["options"]
        result, ascent = play(instance, step["run"]["method"], **options)
        assert (result.method, result.lower_bound) == (bound, event.data["bound"])
        assert edges_in(ascent[0]["marks"], "fixed") == options["force"]
        assert edges_in(ascent[0]["marks"], "forbidden") == options["forbid"]


def explored(pair, failed):
    stage = Stage()
    instance = build("AB1 BC1 CA1 CD1 AD9", {"A": 2, "B": 2, "D": 1}, "min")
    sentence = explore.draw(stage, instance, {"edges": [0, 1, 2, 3]}, pair, failed)
    return sentence, stage.end_step()["keep"]["network"]


def test_two_picked_terminals_show_their_disjoint_paths():
    sentence, marks = explored([0, 1], [])
    assert sentence.startswith("A and B have 2 edge-disjoint paths and need 2")
    assert [marks[f"e{edge}"].get("label") for edge in range(4)] == ["#1", "#2", "#2", None]


@pytest.mark.parametrize(
    ("pair", "failed", "expected"),
    [
        ([], [4], "Pick two terminals"),
        ([0], [], "Pick a second terminal"),
        ([], [0], "all terminals are still connected, but A and B have 1 path of the 2 that they need."),
        ([], [3], "Without C–D, D is cut off: A and D have no path, one of 2 pairs"),
        ([0, 3], [3], "A and D need 1 path, and no path joins them."),
    ],
)
def test_a_failed_edge_tells_who_is_still_connected(pair, failed, expected):
    sentence, marks = explored(pair, failed)
    assert expected in sentence
    assert ("region:part0" in marks) == (failed == [3])


def test_why_not_tells_and_draws_what_a_forced_edge_changes():
    instance, why_not, stage = sample("island-grid"), PROFILE.why_not, Stage()
    edge = why_not.decision(instance, [why_not.pickers(instance)["Edge"].index("Ford–Ridge (10)")])
    before, after = (solve(instance, "branch-and-bound", force=force).solution for force in ([], [edge]))
    buys, drops = why_not.changes(instance, before, after)
    why_not.draw(stage, instance, before, after)
    marks = stage.end_step()["keep"]["network"]
    assert "Ford–Ridge (10)" in buys and edge in edges_in(marks, "good")
    assert all(instance.network.edge_name(edge) in drops for edge in edges_in(marks, "violated"))
    assert [row[0] for row in PROFILE.answer_table(instance, after)] == ["edge", *after["edges"]]

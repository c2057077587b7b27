"""The screen explains itself: its symbols, its colours, its labels, and a location instance's own data."""

import re
from collections import defaultdict
from functools import cache

import numpy as np
import pytest

from boundwalk.components.export.packing import describe_run
from boundwalk.components.problems.profile import profile_of
from boundwalk.components.problems.samples import first_sample, samples_of
from boundwalk.components.scenes.legends import look_of_entry, look_of_mark
from boundwalk.components.scenes.location.links import LinksPicture
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import NetworkView
from boundwalk.solvers import InputError, LocationInstance, Network, Trace, solve
from boundwalk.solvers.location.generators import dense, sparse
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.registry import problem_named
from boundwalk.solvers.wording import number
from tests.components.test_every_method import Budget, every_method

# A letter on its own, perhaps with a digit, or a word in capitals. "a" and "A" are the article.
SYMBOL = re.compile(r"N\(z\)|(?<![\w'’])(?:[^\WaA\d]\d?|[A-Z]{2,})(?![\w'’])")


def described(instance, method):
    trace = Trace()
    result = solve(instance, method, trace=trace, stop=Budget(instance))
    settings = problem_named(instance.problem).method(method).settings({})
    return describe_run(Recording(instance, settings, trace.events, result))


@cache
def runs(problem, method):
    found = []
    for instance in samples_of(problem).values():
        try:
            found.append(described(instance, method))
        except InputError:
            assert method == "directed-ascent"
    return found


def marks_of(run, view):
    for step in run["steps"]:
        for layer in ("keep", "flash"):
            yield from ((key, mark) for key, mark in step.get(layer, {}).get(view, {}).items() if mark)


def values_at(run, index):
    return {
        name: value for step in run["steps"][: index + 1] for name, value in step.get("values", {}).items()
    }


def steps_of_kind(run, kind):
    found = [(index, step) for index, step in enumerate(run["steps"]) if step["kind"] == kind]
    assert found
    return found


@every_method
def test_every_symbol_of_the_pseudocode_is_explained(problem, method):
    meanings = profile_of(problem).displays[method.name].glossary.meanings
    assert set(SYMBOL.findall("\n".join(method.pseudocode.values()))) <= set(meanings)
    assert all(meaning.endswith(".") for meaning in meanings.values())


@every_method
def test_every_symbol_in_a_sentence_or_a_label_is_explained(problem, method):
    for run in runs(problem, method.name):
        names = [node["label"] for view in run["views"] for node in view.get("nodes", ())]
        names += [name for view in run["views"] for name in view.get("rows", ())]
        names += [name for view in run["views"] if view["kind"] == "roster" for name in view["columns"]]
        texts = [step["text"] for step in run["steps"]] + [key for key, _ in marks_of(run, "status")]
        for view in run["views"]:
            texts += [view["title"], view.get("corner", ""), *view.get("columns", ())]
            texts += [meaning for _, _, meaning in view["legend"]]
            for _, mark in marks_of(run, view["name"]):
                texts += [mark.get("label", ""), mark.get("note", ""), *mark.get("pins", ())]
        # A name that is cut short may end in a single letter.
        written = re.sub(r"\w+…", "", "\n".join(set(texts)))
        explained = set(dict(run["symbols"]))
        assert set(SYMBOL.findall(written)) - set(SYMBOL.findall("\n".join(names))) <= explained
        assert {name for step in run["steps"] for name in step.get("values", ())} <= explained


@every_method
def test_every_colour_in_use_is_in_the_legend_with_one_meaning(problem, method):
    for run in runs(problem, method.name):
        for view in run["views"]:
            meanings = defaultdict(set)
            for entry in view["legend"]:
                meanings[look_of_entry(entry)].add(entry[2])
                meanings[entry[1]].add(entry[2])
            marks = marks_of(run, view["name"])
            used = {
                look_of_mark(key, mark["role"]) for key, mark in marks if mark.get("role", "plain") != "plain"
            }
            unclear = {look for look in used if len(meanings[look] or meanings[look[1]]) != 1}
            assert not unclear, view["name"]
            questions = [question for step in run["steps"] for question in step.get("questions", ())]
            for question in questions:
                used |= looks_in(question["marks"].get(view["name"], {}))
            assert {role for _, role, _ in view["legend"]} <= {"plain", "chosen", *(role for _, role in used)}


def looks_in(marks):
    """The looks of a view's marks, found the slow way."""
    drawn = {key: mark for key, mark in marks.items() if [] not in (mark.get("vertices"), mark.get("cells"))}
    return {look_of_mark(key, mark["role"]) for key, mark in drawn.items() if "role" in mark}


def pictures_of(run, name):
    """Yields the marks of a view at each question and each step, with the number of their looks."""
    kept = {}

    def overlaid(lasting, flashes):
        return lasting | {key: lasting.get(key, {}) | mark for key, mark in flashes.items()}

    for step in run["steps"]:
        for question in step.get("questions", ()):
            lasting = {} if name in question["alone"] else kept
            yield overlaid(lasting, question["marks"].get(name, {})), question["looks"][name]
        changed = kept | step.get("keep", {}).get(name, {})
        kept = {key: mark for key, mark in changed.items() if mark}
        yield overlaid(kept, step.get("flash", {}).get(name, {})), step["looks"][name]


@every_method
def test_the_legend_lists_what_each_step_and_question_draws(problem, method):
    run = runs(problem, method.name)[0]
    for view in run["views"]:
        for marks, looks_number in pictures_of(run, view["name"]):
            unlisted = run["unlisted"][view["name"]][looks_number]
            listed = [entry for entry in view["legend"] if entry[2] not in unlisted]
            looks = looks_in(marks)
            assert all(entry in listed for entry in view["legend"] if look_of_entry(entry) in looks)
            roles = {"plain", *(role for _, role in looks)}
            if any(mark.get("pins") for mark in marks.values()):
                roles.add("chosen")
            assert {meaning for _, _, meaning in listed} <= {
                meaning for _, role, meaning in view["legend"] if role in roles
            }


def test_the_trees_legend_lists_the_statuses_of_each_step():
    run = runs("location", "branch-and-bound")[0]
    names = {status: described["name"] for status, described in run["tree"]["statuses"].items()}
    assert len(run["unlisted"]["tree"]) > 2
    for index, step in enumerate(run["steps"]):
        histories = [
            [change[1] for change in node["history"] if change[0] <= index] for node in run["tree"]["nodes"]
        ]
        shown = {names[history[-1]] for history in histories if history}
        assert set(run["unlisted"]["tree"][step["looks"]["tree"]]) == set(names.values()) - shown


@every_method
def test_a_bare_number_on_an_edge_is_always_its_weight(problem, method):
    for run in runs(problem, method.name):
        for view in (view for view in run["views"] if view.get("weights")):
            assert any(symbol == "label" for symbol, _, _ in view["legend"])
            weights = {f"e{edge['id']}": edge["label"] for edge in view["edges"]}
            for key, mark in marks_of(run, view["name"]):
                if key in weights and re.fullmatch(r"[−+\d.,]+", mark.get("label", "")):
                    assert mark["label"] == weights[key]


def test_the_values_of_the_cut_ascent_account_for_its_bound():
    run = described(first_sample("design")[1], "cut-ascent")
    for index, step in steps_of_kind(run, "raise"):
        k, h, delta = (float(values_at(run, index)[name]) for name in "khδ")
        assert step["lower"] - run["steps"][index - 1]["lower"] == (k - h) * delta
        assert not values_at(run, index - 1).get("δ")


def test_the_values_of_sdla_follow_its_leaves():
    run = described(first_sample("location")[1], "sdla")
    for index, step in steps_of_kind(run, "leaf"):
        values = values_at(run, index)
        assert step["text"].startswith(
            f"{values['t']} is a leaf, {values['d'].split()[-1]} from {values['s']}"
        )
    assert values_at(run, 0) == {}
    assert values_at(run, 4)["K"] == "at Mill: Clinic ∞, Depot 10 and School 5"


@pytest.mark.parametrize("method", ["sdla", "branch-and-bound", "propagation"])
def test_location_opens_on_its_links_and_keeps_them_in_a_table(method):
    road = Network.from_edges("ABC", [("A", "B", 4), ("B", "C", 5)])
    limits = [[None, None], [None, None], [9, 5]]
    instance = LocationInstance(road, ("Shop", "Inn"), [[3, 0], [0, 0], [1, 0]], [[0, 2], [2, 0]], limits)
    run = described(instance, method)
    opening, views = run["steps"][0], {view["name"]: view for view in run["views"]}
    notes = {key: mark["note"] for key, mark in opening["flash"]["network"].items() if key[0] == "v"}
    assert notes == {"v0": "Shop ×3", "v2": "Inn ≤5\nShop ×1 ≤9"}
    assert opening["flash"]["status"]["fact:Shop–Inn"]["value"] == "×2"
    assert opening["show"] == ["links"]
    assert views["links"]["columns"] == ["A", "C", "Shop", "Inn"]
    assert views["links"]["cells"] == {
        "c0,0": "×3",
        "c0,1": "×1 ≤9",
        "c0,3": "×2",
        "c1,1": "≤5",
        "c1,2": "×2",
    }
    assert views["network"]["about"][0] == ["link to Shop ×3"]


@pytest.mark.parametrize("generate", [dense, sparse])
def test_the_table_has_every_link_of_a_large_instance(generate):
    instance, stage = generate(vertices=120, facilities=20, seed=1), Stage()
    LinksPicture(stage, instance, NetworkView("network", "Network", instance.network, ()))
    (table,) = stage.describe_views()
    shown = set()
    for key, text in table["cells"].items():
        row, column = map(int, key[1:].split(","))
        words = text.split() if generate is sparse else [table["columns"][column], *text.split()]
        shown.add((row, *words[:2]))
    weights = instance.vertex_weights
    assert shown >= {
        (j, instance.network.vertices[i], f"×{number(weights[i, j])}") for i, j in np.argwhere(weights)
    }

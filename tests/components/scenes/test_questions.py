"""Every question can be worked out from what is on screen while it is open."""

import math
import re
from functools import cache

import pytest

from boundwalk.components.export.packing import describe_run
from boundwalk.components.problems.samples import samples_of
from boundwalk.components.scenes.question import Number, Target
from boundwalk.components.scenes.views import TableView
from boundwalk.solvers import InputError, Trace, solve
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.registry import problem_named
from tests.components.test_every_method import every_method

NUMBER = r"(?<![\w.])\d+(?:,\d{3})*(?:\.\d+)?"


def played(instance, method, **options):
    trace = Trace()
    result = solve(instance, method.name, trace=trace, **options)
    return describe_run(Recording(instance, method.settings(options), trace.events, result))


@cache
def runs(problem, method_name):
    method = problem_named(problem).method(method_name)
    found = []
    for instance in [own for sample, own in samples_of(problem).items() if not sample.large]:
        try:
            found.append(played(instance, method))
        except InputError:
            assert method.name == "directed-ascent"
    return found


def questions_with_screens(description):
    """Yields each question, with the marks on each view that it brings to the front."""
    kept = {view["name"]: {} for view in description["views"]}
    for step in description["steps"]:
        for question in step.get("questions", ()):
            screen = {}
            for name in question["show"]:
                lasting = {} if name in question["alone"] else kept[name]
                own = question["marks"][name]
                screen[name] = {key: (lasting.get(key) or {}) | own.get(key, {}) for key in lasting | own}
            yield question, screen
        for name in kept:
            kept[name] |= step.get("keep", {}).get(name, {})


def elements(view):
    """Returns each element's key, with the text that it has when unmarked."""
    if view["kind"] == "network":
        edges = {f"e{edge['id']}": edge.get("label", "") * view["weights"] for edge in view["edges"]}
        return edges | {f"v{node['id']}": "" for node in view["nodes"]}
    rows, columns = range(len(view["rows"])), range(len(view["columns"]))
    keys = [f"c{row},{column}" for row in rows for column in columns]
    keys += [*(f"r{row}" for row in rows), *(f"k{column}" for column in columns)]
    return dict.fromkeys(keys, "") | view.get("cells", {})


def labels(view, marks):
    for key, text in elements(view).items():
        mark = marks.get(key, {})
        yield mark.get("label", mark.get("text", text))
        yield from (mark.get("note", ""), mark.get("tag", ""), *mark.get("pins", ()))


def without_names(text, description):
    """Takes out the names that have both letters and digits, such as "Task 12"."""
    names = {
        name
        for view in description["views"]
        for name in [
            *(node["label"] for node in view.get("nodes", ())),
            *view.get("rows", ()),
            *view.get("columns", ()),
        ]
        if re.search(r"\d", name) and re.search(r"[^\W\d]", name)
    }
    for name in sorted(names, key=len, reverse=True):
        text = text.replace(name, "name")
    return text


@every_method
def test_the_target_is_marked_in_views_that_are_in_front(problem, method):
    for description in runs(problem, method.name):
        views = {view["name"]: view for view in description["views"]}
        for question, screen in questions_with_screens(description):
            assert len({views[name]["slot"] for name in screen}) == len(screen)
            marked = [
                (name, key, mark) for name, own in question["marks"].items() for key, mark in own.items()
            ]
            assert any(mark.get("role") for _, _, mark in marked)
            for name, key, mark in marked:
                named = [f"v{vertex}" for vertex in mark.get("vertices", ())]
                named += [f"c{row},{column}" for row, column in mark.get("cells", ())]
                assert set(named or [key]) <= set(elements(views[name]))
            for right in question["right"] if question["kind"] == "pick" else ():
                name, key = right.split("/")
                assert name in screen and key in elements(views[name])


@every_method
def test_every_number_of_a_working_is_on_screen_or_worked_out(problem, method):
    asked = 0
    for description in runs(problem, method.name):
        views = {view["name"]: view for view in description["views"]}
        for question, screen in questions_with_screens(description):
            asked += 1
            shown = [question["prompt"], *(text for row in question["given"] for text in row)]
            shown += [text for name, marks in screen.items() for text in labels(views[name], marks)]
            known = set(re.findall(NUMBER, without_names(" ".join(shown), description)))
            for equals, value in re.findall(
                f"(= −?)?({NUMBER})", without_names(question["working"], description)
            ):
                assert equals or value in known, question
                known.add(value)
    assert asked >= 3


def evaluate(formula):
    python = re.sub(r"(?<=\d),(?=\d{3})", "", formula).translate(
        str.maketrans({"−": "-", "×": "*", "∞": "inf"})
    )
    return eval(python.replace("⌈", "ceil(").replace("⌉", ")"), {"inf": math.inf, "ceil": math.ceil})


@every_method
def test_the_arithmetic_of_a_working_holds_and_ends_in_the_answer(problem, method):
    formula = r"(?<![\w(])(?:min\(|max\(|[\d⌈(])(?:[\d.,()+−×/∞⌉ ])*"
    for description in runs(problem, method.name):
        for question, _ in questions_with_screens(description):
            working = without_names(question["working"], description)
            for left, right in re.findall(f"({formula}) = (−?{NUMBER})", working):
                assert evaluate(left) == pytest.approx(evaluate(right), abs=0.016), question
            if question["kind"] == "number" and question["right"] != [0]:
                values = [evaluate(value) for value in re.findall(f"−?{NUMBER}", working)]
                assert any(abs(value - question["right"][0]) <= 0.0051 for value in values), question


@every_method
def test_every_wrong_answer_has_a_reason(problem, method):
    for description in runs(problem, method.name):
        for question, _ in questions_with_screens(description):
            reasons = dict(question["mistakes"])
            assert question["right"] and all(reasons.values()) and not reasons.keys() & question["right"]
            assert question.get("otherwise") or reasons.keys() == {*question["choices"]} - {
                *question["right"]
            }


@pytest.mark.parametrize("missing", [{"target": Target()}, {"given": {}}, {"working": ""}])
def test_a_question_cannot_lack_its_target_its_givens_or_its_working(missing):
    target = Target()
    target.on(TableView("table", "Table", ["a"], ["b"])).row(0, "current")
    parts = {"target": target, "given": {"a": "1"}, "working": "1 + 1 = 2"}
    assert Number(prompt="Twice a?", right=2, otherwise="Add.", **parts).fits
    with pytest.raises(ValueError, match="needs a marked target"):
        Number(prompt="Twice a?", right=2, otherwise="Add.", **parts | missing)

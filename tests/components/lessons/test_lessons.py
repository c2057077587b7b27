"""Every lesson fits its run: its steps and targets exist, and its numbers are the run's own."""

import re
from dataclasses import replace
from functools import cache

import pytest

from boundwalk.components.export.packing import describe_run
from boundwalk.components.lessons.lesson import all_lessons
from boundwalk.components.lessons.script import Script, find_step
from boundwalk.solvers import Trace, from_dict, solve
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.registry import PROBLEMS
from tests.components.lessons.facts import vocabulary

LESSONS = {lesson.name: lesson for lesson in all_lessons()}
every_lesson = pytest.mark.parametrize("name", LESSONS)
# "One" and "two" are mostly not counts of anything in the sample.
NUMBER_WORDS = dict(
    zip(
        ["three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven"], range(3, 12), strict=True
    )
)
SUM = re.compile(r"(\d+(?: [×/+−] \d+)+) = (\d+)")


def record(instance, method, **options):
    trace = Trace()
    result = solve(instance, method, trace=trace, **options)
    return Recording(instance, options, trace.events, result)


@cache
def run_of(name):
    recording = record(LESSONS[name].instance, LESSONS[name].sample.method)
    return recording, describe_run(recording)


def prose(paragraph):
    texts = [paragraph.heading, paragraph.text]
    if question := paragraph.question:
        texts += [
            question.ask,
            str(question.answer),
            question.because,
            question.hint,
            *question.wrong.values(),
        ]
        texts += question.wrong if isinstance(question.answer, str) else []
    return re.sub(r"\]\([^)]*\)|\[", "", " ".join(" ".join(texts).split()))


def numbers(text):
    digits = re.findall(r"(?<!\w)\d+(?:,\d{3})*", text)
    words = re.findall(r"[a-z]+", text.lower())
    return {int(own.replace(",", "")) for own in digits} | {
        NUMBER_WORDS[own] for own in words if own in NUMBER_WORDS
    }


def test_every_problem_has_a_lesson():
    assert {lesson.problem for lesson in all_lessons()} == set(PROBLEMS)


@every_lesson
def test_each_paragraph_has_its_step_and_points_at_something(name):
    recording, description = run_of(name)
    script = Script(recording, description).describe(LESSONS[name])
    assert description["lesson"] == script
    steps = []
    for paragraph in script["paragraphs"]:
        question = paragraph.get("question", {"ask": [], "step": paragraph["step"]})
        steps += [paragraph["step"], question["step"]]
        phrases = paragraph["text"] + question["ask"]
        targets = [target for phrase in phrases for target in phrase.get("targets", [])]
        assert targets, paragraph["heading"]
        assert not any(re.search(r"[*\[\]]", phrase["text"]) for phrase in phrases)
        for node in (int(target[5:]) for target in targets if target.startswith("tree/")):
            assert description["tree"]["nodes"][node]["history"][0][0] <= paragraph["step"]
    assert steps == sorted(steps) and steps[0] == 0
    assert steps[-3] < steps[-2] == len(recording.events) - 1, "Only the last paragraph shows the end."


@every_lesson
def test_each_number_is_backed_by_a_fact_that_holds(name):
    recording, _ = run_of(name)
    for paragraph in LESSONS[name].paragraphs:
        names = vocabulary(recording, paragraph)
        assert [fact for fact in paragraph.facts if not eval(fact, names)] == [], paragraph.heading
        text, backed = prose(paragraph), numbers(" ".join(paragraph.facts))
        for terms, total in SUM.findall(text):
            assert eval(terms.replace("×", "*").replace("−", "-")) == int(total), terms
            backed.add(int(total))
        assert numbers(text) <= backed, paragraph.heading


@every_lesson
def test_each_wrong_answer_is_told_why_and_the_optimum_waits(name):
    *body, last = LESSONS[name].paragraphs
    questions = [paragraph.question for paragraph in body if paragraph.question]
    assert len(questions) >= 4
    for question in questions:
        assert len(question.wrong) >= 2 and all(question.wrong.values())
        assert str(question.answer) not in question.wrong
        assert isinstance(question.answer, str) or question.hint
    assert not any("optim" in prose(paragraph) for paragraph in body)
    assert "optimal" in last.text and run_of(name)[0].result.objective in numbers(last.text)


def test_a_missing_step_or_target_is_named():
    recording, description = run_of("leaf-elimination")
    with pytest.raises(LookupError, match=r"no event .*'nth': 2"):
        find_step(recording.events, {"kind": "failure", "nth": 2})
    lesson = LESSONS["leaf-elimination"]
    astray = replace(lesson, paragraphs=(replace(lesson.paragraphs[0], text="[here](network: Moor)"),))
    with pytest.raises(LookupError, match="nothing called 'Moor'"):
        Script(recording, description).describe(astray)


def test_only_the_lessons_own_run_carries_it():
    harbour = LESSONS["branch-and-bound"].instance
    assert describe_run(record(from_dict(harbour.to_dict()), "branch-and-bound", separation=True))["lesson"]
    longer = harbour.to_dict()
    longer["edges"][4]["weight"] += 1
    own, _ = run_of("branch-and-bound")
    others = [
        record(harbour, "branch-and-bound", ordering=False),
        record(harbour, "propagation"),
        record(from_dict(longer), "branch-and-bound"),
        replace(own, events=[*own.events[:8], own.events[-1]]),
    ]
    assert [describe_run(recording)["lesson"] for recording in others] == [None] * 4

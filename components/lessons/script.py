"""Ties a lesson to its run: finds each paragraph's step, and the parts of the picture that it points at."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from boundwalk.components.lessons.lesson import Lesson, Paragraph, Question, lessons_of
from boundwalk.components.scenes.description import (
    LessonParagraph,
    LessonQuestion,
    LessonScript,
    Phrase,
    RunDescription,
    ViewDescription,
)
from boundwalk.components.scenes.search_tree import SearchTree
from boundwalk.solvers import Event
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.registry import problem_named

_MARKUP = re.compile(r"\*\*(?P<term>.+?)\*\*|\[(?P<words>[^\]]+)\]\((?P<targets>[^)]+)\)|(?P<plain>.[^*\[]*)")
_SPACED_OPERATOR = re.compile(r" ([×/+−=]) ")


def script_for(recording: Recording, description: RunDescription) -> LessonScript | None:
    """Return the script of the lesson that was written for this very run, if there is one."""
    lesson = next(
        (lesson for lesson in lessons_of(recording.result.problem) if _follows(lesson, recording)), None
    )
    try:
        return Script(recording, description).describe(lesson) if lesson else None
    except LookupError:
        # A trace that was cut short, or saved by another release, may lack a step. It plays without a lesson.
        return None


def _follows(lesson: Lesson, recording: Recording) -> bool:
    instance, result = recording.instance, recording.result
    if result.method != lesson.sample.method or result.status != "optimal" or not instance.title:
        return False
    defaults = problem_named(lesson.problem).method(result.method).settings({})
    return (
        all(defaults.get(name) == value for name, value in recording.options.items())
        and instance.title == lesson.instance.title
        and instance.to_dict() == lesson.instance.to_dict()
    )


def find_step(events: Sequence[Event], wanted: Mapping[str, Any]) -> int:
    """Return the step of the `nth` event of a `kind`, among those whose data has the other keys' values."""
    data = {key: value for key, value in wanted.items() if key not in ("kind", "nth")}
    steps = [
        step
        for step, event in enumerate(events)
        if event.kind == wanted["kind"] and all(event.data.get(key) == value for key, value in data.items())
    ]
    nth = wanted.get("nth", 1)
    if len(steps) < nth:
        raise LookupError(f"The run has no event {dict(wanted)}.")
    return steps[nth - 1]


class Script:
    """Describes a lesson for the player. `description` is the run's, with its views and pseudocode."""

    def __init__(self, recording: Recording, description: RunDescription) -> None:
        self._events = recording.events
        self._keys = {view["name"]: _element_keys(view) for view in description["views"]}
        self._keys["line"] = {key: key for key, _ in description["pseudocode"]}
        self._keys["bound"] = {"lower": "lower", "upper": "upper"}
        self._keys["tree"] = _node_keys(recording.events)

    def describe(self, lesson: Lesson) -> LessonScript:
        return {
            "title": lesson.title,
            "paragraphs": [self._paragraph(paragraph) for paragraph in lesson.paragraphs],
        }

    def _paragraph(self, paragraph: Paragraph) -> LessonParagraph:
        step = find_step(self._events, paragraph.at)
        described: LessonParagraph = {
            "step": step,
            "heading": paragraph.heading,
            "text": self._phrases(paragraph.text),
        }
        if paragraph.question:
            described["question"] = self._question(paragraph.question, step)
        return described

    def _question(self, question: Question, step: int) -> LessonQuestion:
        is_choice = isinstance(question.answer, str)
        return {
            "ask": self._phrases(question.ask),
            "answer": question.answer,
            # Sorted, so that a choice's place says nothing about it.
            "choices": sorted([str(question.answer), *question.wrong]) if is_choice else None,
            "because": self._phrases(question.because),
            "wrong": [(answer, self._phrases(reason)) for answer, reason in question.wrong.items()],
            "hint": self._phrases(question.hint),
            "step": find_step(self._events, question.then) if question.then else step,
        }

    def _phrases(self, text: str) -> list[Phrase]:
        phrases: list[Phrase] = []
        for found in _MARKUP.finditer(" ".join(text.split())):
            if found["words"]:
                phrases.append({"text": found["words"], "targets": self._targets(found["targets"])})
            elif found["term"]:
                phrases.append({"text": found["term"], "term": True})
            else:
                phrases.append({"text": found["plain"]})
        # A sum is hard to read if it breaks across lines.
        return [
            phrase | {"text": _SPACED_OPERATOR.sub("\u00a0\\1\u00a0", phrase["text"])} for phrase in phrases
        ]

    def _targets(self, link: str) -> list[str]:
        """Turn "network: Mill; Mill–Ford" into "network/v0" and "network/e0"."""
        view, _, listed = link.partition(":")
        keys = self._keys.get(view, {})
        names = [name.strip() for name in listed.split(";")]
        if missing := [name for name in names if name not in keys]:
            raise LookupError(f"The view {view!r} has nothing called {missing[0]!r}.")
        return [f"{view}/{keys[name]}" for name in names]


def _element_keys(view: ViewDescription) -> dict[str, str]:
    if view["kind"] == "network":
        names = {node["id"]: node["label"] for node in view["nodes"]}
        edges = {f"{names[edge['from']]}–{names[edge['to']]}": f"e{edge['id']}" for edge in view["edges"]}
        return {name: f"v{vertex}" for vertex, name in names.items()} | edges
    rows, columns = list(enumerate(view["rows"])), list(enumerate(view["columns"]))
    return (
        {name: f"k{j}" for j, name in columns}
        | {name: f"r{i}" for i, name in rows}
        | {f"{row}, {column}": f"c{i},{j}" for i, row in rows for j, column in columns}
    )


def _node_keys(events: Sequence[Event]) -> dict[str, str]:
    """Name each search node by the decisions that lead to it, as "Fuel→Pier, Tug→Quay"."""
    position = SearchTree(events).position
    paths: dict[int, list[str]] = {}
    for data in (event.data for event in events if "fate" in event.data):
        parent = data["parent"]
        paths[data["node"]] = [] if parent is None else [*paths[parent], data["label"]]
    return {", ".join(path) or "root": str(position[node]) for node, path in paths.items()}

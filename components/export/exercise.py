"""Homework: a small random instance with a good number of questions, and the link that opens it.

A seed has many candidate instances. Today's quizzes choose one when homework is set, and a link of version 2
names that choice, so opening it consults no quiz and no solver. A link of version 1 names only the seed.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from boundwalk.components.export import exercise_version_1
from boundwalk.components.export.packing import describe_run, pack
from boundwalk.components.problems.homework import CANDIDATES, candidate_instance
from boundwalk.solvers import InputError, Instance, Trace, solve
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.registry import problem_named

MOST_SEED = 999_999
QUESTIONS = range(6, 15)
_MOST_STEPS = 200


@dataclass(frozen=True)
class LinkedExercise:
    """What a link opens."""

    instance: Instance
    method: str


@dataclass(frozen=True)
class Exercise:
    """`scene` is the packed run of the method on the instance."""

    instance: Instance
    method: str
    seed: int
    candidate: int
    questions: int
    scene: str

    @property
    def query(self) -> str:
        return f"exercise={self.seed}&version=2&candidate={self.candidate}&method={self.method}"


def read_exercise(problem: str, query: Mapping[str, str]) -> LinkedExercise:
    """Return the exercise that a link's parameters name. A link without a version is of version 1."""
    version = query.get("version", "1")
    if version not in ("1", "2"):
        raise InputError(
            f"This exercise link has the version {version[:20]!r}, but only 1 and 2 are known here. "
            "Ask for the link again, or open it with a newer Boundwalk."
        )
    seed = _whole_number(query, "exercise", MOST_SEED)
    name = query.get("method", "")
    name = exercise_version_1.IMPLIED_METHODS.get(problem, {}).get(name, name)
    method = problem_named(problem).method(name).name
    if version == "1":
        candidate = exercise_version_1.chosen_candidate(problem, method, seed)
    else:
        candidate = _whole_number(query, "candidate", CANDIDATES - 1)
    return LinkedExercise(candidate_instance(problem, method, seed, candidate), method)


def _whole_number(query: Mapping[str, str], name: str, most: int) -> int:
    text = query.get(name, "")
    is_short_number = text.isascii() and text.isdecimal() and len(text) <= len(str(most))
    if not is_short_number or int(text) > most:
        raise InputError(f"In this link, “{name}” must be a whole number from 0 to {most}.")
    return int(text)


@lru_cache(maxsize=128)
def exercise(problem: str, method: str, seed: int) -> Exercise:
    """Return the seed's first instance with a good number of questions, or else the one nearest to that.

    The instances are tiny and their steps are counted, so they are solved here and not in a worker.
    """
    candidates = []
    for candidate in range(CANDIDATES):
        if found := _played(problem, method, seed, candidate):
            if found.questions in QUESTIONS:
                return found
            candidates.append(found)
    if not candidates:
        raise InputError("This seed gives no exercise that is short enough. Choose another.")
    return min(candidates, key=lambda found: abs(found.questions - QUESTIONS[len(QUESTIONS) // 2]))


def _played(problem: str, method: str, seed: int, candidate: int) -> Exercise | None:
    instance = candidate_instance(problem, method, seed, candidate)
    trace = Trace()
    result = solve(instance, method, trace=trace, stop=lambda: len(trace.events) > _MOST_STEPS)
    if len(trace.events) > _MOST_STEPS:
        return None
    settings = problem_named(problem).method(method).settings({})
    run = describe_run(Recording(instance, settings, trace.events, result))
    questions = sum(len(step.get("questions", ())) for step in run["steps"])
    return Exercise(instance, method, seed, candidate, questions, pack(run))

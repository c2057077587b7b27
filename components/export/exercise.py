"""Homework: a small random instance with a good number of questions, chosen by a seed alone."""

from dataclasses import dataclass, replace
from functools import lru_cache

from components.export.packing import describe_run, pack
from components.problems.profile import profile_of
from solvers import InputError, Instance, Trace, solve
from solvers.recording import Recording
from solvers.solving import problem_named

MOST_SEED = 999_999
QUESTIONS = range(6, 15)
_MOST_STEPS = 200
# Each seed has so many instances of its own to choose from. Changing this changes what every link opens.
_CANDIDATES = 100


@dataclass(frozen=True)
class Exercise:
    """`scene` is the packed run of the method on the instance."""

    instance: Instance
    method: str
    seed: int
    questions: int
    scene: str

    @property
    def query(self) -> str:
        return f"exercise={self.seed}&method={self.method}"


def read_exercise(problem: str, seed: str, method: str | None) -> Exercise:
    """Return the exercise that a link names. Without a method, it is that of the first sample."""
    if not (seed.isascii() and seed.isdecimal() and len(seed) <= len(str(MOST_SEED))):
        raise InputError(f"In this link, “exercise” must be a whole number from 0 to {MOST_SEED}.")
    name = problem_named(problem).method(method or profile_of(problem).samples[0].method).name
    return exercise(problem, name, int(seed))


@lru_cache(maxsize=128)
def exercise(problem: str, method: str, seed: int) -> Exercise:
    """Return the seed's first instance with a good number of questions, or else the one nearest to that.

    The instances are tiny and their steps are counted, so they are solved here and not in a worker.
    """
    candidates = []
    for attempt in range(_CANDIDATES):
        instance = profile_of(problem).exercises[method](seed=seed * _CANDIDATES + attempt)
        if found := _played(replace(instance, title=f"Exercise {seed}"), method, seed):
            if found.questions in QUESTIONS:
                return found
            candidates.append(found)
    if not candidates:
        raise InputError("This seed gives no exercise that is short enough. Choose another.")
    return min(candidates, key=lambda own: abs(own.questions - QUESTIONS[len(QUESTIONS) // 2]))


def _played(instance: Instance, method: str, seed: int) -> Exercise | None:
    trace = Trace()
    result = solve(instance, method, trace=trace, stop=lambda: len(trace.events) > _MOST_STEPS)
    if len(trace.events) > _MOST_STEPS:
        return None
    settings = problem_named(instance.problem).method(method).settings({})
    run = describe_run(Recording(instance, settings, trace.events, result))
    questions = sum(len(step.get("questions", ())) for step in run["steps"])
    return Exercise(instance, method, seed, questions, pack(run))

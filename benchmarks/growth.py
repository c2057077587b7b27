"""Time, memory and trace size at the usual instance size, and at ten times that."""

import sys
import tracemalloc
from collections.abc import Callable

from benchmarks.report import table, timed
from boundwalk.components.export.packing import describe_run, pack
from boundwalk.solvers import Instance, Trace, solve
from boundwalk.solvers.assignment.generators import random_skills
from boundwalk.solvers.design.generators import geometric
from boundwalk.solvers.location.generators import sparse, tree
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.registry import problem_named

TIME_LIMIT = 10

# How to make an instance at a scale, its sizes, and the methods to run on it.
CASES: list[tuple[Callable[..., Instance], tuple[int, ...], str, tuple[str, ...]]] = [
    (tree, (10, 4), "tree", ("sdla",)),
    (sparse, (10, 4), "sparse", ("branch-and-bound", "propagation")),
    (geometric, (14,), "geometric", ("cut-ascent", "branch-and-cut")),
    (random_skills, (8, 12), "skills", ("augmenting", "hall-cuts")),
]


def run() -> str:
    rows = []
    for generate, sizes, family, methods in CASES:
        for method in methods:
            for scale in (1, 10):
                print(family, method, scale, file=sys.stderr)
                scaled = [scale * size for size in sizes]
                name = f"{family} {' × '.join(map(str, scaled))}"
                rows.append([f"`{method}`", name, *_measure(generate(*scaled, seed=1), method)])
    headings = ["Method", "Instance", "Status", "Solve (s)", "Traced (s)", "Replay built (s)", "Peak (MB)"]
    return "\n\n".join(
        [
            f"One seeded instance of each size, with a limit of {TIME_LIMIT} s. The peak is what Python and "
            "NumPy allocate for a traced solve and its replay, in a separate run; HiGHS's own memory is not "
            "in it. The replay is what goes to the browser.",
            table([*headings, "Steps", "Replay (kB)"], rows),
        ]
    )


def _measure(instance: Instance, method: str) -> list[object]:
    def traced(limit: float = TIME_LIMIT) -> Recording:
        trace = Trace()
        result = solve(instance, method, limit, trace=trace)
        return Recording(
            instance, problem_named(instance.problem).method(method).settings({}), trace.events, result
        )

    pack(describe_run(traced(0.5)))  # So that no import is counted.
    tracemalloc.start()
    pack(describe_run(traced()))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    plain_seconds, result = timed(lambda: solve(instance, method, TIME_LIMIT))
    traced_seconds, recording = timed(traced)
    build_seconds, scene = timed(lambda: pack(describe_run(recording)))
    thinned = any(event.kind == "thinned" for event in recording.events)
    steps = f"{len(recording.events):,}{', thinned' if thinned else ''}"
    return [
        result.status,
        plain_seconds,
        traced_seconds,
        build_seconds,
        peak / 2**20,
        steps,
        len(scene) / 1000,
    ]

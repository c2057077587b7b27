"""How soon Stop answers, for every method, in a worker as the app runs it."""

import sys
import time

from benchmarks.report import table, verdict
from boundwalk.components.jobs.messages import Request
from boundwalk.components.jobs.pool import Pool
from boundwalk.solvers import Instance
from boundwalk.solvers.assignment.generators import random_skills
from boundwalk.solvers.center.generators import roads
from boundwalk.solvers.design.generators import geometric
from boundwalk.solvers.location.generators import sparse, tree

STOP_AFTER = 1.0


def _cases() -> list[tuple[str, Instance, tuple[str, ...]]]:
    searches = ("enumeration", "interval", "branch-and-bound", "hall-cuts")
    designs = ("cut-ascent", "flow-ascent", "lp", "branch-and-bound", "branch-and-cut")
    return [
        ("tree 4000 × 600", tree(4000, 600), ("sdla",)),
        ("sparse 2500 × 600", sparse(2500, 600), ("branch-and-bound", "propagation")),
        ("geometric 1500, r to 3", geometric(1500, 1.0, "1,2,3"), designs),
        ("geometric 4000, r = 1", geometric(4000, 0.5, "1"), ("directed-ascent",)),
        ("skills 1500 × 7500", random_skills(1500, 7500, 0.01, 4, 7), ("augmenting", "potentials")),
        ("skills 600 × 300", random_skills(600, 300, 0.02, 5, 12), searches),
        ("roads 10000, p = 2000", roads(10_000, 2000), ("farthest-first", "cover-search")),
    ]


def run() -> str:
    pool, rows = Pool(1, niceness=0), []
    for name, instance, methods in _cases():
        for method in methods:
            print(name, method, file=sys.stderr)
            rows.append([name, f"`{method}`", *_stop(pool, Request(instance, method))])
    pool.close()
    slowest = max(row[3] for row in rows)
    return "\n\n".join(
        [
            f"Each traced solve is stopped after {STOP_AFTER:.0f} s. The answer is the checked result; the "
            "page shows it within a further 0.2 s, while the replay is still being built.",
            table(["Instance", "Method", "Status", "Answer (s)", "Replay (s)"], rows),
            verdict(f"Stop answers within a second (at worst {slowest:.2f} s, and 0.2 s)", slowest <= 0.8),
        ]
    )


def _stop(pool: Pool, request: Request) -> tuple[str, float, float | str]:
    job = pool.submit(request)
    while job.seconds < STOP_AFTER and not job.wait(0.01):
        pass
    early = job.result is not None or not job.progress.searching
    stopped = time.perf_counter()
    job.stop()
    while job.result is None and not job.wait(0.005):
        pass
    answered = time.perf_counter() - stopped
    while not job.wait(0.02):
        pass
    assert job.result is not None, job.failure
    status = f"{job.result.status}, done before" if early else job.result.status
    return status, round(answered, 2), round(time.perf_counter() - stopped, 1) if job.replay else "none"

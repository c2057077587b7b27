"""Location: the paper's table, HiGHS, the floor, memory, and the cost of the trace machinery."""

import math
import multiprocessing
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from statistics import fmean, geometric_mean, median

import psutil

from benchmarks.peers.location import all_distances, solve_with_highs, standalone_costs
from benchmarks.peers.location_untraced import solvers_without_trace
from benchmarks.report import table, timed, verdict
from solvers import LocationInstance, solve
from solvers.location import generators

# Mean seconds of the paper's own method, and of CPLEX 6.5, for (m, n).
PAPER = {
    (10, 10): (0.1, 0.5),
    (20, 20): (0.1, 13),
    (30, 30): (0.1, 148),
    (30, 40): (0.2, 488),
    (40, 30): (0.4, 673),
    (40, 40): (0.5, "unsolved"),
    (50, 50): (1, "–"),
    (100, 100): (3, "–"),
    (100, 200): (10, "–"),
    (200, 100): (24, "–"),
    (200, 200): (31, "–"),
    (500, 500): (390, "–"),
}
SEEDS = range(10)
EXACT = ("branch-and-bound", "auto")
OWN_LIMIT = 60
PEER_LIMIT = 20
TRACE_CASES = (
    ("sdla", "tree", 100, 20),
    ("branch-and-bound", "dense", 20, 20),
    ("branch-and-bound", "sparse", 20, 8),
    ("propagation", "dense", 20, 20),
    ("propagation", "sparse", 50, 30),
)
TRACE_PAIRS = 201


def run() -> str:
    solve(generators.dense())  # Loads the methods, which no timing should include.
    sections = []
    for section in (_papers_table, _against_highs, _at_scale, _trace_cost):
        print(f"location:{section.__name__.replace('_', ' ')}", file=sys.stderr)
        sections += section()
    return "\n\n".join(sections)


def _papers_table() -> list[str]:
    rows, all_proved = [], True
    for size, published in PAPER.items():
        print(f"  dense {size}", file=sys.stderr)
        instances = (generators.dense(*size, seed) for seed in SEEDS)
        pairs = [[solve(instance, method, OWN_LIMIT) for method in EXACT] for instance in instances]
        proved = sum(a.status == b.status == "optimal" and a.objective == b.objective for a, b in pairs)
        all_proved &= proved == len(SEEDS)
        means = [fmean(result.seconds for result in results) for results in zip(*pairs, strict=True)]
        rows.append([size, *means, f"{proved} of {len(SEEDS)}", *published])
    headings = ["(m, n)", *EXACT, "both proved, and equal", "paper's method", "paper's CPLEX 6.5"]
    return [
        "Mean seconds on ten dense instances of each size in the paper's table, the check included. The "
        "paper's times are from a 1 GHz Celeron and its own random instances, so they show only the scale.",
        table(headings, rows),
        verdict("Both methods prove the same optimum on all 120 instances", all_proved),
    ]


def _against_highs() -> list[str]:
    rows, verdicts = [], []
    for family, size, seeds, targets in (
        ("dense", (20, 20), range(10), {"auto": 100, "branch-and-bound": 20}),
        ("sparse", (50, 30), range(5), {"auto": 100}),
    ):
        instances = [getattr(generators, family)(*size, seed) for seed in seeds]
        peers = [timed(partial(solve_with_highs, instance, PEER_LIMIT)) for instance in instances]
        peer = geometric_mean(min(seconds, PEER_LIMIT) for seconds, _ in peers)
        peer_proved = f"{sum(proved for _, (_, proved) in peers)} of {len(peers)}"
        for method, target in targets.items():
            runs = [timed(partial(solve, instance, method, OWN_LIMIT), 3) for instance in instances]
            own = geometric_mean(seconds for seconds, _ in runs)
            agree = all(
                result.status == "optimal"
                and (not proved or math.isclose(value, result.objective, rel_tol=1e-4))
                for (_, result), (_, (value, proved)) in zip(runs, peers, strict=True)
            )
            rows.append([f"{family} {size}", method, own, peer, peer_proved, peer / own])
            claim = f"`{method}` is at least {target} times as fast as HiGHS on {family} {size}"
            verdicts.append(verdict(claim, agree and peer / own >= target))
    return [
        "Against HiGHS on a compact assignment model, with one thread and model building counted: geometric "
        f"mean seconds. HiGHS has {PEER_LIMIT} s an instance, and a time-out counts at that limit.",
        table(["family", "method", "seconds", "HiGHS", "HiGHS proved", "times as fast"], rows),
        "\n".join(verdicts),
    ]


def _at_scale() -> list[str]:
    floors, owns = [], []
    for seed in SEEDS[:5]:
        instance = generators.dense(500, 500, seed)
        floors.append(timed(partial(_floor, instance), 3)[0])
        owns.append(timed(partial(solve, instance), 3)[0])
    ratio = sum(owns) / sum(floors)
    sparse = [solve(generators.sparse(500, 200, seed), "auto", OWN_LIMIT) for seed in SEEDS]
    proved = sum(result.status == "optimal" for result in sparse)
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), max_tasks_per_child=1) as pool:
        peaks = dict(zip(EXACT, pool.map(_peak_megabytes, EXACT), strict=True))
    rows = [
        ["dense (500, 500): the floor, mean seconds of five", fmean(floors)],
        ["dense (500, 500): `auto`, mean seconds of five", fmean(owns)],
        *([f"dense (500, 500): `{method}`, peak MB of the process", peak] for method, peak in peaks.items()),
        ["sparse (500, 200): `auto`, mean seconds of ten", fmean(result.seconds for result in sparse)],
        ["sparse (500, 200): `auto`, longest", max(result.seconds for result in sparse)],
    ]
    verdicts = [
        verdict(f"`auto` takes at most 3 times the floor ({ratio:.2f})", ratio <= 3),
        verdict("Both methods solve (500, 500) within 1 GB", max(peaks.values()) <= 1000),
        verdict(
            f"`auto` proves sparse (500, 200) optimal ({proved} of {len(sparse)})", proved == len(sparse)
        ),
    ]
    return [
        "The floor is the time to compute all distances, and each facility's cost at each vertex, once.",
        table(["measure", "value"], rows),
        "\n".join(verdicts),
    ]


def _floor(instance: LocationInstance) -> None:
    standalone_costs(instance, all_distances(instance.network))


def _peak_megabytes(method: str) -> int:
    """Solve in this fresh process, reading its resident memory whenever the solver looks at the clock."""
    process, peak = psutil.Process(), 0

    def measure() -> bool:
        nonlocal peak
        peak = max(peak, process.memory_info().rss)
        return False

    solve(generators.dense(500, 500), method, stop=measure)
    measure()
    return round(peak / 1e6)


def _trace_cost() -> list[str]:
    bare = solvers_without_trace()
    rows = []
    for method, family, *size in TRACE_CASES:
        real = partial(solve, getattr(generators, family)(*size), method)
        stripped = partial(bare.solve, getattr(bare.location.generators, family)(*size), method)
        ratios = []
        for pair in range(TRACE_PAIRS):
            seconds = {
                work: _processor_seconds(work)
                for work in ((real, stripped) if pair % 2 else (stripped, real))
            }
            ratios.append(seconds[real] / seconds[stripped])
        rows.append([method, f"{family} {tuple(size)}", round(100 * (median(ratios) - 1), 1)])
    return [
        "The trace machinery with tracing off: each solve against a copy of the solvers from whose source "
        f"every trace guard and narrator is cut. The median of {TRACE_PAIRS} alternating pairs, in "
        "processor time, on small instances, where the guards weigh most.",
        table(["method", "instance", "extra time, %"], rows),
        verdict("With tracing off, the trace machinery costs under 5%", all(row[-1] < 5 for row in rows)),
    ]


def _processor_seconds(work: partial) -> float:
    started = time.process_time()
    work()
    return time.process_time() - started

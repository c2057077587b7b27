"""Location: the paper's table, HiGHS, the floor, memory, and the cost of the trace machinery."""

import math
import multiprocessing
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from statistics import fmean, geometric_mean, median

import psutil

from benchmarks.peers.location import all_distances, bisect_with_highs, solve_with_highs, standalone_costs
from benchmarks.peers.location_untraced import solvers_without_trace
from benchmarks.report import Attempt, mean_and_range, table, timed, verdict
from boundwalk.solvers import LocationInstance, solve
from boundwalk.solvers.location import generators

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
# A peer's solve shorter than this many seconds is repeated, and counts with its best time.
QUICK = 0.1
# The family, its size and seeds, and how many times as fast as HiGHS each method should be.
PEER_CASES = (
    ("sparse", (50, 30), range(5), {"auto": 100}),
    ("dense", (20, 20), range(10), {"auto": 100, "branch-and-bound": 20}),
)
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
    for section in (_against_highs, _papers_table, _at_scale, _trace_cost):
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
    for family, size, seeds, targets in PEER_CASES:
        instances = [getattr(generators, family)(*size, seed) for seed in seeds]
        compact, bisection = (
            [_peer(model, instance) for instance in instances]
            for model in (solve_with_highs, bisect_with_highs)
        )
        best = [
            min(pair, key=lambda attempt: attempt.seconds) for pair in zip(compact, bisection, strict=True)
        ]
        peer_cells = [geometric_mean(attempt.seconds for attempt in model) for model in (compact, bisection)]
        peer_proved = f"{sum(attempt.optimum is not None for attempt in best)} of {len(best)}"
        for method, target in targets.items():
            runs = [timed(partial(solve, instance, method, OWN_LIMIT), 3) for instance in instances]
            agree = all(
                result.status == "optimal"
                and (peer.optimum is None or math.isclose(peer.optimum, result.objective, rel_tol=1e-4))
                for model in (compact, bisection)
                for (_, result), peer in zip(runs, model, strict=True)
            )
            ratios = [peer.seconds / seconds for (seconds, _), peer in zip(runs, best, strict=True)]
            own = geometric_mean(seconds for seconds, _ in runs)
            nodes = f"{median(result.nodes for _, result in runs):,.0f}"
            rows.append(
                [f"{family} {size}", method, nodes, own, *peer_cells, peer_proved, mean_and_range(ratios)]
            )
            claim = f"`{method}` is at least {target} times as fast as the better model on {family} {size}"
            verdicts.append(verdict(claim, agree and geometric_mean(ratios) >= target))
    headings = ["family", "method", "median nodes", "seconds", "compact", "bisection", "HiGHS proved"]
    return [
        "Against HiGHS with two models: a compact assignment model, and a bisection over the cost that asks "
        "only for a feasible placement. The ratio is to the faster of the two on each instance. Times are "
        f"geometric mean seconds, with model building counted. A model has {PEER_LIMIT} s an instance, and a "
        "time-out counts at that limit. The dense instances need next to no search.",
        table([*headings, "times as fast"], rows),
        "\n".join(verdicts),
    ]


def _peer(
    model: Callable[[LocationInstance, float], tuple[float, bool]], instance: LocationInstance
) -> Attempt:
    seconds, (value, proved) = timed(partial(model, instance, PEER_LIMIT))
    if seconds < QUICK:
        seconds = timed(partial(model, instance, PEER_LIMIT), 3)[0]
    return Attempt(min(seconds, PEER_LIMIT), value if proved else None)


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
        rows.append([method, f"{family} {tuple(size)}", round(100 * (median(ratios) - 1), 1) or 0])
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

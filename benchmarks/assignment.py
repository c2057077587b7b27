"""Assignment to the fewest workers: `auto` against HiGHS and CP-SAT, and on the set cover files."""

import json
import os
import subprocess
import sys
from collections.abc import Callable
from importlib.util import find_spec
from itertools import count, islice
from pathlib import Path
from statistics import geometric_mean

from benchmarks.peers.assignment_highs import solve_with_highs
from benchmarks.report import Attempt, Value, mean_and_range, table, timed, verdict
from boundwalk.solvers import AssignmentInstance, read, solve
from boundwalk.solvers.assignment.generators import FAMILY, random_skills

INSTANCES = 4
PEER_LIMIT = 12
OWN_LIMIT = 60
OPEN_LIMIT = 10
LEAST_RATIO = 10
# Runs shorter than this are noisy, so the best of five counts, for HiGHS as for `auto`.
SHORT_RUN = 0.5
OPTIMA = {"scpe1.txt": 5, "scpe2.txt": 5, "data.9": 5, "data.15": 9, "data.27": 18}
BEST_KNOWN = {"scp41.txt": 38, "scpcyc06.txt": 60}
_CP_SAT = Path(__file__).parent / "peers" / "assignment_cp_sat.py"


def run() -> str:
    return "\n\n".join([_family(), _set_cover()])


def _family() -> str:
    solvers = {"`auto`": _auto, "HiGHS": _highs} | ({"CP-SAT": _cp_sat} if find_spec("ortools") else {})
    rows, comparisons = [], []
    for size in FAMILY:
        print(f"assignment {size}", file=sys.stderr)
        drawn = (random_skills(*size, seed=seed) for seed in count())
        instances = islice((each for each in drawn if solve(each, "augmenting").solution), INSTANCES)
        of_this_size = [[attempt(instance) for attempt in solvers.values()] for instance in instances]
        comparisons += of_this_size
        rows.append(["{} × {}, {}, {}–{}".format(*size), *_summary(of_this_size)])
    rows.append(["all", *_summary(comparisons)])
    headings = ["Workers × tasks, density, capacities", *(f"{name}, s" for name in solvers)]
    headings += [f"{name} ÷ `auto`" for name in list(solvers)[1:]]
    ratios = [highs.seconds / own.seconds for own, highs, *_ in comparisons]
    mean = geometric_mean(ratios)
    agreed = all(
        own.optimum and all(peer.optimum in (None, own.optimum) for peer in peers)
        for own, *peers in comparisons
    )
    method = (
        f"Geometric means over the first {INSTANCES} seeds of each size that have a roster, "
        "with model building "
        "counted. The peers solve the full model with its `x ≤ y` rows on one thread, "
        "HiGHS with continuous x. "
        f"A peer gets {PEER_LIMIT} s, and a time-out counts at that limit. "
        "`auto` and HiGHS count the best of "
        f"five runs where one takes under {SHORT_RUN} s."
    )
    verdicts = [
        verdict(
            f"`auto` is at least {LEAST_RATIO} times as fast as HiGHS ({mean:.1f} times)", mean >= LEAST_RATIO
        ),
        verdict(f"It is slower on no instance (at worst {min(ratios):.1f} times as fast)", min(ratios) >= 1),
        verdict("It proves every optimum, and agrees with every optimum that a peer proves", agreed),
    ]
    missing = "" if "CP-SAT" in solvers else " CP-SAT is left out, as `ortools` is not installed."
    return "\n\n".join([method + missing, table(headings, rows), "\n".join(verdicts)])


def _summary(comparisons: list[list[Attempt]]) -> list[str | float]:
    """Return each solver's mean time with its time-outs, then each peer's ratio."""
    cells: list[str | float] = []
    for attempts in zip(*comparisons, strict=True):
        mean = geometric_mean(attempt.seconds for attempt in attempts)
        unproved = sum(attempt.optimum is None for attempt in attempts)
        cells.append(f"{mean:.3g} ({unproved} timed out)" if unproved else mean)
    ratios = [[peer.seconds / own.seconds for peer in peers] for own, *peers in comparisons]
    return [*cells, *map(mean_and_range, zip(*ratios, strict=True))]


def _best_time(work: Callable[[], Value]) -> tuple[float, Value]:
    seconds, value = timed(work)
    return (min(seconds, timed(work, repeats=4)[0]) if seconds < SHORT_RUN else seconds), value


def _auto(instance: AssignmentInstance) -> Attempt:
    seconds, result = _best_time(lambda: solve(instance, time_limit=OWN_LIMIT))
    return Attempt(seconds, result.objective if result.status == "optimal" else None)


def _highs(instance: AssignmentInstance) -> Attempt:
    seconds, (best, bound) = _best_time(lambda: solve_with_highs(instance, PEER_LIMIT))
    return Attempt(min(seconds, PEER_LIMIT), best if best == bound else None)


def _cp_sat(instance: AssignmentInstance) -> Attempt:
    command = [sys.executable, str(_CP_SAT), str(PEER_LIMIT)]
    answer = json.loads(subprocess.check_output(command, input=json.dumps(instance.to_dict()), text=True))
    return Attempt(min(answer["seconds"], PEER_LIMIT), answer["optimum"])


def _set_cover() -> str:
    if "BOUNDWALK_DATA" not in os.environ:
        return "The OR-Library set cover files are skipped, as BOUNDWALK_DATA is not set."
    folder = Path(os.environ["BOUNDWALK_DATA"]) / "orlib-scp"
    rows, proved, honest, matched = [], True, True, True
    for name, published in (OPTIMA | BEST_KNOWN).items():
        print(f"assignment {name}", file=sys.stderr)
        result = solve(
            read(folder / name, "assignment"), time_limit=OWN_LIMIT if name in OPTIMA else OPEN_LIMIT
        )
        rows.append(
            [
                name,
                published,
                result.objective,
                result.lower_bound,
                result.status,
                result.nodes,
                result.seconds,
            ]
        )
        if name in OPTIMA:
            proved &= (result.status, result.objective) == ("optimal", published)
        else:
            in_time = result.seconds <= OPEN_LIMIT + 0.5
            honest &= in_time and result.solution is not None and (result.lower_bound or 0) <= published
            matched &= result.objective == published
    method = (
        "OR-Library set cover files, without their costs. "
        "For scp41 and scpcyc06 the published value is the best "
        f"known, and the time limit is {OPEN_LIMIT} s."
    )
    verdicts = [
        verdict("`auto` proves the five published optima", proved),
        verdict(
            "On the two open files it stops within 0.5 s of its limit, with a roster and a valid bound",
            honest,
        ),
        verdict("On both it reaches the best known value", matched),
    ]
    headings = ["File", "Published", "Best found", "Lower bound", "Status", "Nodes", "Seconds"]
    return "\n\n".join([method, table(headings, rows), "\n".join(verdicts)])

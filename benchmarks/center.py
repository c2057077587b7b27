"""Nearest facility: `auto` against bisection with HiGHS and against spopt, and on large instances."""

import csv
import os
import resource
import sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from importlib import import_module
from importlib.util import find_spec
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from benchmarks.peers.center import solve_by_bisection, solve_with_spopt
from benchmarks.report import mean_and_range, table, timed, verdict
from boundwalk.solvers import read, solve
from boundwalk.solvers.center.generators import points, roads, travel_times

LEAST_RATIO = 20
TIME_LIMIT = 30
MOST_MEGABYTES = 2048
LARGE = {
    "5,000 points, p = 5": partial(points, 5000, 5),
    "5,000 points, p = 50": partial(points, 5000, 50),
    "2,000 × 2,000 table, p = 10": partial(travel_times, 2000, 2000, 10),
    "10,000 vertices, p = 20": partial(roads, 10_000, 20),
}

# For each file: its kind, the problem, and what to solve. The matrices are far from metric.
FILES: dict[str, tuple[str, str, dict[str, Any]]] = {
    "5,000 points, p = 5": ("points", "center", {"facilities": 5}),
    "2,000 × 2,000 matrix, p = 10": ("one-way matrix", "center", {"facilities": 10}),
    "Location, 5,000 points": ("points", "location", {"facilities": 5, "facility_weight": 2}),
    "Location, 2,000 × 2,000 matrix": ("matrix", "location", {"facilities": 5, "facility_weight": 2}),
}


def run() -> str:
    # A process inherits its parent's peak memory, so the large instances go first.
    large, files = _large(), _from_files()
    return "\n\n".join([_p_median(), large, files])


def _p_median(most_files: int | None = None) -> str:
    if "BOUNDWALK_DATA" not in os.environ:
        return "The OR-Library p-median files are skipped, as BOUNDWALK_DATA is not set."
    folder = Path(os.environ["BOUNDWALK_DATA"])
    with (folder / "optima.csv").open(encoding="utf-8") as file:
        optima = {
            row["file"]: int(row["value"]) for row in csv.DictReader(file) if row["problem"] == "p-center"
        }
    solve(points())  # Loads the solver's modules, as the peers' are loaded.
    rows, agreed = [], True
    for name, optimum in list(optima.items())[:most_files]:
        print(f"center {name}", file=sys.stderr)
        instance = read(folder / name, "center")
        own, result = timed(partial(solve, instance))
        peer, radius = timed(partial(solve_by_bisection, instance))
        agreed &= (result.status, result.objective, radius) == ("optimal", optimum, optimum)
        rows.append([Path(name).stem, len(instance.clients), instance.p, optimum, own, peer, peer / own])
    own, peer = (sum(row[column] for row in rows) for column in (4, 5))
    rows.append(["all", "", "", "", own, peer, mean_and_range([row[-1] for row in rows], peer / own)])
    method = (
        "OR-Library p-median files, with their own p. The peer halves the list of distinct distances, and "
        "solves a set cover of all clients with HiGHS for each. Both times count the shortest paths, and "
        "that of `auto` counts its check."
    )
    headings = ["File", "Vertices", "p", "Radius", "`auto`, s", "Bisection, s", "Bisection ÷ `auto`"]
    verdicts = [
        verdict("`auto` proves every published optimum, and the peer agrees", agreed),
        verdict(
            f"In all, it is at least {LEAST_RATIO} times as fast ({peer / own:.0f} times)",
            peer >= LEAST_RATIO * own,
        ),
    ]
    return "\n\n".join([method, table(headings, rows), "\n".join(verdicts), _spopt(folder)])


def _spopt(folder: Path) -> str:
    if not find_spec("spopt"):
        return "spopt is left out, as it is not installed."
    import_module("spopt.locate")
    instance = read(folder / "orlib-pmed" / "pmed1.txt", "center")
    own, result = timed(partial(solve, instance))
    peer, radius = timed(partial(solve_with_spopt, instance))
    return (
        f"On pmed1, spopt's `PCenter` with HiGHS finds the radius {radius:.0f} in {peer:.3g} s, and `auto` "
        f"finds {result.objective} in {own:.3g} s: {peer / own:.0f} times as fast."
    )


def _solve_large(name: str, time_limit: float) -> list[Any]:
    result = solve(LARGE[name](), time_limit=time_limit)
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
    gap = f"{1 - result.lower_bound / result.objective:.1%}"
    return [name, float(result.objective), float(result.lower_bound), gap, result.seconds, megabytes]


def _large(time_limit: float = TIME_LIMIT) -> str:
    rows = []
    for name in LARGE:
        print(f"center {name}", file=sys.stderr)
        with ProcessPoolExecutor(1, get_context("spawn")) as process:
            rows.append(process.submit(_solve_large, name, time_limit).result())
    return "\n\n".join(
        [
            f"Large random instances, each in a process of its own, with a time limit of {time_limit} s.",
            table(["Instance", "Radius", "Lower bound", "Gap", "Seconds", "Peak memory, MB"], rows),
            verdict(
                "Each gives a checked solution and a bound within a second of its limit, and within 2 GB",
                all(seconds <= time_limit + 1 and peak <= MOST_MEGABYTES for *_, seconds, peak in rows),
            ),
        ]
    )


def _write_file(kind: str, path: Path) -> None:
    """Write random points, or their distances with random detours, in which nearly all numbers differ."""
    rng = np.random.default_rng(0)
    cells = rng.uniform(0, 1000, (5000 if kind == "points" else 2000, 2))
    names, header = [f"P{number}" for number in range(len(cells))], ["x", "y"]
    if kind != "points":
        straight = np.hypot(*(cells[:, None] - cells).T)
        cells, header = straight * rng.uniform(1, 1.3, straight.shape), names
    if kind == "matrix":
        cells = np.minimum(cells, cells.T)
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["", *header])
        writer.writerows([name, *row.round(6).tolist()] for name, row in zip(names, cells, strict=True))


def _solve_file(name: str, path: Path, time_limit: float) -> list[Any]:
    _, problem, goal = FILES[name]
    if problem == "location":
        # With the same links for all, every facility would stand on one vertex.
        goal = goal | {"serves": {f"F{at + 1}": [f"P{own}" for own in range(at, 50, 5)] for at in range(5)}}
    reading, instance = timed(partial(read, path, problem, **goal))
    result = solve(instance, time_limit=time_limit)
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
    gap = f"{1 - result.lower_bound / result.objective:.1%}"
    return [name, float(result.objective), gap, reading, result.seconds, megabytes]


def _from_files(time_limit: float = TIME_LIMIT) -> str:
    rows = []
    with TemporaryDirectory() as folder:
        path = Path(folder) / "large.csv"
        for name, (kind, _, _) in FILES.items():
            print(f"center {name}, from a file", file=sys.stderr)
            with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as process:
                process.submit(_write_file, kind, path).result()
                rows.append(process.submit(_solve_file, name, path, time_limit).result())
    return "\n\n".join(
        [
            "From CSV files, for this problem and for location with five linked facilities. The peak counts "
            "the reading.",
            table(["File", "Objective", "Gap", "Reading, s", "Solving, s", "Peak memory, MB"], rows),
            verdict(
                "Each is solved within a second of its limit, and within 2 GB",
                all(seconds <= time_limit + 1 and peak <= MOST_MEGABYTES for *_, seconds, peak in rows),
            ),
        ]
    )

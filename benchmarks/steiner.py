"""Steiner trees at real sizes: the PACE 2018 files, and the streets of a town."""

import csv
import os
import resource
import sys
import tempfile
from pathlib import Path

import numpy as np

from benchmarks.report import table, timed, verdict
from boundwalk.solvers import read, solve

LIMIT = 10
LEAST_PROVED, MOST_EXCESS = 0.8, 0.01
TOWN_ROWS, TOWN_COLUMNS, TOWN_TERMINALS = 200, 250, 50
MOST_MEGABYTES = 2048


def run() -> str:
    # The town comes first, since the peak of memory is that of the whole process.
    return "\n\n".join([_town(), _pace()])


def town_file(seed: int = 0) -> str:
    """Return a grid of streets as a SteinLib file. A third of the east-west streets are missing."""
    random = np.random.default_rng(seed)
    corners = np.arange(1, TOWN_ROWS * TOWN_COLUMNS + 1).reshape(TOWN_ROWS, TOWN_COLUMNS)
    down = np.column_stack([corners[:-1].ravel(), corners[1:].ravel()])
    across = np.column_stack([corners[:, :-1].ravel(), corners[:, 1:].ravel()])
    ends = np.vstack([down, across[random.random(len(across)) < 2 / 3]])
    lengths = random.integers(30, 200, len(ends))
    terminals = random.choice(corners.ravel(), TOWN_TERMINALS, replace=False)
    lines = ["SECTION Graph", f"Nodes {corners.size}", f"Edges {len(ends)}"]
    lines += [f"E {u} {v} {length}" for (u, v), length in zip(ends.tolist(), lengths.tolist(), strict=True)]
    lines += ["END", "SECTION Terminals", f"Terminals {TOWN_TERMINALS}", *(f"T {t}" for t in terminals)]
    return "\n".join([*lines, "END", "EOF"])


def _town() -> str:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "town.stp")
        path.write_text(town_file(), encoding="utf-8")
        reading, instance = timed(lambda: read(path, "design"))
    seconds, result = timed(lambda: solve(instance, "auto", LIMIT))
    # Linux counts in kilobytes, and macOS in bytes.
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // (
        2**20 if sys.platform == "darwin" else 2**10
    )
    lower, upper = result.lower_bound or 0, result.objective or 0
    sizes = [f"{len(part):,}" for part in (instance.network.vertices, instance.network.weights)]
    headings = ["Vertices", "Edges", "Read (s)", "Solve (s)", "Status", "Network", "Bound", "Peak (MB)"]
    row = [*sizes, reading, seconds, result.status, float(upper), float(lower), peak]
    method = f"A grid of streets with {TOWN_TERMINALS} terminals, read from a file and given {LIMIT} s."
    claim = "It is answered with a checked network and a bound, within 2 GB"
    holds = 0 < lower <= upper and peak <= MOST_MEGABYTES
    return "\n\n".join([method, table(headings, [row]), verdict(claim, holds)])


def _pace() -> str:
    folder = Path(os.environ.get("BOUNDWALK_DATA", ""))
    paths = sorted(folder.glob("pace2018/*.gr"))
    if not paths:
        return "PACE 2018 was skipped: BOUNDWALK_DATA is not set, or has no files in pace2018."
    with (folder / "optima.csv").open(encoding="utf-8") as file:
        optima = {row["file"]: row["value"] for row in csv.DictReader(file)}
    rows, excesses, proved = [], [], 0
    for path in paths:
        instance, optimum = read(path, "design"), int(optima[f"pace2018/{path.name}"])
        result = solve(instance, "auto", LIMIT)
        lower, upper = result.lower_bound or 0, result.objective or np.inf
        if not lower <= optimum <= upper:
            raise AssertionError(f"The bounds {lower} and {upper} miss the optimum of {path.name}.")
        print(f"steiner {path.name}: {result.status} in {result.seconds:.2f} s", file=sys.stderr)
        proved += result.status == "optimal"
        excesses.append(upper / optimum - 1)
        if result.seconds >= 1:
            sizes = [f"{len(part):,}" for part in (instance.network.vertices, instance.requirements)]
            gaps = [f"{excesses[-1]:.2%}", f"{1 - lower / optimum:.2%}"]
            rows.append([path.stem, *sizes, result.status, result.seconds, *gaps])
    method = (
        f"A sample of {len(paths)} files from Track 1 of PACE 2018, with {LIMIT} s each. The table lists "
        "those that take a second or more, and how far both bounds are from the published optimum."
    )
    headings = ["File", "Vertices", "Terminals", "Status", "Seconds", "Network above", "Bound below"]
    enough, worst = proved >= LEAST_PROVED * len(paths), max(excesses)
    verdicts = [
        verdict(f"At least {LEAST_PROVED:.0%} are proved ({proved} of {len(paths)})", enough),
        verdict(f"Every network is within {MOST_EXCESS:.0%} (at worst {worst:.2%})", worst <= MOST_EXCESS),
    ]
    return "\n\n".join([method, table(headings, rows), "\n".join(verdicts)])

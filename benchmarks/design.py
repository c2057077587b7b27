"""Network design: `auto` against HiGHS on the paper's flow model, and against steinerpy on SteinLib."""

import itertools
import logging
import math
import os
import sys
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path
from statistics import geometric_mean
from typing import NamedTuple

from benchmarks.peers.design import Answer, highs_flow_model, steinerpy_tree
from benchmarks.report import table, timed, verdict
from solvers import DesignInstance, read, solve
from solvers.design.generators import LEVELS, geometric

SIZES = (20, 40, 70, 100)
TERMINAL_SHARES = (0.25, 0.5, 1.0)
GEOMETRIC_LIMIT = 20
STEINLIB_LIMIT = 20
LEAST_SPEED_UP = 20
# A solve shorter than this many seconds is repeated, and counts with its best time.
QUICK = 0.1
# Solved first, so that no time includes an import.
WARM_UP = geometric(4, 0.5, "1")

Solver = Callable[[DesignInstance, float], Answer]


class Entry(NamedTuple):
    seconds: float
    answer: Answer


class Race(NamedTuple):
    ours: Entry
    peer: Entry

    @property
    def speed_up(self) -> float:
        return self.peer.seconds / self.ours.seconds


def run() -> str:
    return "\n\n".join([_geometric(), _steinlib()])


def _auto(instance: DesignInstance, time_limit: float) -> Answer:
    result = solve(instance, "auto", time_limit)
    return Answer(result.objective, result.status == "optimal")


def _measure(solver: Solver, instance: DesignInstance, limit: float) -> Entry:
    solver(WARM_UP, limit)
    seconds, answer = timed(lambda: solver(instance, limit))
    if seconds < QUICK:
        seconds, answer = timed(lambda: solver(instance, limit), repeats=3)
    return Entry(min(seconds, limit), answer)


def _race(name: str, instance: DesignInstance, peer: Solver, limit: float) -> Race:
    race = Race(_measure(_auto, instance, limit), _measure(peer, instance, limit))
    for first, second in itertools.permutations(entry.answer for entry in race):
        if first.proved and (second.objective or math.inf) < (first.objective or 0) - 1e-3:
            raise AssertionError(f"The solvers contradict each other on {name}: {race}")
    print(f"design {name}: {race.ours.seconds:.3f} s against {race.peer.seconds:.3f} s", file=sys.stderr)
    return race


def _proved(races: list[Race]) -> list[int]:
    return [sum(entry.answer.proved for entry in side) for side in zip(*races, strict=True)]


def _geometric() -> str:
    groups: dict[tuple[str, int], list[Race]] = {}
    for seed, (levels, size, share) in enumerate(itertools.product(LEVELS, SIZES, TERMINAL_SHARES)):
        instance, name = geometric(size, share, levels, seed), f"r in {{{levels}}}, {size}, {share:.0%}"
        groups.setdefault((levels, size), []).append(_race(name, instance, highs_flow_model, GEOMETRIC_LIMIT))
    everything = [race for races in groups.values() for race in races]

    def cells(races: list[Race]) -> list[float]:
        times = [geometric_mean(entry.seconds for entry in side) for side in zip(*races, strict=True)]
        return [len(races), *_proved(races), *times, geometric_mean(race.speed_up for race in races)]

    rows = [[f"{{{levels}}}", size, *cells(races)] for (levels, size), races in groups.items()]
    headings = ["r", "vertices", "instances", "`auto` proved", "HiGHS proved", "`auto` s", "HiGHS s", "ratio"]
    speed_up = cells(everything)[-1]
    method = (
        "The geometric family, with a quarter, half and all of the vertices as terminals. HiGHS solves the "
        "paper's flow model, with flows to one root only, on one thread. Both sides count model building, "
        f"and `auto` its checker too. Either side has {GEOMETRIC_LIMIT} s, and a time-out counts as that. "
        "Times and ratios are geometric means."
    )
    claim = f"`auto` is at least {LEAST_SPEED_UP} times as fast as HiGHS in geometric mean ({speed_up:.0f})"
    summary = table(headings, [*rows, ["all", "", *cells(everything)]])
    return "\n\n".join([method, summary, verdict(claim, speed_up >= LEAST_SPEED_UP)])


def _steinlib() -> str:
    if "BOUNDWALK_DATA" not in os.environ:
        return "SteinLib was skipped: BOUNDWALK_DATA is not set."
    if find_spec("steinerpy") is None:
        return "SteinLib was skipped: install steinerpy, from benchmarks/requirements.txt."
    logging.disable(logging.WARNING)  # steinerpy logs every round of cuts, to the root logger.
    rows, verdicts = [], []
    for name in ("B", "C"):
        paths = sorted(Path(os.environ["BOUNDWALK_DATA"], "steinlib", name).glob("*.stp"))
        if not paths:
            return f"SteinLib was skipped: BOUNDWALK_DATA has no files in steinlib/{name}."
        races = [_race(path.stem, read(path, "design"), steinerpy_tree, STEINLIB_LIMIT) for path in paths]
        ours, peer = (sum(entry.seconds for entry in side) for side in zip(*races, strict=True))
        rows.append([name, len(races), *_proved(races), ours, peer, peer / ours])
        claim = f"On SteinLib {name}, `auto` proves every optimum, in less total time than steinerpy"
        verdicts.append(verdict(claim, ours < peer and _proved(races)[0] == len(races)))
    headings = ["set", "instances", "`auto` proved", "steinerpy proved", "`auto` s", "steinerpy s", "ratio"]
    method = (
        "SteinLib, against steinerpy with its reductions, its dual ascent and HiGHS on one thread. Either "
        f"side has {STEINLIB_LIMIT} s a file, and a time-out counts as that. Times are totals."
    )
    return "\n\n".join([method, table(headings, rows), "\n".join(verdicts)])

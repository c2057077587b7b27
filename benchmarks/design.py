"""Network design: `auto` on distance matrices, against HiGHS's best model, and against steinerpy."""

import itertools
import logging
import math
import os
import sys
from collections.abc import Callable, Sequence
from importlib.util import find_spec
from pathlib import Path
from statistics import geometric_mean
from typing import NamedTuple

from benchmarks.peers.design import (
    Answer,
    highs_cut_loop,
    highs_directed_model,
    highs_flow_model,
    steinerpy_tree,
)
from benchmarks.report import mean_and_range, table, timed, verdict
from boundwalk.solvers import DesignInstance, Network, read, solve
from boundwalk.solvers.design.generators import LEVELS, geometric

SIZES = (20, 40, 70, 100)
TERMINAL_SHARES = (0.25, 0.5, 1.0)
GEOMETRIC_LIMIT = 20
STEINLIB_LIMIT = 20
LEAST_SPEED_UP = 20
# A solve shorter than this many seconds is repeated, and counts with its best time.
QUICK = 0.1
# Solved first, so that no time includes an import.
WARM_UP = geometric(4, 0.5, "1")

MATRICES = ("eil51", "brazil58", "gr96", "kroA100", "gr120", "bier127")
MATRIX_LIMIT = 10
RACED_REQUESTS = ("all r = 3", "all r = 2")
HEADINGS = ("instances", "`auto` proved", "HiGHS proved", "`auto` s", "HiGHS s", "ratio")

Solver = Callable[[DesignInstance, float], Answer]
# The models that did best in trials on 40 and 70 vertices.
MODELS: dict[str, list[Solver]] = {
    "1,2,3": [highs_flow_model],
    "1,2": [highs_directed_model],
    "2": [highs_cut_loop, highs_flow_model],
    "1": [highs_directed_model],
}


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
    return "\n\n".join([_matrices(), _geometric(), _steinlib()])


def _auto(instance: DesignInstance, time_limit: float) -> Answer:
    result = solve(instance, "auto", time_limit)
    return Answer(result.objective, result.status == "optimal")


def _measure(solver: Solver, instance: DesignInstance, limit: float) -> Entry:
    solver(WARM_UP, limit)
    seconds, answer = timed(lambda: solver(instance, limit))
    if seconds < QUICK:
        seconds, answer = timed(lambda: solver(instance, limit), repeats=3)
    return Entry(min(seconds, limit), answer)


def _race(name: str, instance: DesignInstance, peers: Sequence[Solver], limit: float) -> Race:
    """Set `auto` against the fastest of the peers. Each peer has only as long as the best before it took."""
    best = _measure(peers[0], instance, limit)
    for peer in peers[1:]:
        if (entry := _measure(peer, instance, best.seconds)).answer.proved:
            best = entry
    race = Race(_measure(_auto, instance, limit), best)
    for first, second in itertools.permutations(entry.answer for entry in race):
        if first.proved and (second.objective or math.inf) < (first.objective or 0) - 1e-3:
            raise AssertionError(f"The solvers contradict each other on {name}: {race}")
    print(f"design {name}: {race.ours.seconds:.3f} s against {race.peer.seconds:.3f} s", file=sys.stderr)
    return race


def _proved(races: list[Race]) -> list[int]:
    return [sum(entry.answer.proved for entry in side) for side in zip(*races, strict=True)]


def _cells(races: list[Race]) -> list[float | str]:
    times = [geometric_mean(entry.seconds for entry in side) for side in zip(*races, strict=True)]
    return [len(races), *_proved(races), *times, mean_and_range([race.speed_up for race in races])]


def matrix_requests(network: Network) -> dict[str, DesignInstance]:
    """Return five things that the owner of a distance matrix might ask for."""
    cities = network.vertices
    third = dict.fromkeys(cities[::3], 2)
    return {
        **{f"all r = {r}": DesignInstance(network, dict.fromkeys(cities, r)) for r in (1, 2, 3)},
        "a third r = 2, the rest 1": DesignInstance(network, dict.fromkeys(cities, 1) | third, "min"),
        "a third only, r = 2": DesignInstance(network, third),
    }


def _matrices() -> str:
    paths = [Path(os.environ.get("BOUNDWALK_DATA", ""), "tsplib", f"{name}.tsp") for name in MATRICES]
    if not all(path.exists() for path in paths):
        return "TSPLIB was skipped: BOUNDWALK_DATA is not set, or lacks files in tsplib."
    rows, entries = [], []
    races: dict[str, list[Race]] = {request: [] for request in RACED_REQUESTS}
    for path in paths:
        requests = matrix_requests(read(path, "design").network)
        for request, instance in requests.items():
            if request in races:
                race = _race(f"{path.stem}, {request}", instance, [highs_cut_loop], MATRIX_LIMIT)
                races[request].append(race)
                entries.append(race.ours)
            else:
                entries.append(_measure(_auto, instance, MATRIX_LIMIT))
        rows.append([path.stem, *map(_outcome, entries[-len(requests) :])])
    proved = sum(entry.answer.proved for entry in entries)
    method = (
        f"The TSPLIB matrices of 50 to 130 cities, with {MATRIX_LIMIT} s for each request: the optimum, "
        "and the seconds to prove it. *A third* is every third city. Mixed requirements have the min rule."
    )
    claim = verdict(f"All but one are proved ({proved} of {len(entries)})", proved >= len(entries) - 1)
    peer = (
        "Where all cities have one r ≥ 2, the peer is HiGHS in a *cut loop*: it starts with the cuts around "
        "single cities, and solves again with the cuts that each whole optimum violates. It has the same "
        "limit, and a time-out counts as that. Times and ratios are geometric means."
    )
    ratios = table(["request", *HEADINGS], [[request, *_cells(each)] for request, each in races.items()])
    return "\n\n".join([method, table(["file", *requests], rows), claim, peer, ratios])


def _outcome(entry: Entry) -> str:
    cost = f"{entry.answer.objective:,.0f}"
    return f"{cost} in {entry.seconds:.2g} s" if entry.answer.proved else f"{cost}, unproved"


def _geometric() -> str:
    groups: dict[tuple[str, int], list[Race]] = {}
    for seed, (levels, size, share) in enumerate(itertools.product(LEVELS, SIZES, TERMINAL_SHARES)):
        instance, name = geometric(size, share, levels, seed), f"r in {{{levels}}}, {size}, {share:.0%}"
        groups.setdefault((levels, size), []).append(_race(name, instance, MODELS[levels], GEOMETRIC_LIMIT))
    rows = []
    for levels in MODELS:
        rows += [[f"{{{levels}}}", size, *_cells(groups[levels, size])] for size in SIZES]
        rows.append(
            [f"{{{levels}}}", "all", *_cells([race for size in SIZES for race in groups[levels, size]])]
        )
    everything = [race for races in groups.values() for race in races]
    speed_up = geometric_mean(race.speed_up for race in everything)
    method = (
        "The geometric family, with a quarter, half and all of the vertices as terminals, the hardest "
        "requirements first. HiGHS has the model that suits each best. For {1,2,3} that is the paper's "
        "flow model, with flows from one root only. For {1,2} and {1} it is the directed flow model. For {2} "
        "it is the faster of the paper's model and the cut loop, instance by instance. Both sides count "
        f"model building, and `auto` its checker too. Either side has {GEOMETRIC_LIMIT} s, and a time-out "
        "counts as that. Times and ratios are geometric means."
    )
    claim = f"`auto` is at least {LEAST_SPEED_UP} times as fast as HiGHS in geometric mean ({speed_up:.0f})"
    summary = table(["r", "vertices", *HEADINGS], [*rows, ["all", "all", *_cells(everything)]])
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
        races = [_race(path.stem, read(path, "design"), [steinerpy_tree], STEINLIB_LIMIT) for path in paths]
        ours, peer = (sum(entry.seconds for entry in side) for side in zip(*races, strict=True))
        ratio = mean_and_range([race.speed_up for race in races], peer / ours)
        rows.append([name, len(races), *_proved(races), ours, peer, ratio])
        claim = f"On SteinLib {name}, `auto` proves every optimum, in less total time than steinerpy"
        verdicts.append(verdict(claim, ours < peer and _proved(races)[0] == len(races)))
    headings = ["set", "instances", "`auto` proved", "steinerpy proved", "`auto` s", "steinerpy s", "ratio"]
    method = (
        "SteinLib, against steinerpy with its reductions, its dual ascent and HiGHS on one thread. Either "
        f"side has {STEINLIB_LIMIT} s a file, and a time-out counts as that. Times are totals, and "
        "the range is by file."
    )
    return "\n\n".join([method, table(headings, rows), "\n".join(verdicts)])

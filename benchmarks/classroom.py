"""One server, thirty students and two heavy solves, all on loopback."""

import asyncio
import random
import sys
from collections.abc import Coroutine
from typing import Any

import numpy as np
import psutil

from benchmarks.report import table, verdict
from benchmarks.session import Screen, Session
from boundwalk.components.export import share
from boundwalk.components.problems.samples import samples_of
from boundwalk.solvers.design.generators import geometric
from boundwalk.solvers.registry import PROBLEMS
from tests.browser.driver import server_process

STUDENTS = 30
ROUNDS = 4
# A student acts at a random moment within this many seconds of the last action.
THINKING = 10.0
MEMORY_BATCHES, BATCH = 6, 50


def run() -> str:
    with server_process() as (url, process):
        return asyncio.run(asyncio.wait_for(_measure(url, psutil.Process(process.pid)), timeout=600))


async def _measure(url: str, server: psutil.Process) -> str:
    for problem in PROBLEMS:
        async with Session(url, problem) as session:
            await session.open()
            for instance in samples_of(problem).values():
                await session.choose("Instance", instance.title)
    print("idle server", file=sys.stderr)
    idle = [seconds for number in range(STUDENTS) for seconds in await _student(url, number, thinking=0.1)]

    print("a class, beside two heavy solves", file=sys.stderr)
    heavy = [asyncio.create_task(_analyst(url, seed)) for seed in (1, 2)]
    await asyncio.sleep(4)
    busy_before = _worker_seconds(server)
    spread, errors = await _together([_student(url, number, THINKING) for number in range(STUDENTS)])
    burst, more_errors = await _together([_student(url, number, 0) for number in range(STUDENTS)])
    busy = _worker_seconds(server) - busy_before
    errors += more_errors + sum(task.done() for task in heavy)
    for task in heavy:
        task.cancel()
    await asyncio.sleep(6)
    after_closing = _worker_seconds(server)
    await asyncio.sleep(2)
    ended = _worker_seconds(server) - after_closing < 0.1

    print("repeated solves", file=sys.stderr)
    memory = await _memory_over_solves(url, server)
    samples = {"Idle server, one student at a time": idle, "30 students, two heavy solves": spread}
    samples["The same, all clicking at once without a pause"] = burst
    ratio = np.percentile(spread, 95) / np.percentile(idle, 95)
    rows = [
        [name, len(own), *(1000 * np.percentile(own, [50, 95])).tolist()] for name, own in samples.items()
    ]
    growth = memory[-1] / memory[len(memory) // 2 - 1] - 1
    return "\n\n".join(
        [
            f"Each student opens a problem's page and, {ROUNDS} times, picks a sample, presses Solve and "
            f"walks its steps, pausing 0 to {THINKING:.0f} s before each action. The sessions speak "
            "Streamlit's protocol without a browser, so the time runs from Solve until the steps are "
            "received and unpacked; the player's benchmark covers painting. The samples were cached "
            "beforehand in both cases. The heavy solves are traced searches, which used "
            f"{busy:.0f} s of processor time meanwhile.",
            table(["Solve to first step", "Solves", "Median (ms)", "95th percentile (ms)"], rows),
            "Resident memory of the server and its workers, as one session solves ever new instances:",
            table(["Solves", *(str(BATCH * (n + 1)) for n in range(len(memory)))], [["MB", *memory]]),
            "\n".join(
                [
                    verdict(f"No errors ({errors} seen)", errors == 0),
                    verdict(f"95th percentile at most 3 times the idle server's ({ratio:.2f})", ratio <= 3),
                    verdict("The heavy solves end when their sessions close", ended),
                    verdict(f"Memory levels off ({growth:+.1%} over the second half)", growth < 0.02),
                ]
            ),
        ]
    )


async def _student(url: str, number: int, thinking: float) -> list[float]:
    chance = random.Random(number)
    problem = list(PROBLEMS)[number % len(PROBLEMS)]
    titles = [instance.title for instance in samples_of(problem).values()]
    waits = []
    await asyncio.sleep(chance.uniform(0, thinking))
    async with Session(url, problem) as session:
        await session.open()
        for _ in range(ROUNDS):
            await asyncio.sleep(chance.uniform(0, thinking))
            await session.choose("Instance", chance.choice(titles))
            await asyncio.sleep(chance.uniform(0, thinking))
            screen = await session.click("Solve")
            _walk(screen)
            waits.append(screen.seconds)
    return waits


def _walk(screen: Screen) -> None:
    if not all(step["text"] for step in screen.steps) or screen.steps[-1]["kind"] != "end":
        raise RuntimeError("The run is incomplete.")


async def _analyst(url: str, seed: int) -> None:
    """Keeps a search going that cannot finish within its time limit."""
    code = share.encode(geometric(60, seed=seed), "branch-and-bound", {})
    async with Session(url, "design", f"run={code}") as session:
        await session.open()
        for _ in range(20):
            await session.click("Solve")


async def _together(students: list[Coroutine[Any, Any, list[float]]]) -> tuple[list[float], int]:
    outcomes = await asyncio.gather(*students, return_exceptions=True)
    errors = [outcome for outcome in outcomes if isinstance(outcome, BaseException)]
    for error in errors:
        print(repr(error), file=sys.stderr)
    return [wait for outcome in outcomes if isinstance(outcome, list) for wait in outcome], len(errors)


def _worker_seconds(server: psutil.Process) -> float:
    return server.cpu_times().children_user + sum(child.cpu_times().user for child in server.children())


async def _memory_over_solves(url: str, server: psutil.Process) -> list[int]:
    readings = []
    async with Session(url, "design") as session:
        for seed in range(MEMORY_BATCHES * BATCH):
            _walk(await session.follow(f"run={share.encode(geometric(25, seed=seed), 'cut-ascent', {})}"))
            if (seed + 1) % BATCH == 0:
                readings.append(sum(own.memory_info().rss for own in (server, *server.children())) // 2**20)
    return readings

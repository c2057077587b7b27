"""A worker process. For each request it sends progress, what it found, and then `FINISHED` or a failure."""

import gc
import json
import logging
import os
import pickle
import queue
import sys
import threading
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from boundwalk.components.drawing.figures import bound_changes, bounds_figure
from boundwalk.components.export.packing import describe_run, pack
from boundwalk.components.jobs import settings
from boundwalk.components.jobs.messages import (
    CLOSED,
    FINISHED,
    READY,
    STOP,
    AnyRequest,
    Channel,
    Failure,
    Found,
    Progress,
    ReadRequest,
    Replay,
    Request,
    TaskRequest,
    Turn,
)
from boundwalk.components.jobs.tasks import read_files
from boundwalk.components.problems.profile import profile_of
from boundwalk.components.scenes.search_tree import SearchTree
from boundwalk.solvers import InputError, Trace
from boundwalk.solvers.readwrite import Reading
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.registry import PROBLEMS, Packages, problem_named
from boundwalk.solvers.runs.driving import Driver
from boundwalk.solvers.runs.run import Run, Stopped
from boundwalk.solvers.solving import conclude, perform

REPORT_SECONDS = 0.1


class Worker:
    def __init__(self, channel: Channel) -> None:
        self._channel = channel
        self._requests: queue.SimpleQueue[tuple[AnyRequest, threading.Event]] = queue.SimpleQueue()
        threading.Thread(target=self._listen, daemon=True).start()

    def _listen(self) -> None:
        stop = threading.Event()
        while (message := self._channel.receive()) != CLOSED:
            if message == STOP:
                stop.set()
            else:
                stop = threading.Event()
                self._requests.put((message, stop))
        # The server is gone, and a solve in the main thread must not outlive it.
        os._exit(0)

    def serve_next(self) -> None:
        request, stop = self._requests.get()
        try:
            if isinstance(request, ReadRequest):
                self._read(request)
            elif isinstance(request, TaskRequest):
                self._do_task(request, stop)
            else:
                self._solve_and_replay(request, stop)
            self._channel.send(FINISHED)
        except InputError as error:
            self._channel.send(Failure(str(error), refusal=True))
        except MemoryError:
            self._channel.send(Failure(_lack_of_memory(request)))
        except Exception as error:
            logging.exception("A job failed")
            self._channel.send(Failure(_crash(request, error)))

    def _read(self, request: ReadRequest) -> None:
        reading = Reading(request.problem)
        with self._reporting(lambda _: Progress(table_size=reading.plan.size)):
            contents = read_files(request, reading)
        self._channel.send(contents)

    def _do_task(self, request: TaskRequest, stop: threading.Event) -> None:
        self._channel.send(Progress())
        run = Run(request.time_limit, stop=stop.is_set)
        with suppress(Stopped):
            for finding in request.function(request.instance, run, *request.arguments):
                self._channel.send(Found(finding))

    def _solve_and_replay(self, request: Request, stop: threading.Event) -> None:
        driver = None if request.moves is None else Driver(request.moves)
        recording = request.recording or self._solve(request, stop, driver)
        self._channel.send(recording.result)
        if request.traced:
            self._channel.send(_replay_of(recording, driver))

    def _solve(self, request: Request, stop: threading.Event, driver: Driver | None) -> Recording:
        method = problem_named(request.instance.problem).method(request.method)
        run = Run(request.time_limit, Trace() if request.traced else None, stop.is_set, driver)
        last_sent = None

        def progress(searching: bool) -> Progress:
            nonlocal last_sent
            lower, incumbent = run.lower, run.incumbent
            is_new = incumbent is not last_sent
            last_sent = incumbent
            return Progress(lower, incumbent if is_new else None, run.nodes, searching)

        with self._reporting(progress):
            remark = perform(request.instance, method, run, request.options)
        result = conclude(request.instance, method, run, remark)
        events = run.trace.events if run.trace else []
        if driver:
            events = driver.shown(events)
        return Recording(request.instance, method.settings(request.options), events, result)

    @contextmanager
    def _reporting(self, progress: Callable[[bool], Progress]) -> Iterator[None]:
        """Send `progress(True)` regularly while the block runs, and `progress(False)` after it."""
        finished = threading.Event()

        def report() -> None:
            working = True
            while working:
                working = not finished.is_set()
                self._channel.send(progress(working))
                finished.wait(REPORT_SECONDS)

        reporter = threading.Thread(target=report)
        reporter.start()
        try:
            yield
        finally:
            finished.set()
            reporter.join()


def _replay_of(recording: Recording, driver: Driver | None) -> Replay:
    description = describe_run(recording, driven=driver is not None)
    packed_events = zlib.compress(pickle.dumps((recording.options, recording.events)), 1)
    has_tree = description["tree"] is not None
    turn = None
    if driver:
        nodes = [node.number for node in SearchTree(recording.events).nodes]
        turn = Turn(driver, len(recording.events) - 1, nodes)
    return Replay(pack(description), bound_changes(recording.events), has_tree, packed_events, turn)


def _lack_of_memory(request: AnyRequest) -> str:
    need = f"needs more than its {settings.MEMORY_MB:,} MB of memory"
    if isinstance(request, ReadRequest):
        return f"Reading {need}. Your instance is kept; try a smaller file."
    return f"The solve {need}. Try a smaller instance."


def _crash(request: AnyRequest, error: Exception) -> str:
    if not isinstance(request, Request):
        return request.excuses.crashed
    cause = "The trace does not fit its instance" if request.recording else "The solver failed"
    return f"{cause} ({type(error).__name__}). Your instance is kept; try another method."


def _limit_resources() -> None:
    """Yield the processor to the server, and cap the memory. Only Linux enforces such a cap."""
    if sys.platform != "win32":
        os.nice(int(sys.argv[1]))
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (settings.MEMORY_MB * 2**20,) * 2)


def _take_pipes() -> tuple[IO[bytes], IO[bytes]]:
    """Move the pipes from and to the server off standard input and output, where libraries would meet them.

    A stray print would corrupt the messages. And on Windows, a DLL that inspects standard input as it loads,
    as SciPy's do, hangs while a thread waits to read from that pipe (NumPy issue 24290). Importing
    everything first would not do, since any job may load another DLL.
    """
    incoming = os.fdopen(os.dup(sys.stdin.fileno()), "rb")
    outgoing = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    with Path(os.devnull).open("rb") as nothing:
        os.dup2(nothing.fileno(), sys.stdin.fileno())
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    return incoming, outgoing


def main() -> None:
    incoming, outgoing = _take_pipes()
    # The server may have registered problems from outside the package.
    for problem, packages in json.loads(sys.argv[2]).items():
        PROBLEMS[problem] = Packages(*packages)
        problem_named(problem)
        profile_of(problem)
    bounds_figure([(0, 0, 1)])  # Plotly loads its parts on first use.
    # A long trace is a million small objects that all stay alive, and frequent collections rescan them.
    gc.set_threshold(50_000)
    _limit_resources()
    channel = Channel(incoming, outgoing)
    worker = Worker(channel)
    channel.send(READY)
    while True:
        worker.serve_next()


if __name__ == "__main__":
    main()

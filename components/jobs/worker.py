"""A worker process. For each request it sends progress, then the result, then the replay if traced."""

import gc
import logging
import os
import pickle
import queue
import sys
import threading
import zlib

from components.drawing.figures import bound_changes, bounds_figure
from components.export.packing import describe_run, pack
from components.jobs import settings
from components.jobs.messages import CLOSED, STOP, Channel, Failure, Progress, Replay, Request
from components.problems.profile import profile_of
from solvers import InputError, Trace
from solvers.recording import Recording
from solvers.run import Run
from solvers.solving import PROBLEMS, conclude, perform, problem_named

REPORT_SECONDS = 0.1


class Worker:
    def __init__(self, channel: Channel) -> None:
        self._channel = channel
        self._requests: queue.SimpleQueue[tuple[Request, threading.Event]] = queue.SimpleQueue()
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
            self._serve(request, stop)
        except InputError as error:
            self._channel.send(Failure(str(error), refusal=True))
        except MemoryError:
            limit = f"{settings.MEMORY_MB:,} MB"
            self._channel.send(
                Failure(f"The solve needs more than its {limit} of memory. Try a smaller instance.")
            )
        except Exception as error:
            logging.exception("A job failed")
            cause = "The trace does not fit its instance" if request.recording else "The solver failed"
            self._channel.send(
                Failure(f"{cause} ({type(error).__name__}). Your instance is kept; try another method.")
            )

    def _serve(self, request: Request, stop: threading.Event) -> None:
        recording = request.recording or self._solve(request, stop)
        self._channel.send(recording.result)
        if request.traced:
            description = describe_run(recording)
            events = zlib.compress(pickle.dumps((recording.options, recording.events)), 1)
            has_tree = description["tree"] is not None
            self._channel.send(Replay(pack(description), bound_changes(recording.events), has_tree, events))

    def _solve(self, request: Request, stop: threading.Event) -> Recording:
        method = problem_named(request.instance.problem).method(request.method)
        run = Run(request.time_limit, Trace() if request.traced else None, stop.is_set)
        finished = threading.Event()
        reporter = threading.Thread(target=self._report, args=(run, finished))
        reporter.start()
        try:
            remark = perform(request.instance, method, run, request.options)
        finally:
            finished.set()
            reporter.join()
        result = conclude(request.instance, method, run, remark)
        events = run.trace.events if run.trace else []
        return Recording(request.instance, method.settings(request.options), events, result)

    def _report(self, run: Run, finished: threading.Event) -> None:
        sent, searching = None, True
        while searching:
            lower, incumbent = run.lower, run.incumbent
            searching = not finished.is_set()
            self._channel.send(
                Progress(lower, None if incumbent is sent else incumbent, run.nodes, searching)
            )
            sent = incumbent
            finished.wait(REPORT_SECONDS)


def _limit_resources() -> None:
    """Yield the processor to the server, and cap the memory. Only Linux enforces such a cap."""
    if sys.platform != "win32":
        os.nice(int(sys.argv[1]))
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (settings.MEMORY_MB * 2**20,) * 2)


def main() -> None:
    # The pipe gets a descriptor of its own, so that a library's stray print cannot corrupt it.
    pipe = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    for problem in PROBLEMS:
        problem_named(problem)
        profile_of(problem)
    bounds_figure([(0, 0, 1)])  # Plotly loads its parts on first use.
    # A long trace is a million small objects that all stay alive, and frequent collections rescan them.
    gc.set_threshold(50_000)
    _limit_resources()
    worker = Worker(Channel(sys.stdin.buffer, pipe))
    while True:
        worker.serve_next()


if __name__ == "__main__":
    main()

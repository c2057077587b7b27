"""One request on its way through a pool, as the page that waits for it sees it."""

import threading
import time
from dataclasses import replace
from typing import Any, Generic, TypeVar

from boundwalk.components.jobs.messages import (
    FINISHED,
    AnyRequest,
    Failure,
    FileContents,
    Found,
    Progress,
    ReadRequest,
    Replay,
    Request,
    TaskRequest,
)
from boundwalk.solvers import CheckError, Result
from boundwalk.solvers.registry import problem_named
from boundwalk.solvers.runs.run import Run
from boundwalk.solvers.solving import INTERRUPTED, conclude

# A waiting page calls `wait` several times a second. If it stops for this long, the user has left.
ABANDONED_SECONDS = 3.0

RequestKind = TypeVar("RequestKind", bound=AnyRequest, covariant=True)


class Job(Generic[RequestKind]):
    """Collects what a worker sends for a request. What has arrived is kept, even if the job then fails.

    Attributes:
        result: The answer of a solve, which also has a `replay` if it was traced.
        contents: What a reading found in the files.
        findings: What a task has yielded so far.
        failure: What to tell the user, if the job failed.
        refused: Whether the failure is due to bad input.
        dropped: Whether the job was ended because nobody waited for it.
        started: When the worker began.
        stopped: When the user pressed Stop.
        done: Set once nothing more will arrive.
    """

    def __init__(self, request: RequestKind) -> None:
        self.request = request
        self.progress = Progress()
        self.result: Result | None = None
        self.replay: Replay | None = None
        self.contents: FileContents | None = None
        self.findings: list[Any] = []
        self.failure: str | None = None
        self.refused = False
        self.dropped = False
        self.started: float | None = None
        self.stopped: float | None = None
        self.done = threading.Event()
        self._worker_finished = False
        self._awaited_until = time.monotonic()

    def wait(self, seconds: float) -> bool:
        """Wait a while, and tell whether the job is done. A job that nobody waits for is dropped."""
        self._awaited_until = time.monotonic() + seconds
        return self.done.wait(seconds)

    def stop(self) -> None:
        self.stopped = self.stopped or time.monotonic()

    def abandon(self) -> None:
        self._awaited_until = -float("inf")

    @property
    def abandoned(self) -> bool:
        return time.monotonic() > self._awaited_until + ABANDONED_SECONDS

    @property
    def seconds(self) -> float:
        return 0.0 if self.started is None else time.monotonic() - self.started

    @property
    def complete(self) -> bool:
        """Whether the work ran to its end, so that running it again would give the same."""
        if not self._worker_finished or self.stopped:
            return False
        ran_out_of_time = self.result is not None and self.result.seconds >= self.request.time_limit
        return not ran_out_of_time

    @property
    def is_timed(self) -> bool:
        """Whether it is in the part of its work that Stop and the time limit end."""
        return self.result is None and self.progress.searching

    @property
    def size(self) -> int:
        """Roughly the bytes that it holds."""
        size = 10_000
        if self.replay:
            size += self.replay.size
        if isinstance(self.request, TaskRequest):
            # Its findings may be changed copies of the instance.
            size += 8 * self.request.instance.size
        return size

    def receive(self, message: object) -> bool:
        """Take in a worker's message, and tell whether it was the last."""
        match message:
            case Progress():
                self.started = self.started or time.monotonic()
                self.progress = replace(message, incumbent=message.incumbent or self.progress.incumbent)
            case Result():
                self.result = message
            case Replay():
                self.replay = message
            case FileContents():
                self.contents = message
            case Found():
                self.findings.append(message.finding)
            case Failure():
                self.failure, self.refused = message.message, message.refusal
                return True
        self._worker_finished = message == FINISHED
        return self._worker_finished

    def wrap_up(self) -> None:
        """Make the best of what has arrived, once the worker has finished or has been killed."""
        request = self.request
        if isinstance(request, Request) and self.result is None:
            if self.progress.incumbent or not self.failure:
                self.result = _result_so_far(request, self.progress, self.seconds)
        elif isinstance(request, ReadRequest) and self.contents is None and not self.failure:
            self.failure = request.excuses.stopped if self.stopped else request.excuses.killed


def _result_so_far(request: Request, progress: Progress, seconds: float) -> Result:
    """Make a checked result from the last progress of a solve that did not return one."""
    run = Run()
    run.started -= seconds
    run.lower, run.incumbent, run.nodes = progress.lower, progress.incumbent, progress.nodes
    method = problem_named(request.instance.problem).method(request.method)
    try:
        return conclude(request.instance, method, run, INTERRUPTED)
    except CheckError:
        # Progress carries no certificate, and a checker may accept no bound without one.
        run.lower = 0.0
        return conclude(request.instance, method, run, INTERRUPTED)

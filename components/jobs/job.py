"""One solve, as the page that waits for it sees it."""

import threading
import time
from dataclasses import replace
from typing import Any

from components.jobs.messages import Failure, Progress, Replay, Request
from solvers import Result

# A waiting page calls `wait` several times a second. If it stops for this long, the user has left.
ABANDONED_SECONDS = 3.0


class Job:
    """When `done` is set, it has a `result`, a `failure`, or both if it failed after finding a solution.

    `started` and `stopped` are times. `refused` means that the failure is bad input, and `dropped` that the
    job was ended because nobody waited for it.
    """

    def __init__(self, request: Request) -> None:
        self.request = request
        self.progress = Progress()
        self.result: Result | None = None
        self.replay: Replay | None = None
        self.failure: str | None = None
        self.started: float | None = None
        self.stopped: float | None = None
        self.refused = False
        self.dropped = False
        self.done = threading.Event()
        self._last_asked = time.monotonic()

    def wait(self, seconds: float) -> bool:
        """Wait a while, and tell whether the job is done. A job that nobody waits for is dropped."""
        self._last_asked = time.monotonic() + seconds
        return self.done.wait(seconds)

    def stop(self) -> None:
        self.stopped = self.stopped or time.monotonic()

    def abandon(self) -> None:
        self._last_asked = -float("inf")

    @property
    def abandoned(self) -> bool:
        return time.monotonic() > self._last_asked + ABANDONED_SECONDS

    @property
    def complete(self) -> bool:
        """Whether the method ran to its end, so that running it again would give the same result."""
        if self.result is None or self.failure or self.stopped:
            return False
        return self.result.seconds < self.request.time_limit

    @property
    def seconds(self) -> float:
        return 0.0 if self.started is None else time.monotonic() - self.started

    @property
    def size(self) -> int:
        """Roughly the bytes that it holds."""
        return 10_000 + (self.replay.size if self.replay else 0)

    def receive(self, message: Any) -> bool:
        """Take in a worker's message, and tell whether it was the last."""
        if isinstance(message, Progress):
            self.started = self.started or time.monotonic()
            self.progress = replace(message, incumbent=message.incumbent or self.progress.incumbent)
        elif isinstance(message, Result):
            self.result = message
            return not self.request.traced
        elif isinstance(message, Replay):
            self.replay = message
        elif isinstance(message, Failure):
            self.failure, self.refused = message.message, message.refusal
        return isinstance(message, Replay | Failure)

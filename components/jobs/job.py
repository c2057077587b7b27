"""One solve, as the page that waits for it sees it."""

import time
from dataclasses import replace
from typing import Any

from boundwalk.components.jobs.base_job import BaseJob
from boundwalk.components.jobs.messages import Failure, Progress, Replay, Request
from boundwalk.solvers import CheckError, Result
from boundwalk.solvers.registry import problem_named
from boundwalk.solvers.runs.run import Run
from boundwalk.solvers.solving import INTERRUPTED, conclude


class Job(BaseJob):
    """When `done` is set, it has a `result`, a `failure`, or both if it failed after finding a solution."""

    QUEUE_FULL = "The server is full. Your instance is kept: try again in a moment."
    NEVER_BEGAN = "The solve was stopped before it began."
    KILLED = "The solver ran out of memory or time, and was ended. Your instance is kept."
    CRASHED = "The solver failed. Your instance is kept; try another method."

    request: Request

    def __init__(self, request: Request) -> None:
        super().__init__()
        self.request = request
        self.progress = Progress()
        self.result: Result | None = None
        self.replay: Replay | None = None

    @property
    def complete(self) -> bool:
        """Whether the method ran to its end, so that running it again would give the same result."""
        if self.result is None or self.failure or self.stopped:
            return False
        return self.result.seconds < self.request.time_limit

    @property
    def is_timed(self) -> bool:
        return self.result is None and self.progress.searching

    @property
    def size(self) -> int:
        """Roughly the bytes that it holds."""
        return 10_000 + (self.replay.size if self.replay else 0)

    def receive(self, message: Any) -> bool:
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

    def wrap_up(self) -> None:
        """Make a checked result from the last progress of a solve that did not return one."""
        progress, instance = self.progress, self.request.instance
        if self.result is not None or (self.failure and progress.incumbent is None):
            return
        run = Run()
        run.started -= self.seconds
        run.lower, run.incumbent, run.nodes = progress.lower, progress.incumbent, progress.nodes
        method = problem_named(instance.problem).method(self.request.method)
        try:
            self.result = conclude(instance, method, run, INTERRUPTED)
        except CheckError:
            # Progress carries no certificate, and a checker may accept no bound without one.
            run.lower = 0.0
            self.result = conclude(instance, method, run, INTERRUPTED)

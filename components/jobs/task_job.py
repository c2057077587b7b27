"""Work on an instance other than a solve, as the page that waits for it sees it."""

import time
from typing import Any

from boundwalk.components.jobs.base_job import BaseJob
from boundwalk.components.jobs.messages import Failure, TaskProgress, TaskRequest


class TaskJob(BaseJob):
    """It keeps the `findings` that have arrived, even if it is stopped or fails."""

    QUEUE_FULL = "The server is full. Your instance is kept: try again in a moment."
    NEVER_BEGAN = "The work was stopped before it began."
    KILLED = "The work ran out of memory or time, and was ended. Your instance is kept."
    CRASHED = "The work failed. Your instance is kept."

    request: TaskRequest

    def __init__(self, request: TaskRequest) -> None:
        super().__init__()
        self.request = request
        self.findings: list[Any] = []
        self.complete = False

    @property
    def is_timed(self) -> bool:
        return True

    @property
    def size(self) -> int:
        """Roughly the bytes that it holds. Its findings may be changed copies of the instance."""
        return 10_000 + 8 * self.request.instance.size

    def receive(self, message: Any) -> bool:
        if isinstance(message, TaskProgress):
            self.started = self.started or time.monotonic()
            self.findings += message.findings
            self.complete = message.ended and not self.stopped
            return message.ended
        if isinstance(message, Failure):
            self.failure, self.refused = message.message, message.refusal
        return isinstance(message, Failure)

    def wrap_up(self) -> None:
        """The findings need nothing more."""

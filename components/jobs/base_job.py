"""What the pool needs of any job, and what the page that waits for it sees."""

import threading
import time
from abc import ABC, abstractmethod
from typing import Any, ClassVar

from boundwalk.components.jobs.messages import AnyRequest

# A waiting page calls `wait` several times a second. If it stops for this long, the user has left.
ABANDONED_SECONDS = 3.0


class BaseJob(ABC):
    """`started` and `stopped` are times. `refused` means that the `failure` is bad input, and `dropped` that
    the job was ended because nobody waited for it.
    """

    # The user's message for each way in which the pool can fail a job.
    QUEUE_FULL: ClassVar[str]
    NEVER_BEGAN: ClassVar[str]
    KILLED: ClassVar[str]
    CRASHED: ClassVar[str]
    NO_WORKER = (
        "The server could not start a process for this work. Your instance is kept. "
        "The cause is in the server's log, or in the terminal that started it."
    )

    request: AnyRequest

    def __init__(self) -> None:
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
    def seconds(self) -> float:
        return 0.0 if self.started is None else time.monotonic() - self.started

    @property
    @abstractmethod
    def is_timed(self) -> bool:
        """Whether it is in the part of its work that Stop and the time limit end."""

    @abstractmethod
    def receive(self, message: Any) -> bool:
        """Take in a worker's message, and tell whether it was the last."""

    @abstractmethod
    def wrap_up(self) -> None:
        """Make the best of what has arrived, once the worker has finished or has been killed."""

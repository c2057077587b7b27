"""The reading of one upload, as the page that waits for it sees it."""

import time
from typing import Any

from boundwalk.components.jobs.base_job import BaseJob
from boundwalk.components.jobs.messages import Failure, FileContents, ReadProgress, ReadRequest


class ReadJob(BaseJob):
    """When `done` is set, it has the `contents` or a `failure`, unless it was dropped."""

    QUEUE_FULL = "The server is full. Your file and your instance are kept: try again in a moment."
    NEVER_BEGAN = "Reading was stopped. Your instance is kept."
    KILLED = "Reading ran out of memory or time, and was ended. Your instance is kept; try a smaller file."
    CRASHED = "The reader failed. Your instance is kept; try the file in another format."

    request: ReadRequest

    def __init__(self, request: ReadRequest) -> None:
        super().__init__()
        self.request = request
        self.progress = ReadProgress()
        self.contents: FileContents | None = None

    @property
    def is_timed(self) -> bool:
        return True

    def receive(self, message: Any) -> bool:
        if isinstance(message, ReadProgress):
            self.started = self.started or time.monotonic()
            self.progress = message
        elif isinstance(message, FileContents):
            self.contents = message
        elif isinstance(message, Failure):
            self.failure, self.refused = message.message, message.refusal
        return isinstance(message, FileContents | Failure)

    def wrap_up(self) -> None:
        if self.contents is None and self.failure is None:
            self.failure = self.NEVER_BEGAN if self.stopped else self.KILLED

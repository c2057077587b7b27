"""Jobs kept for reuse, within a bound."""

import threading
from collections import OrderedDict
from collections.abc import Callable
from typing import Any, TypeVar

from boundwalk.components.jobs.job import Job
from boundwalk.components.jobs.messages import Request, TaskRequest

Cacheable = TypeVar("Cacheable", bound=Request | TaskRequest)


class JobCache:
    """Keeps the most recently used jobs, up to a count and a size. The newest stays whatever its size."""

    def __init__(self, most_jobs: int, most_bytes: int) -> None:
        self._most_jobs = most_jobs
        self._most_bytes = most_bytes
        self._jobs: OrderedDict[str, Job[Any]] = OrderedDict()
        self._lock = threading.Lock()

    def get(self, request: Cacheable, submit: Callable[[Cacheable], Job[Cacheable]]) -> Job[Cacheable]:
        """Return the job for a request, and submit it only if there is none."""
        with self._lock:
            job = self._jobs.pop(request.key, None)
            if job is None or job.dropped:
                job = submit(request)
            self._jobs[request.key] = job
            while len(self._jobs) > 1 and self._overfull():
                self._jobs.popitem(last=False)
            return job

    def _overfull(self) -> bool:
        size = sum(job.size for job in self._jobs.values())
        return len(self._jobs) > self._most_jobs or size > self._most_bytes

    def forget_unless_complete(self, request: Request | TaskRequest) -> None:
        with self._lock:
            job = self._jobs.get(request.key)
            if job and job.done.is_set() and not job.complete:
                del self._jobs[request.key]

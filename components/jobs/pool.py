"""A bounded set of worker processes, and the queue of jobs that wait for one."""

import json
import logging
import os
import subprocess
import sys
import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from boundwalk.components.jobs import settings
from boundwalk.components.jobs.job import Job
from boundwalk.components.jobs.messages import CLOSED, READY, STOP, AnyRequest, Channel
from boundwalk.solvers.registry import PROBLEMS

ROOT = Path(__file__).parents[2]
POLL_SECONDS = 0.05
# A worker is killed if its method runs on for this many seconds after Stop, or after its time limit.
STOP_GRACE = 0.6
LIMIT_GRACE = 3.0
# The most that a job may spend outside its method: starting, checking, and building the replay.
OVERHEAD_SECONDS = 120.0

Submitted = TypeVar("Submitted", bound=AnyRequest)


class WorkerProcess:
    def __init__(self, module: str, niceness: int) -> None:
        threads = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"), "1")
        # The worker must find the package where this process did, which may be a checkout. Starting it in
        # that folder is not enough, since Python does not look there under PYTHONSAFEPATH.
        search_path = os.pathsep.join(sys.path)
        flags = 0
        if sys.platform == "win32":
            # Windows ignores `start_new_session`, but turns Ctrl-C off in a new process group.
            flags = subprocess.CREATE_NEW_PROCESS_GROUP
        self.ready = False
        self.process = subprocess.Popen(
            [sys.executable, "-m", module, str(niceness), json.dumps(PROBLEMS)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            cwd=ROOT,
            env=os.environ | threads | {"PYTHONPATH": search_path},
            # Ctrl-C in the terminal is for the server. A worker ends when its pipe closes.
            start_new_session=True,
            creationflags=flags,
        )
        assert self.process.stdout is not None and self.process.stdin is not None
        self.channel = Channel(self.process.stdout, self.process.stdin)

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()
        self.channel.close()


class Pool:
    """Runs at most `size` jobs at once, first come first served, and reuses its worker processes."""

    def __init__(self, size: int, niceness: int, module: str = "boundwalk.components.jobs.worker") -> None:
        self.size = size
        self._start_worker = lambda: WorkerProcess(module, niceness)
        self._lock = threading.Lock()
        self._running = 0
        self._waiting: list[Job[AnyRequest]] = []
        self._idle: list[WorkerProcess] = []

    def warm_up(self) -> None:
        """Have a worker ready for the next job, since one takes a second or two to start."""
        # A failure to start is reported to the job that meets it.
        with self._lock, suppress(OSError):
            if not self._idle and self._running < self.size:
                self._idle.append(self._start_worker())

    def submit(self, request: Submitted) -> Job[Submitted]:
        job = Job(request)
        with self._lock:
            if len(self._waiting) >= settings.QUEUE:
                job.failure = request.excuses.queue_full
                job.done.set()
            else:
                self._waiting.append(job)
        self.dispatch()
        return job

    def place_of(self, job: Job[AnyRequest]) -> int:
        """Return a job's place in the queue, from 1, or 0 if it is not waiting."""
        with self._lock:
            return self._waiting.index(job) + 1 if job in self._waiting else 0

    def dispatch(self) -> None:
        """Drop the waiting jobs that nobody wants, and start those that there is room for."""
        with self._lock:
            for job in [job for job in self._waiting if job.abandoned or job.stopped]:
                self._waiting.remove(job)
                job.dropped = job.abandoned
                job.failure = job.request.excuses.stopped
                job.done.set()
            while self._waiting and self._running < self.size:
                self._running += 1
                worker = self._idle.pop(0) if self._idle else None
                threading.Thread(target=self._run, args=(self._waiting.pop(0), worker), daemon=True).start()

    def close(self) -> None:
        with self._lock:
            while self._idle:
                self._idle.pop().kill()

    def _run(self, job: Job[AnyRequest], worker: WorkerProcess | None) -> None:
        excuses = job.request.excuses
        reusable = False
        try:
            if worker is None or worker.process.poll() is not None:
                worker = self._start_worker()
            reusable = _supervise(job, worker) and (job.failure is None or job.refused)
            if not reusable:
                worker.kill()
            if not job.dropped:
                job.wrap_up()
        except Exception:
            logging.exception("A job could not be run")
            job.failure = job.failure or (excuses.crashed if worker and worker.ready else excuses.no_worker)
        with self._lock:
            self._running -= 1
            if reusable and worker:
                self._idle.insert(0, worker)
        job.done.set()
        self.dispatch()


def _supervise(job: Job[AnyRequest], worker: WorkerProcess) -> bool:
    """Relay a job's messages until its last. Return False if the worker must be killed."""
    channel, excuses = worker.channel, job.request.excuses
    channel.send(job.request)
    deadline = time.monotonic() + job.request.time_limit + OVERHEAD_SECONDS
    told_to_stop = False
    while not job.receive(message := channel.receive(POLL_SECONDS)):
        now = time.monotonic()
        if message == READY:
            worker.ready = True
        if message == CLOSED or now > deadline:
            job.failure = excuses.killed if worker.ready else excuses.no_worker
            return False
        if job.abandoned:
            job.dropped = True
            return False
        if job.stopped and not told_to_stop:
            channel.send(STOP)
            told_to_stop = True
        ignores_stop = job.stopped is not None and now > job.stopped + STOP_GRACE
        overdue = job.seconds > job.request.time_limit + LIMIT_GRACE
        if job.is_timed and (ignores_stop or overdue):
            return False
    return True

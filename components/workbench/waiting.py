"""Gets a job from a cache, or else from a worker, and waits for it while showing progress."""

from collections.abc import Callable, Sequence
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from boundwalk.components.jobs import settings
from boundwalk.components.jobs.cache import Cacheable, JobCache
from boundwalk.components.jobs.job import Job
from boundwalk.components.jobs.messages import AnyRequest, ReadRequest, Request, TaskRequest
from boundwalk.components.jobs.pool import Pool
from boundwalk.components.problems.samples import is_quick_sample_run
from boundwalk.components.workbench import answer
from boundwalk.components.workbench.text import figures, say
from boundwalk.components.workbench.workspace import DEFAULT_SECONDS
from boundwalk.solvers.registry import problem_named
from boundwalk.solvers.wording import number

# Progress is shown only after this long, so that it does not flash by for the many quick jobs.
QUIET_SECONDS = 0.35
REFRESH_SECONDS = 0.2

SOLVER_POOL = Pool(settings.SOLVERS, niceness=10)
# Samples have a worker of their own, so that a class can go on while heavy solves fill the others.
SAMPLE_POOL = Pool(1, niceness=0)
# So have readings, so that an upload never waits for a long solve.
READER_POOL = Pool(settings.READERS, niceness=10)
_SAMPLE_CACHE = JobCache(most_jobs=500, most_bytes=settings.CACHE_MB * 2**20)


def wait(job: Job[AnyRequest], meanwhile: Callable[[], object]) -> None:
    """Hold the script until the job is done, and call `meanwhile` several times a second.

    The page waits on the server, since a browser slows its timers in a hidden tab. Streamlit can interrupt
    the wait for the user's next click only if `meanwhile` draws something.
    """
    pool = _pool_for(job.request)
    while not job.wait(REFRESH_SECONDS):
        pool.dispatch()
        meanwhile()


def finished(request: Request, solve_reruns: bool = False) -> Job[Request]:
    """Return the request's job once it is done. Until then the script waits here, showing progress.

    A job that failed or was stopped gets a button to run it again. With `solve_reruns`, a stopped one does
    not: the view has no room to spare, and the sidebar's Solve does the same there.
    """
    job = _finished_with_progress(request, _show_solve)
    if job.failure or not solve_reruns:
        offer_retry(job)
    return job


def all_finished(requests: Sequence[Request]) -> list[Job[Request]]:
    """As `finished`, for several solves in turn. One button runs again all that failed or were stopped."""
    jobs = [_finished_with_progress(request, _show_solve) for request in requests]
    offer_retry(*jobs)
    return jobs


def finished_task(request: TaskRequest, activity: Callable[[Job[TaskRequest]], str]) -> Job[TaskRequest]:
    """As `finished`, for a task. `activity(job)` says what it is doing."""
    job = _finished_with_progress(request, lambda job: _show_task(job, activity))
    if not job.complete:
        _report([job])
    return job


def finished_in_background(request: Request, meanwhile: Callable[[], object]) -> Job[Request]:
    """Return the request's job once it is done, for a page that is already drawn and in use."""
    job = _start(request)
    wait(job, meanwhile)
    if job.dropped:
        st.rerun()
    return job


def finished_quietly(request: Request) -> Job[Request]:
    """Return a sample's job once it is done, and show nothing meanwhile. Each call retries a failed one."""
    retry(request)
    job = _job_for(request)
    wait(job, lambda: None)
    return job


def retry(request: Request | TaskRequest) -> None:
    """Let a request run again if it failed or was cut short."""
    _cache_for(request).forget_unless_complete(request)


def offer_retry(*jobs: Job[Request]) -> None:
    """Report those of the jobs that failed, and offer to run them again, with any that were stopped."""
    if unfinished := [job for job in jobs if job.failure or job.stopped]:
        _report(unfinished)


def _report(jobs: Sequence[Job[Request | TaskRequest]]) -> None:
    """Say why the jobs failed, if they did, and show a button that runs them again."""

    def retry_all() -> None:
        for job in jobs:
            retry(job.request)

    failures = dict.fromkeys(job.failure for job in jobs if job.failure)
    for failure in failures:
        say(failure, "problem")
    # Bad input would only be refused again.
    if not all(job.refused for job in jobs):
        label = "Try again" if failures else "It was cut short. Run it again"
        st.button(label, key=f"retry-{jobs[0].request.key}", icon=":material/refresh:", on_click=retry_all)


def _is_shared(request: AnyRequest) -> bool:
    """Only quick runs of samples are shared between users, and only as they are by default."""
    if not isinstance(request, Request):
        return False
    if request.recording or request.moves or request.has_decisions or request.time_limit != DEFAULT_SECONDS:
        return False
    return is_quick_sample_run(request.instance, request.method)


def _pool_for(request: AnyRequest) -> Pool:
    if isinstance(request, ReadRequest):
        return READER_POOL
    return SAMPLE_POOL if _is_shared(request) else SOLVER_POOL


def _cache_for(request: Request | TaskRequest) -> JobCache:
    if _is_shared(request):
        return _SAMPLE_CACHE
    if isinstance(request, TaskRequest):
        name, empty = "tasks", JobCache(most_jobs=6, most_bytes=16 * 2**20)
    else:
        # Answers are kept apart, or one that is found in the background could evict the large run on screen.
        name = "runs" if request.traced else "answers"
        empty = JobCache(most_jobs=12, most_bytes=24 * 2**20)
    cache: JobCache = st.session_state.setdefault(name, empty)
    return cache


def _job_for(request: Cacheable) -> Job[Cacheable]:
    return _cache_for(request).get(request, _pool_for(request).submit)


def _start(request: Cacheable) -> Job[Cacheable]:
    """Return the request's job. A user has one running at a time, so this ends the one before."""
    job = _job_for(request)
    if not job.done.is_set():
        previous: Job[Any] | None = st.session_state.get("awaited")
        if previous and previous is not job:
            previous.abandon()
        # Other users may be waiting for a shared job, so it is never abandoned.
        st.session_state["awaited"] = None if _is_shared(request) else job
    return job


def _finished_with_progress(
    request: Cacheable, show_until_done: Callable[[Job[Cacheable]], None]
) -> Job[Cacheable]:
    job = _start(request)
    if not job.done.is_set():
        if not job.wait(QUIET_SECONDS):
            with st.container(border=True, key="progress"):
                show_until_done(job)
            st.rerun()
        SOLVER_POOL.warm_up()
    if job.dropped:
        st.rerun()
    return job


def _show_solve(job: Job[Request]) -> None:
    request = job.request
    st.subheader(problem_named(request.instance.problem).method(request.method).title, anchor=False)
    bar, standing = st.empty(), st.empty()
    if not _is_shared(request):
        st.button("Stop", icon=":material/stop:", on_click=job.stop, help="Keeps the best result so far.")

    def refresh() -> None:
        show_bar(bar, job, _solve_activity(job))
        standing.html(answer.summary(job.result) if job.result else _progress_figures(job))

    refresh()
    wait(job, refresh)


def _show_task(job: Job[TaskRequest], activity: Callable[[Job[TaskRequest]], str]) -> None:
    bar = st.empty()
    st.button("Stop", icon=":material/stop:", on_click=job.stop, help="Keeps what was found.")
    wait(job, lambda: show_bar(bar, job, "Stopping…" if job.stopped else activity(job)))


def show_bar(place: DeltaGenerator, job: Job[AnyRequest], activity: str) -> None:
    """Show how much of its time a job has used, with its `activity` or else why it has not begun."""
    pool = _pool_for(job.request)
    if place_in_queue := pool.place_of(job):
        worker = "reader" if pool is READER_POOL else "solver"
        activity = f"Waiting for a free {worker}: yours is number {place_in_queue} in the queue."
    elif job.started is None and job.result is None:
        activity = "Starting…"
    place.progress(min(1.0, job.seconds / max(job.request.time_limit, 1e-9)), activity)


def _solve_activity(job: Job[Request]) -> str:
    if job.result:
        return "Preparing the replay…"
    if job.stopped:
        return "Stopping…"
    return f"Solving: {job.seconds:.0f} s of at most {number(job.request.time_limit)} s."


def _progress_figures(job: Job[Request]) -> str:
    lower, incumbent = job.progress.lower, job.progress.incumbent
    return figures(
        {
            "Best so far": number(incumbent[0]) if incumbent else "none yet",
            "Lower bound": number(lower),
            "Gap": answer.gap(lower, incumbent[0]) if incumbent else "–",
            "Nodes": f"{job.progress.nodes:,}",
        }
    )

"""Gets a solve's result from the cache, or else from a worker, while showing progress and a Stop button."""

from collections.abc import Callable, Sequence

import streamlit as st

from boundwalk.components.jobs import settings
from boundwalk.components.jobs.base_job import BaseJob
from boundwalk.components.jobs.cache import JobCache
from boundwalk.components.jobs.job import Job
from boundwalk.components.jobs.messages import Request, TaskRequest
from boundwalk.components.jobs.pool import Pool
from boundwalk.components.jobs.task_job import TaskJob
from boundwalk.components.problems.samples import is_quick_sample_run
from boundwalk.components.workbench import answer
from boundwalk.components.workbench.text import figures, say
from boundwalk.components.workbench.workspace import DEFAULT_SECONDS
from boundwalk.solvers.registry import problem_named
from boundwalk.solvers.wording import number

# Progress is shown only after this long, so that it does not flash by for the many quick solves.
QUIET_SECONDS = 0.35
REFRESH_SECONDS = 0.2

# Samples have a worker of their own, so that a class can go on while heavy solves fill the others.
_SAMPLE_POOL = Pool(1, niceness=0)
_POOL = Pool(settings.SOLVERS, niceness=10)
_SAMPLE_CACHE = JobCache[Job](most_jobs=500, most_bytes=settings.CACHE_MB * 2**20)


def warm_up() -> None:
    _SAMPLE_POOL.warm_up()


def _is_shared(request: Request) -> bool:
    """Only quick runs of samples are shared between users, and only as they are by default."""
    default_run = (
        request.recording is None and request.time_limit == DEFAULT_SECONDS and not request.has_decisions
    )
    return default_run and not request.moves and is_quick_sample_run(request.instance, request.method)


def _cache_for(request: Request) -> JobCache[Job]:
    if _is_shared(request):
        return _SAMPLE_CACHE
    # Answers are kept apart, or one that is found in the background could evict the large run on screen.
    name = "runs" if request.traced else "answers"
    cache: JobCache[Job] = st.session_state.setdefault(name, JobCache(most_jobs=12, most_bytes=24 * 2**20))
    return cache


def retry(request: Request) -> None:
    """Let a solve run again if it failed or was cut short."""
    _cache_for(request).forget_unless_complete(request)


def _start(request: Request) -> tuple[Job, Pool]:
    shared = _is_shared(request)
    pool = _SAMPLE_POOL if shared else _POOL
    job = _cache_for(request).get(request, pool.submit)
    if not job.done.is_set():
        _abandon_previous(None if shared else job)
    return job, pool


def finished(request: Request, solve_reruns: bool = False) -> Job:
    """Return the request's job once it is done. Until then the script waits here, showing progress.

    A job that failed or was stopped gets a button to run it again. With `solve_reruns`, a stopped one does
    not: the view has no room to spare, and the sidebar's Solve does the same there.
    """
    job = _wait_for(request)
    if job.failure or not solve_reruns:
        offer_retry(job)
    return job


def all_finished(requests: Sequence[Request]) -> list[Job]:
    """As `finished`, for several solves in turn. One button runs again all that failed or were stopped."""
    jobs = [_wait_for(request) for request in requests]
    offer_retry(*jobs)
    return jobs


def offer_retry(*jobs: Job) -> None:
    """Report those of the jobs that failed, and offer to run them again, with any that were stopped."""
    unfinished = [job for job in jobs if job.failure or job.stopped]

    def retry_all() -> None:
        for job in unfinished:
            retry(job.request)

    if unfinished:
        _report(unfinished, unfinished[0].request.key, retry_all)


def _report(jobs: Sequence[BaseJob], key: str, forget: Callable[[], None]) -> None:
    """Say why the jobs failed, if they did. Once they are forgotten, the next rerun submits them."""
    failures = dict.fromkeys(job.failure for job in jobs if job.failure)
    for failure in failures:
        say(failure, "problem")
    # Bad input would only be refused again.
    if not all(job.refused for job in jobs):
        label = "Try again" if failures else "It was cut short. Run it again"
        st.button(label, key=f"retry-{key}", icon=":material/refresh:", on_click=forget)


def _wait_for(request: Request) -> Job:
    job, pool = _start(request)
    if not job.done.is_set():
        if not job.wait(QUIET_SECONDS):
            _show_progress(job, pool, stoppable=pool is _POOL)
            st.rerun()
        _POOL.warm_up()
    if job.dropped:
        st.rerun()
    return job


def in_background(request: Request, meanwhile: Callable[[Job], object]) -> Job:
    """Return the request's job once it is done, for a page that is already drawn and in use.

    `meanwhile` must draw something: only then can Streamlit interrupt the wait for the user's next click.
    """
    job, pool = _start(request)
    while not job.wait(REFRESH_SECONDS):
        pool.dispatch()
        meanwhile(job)
    if job.dropped:
        st.rerun()
    return job


def finished_quietly(request: Request) -> Job:
    """Return a sample's job once it is done, and show nothing meanwhile. Each call retries a failed one."""
    _SAMPLE_CACHE.forget_unless_complete(request)
    job = _SAMPLE_CACHE.get(request, _SAMPLE_POOL.submit)
    while not job.wait(REFRESH_SECONDS):
        pass
    return job


def finished_task(request: TaskRequest, activity: Callable[[TaskJob], str]) -> TaskJob:
    """Return a task's job once it is done. Until then the script waits here, showing its `activity`."""

    def submit(request: TaskRequest) -> TaskJob:
        job = TaskJob(request)
        _POOL.enqueue(job)
        return job

    cache: JobCache[TaskJob] = st.session_state.setdefault("tasks", JobCache(most_jobs=6, most_bytes=2**24))
    job = cache.get(request, submit)
    if not job.done.is_set():
        _abandon_previous(job)
        if not job.wait(QUIET_SECONDS):
            with st.container(border=True, key="progress"):
                bar = st.empty()
                st.button("Stop", icon=":material/stop:", on_click=job.stop, help="Keeps what was found.")
                while not job.wait(REFRESH_SECONDS):
                    _POOL.dispatch()
                    bar.progress(
                        min(1.0, job.seconds / request.time_limit), _delay(job, _POOL) or activity(job)
                    )
            st.rerun()
    if job.dropped:
        st.rerun()
    if not job.complete:
        _report([job], request.key, lambda: cache.forget_unless_complete(request))
    return job


def _abandon_previous(job: BaseJob | None) -> None:
    """A user has one solve at a time: asking for another ends the one before."""
    previous = st.session_state.get("awaited")
    if previous is not None and previous is not job:
        previous.abandon()
    st.session_state["awaited"] = job


def _show_progress(job: Job, pool: Pool, stoppable: bool) -> None:
    """Waits on the server, since a browser slows its timers in a hidden tab. A click interrupts the wait."""
    with st.container(border=True, key="progress"):
        st.subheader(
            problem_named(job.request.instance.problem).method(job.request.method).title, anchor=False
        )
        bar, progress_figures = st.empty(), st.empty()
        if stoppable:
            st.button("Stop", icon=":material/stop:", on_click=job.stop, help="Keeps the best result so far.")
        while True:
            pool.dispatch()
            bar.progress(min(1.0, job.seconds / max(job.request.time_limit, 1e-9)), _activity(job, pool))
            progress_figures.html(answer.summary(job.result) if job.result else _progress_figures(job))
            if job.wait(REFRESH_SECONDS):
                return


def _activity(job: Job, pool: Pool) -> str:
    if job.result:
        return "Preparing the replay…"
    return _delay(job, pool) or f"Solving: {job.seconds:.0f} s of at most {number(job.request.time_limit)} s."


def _delay(job: BaseJob, pool: Pool) -> str:
    """Say why a job is not at work, if it is not."""
    if place := pool.place_of(job):
        return f"Waiting for a free solver: yours is number {place} in the queue."
    if job.started is None:
        return "Starting…"
    return "Stopping…" if job.stopped else ""


def _progress_figures(job: Job) -> str:
    lower, incumbent = job.progress.lower, job.progress.incumbent
    return figures(
        {
            "Best so far": number(incumbent[0]) if incumbent else "none yet",
            "Lower bound": number(lower),
            "Gap": answer.gap(lower, incumbent[0]) if incumbent else "–",
            "Nodes": f"{job.progress.nodes:,}",
        }
    )

import sys
from dataclasses import replace
from types import SimpleNamespace
from unittest.mock import Mock

import pytest

from boundwalk.components.jobs import job as job_module
from boundwalk.components.jobs import pool as pool_module
from boundwalk.components.jobs import settings
from boundwalk.components.jobs.cache import JobCache
from boundwalk.components.jobs.job import Job
from boundwalk.components.jobs.messages import Replay, Request, TaskRequest
from boundwalk.components.jobs.pool import Pool
from boundwalk.components.problems.samples import first_sample
from boundwalk.solvers import DesignInstance, Network, solve
from boundwalk.solvers.center.cover_search.series import best_radii


def request(title, time_limit=60):
    network = Network.from_edges("ABC", [("A", "B", 2), ("B", "C", 3)])
    return Request(
        DesignInstance(network, {"A": 1, "C": 1}, title=title), "auto", {}, time_limit, traced=False
    )


def finish(job):
    for _ in range(1200):
        if job.wait(0.05):
            return job
    raise TimeoutError


def with_incumbent(job):
    while job.progress.incumbent is None:
        assert not job.wait(0.02)
    return job


@pytest.fixture(scope="module")
def pool():
    pool = Pool(1, 0, "tests.components.jobs.faulty_worker")
    yield pool
    pool.close()


def test_a_worker_gives_the_same_answer_as_a_direct_solve_and_a_replay():
    pool = Pool(1, 0)
    sample, instance = first_sample("location")
    job = finish(pool.submit(Request(instance, sample.method)))
    pool.close()
    assert job.result.solution == solve(instance, sample.method).solution
    events = job.replay.recording(job.request, job.result).events
    assert (events[0].kind, events[-1].kind) == ("start", "end")


@pytest.mark.parametrize("title", ["patient", "deaf"])
def test_stop_keeps_the_incumbent_and_the_bound_even_if_the_method_does_not_listen(pool, title):
    job = with_incumbent(pool.submit(request(title)))
    job.stop()
    result = finish(job).result
    assert (result.status, result.objective, result.lower_bound) == ("feasible", 5, 1)
    assert job.failure is None
    assert not job.complete


def test_a_method_that_ignores_its_time_limit_is_ended(pool, monkeypatch):
    monkeypatch.setattr(pool_module, "LIMIT_GRACE", 0.2)
    assert finish(pool.submit(request("deaf", time_limit=0.3))).result.objective == 5


@pytest.mark.parametrize(
    ("title", "message"),
    [
        ("crash", "was ended"),
        ("raise", "ZeroDivisionError"),
        pytest.param(
            "greedy", "memory", marks=pytest.mark.skipif(sys.platform != "linux", reason="no memory cap")
        ),
    ],
)
def test_a_failing_solver_gives_a_message_and_keeps_its_incumbent(pool, title, message):
    job = finish(pool.submit(request(title)))
    assert message in job.failure
    assert job.result.objective == 5


def test_an_answer_that_the_checker_rejects_is_never_shown(pool):
    job = finish(pool.submit(request("wrong")))
    assert "CheckError" in job.failure
    assert job.result is None


def test_jobs_queue_in_order_and_a_full_queue_says_so(pool, monkeypatch):
    monkeypatch.setattr(settings, "QUEUE", 2)
    monkeypatch.setattr(job_module, "ABANDONED_SECONDS", 60)
    running, second, third, refused = (pool.submit(request(title)) for title in ("patient", "b", "c", "d"))
    assert [pool.place_of(job) for job in (running, second, third)] == [0, 1, 2]
    assert "The server is full" in refused.failure
    with_incumbent(running).stop()
    assert finish(third).result.objective == 5
    assert second.done.is_set()


def test_a_job_that_nobody_waits_for_is_ended(pool, monkeypatch):
    job = with_incumbent(pool.submit(request("deaf")))
    monkeypatch.setattr(job_module, "ABANDONED_SECONDS", 0.1)
    assert job.done.wait(30)
    assert job.dropped


def test_a_cache_submits_once_and_keeps_within_its_bounds():
    submitted = []

    def submit(wanted):
        submitted.append(wanted.instance.title)
        job = Job(wanted)
        job.replay = Replay("x" * (900_000 if wanted.instance.title == "large" else 1), [], False, b"")
        return job

    cache = JobCache(most_jobs=2, most_bytes=500_000)
    for title in ("a", "b", "a", "c", "a", "b", "large", "large", "b"):
        cache.get(request(title), submit)
    assert submitted == ["a", "b", "c", "b", "large", "b"]


def test_a_task_sends_each_finding_and_its_worker_is_used_again():
    pool = Pool(1, 0)
    instance = first_sample("center")[1]
    for most in (3, 2):
        job = pool.submit(TaskRequest(instance, best_radii, (most,)))
        assert finish(job).complete
        assert [radius.upper for radius in job.findings] == [
            solve(replace(instance, p=p)).objective for p in range(1, most + 1)
        ]
    pool.close()


def test_a_worker_starts_when_python_does_not_search_the_working_folder(monkeypatch):
    monkeypatch.setenv("PYTHONSAFEPATH", "1")
    monkeypatch.delenv("PYTHONPATH", raising=False)
    pool = Pool(1, 0)
    job = finish(pool.submit(request("plain")))
    pool.close()
    assert (job.failure, job.result.objective) == (None, 5)


@pytest.mark.parametrize("missing", ["module", "python"])
def test_a_worker_that_cannot_start_is_not_blamed_on_memory(monkeypatch, tmp_path, missing):
    if missing == "python":
        monkeypatch.setattr(sys, "executable", str(tmp_path / "python"))
    pool = Pool(1, 0, "no_such_module")
    pool.warm_up()
    assert "could not start a process" in finish(pool.submit(request("plain"))).failure


def test_a_library_finds_neither_pipe_on_the_standard_streams(pool):
    job = finish(pool.submit(request("nosy")))
    assert (job.failure, job.result.objective) == (None, 5)


def test_on_windows_a_worker_starts_in_a_process_group_that_ctrl_c_does_not_reach(monkeypatch):
    windows = Mock(CREATE_NEW_PROCESS_GROUP=0x200)
    monkeypatch.setattr(pool_module, "subprocess", windows)
    monkeypatch.setattr(pool_module, "sys", SimpleNamespace(platform="win32", executable="python", path=[]))
    monkeypatch.setattr(pool_module, "Channel", Mock())
    pool_module.WorkerProcess("worker", 0)
    assert windows.Popen.call_args.kwargs["creationflags"] == 0x200

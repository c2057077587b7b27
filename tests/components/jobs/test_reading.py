"""Files are read in a worker, under its limits."""

import sys

import pytest

from boundwalk.components.jobs import pool as pool_module
from boundwalk.components.jobs import settings
from boundwalk.components.jobs.messages import ReadRequest
from boundwalk.components.jobs.pool import Pool
from boundwalk.solvers.readwrite import Upload
from boundwalk.solvers.readwrite.questions import Question
from tests.components.jobs.test_pool import finish


@pytest.fixture(scope="module")
def pool():
    pool = Pool(1, 0, "tests.components.jobs.faulty_worker")
    yield pool
    pool.close()


def start(pool, content="from,to,cost\nA,B,3", name="file", **options):
    return pool.submit(ReadRequest("design", Upload(name, content.encode()), **options))


def test_a_worker_returns_the_parts_or_a_question_with_its_answers(pool):
    assert finish(start(pool)).contents.parts["network"].vertices == ("A", "B")
    contents = finish(start(pool, ",A,B\nA,0,1\nB,9,0")).contents
    assert contents.parts is None and isinstance(contents.reading.error, Question)
    overrides = contents.reading.error.answers[0].overrides
    assert finish(start(pool, ",A,B\nA,0,1\nB,9,0", overrides=overrides)).contents.parts


def test_a_reading_is_ended_by_stop_and_by_its_time_limit(pool, monkeypatch):
    job = start(pool, name="deaf")
    while job.started is None:
        assert not job.wait(0.02)
    job.stop()
    assert "was stopped" in finish(job).failure
    monkeypatch.setattr(pool_module, "LIMIT_GRACE", 0)
    assert "memory or time" in finish(start(pool, name="deaf", time_limit=0.2)).failure


@pytest.mark.skipif(sys.platform != "linux", reason="no memory cap")
def test_a_reading_that_needs_too_much_memory_says_so(pool):
    assert "Reading needs more than" in finish(start(pool, name="greedy")).failure


def test_a_full_queue_says_so(pool, monkeypatch):
    monkeypatch.setattr(settings, "QUEUE", 0)
    assert "Your file and your instance are kept" in start(pool).failure

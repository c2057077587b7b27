import json
import random
from contextlib import suppress

import pytest

from boundwalk.solvers import InputError, Trace, solve
from boundwalk.solvers.readwrite import is_trace, read_trace, write_trace
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.registry import PROBLEMS
from tests.solvers.readwrite.helpers import load, refusal
from tests.solvers.readwrite.randomness import damaged, with_junk


def recorded(problem, **options):
    instance = load(",T1,T2\nAnn,1,0\nZoë,1,1" if problem == "assignment" else "A,B,1\nB,Ç,2\nA,Ç,4", problem)
    trace = Trace()
    result = solve(instance, trace=trace, **options)
    return Recording(instance, options, trace.events, result)


def lines_of(recording):
    return [json.loads(line) for line in write_trace(recording).splitlines()]


def as_file(lines):
    return "\n".join(map(json.dumps, lines)).encode()


@pytest.mark.parametrize("problem", PROBLEMS)
def test_a_trace_reads_back_as_the_same_run(problem):
    recording = recorded(problem, force=())
    content = write_trace(recording)
    again = read_trace(content)
    assert (again.events, again.result, again.options) == (
        recording.events,
        recording.result,
        recording.options,
    )
    assert (again.instance.to_dict(), again.instance.notes) == (
        recording.instance.to_dict(),
        recording.instance.notes,
    )
    assert all({"kind", "text"} <= line.keys() for line in lines_of(recording))
    assert is_trace(content)
    assert not is_trace(json.dumps(recording.instance.to_dict()).encode())
    assert "trace" in refusal(content, problem)


def test_a_result_that_was_tampered_with_fails_its_check():
    lines = lines_of(recorded("design"))
    lines[-1]["result"] |= {"objective": 1, "lower_bound": 1}
    with pytest.raises(InputError, match="fails its check"):
        read_trace(as_file(lines))


def test_a_trace_that_is_cut_short_or_newer_is_refused():
    lines = lines_of(recorded("design"))
    with pytest.raises(InputError, match="no end event"):
        read_trace(as_file(lines[:-1]))
    with pytest.raises(InputError, match="Update Boundwalk"):
        read_trace(as_file([lines[0] | {"format": 2}, *lines[1:]]))


@pytest.mark.parametrize("problem", PROBLEMS)
def test_a_damaged_trace_raises_only_input_errors(problem):
    rng, lines = random.Random(problem), lines_of(recorded(problem))
    accepted = 0
    for _ in range(100):
        for content in (
            damaged(as_file(lines), rng),
            as_file([with_junk(lines[0], rng), lines[-1]]),
            as_file([lines[0], with_junk(lines[-1], rng)]),
        ):
            with suppress(InputError):
                accepted += read_trace(content).events[-1].kind == "end"
    assert 0 < accepted < 200

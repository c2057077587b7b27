"""A result is consistent or rejected, and says how far it is verified, in a solve and in a trace."""

import itertools
import json
import math
from dataclasses import replace

import numpy as np
import pytest

from boundwalk import cli
from boundwalk.components.jobs.messages import Request
from boundwalk.components.workbench.answer import summary
from boundwalk.solvers import (
    CheckError,
    DesignInstance,
    InputError,
    LocationInstance,
    Network,
    Trace,
    read,
    solve,
)
from boundwalk.solvers.readwrite import read_trace, write_trace
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.registry import problem_named
from tests.solvers.inspection.instances import FAMILIES

HARBOUR_FILE = "sample_instances/location/harbour.json"
HARBOUR = read(HARBOUR_FILE, "location")
TRIANGLE = Network.from_edges("ABC", [("A", "B", 1), ("B", "C", 2), ("A", "C", 4)])
ROUTE = DesignInstance(TRIANGLE, {"A": 1, "C": 1})
NO_SOLUTION = {"status": "infeasible", "solution": None, "objective": None, "lower_bound": None}


def trace_lines(instance, method="auto", stop=None, **options):
    trace = Trace()
    result = solve(instance, method, trace=trace, stop=stop, **options)
    return list(map(json.loads, write_trace(Recording(instance, options, trace.events, result)).splitlines()))


def opened(lines):
    return read_trace("\n".join(map(json.dumps, lines)).encode()).result


def forged(lines, **changes):
    """Return the first and the last line, with the result changed and the last bounds changed to match."""
    result = lines[-1]["result"] | changes
    return [
        lines[0],
        lines[-1] | {"result": result, "lower": result["lower_bound"], "upper": result["objective"]},
    ]


def after(checks):
    calls = itertools.count()
    return lambda: next(calls) >= checks


def first_with(family, status):
    for seed in range(200):
        instance = family(np.random.default_rng(seed))
        try:
            result = solve(instance)
        except InputError:
            continue
        if result.status == status and result.objective != 0:
            return instance, result
    raise AssertionError


@pytest.mark.parametrize("family", FAMILIES)
def test_every_contradiction_is_rejected(family):
    solvable, best = first_with(family, "optimal")
    hopeless, refuted = first_with(family, "infeasible")
    assert (best.solution_verified, refuted.solution_verified, refuted.proof) == (True, False, "certificate")
    for instance, result, changes, fault in [
        (solvable, best, {"lower_bound": 0}, "bounds that differ"),
        (solvable, best, {"lower_bound": best.objective + 1}, "bounds that differ"),
        (solvable, best, {"lower_bound": None}, "missing"),
        (solvable, best, {"status": "feasible"}, "not below"),
        (solvable, best, {"status": "feasible", "lower_bound": -1}, "negative"),
        (solvable, best, NO_SOLUTION, "no certificate"),
        (hopeless, refuted, {"certificate": {}}, "no certificate"),
        (hopeless, refuted, {"lower_bound": 3}, "has a lower bound"),
        (hopeless, refuted, {"status": "unknown", "lower_bound": 0}, "there is no solution"),
    ]:
        with pytest.raises(CheckError, match=fault):
            problem_named(instance.problem).check(instance, replace(result, **changes))
        with pytest.raises(InputError, match=fault):
            opened(forged(trace_lines(instance), **changes))


@pytest.mark.parametrize("family", FAMILIES)
def test_honest_traces_open_wherever_they_were_stopped(family):
    statuses = set()
    for seed, checks in itertools.product(range(0, 40, 4), (2, 15, math.inf)):
        instance = family(np.random.default_rng(seed))
        for method in problem_named(instance.problem).methods:
            try:
                lines = trace_lines(instance, method.name, after(checks))
            except InputError:
                continue
            proof, result = lines[-1]["result"]["proof"], opened(lines)
            assert result.proof == ("file" if proof == "search" else proof)
            assert proof != "search" or not {"dual", "directed_dual"} & set(result.certificate)
            statuses.add(result.status)
    assert len(statuses) > 1


def test_a_consistent_forgery_is_only_the_files_word():
    lines = trace_lines(HARBOUR, "sdla")
    assert lines[-1]["result"]["objective"] == 15
    result = opened(
        forged(lines, status="optimal", lower_bound=15, proof="certificate", checks=["Trust me."])
    )
    assert (result.solution_verified, result.proof) == (True, "file")
    assert "Trust me." not in result.checks
    assert "Optimal, says the file" in summary(result)
    assert "✓ solution verified" in summary(result)
    assert ">optimality is only the file&#x27;s word" in summary(result)


@pytest.mark.parametrize(
    ("step", "change", "fault"),
    [
        (-1, {"lower": 0}, "last step"),
        (-1, {"upper": None}, "last step"),
        (1, {"lower": 13}, "Step 2 has a higher"),
        (1, {"upper": 11}, "Step 2 has a better"),
    ],
)
def test_steps_may_not_contradict_the_result(step, change, fault):
    lines = trace_lines(HARBOUR)
    lines[step] |= change
    with pytest.raises(InputError, match=fault):
        opened(lines)


def test_a_certificate_may_rest_only_on_the_runs_decisions():
    facility, (here, there, *_) = HARBOUR.facilities[0], HARBOUR.network.vertices
    edges = trace_lines(ROUTE, "cut-ascent", forbid=[0])
    places = trace_lines(HARBOUR, force=[[facility, here], [facility, there]])
    del places[-1]["result"]["certificate"]["forced"]
    for lines in (edges, places):
        assert opened(lines).proof == "certificate"
        lines[0]["options"] = {}
        with pytest.raises(InputError, match="a decision that"):
            opened(lines)


@pytest.mark.parametrize(("method", "key"), [("cut-ascent", "dual"), ("directed-ascent", "directed_dual")])
def test_huge_potentials_certify_nothing(method, key):
    lines = trace_lines(ROUTE, method)
    assert opened(lines).proof == "certificate"
    u = {"A": 1e16, "B": 1e16 + 2, "C": 1e16 + 4}
    dual = {
        "dual": {"value": 4, "z": [], "potentials": [{"pair": ["A", "C"], "u": u}]},
        "directed_dual": {"value": 4, "root": "A", "potentials": {"C": u}},
    }[key]
    lines = forged(lines, objective=4, lower_bound=4, solution={"edges": [2]}, certificate={key: dual})
    assert opened(lines).proof == "file"


def test_a_search_that_is_stopped_before_its_conflict_has_a_certificate():
    limits = [[0, None], [None, None], [None, 0]]
    instance = LocationInstance(TRIANGLE, ("P", "Q"), np.ones((3, 2)), None, limits, np.ones((2, 2)))
    runs = (trace_lines(instance, stop=after(checks)) for checks in range(40))
    lines = next(lines for lines in runs if "unplaceable" in lines[-1]["result"]["certificate"])
    assert opened(lines).proof == "certificate"

    def as_version_1_0(lines):
        lines = forged(lines, **NO_SOLUTION, certificate={})
        del lines[-1]["result"]["proof"], lines[-1]["result"]["solution_verified"]
        return lines

    assert opened(as_version_1_0(lines)).status == "infeasible"
    with pytest.raises(InputError, match="A placement keeps"):
        opened(as_version_1_0(trace_lines(HARBOUR)))


def test_an_edited_trace_is_not_served_from_the_cache_of_the_original():
    lines = trace_lines(HARBOUR, "sdla")
    results = (opened(lines), opened(forged(lines, status="optimal", lower_bound=15)))
    requests = (Request(HARBOUR, "sdla", recording=Recording(HARBOUR, {}, [], own)) for own in results)
    assert len({request.key for request in requests}) == 2


def test_the_command_line_tells_the_solution_from_its_optimality(capsys):
    assert cli.main(["solve", "location", HARBOUR_FILE]) == 0
    assert "are verified.\nOptimality rests on the method's search" in capsys.readouterr().out

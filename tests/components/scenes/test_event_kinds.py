"""A method, its events and its scene agree, so that no step can go blank unnoticed."""

from dataclasses import replace
from typing import get_args, get_type_hints

import pytest
from typeguard import CollectionCheckStrategy, check_type

from boundwalk.components.export.packing import describe_run
from boundwalk.components.problems.profile import profile_of
from boundwalk.components.problems.samples import first_sample
from boundwalk.components.scenes.scene import handler_name
from boundwalk.solvers import InputError, Trace, solve
from boundwalk.solvers.events import COMMON_KINDS
from boundwalk.solvers.readwrite import read_trace, write_trace
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.registry import problem_named
from tests.components.test_every_method import Budget, every_method, suitable_samples


def assert_has_type(value, expected):
    check_type(value, expected, collection_check_strategy=CollectionCheckStrategy.ALL_ITEMS)


def kinds_of(method):
    return {kind.name: kind for kind in (*COMMON_KINDS, *method.events)}


@every_method
def test_every_kind_is_drawn_or_explicitly_ignored(problem, method):
    scene = profile_of(problem).displays[method.name].scene
    assert method.events
    assert len(kinds_of(method)) == len(COMMON_KINDS) + len(method.events)
    assert [name for name in kinds_of(method) if not scene.handles(name)] == []


@every_method
def test_a_handler_expects_the_data_that_its_kind_carries(problem, method):
    scene = profile_of(problem).displays[method.name].scene
    for kind in method.events:
        if handler := getattr(scene, handler_name(kind.name), None):
            (expected,) = get_args(get_type_hints(handler)["event"])
            assert get_type_hints(expected).items() <= get_type_hints(kind.data_type).items(), kind.name


@every_method
def test_events_and_certificates_have_their_declared_types(problem, method):
    kinds = kinds_of(method)
    for instance in suitable_samples(problem, method):
        trace = Trace()
        result = solve(instance, method.name, trace=trace, stop=Budget(instance))
        assert_has_type(result.certificate, problem_named(problem).certificate_type)
        for event in trace.events:
            assert_has_type(event.data, kinds[event.kind].data_type)


def test_a_renamed_kind_is_an_error_in_the_scene_and_in_a_trace_file():
    instance, trace = first_sample("design")[1], Trace()
    result = solve(instance, "cut-ascent", trace=trace)
    events = [replace(event, kind="taut") if event.kind == "tight" else event for event in trace.events]
    recording = Recording(instance, {}, events, result)
    with pytest.raises(LookupError, match="taut"):
        describe_run(recording)
    with pytest.raises(InputError, match=r"Line \d+ has the kind .taut."):
        read_trace(write_trace(recording))

"""The names that a release made public stay importable."""

from importlib import import_module

import pytest

RELEASED = {
    "solvers": "AssignmentInstance CheckError DesignInstance Event InputError Instance LocationInstance "
    "Network Result Trace from_dict read solve",
    "solvers.readwrite": "KINDS OVERRIDES SKILLS_KINDS TABLES Reading Upload counts csv_bytes downloads "
    "from_dict is_trace read read_trace templates understand without_flags write_json write_trace",
}


@pytest.mark.parametrize("name", RELEASED)
def test_released_names_stay_public(name):
    module = import_module(name)
    assert set(RELEASED[name].split()) <= set(module.__all__) <= set(vars(module))

"""What a release made public stays so: its names, their signatures, and the command line's flags."""

import json
import re
from importlib import import_module
from inspect import Parameter, signature
from pathlib import Path
from pkgutil import resolve_name

import pytest

from boundwalk import cli

FOLDER = Path(__file__).parent
RELEASED = {
    "solvers": "AssignmentInstance CenterInstance CheckError DesignInstance DistanceTable Event InputError "
    "Instance LocationInstance Network Result Trace from_dict inspect read solve",
    "solvers.readwrite": "KINDS OVERRIDES SKILLS_KINDS TABLES Reading Upload counts csv_bytes downloads "
    "from_dict is_trace read read_trace templates understand without_flags write_json write_model "
    "write_trace",
}
# These have no signature. The fields of a class are in the signature of its constructor.
PROPERTIES_AND_CONSTANTS = {
    "solvers:AssignmentInstance": "problem size",
    "solvers:CenterInstance": "is_weighted problem size",
    "solvers:DesignInstance": "problem size",
    "solvers:DistanceTable": "positions size",
    "solvers:LocationInstance": "problem size",
    "solvers:Network": "edge_count index size",
    "solvers.assignment.generators": "FAMILY",
    "solvers.design.generators": "LEVELS",
}
SIGNATURES = json.loads((FOLDER / "signatures.json").read_text(encoding="utf-8"))
FLAGS = json.loads((FOLDER / "flags.json").read_text(encoding="utf-8"))


def spelled(parameter):
    """Return a parameter as signatures.json has it, such as "trace=None (keyword)"."""
    text = str(parameter.replace(annotation=Parameter.empty))
    return f"{text} (keyword)" if parameter.kind == Parameter.KEYWORD_ONLY else text


def is_positional(spelling):
    return not spelling.startswith("**") and not spelling.endswith("(keyword)")


@pytest.mark.parametrize("name", RELEASED)
def test_released_names_stay_public(name):
    module = import_module(name)
    assert set(RELEASED[name].split()) <= set(module.__all__) <= set(vars(module))


@pytest.mark.parametrize("name", PROPERTIES_AND_CONSTANTS)
def test_released_properties_and_constants_stay(name):
    assert set(PROPERTIES_AND_CONSTANTS[name].split()) <= set(dir(resolve_name(name)))


@pytest.mark.parametrize("name", SIGNATURES)
def test_a_released_call_keeps_its_meaning(name):
    """A signature may gain optional parameters, but none may move, or change its name or its default."""
    parameters = signature(resolve_name(name)).parameters
    current = {spelled(parameter): parameter for parameter in parameters.values() if parameter.name != "self"}
    released = SIGNATURES[name]
    assert set(released) <= set(current)

    positional = [spelling for spelling in released if is_positional(spelling)]
    assert list(current)[: len(positional)] == positional

    added = [parameter for spelling, parameter in current.items() if spelling not in released]
    assert [parameter.name for parameter in added if parameter.default is Parameter.empty] == []


@pytest.mark.parametrize("command", FLAGS)
def test_released_flags_stay(command, capsys):
    with pytest.raises(SystemExit):
        cli.main([*command.split()[1:], "--help"])
    listed = re.findall(r"^  (--[\w-]+)", capsys.readouterr().out, re.MULTILINE)
    assert set(FLAGS[command]) <= set(listed)

"""Each public function and class names its parameters in its docstring, and has an example that runs."""

import doctest
import inspect
import re
from importlib import import_module
from pathlib import Path

import pytest

from boundwalk import solvers
from boundwalk.solvers import readwrite
from boundwalk.solvers.registry import PROBLEMS

PUBLIC_NAMES = {name: getattr(solvers, name) for name in solvers.__all__}


def public_callables():
    found = [getattr(module, name) for module in (solvers, readwrite) for name in module.__all__]
    for problem in PROBLEMS:
        module = import_module(f"boundwalk.solvers.{problem}.generators")
        members = inspect.getmembers(module, inspect.isfunction)
        found += [own for name, own in members if own.__module__ == module.__name__ and name[0] != "_"]
    for owner in list(filter(inspect.isclass, found)):
        found += [getattr(owner, name) for name in vars(owner) if name.startswith("from_")]
    found += [solvers.Result.to_frame, solvers.Result.to_networkx]
    # A user never makes or causes a CheckError, so it has no example.
    return {own.__qualname__: own for own in found if callable(own) and own is not solvers.CheckError}


PUBLIC = public_callables()


@pytest.mark.parametrize("name", PUBLIC)
def test_the_docstring_names_every_parameter(name):
    subject = PUBLIC[name]
    is_class = inspect.isclass(subject)
    text = "".join(own.__doc__ or "" for own in (subject.__mro__ if is_class else [subject]))
    parameters = [] if is_class and issubclass(subject, Exception) else inspect.signature(subject).parameters
    assert [
        own for own in parameters if own[0] != "_" and own != "self" and not re.search(rf"\b{own}\b.*:", text)
    ] == []


@pytest.mark.parametrize("name", PUBLIC)
def test_the_example_runs(name, monkeypatch):
    monkeypatch.chdir(Path(__file__).parents[1])
    names = vars(inspect.getmodule(PUBLIC[name])) | PUBLIC_NAMES
    example = doctest.DocTestParser().get_doctest(PUBLIC[name].__doc__, names, name, None, None)
    outcome = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE).run(example)
    assert outcome.attempted > 0
    assert outcome.failed == 0

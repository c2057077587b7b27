"""Boundwalk's solvers. The names below are the public API; the submodules are internal."""

import sys
from importlib import import_module

from boundwalk.solvers.assignment.instance import AssignmentInstance
from boundwalk.solvers.center.instance import CenterInstance
from boundwalk.solvers.design.instance import DesignInstance
from boundwalk.solvers.errors import CheckError, InputError
from boundwalk.solvers.inspection.api import inspect
from boundwalk.solvers.instances.distance_table import DistanceTable
from boundwalk.solvers.instances.instance import Instance
from boundwalk.solvers.instances.network import Network
from boundwalk.solvers.location.instance import LocationInstance
from boundwalk.solvers.readwrite import from_dict, read
from boundwalk.solvers.results.result import Result
from boundwalk.solvers.runs.trace import Event, Trace
from boundwalk.solvers.solving import solve

__all__ = [
    "AssignmentInstance",
    "CenterInstance",
    "CheckError",
    "DesignInstance",
    "DistanceTable",
    "Event",
    "InputError",
    "Instance",
    "LocationInstance",
    "Network",
    "Result",
    "Trace",
    "from_dict",
    "inspect",
    "read",
    "solve",
]

# Imported from a checkout by its short name, this package stands aside for the real one: see boundwalk.py.
sys.modules[__name__] = import_module("boundwalk.solvers")

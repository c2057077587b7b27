"""Boundwalk's solvers. The names below are the public API; the submodules are internal."""

from .assignment.instance import AssignmentInstance
from .center.instance import CenterInstance
from .design.instance import DesignInstance
from .distance_table import DistanceTable
from .errors import CheckError, InputError
from .inspection.api import inspect
from .instance import Instance
from .location.instance import LocationInstance
from .network import Network
from .readwrite import from_dict, read
from .result import Result
from .solving import solve
from .trace import Event, Trace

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

"""What every reader returns: the parts of an instance that it found in a file."""

from collections.abc import Mapping
from dataclasses import fields
from typing import Literal, TypedDict, cast

import numpy as np

from boundwalk.solvers.instances.distance_table import DistanceTable
from boundwalk.solvers.instances.instance import Instance
from boundwalk.solvers.instances.network import Network
from boundwalk.solvers.location.instance import NEUTRAL

TextField = Literal["title", "description", "rule"]
LocationTable = Literal["vertex_weights", "facility_weights", "vertex_limits", "facility_limits"]
ExtraTable = Literal[LocationTable, "requirements", "capacity", "weights"]

TEXT_FIELDS: tuple[TextField, ...] = ("title", "description", "rule")
LOCATION_TABLES = cast(tuple[LocationTable, ...], tuple(NEUTRAL))


class Parts(TypedDict, total=False):
    """The keys are the fields of the instance classes. A key is absent if the file does not give it."""

    title: str
    description: str
    # Location, design and center
    network: Network
    # Location
    facilities: tuple[str, ...]
    vertex_weights: np.ndarray
    facility_weights: np.ndarray
    vertex_limits: np.ndarray
    facility_limits: np.ndarray
    # Design. The instance checks that the requirements are whole numbers.
    requirements: Mapping[str, float]
    rule: str
    # Assignment
    workers: tuple[str, ...]
    tasks: tuple[str, ...]
    can_do: np.ndarray
    capacity: np.ndarray
    # Center, which has either a network or a table. The instance checks that p is a whole number.
    p: float
    table: DistanceTable
    clients: tuple[str, ...]
    sites: tuple[str, ...]
    weights: np.ndarray


def parts_of(instance: Instance) -> Parts:
    """Take an instance apart, leaving out its notes and the fields that are None."""
    names = (field.name for field in fields(instance) if field.name != "notes")
    return cast(Parts, {name: value for name in names if (value := getattr(instance, name)) is not None})

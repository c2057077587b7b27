"""What every reader returns: the parts of an instance that it found in a file."""

from collections.abc import Mapping
from dataclasses import fields
from typing import TypedDict, cast

import numpy as np

from boundwalk.solvers.instances.distance_table import DistanceTable
from boundwalk.solvers.instances.instance import Instance
from boundwalk.solvers.instances.network import Network


class Parts(TypedDict, total=False):
    """What a file of any format can hold. A key is absent if the file does not give it.

    Each part becomes the instance's field of the same name. A problem's other fields come only from
    Boundwalk's own formats, its extra tables and its goal, so it types them in a subclass.
    """

    title: str
    description: str
    # A network. A Steiner tree benchmark also lists terminals, each with the requirement 1.
    network: Network
    requirements: Mapping[str, float]
    # Trips from clients to sites, the clients' weights, and the p of a p-median benchmark.
    table: DistanceTable
    weights: np.ndarray
    p: float
    # Marks, which may have a column of capacities beside them.
    workers: tuple[str, ...]
    tasks: tuple[str, ...]
    can_do: np.ndarray
    capacity: np.ndarray


def parts_of(instance: Instance) -> Parts:
    """Take an instance apart, leaving out its notes and the fields that are None."""
    values = {
        field.name: getattr(instance, field.name) for field in fields(instance) if field.name != "notes"
    }
    return cast(Parts, {name: value for name, value in values.items() if value is not None})


def with_plain_fields(parts: Parts, plain: Mapping[str, object]) -> Parts:
    """Add the plain fields of a file. The texts lead, here and so in the note that lists unused parts."""
    texts = {name: value for name, value in plain.items() if isinstance(value, str)}
    return cast(Parts, {**texts, **parts, **plain})

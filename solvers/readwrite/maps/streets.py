"""Turns lines on a map into a network, by cutting them wherever they share a point."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.geometry import can_be_degrees, great_circle, project_to_plane
from boundwalk.solvers.instances.limits import check_listed_edges, check_size
from boundwalk.solvers.instances.network import Network
from boundwalk.solvers.readwrite.build_network import build_network
from boundwalk.solvers.readwrite.graphs.attributes import distinct_names
from boundwalk.solvers.readwrite.graphs.weights import (
    Attributes,
    attribute_weights,
    offer_attributes,
    usable_attributes,
)
from boundwalk.solvers.readwrite.maps.points import Point
from boundwalk.solvers.readwrite.report import Reading


class Street(NamedTuple):
    """A line, and the index of the feature that it belongs to."""

    points: tuple[Point, ...]
    feature: int

    @classmethod
    def through(cls, points: Sequence[Point], feature: int) -> "Street":
        """Return the street, with any point that is repeated at once taken only once."""
        if len(points) < 2:
            raise InputError(
                f"In feature {feature + 1}, a line has only one point. Give it two, or remove it."
            )
        return cls(tuple(point for point, _ in groupby(points)), feature)


def street_network(
    streets: Sequence[Street], stops: Mapping[Point, str], properties: Sequence[Attributes], reading: Reading
) -> Network:
    """Build the network whose vertices are the streets' ends, their shared points, and the `stops` on them.

    `stops` gives a label for each such point, and `properties` are those of each feature.
    """
    vertices = _vertices(streets, stops)
    points = np.array([point for street in streets for point in street.points])
    geographic = can_be_degrees(points)
    ends, spans, features = _cut(streets, vertices)
    if not len(ends):
        raise InputError("Every line of the GeoJSON stays at one point. Export lines that have a length.")
    steps = great_circle(points[:-1], points[1:]) if geographic else np.hypot(*np.diff(points, axis=0).T)
    # reduceat also sums what lies between one span and the next, so every second sum is dropped.
    lengths = np.add.reduceat(np.append(steps, 0), spans.ravel())[::2]
    reading.note("The vertices are the lines' ends and shared points. Lines that only cross are not joined.")
    if (key := reading.choose("weight", "none")) == "none":
        unit = "in km" if geographic else "in the unit of the coordinates, which are not degrees"
        reading.note(f"Each edge's weight is its length along the line, {unit}.")
        if "weight" not in reading.overrides:
            offer_attributes(usable_attributes([properties[index] for index in np.unique(features)]), reading)
        weights = np.round(lengths, 6) if geographic else lengths
    else:
        weights = _shares(key, lengths, features, properties, reading)
    numbers = [str(number) for number in range(1, len(vertices) + 1)]
    names = distinct_names([stops.get(point, "") for point in vertices], numbers, reading)
    positions, map_latitude = project_to_plane(np.array(list(vertices)), geographic)
    network = build_network(names, ends, weights, reading, positions=positions, directed=True)
    return replace(network, map_latitude=map_latitude)


def _vertices(streets: Sequence[Street], stops: Mapping[Point, str]) -> dict[Point, int]:
    """Number the vertices in the order of the file. A line shares no points with its own copy."""
    distinct = dict.fromkeys(min(street.points, street.points[::-1]) for street in streets)
    visits = Counter(point for line in distinct for point in line)
    cuts = {point for point, amount in visits.items() if amount > 1 or point in stops}
    cuts.update(line[end] for line in distinct for end in (0, -1))
    check_size("vertices", len(cuts))
    ordered = dict.fromkeys(point for street in streets for point in street.points if point in cuts)
    return {point: index for index, point in enumerate(ordered)}


def _cut(streets: Sequence[Street], vertices: dict[Point, int]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return each edge's ends, its first and last place among all the streets' points, and its feature.

    Only a stretch that is drawn both ways keeps its direction, so that it merges with its other half, while
    two different streets between the same vertices do not.
    """
    stretches: list[tuple[Point, ...]] = []
    spans, features, offset = [], [], 0
    for points, feature in streets:
        cuts = [place for place, point in enumerate(points) if point in vertices]
        check_listed_edges(len(stretches) + len(cuts) - 1)
        for first, last in pairwise(cuts):
            stretches.append(points[first : last + 1])
            spans.append((offset + first, offset + last))
            features.append(feature)
        offset += len(points)
    drawn = set(stretches)
    ends = np.array([(vertices[stretch[0]], vertices[stretch[-1]]) for stretch in stretches]).reshape(-1, 2)
    once = np.array([stretch[::-1] not in drawn for stretch in stretches], dtype=bool)
    ends[once] = np.sort(ends[once], axis=1)
    return ends, np.array(spans), np.array(features)


def _shares(
    key: str, lengths: np.ndarray, features: np.ndarray, properties: Sequence[Attributes], reading: Reading
) -> np.ndarray:
    """Return each edge's share, by length, of its feature's property `key`."""
    used, owners = np.unique(features, return_inverse=True)
    totals = attribute_weights(
        [properties[feature] for feature in used], key, lambda index: f"Feature {used[index] + 1}", reading
    )
    if len(used) < len(features):
        reading.note("Where a line is cut into several edges, they share its weight by their lengths.")
    # Distinct points can be no distance apart, as at a pole, and nothing can be shared by a length of 0.
    lengths = np.maximum(lengths, 1e-12)
    return totals[owners] * (lengths / np.bincount(owners, lengths)[owners])

"""Reads GeoJSON: lines as a street network, and points as a complete network."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.geometry import can_be_degrees
from boundwalk.solvers.instances.limits import check_size
from boundwalk.solvers.instances.network import Network
from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.all_pairs import parts_of_points
from boundwalk.solvers.readwrite.graphs.attributes import distinct_names
from boundwalk.solvers.readwrite.graphs.weights import Attributes, keys_of
from boundwalk.solvers.readwrite.json_values import expect_list, expect_object, expect_text
from boundwalk.solvers.readwrite.maps.demand import property_weights
from boundwalk.solvers.readwrite.maps.points import Point, expect_point
from boundwalk.solvers.readwrite.maps.streets import Street, street_network
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.questions import Answer, Question
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.wording import count, listing, quote

_AREAS = ("Polygon", "MultiPolygon")
_GEOMETRIES = ("Point", "MultiPoint", "LineString", "MultiLineString", *_AREAS, "GeometryCollection")


@dataclass
class _Features:
    """A file's contents. A point or a street knows its feature by an index into `properties`."""

    properties: list[Attributes] = field(default_factory=list)
    points: list[tuple[Point, int]] = field(default_factory=list)
    streets: list[Street] = field(default_factory=list)
    # The number of areas, and of features without a geometry.
    others: int = 0


def is_geojson(data: Any) -> bool:
    if isinstance(data, list):
        return bool(data) and isinstance(data[0], dict) and "geometry" in data[0] and "type" in data[0]
    return isinstance(data, dict) and data.get("type") in ("FeatureCollection", "Feature", *_GEOMETRIES)


def read_geojson(data: Any, reading: Reading) -> Parts:
    features = _features(data)
    as_streets = reading.choose("kind", "geojson" if features.streets else "geojson-points") == "geojson"
    if not features.points and not (as_streets and features.streets):
        raise InputError(
            f"The GeoJSON has no points{'' if features.streets else ' and no lines'}. Export a layer of "
            "points or of lines; for areas, export their centroids."
        )
    if features.others:
        reading.note(f"Features that are neither points nor lines are left out: {features.others:,}.")
    if as_streets and features.streets:
        parts: Parts = {"network": _network_of_lines(features, reading)}
    else:
        parts = _parts_of_points(features, reading)
    title = data.get("name") if isinstance(data, dict) else None
    return parts | {"title": expect_text(title, "The name") if isinstance(title, str) else ""}


def _features(data: Any) -> _Features:
    if isinstance(data, dict):
        data = data.get("features") if data.get("type") == "FeatureCollection" else [data]
    features = _Features()
    for index, item in enumerate(expect_list(data, '"features"')):
        place = f"Feature {index + 1}"
        feature = {"geometry": item} if expect_object(item, place).get("type") in _GEOMETRIES else item
        properties = expect_object(feature.get("properties") or {}, f"In {place.lower()}, properties")
        for key in properties:
            expect_text(key, f"In {place.lower()}, a property's name")
        features.properties.append(properties | {"id": feature["id"]} if "id" in feature else properties)
        _add_geometry(feature.get("geometry"), index, features)
    return features


def _add_geometry(outermost: Any, feature: int, features: _Features) -> None:
    place = f"In feature {feature + 1},"
    geometries = [outermost]
    # The list grows while it is walked, as collections are unpacked.
    for geometry in geometries:
        kind = None if geometry is None else expect_object(geometry, f"{place} the geometry").get("type")
        if geometry is None or kind in _AREAS:
            features.others += 1
        elif kind == "GeometryCollection":
            geometries += expect_list(geometry.get("geometries"), f"{place} geometries")
        elif kind not in _GEOMETRIES:
            raise InputError(f"{place} the geometry's type is {quote(kind)}. Use Point or LineString.")
        else:
            coordinates = expect_list(geometry.get("coordinates"), f"{place} coordinates")
            for part in coordinates if str(kind).startswith("Multi") else [coordinates]:
                if part == []:
                    features.others += 1
                elif kind in ("Point", "MultiPoint"):
                    features.points.append((expect_point(part, place), feature))
                else:
                    points = [expect_point(point, place) for point in expect_list(part, f"{place} a line")]
                    features.streets.append(Street.through(points, feature))


def _parts_of_points(features: _Features, reading: Reading) -> Parts:
    check_size("vertices", len(features.points))
    points = np.array([point for point, _ in features.points])
    numbers = [str(number) for number in range(1, len(points) + 1)]
    names = distinct_names(_point_labels(features, reading), numbers, reading)
    if features.streets:
        reading.note(f"The file's {count(len(features.streets), 'line is', 'lines are')} left out.")
    if not reading.takes.trips:
        reading.note("The file lists points, so every pair of them is an edge.")
    parts = parts_of_points(names, points, can_be_degrees(points), reading)
    if reading.takes.trips:
        parts |= property_weights([features.properties[feature] for _, feature in features.points], reading)
    return parts


def _network_of_lines(features: _Features, reading: Reading) -> Network:
    """Build the street network. A point that lies on a line is a vertex, and names it."""
    on_streets = {point for street in features.streets for point in street.points}
    if astray := sum(point not in on_streets for point, _ in features.points):
        summary = f"{count(astray, 'point is', 'points are')} not among the points of any line"
        if "kind" not in reading.overrides:
            reading.guesses["kind"] = "unclear"
            raise Question(
                f"The GeoJSON has both lines and points, and {summary}. Which make the network?",
                [
                    Answer("The lines, without those points", {"kind": "geojson"}),
                    Answer("The points, with every pair joined", {"kind": "geojson-points"}),
                ],
            )
        reading.note(f"{summary}, and left out.")
    labels = _point_labels(features, reading) if features.points else []
    stops = {point: label for (point, _), label in zip(features.points, labels, strict=True)}
    return street_network(features.streets, stops, features.properties, reading)


def _point_labels(features: _Features, reading: Reading) -> list[str]:
    """Return each point's label, or "" if it has none."""
    properties = [features.properties[feature] for _, feature in features.points]
    keys = keys_of(properties)
    key = reading.choose("label_column", _naming_property(properties, keys))
    if key not in (*keys, "none"):
        raise InputError(
            f"The points have no property {quote(key)}. Use {listing([*keys, 'none'], 12, 'or')}."
        )
    values = (point.get(key) for point in properties)
    return ["" if value is None else expect_text(str(value), "A point's name").strip() for value in values]


def _naming_property(properties: list[Attributes], keys: list[str]) -> str:
    """Return a property that is called a name, else one whose texts all differ, else an id."""
    if (position := headings.find(keys, (*headings.NAME, "title"))) is not None:
        return keys[position]
    for key in (key for key in keys[:50] if key != "id"):
        if len({point[key] for point in properties if isinstance(point.get(key), str)}) == len(properties):
            return key
    return "id" if "id" in keys else "none"

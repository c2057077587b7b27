"""Reads TSPLIB's symmetric instances with the distances that its manual defines."""

import re
from collections.abc import Callable

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.geometry import can_be_degrees
from boundwalk.solvers.instances.limits import check_size
from boundwalk.solvers.readwrite.all_pairs import check_pairs, network_of_pairs
from boundwalk.solvers.readwrite.benchmarks import tokens
from boundwalk.solvers.readwrite.benchmarks.tokens import Line
from boundwalk.solvers.readwrite.build_instance import numbered_names
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.matrix.distances import matrix_edges
from boundwalk.solvers.readwrite.trips import square_trips, wants_table
from boundwalk.solvers.wording import listing, quote


def _round_half_up(values: np.ndarray) -> np.ndarray:
    return np.floor(values + 0.5)


def _degrees(points: np.ndarray) -> np.ndarray:
    """Convert GEO coordinates, which are written as DDD.MM (degrees and minutes), to degrees."""
    return np.trunc(points) + (points - np.trunc(points)) * 5 / 3


def _geo_distance(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Return TSPLIB's GEO distance in km. The short value of π and the radius are those of its manual."""
    (y1, x1), (y2, x2) = (3.141592 * _degrees(points).T / 180 for points in (first, second))
    across = np.cos(x1 - x2)
    cosine = ((1 + across) * np.cos(y1 - y2) - (1 - across) * np.cos(y1 + y2)) / 2
    return np.floor(6378.388 * np.arccos(cosine.clip(-1, 1)) + 1)


_METRICS: dict[str, Callable[[np.ndarray, np.ndarray], np.ndarray]] = {
    "EUC": lambda a, b: _round_half_up(np.linalg.norm(a - b, axis=1)),
    "CEIL": lambda a, b: np.ceil(np.linalg.norm(a - b, axis=1)),
    "MAN": lambda a, b: _round_half_up(np.abs(a - b).sum(axis=1)),
    "MAX": lambda a, b: _round_half_up(np.abs(a - b)).max(axis=1),
    "ATT": lambda a, b: np.ceil(np.sqrt(((a - b) ** 2).sum(axis=1) / 10)),
    "GEO": _geo_distance,
}


def read_tsplib(text: str, reading: Reading) -> Parts:
    keys, sections = _split(text)
    if not re.fullmatch(r"\d{1,18}", keys.get("DIMENSION", "")):
        raise InputError("The TSPLIB file has no count of nodes. Add a line such as “DIMENSION: 14”.")
    names = numbered_names("", int(keys["DIMENSION"]), "vertices")
    if reading.takes.only_network:
        check_pairs(len(names) * (len(names) - 1) // 2, reading)
    check_size("table cells", len(names) ** 2)
    metric = keys.get("EDGE_WEIGHT_TYPE", "").upper()
    source = next((name for name in ("NODE_COORD", "DISPLAY_DATA") if name in sections), None)
    points = _points(sections[source], len(names), metric) if source else np.full((len(names), 2), np.nan)
    if metric == "EXPLICIT":
        matrix = _matrix(
            sections.get("EDGE_WEIGHT", []), len(names), keys.get("EDGE_WEIGHT_FORMAT", "").upper()
        )
    elif (measure := _METRICS.get(metric.partition("_")[0])) and source:
        matrix = np.array([measure(point[None], points) for point in points]).reshape(len(names), len(names))
        np.fill_diagonal(matrix, 0)
        reading.note(f"Every pair is an edge, with TSPLIB's rounded {metric} distance.")
    else:
        raise InputError(
            f"The EDGE_WEIGHT_TYPE is {quote(metric)}. Use EXPLICIT, or else EUC_2D, CEIL_2D, MAN_2D, "
            "MAX_2D, ATT or GEO with a NODE_COORD_SECTION."
        )
    if unused := [name for name in sections if name not in (source, "EDGE_WEIGHT")]:
        reading.note(f"These sections are left out: {listing(unused)}.")
    texts: Parts = {"title": keys.get("NAME", ""), "description": keys.get("COMMENT", "")}
    points = _degrees(points)[:, ::-1] if metric == "GEO" else points[:, :2]
    if wants_table(reading):
        return texts | square_trips(
            names, matrix, points, metric == "GEO" and can_be_degrees(points), reading
        )
    ends, weights = matrix_edges(matrix, names, reading)
    return texts | {"network": network_of_pairs(names, ends, weights, points, metric == "GEO")}


def _split(text: str) -> tuple[dict[str, str], dict[str, list[Line]]]:
    """Return the "KEY: value" settings, and the lines of each section."""
    keys: dict[str, str] = {}
    sections: dict[str, list[Line]] = {}
    current: list[Line] | None = None
    for line_number, words in tokens.lines(text):
        key, colon, value = " ".join(words).partition(":")
        key = key.strip().upper()
        if key == "EOF":
            break
        if key.endswith("_SECTION"):
            current = sections[key.removesuffix("_SECTION")] = []
        elif colon:
            keys[key] = value.strip()
        elif current is None:
            raise InputError(f"Line {line_number} is {quote(' '.join(words))}. Write it as “KEY: value”.")
        else:
            current.append((line_number, words))
    return keys, sections


def _points(lines: list[Line], size: int, metric: str) -> np.ndarray:
    axes = "xyz" if metric.endswith("3D") else "xy"
    points = np.full((size, len(axes)), np.nan)
    for line_number, words in lines:
        node, *values = tokens.fields((line_number, words), 1 + len(axes), " ".join(["node", *axes]))
        points[tokens.index(node, size, line_number)] = [
            tokens.real_number(value, line_number, signed=True) for value in values
        ]
    tokens.check_count("nodes", size, len(lines))
    tokens.check_count("nodes", size, int(np.isfinite(points[:, 0]).sum()))
    return points


def _matrix(lines: list[Line], size: int, layout: str) -> np.ndarray:
    triangle = re.fullmatch(r"(UPPER|LOWER)(_DIAG)?_(ROW|COL)", layout)
    if triangle:
        filled = np.tri(size, k=0 if triangle[2] else -1, dtype=bool)
        # An upper triangle listed by columns has the same order as a lower one listed by rows, and vice
        # versa.
        filled = filled.T if (triangle[1] == "UPPER") == (triangle[3] == "ROW") else filled
    elif layout == "FULL_MATRIX":
        filled = np.ones((size, size), dtype=bool)
    else:
        raise InputError(
            f"The EDGE_WEIGHT_FORMAT is {quote(layout)}. Use FULL_MATRIX, UPPER_ROW or the like."
        )
    values = [tokens.real_number(word, line_number) for line_number, words in lines for word in words]
    tokens.check_count("distances", int(filled.sum()), len(values))
    matrix = np.full((size, size), np.nan)
    matrix[filled] = values
    return matrix

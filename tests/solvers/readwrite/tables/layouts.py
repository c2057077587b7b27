"""Random networks, written as the tables that people and programs make of them."""

import math
import unicodedata
from dataclasses import dataclass, field
from itertools import combinations

from tests.solvers.readwrite.helpers import saved

NAMES = [
    ["Oslo", "New York", "Köln", "Тверь", "東京", "São Paulo", "St Ives", "Cork", "Åre"],
    list("ABCDEFGHI"),
    list("OUVDXYSTW"),
    [f"Site {number}" for number in range(1, 10)],
    [f"n{number}" for number in range(9)],
    list(range(9)),
    list(range(1, 10)),
    [1017, 1042, 2210, 2384, 3001, 4650, 5002, 7311, 8120],
]
END_HEADINGS = [
    ("from", "to"),
    ("Source", "Target"),
    ("O", "D"),
    ("origin_id", "destination_id"),
    ("OriginID", "DestinationID"),
    ("IN_FID", "NEAR_FID"),
    ("InputID", "TargetID"),
    ("From Node", "To Node"),
    ("start_station", "end_station"),
    ("Von", "Nach"),
]
UNKNOWN_END_HEADINGS = [("mistä", "mihin"), ("Place A", "Place B"), ("p", "q")]
WEIGHT_HEADINGS = [
    "weight",
    "Distance (km)",
    "total_cost",
    "Total_Length",
    "NEAR_DIST",
    "cost",
    "Total_Minutes",
]
END_COORDINATES = [
    ("origin_lat", "origin_lng", "destination_lat", "destination_lng"),
    ("lat1", "lon1", "lat2", "lon2"),
    ("FromLatitude", "FromLongitude", "ToLatitude", "ToLongitude"),
]
DEGREE_HEADINGS = [
    ("lat", "lon"),
    ("Latitud", "Longitud"),
    ("Breite", "Länge"),
    ("stop_lat", "stop_lon"),
    ("緯度", "経度"),
]
NO_ROUTE = ["NULL", "n/a", "-", "inf", "", 2147483647, 99999, 999999999, "1e+30", -1]
STYLES = ["comma", "comma", "ragged", "semicolon", "tab", "left", "right"]


@dataclass
class Written:
    """A table, with the edges that it stands for. `weights` goes by pairs of indices into `names`."""

    rows: list
    names: list
    weights: dict
    styles: list = field(default_factory=lambda: STYLES)

    @property
    def edges(self):
        names = [str(name) for name in self.names]
        return sorted((*sorted([names[u], names[v]]), weight) for (u, v), weight in self.weights.items())


def random_network(rng):
    """Returns the names and the weights of a connected network."""
    size = rng.randint(4, 9)
    order, density = rng.sample(range(size), size), rng.choice([0.1, 0.4, 0.7, 1])
    pairs = {tuple(sorted((order[at], rng.choice(order[:at])))) for at in range(1, size)}
    pairs |= {pair for pair in combinations(range(size), 2) if rng.random() < density}
    weight = rng.choice(
        [lambda: rng.randint(1, 20), lambda: rng.randint(20, 900), lambda: rng.randint(5, 999) / 4]
    )
    return rng.choice(NAMES)[:size], {pair: weight() for pair in sorted(pairs)}


def way_back(rng, weight, noisy):
    return weight * (1 + 1e-12) if noisy and rng.random() < 0.5 else weight


def degrees(rng):
    return round(rng.uniform(-60, 60), 4) + 0.00001, round(rng.uniform(-170, 170), 4) + 0.00001


def matrix(rng):
    names, weights = random_network(rng)
    size, shape = len(names), rng.choice(["full", "full", "upper", "lower"])
    labels = rng.choice(["both", "both", "rows", "columns", "none"])
    gap, diagonal, noisy = rng.choice([*NO_ROUTE, 0]), rng.choice([0, 0, "", "-"]), rng.random() < 0.2
    if gap == diagonal == "" and labels != "both":
        diagonal = 0  # Otherwise a vertex without a label could vanish in blanks.
    if labels in ("rows", "columns") and names[0] == 1017:
        labels = "both"
    order = (
        rng.sample(range(size), size)
        if labels == "both" and shape == "full" and rng.random() < 0.3
        else range(size)
    )

    def cell(u, v):
        if u == v:
            return diagonal
        if (shape == "upper" and u > v) or (shape == "lower" and u < v):
            return ""
        weight = weights.get((min(u, v), max(u, v)))
        return gap if weight is None else way_back(rng, weight, noisy and u > v)

    rows = [[cell(u, v) for v in order] for u in range(size)]
    header = [names[v] for v in order]
    if labels == "both":
        extras = rng.choice([[], [], ["Region"], ["lat", "lon"]])
        for row in rows:
            extra = degrees(rng) if len(extras) == 2 else [rng.choice(["North", "South"]) for _ in extras]
            row[:0] = extra
        header = [rng.choice(["", "ID", "from/to"]), *extras, *header]
    if labels in ("both", "rows"):
        rows = [[name, *row] for name, row in zip(names, rows, strict=True)]
    if labels in ("both", "columns"):
        rows = [header, *rows]
    return Written(rows, range(1, size + 1) if labels == "none" else names, weights)


def listed_routes(rng, size, weights):
    """Returns (origin, destination, weight) for each edge once, for each both ways, or for every pair."""
    listing, noisy = rng.choice(["once", "turned", "both ways", "every pair"]), rng.random() < 0.2
    routes = [(u, v, weight) for (u, v), weight in weights.items()]
    if listing == "turned":
        routes = [(v, u, weight) if rng.random() < 0.5 else (u, v, weight) for u, v, weight in routes]
    elif listing != "once":
        routes += [(v, u, way_back(rng, weight, noisy)) for u, v, weight in routes]
    if listing == "every pair":
        gap, given, loops = rng.choice(NO_ROUTE), {route[:2] for route in routes}, rng.random() < 0.5
        pairs = [
            (u, v) for u in range(size) for v in range(size) if (u, v) not in given and (loops or u != v)
        ]
        routes += [(u, v, 0 if u == v else gap) for u, v in pairs]
    return (
        rng.sample(routes, len(routes)) if rng.random() < 0.3 else sorted(routes, key=lambda route: route[:2])
    )


def headed_list(rng):
    """Known headings, in any order and among other columns."""
    names, weights = random_network(rng)
    routes = listed_routes(rng, len(names), weights)
    origin, destination = rng.choice(END_HEADINGS)
    decomposed = rng.random() < 0.2
    columns = [
        [origin, *(names[u] for u, _, _ in routes)],
        [destination, *(names[v] for _, v, _ in routes)],
        [rng.choice(WEIGHT_HEADINGS), *(weight for _, _, weight in routes)],
    ]
    if decomposed and isinstance(names[0], str):
        columns[1][1:] = [unicodedata.normalize("NFD", name) for name in columns[1][1:]]
    extras = [
        [rng.choice(["OBJECTID", "fid", "id"]), *range(1, len(routes) + 1)],
        ["Name", *(f"{names[u]} - {names[v]}" for u, v, _ in routes)],
        ["DestinationRank", *(rng.randint(1, 5) for _ in routes)],
        [rng.choice(["lanes", "2024"]), *(rng.randint(1, 4) for _ in routes)],
        ["surface", *(rng.choice(["paved", "gravel"]) for _ in routes)],
    ]
    columns += [extra for extra in extras if rng.random() < 0.3]
    if rng.random() < 0.3:
        places = [degrees(rng) for _ in names]
        for at, heading in enumerate(rng.choice(END_COORDINATES)):
            columns.append([heading, *(places[route[at // 2]][at % 2] for route in routes)])
    if rng.random() < 0.6:
        rng.shuffle(columns)
    return Written([list(row) for row in zip(*columns, strict=True)], names, weights)


def bare_list(rng):
    """No header, or one that says nothing."""
    names, weights = random_network(rng)
    rows = [[names[u], names[v], weight] for u, v, weight in listed_routes(rng, len(names), weights)]
    header = [*rng.choice(UNKNOWN_END_HEADINGS), "KT"]
    shape = rng.choice(["plain", "plain", "numbered", "unweighted", "weight between", "remark"])
    if shape == "numbered":
        rows, header = [[at, *row] for at, row in enumerate(rows, start=1)], ["rivi", *header]
    elif shape == "unweighted":
        weights, header = dict.fromkeys(weights, 1), header[:2]
        rows = [[names[u], names[v]] for u, v in weights]
    elif shape == "weight between" and isinstance(names[0], str):
        rows, header = [[u, weight, v] for u, v, weight in rows], [header[0], "KT", header[1]]
    elif shape == "remark":
        rows, header = [[*row, rng.choice(["paved", "gravel"])] for row in rows], [*header, "pinta"]
    # Above vertices 0 and 1, the header 0,1,2 is exactly what an edge looks like.
    is_frame = rng.random() < 0.2 and names[0] not in (0, 1) and shape != "numbered"
    top = [list(range(len(header)))] if is_frame else rng.choice([[], [header]])
    return Written(top + rows, names, weights)


def adjacency_list(rng):
    names, weights = random_network(rng)
    mutual, shape = rng.random() < 0.6, rng.choice(["cells", "cells", "one cell", "colon", "weighted"])
    is_edge_list = not mutual and len({u for u, _ in weights}) == len(weights)
    if shape == "weighted" and (is_edge_list or not isinstance(names[0], str)):
        shape = "cells"
    weights = weights if shape == "weighted" else dict.fromkeys(weights, 1)
    rows = []
    for u, name in enumerate(names):
        near = [(names[sum(pair) - u], weight) for pair, weight in weights.items() if u in pair[: 1 + mutual]]
        texts = [str(other) for other, _ in near]
        rows.append(
            {
                "cells": [name, *texts],
                "one cell": [name, ", ".join(texts)],
                "colon": [f"{name}:", *texts],
                "weighted": [name, *(cell for link in near for cell in link)],
            }[shape]
        )
    width = max(map(len, rows))
    if shape == "one cell" or (shape == "cells" and rng.random() < 0.2):
        rows.insert(0, ["vertex", "neighbours"])
    rows = [row + [""] * (width - len(row)) for row in rows]
    return Written(
        rows, names, weights, ["tab"] if shape == "one cell" else ["comma", "ragged", "semicolon", "tab"]
    )


def great_circle(first, second):
    """Returns the distance in km, from the chord between the two points."""
    radians = [tuple(map(math.radians, point)) for point in (first, second)]
    ends = [
        (math.cos(lat) * math.cos(lon), math.cos(lat) * math.sin(lon), math.sin(lat)) for lat, lon in radians
    ]
    return round(2 * 6371 * math.asin(math.dist(*ends) / 2), 3)


def points(rng):
    names = rng.choice(NAMES)[: rng.randint(4, 9)]
    geographic, headed = rng.random() < 0.6, rng.random() < 0.6
    places = [degrees(rng) if geographic else (rng.randint(10, 500), rng.randint(10, 500)) for _ in names]
    if not (headed or geographic) and names[0] == 1017:
        headed = True  # Three columns of unrelated whole numbers are an edge list.
    axes = rng.choice(
        DEGREE_HEADINGS if geographic else [("x", "y"), ("Easting", "Northing"), ("POINT_X", "POINT_Y")]
    )
    columns = [[heading, *(place[at] for place in places)] for at, heading in enumerate(axes)]
    rng.shuffle(columns)
    columns.insert(0, [rng.choice(["id", "Name", "Ort"]), *names])
    if headed:
        if rng.random() < 0.4:
            columns.append([rng.choice(["demand", "weight"]), *rng.sample(range(100, 900), len(names))])
        rng.shuffle(columns)
    rows = [list(row) for row in zip(*columns, strict=True)]
    measure = great_circle if geographic else math.dist
    weights = {(u, v): measure(places[u], places[v]) for u, v in combinations(range(len(names)), 2)}
    return Written(rows if headed else rng.choice([[], [["paikka", "P", "I"]]]) + rows[1:], names, weights)


LAYOUTS = [matrix, headed_list, bare_list, adjacency_list, points]


def as_file(written, rng):
    """Returns the table's text in a random style, perhaps with a title, a comment or a footer."""
    style = rng.choice(written.styles)
    text = saved(written.rows, style)
    above = rng.choice(["", "", "", "Road distances of the northern depots\n\n", "# exported on Monday\n"])
    below = rng.choice(["", "\n", "\n", "\n\nSource: the county's road atlas\n"])
    return above + text + below

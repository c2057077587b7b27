"""Writes a known network in the formats of other programs, with NetworkX or SciPy where they can."""

import io
import json

import networkx as nx
import numpy as np
import scipy.io


def random_network(rng):
    """Returns a graph whose vertices are named "1", "2", …, as Matrix Market numbers them."""
    size = rng.randint(4, 8)
    graph = nx.gnm_random_graph(size, rng.randint(3, 2 * size), seed=rng.randrange(1000))
    graph = nx.relabel_nodes(graph, lambda vertex: str(vertex + 1))
    for *_, attributes in graph.edges(data=True):
        attributes["weight"] = rng.choice([1.0, 2.5, 1.125, 1e-5, 1234567.0, rng.random()])
    return graph


def matrix_market(matrix, **options):
    file = io.BytesIO()
    scipy.io.mmwrite(file, matrix, **options)
    return file.getvalue().decode()


def dot(graph):
    kind, link = ("digraph", "->") if graph.is_directed() else ("graph", "--")
    nodes = (f'"{vertex}";' for vertex in graph)
    links = (f'"{u}" {link} "{v}" [weight="{weight}"];' for u, v, weight in graph.edges(data="weight"))
    return "\n".join([f"strict {kind} {{", *nodes, *links, "}"])


def feature(kind, coordinates, **properties):
    geometry = {"type": kind, "coordinates": coordinates}
    return {"type": "Feature", "properties": properties, "geometry": geometry}


def collection(*features):
    return json.dumps({"type": "FeatureCollection", "features": features})


def places(graph):
    return {vertex: [index, index**2 / 10] for index, vertex in enumerate(graph)}


def geojson_points(graph):
    return collection(*(feature("Point", place, name=vertex) for vertex, place in places(graph).items()))


def geojson_lines(graph):
    at = places(graph)
    lines = (
        feature("LineString", [at[u], at[v]], **attributes) for u, v, attributes in graph.edges(data=True)
    )
    return collection(*lines, *(feature("Point", at[v], name=v) for v in graph if graph.degree(v)))


def osrm(graph):
    table = nx.to_numpy_array(graph, nonedge=np.nan)
    np.fill_diagonal(table, 0)
    waypoints = [{"name": vertex, "location": place} for vertex, place in places(graph).items()]
    durations = np.where(np.isnan(table), None, table).tolist()
    return json.dumps({"code": "Ok", "durations": durations, "sources": waypoints, "destinations": waypoints})


WRITERS = {
    "gexf": lambda graph: "\n".join(nx.generate_gexf(graph)),
    "graphml": lambda graph: "\n".join(nx.generate_graphml(graph)),
    "gml": lambda graph: "\n".join(nx.generate_gml(graph)),
    "pajek": lambda graph: "\n".join(nx.generate_pajek(graph)),
    "dot": dot,
    "osrm": osrm,
    "geojson": geojson_lines,
    "sparse": lambda graph: matrix_market(nx.to_scipy_sparse_array(graph)),
    "sparse general": lambda graph: matrix_market(nx.to_scipy_sparse_array(graph), symmetry="general"),
    "dense": lambda graph: matrix_market(nx.to_numpy_array(graph)),
    "dense general": lambda graph: matrix_market(nx.to_numpy_array(graph), symmetry="general"),
}

"""Offers to keep only the largest part of a network that has a few cut-off vertices."""

from dataclasses import replace
from itertools import compress
from typing import Any

import numpy as np

from boundwalk.solvers.instances.network import Network
from boundwalk.solvers.instances.table_network import TableNetwork
from boundwalk.solvers.readwrite.overrides import how_to_set
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.questions import Answer
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.registry import files_of
from boundwalk.solvers.wording import count, listing


def choose_part(parts: Parts, reading: Reading) -> None:
    """Cut `parts` down to the network's largest part if the user asks for that, and otherwise offer it."""
    network = parts.get("network")
    if network is None or isinstance(network, TableNetwork):
        return
    kept = _largest_part(network)
    if kept.all():
        return
    amount, names = int((~kept).sum()), listing(compress(network.vertices, ~kept))
    if reading.choose("part", "all") == "largest":
        reading.note(
            f"Only the largest part is kept, without {count(amount, 'vertex', 'vertices')}: {names}."
        )
        _keep_vertices(parts, kept, reading)
    elif 2 * amount < len(kept):
        reading.note(
            f"{count(amount, 'vertex is', 'vertices are')} cut off from the rest of the network: {names}. "
            f"To keep only its largest part, {how_to_set('part', 'largest')}."
        )
        reading.offers.append(Answer("Keep the largest part", {"part": "largest"}))


def _largest_part(network: Network) -> np.ndarray:
    """Return a mask of the vertices in the largest connected component, the first if several tie."""
    # SciPy could do this, but it takes longer to load than most files take to read.
    component, ends = np.arange(len(network.vertices)), network.ends
    while len(ends):
        np.minimum.at(component, np.maximum(*ends.T), np.minimum(*ends.T))
        while (component != component[component]).any():
            component = component[component]
        ends = component[ends]
        ends = ends[ends[:, 0] != ends[:, 1]]
    return component == np.bincount(component).argmax()


def _keep_vertices(parts: Any, kept: np.ndarray, reading: Reading) -> None:
    files = files_of(reading.problem)
    files.keep_vertices(parts, kept, reading)
    for name in files.rows_by_vertex:
        if name in parts:
            parts[name] = parts[name][kept]
    network = parts["network"]
    edges = kept[network.ends[:, 0]]
    parts["network"] = replace(
        network,
        vertices=tuple(compress(network.vertices, kept)),
        ends=(np.cumsum(kept) - 1)[network.ends[edges]],
        weights=network.weights[edges],
        positions=network.positions[kept],
    )

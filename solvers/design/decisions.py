"""Edges that the user, or a branch of a search, has forced into the network or kept out of it."""

from collections.abc import Iterable
from functools import partial
from numbers import Integral

import numpy as np

from boundwalk.solvers.algorithms import decisions
from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.network import Network
from boundwalk.solvers.wording import listing, number

DECISION_OPTIONS = decisions.decision_options(
    "edges",
    "Edges that the network must use, by their ends, as in A-B, or by index from 0.",
    "Edges that the network must not use, by their ends, as in A-B, or by index from 0.",
)


class Decisions(decisions.Decisions[int]):
    """The indexes of the forced and of the forbidden edges, each in rising order."""

    @classmethod
    def parse(cls, network: Network, force: Iterable[object], forbid: Iterable[object]) -> "Decisions":
        """Read the two options, whose items are edge indexes, pairs of names, or text such as `A-B`."""
        parsed = cls.from_options(force, forbid, partial(_read_edge, network)).in_order()
        if both := set(parsed.forced).intersection(parsed.forbidden):
            raise InputError(
                f"Edge {min(both)} ({network.edge_name(min(both))}) is both forced and forbidden. "
                "Drop one of the two decisions."
            )
        return parsed

    def forcing(self, *edges: int) -> "Decisions":
        return Decisions(tuple(sorted((*self.forced, *edges))), self.forbidden)

    def forbidding(self, *edges: int) -> "Decisions":
        return Decisions(self.forced, tuple(sorted((*self.forbidden, *edges))))

    def allowed(self, network: Network) -> list[int]:
        """Return every edge that is not forbidden."""
        forbidden = set(self.forbidden)
        return [edge for edge in range(len(network.weights)) if edge not in forbidden]


def _read_edge(network: Network, item: object, option: str) -> int:
    size = len(network.weights)
    word = str(item).strip() if isinstance(item, str | Integral) else ""
    if word.isdecimal() and len(word) < 19 and int(word) < size:
        return int(word)
    edges = sorted({edge for ends in _readings(item) for edge in _edges_between(network, *ends)})
    if len(edges) == 1:
        return edges[0]
    if edges:
        choices = (f"{edge} ({network.edge_name(edge)}, {number(network.weights[edge])})" for edge in edges)
        raise InputError(
            f"The option {option} lists {item!r}, which fits {len(edges):,} edges. "
            f"Give an index instead: {listing(choices, last='or')}."
        )
    remedy = "The network has no edges."
    if size:
        example = "-".join(network.vertices[end] for end in network.ends[0])
        remedy = f"Name an edge's ends, like {example!r}, or use edge indexes from 0 to {size - 1}."
    raise InputError(f"The option {option} lists {item!r}, which is not an edge. {remedy}")


def _readings(item: object) -> list[tuple[str, str]]:
    """Return the pairs of names that an item may mean. A name may hold a dash, so try a split at each."""
    if isinstance(item, str):
        return [(item[:at].strip(), item[at + 1 :].strip()) for at, sign in enumerate(item) if sign in "-–"]
    return [(str(item[0]), str(item[1]))] if isinstance(item, list | tuple) and len(item) == 2 else []


def _edges_between(network: Network, first: str, second: str) -> list[int]:
    u, v = network.index.get(first, -1), network.index.get(second, -1)
    tails, heads = network.ends.T
    return np.flatnonzero(((tails == u) & (heads == v)) | ((tails == v) & (heads == u))).tolist()

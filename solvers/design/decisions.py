"""Edges that the user, or a branch of a search, has forced into the network or kept out of it."""

from collections.abc import Iterable
from functools import partial
from numbers import Integral

from .. import decisions
from ..errors import InputError
from ..network import Network

DECISION_OPTIONS = decisions.decision_options(
    "edges",
    "Edges that the network must use, by index from 0.",
    "Edges that the network must not use, by index from 0.",
)


class Decisions(decisions.Decisions[int]):
    """The indexes of the forced and of the forbidden edges, each in rising order."""

    @classmethod
    def parse(cls, network: Network, force: Iterable[object], forbid: Iterable[object]) -> "Decisions":
        """Read the two options, whose items are edge indexes, as numbers or as text."""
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
    if not (word.isdecimal() and len(word) < 19 and int(word) < size):
        remedy = f"Use edge indexes from 0 to {size - 1}." if size else "The network has no edges."
        raise InputError(f"The option {option} lists {item!r}, which is not an edge. {remedy}")
    return int(word)

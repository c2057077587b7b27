"""Edges that the user, or a branch of a search, has forced into the network or kept out of it."""

from collections.abc import Iterable
from dataclasses import dataclass
from numbers import Integral
from typing import Any

from ..errors import InputError
from ..method import Option
from ..network import Network

FORCE = Option("force", "Forced edges", (), "Edges that the network must use, by index from 0.")
FORBID = Option("forbid", "Forbidden edges", (), "Edges that the network must not use, by index from 0.")
DECISION_OPTIONS = (FORCE, FORBID)


@dataclass(frozen=True)
class Decisions:
    forced: tuple[int, ...] = ()
    forbidden: tuple[int, ...] = ()

    @classmethod
    def parse(cls, network: Network, force: Iterable[Any], forbid: Iterable[Any]) -> "Decisions":
        """Read the two options, whose items are edge indexes, as numbers or as text."""
        forced, forbidden = _edges(network, force, FORCE), _edges(network, forbid, FORBID)
        if both := forced & forbidden:
            raise InputError(
                f"Edge {min(both)} ({network.edge_name(min(both))}) is both forced and forbidden. "
                "Drop one of the two decisions."
            )
        return cls(tuple(sorted(forced)), tuple(sorted(forbidden)))

    def forcing(self, *edges: int) -> "Decisions":
        return Decisions(tuple(sorted((*self.forced, *edges))), self.forbidden)

    def forbidding(self, *edges: int) -> "Decisions":
        return Decisions(self.forced, tuple(sorted((*self.forbidden, *edges))))

    def allowed(self, network: Network) -> list[int]:
        """Return every edge that is not forbidden."""
        forbidden = set(self.forbidden)
        return [edge for edge in range(len(network.weights)) if edge not in forbidden]

    def certificate(self) -> dict[str, Any]:
        """Return the entries that tell the checker under which decisions an answer holds."""
        entries = {"forced": self.forced, "forbidden": self.forbidden}
        return {key: list(edges) for key, edges in entries.items() if edges}


def _edges(network: Network, items: Iterable[Any], option: Option) -> set[int]:
    size = len(network.weights)
    edges = set()
    for item in items:
        word = str(item).strip() if isinstance(item, str | Integral) else ""
        if not (word.isdecimal() and len(word) < 19 and int(word) < size):
            remedy = f"Use edge indexes from 0 to {size - 1}." if size else "The network has no edges."
            raise InputError(f"The option {option.name} lists {item!r}, which is not an edge. {remedy}")
        edges.add(int(word))
    return edges

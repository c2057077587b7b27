"""An instance of survivable network design."""

from collections.abc import Mapping
from dataclasses import dataclass
from numbers import Real
from typing import Any

from boundwalk.solvers.arithmetic.precision import Precision
from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.limits import MOST
from boundwalk.solvers.instances.network import Network
from boundwalk.solvers.instances.network_instance import NetworkInstance
from boundwalk.solvers.instances.table_network import TableNetwork

RULES = ("max", "min")


@dataclass(frozen=True, eq=False)
class DesignInstance(NetworkInstance):
    """A network in which to buy the cheapest edges that give every two terminals their edge-disjoint paths.

    Attributes:
        network: The vertices, and the edges that can be bought. An edge's weight is its cost.
        requirements: The requirement r of each terminal, by its name. Other vertices need no path.
        rule: "max" or "min". Two terminals need as many paths as the larger, or the smaller, of their r.
        title: A name to show for the instance. Like the next two, it is given by keyword.
        description: A few sentences about it.
        notes: The guesses and defaults that were used in reading its file.

    Raises:
        InputError: If the rule is unknown, a terminal is not a vertex, or a requirement is not a whole
            number of paths.

    Example:
        >>> triangle = Network.from_edges("ABC", [("A", "B", 1), ("B", "C", 2), ("A", "C", 4)])
        >>> solve(DesignInstance(triangle, {"A": 1, "C": 1})).objective
        3
        >>> solve(DesignInstance(triangle, {"A": 2, "C": 2})).objective
        7
    """

    problem = "design"
    laid_out = ("network", "requirements")
    requirements: Mapping[str, int]
    rule: str = "max"

    def __post_init__(self) -> None:
        if isinstance(self.network, TableNetwork):
            raise InputError(
                f"The network is a table of {self.network.edge_count:,} edges, and design needs a list of at "
                f"most {MOST['edges']:,}. Use fewer places, or list only the edges that matter."
            )
        if self.rule not in RULES:
            raise InputError(f"The rule is {self.rule!r}. Make it 'max' or 'min'.")
        for name, value in self.requirements.items():
            if name not in self.network.index:
                raise InputError(
                    f"The requirements name {name!r}, which is not a vertex. Add it, or correct the name."
                )
            if not isinstance(value, Real) or not 0 <= float(value) <= MOST["edges"] or value % 1:
                raise InputError(
                    f"The requirement of {name!r} is {value!r}. Use a whole number of paths, such as 1 or 2."
                )
        self._set_validated(requirements={name: int(value) for name, value in self.requirements.items()})

    @classmethod
    def from_networkx(
        cls,
        graph: Any,
        requirements: Mapping[Any, int] | None = None,
        rule: str = "max",
        *,
        weight: str = "weight",
    ) -> "DesignInstance":
        """Build an instance from a NetworkX graph.

        Args:
            graph: An undirected graph or multigraph. Its nodes are named by `str`.
            requirements: The requirement r of each terminal, by its node. With None, every vertex is a
                terminal with r = 1.
            rule: "max" or "min", as in the class.
            weight: The name of the edge attribute that holds the cost. An edge without it costs 1.

        Returns:
            The instance.

        Raises:
            InputError: If the graph, a cost, a requirement or the rule is invalid.

        Example:
            >>> import networkx
            >>> graph = networkx.Graph()
            >>> graph.add_weighted_edges_from([(1, 2, 5), (2, 3, 1), (1, 3, 2)])
            >>> solve(DesignInstance.from_networkx(graph)).objective
            3
        """
        needs = dict.fromkeys(graph, 1) if requirements is None else requirements
        return cls(Network.from_networkx(graph, weight), {str(key): r for key, r in needs.items()}, rule)

    @property
    def size(self) -> int:
        return len(self.network.weights) + len(self.network.vertices)

    @property
    def precision(self) -> Precision:
        return self.network.precision

    def _content(self) -> dict[str, object]:
        return {**self.network.to_dict(), "requirements": dict(self.requirements)}

"""A feasible solution of the flow model's dual, which both of the paper's ascents build up."""

from collections import Counter, defaultdict
from typing import Any

import numpy as np

from .. import tolerance
from ..network import Network
from ..run import Run
from .connectivity import Subgraph
from .decisions import Decisions
from .demands import Demands, Pair

_MANTISSA_BITS = 53


class Costs:
    """The costs as whole multiples of one unit, so that "tight" and "tie" need no tolerance."""

    def __init__(self, weights: np.ndarray) -> None:
        self.whole: list[int]
        if grain := tolerance.grain(weights):
            self.whole = np.rint(weights / grain).astype(np.int64).tolist()
            self._times, self._over = grain.as_integer_ratio()
        else:
            fractions, exponents = np.frexp(weights)
            least = int(exponents.min(initial=0))
            mantissas = np.ldexp(fractions, _MANTISSA_BITS).astype(np.int64).tolist()
            self.whole = [m << (e - least) for m, e in zip(mantissas, exponents.tolist(), strict=True)]
            self._times, self._over = 1, 1 << (_MANTISSA_BITS - least)

    def real(self, amount: int) -> float:
        return amount * self._times / self._over

    def total(self, edges: list[int] | tuple[int, ...]) -> int:
        return sum(self.whole[edge] for edge in edges)


class Dual:
    """All amounts are in the unit of `costs`. Forced edges are paid for beforehand, so they start tight.

    `left` is each edge's reduced cost, and `tight` lists the edges in the order in which it reached 0.
    A pair's `potentials` are 0 at every vertex that they leave out.
    """

    def __init__(
        self, network: Network, demands: Demands, costs: Costs, decisions: Decisions, run: Run
    ) -> None:
        self.network, self.demands, self.costs, self.decisions = network, demands, costs, decisions
        allowed = decisions.allowed(network)
        self.graph = Subgraph(network, allowed, run)
        self.left = list(costs.whole)
        for edge in decisions.forced:
            self.left[edge] = 0
        self.tight = [edge for edge in allowed if not self.left[edge]]
        self.z: Counter[int] = Counter()
        self.potentials: defaultdict[Pair, defaultdict[int, int]] = defaultdict(lambda: defaultdict(int))
        self.value = costs.total(decisions.forced)

    @property
    def bound(self) -> float:
        return self.costs.real(self.value)

    def pay(self, edge: int, amount: int) -> None:
        """Take an amount off an edge's reduced cost. What it cannot cover goes to z, and off the value."""
        left = self.left[edge]
        if amount < left:
            self.left[edge] = left - amount
            return
        if left:
            self.left[edge] = 0
            self.tight.append(edge)
        if amount > left:
            self.z[edge] += amount - left
            self.value -= amount - left

    def state(self, edges: list[int]) -> list[list[float]]:
        """Return [edge, reduced cost, z] for each edge, for an event."""
        return [[edge, self.costs.real(self.left[edge]), self.costs.real(self.z[edge])] for edge in edges]

    def certificate(self) -> dict[str, Any]:
        names, real = self.network.vertices, self.costs.real
        potentials = [
            {
                "pair": [names[pair.terminal], names[pair.root]],
                "u": {names[vertex]: real(height) for vertex, height in sorted(heights.items()) if height},
            }
            for pair, heights in self.potentials.items()
        ]
        z = [[edge, real(amount)] for edge, amount in sorted(self.z.items())]
        return self.decisions.certificate() | {
            "dual": {"value": self.bound, "potentials": potentials, "z": z}
        }

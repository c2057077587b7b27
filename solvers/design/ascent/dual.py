"""A feasible solution of the flow model's dual, which both of the paper's ascents build up."""

from collections import Counter, defaultdict

import numpy as np

from boundwalk.solvers.arithmetic.precision import Precision
from boundwalk.solvers.design.connectivity import Subgraph
from boundwalk.solvers.design.decisions import Decisions
from boundwalk.solvers.design.demands import Demands, Pair
from boundwalk.solvers.design.result import DesignCertificate, DesignRun, PairPotentials
from boundwalk.solvers.instances.network import Network

_MANTISSA_BITS = 53


class Costs:
    """The costs as whole multiples of one unit, so that "tight" and "tie" need no tolerance."""

    def __init__(self, weights: np.ndarray) -> None:
        self.whole: list[int]
        grid = Precision.near(weights)
        if grid.step:
            self.whole = list(map(int, (np.rint(weights * grid.scale) / grid.step).tolist()))
            self._numerator, self._denominator = grid.step, 10**grid.decimals
        else:
            # Every float is a whole multiple of a power of two, so the least such power is a common unit.
            fractions, exponents = np.frexp(weights)
            least = int(exponents.min(initial=0))
            mantissas = np.ldexp(fractions, _MANTISSA_BITS).astype(np.int64).tolist()
            self.whole = [m << (e - least) for m, e in zip(mantissas, exponents.tolist(), strict=True)]
            self._numerator, self._denominator = 1, 1 << (_MANTISSA_BITS - least)

    def real(self, amount: int) -> float:
        """Convert a whole number of units back to the instance's own scale."""
        return amount * self._numerator / self._denominator

    def total(self, edges: list[int] | tuple[int, ...]) -> int:
        return sum(self.whole[edge] for edge in edges)


class Dual:
    """All amounts are in the unit of `costs`. Forced edges are paid for beforehand, so they start tight.

    `reduced` is each edge's reduced cost: the part of its cost that is not paid yet. `tight` lists the
    edges whose reduced cost is 0, in the order in which they got there.
    A pair's `potentials` are 0 at every vertex that they leave out.
    """

    def __init__(
        self, network: Network, demands: Demands, costs: Costs, decisions: Decisions, run: DesignRun
    ) -> None:
        self.network, self.demands, self.costs, self.decisions = network, demands, costs, decisions
        allowed = decisions.allowed(network)
        self.graph = Subgraph(network, allowed, run)
        self.reduced = list(costs.whole)
        for edge in decisions.forced:
            self.reduced[edge] = 0
        self.tight = [edge for edge in allowed if not self.reduced[edge]]
        self.z: Counter[int] = Counter()
        self.potentials: defaultdict[Pair, defaultdict[int, int]] = defaultdict(lambda: defaultdict(int))
        self.value = costs.total(decisions.forced)

    @property
    def bound(self) -> float:
        return self.costs.real(self.value)

    def pay(self, edge: int, amount: int) -> None:
        """Lower an edge's reduced cost. Any excess is added to its z, which lowers the dual's value."""
        reduced = self.reduced[edge]
        if amount < reduced:
            self.reduced[edge] = reduced - amount
            return
        if reduced:
            self.reduced[edge] = 0
            self.tight.append(edge)
        if amount > reduced:
            self.z[edge] += amount - reduced
            self.value -= amount - reduced

    def certificate(self) -> DesignCertificate:
        names, real = self.network.vertices, self.costs.real
        potentials: list[PairPotentials] = [
            {
                "pair": [names[pair.terminal], names[pair.root]],
                "u": {names[vertex]: real(height) for vertex, height in sorted(heights.items()) if height},
            }
            for pair, heights in self.potentials.items()
        ]
        z = [[edge, real(amount)] for edge, amount in sorted(self.z.items())]
        certificate: DesignCertificate = self.decisions.to_certificate()
        certificate["dual"] = {"value": self.bound, "potentials": potentials, "z": z}
        return certificate

"""The edges that a network cheaper than the incumbent may still use."""

import math
from collections.abc import Iterable
from functools import cached_property

import numpy as np

from boundwalk.solvers.arithmetic import tolerance
from boundwalk.solvers.arithmetic.precision import ROUNDED, WHOLE, Precision
from boundwalk.solvers.design.decisions import Decisions
from boundwalk.solvers.design.demands import Demands
from boundwalk.solvers.design.result import DesignRun
from boundwalk.solvers.instances.network import Network


class Candidates:
    """Edges by rising cost: candidate e is the network's edge `edges[e]`, with the arcs 2e and 2e + 1.

    Forced edges are paid for beforehand, and so cost nothing here. Where all costs are multiples of
    one step, `costs` count steps, which makes their sums exact. `precision` compares such sums.
    """

    def __init__(self, network: Network, demands: Demands, decisions: Decisions, run: DesignRun) -> None:
        self.network, self.demands, self.run = network, demands, run
        self.size = len(network.vertices)
        self.forced = decisions.forced
        self.prepaid = network.total(list(self.forced))
        weights = network.weights.copy()
        weights[list(self.forced)] = 0
        edges = np.delete(np.arange(len(weights)), list(decisions.forbidden))
        grid = Precision.near(weights[edges])
        self._counts_steps = grid.step > 0
        self.precision = WHOLE if self._counts_steps else ROUNDED
        self.unit = grid.from_units(grid.step or 1)
        self._costs = np.rint(weights * grid.scale) / grid.step if self._counts_steps else weights
        self._set_edges(edges[np.argsort(weights[edges], kind="stable")])
        run.check()

    def _set_edges(self, edges: np.ndarray) -> None:
        self.edges = edges
        self.costs = self._costs[edges]
        self.ends = self.network.ends[edges]
        self.tails, self.heads = self.ends.ravel(), self.ends[:, ::-1].ravel()
        vars(self).pop("entering", None)

    def __len__(self) -> int:
        return len(self.edges)

    def discard(self, unwanted: np.ndarray) -> list[int]:
        """Drop the candidates of a mask and renumber the rest. Return the network's edges that are lost.

        A forced edge is not among them: it stays in every network, whether or not it is a candidate.
        """
        dropped, forced = self.edges[unwanted].tolist(), set(self.forced)
        if dropped:
            self._set_edges(self.edges[~unwanted])
        self.run.check()
        return [edge for edge in dropped if edge not in forced]

    def cap_costs(self, most: float) -> None:
        """Cap the costs at `most`, in the user's units. Bounds stay valid if they are not rounded up."""
        self._costs = np.minimum(self._costs, most / self.unit)
        self._set_edges(self.edges)

    @cached_property
    def entering(self) -> list[list[int]]:
        """The arcs into each vertex."""
        arcs = np.argsort(self.heads, kind="stable")
        self.run.check()
        stops = np.bincount(self.heads, minlength=self.size).cumsum().tolist()
        return [arcs[start:stop].tolist() for start, stop in zip([0, *stops], stops, strict=False)]

    def mask(self, vertices: Iterable[int]) -> np.ndarray:
        marked = np.zeros(self.size, dtype=bool)
        marked[list(vertices)] = True
        return marked

    def terminals(self) -> list[int]:
        """Return the root, then the terminals that need a path to it."""
        return [self.demands.pairs[0].root, *(pair.terminal for pair in self.demands.pairs)]

    def perturbed_costs(self) -> np.ndarray:
        """Return the costs with small amounts added to break ties, in the same order.

        The amounts on any tree sum to less than one step, so a cheapest tree under these costs is also
        cheapest under the true ones. They grow faster than the costs do, so a path of several edges comes
        out cheaper than a single edge of the same true cost.
        """
        if not self._counts_steps or not self.costs.any():
            return self.costs
        return self.costs * (1 + np.linspace(0, 1, len(self)) / (self.costs[-1] * self.size))

    def value(self, cost: float) -> float:
        """Turn a total of `costs` into what the user would pay."""
        return self.prepaid + cost * self.unit

    def bound(self, cost: float) -> float:
        """Turn a lower bound on a total of `costs` into one on what the user pays, rounded up."""
        cost = max(cost, 0.0)
        if self._counts_steps:
            cost = float(np.ceil(cost))
        return self.network.precision.snap(self.value(cost))

    def cutoff(self) -> float:
        """Return the least bound on a total of `costs` that rules out beating the incumbent."""
        if self.run.incumbent is None:
            return math.inf
        tie = (self.run.precision.narrow(self.run.upper) - self.prepaid) / self.unit
        if not self._counts_steps:
            return tie
        # A better network saves a whole step, so any bound that is clearly above that rules it out.
        better = round((self.run.upper - self.prepaid) / self.unit) - 1
        return min(tie, max(better + tolerance.LP, math.nextafter(better, math.inf)))

    def offer(self, edges: Iterable[int]) -> bool:
        """Offer a feasible set of the network's edges, with the forced ones added, as a solution."""
        chosen = sorted({*edges, *self.forced})
        return self.run.offer(self.network.total(chosen), {"edges": chosen})

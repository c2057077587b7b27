"""The choice of the edge to branch on."""

from typing import NamedTuple

import numpy as np

from boundwalk.solvers.arithmetic import tolerance


class Branch(NamedTuple):
    """The decision that made a node: the candidate `edge` is fixed at `side`, which is 0 or 1.

    In the parent's LP optimum, the edge had x = `share` and the value was `before`.
    """

    edge: int
    side: int
    share: float
    before: float


def fractional(bought: np.ndarray) -> np.ndarray:
    return np.minimum(bought, 1 - bought) > tolerance.LP


class Pseudocosts:
    """Remembers by how much moving each edge to 0 and to 1 has raised the bound, per unit moved."""

    def __init__(self, costs: np.ndarray) -> None:
        self._costs = costs
        self._gains = np.zeros((2, len(costs)))
        self._tries = np.zeros((2, len(costs)))

    def learn(self, branch: Branch, after: float) -> None:
        if (moved := abs(branch.side - branch.share)) > tolerance.LP:
            self._gains[branch.side, branch.edge] += max(0.0, after - branch.before) / moved
            self._tries[branch.side, branch.edge] += 1

    def choose(self, bought: np.ndarray, free: np.ndarray) -> int:
        """Return the free edge with the largest product of expected gains in its two children.

        For an edge that has not been branched on, the expected gain is in proportion to its cost.
        """
        typical = self._costs @ bought / bought.sum() or 1.0
        mean = (self._gains.sum(axis=1) / typical + 0.1) / (self._tries.sum(axis=1) + 1)
        rates = (self._gains + np.outer(mean, self._costs)) / (self._tries + 1) / typical
        score = rates[0] * bought * rates[1] * (1 - bought)
        return int(np.argmax(np.where(free, np.where(fractional(bought), 1e-9 + score, 0), -1)))

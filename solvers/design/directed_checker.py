"""Verifies the dual solution of the directed ascent, sharing no logic with it.

Each terminal t gives every vertex a potential u, and is charged max(0, u_j − u_i) on the arc i→j. A path
from the root to t collects at least u_t − u_root. If no arc is charged more than its cost in all, then a
tree directed away from the root costs at least the sum of these.
"""

import math

import numpy as np
from scipy.sparse import csr_array

from .. import tolerance
from ..errors import CheckError
from ..verification import Checked
from ..wording import number
from .instance import DesignInstance
from .result import DesignResult

_CELLS_AT_ONCE = 2**22


def check_directed_dual(instance: DesignInstance, result: DesignResult) -> Checked:
    dual, levels = result.certificate["directed_dual"], instance.requirements
    root, potentials = dual["root"], dual["potentials"]
    rule = max if instance.rule == "max" else min
    for terminal in potentials:
        if terminal not in levels or root not in levels or rule(levels[terminal], levels[root]) < 1:
            raise CheckError(f"The dual solution charges {terminal}, which needs no path to {root}.")
    excess = _check_arcs(instance, list(potentials.values()))
    gains = [u.get(terminal, 0) - u.get(root, 0) for terminal, u in potentials.items()]
    worth = math.fsum(gains)
    for claim in (dual["value"], result.lower_bound or 0):
        if not tolerance.equal(worth, claim):
            raise CheckError(f"The dual solution is worth {worth}, not {claim}.")
    # Huge potentials would hide a real excess in the tolerance, so the bound allows none.
    bound = worth - excess - tolerance.RELATIVE * math.fsum(map(abs, gains))
    return Checked([f"The dual solution overpays no arc, so no tree costs less than {number(worth)}."], bound)


def _check_arcs(instance: DesignInstance, potentials: list[dict[str, float]]) -> float:
    """Reject an overpaid arc, and return the sum of the excesses that are within the tolerance."""
    network, excess = instance.network, 0.0
    vertices = [network.index[name] for u in potentials for name in u]
    owners = np.repeat(np.arange(len(potentials)), [len(u) for u in potentials])
    values = [value for u in potentials for value in u.values()]
    table = csr_array(
        (values, (vertices, owners)), shape=(len(network.vertices), len(potentials)), dtype=float
    )
    # Differences of potentials are only as exact as the potentials themselves.
    allowed = tolerance.widen(network.weights) + tolerance.RELATIVE * abs(table).sum(axis=1)[
        network.ends
    ].sum(axis=1)
    block = max(1, _CELLS_AT_ONCE // int(np.diff(table.indptr).max(initial=1)))
    for start in range(0, len(allowed), block):
        first, second = network.ends[start : start + block].T
        rises = table[second] - table[first]
        charges = np.maximum(rises.maximum(0).sum(axis=1), (-rises).maximum(0).sum(axis=1))
        for edge in np.flatnonzero(charges > allowed[start : start + block])[:1]:
            raise CheckError(f"The dual solution overpays an arc of {network.edge_name(start + edge)}.")
        excess += np.maximum(charges - network.weights[start : start + block], 0).sum()
    return excess

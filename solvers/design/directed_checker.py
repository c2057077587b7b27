"""Verifies the dual solution of the directed ascent, sharing no logic with it.

Each terminal t gives every vertex a potential u, and is charged max(0, u_j − u_i) on the arc i→j. A path
from the root to t collects at least u_t − u_root. If no arc is charged more than its cost in all, then a
tree directed away from the root costs at least the sum of these.
"""

import math

import numpy as np
from scipy.sparse import csr_array

from boundwalk.solvers.arithmetic.precision import Precision
from boundwalk.solvers.checking.verification import Checked
from boundwalk.solvers.design.instance import DesignInstance
from boundwalk.solvers.design.result import DesignResult
from boundwalk.solvers.errors import CheckError
from boundwalk.solvers.wording import number

_CELLS_AT_ONCE = 2**22


def check_directed_dual(instance: DesignInstance, result: DesignResult, precision: Precision) -> Checked:
    dual, levels = result.certificate["directed_dual"], instance.requirements
    root, potentials = dual["root"], dual["potentials"]
    rule = max if instance.rule == "max" else min
    for terminal in potentials:
        if terminal not in levels or root not in levels or rule(levels[terminal], levels[root]) < 1:
            raise CheckError(f"The dual solution charges {terminal}, which needs no path to {root}.")
    excess = _check_arcs(instance, list(potentials.values()), precision)
    in_units, from_units = precision.in_units, precision.from_units
    gains = [in_units(u.get(terminal, 0)) - in_units(u.get(root, 0)) for terminal, u in potentials.items()]
    worth = from_units(math.fsum(gains))
    for expected, claim in (
        (worth, dual["value"]),
        (precision.certain_bound(worth), result.lower_bound or 0),
    ):
        if not precision.equal(expected, claim):
            raise CheckError(f"The dual solution is worth {worth}, not {claim}.")
    # Huge potentials would hide a real excess in the tolerance, so the bound allows none.
    bound = worth - excess - precision.doubt(from_units(math.fsum(map(abs, gains))))
    return Checked([f"The dual solution overpays no arc, so no tree costs less than {number(worth)}."], bound)


def _check_arcs(instance: DesignInstance, potentials: list[dict[str, float]], precision: Precision) -> float:
    """Reject an overpaid arc, and return the sum of the excesses that are within the tolerance."""
    network, excess = instance.network, 0.0
    vertices = [network.index[name] for u in potentials for name in u]
    owners = np.repeat(np.arange(len(potentials)), [len(u) for u in potentials])
    values = [value for u in potentials for value in u.values()]
    units = precision.in_units(np.array(values, dtype=float))
    table = csr_array((units, (vertices, owners)), shape=(len(network.vertices), len(potentials)))
    # Differences of potentials are only as exact as the potentials themselves.
    heights = precision.from_units(abs(table).sum(axis=1))
    allowed = network.weights + precision.doubt(network.weights + heights[network.ends].sum(axis=1))
    block = max(1, _CELLS_AT_ONCE // int(np.diff(table.indptr).max(initial=1)))
    for start in range(0, len(allowed), block):
        first, second = network.ends[start : start + block].T
        rises = table[second] - table[first]
        forwards, backwards = rises.maximum(0).sum(axis=1), (-rises).maximum(0).sum(axis=1)
        charges = precision.from_units(np.maximum(forwards, backwards))
        for edge in np.flatnonzero(charges > allowed[start : start + block])[:1]:
            raise CheckError(f"The dual solution overpays an arc of {network.edge_name(start + edge)}.")
        excess += np.maximum(charges - network.weights[start : start + block], 0).sum()
    return excess

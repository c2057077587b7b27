"""Verifies a design result from the instance alone, sharing no logic with the methods."""

import math

import numpy as np
from scipy.sparse import csgraph, csr_array

from boundwalk.solvers.algorithms.decisions import Decisions
from boundwalk.solvers.arithmetic.precision import Precision
from boundwalk.solvers.checking.verification import Checked
from boundwalk.solvers.design.directed_checker import check_directed_dual
from boundwalk.solvers.design.instance import DesignInstance
from boundwalk.solvers.design.result import DesignCertificate, DesignResult, PairPotentials
from boundwalk.solvers.errors import CheckError, require
from boundwalk.solvers.wording import count, number


def check(instance: DesignInstance, result: DesignResult, precision: Precision) -> Checked:
    certificate = result.certificate
    if "thin_cut" in certificate:
        return Checked.infeasibility([_check_thin_cut(instance, certificate)])
    sentences = []
    if result.solution is not None:
        sentences = _check_network(instance, result, result.solution["edges"], precision)
    bound = 0.0
    for key, check_dual in (("dual", _check_dual), ("directed_dual", check_directed_dual)):
        if key in certificate:
            dual = check_dual(instance, result, precision)
            sentences, bound = sentences + dual.sentences, max(bound, dual.bound)
    return Checked(sentences, bound)


def _need(instance: DesignInstance, first: str, second: str) -> int:
    levels = instance.requirements
    require(first in levels and second in levels, f"{first} and {second} are not both terminals.")
    return (max if instance.rule == "max" else min)(levels[first], levels[second])


def _check_network(
    instance: DesignInstance, result: DesignResult, edges: list[int], precision: Precision
) -> list[str]:
    network, chosen = instance.network, set(edges)
    require(len(chosen) == len(edges), "An edge is used twice.")
    require(all(0 <= edge < len(network.weights) for edge in edges), "An edge does not exist.")
    Decisions[int].from_certificate(result.certificate).check(chosen, "edge")
    cost = network.total(edges)
    require(precision.equal(cost, result.objective or 0), f"The edges cost {cost}, not {result.objective}.")
    require(precision.at_most(result.lower_bound or 0, cost), "The lower bound exceeds the cost.")
    if instance.requirements:
        _check_paths(instance, network.ends[edges])
    return [
        "Every two terminals are joined by as many edge-disjoint paths as they need.",
        f"The cost of the {count(len(edges), 'chosen edge')} is {number(cost)}.",
    ]


def _check_paths(instance: DesignInstance, ends: np.ndarray) -> None:
    """Check each terminal's paths to one hub. Two that have k paths to it have k paths to each other."""
    index, size = instance.network.index, len(instance.network.vertices)
    hub = max(instance.requirements, key=instance.requirements.__getitem__)
    needs = {name: _need(instance, name, hub) for name in instance.requirements if name != hub}
    graph = _matrix(np.concatenate([ends, ends[:, ::-1]]), size)
    order, parent = csgraph.depth_first_order(graph, index[hub])
    paths = np.zeros(size, dtype=int)
    paths[order] = 1
    if max(needs.values(), default=0) >= 2:
        paths[_two_edge_connected(ends, order, parent)] = 2
    for name, need in needs.items():
        found = paths[index[name]]
        if need > 2:
            found = csgraph.maximum_flow(graph, index[name], index[hub]).flow_value
        require(found >= need, f"{name} needs {need} edge-disjoint paths to {hub}, and has {found}.")


def _matrix(arcs: np.ndarray, size: int) -> csr_array:
    return csr_array((np.ones(len(arcs), dtype=np.int32), tuple(arcs.T.astype(np.int32))), shape=(size, size))


def _two_edge_connected(ends: np.ndarray, order: np.ndarray, parent: np.ndarray) -> np.ndarray:
    """Return the vertices that have two edge-disjoint paths to the start of a depth-first search.

    Direct the search tree's edges down and all other edges up. By Robbins's theorem, these vertices are
    then the strongly connected component of the start.
    """
    rank = np.full(len(parent), len(parent))
    rank[order] = np.arange(len(order))
    arcs = np.where((rank[ends[:, 0]] > rank[ends[:, 1]])[:, None], ends, ends[:, ::-1])
    to_parent = np.flatnonzero(parent[arcs[:, 0]] == arcs[:, 1])
    tree = to_parent[np.unique(arcs[to_parent, 0], return_index=True)[1]]
    arcs[tree] = arcs[tree, ::-1]
    labels = csgraph.connected_components(_matrix(arcs, len(parent)), connection="strong")[1]
    return np.flatnonzero(labels == labels[order[0]])


def _check_thin_cut(instance: DesignInstance, certificate: DesignCertificate) -> str:
    cut, network = certificate["thin_cut"], instance.network
    (near, far), names = cut["pair"], set(cut["vertices"])
    need = _need(instance, near, far)
    require(near in names and far not in names, f"The cut does not separate {near} from {far}.")
    inside = np.array([name in names for name in network.vertices])
    crossing = inside[network.ends[:, 0]] != inside[network.ends[:, 1]]
    crossing[certificate.get("forbidden", [])] = False
    edges = np.flatnonzero(crossing).tolist()
    require(edges == sorted(cut["edges"]), "The listed edges are not those of the cut.")
    require(len(edges) < need == cut["paths"], f"The cut has {len(edges)} edges, for {need} paths.")
    return f"The cut separates {near} from {far}, which need {count(need, 'path')}; it has {len(edges)}."


def _check_dual(instance: DesignInstance, result: DesignResult, precision: Precision) -> Checked:
    """Check Σ|u_i − u_j| ≤ c + z on every allowed edge, and that the dual's value is the bound.

    The sums are made in units, in which they are exact.
    """
    network, dual = instance.network, result.certificate["dual"]
    forced, forbidden = result.certificate.get("forced", []), result.certificate.get("forbidden", [])
    costs, z = precision.in_units(network.weights).copy(), np.zeros(len(network.weights))
    prepaid = math.fsum(costs[forced])
    costs[forced] = 0
    for edge, amount in dual["z"]:
        z[int(edge)] += precision.in_units(amount)
    require((z >= 0).all(), "The dual solution has a negative z.")
    gains, load, heights = _sum_potentials(instance, dual["potentials"], precision)
    load[forbidden] = 0
    from_units = precision.from_units
    # Differences of potentials are only as exact as the potentials themselves.
    doubt = precision.doubt(from_units(costs + z + heights[network.ends].sum(axis=1)))
    for edge in np.flatnonzero(from_units(load - costs - z) > doubt)[:1]:
        raise CheckError(f"The dual solution overpays the edge {network.edge_name(edge)}.")
    gains += prepaid
    value, lower = dual["value"], result.lower_bound or 0
    claimed_gains = precision.in_units(value) + math.fsum(z)
    is_worth_it = precision.equal(from_units(gains), from_units(claimed_gains))
    require(is_worth_it, f"The dual solution is not worth {value}.")
    require(
        precision.equal(precision.certain_bound(value), lower), f"The dual solution is not worth {lower}."
    )
    # Huge potentials would hide a real excess in the doubt above, so the bound allows none.
    excess = np.maximum(load - costs, 0)
    bound = from_units(gains - math.fsum(excess)) - precision.doubt(from_units(gains))
    sentence = f"The dual solution overpays no edge, so no network costs less than {number(value)}."
    return Checked([sentence], bound)


def _sum_potentials(
    instance: DesignInstance, potentials: list[PairPotentials], precision: Precision
) -> tuple[float, np.ndarray, np.ndarray]:
    """Return Σ k·|u_s − u_t|, each edge's Σ|u_i − u_j| and each vertex's Σ|u|, all over the pairs."""
    network = instance.network
    gains, rows, columns = [], [], []
    values: list[float] = []
    for column, entry in enumerate(potentials):
        first, second = entry["pair"]
        u = entry["u"]
        rise = precision.in_units(u.get(first, 0)) - precision.in_units(u.get(second, 0))
        gains.append(_need(instance, first, second) * abs(rise))
        rows += [network.index[name] for name in u]
        columns += [column] * len(u)
        values += u.values()
    units = precision.in_units(np.array(values, dtype=float))
    table = csr_array((units, (rows, columns)), shape=(len(network.vertices), len(potentials)))
    load = np.zeros(len(network.weights))
    block = max(1, 2**22 // max(1, len(potentials)))
    for start in range(0, len(load), block):
        tails, heads = network.ends[start : start + block].T
        load[start : start + block] = abs(table[tails] - table[heads]).sum(axis=1)
    return math.fsum(gains), load, abs(table).sum(axis=1)

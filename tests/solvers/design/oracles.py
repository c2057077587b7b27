"""Small seeded instances, and answers to them that owe nothing to the solvers."""

import itertools
import random

import numpy as np
from scipy.optimize import linprog
from scipy.sparse import coo_array

from solvers import DesignInstance, Network


def build(edges, requirements, rule="max", isolated=""):
    """Make an instance from text such as "AB1 BC2.5"."""
    triples = [(word[0], word[1], float(word[2:])) for word in edges.split()]
    names = sorted({end for u, v, _ in triples for end in (u, v)} | set(isolated))
    return DesignInstance(Network.from_edges(names, triples), requirements, rule)


def small_instance(seed, terminals=None):
    """Up to 7 vertices and 13 edges: parallel, free and decimal ones, r from 0 to 3, either rule."""
    rng = random.Random(seed)
    names = list("ABCDEFG"[: rng.choice([2, 3, 4, 5, 5, 6, 6, 7])])
    linked = names[:-1] if len(names) > 3 and rng.random() < 0.15 else names
    cost = rng.choice(
        [
            lambda: rng.randint(1, 20),
            lambda: rng.randint(0, 4),
            lambda: rng.randint(0, 30) / 10,
            lambda: rng.uniform(1, 10),
        ]
    )
    ends = list(zip(linked, linked[1:] + linked[:1], strict=True)) if rng.random() < 0.85 else []
    ends += [rng.sample(linked, 2) for _ in range(rng.randint(2, 13 - len(ends)))]
    rng.shuffle(ends)
    pool = linked if rng.random() < 0.8 else names
    if terminals is None:
        terminals = rng.randint(0, 1) if rng.random() < 0.05 else rng.randint(2, len(pool))
    levels = rng.choice([[1], [1], [2], [1, 2], [0, 1, 2], [1, 2, 3], [0, 1, 2, 3]])
    requirements = {name: rng.choice(levels) for name in rng.sample(pool, terminals)}
    network = Network.from_edges(names, [(u, v, cost()) for u, v in ends])
    return DesignInstance(network, requirements, rng.choice(["max", "min"]))


def small_decisions(instance, seed):
    """Return options that force up to two edges and forbid up to two others."""
    rng = random.Random(seed)
    edges = list(range(len(instance.network.weights)))
    rng.shuffle(edges)
    return {"force": edges[: rng.randint(0, 2)], "forbid": edges[2 : 2 + rng.randint(0, 2)]}


def all_pairs(instance):
    """Return (s, t, k) for every two terminals, implied or not."""
    rule, index = {"max": max, "min": min}[instance.rule], instance.network.index
    pairs = itertools.combinations(instance.requirements.items(), 2)
    return [(index[s], index[t], rule(first, second)) for (s, first), (t, second) in pairs]


def feasible_subsets(instance, subsets):
    """Tell for each 0/1 row of edges whether every cut holds enough of them (Menger)."""
    network, pairs = instance.network, all_pairs(instance)
    feasible = np.ones(len(subsets), dtype=bool)
    for sides in itertools.product([0, 1], repeat=len(network.vertices) - 1):
        side = np.array([0, *sides])
        if need := max((k for s, t, k in pairs if side[s] != side[t]), default=0):
            feasible &= subsets @ (side[network.ends[:, 0]] != side[network.ends[:, 1]]) >= need
    return feasible


def is_feasible(instance, edges):
    chosen = np.isin(np.arange(len(instance.network.weights)), list(edges))
    return bool(feasible_subsets(instance, chosen[None].astype(float))[0])


def exhaustive_optimum(instance, force=(), forbid=()):
    """Return the least cost over all subsets of the edges, or None if none is feasible."""
    size = len(instance.network.weights)
    subsets = (np.arange(2**size)[:, None] >> np.arange(size) & 1).astype(float)
    subsets = subsets[subsets[:, list(force)].all(axis=1) & ~subsets[:, list(forbid)].any(axis=1)]
    costs = subsets[feasible_subsets(instance, subsets)] @ instance.network.weights
    return float(costs.min()) if len(costs) else None


def flow_lp_value(instance, force=(), forbid=()):
    """Return the value of the paper's flow model (1)–(4) over all pairs, or None if it is infeasible."""
    network, pairs = instance.network, all_pairs(instance)
    n, m = len(network.vertices), len(network.weights)
    width = m * (1 + 2 * len(pairs))
    balance, capacity, supply = [], [], np.zeros(n * len(pairs))
    for p, (s, t, k) in enumerate(pairs):
        supply[[n * p + s, n * p + t]] = k, -k
        for e, (u, v) in enumerate(network.ends.tolist()):
            for arc, (tail, head) in enumerate([(u, v), (v, u)], start=2 * (m * p + e)):
                balance += [(n * p + tail, m + arc, 1), (n * p + head, m + arc, -1)]
                capacity += [(arc, m + arc, 1), (arc, e, -1)]

    def matrix(entries, height):
        rows, columns, values = np.array(entries, dtype=int).reshape(-1, 3).T
        return coo_array((values, (rows, columns)), shape=(height, width))

    answer = linprog(
        np.concatenate([network.weights, np.zeros(width - m)]),
        A_ub=matrix(capacity, width - m),
        b_ub=np.zeros(width - m),
        A_eq=matrix(balance, len(supply)),
        b_eq=supply,
        bounds=[(int(e in force), int(e not in forbid)) for e in range(m)] + [(0, None)] * (width - m),
    )
    return answer.fun if answer.status == 0 else None

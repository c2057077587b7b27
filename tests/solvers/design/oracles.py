"""Small seeded instances, and answers to them that owe nothing to the solvers."""

import itertools
import random

import numpy as np
from scipy.optimize import linprog, milp
from scipy.sparse import coo_array, eye_array, hstack, kron, vstack

from boundwalk.solvers import DesignInstance, Network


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


def steiner_instance(seed):
    """A connected network of 8 to 30 vertices, with 3 to 11 terminals and parallel, free or decimal edges."""
    rng = random.Random(seed)
    names = [f"V{vertex}" for vertex in range(rng.randint(8, 30))]
    cost = rng.choice(
        [
            lambda: 1,
            lambda: rng.randint(0, 3),
            lambda: rng.randint(20, 24),
            lambda: rng.randint(1, 40) / 10,
            lambda: rng.uniform(1, 2),
        ]
    )
    ends = [(name, rng.choice(names[:position])) for position, name in enumerate(names) if position]
    ends += [rng.sample(names, 2) for _ in range(rng.randint(1, 3) * len(names))]
    terminals = rng.sample(names, rng.randint(3, min(11, len(names) // 2)))
    toll = rng.choice([0, 0, 5, 1000])
    edges = [(u, v, cost() + toll * ((u in terminals) + (v in terminals))) for u, v in ends]
    return DesignInstance(Network.from_edges(names, edges), dict.fromkeys(terminals, 1))


def directed_flow_optimum(instance, force=(), forbid=()):
    """Return the cost of a Steiner tree by the directed flow model, or None if there is no tree."""
    network = instance.network
    root, *others = (network.index[name] for name in instance.requirements)
    n, arcs = len(network.vertices), np.arange(2 * len(network.weights))
    tails, heads = network.ends.ravel(), network.ends[:, ::-1].ravel()
    incidence = coo_array(
        ([1] * len(arcs) + [-1] * len(arcs), ([*heads, *tails], [*arcs, *arcs])), (n, len(arcs))
    )
    each = eye_array(len(others))
    balance = hstack([coo_array((n * len(others), len(arcs))), kron(each, incidence)])
    capacity = hstack([vstack([-eye_array(len(arcs))] * len(others)), eye_array(len(arcs) * len(others))])
    demand = np.concatenate([np.eye(n)[terminal] - np.eye(n)[root] for terminal in others])
    costs, upper = np.zeros(balance.shape[1]), np.ones(balance.shape[1])
    costs[arcs] = np.where(np.isin(arcs // 2, force), 0, network.weights.repeat(2))
    upper[arcs] = ~np.isin(arcs // 2, forbid)
    answer = milp(
        costs,
        constraints=[(balance, demand, demand), (capacity, -np.inf, 0)],
        integrality=np.arange(len(costs)) < len(arcs),
        bounds=(0, upper),
        options={"mip_rel_gap": 0},
    )
    return costs @ answer.x.round() + network.weights[list(force)].sum() if answer.status == 0 else None


def hypercube(dimensions, terminals, seed=0):
    """Unit costs, and terminals of which no two are neighbours: the directed cuts leave a gap."""
    corners = range(2**dimensions)
    edges = [(str(v), str(v | 1 << d), 1) for v in corners for d in range(dimensions) if not v >> d & 1]
    chosen = random.Random(seed).sample([str(v) for v in corners if v.bit_count() % 2 == 0], terminals)
    return DesignInstance(Network.from_edges(map(str, corners), edges), dict.fromkeys(chosen, 1))

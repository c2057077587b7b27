"""Design as a mixed-integer programme: a flow from one root to each other terminal, on bought edges."""

from boundwalk.solvers.design.demands import Demands
from boundwalk.solvers.design.instance import DesignInstance
from boundwalk.solvers.programs.mip import Formulation, Mip, Term, total


def _size(instance: DesignInstance) -> int:
    network = instance.network
    return (1 + len(Demands.of(instance).pairs)) * (8 * network.edge_count + len(network.vertices))


def _build(instance: DesignInstance) -> Mip:
    network, demands = instance.network, Demands.of(instance)
    # With single paths a tree is enough. Directing it away from the root makes the LP bound far stronger.
    is_tree = demands.most_paths == 1
    mip = Mip(
        "Survivable network design. x_e is 1 if the edge e is bought.",
        "f_v_e_a is the flow to the terminal v along e from its first end, and f_v_e_b from its second.",
        "All flows start at one root. Paths to the root imply those between all other terminals.",
        *["y_e_a and y_e_b direct the bought edges away from the root."] * is_tree,
    )
    vertices, ends = mip.tags("v", network.vertices), network.ends.tolist()
    bought, directed = [], []
    for edge, (u, v) in enumerate(ends):
        mip.key[f"e{edge}"] = (network.vertices[u], network.vertices[v])
        bought.append(mip.variable(f"x_e{edge}", network.weights[edge], binary=True))
        if is_tree:
            directed.append([mip.variable(f"y_e{edge}_{way}") for way in "ab"])
            mip.row(f"direct_e{edge}", [*total(directed[edge]), (-1, bought[edge])], "<=", 0)
    for terminal, root, paths in demands.pairs:
        outflow: list[list[Term]] = [[] for _ in vertices]
        for edge, (u, v) in enumerate(ends):
            name = f"{vertices[terminal]}_e{edge}"
            forward, backward = (mip.variable(f"f_{name}_{way}") for way in "ab")
            outflow[u] += [(1, forward), (-1, backward)]
            outflow[v] += [(-1, forward), (1, backward)]
            if is_tree:
                for way, flow, arc in zip("ab", (forward, backward), directed[edge], strict=True):
                    mip.row(f"use_{name}_{way}", [(1, flow), (-1, arc)], "<=", 0)
            else:
                mip.row(f"use_{name}", [(1, forward), (1, backward), (-1, bought[edge])], "<=", 0)
        for vertex, terms in enumerate(outflow):
            supply = {root: paths, terminal: -paths}.get(vertex, 0)
            if terms or supply:
                mip.row(f"balance_{vertices[terminal]}_{vertices[vertex]}", terms, "=", supply)
    return mip


FORMULATION = Formulation(_build, _size)

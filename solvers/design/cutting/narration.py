"""The events of `lp` and `branch-and-cut`. Edges are the network's, not the candidates'.

- `network`: a new record's `edges`.
- `reduce`: `edges` are ruled out for good, by the named `test`.
- `ascent`: the tight arcs from a `root`, as `edges` and their `heads`.
- `optimum`: the `edges` with x > 0, their `shares`, the `heads` of tree arcs (−1 for none), the `value`.
- `cut`: the set `inside`, its `terminal`, the crossing `edges`, their `shares` and `heads` inside, the
  `total` and the `need`; `sense` is "x", "core" or "entering".
- `inequality`: its `edges`, their `weights` and `shares`, its `total` and `need`, and a dead end's `vertex`.
- `fix`: edges that reduced costs put `out` or that they have `kept`, for this node and those below it.
- A node's fates (see `search`): the `root`, its `forced` and `forbidden` edges, and those put `out`
  or `kept` above it. `branched` adds the `edge` and all `fractional` ones, `record` its `edges`, and a
  verdict on an LP its `value`.
"""

import numpy as np

from ... import tolerance
from ...highs import Optimum
from ...wording import braces, count, listing, number
from .branching import fractional
from .candidates import Candidates
from .parity import Inequality
from .relaxation import Relaxation
from .separation import Cut


def rule_out(candidates: Candidates, unwanted: np.ndarray, test: str, line: str, reason: str) -> None:
    """Discard the candidates of a mask, and say why."""
    forced = set(candidates.forced)
    edges = [edge for edge in candidates.discard(unwanted).tolist() if edge not in forced]
    candidates.run.check()
    if candidates.run.tracing and edges:
        names = listing(map(candidates.network.edge_name, edges), most=3)
        candidates.run.step("reduce", line, f"Drop {names}: {reason}.", edges=edges, test=test)


def tell_record(candidates: Candidates, line: str, how: str) -> None:
    run = candidates.run
    if run.keeps_milestones and run.incumbent is not None:
        text = f"{how} gives a network that costs {number(run.upper)}: the best so far, and so the record."
        run.milestone("network", line, text, edges=run.incumbent[1]["edges"])


def tell_optimum(relaxation: Relaxation, optimum: Optimum, added: int | None) -> None:
    """`added` counts the cuts since the last solve, and is None for a node's first."""
    candidates, bought = relaxation.candidates, relaxation.bought(optimum)
    used = np.flatnonzero(bought > tolerance.LP)
    lean = relaxation.arc_shares(optimum).reshape(-1, 2)[used] @ [1, -1]
    heads = np.where(abs(lean) > tolerance.LP, candidates.ends[used, (lean > 0).astype(int)], -1)
    value, partial = candidates.value(optimum.bound), int(fractional(bought).sum())
    opening = "Under the cuts known so far" if added is None else f"With {count(added, 'new cut')}"
    text = (
        f"{opening}, the LP pays {number(value)} for {count(len(used), 'edge')}, "
        f"{f'{partial} of them only in part' if partial else 'all whole'}. "
        "A real network meets these cuts too, so it pays no less."
    )
    shares = bought[used].round(6)
    data = {"edges": candidates.edges[used], "shares": shares, "heads": heads, "value": value}
    candidates.run.step("optimum", "solve", text, major=True, **data)


def tell_cut(relaxation: Relaxation, optimum: Optimum, cut: Cut) -> None:
    candidates, arcs = relaxation.candidates, relaxation.arcs_into(cut)
    names, (terminal, root, need) = candidates.network.vertices, cut.pair
    directed = relaxation.is_directed(cut.pair)
    shares = relaxation.arc_shares(optimum)[arcs] if directed else relaxation.core_shares(optimum)[arcs // 2]
    shares = shares.round(6)
    sense = "entering" if directed else "core" if relaxation.mixed else "x"
    inside = braces((names[vertex] for vertex in sorted(cut.inside)), most=4)
    counted = {
        "entering": f"the shares that point into {inside}",
        "core": f"the shares on cycles that leave {inside}",
        "x": f"the shares of the edges that leave {inside}",
    }[sense]
    text = (
        f"{names[terminal]} needs {count(need, 'path')} to {names[root]}, but {counted} "
        f"sum to only {number(shares.sum())}. Add the cut: they must sum to {need}."
    )
    arrows = {"edges": candidates.edges[arcs // 2], "heads": candidates.heads[arcs], "shares": shares}
    facts = {"terminal": terminal, "total": shares.sum(), "need": need, "sense": sense}
    candidates.run.step("cut", "cut", text, inside=sorted(cut.inside), **arrows, **facts)


def tell_inequality(candidates: Candidates, row: Inequality, shares: np.ndarray, vertex: int | None) -> None:
    network, total = candidates.network, round(row.total(shares), 6)
    if vertex is None:
        text = (
            f"Tight cuts add up to an odd need, and edges are whole: halved and rounded up, the marked sum "
            f"must reach {number(row.least)}, but is {number(total)}. Add this parity cut."
        )
    else:
        edge = row.edges[row.weights.argmin()]
        text = (
            f"A cycle that enters {network.vertices[vertex]} must leave it, but "
            f"{network.edge_name(candidates.edges[edge])} has {number(round(shares[edge], 6))} and the other "
            f"edges there only {number(round(total + shares[edge], 6))}. Add that they must match it."
        )
    data = {"edges": candidates.edges[row.edges], "weights": row.weights, "total": total, "need": row.least}
    candidates.run.step("inequality", "cut", text, vertex=vertex, shares=shares[row.edges].round(6), **data)

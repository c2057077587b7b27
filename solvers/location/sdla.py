"""The sequential discrete location algorithm, with its binary search.

Events. `range` is as in `Thresholds.picture`, and `placement` and `links` as in `Model.picture`.
Unless the instance is `Model.small`, a probe has no `radii`, and a change names only its first facility.

- `spanning`: `edges`, of the tree that stands in for a network with cycles.
- `probe`: `z`, `range`, `radii` (a row per vertex).
- `leaf`: `leaf`, `neighbour`, `edge`, and `stuck`: the facilities that cannot cross the edge.
- `pin`: `vertex`, `facilities`, `edge`.
- `tighten`: `vertex`, the `facilities` whose radii there fell, and their new `radii`.
- `pass`: `leaf`, `neighbour`, `edge`, and `facilities` and `radii` as before, at the neighbour.
- `violation`: `facility`, pinned at `vertex`, is farther than `radius` from `far`, along `edges`.
- `rest`: `vertex`, `facilities`.
- `failure`: `range`. `success`: `range`, `placement`, `links`.
"""

from collections import deque

import numpy as np

from ..method import Method
from .answer import explained
from .conflict import prove_infeasible
from .distances import Roads
from .model import Model
from .sdla_story import Cut, SdlaStory
from .thresholds import Thresholds

PSEUDOCODE = {
    "start": "list the candidates for z: weight × distance",
    "probe": "try the middle z: radii K = min(z / w, c)",
    "leaf": "  for each leaf t, with its neighbour s:",
    "pin": "    pin at t each k with K[t,k] < d(t,s)",
    "violation": "      fail if some vertex i has K[i,k] < d(i,t)",
    "tighten": "      tighten K[t,j] to B[j,k] for the others",
    "pass": "    K[s] = min(K[s], K[t] − d(t,s)); remove t",
    "rest": "  place the rest at the last vertex",
    "narrow": "go higher after a failure, lower after a success",
    "end": "return the placement of the least z that was met",
}


def sdla(model: Model) -> str | None:
    """Find the optimum on a tree, or an upper bound by way of a minimum spanning tree.

    Each of the logarithmically many tests takes O(n(m + n)). Zabudsky and Filimonov, "Solving the
    discrete minimax location problem on a network", section 3.
    """
    run = model.run
    tree = model.roads.spanning_tree()
    exact = not model.roads.has_shortcut_over(tree)
    story = SdlaStory(model, tree, exact)
    if run.tracing and tree is not model.roads:
        story.spanning()
    search_tree(model, tree, exact, story)
    if exact:
        if model.best is None:
            prove_infeasible(model)
        return None
    if model.best is None:
        return "No placement keeps the limits on the spanning tree, but the other edges may allow one."
    return None if run.proved else "The network has cycles, and SDLA saw only a spanning tree of it."


def search_tree(model: Model, tree: Roads, exact: bool, story: SdlaStory | None = None) -> None:
    """Offer the best placement on the tree. Only if the tree is `exact` does a failure bound the optimum."""
    run = model.run
    cuts = _leaf_order(tree)
    thresholds = Thresholds(model, tree)
    while thresholds.open:
        z = thresholds.choose()
        radii = model.vertex_radii(z)
        if run.tracing and story:
            story.probe(thresholds, z, radii)
        placement = _place(model, tree, cuts, radii, model.facility_radii(z), story)
        if placement is None:
            thresholds.failed(z)
        else:
            thresholds.met(model.cost(placement, tree))
            model.offer(placement, model.cost(placement, model.roads))
        if exact:
            run.raise_lower(thresholds.low)
        if run.keeps_milestones and story:
            story.outcome(thresholds, z, placement)


def _place(
    model: Model, tree: Roads, cuts: list[Cut], radii: np.ndarray, mutual: np.ndarray, story: SdlaStory | None
) -> np.ndarray | None:
    """Return a placement within the radii, which it uses up, or None if the tree has none."""
    run = model.run
    placement = np.full(len(mutual), cuts[-1].neighbour if cuts else 0)
    unplaced = np.ones(len(mutual), dtype=bool)
    remaining = np.ones(tree.size, dtype=bool)
    for cut in cuts:
        run.check()
        at_leaf = radii[cut.leaf]
        stuck = (unplaced & (at_leaf < cut.length)).nonzero()[0]
        if run.tracing and story:
            story.leaf(cut, stuck, unplaced)
        while len(stuck):
            placement[stuck], unplaced[stuck] = cut.leaf, False
            if run.tracing and story:
                story.pin(cut, stuck, at_leaf)
            too_far = (radii[:, stuck] < tree.row(cut.leaf)[:, None]) & remaining[:, None]
            if too_far.any():
                if run.tracing and story:
                    story.violation(cut, stuck, too_far, radii)
                return None
            leashes = mutual[stuck].min(axis=0)
            if run.tracing and story:
                story.tighten(cut, stuck, unplaced & (leashes < at_leaf), mutual)
            np.minimum(at_leaf, leashes, out=at_leaf)
            stuck = (unplaced & (at_leaf < cut.length)).nonzero()[0]
            if not unplaced.any():
                return placement
        inward = at_leaf - cut.length
        if run.tracing and story:
            story.pass_inward(cut, unplaced & (inward < radii[cut.neighbour]), at_leaf)
        np.minimum(radii[cut.neighbour], inward, out=radii[cut.neighbour])
        remaining[cut.leaf] = False
    if run.tracing and story:
        story.rest(placement, unplaced)
    return placement


def _leaf_order(tree: Roads) -> list[Cut]:
    """Peel the tree from the outside in, so that its centre is the last vertex."""
    edges_at: list[dict[int, int]] = [{} for _ in range(tree.size)]
    for edge, (u, v) in zip(tree.edges.tolist(), tree.network.ends[tree.edges].tolist(), strict=True):
        edges_at[u][v] = edges_at[v][u] = edge
    leaves = deque(vertex for vertex, edges in enumerate(edges_at) if len(edges) == 1)
    cuts = []
    for _ in tree.edges:
        leaf = leaves.popleft()
        neighbour, edge = edges_at[leaf].popitem()
        del edges_at[neighbour][leaf]
        cuts.append(Cut(leaf, neighbour, edge, float(tree.network.weights[edge])))
        if len(edges_at[neighbour]) == 1:
            leaves.append(neighbour)
    return cuts


METHOD = Method(
    name="sdla",
    title="SDLA with binary search",
    summary="Tests a threshold by peeling the leaves off a tree. Exact on a tree; otherwise an upper bound.",
    function=explained(sdla),
    pseudocode=PSEUDOCODE,
)

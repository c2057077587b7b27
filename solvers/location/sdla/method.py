"""`sdla` as users see it: the algorithm joined to its narrator."""

from boundwalk.solvers.location.instance import LocationInstance
from boundwalk.solvers.location.model import Model
from boundwalk.solvers.location.running import method_function, prove_infeasible
from boundwalk.solvers.location.sdla import events as sdla_events
from boundwalk.solvers.location.sdla.algorithm import sdla
from boundwalk.solvers.location.sdla.narration import SdlaNarrator, upper_bound_remark
from boundwalk.solvers.method import Caveat, Method


def _run_sdla(model: Model) -> str | None:
    tree = model.distances.spanning_tree()
    exact = not model.distances.has_shortcut_over(tree)
    sdla(model, tree, exact, SdlaNarrator(model, tree, exact))
    if not exact:
        return upper_bound_remark(model)
    if model.incumbent is None:
        prove_infeasible(model)
    return None


def _cycles_caveat(instance: LocationInstance) -> Caveat | None:
    network = instance.network
    if network.edge_count < len(network.vertices):
        return None
    return Caveat(
        "needs a tree", "This network has cycles. SDLA sees only a spanning tree, so it may miss the optimum."
    )


SDLA = Method(
    name="sdla",
    title="Leaf elimination (SDLA)",
    summary="SDLA, the sequential discrete location algorithm, tests a threshold by peeling the leaves off "
    "a tree. Exact on a tree; otherwise an upper bound.",
    function=method_function(_run_sdla),
    pseudocode={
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
    },
    events=sdla_events.KINDS,
    caveat=_cycles_caveat,
    free_choices="which leaf is removed next",
)

"""The method `directed-ascent`."""

from boundwalk.solvers.design.connectivity import ensure_feasible
from boundwalk.solvers.design.cutting.candidates import Candidates
from boundwalk.solvers.design.decisions import Decisions
from boundwalk.solvers.design.demands import Demands
from boundwalk.solvers.design.directed_ascent.algorithm import directed_ascent, require_single_paths
from boundwalk.solvers.design.directed_ascent.events import JOINED, MOAT, RAISE
from boundwalk.solvers.design.directed_ascent.narration import DirectedAscentNarrator
from boundwalk.solvers.design.events import NETWORK
from boundwalk.solvers.design.instance import DesignInstance
from boundwalk.solvers.design.result import DesignRun
from boundwalk.solvers.method import Caveat, Method

PSEUDOCODE = {
    "start": "pick a root; make each edge two opposite arcs",
    "loop": "take an active terminal with a small cut, if any:",
    "moat": "  S = the vertices that reach it by tight arcs",
    "joined": "  if S has the root or another active one: done",
    "raise": "  else pay δ, the least unpaid, on all arcs into S",
    "tree": "grow a tree from the root along tight arcs",
    "end": "return the tree and the bound, the sum of all δ",
}


def _solve(instance: DesignInstance, run: DesignRun) -> None:
    network, demands = instance.network, Demands.of(instance)
    require_single_paths(network, demands)
    if ensure_feasible(network, demands, Decisions(), run):
        candidates = Candidates(network, demands, Decisions(), run)
        directed_ascent(candidates, DirectedAscentNarrator(run, candidates))


def _caveat(instance: DesignInstance) -> Caveat | None:
    paths = Demands.of(instance).most_paths
    if paths <= 1:
        return None
    reason = f"This method bounds only trees, and some terminals here need {paths} paths."
    return Caveat("needs r = 1", reason, refuses=True)


METHOD = Method(
    name="directed-ascent",
    title="Directed ascent (Wong)",
    summary="For Steiner trees: pays for the arcs into a set around each terminal. Often proves the optimum.",
    function=_solve,
    caveat=_caveat,
    pseudocode=PSEUDOCODE,
    events=(MOAT, RAISE, JOINED, NETWORK),
)

"""The method `directed-ascent`."""

from ...method import Caveat, Method
from ..connectivity import ensure_feasible
from ..cutting.candidates import Candidates
from ..decisions import Decisions
from ..demands import Demands
from ..directed_ascent import directed_ascent, require_single_paths
from ..events.directed_ascent import JOINED, MOAT, RAISE
from ..events.network import NETWORK
from ..instance import DesignInstance
from ..narration.directed_ascent import DirectedAscentNarrator
from ..result import DesignRun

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

"""`propagation` as users see it: the algorithm joined to its narrator."""

from boundwalk.solvers.algorithms.decisions import decision_options
from boundwalk.solvers.algorithms.search import Search
from boundwalk.solvers.location.backtracking import Guess
from boundwalk.solvers.location.model import Model
from boundwalk.solvers.location.propagation import events as propagation_events
from boundwalk.solvers.location.propagation.algorithm import propagation
from boundwalk.solvers.location.propagation.narration import PropagationNarrator
from boundwalk.solvers.location.running import method_function, prove_infeasible
from boundwalk.solvers.method import Method


def _run_propagation(model: Model) -> None:
    search: Search[Guess] = Search(model.run)
    propagation(model, search, PropagationNarrator(model, search))
    if model.incumbent is None:
        prove_infeasible(model)


PROPAGATION = Method(
    name="propagation",
    title="Propagation",
    summary="Tests each threshold by shrinking every facility's set of possible vertices. The fastest.",
    function=method_function(_run_propagation),
    pseudocode={
        "costs": "cost each facility alone at each vertex",
        "gather": "best so far ← all facilities at one vertex",
        "probe": "try a z: keep the vertices that cost at most z",
        "shrink": "  rule out s for k if j cannot be near enough",
        "dead-end": "  if a facility has no vertex left, go back",
        "record": "  if the most shared vertices fit: best so far",
        "branch": "  else pick a facility with few vertices:",
        "decide": "    put it at one; later, rule that one out",
        "narrow": "go higher after a failure, lower after a success",
        "end": "return the best so far",
    },
    options=decision_options(
        "positions",
        "Facilities that must stand at a vertex, each as facility@vertex.",
        "Facilities that must not stand at a vertex, each as facility@vertex.",
    ),
    events=propagation_events.KINDS,
)

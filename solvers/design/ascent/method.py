"""What the two methods that run one of the paper's ascents share."""

from collections.abc import Iterable

from boundwalk.solvers.design.ascent.algorithm import Ascent, bound_and_trim
from boundwalk.solvers.design.ascent.dual import Costs, Dual
from boundwalk.solvers.design.ascent.events import DELETE, KEEP, PREPAID
from boundwalk.solvers.design.ascent.narration import AscentNarrator
from boundwalk.solvers.design.connectivity import ensure_feasible
from boundwalk.solvers.design.decisions import Decisions
from boundwalk.solvers.design.demands import Demands
from boundwalk.solvers.design.events import NETWORK
from boundwalk.solvers.design.instance import DesignInstance
from boundwalk.solvers.design.result import DesignRun

ASCENT_EVENTS = (PREPAID, NETWORK, DELETE, KEEP)


def solve_by_ascent(
    ascend: Ascent,
    instance: DesignInstance,
    run: DesignRun,
    force: Iterable[object],
    forbid: Iterable[object],
) -> None:
    network, demands = instance.network, Demands.of(instance)
    decisions = Decisions.parse(network, force, forbid)
    if ensure_feasible(network, demands, decisions, run):
        dual = Dual(network, demands, Costs(network.weights), decisions, run)
        bound_and_trim(dual, run, ascend, AscentNarrator(run, dual))

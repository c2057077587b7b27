"""What the two methods that run one of the paper's ascents share."""

from collections.abc import Iterable

from ..ascent import Ascent, bound_and_trim
from ..connectivity import ensure_feasible
from ..decisions import Decisions
from ..demands import Demands
from ..dual import Costs, Dual
from ..events.ascent import DELETE, KEEP, PREPAID
from ..events.network import NETWORK
from ..instance import DesignInstance
from ..narration.ascent import AscentNarrator
from ..result import DesignRun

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

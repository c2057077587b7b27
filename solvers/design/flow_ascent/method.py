"""The method `flow-ascent`."""

from functools import partial

from boundwalk.solvers.design.ascent.dual import Dual
from boundwalk.solvers.design.ascent.method import ASCENT_EVENTS, solve_by_ascent
from boundwalk.solvers.design.decisions import DECISION_OPTIONS
from boundwalk.solvers.design.flow_ascent.algorithm import ascend
from boundwalk.solvers.design.flow_ascent.events import GAIN, PAIR, PATH, PAY, POTENTIALS
from boundwalk.solvers.design.flow_ascent.narration import FlowAscentNarrator
from boundwalk.solvers.design.result import DesignRun
from boundwalk.solvers.method import Method


def narrated_ascent(dual: Dual, run: DesignRun) -> list[int]:
    return ascend(dual, run, FlowAscentNarrator(run, dual))


METHOD = Method(
    name="flow-ascent",
    title="Dual ascent by flows",
    summary="Sharifov's second bound: each pair pays for its cheapest paths. Exact for two terminals.",
    function=partial(solve_by_ascent, narrated_ascent),
    pseudocode={
        "start": "bound = 0; an edge is tight once its cost is paid",
        "pair": "for each pair s, t that needs k paths:",
        "path": "  send k units from s to t at least remaining cost",
        "potentials": "  u = the flow's potentials, capped at that of t",
        "pay": "  pay |u(i) − u(j)| on each edge i–j; excess → z",
        "gain": "  bound += the cost of the flow",
        "network": "all the paths together are a feasible network",
        "delete": "newest first, delete each edge no pair needs",
        "end": "return the network and the bound",
    },
    options=DECISION_OPTIONS,
    events=(*ASCENT_EVENTS, PAIR, PATH, POTENTIALS, PAY, GAIN),
)

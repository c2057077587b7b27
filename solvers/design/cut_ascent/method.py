"""The method `cut-ascent`."""

from collections.abc import Iterable
from functools import partial

from boundwalk.solvers.design.ascent.dual import Dual
from boundwalk.solvers.design.ascent.method import ASCENT_EVENTS, solve_by_ascent
from boundwalk.solvers.design.cut_ascent.algorithm import PAIR_BY_PAIR, SMALLEST_CUT, ascend
from boundwalk.solvers.design.cut_ascent.events import CUT, LEVEL, RAISE, TIGHT
from boundwalk.solvers.design.cut_ascent.narration import CutAscentNarrator
from boundwalk.solvers.design.decisions import DECISION_OPTIONS
from boundwalk.solvers.design.instance import DesignInstance
from boundwalk.solvers.design.result import DesignRun
from boundwalk.solvers.method import Method, Option


def narrated_ascent(dual: Dual, run: DesignRun, order: str = SMALLEST_CUT) -> list[int]:
    return ascend(dual, run, order, CutAscentNarrator(run, dual, order))


def _solve(
    instance: DesignInstance, run: DesignRun, *, order: str, force: Iterable[object], forbid: Iterable[object]
) -> None:
    solve_by_ascent(partial(narrated_ascent, order=order), instance, run, force, forbid)


METHOD = Method(
    name="cut-ascent",
    title="Dual ascent on cuts",
    summary="Sharifov's first bound: raise thin cuts until the fully paid edges join the terminals.",
    function=_solve,
    pseudocode={
        "start": "bound = 0; an edge is tight once its cost is paid",
        "level": "for level p = 1, 2, …, the largest k:",
        "lacks": "  while a pair with k ≥ p lacks p tight paths:",
        "cut": "    S = smallest set at an end, h < p tight edges out",
        "raise": "    pay δ on the cut of S; bound += (k − h)·δ",
        "tight": "    edges with nothing left to pay turn tight",
        "network": "the tight edges are a feasible network",
        "delete": "newest first, delete each edge no pair needs",
        "end": "return the network and the bound",
    },
    options=(
        Option(
            "order",
            "Order of the cuts",
            SMALLEST_CUT,
            "Raise the cut with the fewest edges first, or finish one pair before the next.",
            (SMALLEST_CUT, PAIR_BY_PAIR),
        ),
        *DECISION_OPTIONS,
    ),
    events=(*ASCENT_EVENTS, LEVEL, CUT, RAISE, TIGHT),
    free_choices="which set S rises next",
)

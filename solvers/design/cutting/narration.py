"""The steps that the LP relaxation and branch and cut share."""

import numpy as np

from boundwalk.solvers.arithmetic import tolerance
from boundwalk.solvers.design.cutting.branching import fractional
from boundwalk.solvers.design.cutting.candidates import Candidates
from boundwalk.solvers.design.cutting.events import CUT, OPTIMUM, Sense
from boundwalk.solvers.design.cutting.relaxation import Relaxation
from boundwalk.solvers.design.cutting.separation import CutConstraint
from boundwalk.solvers.design.narration import narrate_incumbent
from boundwalk.solvers.design.result import DesignRun
from boundwalk.solvers.programs.highs import Optimum
from boundwalk.solvers.wording import braces, count, number


class CuttingPlaneNarrator:
    def __init__(self, run: DesignRun, candidates: Candidates) -> None:
        self._run, self._candidates = run, candidates

    def first_network_built(self) -> None:
        if paths := self._candidates.demands.most_paths:
            forests = (
                "the cheapest spanning tree" if paths == 1 else f"{paths} cheap spanning forests together"
            )
            narrate_incumbent(self._run, "first", f"Taking {forests}, then trimming what no terminal needs,")

    def optimum_rounded(self) -> None:
        narrate_incumbent(self._run, "round", "Buying every edge that the LP uses, then trimming,")

    def lp_solved(self, relaxation: Relaxation, optimum: Optimum, added: int | None) -> None:
        candidates, bought = relaxation.candidates, relaxation.bought(optimum)
        used = np.flatnonzero(bought > tolerance.LP)
        # An edge is drawn pointing the way of whichever of its two arcs has the larger share.
        surplus = relaxation.arc_shares(optimum).reshape(-1, 2)[used] @ [1, -1]
        heads = np.where(abs(surplus) > tolerance.LP, candidates.ends[used, (surplus > 0).astype(int)], -1)
        value, partial = candidates.value(optimum.bound), int(fractional(bought).sum())
        opening = "Under the cuts known so far" if added is None else f"With {count(added, 'new cut')}"
        text = (
            f"{opening}, the LP pays {number(value)} for {count(len(used), 'edge')}, "
            f"{f'{partial} of them only in part' if partial else 'all whole'}. "
            "A real network meets these cuts too, so it pays no less."
        )
        shares = bought[used].round(6)
        event = OPTIMUM(
            edges=candidates.edges[used].tolist(), shares=shares.tolist(), heads=heads.tolist(), value=value
        )
        self._run.step(event, "solve", text, major=True)

    def cut_violated(self, relaxation: Relaxation, optimum: Optimum, cut: CutConstraint) -> None:
        candidates, arcs = relaxation.candidates, relaxation.arcs_into(cut)
        names, (terminal, root, need) = candidates.network.vertices, cut.pair
        directed = relaxation.is_directed(cut.pair)
        shares = (
            relaxation.arc_shares(optimum)[arcs] if directed else relaxation.core_shares(optimum)[arcs // 2]
        )
        shares = shares.round(6)
        sense: Sense = "entering" if directed else "core" if relaxation.mixed else "x"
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
        event = CUT(
            inside=sorted(cut.inside),
            edges=candidates.edges[arcs // 2].tolist(),
            heads=candidates.heads[arcs].tolist(),
            shares=shares.tolist(),
            terminal=terminal,
            total=shares.sum(),
            need=need,
            sense=sense,
        )
        self._run.step(event, "cut", text)

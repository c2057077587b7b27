"""The steps of the directed ascent."""

import numpy as np

from boundwalk.solvers.design.cutting.candidates import Candidates
from boundwalk.solvers.design.directed_ascent.events import JOINED, MOAT, RAISE, MoatChosen
from boundwalk.solvers.design.narration import narrate_incumbent
from boundwalk.solvers.design.result import DesignRun
from boundwalk.solvers.design.steiner.ascent import DirectedAscent, Joined, Raised
from boundwalk.solvers.wording import braces, count, listing, number


class DirectedAscentNarrator:
    def __init__(self, run: DesignRun, candidates: Candidates) -> None:
        self._run, self._candidates, self._names = run, candidates, candidates.network.vertices

    def moat_chosen(self, ascent: DirectedAscent, step: Raised) -> None:
        names, moat, data = self._names, step.moat, self._moat_data(ascent, step)
        # The ascent has already paid δ on these arcs, and this step shows them as they were before.
        data["left"] = [left + self._candidates.value(step.delta) for left in data["left"]]
        inside = braces((names[vertex] for vertex in moat.inside), most=4)
        arcs = count(len(moat.cut), "arc leads", "arcs lead")
        text = (
            f"Only {inside} can reach {names[moat.terminal]} by tight arcs. "
            f"Any tree from {names[ascent.root]} must enter this set, and {arcs} into it."
        )
        self._run.step(MOAT(**data), "moat", text)

    def moat_raised(self, ascent: DirectedAscent, step: Raised) -> None:
        candidates, names, moat = self._candidates, self._names, step.moat
        delta = candidates.value(step.delta)
        tight = [
            f"{names[candidates.tails[arc]]}→{names[candidates.heads[arc]]}"
            for arc in moat.cut
            if not ascent.reduced[arc]
        ]
        text = (
            f"Entering costs at least δ = {number(delta)}, so pay that on every arc into the set: "
            f"{listing(tight, most=3)} {'turns' if len(tight) == 1 else 'turn'} tight, "
            f"and the bound rises to {number(self._run.lower)}."
        )
        paid = candidates.value(sum(amount for _, amount in moat.raises))
        event = RAISE(**self._moat_data(ascent, step), delta=delta, paid=paid)
        self._run.step(event, "raise", text, major=len(moat.raises) == 1)

    def terminal_joined(self, ascent: DirectedAscent, step: Joined) -> None:
        terminal, source = self._names[step.moat.terminal], self._names[step.source]
        if step.source == ascent.root:
            text = f"Tight arcs now lead from the root {source} to {terminal}, so {terminal} is done."
        else:
            text = (
                f"Tight arcs lead from {source} to {terminal}. Whatever reaches {source} will reach "
                f"{terminal} too, so {terminal} is done."
            )
        event = JOINED(terminal=step.moat.terminal, source=step.source, inside=list(step.moat.inside))
        self._run.step(event, "joined", text, major=True)

    def tree_built(self) -> None:
        how = "Growing a tree along tight arcs, then joining its vertices as cheaply as possible,"
        narrate_incumbent(self._run, "tree", how)

    def _moat_data(self, ascent: DirectedAscent, step: Raised) -> MoatChosen:
        candidates, arcs = self._candidates, np.array(step.moat.cut)
        return MoatChosen(
            terminal=step.moat.terminal,
            inside=list(step.moat.inside),
            edges=candidates.edges[arcs // 2].tolist(),
            heads=candidates.heads[arcs].tolist(),
            left=[ascent.reduced[arc] * candidates.unit for arc in step.moat.cut],
        )

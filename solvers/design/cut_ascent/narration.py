"""The steps of the cut ascent."""

from boundwalk.solvers.design.ascent.dual import Dual
from boundwalk.solvers.design.ascent.narration import edge_states
from boundwalk.solvers.design.cut_ascent.algorithm import SMALLEST_CUT
from boundwalk.solvers.design.cut_ascent.events import CUT, LEVEL, RAISE, TIGHT
from boundwalk.solvers.design.cut_ascent.moats import Moat
from boundwalk.solvers.design.demands import Pair
from boundwalk.solvers.design.result import DesignRun
from boundwalk.solvers.runs.driving import Candidate, Choice
from boundwalk.solvers.wording import braces, count, listing, number


class CutAscentNarrator:
    def __init__(self, run: DesignRun, dual: Dual, order: str) -> None:
        self._run, self._dual, self._order = run, dual, order
        self._overruled = False

    def level_started(self, level: int, pairs: list[Pair]) -> None:
        who = "one pair needs" if len(pairs) == 1 else f"{len(pairs):,} pairs need"
        root = self._dual.network.vertices[pairs[0].root]
        if level == 1:
            text = f"Level 1: {who} a path to {root} along tight edges, those whose cost is fully paid."
        else:
            tight = count(level - 1, "tight edge")
            text = f"Level {level}: {who} more paths to {root}, so cuts with {tight} rise next."
        self._run.milestone(LEVEL(level=level), "level", text)

    def choose_cut(self, own: Moat, moats: list[Moat], level: int) -> Moat:
        names = self._dual.network.vertices
        moats = [own if moat.inside == own.inside else moat for moat in moats]
        root = names[own.pair.root]
        refusals = {
            terminal: f"Every cut between {names[terminal]} and {root} already has enough tight edges"
            + (f" for level {level}." if paths >= level else f": the two need {count(paths, 'path')}.")
            for terminal, _, paths in self._dual.demands.pairs
        }
        candidates = [
            Candidate(
                f"{braces((names[vertex] for vertex in sorted(moat.inside)), most=4)}: "
                f"{count(len(moat.edges), 'edge')}",
                tuple(sorted(moat.inside)),
            )
            for moat in moats
        ]
        otherwise = "That vertex needs no path of its own, and lies in no terminal's smallest set S."
        choice = Choice(
            "vertex", "cut", "Which set S rises next?", candidates, moats.index(own), refusals, otherwise
        )
        taken = moats[self._run.choose(choice)]
        self._overruled = taken is not own
        return taken

    def cut_chosen(self, moat: Moat) -> None:
        dual, run = self._dual, self._run
        terminal, root, paths = moat.pair
        ends = (root, terminal) if root in moat.inside else (terminal, root)
        near, far = (dual.network.vertices[end] for end in ends)
        held = [edge for edge in moat.edges if not dual.reduced[edge]]
        inside = braces((dual.network.vertices[vertex] for vertex in sorted(moat.inside)), most=4)
        leave = {0: "no tight edge leaves", 1: "only 1 tight edge leaves"}.get(len(held))
        why = (
            f"with {len(moat.edges)} edges it is the smallest cut"
            if self._order == SMALLEST_CUT
            else "this pair goes first"
        )
        if self._overruled:
            why = "you chose it"
        self._overruled = False
        text = (
            f"{near} needs {count(paths, 'path')} to {far}, but "
            f"{leave or f'only {len(held)} tight edges leave'} S = {inside}; {why}."
        )
        event = CUT(pair=list(ends), paths=paths, inside=sorted(moat.inside), edges=moat.edges, held=held)
        run.step(event, "cut", text)

    def cut_raised(self, moat: Moat, whole_delta: int, whole_gain: int, turned: list[int]) -> None:
        dual, run = self._dual, self._run
        delta, gain, paths = dual.costs.real(whole_delta), dual.costs.real(whole_gain), moat.pair.paths
        held = paths - whole_gain // whole_delta
        more = count(paths - held, "more edge" if held else "edge")
        factor = f"({paths} − {held})" if held else paths
        text = (
            f"The cut rises by δ = {number(delta)}, the least that is left to pay on it; any network needs "
            f"{more} of it, so the bound gains {factor} × {number(delta)} and reaches {number(dual.bound)}."
        )
        run.step(
            RAISE(delta=delta, gain=gain, state=edge_states(dual, moat.edges)), "raise", text, major=True
        )
        names = listing(map(dual.network.edge_name, turned), most=3)
        if len(turned) == 1:
            text = (
                f"{names} has its whole cost, {number(dual.network.weights[turned[0]])}, paid: it turns tight"
            )
        else:
            text = f"{names} are now fully paid: they turn tight"
        run.step(TIGHT(edges=turned), "tight", text + ", and this cut can rise no further.")

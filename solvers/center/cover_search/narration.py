"""The narration of `cover-search`."""

import math

import numpy as np

from boundwalk.solvers.center.cover_search.events import COVERED, LEFT_OUT, RADIUS, REDUCED, UNDECIDED
from boundwalk.solvers.center.cover_search.reductions import Core
from boundwalk.solvers.center.farthest_first.narration import FarthestFirstNarrator
from boundwalk.solvers.center.model import Model
from boundwalk.solvers.center.result import CenterRun
from boundwalk.solvers.wording import count, number


class CoverSearchNarrator(FarthestFirstNarrator):
    def __init__(self, run: CenterRun, model: Model) -> None:
        super().__init__(run, model)
        self.lines = dict.fromkeys(self.lines, "greedy")
        self.radius = math.inf

    def radius_chosen(self, radius: float, watched: np.ndarray) -> None:
        self.radius = radius
        self.lines |= {"incumbent": "best", "bound": "raise"}
        low, high = number(self.run.lower), number(self.run.upper)
        if math.isinf(radius):
            choice = "No solution is known yet, so try the routes alone, at any cost"
        elif radius == self.run.precision.just_below(self.run.upper):
            choice = f"Try a radius just below the best so far, {high}: if that fails, {high} is optimal"
        else:
            choice = f"The best radius lies from {low} to {high}. Try {number(radius)}, to narrow that range"
        text = (
            f"{choice}. Watch only {count(len(watched), 'client')} who proved hard to serve: "
            "what fails for a few fails for all."
        )
        self.run.step(RADIUS(radius=radius, watched=watched.tolist()), "radius", text, major=True)

    def reduced(self, watched: np.ndarray, core: Core) -> None:
        text = (
            "A cover can do without a site that reaches no more than another, and need not check a client "
            "who is reached whenever another is."
        )
        if len(core.taken):
            lonely = self.clients(watched[core.lonely])
            text += f" Open {self.sites(core.taken)}: nothing else is left for {lonely}."
        if len(core.taken) > self.model.budget:
            text += " That is already too many sites."
        else:
            text += f" That leaves {count(len(core.clients), 'client')} and {count(len(core.sites), 'site')}."
        event = REDUCED(
            clients=watched[core.clients].tolist(), sites=core.sites.tolist(), taken=core.taken.tolist()
        )
        self.run.step(event, "reduce", text)

    def cover_found(self, sites: np.ndarray) -> None:
        text = (
            f"Opening {self.sites(sites)} reaches every watched client within the radius. "
            "A solution must serve everyone, so check all clients."
        )
        self.run.step(COVERED(sites=sites.tolist()), "cover", text)

    def clients_left_out(self, left_out: np.ndarray, added: np.ndarray) -> None:
        if len(added) == len(left_out):
            them = "it" if len(added) == 1 else "them"
            text = f"That cover leaves out {self.clients(added)}. Watch {them} too, so that the next cannot."
        else:
            text = (
                f"That cover leaves out {count(len(left_out), 'client')}. Neighbours tend to be reached "
                f"together, so watch only the costliest at each open site: {self.clients(added)}."
            )
        self.run.step(LEFT_OUT(clients=left_out.tolist(), added=added.tolist()), "watch", text)

    def radius_undecided(self) -> None:
        text = "This radius is hard to decide. Easier ones may narrow the range, so try those first."
        self.run.step(UNDECIDED(radius=self.radius), "defer", text)

"""The narration of `cover-search`."""

import math

import numpy as np

from ...tolerance import just_below
from ...wording import count, number
from ..events import COVERED, LEFT_OUT, RADIUS, REDUCED, UNDECIDED
from ..model import Model
from ..reductions import Core
from ..result import CenterRun
from .farthest_first import FarthestFirstNarrator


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
            choice = "Try the routes alone, at any cost"
        elif radius == just_below(self.run.upper):
            choice = f"Try a radius just below the best so far, {high}"
        else:
            choice = f"The best radius lies from {low} to {high}. Try {number(radius)}"
        text = f"{choice}, at first only for the {count(len(watched), 'watched client')}."
        self.run.step(RADIUS(radius=radius, watched=watched.tolist()), "radius", text, major=True)

    def reduced(self, watched: np.ndarray, core: Core) -> None:
        text = (
            "Drop each site that does no more for the watched clients than another does, and each client "
            "who is reached whenever another is."
        )
        if len(core.taken):
            lonely = self.clients(watched[core.lonely])
            text += f" Open {self.sites(core.taken)}: nothing else is left for {lonely}."
        text += f" That leaves {count(len(core.clients), 'client')} and {count(len(core.sites), 'site')}."
        event = REDUCED(
            clients=watched[core.clients].tolist(), sites=core.sites.tolist(), taken=core.taken.tolist()
        )
        self.run.step(event, "reduce", text)

    def cover_found(self, sites: np.ndarray) -> None:
        text = f"Opening {self.sites(sites)} reaches every watched client within the radius."
        self.run.step(COVERED(sites=sites.tolist()), "cover", text)

    def clients_left_out(self, left_out: np.ndarray, added: np.ndarray) -> None:
        if len(added) == len(left_out):
            them = "it" if len(added) == 1 else "them"
            text = f"That cover leaves out {self.clients(added)}. Watch {them} too."
        else:
            text = (
                f"That cover leaves out {count(len(left_out), 'client')}. Watch the costliest at each "
                f"open site too: {self.clients(added)}."
            )
        self.run.step(LEFT_OUT(clients=left_out.tolist(), added=added.tolist()), "watch", text)

    def radius_undecided(self) -> None:
        text = "This radius is hard to decide. Try others first, and come back with more effort."
        self.run.step(UNDECIDED(radius=self.radius), "defer", text)

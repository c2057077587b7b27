"""The symbols of `branch-and-bound`."""

from typing import ClassVar

from boundwalk.components.scenes.location.drawing import short_number
from boundwalk.components.scenes.location.glossary import LINKS, MOST_LISTED, SDLA, LocationGlossary
from boundwalk.solvers import Event
from boundwalk.solvers.location.branch_and_bound import events as branch_and_bound
from boundwalk.solvers.wording import listing


class BranchAndBoundGlossary(LocationGlossary):
    meanings: ClassVar = LINKS | {
        "z": "A threshold: the most that any link may cost. To improve, it must be below the best so far.",
        "N(z)": "The network of all links, each as long as z and its limit allow: min(z / w, c).",
        "L": "The length of a shortest path in N(z): how far a facility can be from that vertex.",
        "SDLA": SDLA,
    }

    def changes(self, event: Event) -> dict[str, str]:
        self.clear("L")
        if event.upper is not None:
            self.set(z=f"just below {short_number(event.upper)}")
        return super().changes(event)

    def on_pruned_separation(self, event: Event[branch_and_bound.Separated]) -> None:
        reaches = (
            f"{short_number(reason['reach'])} from {self.vertex(reason['vertex'])}"
            for reason in event.data["reasons"]
        )
        self.set(L=listing(reaches, MOST_LISTED))

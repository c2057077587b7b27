"""The symbols of `flow-ascent`."""

from typing import ClassVar

from boundwalk.components.scenes.design.ascent.glossary import AscentGlossary
from boundwalk.components.scenes.design.glossary import EXCESS, REQUIREMENTS
from boundwalk.solvers import Event
from boundwalk.solvers.design.flow_ascent import events as flow_ascent
from boundwalk.solvers.wording import number


class FlowAscentGlossary(AscentGlossary):
    meanings: ClassVar = REQUIREMENTS | {
        "s": "The terminal from which the flow is sent.",
        "t": "The terminal to which the flow is sent.",
        "u": "A vertex's potential: what it costs to reach it from s, but no more than to reach t.",
        "i": "One end of an edge.",
        "j": "The other end of that edge.",
        "S": "A set of vertices that too few edges would leave, if the edge on trial were deleted.",
        "z": EXCESS,
    }

    def on_pair(self, event: Event[flow_ascent.PairStarted]) -> None:
        source, sink = (self.instance.network.vertices[end] for end in event.data["pair"])
        self.set(s=source, t=sink, k=str(event.data["paths"]), u="")

    def on_potentials(self, event: Event[flow_ascent.PotentialsFound]) -> None:
        self.set(u=f"from 0 at s to {number(event.data['top'])} at t")

    def on_pay(self, event: Event[flow_ascent.EdgesPaid]) -> None:
        self.pay(event.data["state"])

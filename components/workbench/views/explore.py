"""Network design: pick two terminals to see their disjoint paths, and fail edges to see what holds."""

from dataclasses import dataclass, field

import streamlit as st

from components.scenes.design import explore
from components.scenes.stage import Stage
from components.workbench import answer, text, waiting, widgets
from components.workbench.binding import bind
from components.workbench.workspace import Workspace
from solvers import DesignInstance


@dataclass
class Probe:
    """What has been picked in one solution."""

    subject: str
    terminals: list[int]
    built: list[int]
    pair: list[int] = field(default_factory=list)
    failed: list[int] = field(default_factory=list)

    def click(self, target: str) -> None:
        key = target.partition("/")[2]
        index = int(key[1:])
        if key[0] == "e" and index in self.built:
            self.failed = sorted({*self.failed} ^ {index})
        elif key[0] == "v" and index in self.terminals:
            others = [vertex for vertex in self.pair if vertex != index]
            self.pair = others if index in self.pair else [*others[-1:], index]


def render(workspace: Workspace) -> None:
    instance = workspace.instance
    assert isinstance(instance, DesignInstance)
    job = waiting.finished(workspace.request())
    if job.result is None:
        return
    if job.result.solution is None:
        st.html(answer.summary(job.result))
        text.say("There is no network to explore.", "note")
        return
    network, subject = instance.network, f"{job.request.key} {job.result.seconds}"
    probe = st.session_state.get(workspace.key("probe"))
    if probe is None or probe.subject != subject:
        terminals = [network.index[name] for name in instance.requirements]
        probe = st.session_state[workspace.key("probe")] = Probe(
            subject, terminals, job.result.solution["edges"]
        )

    left, right = st.columns(2)
    left.multiselect(
        "Two terminals",
        probe.terminals,
        format_func=network.vertices.__getitem__,
        max_selections=2,
        placeholder="Click them in the picture, or choose here",
        **bind(workspace.key("pair"), probe.pair, lambda pair: setattr(probe, "pair", pair)),
    )
    right.multiselect(
        "Failed edges",
        probe.built,
        format_func=lambda edge: f"{network.edge_name(edge)} (edge {edge + 1})",
        placeholder="Click them in the picture, or choose here",
        **bind(workspace.key("failed"), probe.failed, lambda failed: setattr(probe, "failed", failed)),
    )
    stage = Stage()
    sentence = explore.draw(stage, instance, job.result.solution, probe.pair, probe.failed)
    widgets.show_still(stage, workspace.key("explore-picture"), probe.click)
    text.say(sentence, "note")

"""Network design: pick two terminals to see their disjoint paths, and fail edges to see what holds."""

from dataclasses import dataclass, field

import streamlit as st

from boundwalk.components.scenes.design import explore
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.workbench import answer, text, waiting, widgets
from boundwalk.components.workbench.binding import bind
from boundwalk.components.workbench.workspace import Workspace
from boundwalk.solvers import DesignInstance


@dataclass
class Selection:
    """What has been picked in one solution."""

    solution_key: str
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
    network, solution_key = instance.network, f"{job.request.key} {job.result.seconds}"
    selection = st.session_state.get(workspace.key("selection"))
    if selection is None or selection.solution_key != solution_key:
        terminals = [network.index[name] for name in instance.requirements]
        selection = st.session_state[workspace.key("selection")] = Selection(
            solution_key, terminals, job.result.solution["edges"]
        )

    left, right = st.columns(2)
    left.multiselect(
        "Two terminals",
        selection.terminals,
        format_func=network.vertices.__getitem__,
        max_selections=2,
        placeholder="Click them in the picture, or choose here",
        **bind(workspace.key("pair"), selection.pair, lambda pair: setattr(selection, "pair", pair)),
    )
    right.multiselect(
        "Failed edges",
        selection.built,
        format_func=lambda edge: f"{network.edge_name(edge)} (edge {edge + 1})",
        placeholder="Click them in the picture, or choose here",
        **bind(
            workspace.key("failed"), selection.failed, lambda failed: setattr(selection, "failed", failed)
        ),
    )
    stage = Stage()
    sentence = explore.draw(stage, instance, job.result.solution, selection.pair, selection.failed)
    widgets.show_still(stage, workspace.key("explore-picture"), selection.click)
    text.say(sentence, "note")

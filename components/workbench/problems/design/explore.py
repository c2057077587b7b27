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

    terminals: list[int]
    built: list[int]
    pair: list[int] = field(default_factory=list)
    failed: list[int] = field(default_factory=list)

    def click(self, target: str) -> None:
        element = target.partition("/")[2]
        kind, index = element[0], int(element[1:])
        if kind == "e" and index in self.built:
            self.failed = sorted({*self.failed} ^ {index})
        elif kind == "v" and index in self.terminals:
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
    network, built = instance.network, job.result.solution["edges"]
    terminals = [network.index[name] for name in instance.requirements]
    # The same request may give another solution if it is stopped and run again.
    run = (job.request.key, job.result.seconds)
    selection = workspace.view_state(Selection, lambda: Selection(terminals, built), about=run)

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

"""What is odd about the instance and, if it has no solution, the repairs, each shown in the picture."""

from dataclasses import dataclass, replace

import streamlit as st

from boundwalk.components.jobs.job import Job
from boundwalk.components.jobs.messages import Request, TaskRequest
from boundwalk.components.jobs.tasks import inspection_task
from boundwalk.components.problems.profile import profile_of
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.workbench import text, waiting, widgets
from boundwalk.components.workbench.views.upload.form import LARGEST_DRAWN
from boundwalk.components.workbench.workspace import View, Workspace
from boundwalk.solvers.inspection.report import Elements, Finding, Inspection, Repair

HEIGHT = "max(380px, calc(100vh - 5.5rem))"


@dataclass
class InspectState:
    """What the user has selected in the inspection of an instance.

    If a repair made the instance, `applied` is the repair's text, and `before` is the workspace to undo to.
    """

    selected: Finding | Repair | None = None
    applied: str = ""
    before: Workspace | None = None


def repairs_button(workspace: Workspace, job: Job[Request]) -> None:
    """Point to the repairs if the instance has no solution, or to the findings if the solve refused it."""
    is_infeasible = job.result is not None and job.result.status == "infeasible"
    if (is_infeasible or job.refused) and not job.request.has_decisions:
        label = "Repair it" if is_infeasible else "Inspect it"
        st.button(label, icon=":material/build:", on_click=workspace.show, args=(View.INSPECT,))


def render(workspace: Workspace) -> None:
    state = workspace.view_state(InspectState, InspectState)
    left, right = st.columns([2, 3], gap="medium")
    with left.container(gap="xsmall", key="inspection"):
        if state.before:
            _show_undo(workspace, state.applied, state.before)
        request = TaskRequest(workspace.instance, inspection_task, time_limit=workspace.time_limit)
        job = waiting.finished_task(request, lambda job: f"Inspecting: {job.seconds:.0f} s.")
        if not job.findings:
            return
        inspection: Inspection = job.findings[0]
        items: list[Finding | Repair] = [*inspection.repairs, *inspection.findings]
        if state.selected not in items:
            state.selected = next(iter(items), None)
        _list(workspace, state, inspection)
    with right:
        _draw(workspace, state.selected.elements if state.selected else Elements())


def _list(workspace: Workspace, state: InspectState, inspection: Inspection) -> None:
    if inspection.status in ("infeasible", "unsolvable"):
        text.say(inspection.explanation, "problem")
    else:
        text.say(inspection.explanation, "good" if inspection.status == "feasible" else "note")
    if inspection.repairs:
        st.subheader("Repairs", anchor=False)
        text.say("Each is enough by itself, and was verified by solving.", "muted")
    for place, repair in enumerate(inspection.repairs):
        with st.container(horizontal=True, vertical_alignment="center", wrap=False, gap="xsmall"):
            _item(state, repair, f"repair-{place}")
            st.button("Apply", key=f"apply-{place}", on_click=_apply, args=(workspace, state, repair))
        if repair == state.selected and repair.is_abridged:
            with st.expander(f"All {len(repair.changes):,} changes"):
                text.bullets(repair.changes, most=500)
    st.subheader("Findings", anchor=False)
    for place, finding in enumerate(inspection.findings):
        if finding.elements:
            _item(state, finding, f"finding-{place}")
        else:
            text.say(finding.text, "caution")
    if not inspection.findings:
        text.say("Nothing else is odd." if inspection.repairs else "Nothing odd was found.", "muted")


def _item(state: InspectState, item: Finding | Repair, key: str) -> None:
    st.button(
        text.literal(item.text),
        key=f"inspect-literal-{key}",
        type="primary" if item == state.selected else "secondary",
        width="stretch",
        on_click=setattr,
        args=(state, "selected", item),
    )


def _draw(workspace: Workspace, elements: Elements) -> None:
    if workspace.instance.size > LARGEST_DRAWN:
        text.say("The instance is too large to be drawn here.", "muted")
        return
    stage = Stage()
    profile = profile_of(workspace.problem)
    if profile.draw_elements:
        profile.draw_elements(stage, workspace.instance, elements)
    else:
        profile.draw_instance(stage, workspace.instance, "")
    widgets.show_still(stage, workspace.key("inspect-picture"), height=HEIGHT)


def _apply(workspace: Workspace, state: InspectState, repair: Repair) -> None:
    # A second click can arrive before the page has changed.
    if not workspace.holds(state):
        return
    before, instance = replace(workspace), repair.instance
    if workspace.origin == "sample":
        # A sample's description tells why it has no solution.
        instance = replace(instance, title=f"{instance.title}, repaired", description="")
    workspace.load(instance, "repaired instance")
    workspace.keep(InspectState(applied=repair.text, before=before))


def _show_undo(workspace: Workspace, applied: str, before: Workspace) -> None:
    text.say(f"Applied: {applied}", "note")
    with st.container(horizontal=True, gap="xsmall"):
        st.button("See the answer", type="primary", on_click=workspace.show, args=(View.ANSWER,))
        st.button("Undo", icon=":material/undo:", on_click=_undo, args=(workspace, before))


def _undo(workspace: Workspace, before: Workspace) -> None:
    workspace.load(before.instance, before.origin)
    workspace.users_instance = before.users_instance
    workspace.method, workspace.options = before.method, before.options

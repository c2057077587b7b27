"""Force or forbid decisions, solve again, and see what it costs."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import streamlit as st

from boundwalk.components.problems.profile import WhyNot, profile_of
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.workbench import answer, text, waiting, widgets
from boundwalk.components.workbench.workspace import Workspace
from boundwalk.solvers import Result
from boundwalk.solvers.wording import number

MOST_LISTED = 20_000


@dataclass(frozen=True)
class Decision:
    option: str
    item: Any
    description: str


@dataclass
class Decisions:
    made: list[Decision] = field(default_factory=list)


def render(workspace: Workspace) -> None:
    why_not = profile_of(workspace.problem).why_not
    assert why_not is not None
    decisions = workspace.view_state(Decisions, Decisions).made
    _add_decision(workspace, why_not, decisions)
    picture, verdict = st.columns([3, 2], gap="medium")
    with verdict:
        _list_decisions(decisions)
        before = waiting.finished(workspace.answer_request()).result
        if before is None:
            return
        after = before
        if before.solution is None:
            st.html(answer.summary(before))
            text.say("There is no solution to change, and a decision cannot make one.", "note")
        elif not decisions:
            st.html(answer.summary(before))
            text.say(
                "Would you have done it differently? Force or forbid a decision, and see what it costs.",
                "note",
            )
        else:
            options = {
                name: [decision.item for decision in decisions if decision.option == name]
                for name in ("force", "forbid")
            }
            after = waiting.finished(workspace.answer_request("auto", **options)).result or before
            if after is not before:
                _show_difference(workspace, why_not, before, after)
    if before.solution is not None:
        stage = Stage()
        why_not.draw(stage, workspace.instance, before.solution, after.solution or before.solution)
        with picture:
            widgets.show_still(stage, workspace.key("why-not-picture"))


def _add_decision(workspace: Workspace, why_not: WhyNot, decisions: list[Decision]) -> None:
    pickers = why_not.pickers(workspace.instance)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        picks = [
            _pick(label, choices, workspace.key(f"why-{label}-{workspace.revision}"))
            for label, choices in pickers.items()
        ]
        for option, icon in (("force", ":material/push_pin:"), ("forbid", ":material/block:")):
            if st.button(option.capitalize(), icon=icon, disabled=not all(pickers.values())):
                item = why_not.decision(workspace.instance, picks)
                names = [choices[pick] for choices, pick in zip(pickers.values(), picks, strict=True)]
                decisions[:] = [decision for decision in decisions if decision.item != item]
                decisions.append(Decision(option, item, f"{option.capitalize()} {' at '.join(names)}"))


def _pick(label: str, choices: Sequence[str], key: str) -> int:
    if len(choices) > MOST_LISTED:
        return st.number_input(f"{label}, by its number", 1, len(choices), key=key, width=280) - 1
    shown = text.distinct(choices)
    return st.selectbox(label, range(len(choices)), format_func=shown.__getitem__, key=key, width=280) or 0


def _list_decisions(decisions: list[Decision]) -> None:
    for place, decision in enumerate(decisions):
        with st.container(horizontal=True, vertical_alignment="center", wrap=False):
            text.say(decision.description, "note")
            st.button(
                "Remove", key=f"remove-{place}", type="tertiary", on_click=decisions.remove, args=(decision,)
            )


def _show_difference(workspace: Workspace, why_not: WhyNot, before: Result, after: Result) -> None:
    assert before.objective is not None and before.solution is not None
    if after.objective is None or after.solution is None:
        impossible = after.status == "infeasible"
        text.say(f"That is impossible. {after.explanation}" if impossible else after.explanation, "problem")
        return
    proved = before.status == after.status == "optimal"
    name = "Optimum" if proved else "Best so far"
    is_free = workspace.instance.precision.equal(after.objective, before.objective)
    extra = 0.0 if is_free else after.objective - before.objective
    values = {name: before.objective, "With your decisions": after.objective, "Extra cost": extra}
    st.html(text.figures({label: number(value) for label, value in values.items()}))
    if not proved:
        text.say("The time ran out before both were proved best, so the extra cost is an estimate.", "note")
    text.say(after.explanation)
    st.subheader("What changed", anchor=False)
    text.bullets(why_not.changes(workspace.instance, before.solution, after.solution) or ["Nothing."])

"""The user builds a solution by hand, and then asks how far it is from the optimum."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import streamlit as st

from boundwalk.components.problems.attempt import Assessment, Attempt
from boundwalk.components.problems.profile import WhyNot, profile_of
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.workbench import optimum, text, waiting, widgets
from boundwalk.components.workbench.binding import bind
from boundwalk.components.workbench.views.why_not import MOST_LISTED
from boundwalk.components.workbench.workspace import Workspace
from boundwalk.solvers import InputError, Result
from boundwalk.solvers.arithmetic.precision import Precision
from boundwalk.solvers.wording import number

HEIGHT = "max(380px, calc(100vh - 5.5rem))"


@dataclass
class Exercise:
    """An attempt at one instance. The optimum is neither sought nor shown until it is `asked` for."""

    attempt: Attempt[Any, Any]
    asked: bool = False
    compares: bool = False


def render(workspace: Workspace) -> None:
    profile = profile_of(workspace.problem)
    why_not = profile.why_not
    start_attempt = profile.attempt
    assert why_not is not None and start_attempt is not None
    try:
        exercise = workspace.view_state(Exercise, lambda: Exercise(start_attempt(workspace.instance)))
    except InputError as error:
        text.say(str(error), "problem")
        return
    attempt, stage = exercise.attempt, Stage()
    assessment = attempt.draw(stage)
    picture, side = st.columns([2, 1])
    with side.container(gap="xsmall", key="attempt-side"):
        text.say(attempt.instructions())
        _controls(workspace, why_not, attempt)
        _assess(profile.objective, attempt, assessment)
        best = _measure(workspace, exercise, assessment)
        compares = best is not None and exercise.compares
        if compares:
            changes = why_not.changes(workspace.instance, assessment.solution, best)
            text.bullets(changes or ["Nothing differs."])
            stage = Stage()
            why_not.draw(stage, workspace.instance, assessment.solution, best)
    with picture:
        widgets.show_still(
            stage, workspace.key("attempt-picture"), None if compares else attempt.click, HEIGHT
        )


def _controls(workspace: Workspace, why_not: WhyNot, attempt: Attempt[Any, Any]) -> None:
    pickers = why_not.pickers(workspace.instance)
    with st.container(horizontal=True, gap="xsmall", wrap=False):
        for place, (label, choices) in enumerate(pickers.items()):
            _pick(
                label, choices, workspace.key(f"attempt-{label}-{workspace.revision}"), attempt.picks, place
            )
    with st.container(horizontal=True, gap="xsmall"):
        st.button(attempt.action, disabled=not all(pickers.values()), on_click=attempt.apply)
        st.button("Undo", icon=":material/undo:", disabled=not attempt.can_undo, on_click=attempt.undo)
        st.button("Clear", disabled=attempt.is_empty, on_click=attempt.clear)


def _pick(label: str, choices: Sequence[str], key: str, picks: list[int], place: int) -> None:
    store = partial(picks.__setitem__, place)
    if len(choices) > MOST_LISTED:
        binding = bind(key, picks[place] + 1, lambda position: store(position - 1))
        st.number_input(f"{label}, by its number", 1, len(choices), **binding)
    elif choices:
        shown = text.distinct(choices)
        st.selectbox(
            label, range(len(shown)), format_func=shown.__getitem__, **bind(key, picks[place], store)
        )


def _assess(objective: str, attempt: Attempt[Any, Any], assessment: Assessment[Any]) -> None:
    st.html(
        text.figures({objective.capitalize(): "–" if assessment.cost is None else number(assessment.cost)})
    )
    text.say(assessment.progress)
    if attempt.remark:
        text.say(attempt.remark, "note")
    if assessment.faults:
        text.say("\n".join(assessment.faults), "note" if attempt.is_empty else "problem")
    else:
        text.say("This is a solution: it breaks nothing.", "good")


def _measure(workspace: Workspace, exercise: Exercise, assessment: Assessment[Any]) -> Any:
    """Say how far the attempt is from the optimum, if asked. Return the solver's solution, if any."""
    if not exercise.asked:
        st.button(
            "How far from the optimum?", type="primary", on_click=setattr, args=(exercise, "asked", True)
        )
        return None
    best = waiting.finished(workspace.answer_request()).result
    if best is None:
        return None
    cost = None if assessment.faults else assessment.cost
    text.say(distance(cost, best, workspace.instance.precision), "note")
    if best.solution is None or assessment.solution is None:
        exercise.compares = False
        return None
    shown = bind(workspace.key("compares"), exercise.compares, partial(setattr, exercise, "compares"))
    st.toggle("Show what the solver does differently", **shown)
    return best.solution


def distance(cost: float | None, best: Result, precision: Precision) -> str:
    """Say how the user's solution stands against the fastest method's. Without a solution, `cost` is None."""
    if best.status == "infeasible":
        return f"There is no solution. {best.explanation}"
    if best.status == "optimal":
        assert best.objective is not None
        return f"The optimum is {number(best.objective)}{optimum.excess(cost, best.objective, precision)}."
    lower = best.lower_bound or 0
    if cost is not None and precision.at_most(cost, lower):
        return f"No solution costs less than {number(lower)}, so this solution is optimal."
    found = [objective for objective in (cost, best.objective) if objective is not None]
    known = (
        f"between {number(lower)} and {number(min(found))}" if found else f"at least {number(lower)}, if any"
    )
    return f"The solver proved no optimum in time: it is {known}."

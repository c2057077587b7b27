"""The page of the design problem."""

from collections.abc import Mapping, Sequence

from boundwalk.components.problems.design.attempt import DesignAttempt
from boundwalk.components.problems.design.exercises import EXERCISES
from boundwalk.components.problems.design.form import design_form
from boundwalk.components.problems.profile import (
    Family,
    GeneratorParameter,
    MethodDisplay,
    Profile,
    Sample,
    WhyNot,
)
from boundwalk.components.scenes.design.base import DesignScene, add_network
from boundwalk.components.scenes.design.branch_and_bound.questions import BranchAndBoundQuiz
from boundwalk.components.scenes.design.branch_and_bound.scene import BranchAndBoundScene
from boundwalk.components.scenes.design.cut_ascent.glossary import CutAscentGlossary
from boundwalk.components.scenes.design.cut_ascent.questions import CutAscentQuiz
from boundwalk.components.scenes.design.cut_ascent.scene import CutAscentScene
from boundwalk.components.scenes.design.cutting_planes.glossary import LpGlossary
from boundwalk.components.scenes.design.cutting_planes.questions import LpQuiz
from boundwalk.components.scenes.design.cutting_planes.scene import BranchAndCutScene, LpScene
from boundwalk.components.scenes.design.directed_ascent.glossary import DirectedAscentGlossary
from boundwalk.components.scenes.design.directed_ascent.questions import DirectedAscentQuiz
from boundwalk.components.scenes.design.directed_ascent.scene import DirectedAscentScene
from boundwalk.components.scenes.design.flow_ascent.glossary import FlowAscentGlossary
from boundwalk.components.scenes.design.flow_ascent.questions import FlowAscentQuiz
from boundwalk.components.scenes.design.flow_ascent.scene import FlowAscentScene
from boundwalk.components.scenes.design.glossary import DesignGlossary
from boundwalk.components.scenes.design.instance import draw_design_elements, draw_terminals
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend
from boundwalk.solvers import DesignInstance
from boundwalk.solvers.design.generators import LEVELS, geometric
from boundwalk.solvers.design.result import DesignSolution, solution_table
from boundwalk.solvers.wording import listing, number

MODEL = r"""
Each edge $e$ has a cost $c_e$ and is bought at most once. Each terminal $s$ has a requirement $r_s$, and
two terminals need $k_{st} = \max(r_s, r_t)$ paths with no edge in common, or $\min(r_s, r_t)$ under the
min rule. They have them exactly when every set $S$ that separates them is left by $k_{st}$ bought edges:

$$
\begin{aligned}
\min\; &\sum_e c_e x_e, \quad x_e \in \{0, 1\}, \\
\text{subject to} &\sum_{e \text{ leaves } S} x_e \ge k_{st} \quad (s \in S,\ t \notin S).
\end{aligned}
$$

With every $r = 1$ this is the Steiner tree problem. Under the max rule every terminal ends up needing the
largest $r$; under the min rule the levels differ. The model is from a paper by F. A. Sharifov.
"""


def _name_with_cost(instance: DesignInstance, edge: int) -> str:
    return f"{instance.network.edge_name(edge)} ({number(instance.network.weights[edge])})"


def _pickers(instance: DesignInstance) -> Mapping[str, Sequence[str]]:
    return {"Edge": [_name_with_cost(instance, edge) for edge in range(len(instance.network.weights))]}


def _changes(instance: DesignInstance, before: DesignSolution, after: DesignSolution) -> list[str]:
    old, new = set(before["edges"]), set(after["edges"])
    return [
        f"{verb} {listing((_name_with_cost(instance, edge) for edge in sorted(edges)), most=12)}."
        for verb, edges in (("It buys", new - old), ("It drops", old - new))
        if edges
    ]


def _draw_changes(
    stage: Stage, instance: DesignInstance, before: DesignSolution, after: DesignSolution
) -> None:
    legend: Legend = [("edge", "chosen", "kept"), ("edge", "good", "added"), ("edge", "violated", "dropped")]
    marks = add_network(stage, instance, legend).keep
    old, new = set(before["edges"]), set(after["edges"])
    for (_, role, _), edges in zip(legend, (old & new, new - old, old - new), strict=True):
        for edge in edges:
            marks.edge(edge, role)


PROFILE = Profile[DesignInstance, DesignSolution](
    name="design",
    title="Network design",
    pitch="Which links should you build, at least cost, so that the sites stay connected when some fail?",
    goal="Buy the cheapest edges that give each pair of terminals the paths it needs.",
    model=MODEL.strip(),
    objective="total cost",
    samples=(
        Sample("island-grid.json", "cut-ascent"),
        Sample("ore-railway.json", "flow-ascent"),
        Sample("campus-fibre.json", "branch-and-bound"),
        Sample("airport-control.json", "branch-and-cut"),
        Sample("flood-sirens.json", "branch-and-cut"),
        Sample("village-broadband.json", "cut-ascent"),
        Sample("river-crossing.json", "cut-ascent"),
        Sample("europe-backbone.json", "branch-and-cut"),
        Sample("nsfnet.json", "lp"),
        Sample("europe-fibre.json", "branch-and-cut", large=True),
    ),
    families=(
        Family(
            "Geometric",
            geometric,
            (
                GeneratorParameter("vertices", "Vertices", 14, 4, 500),
                GeneratorParameter("terminal_share", "Share of terminals", 0.5, 0.05, 1.0),
                GeneratorParameter("levels", "Requirements", "1,2", choices=LEVELS),
            ),
        ),
    ),
    displays={
        "cut-ascent": MethodDisplay(CutAscentScene, CutAscentGlossary, CutAscentQuiz),
        "flow-ascent": MethodDisplay(FlowAscentScene, FlowAscentGlossary, FlowAscentQuiz),
        "directed-ascent": MethodDisplay(DirectedAscentScene, DirectedAscentGlossary, DirectedAscentQuiz),
        "lp": MethodDisplay(LpScene, LpGlossary, LpQuiz),
        "branch-and-bound": MethodDisplay(BranchAndBoundScene, DesignGlossary, BranchAndBoundQuiz),
        "branch-and-cut": MethodDisplay(BranchAndCutScene, LpGlossary, LpQuiz),
    },
    exercises=EXERCISES,
    form=design_form,
    draw_instance=draw_terminals,
    draw_elements=draw_design_elements,
    answer_name="network",
    answer_table=solution_table,
    export_only=("edge",),
    draw_solution=DesignScene.draw_result,
    attempt=DesignAttempt,
    why_not=WhyNot(_pickers, lambda instance, picks: int(picks[0]), _changes, _draw_changes),
)

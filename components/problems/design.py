"""The page of the network design problem."""

from collections.abc import Mapping, Sequence

from components.problems.attempts.design import DesignAttempt
from components.problems.forms.design import design_form
from components.problems.profile import Family, GeneratorParameter, Profile, Sample, WhyNot
from components.scenes.design.base import DesignScene, add_network
from components.scenes.design.branch_and_bound import BranchAndBoundScene
from components.scenes.design.cut_ascent import CutAscentScene
from components.scenes.design.cutting_planes import BranchAndCutScene, LpScene
from components.scenes.design.directed_ascent import DirectedAscentScene
from components.scenes.design.flow_ascent import FlowAscentScene
from components.scenes.design.glossaries import GLOSSARIES
from components.scenes.elements import draw_design_elements
from components.scenes.instances import draw_terminals
from components.scenes.questions.ascents import CutAscentQuiz, DirectedAscentQuiz, FlowAscentQuiz
from components.scenes.questions.design_searches import BranchAndBoundQuiz, LpQuiz
from components.scenes.stage import Stage
from components.scenes.views import Legend
from solvers import DesignInstance
from solvers.design.conversion import solution_table
from solvers.design.generators import LEVELS, geometric
from solvers.design.result import DesignSolution
from solvers.wording import listing, number

MODEL = r"""
Each edge $e$ has a cost $c_e$ and is bought at most once. Each terminal $s$ has a requirement $r_s$, and
two terminals need $k_{st} = \max(r_s, r_t)$ paths with no edge in common, or $\min(r_s, r_t)$ under the
min rule. They have them exactly when every set $S$ that separates them is left by $k_{st}$ bought edges:

$$
\min \sum_e c_e x_e \quad \text{subject to} \quad \sum_{e \text{ leaves } S} x_e \ge k_{st}
\quad (s \in S,\ t \notin S), \qquad x_e \in \{0, 1\}.
$$

With every $r = 1$ this is the Steiner tree problem. Under the max rule every terminal ends up needing the
largest $r$; under the min rule the levels differ.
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


PROFILE = Profile(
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
    scenes={
        "cut-ascent": CutAscentScene,
        "flow-ascent": FlowAscentScene,
        "directed-ascent": DirectedAscentScene,
        "lp": LpScene,
        "branch-and-bound": BranchAndBoundScene,
        "branch-and-cut": BranchAndCutScene,
    },
    glossaries=GLOSSARIES,
    quizzes={
        "cut-ascent": CutAscentQuiz,
        "flow-ascent": FlowAscentQuiz,
        "directed-ascent": DirectedAscentQuiz,
        "lp": LpQuiz,
        "branch-and-bound": BranchAndBoundQuiz,
        "branch-and-cut": LpQuiz,
    },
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

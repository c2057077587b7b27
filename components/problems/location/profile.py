"""The page of the location problem."""

from collections.abc import Sequence

from boundwalk.components.problems.location.attempt import LocationAttempt
from boundwalk.components.problems.location.carry_over import as_center, is_bare_table
from boundwalk.components.problems.location.exercises import EXERCISES
from boundwalk.components.problems.location.form import location_form
from boundwalk.components.problems.profile import (
    Family,
    GeneratorParameter,
    MethodDisplay,
    Profile,
    Referral,
    Sample,
    WhyNot,
)
from boundwalk.components.scenes.location.base import AnswerScene
from boundwalk.components.scenes.location.branch_and_bound.glossary import BranchAndBoundGlossary
from boundwalk.components.scenes.location.branch_and_bound.questions import BranchAndBoundQuiz
from boundwalk.components.scenes.location.branch_and_bound.scene import BranchAndBoundScene
from boundwalk.components.scenes.location.drawing import draw_placement, placed_vertices
from boundwalk.components.scenes.location.instance import draw_links, draw_location_elements
from boundwalk.components.scenes.location.propagation.glossary import PropagationGlossary
from boundwalk.components.scenes.location.propagation.questions import PropagationQuiz
from boundwalk.components.scenes.location.propagation.scene import PropagationScene
from boundwalk.components.scenes.location.sdla.glossary import SdlaGlossary
from boundwalk.components.scenes.location.sdla.questions import SdlaQuiz
from boundwalk.components.scenes.location.sdla.scene import SdlaScene
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend, NetworkView
from boundwalk.solvers import LocationInstance
from boundwalk.solvers.location import generators
from boundwalk.solvers.location.result import LocationSolution, solution_table

MODEL = r"""
A connected network has shortest-path distances $d$. Put each facility $j$ on a vertex $\pi(j)$; several
may share one. A *link* joins a facility to a vertex, with the weight $w_{ij}$, or to another facility,
with the weight $v_{jk}$, and costs its weight times its length. Make the costliest link as cheap as possible:

$$
\begin{aligned}
\min_\pi\; z = \max\Big(&\max_{i,j}\, w_{ij}\, d\big(i, \pi(j)\big), \\
&\max_{j<k}\, v_{jk}\, d\big(\pi(j), \pi(k)\big)\Big)
\end{aligned}
$$

subject to the distance limits $d(i, \pi(j)) \le c_{ij}$ and $d(\pi(j), \pi(k)) \le b_{jk}$.
A zero weight and an absent limit impose nothing. The model is from a paper by Zabudsky and Filimonov.
"""
CHANGES_LEGEND: Legend = (
    ("pin", "chosen", "stays"),
    ("vertex", "current", "new place"),
    ("arrow", "current", "moves"),
)
MOST_ARROWS = 20
USUAL_SITES = 3


def _parameters(vertices: int, facilities: int) -> tuple[GeneratorParameter, ...]:
    return (
        GeneratorParameter("vertices", "Vertices", vertices, 2, 500),
        GeneratorParameter("facilities", "Facilities", facilities, 1, 500),
    )


def _pickers(instance: LocationInstance) -> dict[str, Sequence[str]]:
    return {"Facility": instance.facilities, "Vertex": instance.network.vertices}


def _decision(instance: LocationInstance, picks: Sequence[int]) -> list[str]:
    return [instance.facilities[picks[0]], instance.network.vertices[picks[1]]]


def _changes(instance: LocationInstance, before: LocationSolution, after: LocationSolution) -> list[str]:
    old, new = before["placement"], after["placement"]
    return [
        f"{name} moves from {old[name]} to {new[name]}."
        for name in instance.facilities
        if old[name] != new[name]
    ]


def _draw_changes(
    stage: Stage, instance: LocationInstance, before: LocationSolution, after: LocationSolution
) -> None:
    marks = stage.add(NetworkView("network", "What changes", instance.network, CHANGES_LEGEND)).keep
    old, new = placed_vertices(instance, before), placed_vertices(instance, after)
    draw_placement(marks, instance.facilities, enumerate(new))
    moved = [facility for facility in range(len(new)) if old[facility] != new[facility]]
    for facility in moved[:MOST_ARROWS]:
        marks.vertex(new[facility], "current")
        marks.arrow(f"{old[facility]}-{new[facility]}", old[facility], new[facility])


def _referral(instance: LocationInstance) -> Referral | None:
    if not is_bare_table(instance):
        return None
    sites = min(USUAL_SITES, len(instance.network.vertices) - 1)
    reason = (
        "Given only distances, this problem puts all its facilities in one place. "
        f"Do you want {sites} or so, with nobody far from the nearest?"
    )
    return Referral(reason, "Ask for the nearest facility", lambda: as_center(instance, sites))


PROFILE = Profile[LocationInstance, LocationSolution](
    name="location",
    title="Facility location",
    pitch="Put facilities on a network so that the worst trip, weighted by how much it matters, is least.",
    goal="Place the facilities so that the costliest link, weight × distance, costs least.",
    model=MODEL,
    objective="Costliest link",
    samples=(
        Sample("valley.json", "sdla"),
        Sample("harbour.json", "branch-and-bound"),
        Sample("campus.json", "propagation"),
        Sample("waterworks.json", "propagation"),
        Sample("ring-road.json", "branch-and-bound"),
        Sample("europe-depots.json", "branch-and-bound", large=True),
    ),
    families=(
        Family("Random tree", generators.tree, _parameters(9, 3)),
        Family("Sparse links", generators.sparse, _parameters(10, 4)),
        Family("Dense links, as in Zabudsky and Filimonov", generators.dense, _parameters(10, 4)),
    ),
    displays={
        "sdla": MethodDisplay(SdlaScene, SdlaGlossary, SdlaQuiz),
        "branch-and-bound": MethodDisplay(BranchAndBoundScene, BranchAndBoundGlossary, BranchAndBoundQuiz),
        "propagation": MethodDisplay(PropagationScene, PropagationGlossary, PropagationQuiz),
    },
    exercises=EXERCISES,
    form=location_form,
    draw_instance=draw_links,
    draw_elements=draw_location_elements,
    answer_name="Placement",
    answer_table=solution_table,
    draw_solution=AnswerScene.draw_result,
    attempt=LocationAttempt,
    why_not=WhyNot(_pickers, _decision, _changes, _draw_changes),
    referral=_referral,
)

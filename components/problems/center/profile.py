"""The page of the center problem."""

from collections.abc import Sequence

from boundwalk.components.problems.center.attempt import CenterAttempt
from boundwalk.components.problems.center.exercises import EXERCISES
from boundwalk.components.problems.center.form import center_form
from boundwalk.components.problems.profile import (
    Family,
    GeneratorParameter,
    MethodDisplay,
    Profile,
    Sample,
    WhyNot,
)
from boundwalk.components.scenes.center.cover_search.questions import CoverSearchQuiz
from boundwalk.components.scenes.center.cover_search.scene import CoverSearchScene
from boundwalk.components.scenes.center.farthest_first.glossary import CenterGlossary
from boundwalk.components.scenes.center.farthest_first.questions import FarthestFirstQuiz
from boundwalk.components.scenes.center.farthest_first.scene import FarthestFirstScene
from boundwalk.components.scenes.center.instance import draw_center_elements, draw_places
from boundwalk.components.scenes.center.service_map import add_map
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend
from boundwalk.solvers import CenterInstance
from boundwalk.solvers.center import generators
from boundwalk.solvers.center.result import CenterSolution, solution_table
from boundwalk.solvers.wording import count, listing

MODEL = r"""
Each client $i$ has a weight $w_i$, and a distance $d_{ij}$ to each site $j$: a shortest path in a network,
the entry of a table, or the distance between two points. Open a set $S$ of at most $p$ sites. Every
client goes to its nearest open site, and the cost of the costliest trip is the *radius*:

$$
\min_{|S| \le p}\; r = \max_i\, \min_{j \in S}\, w_i\, d_{ij}
$$

This is the vertex $p$-center problem. A site *reaches* a client within $r$ if $w_i\, d_{ij} \le r$. Every
client needs a route to an open site, even one whose weight is 0.
"""
ANSWER_LEGEND: Legend = (
    ("vertex", "chosen", "open site"),
    ("series", "plain", "its clients"),
    ("edge", "current", "costliest trip"),
)
CHANGES_LEGEND: Legend = (
    ("vertex", "chosen", "stays open"),
    ("vertex", "good", "opens"),
    ("vertex", "forbidden", "closes"),
    ("edge", "current", "costliest trip"),
)
SITES_TO_OPEN = GeneratorParameter("p", "Sites to open", 3, 1, 500)


def _pickers(instance: CenterInstance) -> dict[str, Sequence[str]]:
    return {"Site": instance.sites}


def _decision(instance: CenterInstance, picks: Sequence[int]) -> str:
    return instance.sites[picks[0]]


def _only_in(first: CenterSolution, second: CenterSolution) -> list[str]:
    others = set(second["sites"])
    return [site for site in first["sites"] if site not in others]


def _changes(instance: CenterInstance, before: CenterSolution, after: CenterSolution) -> list[str]:
    sentences = [f"{site} opens." for site in _only_in(after, before)]
    sentences += [f"{site} closes." for site in _only_in(before, after)]
    old, new = before["assignment"], after["assignment"]
    if moved := [client for client in instance.clients if old[client] != new[client]]:
        sentences.append(
            f"{count(len(moved), 'client goes', 'clients go')} to another site: {listing(moved)}."
        )
    return sentences


def _draw_changes(
    stage: Stage, instance: CenterInstance, before: CenterSolution, after: CenterSolution
) -> None:
    service_map = add_map(stage, instance, "What changes", CHANGES_LEGEND)
    marks = service_map.view.keep
    for site in service_map.site_indexes(_only_in(before, after)):
        marks.vertex(service_map.site_vertices[site], "forbidden")
    service_map.draw_answer(marks, after["sites"])
    for site in service_map.site_indexes(_only_in(after, before)):
        marks.vertex(service_map.site_vertices[site], "good")


PROFILE = Profile[CenterInstance, CenterSolution](
    name="center",
    title="Nearest facility",
    pitch="Open a few of the possible sites, so that nobody is far from the nearest one.",
    goal="Open a few sites so that the costliest trip to the nearest one costs least.",
    model=MODEL,
    objective="Radius",
    samples=(
        Sample("moorland.json", "cover-search"),
        Sample("vaccine-depots.json", "cover-search"),
        Sample("festival-aid.json", "farthest-first"),
        Sample("island-ferries.json", "cover-search"),
        Sample("europe-relief.json", "cover-search", large=True),
    ),
    families=(
        Family(
            "Random points",
            generators.points,
            (
                GeneratorParameter("clients", "Points", 30, 1, 5000),
                SITES_TO_OPEN,
                GeneratorParameter("most_weight", "Largest weight", 1, 1, 100),
            ),
        ),
        Family(
            "Random roads",
            generators.roads,
            (GeneratorParameter("vertices", "Vertices", 20, 1, 5000), SITES_TO_OPEN),
        ),
        Family(
            "Table of travel times",
            generators.travel_times,
            (
                GeneratorParameter("clients", "Clients", 12, 1, 2000),
                GeneratorParameter("sites", "Sites", 6, 1, 2000),
                SITES_TO_OPEN,
            ),
        ),
    ),
    displays={
        "farthest-first": MethodDisplay(FarthestFirstScene, CenterGlossary, FarthestFirstQuiz),
        "cover-search": MethodDisplay(CoverSearchScene, CenterGlossary, CoverSearchQuiz),
    },
    exercises=EXERCISES,
    form=center_form,
    draw_instance=draw_places,
    draw_elements=draw_center_elements,
    answer_name="Assignment",
    answer_table=solution_table,
    draw_solution=FarthestFirstScene.draw_result,
    attempt=CenterAttempt,
    why_not=WhyNot(_pickers, _decision, _changes, _draw_changes),
)

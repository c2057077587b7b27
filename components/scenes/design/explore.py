"""The view in which the user explores a finished network: two terminals' disjoint paths, and failures."""

from collections.abc import Collection, Sequence

from boundwalk.components.drawing.theme import Role
from boundwalk.components.scenes.design.base import add_network
from boundwalk.components.scenes.marks import NetworkMarks
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend
from boundwalk.solvers import DesignInstance
from boundwalk.solvers.design.demands import requirements
from boundwalk.solvers.design.resilience import Damage, damage, disjoint_paths
from boundwalk.solvers.design.result import DesignSolution
from boundwalk.solvers.wording import count, listing

_LEGEND: Legend = [
    ("edge", "chosen", "in the network"),
    ("edge", "good", "paths (#1, #2, …)"),
    ("edge", "violated", "failed"),
    ("vertex", "violated", "lacks paths"),
    ("region", "violated", "cut off"),
]
_PATH_ROLES: tuple[Role, ...] = ("good", "current")


def draw(
    stage: Stage,
    instance: DesignInstance,
    solution: DesignSolution,
    pair: Sequence[int],
    failed: Collection[int],
) -> str:
    """Draw one step and return its sentence. A failed edge that is not in the solution changes nothing."""
    marks = add_network(stage, instance, _LEGEND).keep
    edges = solution["edges"]
    down = sorted(set(edges).intersection(failed))
    for edge in edges:
        marks.edge(edge, "chosen")
    sentences = []
    if down:
        for edge in down:
            marks.edge(edge, "violated", label="✕")
        found = damage(instance, edges, down)
        _draw_damage(marks, found)
        sentences.append(_describe_damage(instance, found, down))
    picked = list(dict.fromkeys(pair))
    for vertex in picked:
        marks.vertex(vertex, "current")
    if len(picked) == 2:
        sentences.append(_draw_paths(marks, instance, edges, picked, down))
    elif picked:
        sentences.append(
            f"Pick a second terminal to see its paths to {instance.network.vertices[picked[0]]}."
        )
    return (
        " ".join(sentences) or "Pick two terminals to see their disjoint paths, or click an edge to fail it."
    )


def _draw_damage(marks: NetworkMarks, found: Damage) -> None:
    for vertex in found.affected:
        marks.vertex(vertex, "violated")
    for place, part in enumerate(found.parts[1:]):
        marks.region(f"part{place}", sorted(part), "violated")


def _describe_damage(instance: DesignInstance, found: Damage, down: list[int]) -> str:
    names = instance.network.vertices
    without = f"Without {listing(map(instance.network.edge_name, down), most=3)}"
    apart = [names[vertex] for vertex in requirements(instance) if vertex not in found.parts[0]]
    state = "all terminals are still connected"
    if apart:
        state = f"{listing(apart, most=4)} {'is' if len(apart) == 1 else 'are'} cut off"
    if found.worst is None:
        return f"{without}, {state}, {'but' if apart else 'and'} every requirement still holds."
    first, second, needed, left = found.worst
    others = f", one of {found.short:,} pairs that fall short" if found.short > 1 else ""
    have = f"{count(left, 'path')} of the {needed} that they need" if left else "no path"
    link = ":" if apart else ", but"
    return f"{without}, {state}{link} {names[first]} and {names[second]} have {have}{others}."


def _draw_paths(
    marks: NetworkMarks, instance: DesignInstance, edges: list[int], pair: list[int], down: list[int]
) -> str:
    network, (first, second) = instance.network, pair
    found = disjoint_paths(instance, edges, first, second, down)
    for place, path in enumerate(found.paths):
        at = first
        for edge in path:
            at = int(network.ends[edge].sum()) - at
            marks.edge(edge, _PATH_ROLES[place % len(_PATH_ROLES)], label=f"#{place + 1}", toward=at)
    both = f"{network.vertices[first]} and {network.vertices[second]}"
    if not found.paths:
        return f"{both} need {count(found.needed, 'path')}, and no path joins them."
    cut = listing(map(network.edge_name, found.cut), most=4)
    return (
        f"{both} have {count(len(found.paths), 'edge-disjoint path')} and need {found.needed}; "
        f"losing {cut} would disconnect them."
    )

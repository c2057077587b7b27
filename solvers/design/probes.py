"""Questions about a finished network: its disjoint paths, and what is left of it when edges fail."""

from collections.abc import Collection, Iterable
from itertools import combinations
from typing import NamedTuple

from .connectivity import Subgraph
from .demands import Demands, paths_needed
from .instance import DesignInstance


class Paths(NamedTuple):
    """As many edge-disjoint `paths` as there are, and a `cut` of as many edges, which leave `inside`."""

    paths: list[list[int]]
    needed: int
    inside: set[int]
    cut: list[int]


class Shortfall(NamedTuple):
    first: int
    second: int
    needed: int
    found: int


class Damage(NamedTuple):
    """`parts` are the connected vertex sets that hold terminals, the one with the most terminals first.

    `short` counts the pairs of terminals that lack paths; `worst` is one with the fewest left.
    """

    parts: list[set[int]]
    short: int
    worst: Shortfall | None
    affected: set[int]


def disjoint_paths(
    instance: DesignInstance, edges: Iterable[int], first: int, second: int, failed: Collection[int] = ()
) -> Paths:
    graph = _surviving(instance, edges, failed)
    _, flow, inside = graph.route(first, (second,), len(graph.around[first]) + 1)
    paths = sorted(graph.paths_of(flow, first, second), key=len)
    return Paths(paths, paths_needed(instance, first, second), inside, graph.leaving(inside))


def damage(instance: DesignInstance, edges: Iterable[int], failed: Collection[int]) -> Damage:
    """Find who is still connected, and which requirements break; `affected` are their terminals."""
    graph, demands = _surviving(instance, edges, failed), Demands.of(instance)
    short, worst = 0, None
    affected: set[int] = set()
    groups = [list(demands.terminals)]
    for level in range(1, demands.most_paths + 1):
        # Terminals that fall into different classes at this level have exactly level − 1 paths.
        splits = [_classes(graph, group, level) for group in groups]
        groups = [members for classes in splits for members in classes]
        for classes in splits:
            lacking, example, involved = _broken(instance, classes, level)
            short, worst, affected = short + lacking, worst or example, affected | involved
    return Damage(_parts(graph, demands.terminals), short, worst, affected)


def _surviving(instance: DesignInstance, edges: Iterable[int], failed: Collection[int]) -> Subgraph:
    return Subgraph(instance.network, sorted(set(edges).difference(failed)))


def _parts(graph: Subgraph, terminals: tuple[int, ...]) -> list[set[int]]:
    parts, seen = [], set()
    for terminal in terminals:
        if terminal not in seen:
            parts.append(graph.route(terminal, (), 1).inside)
            seen |= parts[-1]
    return sorted(parts, key=lambda part: -len(part.intersection(terminals)))


def _classes(graph: Subgraph, terminals: list[int], level: int) -> list[list[int]]:
    """Group terminals that have `level` paths to each other, which is an equivalence."""
    classes = []
    while terminals:
        members, beyond = {terminals[0]}, set()
        for terminal in terminals[1:]:
            if terminal not in beyond:
                routing = graph.route(terminal, members, level)
                beyond |= routing.inside
                if routing.found == level:
                    members.add(terminal)
        classes.append(sorted(members))
        terminals = [terminal for terminal in terminals if terminal not in members]
    return classes


def _broken(
    instance: DesignInstance, classes: list[list[int]], level: int
) -> tuple[int, Shortfall | None, set[int]]:
    """Count the pairs across these classes that need `level` paths or more."""
    names, levels = instance.network.vertices, instance.requirements
    lacking, example = 0, None
    involved: set[int] = set()
    # A terminal matters here only by whether its own r reaches the level.
    kinds = [
        (place, members)
        for place, group in enumerate(classes)
        for high in (True, False)
        if (members := [vertex for vertex in group if (levels[names[vertex]] >= level) == high])
    ]
    for (place, firsts), (other_place, seconds) in combinations(kinds, 2):
        needed = paths_needed(instance, firsts[0], seconds[0])
        if place != other_place and needed >= level:
            lacking += len(firsts) * len(seconds)
            example = example or Shortfall(firsts[0], seconds[0], needed, level - 1)
            involved.update(firsts, seconds)
    return lacking, example, involved

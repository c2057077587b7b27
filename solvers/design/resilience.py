"""Questions about a finished network: its disjoint paths, and what is left of it when edges fail."""

from collections.abc import Collection, Iterable
from itertools import combinations
from typing import NamedTuple

from boundwalk.solvers.design.connectivity import Subgraph
from boundwalk.solvers.design.demands import Demands, paths_needed
from boundwalk.solvers.design.instance import DesignInstance


class Paths(NamedTuple):
    """The most edge-disjoint `paths` between two vertices, and the number that is `needed`.

    `cut` proves that there are no more: it lists the edges that leave `inside`, one for each path.
    """

    paths: list[list[int]]
    needed: int
    inside: set[int]
    cut: list[int]


class Shortfall(NamedTuple):
    """Two terminals that have fewer paths than they need."""

    first: int
    second: int
    needed: int
    found: int


class Damage(NamedTuple):
    """`parts` are the connected vertex sets that hold terminals, the one with the most terminals first.

    `short` counts the pairs of terminals that lack paths, `worst` is such a pair with the fewest paths,
    and `affected` holds the terminals of all such pairs.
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
    """Find which terminals are still connected without the failed edges, and which lack paths."""
    graph, demands = _surviving(instance, edges, failed), Demands.of(instance)
    short, worst = 0, None
    affected: set[int] = set()
    groups = [list(demands.terminals)]
    for level in range(1, demands.most_paths + 1):
        # Terminals that fall into different classes at this level have exactly level − 1 paths.
        splits = [_classes(graph, group, level) for group in groups]
        groups = [members for classes in splits for members in classes]
        for classes in splits:
            lacking, example, involved = _pairs_lacking_paths(instance, classes, level)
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
    """Split terminals into classes whose members have `level` paths to each other."""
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


def _pairs_lacking_paths(
    instance: DesignInstance, classes: list[list[int]], level: int
) -> tuple[int, Shortfall | None, set[int]]:
    """Find the pairs in different classes that need `level` paths or more.

    Return their number, one of them, and all their terminals.
    """
    names, levels = instance.network.vertices, instance.requirements
    lacking, example = 0, None
    involved: set[int] = set()
    # Whether a pair needs `level` paths depends only on whether each end's r reaches the level. So each
    # class is split in two by that test, and one pair stands for all pairs between two such groups.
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

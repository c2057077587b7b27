"""Which terminals need how many edge-disjoint paths.

Edge connectivity is transitive, so the pairs from one terminal of the largest r imply all the others.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from boundwalk.solvers.design.instance import DesignInstance


class Pair(NamedTuple):
    """`terminal` needs `paths` edge-disjoint paths to `root`."""

    terminal: int
    root: int
    paths: int


@dataclass(frozen=True)
class Demands:
    """`pairs` join each terminal that needs a path to the `root`, largest need first.

    `root` is the first terminal of the largest r, or None if there are no terminals.
    """

    terminals: tuple[int, ...]
    root: int | None
    pairs: tuple[Pair, ...]

    @classmethod
    def of(cls, instance: DesignInstance) -> "Demands":
        levels = requirements(instance)
        if not levels:
            return cls((), None, ())
        root = max(levels, key=levels.__getitem__)
        pairs = [Pair(other, root, paths_needed(instance, other, root)) for other in levels if other != root]
        pairs.sort(key=lambda pair: -pair.paths)
        return cls(tuple(levels), root, tuple(pair for pair in pairs if pair.paths))

    @property
    def most_paths(self) -> int:
        return self.pairs[0].paths if self.pairs else 0

    @cached_property
    def has_odd_need(self) -> bool:
        """Tell whether a pair needs 3, 5, … paths, which half edges give far more cheaply than whole ones."""
        return any(pair.paths > 1 and pair.paths % 2 for pair in self.pairs)


def requirements(instance: DesignInstance) -> dict[int, int]:
    """Return each terminal's r by its vertex index, in the network's order."""
    return dict(sorted((instance.network.index[name], r) for name, r in instance.requirements.items()))


def paths_needed(instance: DesignInstance, first: int, second: int) -> int:
    """Return k for any two vertices: 0 unless both are terminals."""
    names = instance.network.vertices[first], instance.network.vertices[second]
    if first == second or not all(name in instance.requirements for name in names):
        return 0
    levels = [instance.requirements[name] for name in names]
    return max(levels) if instance.rule == "max" else min(levels)

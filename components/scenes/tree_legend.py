"""Which statuses the search tree shows at each step, for its legend."""

from collections import Counter
from collections.abc import Sequence

from boundwalk.components.scenes.description import Step
from boundwalk.components.scenes.search_tree import TreeDescription


def number_tree_looks(tree: TreeDescription, steps: Sequence[Step]) -> list[list[str]]:
    """Add the tree to each step's `looks`, and return the meanings that each of its numbers leaves out."""
    changes = [Counter[str]() for _ in steps]
    for node in tree["nodes"]:
        previous = None
        for index, status, *_ in node["history"]:
            changes[index][status] += 1
            if previous:
                changes[index][previous] -= 1
            previous = status

    names = {status: described["name"] for status, described in tree["statuses"].items()}
    counts = Counter[str]()
    numbers: dict[frozenset[str], int] = {}
    for step, change in zip(steps, changes, strict=True):
        counts.update(change)
        shown = frozenset(name for status, name in names.items() if counts[status])
        step.setdefault("looks", {})["tree"] = numbers.setdefault(shown, len(numbers))
    return [sorted(set(names.values()) - shown) for shown in numbers]

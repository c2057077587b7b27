"""The draft of an assignment instance: a grid to tick, with the keys and the values of the JSON format."""

from collections.abc import Mapping

from boundwalk.components.editing.drafting import Drafting
from boundwalk.solvers import AssignmentInstance, InputError


def _sizes(instance: AssignmentInstance) -> dict[str, int]:
    return {"workers": len(instance.workers), "tasks": len(instance.tasks)}


def _grid(source: Mapping[str, object]) -> dict[str, object]:
    return {key: source[key] for key in AssignmentInstance.laid_out}


def _check_finished(draft: Mapping[str, object]) -> None:
    if not (draft["workers"] and draft["tasks"]):
        raise InputError("There is nothing to solve yet. Add at least one worker and one task.")


DRAFTING = Drafting(
    blank={
        "title": "Your grid",
        "workers": ["W1", "W2", "W3"],
        "tasks": ["T1", "T2", "T3", "T4"],
        "can_do": [[0] * 4 for _ in range(3)],
        "capacity": [2] * 3,
    },
    sizes=_sizes,
    draft_of=lambda instance: _grid(instance.to_dict()),
    content_of=_grid,
    check_finished=_check_finished,
)

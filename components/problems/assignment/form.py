"""How many tasks the workers take: one capacity for all, and exceptions."""

from boundwalk.components.problems.form import ChoiceField, Field, Form, NumberField, common_value, spread
from boundwalk.solvers import AssignmentInstance


def assignment_form(instance: AssignmentInstance, form: Form) -> list[Field]:
    workers, capacities = instance.workers, instance.capacity.tolist()
    if not workers:
        return []
    worker = form.focus if form.focus in workers else workers[0]
    entries = form.goal.get("capacity", {})

    def shown(capacity: float | None) -> float | None:
        return None if capacity is None or capacity >= len(instance.tasks) else capacity

    return [
        NumberField(
            "Capacity for all",
            entries.get(None, shown(common_value(capacities))),
            lambda value: form.with_entry("capacity", None, value),
            placeholder=spread(capacities) or "No limit",
        ),
        ChoiceField("Or for one worker", worker, form.with_focus, workers, by_row=True, long_names=True),
        NumberField(
            "Their capacity",
            entries.get(worker, shown(capacities[workers.index(worker)])),
            lambda value: form.with_entry("capacity", worker, value),
            placeholder="No limit",
        ),
    ]

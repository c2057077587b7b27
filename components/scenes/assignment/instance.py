"""Pictures of an instance: before it is solved, and with what a finding or a repair is about."""

import numpy as np

from boundwalk.components.scenes.instances import ELEMENTS_TITLE, INSTANCE_TITLE, LEGEND, ROLE
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend, TableView
from boundwalk.solvers import AssignmentInstance
from boundwalk.solvers.inspection.report import Elements


def draw_skills(stage: Stage, instance: AssignmentInstance, focus: str) -> None:
    cells = {(int(worker), int(task)): "✓" for worker, task in np.argwhere(instance.can_do)}
    table = TableView("matrix", INSTANCE_TITLE, instance.workers, instance.tasks, slot="main", cells=cells)
    marks = stage.add(table).keep
    for worker, capacity in enumerate(instance.capacity.tolist()):
        note = f"≤ {capacity}" if capacity < len(instance.tasks) else None
        marks.row(worker, "current" if instance.workers[worker] == focus else None, note=note)


def draw_assignment_elements(stage: Stage, instance: AssignmentInstance, elements: Elements) -> None:
    cells = {(int(worker), int(task)): "✓" for worker, task in np.argwhere(instance.can_do)}
    legend: Legend = [("cell", role, text) for _, role, text in LEGEND]
    table = TableView(
        "matrix", ELEMENTS_TITLE, instance.workers, instance.tasks, legend, slot="main", cells=cells
    )
    marks = stage.add(table).flash
    row_of = {name: row for row, name in enumerate(instance.workers)}
    column_of = {name: column for column, name in enumerate(instance.tasks)}
    for worker, capacity in enumerate(instance.capacity.tolist()):
        if capacity < len(instance.tasks):
            table.keep.row(worker, note=f"≤ {capacity}")
    pairs = elements.get("pairs", [])
    for worker_name, task_name in pairs:
        marks.cell(row_of[worker_name], column_of[task_name], role=ROLE)
    for name in (*elements.get("workers", []), *(pair[0] for pair in pairs)):
        marks.row(row_of[name], ROLE)
    for name in (*elements.get("tasks", []), *(pair[1] for pair in pairs)):
        marks.column(column_of[name], ROLE)

"""What a worker does for the Inspect view."""

from collections.abc import Iterator

from boundwalk.solvers import Instance, inspect
from boundwalk.solvers.inspection.report import Inspection
from boundwalk.solvers.runs.run import Run


def inspection_task(instance: Instance, run: Run) -> Iterator[Inspection]:
    yield inspect(instance, run.seconds_left(), stop=run.must_stop)

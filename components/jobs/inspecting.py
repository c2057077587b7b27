"""What a worker does for the Inspect view."""

from collections.abc import Iterator

from solvers import Instance, inspect
from solvers.inspection.report import Inspection
from solvers.run import Run


def inspection_task(instance: Instance, run: Run) -> Iterator[Inspection]:
    yield inspect(instance, run.seconds_left(), stop=run.must_stop)

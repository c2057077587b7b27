"""What a worker does besides solving: it reads an upload, or inspects an instance."""

from collections.abc import Iterator
from dataclasses import replace

from boundwalk.components.jobs.messages import FileContents, ReadRequest
from boundwalk.solvers import InputError, Instance, inspect
from boundwalk.solvers.inspection.report import Inspection
from boundwalk.solvers.readwrite import Reading, Upload, is_trace, read_trace
from boundwalk.solvers.readwrite.api import read_parts
from boundwalk.solvers.readwrite.overrides import validate_overrides
from boundwalk.solvers.readwrite.parts import parts_of
from boundwalk.solvers.runs.run import Run


def read_files(request: ReadRequest, reading: Reading) -> FileContents:
    """Read an instance or a trace, and fill in `reading` on the way. Bad input becomes its error."""
    try:
        if isinstance(request.main, Upload) and is_trace(request.main.content):
            return _read_trace(request.main.content, reading)
        reading.overrides = validate_overrides(dict(request.overrides.items()))
        return FileContents(reading, read_parts(request.main, request.tables, reading))
    except InputError as error:
        return FileContents(replace(reading, error=error))


def _read_trace(content: bytes, reading: Reading) -> FileContents:
    recording = read_trace(content)
    if recording.instance.problem != reading.problem:
        raise InputError(f"The trace is of the {recording.instance.problem} problem. Upload it on that page.")
    return FileContents(reading, parts_of(recording.instance), recording)


def inspection_task(instance: Instance, run: Run) -> Iterator[Inspection]:
    yield inspect(instance, run.seconds_left(), stop=run.must_stop)

"""Reads and writes traces: a recorded run as JSON Lines, with one event on each line.

The first line also holds the instance, and the last line also holds the result.
"""

import json
import math
import re
from dataclasses import MISSING, fields, replace
from functools import partial
from typing import Any, get_args

from boundwalk.solvers.algorithms.decisions import CERTIFICATE_KEYS, OPTION_NAMES
from boundwalk.solvers.arithmetic.precision import ROUNDED, Precision
from boundwalk.solvers.checking.verification import check_steps
from boundwalk.solvers.errors import CheckError, InputError, require
from boundwalk.solvers.instances.instance import FORMAT, Instance
from boundwalk.solvers.instances.limits import check_size
from boundwalk.solvers.readwrite.json_format import from_dict
from boundwalk.solvers.readwrite.json_values import (
    check_format,
    expect_list,
    expect_object,
    expect_text,
    parse_json,
)
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.source import decode
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.registry import problem_named
from boundwalk.solvers.results.result import Result, Status
from boundwalk.solvers.runs.run import plain
from boundwalk.solvers.runs.trace import Event
from boundwalk.solvers.wording import quote

_NUMBER = (int, float, type(None))
_FIELD_TYPES: dict[str, tuple[type, ...]] = {
    **dict.fromkeys(("kind", "line", "text", "problem", "method", "status", "explanation"), (str,)),
    **dict.fromkeys(("lower", "upper", "objective", "lower_bound"), _NUMBER),
    **dict.fromkeys(("data", "certificate"), (dict,)),
    **dict.fromkeys(("major", "solution_verified"), (bool,)),
    "proof": (str, type(None)),
    "solution": (dict, type(None)),
    "nodes": (int,),
    "seconds": (int, float),
    "checks": (list,),
}


def write_trace(recording: Recording) -> bytes:
    """Write a recorded run as a trace, which `read_trace` and the app can open.

    Args:
        recording: The run, with its instance, options, events and result.

    Returns:
        The bytes of a JSON Lines file, with one line for each event.

    Example:
        >>> grid = read("sample_instances/design/island-grid.json", "design")
        >>> trace = Trace()
        >>> result = solve(grid, "cut-ascent", trace=trace)
        >>> recording = Recording(grid, {}, trace.events, result)
        >>> len(write_trace(recording).splitlines()) == len(recording.events)
        True
    """
    lines = [
        {field.name: getattr(event, field.name) for field in fields(Event)} for event in recording.events
    ]
    lines[0] |= {
        "format": FORMAT,
        "exact": True,
        "method": recording.result.method,
        "options": recording.options,
        "notes": recording.instance.notes,
        "instance": recording.instance.to_dict(),
    }
    lines[-1]["result"] = recording.result.to_dict()
    # The output is ASCII, because some tools treat Unicode separators such as U+2028 as line breaks.
    return "".join(json.dumps(line, allow_nan=False) + "\n" for line in lines).encode()


def is_trace(content: bytes) -> bool:
    """Tell whether a file starts like a trace. The rest of it is not checked.

    Args:
        content: The file's bytes.

    Returns:
        Whether the first line looks like a start event.

    Example:
        >>> is_trace(b'{"kind": "start"}'), is_trace(b"from,to,cost")
        (True, False)
    """
    first_line = content[:200_000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xfe\xff \t\r\n").split(b"\n")[0]
    return re.match(rb'\{[^\[]*"kind"\s*:\s*"start"', first_line) is not None


def read_trace(content: bytes) -> Recording:
    """Read a trace, and verify its result against its instance with the problem's checker.

    Args:
        content: The bytes of a file that `write_trace` wrote.

    Returns:
        The recorded run. Its steps are as the file gives them, but their bounds agree with the result.
        The result's `proof` is "file" for a claim that the checker could not confirm.

    Raises:
        InputError: If the file is not a trace, is damaged or too large, or has a result that fails the check.

    Example:
        >>> grid = read("sample_instances/design/island-grid.json", "design")
        >>> trace = Trace()
        >>> result = solve(grid, "cut-ascent", trace=trace)
        >>> recording = Recording(grid, {}, trace.events, result)
        >>> read_trace(write_trace(recording)).result.method
        'cut-ascent'
    """
    check_size("bytes", len(content))
    check_size("lines", content.count(b"\n"))
    numbered_lines = enumerate(decode(content, Reading("")).split("\n"), start=1)
    lines = {
        line_number: _parse_line(line, line_number) for line_number, line in numbered_lines if line.strip()
    }
    first, last = lines[min(lines)], lines[max(lines)]
    if first.get("kind") != "start":
        raise InputError(
            "The file is not a trace: its first line is not a start event. Choose a .jsonl trace."
        )
    check_format(first)
    if last.get("kind") != "end":
        raise InputError("The trace has no end event on its last line. Check that the file is complete.")
    instance = from_dict(expect_object(first.get("instance"), "The trace's instance"))
    notes = tuple(
        expect_text(note, "A note") for note in expect_list(first.get("notes", []), "The trace's notes")
    )
    method = problem_named(instance.problem).method(expect_text(first.get("method"), "The trace's method"))
    given = expect_object(first.get("options", {}), "The trace's options")
    options = {name: value for name, value in method.settings(given).items() if name in given}
    events = [
        Event(**_dataclass_arguments(Event, line, f"Line {line_number}"))
        for line_number, line in lines.items()
    ]
    for line_number, event in zip(lines, events, strict=True):
        if not method.can_emit(event.kind):
            raise InputError(
                f"Line {line_number} has the kind {quote(event.kind)}, which is not a step of "
                f"{method.name}. Record the run again."
            )
        if event.line not in method.pseudocode:
            raise InputError(
                f"Line {line_number} refers to {quote(event.line)}, which is not a line of the pseudocode "
                f"of {method.name}. Record the run again."
            )
    claimed = expect_object(last.get("result"), "The trace's result")
    verify = partial(_verified_result, claimed, instance, method.name, options, events)
    try:
        result = verify(instance.precision)
    except InputError:
        if first.get("exact"):
            raise
        # A trace without that key may have had its figures rounded to 13 digits. It opens, but unverified.
        result = verify(ROUNDED)
        result = replace(result, checks=[], solution_verified=False, proof=result.proof and "file")
    return Recording(replace(instance, notes=notes), options, events, result)


def _parse_line(line: str, line_number: int) -> dict[str, Any]:
    """Parse one line, refusing what Python's parser accepts but JSON forbids, such as NaN."""
    value = expect_object(parse_json(line, line_number), f"Line {line_number}")
    try:
        json.dumps(value, allow_nan=False, ensure_ascii=False).encode()
    except (ValueError, RecursionError):
        raise InputError(
            f"Line {line_number} holds a value that strict JSON forbids. Record the run again."
        ) from None
    return value


def _dataclass_arguments(kind: type, given: dict[str, Any], place: str) -> dict[str, Any]:
    """Pick the fields of the dataclass `kind` out of `given`. Refuse a missing or wrongly typed one."""
    arguments = {}
    for field in fields(kind):
        if field.name not in given and (field.default, field.default_factory) != (MISSING, MISSING):
            continue
        value = arguments[field.name] = given.get(field.name)
        too_large = isinstance(value, int) and math.log2(abs(value) + 1) > 1000
        if type(value) not in _FIELD_TYPES[field.name] or too_large:
            raise InputError(f'{place} has {quote(value)} for "{field.name}". Record the run again.')
    return arguments


def _verified_result(
    given: dict[str, Any],
    instance: Instance,
    method: str,
    options: dict[str, Any],
    events: list[Event],
    precision: Precision,
) -> Result:
    """Build the trace's result, and verify it against the instance, the options and the steps."""
    arguments = _dataclass_arguments(Result, given, "The result")
    matches_trace = (arguments["problem"], arguments["method"]) == (instance.problem, method)
    problem = problem_named(instance.problem)
    decisions = plain(problem.decisions(instance, *(options.get(name, ()) for name in OPTION_NAMES)))
    try:
        if not matches_trace or arguments["status"] not in get_args(Status):
            raise CheckError("Its problem, method or status does not match the trace.")
        is_from_version_1_0 = "proof" not in given
        if is_from_version_1_0 and arguments["status"] == "infeasible" and not arguments.get("certificate"):
            arguments["certificate"] = problem.implied_certificate(instance)
        result = Result(**arguments)
        for key in (*CERTIFICATE_KEYS, *OPTION_NAMES):
            were_made = all(item in decisions.get(key, ()) for item in result.certificate.get(key, ()))
            require(were_made, "Its certificate rests on a decision that the run's options do not hold.")
        # A saved certificate may leave out the decisions under which it holds.
        checked = problem.check(
            instance, replace(result, certificate=result.certificate | decisions), precision
        )
        check_steps(events, result, precision)
        # Nothing shows that the search which the file tells of ever took place.
        proof = "file" if checked.proof == "search" else checked.proof
        return replace(checked, certificate=result.certificate, proof=proof)
    except CheckError as error:
        cause = str(error)
    # A checker expects a well-formed solution, so a malformed one can make it raise anything.
    except Exception:
        cause = "Its solution or certificate is malformed."
    raise InputError(f"The trace's result fails its check. {cause} Record the run again.")

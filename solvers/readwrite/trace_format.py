"""A recorded run as JSON Lines: an event per line, the instance on the first and the result on the last."""

import json
import math
import re
from dataclasses import MISSING, fields, replace
from typing import Any, get_args

from ..errors import CheckError, InputError
from ..instance import FORMAT, Instance
from ..limits import check_size
from ..recording import Recording
from ..result import Result, Status
from ..solving import problem_named
from ..trace import Event
from .json_format import check_format, from_dict, mapping, parse_json, sequence, text
from .report import Reading, shown
from .source import decode

_NUMBER = (int, float, type(None))
_TYPES: dict[str, tuple[type, ...]] = {
    **dict.fromkeys(("kind", "line", "text", "problem", "method", "status", "explanation"), (str,)),
    **dict.fromkeys(("lower", "upper", "objective", "lower_bound"), _NUMBER),
    **dict.fromkeys(("data", "certificate"), (dict,)),
    "major": (bool,),
    "solution": (dict, type(None)),
    "nodes": (int,),
    "seconds": (int, float),
    "checks": (list,),
}


def write_trace(recording: Recording) -> bytes:
    lines = [
        {field.name: getattr(event, field.name) for field in fields(Event)} for event in recording.events
    ]
    lines[0] |= {
        "format": FORMAT,
        "method": recording.result.method,
        "options": recording.options,
        "notes": recording.instance.notes,
        "instance": recording.instance.to_dict(),
    }
    lines[-1]["result"] = recording.result.to_dict()
    # ASCII, so that no tool takes a character in a label for the end of a line.
    return "".join(json.dumps(line, allow_nan=False) + "\n" for line in lines).encode()


def is_trace(content: bytes) -> bool:
    """Whether the file starts like a trace. It may still be damaged."""
    first_line = content[:200_000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xfe\xff \t\r\n").split(b"\n")[0]
    return re.match(rb'\{[^\[]*"kind"\s*:\s*"start"', first_line) is not None


def read_trace(content: bytes) -> Recording:
    """Read a trace, and check its result afresh against its instance."""
    check_size("bytes", len(content))
    check_size("lines", content.count(b"\n"))
    numbered = enumerate(decode(content, Reading("")).split("\n"), start=1)
    lines = {at: _strict(line, at) for at, line in numbered if line.strip()}
    first, last = lines[min(lines)], lines[max(lines)]
    if first.get("kind") != "start":
        raise InputError("The file is not a trace: its first line is no start event. Choose a .jsonl trace.")
    check_format(first)
    if last.get("kind") != "end":
        raise InputError("The trace has no end event on its last line. Check that the file is whole.")
    instance = from_dict(mapping(first.get("instance"), "The trace's instance"))
    notes = tuple(text(note, "A note") for note in sequence(first.get("notes", []), "The trace's notes"))
    method = problem_named(instance.problem).method(text(first.get("method"), "The trace's method"))
    given = mapping(first.get("options", {}), "The trace's options")
    options = {name: value for name, value in method.settings(given).items() if name in given}
    events = [Event(**_typed(Event, line, f"Line {at}")) for at, line in lines.items()]
    for at, event in zip(lines, events, strict=True):
        if not method.can_emit(event.kind):
            raise InputError(
                f"Line {at} has the kind {shown(event.kind)}, which is no step of {method.name}. Record the "
                "run again."
            )
        if event.line not in method.pseudocode:
            raise InputError(
                f"Line {at} lights {shown(event.line)}, which is no line of {method.name}. Record the run "
                "again."
            )
    result = _checked(mapping(last.get("result"), "The trace's result"), instance, method.name)
    return Recording(replace(instance, notes=notes), options, events, result)


def _strict(line: str, at: int) -> dict[str, Any]:
    value = mapping(parse_json(line, at), f"Line {at}")
    try:
        json.dumps(value, allow_nan=False, ensure_ascii=False).encode()
    except (ValueError, RecursionError):
        raise InputError(f"Line {at} holds a value that strict JSON forbids. Record the run again.") from None
    return value


def _typed(kind: type, given: dict[str, Any], place: str) -> dict[str, Any]:
    """Return the arguments of a dataclass, if those it needs are there and all have their types."""
    arguments = {}
    for field in fields(kind):
        if field.name not in given and (field.default, field.default_factory) != (MISSING, MISSING):
            continue
        value = arguments[field.name] = given.get(field.name)
        too_large = isinstance(value, int) and math.log2(abs(value) + 1) > 1000
        if type(value) not in _TYPES[field.name] or too_large:
            raise InputError(f'{place} has {shown(value)} for "{field.name}". Record the run again.')
    return arguments


def _checked(given: dict[str, Any], instance: Instance, method: str) -> Result:
    arguments = _typed(Result, given, "The result")
    fits = (arguments["problem"], arguments["method"]) == (instance.problem, method)
    try:
        if not fits or arguments["status"] not in get_args(Status):
            raise CheckError("Its problem, method or status is not the trace's.")
        result = Result(**arguments)
        return replace(result, checks=problem_named(instance.problem).check(instance, result))
    except CheckError as error:
        cause = str(error)
    except Exception:  # A checker trusts the shape of a solver's output, and a file's may be anything.
        cause = "Its solution or certificate is malformed."
    raise InputError(f"The trace's result fails its check. {cause} Record the run again.")

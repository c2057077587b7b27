"""A finished run with all that is needed to replay it."""

from dataclasses import dataclass
from typing import Any

from .instance import Instance
from .result import Result
from .trace import Event


@dataclass(frozen=True)
class Recording:
    """The first event is always of the kind `start`, and the last of the kind `end`."""

    instance: Instance
    options: dict[str, Any]
    events: list[Event]
    result: Result

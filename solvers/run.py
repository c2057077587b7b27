"""What a method works with: its clock, its bounds, its record and its trace."""

import math
import time
from collections.abc import Callable
from typing import Any

import numpy as np

from . import tolerance
from .trace import Event, Trace

Solution = dict[str, Any]


class Stopped(Exception):
    """Unwinds a method when its time is up or the user stops it."""


class Run:
    """The state of one solve.

    A method publishes each solution and bound as soon as it has one, so the run can be cut off at
    any moment, even from another thread, and still yield a true result.
    """

    def __init__(
        self,
        time_limit: float | None = None,
        trace: Trace | None = None,
        stop: Callable[[], bool] | None = None,
    ) -> None:
        self.started = time.perf_counter()
        self._deadline = math.inf if time_limit is None else self.started + time_limit
        self._stop = stop
        self.trace = trace
        # Methods test these before they build an event, which is all that an untraced run pays.
        self.tracing = trace is not None
        self.keeps_milestones = trace is not None
        self.lower = 0.0
        self.record: tuple[float, Solution] | None = None
        self.infeasibility: str | None = None
        self.certificate: dict[str, Any] = {}
        self.nodes = 0

    @property
    def upper(self) -> float:
        return math.inf if self.record is None else self.record[0]

    @property
    def proved(self) -> bool:
        """Whether the bounds have met."""
        return self.record is not None and tolerance.at_most(self.upper, self.lower)

    def seconds_left(self) -> float:
        return max(0.0, self._deadline - time.perf_counter())

    def must_stop(self) -> bool:
        return time.perf_counter() >= self._deadline or (self._stop is not None and self._stop())

    def check(self) -> None:
        """Raise `Stopped` if the run must end. Methods call it at least ten times a second."""
        if self.must_stop():
            raise Stopped

    def silent(self) -> "Run":
        """Return an untraced run on the same clock, for a subproblem with bounds of its own."""
        return Run(self.seconds_left(), stop=self._stop)

    def offer(self, objective: float, solution: Solution) -> bool:
        """Keep a solution, in its public form, if it beats the record, and tell whether it did."""
        if not tolerance.below(objective, self.upper):
            return False
        self.record = (float(objective), solution)
        return True

    def raise_lower(self, bound: float) -> bool:
        """Publish a proved bound on the optimum, capped at the record, and tell whether it rose."""
        bound = min(float(bound), self.upper)
        if bound <= self.lower or math.isinf(bound):
            return False
        self.lower = bound
        return True

    def prove_infeasible(self, cause: str, certificate: dict[str, Any]) -> None:
        self.certificate = certificate
        self.infeasibility = cause

    def step(self, kind: str, line: str, text: str, /, *, major: bool = False, **data: Any) -> None:
        """Trace a step. Guard the call with `if run.tracing:`, so that no sentence is built in vain."""
        if self.tracing:
            self._emit(kind, line, text, major, data)

    def milestone(self, kind: str, line: str, text: str, /, **data: Any) -> None:
        """Trace a record or a bound. It outlives thinning, so it must not rely on earlier steps."""
        if self.keeps_milestones:
            self._emit(kind, line, text, True, data)

    def _emit(self, kind: str, line: str, text: str, major: bool, data: dict[str, Any]) -> None:
        assert self.trace is not None
        self.trace.add(Event(kind, line, text, major, plain(self.lower), plain(self.upper), plain(data)))
        self.tracing = not self.trace.thinned


def plain(value: Any) -> Any:
    """Copy a value into strict JSON types. Infinity, which means no limit, becomes None."""
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, float):
        return tolerance.tidy(value) if math.isfinite(value) else None
    if isinstance(value, dict):
        return {str(key): plain(item) for key, item in value.items()}
    if isinstance(value, np.ndarray | np.generic):
        return plain(value.tolist()) if value.dtype.kind == "f" else value.tolist()
    return [plain(item) for item in (sorted(value) if isinstance(value, set | frozenset) else value)]

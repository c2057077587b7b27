"""What a method works with: its clock, its bounds, its incumbent and its trace."""

import math
import time
from collections.abc import Callable
from typing import Any, Generic, cast, overload

import numpy as np

from boundwalk.solvers.arithmetic.precision import ROUNDED, Precision
from boundwalk.solvers.events import Payload
from boundwalk.solvers.results.result import Certificate, Solution
from boundwalk.solvers.results.search_counts import SearchCounts
from boundwalk.solvers.runs.driving import Choice, Driver
from boundwalk.solvers.runs.trace import Event, Trace


class Stopped(Exception):
    """Unwinds a method when its time is up or the user stops it."""


class Run(Generic[Solution, Certificate]):
    """The state of one solve.

    A method publishes each solution and bound as soon as it has one, so the run can be cut off at
    any moment, even from another thread, and still yield a true result. The incumbent is the best
    solution so far, with its cost.
    """

    def __init__(
        self,
        time_limit: float | None = None,
        trace: Trace | None = None,
        stop: Callable[[], bool] | None = None,
        driver: Driver | None = None,
    ) -> None:
        self.started = time.perf_counter()
        self._deadline = math.inf if time_limit is None else self.started + time_limit
        self._stop = stop
        self.trace = trace
        # A method tests these before it builds an event, so a run without a trace builds none.
        # Once the trace is thinned, `tracing` turns false and `keeps_milestones` stays true.
        self.tracing = trace is not None
        self.keeps_milestones = trace is not None
        self._driver = driver
        # Whether the user makes the free choices. A method tests this before it builds a `Choice`.
        self.driving = driver is not None
        # How costs are compared. Whoever solves an instance on this run sets it to the instance's own.
        self.precision = ROUNDED
        self.lower = 0.0
        self.incumbent: tuple[float, Solution] | None = None
        self.infeasibility: str | None = None
        self.certificate = cast(Certificate, {})
        self.nodes = 0
        self.search_counts = None if trace is None else SearchCounts()

    @property
    def upper(self) -> float:
        return math.inf if self.incumbent is None else self.incumbent[0]

    @property
    def proved(self) -> bool:
        """Whether the bounds have met."""
        return self.incumbent is not None and self.precision.at_most(self.upper, self.lower)

    @property
    def published_lower(self) -> float:
        return self.precision.certain_bound(self.lower)

    def seconds_left(self) -> float:
        return max(0.0, self._deadline - time.perf_counter())

    def must_stop(self) -> bool:
        return time.perf_counter() >= self._deadline or (self._stop is not None and self._stop())

    def check(self) -> None:
        """Raise `Stopped` if the run must end. Methods call it at least ten times a second."""
        if self.must_stop():
            raise Stopped

    def choose(self, choice: Choice) -> int:
        """Return the position of the candidate that the user took, or stop the run until they take one."""
        assert self._driver is not None and self.trace is not None
        if len(choice.candidates) == 1:
            return 0
        pick = self._driver.pick(choice, len(self.trace.events))
        if pick is None:
            raise Stopped
        self.driving = not self._driver.handed_over
        return pick

    def silent(self) -> "Run[Solution, Certificate]":
        """Return an untraced run on the same clock, for a subproblem with bounds of its own."""
        silent: Run[Solution, Certificate] = Run(self.seconds_left(), stop=self._stop)
        silent.precision = self.precision
        return silent

    def would_improve(self, objective: float) -> bool:
        """Tell whether a solution of this cost would replace the incumbent.

        It need not beat all of the incumbent's ties. So a solution that meets a threshold just below the
        incumbent is always kept, and a search that finds one has made progress.
        """
        return self.precision.widen(objective) < self.upper

    def offer(self, objective: float, solution: Solution) -> bool:
        """Keep a solution, in its public form, if it beats the incumbent, and tell whether it did."""
        if not self.would_improve(objective):
            return False
        self.incumbent = (float(objective), solution)
        return True

    def raise_lower(self, bound: float) -> bool:
        """Publish a proved bound on the optimum, capped at the incumbent's cost, and tell whether it rose."""
        bound = min(float(bound), self.upper)
        if bound <= self.lower or math.isinf(bound):
            return False
        self.lower = bound
        return True

    def prove_infeasible(self, cause: str, certificate: Certificate) -> None:
        """Publish that no solution exists: `cause` is for the user, and `certificate` for the checker."""
        self.certificate = certificate
        self.infeasibility = cause

    @overload
    def step(self, what: Payload, line: str, text: str, /, *, major: bool = False) -> None: ...

    @overload
    def step(self, what: str, line: str, text: str, /, *, major: bool = False, **data: Any) -> None: ...

    def step(self, what: Payload | str, line: str, text: str, /, *, major: bool = False, **data: Any) -> None:
        """Trace a step, which lights `line` of the pseudocode and is explained by `text`.

        `what` is built by an `EventKind`. A method that declares no kinds can give the kind's name instead,
        and the data as keywords. Guard the call with `if run.tracing:`, so that no sentence is built in vain.
        """
        if self.tracing:
            self._add_event(Payload(what, data) if isinstance(what, str) else what, line, text, major)

    @overload
    def milestone(self, what: Payload, line: str, text: str, /) -> None: ...

    @overload
    def milestone(self, what: str, line: str, text: str, /, **data: Any) -> None: ...

    def milestone(self, what: Payload | str, line: str, text: str, /, **data: Any) -> None:
        """Trace a better solution or bound, like `step`.

        A thinned trace keeps only milestones, so a scene must be able to draw one without the steps before.
        """
        if self.keeps_milestones:
            self._add_event(Payload(what, data) if isinstance(what, str) else what, line, text, True)

    def _add_event(self, what: Payload, line: str, text: str, major: bool) -> None:
        assert self.trace is not None
        lower, upper, data = plain([self.published_lower, self.upper, what.data], self.precision)
        self.trace.add(Event(what.kind, line, text, major, lower, upper, data))
        self.tracing = not self.trace.thinned


def plain(value: Any, precision: Precision = ROUNDED) -> Any:
    """Copy a value into strict JSON types. Infinity, which means no limit, becomes None."""
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, float):
        return precision.tidy(value) if math.isfinite(value) else None
    if isinstance(value, dict):
        return {str(key): plain(item, precision) for key, item in value.items()}
    if isinstance(value, np.ndarray | np.generic):
        return plain(value.tolist(), precision) if value.dtype.kind == "f" else value.tolist()
    items = sorted(value) if isinstance(value, set | frozenset) else value
    return [plain(item, precision) for item in items]

"""The search over z, as a line of candidates."""

import numpy as np

from boundwalk.components.scenes.location.drawing import short_number
from boundwalk.components.scenes.marks import Scale, Tick

Range = list[list[float | None]]


def probe_scale(points: Range, candidates: np.ndarray | None) -> Scale:
    """Return the scale during a test, with the reason for its z."""
    low, high, probe = _ticks(points)
    if candidates is None:
        return Scale(low, high, probe, f"trying z = {probe[1]}")
    left = round((high[0] - low[0]) * len(candidates))
    reason = f"the middle of {left:,} candidates left" if left > 1 else "the last candidate"
    return Scale(low, high, probe, f"z = {probe[1]}: {reason}", candidates=len(candidates))


def verdict_scale(points: Range, candidates: np.ndarray | None, test: Scale | None, *, is_met: bool) -> Scale:
    """Return the scale after a test. `test` is the scale during it, unless its steps were not recorded."""
    low, high = _ticks(points)
    probe = test.probe if test and test.role == "current" else None
    z = f"z = {probe[1]}" if probe else "that z"
    count = 0 if candidates is None else len(candidates)
    if is_met:
        return Scale(low, high, probe, f"{z} is met, at cost {high[1]}", "good", count)
    return Scale(low, high, probe, f"{z} fails, and so does all below", "violated", count)


def _ticks(points: Range) -> list[Tick]:
    return [(position or 0, short_number(value)) for position, value in points]

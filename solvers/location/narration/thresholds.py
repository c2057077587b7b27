"""The narration of the search over z, which SDLA and propagation share."""

import math

from ...wording import count, number
from ..events.common import RangeData
from ..thresholds import Thresholds


def choice_clause(thresholds: Thresholds, z: float) -> str:
    """Say why z is the next threshold to test."""
    if math.isinf(z):
        return "Try the limits alone, with no threshold on cost"
    if thresholds.first is not None:
        return f"Try the lower bound first, z = {number(z)}"
    if z == thresholds.just_below_high:
        return f"Try z just below the best so far, {number(thresholds.high)}"
    if thresholds.candidates is None:
        return f"Try z = {number(z)}, halfway from {number(thresholds.low)} to {number(thresholds.high)}"
    left = len(thresholds.remaining_candidates())
    which = f"the middle of {count(left, 'candidate')}" if left > 1 else "the last candidate"
    return f"Try z = {number(z)}, {which} left"


def failure_sentence(thresholds: Thresholds, z: float, where: str = "") -> str:
    """Say what the failure at z has shown. `where` qualifies it, as in " on the tree"."""
    if math.isinf(thresholds.low):
        return f"No placement{where} exists even at the highest z, so the limits themselves are at fault."
    if not thresholds.unfinished:
        return f"That z cannot be met{where}, and nothing else is left below {number(thresholds.high)}."
    return (
        f"No placement{where} meets z = {number(z)}, so none meets a lower z: the optimum{where} is at "
        f"least {number(thresholds.low)}."
    )


def range_data(thresholds: Thresholds, z: float | None = None) -> RangeData:
    values = (thresholds.low, thresholds.high) if z is None else (thresholds.low, thresholds.high, z)
    return {"range": [[_position(thresholds, value), value] for value in values]}


def _position(thresholds: Thresholds, value: float) -> float:
    """Return where a value lies in the whole search, from 0 to 1: by rank if the candidates are listed."""
    if (candidates := thresholds.candidates) is not None:
        rank = (candidates < thresholds.precision.narrow(value)).sum()
        return float(rank / max(1, len(candidates)))
    start, end = thresholds.widest_range
    return 1.0 if value >= end else (value - start) / (end - start)

"""Timing and Markdown tables for the benchmarks."""

import time
from collections.abc import Callable, Iterable, Sequence
from statistics import geometric_mean
from typing import Any, NamedTuple, TypeVar

Value = TypeVar("Value")


class Attempt(NamedTuple):
    """`optimum` is None unless it was proved."""

    seconds: float
    optimum: float | None


def timed(work: Callable[[], Value], repeats: int = 1) -> tuple[float, Value]:
    """Return the least wall time of `repeats` calls, and the last call's value."""
    times = []
    for _ in range(repeats):
        started = time.perf_counter()
        value = work()
        times.append(time.perf_counter() - started)
    return min(times), value


def table(headings: Sequence[str], rows: Iterable[Sequence[Any]]) -> str:
    lines = [headings, ["---"] * len(headings), *rows]
    return "\n".join("| " + " | ".join(_cell(value) for value in line) + " |" for line in lines)


def mean_and_range(ratios: Sequence[float], mean: float | None = None) -> str:
    """Return "36 (2.1 to 408)". Unless another `mean` is given, it is the geometric one."""
    mean = geometric_mean(ratios) if mean is None else mean
    return f"{_cell(mean)} ({_cell(min(ratios))} to {_cell(max(ratios))})"


def verdict(claim: str, holds: bool) -> str:
    return f"- {claim}: **{'met' if holds else 'missed'}**."


def _cell(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:,.0f}" if value >= 1000 else f"{value:.3g}"
    return str(value)

"""Makes one edge of the two directions of a pair, for a matrix, a list and a directed graph alike."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from boundwalk.solvers.readwrite.overrides import OverrideName, how_to_set
from boundwalk.solvers.readwrite.questions import Answer, Cell, Question
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.wording import count, number

_ANSWERS = {
    "smallest": "Keep the smaller",
    "largest": "Keep the larger",
    "mean": "Take the mean",
    "parallel": "They are parallel edges",
}


@dataclass(frozen=True)
class TwoWayPairs:
    """Pairs of vertices that have a weight in each direction. `there` is the one that the file gives first.

    `describe` takes a pair's index, and returns a clause with its two weights, and the second one's cell.
    """

    there: np.ndarray
    back: np.ndarray
    describe: Callable[[int], tuple[str, Cell | None]]


def equal_but_for_rounding(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Return a mask of the weights that differ only as two computations of one length do.

    That is by a millionth, which covers single precision, or by one in the third decimal, to which street
    lengths are usually rounded. The latter counts only where it is at most a thousandth of the weight.
    """
    larger = np.maximum(first, second)
    return np.abs(first - second) <= np.maximum(1e-6 * larger, 1.001e-3 * np.minimum(larger, 1))


def merge_directions(
    pairs: TwoWayPairs, reading: Reading, default: str | None, override: OverrideName = "repeats"
) -> tuple[np.ndarray, np.ndarray]:
    """Return each pair's weight, and a mask of the pairs whose way back stays as a parallel edge.

    Where the directions differ, `override` says what to keep. If it is not set, the rule is `default`, and
    without a default the user is asked.
    """
    there, back = pairs.there, pairs.back
    unequal = ~equal_but_for_rounding(there, back)
    chosen = reading.overrides.get(override) or reading.overrides.get("repeats")
    rule = chosen or default or "unclear"
    if unequal.any():
        reading.guesses[override] = rule
        _report(pairs, unequal, rule, None if chosen else override, reading)
    elif rounded := int((there != back).sum()):
        reading.note(f"The two directions of {count(rounded, 'pair')} differ only by rounding, and merge.")
    apart = unequal & (rule == "parallel")
    by_rule = {"largest": np.maximum(there, back), "mean": (there + back) / 2, "first": there, "last": back}
    return np.where(apart, there, by_rule.get(rule, np.minimum(there, back))), apart


def _report(
    pairs: TwoWayPairs, unequal: np.ndarray, rule: str, unset: OverrideName | None, reading: Reading
) -> None:
    """Say how far the directions differ. If the override is `unset`, ask for it or offer its other values."""
    there, back = pairs.there[unequal], pairs.back[unequal]
    shares = np.abs(there - back) / np.maximum(there, back)
    example, cell = pairs.describe(int(np.flatnonzero(unequal)[shares.argmax()]))
    amount = _percent(shares.max())
    if len(shares) > 1:
        amount = f"{_percent(np.median(shares))} typically and {amount} at worst"
    summary = f"The two directions differ for {count(len(shares), 'pair')}, by {amount}: {example}."
    answers = [Answer(label, {unset: value}) for value, label in _ANSWERS.items() if unset and value != rule]
    if rule == "unclear":
        raise Question(f"{summary} An edge has one weight. Which should it be?", answers, cell)
    kept = "Both are kept, as parallel edges" if rule == "parallel" else f"The {rule} is kept"
    advice = f" For another rule, {how_to_set(unset, 'largest, mean or parallel')}." if unset else ""
    reading.note(f"{summary} {kept}.{advice}")
    reading.offers += answers


def _percent(share: float) -> str:
    return f"{number(float(f'{100 * share:.2g}'))}%"

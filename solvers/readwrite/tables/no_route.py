"""Reads a table's weights, among which a placeholder or a huge number may stand for "no route"."""

import math
import re

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.limits import LARGEST_NUMBER
from boundwalk.solvers.instances.validation import RANGE_REMEDY
from boundwalk.solvers.readwrite.cells.cell_types import parse_number
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.numbers import numbers
from boundwalk.solvers.readwrite.questions import Answer, Question
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.wording import quote

_LARGEST_INTEGERS = (2**15 - 1, 2**16 - 1, 2**30 - 1, 2**31 - 1, 2**31, 2**32 - 1)


def route_weights(grid: Grid, reading: Reading, *, blank_is_no_route: bool) -> np.ndarray:
    """Return the cells as weights, with NaN for no route. Refuse text and negative numbers."""
    advice = "Use a number, or leave it empty for no edge." if blank_is_no_route else "Use a number."
    grid.reject_cells(grid.textual, advice)
    words = [word.strip().lower() for word in reading.overrides.get("no_route", "").split(",") if word]
    reading.choose("no_route", "none")
    if not (blank_is_no_route or "blank" in words or grid.filled.all()):
        row, column = np.argwhere(~grid.filled)[0]
        raise Question(
            f"{grid.describe(row, column)}. Use a number, unless it means no route.",
            [_answer("An empty cell means no route", "blank", reading)],
            grid.cell(row, column),
        )
    values = numbers(grid, reading)
    chosen = [_parse(word) for word in words if word != "blank"]
    for sentinel in chosen or [_guess_sentinel(grid, values, reading)]:
        values[values == sentinel] = np.nan
    grid.reject_cells((values < 0) | (values > LARGEST_NUMBER), RANGE_REMEDY)
    return values


def _parse(word: str) -> float:
    """Return the number that the override names, or NaN for "none"."""
    value = parse_number(word, "point")
    if math.isnan(value) and word != "none":
        raise InputError(f"“No route” is set to {quote(word)}. Use a number such as 99999, blank or none.")
    return value


def _answer(label: str, word: str, reading: Reading) -> Answer:
    """Return the answer that adds `word` to what the user has set."""
    return Answer(label, {"no_route": ",".join(filter(None, [reading.overrides.get("no_route"), word]))})


def _guess_sentinel(grid: Grid, values: np.ndarray, reading: Reading) -> float:
    """Return the number that stands for no route, or NaN. Ask if it could well be a weight or a mistake."""
    given = values[~np.isnan(values)]
    if not len(given):
        return math.nan
    suspect = float(given.min() if given.min() < 0 else given.max())
    text = f"{suspect:.0f}" if suspect.is_integer() and abs(suspect) <= LARGEST_NUMBER else repr(suspect)
    likelihood = _likelihood(text, suspect, float(given[given != suspect].max(initial=0)))
    if likelihood == "none":
        return math.nan
    no_route = _answer(f"{text} means no route", text, reading)
    weight = _answer(f"{text} is a weight", "none", reading)
    row, column = np.argwhere(values == suspect)[0]
    found = grid.describe(row, column)
    if likelihood == "even":
        if suspect < 0:
            prompt = f"{found}, but a weight cannot be negative. Correct it, unless it means no route."
            raise Question(prompt, [no_route], grid.cell(row, column))
        prompt = f"{found}, far more than any other. Does that mean no route?"
        raise Question(prompt, [no_route, weight], grid.cell(row, column))
    if likelihood == "low":
        reading.note(f"{text} is read as a weight. If it means no route, {no_route.how_to_give()}.")
        reading.offers.append(no_route)
        return math.nan
    reading.guesses["no_route"] = no_route.overrides["no_route"]
    if suspect > LARGEST_NUMBER:
        reading.note(f"{text} is read as no route.")
    else:
        reading.note(f"{text} is read as no route. If it is a weight, {weight.how_to_give()}.")
        reading.offers.append(weight)
    return suspect


def _likelihood(text: str, value: float, largest_other: float) -> str:
    """Say how likely it is that a table's extreme value stands for no route: high, even, low or none."""
    if value < 0:
        return "even" if re.fullmatch(r"-(1|99+)", text) else "none"
    if largest_other <= 0 or math.isinf(value):
        return "none"
    if value > LARGEST_NUMBER:
        return "high" if value >= 1000 * largest_other else "none"
    ratio = value / largest_other
    if value in _LARGEST_INTEGERS or re.fullmatch(r"9{3,}(\.9+)?", text):
        return "high" if ratio >= 10 and value >= 9999 else "even" if ratio >= 5 else "low"
    is_round = re.fullmatch(r"10{3,}|99", text)
    if is_round and ratio >= 100:
        return "high" if ratio >= 1000 and value >= 1e6 else "even"
    return "low" if ratio >= (5 if is_round else 1000) else "none"

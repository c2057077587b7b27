"""Finds the column of an edge list that holds the weights."""

import re
from collections.abc import Collection, Sequence

import numpy as np

from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.overrides import how_to_set
from boundwalk.solvers.readwrite.questions import Answer, Question
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.columns import all_differ, has_fractions, numbers_the_rows, reference
from boundwalk.solvers.readwrite.takes import Takes
from boundwalk.solvers.wording import listing, quote

_NO_WEIGHT = (*headings.IDENTIFIER, *headings.ROW_ID, *headings.TIME)
_MOST_OFFERS = 4


def guess_weight(body: Grid, header: Sequence[str], taken: Collection[int], takes: Takes) -> int | None:
    """Return the column with a weight's heading, or else the first free column of numbers, or None."""
    others = _free_columns(body, taken)
    found = _by_heading([header[column] if header else "" for column in others], takes)
    if found is not None:
        return others[found] if body.filled[:, others[found]].any() else None
    candidates = [column for column in others if not (header and _is_no_weight(header[column]))]
    # A column of cells such as "5 km" is meant as the weight. Choose it, so that it is refused with a
    # message instead of being left out.
    numeric = [column for column in candidates if body.numeric[:, column].any()] or [
        column for column in candidates if re.match(r"\W?\d", body.text(0, column))
    ]
    return next(iter(numeric), None)


def _free_columns(body: Grid, taken: Collection[int]) -> list[int]:
    return [
        column
        for column in range(body.width)
        if column not in taken and not (column == 0 and numbers_the_rows(body, 0))
    ]


def _by_heading(names: list[str], takes: Takes) -> int | None:
    """Return the position of the likeliest heading. A route's total is preferred to its parts."""
    known = takes.weight_headings
    if (exact := headings.find(names, known)) is not None:
        return exact
    words = [headings.words_of(name) for name in names]
    totals = [position for position, heading in enumerate(words) if {*heading} & {*headings.TOTAL}]
    # ArcGIS adds Shape_Length, the length of the straight line that it draws for each route.
    plain = [position for position, heading in enumerate(words) if heading[:1] != ["shape"] or not totals]
    for word in (*known, *headings.DURATION):
        if found := [position for position in totals + plain if word in words[position]]:
            return found[0]
    return next(iter(totals), None)


def _is_no_weight(heading: str) -> bool:
    """Whether a heading names an id, a date or a rank."""
    last_word = "".join(headings.words_of(heading)[-1:])
    return headings.normalise(heading) in _NO_WEIGHT or last_word in ("id", "fid", "oid", "rank")


def offer_other_weights(
    body: Grid, header: Sequence[str], weight: int | None, taken: Collection[int], reading: Reading
) -> None:
    """Offer the other columns of numbers. Ask if there is no weight, and one of them may well be it."""
    others = [
        column
        for column in _free_columns(body, taken)
        if column != weight and body.numeric[:, column].any() and not body.textual[:, column].any()
    ]
    if weight is not None:
        others = [column for column in others if not (header and _is_no_weight(header[column]))]
    names = [quote(body.column_name(column, header)) for column in others]
    answers = [
        Answer(f"The weights are in {name}", {"weight": reference(body, [column], header)})
        for name, column in zip(names[:_MOST_OFFERS], others, strict=False)
    ]
    if weight is None and any(_may_be_weight(body, header, column) for column in others):
        reading.guesses["weight"] = "unclear"
        prompt = (
            f"No heading names a weight, but there are numbers in {listing(names)}. Are they the weights?"
        )
        raise Question(prompt, [*answers, Answer("Every weight is 1", {"weight": "none"})])
    if answers:
        advice = how_to_set("weight", answers[0].overrides["weight"])
        reading.note(f"There are also numbers in {listing(names)}. For other weights, {advice}.")
        reading.offers += answers


def _may_be_weight(body: Grid, header: Sequence[str], column: int) -> bool:
    """Whether a column that is headed like an id holds values that no id would."""
    heading = headings.normalise(header[column]) if header else ""
    if has_fractions(body[:, [column]]):
        return heading not in headings.TIME
    if heading in ("n", "number"):
        return not numbers_the_rows(body, column)
    return (
        heading in headings.IDENTIFIER
        and not all_differ(body, column)
        and bool(np.any(~body.zeros[:, column]))
    )

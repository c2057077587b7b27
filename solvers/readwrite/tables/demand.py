"""Finds and reads the column of the clients' weights, in a list of points or beside a matrix."""

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.numbers import non_negative_numbers
from boundwalk.solvers.readwrite.overrides import how_to_set
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.questions import Answer
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.columns import (
    named_columns,
    numbers_the_rows,
    possible_headings,
    reference,
)
from boundwalk.solvers.wording import quote

_MOST_OFFERS = 3


def demand_column(table: Grid, reading: Reading, kind: str = "") -> int | None:
    """Return the position of the column that the user names, or whose heading is known, or None.

    The heading "weight" counts only where it cannot be an edge's.
    """
    header, body = possible_headings(table), table[1:, :]
    if "demand" in reading.overrides:
        return next(iter(named_columns(table, header, reading, "demand")), None)
    if "weight" in reading.overrides and kind == "points":
        return next(iter(named_columns(table, header, reading, "weight")), None)
    if table.width < 3 or not body.height:
        return None
    texts = body.text_columns()
    known = (*headings.CLIENT_WEIGHT, *(["weight"] if kind == "points" or texts.sum() == 1 else []))
    taken = named_columns(table, header, reading, "label_column", "x", "y", "latitude", "longitude")
    # A place may be called Pop too. It then has a row of its own.
    places = {text for column in np.flatnonzero(texts)[:2].tolist() for text in body.column(column)}
    free = ["" if texts[at] or at in taken or text in places else text for at, text in enumerate(header)]
    exact = headings.find(free, known)
    return exact if exact is not None or kind != "points" else headings.find(free, known, loosely=True)


def add_weights(parts: Parts, column: Grid, reading: Reading) -> None:
    """Read the weights from a column that has the table's rows, with any header."""
    name = column.text(0, 0) if column.textual[0, 0] else str(column.columns[0])
    reading.choose("demand", name)
    clients = parts["table"].rows if "table" in parts else parts["network"].vertices
    body = column[column.rows > (reading.plan.header_row or 0), :]
    if reading.guesses.get("clients") == "columns" or body.height != len(clients):
        raise InputError(
            f"The column {quote(name)} holds weights, but not every client has a row. Give the weights in "
            f"the extra table, and {how_to_set('ignore', f'#{column.columns[0]}')}."
        )
    parts["weights"] = non_negative_numbers(body, reading)[:, 0]
    plain = Answer("Every client has the weight 1", {"demand": "none"})
    if reading.guesses["kind"] == "matrix":
        # Otherwise the column would be read as a site.
        ignored = filter(
            None, [reading.overrides.get("ignore", "").removeprefix("none"), f"#{column.columns[0]}"]
        )
        plain.overrides["ignore"] = ",".join(ignored)
    reading.note(
        f"The column {quote(name)} holds the clients' weights, so a trip costs weight × distance. To count "
        f"all clients alike, {plain.how_to_give()}."
    )
    reading.offers.append(plain)


def offer_weights(table: Grid, reading: Reading) -> None:
    """Offer the columns of numbers that were left out."""
    if reading.choose("demand", "none") != "none" or "demand" in reading.overrides:
        return
    header = table.row(0) if reading.plan.header_row else []
    body = table[int(bool(header)) :, :]
    spare = [
        column
        for column, number in enumerate(table.columns.tolist())
        if reading.plan.roles.get(number) == "ignored"
        and body.numeric[:, column].all()
        and not numbers_the_rows(body, column)
    ]
    for column in spare[:_MOST_OFFERS]:
        name = quote(body.column_name(column, header))
        answer = Answer(f"The clients' weights are in {name}", {"demand": reference(body, [column], header)})
        reading.note(
            f"The column {name} is left out. If it holds the clients' weights, {answer.how_to_give()}."
        )
        reading.offers.append(answer)

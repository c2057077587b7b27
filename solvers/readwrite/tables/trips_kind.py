"""Guesses the kind of a table for a problem that takes trips, and so a matrix of clients by sites too."""

import numpy as np

from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.table_range import TableRange
from boundwalk.solvers.readwrite.questions import Answer, Question
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.axes import headed_axes, names_axes
from boundwalk.solvers.readwrite.tables.columns import all_differ, has_fractions
from boundwalk.solvers.readwrite.tables.edge_list.ends import end_axes, headed_ends
from boundwalk.solvers.readwrite.tables.matrix.labels import normalise_labels, shared_label_column
from boundwalk.solvers.readwrite.tables.matrix.rectangle import are_letters
from boundwalk.solvers.readwrite.tables.network_kind import guess_network_kind
from boundwalk.solvers.readwrite.tables.points import is_points

_MATRIX = Answer("Each row is a client, with its distance to each site", {"kind": "matrix"})
_WIDEST_PLAIN_EDGE_LIST = 4


def guess_trips_kind(table_range: TableRange, reading: Reading) -> str:
    table = table_range.table
    header, body = table.row(0), table[1:, :]
    if "weight" in reading.overrides and headed_axes(header).complete and body.text_columns().sum() == 1:
        return "points"
    if (
        not body.height
        or reading.overrides.keys() & {"ends", "weight"}
        or reading.overrides.get("distances") == "paths"
        or names_axes(reading)
        or (headed_axes(header).complete and not are_letters(header[1:]))
        or end_axes(header).complete
        or headed_ends(body, header)
        or shared_label_column(normalise_labels(table)) is not None
    ):
        return guess_network_kind(table_range, reading)
    texts = np.flatnonzero(body.text_columns()).tolist()
    if texts == [0] and all_differ(body, 0):
        _ask_matrix_or_points(table, reading)
        return "matrix"
    kind = guess_network_kind(table_range, reading)
    if kind != "edges" or texts or table.width < 3:
        return kind
    if headings.find(header[1:], (*headings.LENGTH_OR_COST, *headings.DURATION), loosely=True) is not None:
        return kind
    if table.width > _WIDEST_PLAIN_EDGE_LIST or has_fractions(body[:, :2]) or not table.filled[0, 0]:
        return "matrix"
    reading.offers.append(_MATRIX)
    return kind


def _ask_matrix_or_points(table: Grid, reading: Reading) -> None:
    """Ask about names with a few numbers beside them, unless the headings say that those are distances."""
    body = table[1:, 1:]
    if not body.numeric.all() or headings.find(
        table.row(0), headings.CLIENT + headings.SITE, loosely=True
    ) not in (None, 0):
        return
    if body.height > 1 and (body.width == 2 or is_points(table, Reading(reading.problem, reading.overrides))):
        reading.guesses["kind"] = "unclear"
        raise Question(
            "The numbers beside each name may be its distances to some sites, or its coordinates.",
            [_MATRIX, Answer("Each row is a point", {"kind": "points"})],
        )

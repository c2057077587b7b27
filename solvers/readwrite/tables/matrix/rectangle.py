"""Reads a matrix of trips, in which the rows and the columns may be different places."""

from collections.abc import Sequence

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.distance_table import DistanceTable
from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.build_instance import numbered_names
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.table_range import TableRange
from boundwalk.solvers.readwrite.overrides import how_to_set, labelled_sides, labels_override
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.plan import Role
from boundwalk.solvers.readwrite.questions import Answer, Question
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.axes import (
    NO_AXES,
    check_axes,
    choose_axes,
    headed_axes,
    read_coordinates,
)
from boundwalk.solvers.readwrite.tables.columns import (
    all_differ,
    counts_up,
    has_fractions,
    named_columns,
    reference,
    store_roles,
)
from boundwalk.solvers.readwrite.tables.matrix.labels import (
    find_layout,
    normalise_labels,
    shared_label_column,
)
from boundwalk.solvers.readwrite.tables.matrix.shapes import text_label_columns
from boundwalk.solvers.readwrite.tables.no_route import route_weights
from boundwalk.solvers.readwrite.trips import interpret_zeros, trips, wants_table
from boundwalk.solvers.wording import listing, quote


def is_rectangle(table_range: TableRange, reading: Reading) -> bool:
    """Whether a matrix is read as clients by sites, and not as the distances among one set of places."""
    if not wants_table(reading):
        return False
    trial = Reading(reading.problem, reading.overrides)
    try:
        layout = find_layout(table_range, trial)
    except InputError as error:
        return not isinstance(error, Question)
    body, diagonal = layout.body, np.equal.outer(layout.rows, layout.columns)
    if trial.guesses["labels"] == "both":
        if shared_label_column(normalise_labels(table_range.table)) is not None:
            return False
        if body.numeric.all() and not body.zeros[np.triu(~diagonal)].all():
            return True
    has_distances = (body.numeric & ~body.zeros)[diagonal].any()
    return bool(has_distances and not (body.height > 2 and len({*body.codes[diagonal]}) == 1))


def read_rectangle(table_range: TableRange, reading: Reading) -> Parts:
    table = table_range.table.with_labels_first()
    if (
        table.width > 2
        and table.textual[0, :-1].all()
        and not table.filled[0, -1]
        and table.filled[1:, -1].any()
    ):
        # R leaves out the top left cell.
        table = table.with_header_shifted_right()
    table_range.report_start(table, reading)
    has_header, has_labels = labelled_sides(reading.choose("labels", _guess_labels(table, reading)))
    header, body = table.row(0) if has_header else [], table[int(has_header) :, :]
    reading.plan.header_row = int(table.rows[0]) if has_header else None
    headed = headed_axes(header)
    has_axes = headed.complete and table.width > 3 and not are_letters(header[1:])
    axes = choose_axes(headed if has_axes else NO_AXES, body, header, reading)
    texts = text_label_columns(table) if has_labels else []
    label = None
    if has_labels:
        guess = next((column for column in texts if all_differ(body, column)), next(iter(texts), 0))
        label = body.choose_column("label_column", guess, header, reading)
    totals = [column for column, text in enumerate(header) if headings.normalise(text) in headings.TOTAL]
    used = [column for column in range(table.width) if column not in (label, *texts, *totals, *axes.roles)]
    used = sorted({*used, *named_columns(body, header, reading, "weight")} - {label, *axes.roles})
    roles: dict[int, Role] = dict.fromkeys(used, "weight")
    store_roles(table, roles | axes.roles | ({} if label is None else {label: "label"}), reading)
    if not (used and body.height):
        raise InputError(
            "The table has no distances. Give it a row for each client and a column for each site."
        )
    if left_out := sorted({*texts, *totals} - {label, *used}):
        names = listing(quote(table.column_name(column, header)) for column in left_out)
        reading.note(f"These columns hold no distances, and are left out: {names}.")
    if has_header:
        body[:, used].reject_unlabelled_columns(table[:1, used])
    rows = numbered_names("R", body.height, "places") if label is None else body[:, [label]].labels("place")
    columns = table[:1, used].labels("place") if has_header else numbered_names("C", len(used), "places")
    if not (has_header and has_labels):
        reading.note(
            "Rows without labels are called R1, R2, …, and columns C1, C2, … If the table has labels on "
            f"both sides, {how_to_set('labels', 'both')}."
        )
    _ask_about_a_spare_column(body, header, rows, used, reading)
    values = route_weights(body[:, used], reading, blank_is_no_route=True)
    _set_own_distances(values, list(rows), list(columns), reading)
    points, geographic = np.empty((0, 2)), False
    if axes.roles:
        check_axes(axes)
        points, geographic = read_coordinates(body, axes, reading)
    corner = headings.words_of(header[label]) if header and label is not None else []
    guess_side = "columns" if corner and corner[0] in headings.SITE else "rows"
    return trips(
        DistanceTable(tuple(rows), tuple(columns), values, points, geographic=geographic), reading, guess_side
    )


def are_letters(labels: Sequence[str]) -> bool:
    """Whether three or more labels are single letters, among which X and Y may well be sites."""
    return len(labels) > 2 and all(len(label) == 1 for label in labels)


def _guess_labels(table: Grid, reading: Reading) -> str:
    texts = text_label_columns(table)
    top = table[:1, texts[-1] + 1 if texts else 1 :]
    words = headings.words_of(table.text(0, 0))
    known = (*headings.CORNER, *headings.CLIENT, *headings.SITE, *headings.SOURCE)
    is_corner = not table.filled[0, 0] or (len(words) > 0 and all(word in known for word in words))
    has_header = bool(top.textual.sum() > top.numeric.sum())
    if not has_header and top.filled.all() and not has_fractions(top) and len({*top.row(0)}) == top.width:
        has_header = not table.numeric[0, 0] and (is_corner or not texts or counts_up(top.row(0)))
    body = table[int(has_header) :, :]
    has_ids = has_header and (is_corner or not top.textual.any() or counts_up(body.column(0)))
    is_named = reading.overrides.get("label_column", "none") != "none"
    return labels_override(has_header, bool(texts) or has_ids or is_named)


def _ask_about_a_spare_column(
    body: Grid, header: list[str], rows: Sequence[str], used: list[int], reading: Reading
) -> None:
    """Ask about a few columns beside a complete square. They may be sites, or facts about the places."""
    if not header or len(rows) < 2 or "clients" in reading.overrides:
        return
    found = headings.positions([header[column] for column in used], rows)
    spare = [column for column, row in zip(used, found, strict=True) if row < 0]
    if len(used) - len(spare) == len(rows) and 0 < len(spare) <= 2 and not header[spare[0]].isdecimal():
        name, column = quote(header[spare[0]]), reference(body, spare[:1], header)
        ignored = ",".join(filter(None, [reading.overrides.get("ignore", "").removeprefix("none"), column]))
        answers = [
            Answer("The distances to another site", {"clients": "rows"}),
            Answer("Leave it out", {"ignore": ignored}),
        ]
        if reading.guesses.get("demand", "none") == "none":
            answers.insert(0, Answer("The clients' weights", {"demand": column}))
        raise Question(f"The column {name} has no row of that name. What does it hold?", answers)


def _set_own_distances(values: np.ndarray, rows: list[str], columns: list[str], reading: Reading) -> None:
    """Interpret the zeros. Put 0 between a place and itself, unless the table shows them to be apart."""
    itself = np.equal.outer(headings.positions(rows, columns), np.arange(len(columns)))
    if (values[itself] > 0).any():
        itself[:] = False
    values[itself] = np.nan
    interpret_zeros(values, reading)
    values[itself] = 0

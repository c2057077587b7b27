"""Reads adjacency lists: tables in which each row has a vertex and then its neighbours."""

import re
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.limits import MOST, check_listed_edges
from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.build_network import build_network
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.numbers import non_negative_numbers
from boundwalk.solvers.readwrite.cells.table_range import TableRange
from boundwalk.solvers.readwrite.overrides import labelled_sides
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.plan import Role
from boundwalk.solvers.readwrite.questions import Answer, Question
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.columns import (
    all_differ,
    distinct_texts,
    has_fractions,
    named_columns,
    store_roles,
)
from boundwalk.solvers.readwrite.tables.vertices import named_vertices

_AFTER_VERTEX = re.compile(r"\s*(?::|->|→)\s*")
_ADJACENCY = Answer("Each row is a vertex and its neighbours", {"kind": "adjacency"})
_EDGES = Answer("Each row is one edge", {"kind": "edges"})
_MATRIX = Answer("It is a distance matrix", {"kind": "matrix"})


@dataclass(frozen=True)
class _Lists:
    """A table read as an adjacency list.

    `cells` is the table without its header, with the vertex first and one neighbour to a cell. If
    `weighted`, each neighbour is followed by a weight. `is_split` says that cells had to be split for that.
    """

    table: Grid
    header: list[str]
    cells: Grid
    weighted: bool
    is_split: bool

    @cached_property
    def neighbours(self) -> Grid:
        return self.cells[:, 1 :: 1 + self.weighted]

    @cached_property
    def links(self) -> np.ndarray:
        """The codes of a vertex and of a neighbour, in a row for each neighbour."""
        filled = self.neighbours.filled
        return np.column_stack([self.cells.codes[np.nonzero(filled)[0], 0], self.neighbours.codes[filled]])

    def _keys(self, links: np.ndarray) -> np.ndarray:
        return links[:, 0].astype(np.int64) * len(self.cells.texts) + links[:, 1]

    @property
    def is_possible(self) -> bool:
        """Whether each vertex has one row, in which it and its neighbours all differ."""
        names = replace(self.cells, codes=self.links.reshape(1, -1))
        return bool(
            len(self.links) > 1
            and all_differ(self.cells, 0)
            and not (self.links[:, 0] == self.links[:, 1]).any()
            and len(np.unique(self._keys(self.links))) == len(self.links)
            and not has_fractions(names)
            and (self.is_closed or names.textual.all() or names.numeric.all())
        )

    @property
    def is_closed(self) -> bool:
        """Whether every neighbour has a row of its own."""
        return bool(np.isin(self.links[:, 1], self.cells.codes[:, 0]).all())

    @property
    def is_mutual(self) -> bool:
        return bool(np.isin(self._keys(self.links[:, ::-1]), self._keys(self.links)).all())


def is_adjacency_list(
    table_range: TableRange, reading: Reading, *, has_matrix_shape: bool, headed: bool = False
) -> bool:
    """Whether a table is an adjacency list. Ask if it can be an edge list or a matrix just as well.

    If it is `headed` like an edge list, only lists of neighbours within its cells make it one.
    """
    table = table_range.table
    if table.height > MOST["vertices"] + 1 or not all_differ(table[1:, :], 0) or _repeats_a_name(table):
        return False
    trial = Reading(reading.problem, reading.overrides.copy())
    trial.overrides.pop("label_column", None)
    lists = _find_lists(table_range, trial)
    if not lists.is_possible or (headed and lists.header and not lists.is_split):
        return False
    lengths = lists.neighbours.filled.sum(axis=1)
    if lists.is_split and lengths.max() < 2:
        return lists.is_closed and not lengths.all()
    if lists.is_split or headings.find(lists.header[1:], headings.NEIGHBOUR, loosely=True) is not None:
        return True
    if lengths.max() < 2:
        return lists.is_closed and not lengths.all() and not has_matrix_shape
    is_ragged, has_names = lengths.min() < lengths.max(), lists.neighbours.textual.any()
    if lists.is_closed and (has_names or lists.weighted):
        return True
    if lists.is_closed and not has_matrix_shape:
        if is_ragged and (lists.is_mutual or not lengths.all() or lengths.max() > 2):
            return True
        if lists.is_mutual and lists.cells.height > 3:
            reading.note(f"If each row is one edge and its weight instead, {_EDGES.how_to_give()}.")
            reading.offers.append(_EDGES)
            return True
    if lists.is_closed:
        is_doubtful = has_matrix_shape or is_ragged or lists.is_mutual or lengths.max() > 2
    else:
        # A short row above the table may be a line of counts, so only the table's own rows count here.
        is_ragged = not table.filled.all()
        is_doubtful = (is_ragged or lists.weighted) and not lists.header and not has_matrix_shape
    if not is_doubtful:
        return False
    reading.guesses["kind"] = "unclear"
    row, column = np.argwhere(lists.neighbours.filled[:, 1:])[0] + (0, 1)
    raise Question(
        f"{lists.neighbours.describe(row, column)}, which may be another neighbour of the row's vertex.",
        [_ADJACENCY, _MATRIX if has_matrix_shape else _EDGES],
        lists.neighbours.cell(row, column),
    )


def _repeats_a_name(table: Grid) -> bool:
    """Whether the last row rules out an adjacency list. This spares a large matrix the full test."""
    names = [text for text in table.row(table.height - 1)[1::2] if text]
    return len({*names}) < len(names)


def read_adjacency_list(table_range: TableRange, reading: Reading) -> Parts:
    lists = _find_lists(table_range, reading)
    table_range.report_start(lists.table, reading)
    cells, neighbours = lists.cells, lists.neighbours
    reading.plan.header_row = int(lists.table.rows[0]) if lists.header else None
    roles: dict[int, Role] = {
        column: "weight" if lists.weighted and not lists.is_split and column % 2 == 0 else "end"
        for column in range(1, lists.table.width)
    }
    store_roles(lists.table, {0: "label", **roles}, reading)
    if not neighbours.filled.any():
        raise InputError("No row has a neighbour after its vertex. Add them, or check the separator.")
    cells[:, :1].reject_cells(~cells.filled[:, :1], "Start the row with its vertex.")
    check_listed_edges(len(lists.links))
    names, vertices = named_vertices(cells[:, [0, *range(1, cells.width, 1 + lists.weighted)]], reading)
    ends = np.column_stack(
        [vertices[np.nonzero(neighbours.filled)[0], 0], vertices[:, 1:][neighbours.filled]]
    )
    if lists.weighted:
        reading.note("Each row is read as a vertex and its neighbours, each followed by its edge's weight.")
        weights = _weights(lists, reading)
    else:
        reading.note("Each row is read as a vertex and its neighbours, and each edge has the weight 1.")
        weights = np.ones(len(ends))
    return {"network": build_network(names, ends, weights, reading, directed=True)}


def _weights(lists: _Lists, reading: Reading) -> np.ndarray:
    cells, filled = lists.cells[:, 2::2], lists.neighbours.filled
    if cells.width < lists.neighbours.width:
        raise InputError("The last neighbour has no weight after it. Add one, or set the weight to none.")
    cells.reject_cells(filled & ~cells.numeric, "Give the edge's weight there.")
    return non_negative_numbers(cells, reading, blank_means="no edge")[filled]


def _find_lists(table_range: TableRange, reading: Reading) -> _Lists:
    table = _with_short_first_rows(table_range)
    has_header = labelled_sides(reading.choose("labels", "columns" if _has_header(table) else "none"))[0]
    header = table.row(0) if has_header else []
    label = next(iter(named_columns(table, header, reading, "label_column")), 0)
    reading.choose("label_column", table.column_name(label, header))
    if label:
        table = table[:, [label, *(column for column in range(table.width) if column != label)]]
    body = table[int(has_header) :, :]
    split = _split_cells(body)
    cells = split or body
    guess = "none"
    if _alternates_with_weights(cells):
        guess = str(cells.columns[2])
    return _Lists(table, header, cells, reading.choose("weight", guess) != "none", split is not None)


def _with_short_first_rows(table_range: TableRange) -> Grid:
    """Return the table with the rows above it that were taken for titles, but name its vertices."""
    sheet, table = table_range.sheet, table_range.table
    if table_range.start_is_overridden or not table_range.start:
        return table
    words = {word for text in distinct_texts(table) for word in (text, *re.split(r"[\s,;:]+", text))}
    # A line of counts starts with the number of rows below it, which may be a vertex's name too.
    taken = {*table.column(0), str(table.height)}
    for start in range(table_range.start):
        first, *rest = (text.rstrip(":") for text in sheet.row(start) if text)
        if first not in taken and words & {first, *rest, *first.partition(":")[2].split()}:
            return sheet[start:, :].compact()
    return table


def _has_header(table: Grid) -> bool:
    first = table.row(0)
    if (
        table.height < 2
        or table.numeric[0].any()
        or np.isin(table.codes[0, table.filled[0]], table.codes[1:]).any()
    ):
        return False
    return (
        not table.textual[1:].any()
        or headings.find(first[1:], (*headings.NEIGHBOUR, *headings.TARGET), loosely=True) is not None
        or headings.normalise(first[0]) in headings.CORNER
        or (table.width > 2 and not any(_AFTER_VERTEX.search(text) for text in first))
    )


def _alternates_with_weights(cells: Grid) -> bool:
    """Whether every second cell after the vertex is a weight."""
    if cells.width < 5 or cells.width % 2 == 0:
        return False
    neighbours, weights = cells[:, 1::2], cells[:, 2::2]
    if (weights.numeric != neighbours.filled).any():
        return False
    if neighbours.textual.any():
        return bool(np.isin(neighbours.codes[:, 1:], cells.codes[:, 0]).any())
    is_vertex = np.isin(cells.codes, cells.codes[:, 0]) | ~cells.filled
    return bool(is_vertex[:, 1::2].all() and not is_vertex.all() and not neighbours.filled.all())


def _split_cells(body: Grid) -> Grid | None:
    """Give each neighbour a cell, if rows are written as "A: B, C" or have a list in their second cell."""
    rows: list[list[str]] = []
    has_marks = all(_AFTER_VERTEX.search(" ".join(body.row(row)[:2])) for row in range(body.height))
    if has_marks:
        for row in range(body.height):
            vertex, rest = _AFTER_VERTEX.split("\t".join(body.row(row)), maxsplit=1)
            rows.append([vertex, rest])
    elif body.width == 2:
        rows = [body.row(row) for row in range(body.height)]
    vertices = {vertex for vertex, _ in rows}
    for separator in (r"\s*[\t,;|]\s*", r"[\s,;|]+"):
        lists = [[vertex, *_items(rest, separator, vertices)] for vertex, rest in rows]
        items = [item for row in lists for item in row[1:]]
        if (has_marks or any(len(row) > 2 for row in lists)) and 2 * sum(
            item in vertices for item in items
        ) > len(items):
            cells = Grid.from_rows(lists, body.separator)
            if cells.height == body.height:
                columns = body.columns[np.minimum(np.arange(cells.width), body.width - 1)]
                return replace(cells, rows=body.rows, columns=columns)
    return None


def _items(text: str, separator: str, vertices: set[str]) -> list[str]:
    """Split a list such as "B, C" or "['B', 'C']", unless the whole of it is a vertex."""
    if text in vertices:
        return [text]
    items = (item.strip("'\" ") for item in re.split(separator, text.strip("[]{}\t ")))
    return [item for item in items if item]

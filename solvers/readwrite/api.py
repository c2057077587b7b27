"""The entry points, `read` and `understand`, which take a file through every stage of the reader."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any, Literal, Unpack, overload

from boundwalk.solvers.assignment.instance import AssignmentInstance
from boundwalk.solvers.center.instance import CenterInstance
from boundwalk.solvers.design.instance import DesignInstance
from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.instance import Instance
from boundwalk.solvers.location.instance import LocationInstance
from boundwalk.solvers.readwrite.benchmarks.matrix_market import read_matrix_market
from boundwalk.solvers.readwrite.benchmarks.orlibrary import read_pmed, read_set_cover
from boundwalk.solvers.readwrite.benchmarks.sndlib import read_sndlib
from boundwalk.solvers.readwrite.benchmarks.steinlib import read_steinlib
from boundwalk.solvers.readwrite.benchmarks.tsplib import read_tsplib
from boundwalk.solvers.readwrite.build_instance import (
    TABLES,
    build_instance,
    check_problem,
    check_suits_problem,
)
from boundwalk.solvers.readwrite.cells.delimited import text_grid
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.table_range import find_table, without_comments
from boundwalk.solvers.readwrite.cells.typed import TypedNumber, typed_cell
from boundwalk.solvers.readwrite.cells.workbook import is_workbook, workbook_grid
from boundwalk.solvers.readwrite.detect import detect_format, detect_json_format
from boundwalk.solvers.readwrite.goal import GOAL_KEYWORDS, Goal, GoalKeywords, check_goal, with_goal
from boundwalk.solvers.readwrite.graphs.dot import read_dot
from boundwalk.solvers.readwrite.graphs.gexf import read_gexf
from boundwalk.solvers.readwrite.graphs.gml import read_gml
from boundwalk.solvers.readwrite.graphs.graphml import read_graphml
from boundwalk.solvers.readwrite.graphs.node_link import check_node_link_size, read_node_link
from boundwalk.solvers.readwrite.graphs.pajek import read_pajek
from boundwalk.solvers.readwrite.json_format import expect_text, parse_json, read_json_instance
from boundwalk.solvers.readwrite.largest_part import choose_part
from boundwalk.solvers.readwrite.maps.geojson import is_geojson, read_geojson
from boundwalk.solvers.readwrite.maps.osrm import read_osrm
from boundwalk.solvers.readwrite.objects import is_table, read_object, table_grid
from boundwalk.solvers.readwrite.overrides import KINDS, OverrideKeywords, Overrides, validate_overrides
from boundwalk.solvers.readwrite.parts import ExtraTable, Parts, parts_of
from boundwalk.solvers.readwrite.report import Reading, quote
from boundwalk.solvers.readwrite.source import Source, decode, load_bytes
from boundwalk.solvers.readwrite.tables.detect import TABLE_KINDS, preview, read_table
from boundwalk.solvers.readwrite.tables.extra.dispatch import read_extra_table, row_names
from boundwalk.solvers.readwrite.tables.extra.remedies import SHARED_OVERRIDES, about_table, refusal_of_table
from boundwalk.solvers.readwrite.trace_format import is_trace
from boundwalk.solvers.readwrite.unsupported import refuse_known_bytes
from boundwalk.solvers.wording import listing

_READERS: dict[str, Callable[[str, Reading], Parts]] = {
    "graphml": read_graphml,
    "gml": read_gml,
    "gexf": read_gexf,
    "pajek": read_pajek,
    "dot": read_dot,
    "matrix-market": read_matrix_market,
    "steinlib": read_steinlib,
    "tsplib": read_tsplib,
    "sndlib": read_sndlib,
    "pmed": read_pmed,
    "set-cover": read_set_cover,
}
_JSON_READERS: dict[str, Callable[[Any, Reading], Parts]] = {
    "json": read_json_instance,
    "node-link": read_node_link,
    "geojson": read_geojson,
    "geojson-points": read_geojson,
    "osrm": read_osrm,
}


class ReadKeywords(OverrideKeywords, GoalKeywords):
    """The keywords of `read` and `understand`."""


@overload
def read(
    source: Source,
    problem: Literal["location"],
    tables: Mapping[str, Source] | None = ...,
    **overrides: Unpack[ReadKeywords],
) -> LocationInstance: ...
@overload
def read(
    source: Source,
    problem: Literal["design"],
    tables: Mapping[str, Source] | None = ...,
    **overrides: Unpack[ReadKeywords],
) -> DesignInstance: ...
@overload
def read(
    source: Source,
    problem: Literal["assignment"],
    tables: Mapping[str, Source] | None = ...,
    **overrides: Unpack[ReadKeywords],
) -> AssignmentInstance: ...
@overload
def read(
    source: Source,
    problem: Literal["center"],
    tables: Mapping[str, Source] | None = ...,
    **overrides: Unpack[ReadKeywords],
) -> CenterInstance: ...
@overload
def read(
    source: Source,
    problem: str,
    tables: Mapping[str, Source] | None = ...,
    **overrides: Unpack[ReadKeywords],
) -> Instance: ...
def read(
    source: Source,
    problem: str,
    tables: Mapping[str, Source] | None = None,
    **overrides: Unpack[ReadKeywords],
) -> Instance:
    """Read an instance from a file of any supported format, which is recognised from its content.

    Args:
        source: The file's path, or an `Upload`; or a pandas DataFrame, a NumPy array or a NetworkX graph.
        problem: "location", "design", "assignment" or "center".
        tables: Extra tables by name, such as "requirements", as files or as pandas or NumPy objects.
            `TABLES` has each problem's names.
        **overrides: What to solve, and replacements for the reader's guesses. The first eight say what to
            solve, in place of what the files say. In a mapping, the key None stands for all the others.
            terminals: For design, the terminals' names, or "all". Each keeps its r, or has r = 1.
            paths: For design, the r of every terminal. Without terminals, every vertex is one.
            rule: For design, "max" or "min": two terminals need the larger, or the smaller, of their r.
            capacity: For assignment, the most tasks that a worker takes, or a mapping by worker.
            facilities: For center, the most sites that may open.
                For location, their number or their names. Each is linked to every vertex with the
                weight 1, unless the file gives its links.
            serves: For location, the vertices that a facility is linked to, or a mapping by facility.
            link_weight: For location, the weight of those links, or a mapping by facility.
            facility_weight: For location, the weight of the link between each two facilities.

            The others say how the file is read. Each is guessed if it is None or "auto".
            kind: What the file holds: a key of `KINDS`, such as "matrix" or "edges".
            encoding: The text's encoding, such as "cp1252".
            sheet: A workbook's sheet, by name or number.
            separator: "comma", "semicolon", "tab", "bar" or "space".
            decimal: The decimal mark, "point" or "comma".
            first_row: The number of the table's first row, which is its header if it has one.
            labels: Which sides have labels: "both", "rows", "columns" (a header only) or "none".
            label_column: The column of a matrix's row labels, by heading or number.
            zero: What 0 means in a distance matrix, "no-edge" or "edge".
            ends: An edge list's two end columns, by heading or number, as in "2,3".
            weight: The column or attribute of the edges' weights, or "none".
            repeats: Which edges to keep where a pair of vertices has several: "parallel" (all),
                "smallest", "largest", "mean", "first" or "last".
            directions: What to keep where A to B differs from B to A, while real parallel edges stay:
                "smallest", "largest", "mean" or "parallel". If it is not set, `repeats` decides.
            capacity_column: The column of the workers' capacities, or "none".
            workers: Where a skills matrix has its workers, "rows" or "columns".
            last_row: The row at which the table ends.
            task_columns: The columns of tasks, by heading or number, as in "2-5,7".
            level_column: In a list of skills, the column of levels or of yes and no, or none.
            latitude: The column of latitudes in degrees, or none.
            longitude: The column of longitudes in degrees, or none.
            x: The column of x coordinates, or none.
            y: The column of y coordinates, or none.
            ignore: The columns to leave out, by heading or number, as in 1,4.
            threshold: The least skill level at which a worker can do a task, as a number or a word.
            yes: The marks that mean that a worker can do a task, as in "E,L,EL". All others mean no.
            no_route: What stands for no route: a number such as 99999, "blank", "blank,-1" or "none".
            part: What to keep of a network that falls into separate parts: "all" or "largest".
            distances: For center, "direct" to use the entries as they stand, or "paths" for shortest paths.
            clients: For center, where the clients are: "rows" (a list's origins) or "columns".
            demand: For center, the column of the clients' weights, or "none".

    Returns:
        The instance. Its `notes` report each default and each doubtful guess.

    Raises:
        InputError: If an argument is invalid, or a file is unreadable, faulty, ambiguous or too large.

    Example:
        >>> tables = {"requirements": "sample_instances/design/campus-requirements.csv"}
        >>> campus = read("sample_instances/design/campus-cables.csv", "design", tables, kind="edges")
        >>> "Library" in campus.network.vertices
        True
    """
    reading = understand(source, problem, tables, **overrides)
    if reading.instance is None:
        raise reading.error or AssertionError
    return reading.instance


def understand(
    source: Source | Instance,
    problem: str,
    tables: Mapping[str, Source] | None = None,
    **overrides: Unpack[ReadKeywords],
) -> Reading:
    """Read a file as `read` does, but return a report on how it was read, even if reading fails.

    Args:
        source: Anything that `read` takes, or an instance to which to add the extra tables.
        problem: "location", "design", "assignment" or "center".
        tables: Files of extra tables by name.
        **overrides: What to solve, and replacements for the reader's guesses, as for `read`.

    Returns:
        A `Reading` with either an `instance` or an `error`. Bad input raises nothing.

    Example:
        >>> reading = understand("sample_instances/design/campus-cables.csv", "design")
        >>> reading.guesses["kind"], reading.error
        ('edges', None)
    """
    reading = Reading(problem)
    try:
        check_problem(problem)
        goal = check_goal(overrides, problem)
        reading.overrides = validate_overrides(
            {name: value for name, value in overrides.items() if name not in GOAL_KEYWORDS}
        )
        parts = read_parts(source, tables or {}, reading)
    except InputError as error:
        reading.error = error
        return reading
    return complete(parts, goal, reading)


def read_parts(source: Source | Instance, tables: Mapping[str, Source], reading: Reading) -> Parts:
    """Return what the files hold. This is the slow half of `understand`."""
    parts = parts_of(source) if isinstance(source, Instance) else _read_main_file(source, reading)
    check_suits_problem(parts, reading.problem)
    names = _in_reading_order(tables, reading.problem)
    for name in names:
        try:
            _add_extra_table(name, tables[name], parts, reading)
        except InputError as error:
            others = {other: tables[other] for other in names if other != name}
            raise refusal_of_table(name, error, partial(_is_harmless, source, others, reading)) from None
    choose_part(parts, reading)
    return parts


def complete(parts: Parts, goal: Goal, reading: Reading) -> Reading:
    """Return a copy of the reading with its instance or error. The same parts can serve another goal."""
    reading = replace(reading, notes=list(reading.notes), offers=list(reading.offers))
    try:
        reading.instance = build_instance(with_goal(parts, goal, reading), reading)
    except InputError as error:
        reading.error = error
    return reading


def _read_main_file(source: Source, reading: Reading) -> Parts:
    """Detect the file's format, and hand it to the reader for that format."""
    if (parts := read_object(source, reading)) is not None:
        return parts
    content = load_bytes(source).content
    refuse_known_bytes(content)
    if is_workbook(content):
        if (kind := reading.overrides.get("kind", "matrix")) not in TABLE_KINDS:
            raise InputError(
                f"A workbook cannot be read as {KINDS[kind]}. "
                f"Set the kind to {listing(TABLE_KINDS, last='or')}."
            )
        return read_table(workbook_grid(content, reading), reading)
    if is_trace(content):
        raise InputError(
            "The file is the trace of a run, not an instance. Upload it in the app to replay it."
        )
    decoded = decode(content, reading)
    kind = reading.overrides.get("kind") or detect_format(decoded, reading)
    if kind in ("table", *TABLE_KINDS):
        return read_table(text_grid(decoded, reading), reading)
    reading.choose("kind", kind)
    reading.preview = [[line[:100]] for line in decoded[:5000].strip().split("\n")[:8]]
    return _READERS.get(kind, _read_json)(decoded, reading)


def _read_json(decoded: str, reading: Reading) -> Parts:
    """Read any JSON: a list of rows or of objects (a table), or one of `_JSON_READERS`' formats."""
    check_node_link_size(decoded, reading)
    data = parse_json(decoded)
    if (
        isinstance(data, list)
        and data
        and not is_geojson(data)
        and all(isinstance(row, dict) and row.keys() == data[0].keys() for row in data)
    ):
        data = [list(data[0]), *([row[key] for key in data[0]] for row in data)]
    if isinstance(data, list) and data and all(isinstance(row, list) for row in data):
        rows = ([_json_cell(value) for value in row] for row in data)
        overrides = reading.overrides.copy()
        overrides.pop("kind", None)
        return read_table(Grid.from_rows(rows), replace(reading, overrides=overrides))
    kind = reading.choose("kind", reading.overrides.get("kind") or detect_json_format(data))
    return _JSON_READERS[kind](data, reading)


def _json_cell(value: object) -> str | TypedNumber:
    cell = typed_cell(value)
    return cell if isinstance(cell, TypedNumber) else expect_text(cell, "A cell")


def _in_reading_order(tables: Mapping[str, Source], problem: str) -> list[ExtraTable]:
    """Check the tables' names. Order them so that vertex_weights, which names the facilities, is first."""
    for name in tables:
        if name not in TABLES[problem]:
            remedy = f"Use {listing(TABLES[problem], last='or')}." if TABLES[problem] else "Leave it out."
            raise InputError(f"The {problem} problem has no table {quote(name)}. {remedy}")
    return [name for name in TABLES[problem] if name in tables]


def _add_extra_table(name: ExtraTable, source: Source, parts: Parts, main: Reading) -> None:
    """Read one extra table into `parts`, and copy its notes to the main file's reading."""
    reading = Reading(main.problem, hints=main.overrides | {"sheet": name})
    try:
        grid = without_comments(_read_grid(source, reading), reading)[0]
        main.preview = main.preview or preview(grid)
        names = row_names(name, parts)
        table_range = find_table(grid, reading, {*names, *parts.get("facilities", ())})
        table_range.report_start(table_range.table, reading)
        read_extra_table(name, table_range.table.with_labels_first(), parts, reading)
    finally:
        for key, guess in reading.guesses.items():
            if key in SHARED_OVERRIDES:
                main.guesses.setdefault(key, guess)
    for note in reading.notes:
        main.note(about_table(name, note))


def _is_harmless(
    source: Source | Instance, tables: Mapping[ExtraTable, Source], main: Reading, answer: Overrides
) -> bool:
    """Whether the main file and these tables are read the same with the answer as without it."""

    def outcomes(overrides: Overrides) -> list[object]:
        """Return the instance after each file, as far as reading succeeds."""
        reading, found = Reading(main.problem, overrides), list[object]()
        with suppress(InputError):
            parts = parts_of(source) if isinstance(source, Instance) else _read_main_file(source, reading)
            found.append(build_instance(parts, reading).to_dict())
            for name, table in tables.items():
                _add_extra_table(name, table, parts, reading)
                found.append(build_instance(parts, reading).to_dict())
        return found

    without = outcomes(main.overrides)
    return outcomes(main.overrides | answer)[: len(without)] == without


def _read_grid(source: Source, reading: Reading) -> Grid:
    if is_table(source):
        return table_grid(source, reading)
    content = load_bytes(source).content
    refuse_known_bytes(content)
    if is_workbook(content):
        return workbook_grid(content, reading)
    return text_grid(decode(content, reading), reading)

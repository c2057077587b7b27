"""Tells a file's kind from its content, and hands it to that kind's reader."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from ..errors import InputError
from ..instance import Instance
from ..wording import listing
from .benchmarks.orlibrary import is_pmed, is_set_cover, read_pmed, read_set_cover
from .benchmarks.sndlib import read_sndlib
from .benchmarks.steinlib import read_steinlib
from .benchmarks.tsplib import read_tsplib
from .build_instance import TABLES, assemble, check_fit, check_problem, parts_of
from .cells.delimited import text_grid
from .cells.grid import Grid
from .cells.table_range import trim, without_comments
from .cells.workbook import cell_text, is_workbook, workbook_grid
from .graphs.gml import read_gml
from .graphs.graphml import read_graphml
from .graphs.node_link import is_node_link, read_node_link
from .json_format import parse_json, read_document, text
from .overrides import KINDS, checked
from .report import Parts, Reading, shown
from .source import Source, decode, fetch
from .tables.detect import TABLE_KINDS, preview, read_table
from .tables.extra.named_numbers import read_further
from .trace_format import is_trace

_REMARKS = r"(?:\s*+(?:#|//)[^\n]*+)*+\s*+"
# Tried in this order on the start of the text. What matches none is a table.
_SIGNATURES = {
    "json": _REMARKS + r"""(?:\{\s*(?:["'“}/#]|\w+\s*:|$)|\[\s*[\[{\]]|/\*)""",
    "graphml": r"\s*<(?:\?xml|!|(?:\w+:)?graphml|gexf|html|table)",
    "steinlib": _REMARKS + r"(?:33d32945|section[ \t]+(?:comment|graph)[ \t]*\n)",
    "sndlib": _REMARKS + r"(?:\?sndlib|(?:meta|nodes)[ \t]*\(\s*\n)",
    "gml": _REMARKS + r"(?:(?:creator|version)\s[^\n]*+\s*+)*+graph\s*\[",
    "tsplib": _REMARKS
    + r"(?:\w+[ \t]*:[^\n]*+\s*+)*?(?:dimension[ \t]*:[ \t]*\d+[ \t]*\n|edge_weight_type[ \t]*:)",
}
_READERS: dict[str, Callable[[str, Reading], Parts]] = {
    "graphml": read_graphml,
    "gml": read_gml,
    "steinlib": read_steinlib,
    "tsplib": read_tsplib,
    "sndlib": read_sndlib,
    "pmed": read_pmed,
    "set-cover": read_set_cover,
}


def read(
    source: Source, problem: str, tables: Mapping[str, Source] | None = None, **overrides: Any
) -> Instance:
    """Read an instance from a file of any supported kind, with any further `tables` by name.

    The keywords override the reader's guesses, and the instance's `notes` tell how it was read.
    """
    reading = understand(source, problem, tables, **overrides)
    if reading.instance is None:
        raise reading.error or AssertionError
    return reading.instance


def understand(
    source: Source | Instance, problem: str, tables: Mapping[str, Source] | None = None, **overrides: Any
) -> Reading:
    """Like `read`, but return the whole account, with a failure in its `error`.

    Given an instance in place of a file, it puts the tables on top of that.
    """
    reading = Reading(problem)
    try:
        check_problem(problem)
        reading.overrides = checked(overrides)
        parts = parts_of(source) if isinstance(source, Instance) else _main_parts(source, reading)
        check_fit(parts, problem)
        for name in _in_reading_order(tables or {}, problem):
            _add_table(name, (tables or {})[name], parts, reading)
        reading.instance = assemble(parts, reading)
    except InputError as error:
        reading.error = error
    return reading


def _main_parts(source: Source, reading: Reading) -> Parts:
    content = fetch(source).content
    if is_workbook(content):
        if (kind := reading.overrides.get("kind", "matrix")) not in TABLE_KINDS:
            raise InputError(
                f"A workbook cannot be {KINDS[kind]}. Set the kind to {listing(TABLE_KINDS, last='or')}."
            )
        return read_table(workbook_grid(content, reading), reading)
    if is_trace(content):
        raise InputError(
            "The file is the trace of a run, not an instance. Upload it in the app to replay it."
        )
    decoded = decode(content, reading)
    kind = reading.overrides.get("kind") or _kind(decoded, reading)
    if kind in ("table", *TABLE_KINDS):
        return read_table(text_grid(decoded, reading), reading)
    reading.choose("kind", kind)
    reading.preview = [[line[:100]] for line in decoded[:5000].strip().split("\n")[:8]]
    return _READERS.get(kind, _read_json)(decoded, reading)


def _kind(decoded: str, reading: Reading) -> str:
    head = decoded[:100_000]
    for kind, signature in _SIGNATURES.items():
        if re.match(signature, head, re.IGNORECASE):
            return kind
    if re.match(r"(?:c\b[^\n]*+\s*+)*+p [a-z]{2,4} \d+ \d+\s*\n", head):
        raise InputError(
            "The file is in the DIMACS format, which is not read. Save its edges as “u v weight”."
        )
    if reading.overrides.keys() & {"separator", "labels", "first_row", "ends", "weight", "workers"}:
        return "table"
    if reading.problem == "assignment":
        return "set-cover" if is_set_cover(decoded) else "table"
    return "pmed" if is_pmed(decoded) else "table"


def _read_json(decoded: str, reading: Reading) -> Parts:
    data = parse_json(decoded)
    if (
        isinstance(data, list)
        and data
        and all(isinstance(row, dict) and row.keys() == data[0].keys() for row in data)
    ):
        data = [list(data[0]), *([row[key] for key in data[0]] for row in data)]
    if isinstance(data, list) and data and all(isinstance(row, list) for row in data):
        rows = ([text(cell_text(value), "A cell") for value in row] for row in data)
        overrides = {name: value for name, value in reading.overrides.items() if name != "kind"}
        return read_table(Grid.from_rows(rows), replace(reading, overrides=overrides))
    if reading.choose("kind", "node-link" if is_node_link(data) else "json") == "node-link":
        return read_node_link(data, reading)
    return read_document(data, reading)


def _in_reading_order(tables: Mapping[str, Source], problem: str) -> list[str]:
    for name in tables:
        if name not in TABLES[problem]:
            known = listing(TABLES[problem], last="or")
            raise InputError(f"The {problem} problem has no table {shown(name)}. Use {known}.")
    return [name for name in TABLES[problem] if name in tables]


def _add_table(name: str, source: Source, parts: Parts, main: Reading) -> None:
    reading = Reading(main.problem, hints=main.overrides | {"sheet": name})
    try:
        grid = without_comments(_grid(fetch(source).content, reading), reading)[0]
        main.preview = main.preview or preview(grid)
        names = parts["workers"] if name == "capacity" else parts["network"].vertices
        trimmed = trim(grid, reading, {*names, *parts.get("facilities", ())})
        trimmed.tell_start(trimmed.table, reading)
        read_further(name, trimmed.table.with_labels_first(), parts, reading)
    except InputError as error:
        raise InputError(f"In the table {name}: {error}") from None
    finally:
        for key in reading.guesses.keys() & {"encoding", "decimal"}:
            main.guesses.setdefault(key, reading.guesses[key])
    for note in reading.notes:
        main.note(f"In the table {name}: {note}")


def _grid(content: bytes, reading: Reading) -> Grid:
    if is_workbook(content):
        return workbook_grid(content, reading)
    return text_grid(decode(content, reading), reading)

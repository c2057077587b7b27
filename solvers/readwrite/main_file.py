"""Recognises the format of the main file, and hands it to the reader for that format."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.readwrite.benchmarks.matrix_market import read_matrix_market
from boundwalk.solvers.readwrite.benchmarks.orlibrary import read_pmed, read_set_cover
from boundwalk.solvers.readwrite.benchmarks.sndlib import read_sndlib
from boundwalk.solvers.readwrite.benchmarks.steinlib import read_steinlib
from boundwalk.solvers.readwrite.benchmarks.tsplib import read_tsplib
from boundwalk.solvers.readwrite.cells.delimited import text_grid
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.typed import TypedNumber, typed_cell
from boundwalk.solvers.readwrite.cells.workbook import is_workbook, workbook_grid
from boundwalk.solvers.readwrite.detect import detect_format, detect_json_format
from boundwalk.solvers.readwrite.graphs.dot import read_dot
from boundwalk.solvers.readwrite.graphs.gexf import read_gexf
from boundwalk.solvers.readwrite.graphs.gml import read_gml
from boundwalk.solvers.readwrite.graphs.graphml import read_graphml
from boundwalk.solvers.readwrite.graphs.node_link import check_node_link_size, read_node_link
from boundwalk.solvers.readwrite.graphs.pajek import read_pajek
from boundwalk.solvers.readwrite.json_format import read_json_instance
from boundwalk.solvers.readwrite.json_values import expect_text, parse_json
from boundwalk.solvers.readwrite.maps.geojson import is_geojson, read_geojson
from boundwalk.solvers.readwrite.maps.osrm import read_osrm
from boundwalk.solvers.readwrite.objects import read_object
from boundwalk.solvers.readwrite.overrides import KINDS
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.source import Source, decode, load_bytes
from boundwalk.solvers.readwrite.tables.detect import TABLE_KINDS, read_table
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


def read_main_file(source: Source, reading: Reading) -> Parts:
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

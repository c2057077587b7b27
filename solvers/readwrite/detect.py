"""Recognises the format of a text file from its content."""

import re
from typing import Any

from boundwalk.solvers.readwrite.benchmarks.orlibrary import is_pmed, is_set_cover
from boundwalk.solvers.readwrite.graphs.gml import is_gml
from boundwalk.solvers.readwrite.graphs.node_link import is_node_link
from boundwalk.solvers.readwrite.maps.geojson import is_geojson
from boundwalk.solvers.readwrite.maps.osrm import is_osrm
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.unsupported import refuse_known_json, refuse_known_text, refuse_known_xml

_LEADING_COMMENTS = r"(?:\s*+(?:#|//)[^\n]*+)*+\s*+"
# Patterns for the start of each format, tried in this order.
_SIGNATURES = {
    "dot": r"(?:\s++|(?:#|//)[^\n]*+|/\*(?s:.*?)\*/)*+(?:strict\s++)?(?:di)?graph\b"
    r"""\s*+(?:"[^"]*+"|[\w.]++)?\s*+(?://[^\n]*+\s*+)*+\{""",
    "json": _LEADING_COMMENTS + r"""(?:\{\s*(?:["'“}/#]|\w+\s*:|$)|\[\s*[\[{\]]|/\*)""",
    "pajek": r"(?:\s*+[%#][^\n]*+)*+\s*+\*(?:network\b|vertices[ \t]+\d)",
    "matrix-market": r"\s*+%+ ?matrixmarket\s",
    "steinlib": _LEADING_COMMENTS + r"(?:33d32945|section[ \t]+(?:comment|graph)[ \t]*[#\n])",
    "sndlib": _LEADING_COMMENTS + r"(?:\?sndlib|(?:meta|nodes)[ \t]*\(\s*\n)",
    "gml": _LEADING_COMMENTS + r"(?:(?:creator|version)\s[^\n]*+\s*+)*+graph\s*\[",
    "tsplib": _LEADING_COMMENTS
    + r"(?:\w+[ \t]*:[^\n]*+\s*+)*?(?:dimension[ \t]*:[ \t]*\d+[ \t]*\n|edge_weight_type[ \t]*:)",
}
_XML_START = re.compile(
    r"\s*<(?:\?xml|!|(?:\w+:)?graphml|gexf|html|table|(?:osm|kml|gpx|svg|mxfile|meta)\s|(?:osm|kml)>\s*<)",
    re.IGNORECASE,
)
# The first element's name, after any declarations and comments.
_XML_ROOT = re.compile(r"(?:[^<]++|<!--.*?-->|<(?!!--)[?!])*+<(?:\w+:)?(\w+)", re.DOTALL)
# These overrides describe the layout of a table.
_LAYOUT_OVERRIDES = {"separator", "labels", "first_row", "ends"}


def detect_format(decoded: str, reading: Reading) -> str:
    """Return a key of `KINDS`, or "table" for any table: tables/detect.py works out which kind it is."""
    head = decoded[:100_000]
    if _XML_START.match(head):
        root = found[1].lower() if (found := _XML_ROOT.match(head)) else ""
        refuse_known_xml(root)
        return "gexf" if root == "gexf" else "graphml"
    laid_out = bool(reading.overrides.keys() & _LAYOUT_OVERRIDES)
    for kind, signature in _SIGNATURES.items():
        if re.match(signature, head, re.IGNORECASE):
            # The entries of these two formats also make an edge list, if the user says where that is.
            return "table" if laid_out and kind in ("pajek", "matrix-market") else kind
    if is_gml(head):
        return "gml"
    refuse_known_text(head)
    # With an override that is meant for tables, the file is not one of OR-Library's lists of numbers.
    if laid_out or reading.overrides.keys() & {"weight", "workers"}:
        return "table"
    if reading.takes.marks:
        return "set-cover" if is_set_cover(decoded) else "table"
    return "pmed" if is_pmed(decoded) else "table"


def detect_json_format(data: Any) -> str:
    """Return the key of `KINDS` for parsed JSON that is not a table."""
    if isinstance(data, dict) and data.keys() & {"format", "vertices", "can_do"}:
        return "json"
    for kind, matches in (("geojson", is_geojson), ("osrm", is_osrm), ("node-link", is_node_link)):
        if matches(data):
            return kind
    if not (isinstance(data, dict) and "edges" in data):
        refuse_known_json(data)
    return "json"

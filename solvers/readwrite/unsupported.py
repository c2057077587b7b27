"""Recognises the formats that people may bring but that are not read, and says what to do with each."""

import io
import re
import zipfile
from typing import Any, NoReturn

from boundwalk.solvers.errors import InputError

# What a file is, and the remedy.
_Format = tuple[str, str]

_AS_TABLE = "Save its table as XLSX or CSV."
_COPY_TABLE = "Copy its table into a spreadsheet, and save that as XLSX or CSV."
_AS_GEOJSON = "Open it in QGIS, and export its points or lines as GeoJSON."
_AS_GRAPHML = "Export the graph as GraphML, or its edges as CSV."
_AS_EDGES = "Save its edges as “u v weight”."
_UNPACK = "Unpack it, and use what it holds."
_FROM_OSM = "Export its streets as GeoJSON with QGIS, or as GraphML with OSMnx."
_FROM_MODEL = "Save the network or the skills that it was built from as XLSX or CSV."
_FROM_NUMPY = "Save the array as CSV, with numpy.savetxt."
_FROM_PANDAS = "Save it as CSV, for example with pandas."

# Patterns for a file's first bytes.
_BINARY: dict[bytes, _Format] = {
    rb"%PDF": ("a PDF", _COPY_TABLE),
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF....WEBP": ("a picture", _AS_TABLE),
    rb"\{\\rtf": ("rich text", _COPY_TABLE),
    rb"\0\0\x27\x0a": ("a shapefile", _AS_GEOJSON),
    rb"[\x03\x30\x83].[\x01-\x0c][\x01-\x1f]...\0....\0\0": ("a dBase table, as in a shapefile", _AS_GEOJSON),
    rb"SQLite format 3\0.{52}GP": ("a GeoPackage", _AS_GEOJSON),
    rb"SQLite format 3\0": ("an SQLite database", "Export its table as CSV."),
    rb"\0\x01\0\0Standard (?:Jet|ACE)": ("an Access database", "Export its table as XLSX or CSV."),
    rb"fgb\x03": ("FlatGeobuf", _AS_GEOJSON),
    rb"PAR1[\0-\x08\x15]": ("a Parquet table", _FROM_PANDAS),
    rb"ARROW1\0": ("an Arrow or Feather table", _FROM_PANDAS),
    rb"\0\0\0.\n\tOSMHeader": ("OpenStreetMap PBF", _FROM_OSM),
    rb"MATLAB \d\.\d MAT-file": ("a MATLAB file", "Save the matrix as CSV, with writematrix."),
    rb"\x89HDF": ("an HDF5 file", _FROM_PANDAS),
    rb"\x93NUMPY": ("a NumPy array", _FROM_NUMPY),
    rb"\x80[\x02-\x05]": ("a Python pickle", "Save a table as CSV, or a graph with networkx.write_graphml."),
    rb"(?:RD[AX][23]\n)?X\n\0\0\0": ("R data", "Save it as CSV, with write.csv."),
    rb"7z\xbc\xaf|Rar!\x1a|BZh\d1AY&SY|\xfd7zXZ|\x28\xb5\x2f\xfd|.{257}ustar[\0 ]": ("an archive", _UNPACK),
}
# Patterns for the name of a member of a ZIP archive.
_ARCHIVES: dict[str, _Format] = {
    r"word/document\.xml": ("a Word document", _COPY_TABLE),
    r"ppt/presentation\.xml": ("a PowerPoint presentation", _COPY_TABLE),
    r"visio/document\.xml": ("a Visio drawing", _AS_EDGES),
    r"Index/.*\.iwa|Index\.zip": ("an Apple Numbers or Pages document", "Export its table as XLSX or CSV."),
    r".*\.shp": ("a zipped shapefile", _AS_GEOJSON),
    r".*\.kml": ("KMZ", _AS_GEOJSON),
    r".*\.npy": ("an archive of NumPy arrays", _FROM_NUMPY),
    r"Project_xml": ("a Gephi project", "Export the graph from Gephi as GEXF."),
}
_XML_ROOTS: dict[str, _Format] = {
    **dict.fromkeys(("html", "table", "head", "body", "meta"), ("an HTML page", _COPY_TABLE)),
    "osm": ("OpenStreetMap XML", _FROM_OSM),
    "kml": ("KML", _AS_GEOJSON),
    "gpx": ("GPX", _AS_GEOJSON),
    "featurecollection": ("Geography Markup Language", _AS_GEOJSON),
    "svg": ("an SVG picture", _AS_EDGES),
    "mxfile": ("a draw.io diagram", _AS_EDGES),
    "workbook": ("an Excel 2003 XML spreadsheet", _AS_TABLE),
}
# Patterns for the start of a text.
_TEXTS: dict[str, _Format] = {
    r"(?:c\b[^\n]*+\s*+)*+p [a-z]{2,4} \d+ \d+\s*\n": ("in the DIMACS format", _AS_EDGES),
    r"(?:\*[^\n]*+\s*+)*+NAME\b[^\n]*+\s*+(?:OBJSENSE\s++\w++\s++)?ROWS *\n": ("an MPS model", _FROM_MODEL),
    r"(?is)(?:\\[^\n]*+\s*+)*+(?:min|max)(?:imi[sz]e)?\s.*?\n *(?:subject to|s\.t\.|st *\n)": (
        "an LP model",
        _FROM_MODEL,
    ),
    r"(?:#[^\n]*+\s*+)*+(?:data;\s*+)?(?:param|set)\b[^\n,;]*:=": ("AMPL data", _AS_TABLE),
    r"(?i)dl[\s,]++n\s*+=": ("in UCINET's DL format", _AS_EDGES),
    r"LEDA\.GRAPH": ("a LEDA graph", _AS_GRAPHML),
    r'\(tlp "': ("a Tulip graph", _AS_GRAPHML),
    r"(?:graph|flowchart) (?:TD|TB|BT|LR|RL);? *\n[^{]*?--[->]": ("a Mermaid diagram", _AS_EDGES),
}
# The keys that a JSON object has at its top.
_JSON_KEYS: dict[tuple[str, ...], _Format] = {
    ("arcs", "objects"): ("TopoJSON", _AS_GEOJSON),
    ("geometryType", "features"): ("Esri JSON", _AS_GEOJSON),
    ("osm3s", "elements"): ("OpenStreetMap JSON", "Export it from Overpass Turbo as GeoJSON."),
    ("elements",): ("Cytoscape JSON", _AS_GRAPHML),
    ("routes", "waypoints"): ("a route from OSRM", "Save an answer of its table service instead."),
    ("origin_addresses", "rows"): ("a distance matrix from Google", "Save its values as a CSV matrix."),
    ("cells", "nbformat"): ("a Jupyter notebook", "Save its table as CSV."),
}


def _refuse(known: _Format) -> NoReturn:
    what, remedy = known
    raise InputError(f"The file is {what}, which is not read. {remedy}")


def refuse_known_bytes(content: bytes) -> None:
    for signature, known in _BINARY.items():
        if re.match(signature, content, re.DOTALL):
            _refuse(known)
    members = _members(content) if content.startswith(b"PK\x03\x04") else []
    for signature_of_member, known in _ARCHIVES.items():
        if any(re.fullmatch(signature_of_member, member) for member in members):
            _refuse(known)


def _members(content: bytes) -> list[str]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            return archive.namelist()
    except Exception:  # zipfile has many ways to fail, and the reader of workbooks reports the damage.
        return []


def refuse_known_xml(root: str) -> None:
    if root in _XML_ROOTS:
        _refuse(_XML_ROOTS[root])


def refuse_known_text(head: str) -> None:
    for signature, known in _TEXTS.items():
        if re.match(signature, head.lstrip()):
            _refuse(known)


def refuse_known_json(data: Any) -> None:
    for keys, known in _JSON_KEYS.items():
        if isinstance(data, dict) and all(key in data for key in keys):
            _refuse(known)

"""Reads files into instances, and writes instances and traces to files.

`read` and `understand`, in api.py, take a file through these stages:

1. source.py loads its bytes, unpacks them, and decodes them to text.
2. main_file.py has detect.py recognise the format from the content.
3. A reader for that format returns the `Parts` (parts.py) that the file holds:
   - for a table, cells/ makes a grid of cells, and then tables/ interprets the grid;
   - graphs/ reads GraphML, GML and node-link JSON;
   - benchmarks/ reads SteinLib, TSPLIB, SNDlib and OR-Library files;
   - json_format.py reads Boundwalk's own JSON;
   - objects.py hands a DataFrame, an array or a NetworkX graph to tables/ or graphs/.
4. The problem adds any extra tables to those parts, with the help of tables/extra/.
5. The problem applies the keywords that say what to solve, such as `terminals` (goal.py).
6. build_instance.py has the problem fill in its defaults, and builds the instance.

No stage knows a problem by name. Each asks the problem's `Files` (files.py), or what it `Takes` (takes.py).

Each stage reports its guesses and notes to a `Reading` (report.py), and the user can override any
guess (overrides.py). The readers share headings.py, coordinates.py and build_network.py.

writing.py writes instances, mip_formats.py writes their models, and trace_format.py writes and reads
recorded runs.
"""

from boundwalk.solvers.readwrite.api import TABLES, read, understand
from boundwalk.solvers.readwrite.json_format import from_dict
from boundwalk.solvers.readwrite.mip_formats import write_model
from boundwalk.solvers.readwrite.overrides import KINDS, OVERRIDES, SKILLS_KINDS, without_flags
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.source import Upload
from boundwalk.solvers.readwrite.trace_format import is_trace, read_trace, write_trace
from boundwalk.solvers.readwrite.writing import counts, csv_bytes, downloads, templates, write_json

__all__ = [
    "KINDS",
    "OVERRIDES",
    "SKILLS_KINDS",
    "TABLES",
    "Reading",
    "Upload",
    "counts",
    "csv_bytes",
    "downloads",
    "from_dict",
    "is_trace",
    "read",
    "read_trace",
    "templates",
    "understand",
    "without_flags",
    "write_json",
    "write_model",
    "write_trace",
]

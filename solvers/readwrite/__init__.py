"""Files to instances, and back."""

from .document import from_dict
from .files import read
from .source import Upload
from .tracefile import is_trace, read_trace, write_trace
from .writing import csv_bytes, downloads, templates

__all__ = [
    "Upload",
    "csv_bytes",
    "downloads",
    "from_dict",
    "is_trace",
    "read",
    "read_trace",
    "templates",
    "write_trace",
]

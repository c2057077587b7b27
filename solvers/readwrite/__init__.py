"""Files to instances, and back."""

from .build_instance import TABLES, counts
from .detect import read, understand
from .json_format import from_dict
from .overrides import KINDS, OVERRIDES, SKILLS_KINDS, without_flags
from .report import Reading
from .source import Upload
from .trace_format import is_trace, read_trace, write_trace
from .writing import csv_bytes, downloads, templates, write_json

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
    "write_trace",
]
